"""Damages valid XML in seeded ways, and holds every difference from the BAS library to a row of the migration page.

METALOOM_CASES sets how many places get each kind of damage.
"""

import copy
import os
import random
from collections import Counter
from dataclasses import dataclass
from typing import Any

from lxml import etree

import metaloom
from outside import ROOT, shared
from own_records import sea_ice
from standards.libraries import BAS, OURS

CASES = int(os.environ.get("METALOOM_CASES", "6"))
NIL_REASON = "{http://www.isotc211.org/2005/gco}nilReason"


def empty(element):
    element[:], element.text = [], None


def interrupt(element):
    element.append(etree.Comment("checked"))
    element.text, element[0].tail = element.text[:2], element.text[2:]


def has_text(element):
    return bool(element.text)


def is_property(element):
    return etree.QName(element).localname[0].islower()


# What is done to an element, and which elements it can be done to.
DAMAGE = {
    "remove": (lambda it: it.getparent().remove(it), etree.iselement),
    "rename": (lambda it: setattr(it, "tag", f"{it.tag}s"), etree.iselement),
    "repeat": (lambda it: it.addnext(copy.deepcopy(it)), etree.iselement),
    "misplace": (lambda it: it.getparent().insert(0, it), lambda it: it.getprevious() is not None),
    "empty": (empty, lambda it: len(it) or it.text),
    "withhold": (lambda it: it.set(NIL_REASON, "withheld"), is_property),
    "garble": (lambda it: setattr(it, "text", "04/03/2019"), has_text),
    "pad": (lambda it: setattr(it, "text", f" {it.text}\n"), has_text),
    "interrupt": (interrupt, lambda it: len(it.text or "") > 2),
    "miscode": (lambda it: it.set("codeListValue", "bogus"), lambda it: it.get("codeListValue")),
    "strip": (lambda it: it.attrib.clear(), lambda it: len(it.attrib)),
}


@dataclass
class Case:
    """`theirs` and `ours` are configurations, or the types of what was raised."""

    damage: str
    name: str
    whole: dict
    theirs: Any
    ours: Any
    logged: bool


def outcome(library, document):
    try:
        return library.read(document)
    except Exception as error:
        return type(error)


def leaves(value, keys=()):
    """Each plain value and each empty list or object, with the keys that lead to it."""
    if isinstance(value, dict) and value:
        return sum((leaves(inner, (*keys, key)) for key, inner in value.items()), Counter())
    if isinstance(value, list) and value:
        return sum((leaves(inner, keys) for inner in value), Counter())
    return Counter([(keys, repr(float(value) if type(value) is int else value))])


def rows(case):
    """The start of the row that explains each difference; None for one that no row does."""
    if case.ours == case.theirs:
        return
    if isinstance(case.ours, type):
        yield None
    elif case.damage in ("pad", "interrupt") and case.ours == case.whole:
        yield "White space round a date or a code; a comment inside a text"
    elif case.damage in ("rename", "strip") and case.ours == case.whole:
        yield "A value in the wrong kind of element"
    elif case.damage == "repeat" and (case.logged or set(leaves(case.whole)) == set(leaves(case.ours))):
        yield "An element that is repeated"
    elif isinstance(case.theirs, type):
        yield _for_an_exception(case)
    else:
        ours, theirs = leaves(case.ours), leaves(case.theirs)
        yield from (_for_only_ours(case, *leaf) for leaf in ours - theirs)
        yield from (_for_only_theirs(case, *leaf) for leaf in theirs - ours)
        if ours == theirs:
            is_order = case.ours | {"distribution": None} == case.theirs | {"distribution": None}
            yield "The order of distribution options" if is_order else None


def _for_an_exception(case):
    if case.theirs is KeyError:
        return "No identification, no role"
    if case.theirs is ValueError and case.name in ("Decimal", "Real", "Integer") and case.logged:
        return "A number that cannot be read"
    return None


def _for_only_ours(case, keys, value):
    if value in ("''", "[]", "{}"):
        return "Empty text, an empty element"
    if case.damage == "withhold" and case.logged and (keys, value) in leaves(case.whole):
        return "Content beside a `nilReason`"  # A contact that differs in one of its roles becomes two.
    if case.logged and keys[-1] in ("identifier", "unit", "mime_type", "type", "restriction_code"):
        return "No ID on an extent"
    return None


def _for_only_theirs(case, keys, value):
    if value == "{}" or "" in keys:
        return "A date with no value or no type"
    if not case.logged:
        return None
    if case.damage == "withhold":
        return "Content beside a `nilReason`"
    if case.damage in ("miscode", "garble"):
        return "An unknown code"
    if case.damage in ("remove", "rename", "empty", "strip"):
        return "A link with no address"
    return None


def check_differences(document, caplog):
    root = etree.fromstring(document, etree.XMLParser(remove_blank_text=True))
    elements, whole, page = list(root.iter()), OURS.read(document), (ROOT / "docs/migration.md").read_text("utf-8")
    assert BAS.read(document) == whole
    found, unexplained = Counter(), []
    for damage, (apply, suits) in DAMAGE.items():
        places = [index for index, element in enumerate(elements) if index and suits(element)]
        for index in random.Random(damage).sample(places, min(CASES, len(places))):
            damaged = copy.deepcopy(root)
            apply(list(damaged.iter())[index])
            caplog.clear()
            outcomes = [outcome(library, etree.tostring(damaged)) for library in (BAS, OURS)]
            case = Case(damage, etree.QName(elements[index]).localname, whole, *outcomes, bool(caplog.records))
            explanations = set(rows(case))
            found.update(explanations or ["same"])
            if None in explanations:
                ours, theirs = leaves(case.ours), leaves(case.theirs)
                place = root.getroottree().getpath(elements[index])
                unexplained.append(
                    f"{damage} {place}: ours {list(ours - theirs)[:3]}, theirs {list(theirs - ours)[:3]}"
                )
    assert not unexplained, "\n".join(unexplained)
    assert [row for row in found if row != "same" and f"\n| {row}" not in page] == []
    assert found["same"] > CASES and len(found) > 4


def test_our_own_record(caplog):
    check_differences(metaloom.encode(sea_ice()), caplog)


def test_the_bas_librarys_complete_record(caplog):
    check_differences(shared("examples/iso-19115-2-complete.xml").read_bytes(), caplog)
