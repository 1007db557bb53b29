"""Moves sealed records from old keys to new ones."""

import re
from enum import Enum
from pathlib import Path
from typing import cast

from metaloom._base.charsets import looks_like_xml, to_text
from metaloom._base.errors import InputError, UsageError
from metaloom._base.files import read_bytes, write_atomically
from metaloom._base.json_text import parse_json
from metaloom._base.problems import quote
from metaloom._base.xml.parse import parse_xml
from metaloom.admin import _jose
from metaloom.admin._claims import new_claims
from metaloom.admin._errors import NotSealedError, WrongKeyError
from metaloom.admin._keys import Key, Ring, only_key_for, ring_for
from metaloom.admin._records import AnyRecord, Carrier, carrier_of, check_belongs, token_of
from metaloom.admin._supplement import TOKEN_KEY
from metaloom.admin._tokens import trusted_content

# The key, then any spelling of the quotes and the colon, then the start of a JOSE header.
_TOKEN_SOMEWHERE = re.compile(rf"{TOKEN_KEY}.{{1,40}}eyJ", re.DOTALL)


class Outcome(Enum):
    """What became of a record. The value is how a summary says it."""

    RESEALED = "resealed"
    CURRENT = "already under the new keys"
    UNCHECKED = "already addressed to the new encryption key (not opened, for want of its private half)"
    NOT_SEALED = "not sealed"


class Rotation:
    """Old keys that open, and new keys that seal. A record under the new keys is left alone, so a run can repeat."""

    def __init__(
        self, signing_key: object, encryption_key: object, new_signing_key: object, new_encryption_key: object
    ) -> None:
        self._new_signing = only_key_for(new_signing_key, "signing", private=True)
        self._new_encryption = new = only_key_for(new_encryption_key, "encryption", private=False)
        self._signing = _joined(ring_for(signing_key, "signing", private=False), self._new_signing)
        old = ring_for(encryption_key, "encryption", private=True)
        self._encryption = _joined(old, new) if new.is_private else old
        self._opens_new = any(key.is_same_pair(new) for key in self._encryption.keys)
        if not self._opens_new and any(key.kid == new.kid for key in old.keys):
            raise UsageError(
                f"The old and new encryption keys are both named {quote(new.kid)}, so a resealed record could not be "
                "told from a damaged one. Give the private half of the new key, or give it a kid of its own."
            )

    def record(self, carrier: Carrier) -> tuple[Outcome, object]:
        """What happened and, when it was resealed, the new record."""
        token = token_of(carrier)
        try:
            outer = _jose.decrypt(token, self._encryption)
        except WrongKeyError:
            if not self._opens_new and _jose.outer_header(token).get("kid") == self._new_encryption.kid:
                return Outcome.UNCHECKED, None
            raise
        inner = _jose.verify(outer, self._signing)
        claims = _jose.claims_in(inner)
        content = trusted_content(claims)
        check_belongs(content.id, carrier)
        if outer.is_under(self._new_encryption) and inner.is_under(self._new_signing):
            return Outcome.CURRENT, None
        # The payload goes over as the very string that was signed, and other claims with it. Only the life starts anew.
        fresh = new_claims(content.id, claims["pyd"])
        claims = fresh | claims | {name: fresh[name] for name in ("iat", "exp")}
        token = _jose.wrap(claims, self._new_signing, self._new_encryption)
        return Outcome.RESEALED, carrier.with_token(token, claim=False)

    def file(self, path: Path) -> Outcome:
        """Reseal one file, all or nothing."""
        data = read_bytes(path)
        try:
            outcome, resealed = self.record(carrier_of(data))
        except (InputError, NotSealedError) as error:
            text = to_text(data)
            # Passing over a token in silence would lose it when the old key is destroyed.
            if _TOKEN_SOMEWHERE.search(text):
                raise InputError(f"It holds a token, but not where one can be resealed. {error}") from None
            (parse_xml if looks_like_xml(text) else parse_json)(text)
            return Outcome.NOT_SEALED
        if isinstance(resealed, bytes):
            write_atomically(path, resealed)
        return outcome


def reseal(
    record: AnyRecord,
    *,
    signing_key: object,
    encryption_key: object,
    new_signing_key: object,
    new_encryption_key: object,
) -> AnyRecord:
    """The record with its content, to the letter, under new keys. One already under them comes back as it is."""
    rotation = Rotation(signing_key, encryption_key, new_signing_key, new_encryption_key)
    outcome, resealed = rotation.record(carrier_of(record))
    return cast(AnyRecord, resealed) if outcome is Outcome.RESEALED else record


def _joined(ring: Ring, key: Key) -> Ring:
    return Ring((*ring.keys, key), ring.by_kid)
