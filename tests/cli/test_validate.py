import json

import pytest

import metaloom
from outside import ROOT
from own_records import SEA_ICE, sea_ice

MAP = ROOT / "examples/glacier-map.json"


def rules(result):
    return [[problem["rule"] for problem in record["problems"]] for record in json.loads(result.stdout)["records"]]


def test_a_valid_record_is_named_with_its_status_and_profiles(cli):
    result = cli("validate", MAP, "--at", "2026-04")
    assert (result.exit_code, result.output) == (0, f"{MAP}: valid (embargoed, magic-discovery-v2)\n")


def test_the_json_report(cli):
    result = cli("validate", "--format", "json", "--at", "2026-01", MAP, "-", input="{")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["ok"]) == (1, False)
    assert report["records"][0] == {
        "file": str(MAP),
        "record": 1,
        "ok": True,
        "status": "draft",
        "profiles": ["magic-discovery-v2"],
        "problems": [],
    }
    assert rules(result) == [[], ["input"]]
    assert result.stderr == "Checked 2 record(s): 1 valid (0 with warnings), 1 invalid.\n"


def test_a_named_profile_is_added(cli):
    assert "[magic-discovery-v2/02]" in cli("validate", SEA_ICE, "--profile", "magic-discovery-v2").stdout


@pytest.mark.parametrize("option", [["--profile", "magic-discovry-v2"], ["--at", "soon"], ["--format", "yaml"]])
def test_wrong_usage(cli, option):
    assert cli("validate", SEA_ICE, *option).exit_code == 2


def test_xml_is_recognised_and_the_xsds_give_lines(cli):
    xml = metaloom.encode(sea_ice()).replace(b"fileIdentifier", b"fileName")
    assert cli("validate", "-", input=xml).exit_code == 0
    assert "error at line 3: gmd:fileName" in cli("validate", "--xsd", "-", input=xml).stdout


@pytest.mark.parametrize("jobs", [1, 2])
def test_uniqueness_holds_across_a_catalogue(cli, tmp_path, jobs):
    text = MAP.read_text(encoding="utf-8")
    identifier = json.loads(text)["file_identifier"]
    for number in range(20):
        own = text.replace(identifier, f"{identifier[:-2]}{min(number, 18):02}")
        (tmp_path / f"{number:02}.json").write_text(own, encoding="utf-8")
    (tmp_path / "00.xml").write_bytes(metaloom.encode(json.loads((tmp_path / "00.json").read_bytes())))
    result = cli("validate", tmp_path, "--format", "json", "--profile", "magic-discovery-v2", "-j", jobs)
    assert rules(result) == [[]] * 19 + [["magic-discovery-v2/01"]] * 2
