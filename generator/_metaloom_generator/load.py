"""Loads source schemas, checks them against the JSON Schema meta-schema, and follows their references."""

import posixpath
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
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
from metaloom._base.schema import SchemaChecker

_META_SCHEMA = Draft7Validator(Draft7Validator.META_SCHEMA)
_QUICK_META_SCHEMA = SchemaChecker(dict(Draft7Validator.META_SCHEMA))
_BY_NAME = ("properties", "patternProperties", "dependencies", "definitions", "$defs")


@dataclass(frozen=True, slots=True)
class Located:
    """A piece of a source schema that knows where it stands, for error messages and references."""

    file: str
    pointer: str
    value: Any
    parts: Mapping[Any, "Located"] = field(default_factory=dict)  # In a merged schema, each stands somewhere else.
    extended: str = ""  # In a merged schema, the name of the definition that it extends.

    @property
    def place(self) -> tuple[str, str]:
        return self.file, self.pointer

    @property
    def definition_name(self) -> str:
        named = re.fullmatch(r"/(?:definitions|\$defs)/([^/]+)", self.pointer)
        return named[1] if named else ""

    @property
    def types(self) -> set[str]:
        declared = self.value["type"] if self.has("type") else []
        return {declared} if isinstance(declared, str) else set(declared)

    def has(self, key: str) -> bool:
        return isinstance(self.value, dict) and key in self.value

    def child(self, *steps: str | int) -> "Located":
        found = self
        for step in steps:
            found = found.parts.get(step) or Located(found.file, found.pointer + pointer([step]), found.value[step])
        return found

    def children(self) -> dict[str, "Located"]:
        return {key: self.child(key) for key in self.value}

    def items(self) -> list["Located"]:
        return [self.child(index) for index in range(len(self.value))]

    def made_of(self, parts: dict[str, "Located"]) -> "Located":
        """An object in this one's place, with other contents."""
        return replace(self, value={key: part.value for key, part in parts.items()}, parts=parts)

    def subschemas(self, keywords: Iterable[str]) -> Iterator["Located"]:
        for keyword in filter(self.has, keywords):
            held = self.child(keyword)
            if isinstance(held.value, list):
                yield from held.items()
            else:
                yield from held.children().values() if keyword in _BY_NAME and isinstance(held.value, dict) else [held]

    def error(self, cause: str) -> GenerationError:
        return GenerationError(self.file, self.pointer, cause)

    def check(self) -> None:
        """Stop unless this is valid JSON Schema."""
        if not _QUICK_META_SCHEMA.accepts(self.value) and (error := best_match(_META_SCHEMA.iter_errors(self.value))):
            place = self.pointer + pointer(error.absolute_path)
            raise GenerationError(self.file, place, f"not valid JSON Schema: {error.message}")


class Sources:
    """Source schemas by their path in the schemas folder. References between them are relative file paths."""

    def __init__(self, folder: Path, documents: dict[str, Any]) -> None:
        self.folder = folder
        self._documents = documents
        resources = [(name, DRAFT7.create_resource(document)) for name, document in documents.items()]
        self._lookup = cache(Registry[Any]().with_resources(resources).resolver().lookup)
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
        if "://" in path:
            raise reference.error(f"the reference {path!r} leads nowhere: nothing is fetched. Give a file's path.")
        try:
            found = self._lookup(f"{file}#{fragment}").contents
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
