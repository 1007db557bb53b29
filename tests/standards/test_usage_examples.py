"""The programs in the BAS library's own manual, with the package's name replaced."""

import re
import shutil

import pytest

from outside import shared

SLIPS = {r"\bminimal_(record_)?config\b": "minimalish_config", "/path/to/": ""}


def run(program, package, folder, monkeypatch, capsys):
    """What the program prints, the configuration that it ends with, and the files that it leaves."""
    folder.mkdir()
    monkeypatch.chdir(folder)
    shutil.copyfile(shared("examples/iso-19115-2-complete.xml"), "record.xml")
    shutil.copyfile(shared("examples/iso-19115-2-complete.json"), "file.json")
    names = {}
    exec(program.replace("bas_metadata_library", package), names)
    printed = capsys.readouterr().out
    files = {path.name: path.read_bytes() for path in folder.iterdir()}
    # Equal dictionaries may print their keys in another order.
    config = names.get("config")
    return config if isinstance(config, dict) else printed, names.get("configuration", config).config, files


@pytest.mark.parametrize("number", range(6))
def test_usage_example(number, tmp_path, monkeypatch, capsys):
    manual = shared("specs/bas-metadata-library.md").read_text(encoding="utf-8")
    programs = [block for block in re.findall(r"```python\n(.*?)```", manual, re.DOTALL) if "import" in block]
    assert len(programs) == 6
    program = programs[number]
    for slip, mended in SLIPS.items():
        program = re.sub(slip, mended, program)
    ours = run(program, "metaloom", tmp_path / "ours", monkeypatch, capsys)
    if "RecordValidationError" in program:
        # The BAS library needs xmllint for this one, so it is not run.
        assert ours[0] == "Record valid\n"
    else:
        assert ours == run(program, "bas_metadata_library", tmp_path / "theirs", monkeypatch, capsys)
