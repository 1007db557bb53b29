"""Finds a text or a number that fits some facts."""

import math
import re
import sys
from fractions import Fraction

from metaloom._schema_diff.outcome import IMPOSSIBLE, UNDECIDED, Facts, Found, Outcome
from metaloom._schema_diff.patterns import find_text
from metaloom._schema_diff.rules import values_of

_LONGEST_TEXT = 1_000_000
_NUMBERS_TRIED = 200
_SAMPLES = {"date": "2024-01-31", "date-time": "2024-01-31T12:00:00Z", "email": "a@example.org", "uri": "urn:a"}


def find_string(facts: Facts) -> Outcome:
    least, most = facts.sizes("Length")
    if least > most:
        return IMPOSSIBLE
    if least > _LONGEST_TEXT:
        return UNDECIDED
    samples = [_SAMPLES[fact.value] for fact in facts.holding("format") if fact.value in _SAMPLES]
    plain = facts.choose([*samples, "a" * max(least, 1), "b" * least], exhaustive=False)
    if isinstance(plain, Found):
        return plain
    refused = [fact.value for fact in facts.failing("pattern")]
    if words := [word for fact in facts.failing("enum") for word in values_of(fact) if isinstance(word, str)]:
        refused.append(rf"\A(?:{'|'.join(map(re.escape, words))})\Z")
    outcome = find_text(tuple(fact.value for fact in facts.holding("pattern")), tuple(refused), least, most)
    return facts.choose([outcome.value], exhaustive=False) if isinstance(outcome, Found) else outcome


def find_number(facts: Facts, *, whole: bool) -> Outcome:
    low = max(_limits(facts, "minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum"), default=-math.inf)
    high = min(_limits(facts, "maximum", "exclusiveMaximum", "minimum", "exclusiveMinimum"), default=math.inf)
    steps = [fact.value for fact in facts.holding("multipleOf")]
    whole_steps = [step for step in steps if isinstance(step, int)]
    if low > high or (whole_steps and not whole):
        return IMPOSSIBLE
    if not whole:
        if low == high:
            return facts.choose([low] if low % 1 else [], exhaustive=True)
        if max(low, -high) > sys.float_info.max:
            return UNDECIDED
        units = [*steps, 0.5, 0.1, 0.03]
        near = [count * unit for unit in units for count in _counts(low, high, unit) if abs(count) < 2**53]
        ends = [end for end in (low, high) if abs(end) < 2**53]
        between = [low + (high - low) / parts for parts in (2, 3, 7)] if len(ends) == 2 else []
        return facts.choose((number for number in (*near, *ends, *between) if number % 1), exhaustive=False)
    step = math.lcm(*whole_steps)
    if any(isinstance(fact.value, int) and step % fact.value == 0 for fact in facts.failing("multipleOf")):
        return IMPOSSIBLE
    counts = _counts(low, high, step)
    return facts.choose((count * step for count in counts), exhaustive=len(counts) < _NUMBERS_TRIED)


def _limits(facts: Facts, bound: str, exclusive_bound: str, *opposites: str) -> list[float]:
    """The limits on one side. Whether a limit itself is allowed is left to trying it."""
    found = [*facts.holding(bound), *facts.holding(exclusive_bound)]
    return [fact.value for fact in (*found, *(fact for kind in opposites for fact in facts.failing(kind)))]


def _counts(low: float, high: float, step: float) -> list[int]:
    """The multiples of the step between the limits that lie nearest to zero, as counts of steps."""
    first = -math.inf if low == -math.inf else math.ceil(Fraction(low) / Fraction(step))
    last = math.inf if high == math.inf else math.floor(Fraction(high) / Fraction(step))
    middle = int(min(max(first, 0), last))
    around = range(int(max(first, middle - _NUMBERS_TRIED)), int(min(last, middle + _NUMBERS_TRIED)) + 1)
    return sorted(around, key=abs)
