"""Grows the element tree of a unit from paths, refusing what the XSDs do not allow."""

from typing import Any, Literal

from _metaloom_generator.codec.content_model import ContentModel, Particle, Simple
from _metaloom_generator.codec.mapping import NIL_REASON, Field, Leaf, Node, Unit
from _metaloom_generator.load import Located
from metaloom._base.problems import suggestion

_DEFAULT_CODE_LISTS = "https://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#"
_DATE_ELEMENTS = {"gco:Date", "gco:DateTime"}
_KINDS: dict[str, Literal["text", "decimal", "real", "integer", "boolean"]] = {
    "string": "text",
    "anyURI": "text",
    "ID": "text",
    "decimal": "decimal",
    "double": "real",
    "integer": "integer",
    "boolean": "boolean",
}
_JSON_TYPES = {
    "text": {"string"},
    "code": {"string"},
    "date": {"string"},
    "decimal": {"number", "integer"},
    "real": {"number", "integer"},
    "integer": {"number", "integer"},
    "boolean": {"boolean"},
}


class Trees:
    def __init__(self, xsd: ContentModel) -> None:
        self._xsd = xsd

    def node(self, element: Particle, position: int = 0, parent: Node | None = None) -> Node:
        attributes = self._xsd.content(element).attributes
        node = Node(element, position, parent, nillable=NIL_REASON in attributes, takes_gml_id="gml:id" in attributes)
        node.required_attributes = tuple(name for name, attribute in attributes.items() if attribute.required)
        if parent:
            node.relatives = self._xsd.relatives(parent.element, element.name)
            parent.children = sorted([*parent.children, node], key=lambda child: child.position)
        return node

    def descend(self, start: Node, names: list[str], place: Located, *, reading: bool = False) -> list[Node]:
        """The nodes along a path, after `start`. A path that is only read may go through a stand-in's children."""
        chain = [start]
        for name in names:
            parent = chain[-1]
            parents = [parent.element, *(parent.stand_ins if reading else ())]
            found = next(filter(None, (self._xsd.child(each, name) for each in parents)), None)
            if not found:
                allowed = self._xsd.child_names(parent.element)
                hint = suggestion(name, allowed) or f" It allows: {', '.join(allowed) or 'no elements'}."
                raise place.error(f"the ISO XSDs allow no {name} in {parent.name}.{hint}")
            existing = next((child for child in parent.children if child.name == name), None)
            chain.append(existing or self.node(found[1], found[0], parent))
        return chain[1:]

    def stand_ins(self, node: Node, names: list[str], place: Located) -> None:
        for name in names:
            found = node.parent and self._xsd.child(node.parent.element, name)
            if not found:
                raise place.error(f"the ISO XSDs do not allow {name} in place of {node.name}.")
            node.stand_ins.append(found[1])

    def attribute(self, node: Node, name: str, place: Located) -> Simple:
        attributes = self._xsd.content(node.element).attributes
        if name not in attributes:
            raise place.error(f"the ISO XSDs allow no attribute {name} on {node.name}.{suggestion(name, attributes)}")
        return attributes[name].simple

    def attribute_leaf(self, node: Node, name: str, field: Field, annotation: dict[str, Any]) -> Leaf:
        simple = self.attribute(node, name, field.place)
        if _KINDS.get(simple.builtin) != "text" or field.repeats or field.nullable:
            raise field.place.error(f"only a single text can be written as the attribute {name}.")
        return _checked(Leaf("text", simple), field, annotation, name)

    def leaf(self, node: Node, field: Field, annotation: dict[str, Any]) -> tuple[Node, Leaf]:
        """How a scalar is spelt at the end of a path, and the node that holds it.

        ISO wraps each value in an element named for its type. A path may name that element or leave it to the XSDs.
        """
        content = self._xsd.content(node.element)
        if content.simple is None:
            holder, values = node, content.children
        elif node.parent and node.parent.nillable and not node.parent.takes_gml_id and node.parent.children == [node]:
            holder, values = node.parent, [node.element]
            holder.children = []
        else:
            holder, values = node, []
        names = tuple(value.name for value in values)
        inner = self._xsd.content(values[0]) if values else content
        if (names and set(names) <= _DATE_ELEMENTS) or node.element.type_name == "gml:TimePositionType":
            leaf = Leaf("date", Simple("union"), names)
        elif len(values) > 1 or inner.simple is None or inner.simple.builtin not in _KINDS:
            held = ", ".join(self._xsd.child_names(node.element)) or "a type that has no spelling here"
            raise field.place.error(f"{node.name} does not hold a plain value, but {held}. Continue the path.")
        elif "codeListValue" in inner.attributes:
            code_list = annotation.get("code-list", _DEFAULT_CODE_LISTS + names[0].partition(":")[2])
            leaf = Leaf("code", inner.attributes["codeListValue"].simple, names, code_list)
        elif values and (needed := [name for name, each in inner.attributes.items() if each.required]):
            raise field.place.error(f"{names[0]} needs the attribute {needed[0]}, which no annotation can give it.")
        else:
            leaf = Leaf(_KINDS[inner.simple.builtin], inner.simple, names)
        return holder, _checked(leaf, field, annotation, node.name)

    def complete(self, unit: Unit) -> None:
        """Check the finished tree, and add the elements that the XSDs require and no property fills."""
        for node in list(unit.root.walk()):
            sources = node.sources()
            place = sources[-1].place if sources else unit.place
            owner = node.loop or node.null or (node.written and node.written.field)
            others = [source for source in sources if source is not owner and source not in node.attributes.values()]
            if owner and others:
                raise others[0].place.error(f"{node.name} already belongs to {owner.key!r}.")
            if node.links and not (
                node.written and node.written.leaf and node.written.leaf.elements == ("gco:CharacterString",)
            ):
                raise next(iter(node.links.values())).place.error(f"no property writes text in {node.name} to link.")
            if not sources or (node.written and node.written.field.unit):
                continue
            for name in {*node.required_attributes} - {*node.attributes, *node.fixed}:
                raise place.error(f"the ISO XSDs require the attribute {name} on {node.name}, and nothing maps to it.")
            if not node.written:
                self._add_required(node, place)

    def _add_required(self, node: Node, place: Located) -> None:
        filled = {child.position for child in node.children if child.sources()}
        for position, element in enumerate(self._xsd.content(node.element).children):
            if element.required and position not in filled and not self.node(element, position, node).nillable:
                raise place.error(f"the ISO XSDs require {element.name} in {node.name}, and nothing maps to it.")


def _checked(leaf: Leaf, field: Field, annotation: dict[str, Any], name: str) -> Leaf:
    if annotation.get("as", leaf.kind) != leaf.kind:
        raise field.place.error(f"the ISO XSDs make {name} {leaf.kind!r}, not {annotation['as']!r}.")
    declared = field.item_schema.get("type", [])
    types = ({declared} if isinstance(declared, str) else set(declared)) - ({"null"} if field.nullable else set())
    if not types or not types <= _JSON_TYPES[leaf.kind]:
        raise field.place.error(f"{name} needs the JSON type {' or '.join(sorted(_JSON_TYPES[leaf.kind]))}.")
    return leaf
