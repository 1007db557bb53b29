"""How one source schema extends another: keywords beside a `$ref`, and definitions marked `x-everywhere`.

Draft 7 ignores what stands beside a `$ref`, so extensions are merged here and never reach a distributed schema.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from _metaloom_generator.keywords import DEFINITIONS, RULES
from _metaloom_generator.load import Located, Sources

_NOT_INHERITED = {"$id", "$ref", "$schema", "x-everywhere", "x-former-names", "x-published", *DEFINITIONS}
_JOINED_BY_KEY = ("dependencies", "x-message", "x-xml")
_OVERLAID = ("items", "additionalProperties", "propertyNames")
_PLACING = {"path", "via", "root"}
_RESHAPING = {"hook", "hook-id", "slots", "key", "value"}


class View:
    """The sources as one document sees them. The `published` view takes the keywords under each `x-published`."""

    def __init__(self, sources: Sources, document: Located, *, published: bool = False) -> None:
        self._sources = sources
        self._published = published
        self._open: list[tuple[str, str]] = []
        self._layers: dict[tuple[str, str], list[Located]] = {}
        sources.follow(document)  # Stops at a circle of references.
        for definition in self._everywhere(document):
            original = self._original(definition)
            self._layers.setdefault(original.place, [original]).append(definition)

    @property
    def replacements(self) -> tuple[tuple[str, str], ...]:
        """Two views that have the same see the same."""
        return tuple(layer.place for layers in self._layers.values() for layer in layers)

    def target(self, reference: Located) -> Located:
        """What a `$ref` points at, or the definition that stands for that everywhere."""
        target = self._sources.target(reference)
        layers = self._layers.get(self._original(target).place, [target])
        places = [layer.place for layer in layers[1:]]
        return layers[places.index(reference.place) if reference.place in places else -1]

    def follow(self, schema: Located) -> Located:
        """The schema at the end of a chain of plain references, merged with whatever it extends."""
        schema = self.own(schema)
        if not schema.has("$ref") or extends(schema):
            return self.merged(schema)
        with self._entering(schema):
            return self.follow(self.target(schema))

    def merged(self, schema: Located) -> Located:
        """The schema with the keywords of what it refers to, and no `$ref`."""
        schema = self.own(schema)
        if not schema.has("$ref"):
            return schema
        with self._entering(schema):
            base = self.follow(self.target(schema))
            if not isinstance(base.value, dict):
                raise schema.error("only a schema with keywords can be extended, not true or false.")
            return self._merge(base, schema)

    def own(self, schema: Located) -> Located:
        """The keywords that stand in a schema itself."""
        if not (self._published and schema.has("x-published")):
            return schema
        changes = schema.child("x-published")
        if not isinstance(changes.value, dict):
            raise schema.error("x-published must be an object of keywords.")
        replace(changes, value={key: value for key, value in changes.value.items() if value is not None}).check()
        removed = {"x-published", *(key for key, value in changes.value.items() if value is None)}
        parts = schema.children() | changes.children()
        return schema.made_of({key: part for key, part in parts.items() if key not in removed})

    def _merge(self, base: Located, own: Located) -> Located:
        parts = {key: part for key, part in base.children().items() if key not in _NOT_INHERITED}
        removed: list[str] = []
        for key, part in own.children().items():
            if key == "properties":
                inherited = parts[key].children() if key in parts else {}
                given = part.children()
                removed = [name for name in inherited if name in given and given[name].value is False]
                merged = inherited | {name: self._overlay(inherited.get(name), each) for name, each in given.items()}
                part = part.made_of({name: each for name, each in merged.items() if name not in removed})
            elif key in _OVERLAID:
                part = self._overlay(parts.get(key), part)
            elif key in parts and key in _JOINED_BY_KEY and isinstance(part.value, dict):
                part = part.made_of(parts[key].children() | part.children())
            elif key in parts and key in ("allOf", "required"):
                part = _joined(part, [*parts[key].items(), *part.items()])
            if key != "$ref":
                parts[key] = part
        if removed and "required" in parts:
            names = parts["required"].items()
            parts["required"] = _joined(parts["required"], [name for name in names if name.value not in removed])
        return replace(own.made_of(parts), extended=base.definition_name or base.extended)

    def _overlay(self, inherited: Located | None, own: Located) -> Located:
        """A part of an extension adds to the part of that name, unless it has a `$ref` or a type of its own."""
        if inherited is None or not (isinstance(inherited.value, dict) and isinstance(own.value, dict)):
            return own
        own, inherited = self.own(own), self.own(inherited)
        with self._entering(own):
            if not own.has("$ref"):
                base = self.merged(inherited)
                is_choice = "properties" in base.value and any(
                    branch.has("$ref") or branch.has("x-xml")
                    for key in ("oneOf", "anyOf")
                    if key in own.value and "properties" not in own.value
                    for branch in own.child(key).items()
                )
                if not is_choice and own.types in (set(), base.types):
                    return self._merge(base, own)
        # What replaces a property keeps its words and, unless it names another, its place in the XML.
        kept = {key: inherited.child(key) for key in ("description",) if key in inherited.value}
        parts = kept | own.children()
        if inherited.has("x-xml") and isinstance(mine := own.value.get("x-xml", {}), dict):
            theirs = inherited.child("x-xml")
            if all(theirs.value.get(key) == mine[key] for key in _PLACING & mine.keys()):
                placing = {key: part for key, part in theirs.children().items() if key not in {"element", *_RESHAPING}}
                parts["x-xml"] = theirs.made_of(placing | (own.child("x-xml").children() if mine else {}))
        return own.made_of(parts)

    @contextmanager
    def _entering(self, schema: Located) -> Iterator[None]:
        if schema.place in self._open:
            raise schema.error("the reference leads back to itself.")
        self._open.append(schema.place)
        try:
            yield
        finally:
            self._open.pop()

    def _everywhere(self, document: Located) -> Iterator[Located]:
        """The definitions that a document and those that it extends put in the place of others, oldest first."""
        if document.has("$ref"):
            yield from self._everywhere(self._sources.target(document))
        for keyword in filter(document.has, DEFINITIONS):
            yield from filter(_replaces, document.child(keyword).children().values())

    def _original(self, schema: Located) -> Located:
        self._sources.follow(schema)
        return self._original(self._sources.target(schema)) if _replaces(schema) else schema


def extends(schema: Located) -> bool:
    """Whether a schema with a `$ref` changes what it refers to, and does more than describe or place it."""
    annotation = schema.value.get("x-xml")
    reshapes = isinstance(annotation, dict) and (_RESHAPING & annotation.keys() or not _PLACING & annotation.keys())
    return bool(reshapes or schema.value.keys() & RULES)


def _replaces(schema: Located) -> bool:
    return schema.has("$ref") and schema.value.get("x-everywhere") is True


def _joined(place: Located, items: list[Located]) -> Located:
    kept = [
        each
        for index, each in enumerate(items)
        if not isinstance(each.value, str) or each.value not in [it.value for it in items[:index]]
    ]
    return replace(place, value=[each.value for each in kept], parts=dict(enumerate(kept)))
