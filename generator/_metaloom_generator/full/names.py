"""Prefixes and class names that are unique within one standard."""

import re

from _metaloom_generator.xsd import XS, Declaration, XsdSet
from metaloom._base.xml.namespaces import NAMESPACES, split

_VERSION = re.compile(r"/[\d.]+$")
_ALWAYS = {NAMESPACES["xsi"]: "xsi", XS[1:-1]: "xs", "http://www.w3.org/XML/1998/namespace": "xml"}


class Names:
    """A set of XSDs may load two versions of a package. Only the later gets classes, and the other is a variant."""

    def __init__(self, xsds: XsdSet) -> None:
        self._known = xsds.prefixes | _ALWAYS
        self._latest = {_VERSION.sub("", uri): uri for uri in sorted(self._known)}
        self._owners: dict[str, str] = {}
        self.namespaces = {prefix: uri for uri, prefix in _ALWAYS.items()}

    def current(self, name: str) -> str:
        """The name in the latest version of its package."""
        uri, local = split(name)
        return f"{{{self._latest[_VERSION.sub('', uri)]}}}{local}"

    def prefixed(self, name: str) -> str:
        """The first namespace met keeps its prefix. ISO 19115-3 meets the gco of 2005 later, by way of GML."""
        if "{" not in name:
            return name
        uri, local = split(self.current(name))
        prefix = self._known[uri]
        if self.namespaces.setdefault(prefix, uri) != uri:
            prefix += "".join(re.findall(r"\d", uri.partition("org/")[2]))
            self.namespaces[prefix] = uri
        return f"{prefix}:{local}"

    def of_element(self, element: Declaration) -> str:
        return self._unique(element.name, self.current(element.name))

    def of_type(self, type_name: str) -> str:
        """For a class or a value that has no element of its own."""
        uri, local = split(type_name)
        plain = re.sub(r"#\d+$", "", local).replace(".", "_")
        return self._unique(f"{{{uri}}}{plain}", f"type {type_name}")

    def _unique(self, name: str, owner: str) -> str:
        local = split(name)[1]
        if self._owners.setdefault(local, owner) == owner:
            return local
        return self.prefixed(name)
