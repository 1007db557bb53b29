"""Virtual environments outside the checkout, holding the package as users install it."""

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from outside import ROOT, lacking, program

NO_NETWORK = """
import sys

def refuse(event, arguments):
    if event in ("socket.connect", "socket.getaddrinfo"):
        raise RuntimeError(f"used the network: {arguments}")

sys.addaudithook(refuse)
"""


@dataclass
class Installation:
    folder: Path

    def run(self, name, *arguments, cwd=None, check=True):
        """Run one of its programs, by default in an empty folder. Any use of the network fails."""
        environment = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "VIRTUAL"))}
        environment |= {"PATH": os.defpath, "PYTHONPATH": str(self.folder / "offline")}
        command = [self.folder / "venv/bin" / name, *arguments]
        done = subprocess.run(
            command, cwd=cwd or self.folder / "work", env=environment, capture_output=True, encoding="utf-8"
        )
        assert not check or done.returncode == 0, done.stderr
        return done


def install(requirement, folder):
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    subprocess.run([folder / "venv/bin/python", "-m", "pip", "install", "--quiet", requirement], check=True)
    (folder / "work").mkdir()
    (folder / "offline").mkdir()
    (folder / "offline/sitecustomize.py").write_text(NO_NETWORK)
    return Installation(folder)


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    """Built from the source distribution, which lies beside it."""
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, "-m", "build", "--outdir", folder, ROOT], check=True)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="session")
def installed(wheel, tmp_path_factory):
    """The wheel, with the generator extra."""
    return install(f"{wheel}[generator]", tmp_path_factory.mktemp("wheel"))


@pytest.fixture(scope="session")
def installed_from_git(tmp_path_factory):
    """The last commit, with no extra."""
    program("git")
    if not (ROOT / ".git").exists():
        lacking("a git checkout")
    return install(f"git+{ROOT.as_uri()}", tmp_path_factory.mktemp("git"))
