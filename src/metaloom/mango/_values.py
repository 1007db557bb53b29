"""Brings metadata to its JSON form for the schema to judge, and from there to Python's dates and times."""

import json
from collections.abc import Mapping
from typing import Any, Literal

from metaloom.mango._fields import Field
from metaloom.mango._scalars import PYTHON_TYPES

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
        elif given is not None and (not isinstance(given, str | list | tuple) or given):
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


def is_encodable(metadata: Any) -> bool:
    """False for what the validator lets pass but cannot be written: half a surrogate pair, or an endless number."""
    try:
        _encode(metadata).encode()
    except ValueError:
        return False
    return True


def with_python_types(composite: Field, metadata: dict[str, Any]) -> dict[str, Any]:
    """Valid metadata with its dates and times as `datetime` objects."""
    result = {}
    for name, value in metadata.items():
        field = composite.fields[name]
        result[name] = [_python(field, item) for item in value] if field.is_list else _python(field, value)
    return result


def _python(field: Field, value: Any) -> Any:
    if field.fields:
        return with_python_types(field, value)
    return PYTHON_TYPES[field.type].fromisoformat(value) if field.type in PYTHON_TYPES else value


def _given(field: Field, value: Any, defaults: Defaults) -> Any:
    if not field.is_list:
        return normalise(field, value, defaults) if field.fields else field.coerce(value)
    items = value if isinstance(value, list | tuple) else (value,)
    if field.fields:
        return [normalise(field, item, defaults) for item in items]
    return list(map(field.coerce, items))


def _takes_default(field: Field, defaults: Defaults) -> bool:
    has_default = field.default is not None or bool(field.defaulted)
    return has_default and (defaults == "all" or (defaults == "required" and field.required))


def _default(field: Field, defaults: Defaults) -> Any:
    return _given(field, {} if field.fields else field.default, defaults)
