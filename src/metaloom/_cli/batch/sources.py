"""The input files that a command's paths stand for."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import click

from metaloom._base.errors import InputError, UsageError
from metaloom._cli.streams import STANDARD_STREAM, label, read_input

FileId = tuple[int, int]

paths_argument = click.argument(
    "paths",
    metavar="PATH...",
    nargs=-1,
    required=True,
    type=click.Path(allow_dash=True, readable=False, path_type=Path),
)


@dataclass(frozen=True, slots=True)
class Source:
    """One input. `name` is its path below the folder that was given, and `fault` why it cannot be read."""

    path: Path
    name: str
    fault: str | None = None

    @property
    def label(self) -> str:
        return label(self.path)

    def read(self) -> bytes:
        if self.fault:
            raise InputError(self.fault)
        return read_input(self.path)


@dataclass(slots=True)
class Sources:
    files: list[Source] = field(default_factory=list)
    is_catalogue: bool = False
    passed_over: int = 0

    @property
    def passed_over_remark(self) -> str:
        return f" Passed over {self.passed_over} of other kinds." if self.passed_over else ""


def find_sources(paths: Sequence[Path], suffixes: tuple[str, ...]) -> Sources:
    """The files named, and those with one of the suffixes anywhere below the folders named, each once."""
    if all(path != STANDARD_STREAM and not os.path.lexists(path) for path in paths):
        raise UsageError(f"{label(paths[0])} does not exist.")
    sources = Sources(is_catalogue=len(paths) > 1)
    files: dict[str, Source] = {}
    for path in paths:
        if path != STANDARD_STREAM and os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises for a name too long.
            sources.is_catalogue = True
            found = list(_below(path, "", suffixes, sources))
            found = found or [Source(path, path.name, f"The folder holds no {' or '.join(suffixes)} file.")]
        else:
            found = [Source(path, "stdin" if path == STANDARD_STREAM else path.name)]
        for source in found:
            files.setdefault(os.path.abspath(source.path), source)  # noqa: PTH100 - links are inputs of their own.
    sources.files = list(files.values())
    return sources


def _below(folder: Path, prefix: str, suffixes: tuple[str, ...], sources: Sources) -> Iterator[Source]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        yield Source(folder, prefix, f"Cannot read the folder: {error.strerror}.")
        return
    for entry in entries:
        if entry.name.startswith("."):
            continue  # Version control, and the shadow files of macOS.
        if entry.is_dir(follow_symlinks=False):
            yield from _below(folder / entry.name, f"{prefix}{entry.name}/", suffixes, sources)
        elif entry.name.lower().endswith(suffixes):
            # A pipe would wait for ever.
            fault = None if _is_file(entry) else "It is not a file, nor a link to one."
            yield Source(folder / entry.name, prefix + entry.name, fault)
        else:
            sources.passed_over += 1


def _is_file(entry: "os.DirEntry[str]") -> bool:
    try:
        return entry.is_file()
    except OSError:  # A link to itself.
        return False


def file_id(file: Path | int) -> FileId | None:
    """What is the same for a file under all of its names."""
    try:
        status = os.stat(file)  # noqa: PTH116 - it may be a descriptor.
    except OSError:
        return None
    return status.st_dev, status.st_ino
