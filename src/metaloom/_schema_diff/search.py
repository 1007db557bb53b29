"""Finds a value that passes a rule, or proves that there is none.

A change is breaking when a value passes the old schema and fails the new, and compatible when that is impossible.
"""

from collections.abc import Iterator
from functools import cache

from metaloom._schema_diff.containers import find_container
from metaloom._schema_diff.evaluate import passes
from metaloom._schema_diff.outcome import IMPOSSIBLE, UNDECIDED, Facts, Found, Outcome, first_found
from metaloom._schema_diff.rules import (
    ANYTHING,
    NOTHING,
    SORTS,
    SUBJECTS,
    Rule,
    all_of,
    any_of,
    conjuncts,
    meaning,
    negation,
    sort_of,
    values_of,
)
from metaloom._schema_diff.scalars import find_number, find_string

# The search is exponential at worst. Steps are counted, not seconds, so that every machine gives the same verdict.
_MAX_STEPS = 100_000


class _GaveUpError(Exception):
    pass


class Search:
    def __init__(self) -> None:
        self._known: dict[Rule, Outcome] = {}
        self._open: dict[Rule, bool] = {}  # The searches under way, and whether an inner one has met each again.
        self._steps = 0

    def find(self, rule: Rule) -> Outcome:
        self._steps, settled = 0, len(self._known)
        try:
            return self._find(rule)
        except (_GaveUpError, RecursionError):
            self._open.clear()
            self._forget_failures(settled)
            return UNDECIDED

    def _find(self, rule: Rule) -> Outcome:
        self._step()
        if rule in self._known:
            return self._known[rule]
        if rule in self._open:
            # The smallest value that passes a rule holds no other that does, so recursion need not be followed.
            self._open[rule] = True
            return IMPOSSIBLE
        self._open[rule], settled = False, len(self._known)
        outcome = first_found(self._branch(sort, _for_sort(rule, sort, True)) for sort in SORTS)
        if self._open.pop(rule) and outcome is not IMPOSSIBLE:
            self._forget_failures(settled)
        self._known[rule] = outcome
        return outcome

    def _step(self) -> None:
        self._steps += 1
        if self._steps > _MAX_STEPS:
            raise _GaveUpError

    def _forget_failures(self, settled: int) -> None:
        """Drop what may rest on taking an open search for impossible."""
        for rule, outcome in list(self._known.items())[settled:]:
            if not isinstance(outcome, Found):
                del self._known[rule]

    def _branch(self, sort: str, formula: Rule) -> Outcome:
        if (formula := _simplified(formula)) is NOTHING:
            return IMPOSSIBLE
        self._step()
        choices = [part for part in conjuncts(formula) if part.kind == "any"]
        outcome = self._build(sort, Facts(all_of(*(part for part in conjuncts(formula) if part.kind != "any"))))
        if isinstance(outcome, Found):
            choices = [choice for choice in choices if not passes(choice, outcome.value)]
        if outcome is IMPOSSIBLE or not choices:
            return outcome
        choice = min(choices, key=lambda each: len(each.parts))
        rest = [part for part in conjuncts(formula) if part is not choice]
        return first_found(self._branch(sort, all_of(*rest, option)) for option in choice.parts)

    def _build(self, sort: str, facts: Facts) -> Outcome:
        if enum := min(facts.holding("enum"), key=lambda each: len(each.value), default=None):
            return facts.choose((value for value in values_of(enum) if sort_of(value) == sort), exhaustive=True)
        match sort:
            case "null" | "boolean":
                return facts.choose([None] if sort == "null" else [True, False], exhaustive=True)
            case "string":
                return find_string(facts)
            case "array" | "object":
                return find_container(sort, facts, self._find)
        return find_number(facts, whole=sort == "integer")


@cache
def _for_sort(rule: Rule, sort: str, wanted: bool) -> Rule:
    """What it takes for a value of one sort to pass the rule, or to fail it, with `not` on simple rules only."""
    if rule.kind in ("all", "any"):
        join = all_of if (rule.kind == "all") == wanted else any_of
        return join(*(_for_sort(part, sort, wanted) for part in rule.parts))
    if rule.kind == "not":
        return _for_sort(rule.parts[0], sort, not wanted)
    if meaning(rule) is not rule:
        return _for_sort(meaning(rule), sort, wanted)
    if rule.kind == "type":
        rule = ANYTHING if sort in rule.value else NOTHING
    elif rule.kind == "enum" and sort not in map(sort_of, values_of(rule)):
        rule = NOTHING
    elif sort not in SUBJECTS.get(rule.kind, SORTS) or rule.parts[-1:] == (ANYTHING,):
        rule = ANYTHING
    return rule if wanted else negation(rule)


def _simplified(formula: Rule) -> Rule:
    """Strike out the options that the simple facts settle, until no more are."""
    while True:
        facts = {part for part in conjuncts(formula) if part.kind != "any"}
        simpler = all_of(*facts, *_given(facts, [part for part in conjuncts(formula) if part.kind == "any"]))
        if simpler is formula:
            return formula
        formula = simpler


def _given(facts: set[Rule], formulas: list[Rule]) -> Iterator[Rule]:
    @cache
    def reduced(formula: Rule) -> Rule:
        if formula.kind in ("all", "any"):
            return (all_of if formula.kind == "all" else any_of)(*map(reduced, formula.parts))
        return ANYTHING if formula in facts else NOTHING if negation(formula) in facts else formula

    return map(reduced, formulas)
