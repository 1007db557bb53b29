"""XPaths with the conventional prefixes, whatever the document calls its namespaces."""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache, partial

from lxml import etree

from metaloom._base.patterns import lazily
from metaloom._base.xml.namespaces import NAMESPACES, conventional_prefix, split
from metaloom._base.xml.notes import Element

_GMD = f"{{{NAMESPACES['gmd']}}}"
_NAMESPACE = lazily(r"\{([^}]*)\}")
_FEW_PATHS = 200


@lru_cache(maxsize=4096)
def name_test(tag: str) -> str:
    """The XPath step for a tag or an attribute's name."""
    uri, local = split(tag)
    if prefix := conventional_prefix(uri):
        return f"{prefix}:{local}"
    return _by_local_name(tag) if uri else local


def _by_local_name(tag: str) -> str:
    return f"*[local-name()='{split(tag)[1]}']"


class Paths:
    """The XPaths of one document."""

    def __init__(self) -> None:
        self._paths: dict[Element, str] = {}
        self._steps: dict[Element, str] = {}

    def finder(self, record: Element, count: int) -> Callable[[Element], str]:
        """What finds `count` paths soonest. lxml is quick, but counts an element's siblings again for each path."""
        if count > _FEW_PATHS:
            return self._numbered
        return partial(self._find, etree.ElementTree(record).getelementpath, record)

    def _find(self, below: Callable[[Element], str], record: Element, element: Element) -> str:
        try:
            steps = below(element).replace(_GMD, "gmd:")
        except ValueError:  # It is beside the record.
            return self._numbered(element)
        if element is record:
            return self._numbered(record)
        for uri in _NAMESPACE.findall(steps) if "{" in steps else ():
            if prefix := conventional_prefix(uri):
                steps = steps.replace(f"{{{uri}}}", f"{prefix}:")
        if "{" in steps:
            return f"{self._find(below, record, element.getparent())}/{self._step(element)}"
        return f"{self._numbered(record)}/{steps}"

    def _numbered(self, element: Element) -> str:
        if element not in self._paths:
            parent = element.getparent()
            path = f"/{name_test(element.tag)}" if parent is None else f"{self._numbered(parent)}/{self._step(element)}"
            self._paths[element] = path
        return self._paths[element]

    def _step(self, element: Element) -> str:
        if element.getprevious() is None and element.getnext() is None:
            return name_test(element.tag)
        if element not in self._steps:
            self._number_children(element.getparent())
        return self._steps[element]

    def _number_children(self, parent: Element) -> None:
        # A test by local name counts siblings in every namespace.
        children = [(child, name_test(child.tag), _by_local_name(child.tag)) for child in parent.iterchildren("*")]
        totals = Counter(each for _, *tests in children for each in set(tests))
        seen: dict[str, int] = {}
        for child, test, loose in children:
            for each in {test, loose}:
                seen[each] = seen.get(each, 0) + 1
            self._steps[child] = f"{test}[{seen[test]}]" if totals[test] > 1 else test
