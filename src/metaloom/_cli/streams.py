"""How commands read one input and print a result, the same in every locale."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from metaloom._base.errors import MetaloomError, UsageError
from metaloom._base.files import read_bytes, read_stream, write_atomically
from metaloom._base.problems import printable

INPUT_FILE = click.Path(exists=True, dir_okay=False, allow_dash=True, path_type=Path)
STANDARD_STREAM = Path("-")


def read_input(path: Path) -> bytes:
    """A file's content, or standard input for `-`."""
    return read_stream(sys.stdin.buffer) if path == STANDARD_STREAM else read_bytes(path)


def write_output(content: bytes, path: Path | None = None) -> None:
    """Write a result to a file, atomically, or to standard output."""
    if path is None or path == STANDARD_STREAM:
        click.echo(content, nl=False)
    else:
        write_atomically(path, content)


def write_result(content: bytes, path: Path | None, *, may_replace: Path | None = None) -> None:
    """`write_output`, unless the file is one that the command was given to read."""
    if path is not None and path != STANDARD_STREAM and path.is_file():
        for name, given in click.get_current_context().params.items():
            is_input = name != "output" and isinstance(given, Path) and given is not may_replace
            if is_input and given.is_file() and given.samefile(path):
                raise MetaloomError(f"Not written, because {label(path)} is an input. Name another place with -o.")
    write_output(content, path)


def say(line: str) -> None:
    """Print a line of a result."""
    write_output(f"{line}\n".encode("utf-8", "backslashreplace"))


def remark(line: str) -> None:
    """Print a line that is not part of the result."""
    click.echo(line, err=True)


def label(path: Path) -> str:
    return "<stdin>" if path == STANDARD_STREAM else printable(str(path))


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before each line of any error raised inside."""
    try:
        yield
    except UsageError:
        raise
    except MetaloomError as error:
        raise MetaloomError("\n".join(f"{label(path)}: {line}" for line in str(error).splitlines())) from None
