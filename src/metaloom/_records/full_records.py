"""The full records in an XML document."""

from typing import Any, NamedTuple

from metaloom._base.charsets import to_text
from metaloom._base.errors import InputError
from metaloom._base.xml.notes import Element
from metaloom._base.xml.parse import parse_xml
from metaloom._full.reading.record import read_record
from metaloom._full.standards import standard_named
from metaloom._records.documents import find_records, standard_of
from metaloom._runtime.codec.scalars import BlanksNeeded


class Document(NamedTuple):
    """Each record with its element, and the things of other kinds beside them."""

    records: list[tuple[dict[str, Any], Element]]
    others: list[Element]


def read_document(xml: bytes | str) -> Document:
    if isinstance(xml, bytearray | memoryview):
        xml = bytes(xml)
    if not isinstance(xml, bytes | str):
        raise InputError(f"Expected XML as bytes or text, but found a {type(xml).__name__}. Read the file first.")
    text = to_text(xml)
    try:
        elements, others = find_records(parse_xml(text, blanks=False))
        return Document([(read_full(each, text), each) for each in elements], others)
    except BlanksNeeded:
        elements, others = find_records(parse_xml(text))
        return Document([(read_full(each), each) for each in elements], others)


def read_full(record: Element, text_without_blanks: str | None = None) -> dict[str, Any]:
    """One of the records that `find_records` gave, from a tree with no comments."""
    return read_record(record, standard_named(standard_of(record)), text_without_blanks=text_without_blanks)
