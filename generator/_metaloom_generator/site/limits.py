"""Puts the keywords that limit a value into words."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from _metaloom_generator.site.clauses import Clause, Scope

_AS_CODE = {"pattern": "Matches", "format": "Format"}
_BOUNDS = {
    "minimum": "At least {}",
    "maximum": "At most {}",
    "exclusiveMinimum": "More than {}",
    "exclusiveMaximum": "Less than {}",
    "multipleOf": "A multiple of {}",
    "minLength": "At least {} character{s}",
    "maxLength": "At most {} character{s}",
    "minItems": "At least {} item{s}",
    "maxItems": "At most {} item{s}",
    "minProperties": "At least {} key{s}",
    "maxProperties": "At most {} key{s}",
}
_WHEN = {Scope.ALWAYS: "", Scope.IN_ONE_ITEM: "in at least one item", Scope.SOMETIMES: "in some cases"}
_FIRM = (_WHEN[Scope.ALWAYS], _WHEN[Scope.IN_ONE_ITEM])


@dataclass(frozen=True, slots=True)
class Limit:
    words: str
    values: tuple[str, ...] = ()
    requirement: str | None = None
    when: str = ""


def limits(clauses: Iterable[Clause], subject: str = "") -> list[Limit]:
    """`subject` stands before the words, where the clauses are about something other than the value itself."""
    # The branches of a standard's own `anyOf` make sense only together, and its descriptions say what they mean.
    told = [clause for clause in clauses if clause.requirement or clause.binding]
    # A profile's list of values takes the place of the standard's longer one.
    choices = [found for clause in told if clause.binding and (found := _choices(clause.schema)) is not None]
    allowed = tuple(value for value in choices[-1] if all(value in each for each in choices)) if choices else ()
    found_limits = []
    for clause in told:
        when = ", ".join(filter(None, ["recommended" if clause.advisory else "", _WHEN[clause.scope]]))
        phrases = list(_other_phrases(clause.schema))
        if (values := _choices(clause.schema)) is not None and (not clause.binding or values == choices[-1]):
            phrases.insert(0, _choice_phrase(allowed if clause.binding else values))
        for words, values in phrases:
            words = f"{subject} {words[0].lower()}{words[1:]}" if subject else words
            found_limits.append(Limit(words, values, clause.requirement, when))
    # What a requirement demands outright, it need not demand again for some cases.
    firmer = {replace(limit, when=_WHEN[Scope.SOMETIMES]) for limit in found_limits if limit.when in _FIRM}
    return [limit for limit in dict.fromkeys(found_limits) if limit not in firmer]


def _choices(schema: dict[str, Any]) -> tuple[str, ...] | None:
    values = [schema["const"]] if "const" in schema else schema.get("enum")
    return None if values is None else tuple(map(_spelt, values))


def _choice_phrase(values: tuple[str, ...]) -> tuple[str, tuple[str, ...]]:
    return ("Not allowed", "Exactly", "One of")[min(len(values), 2)], values


def _other_phrases(schema: dict[str, Any]) -> Iterator[tuple[str, tuple[str, ...]]]:
    for keyword, value in schema.items():
        if (keyword, value) == ("pattern", r"\S"):
            yield "Not blank", ()
        elif keyword in _AS_CODE:
            yield _AS_CODE[keyword], (value,)
        elif keyword in _BOUNDS:
            yield _BOUNDS[keyword].format(value, s="" if value == 1 else "s"), ()
        elif keyword == "uniqueItems" and value:
            yield "No item twice", ()
        elif keyword == "not" and isinstance(value, dict) and (refused := _choices(value)):
            yield "Not", refused


def _spelt(value: Any) -> str:
    return value if isinstance(value, str) and value else json.dumps(value, ensure_ascii=False)
