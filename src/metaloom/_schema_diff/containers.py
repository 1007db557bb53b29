"""Finds a list or an object that fits some facts."""

from collections.abc import Iterator
from itertools import product
from typing import Any

from metaloom._schema_diff.evaluate import holds
from metaloom._schema_diff.outcome import IMPOSSIBLE, UNDECIDED, Facts, Find, Found, Outcome, first_found
from metaloom._schema_diff.rules import (
    ANYTHING,
    NOTHING,
    Rule,
    all_of,
    among,
    conjuncts,
    negation,
    of_sort,
    rule,
    sort_of,
    values_of,
    with_property,
)

_LARGEST = 10_000
_LARGEST_DISTINCT = 200


def find_container(sort: str, facts: Facts, find: Find) -> Outcome:
    build, least = (_find_array, "minItems") if sort == "array" else (_find_object, "minProperties")
    outcome = build(facts, find)
    sizes = [len(value) for enum in facts.failing("enum") for value in values_of(enum) if sort_of(value) == sort]
    if outcome is UNDECIDED and sizes:
        # What was built may be one of the excluded values. A larger one cannot be.
        larger = build(Facts(all_of(facts.rule, rule(least, max(sizes) + 1))), find)
        return larger if isinstance(larger, Found) else UNDECIDED
    return outcome


def _find_array(facts: Facts, find: Find) -> Outcome:
    """Each demand for an item is tried alone, which can prove it impossible, and then with those before it."""
    least, most = facts.sizes("Items")
    repeats, distinct = bool(facts.failing("uniqueItems")), bool(facts.holding("uniqueItems"))
    least = max(least, 2) if repeats else least
    spans = [fact.value for fact in (*facts.holding("items"), *facts.failing("items"))]
    # From this index on, all items are under the same rules.
    alike = max((edge for span in spans for edge in span if isinstance(edge, int)), default=0)

    def at(index: int) -> Rule:
        return all_of(*(f.parts[0] for f in facts.holding("items") if f.value[0] <= index < f.value[1]))

    most = min([most, *(index for index in range(alike + 1) if find(at(index)) is IMPOSSIBLE)])
    demands = [(fact.value, negation(fact.parts[0])) for fact in facts.failing("items")]
    places = [range(start, int(min(stop, most, alike + len(demands)))) for (start, stop), _ in demands]
    options = [
        [index for index in indexes if find(all_of(at(index), demand)) is not IMPOSSIBLE]
        for indexes, (_, demand) in zip(places, demands, strict=True)
    ]
    if least > most or not all(options):
        return IMPOSSIBLE
    if least > (_LARGEST_DISTINCT if distinct else _LARGEST):
        return UNDECIDED
    chosen: dict[int, Rule] = {}
    for indexes, (_, demand) in zip(options, demands, strict=True):
        together = {index: all_of(chosen.get(index, at(index)), demand) for index in indexes}
        index = next((index for index in indexes if isinstance(find(together[index]), Found)), indexes[0])
        chosen[index] = together[index]
    rules = [chosen.get(index, at(index)) for index in range(max(least, max(chosen, default=-1) + 1))]
    if repeats:
        rules[-2:] = [all_of(*rules[-2:])] * 2
    items: list[Any] = []
    for part in rules:
        if not isinstance(item := find(all_of(part, negation(among(items))) if distinct else part), Found):
            return UNDECIDED
        items.append(item.value)
    return facts.choose([items], exhaustive=False)


def _find_object(facts: Facts, find: Find) -> Outcome:
    least, most = facts.sizes("Properties")
    members = _Members(facts, find, most)
    if max(least, len(members.present)) > most or any(find(part) is IMPOSSIBLE for part in members.present.values()):
        return IMPOSSIBLE
    for demand in facts.failing("members"):
        return first_found(_with_demand_met(facts, demand, members, find))
    if least > _LARGEST_DISTINCT:
        return UNDECIDED
    while len(members.present) < least:
        if not isinstance(name := first_found(members.names(negation(among(members.present)), ANYTHING)), Found):
            return name
        members.present[name.value] = members.rule(name.value)
    values = {name: find(part) for name, part in members.present.items()}
    found = {name: outcome.value for name, outcome in values.items() if isinstance(outcome, Found)}
    return facts.choose([found], exhaustive=False)


def _with_demand_met(facts: Facts, demand: Rule, members: "_Members", find: Find) -> Iterator[Outcome]:
    """Try each name under which a member could break the rule that it must."""
    value = negation(demand.parts[1])
    rest = [fact for fact in conjuncts(facts.rule) if fact is not negation(demand)]
    for name in members.names(demand.parts[0], value):
        if not isinstance(name, Found):
            yield name
            continue
        outcome = _find_object(Facts(all_of(*rest, with_property(name.value, value))), find)
        if isinstance(outcome, Found):
            yield facts.choose([outcome.value], exhaustive=False)
        else:
            # A made-up name is one of many, so its failure proves nothing.
            yield outcome if name.value in members.known else UNDECIDED


class _Members:
    def __init__(self, facts: Facts, find: Find, most: float) -> None:
        self._find = find
        self._general = [fact.parts for fact in facts.holding("members")]
        needed = dict.fromkeys(fact.value for fact in (*facts.holding("required"), *facts.failing("property")))
        self.known = dict.fromkeys(needed, ANYTHING)
        for name, part in (
            *((fact.value, fact.parts[0]) for fact in facts.holding("property")),
            *((fact.value, negation(fact.parts[0])) for fact in facts.failing("property")),
            *((fact.value, NOTHING) for fact in facts.failing("required")),
        ):
            self.known[name] = all_of(self.known.get(name, ANYTHING), part)
        if len(needed) == most:
            self._general.append((negation(among(needed)), NOTHING))
        self.present = {name: self.rule(name) for name in needed}

    def rule(self, name: str) -> Rule:
        return all_of(self.known.get(name, ANYTHING), *(part for names, part in self._general if holds(names, name)))

    def names(self, allowed: Rule, demand: Rule) -> Iterator[Outcome]:
        """The allowed names under which a value can meet the demand."""
        for name in self.known:
            if holds(allowed, name) is not False:
                value = self._find(all_of(self.rule(name), demand))
                yield Found(name) if isinstance(value, Found) else value
        # Any other name is under some of the general rules and outside the rest.
        groups = [(all_of(of_sort("string"), allowed, negation(among(self.known))), demand)]
        for covered, part in self._general:
            sides = ((covered, part), (negation(covered), ANYTHING))
            split = [(all_of(group[0], side[0]), all_of(group[1], side[1])) for group, side in product(groups, sides)]
            groups = [group for group in split if IMPOSSIBLE not in map(self._find, reversed(group))]
        for group in groups:
            fresh, value = map(self._find, group)
            yield fresh if isinstance(value, Found) or fresh is IMPOSSIBLE else value
