"""Seeded damage to XML and to full records. METALOOM_CASES chooses a longer run."""

import copy
import datetime
import os
import random

import pytest
from lxml import etree

import metaloom
from drawn_full import STANDARDS, Drawer
from full.schemas import accepts
from metaloom import full
from xml_content import content, differences, parse

SEEDS = range(int(os.environ.get("METALOOM_CASES", "300")))
TEXTS = ["", "x", " 1 ", "1e999", "2020T", "a < b", "\u00a0", "true", "1 2 x", "gmd:Type", "https://example.org/"]
ATTRIBUTES = [
    *("id", "codeList", "codeListValue", "uom", "locale", "{urn:example:own}mark"),
    *("{http://www.w3.org/1999/xlink}href", "{http://www.w3.org/2001/XMLSchema-instance}nil"),
]
KEYS = [
    *("$type", "$xml", "$order", "$text", "$content", "$inner", "$outer", "$absent", "$element", "$namespaces"),
    *("$schema", "$codeLists", "label", "translations", "freeText", "@id", "@", "@a b", "@xmlns", "@x:y", "@{u}v"),
    *("@{http://www.w3.org/1999/xlink}href", "@xlink:href", "@xsi:type", "@codeListValue", "title", "_title", 7, None),
]
VALUES = [
    *(None, True, 0, 1.5, float("nan"), 10**400, b"x", datetime.date(2020, 1, 1), (1,), [], {}, [None], [[]], [{}]),
    *("", "\x00", "\ud800", "<a>", "<a/>", "</x><x>", '"><a b="', "&x;", "<!--", "Anchor", "MD_Metadata", "{u}v"),
    *({"xml": "<a/>"}, [{"xml": "x"}], [{"xml": "<a/>", "after": "title"}], {"#FR": 1}, {"@id": "a"}, ["@codeList"]),
    *({"gml": "http://www.opengis.net/gml"}, {"gml": '"'}, {"a b": "c"}, ["pos", 1]),
]


@pytest.fixture(scope="module")
def records():
    drawers = [Drawer(name, 1) for name in STANDARDS]
    return [drawer.record(budget=80) for drawer in drawers for _ in range(15)]


def damaged_xml(record, chance):
    root = parse(full.dump(record))
    for _ in range(chance.randint(1, 20)):
        elements = list(root.iterdescendants()) or [etree.SubElement(root, "a")]
        element, other = chance.choice(elements), chance.choice(elements)
        match chance.randrange(9):
            case 0:
                element.getparent().remove(element)
            case 1:
                element.addnext(copy.deepcopy(element))
            case 2:
                element.insert(chance.randint(0, 1), copy.deepcopy(other))
            case 3:
                element.tag = chance.choice([other.tag, "{urn:example:own}thing"])
            case 4:
                element.text = chance.choice(TEXTS)
            case 5:
                element.tail = chance.choice(TEXTS)
            case 6:
                element.set(chance.choice(ATTRIBUTES), chance.choice(TEXTS))
            case 7:
                element.attrib.clear()
            case _:
                element.clear()
    return etree.tostring(root)


def containers(value):
    if isinstance(value, dict | list):
        yield value
        for item in value.values() if isinstance(value, dict) else value:
            yield from containers(item)


def damaged_record(record, chance):
    record = copy.deepcopy(record)
    for _ in range(chance.randint(1, 2)):
        owner, other = chance.choices(list(containers(record)), k=2)
        value = copy.deepcopy(chance.choice([chance.choice(VALUES), chance.choice(VALUES), other]))
        places = list(owner) if isinstance(owner, dict) else range(len(owner))
        if places and chance.random() < 0.2:
            del owner[chance.choice(places)]
        elif places and chance.random() < 0.4:
            owner[chance.choice(places)] = value
        elif isinstance(owner, list):
            owner.append(value)
        elif places and chance.random() < 0.5:
            owner[f"_{chance.choice(places)}"] = {chance.choice(KEYS): value}
        else:
            owner[chance.choice(KEYS)] = value
    return record


def test_any_well_formed_record_comes_back(records):
    for seed in SEEDS:
        chance = random.Random(seed)
        xml = damaged_xml(chance.choice(records), chance)
        loaded = full.load(xml)
        assert accepts(loaded), f"seed {seed}"
        again = full.dump(loaded)
        assert differences(content(parse(xml), ordered=False), content(parse(again), ordered=False)) == [], seed


def test_dump_refuses_with_a_problem_or_writes_what_loads(records):
    refused = 0
    for seed in range(len(SEEDS) * 3):
        chance = random.Random(seed)
        record = damaged_record(chance.choice(records), chance)
        try:
            xml = full.dump(record)
        except metaloom.InvalidRecordError as error:
            refused += 1
            assert error.report.errors, f"seed {seed}"
        except metaloom.InputError as error:
            assert "could not be read back" in str(error), f"seed {seed}"
        else:
            assert accepts(record), f"seed {seed}"
            assert parse(xml) is not None
    assert 0 < refused < len(SEEDS) * 3


def test_damaged_bytes_raise_only_our_errors(records):
    refused = 0
    for seed in SEEDS:
        chance = random.Random(seed)
        data = bytearray(full.dump(chance.choice(records)))
        at = chance.randrange(chance.choice([600, len(data)]))
        data[at : at + chance.randint(0, 3)] = chance.choice([chance.randbytes(2), b"<", b"&#0;", b":", b"", b"x"])
        try:
            loaded = full.load(bytes(data))
        except metaloom.InputError:
            refused += 1
        else:
            full.dump(loaded)
    assert 0 < refused < len(SEEDS)
