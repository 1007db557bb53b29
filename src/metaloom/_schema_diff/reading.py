"""Reads a schema, with the files that it refers to, into rules."""

import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from jsonschema import Draft7Validator
from referencing import Registry, Resource
from referencing.exceptions import Unresolvable, Unretrievable
from referencing.jsonschema import DRAFT7, DRAFT202012

from metaloom._base.errors import InputError
from metaloom._base.json_text import read_json
from metaloom._base.problems import quote
from metaloom._base.schema import SchemaChecker
from metaloom._schema_diff.rules import (
    ANYTHING,
    NOTHING,
    NUMBERS,
    SUBJECTS,
    Link,
    Rule,
    all_of,
    among,
    any_of,
    mentioned,
    negation,
    of_sort,
    plainly_apart,
    rule,
    spelling,
    with_item,
)

_DRAFT = re.compile(r"https?://json-schema\.org/(?:draft[-/]([\d-]+)/)?schema#?")
_LATER_DRAFTS = ("2019-09", "2020-12")
# In later drafts these change what the keywords beside them mean, so no part of such a schema can be judged alone.
_LATER_KEYWORDS = {
    *("$dynamicRef", "$recursiveRef", "additionalItems", "dependencies", "maxContains", "minContains"),
    *("prefixItems", "unevaluatedItems", "unevaluatedProperties"),
}
_WITHOUT_EFFECT = {
    *("$anchor", "$comment", "$defs", "$id", "$schema", "definitions", "deprecated", "description", "examples"),
    *("readOnly", "title", "writeOnly"),
}
_READ_WITH_ANOTHER = {"additionalItems", "then", "else"}
_EVERY_ITEM = (0, math.inf)


@dataclass(frozen=True, slots=True)
class Schema:
    id: str | None
    rule: Rule


class _UnsupportedError(Exception):
    """The schema is valid, but in a dialect that the rules cannot express."""


def read_schema(document: Any, path: Path) -> Schema:
    """`path` is where relative references start. Nothing is fetched: a reference to a URL stays opaque."""
    try:
        whole = _Reader(document).whole(path)
    except _UnsupportedError as unsupported:
        text = spelling(document)
        # The same text is the same schema, unless it leans on the files beside it.
        folder = path.absolute().parent if re.search(r'"\$ref": "[^#]', text) else None
        whole = rule("opaque", (str(unsupported), text, folder))
    except RecursionError:
        raise InputError("The schema's references are nested too deeply to follow.") from None
    identifier = document.get("$id") if isinstance(document, dict) else None
    return Schema(identifier if isinstance(identifier, str) else None, whole)


