"""Encoding a record that claims MAGIC Discovery, with the checks of its profile on both sides."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bas_metadata_library.standards.iso_19115_2 import MetadataRecord, MetadataRecordConfigV4

import metaloom
from timing import Contender, Row, race

_TEXT = (Path(__file__).parent.parent / "examples/glacier-map.json").read_text(encoding="utf-8")
_IDENTIFIER = json.loads(_TEXT)["file_identifier"]


def rows() -> Iterator[Row]:
    ours = Contender(lambda serial: json.loads(_text(serial)), metaloom.encode)
    yield race("encode a MAGIC Discovery record", 40, ours, Contender(_bas_configuration, _bas_encode))


def _text(serial: int) -> str:
    return _TEXT.replace(_IDENTIFIER, f"{_IDENTIFIER[:-12]}{serial:012}")


def _bas_configuration(serial: int) -> Any:
    configuration = MetadataRecordConfigV4()
    configuration.loads(_text(serial))
    return configuration


def _bas_encode(configuration: Any) -> object:
    return MetadataRecord(configuration=configuration).generate_xml_document()
