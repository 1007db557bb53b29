"""Compiles fields to the JSON Schema of their metadata."""

from typing import Any

from metaloom._base.problems import quote
from metaloom.mango._fields import Field
from metaloom.mango._patterns import whole_match
from metaloom.mango._scalars import SYNTAXES
from metaloom.mango._storable import TWICE

_JSON_TYPES = {"integer": "integer", "float": "number", "checkbox": "boolean", "object": "object"}


def json_schema(root: Field, *, messages: bool) -> dict[str, Any]:
    """A draft 7 schema. With `messages`, it carries the sentences that `SchemaChecker` gives for failures."""
    return {"$schema": "http://json-schema.org/draft-07/schema#", **_field(root, messages)}


def _field(field: Field, messages: bool) -> dict[str, Any]:
    labels = {"title": field.title, **({"description": field.help} if field.help else {})}
    schema = _composite(field, messages) if field.is_composite else _scalar(field, messages)
    if field.is_list:
        schema = {"type": "array", "items": {"title": field.title, **schema}}
        if field.required:
            schema["minItems"] = 1
        if not field.is_composite:
            schema |= _rule("uniqueItems", True, TWICE, messages)
    if field.default is not None:
        schema["default"] = [field.default] if field.is_list else field.default
    return labels | schema


def _composite(field: Field, messages: bool) -> dict[str, Any]:
    required = [name for name, child in field.fields.items() if child.must_be_given]
    return {
        "type": "object",
        "properties": {name: _field(child, messages) for name, child in field.fields.items()},
        **({"required": required} if required else {}),
        "additionalProperties": False,
    }


def _scalar(field: Field, messages: bool) -> dict[str, Any]:
    schema: dict[str, Any] = {"type": _JSON_TYPES.get(field.type, "string")}
    if field.choices:
        schema["enum"] = list(field.choices)
    elif syntax := SYNTAXES.get(field.type):
        schema |= _rule("pattern", syntax.pattern, f"{{value}} is not {syntax.name}.", messages)
    elif schema["type"] == "string":
        schema["minLength"] = 1
    elif field.type == "checkbox" and field.required:
        schema |= _rule("const", True, "This box is required, so it must be checked.", messages)
    if field.pattern:
        sentence = f"{{value}} does not match the pattern {quote(field.pattern, 200)}."
        own = _rule("pattern", whole_match(field.pattern), sentence, messages)
        schema |= {"allOf": [own]} if "pattern" in schema else own
    limits = {"minimum": field.minimum, "maximum": field.maximum, "maxLength": field.max_length}
    return schema | {keyword: limit for keyword, limit in limits.items() if limit is not None}


def _rule(keyword: str, value: object, sentence: str, messages: bool) -> dict[str, Any]:
    return {keyword: value, "x-message": {keyword: sentence}} if messages else {keyword: value}
