"""Metadata as iRODS attribute-value-unit triples."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from metaloom._base.errors import InputError
from metaloom._base.problems import quote
from metaloom.mango._fields import Field

VERSION = "__version__"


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
        if child.is_composite:
            for index, item in enumerate(items, 1):
                avus += flatten(child, item, f"{prefix}{name}.", f"{units}.{index}" if units else str(index))
        elif value is not False:
            for item in items:
                # Twice as fast as AVU(...), which is written in Python.
                avus.append(tuple.__new__(AVU, (prefix + name, child.spell(item), units)))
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
