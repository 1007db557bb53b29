"""The folder of one schema: its versions' files, and changes of status that survive a kill.

A change of status both rewrites and renames a file, and publishing does that to two. So the whole change is first
noted in a journal. Each step is atomic and can be repeated, and whoever next takes the lock finishes the journal.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from metaloom._base.files import write_atomically
from metaloom._base.json_text import dump_json, read_json
from metaloom._base.problems import quote
from metaloom.mango._errors import LifecycleError

_NUMBER = "(?:0|[1-9][0-9]*)"


@dataclass(frozen=True, slots=True)
class Version:
    """One stored version of a schema, as its file's name gives it."""

    name: str
    version: str
    status: str
    path: Path

    def __str__(self) -> str:
        return f"{self.name} {self.version}"


def numbers(version: Version) -> tuple[int, ...]:
    return tuple(map(int, version.version.split(".")))


def refuse_link(path: Path) -> Path:
    """The path, unless it is a link, which could lead out of the realm."""
    if path.is_symlink():
        raise LifecycleError(f"{path} is a symbolic link, and links are not followed inside a realm.")
    return path


class Folder:
    """Use it only while holding the realm's lock."""

    def __init__(self, path: Path) -> None:
        self.path = refuse_link(path)
        self.name = path.name
        self._journal = refuse_link(path / ".pending")

    def versions(self) -> list[Version]:
        """Oldest first."""
        pattern = re.compile(rf"{re.escape(self.name)}-v({_NUMBER}(?:\.{_NUMBER}){{2}})(?:-(draft|published))?\.json")
        found: dict[str, Version] = {}
        for path in sorted(self.path.iterdir()) if self.path.is_dir() else ():
            if parts := pattern.fullmatch(path.name):
                if twin := found.get(parts[1]):
                    raise LifecycleError(f"{twin.path} and {path.name} are the same version. Move one of them away.")
                found[parts[1]] = Version(self.name, parts[1], parts[2] or "archived", refuse_link(path))
        return sorted(found.values(), key=numbers)

    def read(self, version: Version) -> dict[str, Any]:
        """A version's document, which must agree with the name of its file."""
        document = _read_object(version.path)
        for key, expected in (("schema_name", version.name), ("version", version.version), ("status", version.status)):
            if document.get(key) != expected:
                found = quote(document.get(key))
                raise LifecycleError(f"{version.path}: {key} is {found}, but the file's name says {quote(expected)}.")
        return document

    def write(self, document: dict[str, Any]) -> None:
        self.path.mkdir(exist_ok=True)
        write_atomically(self._file(document["version"], document["status"]), dump_json(document))

    def delete(self, version: Version) -> None:
        version.path.unlink()
        if not any(self.path.iterdir()):
            self.path.rmdir()

    def change_status(self, *, archive: list[Version], publish: Version | None = None) -> None:
        for version in archive:
            _read_object(version.path)  # A file that cannot be rewritten must stop the change before it starts.
        # Archiving comes first, so that there is no instant with two published versions.
        changes = {version.version: "archived" for version in archive}
        write_atomically(self._journal, dump_json(changes | ({publish.version: "published"} if publish else {})))
        self.finish()

    @property
    def interrupted(self) -> bool:
        return self._journal.exists()

    def finish(self) -> None:
        """Clear away what a killed writer left, and carry out the journal if there is one."""
        for leftover in self.path.glob(".metaloom-*.tmp"):
            leftover.unlink()
        if self.interrupted:
            stored = {version.version: version for version in self.versions()}
            changes = _read_object(self._journal)
            if any(number not in stored or new not in ("archived", "published") for number, new in changes.items()):
                raise LifecycleError(f"{self._journal} notes a change that does not fit the files beside it.")
            for number, status in changes.items():
                path = stored[number].path
                write_atomically(path, dump_json(_read_object(path) | {"status": status}))
                path.replace(self._file(number, status))
            self._journal.unlink()

    def _file(self, version: str, status: str) -> Path:
        return self.path / f"{self.name}-v{version}{'' if status == 'archived' else f'-{status}'}.json"


def _read_object(path: Path) -> dict[str, Any]:
    document = read_json(path)
    if not isinstance(document, dict):
        raise LifecycleError(f"{path} does not hold a JSON object.")
    return document
