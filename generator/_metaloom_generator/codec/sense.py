"""Checks that a mapped schema's keywords fit its type and name its properties, and says which the codecs use."""

from collections.abc import Iterator

from _metaloom_generator.codec.mapping import Leaf
from _metaloom_generator.extension import View
from _metaloom_generator.keywords import IN_PLACE, TYPE_OF
from _metaloom_generator.load import Located
from _metaloom_generator.variants import choice_keyword
from metaloom._base.problems import suggestion


def check_sense(view: View, schema: Located) -> None:
    _check_alternatives(view, schema)
    types = {"number" if name == "integer" else name for name in schema.types}
    if len(types) > 1 and types & {"array", "object"} and "null" in types:
        raise schema.child("type").error("only a scalar can be null. Let the property be absent instead.")
    for rule in _in_place(view, schema, set()):
        for keyword, part in rule.children().items():
            if types and keyword in TYPE_OF and TYPE_OF[keyword] not in types:
                hint = ' Put it under "items".' * ("array" in types)
                raise part.error(f"{keyword} is for the type {TYPE_OF[keyword]}, so it has no effect here.{hint}")
        for keyword in rule.value.get("x-message", ()):
            if not rule.has(keyword):
                raise rule.child("x-message", keyword).error(f"this schema has no {keyword} to fail.")
        if schema.value.get("additionalProperties") is False:
            known = schema.value.get("properties", {})
            for name, part in _named(rule):
                if name not in known:
                    raise part.error(f"the object has no property {name!r}.{suggestion(name, known)}")
    if schema.has("x-ordered"):
        _check_order(view, schema)


def _check_alternatives(view: View, schema: Located) -> None:
    """Without elements of their own they are only rules, and cannot bring properties."""
    if schema.has("properties") or choice_keyword(view, schema):
        return
    for keyword in filter(schema.has, ("oneOf", "anyOf")):
        if any(view.follow(branch).has("properties") for branch in schema.child(keyword).items()):
            raise schema.child(keyword).error(
                "these alternatives have no element of their own. Give each one with x-xml, or move their "
                f"properties to the object and leave only what each requires in {keyword}."
            )


def _check_order(view: View, schema: Located) -> None:
    given = schema.child("properties").children() if schema.has("properties") else {}
    ends = [view.follow(given[name]) for name in schema.value["x-ordered"] if name in given]
    are_numbers = all(end.types and end.types <= {"number", "integer", "null"} for end in ends)
    if len(ends) < 2 or not (are_numbers or all(end.has("x-date") for end in ends)):
        raise schema.child("x-ordered").error("only two of the object's numbers, or two of its dates, have an order.")


def taken_up(schema: Located, leaf: Leaf | None) -> Iterator[str]:
    """The keywords of a scalar that the lossless checks and the typed model act on."""
    kind, named = leaf.kind if leaf else "text", schema.value.get("format")
    if kind == "date":
        yield "x-date"
        if named == "date" or (named == "date-time" and leaf and leaf.elements == ("gco:DateTime",)):
            yield "format"
    elif kind in ("decimal", "real", "integer"):
        yield "x-at-least"
    elif kind == "text" and named in ("uri", "uri-reference", "email"):
        yield "format"


def _in_place(view: View, schema: Located, trail: set[tuple[str, str]]) -> Iterator[Located]:
    """A schema, and the rules in it that hold for the same value."""
    if schema.place in trail:
        raise schema.error("the reference leads back to itself.")
    if isinstance(schema.value, dict):
        yield schema
        for rule in schema.subschemas(IN_PLACE):
            yield from _in_place(view, view.follow(rule), trail | {schema.place})


def _named(rule: Located) -> Iterator[tuple[str, Located]]:
    for keyword in filter(rule.has, ("properties", "dependencies")):
        yield from rule.child(keyword).children().items()
    lists = [rule.child(keyword) for keyword in ("required", "x-ordered") if rule.has(keyword)]
    lists += (each for each in rule.subschemas(["dependencies"]) if isinstance(each.value, list))
    yield from ((name.value, name) for each in lists for name in each.items())
