"""How values are spelt in ISO 19139."""

from collections.abc import Callable

from metaloom._base.dates import canonical
from metaloom._base.xml import escape

date = canonical


def attribute(name: str, value: str | None) -> str:
    return "" if value is None else f' {name}="{escape.attribute(value)}"'


def linked(text: str, href: str | None, title: str | None) -> str:
    if href is None and title is None:
        return f"<gco:CharacterString>{escape.text(text)}</gco:CharacterString>"
    link = "" if href is None else f' xlink:href="{escape.attribute(href)}" xlink:actuate="onRequest"'
    named = "" if title is None else attribute("xlink:title", title)
    return f"<gmx:Anchor{link}{named}>{escape.text(text)}</gmx:Anchor>"


def date_or_time(value: str) -> str:
    text = canonical(value)
    return f"<gco:DateTime>{text}</gco:DateTime>" if "T" in text else f"<gco:Date>{text}</gco:Date>"


def boolean(value: bool) -> str:
    return "true" if value else "false"


def real(value: float) -> str:
    return str(value)


def decimal(value: float) -> str:
    """xs:decimal has no exponent."""
    text = str(value)
    if "e" not in text:
        return text
    if abs(value) >= 1:
        return str(int(value))
    digits, _, places = text.lstrip("-").partition("e-")
    return f"{'-' * (value < 0)}0.{'0' * (int(places) - 1)}{digits.replace('.', '')}"


def integer(value: float) -> str:
    """A fraction is written as it is: validation has warned of it, and rounding would lose it."""
    return str(int(value)) if value == int(value) else str(value)


def numbers(values: list[float], one: Callable[[float], str]) -> str:
    return " ".join(map(one, values))


def positions(values: list[list[float]], one: Callable[[float], str]) -> str:
    return " ".join(one(number) for position in values for number in position)


def digest(text: str) -> str:
    """The hash in the BAS library's IDs."""
    import hashlib  # It loads OpenSSL, which most decoding can do without.

    return hashlib.sha1(text.encode(), usedforsecurity=False).hexdigest()
