"""`metaloom encode` and `metaloom decode`."""

import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from metaloom._base.charsets import looks_like_xml, to_text
from metaloom._base.errors import InputError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._cli.batch.outputs import Outputs
from metaloom._cli.batch.running import Job, clear_progress, jobs_option, run_all
from metaloom._cli.batch.sources import Source, Sources, find_sources, paths_argument
from metaloom._cli.streams import remark

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Note

_NOTES_SHOWN = 5

_output_option = click.option(
    "-o",
    "--output",
    type=click.Path(allow_dash=True, readable=False),
    metavar="OUT",
    help="The file, or folder, for the results. One input goes to standard output without it.",
)


class _Outcome(NamedTuple):
    written: bool
    remarks: list[str]


@dataclass(frozen=True)
class _Conversion:
    outputs: Outputs

    def failed(self, source: Source, cause: str) -> _Outcome:
        return _Outcome(False, _about(source.label, [f"error: {cause}"]))


@dataclass(frozen=True)
class _Encoding(_Conversion):
    gml_ids: bool

    def run(self, source: Source) -> _Outcome:
        from metaloom._records.encode import encode_inspected
        from metaloom._records.inspect import inspect

        text = to_text(source.read())
        if looks_like_xml(text):
            raise InputError("Line 1: expected JSON, but found XML. To get JSON from it, use `metaloom decode`.")
        found = inspect(parse_json(text))
        if found.ok:
            self.outputs.write(source, [encode_inspected(found, gml_ids=self.gml_ids)])
        return _Outcome(found.ok, _about(source.label, found.problems))


@dataclass(frozen=True)
class _Decoding(_Conversion):
    strict: bool
    notes_shown: int | None

    def run(self, source: Source) -> _Outcome:
        from metaloom._records.decode import decode_all

        records = decode_all(source.read())
        notes = [note for record in records for note in record.notes]
        remarks = [*notes[: self.notes_shown], self._summary(notes)] if notes else []
        if self.strict and notes:
            return _Outcome(False, _about(source.label, [*remarks, "error: Not written, because of --strict."]))
        configs = [record.config for record in records]
        apart = len(configs) == 1 or self.outputs.can_hold_several
        self.outputs.write(source, [dump_json(each) for each in configs] if apart else [dump_json(configs)])
        return _Outcome(True, _about(source.label, remarks))

    def _summary(self, notes: "list[Note]") -> str:
        kinds = ", ".join(f"{count} {kind}" for kind, count in Counter(note.kind for note in notes).most_common())
        more = (
            " Use --notes to list them all." if self.notes_shown is not None and len(notes) > self.notes_shown else ""
        )
        return f"{len(notes)} note(s): {kinds}.{more}"


@click.command()
@paths_argument
@_output_option
@click.option("--gml-ids", is_flag=True, help="Give each gml:TimePeriod the gml:id that CKAN and others require.")
@jobs_option
def encode(paths: tuple[Path, ...], output: str | None, gml_ids: bool, jobs: int | None) -> None:
    """Validate JSON records and write them as ISO 19139 XML.

    A PATH is a file, a folder to search for .json files, or - for standard input. A record with an error is not
    written, and does not stop the others.
    """
    sources = find_sources(paths, (".json",))
    _convert("Encoded", _Encoding(Outputs(sources, output, ".xml"), gml_ids), sources, jobs)


@click.command()
@paths_argument
@_output_option
@click.option("--notes", "all_notes", is_flag=True, help="List every note, not only a summary.")
@click.option("--strict", is_flag=True, help="Fail, and write nothing for the file, if there is any note.")
@jobs_option
def decode(paths: tuple[Path, ...], output: str | None, all_notes: bool, strict: bool, jobs: int | None) -> None:
    """Read ISO 19139 XML records and write them as JSON.

    A PATH is a file, a folder to search for .xml files, or - for standard input. Notes on standard error say what was
    dropped or changed. The records of a CSW or OAI-PMH response become numbered files in a folder, or else one list.
    """
    sources = find_sources(paths, (".xml",))
    shown = None if all_notes or strict else 0 if sources.is_catalogue else _NOTES_SHOWN
    _convert("Decoded", _Decoding(Outputs(sources, output, ".json"), strict, shown), sources, jobs)


def _convert(verb: str, job: Job[_Outcome], sources: Sources, jobs: int | None) -> None:
    written = remarked = 0
    for outcome in run_all(job, sources.files, jobs):
        written += outcome.written
        if outcome.remarks:
            remarked += outcome.written
            clear_progress()
            remark("\n".join(outcome.remarks))
    failed = len(sources.files) - written
    if sources.is_catalogue:
        counts = f"{verb} {written} of {len(sources.files)} files: {failed} failed, {remarked} with remarks."
        remark(counts + sources.passed_over_remark)
    if failed:
        sys.exit(1)


def _about(label: str, remarks: Iterable[object]) -> list[str]:
    return [f"{label}: {each}" for each in remarks]
