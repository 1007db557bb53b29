"""Python values that JSON has no place for."""

import math
from collections.abc import Mapping
from enum import Enum
from typing import Any

from metaloom._base.errors import InputError
from metaloom._base.limits import MAX_DEPTH, TOO_DEEP
from metaloom._base.problems import Problem, pointer, quote

_SEQUENCES = (list, tuple)
_CONTAINERS = (dict, *_SEQUENCES, Mapping)  # Mapping is slow to test for, so it comes last.


def plain_copy(value: Any, problems: list[Problem], steps: tuple[str | int, ...] = ()) -> Any:
    """A copy made of dicts, lists and JSON scalars. Anything else is reported in `problems` and becomes None."""
    if type(value) is str and value.isascii():
        return value
    if type(value) not in (dict, list):
        value = _exact(value)
    if isinstance(value, _CONTAINERS):
        if len(steps) >= MAX_DEPTH:
            raise InputError(TOO_DEEP)
        if isinstance(value, _SEQUENCES):
            return [plain_copy(item, problems, (*steps, index)) for index, item in enumerate(value)]
        copy = {}
        for key, item in value.items():
            if type(key) is str and key.isascii():
                copy[key] = plain_copy(item, problems, (*steps, key))
            elif isinstance(key, str) and not json_fault(key):
                copy[_exact(key)] = plain_copy(item, problems, (*steps, key))
            else:
                problems.append(Problem("error", "json", pointer((*steps, key)), "This key is not valid text."))
        return copy
    if fault := json_fault(value):
        problems.append(Problem("error", "json", pointer(steps), fault))
        return None
    return value


def _exact(value: Any) -> Any:
    """An enum's value, and the plain form of a subclass such as lxml's strings or NumPy's floats."""
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, float):
        return float.__float__(value)
    return int.__int__(value) if isinstance(value, int) and not isinstance(value, bool) else value


def json_fault(value: object) -> str | None:
    if isinstance(value, str):
        try:
            value.encode()
        except UnicodeEncodeError:
            return "The text holds half of a surrogate pair, which is not a character."
    elif isinstance(value, float):
        if not math.isfinite(value):
            return f"{quote(value)} is not a finite number."
    elif isinstance(value, int):
        if value.bit_length() > 1024:
            return "The number is too large."
    elif value is not None:
        hint = " Write it as text, with isoformat()." if hasattr(value, "isoformat") else ""
        return f"A Python {type(value).__name__} is not a JSON value.{hint}"
    return None
