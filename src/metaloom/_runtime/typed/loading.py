"""Builds dataclasses from JSON-style values, with one cached loader for each annotation."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import MISSING, dataclass, field, fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

from metaloom._base.dates import Date, canonical
from metaloom._base.errors import InputError, InvalidRecordError
from metaloom._base.json_values import plain_copy
from metaloom._base.limits import MAX_DEPTH, TOO_DEEP
from metaloom._base.problems import Problem, Report, pointer, quote, suggestion
from metaloom._runtime.typed.null import NULL, Null

_T = TypeVar("_T")
_Steps = tuple[str | int, ...]


@dataclass(slots=True)
class _Run:
    """One conversion: whether required properties must be present, and what was wrong so far."""

    complete: bool
    problems: list[Problem] = field(default_factory=list)

    def report(self, keyword: str, at: _Steps, message: str) -> None:
        self.problems.append(Problem("error", f"schema/{keyword}", pointer(at), message))

    def unknown_key(self, at: _Steps, key: Any, known: Iterable[object]) -> None:
        self.report("additionalProperties", (*at, key), f"{quote(key)} is not a known property.{_hint(key, known)}")


_Load = Callable[[Any, _Steps, _Run], Any]


@dataclass(frozen=True, slots=True)
class _Form:
    """One member of a union: what messages call it, which values it is meant for, and how it loads one of them."""

    name: str
    fits: Callable[[Any], bool]
    load: _Load


def load(cls: type[_T], config: Mapping[str, Any], *, complete: bool) -> _T:
    """An instance of a generated class. Raises InvalidRecordError with every problem."""
    run = _Run(complete)
    loaded: _T = _loader(_members(cls))(config, (), run)
    if run.problems:
        raise InvalidRecordError(Report(run.problems))
    return loaded


@cache
def json_keys(cls: Any) -> dict[str, str]:
    """The JSON key of each field of a generated class."""
    return {it.name: cls._json_keys.get(it.name, it.name) for it in fields(cls)}


def _members(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


@cache
def _loader(members: tuple[Any, ...]) -> _Load:
    forms = [_form(member) for member in members]
    expected = " or ".join(sorted({form.name for form in forms}))
    has_variants = sum(map(is_dataclass, members)) > 1

    def load_any_form(value: Any, at: _Steps, run: _Run) -> Any:
        if has_variants and not run.complete:
            # Objects may differ only in what they require.
            whole = _Run(complete=True)
            loaded = load_any_form(value, at, whole)
            if not whole.problems:
                return loaded
        nearest: list[Problem] = []
        for form in forms:
            if form.fits(value):
                if form is forms[-1] and not nearest:
                    return form.load(value, at, run)
                attempt = _Run(run.complete)
                loaded = form.load(value, at, attempt)
                if not attempt.problems:
                    return loaded
                nearest = min(nearest or attempt.problems, attempt.problems, key=len)
        if nearest:
            run.problems.extend(nearest)
        else:
            hint = " Leave the property out instead." if value is None and at and isinstance(at[-1], str) else ""
            run.report("type", at, f"Expected {expected}, but found {quote(value)}.{hint}")
        return None

    return load_any_form


def _form(hint: Any) -> _Form:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Literal:
        return _Form("a code", lambda value: isinstance(value, str | int), _code_loader(arguments))
    if origin is list:
        return _Form("a list", lambda value: isinstance(value, list | tuple), _list_loader(*arguments))
    if origin is dict:
        return _Form("an object", _is_mapping, _dict_loader(*arguments))
    if is_dataclass(hint):
        return _Form("an object", _is_mapping, lambda value, at, run: _load_object(hint, value, at, run))
    return _SCALARS[hint]


def _code_loader(codes: tuple[Any, ...]) -> _Load:
    # Python takes True for 1; JSON does not.
    known = {(code, isinstance(code, bool)) for code in codes}

    def load_code(value: Any, at: _Steps, run: _Run) -> Any:
        if (value, isinstance(value, bool)) not in known:
            run.report("enum", at, f"{quote(value)} is not an allowed value.{_hint(value, codes)}")
        return value

    return load_code


def _list_loader(item_hint: Any) -> _Load:
    load_item = _loader(_members(item_hint))
    return lambda value, at, run: [load_item(item, (*at, index), run) for index, item in enumerate(value)]


def _dict_loader(key_hint: Any, value_hint: Any) -> _Load:
    codes, load_value = get_args(key_hint), _loader(_members(value_hint))

    def load_dict(value: Mapping[Any, Any], at: _Steps, run: _Run) -> dict[str, Any]:
        for key in value:
            if key not in codes if codes else not isinstance(key, str):
                run.unknown_key(at, key, codes)
        return {key: load_value(item, (*at, key), run) for key, item in value.items()}

    return load_dict


@cache
def _plan(cls: Any) -> tuple[dict[str, tuple[str, bool, _Load]], dict[str, str]]:
    """By JSON key: each field's name, whether it is plain text and its loader; and the names of those required."""
    hints, keys = get_type_hints(cls), json_keys(cls)
    plan = {}
    for name, key in keys.items():
        members = tuple(member for member in _members(hints[name]) if member is not NoneType)
        plan[key] = name, members == (str,), _loader((Null, Any) if Any in members else members)
    required = (it.name for it in fields(cls) if it.default is MISSING and it.default_factory is MISSING)
    return plan, {keys[name]: name for name in required}


