import pytest
from click.testing import CliRunner

from _metaloom_generator import pipeline
from _metaloom_generator.__main__ import main

ISO_PARTS = ("schemas", "codecs", "model")
PLACE = "iso/contact.json#/definitions/contact/properties/added"


def run(workspace, *parts, check=False):
    """In process: an exception that would print a traceback fails the test."""
    return CliRunner().invoke(main, workspace.arguments(parts) + ["--check"] * check, catch_exceptions=False)


def text_at(path, **annotation):
    return {"type": "string", "x-xml": {"path": path, **annotation}}


HOURS = "gmd:contactInfo/gmd:CI_Contact/gmd:hoursOfService"
MAPPED = {"x-xml": {"path": HOURS}}


@pytest.fixture
def workspace(new_workspace):
    workspace = new_workspace()
    assert run(workspace, "schemas").exit_code == 0
    return workspace


@pytest.mark.parametrize(
    ("schema", "words"),
    [
        ({"type": "string"}, "has no mapping"),
        (True, "has no mapping"),
        (text_at("gmd:contactInfo/gmd:CI_Contact/gmd:hoursOfServise"), 'Did you mean "gmd:hoursOfService"?'),
        (text_at("gmd:abstract"), "gmd:abstract"),
        (text_at("nowhere:name"), "nowhere:name"),
        (text_at("@colour"), "colour"),
        (text_at("gmd:contactInfo"), "gmd:contactInfo"),
        (text_at("gmd:positionName"), "already belongs to 'position'"),
        (text_at("/gmd:parentIdentifier"), "cannot start at the record's root"),
        (text_at(HOURS, **{"as": "date"}), "date"),
        (text_at(HOURS, pth="x"), 'Did you mean "path"?'),
        ({"type": "array", "items": {"type": "string"}} | MAPPED, "nothing on its path repeat"),
        ({"type": "array", "items": True} | MAPPED, "one schema for its items"),
        ({"type": "number"} | MAPPED, "needs the JSON type string"),
        ({"type": "txt"} | MAPPED, "not valid JSON Schema"),
        ({"$ref": "codes.json#/definitions/gone"} | MAPPED, "leads nowhere"),
        ({"$ref": "gone.json"} | MAPPED, "leads nowhere"),
        ({"$ref": "#/definitions/contact/required/first"} | MAPPED, "leads nowhere"),
        ({"$ref": "#/definitions/contact/required"} | MAPPED, "not a schema"),
        ({"$ref": "#/definitions/contact/properties/added"} | MAPPED, "leads back to itself"),
        ({"type": "string", "x-published": "yes"} | MAPPED, "x-published"),
        ({"type": "string", "x-published": {"type": "txt"}} | MAPPED, "not valid JSON Schema"),
    ],
)
def test_a_fault_stops_generation_with_its_place_and_writes_nothing(workspace, schema, words):
    before = workspace.output()
    workspace.add("contact.json", "contact", added=schema)
    result = run(workspace, *ISO_PARTS)
    assert result.exit_code == 1
    assert result.stderr.startswith(f"Error: {PLACE}") and words in result.stderr, result.stderr
    assert workspace.output() == before


def test_a_fault_is_one_line_from_the_real_command(new_workspace):
    workspace = new_workspace()
    workspace.add("contact.json", "contact", added=text_at("gmd:fax"))
    done = workspace.generate()
    assert done.returncode == 1 and done.stderr.startswith(f"Error: {PLACE}") and done.stderr.count("\n") == 1
    assert not workspace.out.exists()


def test_a_source_that_is_not_json_is_named_with_the_line(workspace):
    (workspace.schemas / "iso/codes.json").write_text('{\n"definitions": {},\n}')
    result = run(workspace, "schemas")
    assert result.exit_code == 1 and "codes.json: Line 3" in result.stderr


@pytest.mark.parametrize("name", ["annotations.json", "iso/iso-19115-0-v4.json"])
def test_a_missing_source_is_named(workspace, name):
    (workspace.schemas / name).unlink()
    result = run(workspace, *ISO_PARTS)
    assert result.exit_code == 1 and name.removeprefix("iso/") in result.stderr


def test_a_standard_cannot_extend_itself(workspace):
    (workspace.schemas / "iso/circle.json").write_text('{"$id": "https://example.org/circle-v5.json", "$ref": "#"}')
    result = run(workspace, "schemas")
    assert result.exit_code == 1 and "iso/circle.json#: the reference leads back to itself" in result.stderr


def test_a_folder_without_sources_is_refused(workspace):
    workspace.schemas = workspace.folder / "empty"
    workspace.schemas.mkdir()
    result = run(workspace, "schemas")
    assert result.exit_code == 1 and "holds no source schemas" in result.stderr


def test_every_run_gives_the_same_bytes_without_the_generated_package(new_workspace):
    outputs = []
    for seed in ("1", "2"):
        workspace = new_workspace()
        done = workspace.generate(PYTHONHASHSEED=seed)
        assert done.returncode == 0, done.stderr
        outputs.append(workspace.output())
    first, second = outputs
    assert {"encoder.py", "model.py", "bindings.py"} <= set(map(str, first))
    assert [name for name in first | second if first.get(name) != second.get(name)] == []


DAMAGE = {
    "strict/iso-19115-0-v4.json": lambda path: path.write_bytes(path.read_bytes() + b"\n"),
    "schemas/iso-19115-2-v4.json": lambda path: path.unlink(),
    "schemas/left-over.json": lambda path: path.write_text("{}"),
}


@pytest.mark.parametrize("name", DAMAGE, ids=["edited", "missing", "extra"])
def test_check_names_a_stale_file_and_generating_mends_it(workspace, monkeypatch, name):
    # Extra files are looked for only in a whole run; one part as the whole keeps it quick.
    monkeypatch.setattr(pipeline, "PARTS", ("schemas",))
    fresh = workspace.output()
    assert run(workspace, check=True).exit_code == 0
    DAMAGE[name](workspace.package / name)
    damaged = workspace.output()
    result = run(workspace, check=True)
    assert result.exit_code == 1 and result.stderr.endswith(f"run `make generate`:\n  {name}\n")
    assert workspace.output() == damaged
    assert run(workspace).exit_code == 0
    assert workspace.output() == fresh


def test_check_fails_when_a_source_has_moved_on(workspace):
    workspace.add("contact.json", "contact", added=text_at(HOURS))
    result = run(workspace, "schemas", check=True)
    assert result.exit_code == 1 and "schemas/iso-19115-2-v4.json" in result.stderr


def test_one_part_leaves_the_files_of_the_others(workspace):
    (workspace.package / "encoder.py").write_text("# Another part's.")
    assert run(workspace, "schemas").exit_code == 0
    assert (workspace.package / "encoder.py").exists()
