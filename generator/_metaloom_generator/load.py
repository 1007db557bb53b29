"""Loads source schemas, checks them against the JSON Schema meta-schema, and follows their references."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match
from referencing import Registry
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT7

from _metaloom_generator.errors import GenerationError
from metaloom._base.errors import InputError
from metaloom._base.json_text import read_json
from metaloom._base.problems import pointer

_META_SCHEMA = Draft7Validator(Draft7Validator.META_SCHEMA)


@dataclass(frozen=True, slots=True)
class Located:
    """A piece of a source schema that knows where it stands, for error messages and references."""

    file: str
    pointer: str
    value: Any

    def child(self, *steps: str | int) -> "Located":
        value = self.value
        for step in steps:
            value = value[step]
        return Located(self.file, self.pointer + pointer(steps), value)

    def error(self, cause: str) -> GenerationError:
        return GenerationError(self.file, self.pointer, cause)

    def check(self) -> None:
        """Stop unless this is valid JSON Schema."""
        if error := best_match(_META_SCHEMA.iter_errors(self.value)):
            place = self.pointer + pointer(error.absolute_path)
            raise GenerationError(self.file, place, f"not valid JSON Schema: {error.message}")


class Sources:
    """Source schemas by their path in the schemas folder. References between them are relative file paths."""

    def __init__(self, folder: Path, documents: dict[str, Any]) -> None:
        self.folder = folder
        self._documents = documents
        resources = [(name, DRAFT7.create_resource(document)) for name, document in documents.items()]
        self._resolver = Registry[Any]().with_resources(resources).resolver()
        for name in documents:
            self.document(name).check()

    def document(self, file: str) -> Located:
        if file not in self._documents:
            raise InputError(f"{self.folder / file}: this source schema is missing.")
        return Located(file, "", self._documents[file])

    def documents(self, folder: str) -> Iterator[Located]:
        """The schemas under a subfolder, in the order of their names."""
        return (self.document(name) for name in sorted(self._documents) if name.startswith(f"{folder}/"))

    def target(self, reference: Located) -> Located:
        """What the `$ref` of a schema points at."""
        path, _, fragment = reference.value["$ref"].partition("#")
        file = posixpath.normpath(posixpath.join(posixpath.dirname(reference.file), path)) if path else reference.file
        try:
            found = self._resolver.lookup(f"{file}#{fragment}").contents
        except (Unresolvable, ValueError, TypeError):  # The last two, for a pointer through a list or a scalar.
            raise reference.error(f"the reference {reference.value['$ref']!r} leads nowhere.") from None
        if not isinstance(found, dict | bool):
            raise reference.error(f"what the reference {reference.value['$ref']!r} leads to is not a schema.")
        return Located(file, fragment, found)

    def follow(self, schema: Located) -> Located:
        """The schema itself, or the end of its chain of references."""
        seen = set()
        while isinstance(schema.value, dict) and "$ref" in schema.value:
            if (schema.file, schema.pointer) in seen:
                raise schema.error("the reference leads back to itself.")
            seen.add((schema.file, schema.pointer))
            schema = self.target(schema)
        return schema


def load_sources(folder: Path) -> Sources:
    """Every source schema in the folder. `xsd/` and `released/` hold other things."""
    names = (path.relative_to(folder).as_posix() for path in sorted(folder.rglob("*.json")))
    documents = {name: read_json(folder / name) for name in names if not name.startswith(("xsd/", "released/"))}
    if not documents:
        raise InputError(f"{folder} holds no source schemas.")
    return Sources(folder, documents)