def _load_object(cls: Any, value: Mapping[Any, Any], at: _Steps, run: _Run) -> Any:
    if len(at) >= MAX_DEPTH:
        raise InputError(TOO_DEEP)
    plan, required = _plan(cls)
    arguments = {}
    for key, item in value.items():
        if key in plan:
            name, is_text, load_item = plan[key]
            arguments[name] = item if is_text and type(item) is str else load_item(item, (*at, key), run)
        else:
            run.unknown_key(at, key, plan)
    for key, name in required.items():
        if name not in arguments:
            arguments[name] = None
            if run.complete:
                run.report("required", at, f"The required property {quote(key)} is missing.")
    return cls(**arguments)


def _load_date(value: str, at: _Steps, run: _Run) -> Date | None:
    try:
        if at[-1:] == ("date_stamp",):
            canonical(value, "day")  # For its advice: validation would refuse a time here.
        return Date(value)
    except InputError as error:
        run.problems.append(Problem("error", "date", pointer(at), str(error)))
        return None


def _hint(word: object, known: Iterable[object]) -> str:
    choices = list(known)
    listed = ", ".join(quote(choice) for choice in choices[:30]) + (", ..." if len(choices) > 30 else "")
    return suggestion(word, choices) or (f" Use one of {listed}." if choices else "")


def _is_mapping(value: Any) -> bool:
    return type(value) is dict or isinstance(value, Mapping)


def _is_number(value: Any) -> bool:
    return math.isfinite(value) if isinstance(value, float) else isinstance(value, int) and not isinstance(value, bool)


def _keep(value: Any, at: _Steps, run: _Run) -> Any:
    return value


_SCALARS: dict[Any, _Form] = {
    str: _Form("text", lambda value: isinstance(value, str), _keep),
    bool: _Form("true or false", lambda value: isinstance(value, bool), _keep),
    int: _Form("a whole number", lambda value: _is_number(value) and value == int(value), _keep),
    float: _Form("a number", _is_number, _keep),
    Date: _Form("a date as text", lambda value: isinstance(value, str), _load_date),
    Null: _Form("null", lambda value: value is None, lambda value, at, run: NULL),
    NoneType: _Form("null", lambda value: value is None, _keep),
    Any: _Form("any value", lambda value: True, lambda value, at, run: plain_copy(value, run.problems, at)),
}
_SCALARS[None] = _SCALARS[NoneType]
