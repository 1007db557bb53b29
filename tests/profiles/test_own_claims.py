"""A record can claim a profile of one's own, and `validate` doubts a profile that names no real property."""

import json
import runpy
import subprocess
import sys

import pytest

import metaloom
from _metaloom_generator.emit.profiles import own_profile_files
from _metaloom_generator.profiles.own import compile_file
from own_records import smallest
from profile_records import OWN_PROFILE, OWN_RECORD

HREF = "https://archive.example.org/profile/v"


def element(edition, explanation="Meets it."):
    title = {"value": "Archive", "href": f"{HREF}{edition}"}
    return {
        "specification": {"title": title, "dates": {"publication": "2026"}},
        "explanation": explanation,
        "result": True,
    }


def claiming(*elements):
    return smallest(domain_consistency=list(elements))


def rules(config, **given):
    return [problem.rule for problem in metaloom.validate(config, **given).problems]


@pytest.fixture
def profile(tmp_path):
    """Writes a profile with one requirement, which asks for a property that `smallest` lacks."""

    def write(name, claim, number="01", needs="purpose", **declared):
        requirement = {
            "title": "One more",
            "x-requirement": {"number": number, "level": "mandatory"},
            "properties": {"identification": {"required": [needs]}},
        }
        declared |= {"name": name, "conformance": {"const": claim}}
        path = tmp_path / f"{name}-{number}.json"
        path.write_text(json.dumps({"x-profile": declared, "allOf": [requirement]}))
        return path

    return write


def test_a_profile_given_for_claims_applies_only_to_the_records_that_claim_it(cli, profile, tmp_path):
    path = profile("archive-v1", element(1))
    assert rules(claiming(element(1)), if_claimed=[path]) == ["archive-v1/01"]
    assert metaloom.validate(smallest(), if_claimed=[path]) == metaloom.validate(smallest())
    assert rules(smallest(), profiles=[path], if_claimed=[path]) == ["archive-v1/01"]

    (tmp_path / "records").mkdir()
    for number in range(16):
        (tmp_path / f"records/{number}.json").write_text(json.dumps(smallest() if number else claiming(element(1))))
    done = cli("validate", tmp_path / "records", "--if-claimed", path, "-j2")
    assert (done.exit_code, done.stdout.count("[archive-v1/01]")) == (1, 1)


def test_a_profile_with_no_conformance_element_cannot_be_claimed():
    with pytest.raises(metaloom.UsageError, match="conformance"):
        metaloom.validate(smallest(), if_claimed=[OWN_PROFILE])


def test_the_claim_picks_among_the_editions_given_and_leaves_other_profiles_in_force(profile):
    first, second, other = (profile(name, element(n)) for n, name in enumerate(["archive-v1", "archive-v2", "port"], 1))
    assert rules(claiming(element(1)), profiles=[first, second, other]) == ["archive-v1/01", "port/01"]
    assert rules(smallest(), profiles=[first, second]) == ["archive-v1/01", "archive-v2/01"]
    assert rules(claiming(element(1)), profiles=[second], if_claimed=[first]) == ["archive-v2/01", "archive-v1/01"]


@pytest.mark.parametrize(("explanation", "number"), [("Old.", "01"), ("New.", "02"), ("Neither.", "02")])
def test_the_explanation_picks_the_revision(profile, explanation, number):
    old = profile("archive-v1", element(1, "Old."), "01", revision="first", status="superseded")
    new = profile("archive-v1", element(1, "New."), "02")
    assert rules(claiming(element(1, explanation)), profiles=[old, new]) == [f"archive-v1/{number}"]


@pytest.mark.parametrize(("edition", "said"), [("1/", "write exactly"), ("7", "edition of the profile is not known")])
def test_a_near_miss_is_a_warning(profile, edition, said):
    report = metaloom.validate(claiming(element(edition)), if_claimed=[profile("archive-v1", element(1))])
    assert [(problem.rule, said in problem.message) for problem in report.problems] == [("profile/claim", True)]


def test_a_generated_module_can_be_claimed_and_imports_only_what_is_public(profile, tmp_path):
    source = own_profile_files(compile_file(profile("archive-v1", element(1))))["archive_v1.py"]
    assert "metaloom._" not in source
    (tmp_path / "archive_v1.py").write_text(source)
    generated = runpy.run_path(str(tmp_path / "archive_v1.py"))["PROFILE"]
    assert rules(claiming(element(1)), if_claimed=[generated]) == ["archive-v1/01"]


def test_a_misspelt_property_brings_the_warning_that_generate_gives(cli, profile, tmp_path):
    path = profile("archive-v1", element(1), needs="purpoes")
    warning = 'requirement 01 names /identification/purpoes, which no ISO record has. Did you mean "purpose"?'
    assert warning in cli("generate", path, "-o", tmp_path / "out").stderr
    assert warning in cli("validate", "-", "--profile", path, input=json.dumps(smallest())).stdout
    (problem,) = metaloom.validate(smallest(), profiles=[path]).warnings
    assert (problem.rule, problem.message) == ("profile/property", f"{path}: {warning}")


def test_a_profile_file_needs_no_extra():
    hidden = "import sys; sys.modules.update(dict.fromkeys(['jinja2', 'ruff', 'datamodel_code_generator']))"
    script = f"{hidden}; from metaloom._cli import main; main()"
    command = [sys.executable, "-c", script, "validate", OWN_RECORD, "--profile", OWN_PROFILE]
    assert "coastal-archive-v1" in subprocess.run(command, capture_output=True, text=True, check=True).stdout
