"""Finds out what a source is, and takes each of its records to another format."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from _metaloom_generated.standards import DEFAULT_VERSION
from metaloom._base.charsets import looks_like_xml, to_text
from metaloom._base.errors import InputError, InvalidRecordError, UsageError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._base.problems import Problem, Report, quote, suggestion
from metaloom._base.xml.notes import Note
from metaloom._convert.exports import export
from metaloom._convert.formats import FORMATS
from metaloom._full.crosswalk import cross
from metaloom._full.origins import Origins
from metaloom._full.standards import SCHEMAS, is_full_record
from metaloom._full.writing.record import write_record
from metaloom._records.decode import Decoded, decode_all
from metaloom._records.decode_full import decode_full
from metaloom._records.full_records import Given, read_document

if TYPE_CHECKING:
    from _metaloom_generated.standards import AnyRecord


@dataclass(frozen=True)
class Converted:
    """One record in another format, and notes on whatever that does not hold as the source had it."""

    data: bytes
    notes: list[Note]


class Conversion(NamedTuple):
    """One record, ready to be converted, so that its refusal need not stop the others of its document."""

    run: Callable[[], Converted]
    warnings: Sequence[Problem] = ()


def convert(source: "AnyRecord | Mapping[str, Any] | bytes | str", to: str) -> Converted:
    """A record in another format. The source is XML or JSON text, a configuration, a typed record or a full record.

    `to` is `config`, `full`, `iso-19139`, `iso-19115-3`, `datacite`, `schema-org`, `dcat-ap`, `stac`, `ogc-record` or
    `html`. A bad configuration or full record raises InvalidRecordError. A source that cannot be read, or that lacks
    what the format demands, raises InputError.
    """
    found = conversions(source, to)
    if len(found) > 1:
        raise InputError(f"The document holds {len(found)} records. Convert each result of metaloom.full.load_all.")
    return found[0].run()


def conversions(source: Any, to: str, version: int = DEFAULT_VERSION) -> list[Conversion]:
    if not isinstance(to, str) or to not in FORMATS:
        raise UsageError(f"There is no format {quote(to)}.{suggestion(to, FORMATS)} They are: {', '.join(FORMATS)}.")
    if isinstance(source, os.PathLike):
        raise InputError("Expected a record, but found a path. Read the file first.")
    if isinstance(source, bytes | str | bytearray | memoryview):
        text = to_text(source if isinstance(source, str) else bytes(source))
        if looks_like_xml(text) and to == "config":
            return [Conversion(partial(_as_config, each)) for each in decode_all(text, version=version)]
        if looks_like_xml(text):
            return [Conversion(partial(_from_full, given, to, version)) for given in read_document(text)]
        source = parse_json(text)
    if isinstance(source, Mapping):
        source = dict(source)
    return [Conversion(partial(_from_json, source, to, version)) if is_full_record(source) else _of_config(source, to)]


def _of_config(source: Any, to: str) -> Conversion:
    from metaloom._records.encode import encode_inspected
    from metaloom._records.inspect import inspect

    found = inspect(source)
    # What would make the XML invalid is a note. The other warnings are about the record, and not its conversion.
    invalid = [each for each in found.problems if each.rule.startswith("xsd/") and to.startswith("iso-")]

    def run() -> Converted:
        if not found.ok:
            raise InvalidRecordError(Report(found.problems, found.profiles))
        if to == "config":
            return Converted(dump_json(found.config), [])
        xml = encode_inspected(found)
        notes = [Note(each.path, 0, each.message, "invalid") for each in invalid]
        if to == "iso-19139":
            return Converted(xml, notes)
        result = _from_full(Given(read_document(xml)[0].record, config=found.config), to, DEFAULT_VERSION)
        return Converted(result.data, notes + result.notes)

    return Conversion(run, [each for each in found.problems if found.ok and each not in invalid])


def _from_json(record: dict[str, Any], to: str, version: int) -> Converted:
    # Writing checks it. Reading it back makes plain dicts of it, with no value shared between two places.
    xml = write_record(record)
    if to == "full":
        return Converted(dump_json(record), [])
    return _from_full(Given(read_document(xml)[0].record), to, version)


def _from_full(given: Given, to: str, version: int) -> Converted:
    if to == "config":
        return _as_config(decode_full(given, version))
    if to == "full":
        return Converted(dump_json(given.record), given.notes([]))
    if given.record["$schema"] == SCHEMAS.get(to) and "mdb" not in given.record.get("$namespaces", ()):
        return Converted(write_record(given.record), given.notes([]))
    record, remarks = cross(given.record, SCHEMAS.get(to, SCHEMAS["iso-19115-3"]))
    if to in SCHEMAS:
        return Converted(write_record(record), given.notes(remarks))
    data, found = export(record, to)
    if found and record is not given.record:
        found = Origins(given.record, record).traced(found)
    # How the way through ISO 19115-3 reshaped the record says nothing about the export.
    return Converted(data, given.notes([each for each in remarks if each.kind == "dropped"] + found))


def _as_config(decoded: Decoded) -> Converted:
    return Converted(dump_json(decoded.config), decoded.notes)
