"""A difference in plain words: as a rule that is new, or as one that has gone."""

from metaloom._base.problems import quote
from metaloom._schema_diff.differences import Difference, Each
from metaloom._schema_diff.rules import NOTHING, values_of

_SORTS = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "fraction": "a number with a fraction",
    "boolean": "true or false",
    "null": "null",
    "array": "a list",
    "object": "an object",
}
_SETTINGS = {
    "minimum": "minimum",
    "maximum": "maximum",
    "exclusiveMinimum": "exclusive minimum",
    "exclusiveMaximum": "exclusive maximum",
    "multipleOf": "step (multipleOf)",
    "minLength": "minimum length",
    "maxLength": "maximum length",
    "minItems": "minimum number of items",
    "maxItems": "maximum number of items",
    "minProperties": "minimum number of properties",
    "maxProperties": "maximum number of properties",
    "pattern": "pattern",
    "format": "format",
}
_COMPOUNDS = {
    "any": "The choice of forms",
    "not": "The rule on what is excluded (not)",
    "oneOf": "The rule that only one form may fit (oneOf)",
    "contains": "The rule on what the list must include (contains)",
}


def sentence(difference: Difference, *, tighter: bool) -> str:
    text = _sentence(difference, tighter)
    if difference.place.condition:
        text = f"{difference.place.condition}, {text[0].lower()}{text[1:]}"
    return text if text.endswith("...") else f"{text}."


def _sentence(difference: Difference, tighter: bool) -> str:
    rule, steps = difference.rule, difference.place.steps
    required, allowed = ("now", "no longer") if tighter else ("no longer", "now")
    if rule is NOTHING:
        if steps and isinstance(steps[-1], Each):
            return f"Further {steps[-1].value} are {allowed} allowed"
        if steps and isinstance(steps[-1], str):
            return "The property was removed" if tighter else "The property is new"
        return f"A value is {allowed} allowed here"
    match rule.kind:
        case "required":
            return f"The property {quote(rule.value)} is {required} required"
        case "uniqueItems":
            return f"Repeated items are {allowed} allowed"
        case "type" if tighter and not difference.place.other:
            return f"The value must now be {_sorts(rule.value)}; the old schema let anything stand here"
        case "type" if len(difference.lost) > 3 or not difference.lost:
            return f"The value {'must now' if tighter else 'need no longer'} be {_sorts(rule.value)}"
        case "type":
            return f"The value may {allowed} be {_sorts(difference.lost)}"
        case "enum" if difference.lost:
            return f"The value {quote(difference.lost[0], 200)} was {'removed' if tighter else 'added'}"
        case "enum":
            values = [quote(value, 200) for value in values_of(rule)]
            return f"The value is {required} limited to {', '.join(values[:20])}" + ", ..." * (len(values) > 20)
        case "opaque" | "ignored":
            return f"Cannot judge {rule.value[0]}" if tighter else f"No longer has {rule.value[0]}"
        case kind if kind in _SETTINGS:
            return _setting(difference, tighter)
    return f"{_COMPOUNDS[rule.value or rule.kind]} {_effect(difference, tighter)}"


def _setting(difference: Difference, tighter: bool) -> str:
    kind, own = difference.rule.kind, quote(difference.rule.value, 200)
    others = [quote(each.value, 200) for each in difference.place.others(kind) if each is not difference.rule]
    if len(others) == 1:
        old, new = (others[0], own) if tighter else (own, others[0])
        text = f"The {_SETTINGS[kind]} changed from {old} to {new}"
    else:
        text = f"The {_SETTINGS[kind]} {own} {'is new' if tighter else 'was dropped'}"
    if kind == "pattern":
        return f"{text}, which {_effect(difference, tighter)}"
    return text + ", which only some validators check" * (kind == "format" and tighter)


def _effect(difference: Difference, tighter: bool) -> str:
    if offender := difference.offender():
        return f"now {'refuses' if tighter else 'accepts'} {quote(offender.value, 100)}"
    return "may refuse more than before" if tighter else "may accept more than before"


def _sorts(sorts: frozenset[str] | list[str]) -> str:
    names = set(sorts)
    if {"integer", "fraction"} <= names:
        names = names - {"integer", "fraction"} | {"number"}
    return " or ".join(words for name, words in _SORTS.items() if name in names)
