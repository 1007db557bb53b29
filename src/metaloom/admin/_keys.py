"""Keys from JWK files, the environment and other libraries' objects, held so that they cannot be printed."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, Self

from joserfc import jwk
from joserfc.errors import JoseError

from metaloom._base.errors import InputError
from metaloom._base.files import read_bytes
from metaloom._base.json_text import parse_json
from metaloom._base.problems import quote
from metaloom.admin._errors import UnusableKeyError

Purpose = Literal["signing", "encryption"]

ALGORITHMS: dict[Purpose, str] = {"signing": "ES256", "encryption": "ECDH-ES+A128KW"}
_CURVE = "P-256"
# With a longer one, others who use joserfc would refuse the header.
_MAX_KID_LENGTH = 300
_USES: dict[Purpose, str] = {"signing": "sig", "encryption": "enc"}
# Libraries disagree on which `key_ops` ECDH needs, so these are read here and kept from joserfc.
_LABELS = ("alg", "use", "key_ops", "kid")


@dataclass(frozen=True, slots=True)
class Key:
    """One key. Without a `kid` of its own it goes by its thumbprint, as in other JOSE libraries."""

    material: jwk.Key = field(repr=False)
    kid: str
    algorithm: str | None
    use: str | None

    def __post_init__(self) -> None:
        if len(json.dumps(self.kid)) > _MAX_KID_LENGTH:
            raise UnusableKeyError("The key's kid is too long to fit in the header of a token.")

    @property
    def is_private(self) -> bool:
        return self.material.is_private

    def is_same_pair(self, other: "Key") -> bool:
        return self.material.thumbprint() == other.material.thumbprint()

    def to_jwk(self, *, private: bool) -> dict[str, Any]:
        labels = {"kid": self.kid, "alg": self.algorithm, "use": self.use}
        return {name: value for name, value in labels.items() if value} | self.material.as_dict(private=private)


@dataclass(frozen=True, slots=True)
class Ring:
    """The keys that may open one layer of a token. Those of a set count only for a token that names them."""

    keys: tuple[Key, ...]
    by_kid: bool = False

    def candidates(self, kid: object) -> tuple[Key, ...]:
        return tuple(key for key in self.keys if key.kid == kid) if self.by_kid and kid is not None else self.keys


class Keys:
    """One JSON Web Key or a set of them. Its `repr` shows only key IDs.

    `source` is a JWK or JWK set as a mapping, or a key or key set of joserfc, Authlib or jwskate.
    """

    __slots__ = ("_ring",)

    def __init__(self, source: object) -> None:
        self._ring: Ring = source._ring if isinstance(source, Keys) else _read_ring(source)

    @classmethod
    def from_file(cls, path: str | os.PathLike[str]) -> Self:
        """The key or keys in a JWK file."""
        try:
            data = read_bytes(Path(path))
        except ValueError as error:
            # The path is left out, in case it is a key that was given in place of one.
            raise UnusableKeyError(f"The key file: {error}") from None
        return cls._from_json(data, os.fspath(path))

    @classmethod
    def from_env(cls, name: str) -> Self:
        """The key or keys whose JSON is the value of an environment variable."""
        shown = f"The environment variable {name}" if name.isidentifier() else "The environment variable"
        if not os.environ.get(name):
            raise UnusableKeyError(f"{shown} is not set.")
        return cls._from_json(os.environ[name], shown)

    @classmethod
    def _from_json(cls, data: bytes | str, origin: str) -> Self:
        try:
            return cls(parse_json(data))
        except InputError as error:
            # The parser's cause may quote the text; only its place is safe to repeat.
            place = f" ({str(error).partition(':')[0].lower()})" if str(error).startswith("Line ") else ""
            raise UnusableKeyError(f"{origin}: not a JWK, because it is not valid JSON{place}.") from None
        except UnusableKeyError as error:
            raise UnusableKeyError(f"{origin}: {error}") from None

    def __repr__(self) -> str:
        shown = (f"{key.kid!r} ({'private' if key.is_private else 'public'})" for key in self._ring.keys)
        return f"<Keys {', '.join(shown)}>"


def generate(purpose: Purpose, kid: str | None = None) -> Key:
    """A new private key of the kind that the profile names."""
    material = jwk.ECKey.generate_key(_CURVE)
    return Key(material, kid or material.thumbprint(), ALGORITHMS[purpose], _USES[purpose])


def ring_for(source: object, purpose: Purpose, *, private: bool) -> Ring:
    """The keys of `source` that the profile allows for a purpose. There is at least one."""
    ring = Keys(source)._ring
    faults = [_unfitness(key, purpose, private) for key in ring.keys]
    if all(faults):
        causes = "; ".join(f"{quote(key.kid)} {fault}" for key, fault in zip(ring.keys, faults, strict=True))
        raise UnusableKeyError(f"A {'private ' if private else ''}{purpose} key is needed, but {causes}.")
    return Ring(tuple(key for key, fault in zip(ring.keys, faults, strict=True) if not fault), ring.by_kid)


def only_key_for(source: object, purpose: Purpose, *, private: bool) -> Key:
    """The one key to seal with: a choice among several is the user's to make."""
    first, *others = ring_for(source, purpose, private=private).keys
    if not all(first.is_same_pair(other) for other in others):
        kids = ", ".join(quote(key.kid) for key in (first, *others))
        raise UnusableKeyError(f"The set holds several {purpose} keys ({kids}). Give only the one to seal with.")
    return first


