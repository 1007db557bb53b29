"""Converts configurations between their Python and JSON forms, which differ only in their dates."""

from typing import Any

from metaloom.standards import _dates, _validation
from metaloom.standards._dates import decode_date_string, encode_date_string

__all__ = [
    "_decode_date_properties",
    "_encode_date_properties",
    "decode_config_from_json",
    "decode_date_string",
    "encode_config_for_json",
    "encode_date_string",
    "validate_config",
    "validate_profiles",
]


def encode_config_for_json(config: dict[str, Any]) -> dict[str, Any]:
    """Turn the dates of a configuration into text, in place, and return it."""
    return _encode_date_properties(config)


def decode_config_from_json(config: dict[str, Any]) -> dict[str, Any]:
    """Turn the dates of a configuration into Python values, in place, and return it."""
    return _decode_date_properties(config)


def validate_config(config: dict[str, Any], schema: dict[str, Any]) -> None:
    """Raise jsonschema.ValidationError unless a Python configuration meets the schema and the profiles it claims."""
    plain = _dates.json_copy(config)
    _validation.check_any(plain, schema)
    validate_profiles(plain)


def validate_profiles(config: dict[str, Any]) -> None:
    """Raise jsonschema.ValidationError unless a JSON-style configuration meets the profiles it claims."""
    _validation.check_claimed_profiles(config)


def _encode_date_properties(dictionary: dict[str, Any]) -> dict[str, Any]:
    _dates.dates_to_text(dictionary)
    return dictionary


def _decode_date_properties(dictionary: dict[str, Any], parent_keys: list[str] | None = None) -> dict[str, Any]:
    """For a part of a configuration, `parent_keys` are the keys that lead to it."""
    _dates.dates_from_text(dictionary, frozenset(parent_keys or ()))
    return dictionary
