"""The names under which the decoder sees elements."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from lxml import etree

from metaloom._base.xml.namespaces import NAMESPACES, OLD_GML, iso_type, qualified, split
from metaloom._base.xml.notes import Element

_RENAMED = etree.XPath("descendant::*/@gco:isoType/..", namespaces={"gco": NAMESPACES["gco"]})


@contextmanager
def under_standard_names(record: Element) -> Iterator[None]:
    """Rename old GML and the elements of national profiles for as long as the decoder looks at them."""
    names = {element: qualified(f"gml:{split(element.tag)[1]}") for element in record.iter(f"{{{OLD_GML}}}*")}
    renamed: Any = _RENAMED(record)
    for element in renamed:
        prefix, local = iso_type(element)
        if local.isidentifier() and local.isascii():
            names[element] = qualified(f"{prefix if prefix in NAMESPACES else 'gmd'}:{local}")
    before = {element: element.tag for element in names}
    for element, name in names.items():
        element.tag = name
    try:
        yield
    finally:
        for element, name in before.items():
            element.tag = name
