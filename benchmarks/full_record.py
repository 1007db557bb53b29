"""The full record, which keeps everything, beside OWSLib, which reads a part."""

import warnings
from collections.abc import Iterator
from typing import Any

from lxml import etree
from owslib import iso, iso3

from metaloom import full
from samples import SHARED
from timing import Contender, Row, race


def rows() -> Iterator[Row]:
    for folder, standard, peer in (("foreign", "19139", iso), ("iso-19115-3", "19115-3", iso3)):
        if documents := [path.read_bytes() for path in sorted((SHARED / folder).glob("*.xml"))]:
            yield from _beside_owslib(f"{len(documents)} ISO {standard} records, beside OWSLib", documents, peer)
        else:
            print(f"Left out ISO {standard}, which needs ../shared/{folder}.")


def _beside_owslib(name: str, documents: list[bytes], peer: Any) -> Iterator[Row]:
    def varied(serial: int) -> list[bytes]:
        return [document + b"\n" * (serial % 50) for document in documents]

    def owslib(xml: bytes) -> object:
        return [peer.MD_Metadata(record) for record in etree.fromstring(xml).iter("{*}MD_Metadata", "{*}MI_Metadata")]

    def over_all(work: Any) -> Contender:
        return Contender(varied, lambda given: [work(xml) for xml in given])

    dumping = Contender(
        lambda serial: [record for xml in varied(serial) for record in full.load_all(xml)],
        lambda records: [full.dump(record) for record in records],
    )
    with warnings.catch_warnings(action="ignore"):
        yield race(f"full.load, {name}", 2, over_all(full.load_all), over_all(owslib), over_all(etree.fromstring))
        yield race(f"full.dump, {name} reading", 2, dumping, over_all(owslib), over_all(etree.fromstring))
