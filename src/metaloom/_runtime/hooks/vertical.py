"""Only its reference system says whether a range is of heights or depths, and in what unit."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from metaloom._base.patterns import lazily
from metaloom._base.problems import quote
from metaloom._base.xml.namespaces import qualified
from metaloom._runtime.codec.marks import HREF, is_given, nil_reason

if TYPE_CHECKING:
    from metaloom._base.xml.notes import Element
    from metaloom._runtime.codec.reader import Found, Reader

_CRS = qualified("gmd:verticalCRS")
_BOUNDS = (qualified("gmd:minimumValue"), qualified("gmd:maximumValue"))
_IDENTIFIER = qualified("gml:identifier")
_TITLE = qualified("xlink:title")
_PARTS = {
    qualified(f"gml:{name}"): key
    for key, names in (
        ("vertical_cs", ("verticalCS", "usesVerticalCS")),
        ("vertical_datum", ("verticalDatum", "usesVerticalDatum")),
    )
    for name in names
}
_EPSG = lazily(r"epsg\b.{0,40}\d", re.IGNORECASE)
_EPSG_SPACE = lazily(r"epsg|\bi?ogp\b", re.IGNORECASE)


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    ranges = []
    for element, heights in found:
        if _EPSG.search(heights.get("code", "")) or _is_understood(element, heights, reader):
            ranges.append((element, heights))
        else:
            reader.drop(element, "is measured in a reference system or unit that the configuration cannot hold")
    return ranges


def _is_understood(element: Element, heights: dict[str, Any], reader: Reader) -> bool:
    # The drafts of ISO 19139 had a unit and a datum beside the numbers.
    others = [child for child in element if child.tag not in _BOUNDS and _is_stated(child)]
    return all(child.tag == _CRS and _keep_system(child, heights, reader) for child in others)


def _is_stated(part: Element) -> bool:
    """ArcGIS points to a system elsewhere in the record with the nil reason other:see_referenceSystemInfo."""
    return is_given(part) or bool(part.get(_TITLE)) or nil_reason(part).startswith("other:see")


def _keep_system(crs: Element, heights: dict[str, Any], reader: Reader) -> bool:
    """Whether what is kept of the system still says how the numbers are measured."""
    if not len(crs):
        href = crs.get(HREF, "")
        if not _EPSG.search(href):
            return False
        heights["code"] = href
        reader.retract(crs)
        reader.change(crs, f"Read the reference to {quote(href, 200)} as the code of the reference system.")
        return True
    identifier = next(crs[0].iterchildren(_IDENTIFIER), None)
    if "code" in heights and identifier is not None:
        # The code is written back as EPSG's.
        if _EPSG_SPACE.search(identifier.get("codeSpace", "EPSG")):
            return True
        del heights["code"]
        reader.drop(identifier, "is not an EPSG code")
    parts = [_PARTS[child.tag] for child in crs[0] if child.tag in _PARTS and is_given(child)]
    if identifier is not None and not parts and is_given(identifier):
        return False
    return all(key in heights for key in parts) and bool(heights.keys() - {"minimum", "maximum"})
