"""Carries a plain value and its rider into a property that may hold another kind of value."""

import re
from functools import cache
from typing import Any

from lxml import etree

from metaloom._full.crosswalk.items import NIL, Item, Json, Ledger
from metaloom._full.crosswalk.plans import Slot
from metaloom._full.values import implied_element, parse, spell
from metaloom._runtime.full_tables import Value

HREF = "@xlink:href"

_PLAIN_URI = re.compile(r"[\w-]*|https?://[\w.-]+(/[\w.~/?=&:+,()-]*)?", re.ASCII)
_RESERVED = re.compile(r"[\[\]#]|%(?![0-9A-Fa-f]{2})")
_DAY = re.compile(r"(-?\d{4,}-\d\d-\d\d)(Z|[+-]\d\d:\d\d)?")
_DATE_TIME = re.compile(r"-?\d{4,}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?")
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
    rider = _flat_rider(item)
    allowed = {"translations", "freeText"} if way.target.is_text(holder) else set()
    value = _reference_as_text(rider) if item.slot.holds_objects else item.value
    if value is None and "$text" not in rider and "$content" not in rider:
        return None, kept_extras(item, rider, slot, allowed)
    old, new = _elements(item, value if isinstance(value, str) else "", rider, slot)
    if new.coded and isinstance(value, str):
        value = _respelt(item, value, rider, old, new)
    elif new.is_restricted and new.codes and isinstance(value, str):
        value = way.rules.codes(old, new).get(value.strip(), value)
        if value in old.codes and value not in new.codes:
            if new is slot.usual and not item.ledger.lenient:
                raise NoFit(f"{way.target.title} has no such code")
            new = slot.usual
    value = _converted(item, value, rider, old, new)
    rider = kept_extras(item, rider, slot, allowed | _own_keys(item, new, rider))
    if new.coded and (not old.coded or ("@codeList" in rider and is_iso_list(rider["@codeList"]))):
        rider.pop("@codeList", None)
        rider |= iso_code_rider(item.ledger, new.name) or {}
    if implied_element(way.target, holder, value if isinstance(value, str) else "", rider) is not new:
        rider = {"$type": new.name, **rider}
    return value, rider or None


def _flat_rider(item: Item) -> Json:
    """An attribute that stood on the wrong one of the two elements joins the others, unless it is there already."""
    rider = dict(item.rider or {})
    for key, value in (*rider.pop("$inner", {}).items(), *rider.pop("$outer", {}).items()):
        if key in rider or key == "@codeList":
            item.ledger.drop_extra(item.rider_at, key, value)
        else:
            rider[key] = value
    return rider


def _elements(item: Item, text: str, rider: Json, slot: Slot) -> tuple[Value, Value]:
    """The value's element in the source and in the target."""
    way = item.ledger.way
    implied = implied_element(way.target, slot.holder, text, rider)
    if item.slot.holds_objects:
        return implied, implied
    named = rider.pop("$type", None)
    old = way.source.values[named] if named else implied_element(way.source, item.slot.holder, text, rider)
    if way.rules.way == "back" and "LocalName" in slot.holder.choices:
        # ISO 19115-3 has only ScopedName. INSPIRE and most readers of ISO 19139 expect the other.
        return old, way.target.values["LocalName"]
    is_date = not {"date", "dateTime"}.isdisjoint(old.builtins) and "date" in slot.usual.builtins
    return old, implied if is_date else way.rules.element(old, slot.holder) or implied


def _respelt(item: Item, code: str, rider: Json, old: Value, new: Value) -> str:
    """A code of ISO's list as the target's list spells it. The element's text stays as it was."""
    spelt = item.ledger.way.rules.codes(old, new).get(code)
    if spelt is None or not is_iso_list(rider.get("@codeList", item.ledger.code_lists.get(new.name, ""))):
        return code
    if rider.setdefault("label", code) == spelt:
        del rider["label"]
    return spelt


def _own_keys(item: Item, element: Value, rider: Json) -> set[str]:
    """The keys of a rider that belong to the value's element."""
    keys = {"$content", *(f"@{name}" for name in element.attributes)} - {"@codeListValue"}
    keys |= {"label"} if element.coded else {"$text"} if element.json != "string" else set()
    named_type = rider.get("@xsi:type", "")
    if element.free:
        keys |= {key for key in rider if key[0] == "@"} - {"@xsi:type", NIL}
        keys |= {"@xsi:type"} if named_type.startswith(("xs:", "gml:")) else set()
    elif element.name == "CharacterString" and named_type.endswith(":CodeType"):
        # Geoscience Australia gives a text a code space in this way. In ISO 19139 only GML has that type.
        rider["@xsi:type"] = "gml:CodeType" if item.ledger.way.rules.way == "back" else named_type
        keys |= {"@xsi:type", "@codeSpace"}
    return keys


def kept_extras(item: Item, rider: Json, slot: Slot, allowed: set[str]) -> Json:
    """What of a rider the target allows: these keys, and the attributes of the property."""
    kept = {}
    for key, value in rider.items():
        if key == NIL and slot.nil_key and slot.nil_key not in rider:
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
    if item.ledger.lenient or _DATE_TIME.fullmatch(item.text):
        return str(item.value)
    if day := _DAY.fullmatch(item.text):
        item.note(f"{title} needs a time here, so the day is written with the time 00:00:00.")
        return f"{day[1]}T00:00:00{day[2] or ''}"
    raise NoFit(f"{title} needs a day and a time here")


def _as_url(item: Item, text: str, rider: Json) -> str:
    if link := rider.get(HREF):
        if link != text and ":" not in text:
            item.note("The link is written in place of its text.")
        if link == text or ":" not in text:
            text = rider.pop(HREF)
    if item.ledger.lenient or is_uri(text):
        return text
    address, mark, fragment = text.partition("#")
    escaped = mark.join(_RESERVED.sub(lambda found: f"%{ord(found[0]):X}", part) for part in (address, fragment))
    if not is_uri(escaped):
        raise NoFit(f"{item.ledger.way.target.title} needs a well-formed address here")
    item.note("The characters of this address that the XSDs refuse are percent-encoded.")
    return escaped
