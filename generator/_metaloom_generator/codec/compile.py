"""Walks the source schemas and binds every property to its place in the XML."""

import builtins
import keyword
import re
from collections.abc import Hashable
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import Any, Literal

from _metaloom_generator.bundle import file_name
from _metaloom_generator.codec.annotations import Annotations
from _metaloom_generator.codec.content_model import Particle, Simple, iso_content_model
from _metaloom_generator.codec.mapping import Binding, Field, Leaf, Mapping, Node, Standard, Unit
from _metaloom_generator.codec.sense import check_sense, taken_up
from _metaloom_generator.codec.tree import Trees
from _metaloom_generator.codec.twins import Clash, Parting, mark_twins, part, taken
from _metaloom_generator.extension import View
from _metaloom_generator.keywords import IN_PLACE, RULES
from _metaloom_generator.lint import check_all_used, check_keywords
from _metaloom_generator.load import Located, Sources
from _metaloom_generator.variants import Variant, choice_keyword, variants_of
from _metaloom_generator.versions import Version, versions_of
from metaloom._base.problems import suggestion
from metaloom._base.xml.namespaces import NAMESPACES
from metaloom._runtime import hooks

_HOOKS = [module.name for module in iter_modules(hooks.__path__)]
# Names that the generated functions use for themselves.
_RESERVED = re.compile(
    r"at|check|depth|element|escape|extras|found|given|indents|index|item|mark|number|out|pointer|reader|spell|tag|writer"
    r"|(e|p|n|mark|first)\d+|.*_(hook|at|copies|seen|kept)"
)

_FUNCTION = re.compile(r"(read|write|check)_.*[^_]")
_Mode = Literal["main", "copy", "also"]
_ROOTS = ("gmd:MD_Metadata", "gmi:MI_Metadata")
_ON_A_VALUE = ("path", "also", "copies", "many", "absent", "attributes")


def compile_mapping(sources: Sources) -> Mapping:
    """The mapping of every standard in `schemas/iso`."""
    mappings = compile_versions(sources).values()
    return Mapping(
        [standard for mapping in mappings for standard in mapping.standards],
        [unit for mapping in mappings for unit in mapping.units],
    )


def compile_versions(sources: Sources) -> dict[int, Mapping]:
    check_keywords(sources)
    annotations = Annotations(sources)
    mappings = {version.number: _compile(sources, version, annotations, set()) for version in versions_of(sources)}
    check_all_used(sources)
    annotations.check_all_used()
    return mappings


def _compile(sources: Sources, version: Version, annotations: Annotations, partings: set[Parting]) -> Mapping:
    units: dict[Hashable, Unit] = {}
    standards: list[Standard] = []
    try:
        for document in version.standards:
            compiler = _Compiler(View(sources, document), annotations, partings, units)
            standard = compiler.standard(document, version.number)
            if other := next((each for each in standards if each.element == standard.element), None):
                cause = f"{other.name} is also written as {other.element}, so decoding could not tell the two apart."
                raise document.error(f"{cause} Give this one another root element, or another version in its $id.")
            standards.append(standard)
    except Clash as clash:
        return _compile(sources, version, annotations, partings | {clash.parting})
    for unit in units.values():
        mark_twins(unit)
    return Mapping(standards, list(units.values()))


