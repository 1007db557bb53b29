"""What is worth saying about content or a token, but stops nothing."""

import warnings
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any

from _metaloom_generated.admin_rules import PERMISSION_LISTS, SCHEMA
from metaloom._base.problems import Problem, pointer, suggestion
from metaloom.admin._access import instant

# That is jwskate's limit, which the BAS library leaves as it is.
_LONGEST_FOR_BAS = 16_384


class AdminWarning(UserWarning):
    """Sealing or opening went through, but something may be a slip. `problem` says what and where."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


def warn(problems: Iterable[Problem]) -> None:
    """Call it from the public function, so that the warning names the line of that function's caller."""
    for problem in problems:
        warnings.warn(AdminWarning(problem), stacklevel=3)


def unknown_properties(content: dict[str, Any]) -> list[Problem]:
    known = SCHEMA["properties"]
    cause = "The profile does not define this property. It is kept, but has no effect on access."
    return [
        Problem("warning", "admin/unknown", pointer([key]), cause + suggestion(key, known))
        for key in content
        if key not in known
    ]


def expired_permissions(content: dict[str, Any]) -> list[Problem]:
    now, cause = datetime.now(UTC), "This permission has already expired"
    return [
        Problem("warning", "admin/expired", pointer([name, index, "expiry"]), f"{cause}, at {it['expiry']}.")
        for name in PERMISSION_LISTS
        for index, it in enumerate(content[name])
        if instant(it["expiry"]) <= now
    ]


def too_long_for_bas(token: str) -> list[Problem]:
    if len(token) <= _LONGEST_FOR_BAS:
        return []
    sizes = f"it has {len(token):,} characters, and that library reads only {_LONGEST_FOR_BAS:,}"
    return [Problem("warning", "admin/length", "", f"The token is too long for the BAS library: {sizes}.")]
