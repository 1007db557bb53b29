"""A constraint's type picks its element, and its permissions travel as text that an ID marks."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from metaloom._base.errors import InputError
from metaloom._base.json_text import parse_json
from metaloom._base.json_values import plain_copy
from metaloom._base.problems import Problem, quote
from metaloom._runtime.codec.spell import digest

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Element
    from metaloom._runtime.codec.checker import Checker
    from metaloom._runtime.codec.reader import Found, Reader
    from metaloom._runtime.codec.writer import Writer

CARRIES = ("type", "restriction_code", "statement", "href", "permissions")

_MARK = "bml-permissions-"


def to_xml(constraints: list[dict[str, Any]], writer: Writer) -> list[dict[str, Any]]:
    return [_slots(constraint, writer) for constraint in constraints]


def _slots(constraint: dict[str, Any], writer: Writer) -> dict[str, Any]:
    slots = {**constraint, constraint["type"]: [constraint["restriction_code"]]}
    statement, href = constraint.get("statement"), constraint.get("href")
    if "permissions" in constraint:
        permissions = constraint["permissions"]
        slots["@id"] = writer.new_id(_permissions_id(permissions))
        slots["explanations"] = [{"text": permissions if isinstance(permissions, str) else json.dumps(permissions)}]
    elif statement is not None:
        # A link with no statement shows itself as its text, so a statement that is the link needs a title to tell.
        slots["explanations"] = [{"text": statement, "href": href, "href_title": href if href == statement else None}]
    elif href is not None:
        slots["explanations"] = [{"text": href, "href": href}]
    return slots


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    constraints: list[Found] = []
    for element, slots in found:
        limits = [
            {"type": kind, "restriction_code": code} for kind in ("access", "usage") for _, code in slots.pop(kind)
        ]
        explanations = [_explanation(element, place, each, reader) for place, each in slots.pop("explanations")]
        if not limits:
            reader.drop(element, "has no known code for access or use, which the configuration requires")
            continue
        # ISO means the explanations to go with otherRestrictions.
        explained = next((limit for limit in limits if limit["restriction_code"] == "otherRestrictions"), limits[0])
        parts = [limit | each for limit in limits for each in (explanations if limit is explained else ()) or [{}]]
        if len(parts) > 1:
            code = f"{explained['type']} code {explained['restriction_code']}"
            guess = f" The XML does not say which code its statements explain; they went with the {code}."
            message = f"Split into {len(parts)} constraints, each with one code and at most one statement."
            reader.change(element, message + (guess if explanations and len(limits) > 1 else ""))
        constraints += ((element, part | slots) for part in parts)
    return constraints


def _explanation(constraint: Element, element: Element, slots: dict[str, Any], reader: Reader) -> dict[str, Any]:
    text, href, title = slots["text"], slots.get("href"), slots.get("href_title")
    if title is not None and not title == text == href:
        reader.findings.append((element, "/*/@xlink:title", "dropped", f"Dropped the link's title, {quote(title)}."))
    if href is not None:
        return {"href": href} if text == href != title else {"statement": text, "href": href}
    marker = constraint.get("id", "")
    return {"permissions": _permissions(text, marker)} if marker.startswith(_MARK) else {"statement": text}


def _permissions(text: str, marker: str) -> Any:
    # The ID is a hash of the value, which tells a list from text that only looks like one.
    if marker.startswith(_permissions_id(text)):
        return text
    try:
        value = parse_json(text)
    except InputError:
        return text
    return value if isinstance(value, list) and all(isinstance(item, dict) for item in value) else text


def _permissions_id(permissions: Any) -> str:
    return _MARK + digest(json.dumps(permissions))


def check(constraint: dict[str, Any], checker: Checker, at: str) -> None:
    permissions = constraint.get("permissions")
    if isinstance(permissions, str):
        checker.text(permissions, f"{at}/permissions")
    elif permissions:
        # The schema lets these objects hold anything, so it has not looked inside them.
        faults: list[Problem] = []
        plain_copy(permissions, faults)
        for fault in faults:
            checker.error(fault.rule, f"{at}/permissions{fault.path}", fault.message)
