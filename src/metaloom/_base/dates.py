"""Dates that keep their precision: a year, a month, a day or an instant."""

import re
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from typing import Literal

from metaloom._base.errors import InputError
from metaloom._base.patterns import lazily
from metaloom._base.problems import quote

_DATE = lazily(
    r"(\d{4})(?:-(\d\d)(?:-(\d\d)"
    # Python and SQL print a space in place of the T.
    r"(?:(?:T| (?=\d\d:))(\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(Z|[+-]\d\d(?::?[0-5]\d)?)?)?)?)?",
    re.ASCII,
)
_DAY_AND_MONTH_FIRST = lazily(r"(\d\d?)[-/. ](\d\d?)[-/. ]\d{2,4}\b")
_FORMS = {
    "day": "it like 2024-03-31",
    "time": "it like 2024-03-31T12:00:00+00:00",
    "no time": "2024, 2024-03 or 2024-03-31",
    "any": "2024, 2024-03, 2024-03-31 or 2024-03-31T12:00:00+00:00",
}


@lru_cache(maxsize=256)  # Each date of a record is checked, perhaps compared, and then written.
def canonical(text: str, needs: str | None = None) -> str:
    """The spelling that XML needs: a time gets its seconds, and a zone is an offset.

    Raises InputError for no date. Its advice suits what the place `needs`: a "day", a "time", or None for any date.
    """
    parts = _DATE.fullmatch(text)
    if not parts:
        raise InputError(_not_a_date(text, needs))
    year, month, day, hour, minute, second, fraction, zone = parts.groups()
    try:
        datetime(int(year), int(month or 1), int(day or 1), int(hour or 0), int(minute or 0), int(second or 0))
    except ValueError:
        raise InputError(f"{quote(text)} is not a date or time that exists.") from None
    if hour is None:
        return text
    fraction = (fraction or "").rstrip("0")
    clock = f"{hour}:{minute or '00'}:{second or '00'}" + (f".{fraction:0<6}" if fraction else "")
    return f"{year}-{month}-{day}T{clock}{_offset(zone, text) if zone else ''}"


def _offset(zone: str, text: str) -> str:
    size = f"{zone[1:3] or '00'}:{zone[3:].lstrip(':') or '00'}"
    if size > "14:00":
        raise InputError(f"{quote(text)} has a time zone more than 14 hours from UTC.")
    return ("+" if size == "00:00" else zone[0]) + size


def _not_a_date(text: str, needs: str | None) -> str:
    parts = _DAY_AND_MONTH_FIRST.match(text)
    if parts and parts[1] != parts[2] and int(parts[1]) <= 12 and int(parts[2]) <= 12:
        return f"{quote(text)} is ambiguous: the day or the month could come first. Write it as YYYY-MM-DD."
    form = _FORMS[needs or ("any" if ":" in text else "no time")]
    return f"{quote(text)} is not an ISO 8601 date. Write {form}."


class Date:
    """A year, month, day or instant: `Date("2024")`, `Date("2024-03")` or `Date(datetime.now(UTC))`."""

    __slots__ = ("_canonical", "_text")

    def __init__(self, value: str | date) -> None:
        self._text = value.isoformat() if isinstance(value, date) else value
        self._canonical = canonical(self._text)

    @property
    def precision(self) -> Literal["year", "month", "day", "time"]:
        size = len(self._canonical)
        return "year" if size == 4 else "month" if size == 7 else "day" if size == 10 else "time"

    @property
    def year(self) -> int:
        return int(self._canonical[:4])

    @property
    def month(self) -> int | None:
        return int(self._canonical[5:7] or 0) or None

    @property
    def day(self) -> int | None:
        return int(self._canonical[8:10] or 0) or None

    @property
    def start(self) -> datetime:
        """The first instant that the date covers. A value with no zone counts as UTC."""
        if self.precision != "time":
            return datetime(self.year, self.month or 1, self.day or 1, tzinfo=UTC)
        instant = datetime.fromisoformat(self._canonical)
        return instant if instant.tzinfo else instant.replace(tzinfo=UTC)

    @property
    def end(self) -> datetime:
        """The last instant that the date covers."""
        if self.precision == "time":
            return self.start
        last_day = self.start.replace(month=self.month or 12)
        if self.day is None:
            last_day = last_day.replace(day=31) if last_day.month == 12 else _end_of_month(last_day)
        return last_day.replace(hour=23, minute=59, second=59, microsecond=999999)

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"Date({self._text!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Date) and self._canonical == other._canonical

    def __hash__(self) -> int:
        return hash(self._canonical)


def _end_of_month(first_day: datetime) -> datetime:
    return first_day.replace(month=first_day.month + 1) - timedelta(days=1)
