"""The ISO distribution schemas, and the stricter form of each that our own validation uses."""

from _metaloom_generator.bundle import bundle, file_name, schema_text
from _metaloom_generator.load import Sources


def emit(sources: Sources) -> dict[str, str]:
    files = {}
    for document in sources.documents("iso"):
        if "$id" in document.value:
            for folder, published in (("schemas", True), ("strict", False)):
                files[f"{folder}/{file_name(document)}"] = schema_text(bundle(sources, document, published=published))
    return files
