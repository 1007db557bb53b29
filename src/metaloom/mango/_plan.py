"""What applying a schema would do to an item's AVUs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from metaloom._base.errors import MetaloomError
from metaloom._base.problems import printable
from metaloom.mango import _irods
from metaloom.mango._avus import AVU, field_path, own_avus
from metaloom.mango._fields import Field
from metaloom.mango._scalars import avu_text
from metaloom.mango._values import as_mapping


@dataclass(frozen=True, slots=True)
class Plan:
    """The AVUs of one schema that would stay, go and come. Print it to show it."""

    keep: tuple[AVU, ...]
    remove: tuple[AVU, ...]
    add: tuple[AVU, ...]
    _prefix: str = field(repr=False)

    def __str__(self) -> str:
        groups = {"keep": self.keep, "remove": self.remove, "add": self.add}
        lines = [f"{verb:<7}{_line(avu)}" for verb, avus in groups.items() for avu in avus]
        return "\n".join([*lines, ", ".join(f"{len(avus)} to {verb}" for verb, avus in groups.items()) + "."])

    def carry_out(self, item: Any) -> None:
        """Send the removals and additions to a data object or collection, as one atomic operation."""
        if set(own_avus(_irods.read(item), self._prefix)) != {*self.keep, *self.remove}:
            raise MetaloomError("The item's AVUs are no longer those that the plan was made for. Nothing was changed.")
        if self.remove or self.add:
            _irods.send(item, self.remove, self.add)


def compare(root: Field, prefix: str, present: list[AVU], wanted: list[AVU]) -> Plan:
    """The least change that turns the present AVUs into the wanted ones."""
    missing = dict.fromkeys(wanted)
    exact = missing.keys() & present
    keep, remove = [], []
    for avu in present:
        # The portal writes "12:30" and "10" where we write "12:30:00" and "10.0"; that is no reason to touch them.
        same = avu if avu in exact else _respelt(root, prefix, avu)
        if same in missing and (avu in exact or same not in exact):
            del missing[same]
            keep.append(avu)
        else:
            remove.append(avu)
    return Plan(tuple(keep), tuple(remove), tuple(missing), prefix)


def merge(metadata: dict[str, Any], changes: Any) -> Any:
    """Metadata with some fields changed. A composite that does not repeat is changed field by field."""
    changes = as_mapping(changes)
    if not isinstance(changes, Mapping):
        return changes
    merged = dict(metadata)
    for name, value in changes.items():
        before = metadata.get(name)
        merged[name] = merge(before, value) if isinstance(before, dict) else value
    return merged


def _line(avu: AVU) -> str:
    return printable(f"{avu.name} [{avu.units}] = {avu.value}" if avu.units else f"{avu.name} = {avu.value}")


def _respelt(root: Field, prefix: str, avu: AVU) -> AVU:
    path = field_path(root, avu.name.removeprefix(prefix))
    return avu._replace(value=avu_text(path[-1].coerce(avu.value))) if path else avu
