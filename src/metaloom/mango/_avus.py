"""Metadata to iRODS attribute-value-unit triples, and back."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from metaloom._base.errors import InputError
from metaloom._base.problems import Problem, pointer, quote, suggestion
from metaloom.mango._fields import Field

VERSION = "__version__"
UNKNOWN_AVU = "mango/unknown-avu"
_is_index = re.compile(r"[1-9][0-9]{0,17}").fullmatch


class AVU(NamedTuple):
    """An iRODS triple. Inside composites, `units` holds the 1-based index of each, such as `2.1`."""

    name: str
    value: str
    units: str | None = None


def flatten(composite: Field, metadata: dict[str, Any], prefix: str, units: str | None = None) -> list[AVU]:
    """The AVUs of valid metadata, in its order. `prefix` ends with a dot."""
    avus = []
    for name, value in metadata.items():
        child = composite.fields[name]
        items = value if child.is_list else (value,)
        if child.fields:
            for index, item in enumerate(items, 1):
                avus += flatten(child, item, f"{prefix}{name}.", f"{units}.{index}" if units else str(index))
        elif value is True:
            avus.append(AVU(prefix + name, "true", units))
        elif value is not False:
            for item in items:
                avus.append(AVU(prefix + name, str(item), units))
    return avus


def own_avus(avus: Iterable[Any], prefix: str) -> list[AVU]:
    """Those of one schema, once each, from `iRODSMeta` objects or sequences of name, value and units."""
    if isinstance(avus, str | bytes | Mapping) or not isinstance(avus, Iterable):
        raise InputError(f"Expected a list of AVUs, each [name, value, units], but found {quote(avus)}.")
    found: dict[AVU, None] = {}
    for number, avu in enumerate(avus, 1):
        match (avu.name, avu.value, avu.units) if hasattr(avu, "units") else avu:
            case [str(name), *_] if not name.startswith(prefix):
                pass
            case [str(name), str(value)] | [str(name), str(value), None | ""]:
                found[AVU(name, value)] = None
            case [str(name), str(value), str(units)]:
                found[AVU(name, value, units)] = None
            case _:
                raise InputError(f"AVU {number} is not [name, value, units], all of them text: {quote(avu, 120)}.")
    return list(found)


def field_path(root: Field, name: str) -> list[Field]:
    """The composites that an AVU's name, without its prefix, leads through, then its field. Empty if it has none."""
    path = [root]
    for step in name.split("."):
        if step not in path[-1].fields:
            return []
        path.append(path[-1].fields[step])
    return [] if path[-1].fields else path[1:]


@dataclass(slots=True)
class _Copy:
    """The AVUs of one copy of a composite. Indices are keys, so a huge one costs nothing."""

    values: dict[str, list[str]] = field(default_factory=dict)
    copies: dict[str, dict[int, "_Copy"]] = field(default_factory=dict)


def unflatten(root: Field, avus: list[AVU], prefix: str) -> tuple[dict[str, Any], list[Problem]]:
    """The metadata in a schema's own AVUs, still as text, and a problem for each AVU that has no place in it."""
    top = _Copy()
    problems = []
    for avu in avus:
        name = avu.name.removeprefix(prefix)
        *enclosing, last = steps = name.split(".")
        # AVUs from before composites could repeat have no indices.
        indices = avu.units.split(".") if avu.units else ["1"] * len(enclosing)
        if name == VERSION:
            continue
        if not field_path(root, name):
            message = f"No field gives the AVU {quote(avu.name, 200)}.{suggestion(name, _names(root))}"
            problems.append(Problem("error", UNKNOWN_AVU, pointer(steps), message))
        elif len(indices) != len(enclosing) or not all(map(_is_index, indices)):
            expected = f"units such as {quote('.'.join('1' * len(enclosing)))}" if enclosing else "no units"
            message = f"The AVU {quote(avu.name, 200)} should have {expected}, but has {quote(avu.units)}."
            problems.append(Problem("error", "mango/units", pointer(steps), message))
        else:
            copy = top
            for step, index in zip(enclosing, indices, strict=True):
                copy = copy.copies.setdefault(step, {}).setdefault(int(index), _Copy())
            copy.values.setdefault(last, []).append(avu.value)
    return _metadata(root, top), problems


def _metadata(composite: Field, copy: _Copy) -> dict[str, Any]:
    result = {}
    for name, child in composite.fields.items():
        nested = copy.copies.get(name, {})
        items: list[Any] = copy.values.get(name) or [_metadata(child, nested[index]) for index in sorted(nested)]
        if items:
            # Several values for a single field stay a list, which validation then reports.
            result[name] = items if child.is_list or len(items) > 1 else items[0]
    return result


def mark_unchecked(composite: Field, metadata: dict[str, Any]) -> None:
    """A box with no AVU is unchecked. Say so where its default would otherwise check it on the next writing."""
    for name, child in composite.defaulted.items():
        if child.default is True and not child.required:
            metadata.setdefault(name, False)
        elif child.fields and not child.is_list:
            mark_unchecked(child, inner := metadata.get(name, {}))
            metadata.update({name: inner} if inner else {})
        elif child.fields:
            for item in metadata.get(name, ()):
                mark_unchecked(child, item)


def _names(composite: Field, prefix: str = "") -> Iterable[str]:
    for name, child in composite.fields.items():
        yield from _names(child, f"{prefix}{name}.") if child.fields else [prefix + name]
