import json
import shutil

import pytest
from click.testing import CliRunner

from _metaloom_generator.load import load_sources
from _metaloom_generator.release import main
from outside import ROOT

DISTRIBUTED = ROOT / "generated/_metaloom_generated/schemas"
ISO = "iso-19115-2-v4.json"


class Project:
    def __init__(self, folder):
        self.current, self.released = shutil.copytree(DISTRIBUTED, folder / "current"), folder / "released"

    def run(self, *options):
        folders = ["--current", str(self.current), "--released", str(self.released)]
        return CliRunner().invoke(main, [*folders, *options], catch_exceptions=False)

    def edit(self, change, name=ISO, save_as=None):
        schema = json.loads((self.current / name).read_bytes())
        change(schema)
        (self.current / (save_as or name)).write_text(json.dumps(schema))


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path)
    assert project.run().exit_code == 0
    assert contents(project.released) == contents(DISTRIBUTED)
    return project


def require_identifier(schema):
    schema["required"] = [*schema.get("required", ()), "file_identifier", "distribution"]


def assert_refused(project, *words):
    for options in (["--check"], []):
        result = project.run(*options)
        assert result.exit_code == 1 and all(each in result.output for each in words), result.output
        assert contents(project.released) == contents(DISTRIBUTED)


def test_the_checkout_keeps_its_promises():
    result = CliRunner().invoke(main, ["--check", "--current", str(DISTRIBUTED)], catch_exceptions=False)
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("name", sorted(path.name for path in DISTRIBUTED.iterdir()))
def test_a_breaking_change_under_the_same_id_is_refused(project, name):
    project.edit(require_identifier, name)
    assert_refused(project, f'{name}: breaking at the top level: The property "distribution"', "unchanged $id")


def test_a_schema_or_its_id_cannot_be_withdrawn(project):
    project.edit(lambda schema: schema.update({"$id": f"https://example.org/{ISO}"}))
    assert_refused(project, f"{ISO} was released as https://", "no longer has that $id")
    (project.current / ISO).unlink()
    assert_refused(project, f"{ISO} was released, and is no longer generated")


def test_a_breaking_change_may_stand_beside_the_old_under_a_new_id(project):
    def next_version(schema):
        require_identifier(schema)
        schema["$id"] = schema["$id"].replace("-v4", "-v5")

    project.edit(next_version, save_as="iso-19115-2-v5.json")
    assert project.run("--check").stdout == "iso-19115-2-v5.json: not released before.\n"
    assert project.run().exit_code == 0
    assert contents(project.released) == contents(project.current)


def test_a_compatible_change_passes_and_is_a_promise_once_recorded(project):
    project.edit(lambda schema: schema["definitions"]["topic"]["enum"].append("ice"))
    result = project.run("--check")
    assert result.exit_code == 0
    assert result.stdout == f'{ISO}: compatible at /identification/topics/*: The value "ice" was added.\n'
    assert contents(project.released) == contents(DISTRIBUTED)
    assert project.run().exit_code == 0
    shutil.copy(DISTRIBUTED / ISO, project.current)
    assert project.run("--check").exit_code == 1


def test_a_change_for_review_is_listed_and_passes(project):
    project.edit(lambda schema: schema["properties"]["file_identifier"].update(format="uuid"))
    result = project.run("--check")
    assert result.exit_code == 0 and result.stdout.startswith(f"{ISO}: review at /file_identifier:")


def test_the_check_needs_something_on_both_sides(tmp_path):
    project = Project(tmp_path)
    assert "run `make release`" in project.run("--check").stderr
    shutil.rmtree(project.current)
    result = project.run()
    assert result.exit_code == 1 and "run `make generate`" in result.stderr


def test_released_copies_are_not_sources(tmp_path):
    (tmp_path / "released").mkdir()
    (tmp_path / "released" / ISO).write_text("not even JSON")
    (tmp_path / "source.json").write_text("{}")
    assert list(load_sources(tmp_path).documents("released")) == []
