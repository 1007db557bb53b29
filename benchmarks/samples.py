"""The records that are timed. Each serial number gives another identifier and title."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import metaloom

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"


@dataclass(frozen=True)
class Sample:
    name: str
    text: str

    def config(self, serial: int) -> dict[str, Any]:
        config = json.loads(self.text)
        config["file_identifier"] = f"00000000-0000-4000-8000-{serial:012}"
        config["identification"]["title"]["value"] += f" {serial}"
        return config

    def json(self, serial: int) -> str:
        return json.dumps(self.config(serial), indent=2)

    def xml(self, serial: int) -> bytes:
        return metaloom.encode(self.config(serial))


TYPICAL = Sample("typical", (ROOT / "examples/sea-ice.json").read_text(encoding="utf-8"))


def complete() -> Iterator[Sample]:
    """The complete example, if it is there."""
    path = SHARED / "examples/iso-19115-2-complete.json"
    if path.exists():
        yield Sample("complete", path.read_text(encoding="utf-8"))
    else:
        print("Left out the complete record, which needs ../shared/examples.")
