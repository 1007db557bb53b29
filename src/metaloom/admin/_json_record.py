"""Where a JSON configuration keeps its token."""

from collections.abc import Mapping
from typing import Any

from metaloom._base.charsets import encoding_of
from metaloom._base.errors import InputError
from metaloom._base.json_text import dump_json, parse_json
from metaloom._base.limits import TOO_DEEP
from metaloom._base.problems import quote
from metaloom._records.profiles.finding import claim_href
from metaloom.admin import _conformance
from metaloom.admin._supplement import token_in, with_token


class JsonRecord:
    """A configuration as a mapping, which is never changed."""

    def __init__(self, config: object) -> None:
        if not isinstance(config, Mapping) or not isinstance(config.get("identification"), Mapping):
            raise InputError('This is not an ISO record: it has no "identification" object.')
        self._config = config
        self._supplement: str = _optional(config["identification"], "supplemental_information", str) or ""
        self.file_identifier: str | None = _optional(config, "file_identifier", str)

    def token(self) -> str | None:
        return token_in(self._supplement)

    def with_token(self, token: str, *, claim: bool) -> Any:
        try:
            config = _copy(self._config)
        except RecursionError:
            raise InputError(TOO_DEEP) from None
        identification = config["identification"]
        identification["supplemental_information"] = with_token(self._supplement, token)
        elements = _optional(identification, "domain_consistency", list) or []
        if claim and not any(claim_href(element) == _conformance.HREF for element in elements):
            identification["domain_consistency"] = [*elements, _conformance.element()]
        return config


class JsonText(JsonRecord):
    """A configuration as the text or the bytes of a file."""

    def __init__(self, document: bytes | str) -> None:
        super().__init__(parse_json(document))
        self._document = document

    def with_token(self, token: str, *, claim: bool) -> bytes | str:
        config = super().with_token(token, claim=claim)
        # Where one token for another is the whole change, the file keeps its layout.
        if (old := self.token()) and _parses_to(swapped := self._swapped(old, token), config):
            return swapped
        return dump_json(config).decode() if isinstance(self._document, str) else dump_json(config)

    def _swapped(self, old: str, new: str) -> bytes | str:
        if isinstance(self._document, str):
            return self._document.replace(old, new)
        encoding = encoding_of(self._document)
        return self._document.replace(old.encode(encoding, "replace"), new.encode(encoding))


def _parses_to(document: bytes | str, config: object) -> bool:
    try:
        return bool(parse_json(document) == config)
    except InputError:
        return False


def _optional(parent: Mapping[str, Any], key: str, kind: type) -> Any:
    value = parent.get(key)
    if value is not None and not isinstance(value, kind):
        raise InputError(f"The record's {key} must be {'text' if kind is str else 'a list'}, but is {quote(value)}.")
    return value


def _copy(value: Any) -> Any:
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple):
        return [_copy(item) for item in value]
    return {key: _copy(item) for key, item in value.items()} if isinstance(value, Mapping) else value
