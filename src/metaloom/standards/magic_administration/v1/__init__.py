"""Administration content in bas-metadata-library's classes, which check far less than `metaloom.admin` does."""

import json
from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any, Self

from _metaloom_generated.admin_rules import FORMER_SCHEMA_URIS, NO_EXPIRY, PERMISSION_LISTS, SCHEMA, SCHEMA_URI

__all__ = ["AdministrationMetadata", "Permission"]


@dataclass(unsafe_hash=True)
class Permission:
    """Lets a group of a directory read, for ever unless an expiry is given. The comment is left out of comparisons."""

    directory: str
    group: str
    expiry: datetime = field(default=datetime.fromisoformat(NO_EXPIRY))
    comment: str | None = field(default=None, compare=False)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Permission):
            raise TypeError(f"A Permission cannot be compared with {type(other).__name__}.")
        return (self.directory, self.group, self.expiry) == (other.directory, other.group, other.expiry)


@dataclass
class AdministrationMetadata:
    """Who may read a record and its resource, and the GitLab issues about them."""

    id: str
    gitlab_issues: list[str] = field(default_factory=list)
    metadata_permissions: list[Permission] = field(default_factory=list)
    resource_permissions: list[Permission] = field(default_factory=list)
    _schema: str = SCHEMA_URI

    def __post_init__(self) -> None:
        if not self.id:
            raise TypeError("Administration metadata requires an id.")
        for fault in _issue_faults(self.gitlab_issues).values():
            raise ValueError(fault)

    @classmethod
    def structure(cls, value: dict[str, Any]) -> Self:
        """Build from JSON-style values. Properties that the profile does not define are kept for `dumps_json`."""
        if value["$schema"] not in (SCHEMA_URI, *FORMER_SCHEMA_URIS):
            raise ValueError("Unsupported JSON Schema in data.")
        lists: dict[str, Any] = {name: [_permission(it) for it in value.get(name, ())] for name in PERMISSION_LISTS}
        built = cls(id=str(value["id"]), gitlab_issues=[str(url) for url in value.get("gitlab_issues", ())], **lists)
        if extra := {key: item for key, item in value.items() if key not in SCHEMA["properties"]}:
            vars(built)["_extra"] = extra
        return built

    def unstructure(self) -> dict[str, Any]:
        """JSON-style values, without `$schema`."""
        return asdict(self, dict_factory=_plain)

    @classmethod
    def loads_json(cls, value: str) -> Self:
        """Build from JSON text."""
        return cls.structure(json.loads(value))

    def dumps_json(self) -> str:
        """JSON text, with `$schema`."""
        known = {"$schema": self._schema, **self.unstructure()}
        extra = {key: item for key, item in vars(self).get("_extra", {}).items() if key not in known}
        return json.dumps(known | extra, indent=2, ensure_ascii=False)


def _permission(value: dict[str, Any]) -> Permission:
    expiry, comment = datetime.fromisoformat(value.get("expiry", NO_EXPIRY)), value.get("comment")
    for name in ("directory", "group"):
        # The BAS library would make null into the name "None".
        if type(value[name]) not in (str, int):
            raise ValueError(f"A permission's {name} must be text, but is {value[name]!r}.")
    return Permission(str(value["directory"]), str(value["group"]), expiry, None if comment is None else str(comment))


def _issue_faults(urls: list[str]) -> dict[int, str]:
    return {at: f"URL '{url}' is not a valid GitLab issue." for at, url in enumerate(urls) if "/-/issues/" not in url}


def _plain(fields: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: it.isoformat() if hasattr(it, "isoformat") else it for name, it in fields if name != "_schema"}