class _Compiler:
    """Compiles one standard. It adds to `units`, which the standards of a version share."""

    def __init__(
        self, view: View, annotations: Annotations, partings: set[Parting], units: dict[Hashable, Unit]
    ) -> None:
        self._view = view
        self._annotations = annotations
        self._xsd = iso_content_model()
        self._trees = Trees(self._xsd, partings)
        self._units = units
        # While the slots of a hook are compiled: the objects that its properties put in the place of the slots' own.
        self._carried: dict[tuple[str, str], Located] = {}

    def standard(self, document: Located, version: int) -> Standard:
        merged = self._view.merged(document)
        annotation = self._annotations.of(merged)
        element = self._xsd.element(annotation.get("element", ""))
        if not element or element.name not in _ROOTS or not {"prefixes", "locations"} <= annotation.keys():
            raise document.error(
                f"a standard needs x-xml with prefixes, locations, and {' or '.join(_ROOTS)} as its element."
            )
        self._annotations.use(("element", "prefixes", "locations"), merged)
        # An extension that changes no rule shares the functions of its base.
        owner = document
        while owner.has("$ref") and not owner.value.keys() & RULES:
            owner = self._view.target(owner)
        owner = self._view.merged(owner)
        own_element = self._xsd.element(self._annotations.of(owner).get("element", "")) or element
        standard = Standard(
            file_name(document).removesuffix(".json"),
            version,
            document.value["$id"],
            document.value.get("x-former-names", []),
            element.name,
            annotation["prefixes"],
            annotation["locations"],
            self._unit(owner, own_element, "record", is_record=True),
        )
        _check_prefixes(standard, merged.child("x-xml"))
        return standard

    def _unit(
        self,
        schema: Located,
        element: Particle,
        fallback_name: str,
        node: Node | None = None,
        *,
        is_record: bool = False,
    ) -> Unit:
        """`node` is the unit's element in the tree of the unit that holds it."""
        carried = [each.place for each in self._carried.values() if "/x-xml/slots/" in schema.pointer]
        key = (schema.place, element.name, self._view.replacements, *carried, *(node.fixed.items() if node else ()))
        if key in self._units:
            return self._units[key]
        name = _identifier(schema.definition_name or schema.extended or fallback_name)
        while any(unit.name == name for unit in self._units.values()):
            name = f"{name}_in_{_identifier(element.name.partition(':')[2])}"
        annotation = self._annotations.of(schema)
        unit = self._units[key] = Unit(name, schema, self._trees.node(element), is_record=is_record)
        if node:
            unit.root.stand_ins, unit.root.fixed = node.stand_ins, dict(node.fixed)
        unit.takes_hook_id = annotation.get("hook-id", False)
        self._annotations.use(("hook", "hook-id", *(["slots"] if "hook" in annotation else ())), schema)
        if unit.takes_hook_id:
            self._trees.attribute(unit.root, "id", schema)
        if "hook" in annotation:
            if is_record:
                raise schema.error("a hook reshapes an object inside a record, and not the record itself.")
            unit.hook = _hook(annotation["hook"], schema)
        outer = self._carried
        self._carried = self._carried_objects(schema) or (outer if "/x-xml/slots/" in schema.pointer else {})
        for slot in annotation.get("slots", ()):
            self._field(unit, None, unit.root, slot, schema.child("x-xml", "slots", slot), False, is_slot=True)
        if "key" in annotation:
            self._map_entry(unit, schema, annotation)
        else:
            self._properties(unit, None, unit.root, schema)
        self._carried = outer
        self._trees.complete(unit)
        return unit

    def _carried_objects(self, schema: Located) -> dict[tuple[str, str], Located]:
        """A version may extend an object that a hook carries. The slot that it goes through must then hold that."""
        carried = {}
        for place in schema.subschemas(["properties"]):
            for route in self._annotations.of(place).get("via", ()):
                slots, slot = self._annotations.of(schema).get("slots") and schema.child("x-xml", "slots"), None
                for key in route.split("/"):
                    slot = self._item(slots.child(key)) if slots and slots.has(key) else None
                    slots = slot.child("properties") if slot and slot.has("properties") else None
                item = self._item(place)
                if slot and slot.types == item.types == {"object"} and slot.place != item.place:
                    carried[slot.place] = item
        return carried

    def _item(self, place: Located) -> Located:
        schema = self._view.follow(place)
        return self._view.follow(schema.child("items")) if schema.types == {"array"} and schema.has("items") else schema

    def _map_entry(self, unit: Unit, schema: Located, annotation: dict[str, Any]) -> None:
        unit.is_map_entry = True
        if "value" not in annotation or not isinstance(schema.value.get("additionalProperties"), dict):
            raise schema.error("a map needs a schema in additionalProperties and a path in x-xml/value.")
        if schema.has("properties"):
            raise schema.child("properties").error("every key of a map is written alike, so it has no properties.")
        self._annotations.use(("key", "value"), schema)
        for key, keyword_ in (("key", "propertyNames"), ("value", "additionalProperties")):
            given = schema.child(keyword_) if isinstance(schema.value.get(keyword_), dict) else schema.made_of({})
            parts = given.children()
            if key == "key" and not given.has("$ref"):
                parts.setdefault("type", Located(*given.place, "string"))
            own = parts["x-xml"].children() if "x-xml" in parts else {}
            parts["x-xml"] = given.made_of(own | {"path": schema.child("x-xml", key)})
            self._field(unit, None, unit.root, key, given.made_of(parts), True)

    def _properties(self, unit: Unit, group: Field | None, node: Node, schema: Located) -> None:
        is_slot = "/x-xml/slots/" in schema.pointer
        if schema.value.get("additionalProperties") is not False and not is_slot:
            hint = " A map needs x-xml with a key and a value." * isinstance(
                schema.value.get("additionalProperties"), dict
            )
            raise schema.error(f"an object needs additionalProperties: false, or unknown keys would be lost.{hint}")
        check_sense(self._view, schema)
        self._annotations.use_keywords(["x-ordered"], schema)
        for key in schema.value.get("properties", ()):
            required = key in schema.value.get("required", ())
            self._field(unit, group, node, key, schema.child("properties", key), required, is_slot=is_slot)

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
        if not own.keys() & {"path", "via"}:
            return self._unwritten(unit, group, key, place, required)
        schema = self._view.follow(place)
        item, leaf = self._listed(unit, start, place, schema, own)
        is_list = item is not schema
        item = self._carried.get(item.place, item) if is_slot else item
        annotation = self._annotations.of(item) | own
        variants = variants_of(self._view, item)
        shape: Literal["one", "list", "map", "group"] = "list" if is_list else "one"
        if "key" in annotation and item.types == {"object"}:
            if shape == "list":
                raise place.error("XML could not show where one map of a list ends and the next begins.")
            shape = "map"
        elif item.types == {"object"} and shape == "one" and "element" not in annotation and not variants:
            shape = "group"
        field = Field(key, _variable(unit, group, key), place, schema.value, item.value, shape, required, group)
        field.is_slot, field.many, field.leaf = is_slot, own.get("many", False), leaf
        (group.members if group else unit.fields).append(field)
        if "via" in own:
            _carry_by_hook(unit, field, own["via"], item)
            self._annotations.use(["via"], place)
            self._annotations.use_keywords(taken_up(item, None), item)
        elif not is_slot and getattr(unit.hook, "GATHERS", False):
            raise place.error(
                f"the hook of {unit.name} gathers all of them into one {unit.root.name}, so {key!r} would be lost. "
                "Add it to an object inside this one."
            )
        elif field.many and not unit.hook:
            raise place.error(f"many gives a hook every occurrence, and {unit.name} has no hook.")
        elif shape == "group":
            self._group(unit, field, start, item, annotation)
        elif variants:
            self._variants(unit, field, start, item, variants)
        else:
            self._bind(unit, field, start, item, annotation, "main")
            for path in own.get("also", ()):
                self._bind(unit, field, start, item, annotation | {"path": path}, "also")
            for copy in own.get("copies", ()):
                self._bind(unit, field, start, item, self._annotations.of(item) | copy, "copy")
        return None

    def _unwritten(self, unit: Unit, group: Field | None, key: str, place: Located, required: bool) -> None:
        """A property with no path is safe only if the element itself says its value."""
        schema = self._view.follow(place)
        codes = [schema.value["const"]] if schema.has("const") else schema.value["enum"] if schema.has("enum") else []
        if unit.is_record and not group and key == "$schema" and self._annotations.of(place).get("root"):
            self._annotations.use(["root"], place)
            self._annotations.use_keywords(["format"], schema)
        elif len(codes) == 1 and required and not group and not isinstance(codes[0], dict | list | None):
            unit.constants[key] = codes[0]
        elif len(codes) == 1:
            raise place.error(
                f"a const needs no mapping only if an object with an element requires it, and {key!r} would be lost."
            )
        else:
            raise place.error(f"the property {key!r} has no mapping. Add x-xml with a path, or it would be lost.")

    def _listed(
        self, unit: Unit, start: Node, place: Located, schema: Located, own: dict[str, Any]
    ) -> tuple[Located, Leaf | None]:
        """The schema of what one element holds: an item, or else the whole. For a list of numbers, its leaf too."""
        levels = [schema]
        while levels[-1].types == {"array"}:
            if not isinstance(levels[-1].value.get("items"), dict):
                raise place.error("a list needs one schema for its items.")
            levels.append(self._view.follow(levels[-1].child("items")))
            if levels[-1].place in [level.place for level in levels[:-1]]:
                raise place.error("XML could not show a list that holds itself.")
        for level in levels:
            if not isinstance(level.value, dict) or not (level.types or choice_keyword(self._view, level)):
                advice = 'For a value that may be null, list both: ["string", "null"].'
                raise place.error(
                    f'a property needs a "type", or a oneOf over objects that each have an element. {advice}'
                )
            if not level.has("properties") and not choice_keyword(self._view, level):
                check_sense(self._view, level)
        path = own.get("path", "@")
        content = (
            None
            if "@" in path
            else self._trees.list_content(unit.root if path.startswith("/") else start, _names(path))
        )
        leaf = None
        if content and content.simple and len(levels) > 1:
            if not levels.pop().types <= {"number", "integer"}:
                raise place.error(f"{path} needs the JSON type array, with numbers for its items.")
            size = levels[-1].value.get("minItems", 0)
            # Only a list of positions, which has a count, can be read back as pairs or triples.
            in_tuples = "count" in content.attributes and len(levels) > 1 and size == levels[-1].value.get("maxItems")
            levels = levels[:-1] if in_tuples else levels
            leaf = Leaf("numbers", content.simple, size=size * in_tuples, rules=self._list_rules(levels[-1]))
        if len(levels) > 2:
            raise place.error("XML could not show where one inner list ends. Make each an object with an element.")
        return levels[-1], leaf

    def _list_rules(self, schema: Located) -> dict[str, Any]:
        rules = {key: value for key, value in schema.value.items() if key in RULES - {"items", "contains", *IN_PLACE}}
        return rules | ({"items": self._list_rules(self._item(schema))} if schema.has("items") else {})

    def _group(self, unit: Unit, field: Field, start: Node, schema: Located, annotation: dict[str, Any]) -> None:
        if "@" in annotation["path"]:
            raise field.place.error("an attribute holds one value, and cannot hold an object.")
        chain = self._chain(unit, field, start, annotation["path"], "main")
        self._trees.stand_ins(chain[-1], annotation.get("reads", []), field.place)
        self._trees.fix(chain[-1], annotation.get("attributes", {}), field.place)
        self._annotations.use(("path", "reads", "attributes"), field.place, schema)
        if field.group and any(above.place.place == field.place.place for above in field.group.lineage()):
            raise field.place.error("an object that contains itself needs x-xml with an element.")
        self._properties(unit, field, chain[-1], schema)
        if chain[-1].children and not chain[-1].bindings and any(node.element.unbounded for node in chain[1:]):
            chain[-1].once = field

    def _chain(self, unit: Unit, field: Field, start: Node, path: str, mode: _Mode) -> list[Node]:
        """The nodes of a path, beginning with the one that it starts from."""
        if path.startswith("/"):
            if not unit.is_record:
                raise field.place.error(f"a path cannot start at the record's root inside {unit.name}.")
            start = unit.root
        if not re.fullmatch(r"[^@]*|([^@]*/)?@[^@/]+", path):
            raise field.place.error(f"an attribute can only be the last step of a path, which it is not in {path!r}.")
        if mode != "also":
            field.xml_paths.append(path)
        chain = self._trees.descend(start, _names(path), field, reading=mode == "also")
        field.route += chain if mode == "main" else ()
        return [start, *chain]

    def _variants(self, unit: Unit, field: Field, start: Node, item: Located, variants: list[Variant]) -> None:
        self._annotations.use(["path"], field.place)
        chain = self._chain(unit, field, start, self._annotations.of(field.place)["path"], "main")
        for variant in variants:
            annotation = self._annotations.of(variant.schema)
            if annotation.keys() & {"hook", "key"} or annotation["element"] == ".":
                raise variant.schema.error(
                    "an alternative needs an element of its own name, and cannot have a hook or be a map."
                )
            node, inner = self._object(field, chain[-1], variant.schema, annotation, "main")
            self._annotations.use(("element", "reads", "attributes"), variant.schema)
            field.variants.append(Binding(field, None, "main", inner, variant.tests))
            _attach(node, field.variants[-1])
        _place_repetition(field, chain[1:])

    def _object(
        self, field: Field, node: Node, schema: Located, annotation: dict[str, Any], mode: _Mode
    ) -> tuple[Node, Unit]:
        if annotation.get("element", ".") != ".":
            node = self._trees.descend(node, [annotation["element"]], field, reading=mode == "also")[0]
            field.route += [node] if mode == "main" else ()
        self._trees.stand_ins(node, annotation.get("reads", []), field.place)
        self._trees.fix(node, annotation.get("attributes", {}), field.place)
        return node, self._unit(schema, node.element, field.key.removesuffix("s"), node)

    def _bind(
        self, unit: Unit, field: Field, start: Node, item: Located, annotation: dict[str, Any], mode: _Mode
    ) -> None:
        path, place = annotation["path"], field.place
        chain = self._chain(unit, field, start, path, mode)
        node, leaf, inner = chain[-1], None, None
        if annotation.get("as") in ("link", "link-title") or "@" in path:
            if mode != "main":
                raise place.error("also and copies take paths to elements, and not to attributes or links.")
            return self._bind_attribute(field, node, item, annotation)
        if item.types == {"object"}:
            node, inner = self._object(field, node, item, annotation, mode)
            chain += [node] if node is not chain[-1] and node.element.unbounded else ()
            self._annotations.use((*_ON_A_VALUE, "element", "reads"), place, item)
        else:
            node, leaf = self._trees.leaf(node, field, annotation)
            if leaf.kind == "numbers" and not field.leaf:
                raise place.error(f"{node.name} needs the JSON type array, with numbers for its items.")
            leaf = field.leaf if leaf.kind == "numbers" and field.leaf else leaf
            self._annotations.use((*_ON_A_VALUE, "as", *(["code-list"] if leaf.kind == "code" else ())), place, item)
            self._annotations.use_keywords(taken_up(item, leaf), item)
        if mode == "copy" and (field.shape != "one" or leaf is None):
            raise place.error("only a single scalar can have copies.")
        _attach(node, Binding(field, leaf, mode, inner))
        if mode != "also":
            node.absent = annotation.get("absent")
            self._trees.fix(node, annotation.get("attributes", {}), place)
            for name in node.absent or ():
                self._trees.attribute(node, name, place)
        if mode == "main":
            field.leaf, field.unit = leaf, inner
            _place_repetition(field, chain[1:])
        return None

    def _bind_attribute(self, field: Field, node: Node, item: Located, annotation: dict[str, Any]) -> None:
        if "@" in annotation["path"]:
            name = annotation["path"].partition("@")[2]
            field.leaf = self._trees.attribute_leaf(node, name, field, annotation)
            _claim(node.attributes, name, field)
        else:
            field.leaf = Leaf("text", Simple("anyURI" if annotation["as"] == "link" else "string"))
            if field.schema.get("type") != "string" or field.required or field.codes:
                raise field.place.error("a link must be an optional text, with no list of values.")
            _claim(node.links, annotation["as"], field)
        self._annotations.use(("path", "as", "also", "copies"), field.place, item)
        self._annotations.use_keywords(taken_up(item, field.leaf), item)


