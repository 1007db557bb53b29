"""Plans the lossless checks: what the schema accepts but XML would lose, or the XSDs would refuse."""

from _metaloom_generator.codec.mapping import Field, Mapping, Node, Unit
from _metaloom_generator.codec.statements import Block, Module, Statement, fetch, literal, present, when
from metaloom._base.limits import MAX_DEPTH
from metaloom._base.problems import pointer

_IMPORTS = [
    "from typing import Any",
    "from metaloom._runtime.codec.checker import Checker",
    "from metaloom._runtime.codec.writer import ABSENT, NOTHING",
]


def plan_checks(mapping: Mapping) -> Module:
    module = Module("Finds what the schema accepts but XML would lose, or the ISO XSDs would refuse.", list(_IMPORTS))
    for unit in mapping.units:
        # What exists only for a hook is checked in its JSON form.
        if "/x-xml/slots/" not in unit.place.pointer:
            signature = f"check_{unit.name}(given: dict[str, Any], check: Checker, at: str, depth: int) -> None"
            module.add(unit, signature, _function(unit))
    roots = ", ".join(f"{standard.name!r}: check_{standard.record.name}" for standard in mapping.standards)
    module.tail = [f"ROOTS = {{{roots}}}"]
    return module


def _function(unit: Unit) -> list[Statement]:
    if unit.is_map_entry:
        value = unit.fields[1]
        return [Block("for key, value in given.items()", _item(unit, value, "value", "f'{at}/{key}'") or ["pass"])]
    fields = [field for field in unit.all_fields() if not field.is_slot]
    body = [step for field in fields for step in _field(unit, field)]
    body += [step for node in unit.root.walk() for step in _required(node)]
    if order := unit.place.value.get("x-ordered"):
        body.append(f"check.ordered(given, at, {order[0]!r}, {order[1]!r})")
    if hasattr(unit.hook, "check"):
        body.append(f"{unit.hook_name}_hook.check(given, check, at)")
    words = set(repr(body).replace("(", " ").replace(")", " ").replace(",", " ").replace("'", " ").split())
    needed = [field for field in fields if any(each.variable in words for each in field.descendants())]
    guard: list[Statement] = []
    if _reaches(unit, unit, set()):
        guard = [Block(f"if depth > {MAX_DEPTH - _height(unit)}", ["check.too_deep(at)", "return"])]
    return [*guard, *(fetch(field, trusted=False) for field in needed), *body]


def _at(field: Field, index: bool = False) -> str:
    path = literal(pointer(field.steps))
    return "f" + repr(f"{{at}}{path}" + ("/{index}" if index else ""))


def _field(unit: Unit, field: Field) -> list[Statement]:
    variable = field.variable
    if field.shape == "group":
        if any(member.required for member in field.members):
            return []
        return when(f"{variable} is not NOTHING and not {variable}", [f"check.lost_if_empty({_at(field)})"])
    if field.shape != "list":
        condition = f"{variable} is not None and {present(field)}" if field.nullable else present(field)
        return when(condition, _item(unit, field, variable, _at(field)))
    steps: list[Statement] = []
    if each := when("item is not None", _item(unit, field, "item", _at(field, index=True))):
        steps.append(Block(f"for index, item in enumerate({variable} or ())", each))
    if field.may_be_empty and any(node.loop is field and not node.nillable for node in unit.root.walk()):
        steps += when(f"{variable} == []", [f"check.lost_if_empty({_at(field)})"])
    return steps


def _item(unit: Unit, field: Field, value: str, at: str) -> list[Statement]:
    schema, leaf = field.item_schema, field.leaf
    if field.unit:
        return [f"check_{field.unit.name}({value}, check, {at}, depth + {_depth(unit, field)})"]
    if "enum" in schema:
        refused = tuple(
            code for code in schema["enum"] if leaf and leaf.simple.values and code not in leaf.simple.values
        )
        return when(f"{value} in {refused!r}", [f"check.code_not_in_xsd({value}, {at})"]) if refused else []
    if leaf and leaf.kind == "date":
        needs = "day" if schema.get("format") == "date" else "time" if leaf.elements == ("gco:DateTime",) else None
        return [f"check.date({value}, {at}{f', needs={needs!r}' if needs else ''})"]
    if leaf and leaf.kind in ("decimal", "real", "integer"):
        options = ", whole=True" if leaf.kind == "integer" else ""
        options += f", at_least={schema['x-at-least']!r}" if "x-at-least" in schema else ""
        return [f"check.number({value}, {at}{options})"]
    if schema.get("type") != "string":
        return []
    builtin = leaf.simple.builtin if leaf else "string"
    if leaf and leaf.simple.values:
        return when(f"{value} not in {leaf.simple.values!r}", [f"check.code_not_in_xsd({value}, {at})"])
    if builtin == "ID":
        return [f"check.xml_id({value}, {at})"]
    if leaf and leaf.kind == "code":
        return [f"check.free_code({value}, {at})"]
    if builtin == "anyURI" or schema.get("format") in ("uri", "uri-reference"):
        return [f"check.uri({value}, {at})"]
    if schema.get("format") == "email":
        return [f"check.email({value}, {at})"]
    return when(f"not {value}.isprintable()", [f"check.text({value}, {at})"])


def _required(node: Node) -> list[Statement]:
    """Warnings for what the XSDs require and the schema does not."""
    steps: list[Statement] = []
    for name in node.required_attributes:
        if (field := node.attributes.get(name)) and not field.always:
            steps += _unless(node, [field], f"check.required({_at(field)}, {f'{name} on {node.name}'!r}, nil=False)")
    sources = node.sources()
    if not (node.parent and node.element.required and sources) or node.absent is not None or node.forced:
        return steps
    if any(source.is_slot for source in sources):
        return steps
    warn = f"check.required({_at(sources[0]) if len(sources) == 1 else 'at'}, {node.name!r}, nil={node.nillable})"
    if node.loop and node.loop.may_be_empty:
        steps += when(f"{node.loop.variable} is not None and not {node.loop.variable}", [warn])
    return steps if node.always else [*steps, *_unless(node.parent, sources, warn)]


def _unless(parent: Node, sources: list[Field], warn: str) -> list[Statement]:
    """Warn when the parent is written and none of the sources has a value."""
    tests = [present(source).replace(" is not ", " is ") for source in sources]
    if parent.parent and not parent.always and not parent.forced:
        others = [source for source in parent.sources() if source not in sources]
        if not others:
            return []
        tests.append(f"({' or '.join(map(present, others))})")
    return when(" and ".join(tests), [warn])


def _calls(unit: Unit) -> list[tuple[Node, Unit]]:
    bound = ((node, node.written.field.unit) for node in unit.root.walk() if node.written)
    return [(node, inner) for node, inner in bound if inner]


def _depth(unit: Unit, field: Field) -> int:
    """How many elements lie between a unit's element and that of a unit inside it."""
    direct = (node.depth for node in unit.root.walk() if node.written and node.written.field is field)
    return next(direct, None) or field.xml_paths[0].count("/") + 2


def _reaches(start: Unit, goal: Unit, seen: set[Unit]) -> bool:
    inner = {unit for _, unit in _calls(start)} - seen
    return goal in inner or any(_reaches(unit, goal, seen | inner) for unit in inner)


def _height(unit: Unit) -> int:
    """The most levels that a unit writes, not counting units that check their own depth."""
    own = max(node.depth for node in unit.root.walk()) + 2
    inner = ((node, each) for node, each in _calls(unit) if not _reaches(each, each, set()))
    return max([own, *(node.depth + _height(each) for node, each in inner)])
