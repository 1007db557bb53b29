"""Real processes: killed before each thing they do to a file, and racing each other."""

import itertools
import json
import multiprocessing
import os
import shutil
import signal
import sys
from contextlib import suppress

import pytest

from mango.samples import field
from metaloom.mango import LifecycleError, Realm

pytestmark = [
    pytest.mark.skipif(sys.platform == "win32", reason="needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning"),
]
FILE_EVENTS = {"open", "os.rename", "os.remove", "os.mkdir", "os.rmdir", "os.chmod", "fcntl.flock"}
STEPS = {
    "publish": lambda realm: realm.publish("book"),
    "archive": lambda realm: realm.archive("book"),
    "edit": lambda realm: realm.edit("book", title="Edited"),
    "delete": lambda realm: realm.delete("book"),
    "clone": lambda realm: realm.clone("book", "copy"),
    "create": lambda realm: realm.create("new", {"a": field()}, title="New"),
}


def start(work, *arguments):
    process = multiprocessing.get_context("fork").Process(target=work, args=arguments)
    process.start()
    return process


def finish(process):
    process.join(60)
    if process.is_alive():
        process.kill()
    return process.exitcode


def die_at(moment, step, path):
    seen = itertools.count()
    sys.addaudithook(lambda event, _: event in FILE_EVENTS and next(seen) == moment and os.kill(os.getpid(), 9))
    step(Realm(path))


def state(path):
    """Everything stored, as metaloom reads it."""
    realm = Realm(path)
    return {each.path.name: realm.get(each.name, each.version).to_dict() for each in realm.versions()}


def assert_sound_on_disk(path, versions):
    """As a program that knows nothing of journals would see it."""
    files = {file.name: json.loads(file.read_bytes()) for file in path.glob("schemas/book/book-*")}
    assert sum(name.endswith("-published.json") for name in files) <= 1
    assert sum(each["status"] == "published" for each in files.values()) <= 1
    assert versions <= {each["version"] for each in files.values()}


@pytest.fixture
def original(tmp_path):
    realm = Realm(tmp_path / "original" / "realm")
    realm.create("book", {"a": field()}, title="First")
    realm.publish("book")
    realm.edit("book", title="Second")
    return tmp_path / "original" / "realm"


@pytest.mark.parametrize("name", STEPS)
def test_a_kill_at_any_step_leaves_the_state_before_or_after(original, tmp_path, name):
    done = shutil.copytree(original, tmp_path / "done" / "realm")
    STEPS[name](Realm(done))
    outcomes = [state(original), state(done)]
    for moment in itertools.count():
        path = shutil.copytree(original, tmp_path / str(moment) / "realm")
        status = finish(start(die_at, moment, STEPS[name], path))
        if status == 0:
            break
        assert status == -signal.SIGKILL
        assert_sound_on_disk(path, {"1.0.0"} if name == "delete" else {"1.0.0", "2.0.0"})
        if state(path) == outcomes[0]:
            STEPS[name](Realm(path))
        assert state(path) == outcomes[1]
        assert not list(path.rglob(".pending"))
    assert moment > 2


@pytest.mark.parametrize("name", STEPS)
def test_all_that_changed_is_on_the_disk_on_return(original, monkeypatch, name):
    def snapshot():
        paths = [path for path in original.rglob("*") if path.name != ".lock"]
        return {path.stat().st_ino: sorted(path.iterdir()) if path.is_dir() else path.read_bytes() for path in paths}

    def fsync(descriptor):
        inode = os.fstat(descriptor).st_ino
        on_disk[inode] = snapshot()[inode]

    on_disk = snapshot()
    monkeypatch.setattr(os, "fsync", fsync)
    STEPS[name](Realm(original))
    assert snapshot() == {inode: on_disk.get(inode) for inode in snapshot()}


def test_one_who_may_only_read_the_realm_can(original):
    def read():
        os.chdir(original.parent)
        expected = state("realm")
        (original / "schemas/.lock").chmod(0o444)
        if os.getuid() == 0:
            os.setuid(65534)
        assert state("realm") == expected

    assert finish(start(read)) == 0


def test_a_kill_while_finishing_an_interrupted_publication_is_survived_too(original):
    (original / "schemas/book/.pending").write_text('{"1.0.0": "archived", "2.0.0": "published"}')
    for moment in itertools.count():
        status = finish(start(die_at, moment, Realm.versions, original))
        assert_sound_on_disk(original, {"1.0.0", "2.0.0"})
        if status != -signal.SIGKILL:
            break
    assert (status, moment > 5) == (0, True)
    left = sorted(path.name for path in (original / "schemas/book").iterdir())
    assert left == ["book-v1.0.0.json", "book-v2.0.0-published.json"]


def test_processes_that_race_lose_nothing_and_readers_always_see_one_published(original, tmp_path):
    def write(log):
        for _ in range(25):
            Realm(original).edit("book")
            # The other process may have published this draft first.
            with suppress(LifecycleError), log.open("a") as stream:
                print(Realm(original).publish("book").version, file=stream)

    logs = [tmp_path / "one", tmp_path / "two"]
    writers = [start(write, log) for log in logs]
    try:
        while any(writer.is_alive() for writer in writers):
            assert [each.status for each in Realm(original).versions()].count("published") == 1
    finally:
        assert [finish(writer) for writer in writers] == [0, 0]
    published = sorted(int(line.split(".")[0]) for log in logs for line in log.read_text().split())
    assert len(published) >= 25
    assert published == list(range(2, len(published) + 2))
    assert [each["status"] for each in state(original).values()] == ["archived"] * len(published) + ["published"]
