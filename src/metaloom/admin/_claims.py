"""The JWT claims that the profile asks for."""

import time
from typing import Any, TypeGuard

from metaloom._base.problems import quote
from metaloom.admin._errors import AudienceError, ExpiryError, IssuerError, NotYetValidError

ISSUER = "magic.data.bas.ac.uk"
AUDIENCE = "data.bas.ac.uk"
LIFETIME_SECONDS = 100 * 365 * 24 * 60 * 60
# A token may be opened at once, on a machine whose clock is a little behind.
_CLOCK_SKEW_SECONDS = 30


def new_claims(subject: str, payload: str) -> dict[str, Any]:
    now = int(time.time())
    return {"pyd": payload, "iss": ISSUER, "aud": AUDIENCE, "sub": subject, "iat": now, "exp": now + LIFETIME_SECONDS}


def check_required(claims: dict[str, Any], issuer: str = ISSUER, audience: str = AUDIENCE) -> None:
    """Refuse a wrong or missing issuer, audience or expiry."""
    if claims.get("iss") != issuer:
        raise IssuerError(f"{_found(claims, 'iss', 'issuer')}; it must be {issuer}.")
    named = claims.get("aud")
    if audience not in (named if isinstance(named, list) else [named]):
        raise AudienceError(f"{_found(claims, 'aud', 'audience')}; it must be {audience}.")
    expiry = claims.get("exp")
    if not _is_time(expiry):
        raise ExpiryError(f"{_found(claims, 'exp', 'expiry')}; it must be a number of seconds since 1970.")
    if expiry <= time.time():
        raise ExpiryError(f"The token expired at {_spelt(expiry)}.")


def check_started(claims: dict[str, Any]) -> None:
    """Refuse a token whose life has not begun."""
    for name in ("nbf", "iat"):
        start = claims.get(name, 0)
        if not _is_time(start):
            raise NotYetValidError(f"{_found(claims, name, 'start')}; it must be a number of seconds since 1970.")
        if start > time.time() + _CLOCK_SKEW_SECONDS:
            raise NotYetValidError(f"The token is not valid until {_spelt(start)} ({name}).")


def _found(claims: dict[str, Any], name: str, meaning: str) -> str:
    return f"The token's {meaning} ({name}) is {quote(claims[name]) if name in claims else 'missing'}"


def _is_time(value: object) -> TypeGuard[int | float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _spelt(seconds: float) -> str:
    try:
        return time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime(seconds))
    except (OverflowError, OSError, ValueError):
        return quote(seconds)
