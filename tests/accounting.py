"""Proves, without asking the decoder, that each value in a document is either kept or noted."""

import re
from collections import defaultdict

from lxml import etree

import metaloom
from metaloom._base.xml.namespaces import NAMESPACES

FIXED = {("codeSpace", "OGP"), ("indeterminatePosition", "unknown")}
FREE_TEXT = {"CharacterString", "Anchor", "URL", "LocalisedCharacterString", "MimeFileType", "FileName"}


def leaves(value):
    if isinstance(value, dict):
        return [*value, *leaves(list(value.values()))]
    return [leaf for item in value for leaf in leaves(item)] if isinstance(value, list) else [value]


def noted_nodes(root, notes):
    """The elements that notes point at, by kind; an attribute is its element and its name."""
    nodes = defaultdict(list)
    for note in notes:
        selected = root.xpath(note.path, namespaces=NAMESPACES)
        element = root.xpath(re.sub(r"(/\*)?/@[^/]*$|/text\(\)$", "", note.path), namespaces=NAMESPACES)
        assert selected and len(element) == 1, note
        assert element[0].sourceline == note.line, note
        if note.path.endswith("/text()"):
            nodes["text"].append(element[0])
        else:
            first = selected[0]
            nodes[note.kind].append((first.getparent(), first.attrname) if isinstance(first, str) else first)
    return nodes


def unaccounted(xml):
    """The values that vanish in silence. Free text is first made unique, so that a twin cannot stand in for it."""
    root = etree.fromstring(xml, etree.XMLParser(remove_comments=True, remove_pis=True))
    for number, element in enumerate(root.iter("*")):
        if etree.QName(element).localname in FREE_TEXT and (element.text or "").strip():
            element.text = f"text-{number}-"
    xml = etree.tostring(root)
    root = etree.fromstring(xml)
    records = metaloom.decode_all(xml)
    kept = {str(leaf).lower() for record in records for leaf in leaves(record.config)}
    noted = noted_nodes(root, [note for record in records for note in record.notes])
    dropped, changed = set(noted["dropped"]), set(noted["changed"])
    messages = (note.message for record in records for note in record.notes if note.kind == "changed")
    said = defaultdict(str)
    for element, message in zip(noted["changed"], messages, strict=True):
        said[element] += message
    return [
        (element.sourceline, value)
        for record in root.iter("{*}MD_Metadata", "{*}MI_Metadata")
        for element in record.iter("*")
        if dropped.isdisjoint([element, *element.iterancestors()])
        for name, value in _values(element)
        if not _is_kept(value, kept)
        and (element, name) not in dropped
        and not (element in changed and name in (None, "codeListValue"))
        and f'"{value}", which it refers to' not in said.get(element, "")
        and not any(_tells(said.get(each, ""), value) for each in element.iterancestors())
        and not (name is None and element in noted["text"])
        and not (value.startswith("text-") and any(value in each for each in kept))
    ]


def _tells(message, value):
    return value in re.split(r"[ ,]+", message) or "without the markup" in message


def _values(element):
    texts = [(None, text.strip()) for text in element.xpath("text()")]
    markup = {"id", "codeList", "schemaLocation", "actuate", "type", "nilReason"}
    # The encoder writes these two again by itself.
    markup |= {name for name, value in element.items() if (name, value) in FIXED}
    attributes = [(name, value.strip()) for name, value in element.items() if name.rpartition("}")[2] not in markup]
    return [(name, value) for name, value in texts + attributes if value]


def _is_kept(value, kept):
    spellings = {value.lower(), {"1": "true", "0": "false"}.get(value)}
    if re.fullmatch(r"[-+]?[\d.]+([eE][-+]?\d+)?", value) and value.count(".") < 2:
        spellings |= {str(float(value)), str(float(value)).removesuffix(".0"), value.lstrip("+0")}
    return bool(spellings & kept) or value in {each.strip() for each in kept}
