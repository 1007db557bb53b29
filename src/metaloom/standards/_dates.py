"""Dates as Python configurations hold them: `{"date": date(2012, 4, 1), "date_precision": "month"}`."""

from collections.abc import Callable, Iterable
from datetime import date, datetime
from typing import Any

_Speller = Callable[[date, str | None], str]

_PRECISIONS = {0: ("year", "-01-01"), 1: ("month", "-01")}
_STEPS = frozenset({"process_steps", "source_steps"})
_PERIOD = frozenset({"identification", "temporal", "period"})
_EXTENTS = frozenset({"extent", "extents"})


def encode_date_string(date_datetime: date, date_precision: str | None = None) -> str:
    """ISO 8601 text for a date or a date-time, cut short where the precision is "year" or "month"."""
    text = date_datetime.isoformat()
    return text[:4] if date_precision == "year" else text[:7] if date_precision == "month" else text


def decode_date_string(date_datetime: str) -> dict[str, Any]:
    """The Python form of ISO 8601 text. An unknown month or day is 1, and `date_precision` says so."""
    if "T" in date_datetime or " " in date_datetime:
        return {"date": datetime.fromisoformat(date_datetime)}
    precision, padding = _PRECISIONS.get(date_datetime.count("-"), (None, ""))
    day = datetime.fromisoformat(date_datetime + padding).date()
    return {"date": day, "date_precision": precision} if precision else {"date": day}


def json_copy(config: dict[str, Any], spell: _Speller = encode_date_string) -> dict[str, Any]:
    """A copy of a configuration, with its dates as text."""
    return {key: value if type(value) is str else _json_value(key, value, spell) for key, value in config.items()}


def dates_to_text(config: dict[str, Any]) -> None:
    """Turn dates into text in place."""
    for key, value in config.items():
        if (text := _as_text(key, value, encode_date_string)) is not None:
            config[key] = text
        else:
            for child in _objects_in(value):
                dates_to_text(child)


def dates_from_text(config: dict[str, Any], above: frozenset[str] = frozenset()) -> None:
    """Turn text into dates in place. Which text is a date depends on its key, and on the keys above it."""
    all_are_dates = "dates" in above or (above >= _PERIOD and not above.isdisjoint(_EXTENTS))
    for key, value in config.items():
        if not isinstance(value, str):
            for child in _objects_in(value):
                dates_from_text(child, above | {key})
        elif key == "date_stamp" and "metadata" in above:
            config[key] = _date_stamp(value)
        elif key == "date" and not above.isdisjoint(_STEPS):
            config[key] = decode_date_string(value)["date"]
        elif all_are_dates:
            config[key] = decode_date_string(value)


def _date_stamp(text: str) -> Any:
    """A bare value, unless that would lose its precision."""
    try:
        return date.fromisoformat(text)
    except ValueError:
        wrapped = decode_date_string(text)
        return wrapped if "date_precision" in wrapped else wrapped["date"]


def _json_value(key: str, value: Any, spell: _Speller) -> Any:
    if isinstance(value, list):
        return [json_copy(item, spell) if isinstance(item, dict) else item for item in value]
    if (text := _as_text(key, value, spell)) is not None:
        return text
    return json_copy(value, spell) if isinstance(value, dict) else value


def _as_text(key: str, value: object, spell: _Speller) -> str | None:
    if isinstance(value, dict):
        if isinstance(value.get("date"), date) and (len(value) == 1 or "date_precision" in value):
            return spell(value["date"], value.get("date_precision"))
    elif isinstance(value, date) and key in ("date", "date_stamp"):
        return spell(value, None)
    return None


def _objects_in(value: object) -> Iterable[dict[str, Any]]:
    return (item for item in (value if isinstance(value, list) else [value]) if isinstance(item, dict))
