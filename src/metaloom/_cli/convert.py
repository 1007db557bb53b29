"""`metaloom encode`, `metaloom decode` and `metaloom convert`."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from _metaloom_generated.standards import DEFAULT_VERSION
from metaloom._base.charsets import looks_like_xml, to_text
from metaloom._base.errors import InputError, InvalidRecordError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._cli.batch.outputs import Outputs
from metaloom._cli.batch.running import Job, clear_progress, jobs_option, run_all
from metaloom._cli.batch.sources import Source, Sources, find_sources, paths_argument
from metaloom._cli.streams import remark
from metaloom._convert.formats import FORMATS
from metaloom._records.versions import check_version

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Note

_NOTES_SHOWN = 5
_MUCH_DROPPED = 3

_output_option = click.option(
    "-o",
    "--output",
    type=click.Path(allow_dash=True, readable=False),
    metavar="OUT",
    help="The file, or folder, for the results. One input goes to standard output without it.",
)


def _note_options(command: Callable[..., None]) -> Callable[..., None]:
    options = (
        click.option("--notes", "all_notes", is_flag=True, help="List every note, not only a summary."),
        click.option("--strict", is_flag=True, help="Fail, and write nothing for the file, if there is any note."),
        click.option(
            "--config-version",
            "version",
            type=int,
            default=DEFAULT_VERSION,
            metavar="N",
            help=f"The version of configuration to decode to. The default is {DEFAULT_VERSION}.",
        ),
    )
    for option in reversed(options):
        command = option(command)
    return command


class _Outcome(NamedTuple):
    written: bool
    remarks: list[str]


@dataclass(eq=False, repr=False)
class _Conversion:
    outputs: Outputs

    def failed(self, source: Source, cause: str) -> _Outcome:
        return _Outcome(False, _about(source.label, [f"error: {cause}"]))


@dataclass(eq=False, repr=False)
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


@dataclass(eq=False, repr=False)
class _WithNotes(_Conversion):
    strict: bool
    notes_shown: int | None
    version: int

    def _remarks(self, notes: "list[Note]", *, is_config: bool) -> list[object]:
        if not notes:
            return []
        counts = Counter(note.kind for note in notes)
        summary = f"{len(notes)} note(s): {', '.join(f'{count} {kind}' for kind, count in counts.most_common())}."
        if self.notes_shown is not None and len(notes) > self.notes_shown:
            summary += " Use --notes to list them all."
        if is_config and counts["dropped"] >= _MUCH_DROPPED:
            summary += " `metaloom convert --to full` keeps everything."
        return [*notes[: self.notes_shown], summary]

    def _refused(self, source: Source, remarks: list[object]) -> _Outcome:
        return _Outcome(False, _about(source.label, [*remarks, "error: Not written, because of --strict."]))


@dataclass(eq=False, repr=False)
class _Decoding(_WithNotes):
    def run(self, source: Source) -> _Outcome:
        from metaloom._records.decode import decode_all

        records = decode_all(source.read(), version=self.version)
        remarks = self._remarks([note for record in records for note in record.notes], is_config=True)
        if self.strict and remarks:
            return self._refused(source, remarks)
        configs = [record.config for record in records]
        apart = len(configs) == 1 or self.outputs.can_hold_several
        self.outputs.write(source, [dump_json(each) for each in configs] if apart else [dump_json(configs)])
        return _Outcome(True, _about(source.label, remarks))


@dataclass(eq=False, repr=False)
class _Converting(_WithNotes):
    to: str

    def run(self, source: Source) -> _Outcome:
        from metaloom._convert.conversion import conversions

        records = conversions(source.read(), self.to, self.version)
        results: list[bytes | None] = []
        notes: list[Note] = []
        problems: list[object] = []
        for number, record in enumerate(records, 1):
            which = f"record {number}: " * (len(records) > 1)
            problems += record.warnings
            try:
                result = record.run()
            except (InputError, InvalidRecordError) as error:
                causes = error.report.problems if isinstance(error, InvalidRecordError) else [f"error: {error}"]
                problems += (f"{which}{cause}" for cause in causes)
                results.append(None)
            else:
                results.append(result.data)
                notes += result.notes
        remarks = [*problems, *self._remarks(notes, is_config=self.to == "config")]
        if self.strict and notes:
            return self._refused(source, remarks)
        if any(results):
            apart = len(results) == 1 or self.outputs.can_hold_several
            self.outputs.write(source, results if apart else [self._as_one_list(results)])
        return _Outcome(all(results), _about(source.label, remarks))

    def _as_one_list(self, results: list[bytes | None]) -> bytes:
        if "json" not in FORMATS[self.to]:
            raise InputError(f"The document holds {len(results)} records, which need a folder. Name it with -o.")
        return dump_json([parse_json(each) for each in results if each])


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
@_note_options
@jobs_option
def decode(
    paths: tuple[Path, ...], output: str | None, all_notes: bool, strict: bool, version: int, jobs: int | None
) -> None:
    """Read ISO 19139 or 19115-3 XML records and write them as JSON configurations.

    A PATH is a file, a folder to search for .xml files, or - for standard input. Notes on standard error say what was
    dropped or changed. The records of a CSW or OAI-PMH response become numbered files in a folder, or else one list.
    """
    check_version(version)
    sources = find_sources(paths, (".xml",))
    job = _Decoding(Outputs(sources, output, ".json"), strict, _shown(sources, all_notes or strict), version)
    _convert("Decoded", job, sources, jobs)


@click.command()
@paths_argument
@click.option("--to", required=True, type=click.Choice(list(FORMATS)), help="The format to write.")
@_output_option
@_note_options
@jobs_option
def convert(
    paths: tuple[Path, ...], to: str, output: str | None, all_notes: bool, strict: bool, version: int, jobs: int | None
) -> None:
    """Write records in another format.

    A PATH is a file, a folder to search for .xml and .json files, or - for standard input. Each may be ISO 19139 or
    19115-3 XML, a configuration or a full record. `full` is all of a record as JSON, in the standard that came in.
    Notes on standard error say what was dropped or changed.
    """
    check_version(version)
    sources = find_sources(paths, (".xml", ".json"))
    job = _Converting(Outputs(sources, output, FORMATS[to]), strict, _shown(sources, all_notes or strict), version, to)
    _convert("Converted", job, sources, jobs)


def _shown(sources: Sources, every_note: bool) -> int | None:
    return None if every_note else 0 if sources.is_catalogue else _NOTES_SHOWN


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
