import subprocess
import sys

import pytest


@pytest.fixture(scope="session")
def mypy(tmp_path_factory):
    """Runs strict mypy as a user would, outside the checkout, and returns its errors."""
    folder = tmp_path_factory.mktemp("mypy")

    def run(*paths):
        command = [
            sys.executable,
            "-m",
            "mypy",
            "--strict",
            "--no-error-summary",
            "--follow-imports=silent",
            *map(str, paths),
        ]
        done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)
        assert done.returncode in (0, 1), done.stdout + done.stderr
        return [line for line in done.stdout.splitlines() if ": error:" in line]

    return run
