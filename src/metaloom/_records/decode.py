"""XML to configuration."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from _metaloom_generated.standards import DEFAULT_VERSION, VERSIONS
from metaloom._base.errors import InputError
from metaloom._base.xml.namespaces import prefixed
from metaloom._base.xml.notes import Element, Note
from metaloom._base.xml.parse import parse_xml
from metaloom._base.xml.xpaths import Paths
from metaloom._records import documents
from metaloom._records.documents import describe, find_records, root_tag
from metaloom._records.schema_urls import standard_of
from metaloom._records.versions import check_version, generated
from metaloom._runtime.codec.reader import Reader
from metaloom._runtime.codec.scalars import BlanksNeeded

if TYPE_CHECKING:
    from metaloom.model import Record


@dataclass(frozen=True)
class Decoded:
    """One record: its JSON-style configuration, and notes on whatever that does not hold as the XML had it."""

    config: dict[str, Any]
    notes: list[Note]

    @cached_property
    def record(self) -> "Record":
        """The configuration as a typed record, copied on first use. A required field that the XML lacks is None.

        Its class is from the typed model of the configuration's version.
        """
        record: Record = generated(VERSIONS[standard_of(self.config)[0]], "model").Record._from_decoded(self.config)
        return record


def decode(xml: bytes | str, *, version: int = DEFAULT_VERSION) -> Decoded:
    """Read one ISO 19139 or 19115-3 record, valid or not, alone or inside a CSW or OAI-PMH response.

    `version` is that of the configuration to give.
    """
    results = decode_all(xml, version=version)
    if len(results) > 1:
        raise InputError(f"The document holds {len(results)} records. Use decode_all to read each one.")
    return results[0]


def decode_all(xml: bytes | str, *, version: int = DEFAULT_VERSION) -> list[Decoded]:
    """Read every ISO record in a document, such as a CSW or OAI-PMH response."""
    check_version(version)
    xml = as_document(xml)
    try:
        return decode_records(*find_records(parse_xml(xml, blanks=False)), has_blanks=False, version=version)
    except BlanksNeeded:
        return decode_records(*find_records(parse_xml(xml)), version=version)


def as_document(xml: object) -> bytes | str:
    if isinstance(xml, bytearray | memoryview):
        return bytes(xml)
    if not isinstance(xml, bytes | str):
        raise InputError(f"Expected XML as bytes or text, but found a {type(xml).__name__}. Read the file first.")
    return xml


def decode_records(
    records: list[Element], others: list[Element], *, has_blanks: bool = True, version: int = DEFAULT_VERSION
) -> list[Decoded]:
    """Decode the records of one document. The first also gets the notes on the things beside them."""
    paths = Paths()
    results: list[Decoded] = []
    for record in records:
        beside = [] if results else others
        if documents.standard_of(record) == "iso-19139":
            results.append(decode_19139(record, beside, paths, has_blanks=has_blanks, version=version))
        elif not has_blanks:
            raise BlanksNeeded
        else:
            from metaloom._records.decode_full import decode_full
            from metaloom._records.full_records import Given, read_full

            results.append(decode_full(Given(read_full(record), record, beside, paths), version))
    return results


def decode_19139(record: Element, others: list[Element], paths: Paths, *, has_blanks: bool, version: int) -> Decoded:
    roots, tag = generated(version, "decoder").ROOTS, root_tag(record)
    if tag not in roots:
        raise InputError(f"Line {record.sourceline}: version {version} has no schema for {prefixed(tag)}.")
    url, read = roots[tag]
    reader = Reader(record, has_blanks=has_blanks)
    config = {"$schema": url, **reader.read(read)}
    for other in others:
        reader.drop(other, f"is {describe(other)}")
    return Decoded(config, reader.notes(paths))
