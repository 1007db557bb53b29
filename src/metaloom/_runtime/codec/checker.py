"""The state of one lossless check. What would be lost is an error; what only offends is a warning."""

import re
from functools import cache
from typing import Any

from metaloom._base.dates import Date, canonical
from metaloom._base.errors import InputError
from metaloom._base.json_values import json_fault
from metaloom._base.limits import MAX_DEPTH
from metaloom._base.patterns import lazily
from metaloom._base.problems import Problem, quote
from metaloom._runtime.codec.spell import NOT_XML

_EMAIL = lazily(r"[^@\s]+@[^@\s.]+(\.[^@\s.]+)+")
_ASCII_ID = lazily(r"[A-Za-z_][A-Za-z0-9_.-]*")
_PLAIN_URL = lazily(
    r"https?://[A-Za-z0-9.-]*+(?:/[A-Za-z0-9._~/?=&:+,()-]*+)?(?:#[A-Za-z0-9_-]*+)?"
)  # Most of them, and quick to match.
# RFC 3986, with the letters outside ASCII that RFC 3987 adds. Whatever matches is also a valid xs:anyURI.
_ESCAPE = "%[0-9A-Fa-f]{2}"
_NEVER = r'\x00-\x20\x7f-\xa0"<>\\^`{|}%#\[\]'
_URI = (
    rf"(?:[A-Za-z][A-Za-z0-9+.-]*+:|(?![^/?#:]*+:))"
    rf"(?://(?:(?:[^{_NEVER}/?@]++|{_ESCAPE})*+@)?(?:\[[0-9A-Fa-f:.]++\]|(?:[^{_NEVER}/?@:]++|{_ESCAPE})*+)"
    rf"(?::[0-9]{{1,5}})?(?![^/?#])|(?!//))"
    rf"(?:[^{_NEVER}]++|{_ESCAPE})*+(?:#(?:[^{_NEVER}]++|{_ESCAPE})*+)?"
)


class Checker:
    __slots__ = ("ids", "problems")

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.ids: dict[str, str] = {}

    def error(self, rule: str, at: str, message: str) -> None:
        self.problems.append(Problem("error", rule, at, message))

    def warning(self, rule: str, at: str, message: str) -> None:
        self.problems.append(Problem("warning", rule, at, message))

    def text(self, value: str, at: str) -> bool:
        """Whether XML can hold the text."""
        found = None if value.isprintable() else NOT_XML.search(value)
        if found:
            character = f"U+{ord(found[0]):04X}, at position {found.start() + 1}"
            self.error("xml/character", at, f"XML cannot hold the character {character}. Remove it.")
        return not found

    def uri(self, value: str, at: str) -> None:
        if not _PLAIN_URL.fullmatch(value) and self.text(value, at) and not re.fullmatch(_URI, value):
            advice = "Percent-encode spaces, brackets and other special characters."
            self.warning("xsd/uri", at, f"{quote(value)} is not a well-formed URI. {advice}")

    def free_code(self, value: str, at: str) -> None:
        """A code from no fixed list, which the XSDs type as a URI."""
        if not (value.isascii() and value.isalnum()) and self.text(value, at) and not re.fullmatch(_URI, value):
            self.warning("xsd/uri", at, f"{quote(value)} is not a plain code. Use one with no spaces or punctuation.")

    def email(self, value: str, at: str) -> None:
        if self.text(value, at) and not _EMAIL.fullmatch(value):
            self.warning("sense/email", at, f"{quote(value)} does not look like an email address.")

    def xml_id(self, value: str, at: str) -> None:
        if not self.text(value, at):
            return
        name = value.strip(" \t\r\n")  # As the XSDs read it.
        if not (_ASCII_ID.fullmatch(name) or _is_other_id(name)):
            advice = "Begin with a letter, and use only letters, digits, hyphens, dots and underscores."
            self.warning("xsd/id", at, f"{quote(value)} is not an XML ID, so the XML will fail the ISO XSDs. {advice}")
        elif self.ids.setdefault(name, at) != at:
            cause = f"{quote(value)} is also the identifier at {self.ids[name]}"
            self.warning("xsd/id", at, f"{cause}, so the XML will fail the ISO XSDs. Rename one of them.")
        elif name != value:
            cause = f"{quote(value)} has white space around it, which other readers drop"
            self.warning("xsd/id", at, f"{cause}. Remove it.")

    def code_not_in_xsd(self, value: str, at: str) -> None:
        if self.text(value, at):
            self.warning("xsd/code", at, f"ISO 19139 lacks {quote(value)}, so the XML will fail the ISO XSDs.")

    def date(self, value: str, at: str, needs: str | None = None) -> None:
        try:
            text = canonical(value, needs) if needs else canonical(value)  # The latter is cached for the encoder.
        except InputError as error:
            self.error("xml/date", at, str(error))
            return
        if needs == "time" and "T" not in text:
            cause = f"{quote(value)} has no time of day, so the XML will fail the ISO XSDs."
            self.warning("xsd/date", at, f"{cause} Write it like 2024-03-31T12:00:00+00:00.")
        elif needs == "day" and "T" in text:
            self.error("xml/date", at, f"Only a day is kept here, so the time would be lost. Write {quote(text[:10])}.")
        elif needs == "day" and len(text) < len("YYYY-MM-DD"):
            self.warning("sense/date", at, f"{quote(value)} names no day. Write it as YYYY-MM-DD.")

    def number(self, value: float, at: str, *, whole: bool = False, at_least: float | None = None) -> None:
        if fault := json_fault(value):
            self.error("json", at, fault)
        elif whole and value != int(value):
            self.warning("xsd/integer", at, f"{value} is not a whole number, so the XML will fail the ISO XSDs.")
        elif at_least is not None and value < at_least:
            self.warning("sense/range", at, f"{value} is less than {at_least}, which makes no sense here.")

    def ordered(self, given: dict[str, Any], at: str, low: str, high: str) -> None:
        first, last = given.get(low), given.get(high)
        if first is None or last is None:
            return
        if isinstance(first, str) and len(first) <= len("YYYY-MM-DD") >= len(last) and first <= last:
            return  # Dates with no time sort as text.
        try:
            backwards = Date(first).start > Date(last).end if isinstance(first, str) else first > last
        except InputError:
            return  # Reported as a date.
        if backwards:
            self.warning("sense/order", at, f"{low} ({first}) is beyond {high} ({last}). They may be swapped.")

    def required(self, at: str, what: str, *, nil: bool) -> None:
        outcome = "it is written with no value" if nil else "the XML will fail the ISO XSDs"
        self.warning("xsd/required", at, f"ISO 19139 requires {what} and none is given, so {outcome}.")

    def lost_if_empty(self, at: str) -> None:
        self.error("xml/empty", at, "This is empty and XML has no way to show that, so it would be lost. Leave it out.")

    def too_deep(self, at: str) -> None:
        self.error(
            "xml/depth", at, f"The XML could be nested past {MAX_DEPTH} levels here, and would not be read back."
        )


def _is_other_id(value: str) -> bool:
    """XSD 1.0 takes its letters from an old Unicode table, which libxml2 knows."""
    if value.isascii() or value != value.strip():
        return False
    from lxml import etree

    element = etree.Element("name")
    element.text = value
    return bool(_name_schema().validate(element))


@cache
def _name_schema() -> Any:
    from lxml import etree

    schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="name" type="NCName"/></schema>'
    return etree.XMLSchema(etree.fromstring(schema))
