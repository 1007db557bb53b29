"""The tree of properties on a reference page: those of a schema, with a profile's demands laid over them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from _metaloom_generator.codec.mapping import Standard
from _metaloom_generator.site import clauses
from _metaloom_generator.site.clauses import Clause
from _metaloom_generator.site.limits import Limit, limits
from _metaloom_generator.site.xml_paths import xml_paths
from metaloom._support.profiles.model import Profile

_TYPE_NAMES = {"array": "list", "string": "text"}


@dataclass(slots=True)
class Property:
    keys: tuple[str, ...]
    # The way to it as a reader writes it, such as `identification.contacts[].`.
    prefix: str
    type: str
    obligation: str
    description: str
    limits: list[Limit]
    xml_paths: list[str]
    # The numbers of the requirements that demand something of it.
    requirements: list[str]
    # False where only the profile names it, so that no valid record can have it.
    known: bool
    children: list["Property"] = field(default_factory=list)
    # The anchor of the property around this one that has the same children.
    repeats: str | None = None

    @property
    def anchor(self) -> str:
        return ".".join(self.keys)

    def descendants(self) -> Iterator["Property"]:
        for child in self.children:
            yield child
            yield from child.descendants()


def property_tree(schema: dict[str, Any], standard: Standard | None, profile: Profile | None) -> list[Property]:
    """Every property, depth first. `standard` gives the XML paths."""
    top = [clauses.of_schema(schema), *(clauses.of_profile(profile) if profile else ())]
    return _Tree(standard).children(clauses.in_place(top), (), "", {})


def demanded_by(tree: list[Property], number: str) -> Iterator[Property]:
    """The properties that sum up what a requirement is about: the innermost, short of going into a list."""
    for each in tree:
        inner = list(demanded_by(each.children, number))
        if inner and not each.type.startswith("list"):
            yield from inner
        elif inner or number in each.requirements:
            yield each


class _Tree:
    def __init__(self, standard: Standard | None) -> None:
        self._standard = standard

    def children(
        self, about: list[Clause], keys: tuple[str, ...], prefix: str, around: dict[int, str]
    ) -> list[Property]:
        """`around` has the anchors of the objects that these lie in, by the identity of their schemas."""
        names = (
            name for word in ("properties", "required") for clause in about for name in clause.schema.get(word, ())
        )
        return [self._property(about, (*keys, name), prefix, around) for name in dict.fromkeys(names)]

    def _property(self, parent: list[Clause], keys: tuple[str, ...], prefix: str, around: dict[int, str]) -> Property:
        key = keys[-1]
        own = clauses.for_key(parent, key)
        if not _of_the_schema(own) and _allows_key(_of_the_schema(parent), key):
            own = clauses.under(_of_the_schema(parent), "additionalProperties") + own
        items = clauses.for_items(own)
        requiring = [clause for clause in parent if key in clause.schema.get("required", ())]
        found = limits(own) + limits(items, "Items:") + limits(clauses.under(own, "propertyNames"), "Keys:")
        known = bool(_of_the_schema(own))
        numbers = (clause.requirement for clause in (*requiring, *own) if clause.requirement)
        built = Property(
            keys=keys,
            prefix=prefix,
            type=_type(_of_the_schema(own)),
            obligation=_obligation(requiring),
            description=_description(_of_the_schema(own), _of_the_schema(items)),
            limits=found,
            xml_paths=xml_paths(self._standard, keys) if self._standard and known else [],
            requirements=sorted(set(numbers)),
            known=known,
        )
        shape = next((id(c.schema) for c in _of_the_schema(own + items) if "properties" in c.schema), 0)
        if shape in around:
            built.repeats = around[shape]
        elif known:
            inside = f"{prefix}{key}{'[]' if _of_the_schema(items) else ''}."
            built.children = self.children(own + items, keys, inside, around | ({shape: built.anchor} if shape else {}))
        return built


def _of_the_schema(about: list[Clause]) -> list[Clause]:
    return [clause for clause in about if clause.requirement is None and clause.binding]


def _allows_key(parent: list[Clause], key: str) -> bool:
    return all(key in clause.schema.get("enum", [key]) for clause in clauses.under(parent, "propertyNames"))


def _obligation(requiring: list[Clause]) -> str:
    if any(clause.binding for clause in requiring):
        return "required"
    if any(not clause.advisory for clause in requiring):
        return "conditional"
    return "recommended" if requiring else "optional"


def _type(about: list[Clause]) -> str:
    shaped = "object" if any("properties" in clause.schema for clause in about) else "any"
    declared = next((clause.schema["type"] for clause in about if "type" in clause.schema), shaped)
    names = [_TYPE_NAMES.get(name, name) for name in ([declared] if isinstance(declared, str) else declared)]
    if items := _of_the_schema(clauses.for_items(about)):
        names = [f"list of {_type(items).replace('object', 'objects')}" if name == "list" else name for name in names]
    return " or ".join(names)


def _description(own: list[Clause], items: list[Clause]) -> str:
    """The property's own words, then those of the definition that it shares with others if they say more."""
    texts = [clause.schema["description"] for clause in own + items if "description" in clause.schema]
    return " ".join(dict.fromkeys(texts[:1] + [text for text in texts[1:] if len(text) > len(texts[0]) + 20]))
