"""A misspelt property makes a requirement one that no record can meet, or none can break."""

from collections.abc import Iterator

from _metaloom_generator.site.properties import Property
from metaloom._base.problems import pointer, suggestion


def unknown_properties(tree: list[Property]) -> Iterator[str]:
    for siblings in [tree, *(each.children for top in tree for each in (top, *top.descendants()))]:
        for each in siblings:
            if not each.known:
                hint = suggestion(each.keys[-1], (other.keys[-1] for other in siblings if other.known))
                numbers = ", ".join(each.requirements)
                yield f"requirement {numbers} names {pointer(each.keys)}, which no ISO record has.{hint}"
