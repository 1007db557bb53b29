"""A lock between processes that the system lifts when its holder dies, so that it is never left stale."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    def _acquire(descriptor: int, exclusive: bool) -> None:
        msvcrt.locking(descriptor, msvcrt.LK_LOCK, 1)

else:
    import fcntl

    def _acquire(descriptor: int, exclusive: bool) -> None:
        fcntl.flock(descriptor, fcntl.LOCK_EX if exclusive else fcntl.LOCK_SH)


@contextmanager
def locked(path: Path, *, exclusive: bool) -> Iterator[None]:
    """Wait for the lock on a file. Only a writer creates the file, so reading needs no right to write."""
    if not exclusive and not path.exists():
        yield
        return
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT if exclusive else os.O_RDONLY, 0o666)
    try:
        _acquire(descriptor, exclusive)
        yield
    finally:
        os.close(descriptor)
