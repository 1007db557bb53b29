"""Mends the commonest faults of invalid records, where what was meant is plain. Each mending gets a remark."""

import html
from typing import Any

from metaloom._base.xml.namespaces import split
from metaloom._base.xml.parse import parse_xml
from metaloom._full.crosswalk.items import Item, Json, Parts
from metaloom._full.crosswalk.plans import Plan, Slot
from metaloom._full.reading.plans import vocabulary
from metaloom._full.reading.reader import Reader
from metaloom._full.standards import prefix_for


def with_stray_text(item: Item, slot: Slot) -> Item:
    """Text that stands bare in a property for a text or an identifier is its value."""
    rider = dict(item.rider or {})
    kept = rider.pop("$xml", ())
    if "$text" in rider or "$content" in rider:
        return item
    is_identifier = item.slot.holder.choices[:1] == slot.holder.choices[:1] == ["MD_Identifier"]
    if len(kept) != 1 or "<" in kept[0]["xml"] or not (is_identifier or slot.standard.is_text(slot.holder)):
        return item
    text = html.unescape(kept[0]["xml"]).strip()
    item.ledger.remark(item.rider_at, "changed", "This text had no element around it, and is given one.")
    return item.changed({"code": text} if is_identifier else text, rider)


def read_stray_elements(parts: Parts, plan: Plan) -> None:
    """Reads as its property an element that is one too many, or is in another of the standard's namespaces."""
    kept = list(parts.extras["$xml"])
    for index, entry in enumerate(kept):
        found = _as_property(parts, entry["xml"])
        for key, items in Parts(parts.ledger, parts.shape, parts.at).read(found).take_all():
            if key in parts and not _may_be_several(key, plan):
                continue
            for item in items:
                item.at = (parts.at, "$xml", index)
                item.note(f"{parts.ledger.way.source.title} does not allow this element here. It is read as {key}.")
            parts[key] = parts.get(key, []) + items
            kept[index] = None
    parts.extras["$xml"] = kept


def _may_be_several(key: str, plan: Plan) -> bool:
    """A hook counts on there being only one of a property that repeats in neither standard."""
    slots = (shape.slots.get(key) for shape in (plan.source, plan.target))
    return any(slot and slot.repeats for slot in slots) or not any(key in keys for keys in plan.hooks.values())


def _as_property(parts: Parts, xml: str) -> Json:
    standard, kind = parts.ledger.way.source, parts.shape.kind
    owner: Any = parse_xml(f"<x>{xml}</x>")
    if len(owner) != 1 or (owner.text or owner[0].tail or "").strip():
        return {}
    uri, key = split(owner[0].tag)
    if key not in kind.properties or not prefix_for(standard, uri):
        return {}
    words = vocabulary(standard, ())
    for uri in {split(each.tag)[0] for each in owner[0].iterdescendants("*")}:
        if prefix := prefix_for(standard, uri):
            words = words.with_namespace(prefix, uri)
    owner[0].tag = words.tag(kind.properties[key].element)
    reader = Reader(lambda tag: None, lambda element: None)
    # With every list known beforehand, a code that names another keeps its own URL.
    reader.code_lists = {name: standard.code_list + name for name in standard.values}
    return reader.object(owner, words.plan(kind.name), {})
