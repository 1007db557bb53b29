"""The XML namespaces of ISO 19139, under their conventional prefixes."""

from typing import Any

_ISO = "http://www.isotc211.org/2005"

NAMESPACES = {prefix: f"{_ISO}/{prefix}" for prefix in ("gco", "gmd", "gmi", "gmx", "gsr", "gss", "gts", "srv")} | {
    "gml": "http://www.opengis.net/gml/3.2",
    "xlink": "http://www.w3.org/1999/xlink",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
PREFIXES = {uri: prefix for prefix, uri in NAMESPACES.items()}
OLD_GML = "http://www.opengis.net/gml"
_ISO_TYPE = f"{{{NAMESPACES['gco']}}}isoType"


def qualified(name: str) -> str:
    """`gmd:title` as lxml spells it. A name with no prefix is in no namespace."""
    prefix, _, local = name.rpartition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}" if prefix else local


def iso_type(element: Any) -> tuple[str, str]:
    """The prefix and local name of the ISO element that a national profile's extends. Empty for any other."""
    prefix, _, local = element.get(_ISO_TYPE, "").removesuffix("_Type").rpartition(":")
    return prefix, local


def split(tag: str) -> tuple[str, str]:
    """The namespace and the local name of an lxml tag."""
    uri, _, local = tag.rpartition("}")
    return uri[1:], local


def prefixed(tag: str) -> str:
    """An lxml tag as people write it. Outside the ISO namespaces, the local name alone."""
    uri, local = split(tag)
    return f"{PREFIXES[uri]}:{local}" if uri in PREFIXES else local
