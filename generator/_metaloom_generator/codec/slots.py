"""Hooks, and the slots through which they carry properties."""

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType

from _metaloom_generator.codec.annotations import Annotations
from _metaloom_generator.codec.mapping import Field, Unit
from _metaloom_generator.extension import View
from _metaloom_generator.load import Located
from metaloom._base.problems import suggestion
from metaloom._runtime import hooks

_HOOKS = [module.name for module in iter_modules(hooks.__path__)]


def hook_named(name: str, place: Located) -> ModuleType:
    if name not in _HOOKS:
        raise place.error(f"there is no hook named {name!r}.{suggestion(name, _HOOKS)}")
    return import_module(f"{hooks.__name__}.{name}")


def carry_by_hook(unit: Unit, field: Field, slots: list[str], item: Located) -> None:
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


def carried_schemas(view: View, annotations: Annotations, schema: Located) -> dict[tuple[str, str], Located]:
    """A version may extend an object or a code list that a hook carries. Its slot must then hold the extension."""
    carried = {}
    for place in schema.subschemas(["properties"]):
        for route in annotations.of(place).get("via", ()):
            slots, slot = annotations.of(schema).get("slots") and schema.child("x-xml", "slots"), None
            for key in route.split("/"):
                slot = _item(view, slots.child(key)) if slots and slots.has(key) else None
                slots = slot.child("properties") if slot and slot.has("properties") else None
            item = _item(view, place)
            if (
                slot
                and slot.place != item.place
                and (slot.types == item.types == {"object"} or item.extended == slot.definition_name != "")
            ):
                carried[slot.place] = item
    return carried


def _item(view: View, place: Located) -> Located:
    schema = view.follow(place)
    return view.follow(schema.child("items")) if schema.types == {"array"} and schema.has("items") else schema
