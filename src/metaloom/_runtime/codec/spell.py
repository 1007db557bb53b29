"""How values are spelt in ISO 19139."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from metaloom._base.dates import canonical
from metaloom._base.errors import InputError
from metaloom._base.patterns import lazily
from metaloom._base.xml import escape

NOT_XML = lazily("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

date = canonical


def text(value: str) -> str:
    # Most texts need nothing, and these tests find that out soonest.
    if "&" in value or "<" in value or ">" in value or not value.isprintable():
        return escape.text(_writable(value))
    return value


def quoted(value: str) -> str:
    """The text of an attribute."""
    if "&" in value or "<" in value or ">" in value or '"' in value or not value.isprintable():
        return escape.attribute(_writable(value))
    return value


def _writable(value: str) -> str:
    if not value.isprintable() and (found := NOT_XML.search(value)):
        raise InputError(f"XML cannot hold the character U+{ord(found[0]):04X}.")
    return value


def attribute(name: str, value: str | None) -> str:
    return "" if value is None else f' {name}="{quoted(value)}"'


def linked(words: str, href: str | None, title: str | None) -> str:
    if href is None and title is None:
        return f"<gco:CharacterString>{text(words)}</gco:CharacterString>"
    named = "" if title is None else f' xlink:title="{quoted(title)}"'
    link = "" if href is None else f' xlink:href="{quoted(href)}" xlink:actuate="onRequest"'
    return f"<gmx:Anchor{link}{named}>{text(words)}</gmx:Anchor>"


def date_or_time(value: str) -> str:
    spelt = canonical(value)
    return f"<gco:DateTime>{spelt}</gco:DateTime>" if "T" in spelt else f"<gco:Date>{spelt}</gco:Date>"


def boolean(value: bool) -> str:
    return "true" if value else "false"


def real(value: float) -> str:
    return str(value)


def decimal(value: float) -> str:
    """xs:decimal has no exponent."""
    spelt = str(value)
    if "e" not in spelt:
        return spelt
    if abs(value) >= 1:
        return str(int(value))
    digits, _, places = spelt.lstrip("-").partition("e-")
    return f"{'-' * (value < 0)}0.{'0' * (int(places) - 1)}{digits.replace('.', '')}"


def integer(value: float) -> str:
    """A fraction is written as it is: validation has warned of it, and rounding would lose it."""
    return str(int(value)) if value == int(value) else str(value)


def numbers(values: list[float], one: Callable[[float], str]) -> str:
    return " ".join(map(one, values))


def positions(values: list[list[float]], one: Callable[[float], str]) -> str:
    return " ".join(one(number) for position in values for number in position)


def digest(value: str) -> str:
    """The hash in the BAS library's IDs."""
    hexadecimal: str = _sha1()(value.encode(), usedforsecurity=False).hexdigest()
    return hexadecimal


@cache
def _sha1() -> Any:
    """hashlib loads OpenSSL, which takes longer than encoding a record. CPython's own module gives the same."""
    try:
        return import_module("_sha1").sha1
    except ImportError:
        return import_module("hashlib").sha1
