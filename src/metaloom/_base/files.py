"""Reading within the size limit, and writing all or nothing."""

import errno
import os
import stat
from pathlib import Path
from typing import BinaryIO

from metaloom._base.errors import InputError, MetaloomError
from metaloom._base.limits import MAX_BYTES, TOO_LARGE


def read_stream(stream: BinaryIO) -> bytes:
    chunks: list[bytes] = []
    size = 0
    # In pieces, so that an endless stream is refused and a small file does not reserve the whole limit.
    while chunk := stream.read(1 << 16):
        size += len(chunk)
        if size > MAX_BYTES:
            raise InputError(TOO_LARGE)
        chunks.append(chunk)
    return b"".join(chunks)


def read_bytes(path: Path) -> bytes:
    """A file's content. The error does not name the file: callers put its name before any cause."""
    try:
        with path.open("rb", buffering=0) as stream:
            return read_stream(stream)
    except OSError as error:
        raise InputError(f"Cannot read it: {error.strerror}.") from None


def write_atomically(path: Path, content: bytes, *, mode: int | None = None) -> None:
    """Replace the file in one step, keeping its permissions unless `mode` is given. Links are followed."""
    try:
        _replace(path, content, mode)
    except OSError as error:
        raise MetaloomError(f"Cannot write {path}: {error.strerror}.") from None


def _replace(path: Path, content: bytes, mode: int | None) -> None:
    try:
        existing = path.lstat()
        if stat.S_ISLNK(existing.st_mode):
            if path.is_file() or not path.exists():
                path = Path(os.path.realpath(path))
            existing = path.stat()
    except FileNotFoundError:
        pass
    else:
        if stat.S_ISDIR(existing.st_mode):
            raise IsADirectoryError(errno.EISDIR, "it is a folder")
        if not stat.S_ISREG(existing.st_mode):
            # A device or a pipe, such as /dev/null, must be written to and never replaced.
            path.write_bytes(content)
            return
        mode = stat.S_IMODE(existing.st_mode) if mode is None else mode
    temporary = path.with_name(f".metaloom-{os.urandom(8).hex()}.tmp")
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    descriptor = os.open(temporary, flags, 0o666 if mode is None else mode)
    try:
        with os.fdopen(descriptor, "wb") as stream:
            stream.write(content)
        if mode is not None:
            temporary.chmod(mode)
        temporary.replace(path)
    except BaseException:
        temporary.unlink(missing_ok=True)
        raise
