import pytest
from click.testing import CliRunner

from metaloom._cli import main


@pytest.fixture
def cli():
    """Runs the command in process; an exception that would print a traceback fails the test."""

    def run(*arguments, input=None, env=None):
        words = [str(argument) for argument in arguments]
        return CliRunner().invoke(main, words, input=input, env=env, catch_exceptions=False, prog_name="metaloom")

    return run


@pytest.fixture(scope="module")
def browser():
    from browser import chromium  # Playwright is slow to import, and few tests need it.

    with chromium() as browser:
        yield browser
