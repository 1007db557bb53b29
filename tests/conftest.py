import pytest
from click.testing import CliRunner

from metaloom._cli import main


@pytest.fixture
def cli():
    """Runs the command in process; an exception that would print a traceback fails the test."""

    def run(*arguments, input=None, env=None):
        return CliRunner().invoke(main, [str(a) for a in arguments], input=input, env=env, catch_exceptions=False)

    return run
