"""XML to each JSON format, against 25 times lxml's parse of the same XML. No other library writes them all."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from lxml import etree

import metaloom
from samples import TYPICAL, complete
from timing import Contender, Row, race

_FORMATS = ("datacite", "schema-org", "dcat-ap", "stac", "ogc-record")
_PARSES_ALLOWED = 25


def rows() -> Iterator[Row]:
    for sample in (TYPICAL, *complete()):
        parse = Contender(sample.xml, etree.fromstring)
        for name in _FORMATS:
            ours = Contender(sample.xml, partial(metaloom.convert, to=name))
            row = race(f"{sample.name} XML to {name}; the peer is {_PARSES_ALLOWED} parses", 1, ours, parse)
            yield replace(row, peer=row.peer * _PARSES_ALLOWED, floor=row.peer)
