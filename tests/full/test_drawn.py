"""Seeded records that reach every class and property. METALOOM_SEED chooses others."""

import os

import pytest

from drawn_full import STANDARDS, covering, xsd_errors
from full.schemas import accepts, published
from metaloom import full
from metaloom._full.standards import SCHEMAS


def properties_in(value, schema, definitions):
    """Each class and key that a record has, found by following the JSON Schema."""
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        if isinstance(value, dict) and "$type" in definitions[name].get("properties", ()):
            keys = definitions[name]["properties"]
            if value.get("$type", keys["$type"].get("const")) == keys["$type"].get("const", ""):
                for key in value.keys() & keys.keys():
                    yield name.removeprefix("record."), key.removeprefix("_")
                    yield from properties_in(value[key], keys[key], definitions)
    for item in value if isinstance(value, list) and "items" in schema else ():
        yield from properties_in(item, schema["items"], definitions)
    for branch in schema.get("anyOf", ()):
        yield from properties_in(value, branch, definitions)


@pytest.mark.parametrize("name", STANDARDS)
def test_drawn_records_pass_the_xsds_and_come_back_equal(name):
    schema = published()[SCHEMAS[name]]
    reached = set()
    for record in covering(name, int(os.environ.get("METALOOM_SEED", "0"))):
        assert accepts(record)
        xml = full.dump(record)
        assert xsd_errors(name, xml) == []
        assert full.load(xml) == record
        reached.update(properties_in(record, schema, schema["definitions"]))
    every = {
        (kind, key.removeprefix("_"))
        for kind, definition in schema["definitions"].items()
        if definition.get("properties", {}).get("$type", {}).get("const") == kind
        for key in definition["properties"]
        if not key.startswith("$")
    }
    # Translations are its usual form, and the drawn records have those.
    assert len(every) > 1500 and every - reached == {("PT_FreeText", "textGroup")}
