"""The line of an element, in a document of any length."""

from typing import Any

LAST_KNOWN_LINE = 65_535


def line_of(element: Any) -> int:
    """Past its last known line, libxml2 gives an element the line on which the next text ends."""
    line: int = element.sourceline or 0
    if line <= LAST_KNOWN_LINE:
        return line
    following: str = element.text or ("" if len(element) else element.tail) or ""
    return line - following.count("\n")
