"""The lock of a realm, which the system lifts when its holder dies, so that it is never left stale."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


@contextmanager
def locked(path: Path, *, writing: bool) -> Iterator[None]:
    """Wait for the lock on a file. Only a writer creates the file, so reading needs no right to write."""
    if not writing and not path.exists():
        yield
        return
    # Not its FileLock, which opens the file for writing and so shuts out those who may only read the realm.
    from filelock import lock_descriptor

    may_write = writing or os.access(path, os.W_OK)
    descriptor = os.open(path, os.O_RDWR | os.O_CREAT if may_write else os.O_RDONLY, 0o666)
    try:
        try:
            lock_descriptor(descriptor, poll_interval=0.002)
        except OSError as error:
            # NFS locks only a file that is open for writing. Such a reader still sees each file whole.
            if may_write or error.errno != errno.EBADF:
                raise
        yield
    finally:
        os.close(descriptor)