class _Reader:
    def __init__(self, document: Any) -> None:
        self._document = document
        self._later = _draft(document) in _LATER_DRAFTS
        self._dialect = DRAFT202012 if self._later else DRAFT7
        self._files: dict[str, Resource[Any]] = {}
        self._targets: dict[int, Rule] = {}
        self._links: dict[Rule, str] = {}

    def whole(self, path: Path) -> Rule:
        _check(self._document, "")
        uri = path.absolute().as_uri()
        registry: Registry[Any] = Registry(retrieve=self._file)  # type: ignore[call-arg]
        registry = registry.with_resource(uri, self._dialect.create_resource(self._document))
        whole = self._reference("#", registry.resolver(uri))
        for link, reference in self._links.items():
            if link in mentioned(link.value.target):
                raise InputError(f"The reference {quote(reference)} leads back to itself, so no check would end.")
        return whole

    def _file(self, uri: str) -> Resource[Any]:
        if urlsplit(uri)[:2] != ("file", ""):
            raise LookupError(uri)
        if uri not in self._files:
            document = read_json(Path(url2pathname(urlsplit(uri).path)))
            self._files[uri] = self._dialect.create_resource(document)
        return self._files[uri]

    def _reference(self, reference: str, resolver: Any) -> Rule:
        try:
            found = resolver.lookup(reference)
        except (Unresolvable, ValueError, TypeError, AttributeError) as error:
            if not isinstance(error.__cause__, Unretrievable):
                raise InputError(f"The reference {quote(reference)} leads nowhere.") from None
            if isinstance(cause := error.__cause__.__cause__, InputError):
                raise InputError(f"The reference {quote(reference)} cannot be followed. {cause}") from None
            words = f"the reference {quote(reference, 200)}, which is not fetched"
            return rule("opaque", (words, error.__cause__.ref, reference))
        key = id(found.contents)
        if key not in self._targets:
            _check(found.contents, reference)
            link = Link(ANYTHING)
            self._targets[key] = rule("link", link)
            self._links[self._targets[key]] = reference
            self._targets[key] = link.target = self._schema(found.contents, found.resolver)
        return self._targets[key]

    def _schema(self, schema: Any, resolver: Any) -> Rule:
        if isinstance(schema, bool):
            return ANYTHING if schema else NOTHING
        if "$schema" in schema and (_draft(schema) in _LATER_DRAFTS) != self._later:
            raise _UnsupportedError("a mix of JSON Schema drafts")
        keywords = [key for key in schema if key not in _WITHOUT_EFFECT and not key.startswith("x-")]
        if self._later and (unsupported := sorted(_LATER_KEYWORDS.intersection(keywords))):
            raise _UnsupportedError(f"a schema with {unsupported[0]} in a draft later than 7")
        if "$ref" in schema and not self._later:
            beside = [(f"{quote(key)} beside a $ref, which draft 7 ignores", spelling(schema[key])) for key in keywords]
            ignored = (rule("ignored", each) for key, each in zip(keywords, beside, strict=True) if key != "$ref")
            return all_of(self._reference(schema["$ref"], resolver), *ignored)
        return all_of(*(each for key in keywords for each in self._keyword(schema, key, resolver)))

    def _keyword(self, schema: dict[str, Any], key: str, resolver: Any) -> Iterator[Rule]:
        def read(inner: Any) -> Rule:
            try:
                within = resolver.in_subresource(self._dialect.create_resource(inner))
            except ValueError:
                raise InputError(f"The $id {quote(inner['$id'])} is not a URI.") from None
            return self._schema(inner, within)

        value = schema[key]
        match key:
            case "$ref":
                yield self._reference(value, resolver)
            case "type":
                names = [value] if isinstance(value, str) else value
                yield of_sort(*(sort for name in names for sort in (NUMBERS if name == "number" else (name,))))
            case "enum" | "const":
                yield among(value if key == "enum" else [value])
            case "pattern":
                yield _pattern(value)
            case "required":
                yield from (rule("required", name) for name in value)
            case "uniqueItems":
                yield rule(key) if value else ANYTHING
            case "allOf":
                yield from map(read, value)
            case "anyOf":
                yield any_of(*map(read, value))
            case "oneOf":
                forms = [read(form) for form in value]
                overlap = any_of(*(all_of(*pair) for pair in combinations(forms, 2) if not plainly_apart(*pair)))
                yield from (any_of(*forms), rule("named", key, negation(overlap)))
            case "not":
                yield negation(read(value))
            case "if":
                for condition, branch in ((read(value), "then"), (negation(read(value)), "else")):
                    yield rule("implies", "Under a condition", condition, read(schema.get(branch, True)))
            case _ if key in (("dependentRequired", "dependentSchemas") if self._later else ("dependencies",)):
                _check({"dependencies": value}, "")
                for name, needs in value.items():
                    present = all_of(of_sort("object"), rule("required", name))
                    needed = read({"required": needs} if isinstance(needs, list) else needs)
                    yield rule("implies", f"When {quote(name)} is present", present, needed)
            case "contains":
                yield rule("named", key, any_of(negation(of_sort("array")), with_item(_EVERY_ITEM, read(value))))
            case "items" if isinstance(value, list):
                yield from (rule("items", (index, index + 1), read(item)) for index, item in enumerate(value))
                yield rule("items", (len(value), math.inf), read(schema.get("additionalItems", True)))
            case "items":
                yield rule("items", _EVERY_ITEM, read(value))
            case "properties":
                yield from (rule("property", name, read(inner)) for name, inner in value.items())
            case "patternProperties":
                yield from (rule("members", None, _pattern(names), read(inner)) for names, inner in value.items())
            case "additionalProperties":
                known = any_of(among(schema.get("properties", ())), *map(_pattern, schema.get("patternProperties", ())))
                yield rule("members", None, negation(known), read(value))
            case "propertyNames":
                yield rule("members", None, negation(read(value)), NOTHING)
            case "multipleOf" if isinstance(value, float) and value.is_integer():
                yield rule(key, int(value))
            case _ if key in SUBJECTS and key not in ("property", "members"):
                yield rule(key, value)
            case "default":
                yield rule("ignored", (f"the default {quote(value)}", spelling(value)))
            case _ if key not in _READ_WITH_ANOTHER:
                yield rule("ignored", (f"the keyword {quote(key)} with the value {quote(value)}", spelling(value)))


def _draft(schema: Any) -> str:
    declared = schema.get("$schema") if isinstance(schema, dict) else None
    if declared is None:
        return "07"
    if not (found := _DRAFT.fullmatch(str(declared))):
        raise InputError(f"This is not a JSON Schema: its $schema is {quote(declared, 200)}, which names no draft.")
    if (draft := found[1] or "07") not in ("07", *_LATER_DRAFTS):
        raise _UnsupportedError(f"a schema of draft {draft}")
    return draft


def _pattern(pattern: str) -> Rule:
    try:
        with warnings.catch_warnings(action="ignore"):
            re.compile(pattern)
    except (re.error, OverflowError):
        return rule("opaque", (f"the pattern {quote(pattern, 200)}, which Python cannot read", pattern))
    return rule("pattern", pattern)


@cache
def _meta_schema() -> SchemaChecker:
    return SchemaChecker(dict(Draft7Validator.META_SCHEMA))


def _check(schema: Any, reference: str) -> None:
    for problem in _meta_schema().problems(schema):
        place = reference + problem.path or "the top level"
        raise InputError(f"Not valid JSON Schema at {place}: {problem.message}")
