"""The proof: properties added to a copy of the source schemas work everywhere, with no Python edited."""

import copy
import json
from typing import Any, NamedTuple

import pytest
from lxml import etree

import metaloom
from metaloom._base.xml.namespaces import NAMESPACES
from outside import ROOT

CITATION = "gmd:citation/gmd:CI_Citation"
CODE_LIST = "https://example.org/codes#CI_PresentationFormCode"
DATE = {"$ref": "citation.json#/definitions/date"}


def at(path, schema=None, **annotation):
    return (schema or {"type": "string"}) | {"x-xml": {"path": path, **annotation}}


class Addition(NamedTuple):
    definition: str  # As file#name.
    schema: dict
    holder: str  # A JSON Pointer into the example.
    value: Any
    xpath: str
    texts: list[str]


USAGE = {
    "type": "object",
    "x-xml": {"element": "gmd:MD_Usage"},
    "required": ["use", "user"],
    "additionalProperties": False,
    "properties": {
        "use": at("gmd:specificUsage"),
        # Out of the XSDs' order, which the XML must follow.
        "user": at("gmd:userContactInfo", {"$ref": "contact.json#/definitions/contact"}),
        "since": at("gmd:usageDateTime", DATE),
    },
}
IDENTIFICATION = "identification.json#identification"
ADDITIONS = {
    "parent": Addition(
        "iso-19115-0-v4.json#", at("gmd:parentIdentifier"), "", "a < b & c", "/*/gmd:parentIdentifier/*", ["a < b & c"]
    ),
    "form": Addition(
        IDENTIFICATION,
        at(
            f"{CITATION}/gmd:presentationForm",
            {"type": "string", "enum": ["mapDigital", "tableDigital"]},
            **{"code-list": CODE_LIST},
        ),
        "/identification",
        "tableDigital",
        f"//gmd:presentationForm/gmd:CI_PresentationFormCode[@codeList='{CODE_LIST}']/@codeListValue",
        ["tableDigital"],
    ),
    "edition_date": Addition(
        IDENTIFICATION,
        at(f"{CITATION}/gmd:editionDate", DATE),
        "/identification",
        "2024-05",
        "//gmd:editionDate/gco:Date",
        ["2024-05"],
    ),
    "other_titles": Addition(
        IDENTIFICATION,
        at(f"{CITATION}/gmd:alternateTitle", {"type": "array", "items": {"type": "string"}}),
        "/identification",
        ["One", "Två"],
        "//gmd:alternateTitle/gco:CharacterString",
        ["One", "Två"],
    ),
    "usages": Addition(
        IDENTIFICATION,
        at("gmd:resourceSpecificUsage", {"type": "array", "items": USAGE}),
        "/identification",
        [
            {
                "use": "Routing",
                "since": "2024-05-06T07:08:09+00:00",
                "user": {"individual": {"name": "N"}, "role": ["user"]},
            }
        ],
        "//gmd:MD_Usage/gmd:specificUsage/* | //gmd:MD_Usage/gmd:usageDateTime/gco:DateTime",
        ["Routing", "2024-05-06T07:08:09+00:00"],
    ),
    "hours": Addition(
        "contact.json#contact",
        at("gmd:contactInfo/gmd:CI_Contact/gmd:hoursOfService"),
        "/metadata/contacts/0",
        "9 to 5",
        "/*/gmd:contact//gmd:hoursOfService/*",
        ["9 to 5"],
    ),
    "limitation": Addition(
        "constraint.json#constraint",
        at("gmd:useLimitation"),
        "/identification/constraints/0",
        "Not for navigation",
        "//gmd:MD_LegalConstraints/gmd:useLimitation/*",
        ["Not for navigation"],
    ),
    "summary": Addition(
        "extent.json#extent",
        at("gmd:description"),
        "/identification/extents/0",
        "The sea",
        "//gmd:EX_Extent/gmd:description/*",
        ["The sea"],
    ),
    "included": Addition(
        "extent.json#bounding_box",
        at("gmd:extentTypeCode", {"type": "boolean"}),
        "/identification/extents/0/geographic/bounding_box",
        False,
        "//gmd:extentTypeCode/gco:Boolean",
        ["false"],
    ),
    "medium": Addition(
        "distribution.json#transfer_option",
        at(
            "gmd:offLine",
            {
                "type": "object",
                "additionalProperties": False,
                "properties": {
                    "volumes": at("gmd:volumes", {"type": "number"}),
                    "density": at("gmd:density", {"type": "number"}),
                },
            },
            element="gmd:MD_Medium",
        ),
        "/distribution/0/transfer_option",
        {"volumes": 3, "density": 0.25},
        "//gmd:MD_Medium/gmd:density/gco:Real | //gmd:MD_Medium/gmd:volumes/gco:Integer",
        ["0.25", "3"],
    ),
}
# What each place must refuse or warn of: first by the schema, then by what the XSDs say of its path.
FAULTS = [
    ("/parent", 5, "schema/type"),
    ("/identification/form", "tableDigitl", "schema/enum"),
    ("/identification/usages/0/usee", "x", "schema/additionalProperties"),
    ("/parent", "bell \a", "xml/character"),
    ("/identification/constraints/0/limitation", "nul \0", "xml/character"),
    ("/identification/edition_date", "2024-02-30", "xml/date"),
    ("/identification/usages/0/since", "2024-05-06", "xsd/date"),
    ("/distribution/0/transfer_option/medium/volumes", 2.5, "xsd/integer"),
]
PROBE = """
import json, sys, metaloom
config, faulty = json.load(sys.stdin)
record = metaloom.Record.from_dict(config)
xml = metaloom.encode(record)
decoded = metaloom.decode(xml)
identification = decoded.record.identification
json.dump({
    "xml": xml.decode(),
    "problems": [str(each) for each in metaloom.validate(xml, xsd=True).problems],
    "notes": [str(each) for each in decoded.notes],
    "config": decoded.config,
    "typed": decoded.record.to_dict(),
    "fields": [isinstance(identification.edition_date, metaloom.Date), identification.usages[0].user.individual.name],
    "faults": [[(each.path, each.rule) for each in metaloom.validate(one).problems] for one in faulty],
}, sys.stdout)
"""
PROGRAM = """
from _metaloom_generated.model import Record

def edit(record: Record) -> None:
    record.parent = "text"
    record.identification.form = "mapDigital"
    record.identification.other_titles = ["text"]
    record.parent = 5
    record.identification.form = "mapDigitl"
    record.identification.other_titles = "text"
"""


