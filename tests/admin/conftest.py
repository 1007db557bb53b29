import os

import pytest

from admin.sealing import Pair


@pytest.fixture(scope="session")
def keys():
    return Pair.named("first")


@pytest.fixture(scope="session")
def other():
    return Pair.named("second")


@pytest.fixture
def flushed(monkeypatch):
    """Tells whether a file or a folder has been put on the disk."""
    inodes = set()
    monkeypatch.setattr(os, "fsync", lambda descriptor: inodes.add(os.fstat(descriptor).st_ino))
    return lambda path: path.stat().st_ino in inodes