def _names(path: str) -> list[str]:
    return [name for name in path.split("/") if name not in ("", ".") and not name.startswith("@")]


def _attach(node: Node, binding: Binding) -> None:
    if binding.mode != "also" and node.written:
        part(node, node.written.field, binding.field)
        raise taken(node, node.written.field, binding.field)
    node.bindings.append(binding)


def _check_prefixes(standard: Standard, annotation: Located) -> None:
    for key in ("prefixes", "locations"):
        for prefix in annotation.value[key]:
            if prefix not in NAMESPACES:
                raise annotation.child(key).error(f"{prefix!r} is not a prefix of ISO 19139: {', '.join(NAMESPACES)}.")
    names = [standard.element, "gco:nilReason", "xsi:schemaLocation"]
    for unit in (standard.record, *standard.record.reached()):
        for node in filter(Node.sources, unit.root.walk()):
            names += (node.name, *node.attributes, *node.fixed, *(node.absent or ()))
            names += node.written.leaf.elements if node.written and node.written.leaf else ()
            names += ("gmx:Anchor", "xlink:href") if node.links else ()
    for name in names:
        if ":" in name and name.partition(":")[0] not in standard.prefixes:
            cause = f"{standard.name} writes {name}, so its root must declare the prefix."
            raise annotation.child("prefixes").error(f"{cause} Add {name.partition(':')[0]!r} here.")


