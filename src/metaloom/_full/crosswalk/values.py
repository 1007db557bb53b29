"""Carries a plain value and its rider into a property that may hold another kind of value."""

import re
from functools import cache
from typing import Any

from lxml import etree

from metaloom._base.problems import quote
from metaloom._full.crosswalk.items import NIL, Item, Json, Ledger
from metaloom._full.crosswalk.plans import Slot
from metaloom._full.values import implied_element, parse, spell
from metaloom._runtime.full_tables import Value

HREF = "@xlink:href"

_PLAIN_URI = re.compile(r"[\w-]*|https?://[\w.-]+(/[\w.~/?=&:+,()-]*)?", re.ASCII)
_DAY = re.compile(r"(\d{4}-\d\d-\d\d)(Z|[+-]\d\d:\d\d)?")
# ISO has moved its lists several times, and records also name them with no host at all.
_ISO_LIST = re.compile(
    r"(https?://((\w+\.)?isotc211\.org|standards\.iso\.org|schemas\.opengis\.net/iso)/.*)?"
    r"|[^:]*codelists?\.xml.*|#?\w+",
    re.IGNORECASE,
)


class NoFit(Exception):
    """The property cannot hold the value. The argument says why."""


def is_iso_list(url: str) -> bool:
    return _ISO_LIST.fullmatch(url.strip()) is not None


def is_uri(text: str) -> bool:
    """Whether it passes as an xs:anyURI, which allows more than the RFCs do, such as spaces."""
    if _PLAIN_URI.fullmatch(text):
        return True
    element = etree.Element("uri")
    try:
        element.text = text
    except ValueError:
        return False
    return bool(_uri_schema().validate(element))


@cache
def _uri_schema() -> etree.XMLSchema:
    schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="uri" type="anyURI"/></schema>'
    return etree.XMLSchema(etree.fromstring(schema))


def iso_code_rider(ledger: Ledger, name: str) -> Json | None:
    """The rider of a code that the crosswalk writes: it is ISO's, even in a record with a list of its own."""
    return {"@codeList": ledger.way.target.code_list + name} if name in ledger.code_lists else None


def carry_value(item: Item, slot: Slot) -> tuple[Any, Json | None]:
    """The value and its rider, but for a `freeText`, which is still the source's."""
    way, holder = item.ledger.way, slot.holder
    rider = dict(item.rider or {})
    rider |= rider.pop("$outer", {}) | rider.pop("$inner", {})
    value = item.value
    if item.slot.holds_objects and value is None:
        value = _reference_as_text(rider)
    if value is None and "$text" not in rider and "$content" not in rider:
        return None, kept_extras(
            item, rider, slot, {"translations", "freeText"} if way.target.is_text(holder) else set()
        )
    named = rider.pop("$type", None)
    text = value if isinstance(value, str) else ""
    if item.slot.holds_objects:
        named = "Anchor" if any(key.startswith("@xlink:") for key in rider) else "CharacterString"
    old = way.source.values[named] if named else implied_element(way.source, item.slot.holder, text, rider)
    new = way.rules.element(old, holder) or implied_element(way.target, holder, text, rider)
    if new.is_restricted and new.codes and not new.coded and value is not None:
        value = way.rules.codes(old, new).get(text, value)
        if value not in new.codes and text in old.codes:
            if new is slot.usual:
                raise NoFit(f"{way.target.title} has no such code")
            new = slot.usual
    value = _converted(item, value, rider, old, new)
    if "LocalName" in holder.choices and old.name == "ScopedName" and way.rules.way == "back":
        new = way.target.values["LocalName"]
    allowed = {f"@{name}" for name in new.attributes} | {"$content"} | ({"label"} if new.coded else set())
    allowed |= {"$text"} if new.json != "string" else set()
    allowed |= {"translations", "freeText"} if way.target.is_text(holder) else set()
    if new.free:
        allowed |= {
            key for key in rider if key[0] == "@" and (key != "@xsi:type" or rider[key].startswith(("xs:", "gml:")))
        }
    if new.name == "CharacterString" and rider.get("@xsi:type", "").endswith(":CodeType"):
        # Geoscience Australia gives a text a code space in this way. In ISO 19139 only GML has that type.
        rider["@xsi:type"] = "gml:CodeType" if way.rules.way == "back" else rider["@xsi:type"]
        allowed |= {"@xsi:type", "@codeSpace"}
    rider = kept_extras(item, rider, slot, allowed)
    if new.coded and (not old.coded or is_iso_list(rider.get("@codeList", "own:"))):
        rider.pop("@codeList", None)
        rider |= iso_code_rider(item.ledger, new.name) or {}
    if implied_element(way.target, holder, value if isinstance(value, str) else "", rider) is not new:
        rider = {"$type": new.name, **rider}
    return value, rider or None


def kept_extras(item: Item, rider: Json, slot: Slot, allowed: set[str]) -> Json:
    """What of a rider the target allows: these keys, and the attributes of the property."""
    kept = {}
    for key, value in rider.items():
        if key == NIL and slot.nil_key:
            kept[slot.nil_key] = value
        elif key in allowed or key in slot.attributes:
            kept[key] = value
        else:
            item.ledger.drop_extra(item.rider_at, key, value)
    return kept


def _reference_as_text(rider: Json) -> str | None:
    """For a property that points at something, where the target can only name it. A link stays the text's link."""
    if "@uuidref" in rider:
        return str(rider.pop("@uuidref"))
    text: str | None = rider[HREF] if HREF in rider else rider.pop("@xlink:title", None)
    return text


def text_as_reference(item: Item) -> Item:
    rider = dict(item.rider or {})
    if item.text and item.value != rider.get(HREF):
        rider["@uuidref" if "@xlink:title" in rider else "@xlink:title"] = item.value
    return item.changed(None, rider)


def _converted(item: Item, value: Any, rider: Json, old: Value, new: Value) -> Any:
    """Takes from the rider, or adds to it, what the change of kind calls for."""
    if value is None:
        return rider.pop("$text", None) if new.json == "string" else None
    if isinstance(value, str) != (new.json == "string"):
        value = parse(value, new) if isinstance(value, str) else spell(value, old)
        if value is None:
            raise NoFit(f"{item.ledger.way.target.title} needs a whole number here")
    elif not isinstance(value, str) or (old.builtins == new.builtins and old.coded == new.coded):
        pass
    elif new.builtins == ["dateTime"]:
        return as_date_time(item)
    elif new.builtins == ["anyURI"]:
        return _as_url(item, value, rider)
    elif new.coded and not is_uri(value):
        rider["label"] = value
        return ""
    elif old.coded and not value.strip():
        return rider.pop("label", value)
    return value


def as_date_time(item: Item) -> str:
    """A day gets midnight, with a remark. A year or a month is not made into a day."""
    title = item.ledger.way.target.title
    if day := _DAY.fullmatch(item.text):
        item.note(f"{title} needs a time here, so {quote(item.text)} is written as the start of that day.")
        return f"{day[1]}T00:00:00{day[2] or ''}"
    if "T" not in item.text:
        raise NoFit(f"{title} needs a day and a time here")
    return str(item.value)


def _as_url(item: Item, text: str, rider: Json) -> str:
    if rider.get(HREF) and (not is_uri(text) or ":" not in text or rider[HREF] == text):
        item.ledger.drop_extra(item.rider_at, "label", "" if rider[HREF] == text else text)
        return str(rider.pop(HREF))
    if not is_uri(text):
        raise NoFit(f"{item.ledger.way.target.title} needs a well-formed address here")
    return text
