import json
from functools import cache

import jsonschema_rs

from outside import ROOT


@cache
def published():
    """Each full record's JSON Schema, by its identifier."""
    paths = (ROOT / "generated/_metaloom_generated/schemas").glob("full-*.json")
    return {schema["$id"]: schema for schema in (json.loads(path.read_bytes()) for path in paths)}


@cache
def _validator(identifier):
    return jsonschema_rs.Draft7Validator(published()[identifier])


def accepts(record):
    identifier = record.get("$schema")
    return isinstance(identifier, str) and identifier in published() and _validator(identifier).is_valid(record)
