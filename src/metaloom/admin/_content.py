"""Administration content: the forms that are read, the one that is written, and the typed class."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from typing import Any, Literal, Self

from _metaloom_generated import admin_content
from _metaloom_generated.admin_rules import CHECKER, FORMER_SCHEMA_URIS, NO_EXPIRY, PERMISSION_LISTS, SCHEMA, SCHEMA_URI
from metaloom._base.dates import Date, canonical
from metaloom._base.errors import InputError, UsageError
from metaloom._base.json_paths import list_at, text_at
from metaloom._base.json_text import parse_json
from metaloom._base.problems import Problem, Report, pointer, quote
from metaloom._runtime.typed.loading import load
from metaloom._runtime.typed.model import Model
from metaloom.admin._access import Decision, Reader, decide
from metaloom.admin._errors import InvalidContentError, IssueUrlError

_KNOWN = SCHEMA["properties"].keys()
# As databases and Python's str() write an instant. The BAS library reads it.
_SPACE_BEFORE_TIME = re.compile(r"^(\d{4}-\d\d-\d\d) (?=\d)")
_ZONE = re.compile(r"T.*[Z+-]")


class _LeftOut(str):
    """Not the same as an empty `id`, which is more likely a slip."""


_LEFT_OUT = _LeftOut()


@dataclass(slots=True, kw_only=True)
class Content(admin_content.Content):
    """Who may read a record and its resource, and the issues about them. What is None is filled in by `to_dict`."""

    id: str = _LEFT_OUT
    """The record's file identifier. When it is left out, `seal` takes the record's."""

    extra: dict[str, Any] = field(default_factory=dict)
    """Properties that the profile does not define. They are sealed and opened with the rest."""

    @classmethod
    def from_dict(cls, config: Mapping[str, Any]) -> Self:
        """Build from a JSON-style mapping, which is copied. Raises InvalidContentError with every problem."""
        if isinstance(config, Mapping) and "id" not in config:
            return replace(cls.from_dict({"id": "left out", **config}), id=_LEFT_OUT)
        return cls._from_checked(checked(config))

    @classmethod
    def _from_checked(cls, content: dict[str, Any]) -> Self:
        known = {key: value for key, value in content.items() if key in _KNOWN}
        extra = {key: value for key, value in content.items() if key not in _KNOWN}
        return load(cls, {**known, "extra": extra}, complete=True)

    def to_dict(self) -> dict[str, Any]:
        """The content as it is sealed."""
        content = Model.to_dict(self)
        extra = content.pop("extra", {})
        if isinstance(self.id, _LeftOut):
            del content["id"]
        if clash := sorted(extra.keys() & _KNOWN):
            raise UsageError(f"{quote(clash[0])} has a field of its own, so it cannot be in `extra`.")
        return _completed(content | extra)

    def may_read(
        self,
        what: Literal["metadata", "resource"],
        *,
        directory: str | None = None,
        groups: Iterable[str] = (),
        at: datetime | Date | None = None,
        aliases: Mapping[str, str] | None = None,
    ) -> bool:
        """Whether a member of these groups of this directory may read the metadata, or the resource.

        Without a directory the reader is anonymous. `at` is now by default; with no zone it counts as UTC. `aliases`
        gives the identifier behind an alias such as `~nerc` or `~bas-staff`, so that either spelling matches.
        """
        return self.decide(what, directory=directory, groups=groups, at=at, aliases=aliases).allowed

    def decide(
        self,
        what: Literal["metadata", "resource"],
        *,
        directory: str | None = None,
        groups: Iterable[str] = (),
        at: datetime | Date | None = None,
        aliases: Mapping[str, str] | None = None,
    ) -> Decision:
        """The answer of `may_read`, with its reason and the permission that matched."""
        if what not in ("metadata", "resource"):
            raise UsageError(f'Access is to "metadata" or to "resource", not to {quote(what)}.')
        permissions = self.metadata_permissions if what == "metadata" else self.resource_permissions
        return decide(permissions or [], what, Reader(directory, groups, aliases), at)


def checked(content: Content | Mapping[str, Any]) -> dict[str, Any]:
    """A complete copy. Raises InvalidContentError with every problem."""
    complete, problems = _examined(plain(content))
    if problems:
        only_urls = all(it.rule == "schema/pattern" and it.path.startswith("/gitlab_issues/") for it in problems)
        raise (IssueUrlError if only_urls else InvalidContentError)(Report(problems))
    return complete


def plain(content: Content | Mapping[str, Any]) -> Mapping[str, Any]:
    return content.to_dict() if isinstance(content, Model) else content


def with_zones(content: dict[str, Any]) -> dict[str, Any]:
    """Every expiry with a time and a zone. The BAS library would read a naive time, which cannot be compared."""
    return content | {
        name: [it | {"expiry": _zoned(it["expiry"])} for it in content[name]] for name in PERMISSION_LISTS
    }


def from_payload(payload: object) -> tuple[Content, list[Problem]]:
    """The content in a token's `pyd` claim, and warnings of what sealing would refuse but can grant nothing."""
    if not isinstance(payload, str):
        raise _unreadable("The token's pyd claim must hold the content as a JSON string.")
    try:
        content = parse_json(payload)
    except InputError as error:
        raise _unreadable(f"The token's pyd claim cannot be read. {error}") from None
    if isinstance(content, dict) and "$schema" not in content:
        raise _unreadable('The sealed content has no "$schema", so its edition is unknown.')
    complete, problems = _examined(content)
    # The patterns are for an odd issue URL and for a blank name, which matches nobody.
    if errors := [it for it in problems if it.rule != "schema/pattern"]:
        raise InvalidContentError(Report(errors))
    return Content._from_checked(complete), [replace(it, severity="warning") for it in problems]


