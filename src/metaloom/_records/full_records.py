"""The full records that a user gives, and the way back from their places to the user's own."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from metaloom._base.charsets import to_text
from metaloom._base.problems import pointer
from metaloom._base.xml.lines import line_of
from metaloom._base.xml.namespaces import prefixed
from metaloom._base.xml.notes import Element, Note
from metaloom._base.xml.parse import parse_xml
from metaloom._base.xml.xpaths import Paths
from metaloom._full.origins import Origins
from metaloom._full.places import Places
from metaloom._full.reading.record import read_record
from metaloom._full.remarks import Remark
from metaloom._full.standards import standard_for, standard_named
from metaloom._records.decode import as_document
from metaloom._records.documents import describe, find_records, standard_of
from metaloom._runtime.codec.scalars import BlanksNeeded


@dataclass
class Given:
    """A full record, and what the user gave for it: XML, a configuration, or else the full record itself.

    `others` are the things of other kinds beside it in the XML.
    """

    record: dict[str, Any]
    element: Element = None
    others: Sequence[Element] = ()
    paths: Paths = field(default_factory=Paths)
    config: dict[str, Any] | None = None

    def notes(self, remarks: list[Remark]) -> list[Note]:
        """With the places of the user's own document: XPaths and lines, or JSON Pointers."""
        remarks = list(dict.fromkeys(remarks))
        if not (remarks or self.others):
            return []
        if self.element is None:
            if self.config is not None:
                remarks = Origins(self.config, self.record, by_value=True).traced(remarks)
            return [Note(pointer(steps), 0, message, kind) for steps, kind, message in dict.fromkeys(remarks)]
        places = Places(self.element, standard_for(self.record["$schema"]))
        found = [(places.element(steps), kind, message) for steps, kind, message in remarks]
        found += [
            (other, "dropped", f"Dropped {prefixed(other.tag)}: it is {describe(other)}.") for other in self.others
        ]
        path_of = self.paths.finder(self.element, len(found))
        notes = (Note(path_of(element), line_of(element), message, kind) for element, kind, message in found)
        return sorted(dict.fromkeys(notes), key=lambda note: note.line)


def read_document(xml: bytes | str) -> list[Given]:
    """The first record also gets the things beside them."""
    text = to_text(as_document(xml))
    try:
        return _given(*find_records(parse_xml(text, blanks=False)), text)
    except BlanksNeeded:
        return _given(*find_records(parse_xml(text)), None)


def _given(records: list[Element], others: list[Element], text_without_blanks: str | None) -> list[Given]:
    paths = Paths()
    return [
        Given(read_full(record, text_without_blanks), record, () if index else others, paths)
        for index, record in enumerate(records)
    ]


def read_full(record: Element, text_without_blanks: str | None = None) -> dict[str, Any]:
    """One of the records that `find_records` gave, from a tree with no comments."""
    return read_record(record, standard_named(standard_of(record)), text_without_blanks=text_without_blanks)
