"""Turns the schema of one requirement into its checks."""

from typing import Any, Literal

from _metaloom_generator.bundle import bundle
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.profiles.lint import INERT, lint
from metaloom._base.schema import SchemaChecker
from metaloom._runtime.profiles.checks import Catalogue, CatalogueIdentifier, Check, SchemaCheck, SealedToken, Severity
from metaloom._runtime.profiles.model import Requirement

_UNIQUE: dict[str, Literal["file-identifier", "edition"]] = {
    "unique-file-identifier": "file-identifier",
    "unique-edition": "edition",
}


def read_requirement(sources: Sources, schema: Located) -> Requirement:
    declared = schema.value["x-requirement"]
    if not schema.value.get("title"):
        raise schema.error('a requirement needs a "title".')
    checks: list[Check] = [*_schema_check(sources, schema, "error")]
    unique = []
    for index, check in enumerate(declared.get("checks", ())):
        match check.get("rule"):
            case None:
                further = schema.child("x-requirement", "checks", index, "schema")
                lint(sources, further)
                checks += _schema_check(sources, further, check["severity"])
            case "catalogue-identifier":
                checks.append(CatalogueIdentifier(tuple(Catalogue(**catalogue) for catalogue in check["catalogues"])))
            case "sealed-token":
                checks.append(SealedToken())
            case rule:
                unique.append(_UNIQUE[rule])
    return Requirement(
        number=declared["number"],
        title=schema.value["title"],
        level=declared["level"],
        description=schema.value.get("description", ""),
        advice=declared.get("advice", schema.value.get("description", "")),
        checks=tuple(checks),
        unique=tuple(unique),
    )


def _schema_check(sources: Sources, schema: Located, severity: Severity) -> list[SchemaCheck]:
    """The check, if the schema asks anything, narrowed to the part of a record that it is about."""
    at: list[str] = []
    schema = sources.follow(schema)
    while _active(schema) == {"properties"} and len(schema.value["properties"]) == 1 and len(at) < 10:
        (name,) = schema.value["properties"]
        inner = sources.follow(schema.child("properties", name))
        if not isinstance(inner.value, dict):
            break
        at.append(name)
        schema = inner
    if schema.value is False:
        raise schema.error("no record can meet this.")
    if not _active(schema):
        return []
    piece: dict[str, Any] = {
        keyword: value
        for keyword, value in bundle(sources, schema, published=False).items()
        if keyword not in INERT or keyword in ("definitions", "x-message")
    }
    try:
        SchemaChecker(piece)
    except ValueError as error:
        raise schema.error(f"the schema cannot be compiled: {str(error).splitlines()[0]}") from None
    return [SchemaCheck(tuple(at), piece, severity)]


def _active(schema: Located) -> set[str]:
    return schema.value.keys() - INERT if isinstance(schema.value, dict) else set()
