"""A transfer option has one link. Other producers put in several."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from metaloom._runtime.codec.reader import Found, Reader


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    options: list[Found] = []
    for element, slots in found:
        links = slots.pop("online_resource")
        if not links:
            reader.drop(element, "gives no usable link, which the configuration requires")
            continue
        if len(links) > 1:
            rest = f"; the first keeps the {' and '.join(slots)}" if slots else ""
            reader.change(element, f"Split into {len(links)} options, each with one link{rest}.")
        options.append((element, {**slots, "online_resource": links[0][1]}))
        options += ((link_element, {"online_resource": link}) for link_element, link in links[1:])
    return options
