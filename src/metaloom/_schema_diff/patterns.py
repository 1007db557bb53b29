"""Finds a text that matches some patterns and not others, by running them side by side as automata."""

from collections import deque
from functools import cache

from metaloom._schema_diff.automata import MAX_STATES, TooLargeError, alphabet, automaton
from metaloom._schema_diff.outcome import IMPOSSIBLE, UNDECIDED, Found, Outcome


@cache
def find_text(matched: tuple[str, ...], refused: tuple[str, ...], least: int, most: float) -> Outcome:
    """Impossible only if it is so for Python's validators and for JavaScript's. The caller must check what is found."""
    try:
        outcome = _shortest(matched, refused, least, most, ecma=False)
        if outcome is IMPOSSIBLE and _shortest(matched, refused, least, most, ecma=True) is not IMPOSSIBLE:
            return UNDECIDED
    except TooLargeError:
        return UNDECIDED
    return outcome


def _shortest(matched: tuple[str, ...], refused: tuple[str, ...], least: int, most: float, *, ecma: bool) -> Outcome:
    machines = [automaton(pattern, ecma) for pattern in (*matched, *refused)]
    wanted = [True] * len(matched) + [False] * len(refused)
    codes = alphabet(machines)
    queue = deque([("", tuple(machine.start for machine in machines))])
    seen = set()
    while queue:
        text, states = queue.popleft()
        if len(text) >= least and [m.accepts(state) for m, state in zip(machines, states, strict=True)] == wanted:
            return Found(text)
        for code in codes if len(text) < most else ():
            after = tuple(machine.step(state, code) for machine, state in zip(machines, states, strict=True))
            if (key := (after, min(len(text) + 1, least))) not in seen and all(after[: len(matched)]):
                seen.add(key)
                queue.append((text + chr(code), after))
        if len(seen) > MAX_STATES:
            raise TooLargeError
    return IMPOSSIBLE if all(machine.exact for machine in machines[len(matched) :]) else UNDECIDED
