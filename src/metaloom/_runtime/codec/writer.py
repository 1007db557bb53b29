"""The state of one encoding: the pieces written so far, and the IDs in use."""

from typing import Any

from metaloom._runtime.codec import spell

ABSENT: Any = object()  # No value, for a property where None means null.
NOTHING: Any = {}  # An absent object, whose properties are all absent. A read-only view would be slower to ask.

# The line break and indent before an element, by its depth. libxml2 stops indenting at 30. Even a record that is not
# validated cannot get past the end, as Python's limit on recursion stops it sooner.
INDENTS = tuple("\n" + "  " * level for level in range(30)) + ("\n" + "  " * 30,) * 10_000


class Writer:
    __slots__ = ("_gml_ids", "_ids", "_uses", "out")

    def __init__(self, opening: str, *, gml_ids: bool, reserved_ids: frozenset[str] = frozenset()) -> None:
        self.out = [opening]
        self._gml_ids = gml_ids
        self._ids = set(reserved_ids)
        self._uses: dict[str, int] = {}

    def close(self, mark: int, closing: str) -> None:
        """End the element that was opened when `out` had `mark` pieces."""
        if len(self.out) == mark:
            self.out[-1] = self.out[-1][:-1] + "/>"
        else:
            self.out.append(closing)

    def new_id(self, stem: str, *endings: str) -> str:
        """The stem, or else the stem and a number, such that it makes an unused ID with each of the endings."""
        while True:
            use = self._uses[stem] = self._uses.get(stem, 0) + 1
            name = stem if use == 1 else f"{stem}-{use}"
            for ending in endings or ("",):
                if name + ending in self._ids:
                    break
            else:
                return name

    def gml_id(self) -> str:
        return spell.attribute("gml:id", self.new_id("metaloom-gml")) if self._gml_ids else ""

    @staticmethod
    def entries(given: dict[str, Any]) -> list[dict[str, Any]]:
        return [{"key": key, "value": value} for key, value in given.items()]
