"""A regular expression as an automaton."""

import re
import sys
import warnings
from bisect import bisect_right
from contextlib import suppress
from functools import cache, reduce
from re import _parser  # type: ignore[attr-defined]
from typing import Any

MAX_STATES = 20_000
_END = sys.maxunicode + 1
_ECMA_SPACE = "\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff"
# Each class as Python reads it, and as ECMA-262 does.
_CLASSES = {
    "DIGIT": (r"\d", "[0-9]"),
    "WORD": (r"\w", "[0-9A-Za-z_]"),
    "SPACE": (r"\s", f"[{_ECMA_SPACE}]"),
    "LINEBREAK": ("\n", "[\n\r\u2028\u2029]"),
}
# What may follow once an anchor is passed: Python's $ lets one newline through.
_FREE, _NEWLINE_AT_MOST, _ENDED = range(3)

# A set of characters: the code points at which being in the set starts or stops.
_Characters = tuple[int, ...]
_Threads = frozenset[tuple[int, int]]
_EVERY: _Characters = (0,)


class TooLargeError(Exception):
    pass


def matches(pattern: str, text: str) -> bool:
    """As `re.search` has it, but without its backtracking, which made-up texts such as "aaaa" make endless."""
    with suppress(TooLargeError):
        machine = automaton(pattern, False)
        accepted = machine.accepts(reduce(machine.step, map(ord, text), machine.start))
        if machine.exact or not accepted:
            return accepted
    return re.search(pattern, text) is not None


@cache
def automaton(pattern: str, ecma: bool) -> "Automaton":
    return Automaton(pattern, ecma)


def alphabet(machines: "list[Automaton]") -> list[int]:
    """One character for each group that the patterns cannot tell apart, a readable one where there is a choice."""
    sets = {characters for machine in machines for characters in machine.sets}
    groups: dict[tuple[bool, ...], int] = {}
    for code in (*b"abc01A-", *range(32, 127), 0, 10, 11, *sorted({edge for each in sets for edge in each} - {_END})):
        groups.setdefault((code == 10, *(_has(each, code) for each in sets)), code)
    return list(groups.values())


def _has(characters: _Characters, code: int) -> bool:
    return bisect_right(characters, code) % 2 == 1


def _complement(characters: _Characters) -> _Characters:
    return characters[1:] if characters[:1] == _EVERY else (0, *characters)


def _union(sets: list[_Characters]) -> _Characters:
    edges: list[int] = []
    for edge in sorted({edge for each in sets for edge in each}):
        if any(_has(each, edge) for each in sets) != len(edges) % 2:
            edges.append(edge)
    return tuple(edges)


@cache
def _every_character() -> str:
    return "".join(map(chr, range(_END)))


@cache
def _class(name: str, ecma: bool) -> _Characters:
    runs = re.finditer(_CLASSES[name.rpartition("_")[2]][ecma] + "+", _every_character())
    characters = tuple(edge for run in runs for edge in run.span())
    return _complement(characters) if "NOT_" in name else characters


class Automaton:
    """Accepts the texts in which the pattern is found. Unless `exact`, it accepts others too."""

    def __init__(self, pattern: str, ecma: bool) -> None:
        self._ecma = ecma
        self._moves: list[list[tuple[_Characters | str, int]]] = []
        self._steps: dict[tuple[_Threads, int], _Threads] = {}
        self.exact = True
        with warnings.catch_warnings(action="ignore"):
            parsed = _parser.parse(pattern)
        self._final = self._anything(self._state())
        flagged = parsed.state.flags != re.UNICODE
        first = self._anything(self._unknown(self._final) if flagged else self._sequence(parsed, self._final))
        self.start = self._closure({(first, _FREE)}, at_start=True)
        self.sets = {label for moves in self._moves for label, _ in moves if isinstance(label, tuple)}

    def accepts(self, threads: _Threads) -> bool:
        return any(state == self._final for state, _ in threads)

    def step(self, threads: _Threads, code: int) -> _Threads:
        if (threads, code) not in self._steps:
            moved = {
                (target, _FREE if tail == _FREE else _ENDED)
                for state, tail in threads
                if tail == _FREE or (tail == _NEWLINE_AT_MOST and code == 10)
                for label, target in self._moves[state]
                if isinstance(label, tuple) and _has(label, code)
            }
            self._steps[threads, code] = self._closure(moved, at_start=False)
        return self._steps[threads, code]

    def _closure(self, threads: set[tuple[int, int]], *, at_start: bool) -> _Threads:
        waiting = list(threads)
        for state, tail in waiting:
            for label, target in self._moves[state]:
                if isinstance(label, tuple) or (label.startswith("AT_BEGINNING") and not at_start):
                    continue
                ending = {"AT_END": _ENDED if self._ecma else _NEWLINE_AT_MOST, "AT_END_STRING": _ENDED}
                if (thread := (target, max(tail, ending.get(label, _FREE)))) not in threads:
                    threads.add(thread)
                    waiting.append(thread)
        return frozenset(threads)

    def _state(self, *moves: tuple[_Characters | str, int]) -> int:
        if len(self._moves) > MAX_STATES:
            raise TooLargeError
        self._moves.append(list(moves))
        return len(self._moves) - 1

    def _anything(self, after: int) -> int:
        return self._state((_EVERY, len(self._moves)), ("", after))

    def _unknown(self, after: int) -> int:
        self.exact = False
        return self._anything(after)

    def _sequence(self, items: Any, after: int) -> int:
        for operation, argument in reversed(items):
            after = self._item(operation.name, argument, after)
        return after

    def _item(self, operation: str, argument: Any, after: int) -> int:
        match operation:
            case "LITERAL" | "NOT_LITERAL" | "ANY" | "IN":
                return self._state((self._characters(operation, argument), after))
            case "BRANCH":
                return self._state(*(("", self._sequence(branch, after)) for branch in argument[1]))
            case "SUBPATTERN" if not argument[1] and not argument[2]:
                return self._sequence(argument[3], after)
            case "MAX_REPEAT" | "MIN_REPEAT":
                return self._repeat(*argument, after=after)
            case "AT" if "BOUNDARY" not in argument.name:
                return self._state((argument.name, after))
            case "AT" | "ASSERT" | "ASSERT_NOT":
                self.exact = False
                return after
        return self._unknown(after)

    def _repeat(self, least: int, most: int, body: Any, *, after: int) -> int:
        state = self._state(("", after))
        if most == _parser.MAXREPEAT:
            self._moves[state].append(("", self._sequence(body, state)))
        else:
            for _ in range(most - least):
                state = self._state(("", after), ("", self._sequence(body, state)))
        for _ in range(least):
            state = self._state(("", self._sequence(body, state)))
        return state

    def _characters(self, operation: str, argument: Any) -> _Characters:
        match operation:
            case "LITERAL":
                return (argument, argument + 1)
            case "NOT_LITERAL":
                return _complement((argument, argument + 1))
            case "RANGE":
                return (argument[0], argument[1] + 1)
            case "CATEGORY":
                return _class(argument.name, self._ecma)
            case "ANY":
                return _class("NOT_LINEBREAK", self._ecma)
        listed = _union([self._characters(kind.name, value) for kind, value in argument if kind.name != "NEGATE"])
        return _complement(listed) if argument[0][0].name == "NEGATE" else listed
