"""A finding that still knows its element, so that its place can be given in the terms of the user's document."""

from typing import Literal, NamedTuple

from metaloom._base.xml.notes import Element


class Fault(NamedTuple):
    element: Element
    severity: Literal["error", "warning"]
    rule: str
    message: str