def members(source: Any) -> dict[str, Any]:
    """The members of a JWK. The key classes of joserfc, Authlib and jwskate all convert to a dict."""
    if not callable(getattr(source, "keys", None)):
        hint = " Read a file with Keys.from_file." if isinstance(source, str | os.PathLike) else ""
        raise UnusableKeyError(f"A key must be a JWK object, not {type(source).__name__}.{hint}")
    return dict(source)


def read_key(source: object) -> Key:
    given = members(source)
    if "kty" not in given:
        raise UnusableKeyError('This is not a JWK: it has no "kty" member.')
    if not all(isinstance(given.get(label, ""), str) for label in ("kid", "alg", "use")):
        raise UnusableKeyError('The "kid", "alg" and "use" of a JWK must be text.')
    try:
        material = jwk.import_key({name: value for name, value in given.items() if name not in _LABELS})
    except (JoseError, ValueError, TypeError, KeyError):
        raise UnusableKeyError("The JWK is damaged: a member is missing, or its numbers do not form a key.") from None
    use = given.get("use")
    if use is None and isinstance(operations := given.get("key_ops"), list) and operations:
        use = "sig" if "sign" in operations or "verify" in operations else "enc"
    return Key(material, given.get("kid") or material.thumbprint(), given.get("alg"), use)


def _read_ring(source: object) -> Ring:
    listed = source.get("keys") if isinstance(source, Mapping) else getattr(source, "keys", None)
    if not isinstance(listed, list | tuple):
        return Ring((read_key(source),))
    if not listed:
        raise UnusableKeyError("The key set is empty.")
    keys = []
    for item in listed:
        try:
            keys.append(read_key(item))
        except UnusableKeyError:
            # RFC 7517 has a reader skip the kinds that it does not know. A damaged key of our kind is still an error.
            given = members(item)
            if "kty" not in given or (given["kty"] == "EC" and given.get("crv", _CURVE) == _CURVE):
                raise
    if not keys:
        raise UnusableKeyError(f"The key set holds no elliptic-curve key on {_CURVE}.")
    return Ring(tuple(keys), by_kid=True)


def _unfitness(key: Key, purpose: Purpose, private: bool) -> str | None:
    if not isinstance(key.material, jwk.ECKey) or key.material.curve_name != _CURVE:
        return f"is not an elliptic-curve key on {_CURVE}"
    if key.algorithm not in (None, ALGORITHMS[purpose]):
        return f"is for {quote(key.algorithm)}, not {ALGORITHMS[purpose]}"
    if key.use not in (None, _USES[purpose]):
        return f"is marked for the use {quote(key.use)}"
    return "is only the public half" if private and not key.is_private else None
