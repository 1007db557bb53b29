"""Decides whether a reader matches a list of permissions."""

from collections.abc import Iterable, Mapping
from datetime import UTC, date, datetime

from _metaloom_generated.admin_content import Permission
from _metaloom_generated.admin_rules import NO_EXPIRY
from metaloom._base.dates import Date
from metaloom._base.errors import UsageError
from metaloom._base.problems import quote

_ANY = "*"


def permits(
    permissions: Iterable[Permission],
    directory: str | None,
    groups: Iterable[str],
    at: datetime | Date | None,
    aliases: Mapping[str, str],
) -> bool:
    """True when some permission in force at that time names the reader. `*` is a wildcard only in a permission."""
    if isinstance(groups, str):
        raise UsageError("`groups` must be a list of groups, not one string.")
    for alias, identifier in aliases.items():
        if not alias.startswith("~") or identifier in ("", _ANY):
            raise UsageError(f"{quote(alias)}: an alias begins with ~ and stands for one directory or group.")
    held = {aliases.get(group, group) for group in groups}
    if held and not directory:
        raise UsageError("Groups belong to a directory. Name it too.")
    home = aliases.get(directory, directory) if directory else None
    now = datetime.now(UTC) if at is None else _instant(at)
    return any(
        (it.directory == _ANY or aliases.get(it.directory, it.directory) == home)
        and (it.group == _ANY or aliases.get(it.group, it.group) in held)
        and now < _instant(NO_EXPIRY if it.expiry is None else it.expiry)
        for it in permissions
    )


def _instant(value: Date | date | str) -> datetime:
    return (value if isinstance(value, Date) else Date(value)).start
