"""Times rivals in one run, taking turns so that a busy machine slows them alike."""

import itertools
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

_SERIAL = itertools.count(1)
_ROUNDS = 21
_SECONDS_PER_ROUND = 0.1


@dataclass(frozen=True)
class Contender:
    """`prepare` makes a different input from each serial number, off the clock; `work` is timed on it."""

    prepare: Callable[[int], Any]
    work: Callable[[Any], object]


@dataclass(frozen=True)
class Row:
    """One line of the results. Times are in milliseconds; `target` is the speed-up aimed at."""

    work: str
    target: float
    ours: float
    peer: float
    floor: float | None = None


def race(work: str, target: float, ours: Contender, peer: Contender, floor: Contender | None = None) -> Row:
    """Each contender's mean time for one call, in the round with the median ratio. Times drift, but together."""
    contenders = [ours, peer] + ([floor] if floor else [])
    for contender in contenders:
        _mean_seconds(contender, 1)  # Imports and caches are paid for here; the whole-process rows measure them.
    calls = [max(1, round(_SECONDS_PER_ROUND / _mean_seconds(contender, 2))) for contender in contenders]
    rounds = [[_mean_seconds(*pair) for pair in zip(contenders, calls, strict=True)] for _ in range(_ROUNDS)]
    rounds.sort(key=lambda times: times[1] / times[0])
    return Row(work, target, *(seconds * 1000 for seconds in rounds[_ROUNDS // 2]))


def _mean_seconds(contender: Contender, calls: int) -> float:
    inputs = [contender.prepare(next(_SERIAL)) for _ in range(calls)]
    start = time.perf_counter()
    for given in inputs:
        contender.work(given)
    return (time.perf_counter() - start) / calls
