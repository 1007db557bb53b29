"""Writes new keys to files that only their owner can read."""

import os
from pathlib import Path

from metaloom._base.errors import MetaloomError
from metaloom._base.files import flush, make_folder
from metaloom._base.json_text import dump_json
from metaloom.admin._keys import Key, Purpose


def write_key_files(folder: Path, keys: dict[Purpose, Key]) -> list[Path]:
    """Write both halves of each key, or nothing, and see them onto the disk. No file is ever overwritten."""
    files = {
        folder / f"{purpose}.{half}.jwk": dump_json(key.to_jwk(private=half == "private"))
        for purpose, key in keys.items()
        for half in ("private", "public")
    }
    if taken := [str(path) for path in files if os.path.lexists(path)]:
        raise MetaloomError(f"Keys are never overwritten, and these exist: {', '.join(taken)}. Choose another folder.")
    make_folder(folder, 0o700)
    created: list[Path] = []
    try:
        for path, content in files.items():
            with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as stream:
                created.append(path)
                stream.write(content)
            flush(path)
        flush(folder)
    except BaseException:
        for path in created:
            path.unlink()
        raise
    return created
