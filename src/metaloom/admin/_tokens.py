"""Content into a token and back."""

import json
from collections.abc import Mapping
from typing import Any

from metaloom._base.problems import Problem, quote
from metaloom.admin import _claims
from metaloom.admin._content import Content, checked, from_payload, with_zones
from metaloom.admin._errors import SubjectError
from metaloom.admin._jose import unwrap, wrap
from metaloom.admin._keys import only_key_for, ring_for
from metaloom.admin._warnings import expired_permissions, too_long_for_bas, warn


def seal_token(content: Content | Mapping[str, Any], *, signing_key: object, encryption_key: object) -> str:
    """The token for some content, made with the private signing key and the public encryption key."""
    token, problems = token_for(checked(content), signing_key, encryption_key)
    warn(problems)
    return token


def open_token(token: str, *, signing_key: object, encryption_key: object) -> Content:
    """The content of a token, opened with the public signing key and the private encryption key.

    Nothing ties the result to a record: `open` does that.
    """
    content, problems = content_of(token, signing_key, encryption_key)
    warn(problems)
    return content


def token_for(content: dict[str, Any], signing_key: object, encryption_key: object) -> tuple[str, list[Problem]]:
    """The token for content that has been checked, and warnings."""
    payload = json.dumps(with_zones(content), separators=(",", ":"), ensure_ascii=False)
    signing = only_key_for(signing_key, "signing", private=True)
    encryption = only_key_for(encryption_key, "encryption", private=False)
    token = wrap(_claims.new_claims(content["id"], payload), signing, encryption)
    return token, expired_permissions(content) + too_long_for_bas(token)


def content_of(token: str, signing_key: object, encryption_key: object) -> tuple[Content, list[Problem]]:
    signing = ring_for(signing_key, "signing", private=False)
    return trusted_content(unwrap(token, signing, ring_for(encryption_key, "encryption", private=True)))


def trusted_content(claims: dict[str, Any]) -> tuple[Content, list[Problem]]:
    """The content, once every claim has been checked, and warnings."""
    _claims.check_required(claims)
    _claims.check_started(claims)
    content, problems = from_payload(claims.get("pyd"))
    if claims.get("sub", content.id) != content.id:
        raise SubjectError(
            f"The token's subject is {quote(claims['sub'])}, but its content's id is {quote(content.id)}."
        )
    return content, problems
