"""Administration content: the forms that are read, the one that is written, and the typed class."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any, Literal, Self, cast

from _metaloom_generated import admin_content
from _metaloom_generated.admin_rules import CHECKER, FORMER_SCHEMA_URIS, NO_EXPIRY, PERMISSION_LISTS, SCHEMA, SCHEMA_URI
from metaloom._base.dates import Date
from metaloom._base.errors import InputError, UsageError
from metaloom._base.json_paths import list_at, text_at
from metaloom._base.json_text import parse_json
from metaloom._base.problems import Problem, Report, pointer, quote, suggestion
from metaloom._runtime.typed.loading import load
from metaloom._runtime.typed.model import Model
from metaloom.admin._access import permits
from metaloom.admin._errors import InvalidContentError, IssueUrlError

_KNOWN = SCHEMA["properties"].keys()
# As databases and Python's str() write an instant. The BAS library reads it.
_SPACE_BEFORE_TIME = re.compile(r"^(\d{4}-\d\d-\d\d) (?=\d)")


@dataclass(slots=True, kw_only=True)
class Content(admin_content.Content):
    """Who may read a record and its resource, and the issues about them. What is None is filled in by `to_dict`."""

    extra: dict[str, Any] = field(default_factory=dict)
    """Properties that the profile does not define. They are sealed and opened with the rest."""

    @classmethod
    def from_dict(cls, config: Mapping[str, Any]) -> Self:
        """Build from a JSON-style mapping, which is copied. Raises InvalidContentError with every problem."""
        content = checked(config)
        known = {key: value for key, value in content.items() if key in _KNOWN}
        extra = {key: value for key, value in content.items() if key not in _KNOWN}
        return load(cls, {**known, "extra": extra}, complete=True)

    def to_dict(self) -> dict[str, Any]:
        """The content as it is sealed."""
        content = Model.to_dict(self)
        extra = content.pop("extra", {})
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
        if what not in ("metadata", "resource"):
            raise UsageError(f'Access is to "metadata" or to "resource", not to {quote(what)}.')
        permissions = self.metadata_permissions if what == "metadata" else self.resource_permissions
        return permits(permissions or [], directory, groups, at, aliases or {})


def checked(content: Content | Mapping[str, Any]) -> dict[str, Any]:
    """A copy in the form that is written. Raises InvalidContentError with every problem."""
    given = content.to_dict() if isinstance(content, Model) else content
    complete, problems = CHECKER.checked_copy(_completed(given) if isinstance(given, Mapping) else given)
    problems += _expiry_problems(complete)
    if not problems:
        return cast(dict[str, Any], complete)
    only_urls = all(it.rule == "schema/pattern" and it.path.startswith("/gitlab_issues/") for it in problems)
    raise (IssueUrlError if only_urls else InvalidContentError)(Report(problems))


def from_payload(payload: object) -> Content:
    """The content in a token's `pyd` claim."""
    if not isinstance(payload, str):
        raise _unreadable("The token's pyd claim must hold the content as a JSON string.")
    try:
        content = parse_json(payload)
    except InputError as error:
        raise _unreadable(f"The token's pyd claim cannot be read. {error}") from None
    if isinstance(content, dict) and "$schema" not in content:
        raise _unreadable('The sealed content has no "$schema", so its edition is unknown.')
    return Content.from_dict(content)


def unknown_properties(content: Content) -> list[Problem]:
    """A warning for each property that the profile does not define, since it may be a slip."""
    cause = "The profile does not define this property. It is kept, but has no effect on access."
    return [
        Problem("warning", "admin/unknown", pointer([key]), cause + suggestion(key, _KNOWN)) for key in content.extra
    ]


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
