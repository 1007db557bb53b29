"""How values are spelt in ISO 19139."""

from decimal import Decimal

from metaloom._support.dates import canonical
from metaloom._support.xml import escape

date = canonical


def attribute(name: str, value: str | None) -> str:
    return "" if value is None else f' {name}="{escape.attribute(value)}"'


def linked(text: str, href: str | None, title: str | None) -> str:
    if href is None and title is None:
        return f"<gco:CharacterString>{escape.text(text)}</gco:CharacterString>"
    link = "" if href is None else f' xlink:href="{escape.attribute(href)}" xlink:actuate="onRequest"'
    return f"<gmx:Anchor{link}{attribute('xlink:title', title)}>{escape.text(text)}</gmx:Anchor>"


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
    return str(int(value)) if abs(value) >= 1 else format(Decimal(text), "f")


def integer(value: float) -> str:
    """A fraction is written as it is: validation has warned of it, and rounding would lose it."""
    return str(int(value)) if value == int(value) else str(value)
