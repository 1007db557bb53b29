"""The worked example of a profile of one's own, from the wheel and outside the checkout."""

import json
import shutil

import jsonschema

from outside import ROOT

PROFILE, RECORD = "coastal-archive-v1.json", "tide-gauge.json"
USE_THE_MODULE = """
import pathlib, sys
import coastal_archive_v1

print(*(problem.rule for problem in coastal_archive_v1.validate(pathlib.Path(sys.argv[1]).read_bytes()).problems))
assert "_metaloom_generator" not in sys.modules
"""


def test_a_data_centre_validates_and_generates_without_a_fork(installed, tmp_path):
    work = shutil.copytree(ROOT / "examples/own-profile", tmp_path / "work")
    good, poor = json.loads((work / RECORD).read_bytes()), json.loads((work / RECORD).read_bytes())
    poor["identification"]["contacts"][0]["role"] = ["author"]
    (work / "poor.json").write_text(json.dumps(poor))

    installed.run("metaloom", "validate", RECORD, "--profile", PROFILE, cwd=work)
    refused = installed.run("metaloom", "validate", "poor.json", "--profile", PROFILE, cwd=work, check=False)
    assert refused.returncode == 1
    assert "[coastal-archive-v1/02]" in refused.stdout

    installed.run("metaloom", "generate", PROFILE, "--example", RECORD, "-o", "out", cwd=work)
    for record, rules in [(RECORD, []), ("poor.json", ["coastal-archive-v1/02"])]:
        assert installed.run("python", "-c", USE_THE_MODULE, work / record, cwd=work / "out").stdout.split() == rules
    schema = jsonschema.Draft7Validator(json.loads((work / "out" / PROFILE).read_bytes()))
    assert schema.is_valid(good)
    assert not schema.is_valid(poor)
    site = work / "out/site"
    assert "coastal-archive-v1/02" in (site / "profiles/coastal-archive/latest.html").read_text(encoding="utf-8")
    assert "gmd:purpose" in (site / "reference/coastal-archive-v1.html").read_text(encoding="utf-8")
    assert (site / "assets/site.js").is_file()
