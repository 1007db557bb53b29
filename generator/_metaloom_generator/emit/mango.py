"""The format of ManGO schema files, as one self-contained JSON Schema."""

from _metaloom_generator.bundle import bundle, schema_text
from _metaloom_generator.load import Sources

_SOURCE = "mango/schema.json"


def emit(sources: Sources) -> dict[str, str]:
    origin = {"$comment": f"Generated from schemas/{_SOURCE} by `make generate`. Do not edit."}
    return {"mango/format.json": schema_text(origin | bundle(sources, sources.document(_SOURCE), published=False))}
