"""Escapes text exactly as libxml2 does, so that our bytes equal those of a library built on lxml.

Most text needs nothing, and `in` finds that out several times faster than `replace`.
"""


def text(value: str) -> str:
    # A parser would turn a bare carriage return into a line feed.
    if "&" in value or "<" in value or ">" in value or "\r" in value:
        return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    return value


def attribute(value: str) -> str:
    # A parser would turn bare tabs and line feeds into spaces.
    if '"' in value or "\n" in value or "\t" in value:
        return text(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
    return text(value)