def _examined(content: object) -> tuple[dict[str, Any], list[Problem]]:
    complete, problems = CHECKER.checked_copy(_completed(content) if isinstance(content, Mapping) else content)
    return complete, [*problems, *_expiry_problems(complete)]


def _zoned(expiry: str) -> str:
    if _ZONE.search(expiry):
        return expiry
    return f"{canonical(expiry)}{'' if 'T' in expiry else 'T00:00:00'}+00:00"


def _unreadable(message: str) -> InvalidContentError:
    return InvalidContentError(Report([Problem("error", "admin/payload", "", message)]))


def _completed(content: Mapping[str, Any]) -> dict[str, Any]:
    complete = {"$schema": SCHEMA_URI, **content}
    if complete["$schema"] in FORMER_SCHEMA_URIS:
        complete["$schema"] = SCHEMA_URI
    for name in PERMISSION_LISTS:
        permissions = complete.setdefault(name, [])
        if isinstance(permissions, list | tuple):
            complete[name] = [_completed_permission(it) if isinstance(it, Mapping) else it for it in permissions]
    return complete


def _completed_permission(permission: Mapping[str, Any]) -> dict[str, Any]:
    complete = {key: value for key, value in permission.items() if key != "comment" or value is not None}
    expiry = complete.setdefault("expiry", NO_EXPIRY)
    if isinstance(expiry, date | Date):
        complete["expiry"] = expiry.isoformat() if isinstance(expiry, date) else str(expiry)
    elif isinstance(expiry, str):
        complete["expiry"] = _SPACE_BEFORE_TIME.sub(r"\1T", expiry)
    return complete


def _expiry_problems(content: object) -> Iterable[Problem]:
    for name in PERMISSION_LISTS:
        for index, permission in enumerate(list_at(content, name)):
            expiry = text_at(permission, "expiry")
            if expiry is not None and (fault := _expiry_fault(expiry)):
                yield Problem("error", "date", pointer([name, index, "expiry"]), fault)


def _expiry_fault(expiry: str) -> str | None:
    try:
        if Date(expiry).precision in ("day", "time"):
            return None
    except InputError as error:
        if "ISO 8601" not in str(error):
            return str(error)
    return f"{quote(expiry)} is not an instant. Write it as 2030-12-31T23:59:59+00:00, or leave it out for no expiry."
