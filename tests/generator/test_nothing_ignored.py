"""What the generator does not support stops it with the file, the pointer and the reason."""

import copy
from functools import cache

import pytest
from jsonschema import Draft7Validator

from _metaloom_generator import keywords
from _metaloom_generator.codec.compile import compile_mapping
from _metaloom_generator.emit import model
from _metaloom_generator.errors import GenerationError
from _metaloom_generator.load import Sources
from _metaloom_generator.paths import SCHEMAS
from metaloom._base.json_text import read_json
from schema_edits import NUMBER, TEXT, at, closed, listed

ADDED = "iso/identification.json#/definitions/identification/properties/added"
NOTE = "gmd:environmentDescription"
USAGE = "gmd:resourceSpecificUsage"
DISTANCE = "gmd:spatialResolution/gmd:MD_Resolution/gmd:distance"
USE = closed("gmd:MD_Usage", use=at("gmd:specificUsage"))
COVERAGE = closed("gmd:MD_CoverageDescription", ["name"], name=at("gmd:attributeDescription"))
IMAGE = COVERAGE | {"x-xml": {"element": "gmd:MD_ImageDescription"}}
CONTACT = "contact.json#/definitions/contact"


@cache
def shipped():
    paths = [SCHEMAS / "annotations.json", *(SCHEMAS / "iso").glob("*.json")]
    return {path.relative_to(SCHEMAS).as_posix(): read_json(path) for path in paths}


def refusal(documents, step=compile_mapping):
    with pytest.raises(GenerationError) as stopped:
        step(Sources(SCHEMAS, shipped() | documents))
    return str(stopped.value).split(": ", 1)


def test_every_keyword_of_draft_7_is_taken_or_refused():
    taken = keywords.RULES | keywords.DOCUMENTATION | keywords.STRUCTURE
    assert Draft7Validator.META_SCHEMA["properties"].keys() <= taken ^ keywords.UNSUPPORTED.keys()


