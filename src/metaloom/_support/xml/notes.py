"""Notes on what decoding did not carry over as it stood."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from metaloom._support.xml.lines import line_of
from metaloom._support.xml.namespaces import PREFIXES, split

Element = Any  # An lxml element. Its stubs allow bytes wherever text is meant, which would need a cast at every use.
Kind = Literal["dropped", "changed", "missing"]
# The element, a last XPath step ("" for the element itself), the kind and the message.
Finding = tuple[Element, str, Kind, str]


class Cause(str):
    """The message for a value that cannot be read. If more is dropped with it, the one note for that repeats it."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Note:
    """Something in the XML that was dropped or changed to fit, or that the configuration needs and the XML lacks.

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


@lru_cache(maxsize=4096)
def name_test(tag: str) -> str:
    """The XPath step for a tag or an attribute's name."""
    uri, local = split(tag)
    if uri in PREFIXES:
        return f"{PREFIXES[uri]}:{local}"
    return f"*[local-name()='{local}']" if uri else local


class Paths:
    """The XPaths of one document. Siblings are numbered once, so that many notes take linear time."""

    def __init__(self) -> None:
        self._paths: dict[Element, str] = {}
        self._steps: dict[Element, str] = {}

    def of(self, element: Element) -> str:
        path = self._paths.get(element)
        if path is None:
            parent = element.getparent()
            if parent is None:
                path = f"/{name_test(element.tag)}"
            elif len(parent) == 1:
                path = f"{self.of(parent)}/{name_test(element.tag)}"
            else:
                path = f"{self.of(parent)}/{self._steps.get(element) or self._step(parent, element)}"
            self._paths[element] = path
        return path

    def _step(self, parent: Element, element: Element) -> str:
        test = name_test(element.tag)
        alike = list(parent.iterchildren(f"{{*}}{split(element.tag)[1]}" if test[0] == "*" else element.tag))
        if len(alike) == 1:
            return test
        for number, sibling in enumerate(alike, 1):
            # A test by local name counts siblings in any namespace, but those in a known one have their own test.
            if test[0] != "*" or name_test(sibling.tag) == test:
                self._steps[sibling] = f"{test}[{number}]"
        return self._steps[element]


def finish(findings: list[Finding], paths: Paths) -> list[Note]:
    """Notes in the order of the document, with one only for each dropped subtree."""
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
        Note(paths.of(element) + step, line_of(element), f"{message}{causes.get(element, '')}", kind)
        for element, step, kind, message in shown
    ]
    notes.sort(key=lambda note: note.line)
    return notes
