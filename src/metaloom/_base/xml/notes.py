"""Notes on what decoding did not carry over as it stood."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from metaloom._base.xml.lines import line_of

Element = Any  # An lxml element. Its stubs allow bytes wherever text is meant, which would need a cast at every use.
Kind = Literal["dropped", "changed", "missing", "invalid"]
# The element, a last XPath step ("" for the element itself), the kind and the message.
Finding = tuple[Element, str, Kind, str]


class Cause(str):
    """The message for a value that cannot be read. If more is dropped with it, the one note for that repeats it."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Note:
    """Something in the XML that was dropped or changed to fit, or that keeps the configuration from being valid.

    `path` is an XPath with the conventional prefixes (gmd, gco, gml and so on), whatever the document calls them.
    """

    path: str
    line: int
    message: str
    kind: Kind

    def __str__(self) -> str:
        return f"line {self.line}: {self.message} ({self.path})"

    def to_dict(self) -> dict[str, Any]:
        return {"kind": self.kind, "path": self.path, "line": self.line, "message": self.message}


def finish(findings: list[Finding], path_of: Callable[[Element], str]) -> list[Note]:
    """Notes in the order of the document, with one only for each dropped subtree."""
    if not findings:
        return []
    dropped: dict[Element, Finding] = {}
    for finding in findings:
        if finding[2] == "dropped" and not finding[1]:
            dropped.setdefault(finding[0], finding)
    covers: dict[Element, Element] = {None: None}

    def cover(element: Element) -> Element:
        """The outermost dropped element at or above this one."""
        if element not in covers:
            above = cover(element.getparent())
            covers[element] = element if above is None and element in dropped else above
        return covers[element]

    shown = []
    causes: dict[Element, str] = {}
    for finding in findings:
        outer = cover(finding[0])
        if outer is None or dropped[outer] is finding:
            shown.append(finding)
        elif type(finding[3]) is Cause:
            causes.setdefault(outer, f" {finding[3]}")
    notes = [
        Note(path_of(element) + step, line_of(element), f"{message}{causes.get(element, '')}", kind)
        for element, step, kind, message in shown
    ]
    notes.sort(key=lambda note: note.line)
    return notes
