"""Puts the ISO XSDs in place before a wheel or sdist is built, so that an installed copy needs no network."""

import compileall
import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class UnpackXsds(BuildHookInterface):  # type: ignore[misc,type-arg,unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        unpack = runpy.run_path(str(root / "generator/_metaloom_generator/unpack_xsds.py"))
        unpack["ensure_xsds"](root / "schemas/xsd", root / "src/metaloom/_iso_xsd")
        if version == "editable":
            # pip compiles what it installs, but not an editable package, and Python may be set never to save bytecode.
            for folder in ("src", "generated"):
                compileall.compile_dir(root / folder, quiet=1)
