"""Crosses XML between the standards, and accounts for its values. The accounting knows nothing of the rules."""

from collections import Counter
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from lxml import etree

from drawn_full import xsd_errors
from metaloom import full
from metaloom._full.crosswalk import cross
from metaloom._full.places import Places
from metaloom._full.standards import standard_for

OLD, NEW = full.ISO_19139, full.ISO_19115_3
# How a value is written, and not what it says.
SPELLING = {"codeList", "schemaLocation", "isoType", "nil", "show", "actuate"}
SPELLING_IN_FULL = {"{http://www.w3.org/2001/XMLSchema-instance}type", "{http://www.w3.org/1999/xlink}type"}
# Codes for which ISO 19139 has a property of its own.
PLACE_NAMES = {"creation", "nextUpdate", "voice", "facsimile", "collectiveTitle"}
SAME = {"center": "centre", "license": "licence", "optional": "true", "mandatory": "false", "required": "false"}


class Crossed(NamedTuple):
    record: dict
    xml: bytes
    remarks: list

    @property
    def errors(self):
        return xsd_errors(standard_for(self.record["$schema"]).name, self.xml)


def crossed(record, to):
    result, remarks = cross(record, to)
    return Crossed(result, full.dump(result), remarks)


def values(root):
    """Each text and attribute, with its element."""
    for element in root.iter("*"):
        texts = [text for text in (element.text, *(child.tail for child in element)) if text and text.strip()]
        for name, text in element.items():
            local = etree.QName(name).localname
            if (
                local not in SPELLING
                and name not in SPELLING_IN_FULL
                and text.strip()
                and _plain(text) not in map(_plain, texts)
            ):
                texts += [text] * ((local, text) != ("nilReason", "missing"))
        yield from ((_plain(text), element) for text in texts)


def _plain(text):
    text = text.strip()
    try:
        return str(Decimal(text).normalize())
    except InvalidOperation:
        return SAME.get(text.lower(), text)


class Account(NamedTuple):
    total: int
    arrived: int
    silent: list
    new: set


def account(record, result):
    """`silent` are values that neither arrived nor lie at a remark's place; `new` are those that the source lacks."""
    root = etree.fromstring(full.dump(record))
    places = Places(root, standard_for(record["$schema"]))
    remarked = {each for remark in result.remarks for each in _covered(places.element(remark.steps), remark, root)}
    before = list(values(root))
    after = Counter(text for text, _ in values(etree.fromstring(result.xml)))
    # A lineage that goes back beside reports shares their scope, so those values arrive only once.
    shared = {each for scope in root.iterfind("{*}resourceLineage/*/{*}scope") for each in scope.iter()}
    owed = (text for text, element in before if element not in remarked and not (element in shared and text in after))
    silent = Counter(owed) - after
    arrived = (Counter(text for text, _ in before) & after).total()
    new = after.keys() - {text for text, _ in before}
    return Account(len(before), arrived, sorted(silent.keys() - PLACE_NAMES), new - PLACE_NAMES)


def _covered(element, remark, root):
    """A remark on an attribute, or on what an object extends, does not excuse what is inside the object."""
    is_shallow = str((remark.steps or "@")[-1]).startswith("@") or remark.message.startswith("The extension ")
    is_shallow = is_shallow and "freeText" not in remark.steps
    return [element, *element[:1]] if is_shallow or element is root else element.iter()
