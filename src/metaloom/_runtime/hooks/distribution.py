"""ISO lists formats and downloads apart, under their distributor. A shared ID says which belong together."""

from __future__ import annotations

import json
import marshal
from typing import TYPE_CHECKING, Any

from metaloom._base.xml.namespaces import qualified
from metaloom._runtime.codec.marks import is_given
from metaloom._runtime.codec.spell import digest
from metaloom._runtime.hooks._pairing import Offer, pair

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Element
    from metaloom._runtime.codec.checker import Checker
    from metaloom._runtime.codec.reader import Found, Reader
    from metaloom._runtime.codec.writer import Writer

CARRIES = ("distributor", "format", "transfer_option")
GATHERS = True

_DISTRIBUTOR = qualified("gmd:distributor")
_CANONICAL = json.JSONEncoder(sort_keys=True, check_circular=False)


def to_xml(options: list[dict[str, Any]], writer: Writer) -> list[dict[str, Any]]:
    distributors: dict[bytes, dict[str, Any]] = {}
    for option in options:
        contact = option["distributor"]
        # As in the BAS library, two distributors are the same only if their keys are in the same order too.
        # Version 2 of marshal gives equal data equal bytes, and is quicker than repr.
        if (key := marshal.dumps(contact, 2)) not in distributors:
            distributors[key] = {"contact": {**contact, "role": contact["role"][:1]}, "formats": [], "transfers": []}
        slots = distributors[key]
        # The drop-in classes let a link be deleted after validation.
        download = (
            {"transfer_option": _with_plain_size(option["transfer_option"])} if "transfer_option" in option else {}
        )
        if "format" in option:
            download["format"] = option["format"]
        stem = writer.new_id(f"bml-{digest(_CANONICAL.encode(download))}", "-fmt", "-tfo")
        if "transfer_option" in option:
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
    if slots["transfers"] and _has_one_idle_distributor(element, distributors):
        for loose, _ in slots["transfers"]:
            reader.change(loose, "Gave this to the only distributor, as it has none of its own.")
        distributors[0][1]["transfers"] = slots["transfers"]
    elif slots["transfers"] or slots["formats"]:
        distributors.append((element, {"formats": [], "transfers": slots["transfers"]}))
    offers = [Offer(group["formats"], group["transfers"]) for _, group in distributors]
    spare = pair(element, offers, slots["formats"], reader)
    options = []
    for (place, group), offer in zip(distributors, offers, strict=True):
        downloads = offer.downloads()
        if reader.keeps_partial:
            alone = [{"format": format_} for each, format_ in offer.formats if each in spare]
            spare.difference_update(each for each, _ in offer.formats)
            downloads = downloads + alone if any(offer.partners) else alone + downloads
        if downloads:
            # Each option gets a copy, or editing one would edit all. marshal copies plain data fastest.
            distributor = marshal.dumps(_distributor(place, group.get("contact"), reader))
            options += [{"distributor": marshal.loads(distributor), **download} for download in downloads]
        elif place is not element:
            reader.drop(place, "offers no link, which a distribution option requires")
    for format_element, _ in (*slots["formats"], *(each for offer in offers for each in offer.formats)):
        if format_element in spare:
            reader.drop(format_element, "is not known to be any link's, and the configuration holds it only with one")
    return options


def _has_one_idle_distributor(element: Element, distributors: list[Found]) -> bool:
    """Links outside any distributor are taken for its own only if it lists none, and there is no other."""
    return (
        len(distributors) == 1
        and not distributors[0][1]["transfers"]
        and sum(map(is_given, element.iterchildren(_DISTRIBUTOR))) <= 1
    )


def _distributor(place: Element, contact: dict[str, Any] | None, reader: Reader) -> dict[str, Any]:
    if contact is None:
        reader.change(place, "Left the distributor's name blank, as no party is known to supply these links.")
        return {"organisation": {"name": ""}, "role": []}
    if contact["role"] not in ([], ["distributor"]):
        reader.change(place, f"Changed the role from {', '.join(contact['role'])} to distributor, which it is here.")
        contact["role"] = ["distributor"]
    return contact


def check(option: dict[str, Any], checker: Checker, at: str) -> None:
    if len(option.get("distributor", {}).get("role", ())) > 1:
        message = "A distributor is written with one role, so the others would be lost. Give it once."
        checker.error("xml/repeat", f"{at}/distributor/role", message)
