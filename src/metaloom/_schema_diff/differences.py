"""Walks one schema and finds each of its rules that the other schema does not already imply."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any

from metaloom._schema_diff.evaluate import holds, passes
from metaloom._schema_diff.outcome import IMPOSSIBLE, Found, Outcome
from metaloom._schema_diff.rules import (
    NOTHING,
    SORTS,
    Rule,
    all_of,
    among,
    any_of,
    conjuncts,
    mentioned,
    negation,
    of_sort,
    rule,
    values_of,
    with_item,
    with_member,
    with_property,
)
from metaloom._schema_diff.search import Search


class Each(Enum):
    """A step that stands for many."""

    ITEM = "items"
    MEMBER = "properties"


Steps = tuple[str | int | Each, ...]


@dataclass(frozen=True)
class Place:
    steps: Steps
    other: tuple[Rule, ...]  # What the other schema says here, on whatever condition. It only guides the wording.
    document: Callable[[Rule], Rule]  # The documents of the other schema that have such a value here.
    condition: str = ""

    def others(self, kind: str) -> list[Rule]:
        return [each for each in mentioned(*self.other) if each.kind == kind]

    def inside(self, step: str | int | Each, other: list[Rule], holder: Callable[[Rule], Rule]) -> Place:
        return Place((*self.steps, step), tuple(other), lambda value: self.document(holder(value)), self.condition)

    def given(self, premise: Rule, condition: str) -> Place:
        return replace(self, document=lambda value: self.document(all_of(premise, value)), condition=condition)


@dataclass
class Difference:
    """A rule that some document of the other schema fails, or may fail."""

    place: Place
    rule: Rule
    outcome: Outcome
    lost: list[Any] = field(default_factory=list)  # For a type or an enum: the sorts or the value that it shuts out.
    also_at: list[Steps] = field(default_factory=list)

    def offender(self) -> Found | None:
        """The value at this place of the example that fails the rule."""
        values = [self.outcome.value] if isinstance(self.outcome, Found) else []
        for step in self.place.steps:
            members = (pair for value in values for pair in _members(value))
            values = [value for key, value in members if isinstance(step, Each) or step == key]
        return next((Found(value) for value in values if not passes(self.rule, value)), None)


def _members(value: Any) -> list[tuple[str | int, Any]]:
    return list(value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ())


def differences(schema: Rule, other: Rule, search: Search) -> list[Difference]:
    return _Walk(search).run(schema, Place((), (other,), lambda value: all_of(other, value)))


class _Walk:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._queue: deque[tuple[Rule, Place]] = deque()

    def run(self, schema: Rule, top: Place) -> list[Difference]:
        """Breadth first, so that a shared definition is described once, at its shortest path."""
        found: list[Difference] = []
        first_seen: dict[tuple[frozenset[Rule], frozenset[Rule], str], Steps] = {}
        repeats: list[tuple[Steps, Steps]] = []
        self._queue.append((schema, top))
        while self._queue:
            whole, place = self._queue.popleft()
            if self._failing(place, negation(whole)) is IMPOSSIBLE:
                continue
            others = frozenset(part for each in place.other for part in conjuncts(each))
            key = (frozenset(conjuncts(whole)), others, place.condition)
            if key in first_seen and _is_container(whole):
                repeats.append((first_seen[key], place.steps))
                continue
            first_seen[key] = place.steps
            found += (each for part in conjuncts(whole) for each in self._compare(part, place))
        for first, again in repeats:
            for each in found:
                if first != again and each.place.steps[: len(first)] == first:
                    each.also_at.append(again + each.place.steps[len(first) :])
        return found

    def _failing(self, place: Place, value: Rule) -> Outcome:
        return self._search.find(place.document(value))

    def _compare(self, part: Rule, place: Place) -> Iterator[Difference]:
        if (outcome := self._failing(place, negation(part))) is IMPOSSIBLE:
            return
        match part.kind:
            case "property":
                self._property(part.value, part.parts[0], place)
            case "members":
                self._members(*part.parts, place=place)
            case "items":
                self._items(*part.value, value=part.parts[0], place=place)
            case "implies":
                self._queue.append((part.parts[1], place.given(part.parts[0], part.value)))
            case "any" if len(changed := set(part.parts).difference(mentioned(*place.other))) == 1 and place.other:
                rest = any_of(*(form for form in part.parts if form not in changed))
                self._queue.append((changed.pop(), place.given(negation(rest), "Unless another allowed form fits")))
            case "type":
                lost = [s for s in SORTS if s not in part.value and self._failing(place, of_sort(s)) is not IMPOSSIBLE]
                yield Difference(place, part, outcome, lost)
            case "enum":
                yield from self._enum(part, place)
            case _:
                yield Difference(place, part, outcome)

    def _property(self, name: str, value: Rule, place: Place) -> None:
        other = [each.parts[0] for each in place.others("property") if each.value == name]
        other += [each.parts[1] for each in place.others("members") if holds(each.parts[0], name)]
        self._queue.append((value, place.inside(name, other, lambda v: with_property(name, v))))

    def _items(self, start: int, stop: float, *, value: Rule, place: Place) -> None:
        other = [each.parts[0] for each in place.others("items") if each.value[0] < stop and start < each.value[1]]
        step = start if stop == start + 1 else Each.ITEM
        self._queue.append((value, place.inside(step, other, lambda v: with_item((start, stop), v))))

    def _members(self, names: Rule, value: Rule, *, place: Place) -> None:
        listed = [each.value for each in place.others("property")]
        if value is NOTHING:
            naming = mentioned(*(each.parts[0] for each in place.others("members")))
            listed += [n for each in naming if each.kind == "enum" for n in values_of(each) if isinstance(n, str)]
        covered = [name for name in dict.fromkeys(listed) if holds(names, name)]
        for name in covered:
            self._property(name, value, place)
        rest = all_of(names, negation(among(covered)))
        other = [each.parts[1] for each in place.others("members")]
        self._queue.append((value, place.inside(Each.MEMBER, other, lambda v: with_member(rest, v))))

    def _enum(self, enum: Rule, place: Place) -> Iterator[Difference]:
        listed = rule("enum", frozenset(text for each in place.others("enum") for text in each.value) - enum.value)
        if (outcome := self._failing(place, negation(any_of(enum, listed)))) is not IMPOSSIBLE:
            yield Difference(place, enum, outcome)
        for value in values_of(listed):
            if (outcome := self._failing(place, among([value]))) is not IMPOSSIBLE:
                yield Difference(place, enum, outcome, [value])


def _is_container(whole: Rule) -> bool:
    """Two scalars with the same rules are alike by chance; two such objects or lists are a shared definition."""
    return any(each.kind in ("property", "members", "items") for each in mentioned(whole))
