"""Validation of a configuration, a typed record or an XML document."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

from metaloom._base.errors import InputError
from metaloom._base.problems import Problem, Report
from metaloom._records import profiles as _profiles
from metaloom._records.inspect import Inspection, inspect

if TYPE_CHECKING:
    from metaloom.model import Record


def validate(
    record: "Record | Mapping[str, Any] | bytes | str",
    *,
    profiles: "Iterable[str | os.PathLike[str] | _profiles.Profile]" = (),
    xsd: bool = False,
    at: datetime | None = None,
) -> Report:
    """Report every problem with a typed record, a configuration, or the XML or JSON text of one.

    The record is checked against the profiles that it claims, and those in `profiles`. `xsd` adds the ISO XSDs.
    `at` is the time for the report's publication status; the default is now. Text that cannot be read at all
    raises InputError.
    """
    named = _profiles.resolve(profiles)
    found = (
        inspect_document(record, named, xsd)
        if isinstance(record, bytes | str)
        else [inspect_record(record, named, xsd)]
    )
    if len(found) > 1:
        raise InputError(f"The document holds {len(found)} records. Validate each result of decode_all.")
    return report_of(found[0], at)


def report_of(found: Inspection, at: datetime | None) -> Report:
    return Report(found.problems, found.profiles, _profiles.status(found.config, at))


def inspect_record(record: Any, named: "tuple[_profiles.Profile, ...]", xsd: bool) -> Inspection:
    found = inspect(record, named)
    # A broken profile rule does not keep the XML from being written.
    if xsd and not any(problem.rule.partition("/")[0] in ("json", "schema", "xml") for problem in found.problems):
        from metaloom._records.encode import write_xml
        from metaloom._records.xsd import encoded_problems

        xml = write_xml(found.config, found.standard, reserved_ids=found.ids)
        found.problems += (
            replace(each, message=f"In the encoded XML: {each.message}") for each in encoded_problems(xml)
        )
    return found


def inspect_document(data: bytes | str, named: "tuple[_profiles.Profile, ...]", xsd: bool) -> list[Inspection]:
    """Check each record in the text of a JSON or XML document."""
    from metaloom._base.charsets import looks_like_xml, to_text
    from metaloom._base.json_text import parse_json

    text = to_text(data)
    if not looks_like_xml(text):
        return [inspect_record(parse_json(text), named, xsd)]

    from metaloom._base.xml.parse import parse_xml
    from metaloom._records.decode import decode_records
    from metaloom._records.documents import find_records
    from metaloom._records.xsd import xsd_problems

    records, others = find_records(parse_xml(text))
    against_xsds = [xsd_problems(record) if xsd else [] for record in records]
    inspections = []
    for decoded, problems in zip(decode_records(records, others), against_xsds, strict=True):
        found = inspect(decoded.config, named)
        if dropped := [note for note in decoded.notes if note.kind == "dropped"]:
            message = f"{len(dropped)} part(s) of the XML do not reach the configuration, and decoding lists them."
            problems.append(
                Problem("warning", "decode", "", f"{message} The first: {dropped[0].message}", dropped[0].line)
            )
        found.problems += problems
        inspections.append(found)
    return inspections
