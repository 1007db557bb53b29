"""What a search for a value comes to."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from metaloom._schema_diff.evaluate import holds, passes
from metaloom._schema_diff.rules import Rule, conjuncts


@dataclass(frozen=True, slots=True)
class Found:
    value: Any


class NotFound(Enum):
    IMPOSSIBLE = auto()  # Proved: no value passes, whatever formats and unknown keywords mean.
    UNDECIDED = auto()


IMPOSSIBLE, UNDECIDED = NotFound.IMPOSSIBLE, NotFound.UNDECIDED
Outcome = Found | NotFound
Find = Callable[[Rule], Outcome]


def first_found(outcomes: Iterable[Outcome]) -> Outcome:
    """The outcome of trying alternatives: impossible only when each of them is."""
    result = IMPOSSIBLE
    for outcome in outcomes:
        if isinstance(outcome, Found):
            return outcome
        if outcome is UNDECIDED:
            result = UNDECIDED
    return result


class Facts:
    """Simple rules about one sort of value, each of which must hold or must fail."""

    def __init__(self, rule: Rule) -> None:
        self.rule = rule
        self._facts = list(conjuncts(rule))

    def holding(self, kind: str) -> list[Rule]:
        return [fact for fact in self._facts if fact.kind == kind]

    def failing(self, kind: str) -> list[Rule]:
        return [fact.parts[0] for fact in self._facts if fact.kind == "not" and fact.parts[0].kind == kind]

    def sizes(self, noun: str) -> tuple[int, float]:
        """The least and the most that the rules min<noun> and max<noun> leave."""
        least = [f.value for f in self.holding(f"min{noun}")] + [f.value + 1 for f in self.failing(f"max{noun}")]
        most = [f.value for f in self.holding(f"max{noun}")] + [f.value - 1 for f in self.failing(f"min{noun}")]
        return int(max(least, default=0)), min(most, default=float("inf"))

    def choose(self, candidates: Iterable[Any], *, exhaustive: bool) -> Outcome:
        """The first candidate that fits. `exhaustive` promises that no other value could."""
        outcome = first_found(map(self._try, candidates))
        return UNDECIDED if outcome is IMPOSSIBLE and not exhaustive else outcome

    def _try(self, value: Any) -> Outcome:
        if passes(self.rule, value):
            return Found(value)
        return IMPOSSIBLE if holds(self.rule, value) is False else UNDECIDED
