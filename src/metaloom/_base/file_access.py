"""Gives a new file the owner, group, mode, ACL and extended attributes of the one that it will replace."""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_ACL = "system.posix_acl_access"
# The kernel's checksums of the content, which it works out anew.
_CHECKSUMS = ("security.ima", "security.evm")


def copy_access(path: Path, old: os.stat_result, descriptor: int, *, any_owner: bool) -> None:
    """Raises OSError, which says what could not be kept. With `any_owner`, only root keeps another user's name."""
    if sys.platform == "win32":
        return
    new = os.fstat(descriptor)
    owner = new.st_uid if any_owner and os.geteuid() else old.st_uid
    if (new.st_uid, new.st_gid) != (owner, old.st_gid):
        with _keeping(f"owner and group ({old.st_uid}:{old.st_gid})"):
            os.fchown(descriptor, owner, old.st_gid)
    if sys.platform == "linux":
        with _keeping("ACL and extended attributes"):
            wanted, inherited = _attributes(path), _attributes(descriptor)
            for name in inherited.keys() - wanted.keys():
                os.removexattr(descriptor, name)
            # The ACL comes last, since it may take away the right to set the others.
            for name in sorted(wanted, key=lambda name: name == _ACL):
                if inherited.get(name) != wanted[name]:
                    os.setxattr(descriptor, name, wanted[name])
    with _keeping("mode"):
        os.fchmod(descriptor, stat.S_IMODE(old.st_mode))


def _attributes(file: Path | int) -> dict[str, bytes]:
    try:
        names = os.listxattr(file)
    except OSError as error:
        if error.errno == errno.ENOTSUP:
            return {}
        raise
    return {name: os.getxattr(file, name) for name in names if name not in _CHECKSUMS}


@contextmanager
def _keeping(what: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, f"its {what} could not be kept ({error.strerror}), so it is left alone") from None
