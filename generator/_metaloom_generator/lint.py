"""Refuses what would be ignored in silence in `schemas/iso`: keywords that mean nothing, and unused parts."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from _metaloom_generator import keywords
from _metaloom_generator.load import Located, Sources
from metaloom._base.problems import quote, suggestion
from metaloom._base.schema import SchemaChecker

_DRAFT = "http://json-schema.org/draft-07/schema"
_KNOWN = keywords.RULES | keywords.DOCUMENTATION | keywords.STRUCTURE
_FORMS: dict[str, dict[str, Any]] = {
    "x-at-least": {"type": "number"},
    "x-date": {"const": True},
    "x-everywhere": {"const": True},
    "x-former-names": {"type": "array", "items": {"type": "string"}},
    "x-message": {"type": "object", "additionalProperties": {"type": "string"}},
    "x-ordered": {"type": "array", "items": {"type": "string"}, "minItems": 2, "maxItems": 2},
    "x-published": {"type": "object"},
    "x-xml": {"type": "object", "properties": {"slots": {"type": "object"}}},
}
_EXTEND = 'To extend a schema, put "$ref" beside the new "properties".'


def check_keywords(sources: Sources) -> None:
    for schema in every_schema(sources):
        for keyword, part in schema.children().items():
            _check_keyword(schema, keyword, part)
        for member in schema.subschemas(["allOf"]):
            followed = sources.follow(member)
            if any(each.has("x-xml") for each in (followed, *followed.subschemas(["properties"]))):
                raise member.error(f"allOf can add rules, but no properties and no mapping. {_EXTEND}")


def check_all_used(sources: Sources) -> None:
    """Stop at a definition, or a file, to which no standard leads."""
    reached: set[tuple[str, str]] = set()
    waiting = [document for document in sources.documents("iso") if document.has("$id")]
    while waiting:
        schema = waiting.pop()
        if schema.place not in reached:
            reached.add(schema.place)
            waiting += _inside(schema)
            waiting += [sources.target(schema)] if schema.has("$ref") else []
            if not schema.pointer:
                waiting += (each for each in schema.subschemas(keywords.DEFINITIONS) if each.has("x-everywhere"))
    for schema in every_schema(sources):
        if schema.place in reached:
            continue
        if schema.has("x-everywhere"):
            raise schema.error("x-everywhere works only in the definitions of a standard's own file.")
        if schema.pointer:
            hint = ' To put it in the place of what it extends, add "x-everywhere": true.' * schema.has("$ref")
            raise schema.error(f"no standard refers to this, so it has no effect.{hint}")
        if schema.value.keys() & (keywords.RULES | {"$ref"}):
            raise schema.error("no standard refers to this, so it has no effect. A standard needs an $id.")


def every_schema(sources: Sources) -> Iterator[Located]:
    """Each schema in `schemas/iso` as it is written, before those inside it."""

    def walk(schema: Located) -> Iterator[Located]:
        if isinstance(schema.value, dict):
            yield schema
            for inner in (*_inside(schema), *schema.subschemas(keywords.DEFINITIONS)):
                yield from walk(inner)

    for document in sources.documents("iso"):
        yield from walk(document)


def _inside(schema: Located) -> Iterator[Located]:
    yield from schema.subschemas(keywords.INSIDE + keywords.IN_PLACE)
    if schema.has("x-xml") and schema.child("x-xml").has("slots"):
        yield from schema.child("x-xml", "slots").children().values()


@cache
def _form_checker(keyword: str) -> SchemaChecker:
    return SchemaChecker(_FORMS[keyword])


def _check_keyword(schema: Located, keyword: str, part: Located) -> None:
    if keyword in keywords.UNSUPPORTED:
        raise part.error(f"{keyword} is not supported: {keywords.UNSUPPORTED[keyword]}")
    if keyword not in _KNOWN:
        raise part.error(f"{quote(keyword)} is not a keyword of draft 7 or of metaloom.{suggestion(keyword, _KNOWN)}")
    if keyword in _FORMS and (problems := _form_checker(keyword).problems(part.value)):
        raise part.error(f"{keyword} has the wrong form. {problems[0].message}")
    if keyword in ("$id", "$schema") and schema.pointer:
        raise part.error(f"{keyword} belongs only at the top of a file.")
    if keyword == "$schema" and part.value.removesuffix("#") != _DRAFT:
        raise part.error(f"the sources are read as draft 7, so this must be {_DRAFT}#.")
    if keyword == "x-former-names" and not schema.has("$id"):
        raise part.error("only a standard, which has an $id, can have former names.")
    if keyword == "x-everywhere" and not (
        schema.has("$ref") and schema.pointer.count("/") == 2 and schema.definition_name
    ):
        raise part.error('x-everywhere belongs on a definition, beside the "$ref" to the one that it replaces.')
    if keyword in ("then", "else") and not schema.has("if"):
        raise part.error(f'{keyword} does nothing without "if".')
    if keyword == "if" and not (schema.has("then") or schema.has("else")):
        raise part.error('if does nothing without "then" or "else".')
    if keyword == "pattern":
        try:
            SchemaChecker({keyword: part.value})
        except ValueError:
            raise part.error("this is not a valid regular expression.") from None
    # The meta-schema of draft 7 does not know that these hold schemas.
    if keyword == "$defs":
        Located(part.file, part.pointer, {"definitions": part.value}).check()
    if keyword == "x-xml" and part.has("slots"):
        for slot in part.child("slots").children().values():
            slot.check()
