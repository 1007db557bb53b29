"""What the ISO XSDs allow in an element: children in order, cardinality, attributes and simple types."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from lxml import etree

from _metaloom_generator.paths import XSD_ENTRY
from metaloom._base.xml.namespaces import PREFIXES, split

_XS = "http://www.w3.org/2001/XMLSchema"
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
class Particle:
    """A place for an element in its parent."""

    name: str
    type_name: str
    required: bool
    unbounded: bool


@dataclass
class Content:
    children: list[Particle] = field(default_factory=list)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    simple: Simple | None = None


class ContentModel:
    """The subset of XML Schema that ISO 19139 and GML use, with names under their conventional prefixes."""

    def __init__(self) -> None:
        self._globals: dict[tuple[str, str], _Xml] = {}
        for path in sorted(XSD_ENTRY.parent.glob("*/*.xsd")):
            schema: _Xml = etree.parse(path).getroot()
            for item in schema.iterchildren(f"{{{_XS}}}*"):
                if item.get("name"):
                    kind = "type" if _kind(item).endswith("Type") else _kind(item)
                    self._globals[kind, _own_name(item)] = item

    def element(self, name: str) -> Particle | None:
        """A global element."""
        declaration = self._globals.get(("element", name))
        return None if declaration is None else Particle(name, self._type_of(declaration), False, False)

    def content(self, element: Particle) -> Content:
        return self._content(element.type_name)

    def child(self, parent: Particle, name: str) -> tuple[int, Particle] | None:
        """Where an element may stand in a parent, itself or as a substitute, and its position there."""
        for position, place in enumerate(self.content(parent).children):
            if place.name == name and not self._is_abstract(name):
                return position, place
            if place.name in self._heads(name) and not self._is_abstract(name):
                return position, replace(place, name=name, type_name=self._type_of(self._globals["element", name]))
        return None

    def child_names(self, parent: Particle) -> list[str]:
        places = {place.name for place in self.content(parent).children}
        substitutes = (name for kind, name in self._globals if kind == "element" and places & set(self._heads(name)))
        return sorted(name for name in {*places, *substitutes} if not self._is_abstract(name))

    def relatives(self, parent: Particle, name: str) -> list[str]:
        """The other elements for the same place that extend this one, or that it extends."""
        return [
            other
            for other in self.child_names(parent)
            if other != name and (name in self._heads(other) or other in self._heads(name))
        ]

    def _is_abstract(self, name: str) -> bool:
        declaration = self._globals.get(("element", name))
        return declaration is not None and declaration.get("abstract") == "true"

    def _heads(self, name: str) -> Iterator[str]:
        declaration = self._globals.get(("element", name))
        if declaration is not None and declaration.get("substitutionGroup"):
            head = _reference(declaration, "substitutionGroup")
            yield head
            yield from self._heads(head)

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
        content = Content()
        self._gather(self._globals["type", type_name], content, required=True, unbounded=False)
        return content

    def _gather(self, parent: _Xml, content: Content, *, required: bool, unbounded: bool) -> None:
        for item in parent.iterchildren(f"{{{_XS}}}*"):
            kind = _kind(item)
            needed = required and item.get("minOccurs") != "0" and _kind(parent) != "choice"
            repeats = unbounded or item.get("maxOccurs") == "unbounded"
            if kind == "element":
                declaration = self._declaration(item)
                content.children.append(Particle(_own_name(declaration), self._type_of(declaration), needed, repeats))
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
                self._gather(self._declaration(item), content, required=needed, unbounded=repeats)

    def _declaration(self, item: _Xml) -> _Xml:
        return self._globals[_kind(item), _reference(item, "ref")] if item.get("ref") else item


@cache
def iso_content_model() -> ContentModel:
    return ContentModel()


def _kind(item: _Xml) -> str:
    return split(item.tag)[1]


def _own_name(item: _Xml) -> str:
    return f"{PREFIXES[item.getroottree().getroot().get('targetNamespace')]}:{item.get('name')}"


def _reference(item: _Xml, attribute: str) -> str:
    prefix, _, local = item.get(attribute).rpartition(":")
    uri = item.nsmap[prefix or None]
    return f"{'xs' if uri == _XS else PREFIXES[uri]}:{local}"
