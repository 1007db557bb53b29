"""Refuses what JSON Schema would ignore in silence, such as a misspelt keyword, and annotations of the wrong shape."""

from functools import cache

from jsonschema import Draft7Validator

from _metaloom_generator.errors import GenerationError
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.paths import SCHEMAS
from metaloom._base.json_text import read_json
from metaloom._base.problems import quote, suggestion
from metaloom._base.schema import SchemaChecker

# Keywords that hold subschemas: for the same value, and for values inside it.
_IN_PLACE = ("allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependencies")
_IN_OBJECTS = ("properties", "patternProperties", "additionalProperties", "propertyNames")
_IN_LISTS = ("items", "additionalItems", "contains")

# Keywords that have no bearing on a verdict.
INERT = frozenset({
    "$comment", "$defs", "$id", "$schema", "default", "definitions", "deprecated", "description", "examples", "title",
    "x-base", "x-message", "x-profile", "x-requirement",
})  # fmt: skip
_KNOWN = INERT | Draft7Validator.META_SCHEMA["properties"].keys()


def lint(sources: Sources, root: Located) -> list[Located]:
    """Check a schema and all that it reaches, and return those of them that are objects."""
    seen: dict[tuple[str, str], Located] = {}
    # The loader checks whole documents, but cannot know that an annotation or `$defs` holds a schema.
    root.check()
    waiting = [root]
    while waiting:
        schema = waiting.pop()
        if isinstance(schema.value, dict) and (schema.file, schema.pointer) not in seen:
            seen[schema.file, schema.pointer] = schema
            _check_keywords(schema)
            if "$ref" in schema.value:
                target = sources.target(schema)
                target.check()
                waiting.append(target)
            waiting += schema.subschemas(_IN_PLACE + _IN_OBJECTS + _IN_LISTS)
    finite: set[tuple[str, str]] = set()
    for schema in seen.values():
        _check_finite(sources, schema, (), finite)
    return list(seen.values())


def _check_keywords(schema: Located) -> None:
    for keyword, value in schema.value.items():
        place = schema.child(keyword)
        if keyword not in _KNOWN:
            raise place.error(
                f"{quote(keyword)} is not a keyword of draft 7 or of a profile.{suggestion(keyword, _KNOWN)}"
            )
        if "$ref" in schema.value and keyword != "$ref" and keyword not in INERT:
            raise place.error('draft 7 ignores a keyword beside "$ref". Put the reference in "allOf".')
        if keyword in ("then", "else") and "if" not in schema.value:
            raise place.error(f'{quote(keyword)} does nothing without "if".')
        if keyword.startswith("x-") and (problems := _annotation_checker(keyword).problems(value)):
            raise GenerationError(place.file, place.pointer + problems[0].path, problems[0].message)
        if keyword in ("pattern", "patternProperties"):
            try:
                SchemaChecker({keyword: value if keyword == "pattern" else dict.fromkeys(value, True)})
            except ValueError:
                raise place.error("this is not a valid regular expression.") from None


@cache
def _annotation_checker(keyword: str) -> SchemaChecker:
    return SchemaChecker(read_json(SCHEMAS / "profiles/shared/annotations.json")["definitions"][keyword])


def _check_finite(
    sources: Sources, schema: Located, trail: tuple[tuple[str, str], ...], finite: set[tuple[str, str]]
) -> None:
    """A schema may refer to itself only for a value further inside the record, or checking would never end."""
    place = (schema.file, schema.pointer)
    if place in trail:
        raise schema.error("the reference leads back to itself.")
    if isinstance(schema.value, dict) and place not in finite:
        for child in [sources.target(schema)] if "$ref" in schema.value else schema.subschemas(_IN_PLACE):
            _check_finite(sources, child, (*trail, place), finite)
        finite.add(place)
