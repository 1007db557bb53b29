"""Follows a self-contained schema into a record, keeping track of when each subschema applies."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any

from metaloom._runtime.profiles.checks import SchemaCheck
from metaloom._runtime.profiles.model import Profile


class Scope(IntEnum):
    """When a clause applies. Inside another clause, the weaker of the two holds."""

    ALWAYS = 0
    IN_ONE_ITEM = 1
    SOMETIMES = 2


@dataclass(frozen=True, slots=True)
class Clause:
    """A subschema. `requirement` is the number of the requirement that it belongs to, if any."""

    schema: dict[str, Any]
    definitions: dict[str, Any]
    requirement: str | None = None
    advisory: bool = False
    scope: Scope = Scope.ALWAYS

    @property
    def binding(self) -> bool:
        return self.scope is Scope.ALWAYS and not self.advisory

    def inner(self, schemas: Iterable[Any], scope: Scope = Scope.ALWAYS) -> Iterator["Clause"]:
        for schema in schemas:
            if isinstance(schema, dict | bool):
                spelt = {"enum": []} if schema is False else {} if schema is True else schema
                yield replace(self, schema=spelt, scope=max(self.scope, scope))


def of_schema(schema: dict[str, Any]) -> Clause:
    return Clause(schema, schema.get("definitions", {}))


def of_profile(profile: Profile) -> Iterator[Clause]:
    """From the checks, not the distribution schema, which leaves out those that are only metaloom's."""
    for requirement in profile.requirements:
        for check in requirement.checks:
            if isinstance(check, SchemaCheck):
                schema = check.schema
                for key in reversed(check.at):
                    schema = {"properties": {key: schema}}
                advisory = requirement.level == "recommended" or check.severity == "warning"
                yield Clause(schema, check.schema.get("definitions", {}), requirement.number, advisory)


def in_place(clauses: Iterable[Clause]) -> list[Clause]:
    """These clauses, and those inside them that are about the same value. An `if` demands nothing, so is left out."""
    found: dict[tuple[object, ...], Clause] = {}
    waiting = list(clauses)[::-1]
    while waiting:
        clause = waiting.pop()
        schema = clause.schema
        if found.setdefault((id(schema), clause.requirement, clause.advisory, clause.scope), clause) is clause:
            referred = [clause.definitions[schema["$ref"].rpartition("/")[2]]] if "$ref" in schema else []
            dependent = [
                {"required": each} if isinstance(each, list) else each
                for each in schema.get("dependencies", {}).values()
            ]
            branches = [*schema.get("anyOf", ()), *schema.get("oneOf", ()), schema.get("then"), schema.get("else")]
            certain = clause.inner([*referred, *schema.get("allOf", ())])
            waiting += [*certain, *clause.inner([*branches, *dependent], Scope.SOMETIMES)][::-1]
    return list(found.values())


def for_items(clauses: Iterable[Clause]) -> list[Clause]:
    found: list[Clause] = []
    for clause in clauses:
        items = clause.schema.get("items")
        found += clause.inner(items, Scope.SOMETIMES) if isinstance(items, list) else clause.inner([items])
        found += clause.inner([clause.schema.get("contains")], Scope.IN_ONE_ITEM)
    return in_place(found)


def for_key(clauses: Iterable[Clause], key: str) -> list[Clause]:
    found: list[Clause] = []
    for clause in clauses:
        found += clause.inner([clause.schema.get("properties", {}).get(key)])
    return in_place(found)


def under(clauses: Iterable[Clause], keyword: str) -> list[Clause]:
    """The clauses of a keyword that holds one schema, such as `propertyNames`."""
    holders = (clause for clause in clauses if isinstance(clause.schema.get(keyword), dict))
    return in_place(inner for clause in holders for inner in clause.inner([clause.schema[keyword]]))
