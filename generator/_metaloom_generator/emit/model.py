"""The typed classes of an ISO record."""

from _metaloom_generator.bundle import bundle
from _metaloom_generator.load import Sources
from _metaloom_generator.typed_model import render_dataclasses

# ISO 19115-2 extends ISO 19115, so its classes hold a record of either.
_SCHEMA = "iso/iso-19115-2-v4.json"


def emit(sources: Sources) -> dict[str, str]:
    schema = bundle(sources, sources.document(_SCHEMA), published=False)
    return {"model.py": render_dataclasses(schema, root_name="Record", source=f"schemas/{_SCHEMA}")}
