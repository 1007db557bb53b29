"""Dates at their precision, and periods that may be open."""

import re

from metaloom._base.dates import Date, canonical
from metaloom._base.errors import InputError
from metaloom._base.problems import quote
from metaloom._convert.summary.model import Event, Period
from metaloom._convert.summary.nodes import Node

_DAY = re.compile(r"([0-9]{4})(-?)([0-9]{2})\2([0-9]{2})(?:Z|[+-][0-9]{2}:[0-9]{2})?")


def read_events(nodes: list[Node]) -> list[Event]:
    events = ((_date(node, "date"), node) for node in nodes)
    return [Event(date, node.string("dateType"), node.steps) for date, node in events if date]


def read_period(time: Node) -> Period | None:
    """A GML instant or period."""
    if time.slots("timePosition"):
        date, _ = _position(time, "timePosition")
        return Period(date, date, False, time.steps) if date else None
    (start, _), (end, ongoing) = _bound(time, "begin"), _bound(time, "end")
    if start and end and start.start > end.end:
        time.remark("dropped", "Left out a period that ends before it begins.")
        return None
    return Period(start, end, ongoing, time.steps) if start or end else None


def _bound(period: Node, side: str) -> tuple[Date | None, bool]:
    instant = period.child(side)
    return _position(instant, "timePosition") if instant else _position(period, side + "Position")


def _position(node: Node, key: str) -> tuple[Date | None, bool]:
    """The date if it is definite, and whether the position is the present."""
    rider, text = node.data.get("_" + key) or {}, node.string(key)
    qualifier = rider.get("@indeterminatePosition", "")
    if qualifier == "now" or text.lower() in ("now", "present", "ongoing"):
        return None, True
    frame = rider.get("@frame") or node.string("@frame") or "8601"
    if text and qualifier:
        node.remark("dropped", f"Left out {quote(text)}, which is marked {quote(qualifier)} and so is no bound.", key)
    elif text and "8601" not in frame and "gregorian" not in frame.lower():
        node.remark("dropped", f"Left out {quote(text)}, which is in the time system {quote(frame)}.", key)
    else:
        return _date(node, key), False
    return None, False


def _date(node: Node, key: str) -> Date | None:
    if not (text := node.string(key)):
        return None
    if day := _DAY.fullmatch(text):
        text = f"{day[1]}-{day[3]}-{day[4]}"
    try:
        spelling = canonical(text)
    except InputError as error:
        node.remark("dropped", f"Left out a date. {error}", key)
        return None
    return Date(text if text[16:17] == ":" and (text.endswith("Z") or text[-3] == ":") else spelling)
