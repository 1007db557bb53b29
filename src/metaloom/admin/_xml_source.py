"""Edits the text of an XML document in place, so that every byte outside an edit stays as it was."""

import re
from dataclasses import dataclass
from functools import cached_property
from xml.parsers import expat

from metaloom._base.charsets import encoding_of
from metaloom._base.errors import InputError
from metaloom._base.xml import escape
from metaloom._base.xml.namespaces import conventional_prefix, split
from metaloom._base.xml.parse import Element, parse_xml

_PROLOG = re.compile(rb"(?:\xef\xbb\xbf)*\s*(?:<\?xml\s[^>]*\?>)?")
_START_TAG = re.compile(rb"""<([^\s/>]+)(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(rb"""\s+([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_ASIDE = re.compile(rb"<!\[CDATA\[.*?\]\]>|(<!--.*?-->|<\?.*?\?>)", re.DOTALL)
_LINE_START = re.compile(r"(\r\n|\n|\r)([ \t]*)\Z")


@dataclass(slots=True)
class _Span:
    """Offsets of an element: `<start ...>opened ... closing</name>end`. With no end tag, the last three are equal."""

    name: bytes
    start: int
    opened: int
    closing: int = 0
    end: int = 0


@dataclass(frozen=True, slots=True)
class _Layout:
    """What goes before an element, and what each level adds. Both are empty where a document has no line breaks."""

    lead: str = ""
    step: str = ""

    def deeper(self) -> "_Layout":
        return _Layout(self.lead + self.step, self.step)


class XmlSource:
    """A parsed document, and the edits waiting to be made to its text. `root` does not show them."""

    def __init__(self, document: bytes | str) -> None:
        self.root = parse_xml(document)
        self._document = document
        self._edits: list[tuple[int, int, bytes]] = []

    def set_text(self, element: Element, text: str) -> None:
        """Replace an element's text. Comments and processing instructions in it are kept."""
        span = self._spans[element]
        asides = b"".join(found[1] or b"" for found in _ASIDE.finditer(self._utf8, span.opened, span.closing))
        self._fill(span, span.opened, asides + escape.text(text).encode())

    def swap_in_text(self, element: Element, old: str, new: str) -> bool:
        """Replace a word of an element's text that needs no escaping. False unless it is there exactly once."""
        span, word = self._spans[element], old.encode()
        if not word or (element.text or "").count(old) != 1 or self._utf8.count(word, span.opened, span.closing) != 1:
            return False
        at = self._utf8.index(word, span.opened)
        self._edits.append((at, at + len(word), new.encode()))
        return True

    def remove_attribute(self, element: Element, local_name: str) -> None:
        span = self._spans[element]
        for found in _ATTRIBUTE.finditer(self._utf8, span.start, span.opened):
            if found[1].rpartition(b":")[2] == local_name.encode():
                self._edits.append((found.start(), found.end(), b""))

    def insert(self, parent: Element, after: Element | None, new: Element) -> None:
        """Add a child after another, or first, in the document's own prefixes and indentation."""
        layout = self._layout(parent, after)
        markup = layout.lead + _markup(new, parent, layout)
        span = self._spans[parent]
        if after is None and span.opened == span.closing:
            self._fill(span, span.opened, (markup + (self._lead(parent) if layout.lead else "")).encode())
        else:
            at = span.opened if after is None else self._spans[after].end
            self._edits.append((at, at, markup.encode()))

    def edited(self) -> bytes | str:
        """The document with the edits made, of the type and in the encoding that it came in."""
        utf8 = self._utf8
        for start, end, replacement in sorted(self._edits, reverse=True):
            utf8 = utf8[:start] + replacement + utf8[end:]
        if isinstance(self._document, str):
            return utf8.decode()
        encoding = encoding_of(self._document)
        if self._utf8.decode().encode(encoding, "replace") != self._document:
            raise InputError(f"The file's {encoding} would not be written back byte for byte. Save it as UTF-8.")
        return utf8.decode().encode(encoding, "xmlcharrefreplace")

    @cached_property
    def _utf8(self) -> bytes:
        # A byte-order mark survives this as a character, and so is written back.
        document = self._document
        return (document if isinstance(document, str) else document.decode(encoding_of(document))).encode()

    @cached_property
    def _spans(self) -> dict[Element, _Span]:
        """lxml knows only the line of an element. Expat knows its offset, and meets elements in the same order."""
        utf8 = self._utf8
        skipped = prolog.end() if (prolog := _PROLOG.match(utf8)) else 0
        parser = expat.ParserCreate("utf-8")
        spans: list[_Span] = []
        unclosed: list[_Span] = []

        def start(_name: str, _attributes: object) -> None:
            tag = _START_TAG.match(utf8, skipped + parser.CurrentByteIndex)
            assert tag is not None
            spans.append(_Span(tag[1], tag.start(), tag.end()))
            unclosed.append(spans[-1])

        def end(_name: str) -> None:
            span = unclosed.pop()
            if utf8.endswith(b"/>", 0, span.opened):
                span.closing = span.end = span.opened
            else:
                span.closing = skipped + parser.CurrentByteIndex
                span.end = utf8.index(b">", span.closing) + 1

        parser.StartElementHandler, parser.EndElementHandler = start, end
        try:
            parser.Parse(utf8[skipped:], True)
        except expat.ExpatError as error:
            raise InputError(f"The XML cannot be edited in place: {error}.") from None
        return dict(zip(self.root.iter("*"), spans, strict=True))

    def _fill(self, span: _Span, start: int, content: bytes) -> None:
        if span.end == span.opened:
            self._edits.append((span.end - len(b"/>"), span.end, b">%b</%b>" % (content, span.name)))
        else:
            self._edits.append((start, span.closing, content))

    def _lead(self, element: Element) -> str:
        start = self._spans[element].start
        found = _LINE_START.search(self._utf8[max(0, start - 500) : start].decode(errors="replace"))
        return found[0] if found else ""

    def _layout(self, parent: Element, neighbour: Element | None) -> _Layout:
        outer, inner = self._lead(self.root), self._lead(self.root[0])
        step = inner.lstrip("\r\n").removeprefix(outer.lstrip("\r\n"))
        if neighbour is None and len(parent):
            neighbour = parent[0]
        lead = self._lead(parent if neighbour is None else neighbour)
        if not lead:
            return _Layout()
        return _Layout(lead + step if neighbour is None else lead, step)


def _markup(new: Element, parent: Element, layout: _Layout) -> str:
    """The new element as text. A namespace that the place lacks is declared on it, under a prefix that is free."""
    in_scope = parent.nsmap
    for_attributes = {uri: f"{prefix}:" for prefix, uri in in_scope.items() if prefix}
    for_elements = for_attributes | {uri: "" for prefix, uri in in_scope.items() if not prefix}
    if parent.prefix:
        for_elements[split(parent.tag)[0]] = f"{parent.prefix}:"
    declarations = ""
    for element in new.iter("*"):
        for name, known in ((element.tag, for_elements), *((str(key), for_attributes) for key in element.attrib)):
            uri = split(name)[0]
            if uri and uri not in known:
                prefix = conventional_prefix(uri) or "ns"
                while prefix in in_scope:
                    prefix += "_"
                for_elements[uri] = for_attributes[uri] = f"{prefix}:"
                declarations += f' xmlns:{prefix}="{uri}"'

    def spelt(name: str, prefixes: dict[str, str]) -> str:
        uri, local = split(name)
        return prefixes[uri] + local if uri else local

    def written(element: Element, layout: _Layout, declarations: str = "") -> str:
        name = spelt(element.tag, for_elements)
        attributes = "".join(
            f' {spelt(str(key), for_attributes)}="{escape.attribute(str(value))}"' for key, value in element.items()
        )
        inner = layout.deeper()
        children = "".join(inner.lead + written(child, inner) for child in element)
        content = children + layout.lead if children else escape.text(element.text or "")
        start = f"<{name}{declarations}{attributes}"
        return f"{start}>{content}</{name}>" if content else f"{start}/>"

    return written(new, layout, declarations)
