"""One version of a ManGO schema, and everything that is done with it."""

import copy
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Self

from metaloom._base.json_text import read_json
from metaloom._base.json_values import plain_copy
from metaloom._base.problems import Problem, Report, printable
from metaloom._base.schema import SchemaChecker
from metaloom.mango import _irods
from metaloom.mango._avus import AVU, UNKNOWN_AVU, VERSION, flatten, mark_unchecked, own_avus, unflatten
from metaloom.mango._check import check
from metaloom.mango._compile import json_schema
from metaloom.mango._errors import LifecycleError, needing_extra, refuse
from metaloom.mango._fields import read_field
from metaloom.mango._form import html_form
from metaloom.mango._plan import Plan, compare, merge
from metaloom.mango._values import is_encodable, normalise, with_python_types

# What is stored can be read even if it is incomplete.
_INCOMPLETE = ("schema/required", "schema/const")


class Schema:
    """A checked schema. Faults in it, or in metadata, raise `InvalidRecordError`, whose report has them all.

    Metadata is a mapping, or an instance of a class from `python_module`.
    """

    def __init__(self, document: Mapping[str, Any]) -> None:
        refuse(check(document).problems)
        self._document: dict[str, Any] = plain_copy(document, [])
        self._root = read_field({"type": "object", "title": self.title, "properties": self._document["properties"]})
        self._checker = SchemaChecker(json_schema(self._root, messages=True))
        self._prefix = f"mgs.{self.name}."

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Self:
        """The schema in a file."""
        return cls(read_json(Path(path)))

    @classmethod
    def from_properties(cls, properties: Mapping[str, Any], *, name: str, title: str) -> Self:
        """A first draft made from bare fields."""
        return cls(
            {"schema_name": name, "version": "1.0.0", "status": "draft", "title": title, "properties": properties}
        )

    @property
    def name(self) -> str:
        return str(self._document["schema_name"])

    @property
    def version(self) -> str:
        return str(self._document["version"])

    @property
    def status(self) -> str:
        """`draft`, `published` or `archived`."""
        return str(self._document["status"])

    @property
    def title(self) -> str:
        return str(self._document["title"])

    def __repr__(self) -> str:
        return f"<Schema {self.name} {self.version} {self.status}>"

    def __reduce__(self) -> tuple[type[Self], tuple[dict[str, Any]]]:
        # The compiled validator cannot be pickled, and worker processes need the schema.
        return type(self), (self._document,)

    def to_dict(self) -> dict[str, Any]:
        """The schema as its file holds it."""
        return copy.deepcopy(self._document)

    def validate(self, metadata: object) -> Report:
        """Every problem that remains after values are converted and defaults applied."""
        return Report(self._problems(normalise(self._root, metadata, "all")))

    def convert(self, metadata: object, *, as_json: bool = False) -> dict[str, Any]:
        """Valid metadata with defaults, and each value in its field's type. `as_json` leaves dates as text."""
        valid = self._valid(metadata)
        return valid if as_json else with_python_types(self._root, valid)

    def to_avus(self, metadata: object) -> list[AVU]:
        """The AVUs of valid metadata, without the one for the version. The schema must be published."""
        require_published(self)
        return flatten(self._root, self._valid(metadata), self._prefix)

    def from_avus(self, avus: Iterable[Any], *, as_json: bool = False) -> dict[str, Any]:
        """The metadata in this schema's AVUs; others are passed over. No default is added, and no field demanded."""
        own = own_avus(avus, self._prefix)
        text, problems = unflatten(self._root, own, self._prefix)
        metadata: dict[str, Any] = normalise(self._root, text, "none")
        problems += [problem for problem in self._problems(metadata) if problem.rule not in _INCOMPLETE]
        written_as = next((avu.value for avu in own if avu.name == self._prefix + VERSION), self.version)
        if problems and written_as != self.version:
            message = f"These AVUs are of version {printable(written_as)}. Read them with that version, or reapply."
            problems.append(Problem("error", "mango/version", "", message))
        refuse(problems)
        if own:
            mark_unchecked(self._root, metadata)
        return metadata if as_json else with_python_types(self._root, metadata)

    def plan(self, avus: Iterable[Any], metadata: object) -> Plan:
        """How to replace this schema's part of some AVUs with new metadata."""
        return self._plan(own_avus(avus, self._prefix), self.to_avus(metadata))

    def plan_reapply(self, avus: Iterable[Any], changes: object = None) -> Plan:
        """How to bring AVUs of any version to this one: fields that remain are kept, and deleted ones removed.

        `changes` gives new values, where this version needs them; None for a field removes it.
        """
        require_published(self)
        present = own_avus(avus, self._prefix)
        kept, problems = unflatten(self._root, present, self._prefix)
        # An optional field that was left empty stays so, even if it has a default.
        metadata = normalise(self._root, kept if changes is None else merge(kept, changes), "required")
        refuse([problem for problem in problems if problem.rule != UNKNOWN_AVU] + self._problems(metadata))
        return self._plan(present, flatten(self._root, metadata, self._prefix))

    def apply(self, item: Any, metadata: object) -> Plan:
        """Replace this schema's AVUs on an iRODS data object or collection, atomically. Returns what was done."""
        wanted = self.to_avus(metadata)
        plan = self._plan(own_avus(_irods.read(item), self._prefix), wanted)
        if plan.remove or plan.add:
            _irods.send(item, plan.remove, plan.add)
        return plan

    def extract(self, item: Any, *, as_json: bool = False) -> dict[str, Any]:
        """This schema's metadata on an iRODS data object or collection, as `from_avus` reads it."""
        return self.from_avus(_irods.read(item), as_json=as_json)

    def json_schema(self) -> dict[str, Any]:
        """The draft 7 JSON Schema of this schema's metadata."""
        return json_schema(self._root, messages=False)

    def python_module(self) -> str:
        """The source of a module of typed dataclasses. Needs the `generator` extra."""
        with needing_extra("generator", "Generating dataclasses"):
            from _metaloom_generator.typed_model import render_dataclasses

            source = f"the ManGO schema {self.name} {self.version}"
            return render_dataclasses(self.json_schema(), root_name=self.name, source=source)

    def html_form(self) -> str:
        """A self-contained page on which to fill in metadata and save it as JSON."""
        return html_form(self._root, self.name, f"{self.name} {self.version}, {self.status}")

    def _valid(self, metadata: object) -> dict[str, Any]:
        result: dict[str, Any] = normalise(self._root, metadata, "all")
        refuse(self._problems(result))
        return result

    def _problems(self, metadata: object) -> list[Problem]:
        if self._checker.accepts(metadata) and is_encodable(metadata):
            return []
        not_json: list[Problem] = []
        plain_copy(metadata, not_json)
        return self._checker.problems(metadata) or not_json

    def _plan(self, present: list[AVU], wanted: list[AVU]) -> Plan:
        return compare(self._root, self._prefix, present, [*wanted, AVU(self._prefix + VERSION, self.version)])


def require_published(schema: Schema) -> None:
    if schema.status != "published":
        state = "a draft" if schema.status == "draft" else "archived"
        raise LifecycleError(f"{schema.name} {schema.version} is {state}; only a published version can be applied.")
