"""ISO lists formats and downloads apart, under their distributor. A shared ID says which belong together."""

from __future__ import annotations

import json
import marshal
from typing import TYPE_CHECKING, Any

from metaloom._runtime.codec.spell import digest

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Element
    from metaloom._runtime.codec.checker import Checker
    from metaloom._runtime.codec.reader import Found, Reader
    from metaloom._runtime.codec.writer import Writer

CARRIES = ("distributor", "format", "transfer_option")
GATHERS = True

_CANONICAL = json.JSONEncoder(sort_keys=True, check_circular=False)


def to_xml(options: list[dict[str, Any]], writer: Writer) -> list[dict[str, Any]]:
    distributors: dict[str, dict[str, Any]] = {}
    for option in options:
        contact = option["distributor"]
        # As in the BAS library, two distributors are the same only if their keys are in the same order too.
        slots = distributors.setdefault(
            repr(contact), {"contact": {**contact, "role": contact["role"][:1]}, "formats": [], "transfers": []}
        )
        download = {"transfer_option": _with_plain_size(option["transfer_option"])}
        if "format" in option:
            download["format"] = option["format"]
        stem = writer.new_id(f"bml-{digest(_CANONICAL.encode(download))}", "-fmt", "-tfo")
        slots["transfers"].append({**download["transfer_option"], "@id": f"{stem}-tfo"})
        if "format" in option:
            slots["formats"].append({**option["format"], "@id": f"{stem}-fmt"})
    return [{"distributors": list(distributors.values())}] if distributors else []


def _with_plain_size(transfer: dict[str, Any]) -> dict[str, Any]:
    """40.0 and 40 must give one ID and one spelling."""
    size = transfer.get("size")
    if size and size["magnitude"] == int(size["magnitude"]):
        return {**transfer, "size": {**size, "magnitude": int(size["magnitude"])}}
    return transfer


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    return [(element, option) for element, slots in found for option in _options(element, slots, reader)]


def _options(element: Element, slots: dict[str, Any], reader: Reader) -> list[dict[str, Any]]:
    distributors: list[Found] = slots["distributors"]
    if len(distributors) == 1:
        for key in ("formats", "transfers"):
            for loose, _ in slots[key]:
                reader.change(loose, "Gave this to the record's only distributor, as it has none of its own.")
            distributors[0][1][key] += slots[key]
    else:
        distributors.append((element, {"formats": slots["formats"], "transfers": slots["transfers"]}))
    options = []
    for place, group in distributors:
        downloads = _pair(group["formats"], group["transfers"], reader)
        if downloads:
            # Each option gets a copy, or editing one would edit all. marshal copies plain data fastest.
            distributor = marshal.dumps(_distributor(place, group.get("contact"), reader))
            options += [{"distributor": marshal.loads(distributor), **download} for download in downloads]
        elif place is not element:
            reader.drop(place, "offers no link, which a distribution option requires")
    return options


def _distributor(place: Element, contact: dict[str, Any] | None, reader: Reader) -> dict[str, Any]:
    if contact is None:
        reader.change(place, "Left the distributor's name blank, as none is given for these links.")
        return {"organisation": {"name": ""}, "role": []}
    if contact["role"] not in ([], ["distributor"]):
        reader.change(place, f"Changed this distributor's role from {', '.join(contact['role'])} to distributor.")
        contact["role"] = ["distributor"]
    return contact


def _pair(formats: list[Found], transfers: list[Found], reader: Reader) -> list[dict[str, Any]]:
    """Pair by our IDs. Without them, pair by position, but only if formats and links are equal in number."""
    by_stem: dict[str | None, Found] = {}
    for each in formats:
        by_stem.setdefault(_stem(each[0], "-fmt"), each)
    by_stem.pop(None, None)
    partners = [by_stem.pop(_stem(element, "-tfo"), None) for element, _ in transfers]
    taken = {partner[0] for partner in partners if partner}
    spare = [each for each in formats if each[0] not in taken]
    alone = [index for index, partner in enumerate(partners) if partner is None]
    if len(spare) == len(alone):
        for index, partner in zip(alone, spare, strict=True):
            partners[index] = partner
            reader.change(partner[0], "Paired this format with a link by their order, as no ID pairs them.")
    else:
        for element, _ in spare:
            reader.drop(element, "belongs to no particular link, and the configuration holds a format only with one")
    return [
        {"format": partner[1], "transfer_option": transfer} if partner else {"transfer_option": transfer}
        for partner, (_, transfer) in zip(partners, transfers, strict=True)
    ]


def _stem(element: Element, ending: str) -> str | None:
    name: str = element.get("id", "")
    return name.removesuffix(ending) if name.endswith(ending) else None


def check(option: dict[str, Any], checker: Checker, at: str) -> None:
    if len(option.get("distributor", {}).get("role", ())) > 1:
        message = "A distributor is written with one role, so the others would be lost. Give it once."
        checker.error("xml/repeat", f"{at}/distributor/role", message)
