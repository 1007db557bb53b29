"""ManGO: validating metadata and converting it to AVUs, beside mango-mdschema."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mango_mdschema

from metaloom.mango import Schema
from timing import Contender, Row, race

_EXAMPLES = Path(__file__).parent.parent / "examples" / "mango"


def rows() -> Iterator[Row]:
    path = _EXAMPLES / "core-v1.0.0-published.json"
    ours, peer = Schema.load(path), mango_mdschema.Schema(path)
    text = (_EXAMPLES / "metadata.json").read_text(encoding="utf-8")

    def metadata(serial: int) -> dict[str, Any]:
        return {**json.loads(text), "title": f"Core {serial}"}

    if ours.to_avus(metadata(0)) != [(avu.name, avu.value, avu.units) for avu in peer.to_avus(metadata(0))]:
        raise AssertionError("The contenders give different AVUs, so their times cannot be compared.")
    yield race(
        "ManGO: validate and convert to AVUs", 4, Contender(metadata, ours.to_avus), Contender(metadata, peer.to_avus)
    )
