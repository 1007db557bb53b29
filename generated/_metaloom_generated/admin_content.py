"""Generated from schemas/admin/magic-administration-content-v1.json. Do not edit."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar, Literal, TypeAlias

from metaloom._base.dates import Date
from metaloom._runtime.typed.model import Model

__all__ = ["Content", "Permission", "Schema"]


Schema: TypeAlias = Literal[
    "https://metadata-resources.data.bas.ac.uk/bas-metadata-generator-configuration-schemas/v2/magic-administration-content-v1.json"
]
"""Names this edition of the content."""


@dataclass(slots=True, kw_only=True)
class Permission(Model):
    """Lets one group of one directory read, until a set time."""

    directory: str
    """An identity provider: its identifier, an alias such as ~nerc, or * for any."""
    group: str
    """A group of that directory: its identifier, an alias such as ~bas-staff, or * for anyone."""
    expiry: Date | None = None
    """The first instant at which the permission no longer holds."""
    comment: str | None = None
    """Why the permission was given. It has no effect on access."""


@dataclass(slots=True, kw_only=True)
class Content(Model):
    """What a record's sealed token says: who may read the record and the resource, and where both were discussed."""

    id: str
    """The file identifier of the record that carries this content."""
    schema: Schema | None = None
    """Names this edition of the content."""
    gitlab_issues: list[str] | None = None
    """Addresses of issues about the resource, on any GitLab instance."""
    metadata_permissions: list[Permission] | None = None
    """Who may read the record."""
    resource_permissions: list[Permission] | None = None
    """Who may read the resource that the record describes."""

    _json_keys: ClassVar[dict[str, str]] = {"schema": "$schema"}
