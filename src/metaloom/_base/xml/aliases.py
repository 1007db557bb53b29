"""Second namespaces for the same elements: GML's earlier one, and the one in which ISO published gmi."""

import re
from collections.abc import Iterable, Mapping

from lxml import etree

from metaloom._base.xml.namespaces import NAMESPACES, OLD_GML, PUBLISHED_GMI, split
from metaloom._base.xml.parse import Element, check_memory

ALIASES = {OLD_GML: NAMESPACES["gml"], PUBLISHED_GMI: NAMESPACES["gmi"]}

# In lxml's output, < and > outside comments are always the ends of a tag, and " in a tag always ends a value.
_TAG_WITH_DECLARATION = re.compile(rb"<(?=[^<>]* xmlns[:=])[^<>]*>")
_DECLARATION = re.compile(rb'( xmlns(?::[^ =]+)?=")([^"]*)"')


def usual_name(name: str) -> str:
    """An lxml name, moved to the usual namespace if it is in an alias."""
    uri, local = split(name)
    return f"{{{ALIASES[uri]}}}{local}" if uri in ALIASES else name


def alias_name(name: str, aliases: Iterable[str]) -> str:
    """An lxml name, moved to the one of these aliases that stands for its namespace, if any does."""
    uri, local = split(name)
    return next((f"{{{alias}}}{local}" for alias in aliases if ALIASES[alias] == uri), name)


def moved_copy(root: Element, moves: Mapping[str, str]) -> Element:
    """A document of its own with the same elements and prefixes, but other namespaces and other line numbers.

    Raises ValueError if an element would have the same attribute twice.
    """
    # Going through text also keeps the prefixes that only values use, as in xsi:type, wherever they were declared.
    text = etree.tostring(root, encoding="utf-8", with_tail=False)
    uris = {old.encode(): new.encode() for old, new in moves.items()}

    def redeclared(tag: re.Match[bytes]) -> bytes:
        return _DECLARATION.sub(lambda found: b'%b%b"' % (found[1], uris.get(found[2], found[2])), tag[0])

    if any(b'"%b"' % uri in text for uri in uris):
        text = _TAG_WITH_DECLARATION.sub(redeclared, text)
    parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True, collect_ids=False)
    try:
        return etree.fromstring(text, parser)
    except etree.XMLSyntaxError as error:
        check_memory(error)
        raise ValueError("An element has the same attribute in both GML namespaces. Remove one.") from None
