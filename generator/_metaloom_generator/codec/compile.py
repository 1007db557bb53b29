"""Walks the source schemas and binds every property to its place in the XML."""

import builtins
import keyword
import re
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any, Literal

from _metaloom_generator.bundle import file_name
from _metaloom_generator.codec.annotations import Annotations
from _metaloom_generator.codec.content_model import Particle, Simple, iso_content_model
from _metaloom_generator.codec.mapping import Binding, Field, Leaf, Mapping, Node, Standard, Unit
from _metaloom_generator.codec.tree import Trees
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.versions import Version, versions_of
from metaloom._base.problems import suggestion
from metaloom._runtime import hooks

_HOOKS = [module.name for module in iter_modules(hooks.__path__)]
# Names that the generated functions use for themselves.
_RESERVED = re.compile(
    r"(at|check|depth|element|escape|found|given|index|item|mark|out|reader|spell|tag|writer|[epn]\d+|.*_(hook|at|copies|seen))"
)


def compile_mapping(sources: Sources) -> Mapping:
    """The mapping of every standard in `schemas/iso`."""
    mappings = [compile_version(sources, version) for version in versions_of(sources)]
    return Mapping(
        [standard for mapping in mappings for standard in mapping.standards],
        [unit for mapping in mappings for unit in mapping.units],
    )


def compile_version(sources: Sources, version: Version) -> Mapping:
    compiler = _Compiler(sources)
    standards = [compiler.standard(document, version.number) for document in version.standards]
    return Mapping(standards, list(compiler.units.values()))


