"""The ISO distribution schemas, and the stricter form of each that our own validation uses."""

from _metaloom_generator.bundle import bundle, file_name, schema_text
from _metaloom_generator.lint import check_keywords
from _metaloom_generator.load import Sources
from _metaloom_generator.versions import versions_of


def emit(sources: Sources) -> dict[str, str]:
    check_keywords(sources)
    files = {}
    for version in versions_of(sources):
        for document in version.standards:
            name = file_name(document)
            files[f"schemas/{name}"] = schema_text(bundle(sources, document, published=True))
            files[f"strict/{name}"] = schema_text(bundle(sources, document, published=False, explicit_choices=True))
    return files
