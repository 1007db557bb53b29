"""`metaloom new` and `metaloom upgrade`."""

from pathlib import Path

import click

import metaloom
from metaloom._base.errors import UsageError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._cli.options import profile_option
from metaloom._cli.streams import INPUT_FILE, label, naming, read_input, remark, write_output

_output_option = click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    help="Write the JSON record to this file, not to standard output.",
)


@click.command()
@profile_option(required=True)
@_output_option
def new(names: tuple[str, ...], output: Path | None) -> None:
    """Write a draft record for a profile.

    It has a fresh file identifier and the profile's fixed elements. What is left to fill in is listed on standard
    error. An existing file is never overwritten.
    """
    from metaloom._records.advice import PLACEHOLDER_RULE, placeholders
    from metaloom._records.profiles import new as _new

    _refuse_xml_name(output)
    if output and output.is_file():
        raise UsageError(f"{output} exists already. Name another file, or remove that one first.")
    config = _new.new(*names)
    write_output(dump_json(config), output)
    remark("Replace the text at these places, and review the other starting values:")
    for place, request in placeholders(config):
        remark(f"  {place}: {request}")
    _list_problems(
        [each for each in metaloom.validate(config, profiles=names).problems if each.rule != PLACEHOLDER_RULE]
    )


@click.command()
@click.argument("record", type=INPUT_FILE)
@_output_option
def upgrade(record: Path, output: Path | None) -> None:
    """Move a record to the current revision of its profile.

    RECORD is JSON or XML; the result is JSON. The changes made, and what only a person can supply, are listed on
    standard error.
    """
    from metaloom import profiles
    from metaloom._base.charsets import looks_like_xml, to_text

    _refuse_xml_name(output)
    with naming(record):
        text = to_text(read_input(record))
        if looks_like_xml(text):
            decoded = metaloom.decode(text)
            config = decoded.config
            for note in decoded.notes:
                remark(f"{label(record)}: {note}")
        else:
            config = parse_json(text)
        upgraded = profiles.upgrade(config)
    write_output(dump_json(upgraded.config), output)
    for change in upgraded.changes or ["The record is at the current revision already."]:
        remark(change)
    _list_problems(upgraded.problems)


def _refuse_xml_name(output: Path | None) -> None:
    if output and output.suffix.lower() == ".xml":
        raise UsageError(f"The result is JSON, so it cannot go to {output}. Complete it, then run `metaloom encode`.")


def _list_problems(problems: list[metaloom.Problem]) -> None:
    if problems:
        remark("Still to supply:")
    for problem in problems:
        remark(f"  {problem}")
