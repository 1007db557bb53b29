"""AVUs back to metadata: the field and the copy of each. `_page/reading.js` does the same in the form."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from metaloom._base.problems import Problem, Report, pointer, quote, suggestion
from metaloom.mango._avus import AVU, VERSION
from metaloom.mango._fields import Field
from metaloom.mango._scalars import LINE_BREAK

BAD_UNITS = "mango/units"
# Where printed metadata lists the AVUs that have no place in it. No field has a dot in its name.
UNPLACED = ".unplaced"
_is_index = re.compile(r"[1-9][0-9]{0,17}").fullmatch


@dataclass(frozen=True, slots=True)
class Reading:
    """All that some AVUs hold for a schema. In `metadata`, a value that cannot be converted is the stored text."""

    metadata: dict[str, Any]
    unplaced: tuple[AVU, ...]
    report: Report


class _Entry(NamedTuple):
    avu: AVU
    steps: list[str]
    indices: list[int]
    field: Field

    @property
    def text(self) -> str:
        return self.avu.value.replace(LINE_BREAK, "\n") if self.field.type == "textarea" else self.avu.value

    @property
    def respelt(self) -> str:
        return self.field.spell(self.field.coerce(self.text))


@dataclass(slots=True)
class Placing:
    """`metadata` is still text. `respelt` has each of its AVUs as we would write it.

    `adrift` has those of `unplaced` whose copy is unknown, each with its value as we would write it.
    """

    metadata: dict[str, Any] = field(default_factory=dict)
    respelt: dict[AVU, AVU] = field(default_factory=dict)
    unplaced: dict[AVU, Problem] = field(default_factory=dict)
    adrift: dict[AVU, str] = field(default_factory=dict)


def place(root: Field, avus: list[AVU], prefix: str) -> Placing:
    """Sort a schema's own AVUs into those that have a place in its metadata and those that have none."""
    placing = Placing()
    entries = []
    for avu in avus:
        if avu.name != prefix + VERSION:
            found = _entry(root, avu, prefix)
            if isinstance(found, Problem):
                placing.unplaced[avu] = found
                # Units that cannot be read name no copy either.
                unnumbered = _entry(root, avu._replace(units=None), prefix)
                if isinstance(unnumbered, _Entry) and _is_in_a_copy(root, unnumbered.steps):
                    placing.adrift[avu] = unnumbered.respelt
            else:
                entries.append(found)
    placing.metadata = _fill(placing, root, entries, prefix, ())
    return placing


def mark_unchecked(composite: Field, metadata: dict[str, Any]) -> None:
    """A box with no AVU is unchecked. Say so where its default would otherwise check it on the next writing."""
    for name, child in composite.defaulted.items():
        if child.default is True and not child.required:
            metadata.setdefault(name, False)
        elif child.is_composite:
            copies = metadata.get(name, [] if child.is_list else {})
            for copy in copies if isinstance(copies, list) else [copies]:
                mark_unchecked(child, copy)
            metadata.update({name: copies} if copies else {})


def _entry(root: Field, avu: AVU, prefix: str) -> _Entry | Problem:
    name = avu.name.removeprefix(prefix)
    # The portal cuts a name at "__", and stores the rest as units.
    for whole, units in ((name, avu.units), (f"{name}__{avu.units or ''}", None)):
        steps, indices = whole.split("."), units.split(".") if units else []
        if (found := _field_at(root, steps)) and len(indices) < len(steps) and all(map(_is_index, indices)):
            return _Entry(avu, steps, list(map(int, indices)), found)
    steps = name.split(".")
    if not _field_at(root, steps):
        message = f"No field gives the AVU {quote(avu.name, 200)}.{suggestion(name, _names(root))}"
        return Problem("error", "mango/unknown-avu", pointer(steps), message)
    expected = f"units such as {quote('.'.join('1' * len(steps[1:])))}" if steps[1:] else "no units"
    message = f"The AVU {quote(avu.name, 200)} should have {expected}, but has {quote(avu.units)}."
    return Problem("error", BAD_UNITS, pointer(steps), message)


def _fill(
    placing: Placing, composite: Field, entries: list[_Entry], prefix: str, numbers: tuple[int, ...]
) -> dict[str, Any]:
    """One copy of a composite. `numbers` counts it and those around it from 1, whatever gaps the units have."""
    by_name: dict[str, list[_Entry]] = {}
    for entry in entries:
        by_name.setdefault(entry.steps[len(numbers)], []).append(entry)
    result = {}
    for name, child in composite.fields.items():
        own = by_name.get(name, [])
        items: list[Any] = []
        if child.is_composite:
            for number, copy in enumerate(_copies(placing, child, own, len(numbers)), 1):
                items.append(_fill(placing, child, copy, f"{prefix}{name}.", (*numbers, number)))
        else:
            for entry in own:
                items.append(entry.text)
                placing.respelt[entry.avu] = AVU(prefix + name, entry.respelt, ".".join(map(str, numbers)) or None)
        if items:
            # Several values for a single field stay a list, which validation then reports.
            result[name] = items if child.is_list or len(items) > 1 else items[0]
    return result


def _copies(placing: Placing, composite: Field, entries: list[_Entry], depth: int) -> list[list[_Entry]]:
    numbered: dict[int, list[_Entry]] = {}
    loose: list[_Entry] = []
    for entry in entries:
        (numbered.setdefault(entry.indices[depth], []) if depth < len(entry.indices) else loose).append(entry)
    is_certain = (not numbered and _of_one_copy(loose)) if composite.is_list else len(numbered) < 2
    if loose and is_certain:
        numbered.setdefault(min(numbered, default=1), []).extend(loose)
    else:
        for entry in loose:
            avu, steps = entry.avu, entry.steps
            placing.adrift[avu] = entry.respelt
            message = (
                f"The units of {quote(avu.name, 200)} do not say which copy of {quote(steps[depth])} holds "
                f"{quote(avu.value)}. Give the value in the right copy, and applying will move it there."
            )
            placing.unplaced[avu] = Problem("error", "mango/unknown-copy", pointer(steps[: depth + 1]), message)
    return [numbered[index] for index in sorted(numbered)]


def _of_one_copy(entries: list[_Entry]) -> bool:
    """AVUs from before composites could repeat have no units. But nor has a textarea of any later copy."""
    singles = [entry.avu.name for entry in entries if not entry.field.is_list]
    is_old = any(entry.field.type != "textarea" for entry in entries) and len(singles) == len(set(singles))
    return is_old or len(entries) == 1


def _is_in_a_copy(composite: Field, steps: list[str]) -> bool:
    child = composite.fields[steps[0]]
    return child.is_composite and (child.is_list or _is_in_a_copy(child, steps[1:]))


def _field_at(composite: Field, steps: list[str]) -> Field | None:
    for step in steps:
        if step not in composite.fields:
            return None
        composite = composite.fields[step]
    return None if composite.is_composite else composite


def _names(composite: Field, prefix: str = "") -> Iterable[str]:
    for name, child in composite.fields.items():
        yield from _names(child, f"{prefix}{name}.") if child.is_composite else [prefix + name]
