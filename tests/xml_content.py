"""What an XML document says, apart from its spelling. It knows nothing of the full record."""

from decimal import Decimal, InvalidOperation

from lxml import etree

XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
NUMERIC = {"Decimal", "Real", "Integer", "Distance", "Measure", "Angle", "Length", "Scale"}
BOOLEANS = {"1": "true", "0": "false"}


def parse(xml):
    return etree.fromstring(xml, etree.XMLParser(remove_comments=True, remove_pis=True, huge_tree=True))


def content(element, *, ordered=True):
    """Unordered, only elements of one name keep their order among themselves."""
    attributes = dict(element.attrib)
    if XSI_TYPE in attributes:
        prefix, _, local = attributes[XSI_TYPE].rpartition(":")
        attributes[XSI_TYPE] = (element.nsmap.get(prefix or None), local)
    children = [content(child, ordered=ordered) for child in element]
    if not ordered:
        children.sort(key=lambda child: child[0])
    stray = [text for text in [element.text, *(child.tail for child in element)] if text and text.strip()]
    return element.tag, attributes, sorted(stray) if children else _text(element), children


def _text(element):
    name, text = etree.QName(element), element.text or ""
    if "codeListValue" in element.attrib and not text.strip():
        return element.get("codeListValue")
    if name.localname in ("Boolean", "boolean"):
        return BOOLEANS.get(text.strip(), text.strip())
    if name.localname in NUMERIC or "opengis.net/gml" in (name.namespace or ""):
        try:
            return [number for word in text.split() if (number := Decimal(word)) == number] or text.strip()
        except InvalidOperation:
            pass
    return text if text.strip() or name.localname == "CharacterString" else ""


def differences(before, after, path=""):
    """The first places where two results of `content` differ."""
    path = f"{path}/{before[0].rpartition('}')[2]}"
    if before[:3] != after[:3] or len(before[3]) != len(after[3]):
        return [(path, before[:3], after[:3], [c[0] for c in before[3]], [c[0] for c in after[3]])]
    return [each for pair in zip(before[3], after[3], strict=True) for each in differences(*pair, path)]