class _Compiler:
    def __init__(self, sources: Sources) -> None:
        self._sources = sources
        self._annotations = Annotations(sources)
        self._xsd = iso_content_model()
        self._trees = Trees(self._xsd)
        self.units: dict[tuple[str, str, str], Unit] = {}

    def standard(self, document: Located, version: int) -> Standard:
        annotation = self._annotations.of(document)
        element = self._xsd.element(annotation.get("element", ""))
        if not element or not {"prefixes", "locations"} <= annotation.keys():
            raise document.error("a standard needs x-xml with an element of the ISO XSDs, prefixes and locations.")
        # An extension that adds no property shares the functions of its base.
        owner = document if "properties" in document.value else self._sources.follow(document)
        own_element = self._xsd.element(self._annotations.of(owner).get("element", "")) or element
        return Standard(
            file_name(document).removesuffix(".json"),
            version,
            document.value["$id"],
            document.value.get("x-former-names", []),
            element.name,
            annotation["prefixes"],
            annotation["locations"],
            self._unit(owner, own_element, "record", []),
        )

    def _unit(self, schema: Located, element: Particle, fallback_name: str, stand_ins: list[Particle]) -> Unit:
        key = (schema.file, schema.pointer, element.name)
        if key in self.units:
            return self.units[key]
        named = re.fullmatch(r"/definitions/([^/]+)", schema.pointer)
        name = _identifier(named[1] if named else fallback_name)
        while any(unit.name == name for unit in self.units.values()):
            name = f"{name}_in_{_identifier(element.name.partition(':')[2])}"
        annotation = self._annotations.of(schema)
        unit = self.units[key] = Unit(name, schema, self._trees.node(element), is_record=not schema.pointer)
        unit.root.stand_ins = stand_ins
        unit.takes_hook_id = annotation.get("hook-id", False)
        if "hook" in annotation:
            unit.hook = _hook(annotation["hook"], schema)
        for slot in annotation.get("slots", ()):
            self._field(unit, None, unit.root, slot, schema.child("x-xml", "slots", slot), False, is_slot=True)
        if "key" in annotation:
            self._map_entry(unit, schema, annotation)
        else:
            self._properties(unit, None, unit.root, schema)
        self._trees.complete(unit)
        return unit

    def _map_entry(self, unit: Unit, schema: Located, annotation: dict[str, Any]) -> None:
        unit.is_map_entry = True
        for key, keyword_ in (("key", "propertyNames"), ("value", "additionalProperties")):
            if key not in annotation or not isinstance(schema.value.get(keyword_), dict):
                raise schema.error(f"a map needs a schema in {keyword_} and a path in x-xml/{key}.")
            given = schema.child(keyword_)
            place = Located(given.file, given.pointer, {**given.value, "x-xml": {"path": annotation[key]}})
            self._field(unit, None, unit.root, key, place, True)

    def _properties(self, unit: Unit, group: Field | None, node: Node, schema: Located) -> None:
        if "$ref" in schema.value:
            self._properties(unit, group, node, self._sources.target(schema))
        elif schema.value.get("additionalProperties") is not False and "/x-xml/" not in schema.pointer:
            raise schema.error("an object needs additionalProperties: false, or unknown keys would be lost.")
        for key in schema.value.get("properties", ()):
            required = key in schema.value.get("required", ())
            place = schema.child("properties", key)
            self._field(unit, group, node, key, place, required, is_slot="/x-xml/slots/" in schema.pointer)

    def _field(
        self,
        unit: Unit,
        group: Field | None,
        start: Node,
        key: str,
        place: Located,
        required: bool,
        is_slot: bool = False,
    ) -> None:
        own = self._annotations.of(place)
        if own.get("root"):
            return
        if not own.keys() & {"path", "via"}:
            raise place.error(f"the property {key!r} has no mapping. Add x-xml with a path, or it would be lost.")
        schema = self._sources.follow(place)
        is_list = schema.value.get("type") == "array"
        if is_list and not isinstance(schema.value.get("items"), dict):
            raise place.error("a list needs one schema for its items.")
        item = self._sources.follow(schema.child("items")) if is_list else schema
        annotation = self._annotations.of(item) | own
        is_object = item.value.get("type") == "object"
        shape: Literal["one", "list", "map", "group"] = "list" if is_list else "map" if "key" in annotation else "one"
        if is_object and shape == "one" and "element" not in annotation:
            shape = "group"
        field = Field(key, _variable(unit, group, key), place, schema.value, item.value, shape, required, group)
        field.is_slot, field.many = is_slot, own.get("many", False)
        (group.members if group else unit.fields).append(field)
        if "via" in own:
            _carry_by_hook(unit, field, own["via"])
        elif not is_slot and (getattr(unit.hook, "GATHERS", False) or (field.many and not unit.hook)):
            raise place.error(f"no hook of {unit.name} carries {key!r} by a path of its own.")
        elif shape == "group":
            self._group(unit, field, start, item, annotation)
        else:
            self._bind(unit, field, start, item, annotation, "main")
            for path in own.get("also", ()):
                self._bind(unit, field, start, item, annotation | {"path": path}, "also")
            for copy in own.get("copies", ()):
                self._bind(unit, field, start, item, self._annotations.of(item) | copy, "copy")

    def _group(self, unit: Unit, field: Field, start: Node, schema: Located, annotation: dict[str, Any]) -> None:
        chain = self._chain(unit, field, start, annotation["path"], "main")
        self._trees.stand_ins(chain[-1], annotation.get("reads", []), field.place)
        if field.group and any(above.schema is schema.value for above in _groups(field.group)):
            raise field.place.error("an object that contains itself needs x-xml with an element.")
        self._properties(unit, field, chain[-1], schema)
        if chain[-1].children and any(node.element.unbounded for node in chain[1:]):
            chain[-1].once = field

    def _chain(self, unit: Unit, field: Field, start: Node, path: str, mode: str) -> list[Node]:
        """The nodes of a path, beginning with the one that it starts from."""
        if path.startswith("/"):
            if not unit.is_record:
                raise field.place.error(f"a path cannot start at the record's root inside {unit.name}.")
            start = unit.root
        names = [name for name in path.split("/") if name not in ("", ".") and not name.startswith("@")]
        if mode != "also":
            field.xml_paths.append(path)
        return [start, *self._trees.descend(start, names, field.place, reading=mode == "also")]

    def _bind(
        self,
        unit: Unit,
        field: Field,
        start: Node,
        item: Located,
        annotation: dict[str, Any],
        mode: Literal["main", "copy", "also"],
    ) -> None:
        path, place = annotation["path"], field.place
        chain = self._chain(unit, field, start, path, mode)
        node, leaf = chain[-1], None
        if annotation.get("as") in ("link", "link-title"):
            field.leaf = Leaf("text", Simple("anyURI" if annotation["as"] == "link" else "string"))
            if field.schema.get("type") != "string" or field.required:
                raise place.error("a link must be an optional text.")
            return _claim(node.links, annotation["as"], field)
        if "@" in path:
            name = path.partition("@")[2]
            field.leaf = self._trees.attribute_leaf(node, name, field, annotation)
            return _claim(node.attributes, name, field)
        if item.value.get("type") == "object":
            if annotation.get("element", ".") != ".":
                node = self._trees.descend(node, [annotation["element"]], place)[0]
            self._trees.stand_ins(node, annotation.get("reads", []), place)
            field.unit = self._unit(item, node.element, field.key.removesuffix("s"), node.stand_ins)
        else:
            node, leaf = self._trees.leaf(node, field, annotation)
        if mode != "also" and node.written:
            raise place.error(f"{node.name} already belongs to {node.written.field.key!r}.")
        if mode == "copy" and (field.shape != "one" or leaf is None):
            raise place.error("only a single scalar can have copies.")
        node.bindings.append(Binding(field, leaf, mode))
        if mode != "also":
            node.absent, node.fixed = annotation.get("absent"), annotation.get("attributes", {})
            for name in {**(node.absent or {}), **node.fixed}:
                self._trees.attribute(node, name, place)
        if mode == "main":
            field.leaf = leaf
            _place_repetition(field, chain[1:])
        return None


