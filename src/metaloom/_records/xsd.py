"""Checks an XML record against the ISO XSDs, in process."""

import re
import threading
from collections import Counter, defaultdict
from copy import deepcopy
from functools import cache

from lxml import etree

from metaloom._base.problems import Problem, printable
from metaloom._base.xml.lines import line_of
from metaloom._base.xml.namespaces import OLD_GML, conventional_prefix, split
from metaloom._base.xml.old_gml import copy_with_current_gml
from metaloom._base.xml.parse import Element, parse_xml
from metaloom._base.xsd_folder import XSD_FOLDER

# A compiled schema has one error log, which every validation clears.
_LOCK = threading.Lock()
_W3C_PREFIXES = {"http://www.w3.org/2001/XMLSchema": "xs", "http://www.w3.org/XML/1998/namespace": "xml"}
_NAMESPACE = re.compile(r"\{([^{}\s]+)\}(?=[\w*])")
_SUBJECT = re.compile(r"Element '([^']+)'(?:, attribute '([^']+)')?: (?:\[facet '\w+'\] )?")
_STEP = re.compile(r"/([^/\[]+)(?:\[(\d+)\])?")
_REWORDING = {
    re.compile(r"Expected is (one of )?\( (.*) \)"): r"Expected \1\2",
    re.compile(r"Missing child element\(s\)"): "A required element is missing",
    re.compile(r"the (?:local )?(?:atomic|union|list) type"): "the type",
}
_LONGEST_MESSAGE = 600


def xsd_problems(root: Element) -> list[Problem]:
    """Every way in which the element, which may lie inside a larger document, breaks the XSDs."""
    # Always on a copy: libxml2 marks the IDs that it meets in the tree, and then does not check them a second time.
    if next(root.iter(f"{{{OLD_GML}}}*"), None) is None and not _errors(deepcopy(root)):
        return []
    try:
        errors = _errors(copy_with_current_gml(root))
    except ValueError as error:
        return [_problem(root, str(error))]
    finder = _Finder(root)
    return [_problem(finder.at(path), _readable(message)) for path, message in errors]


def encoded_problems(xml: bytes) -> list[Problem]:
    """The same for the encoder's own output, which needs no copy and has no blanks that matter."""
    parser = etree.XMLParser(remove_blank_text=True, huge_tree=True)
    return xsd_problems(parse_xml(xml)) if _errors(etree.fromstring(xml, parser)) else []


def _problem(element: Element, message: str) -> Problem:
    return Problem("error", "xsd", "", message, line_of(element) or None)


@cache
def _schema() -> etree.XMLSchema:
    # The one XSD that imports from the web, gml/defaultStyle.xsd, is not reached from the entry.
    return etree.XMLSchema(etree.parse(str(XSD_FOLDER / "entry.xsd"), etree.XMLParser(no_network=True)))


def _errors(root: Element) -> list[tuple[str, str]]:
    with _LOCK:
        schema = _schema()
        if schema.validate(root):
            return []
        return [(entry.path or "", entry.message) for entry in schema.error_log]  # type: ignore[attr-defined]


class _Finder:
    """Follows libxml2's path for an element of the copy through the original, which has the right line numbers."""

    def __init__(self, root: Element) -> None:
        self._root = root
        self._children: dict[Element, dict[str, list[Element]]] = {}

    def at(self, path: str) -> Element:
        element = self._root
        for name, position in _STEP.findall(path)[1:]:
            try:
                element = self._by_step(element)[name][int(position or 1) - 1]
            except IndexError:  # libxml2 cuts very long names short.
                break
        return element

    def _by_step(self, parent: Element) -> dict[str, list[Element]]:
        if parent not in self._children:
            groups = self._children[parent] = defaultdict[str, list[Element]](list)
            for child in parent.iterchildren("*"):
                local = split(child.tag)[1]
                groups["*"].append(child)
                groups[f"{child.prefix}:{local}" if child.prefix else child.tag].append(child)
        return self._children[parent]


def _with_prefixes(message: str) -> str:
    """Namespaces that share a prefix, as cit 1.0 and 2.0 do, stay spelt out: the difference is the fault."""
    prefixes = {uri: conventional_prefix(uri) or _W3C_PREFIXES.get(uri) for uri in _NAMESPACE.findall(message)}
    uses = Counter(prefixes.values())
    short = {uri: f"{prefix}:" for uri, prefix in prefixes.items() if prefix and uses[prefix] == 1}
    return _NAMESPACE.sub(lambda uri: short.get(uri[1], uri[0]), message)


def _readable(message: str) -> str:
    message = _with_prefixes(message.strip())
    if subject := _SUBJECT.match(message):
        attribute = f", attribute {subject[2]}" if subject[2] else ""
        message = f"{subject[1]}{attribute}: {message[subject.end() :]}"
    if len(message) > _LONGEST_MESSAGE:
        message = f"{message[: _LONGEST_MESSAGE // 2]}...{message[-_LONGEST_MESSAGE // 2 :]}"
    for pattern, plainer in _REWORDING.items():
        message = pattern.sub(plainer, message)
    return printable(message)
