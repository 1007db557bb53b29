"""Reads and writes administration metadata in a configuration, as bas-metadata-library does."""

import copy
import json
import uuid
from datetime import UTC, datetime
from typing import Any

from _metaloom_generated.admin_rules import PERMISSION_LISTS
from metaloom._base.errors import MetaloomError
from metaloom._base.problems import Problem
from metaloom.admin import _claims, _jose
from metaloom.admin._access import is_name
from metaloom.admin._errors import UnusableKeyError
from metaloom.admin._keys import Ring, read_key
from metaloom.admin._supplement import PLAIN_TEXT_KEY, TOKEN_KEY
from metaloom.admin._warnings import expired_permissions, too_long_for_bas, warn
from metaloom.standards.magic_administration.v1 import AdministrationMetadata, Permission, _issue_faults
from metaloom.standards.magic_administration.v1._keys import AdministrationKeys

__all__ = [
    "AdministrationKeys",
    "AdministrationMetadata",
    "AdministrationMetadataIntegrityError",
    "AdministrationMetadataSubjectMismatchError",
    "AdministrationWrapper",
    "get_admin",
    "get_kv",
    "set_admin",
    "set_kv",
]

_SUPPLEMENT = "supplemental_information"
# bas-metadata-library writes the first, and reads any that RFC 7518 defines.
_CIPHERS = (_jose.CONTENT_ENCRYPTION, "A128GCM", "A192GCM", "A128CBC-HS256", "A192CBC-HS384", "A256CBC-HS512")


class AdministrationMetadataSubjectMismatchError(MetaloomError):
    """The administration metadata's `id` is not the record's file identifier."""


class AdministrationMetadataIntegrityError(MetaloomError):
    """The administration metadata's `id` is not the subject of its token."""


class AdministrationWrapper:
    """Turns administration metadata into a token and back, with the algorithms that the keys name."""

    # A subclass for another organisation overrides these.
    _issuer = _claims.ISSUER
    _audience = _claims.AUDIENCE
    _lifetime = _claims.LIFETIME_SECONDS
    _enc_alg = _jose.CONTENT_ENCRYPTION

    def __init__(self, keys: AdministrationKeys) -> None:
        self._keys = keys

    def encode(self, metadata: AdministrationMetadata) -> str:
        """Sign, then encrypt."""
        if self._keys.signing_private is None:
            raise ValueError("Private signing key is required for writing metadata.")
        sealable = _sealable(metadata)
        claims = _claims.new_claims(metadata.id, sealable.dumps_json())
        claims |= {"iss": self._issuer, "aud": self._audience, "exp": claims["iat"] + self._lifetime}
        claims["jti"] = str(uuid.uuid4())
        signing, encryption = read_key(self._keys.signing_private), read_key(self._keys.encryption_private)
        token = _jose.wrap(claims, signing, encryption, self._enc_alg)
        warn(expired_permissions(sealable.unstructure()) + too_long_for_bas(token))
        return token

    def decode(self, encrypted_metadata: str) -> AdministrationMetadata:
        """Decrypt, then verify. A token that fails raises one of the errors of `metaloom.admin`."""
        text = encrypted_metadata.decode() if isinstance(encrypted_metadata, bytes) else encrypted_metadata
        signing, encryption = read_key(self._keys.signing_public), read_key(self._keys.encryption_private)
        if not encryption.is_private:
            raise UnusableKeyError("The private encryption key is needed for reading; this is only its public half.")
        decrypted = _jose.decrypt("".join(text.split()), Ring((encryption,)), _CIPHERS)
        claims = _jose.claims_in(_jose.verify(decrypted, Ring((signing,))))
        _claims.check_required(claims, self._issuer, self._audience)
        content = json.loads(claims["pyd"])
        # An odd issue URL is no reason to withhold genuine permissions, so the URLs go round the constructor.
        metadata = AdministrationMetadata.structure({**content, "gitlab_issues": []})
        metadata.gitlab_issues = [str(url) for url in content.get("gitlab_issues", ())]
        if claims.get("sub") != metadata.id:
            raise AdministrationMetadataIntegrityError("The token's subject is not the id of its content.")
        faults = _issue_faults(metadata.gitlab_issues).items()
        warn(Problem("warning", "schema/pattern", f"/gitlab_issues/{at}", fault) for at, fault in faults)
        return metadata


def get_admin(keys: AdministrationKeys, config: dict[str, Any]) -> AdministrationMetadata | None:
    """The administration metadata of a configuration, or None when it has none."""
    try:
        token = get_kv(config).get(TOKEN_KEY)
    except ValueError:
        token = None
    if token is None:
        return None
    metadata = AdministrationWrapper(keys).decode(token)
    _check_subject(metadata, config)
    return metadata


def set_admin(keys: AdministrationKeys, config: dict[str, Any], admin_meta: AdministrationMetadata) -> None:
    """Seal administration metadata into a configuration, in place. The conformance element is not added."""
    _check_subject(admin_meta, config)
    set_kv({TOKEN_KEY: AdministrationWrapper(keys).encode(admin_meta)}, config)


def get_kv(config: dict[str, Any]) -> dict[str, Any]:
    """The JSON object in supplemental information. Plain text is a ValueError, and other JSON a TypeError."""
    try:
        pairs = json.loads(config["identification"].get(_SUPPLEMENT) or "{}")
    except json.JSONDecodeError:
        raise ValueError("Supplemental information isn't JSON parsable.") from None
    if isinstance(pairs, dict):
        return pairs
    raise TypeError("Supplemental information isn't parsed as a dict.")


def set_kv(kv: dict[str, Any], config: dict[str, Any], replace: bool = False) -> None:
    """Merge keys into supplemental information, in place, or with `replace` put them in place of what is there.

    Plain text moves under the key `statement`. When no key is left, the property is removed.
    """
    identification = config["identification"]
    try:
        kept = get_kv(config)
    except ValueError:
        kept = {PLAIN_TEXT_KEY: identification[_SUPPLEMENT]}
    if pairs := kv if replace else {**kept, **kv}:
        identification[_SUPPLEMENT] = json.dumps(pairs)
    else:
        identification.pop(_SUPPLEMENT, None)


def _sealable(metadata: AdministrationMetadata) -> AdministrationMetadata:
    """A copy in which every expiry has a zone. The classes can be changed after they are made, so check here."""
    for fault in _issue_faults(metadata.gitlab_issues).values():
        raise ValueError(fault)
    sealable = copy.copy(metadata)
    for name in PERMISSION_LISTS:
        setattr(sealable, name, [_sealable_permission(it) for it in getattr(metadata, name)])
    return sealable


def _sealable_permission(permission: Permission) -> Permission:
    if not (is_name(permission.directory) and is_name(permission.group)):
        raise ValueError(f"The directory and the group must be text that is not blank: {permission!r}.")
    zoned = copy.copy(permission)
    if not isinstance(zoned.expiry, datetime):
        zoned.expiry = datetime.fromisoformat(str(zoned.expiry))
    if zoned.expiry.utcoffset() is None:
        zoned.expiry = zoned.expiry.replace(tzinfo=UTC)
    return zoned


def _check_subject(metadata: AdministrationMetadata, config: dict[str, Any]) -> None:
    if metadata.id != config.get("file_identifier"):
        raise AdministrationMetadataSubjectMismatchError("The content's id is not the record's file identifier.")
