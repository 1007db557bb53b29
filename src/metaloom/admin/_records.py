"""Sealing and opening whole records, in whichever form they come."""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, cast

from metaloom._base.charsets import encoding_of, looks_like_xml, to_text
from metaloom._base.errors import InputError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._base.problems import quote
from metaloom._full.standards import is_full_record
from metaloom._runtime.typed.model import Model
from metaloom.admin._content import Content, checked, plain
from metaloom.admin._errors import NotSealedError, RecordMismatchError
from metaloom.admin._json_record import JsonRecord
from metaloom.admin._supplement import TOKEN_KEY
from metaloom.admin._tokens import content_of, token_for
from metaloom.admin._warnings import warn
from metaloom.admin._xml_record import XmlRecord

if TYPE_CHECKING:
    from metaloom.model import Record

AnyRecord = TypeVar("AnyRecord", bytes, str, dict[str, Any], Mapping[str, Any], "Record")


class Carrier(Protocol):
    """A record, seen only as something that carries a token."""

    file_identifier: str | None

    def token(self) -> str | None: ...

    def with_token(self, token: str, *, claim: bool) -> object:
        """The record in the form that it came in. With `claim`, it gains the conformance element if that is missing."""


class _TypedRecord(JsonRecord):
    def __init__(self, record: Model) -> None:
        super().__init__(record.to_dict())
        self._class = type(record)

    def with_token(self, token: str, *, claim: bool) -> Model:
        return self._class._from_decoded(super().with_token(token, claim=claim))


class _JsonText:
    """A configuration or a full record as the text or the bytes of a file."""

    def __init__(self, document: bytes | str) -> None:
        self._document = document
        self._parsed = _carrier_of_value(parse_json(document))
        self.file_identifier = self._parsed.file_identifier

    def token(self) -> str | None:
        return self._parsed.token()

    def with_token(self, token: str, *, claim: bool) -> bytes | str:
        record = self._parsed.with_token(token, claim=claim)
        # Where one token for another is the whole change, the file keeps its layout.
        if old := self.token():
            with suppress(InputError):
                if parse_json(swapped := self._swapped(old, token)) == record:
                    return swapped
        return dump_json(record).decode() if isinstance(self._document, str) else dump_json(record)

    def _swapped(self, old: str, new: str) -> bytes | str:
        if isinstance(self._document, str):
            return self._document.replace(old, new)
        encoding = encoding_of(self._document)
        return self._document.replace(old.encode(encoding, "replace"), new.encode(encoding))


def seal(
    record: AnyRecord, content: Content | Mapping[str, Any], *, signing_key: object, encryption_key: object
) -> AnyRecord:
    """A copy of the record, in the same form, that carries the content and claims the profile.

    The record is a configuration or a full record, a `Record`, or JSON or XML as text or bytes. The signing key must
    be private; of the encryption key, the public half is enough. A token that is already there is replaced. Content
    with no `id` takes the record's file identifier.
    """
    carrier = carrier_of(record)
    complete = checked(with_id(plain(content), carrier))
    check_belongs(complete["id"], carrier)
    token, problems = token_for(complete, signing_key, encryption_key)
    sealed = carrier.with_token(token, claim=True)
    warn(problems)
    return cast(AnyRecord, sealed)


def open(record: "bytes | str | Mapping[str, Any] | Record", *, signing_key: object, encryption_key: object) -> Content:
    """The content that a record carries, once every check has passed.

    The encryption key must be private; of the signing key, the public half is enough.
    """
    carrier = carrier_of(record)
    content, problems = content_of(token_of(carrier), signing_key, encryption_key)
    check_belongs(content.id, carrier)
    warn(problems)
    return content


def carrier_of(record: object) -> Carrier:
    if isinstance(record, bytes | str):
        return XmlRecord(record) if looks_like_xml(to_text(record)) else _JsonText(record)
    return _TypedRecord(record) if isinstance(record, Model) else _carrier_of_value(record)


def _carrier_of_value(record: object) -> Carrier:
    if isinstance(record, Mapping) and is_full_record(as_dict := dict(record)):
        from metaloom.admin._full_record import FullRecord

        return FullRecord(as_dict)
    return JsonRecord(record)


def token_of(carrier: Carrier) -> str:
    token = carrier.token()
    if token is None:
        raise NotSealedError(f"The record is not sealed: its supplemental information has no {TOKEN_KEY} key.")
    return token


def with_id(content: Mapping[str, Any], carrier: Carrier) -> Mapping[str, Any]:
    if not isinstance(content, Mapping) or "id" in content:
        return content
    if not carrier.file_identifier:
        raise RecordMismatchError("The record has no file identifier, which the profile needs. Give it one first.")
    return {"id": carrier.file_identifier, **content}


def check_belongs(content_id: str, carrier: Carrier) -> None:
    if content_id != carrier.file_identifier:
        found = "has no file identifier" if carrier.file_identifier is None else f"is {quote(carrier.file_identifier)}"
        raise RecordMismatchError(f"The content's id is {quote(content_id)}, but the record {found}. They must match.")
