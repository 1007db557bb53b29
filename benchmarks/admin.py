"""Sealing administration metadata into a record and opening it again."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from bas_metadata_library.standards.magic_administration.v1 import AdministrationMetadata
from bas_metadata_library.standards.magic_administration.v1.utils import AdministrationKeys, get_admin, set_admin
from jwskate import Jwk

from metaloom import admin
from timing import Contender, Row, race

_EXAMPLES = Path(__file__).parent.parent / "examples"
_RECORD = (_EXAMPLES / "glacier-map.json").read_text(encoding="utf-8")
_CONTENT = (_EXAMPLES / "glacier-map-admin.json").read_text(encoding="utf-8")
_IDENTIFIER = json.loads(_RECORD)["file_identifier"]


def rows() -> Iterator[Row]:
    # Each side loads its keys once, off the clock, as a service would.
    signing, encryption = (Jwk.generate(alg=alg, crv="P-256", kid=alg) for alg in ("ES256", "ECDH-ES+A128KW"))
    keys = {"signing_key": admin.Keys(signing), "encryption_key": admin.Keys(encryption)}
    bas_keys = AdministrationKeys(encryption, signing_private=signing)

    def ours(given: Any) -> object:
        return admin.open(admin.seal(*given, **keys), **keys)

    def peer(given: Any) -> object:
        set_admin(bas_keys, *given)
        return get_admin(bas_keys, given[0])

    yield race(
        "seal and open administration metadata",
        3,
        Contender(lambda serial: _given(serial, admin.Content.from_dict), ours),
        Contender(lambda serial: _given(serial, AdministrationMetadata.structure), peer),
    )


def _given(serial: int, typed: Any) -> tuple[Any, Any]:
    identifier = f"{_IDENTIFIER[:-12]}{serial:012}"
    record, content = (json.loads(text.replace(_IDENTIFIER, identifier)) for text in (_RECORD, _CONTENT))
    return record, typed(content)
