"""Finds the value that a schema prescribes, so that a constant and its check cannot drift apart."""

from functools import reduce
from typing import Any

from _metaloom_generator.load import Located, Sources
from metaloom._base.json_paths import list_at, merged, text_at, value_at
from metaloom._base.limits import MAX_DEPTH


def prescribed_value(sources: Sources, schema: Located, depth: int = 0) -> Any:
    """Built from `const`, the first of an `enum`, `contains`, `properties` and `allOf`."""
    schema = sources.follow(schema)
    keywords = schema.value if isinstance(schema.value, dict) and depth < MAX_DEPTH else {}

    def inner(*steps: str | int) -> Any:
        return prescribed_value(sources, schema.child(*steps), depth + 1)

    if "const" in keywords:
        return keywords["const"]
    if keywords.get("enum"):
        return keywords["enum"][0]
    if "contains" in keywords:
        return [inner("contains")]
    parts = [inner("allOf", index) for index in range(len(keywords.get("allOf", ())))]
    if "properties" in keywords:
        parts.append({name: inner("properties", name) for name in keywords["properties"]})
    if not parts:
        raise schema.error('this must prescribe one value, with "const".')
    return reduce(merged, parts)


def claim_hrefs(sources: Sources, conformance: Located) -> tuple[str, ...]:
    """Every spelling that the schema of a conformance element allows for the href of its title."""
    steps = ("specification", "title", "href")
    href = text_at(prescribed_value(sources, conformance), *steps)
    if not href:
        raise conformance.error("a conformance element needs specification.title.href.")
    schema = sources.follow(conformance)
    for name in steps:
        if value_at(schema.value, "properties", name) is None:
            return (href,)
        schema = sources.follow(schema.child("properties", name))
    return tuple(spelling for spelling in list_at(schema.value, "enum") if isinstance(spelling, str)) or (href,)
