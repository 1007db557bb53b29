"""The XML that xsdata would write for some objects, as a tree that knows which object made each element."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any
from xml.etree.ElementTree import QName

from xsdata.exceptions import ConverterError, SerializerError, XmlContextError
from xsdata.formats.dataclass.models.elements import XmlMeta, XmlVar
from xsdata.formats.dataclass.models.generics import AnyElement, DerivedElement
from xsdata.formats.dataclass.serializers.config import SerializerConfig
from xsdata.formats.dataclass.serializers.mixins import EventGenerator, XmlWriterEvent
from xsdata.utils.collections import is_array

from metaloom._base.errors import InputError
from metaloom._base.limits import MAX_DEPTH, TOO_DEEP
from metaloom._base.xml.namespaces import prefixed
from metaloom.bindings._context import CONTEXT, DRAFT_SENSOR_TYPE, XSI_NIL

_MADE_BY = "made by"
_FREE = "free"


@dataclass(slots=True)
class Node:
    """An element. Names are in the usual namespaces, not in their aliases."""

    tag: str
    parent: "Node | None"
    owner: Any
    """The object that made this element or, for an element that is a plain value, its parent."""
    key: tuple[str, int] | None
    """None for the owner's own element; else the tag, and how many of that tag come before it."""
    attributes: dict[str, str | QName] = field(default_factory=dict)
    text: str | None = None
    tail: str = ""
    children: list["Node"] = field(default_factory=list)
    is_free: bool = False
    """Whether its content is untyped, so that white space in it may matter."""

    @property
    def path(self) -> str:
        if self.parent is None:
            return f"/{prefixed(self.tag)}"
        namesakes = [id(node) for node in self.parent.children if node.tag == self.tag]
        position = f"[{namesakes.index(id(self)) + 1}]" if len(namesakes) > 1 else ""
        return f"{self.parent.path}/{prefixed(self.tag)}{position}"


def outline(record: object) -> Node:
    """Raises InputError for a value that does not belong where it is."""
    builder = _Builder()
    try:
        for event in _Events(CONTEXT, SerializerConfig(ignore_default_attributes=True)).generate(record):
            builder.take(*event)
    except (ConverterError, SerializerError, XmlContextError) as error:
        raise InputError(f"At {builder.open[-1].path}: {str(error).rstrip('.')}.") from None
    return builder.root


class _Builder:
    root: Node

    def __init__(self) -> None:
        self.open: list[Node] = []
        self._maker: object = None
        self._plain_values: Counter[tuple[int, str]] = Counter()

    def take(self, kind: str, subject: Any, value: Any = None) -> None:
        if kind == _MADE_BY:
            self._maker = subject
        elif kind == XmlWriterEvent.START:
            self._start(subject)
        elif kind == XmlWriterEvent.END:
            node = self.open.pop()
            if (node.text or node.children) and not node.is_free:
                node.attributes.pop(XSI_NIL, None)  # xsdata offers it on every nillable element.
        elif kind == XmlWriterEvent.ATTR:
            self.open[-1].attributes[subject] = value if isinstance(value, QName) else _text(value)
        elif kind == _FREE:
            self.open[-1].is_free = True
        elif self.open[-1].children:
            self.open[-1].children[-1].tail += _text(subject)
        else:
            self.open[-1].text = (self.open[-1].text or "") + _text(subject)

    def _start(self, tag: str) -> None:
        if len(self.open) >= MAX_DEPTH:
            raise InputError(TOO_DEEP)
        parent = self.open[-1] if self.open else None
        node = Node(tag, parent, self._maker, None)
        if parent is None:
            self.root = node
        else:
            parent.children.append(node)
            node.is_free = parent.is_free
            if self._maker is None:
                node.owner, node.key = parent.owner, (tag, self._plain_values[id(parent), tag])
                self._plain_values[id(parent), tag] += 1
        self._maker = None
        self.open.append(node)


def _text(value: Any) -> str:
    return " ".join(map(_text, value)) if isinstance(value, list) else "" if value is None else str(value)


class _Events(EventGenerator):
    """xsdata's events, with two of our own, and with a check where xsdata would write any object in any place."""

    def convert_dataclass(self, obj: Any, *arguments: Any, **options: Any) -> Iterator[Any]:
        yield _MADE_BY, obj
        yield from super().convert_dataclass(obj, *arguments, **options)

    def convert_any_element(self, value: Any, var: XmlVar, namespace: str | None) -> Iterator[Any]:
        events = super().convert_any_element(value, var, namespace)
        if value.qname:
            yield _MADE_BY, value
            yield next(events)
        yield _FREE, None
        yield from events

    def xsi_type(self, var: XmlVar, value: Any, namespace: str | None) -> str | None:
        name = super().xsi_type(var, value, namespace)
        return None if name == DRAFT_SENSOR_TYPE else name

    @classmethod
    def encode_primitive(cls, value: Any, var: XmlVar) -> Any:
        if type(value) is object:  # xsdata would write its address.
            raise SerializerError("a bare object has no text")
        # xsdata knows no format for Python's own dates and times.
        return value.isoformat() if isinstance(value, date | time) else super().encode_primitive(value, var)

    @classmethod
    def next_value(cls, obj: Any, meta: XmlMeta) -> Iterator[tuple[XmlVar, Any]]:
        for var, value in super().next_value(obj, meta):
            # For None, xsdata would make up a nil element. A nil element is an object whose value is None.
            if value is not None:
                if is_array(value) and not (var.list_element or var.tokens):
                    raise SerializerError(f"{type(obj).__name__}.{var.name} takes one value, but holds a list")
                for item in value if is_array(value) else [value]:
                    _check(obj, var, item)
                yield var, value


def _check(owner: object, var: XmlVar, item: object) -> None:
    if var.is_wildcard or isinstance(item, AnyElement | DerivedElement):
        return
    choices = var.elements.values() if var.is_elements else [var]
    classes = [choice.clazz for choice in choices if choice.clazz]
    if CONTEXT.class_type.is_model(item):
        fits = isinstance(item, tuple(classes))
    else:
        fits = len(classes) < len(choices) and item is not None
    if not fits:
        names = list(dict.fromkeys(it.__name__ for it in reversed(classes)))
        wanted = " or ".join(names[:5]) + (" or the like" if names[5:] else "") or "a plain value"
        raise SerializerError(f"{type(owner).__name__}.{var.name} takes {wanted}, but holds {type(item).__name__}")
