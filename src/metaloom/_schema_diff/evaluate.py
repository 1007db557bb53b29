"""Whether one value passes a rule."""

import operator
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any

from metaloom._schema_diff.automata import matches
from metaloom._schema_diff.rules import SUBJECTS, Rule, meaning, negation, sort_of, spelling


def _is_multiple(value: float, step: float) -> bool:
    """A fractional step divides in floating point, as validators do."""
    try:
        return (value / step).is_integer() if isinstance(step, float) else value % step == 0
    except OverflowError:
        return Fraction(value) % Fraction(step) == 0


_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    "type": lambda value, sorts: sort_of(value) in sorts,
    "enum": lambda value, spellings: spelling(value) in spellings,
    "minimum": operator.ge,
    "maximum": operator.le,
    "exclusiveMinimum": operator.gt,
    "exclusiveMaximum": operator.lt,
    "multipleOf": _is_multiple,
    "pattern": lambda value, pattern: matches(pattern, value),
    "required": operator.contains,
    "uniqueItems": lambda value, _: len(set(map(spelling, value))) == len(value),
    **dict.fromkeys(("minLength", "minItems", "minProperties"), lambda value, limit: len(value) >= limit),
    **dict.fromkeys(("maxLength", "maxItems", "maxProperties"), lambda value, limit: len(value) <= limit),
}


def passes(rule: Rule, value: Any) -> bool:
    """Whether a validator that ignores formats is sure to accept the value."""
    return bool(holds(rule, value, optional=True))


def holds(rule: Rule, value: Any, optional: bool | None = None) -> bool | None:
    """None when the verdict is unknown. `optional` is the verdict of formats and ignored keywords."""
    kind, parts = rule.kind, rule.parts
    if kind in SUBJECTS and sort_of(value) not in SUBJECTS[kind]:
        return True
    if kind in _TESTS:
        return _TESTS[kind](value, rule.value)
    match kind:
        case "format" | "ignored":
            return optional
        case "opaque":
            return None
        case "all" | "any":
            return _combined((holds(part, value, optional) for part in parts), decisive=kind == "any")
        case "not":
            verdict = holds(parts[0], value, optional)
            return None if verdict is None else not verdict
        case "property":
            return rule.value not in value or holds(parts[0], value[rule.value], optional)
        case "items":
            items = value[rule.value[0] : min(rule.value[1], len(value))]
            return _combined((holds(parts[0], item, optional) for item in items), decisive=False)
        case "members":
            exempt = negation(parts[0])
            pairs = (((exempt, name), (parts[1], item)) for name, item in value.items())
            verdicts = (_combined((holds(*each, optional) for each in pair), decisive=True) for pair in pairs)
            return _combined(verdicts, decisive=False)
    return holds(meaning(rule), value, optional)


def _combined(verdicts: Iterable[bool | None], *, decisive: bool) -> bool | None:
    result: bool | None = not decisive
    for verdict in verdicts:
        if verdict is decisive:
            return decisive
        if verdict is None:
            result = None
    return result
