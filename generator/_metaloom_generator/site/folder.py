"""Writes generated files to a folder, and by its manifest knows which of them to remove the next time."""

import hashlib
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any

from metaloom._base.errors import MetaloomError, UsageError
from metaloom._base.files import write_atomically
from metaloom._base.json_text import dump_json

MANIFEST = "manifest.json"
_GENERATOR = "metaloom"

Files = dict[str, bytes]


def with_manifest(kind: str, named: Iterable[tuple[str, bytes]], **sections: Any) -> Files:
    """The files by path, and a manifest with the checksum of each. Only output of the same `kind` may replace them."""
    files: Files = {}
    # Without regard to case, because some file systems and hosts have none.
    taken = {MANIFEST}
    for name, content in named:
        if name.lower() in taken:
            raise MetaloomError(f"Two files would be written to {name}. Give one another name or $id.")
        taken.add(name.lower())
        files[name] = content
    for name in files:
        for parent in PurePosixPath(name.lower()).parents:
            if str(parent) in taken:
                raise MetaloomError(f"{name} cannot be written, because {parent} is a file. Choose another $id.")
    listed = {name: {"sha256": hashlib.sha256(files[name]).hexdigest(), "bytes": len(files[name])} for name in files}
    manifest = {"generator": _GENERATOR, "kind": kind, **sections, "files": dict(sorted(listed.items()))}
    return files | {MANIFEST: dump_json(manifest)}


def write_folder(folder: Path, files: Files) -> None:
    """Bring the folder up to date. Only files that an earlier run wrote are replaced or removed."""
    try:
        present = _present(folder)
        ours = _written_before(folder, present, json.loads(files[MANIFEST])["kind"])
        _refuse_obstacles(folder, files, ours)
        for name in ours - files.keys():
            _remove(folder, name)
        # The manifest goes first, so that the next run knows the files of one that was interrupted.
        for name in sorted(files, key=lambda name: name != MANIFEST):
            # A file that has not changed keeps its time, by which `aws s3 sync` and `rsync` skip it.
            if name not in ours or (folder / name).read_bytes() != files[name]:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                write_atomically(folder / name, files[name])
    except OSError as error:
        raise MetaloomError(f"Cannot write {error.filename or folder}: {error.strerror}.") from None


def _present(folder: Path) -> set[str]:
    """What is really inside: links are not followed, and hidden things such as `.git` are not counted."""
    found = set()
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        paths = (Path(parent, name) for name in names if not name.startswith("."))
        found |= {path.relative_to(folder).as_posix() for path in paths if not path.is_symlink()}
        if MANIFEST not in found:
            break  # This is no folder of ours, and it may be huge.
    return found


def _written_before(folder: Path, present: set[str], kind: str) -> set[str]:
    if MANIFEST in present:
        with suppress(ValueError, TypeError, KeyError, RecursionError):
            manifest = json.loads((folder / MANIFEST).read_bytes())
            if (manifest["generator"], manifest["kind"]) == (_GENERATOR, kind):
                return present & {MANIFEST, *manifest["files"]}
    if folder.is_dir() and any(not path.name.startswith(".") for path in folder.iterdir()):
        raise UsageError(f"{folder} is not empty, and this command did not write it. Name a new or empty folder.")
    return set()


def _refuse_obstacles(folder: Path, files: Files, ours: set[str]) -> None:
    for name in sorted(files.keys() - ours):
        links = [parent for parent in PurePosixPath(name).parents[:-1] if (folder / parent).is_symlink()]
        if links or os.path.lexists(folder / name):
            obstacle = folder / (links[0] if links else name)
            raise UsageError(f"{obstacle} is in the way, and metaloom did not write it. Move it, or name a new folder.")


def _remove(folder: Path, name: str) -> None:
    (folder / name).unlink()
    for parent in PurePosixPath(name).parents[:-1]:
        if not any((folder / parent).iterdir()):
            (folder / parent).rmdir()