def parent_and_key(config, pointer):
    *steps, last = (int(step) if step.isdigit() else step for step in pointer.split("/")[1:])
    for step in steps:
        config = config[step]
    return config, last


def with_value(config, pointer, value):
    config = copy.deepcopy(config)
    parent, key = parent_and_key(config, pointer)
    parent[key] = value
    return config


@pytest.fixture(scope="module")
def workspace(new_workspace):
    workspace = new_workspace()
    for name, addition in ADDITIONS.items():
        workspace.add(*addition.definition.split("#"), **{name: addition.schema})
    return workspace.build()


@pytest.fixture(scope="module")
def config():
    config = json.loads((ROOT / "examples/sea-ice.json").read_bytes())
    for name, addition in ADDITIONS.items():
        config = with_value(config, f"{addition.holder}/{name}", addition.value)
    return config


@pytest.fixture(scope="module")
def seen(workspace, config):
    faulty = [with_value(config, pointer, value) for pointer, value, _ in FAULTS]
    done = workspace.python("-c", PROBE, input=json.dumps([config, faulty]))
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_the_properties_are_unknown_until_generated(config):
    unknown = {each.path for each in metaloom.validate(config).errors if each.rule == "schema/additionalProperties"}
    assert unknown == {f"{addition.holder}/{name}" for name, addition in ADDITIONS.items()}


@pytest.mark.parametrize("name", ADDITIONS)
def test_encoded(seen, name):
    found = etree.fromstring(seen["xml"].encode()).xpath(ADDITIONS[name].xpath, namespaces=NAMESPACES)
    assert [getattr(each, "text", each) for each in found] == ADDITIONS[name].texts


def test_the_xml_passes_the_xsds_and_is_decoded_whole(seen, config):
    assert (seen["problems"], seen["notes"]) == ([], [])
    assert seen["config"] == seen["typed"] == config


@pytest.mark.parametrize("index", range(len(FAULTS)), ids=[f"{rule} at {pointer}" for pointer, _, rule in FAULTS])
def test_validated(seen, index):
    pointer, _, rule = FAULTS[index]
    assert seen["faults"][index] == [[pointer, rule]]


def test_typed(workspace, seen):
    assert seen["fields"] == [True, "N"]
    (workspace.folder / "program.py").write_text(PROGRAM)
    done = workspace.python(
        "-m", "mypy", "--follow-imports=silent", "program.py", MYPYPATH=str(workspace.out), PYTHONPATH=""
    )
    wrong = [int(line.split(":")[1]) for line in done.stdout.splitlines() if ": error: " in line]
    assert wrong == [8, 9, 10], done.stdout


def test_published_without_their_mapping(workspace):
    for standard in ("iso-19115-0-v4", "iso-19115-2-v4"):
        published = json.loads((workspace.package / "schemas" / f"{standard}.json").read_bytes())
        assert published["properties"]["parent"] == {"type": "string"}
