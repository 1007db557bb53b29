"""An extent has one area, period and range of heights. Other producers put in several, or spread them out."""

from __future__ import annotations

from collections import deque
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from metaloom._runtime.codec.reader import Found, Reader

_COMPANIONS = ("temporal", "vertical")


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    extents: list[Found] = []
    spare: dict[str, deque[Found]] = {key: deque() for key in _COMPANIONS}
    for element, slots in found:
        areas = slots.pop("geographic")
        companions = {key: slots.pop(key) for key in _COMPANIONS}
        if not areas:
            _note_rest(element, slots, any(companions.values()), reader)
        for index, (area_element, area) in enumerate(areas):
            own = {} if index else slots
            if index:
                reader.change(area_element, "Made this area an extent of its own, as an extent has only one.")
            identifier = own["identifier"] if "identifier" in own else reader.label(element, "extent")
            extent = {"identifier": identifier, "geographic": area}
            extent.update((key, values[index][1]) for key, values in companions.items() if index < len(values))
            extents.append((element, extent | own))
        for key, values in companions.items():
            spare[key].extend(values[len(areas) :])
    for key, waiting in spare.items():
        _house(key, waiting, extents, reader)
    return extents


def _note_rest(element: Any, slots: dict[str, Any], has_companions: bool, reader: Reader) -> None:
    if not has_companions:
        reader.drop(element, "gives no usable area, which the configuration requires")
    elif slots:
        message = f"Dropped {slots}, as this extent has no area of its own."
        reader.findings.append((element, "/@id" if list(slots) == ["identifier"] else "/.", "dropped", message))


def _house(key: str, waiting: deque[Found], extents: list[Found], reader: Reader) -> None:
    for _, extent in extents:
        if waiting and key not in extent:
            element, extent[key] = waiting.popleft()
            reader.change(element, f"Moved this into the extent {extent['identifier']}, as it had no area of its own.")
    for element, _ in waiting:
        reader.drop(element, f"has no area left to go with, as an extent holds one area and one {key} part")
