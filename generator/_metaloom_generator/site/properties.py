"""The tree of properties on a reference page: those of a schema, with a profile's demands laid over them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from _metaloom_generator.codec.mapping import Standard
from _metaloom_generator.site import clauses
from _metaloom_generator.site.clauses import Clause
from _metaloom_generator.site.limits import Limit, limits
from _metaloom_generator.site.xml_paths import xml_paths
from metaloom._runtime.profiles.model import Profile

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
    # False where only the profile names it, so that no valid record can have it.
    known: bool
    # The numbers of the requirements that demand something of it.
    requirements: list[str] = field(default_factory=list)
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
        found = limits(own) + limits(items, "Item:") + limits(clauses.under(own, "propertyNames"), "Keys:")
        defined = _of_the_schema(own + items)
        built = Property(
            keys=keys,
            prefix=prefix,
            type=_type(_of_the_schema(own)),
            obligation=_obligation(requiring),
            description=_description(defined),
            limits=found,
            xml_paths=xml_paths(self._standard, keys) if self._standard and defined else [],
            known=bool(defined) or _takes_any_key(_of_the_schema(parent)),
        )
        shape = next((id(clause.schema) for clause in defined if "properties" in clause.schema), 0)
        if shape in around:
            built.repeats = around[shape]
        elif defined:
            inside = f"{prefix}{key}{'[]' if _of_the_schema(items) else ''}."
            built.children = self.children(own + items, keys, inside, around | ({shape: built.anchor} if shape else {}))
        # A requirement that only passes through, on its way to a property inside, is marked there.
        further_in = {number for each in built.descendants() for number in each.requirements}
        numbers = {clause.requirement for clause in own} - further_in
        numbers |= {clause.requirement for clause in requiring} | {limit.requirement for limit in found}
        built.requirements = sorted(filter(None, numbers))
        return built


def _of_the_schema(about: list[Clause]) -> list[Clause]:
    return [clause for clause in about if clause.requirement is None and clause.binding]


def _allows_key(parent: list[Clause], key: str) -> bool:
    return all(key in clause.schema.get("enum", [key]) for clause in clauses.under(parent, "propertyNames"))


def _takes_any_key(parent: list[Clause]) -> bool:
    is_object = any(clause.schema.get("type") == "object" for clause in parent)
    return is_object and not any("additionalProperties" in clause.schema for clause in parent)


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


def _description(about: list[Clause]) -> str:
    """The property's own words, and what a definition that it shares with others adds to them."""
    described = [clause.schema for clause in about if "description" in clause.schema]
    texts = [schema["description"] for schema in described[:1]]
    for schema in described[1:]:
        # The first sentence only names the thing again, unless it gives the form of a free text.
        is_free_text = schema.get("type") == "string" and "enum" not in schema
        texts.append(schema["description"] if is_free_text else schema["description"].partition(". ")[2])
    return " ".join(filter(None, texts))
