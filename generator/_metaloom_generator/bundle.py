"""Gathers a source schema and everything it refers to into one self-contained schema."""

import json
import re
from pathlib import PurePosixPath
from typing import Any

from _metaloom_generator.load import Located, Sources

_ONE_SCHEMA = {
    *("additionalItems", "additionalProperties", "contains", "items", "propertyNames"),
    *("if", "then", "else", "not"),
}
_SCHEMA_LIST = {"allOf", "anyOf", "oneOf", "items"}
_SCHEMA_MAP = {"dependencies", "patternProperties", "properties"}
_ONLY_AT_THE_TOP = {"$id", "$schema"}


def bundle(sources: Sources, document: Located, *, published: bool) -> dict[str, Any]:
    """One schema whose references all lead into its own `definitions`.

    The published form has no `x-` annotations, and takes the keywords under each `x-published` in place of the
    source's own (null removes one). That is how it keeps BAS's verdicts where ours are stricter.
    """
    return _Bundler(sources, published).document(document)


def schema_text(schema: dict[str, Any]) -> str:
    return json.dumps(schema, indent=2, ensure_ascii=False) + "\n"


def file_name(document: Located) -> str:
    """The name under which a schema is distributed: the end of its `$id`."""
    return PurePosixPath(document.value["$id"]).name


class _Bundler:
    def __init__(self, sources: Sources, published: bool) -> None:
        self._sources = sources
        self._published = published
        self._names: dict[tuple[str, str], str] = {}
        self._definitions: dict[str, Any] = {}

    def document(self, document: Located) -> dict[str, Any]:
        head = {key: value for key, value in document.value.items() if key in _ONLY_AT_THE_TOP}
        body = self._extended(document)
        return head | body | ({"definitions": dict(sorted(self._definitions.items()))} if self._definitions else {})

    def _extended(self, document: Located) -> dict[str, Any]:
        """A document with a `$ref` at its top extends that schema: it adds properties and overrides the rest."""
        if "$ref" not in document.value:
            return dict(self._copy(document))
        self._sources.follow(document)  # Stops at a circle of extensions.
        base = self._extended(self._sources.target(document))
        own = self._copy(Located(document.file, "", {k: v for k, v in document.value.items() if k != "$ref"}))
        merged: dict[str, Any] = base | own
        if "properties" in base and "properties" in own:
            merged["properties"] = base["properties"] | own["properties"]
        if "required" in base and "required" in own:
            merged["required"] = list(dict.fromkeys(base["required"] + own["required"]))
        return merged

    def _copy(self, schema: Located) -> Any:
        if not isinstance(schema.value, dict):
            return schema.value
        if self._published and (changes := schema.value.get("x-published")):
            if not isinstance(changes, dict):
                raise schema.error("x-published must be an object of keywords.")
            given = {key: value for key, value in changes.items() if value is not None}
            Located(schema.file, f"{schema.pointer}/x-published", given).check()
            kept = {k: v for k, v in (schema.value | changes).items() if changes.get(k, True) is not None}
            schema = Located(schema.file, schema.pointer, kept)
        return {key: self._keyword(schema, key) for key in schema.value if self._keeps(key)}

    def _keeps(self, key: str) -> bool:
        if key in _ONLY_AT_THE_TOP or key in ("definitions", "$defs", "x-published", "x-xml"):
            return False
        return not (self._published and key.startswith("x-"))

    def _keyword(self, schema: Located, key: str) -> Any:
        value = schema.value[key]
        if key == "$ref":
            return f"#/definitions/{self._define(self._sources.target(schema))}"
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
            self._definitions[name] = self._copy(target)
        return self._names[place]


def _plain(name: str) -> str:
    """A name that needs no escaping in a `$ref`."""
    return re.sub(r"[^A-Za-z0-9_.-]", "_", name)
