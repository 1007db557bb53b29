"""The whole public record, with every qualifier, folded by its top-level properties."""

from typing import Any

from metaloom._convert.exports.html.markup import escape, facts, label, link, prose, section, tag
from metaloom._convert.exports.job import Job
from metaloom._convert.summary.nodes import Node, Reading
from metaloom._convert.summary.public import WITHHELD

_HEADINGS = {
    "identificationInfo": "Identification",
    "contentInfo": "Content",
    "distributionInfo": "Distribution",
    "dataQualityInfo": "Quality",
    "resourceLineage": "Lineage",
    "spatialRepresentationInfo": "Spatial representation",
    "referenceSystemInfo": "Reference systems",
    "acquisitionInformation": "Acquisition",
}
_FIRST = ("citation", "title", "name", "code")
_UNSHOWN = ("@codeList", "@xlink:actuate", "@xlink:type", "@xlink:show", "@xsi:", "@gco:isoType", "label", "$")


def folded_record(job: Job) -> str:
    root = Reading(job.public).root
    names = _names(root.data)
    folds = [(heading, _property(root, name)) for name, heading in _HEADINGS.items() if name in names]
    folds.append(("About this record", _rows(root, [name for name in names if name not in _HEADINGS])))
    markup = (tag("details", tag("summary", heading) + body) for heading, body in folds if body)
    return section("The full record", "\n".join(markup), "full")


def _names(data: dict[str, Any]) -> list[str]:
    names = sorted(dict.fromkeys(key.removeprefix("_") for key in data), key=lambda name: name not in _FIRST)
    return [name for name in names if name == "$text" or not name.startswith(_UNSHOWN)]


def _label(name: str) -> str:
    return label(name.lstrip("@$").rpartition(":")[2])


def _rows(node: Node, names: list[str]) -> str:
    return facts((_label(name), _property(node, name)) for name in names)


def _property(node: Node, name: str) -> str:
    values = node.data.get(name)
    if name in ("posList", "pos") and isinstance(values, list):
        rider = node.data.get("_" + name)
        numbers = (number for each in values for number in (each if isinstance(each, list) else [each]))
        return escape(" ".join(map(str, numbers))) + (_qualifiers(node, rider) if isinstance(rider, dict) else "")
    shown = (_occurrence(node, value, rider) for value, rider, _ in node.slots(name) if rider is not WITHHELD)
    return "".join(tag("div", each) for each in shown)


def _occurrence(parent: Node, value: Any, rider: dict[str, Any]) -> str:
    if isinstance(value, dict):
        node = Node(parent.reading, value, ())
        markup = _rows(node, _names(value))
        markup = markup and tag("p", escape(node.type), "class") + markup
    elif isinstance(value, bool):
        markup = "Yes" if value else "No"
    else:
        markup = "" if value is None else prose(str(value).strip())
    return markup + _qualifiers(parent, rider)


def _qualifiers(parent: Node, rider: dict[str, Any]) -> str:
    pieces = []
    for name in _names(rider):
        value = rider.get(name)
        if name == "translations" and isinstance(value, dict):
            for locale, text in value.items():
                language = parent.reading.language_of(locale)
                pieces.append(text and f"{escape(language or locale)}: {tag('span', prose(text), language=language)}")
        elif name == "@xlink:href":
            pieces.append(link(str(value)))
        elif markup := prose(value) if isinstance(value, str) else _occurrence(parent, value, {}):
            pieces.append(f"{_label(name)}: {markup}")
    return "".join(tag("div", piece, "quiet") for piece in pieces)