def _place_repetition(field: Field, chain: list[Node]) -> None:
    """Choose the element that repeats for a list, or that is nil for null."""
    hook = field.unit and field.unit.hook
    repeating = [node for node in chain if node.element.unbounded]
    if field.repeats and not repeating and not getattr(hook, "GATHERS", False):
        raise field.place.error(f"{field.key!r} is a list, but the ISO XSDs let nothing on its path repeat.")
    if chain and (field.repeats or hasattr(hook, "to_xml")):
        (repeating or chain)[-1].loop = field
    if field.nullable:
        if not chain or not chain[0].shows_nil or field.leaf is None:
            raise field.place.error("null needs a scalar whose path begins with an element of its own that can be nil.")
        chain[0].null = field


def _carry_by_hook(unit: Unit, field: Field, slots: list[str], item: Located) -> None:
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
        if holder and holder.place.place == item.place:
            field.unit = holder
        elif item.has("properties"):
            raise field.place.error(f"the slot {route!r} holds another object than {field.key!r}, which would be lost.")


def _claim(owners: dict[str, Field], name: str, field: Field) -> None:
    if owners.setdefault(name, field) is not field:
        raise field.place.error(f"{name} already belongs to {owners[name].key!r}.")


def _hook(name: str, place: Located) -> ModuleType:
    if name not in _HOOKS:
        raise place.error(f"there is no hook named {name!r}.{suggestion(name, _HOOKS)}")
    return import_module(f"{hooks.__name__}.{name}")


def _identifier(text: str) -> str:
    name = re.sub(r"[^a-z0-9]+", "_", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", text).lower()).strip("_")
    return name if name[:1].isalpha() else f"property_{name}"


def _variable(unit: Unit, group: Field | None, key: str) -> str:
    name = _identifier(f"{group.variable}_{key}" if group else key)
    used = {field.variable for field in unit.all_fields()}
    while (
        name in used
        or keyword.iskeyword(name)
        or hasattr(builtins, name)
        or _RESERVED.fullmatch(name)
        or _FUNCTION.fullmatch(name)
    ):
        name += "_"
    return name
