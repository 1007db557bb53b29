"""GML's earlier namespace, which many records still use for the same elements."""

import re

from lxml import etree

from metaloom._base.xml.namespaces import NAMESPACES, OLD_GML
from metaloom._base.xml.parse import Element

# In lxml's output, < and > outside comments are always the ends of a tag, and " in a tag always ends a value.
_TAG_WITH_OLD_GML = re.compile(rf'<(?=[^<>]*="{re.escape(OLD_GML)}")[^<>]*>'.encode())
_DECLARATION = re.compile(rf'( xmlns(?::[^ =]+)?="){re.escape(OLD_GML)}"'.encode())
_NEW_DECLARATION = rf'\g<1>{NAMESPACES["gml"]}"'.encode()
_OLD, _CURRENT = f"{{{OLD_GML}}}", f"{{{NAMESPACES['gml']}}}"


def current_name(name: str) -> str:
    """An lxml name, moved to the current GML namespace if it is in the old one."""
    return _CURRENT + name.removeprefix(_OLD) if name.startswith(_OLD) else name


def old_name(name: str) -> str:
    """An lxml name, moved to the old GML namespace if it is in the current one."""
    return _OLD + name.removeprefix(_CURRENT) if name.startswith(_CURRENT) else name


def copy_with_current_gml(root: Element) -> Element:
    """A document of its own with the same elements and prefixes, but other line numbers.

    Raises ValueError if an element has the same attribute in both namespaces.
    """
    # Going through text also keeps the prefixes that only values use, as in xsi:type, wherever they were declared.
    text = etree.tostring(root, encoding="utf-8", with_tail=False)
    if f'"{OLD_GML}"'.encode() in text:
        text = _TAG_WITH_OLD_GML.sub(lambda tag: _DECLARATION.sub(_NEW_DECLARATION, tag[0]), text)
    parser = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True, collect_ids=False)
    try:
        return etree.fromstring(text, parser)
    except etree.XMLSyntaxError:
        raise ValueError("An element has the same attribute in both GML namespaces. Remove one.") from None
