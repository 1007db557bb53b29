"""What the ISO XSDs allow in an element: children in order, cardinality, attributes and simple types."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from lxml import etree

from _metaloom_generator.paths import XSD_ENTRY
from metaloom._base.xml.namespaces import PREFIXES, split

_XS = "http://www.w3.org/2001/XMLSchema"
FREE_TEXT = "gmd:PT_FreeText"
# Types whose own name says more than the built-in type under them.
_SPECIAL = {"gml:doubleList": "doubleList", "gml:integerList": "integerList", "gml:UomIdentifier": "unit"}
_Xml = Any  # The lxml stubs type attributes too loosely to be of use here.


@dataclass(frozen=True)
class Simple:
    """A simple type: the built-in type under it (`union` for a union), and its enumeration, if any."""

    builtin: str
    values: tuple[str, ...] = ()


@dataclass(frozen=True)
class Attribute:
    simple: Simple
    required: bool


@dataclass(frozen=True)
class Choice:
    """An `xs:choice`. Unless it repeats, the elements of only one branch may be present."""

    place: str
    required: bool
    repeats: bool


@dataclass(frozen=True)
class Particle:
    """A place for an element in its parent."""

    name: str
    type_name: str
    required: bool
    unbounded: bool
    branches: tuple[tuple["Choice", int], ...] = ()  # The choices that it is in, each with its branch there.


@dataclass
class Content:
    children: list[Particle] = field(default_factory=list)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    simple: Simple | None = None


class ContentModel:
    """The subset of XML Schema that ISO 19139 and GML use, with names under their conventional prefixes."""

    def __init__(self) -> None:
        self._globals: dict[tuple[str, str], _Xml] = {}
        self._contents: dict[str, Content] = {}
        self._child_names: dict[str, list[str]] = {}
        folder = XSD_ENTRY.parent
        # gmi/ is an early draft, kept for the bindings. Records are checked against ISO's own.
        paths = [path for path in folder.glob("*/*.xsd") if path.parent.name != "gmi"]
        for path in sorted([*paths, *folder.glob("iso/gmi/*.xsd")]):
            schema: _Xml = etree.parse(path).getroot()
            for item in schema.iterchildren(f"{{{_XS}}}*"):
                if item.get("name"):
                    kind = "type" if _kind(item).endswith("Type") else _kind(item)
                    self._globals[kind, _own_name(item)] = item
        self._substitutes: dict[str, list[str]] = {}
        for name in (name for kind, name in self._globals if kind == "element"):
            for head in self.heads(name):
                self._substitutes.setdefault(head, []).append(name)

    def element(self, name: str) -> Particle | None:
        """A global element."""
        declaration = self._globals.get(("element", name))
        return None if declaration is None else Particle(name, self._type_of(declaration), False, False)

    def content(self, element: Particle) -> Content:
        if element.type_name not in self._contents:
            self._contents[element.type_name] = self._content(element.type_name)
        return self._contents[element.type_name]

    def child(self, parent: Particle, name: str) -> tuple[int, Particle] | None:
        """Where an element may stand in a parent, itself or as a substitute, and its position there."""
        if name == FREE_TEXT and parent.type_name == "gco:CharacterString_PropertyType":
            # After the text, in the type that xsi:type puts in the place of this one.
            return 1, Particle(name, self._type_of(self._globals["element", name]), False, False)
        for position, place in enumerate(self.content(parent).children):
            if place.name == name and not self._is_abstract(name):
                return position, place
            if place.name in self.heads(name) and not self._is_abstract(name):
                return position, replace(place, name=name, type_name=self._type_of(self._globals["element", name]))
        return None

    def child_names(self, parent: Particle) -> list[str]:
        if parent.type_name not in self._child_names:
            places = {place.name for place in self.content(parent).children}
            names = places.union(*(self._substitutes.get(place, ()) for place in places))
            self._child_names[parent.type_name] = sorted(name for name in names if not self._is_abstract(name))
        return self._child_names[parent.type_name]

    def relatives(self, parent: Particle, name: str) -> list[str]:
        """The other elements for the same place that extend this one, or that it extends."""
        return [
            other
            for other in self.child_names(parent)
            if other != name and (name in self.heads(other) or other in self.heads(name))
        ]

    def _is_abstract(self, name: str) -> bool:
        declaration = self._globals.get(("element", name))
        return declaration is not None and declaration.get("abstract") == "true"

    def heads(self, name: str) -> Iterator[str]:
        """The elements for which this one may stand, nearest first."""
        declaration = self._globals.get(("element", name))
        if declaration is not None and declaration.get("substitutionGroup"):
            head = _reference(declaration, "substitutionGroup")
            yield head
            yield from self.heads(head)

    def _type_of(self, declaration: _Xml) -> str:
        if declaration.get("type"):
            return _reference(declaration, "type")
        for inline in declaration.iterchildren(f"{{{_XS}}}complexType", f"{{{_XS}}}simpleType"):
            name = f"{declaration.base}:{declaration.sourceline}"
            self._globals["type", name] = inline
            return name
        return "xs:anyType"

    def _content(self, type_name: str) -> Content:
        if type_name.startswith("xs:"):
            return Content(simple=Simple(type_name[3:]))
        if type_name in _SPECIAL:
            return Content(simple=Simple(_SPECIAL[type_name]))
        content = Content()
        self._gather(self._globals["type", type_name], content, required=True, unbounded=False)
        return content

    def _gather(
        self,
        parent: _Xml,
        content: Content,
        *,
        required: bool,
        unbounded: bool,
        branches: tuple[tuple[Choice, int], ...] = (),
    ) -> None:
        choice = None
        if _kind(parent) == "choice":
            may_be_empty = any(_may_be_empty(item) for item in _particles(parent))
            choice = Choice(f"{parent.base}:{parent.sourceline}", required and not may_be_empty, unbounded)
        for index, item in enumerate(parent.iterchildren(f"{{{_XS}}}*")):
            kind = _kind(item)
            within = (*branches, (choice, index)) if choice else branches
            needed = required and item.get("minOccurs") != "0" and _kind(parent) != "choice"
            repeats = unbounded or item.get("maxOccurs") == "unbounded"
            if kind == "element":
                declaration = self._declaration(item)
                content.children.append(
                    Particle(_own_name(declaration), self._type_of(declaration), needed, repeats, within)
                )
            elif kind == "attribute":
                declaration = self._declaration(item)
                name = _own_name(declaration) if item.get("ref") else item.get("name")
                simple = self._content(self._type_of(declaration)).simple or Simple("string")
                content.attributes[name] = Attribute(simple, item.get("use") == "required")
            elif kind == "union":
                content.simple = Simple("union")
            elif kind == "enumeration" and content.simple:
                content.simple = replace(content.simple, values=(*content.simple.values, item.get("value")))
            elif kind != "annotation":
                if item.get("base"):
                    base = self._content(_reference(item, "base"))
                    content.children = base.children if kind == "extension" else []
                    content.attributes, content.simple = base.attributes, base.simple
                self._gather(self._declaration(item), content, required=needed, unbounded=repeats, branches=within)

    def _declaration(self, item: _Xml) -> _Xml:
        return self._globals[_kind(item), _reference(item, "ref")] if item.get("ref") else item


@cache
def iso_content_model() -> ContentModel:
    return ContentModel()


def _kind(item: _Xml) -> str:
    return split(item.tag)[1]


def _particles(group: _Xml) -> list[_Xml]:
    return [item for item in group.iterchildren(f"{{{_XS}}}*") if _kind(item) != "annotation"]


def _may_be_empty(item: _Xml) -> bool:
    inside = {"sequence": all, "choice": any}.get(_kind(item))
    return item.get("minOccurs") == "0" or bool(inside and inside(map(_may_be_empty, _particles(item))))


def _own_name(item: _Xml) -> str:
    return f"{PREFIXES[item.getroottree().getroot().get('targetNamespace')]}:{item.get('name')}"


def _reference(item: _Xml, attribute: str) -> str:
    prefix, _, local = item.get(attribute).rpartition(":")
    uri = item.nsmap[prefix or None]
    return f"{'xs' if uri == _XS else PREFIXES[uri]}:{local}"
