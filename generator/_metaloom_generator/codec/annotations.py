"""Reads `x-xml` annotations, checks their form against `schemas/annotations.json`, and finds those with no effect."""

from collections.abc import Iterable
from typing import Any

from _metaloom_generator.errors import GenerationError
from _metaloom_generator.lint import every_schema
from _metaloom_generator.load import Located, Sources
from metaloom._base.schema import SchemaChecker

# Validation passes over these, so they count only where the codecs take them up.
_TAKEN_UP = {
    "format": "Checked are uri, uri-reference and email on a text, date on a date, and date-time on a gco:DateTime. "
    "Use a pattern, or put the format under x-published.",
    "x-at-least": "It belongs on a number.",
    "x-date": "It belongs on a property that the ISO XSDs make a date.",
    "x-ordered": "It belongs on an object.",
}


class Annotations:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._checker = SchemaChecker(sources.document("annotations.json").value)
        self._used: set[tuple[str, str]] = set()

    def of(self, schema: Located) -> dict[str, Any]:
        annotation: dict[str, Any] = schema.value["x-xml"] if schema.has("x-xml") else {}
        for problem in self._checker.problems(annotation):
            place = schema.child("x-xml")
            raise GenerationError(place.file, place.pointer + problem.path, problem.message)
        return annotation

    def use(self, keys: Iterable[str], *schemas: Located) -> None:
        """Record that these keys of `x-xml` took effect, each in the first of the schemas that has it."""
        annotations = [schema.child("x-xml") for schema in schemas if schema.has("x-xml")]
        for key in keys:
            self._used.update([each.child(key).place for each in annotations if each.has(key)][:1])

    def use_keywords(self, keywords: Iterable[str], schema: Located) -> None:
        self._used.update(schema.child(keyword).place for keyword in keywords if schema.has(keyword))

    def check_all_used(self) -> None:
        for schema in every_schema(self._sources):
            meanings = self._checker.schema["properties"]
            parts = [(key, schema.child("x-xml", key), meanings[key]["description"]) for key in self.of(schema)]
            parts += ((key, schema.child(key), hint) for key, hint in _TAKEN_UP.items() if schema.has(key))
            for key, part, hint in parts:
                if part.place not in self._used:
                    raise part.error(f"{key} has no effect here. {hint}")
