"""Reads `x-xml` annotations, and checks their form against `schemas/annotations.json`."""

from typing import Any

from _metaloom_generator.errors import GenerationError
from _metaloom_generator.load import Located, Sources
from metaloom._base.schema import SchemaChecker


class Annotations:
    def __init__(self, sources: Sources) -> None:
        self._checker = SchemaChecker(sources.document("annotations.json").value)

    def of(self, schema: Located) -> dict[str, Any]:
        annotation: dict[str, Any] = schema.value.get("x-xml", {}) if isinstance(schema.value, dict) else {}
        for problem in self._checker.problems(annotation):
            raise GenerationError(schema.file, f"{schema.pointer}/x-xml{problem.path}", problem.message)
        return annotation
