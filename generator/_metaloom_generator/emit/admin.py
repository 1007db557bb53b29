"""Administration content: its distribution schema, its typed classes, and the rules that check it."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from _metaloom_generator.bundle import bundle, file_name, schema_text
from _metaloom_generator.load import Sources
from _metaloom_generator.render import render_python
from _metaloom_generator.typed_model import render_dataclasses

_SCHEMA = "admin/magic-administration-content-v1.json"


def emit(sources: Sources) -> dict[str, str]:
    document, source = sources.document(_SCHEMA), f"schemas/{_SCHEMA}"
    schema = bundle(sources, document, published=False)
    identity = schema["properties"]["$schema"]
    rules = render_python(
        "admin_rules.py.jinja",
        source=source,
        schema_uri=identity["const"],
        former_uris=tuple(identity.get("x-former-values", ())),
        no_expiry=schema["definitions"]["permission"]["properties"]["expiry"]["default"],
        permission_lists=tuple(_permission_lists(schema)),
        schema=schema,
    )
    return {
        f"schemas/{file_name(document)}": schema_text(bundle(sources, document, published=True)),
        "admin_content.py": render_dataclasses(_as_authored(schema), root_name="Content", source=source),
        "admin_rules.py": rules,
    }


def _permission_lists(schema: dict[str, Any]) -> Iterator[str]:
    return (
        name for name, it in schema["properties"].items() if it.get("items") == {"$ref": "#/definitions/permission"}
    )


def _as_authored(schema: dict[str, Any]) -> dict[str, Any]:
    """The schema in which an author may leave out what sealing fills in: a constant, or a value with a default."""
    authored = deepcopy(schema)
    for shape in (authored, *authored["definitions"].values()):
        if "required" in shape:
            filled = {name for name, it in shape["properties"].items() if "const" in it or "default" in it}
            shape["required"] = [name for name in shape["required"] if name not in filled]
    return authored
