"""A profile of one's own: a schema file outside the package."""

import posixpath
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from _metaloom_generator.errors import GenerationError
from _metaloom_generator.load import Sources
from _metaloom_generator.profiles.compile import CompiledProfile, compile_profile
from metaloom._base.json_text import read_json
from metaloom._base.json_values import plain_copy
from metaloom._base.problems import Problem


def compile_file(path: Path) -> CompiledProfile:
    """Compile the file, with the files that it refers to by relative path. Nothing is fetched."""
    first = posixpath.normpath(path.as_posix())
    documents: dict[str, Any] = {}
    waiting = [first]
    while waiting:
        if (name := waiting.pop()) not in documents:
            documents[name] = _read(name)
            neighbours = (posixpath.join(posixpath.dirname(name), file) for file in _referred_files(documents[name]))
            waiting += [posixpath.normpath(file) for file in neighbours if posixpath.isfile(file)]
    try:
        sources = Sources(path.parent, documents)
        return compile_profile(sources, sources.document(first))
    except RecursionError:
        raise GenerationError(first, "", "the schema is nested too deeply.") from None


def _read(name: str) -> Any:
    faults: list[Problem] = []
    document = plain_copy(read_json(Path(name)), faults)
    if faults:
        raise GenerationError(name, faults[0].path, faults[0].message)
    if not isinstance(document, dict):
        raise GenerationError(name, "", "a schema file must hold a JSON object.")
    return document


def _referred_files(value: Any) -> Iterator[str]:
    if isinstance(value, dict) and isinstance(reference := value.get("$ref"), str):
        yield reference.partition("#")[0]
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _referred_files(inner)
