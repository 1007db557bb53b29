"""A schema as a formula over simple rules. Equal formulas are one object, however their schemas were spelt."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations, count
from typing import Any

# Every JSON value is of exactly one sort. JSON Schema's "number" is an integer or a fraction.
SORTS = ("string", "integer", "fraction", "boolean", "null", "array", "object")
NUMBERS = ("integer", "fraction")
# The rules that speak of some sorts only. Values of any other sort pass them.
SUBJECTS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("minLength", "maxLength", "pattern", "format"), ("string",)),
    **dict.fromkeys(("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"), NUMBERS),
    **dict.fromkeys(("minItems", "maxItems", "uniqueItems", "items"), ("array",)),
    **dict.fromkeys(("minProperties", "maxProperties", "required", "property", "members"), ("object",)),
}


@dataclass(frozen=True, eq=False, slots=True)
class Rule:
    """Most kinds are a keyword of JSON Schema with its value. The others:

    all, any, not   of the parts
    implies         the second part holds wherever the first does; the value says when, in words
    named           the part, under the name of the keyword that it came from
    link            the value is a `Link`: a reference back to a schema that encloses this one
    type, enum      the value is a set of sorts, or of `spelling`s
    items           the part holds for the items from value[0] up to value[1]
    property        the part holds for the property that the value names, if it is present
    members         the second part holds for each property whose name passes the first
    ignored         something that validators pass over, though other tools may not; value[0] describes it
    opaque          something whose effect is unknown; value[0] describes it
    """

    kind: str
    value: Any
    parts: tuple[Rule, ...]
    serial: int = field(default_factory=count().__next__)


@dataclass(eq=False)
class Link:
    target: Rule


@cache
def _interned(kind: str, value: Any, parts: tuple[Rule, ...]) -> Rule:
    return Rule(kind, value, parts)


def rule(kind: str, value: Any = None, *parts: Rule) -> Rule:
    return _interned(kind, value, parts)


ANYTHING = rule("all")
NOTHING = rule("any")


def all_of(*parts: Rule) -> Rule:
    return _joined("all", parts, NOTHING)


def any_of(*parts: Rule) -> Rule:
    return _joined("any", parts, ANYTHING)


def _joined(kind: str, parts: Iterable[Rule], decisive: Rule) -> Rule:
    flat = {each for part in parts for each in (part.parts if part.kind == kind else (part,))}
    if decisive in flat or any(each.kind == "not" and each.parts[0] in flat for each in flat):
        return decisive
    return flat.pop() if len(flat) == 1 else rule(kind, None, *sorted(flat, key=lambda each: each.serial))


def negation(part: Rule) -> Rule:
    if part in (ANYTHING, NOTHING):
        return NOTHING if part is ANYTHING else ANYTHING
    return part.parts[0] if part.kind == "not" else rule("not", None, part)


def of_sort(*sorts: str) -> Rule:
    return rule("type", frozenset(sorts))


def among(values: Iterable[Any]) -> Rule:
    spellings = frozenset(map(spelling, values))
    return rule("enum", spellings) if spellings else NOTHING


def with_property(name: str, part: Rule) -> Rule:
    return all_of(of_sort("object"), rule("required", name), rule("property", name, part))


def with_member(names: Rule, part: Rule) -> Rule:
    return all_of(of_sort("object"), negation(rule("members", None, names, negation(part))))


def with_item(span: tuple[int, float], part: Rule) -> Rule:
    return all_of(of_sort("array"), negation(rule("items", span, negation(part))))


def meaning(wrapper: Rule) -> Rule:
    """What a `link`, `named` or `implies` stands for. Any other rule stands for itself."""
    if wrapper.kind == "link":
        link: Link = wrapper.value
        return link.target
    if wrapper.kind == "implies":
        return any_of(negation(wrapper.parts[0]), wrapper.parts[1])
    return wrapper.parts[0] if wrapper.kind == "named" else wrapper


def conjuncts(whole: Rule) -> Iterator[Rule]:
    """The rules that must all hold."""
    if whole.kind in ("all", "link"):
        for part in whole.parts if whole.kind == "all" else (meaning(whole),):
            yield from conjuncts(part)
    else:
        yield whole


def mentioned(*wholes: Rule) -> list[Rule]:
    """Every rule that has a say about the value itself, and not only about what is inside it."""
    found = list(dict.fromkeys(wholes))
    seen = set(found)
    for each in found:
        inner = each.parts if each.kind in ("all", "any", "not", "implies") else (meaning(each),)
        found += [part for part in dict.fromkeys(inner) if part not in seen]
        seen.update(inner)
    return found


def plainly_apart(one: Rule, other: Rule, *, by_property: bool = True) -> bool:
    """Whether no value passes both, going only by their types and values, or by those of a property that both need."""
    both = [*conjuncts(one), *conjuncts(other)]
    for kind in ("type", "enum"):
        if (sets := [each.value for each in both if each.kind == kind]) and not frozenset.intersection(*sets):
            return True
    return (
        by_property
        and of_sort("object") in both
        and any(
            plainly_apart(first.parts[0], second.parts[0], by_property=False)
            for first, second in combinations([each for each in both if each.kind == "property"], 2)
            if first.value == second.value and rule("required", first.value) in both
        )
    )


@cache
def values_of(enum: Rule) -> tuple[Any, ...]:
    return tuple(json.loads(text) for text in sorted(enum.value))


def spelling(value: Any) -> str:
    """One text for all values that JSON Schema holds equal: 1 is 1.0, but it is not true."""
    return json.dumps(_normal(value), sort_keys=True)


def _normal(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _normal(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_normal(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def sort_of(value: Any) -> str:
    if isinstance(value, float):
        return "integer" if value.is_integer() else "fraction"
    return {str: "string", int: "integer", bool: "boolean", list: "array", dict: "object"}.get(type(value), "null")
