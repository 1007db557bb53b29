"""A pass or a failure says nothing without the specification that was tested."""

from __future__ import annotations

from typing import TYPE_CHECKING

from metaloom._base.xml.namespaces import qualified
from metaloom._runtime.codec.marks import is_given

if TYPE_CHECKING:
    from metaloom._runtime.codec.reader import Found, Reader

_SPECIFICATION = qualified("gmd:specification")


def from_xml(found: list[Found], reader: Reader) -> list[Found]:
    results = []
    for element, result in found:
        if "specification" not in result and any(map(is_given, element.iterchildren(_SPECIFICATION))):
            reader.drop(element, "is the result for a specification that cannot be kept")
        else:
            results.append((element, result))
    return results
