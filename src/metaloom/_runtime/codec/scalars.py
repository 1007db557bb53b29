"""Reads text, codes, dates, numbers and booleans, however their producers spell them."""

import math
import re
from functools import cache

from metaloom._base.dates import canonical
from metaloom._base.errors import InputError
from metaloom._base.problems import quote
from metaloom._base.xml.namespaces import qualified
from metaloom._base.xml.notes import Element
from metaloom._runtime.codec.walker import NIL_REASON, Walker, attributes_of, name_of

_HREF = qualified("xlink:href")
_TITLE = qualified("xlink:title")
_LINK = [_HREF, qualified("xlink:actuate")]
_TRANSLATIONS = qualified("gmd:PT_FreeText")
_TRANSLATION = qualified("gmd:LocalisedCharacterString")
_STRUCTURE = tuple(qualified(f"{prefix}:*") for prefix in ("gmd", "gmi", "gml", "srv"))
_NUMBER = re.compile(r"[+-]?(?:([0-9]{1,309})|(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
# Spellings that mean one date only, and how to put each in the form that a configuration has.
_DATE_REPAIRS = (
    (re.compile(r"^(\d{4})(\d\d)(\d\d)(?=$|T)"), r"\1-\2-\3"),
    (re.compile(r"^(\d{4})[/.](\d\d)[/.](\d\d)"), r"\1-\2-\3"),
    (re.compile(r"(?<=-\d\d-\d\d)[ t](?=\d\d:)"), "T"),
    (re.compile(r"T(\d\d)(\d\d)(\d\d)"), r"T\1:\2:\3"),
    (re.compile(r"(?<=:\d\d) ?(z|UTC)$"), "Z"),
    (re.compile(r"^(\d{4}(?:-\d\d){0,2})(?:Z|[+-]\d\d:\d\d)$"), r"\1"),
)

# The element that holds a value, the property element around it, the value's text, and the attributes accounted for.
Held = tuple[Element, Element, str, tuple[str, ...]]


class BlanksNeeded(Exception):
    """A text has markup in it, so the white space between elements matters after all."""


class Scalars(Walker):
    """Each reader returns None, with a note, when there is no value that can be kept."""

    __slots__ = ("_has_blanks",)

    def __init__(self, *, has_blanks: bool) -> None:
        super().__init__()
        self._has_blanks = has_blanks

    def holder(self, element: Element) -> Held | None:
        """Find the value in a property element, which should have one child, named for the value's type."""
        if len(element) == 1 and not element.keys():
            child = element[0]
            before, after = element.text, child.tail
            if not len(child) and (not before or before.isspace()) and (not after or after.isspace()):
                return child, element, child.text or "", ()
        return self._unusual_holder(element)

    def _unusual_holder(self, element: Element) -> Held | None:
        if not len(element) and (element.text or "").strip():
            self.change(element, f"Read the text of {name_of(element.tag)}, which has no element around its value.")
            return element, element, element.text, ()
        plain = next((child for child in element if child.tag != _TRANSLATIONS), None)
        holder: Element = plain
        if plain is None or not _has_value(plain):
            holder = next((each for each in element.iter(_TRANSLATION) if _has_value(each)), None)
            if holder is not None:
                self.change(holder, f"Read a translation as the text of {name_of(element.tag)}, which has no other.")
            elif plain is None or element.get(NIL_REASON) is not None:
                self.drop_empty(element)
                return None
            else:
                holder = plain
        self._drop_all_but(element, holder)
        if not len(holder):
            return holder, element, holder.text or "", ()
        if not self._has_blanks:
            raise BlanksNeeded
        # Markup such as HTML's is part of a text, but ISO's own elements would only make a jumble of it.
        if next(holder.iterdescendants(*_STRUCTURE), None) is not None:
            if (holder.text or "").strip() or holder.get("codeListValue"):
                return holder, element, self.bare(holder, ())[2], ()
            self.drop(element, f"holds {name_of(holder.tag)} where a value is expected")
            return None
        self.change(holder, f"Kept the text in {name_of(holder.tag)} without the markup inside it.")
        return holder, element, "".join(holder.itertext()), ()

    def _drop_all_but(self, element: Element, holder: Element) -> None:
        way = set(holder.iterancestors())
        for child in self.children(element):
            if child in way:
                self._drop_all_but(child, holder)
            elif child is not holder:
                is_translation = next(child.iter(_TRANSLATION), None) is not None
                self.drop(
                    child, "is a translation, and one language is kept" if is_translation else "is a second value"
                )

    def bare(self, element: Element, known: tuple[str, ...]) -> Held:
        """An element whose own text is the value."""
        for child in element:
            self.skip(child)
            if child.tail and not child.tail.isspace():
                self.stray(element, child.tail)
        return element, element, element.text or "", known

    def text(self, held: Held | None) -> str | None:
        if held is None:
            return None
        if held[0].keys():
            self.other_attributes(held[0], held[3])
        return held[2]

    def plain(self, element: Element) -> str | None:
        """`text` of `holder`, which is most of all decoding, in one call."""
        if len(element) == 1 and not element.keys():
            child = element[0]
            before, after = element.text, child.tail
            if not (len(child) or child.keys()) and (not before or before.isspace()) and (not after or after.isspace()):
                return child.text or ""
        return self.text(self.holder(element))

    def filled_text(self, held: Held | None) -> str | None:
        text = self.text(held)
        if held and not text:
            self.drop(held[1], "is empty")
        return text or None

    def linked(self, element: Element, href: bool, title: bool) -> tuple[str | None, str | None, str | None]:
        """Text, with the link and the link's title if they are wanted."""
        held = self.holder(element)
        if held is None:
            return None, None, None
        holder = held[0]
        names = holder.keys()
        if not names:
            return held[2], None, None
        if href and names == _LINK:
            return held[2], holder.values()[0], None
        self.other_attributes(holder, (_HREF if href else "", _TITLE if title else ""))
        return held[2], holder.get(_HREF) if href else None, holder.get(_TITLE) if title else None

    def code(self, held: Held | None, codes: frozenset[str] | None) -> str | None:
        """A code from the attribute or else the text. With no `codes`, any is accepted."""
        if held is None:
            return None
        holder, element, text, known = held
        given: str = holder.get("codeListValue", "")
        if holder.keys() != ["codeList", "codeListValue"]:
            self.other_attributes(holder, (*known, "codeListValue"))
        if given and given == text and (codes is None or given in codes):
            return given
        given, text = given.strip(), text.strip()
        found = given or text
        if not found:
            self.drop(element, "is empty")
            return None
        code = found if codes is None or found in codes else _nearest(codes, given, text)
        if code is None:
            self.refuse(
                element, f"says {quote(found)}, which is not one of the codes that the configuration holds here"
            )
        elif code != found:
            self.change(holder, f"Read the code {quote(found)} as {quote(code)}.")
        if code and text not in ("", found, code):
            self.stray(holder, text)
        return code

    def date(self, held: Held | None) -> str | None:
        text = self._token(held)
        if held is None or text is None:
            return None
        try:
            canonical(text)
        except InputError as error:
            repaired = _repaired_date(text)
            if repaired:
                self.change(held[0], f"Read the date {quote(text)} as {quote(repaired)}.")
            else:
                self.refuse(held[1], f"cannot be read. {str(error).removesuffix('.')}")
            return repaired
        return text

    def day(self, held: Held | None) -> str | None:
        text = self.date(held)
        if held and text and "T" in text:
            self.change(held[0], f"Kept only the day of {quote(text)}.")
            return text.partition("T")[0]
        return text

    def number(
        self, held: Held | None, *, minimum: float = -math.inf, maximum: float = math.inf, whole: bool = False
    ) -> float | None:
        number = self._number(held, whole)
        if held and number is not None and not minimum <= number <= maximum:
            bound = f"at least {minimum}" if number < minimum else f"at most {maximum}"
            self.findings.append((held[1], "", "invalid", f"Kept {number}, but a valid configuration needs {bound}."))
        return number

    def _number(self, held: Held | None, whole: bool) -> float | None:
        text = self._token(held)
        if held is None or text is None:
            return None
        parts = _NUMBER.fullmatch(text)
        if parts and parts[1]:
            return int(text)
        if not parts or not math.isfinite(number := float(text)):
            hint = ", since a comma could mark decimals or thousands" if "," in text else ""
            self.refuse(held[1], f"holds {quote(text)}, which cannot be read as a number{hint}")
            return None
        if repr(number) != text and not _is_exact(number, text):
            self.change(held[0], f"Rounded {quote(text)} to {number}.")
        elif whole and "." in text and (number.is_integer() or repr(number) != text):
            self.change(held[0], f"Read {quote(text)} as {number}, though its dot may mark thousands.")
        return number

    def boolean(self, held: Held | None) -> bool | None:
        text = self._token(held)
        if held is None or text is None:
            return None
        if text.lower() not in _BOOLEANS:
            self.refuse(held[1], f"holds {quote(text)}, which is neither true nor false")
        return _BOOLEANS.get(text.lower())

    def _token(self, held: Held | None) -> str | None:
        text = (self.text(held) or "").strip()
        if held and not text:
            attributes = "".join(f", with {name_of(name)}={quote(value)}" for name, value in attributes_of(held[0]))
            self.drop(held[1], f"has no value{attributes}")
        return text or None


def _has_value(element: Element) -> bool:
    return bool(len(element) or (element.text or "").strip() or element.get("codeListValue") or element.get(_HREF))


def _folded(code: str) -> str:
    return re.sub(r"[\W_]", "", code).lower()


@cache
def _by_folded(codes: frozenset[str]) -> dict[str, str]:
    # A media type is often given without its first part, as "png".
    return {_folded(form): code for code in sorted(codes) for form in (code.rpartition("/")[2], code)}


def _nearest(codes: frozenset[str], *spellings: str) -> str | None:
    """The code that differs from a spelling only in case, spaces and punctuation."""
    return next(filter(None, (_by_folded(codes).get(_folded(spelling)) for spelling in spellings)), None)


def _repaired_date(text: str) -> str | None:
    for pattern, replacement in _DATE_REPAIRS:
        text = pattern.sub(replacement, text)
    try:
        canonical(text)
    except InputError:
        return None
    return text


def _is_exact(number: float, text: str) -> bool:
    from decimal import Decimal, InvalidOperation

    try:
        return Decimal(repr(number)) == Decimal(text)
    except InvalidOperation:
        return False
