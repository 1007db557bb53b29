"""Reading within the size limit, and writing all or nothing."""

import errno
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from metaloom._base.errors import InputError, MetaloomError
from metaloom._base.file_access import copy_access
from metaloom._base.limits import MAX_BYTES, TOO_LARGE

UNFINISHED = ".metaloom-*.tmp"
"""The names of the files that a killed writer leaves behind."""


class NoRoomError(MetaloomError):
    """The disk is full, so the next file would fare no better."""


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


def write_atomically(path: Path, content: bytes, *, durable: bool = False, shared: bool = False) -> str | None:
    """Replace the file in one step, or leave it alone. Links are followed. Returns a warning, if one is due.

    The file keeps its owner, group, mode, ACL and extended attributes, and a read-only one is refused. With `durable`
    it is on the disk on return. With `shared`, a colleague's file is replaced too, and becomes the writer's.
    """
    try:
        old = _status(path)
        if old is not None and not stat.S_ISREG(old.st_mode):
            # A device or a pipe, such as /dev/null, must be written to and never replaced.
            path.write_bytes(content)
            return None
        if old is not None and not (old.st_mode & 0o222 and (shared or os.access(path, os.W_OK))):
            raise PermissionError(errno.EACCES, "it is read-only")
        _replace(Path(os.path.realpath(path)) if path.is_symlink() else path, content, old, durable, shared)
    except OSError as error:
        kind = NoRoomError if error.errno in (errno.ENOSPC, errno.EDQUOT) else MetaloomError
        raise kind(f"Cannot write {path}: {error.strerror}.") from None
    if old is not None and old.st_nlink > 1:
        return f"The old content stays under {old.st_nlink - 1} other name(s), which were hard links to this file."
    return None


def flush(path: Path) -> None:
    """Put a file's content on the disk, or a folder's list of names, as is needed after a rename or a removal."""
    if sys.platform == "win32" and path.is_dir():
        return  # Windows cannot open a folder.
    try:
        descriptor = os.open(path, os.O_RDWR if sys.platform == "win32" else os.O_RDONLY)
    except PermissionError:  # A folder may be open to writing and not to reading.
        if sys.platform != "win32":
            os.sync()
        return
    try:
        _flush(descriptor)
    finally:
        os.close(descriptor)


def make_folder(path: Path, mode: int = 0o777) -> None:
    """Make a folder and its missing parents, so that they survive a power cut."""
    missing = [folder for folder in (path, *path.parents) if not folder.exists()]
    path.mkdir(mode, parents=True, exist_ok=True)
    for folder in missing:
        flush(folder.parent)


def unfinished_in(folder: Path) -> Path:
    """A new name for a temporary file."""
    return folder / UNFINISHED.replace("*", os.urandom(8).hex())


def _status(path: Path) -> os.stat_result | None:
    try:
        status = path.stat()
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(status.st_mode):
        raise IsADirectoryError(errno.EISDIR, "it is a folder")
    return status


def _replace(path: Path, content: bytes, old: os.stat_result | None, durable: bool, shared: bool) -> None:
    temporary = unfinished_in(path.parent)
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    try:
        # Nobody else may open it before it has the old file's permissions.
        with os.fdopen(os.open(temporary, flags, 0o666 if old is None else 0o600), "wb") as stream:
            stream.write(content)
            stream.flush()
            if old is not None:
                copy_access(path, old, stream.fileno(), any_owner=shared)
            if durable:
                _flush(stream.fileno())
        temporary.replace(path)
    except BaseException:
        with suppress(OSError):
            temporary.unlink()
        raise
    if durable:
        flush(path.parent)


def _flush(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno != errno.EINVAL:  # The file system has no such thing.
            raise
    if sys.platform == "darwin":
        import fcntl

        # There, fsync stops at the drive's own cache. Network volumes do not know this call.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
