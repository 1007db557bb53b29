"""Checks one record against the profiles that apply to it."""

from collections.abc import Iterator
from typing import Any

from _metaloom_generated.profiles import CLAIMS
from metaloom._base.problems import Problem, quote
from metaloom._records.profiles.finding import applicable, claim_href, consistency_elements
from metaloom._runtime.profiles.model import Profile


def check(config: Any, named: tuple[Profile, ...]) -> tuple[list[Problem], tuple[str, ...]]:
    """The problems under every profile claimed or named, and the names of those profiles.

    No requirement depends on the time: a record that is valid today is valid tomorrow, and only its status moves.
    """
    elements = consistency_elements(config)
    if not elements and not named:
        return [], ()
    profiles = applicable(elements, named)
    problems = [problem for profile in profiles for problem in profile.problems(config)]
    problems += _mistyped_claims(elements)
    return list(dict.fromkeys(problems)), tuple(dict.fromkeys(profile.name for profile in profiles))


def _loosely(href: str) -> str:
    return href.strip().lower().partition("://")[2].rstrip("/")


_CLAIMS_LOOSELY = {_loosely(href): href for href in CLAIMS}
_WITHOUT_EDITION = {href.rstrip("0123456789") for href in _CLAIMS_LOOSELY}


def _mistyped_claims(elements: list[Any]) -> Iterator[Problem]:
    """An href that is nearly a claim would otherwise turn the whole profile off in silence."""
    for index, element in enumerate(elements):
        href = claim_href(element)
        if not href or href in CLAIMS:
            continue
        path = f"/identification/domain_consistency/{index}/specification/title/href"
        if meant := _CLAIMS_LOOSELY.get(_loosely(href)):
            message = f"This does not claim {CLAIMS[meant]}. To claim it, write exactly {quote(meant, 200)}."
            yield Problem("warning", "profile/claim", path, message)
        elif _loosely(href).rstrip("0123456789") in _WITHOUT_EDITION:
            message = "This edition of the profile is not known, so the record was not checked against it."
            yield Problem("warning", "profile/claim", path, message)
