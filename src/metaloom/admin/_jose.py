"""The two layers of a token: a signed JWT inside a JWE. Nothing here looks at what the claims say."""

import json
from dataclasses import dataclass
from functools import cache
from typing import Any

from joserfc import jwe, jws
from joserfc.errors import BadSignatureError, JoseError
from joserfc.util import urlsafe_b64decode

from metaloom._base.errors import InputError
from metaloom._base.json_text import parse_json
from metaloom._base.problems import quote
from metaloom.admin._errors import (
    AlgorithmError,
    AlteredTokenError,
    CompressedTokenError,
    OversizedTokenError,
    UnsignedError,
    WrongKeyError,
)
from metaloom.admin._keys import ALGORITHMS, Key, Ring

# In characters. It stays below the 10 MB that libxml2 allows one text by default, so that others can read the record.
MAX_TOKEN_LENGTH = 8_000_000
CONTENT_ENCRYPTION = "A256GCM"

# On malformed input joserfc raises these as well as its own errors.
_MALFORMED = (JoseError, ValueError, TypeError, KeyError, AssertionError)


@dataclass(frozen=True, slots=True)
class Layer:
    """What was inside one layer of a token, the key that opened it, and the `kid` in its header."""

    inside: bytes
    key: Key
    kid: object

    def is_under(self, key: Key) -> bool:
        return self.kid == key.kid and self.key.is_same_pair(key)


def wrap(
    claims: dict[str, Any],
    signing_key: Key,
    encryption_key: Key,
    cipher: str = CONTENT_ENCRYPTION,
    header: dict[str, str] | None = None,
) -> str:
    """Sign, then encrypt. `header` has further members for the JWE's."""
    signature = signing_key.algorithm or ALGORITHMS["signing"]
    agreement = encryption_key.algorithm or ALGORITHMS["encryption"]
    payload = json.dumps(claims, separators=(",", ":"), ensure_ascii=False).encode("utf-8", "backslashreplace")
    inner = {"alg": signature, "typ": "JWT", "kid": signing_key.kid}
    outer = {"alg": agreement, "enc": cipher, "cty": "JWT", "kid": encryption_key.kid, **(header or {})}
    signed = jws.serialize_compact(inner, payload, signing_key.material, registry=_jws_registry(signature))
    registry = _jwe_registry(agreement, cipher)
    token = jwe.encrypt_compact(outer, signed, encryption_key.material, registry=registry)
    _check_length(token)
    return token


def unwrap(token: str, signing: Ring, encryption: Ring) -> dict[str, Any]:
    """Decrypt, then verify. The keys decide the algorithms; a token's header never does."""
    return claims_in(verify(decrypt(token, encryption), signing))


def claims_in(verified: Layer) -> dict[str, Any]:
    claims = _json_object(verified.inside)
    if claims is None:
        raise AlteredTokenError("The token's claims are not a JSON object with each name once.")
    return claims


def outer_header(token: str) -> dict[str, Any]:
    """The header of the JWE, which anyone can read and nothing has vouched for yet."""
    _check_length(token)
    segments = token.encode("ascii", "replace").split(b".")
    header = _header(segments[0]) if len(segments) == 5 else None
    if header is None:
        cause = "it has three parts, like a JWT that is not encrypted" if len(segments) == 3 else "it is damaged"
        raise AlteredTokenError(f"The token is not a JWE in compact form: {cause}.")
    return header


def decrypt(token: str, ring: Ring, ciphers: tuple[str, ...] = (CONTENT_ENCRYPTION,)) -> Layer:
    header = outer_header(token)
    if "zip" in header:
        raise CompressedTokenError("The token is compressed, which the profile does not provide for.")
    agreement = _allowed(header, "alg", [key.algorithm or ALGORITHMS["encryption"] for key in ring.keys], "key")
    registry = _jwe_registry(agreement, _allowed(header, "enc", list(ciphers), "encryption"))
    kid = header.get("kid")
    for key in ring.candidates(kid):
        try:
            return Layer(jwe.decrypt_compact(token, key.material, registry=registry).plaintext or b"", key, kid)
        except _MALFORMED as error:
            # Another key fails at unwrapping the content key. A thumbprint proves that this is not another key.
            if "Unwrap" not in str(error) or kid == key.material.thumbprint():
                raise AlteredTokenError("The token has been altered or damaged since it was sealed.") from None
    raise _wrong_key("encrypted to", kid, ring)


def verify(decrypted: Layer, ring: Ring) -> Layer:
    signed = decrypted.inside
    segments = signed.split(b".")
    header = _header(segments[0]) if len(segments) == 3 else None
    if header is None:
        raise UnsignedError("The token is encrypted but not signed, so anyone could have written it.")
    signature = _allowed(header, "alg", [key.algorithm or ALGORITHMS["signing"] for key in ring.keys], "signature")
    registry, kid = _jws_registry(signature), header.get("kid")
    for key in ring.candidates(kid):
        try:
            return Layer(jws.deserialize_compact(signed, key.material, registry=registry).payload, key, kid)
        except BadSignatureError:
            continue
        except _MALFORMED:
            raise AlteredTokenError("The signed JWT inside the token is malformed.") from None
    if any(key.kid == kid for key in ring.keys):
        raise AlteredTokenError(
            f"The signature does not hold: the claims were altered, or signed by another key named {quote(kid)}."
        )
    raise _wrong_key("signed with", kid, ring)


def _allowed(header: dict[str, Any], name: str, allowed: list[str], job: str) -> str:
    if header.get(name) not in allowed:
        raise AlgorithmError(f"The token's {job} algorithm is {quote(header.get(name))}; it must be {allowed[0]}.")
    return str(header[name])


def _wrong_key(verb: str, kid: object, ring: Ring) -> WrongKeyError:
    if any(key.kid == kid for key in ring.keys):
        return WrongKeyError(f"The token was {verb} another key that is also named {quote(kid)}, or was altered.")
    named = "a key that it does not name" if kid is None else f"the key {quote(kid)}"
    return WrongKeyError(f"The token was {verb} {named}, not {' or '.join(quote(key.kid) for key in ring.keys)}.")


def _check_length(token: str) -> None:
    if len(token) > MAX_TOKEN_LENGTH:
        raise OversizedTokenError(f"The token has {len(token):,} characters; the limit is {MAX_TOKEN_LENGTH:,}.")


def _header(segment: bytes) -> dict[str, Any] | None:
    try:
        return _json_object(urlsafe_b64decode(segment))
    except ValueError:
        return None


def _json_object(data: bytes) -> dict[str, Any] | None:
    try:
        value = parse_json(data.decode())
    except (InputError, UnicodeDecodeError):
        return None
    return value if isinstance(value, dict) else None


# RFC 7515 has a reader ignore header members that it does not know, unless `crit` lists them.
@cache
def _jws_registry(algorithm: str) -> jws.JWSRegistry:
    registry = jws.JWSRegistry(algorithms=[algorithm], strict_check_header=False)
    # Our own limit is the only one. Past joserfc's, a genuine token would be called altered.
    registry.max_header_length = registry.max_payload_length = registry.max_signature_length = MAX_TOKEN_LENGTH
    return registry


@cache
def _jwe_registry(agreement: str, cipher: str) -> jwe.JWERegistry:
    registry = jwe.JWERegistry(algorithms=[agreement, cipher], strict_check_header=False)
    registry.max_protected_header_length = registry.max_encrypted_key_length = MAX_TOKEN_LENGTH
    registry.max_ciphertext_length = MAX_TOKEN_LENGTH
    return registry
