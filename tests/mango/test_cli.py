import json
import shutil
import subprocess
import sys

import pytest

from mango.samples import EXAMPLES, document, field

SCHEMA, METADATA = EXAMPLES / "core-v1.0.0-published.json", EXAMPLES / "metadata.json"


def test_avus_and_back(cli, core, metadata):
    printed = cli("mango", "avus", SCHEMA, METADATA).stdout
    assert json.loads(printed) == [list(avu) for avu in core.to_avus(metadata)]
    back = json.loads(cli("mango", "from-avus", SCHEMA, "-", input=printed).stdout)
    assert back == json.loads(cli("mango", "convert", SCHEMA, METADATA).stdout) == metadata | {"storage": "Freezer A"}


def test_plan(cli):
    stored = cli("mango", "avus", SCHEMA, METADATA, "--with-version").stdout
    plan = json.loads(cli("mango", "plan", SCHEMA, "-", "--format", "json", input=stored).stdout)
    assert plan == {"keep": json.loads(stored), "remove": [], "add": []}
    assert plan["keep"][-1] == ["mgs.core.__version__", "1.0.0", None]


def test_invalid_metadata_prints_no_result(cli, metadata):
    result = cli("mango", "avus", SCHEMA, "-", input=json.dumps(metadata | {"storage": "Freezer"}))
    assert (result.exit_code, result.stdout) == (1, "")
    assert '<stdin>: error at /storage: "Freezer" is not an allowed value. Did you mean' in result.stderr


def test_a_draft_is_refused_under_its_own_name(cli):
    result = cli("mango", "avus", "-", METADATA, input=json.dumps(document({"a": field()}, status="draft")))
    assert (result.exit_code, result.stderr[:34]) == (1, "Error: <stdin>: s 1.0.0 is a draft")


def test_standard_input_serves_once(cli):
    assert cli("mango", "avus", "-", "-", input="{}").exit_code == 2


@pytest.mark.parametrize(("command", "good"), [(["check"], SCHEMA), (["validate", SCHEMA], METADATA)])
def test_every_file_is_judged(cli, command, good):
    result = cli("mango", *command, "-", good, "--format", "json", input="{,}")
    assert (result.exit_code, [each["ok"] for each in json.loads(result.stdout)]) == (1, [False, True])
    assert cli("mango", *command, good).stdout == f"{good}: valid\n"


def test_check_tells_bare_fields_from_a_schema_without_a_name(cli):
    assert cli("mango", "check", EXAMPLES / "fields-v2.json").exit_code == 0
    assert "error at /title/type" in cli("mango", "check", "-", input=json.dumps({"title": field("nope")})).stdout
    nameless = {key: value for key, value in document({"a": field()}).items() if key != "schema_name"}
    assert '"schema_name" is missing' in cli("mango", "check", "-", input=json.dumps(nameless)).stdout


def test_the_lifecycle(cli, tmp_path):
    def run(command, *arguments):
        result = cli("mango", command, tmp_path, *arguments)
        assert result.exit_code == 0, result.stderr
        return result.stdout

    assert run("create", "core", SCHEMA, "--publish") == f"{tmp_path}/schemas/core/core-v1.0.0-published.json\n"
    run("edit", "core", EXAMPLES / "fields-v2.json", "--edited-by", "curator")
    run("publish", "core")
    run("clone", "core", "firn")
    assert run("list") == "core  1.0.0   archived\ncore  2.0.0   published\nfirn  1.0.0   draft\n"
    shown = json.loads(run("show", "core"))
    assert (shown["title"], shown["edited_by"], "project_page" in shown["properties"]) == ("Ice core", "curator", True)
    run("delete", "firn")
    run("archive", "core")
    assert [each["status"] for each in json.loads(run("list", "--format", "json"))] == ["archived", "archived"]
    assert cli("mango", "delete", tmp_path, "core").exit_code == 1


def test_importing_bare_fields(cli, tmp_path):
    def create(fields, *options):
        return cli("mango", "create", tmp_path / "realm", "s", "-", *options, input=json.dumps(fields))

    assert create({"a": field()}).exit_code == 2
    assert "<stdin>: error at /a/type" in create({"a": field("nope")}, "--title", "T").stderr
    assert "<stdin>: error at the top level: Expected an object" in create([], "--title", "T").stderr
    assert list(tmp_path.iterdir()) == []
    assert create({"schema_name": field(), "properties": field()}, "--title", "T").exit_code == 0


def without_extras(*arguments):
    hidden = ["irods", "jinja2", "datamodel_code_generator", "ruff"]
    script = f"import sys; sys.modules.update(dict.fromkeys({hidden})); from metaloom._cli import main; main()"
    return subprocess.run([sys.executable, "-c", script, "mango", *arguments], capture_output=True, text=True)


@pytest.mark.parametrize(
    ("arguments", "extra"), [(["classes", SCHEMA], "generator"), (["extract", SCHEMA, "/a"], "irods")]
)
def test_a_missing_extra_is_named(arguments, extra):
    result = without_extras(*arguments)
    assert result.returncode == 1
    assert result.stderr.endswith(f"pip install 'metaloom[{extra}]'\n")


def test_the_form_needs_no_extra(core):
    assert without_extras("form", SCHEMA).stdout == core.html_form()


@pytest.mark.parametrize("command", ["json-schema", "form", "classes", "avus", "convert"])
def test_the_output_never_replaces_an_input(cli, tmp_path, command):
    inputs = [shutil.copy(EXAMPLES / name, tmp_path) for name in ("core-v1.0.0-published.json", "metadata.json")]
    inputs = inputs if command in ("avus", "convert") else inputs[:1]
    for target in inputs:
        assert "is an input" in cli("mango", command, *inputs, "-o", target).stderr
    assert all(path.read_bytes() == (EXAMPLES / path.name).read_bytes() for path in tmp_path.iterdir())
