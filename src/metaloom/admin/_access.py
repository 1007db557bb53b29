"""Decides whether a reader matches a list of permissions, and says why."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import TypeGuard

from _metaloom_generated.admin_content import Permission
from _metaloom_generated.admin_rules import NO_EXPIRY
from metaloom._base.dates import Date
from metaloom._base.errors import UsageError
from metaloom._base.problems import quote

_ANY = "*"


@dataclass(frozen=True, slots=True)
class Decision:
    """An answer and its reason. It is true only when `permission`, the one that lets the reader in, is set."""

    permission: Permission | None
    reason: str

    @property
    def allowed(self) -> bool:
        return self.permission is not None

    def __bool__(self) -> bool:
        return self.allowed


class Reader:
    """Who is asking. Raises UsageError for anything muddled, so that it is never taken for a name."""

    def __init__(self, directory: str | None, groups: Iterable[str], aliases: Mapping[str, str] | None) -> None:
        if isinstance(groups, str | bytes) or not isinstance(groups, Iterable):
            raise UsageError(f"`groups` must be a list of groups, not {quote(groups)}.")
        if isinstance(groups, Mapping) and any(member is False for member in groups.values()):
            raise UsageError(f"`groups` must list only the reader's groups, but {quote(groups)} marks one as false.")
        if not isinstance(aliases, Mapping | None):
            raise UsageError(f"`aliases` must map each alias to an identifier, but is {quote(aliases)}.")
        self._aliases = dict(aliases or {})
        for alias, identifier in self._aliases.items():
            if not (is_name(alias) and alias.startswith("~") and is_name(alias[1:])) or identifier == _ANY:
                raise UsageError(f"{quote(alias)}: an alias begins with ~ and stands for one directory or group.")
            _name(identifier, f"What {quote(alias)} stands for")
        self.directories = [] if directory is None else [_name(directory, "The reader's directory")]
        self.groups = [_name(group, "Each of the reader's groups") for group in groups]
        if self.groups and not self.directories:
            raise UsageError("Groups belong to a directory. Name it too.")

    def is_named_by(self, permission: Permission) -> bool:
        return self.has(permission.directory, self.directories) and self.has(permission.group, self.groups)

    def has(self, wanted: object, held: list[str]) -> bool:
        """`*` is a wildcard only in a permission. An anonymous reader holds nothing, and so matches nothing else."""
        return is_name(wanted) and (wanted == _ANY or self._meaning(wanted) in map(self._meaning, held))

    def _meaning(self, name: str) -> str:
        return self._aliases.get(name, name)


def decide(permissions: Sequence[Permission], what: str, reader: Reader, at: datetime | Date | None) -> Decision:
    """Yes when some permission in force at that time names the reader."""
    if not isinstance(at, date | Date | str | None):
        raise UsageError(f"`at` must be a datetime or a Date, not {quote(at)}.")
    now = datetime.now(UTC) if at is None else instant(at)
    naming = [it for it in permissions if reader.is_named_by(it)]
    for permission in naming:
        if now < expiry_of(permission):
            until = "" if expiry_of(permission) == instant(NO_EXPIRY) else f", until {permission.expiry}"
            return Decision(permission, f"The permission for {_shown(permission)} matches{until}.")
    if naming:
        last = max(naming, key=expiry_of)
        return Decision(None, f"The permission for {_shown(last)} has expired, at {expiry_of(last).isoformat()}.")
    if not permissions:
        return Decision(None, f"There is no permission for the {what}, so nobody may read it.")
    return Decision(None, _why_none_matches(permissions, reader))


def is_name(value: object) -> TypeGuard[str]:
    return isinstance(value, str) and bool(value.strip())


def expiry_of(permission: Permission) -> datetime:
    return instant(NO_EXPIRY if permission.expiry is None else permission.expiry)


def instant(value: Date | date | str) -> datetime:
    return (value if isinstance(value, Date) else Date(value)).start


def _name(value: object, role: str) -> str:
    if not is_name(value):
        raise UsageError(f"{role} must be text that is not blank, but is {quote(value)}.")
    return value


def _shown(permission: Permission) -> str:
    return f"directory {quote(permission.directory)} and group {quote(permission.group)}"


def _why_none_matches(permissions: Sequence[Permission], reader: Reader) -> str:
    if not reader.directories:
        return 'The reader is anonymous, and no permission is for directory "*" and group "*".'
    home = quote(reader.directories[0])
    for_home = [it for it in permissions if reader.has(it.directory, reader.directories)]
    if not for_home:
        reason = f"No permission is for the directory {home}."
    elif reader.groups:
        reason = f"No permission for the directory {home} names the group {' or '.join(map(quote, reader.groups))}."
    else:
        reason = f"Each permission for the directory {home} needs a group, and the reader has none."
    pairs = [(held, it.directory) for it in permissions for held in reader.directories]
    pairs += [(held, it.group) for it in permissions for held in reader.groups]
    slips = (
        f" {quote(held)} is not {quote(wanted)}."
        for held, wanted in pairs
        if is_name(wanted) and _loosely(held) == _loosely(wanted) and not reader.has(wanted, [held])
    )
    return reason + "".join(dict.fromkeys(slips))


def _loosely(name: str) -> str:
    return name.strip().lstrip("~").casefold()
