"""What the ISO 19139 XSDs allow in an element, as the codecs need it: flat, and under the conventional prefixes."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache

from _metaloom_generator import xsd
from _metaloom_generator.paths import XSD_ENTRY
from metaloom._base.xml.namespaces import NAMESPACES, prefixed, qualified

FREE_TEXT = "gmd:PT_FreeText"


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

    place: tuple[int, ...]
    required: bool
    repeats: bool


@dataclass(frozen=True)
class Particle:
    """A place for an element in its parent."""

    name: str
    declaration: xsd.Declaration
    required: bool
    unbounded: bool
    branches: tuple[tuple["Choice", int], ...] = ()  # The choices that it is in, each with its branch there.

    @property
    def type_name(self) -> str:
        return prefixed(self.declaration.type_name)


@dataclass
class Content:
    children: list[Particle] = field(default_factory=list)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    simple: Simple | None = None


class ContentModel:
    def __init__(self) -> None:
        self._xsds = xsd.read_xsds(XSD_ENTRY)
        self._contents: dict[str, Content] = {}
        self._children: dict[str, dict[str, tuple[int, Particle]]] = {}

    def element(self, name: str) -> Particle | None:
        """A global element."""
        declaration = self._xsds.element(qualified(name)) if name.partition(":")[0] in NAMESPACES else None
        return Particle(name, declaration, False, False) if declaration else None

    def content(self, element: Particle) -> Content:
        name = element.declaration.type_name
        if name not in self._contents:
            found = self._xsds.type(name)
            self._contents[name] = Content(
                list(_flattened(xsd.Particle("sequence", parts=tuple(found.parts)), (), True, False, ())),
                {
                    prefixed(key): Attribute(_simple(it.simple, key), it.required)
                    for key, it in found.attributes.items()
                },
                _simple(found.simple) if found.simple else Simple("string") if found.mixed else None,
            )
        return self._contents[name]

    def child(self, parent: Particle, name: str) -> tuple[int, Particle] | None:
        """Where an element may stand in a parent, itself or as a substitute, and its position there."""
        if name == FREE_TEXT and parent.type_name == "gco:CharacterString_PropertyType":
            # After the text, in the type that xsi:type puts in the place of this one.
            translations = self.element(name)
            return (1, translations) if translations else None
        return self._places(parent).get(name)

    def child_names(self, parent: Particle) -> list[str]:
        return sorted(self._places(parent))

    def relatives(self, parent: Particle, name: str) -> list[str]:
        """The other elements for the same place that extend this one, or that it extends."""
        return [
            other
            for other in self.child_names(parent)
            if other != name and (name in self.heads(other) or other in self.heads(name))
        ]

    def heads(self, name: str) -> Iterator[str]:
        """The elements for which this one may stand, nearest first."""
        element = self.element(name)
        if element and element.declaration.head:
            yield (head := prefixed(element.declaration.head))
            yield from self.heads(head)

    def _places(self, parent: Particle) -> dict[str, tuple[int, Particle]]:
        if parent.declaration.type_name not in self._children:
            places = self._children[parent.declaration.type_name] = {}
            for position, place in enumerate(self.content(parent).children):
                for each in self._xsds.stand_ins(place.declaration):
                    name = prefixed(each.name)
                    places.setdefault(name, (position, replace(place, name=name, declaration=each)))
        return self._children[parent.declaration.type_name]


@cache
def iso_content_model() -> ContentModel:
    return ContentModel()


def _flattened(
    part: xsd.Particle, place: tuple[int, ...], required: bool, repeats: bool, branches: tuple[tuple[Choice, int], ...]
) -> Iterator[Particle]:
    required, repeats = required and part.least > 0, repeats or part.most is None
    if part.element:
        yield Particle(prefixed(part.element.name), part.element, required, repeats, branches)
    choice = Choice(place, required and not _may_be_empty(part), repeats) if part.kind == "choice" else None
    for index, inner in enumerate(part.parts):
        within = (*branches, (choice, index)) if choice else branches
        yield from _flattened(inner, (*place, index), required and not choice, repeats, within)


def _may_be_empty(part: xsd.Particle) -> bool:
    inside = {"sequence": all, "choice": any}.get(part.kind)
    return not part.least or bool(inside and inside(map(_may_be_empty, part.parts)))


def _simple(simple: xsd.Simple, attribute: str = "") -> Simple:
    if attribute == "uom":
        return Simple("unit")
    if len(simple.builtins) > 1:
        return Simple("union")
    if simple.is_list:
        is_numbers = simple.builtins[0] in ("double", "integer")
        return Simple(f"{simple.builtins[0]}List" if is_numbers else "string")
    return Simple(simple.builtins[0], simple.values)
