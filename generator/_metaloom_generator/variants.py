"""A `oneOf` over objects that each have their own element, and how to tell from a value which one it is."""

from dataclasses import dataclass
from itertools import combinations
from typing import Any

from _metaloom_generator.extension import View
from _metaloom_generator.load import Located


@dataclass(frozen=True)
class Test:
    """That an object has a key or lacks it; with `values`, that the key has one of them."""

    key: str
    present: bool = True
    values: tuple[Any, ...] = ()

    def schema(self) -> dict[str, Any]:
        has: dict[str, Any] = {"required": [self.key]}
        if self.values:
            has["properties"] = {self.key: {"enum": list(self.values)}}
        return has if self.present else {"not": has}

    def python(self, value: str) -> str:
        if self.values:
            return f"{value}.get({self.key!r}) in {self.values!r}"
        return f"{self.key!r} {'in' if self.present else 'not in'} {value}"

    def __str__(self) -> str:
        if self.values:
            return f'"{self.key}" set to ' + " or ".join(f'"{each}"' for each in self.values)
        return f'"{self.key}"' if self.present else f'no "{self.key}"'


@dataclass(frozen=True)
class Variant:
    """No value passes the tests of two variants."""

    schema: Located
    tests: list[Test]


def choice_keyword(view: View, schema: Located) -> str | None:
    """The keyword that lists a schema's variants. Any other `oneOf` or `anyOf` is only a rule."""
    for keyword in filter(schema.has, () if schema.has("properties") else ("oneOf", "anyOf")):
        if any(_element(view.follow(branch)) for branch in schema.child(keyword).items()):
            return keyword
    return None


def variants_of(view: View, schema: Located) -> list[Variant]:
    keyword = choice_keyword(view, schema)
    branches = schema.child(keyword).items() if keyword else []
    variants = [Variant(view.follow(branch), []) for branch in branches]
    for branch, variant in zip(branches, variants, strict=True):
        if not _element(variant.schema) or variant.schema.value.get("type") != "object":
            raise branch.error("each alternative here must be an object with x-xml and an element of its own.")
    for (_, first), (branch, second) in combinations(zip(branches, variants, strict=True), 2):
        if _element(first.schema) == _element(second.schema):
            raise branch.error(
                f"two alternatives are both {_element(first.schema)}, so XML could not tell them apart. "
                "Use one object with the properties of both."
            )
        tests = _difference(view, first.schema, second.schema)
        if not tests:
            raise branch.error(
                f"one value could be both {_element(first.schema)} and {_element(second.schema)}. Let one require "
                "a property that the other lacks, or let both require a property with a different const."
            )
        for variant, test in zip((first, second), tests, strict=True):
            if test not in variant.tests:
                variant.tests.append(test)
    return variants


def _element(schema: Located) -> Any:
    return schema.has("x-xml") and schema.child("x-xml").has("element") and schema.value["x-xml"]["element"]


def _difference(view: View, first: Located, second: Located) -> tuple[Test, Test] | None:
    required = [schema.value.get("required", []) for schema in (first, second)]
    keys = [schema.value.get("properties", {}) for schema in (first, second)]
    for key in required[0]:
        if key in required[1] and key in keys[0] and key in keys[1]:
            mine, theirs = (_codes(view.follow(schema.child("properties", key))) for schema in (first, second))
            if mine and theirs and not any(code in theirs for code in mine):
                return Test(key, values=mine), Test(key, values=theirs)
    for side in (0, 1):
        for key in required[side]:
            if key not in keys[1 - side]:
                return Test(key, side == 0), Test(key, side == 1)
    return None


def _codes(schema: Located) -> tuple[Any, ...]:
    return (
        (schema.value["const"],) if schema.has("const") else tuple(schema.value["enum"]) if schema.has("enum") else ()
    )
