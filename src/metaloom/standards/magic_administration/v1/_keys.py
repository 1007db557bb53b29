"""Holds the caller's own key objects, whichever JOSE library made them."""

from importlib import import_module
from typing import Any

from metaloom.admin._keys import members, read_key

_FIELDS = ("encryption_private", "signing_public", "signing_private")
# How each library makes a key from a JWK. A library is imported only for a caller who gave one of its keys.
_MAKERS = {
    "authlib": lambda jwk: import_module("authlib.jose").JsonWebKey.import_key(jwk),
    "joserfc": lambda jwk: import_module("joserfc.jwk").import_key(jwk),
    "jwskate": lambda jwk: import_module("jwskate").Jwk(jwk),
}


class AdministrationKeys:
    """The keys for administration metadata: keys of jwskate, joserfc or Authlib, or JWKs as dictionaries.

    Writing needs the private signing key; for reading, the public one is enough. A pickle holds the private keys.
    """

    def __init__(self, encryption_private: Any, signing_public: Any = None, signing_private: Any = None) -> None:
        if not _is_key(signing_public):
            if not _is_key(signing_private):
                raise TypeError("Public or private signing_key must be provided.")
            signing_public = _make(_library(signing_private), _public_half(signing_private))
        self.encryption_private = encryption_private
        self.signing_public = signing_public
        self.signing_private = signing_private

    def __getstate__(self) -> dict[str, Any]:
        # The libraries' objects hold OpenSSL handles, which cannot be pickled.
        keys = {name: (_library(key), members(key)) for name, key in self._keys().items() if key is not None}
        return vars(self) | keys

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state | {name: _make(*state[name]) for name in _FIELDS if state[name] is not None})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, AdministrationKeys):
            return NotImplemented
        return self._identity() == other._identity()

    def __repr__(self) -> str:
        return f"<AdministrationKeys for reading{'' if self.signing_private is None else ' and writing'}>"

    def _keys(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _FIELDS}

    def _identity(self) -> list[tuple[str, bool] | None]:
        keys = (None if key is None else read_key(key) for key in self._keys().values())
        return [None if key is None else (key.material.thumbprint(), key.is_private) for key in keys]


def _is_key(value: object) -> bool:
    return callable(getattr(value, "keys", None))


def _library(key: object) -> str | None:
    packages = (cls.__module__.partition(".")[0] for cls in type(key).__mro__)
    return next((package for package in packages if package in _MAKERS), None)


def _make(library: str | None, jwk: dict[str, Any]) -> Any:
    return jwk if library is None else _MAKERS[library](jwk)


def _public_half(private: object) -> dict[str, Any]:
    labels = {name: value for name, value in members(private).items() if name in ("kid", "alg", "use")}
    return labels | read_key(private).material.as_dict(private=False)
