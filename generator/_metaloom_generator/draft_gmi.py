"""Widens ISO's gmi with an early draft of it, for the bindings.

The released bindings were made from the draft, so programs use its names and records follow its content. The widened
XSDs allow what either allows, and keep each of the draft's fields as it was.
"""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from lxml import etree

from metaloom._base.xsd_folder import XSD_FOLDER

# Before the name of the field that holds the second and later values, where the draft allowed only one.
FURTHER = "further_"

_XS = "{http://www.w3.org/2001/XMLSchema}"


def widened_xsds() -> dict[str, bytes]:
    """The text that stands in for each of ISO's gmi files, by URI."""
    drafts = {
        kind.get("name"): kind for path in (XSD_FOLDER / "gmi").glob("*.xsd") for kind in _types(etree.parse(path))
    }
    schemas = {path.resolve().as_uri(): etree.parse(path) for path in (XSD_FOLDER / "iso/gmi").glob("*.xsd")}
    published = {kind.get("name"): kind for schema in schemas.values() for kind in _types(schema)}
    for name in sorted(published.keys() & drafts.keys()):
        _widen(published[name], drafts[name], published)
    return {uri: etree.tostring(schema) for uri, schema in schemas.items()}


def _types(schema: Any) -> Iterator[Any]:
    yield from schema.getroot().iterchildren(f"{_XS}complexType")


def _properties(kind: Any) -> dict[str, Any]:
    return {element.get("name"): element for element in kind.iter(f"{_XS}element") if element.get("name")}


def _widen(kind: Any, draft: Any, types: dict[str, Any]) -> None:
    properties, drafted = _properties(kind), _properties(draft)
    for name in properties.keys() - drafted.keys():
        properties[name].set("minOccurs", "0")
    previous = None
    for name, old in drafted.items():
        if name in properties:
            previous = _widen_property(properties[name], old, types)
        else:
            assert previous is not None
            previous.addnext(previous := deepcopy(old))
            previous.set("minOccurs", "0")


def _widen_property(new: Any, old: Any, types: dict[str, Any]) -> Any:
    """Returns the last element that stands for the property."""
    if new.get("type") != old.get("type"):
        _derive(types[old.get("type").partition(":")[2]], new.get("type"))
    if new.get("maxOccurs", "1") == old.get("maxOccurs", "1"):
        return new
    further = deepcopy(new)
    further.attrib.update({"name": FURTHER + new.get("name"), "minOccurs": "0"})
    new.set("maxOccurs", "1")
    new.addnext(further)
    return further


def _derive(kind: Any, base: str) -> None:
    """Make the draft's type a subclass of ISO's, with all that it had, so that a field takes either."""
    own = list(kind)
    extension = etree.SubElement(etree.SubElement(kind, f"{_XS}complexContent"), f"{_XS}extension", base=base)
    extension.extend(own)