def _place_repetition(field: Field, chain: list[Node]) -> None:
    """Choose the element that repeats for a list, or that is nil for null."""
    hook = field.unit and field.unit.hook
    repeating = [node for node in chain if node.element.unbounded]
    if field.repeats and not repeating and not getattr(hook, "GATHERS", False):
        raise field.place.error(f"{field.key!r} is a list, but the ISO XSDs let nothing on its path repeat.")
    if chain and (field.repeats or hasattr(hook, "to_xml")):
        (repeating or chain)[-1].loop = field
    if field.nullable:
        if not chain or not chain[0].nillable or field.leaf is None:
            raise field.place.error("null needs a scalar whose path begins with an element that can be nil.")
        chain[0].null = field


def _carry_by_hook(unit: Unit, field: Field, slots: list[str]) -> None:
    if field.key not in getattr(unit.hook, "CARRIES", ()):
        raise field.place.error(f"no hook of {unit.name} carries {field.key!r}.")
    field.via_hook = True
    for route in slots:
        holder: Unit | None = unit
        paths = []
        for key in route.split("/"):
            slot = next((each for each in (holder.fields if holder else ()) if each.is_slot and each.key == key), None)
            if slot is None:
                raise field.place.error(f"{unit.name} has no slot {route!r}.")
            holder = slot.unit
            paths += [slot.xml_paths[0], holder.root.name if holder else ""]
        field.xml_paths.append("/".join(paths[:-1]))
        if holder and holder.place.value is field.item_schema:
            field.unit = holder


def _claim(taken: dict[str, Field], name: str, field: Field) -> None:
    if taken.setdefault(name, field) is not field:
        raise field.place.error(f"{name} already belongs to {taken[name].key!r}.")


def _groups(group: Field) -> list[Field]:
    return [group, *(_groups(group.group) if group.group else ())]


def _hook(name: str, place: Located) -> ModuleType:
    if name not in _HOOKS:
        raise place.error(f"there is no hook named {name!r}.{suggestion(name, _HOOKS)}")
    return import_module(f"{hooks.__name__}.{name}")


def _identifier(text: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", text).lower()).strip("_")
    return name if name[:1].isalpha() else f"property_{name}"


def _variable(unit: Unit, group: Field | None, key: str) -> str:
    name = _identifier(f"{group.variable}_{key}" if group else key)
    taken = {field.variable for field in unit.all_fields()}
    while name in taken or keyword.iskeyword(name) or hasattr(builtins, name) or _RESERVED.fullmatch(name):
        name += "_"
    return name
