"""XML to XML between the standards, against 15 times lxml's parse of the input. No other Python library does it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from lxml import etree

import metaloom
from samples import TYPICAL, Sample, complete
from timing import Contender, Row, race

_PARSES_ALLOWED = 15


def rows() -> Iterator[Row]:
    for sample in (TYPICAL, *complete()):
        for to, prepare in (("iso-19115-3", sample.xml), ("iso-19139", partial(_in_19115_3, sample))):
            ours = Contender(prepare, partial(metaloom.convert, to=to))
            work = f"{sample.name} XML to {to}; the peer is {_PARSES_ALLOWED} parses"
            row = race(work, 1, ours, Contender(prepare, etree.fromstring))
            yield replace(row, peer=row.peer * _PARSES_ALLOWED, floor=row.peer)


def _in_19115_3(sample: Sample, serial: int) -> bytes:
    return metaloom.convert(sample.xml(serial), to="iso-19115-3").data
