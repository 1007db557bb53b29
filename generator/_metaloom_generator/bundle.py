"""Gathers a source schema and everything it refers to into one self-contained schema."""

import json
import re
from pathlib import PurePosixPath
from typing import Any

from _metaloom_generator.extension import View, extends
from _metaloom_generator.keywords import DEFINITIONS
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.variants import Variant, choice_keyword, variants_of

_ONE_SCHEMA = {
    *("additionalItems", "additionalProperties", "contains", "items", "propertyNames"),
    *("if", "then", "else", "not"),
}
_SCHEMA_LIST = {"allOf", "anyOf", "oneOf", "items"}
_SCHEMA_MAP = {"dependencies", "patternProperties", "properties"}
_ONLY_AT_THE_TOP = {"$id", "$schema"}


def bundle(sources: Sources, document: Located, *, published: bool, explicit_choices: bool = False) -> dict[str, Any]:
    """One schema whose references all lead into its own `definitions`.

    The published form has no `x-` annotations, and takes the keywords under each `x-published` in place of the
    source's own (null removes one). That is how it keeps BAS's verdicts where ours are stricter.
    `explicit_choices` turns a choice of elements into conditions, so that a fault is reported inside the one meant.
    """
    return _Bundler(View(sources, document, published=published), published, explicit_choices).document(document)


def schema_text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=2, ensure_ascii=False) + "\n"


def file_name(document: Located) -> str:
    """The name under which a schema is distributed: the end of its `$id`."""
    return PurePosixPath(document.value["$id"]).name


class _Bundler:
    def __init__(self, view: View, published: bool, explicit_choices: bool) -> None:
        self._view = view
        self._published = published
        self._explicit_choices = explicit_choices
        self._names: dict[tuple[str, str], str] = {}
        self._definitions: dict[str, Any] = {}
        self._open: list[tuple[str, str]] = []

    def document(self, document: Located) -> dict[str, Any]:
        head = {key: value for key, value in document.value.items() if key in _ONLY_AT_THE_TOP}
        body = self._keywords(self._view.merged(document))
        return head | body | ({"definitions": dict(sorted(self._definitions.items()))} if self._definitions else {})

    def _copy(self, given: Located, *, as_definition: bool = False) -> Any:
        schema = self._view.own(given)
        if not isinstance(schema.value, dict):
            return schema.value
        if schema.has("$ref") and extends(schema):
            schema = self._view.merged(schema)
        if schema.extended and schema.place in self._open and not as_definition:
            return {"$ref": f"#/definitions/{self._define(given)}"}  # It holds itself, so it needs a name.
        self._open.append(schema.place)
        copy = self._keywords(schema)
        self._open.pop()
        return copy | ({"x-extends": schema.extended} if schema.extended and not self._published else {})

    def _keywords(self, schema: Located) -> dict[str, Any]:
        copy = {key: self._keyword(schema, key) for key in schema.value if self._keeps(key)}
        keyword = None if self._published else choice_keyword(self._view, schema)
        if keyword:
            copy.pop("type", None)  # Each alternative says it, and is a class of its own.
            if self._explicit_choices:
                branches = copy.pop(keyword)
                return {"type": "object", "allOf": [copy, *_conditions(variants_of(self._view, schema), branches)]}
        return copy

    def _keeps(self, key: str) -> bool:
        if key in _ONLY_AT_THE_TOP or key in (*DEFINITIONS, "x-everywhere", "x-published", "x-xml"):
            return False
        return not (self._published and key.startswith("x-"))

    def _keyword(self, schema: Located, key: str) -> Any:
        value = schema.value[key]
        if key == "$ref":
            return f"#/definitions/{self._define(self._view.target(schema))}"
        if key in _SCHEMA_LIST and isinstance(value, list):
            return [self._copy(schema.child(key, index)) for index in range(len(value))]
        if key in _SCHEMA_MAP:
            return {name: self._copy(schema.child(key, name)) for name in value}
        return self._copy(schema.child(key)) if key in _ONE_SCHEMA else value

    def _define(self, target: Located) -> str:
        place = (target.file, target.pointer)
        if place not in self._names:
            stem = _plain(PurePosixPath(target.file).stem)
            name = _plain(target.pointer.rpartition("/")[2]) or stem
            while name in self._names.values():
                name = f"{stem}_{name}"
            self._names[place] = name
            self._definitions[name] = self._copy(target, as_definition=True)
        return self._names[place]


def _conditions(variants: list[Variant], branches: list[Any]) -> list[dict[str, Any]]:
    tests = [{"allOf": [True, *(test.schema() for test in variant.tests)]} for variant in variants]
    forms = "; or ".join(" and ".join(map(str, variant.tests)) for variant in variants)
    return [
        {"anyOf": tests, "x-message": {"anyOf": f"This has none of the allowed forms. It needs {forms}."}},
        *({"if": test, "then": branch} for test, branch in zip(tests, branches, strict=True)),
    ]


def _plain(name: str) -> str:
    """A name that needs no escaping in a `$ref`."""
    return re.sub(r"[^A-Za-z0-9_.-]", "_", name)
