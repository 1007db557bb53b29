"""The plainest uses of `encode` and `decode` do without click, and must not differ for it."""

import subprocess
import sys
from pathlib import Path

import pytest

import metaloom
from own_records import SEA_ICE, sea_ice

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="There is no shortcut on Windows.")

SHORTCUT = "import sys; sys.modules['metaloom._cli.convert'] = None; from metaloom.__main__ import run; run()"
CLICK = "from metaloom._cli import main; main(prog_name='metaloom')"


def outcome(program, arguments, folder, stdout=subprocess.PIPE):
    folder.mkdir()
    xml = metaloom.encode(sea_ice())
    (folder / "a.json").write_bytes(SEA_ICE.read_bytes())
    (folder / "a.xml").write_bytes(xml)
    (folder / "noted.xml").write_bytes(xml.replace(b"<gmd:contact>", b"<gmd:other>x</gmd:other><gmd:contact>"))
    command = [sys.executable, "-c", program, *arguments.split()]
    done = subprocess.run(command, cwd=folder, stdout=stdout, stderr=subprocess.PIPE, check=False)
    files = {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    return done.returncode, done.stdout, done.stderr, files


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("encode a.json", 0),
        ("encode a.json -o new/", 0),
        ("encode a.json -o a.json", 1),
        ("encode a.xml", 1),
        ("decode a.xml -o b.json", 0),
        ("decode a.xml -o absent/b.json", 1),
        ("decode noted.xml -o -", 0),
    ],
)
def test_it_does_what_the_command_does(tmp_path, arguments, status):
    found = outcome(SHORTCUT, arguments, tmp_path / "short")
    assert found == outcome(CLICK, arguments, tmp_path / "long")
    assert found[0] == status


@pytest.mark.skipif(sys.platform != "linux", reason="Needs /dev/full.")
def test_it_fails_as_the_command_does(tmp_path):
    with Path("/dev/full").open("wb") as full_disk:
        found = outcome(SHORTCUT, "encode a.json", tmp_path / "short", full_disk)
        assert found == outcome(CLICK, "encode a.json", tmp_path / "long", full_disk)
    assert b"No space left" in found[2]
    assert b"Traceback" not in found[2]


def test_it_needs_no_click(tmp_path):
    program = f"import sys; sys.modules['click'] = None; {SHORTCUT}"
    assert outcome(program, "encode a.json", tmp_path / "encode")[:2] == (0, metaloom.encode(sea_ice()))
    assert outcome(program, "decode a.xml -o b.json", tmp_path / "decode")[0] == 0
