import errno
import os
import stat
import struct
from contextlib import contextmanager
from pathlib import Path

import pytest

from metaloom import MetaloomError
from metaloom._base.files import make_folder, write_atomically

ACL, DEFAULT_ACL = "system.posix_acl_access", "system.posix_acl_default"
# user::rw, user:34:rw, group::---, mask::rw, other::---, as Linux stores it.
ENTRIES = [(1, 6, -1), (2, 6, 34), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
ONE_MORE_USER = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in ENTRIES)

as_root = pytest.mark.skipif(os.geteuid() != 0, reason="only root can make a file of another user")


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.json").write_bytes(b"old")
    return Path("a.json")


def access(path):
    status = path.stat()
    attributes = {name: os.getxattr(path, name) for name in os.listxattr(path)}
    return status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode), attributes


def set_attribute(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError as error:
        pytest.skip(f"the file system does not take {name}: {error.strerror}")


@contextmanager
def acting_as(user, group):
    os.setresgid(group, group, 0)
    os.setresuid(user, user, 0)
    try:
        yield
    finally:
        os.setresuid(0, 0, 0)
        os.setresgid(0, 0, 0)


def assert_refused(file, words):
    with pytest.raises(MetaloomError, match=words):
        write_atomically(file, b"new")
    assert {path.name: path.read_bytes() for path in Path().iterdir()} == {"a.json": b"old"}


@as_root
def test_owner_group_and_mode_are_kept(file):
    os.chown(file, 33, 33)
    file.chmod(0o2750)
    assert write_atomically(file, b"new") is None
    assert (file.read_bytes(), access(file)[:3]) == (b"new", (33, 33, 0o2750))


def test_the_acl_and_attributes_are_kept_through_a_link(file):
    set_attribute(file, ACL, ONE_MORE_USER)
    set_attribute(file, "user.origin", b"survey")
    before = access(file)
    Path("link").symlink_to(file)
    write_atomically(Path("link"), b"new")
    assert (file.read_bytes(), access(file), Path("link").is_symlink()) == (b"new", before, True)


def test_the_folders_default_acl_is_not_gained(file):
    before = access(file)
    set_attribute(".", DEFAULT_ACL, ONE_MORE_USER)
    write_atomically(file, b"new")
    assert access(file) == before


def test_an_attribute_that_cannot_be_kept_is_a_refusal(file, monkeypatch):
    def refuse(*arguments):
        raise OSError(errno.EPERM, "Not permitted")

    set_attribute(file, "user.origin", b"survey")
    monkeypatch.setattr(os, "setxattr", refuse)
    assert_refused(file, "extended attributes could not be kept")


def test_a_read_only_file_is_not_replaced(file):
    file.chmod(0o444)
    assert_refused(file, "read-only")


@as_root
@pytest.mark.parametrize(("mode", "words"), [(0o664, r"owner and group \(33:40\)"), (0o644, "read-only")])
def test_a_colleagues_file_is_replaced_only_in_a_shared_place(file, mode, words):
    Path().chmod(0o777)
    os.chown(file, 33, 40)
    file.chmod(mode)
    with acting_as(34, 40):
        assert_refused(file, words)
        write_atomically(file, b"new", shared=True)
    assert (file.read_bytes(), access(file)[:3]) == (b"new", (34, 40, mode))


def test_a_hard_link_brings_a_warning(file):
    os.link(file, "twin")
    assert "1 other name" in write_atomically(file, b"new")
    assert (file.read_bytes(), Path("twin").read_bytes()) == (b"new", b"old")


def test_a_durable_write_flushes_the_content_before_the_rename_and_the_folder_after(file, monkeypatch):
    flushed = []
    monkeypatch.setattr(os, "fsync", lambda it: flushed.append((os.fstat(it).st_ino, file.read_bytes())))
    write_atomically(file, b"quick")
    assert flushed == []
    write_atomically(file, b"new", durable=True)
    assert flushed == [(file.stat().st_ino, b"quick"), (Path().stat().st_ino, b"new")]
    flushed.clear()
    make_folder(Path("b/c"))
    assert {inode for inode, _ in flushed} == {Path(name).stat().st_ino for name in (".", "b")}
