"""ISO gives a party one role, so a contact is repeated for each of its roles."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from metaloom._runtime.codec.checker import Checker
    from metaloom._runtime.codec.reader import Found, Reader
    from metaloom._runtime.codec.writer import Writer

CARRIES = ("role",)


def to_xml(contacts: list[dict[str, Any]], writer: Writer) -> list[dict[str, Any]]:
    return [{**contact, "one_role": role} for contact in contacts for role in contact["role"] or [None]]


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    merged: list[Found] = []
    previous = None
    roles: list[str] = []
    for element, contact in found:
        role = contact.pop("one_role", None)
        if not contact:
            reader.drop(element, "names nobody")
            continue
        if "individual" not in contact and "organisation" not in contact:
            reader.change(element, "Left the organisation's name blank, as this contact has no name.")
            contact = {"organisation": {"name": ""}, **contact}
        if contact != previous:
            previous, roles = contact, []
            merged.append((element, {**contact, "role": roles}))
        if role:
            roles.append(role)
    return merged


def check(contact: dict[str, Any], checker: Checker, at: str) -> None:
    if "role" in contact and not contact["role"]:
        checker.required(f"{at}/role", "a role", nil=True)