@pytest.mark.parametrize(
    ("schema", "below", "words"),
    [
        (at(NOTE, TEXT | {"maxlength": 3}), "/maxlength", 'Did you mean "maxLength"?'),
        (at(NOTE, TEXT | {"default": "x"}), "/default", "never filled in"),
        (at(NOTE, TEXT | {"format": "uuid"}), "/format", "Use a pattern"),
        (at(NOTE, TEXT | {"x-date": True}), "/x-date", "make a date"),
        (at(NOTE, TEXT | {"maximum": 3}), "/maximum", "is for the type number"),
        (at(NOTE, TEXT | {"pattern": "("}), "/pattern", "regular expression"),
        (at(NOTE, TEXT | {"then": {}}), "/then", 'without "if"'),
        (at(NOTE, TEXT | {"$id": "#here"}), "/$id", "top of a file"),
        (at(NOTE, TEXT | {"x-message": {"pattern": "No."}}), "/x-message/pattern", "no pattern to fail"),
        (at(NOTE, TEXT | {"not": at(NOTE)}), "/not/x-xml/path", "no effect here"),
        (at(NOTE, **{"code-list": "x"}), "/x-xml/code-list", "no effect here"),
        (at(NOTE, hook="roles"), "/x-xml/hook", "On an object"),
        (at(NOTE, {"oneOf": [TEXT, {"type": "null"}]}), "", '["string", "null"]'),
        (at(NOTE, {"$ref": "https://example.org/text.json"}), "", "nothing is fetched"),
        (TEXT | {"x-xml": {"root": True}}, "", "has no mapping"),
        ({"const": "x"}, "", "a const needs no mapping only if"),
        (at("gmd:abstract", listed(TEXT)), "", "gmd:PT_FreeText/gmd:textGroup"),
        (at("gmd:credit"), "", "already belongs to 'credit'"),
        (at("gmd:citation/gmd:CI_Citation/gmd:alternateTitle", listed(listed(TEXT))), "", "one inner list ends"),
        (at(USAGE, listed(USE, prefixItems=[])), "/prefixItems", "later draft"),
        (at(USAGE, listed(USE, properties={})), "/properties", 'under "items"'),
        (at(USAGE, USE | {"patternProperties": {}}), "/patternProperties", "no place in the XML"),
        (at(USAGE, USE | {"required": ["usee"]}), "/required/0", 'Did you mean "use"?'),
        (at(USAGE, USE | {"type": ["object", "null"]}), "/type", "only a scalar can be null"),
        (at(USAGE, {"allOf": [{"$ref": CONTACT}]}), "/allOf/0", 'put "$ref" beside'),
        (at(DISTANCE, NUMBER), "", "Map a property to gco:Distance/@uom"),
        (
            at(
                "gmd:spatialResolution",
                closed("gmd:MD_Resolution", a=at("gmd:distance", NUMBER, attributes={"uom": "m"})),
            ),
            "",
            "if it requires a property",
        ),
        (at("/gmd:contentInfo", {"oneOf": [COVERAGE, IMAGE]}), "/oneOf/1", "a different const"),
        (at("/gmd:contentInfo", {"oneOf": [COVERAGE, COVERAGE]}), "/oneOf/1", "could not tell them apart"),
        (at("/gmd:contentInfo", {"oneOf": [COVERAGE, TEXT]}), "/oneOf/1", "must be an object"),
        (
            at("/gmd:contentInfo", {"type": "object", "oneOf": [closed(a=at(".", COVERAGE))]}),
            "/oneOf",
            "no element of their own",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_property(schema, below, words):
    file = copy.deepcopy(shipped()["iso/identification.json"])
    file["definitions"]["identification"]["properties"]["added"] = schema
    place, cause = refusal({"iso/identification.json": file})
    assert place == ADDED + below and words in cause, cause


FIVE = {"$id": "https://example.org/iso-19115-2-v5.json", "$ref": "iso-19115-2-v4.json"}
HOURS = {"$ref": CONTACT, "properties": {"hours": at("gmd:contactInfo/gmd:CI_Contact/gmd:hoursOfService")}}
IMAGERY = {"content": at("gmd:contentInfo", COVERAGE | {"x-xml": {"element": "gmi:MI_CoverageDescription"}})}


@pytest.mark.parametrize(
    ("document", "place", "words"),
    [
        (FIVE | {"$id": "https://example.org/next.json"}, "iso/new.json#/$id", "end in its version"),
        (FIVE | {"$id": "https://example.org/iso-19115-2-v4.json"}, "iso/new.json#/$id", "already belongs to iso/"),
        (FIVE | {"$id": "https://example.org/ours-v4.json"}, "iso/new.json#", "could not tell the two apart"),
        (FIVE | {"x-former-names": ["iso-19115-1-v4"]}, "iso/new.json#/x-former-names", "already belongs to iso/"),
        (FIVE | {"$schema": "https://json-schema.org/draft/2020-12/schema"}, "iso/new.json#/$schema", "draft 7"),
        (FIVE | {"definitions": {"contact": HOURS}}, "iso/new.json#/definitions/contact", "x-everywhere"),
        ({"$ref": "iso-19115-2-v4.json"}, "iso/new.json#", "needs an $id"),
        (
            FIVE | {"properties": {"distribution": {"items": {"properties": {"fees": at("gmd:fees")}}}}},
            "iso/new.json#/properties/distribution/items/properties/fees",
            "an object inside this one",
        ),
        (
            FIVE | {"$ref": "iso-19115-0-v4.json", "properties": IMAGERY},
            "iso/iso-19115-0-v4.json#/x-xml/prefixes",
            "Add 'gmi'",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_standard(document, place, words):
    found, cause = refusal({"iso/new.json": document})
    assert found == place and words in cause, cause


def test_the_typed_model_of_a_version_must_hold_all_its_standards():
    base = {"$id": "https://example.org/iso-19115-0-v5.json", "$ref": "iso-19115-0-v4.json"}
    base["properties"] = {"parent": at("gmd:parentIdentifier")}
    place, cause = refusal({"iso/base.json": base, "iso/new.json": FIVE}, model.emit)
    assert place == "iso/base.json#/properties/parent" and "Let that file extend iso/base.json" in cause
