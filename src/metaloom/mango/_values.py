"""Brings metadata to its JSON form for the schema to judge, and from there to Python's dates and times."""

import json
import re
from collections.abc import Mapping
from datetime import date, time
from decimal import Decimal
from typing import Any, Literal

from metaloom.mango._fields import Field
from metaloom.mango._scalars import PYTHON_TYPES, SYNTAXES, is_blank

Defaults = Literal["all", "required", "none"]
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def normalise(composite: Field, value: Any, defaults: Defaults) -> Any:
    """A copy with values coerced, empty ones left out and defaults filled in. Anything wrong stays, to be reported."""
    if type(value) is not dict:
        value = as_mapping(value)
        if not isinstance(value, Mapping):
            return value
    fields = composite.fields
    result = {}
    for name, given in value.items():
        field = fields.get(name)
        if field is None:
            result[name] = given
        elif given.strip() if type(given) is str else not _is_absent(given):
            result[name] = _given(field, given, defaults)
        elif _takes_default(field, defaults):
            result[name] = _default(field, defaults)
    for name, field in composite.defaulted.items():
        if name not in result and _takes_default(field, defaults):
            result[name] = _default(field, defaults)
    return result


def as_mapping(value: Any) -> Any:
    """The content of a generated dataclass; any other value as it is."""
    return value.to_dict() if hasattr(value, "to_dict") and not isinstance(value, type) else value


def as_json_values(value: Any) -> Any:
    """Metadata as it is, valid or not, but with dates, times and decimals as text."""
    value = as_mapping(value)
    if isinstance(value, Mapping):
        return {name: as_json_values(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(as_json_values, value))
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value) if isinstance(value, Decimal) else value


def is_encodable(metadata: Any) -> bool:
    """False for what the validator lets pass but cannot be written: half a surrogate pair, or an endless number."""
    try:
        _encode(metadata).encode()
    except ValueError:
        return False
    return True


def with_python_types(composite: Field, metadata: dict[str, Any]) -> dict[str, Any]:
    """Normalised metadata with its valid dates and times as `datetime` objects."""
    return {name: _python(composite.fields[name], value) for name, value in metadata.items()}


def _python(field: Field, value: Any) -> Any:
    if isinstance(value, list):
        return [_python(field, item) for item in value]
    if field.is_composite:
        return with_python_types(field, value)
    is_moment = field.type in PYTHON_TYPES and re.fullmatch(SYNTAXES[field.type].pattern, value)
    return PYTHON_TYPES[field.type].fromisoformat(value) if is_moment else value


def _is_absent(value: Any) -> bool:
    return all(map(is_blank, value)) if isinstance(value, (list, tuple)) else value is None or is_blank(value)


def _given(field: Field, value: Any, defaults: Defaults) -> Any:
    if not field.is_list:
        return normalise(field, value, defaults) if field.is_composite else field.coerce(value)
    items = value if isinstance(value, (list, tuple)) else (value,)
    if field.is_composite:
        return [normalise(field, item, defaults) for item in items]
    return [field.coerce(item) for item in items if not is_blank(item)]


def _takes_default(field: Field, defaults: Defaults) -> bool:
    has_default = field.default is not None or bool(field.defaulted)
    return has_default and (defaults == "all" or (defaults == "required" and field.required))


def _default(field: Field, defaults: Defaults) -> Any:
    return _given(field, {} if field.is_composite else field.default, defaults)
