"""Feeds a parsed record to xsdata's parser, steering round the places where that would drop something."""

import warnings
from dataclasses import MISSING, fields
from decimal import Decimal
from functools import cache
from typing import Any

from xsdata.exceptions import ConverterError, ConverterWarning, ParserError, XmlContextError
from xsdata.formats.dataclass.models.elements import XmlMeta
from xsdata.formats.dataclass.models.generics import AnyElement, DerivedElement
from xsdata.formats.dataclass.parsers.bases import NodeParser
from xsdata.formats.dataclass.parsers.config import ParserConfig
from xsdata.formats.dataclass.parsers.nodes import ElementNode

from metaloom._base.xml.aliases import ALIASES, usual_name
from metaloom._base.xml.namespaces import qualified
from metaloom._base.xml.parse import Element
from metaloom.bindings._context import CONTEXT, DRAFT_SENSOR_TYPE, RECORD_CLASSES, XSI_NIL, XSI_TYPE

_GMI_TYPE = qualified("gmi:type")


class LossError(Exception):
    """The classes have no place for something in or about this element."""

    def __init__(self, element: Element, cause: str) -> None:
        super().__init__(cause)
        self.element = element


def bind(root: Element) -> Any:
    """The objects for a record. Raises LossError."""
    with warnings.catch_warnings():
        # A value that xsdata cannot convert stays text, which loses nothing.
        warnings.simplefilter("ignore", ConverterWarning)
        return _Binder(root).record()


def attributes_of(element: Element) -> dict[str, str]:
    attributes = {usual_name(str(name)): str(value) for name, value in element.items()}
    if len(attributes) < len(element.attrib):
        raise LossError(element, "has the same attribute in both GML namespaces")
    return attributes


class _Binder:
    def __init__(self, root: Element) -> None:
        self._root = root
        # gmd:MD_Metadata may take the type of gmi:MI_Metadata, and its content with it.
        extended = root.get(XSI_TYPE, "").strip().rpartition(":")[2] == "MI_Metadata_Type"
        self._class = RECORD_CLASSES[qualified("gmi:MI_Metadata") if extended else usual_name(root.tag)]
        self._parser = NodeParser(config=ParserConfig(class_factory=_construct), context=CONTEXT)
        self._open: list[Any] = []
        self._finished: list[tuple[str | None, Any]] = []

    def record(self) -> Any:
        self._visit(self._root)
        return self._finished[-1][1]

    def _visit(self, element: Element) -> None:
        tag, attributes = usual_name(element.tag), attributes_of(element)
        # xsdata drops a nil element, or refuses xsi:nil="false". Without the attribute, its value is None.
        offered = {name: value for name, value in attributes.items() if name != XSI_NIL}
        prefixes = {}
        if element is self._root:
            offered.pop(XSI_TYPE, None)
        elif XSI_TYPE in offered:
            prefixes = {key: ALIASES.get(uri, uri) for key, uri in element.nsmap.items()}
        elif tag == _GMI_TYPE and _is_draft_sensor_type(element):
            offered[XSI_TYPE] = DRAFT_SENSOR_TYPE
        try:
            self._parser.start(self._class, self._open, self._finished, tag, offered, prefixes)
        except (ParserError, XmlContextError):
            raise LossError(element, "is not expected here, or not this often") from None
        except ConverterError:
            raise LossError(element, "has an xsi:type that is no name of a type") from None
        node = self._open[-1]
        is_free = isinstance(node, ElementNode) and bool(node.meta.wildcards)
        for child in () if is_free else element:
            self._visit(child)
        try:
            self._parser.end(self._open, self._finished, tag, None if is_free else element.text, None)
        except ParserError as error:
            raise LossError(element, f"has a value that its type does not allow ({error})") from None
        if self._finished[-1][1] == []:
            self._finished[-1] = tag, [""]  # An empty list of numbers would read as an absent element.
        if is_free:
            _fill_free_content(self._finished[-1][1], node.meta, element)


def _is_draft_sensor_type(element: Element) -> bool:
    """Whether a gmi:type is an instrument's as the draft had it. An empty one is, if the instrument lacks ISO's ID."""
    if len(element):
        return element.find("{*}MI_SensorTypeCode") is not None
    owner = element.getparent()
    return owner is not None and owner.tag.endswith("}MI_Instrument") and owner.find("{*}identifier") is None


def _fill_free_content(bound: Any, meta: XmlMeta, element: Element) -> None:
    """Anything may stand in gco:Record and its like, and white space there may matter, so it is kept untyped."""
    content = _untyped(element)
    content.qname = content.tail = None
    content.attributes = {name: value for name, value in content.attributes.items() if not meta.find_attribute(name)}
    if isinstance(bound, DerivedElement):
        bound = bound.value
    if content != AnyElement():
        field = meta.wildcards[0]
        setattr(bound, field.name, [content] if field.list_element else content)


def _untyped(element: Element) -> AnyElement:
    return AnyElement(
        qname=usual_name(element.tag),
        text=element.text,
        tail=element.tail,
        children=[_untyped(child) for child in element],
        attributes=attributes_of(element),
    )


def _construct(cls: Any, arguments: dict[str, Any]) -> Any:
    value = arguments.get("value")
    if isinstance(value, Decimal) and abs(value.adjusted()) > 1000:
        arguments["value"] = str(value)  # xsdata would write out every zero of 1e999999999.
    # What is required but missing is None, so that an incomplete record can be loaded and mended.
    return cls(**(_required(cls) | arguments))


@cache
def _required(cls: Any) -> dict[str, None]:
    return {it.name: None for it in fields(cls) if it.init and it.default is MISSING and it.default_factory is MISSING}
