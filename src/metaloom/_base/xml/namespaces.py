"""The XML namespaces of ISO 19139, and the conventional prefixes of those and of ISO 19115-3's."""

from functools import lru_cache
from typing import Any

from metaloom._base.patterns import lazily

_ISO = "http://www.isotc211.org/2005"

NAMESPACES = {prefix: f"{_ISO}/{prefix}" for prefix in ("gco", "gmd", "gmi", "gmx", "gsr", "gss", "gts", "srv")} | {
    "gml": "http://www.opengis.net/gml/3.2",
    "xlink": "http://www.w3.org/1999/xlink",
    "xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
PREFIXES = {uri: prefix for prefix, uri in NAMESPACES.items()}
OLD_GML = "http://www.opengis.net/gml"
# ISO 19139-2 was published with a namespace of its own for gmi, which few records use.
PUBLISHED_GMI = "http://standards.iso.org/iso/19115/-2/gmi/1.0"
_ISO_19115_3 = lazily(
    r"https?://(?:standards\.iso\.org/iso|schemas\.isotc211\.org)/191\d\d(?:/-\d?)?/(?!gmi)([a-z][a-z\d]+)/\d+\.\d+"
)


@lru_cache(maxsize=256)
def prefix_in_19115_3(uri: str) -> str | None:
    """The prefix of a namespace of ISO 19115-3, in any edition: each has it before its version."""
    found = _ISO_19115_3.fullmatch(uri)
    return found[1] if found else None


def conventional_prefix(uri: str) -> str | None:
    """The prefix that people give a namespace of either standard. Both have a gco and an srv."""
    return PREFIXES.get(uri) or prefix_in_19115_3(uri)


def qualified(name: str) -> str:
    """`gmd:title` as lxml spells it. A name with no prefix is in no namespace."""
    prefix, _, local = name.rpartition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}" if prefix else local


def iso_type(element: Any) -> tuple[str, str]:
    """The prefix and local name of the ISO element that a national profile's extends. Empty for any other."""
    for name, value in element.items():
        if name.endswith("}isoType") and conventional_prefix(split(name)[0]) == "gco":
            prefix, _, local = value.strip().removesuffix("_Type").rpartition(":")
            return prefix, local
    return "", ""


def split(tag: str) -> tuple[str, str]:
    """The namespace and the local name of an lxml tag."""
    uri, _, local = tag.rpartition("}")
    return uri[1:], local


def prefixed(tag: str) -> str:
    """An lxml tag as people write it. Outside the ISO namespaces, the local name alone."""
    uri, local = split(tag)
    prefix = conventional_prefix(uri)
    return f"{prefix}:{local}" if prefix else local
