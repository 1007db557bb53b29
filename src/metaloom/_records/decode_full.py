"""A full record to a configuration, by way of ISO 19139's XML. The notes are carried back to the user's document."""

import re
from collections.abc import Callable, Iterator

from metaloom._base.xml.namespaces import prefixed, split
from metaloom._base.xml.notes import Element, Note
from metaloom._base.xml.parse import parse_xml
from metaloom._base.xml.xpaths import Paths
from metaloom._full.crosswalk import cross
from metaloom._full.origins import Origins
from metaloom._full.places import Places, Steps
from metaloom._full.remarks import Remark
from metaloom._full.standards import SCHEMAS, standard_named
from metaloom._full.writing.record import write_record
from metaloom._records.decode import Decoded, decode_19139
from metaloom._records.distributions import is_about_merging, part_again
from metaloom._records.full_records import Given
from metaloom._records.qualified import without_misleading

_NAME_IN_19139 = re.compile(r"\b(?:gmd|gmi|gmx):(\w+)")


def decode_full(given: Given, version: int) -> Decoded:
    record, remarks = given.record, list[Remark]()
    origins = None
    if record["$schema"] != SCHEMAS["iso-19139"]:
        record, left_out = without_misleading(record)
        record, remarks = cross(record, SCHEMAS["iso-19139"], lenient=True)
        remarks += left_out
        origins = Origins(given.record, record)
    root, paths = parse_xml(write_record(record)), _RememberedPaths()
    places, moved = Places(root, standard_named("iso-19139")), dict[Element, Steps]()
    if origins and len(given.record.get("distributionInfo", ())) > 1:
        moved = part_again(root, places, origins)
        remarks = [each for each in remarks if not is_about_merging(each)]
    decoded = decode_19139(root, [], paths, has_blanks=True, version=version)
    noted = ((paths.element(note), note) for note in decoded.notes)
    found = [Remark(moved.get(element) or places.steps(element), note.kind, note.message) for element, note in noted]
    if origins:
        found = list(_before_crossing(found, origins, given.element))
    # What only ISO 19139 demands is nothing that the configuration lacks.
    return Decoded(decoded.config, given.notes([each for each in remarks if each.kind != "missing"] + found))


class _RememberedPaths(Paths):
    def __init__(self) -> None:
        super().__init__()
        self._elements: dict[str, Element] = {}

    def finder(self, record: Element, count: int) -> Callable[[Element], str]:
        find = super().finder(record, count)

        def remember(element: Element) -> str:
            self._elements[path := find(element)] = element
            return path

        return remember

    def element(self, note: Note) -> Element:
        """A note's path is that of its element, or has one more step."""
        return self._elements[note.path if note.path in self._elements else note.path.rpartition("/")[0]]


def _before_crossing(remarks: list[Remark], origins: Origins, source: Element) -> Iterator[Remark]:
    """With the source's places, and its names where it has the same element."""
    tags = () if source is None or not remarks else {each.tag for each in source.iter()}
    names = {split(tag)[1]: prefixed(tag) for tag in sorted(tags)}
    for steps, kind, message in remarks:
        if not (kind == "dropped" and _is_filler(origins, steps)):
            yield Remark(
                origins.nearest(steps), kind, _NAME_IN_19139.sub(lambda old: names.get(old[1], old[0]), message)
            )


def _is_filler(origins: Origins, steps: Steps) -> bool:
    """Whether it is only the nil reasons that the crosswalk wrote where ISO 19139 demands something."""
    keys = {below[-1] for below, _ in origins.values(steps)}
    return "@gco:nilReason" in keys and keys <= {"@gco:nilReason", "$type"} and origins.exact(steps) is None
