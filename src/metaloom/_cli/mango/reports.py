"""Prints the findings for several files."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from metaloom._base.errors import InputError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._base.problems import Problem, Report
from metaloom._cli.streams import label, read_input, say, write_output


def report_on(paths: tuple[Path, ...], judge: Callable[[Any], Report], style: str) -> None:
    """Judge every file, even after one that cannot be read, and exit with 1 if any has an error."""
    reports = [(label(path), _report(path, judge)) for path in paths]
    if style == "json":
        found = [{"file": name, "ok": each.ok, "problems": each.to_dict()["problems"]} for name, each in reports]
        write_output(dump_json(found))
    else:
        for name, report in reports:
            for line in [*report.problems, *(["valid"] if report.ok else [])]:
                say(f"{name}: {line}")
    if not all(report.ok for _, report in reports):
        raise click.exceptions.Exit(1)


def _report(path: Path, judge: Callable[[Any], Report]) -> Report:
    try:
        return judge(parse_json(read_input(path)))
    except InputError as error:
        return Report([Problem("error", "input", "", str(error))])
