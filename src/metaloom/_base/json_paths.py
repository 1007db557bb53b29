"""Reading and merging configurations that may have any shape."""

from typing import Any


def value_at(value: Any, *keys: str) -> Any:
    """The value under these keys, or None when the way there is not all objects."""
    for key in keys:
        if not isinstance(value, dict):
            return None
        value = value.get(key)
    return value


def text_at(value: Any, *keys: str) -> str | None:
    found = value_at(value, *keys)
    return found if isinstance(found, str) else None


def list_at(value: Any, *keys: str) -> list[Any]:
    found = value_at(value, *keys)
    return found if isinstance(found, list) else []


def merged(first: Any, second: Any) -> Any:
    """Objects merge by key, and lists gain the items they lack. Otherwise the second value wins."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first | {key: merged(first.get(key), value) for key, value in second.items()}
    if isinstance(first, list) and isinstance(second, list):
        return first + [item for item in second if item not in first]
    return second
