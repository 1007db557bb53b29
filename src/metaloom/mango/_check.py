"""Finds every fault in a schema: first what the format's JSON Schema says, then what it cannot say."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any

from metaloom._base.problems import Problem, Report, pointer, quote
from metaloom._base.schema import SchemaChecker
from metaloom.mango._avus import VERSION
from metaloom.mango._compile import json_schema
from metaloom.mango._fields import Field, read_field
from metaloom.mango._patterns import is_usable
from metaloom.mango._scalars import COERCIONS


def check(document: Any) -> Report:
    """Every fault in the parsed JSON of a schema file, each with its JSON Pointer."""
    document, problems = _format().checked_copy(document)
    if isinstance(document, dict):
        problems += _check_name(document.get("schema_name"), "/schema_name")
        problems += _check_fields(document, "")
    return Report(problems)


def without_stale_defaults(attributes: dict[str, Any]) -> dict[str, Any]:
    """A checked field, without the defaults in it that `check` calls not valid."""
    if attributes["type"] == "object":
        fields = {name: without_stale_defaults(child) for name, child in attributes["properties"].items()}
        return attributes | {"properties": fields}
    return attributes | {"default": None} if _default_faults(read_field(attributes)) else attributes


def name_fault(name: object) -> str | None:
    """Why this cannot be a schema's name, if it cannot."""
    faults = (problem.message for problem in _format().problems({"schema_name": name}) if problem.path)
    return next(faults, None)


@cache
def _format() -> SchemaChecker:
    return SchemaChecker(json.loads((files("_metaloom_generated") / "mango" / "format.json").read_bytes()))


def _check_fields(owner: dict[str, Any], at: str) -> Iterator[Problem]:
    fields = owner.get("properties")
    for name, attributes in fields.items() if isinstance(fields, dict) else ():
        here = at + pointer(("properties", name))
        kind = attributes.get("type") if isinstance(attributes, dict) else None
        if name != VERSION:
            yield from _check_name(name, here)
        if kind == "object":
            if attributes.get("properties") == {}:
                yield Problem("warning", "mango/empty", f"{here}/properties", "With no fields, it can hold nothing.")
            yield from _check_fields(attributes, here)
        elif isinstance(kind, str) and kind in COERCIONS:
            sound = _sound(attributes)
            yield from _check_choices(sound.get("values", []), f"{here}/values")
            yield from _check_field(read_field(sound), here)


def _check_name(name: object, at: str) -> Iterator[Problem]:
    if isinstance(name, str) and "__" in name:
        message = f'The portal splits a name at "__", so it cannot store {quote(name)} whole. Use a single "_".'
        yield Problem("warning", "mango/name", at, message)


def _check_choices(choices: list[Any], at: str) -> Iterator[Problem]:
    for choice, count in Counter(str(choice).strip() for choice in choices).items():
        if not choice:
            yield Problem("warning", "mango/choices", at, "A blank choice is the same as no value.")
        elif count > 1:
            yield Problem("warning", "mango/choices", at, f"The choice {quote(choice)} is repeated.")


def _sound(attributes: dict[str, Any]) -> dict[str, Any]:
    """Without the attributes that are already reported, so that the field's other faults are still found."""
    paths = [problem.path for problem in _format().problems({"properties": {"field": attributes}})]
    faulty = {path.split("/")[3] for path in paths if path.startswith("/properties/field/")}
    return {key: value for key, value in attributes.items() if key not in faulty}


def _check_field(field: Field, at: str) -> Iterator[Problem]:
    if field.minimum is not None and field.maximum is not None and field.minimum > field.maximum:
        message = f"The minimum, {field.minimum}, is above the maximum, {field.maximum}."
        yield Problem("error", "mango/bounds", f"{at}/minimum", message)
        field = replace(field, minimum=None, maximum=None)
    if field.pattern and not is_usable(field.pattern):
        message = f"{quote(field.pattern)} is not a regular expression that browsers read. Use JavaScript's syntax."
        yield Problem("error", "mango/pattern", f"{at}/pattern", message)
        field = replace(field, pattern="")
    if field.type == "select" and field.is_list and field.required:
        message = "The specification has no required multiple choice, so the portal may not enforce this."
        yield Problem("warning", "mango/required", f"{at}/required", message)
    if field.default is not None:
        yield from _check_default(field, f"{at}/default")


def _check_default(field: Field, at: str) -> Iterator[Problem]:
    if faults := _default_faults(field):
        yield Problem(
            "warning", "mango/default", at, f"The default is not valid, so it is not used. {faults[0].message}"
        )
    elif not field.required:
        message = "The specification gives defaults only to required fields, so the portal may not apply this one."
        yield Problem("warning", "mango/default", at, message)


def _default_faults(field: Field) -> list[Problem]:
    if field.default is None:
        return []
    return SchemaChecker(json_schema(replace(field, is_list=False), messages=True)).problems(field.default)
