"""Where an ISO 19139 document keeps its token, and where the XSDs want what sealing adds."""

from lxml import etree

from metaloom._base.errors import InputError
from metaloom._base.xml.namespaces import NAMESPACES, iso_type, prefixed, qualified, split
from metaloom._base.xml.parse import Element
from metaloom.admin import _conformance
from metaloom.admin._supplement import TOKEN_KEY, token_in, with_token
from metaloom.admin._xml_source import XmlSource

_RECORDS = ("gmd:MD_Metadata", "gmi:MI_Metadata")
_TITLE = "gmd:report/gmd:DQ_DomainConsistency/gmd:result/*/gmd:specification/*/gmd:title/*"
# The XSDs' sequences, as far as the element that is added. A new one follows the last of these that is present.
_UP_TO_QUALITY = ("gmd:identificationInfo", "gmd:contentInfo", "gmd:distributionInfo", "gmd:dataQualityInfo")
_UP_TO_REPORT = ("gmd:scope", "gmd:report")


class XmlRecord:
    """The one record in a document, which may be wrapped, as in a catalogue's response."""

    def __init__(self, document: bytes | str) -> None:
        self._source = XmlSource(document)
        self._record = _only_record(self._source.root)
        self._identification = _identification(self._record)
        self.file_identifier = _text(_value(self._record.find("gmd:fileIdentifier", NAMESPACES))).strip() or None

    def token(self) -> str | None:
        return token_in(_text(_value(_supplement(self._identification))))

    def with_token(self, token: str, *, claim: bool) -> bytes | str:
        self._write_token(token)
        if claim:
            self._claim_profile()
        return self._source.edited()

    def _write_token(self, token: str) -> None:
        if self._identification is None:
            raise InputError(
                "The record has no gmd:MD_DataIdentification, the only element that can hold supplemental information."
            )
        supplement = _supplement(self._identification)
        value = _value(supplement)
        text = with_token(_text(value), token)
        if value is not None:
            old = self.token()
            if not (old and text == _text(value).replace(old, token) and self._source.swap_in_text(value, old, token)):
                self._source.set_text(value, text)
        else:
            new = etree.Element(qualified("gmd:supplementalInformation"))
            etree.SubElement(new, qualified("gco:CharacterString")).text = text
            if supplement is None:
                # It is the last in ISO's sequence; only a national profile's own elements come after it.
                ours = [child for child in self._identification if split(child.tag)[0] == NAMESPACES["gmd"]]
                self._source.insert(self._identification, ours[-1] if ours else None, new)
            else:
                self._source.insert(supplement, None, new[0])
        if supplement is not None:
            # The reason why there is no value would now be untrue.
            self._source.remove_attribute(supplement, "nilReason")

    def _claim_profile(self) -> None:
        sections = self._record.findall("gmd:dataQualityInfo/*", NAMESPACES)
        titles = (title for section in sections for title in section.findall(_TITLE, NAMESPACES))
        if any(title.get(qualified("xlink:href"), "").strip() == _conformance.HREF for title in titles):
            return
        level = self._record.find("gmd:hierarchyLevel/*", NAMESPACES)
        new = _conformance.quality_section(None if level is None else level.get("codeListValue"))
        if sections:
            self._source.insert(sections[0], _last(sections[0], _UP_TO_REPORT), new[0][-1])
        else:
            self._source.insert(self._record, _last(self._record, _UP_TO_QUALITY), new)


def _is(element: Element, *names: str) -> bool:
    """Whether an element is one of these, or a national profile's extension of one."""
    extends = iso_type(element)[1]
    return prefixed(element.tag) in names or any(name.partition(":")[2] == extends for name in names)


def _only_record(root: Element) -> Element:
    records = _outermost_records(root)
    if not records:
        raise InputError(f"This is not an ISO 19139 record: there is no {' or '.join(_RECORDS)} element.")
    if len(records) > 1:
        raise InputError(f"The document holds {len(records)} records. Put each in a file of its own.")
    return records[0]


def _outermost_records(element: Element) -> list[Element]:
    return [element] if _is(element, *_RECORDS) else [it for child in element for it in _outermost_records(child)]


def _identification(record: Element) -> Element | None:
    """The data identification that holds a token, or else the first."""
    found = [
        it for it in record.findall("gmd:identificationInfo/*", NAMESPACES) if _is(it, "gmd:MD_DataIdentification")
    ]
    sealed = [it for it in found if f'"{TOKEN_KEY}"' in _text(_value(_supplement(it)))]
    if len(sealed) > 1:
        raise InputError(f"Line {sealed[1].sourceline}: a second identification holds {TOKEN_KEY}. Remove one of them.")
    return next(iter(sealed or found), None)


def _supplement(identification: Element | None) -> Element | None:
    return None if identification is None else identification.find("gmd:supplementalInformation", NAMESPACES)


def _value(text_property: Element | None) -> Element | None:
    """The gco:CharacterString, or what stands in for it. Translations are not the value."""
    children = () if text_property is None else text_property
    return next((child for child in children if child.tag != qualified("gmd:PT_FreeText")), None)


def _text(element: Element | None) -> str:
    if element is not None and len(element):
        raise InputError(f"Line {element.sourceline}: {prefixed(element.tag)} holds elements, but must hold only text.")
    return "" if element is None else element.text or ""


def _last(parent: Element, names: tuple[str, ...]) -> Element | None:
    return next((child for child in reversed(parent) if prefixed(child.tag) in names), None)
