"""Escapes text exactly as libxml2 does, so that our bytes equal those of a library built on lxml."""


def text(value: str) -> str:
    # A parser would turn a bare carriage return into a line feed.
    return value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def attribute(value: str) -> str:
    # A parser would turn bare tabs and line feeds into spaces.
    return text(value).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
