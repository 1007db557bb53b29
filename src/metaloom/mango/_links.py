"""The web links in a field's help, which the portal shows as HTML."""

import html
import re
from collections.abc import Iterator

_LINK = re.compile(
    r"""<a\s(?P<attributes>(?:[^<>"']|"[^"]*"|'[^']*')*+)>(?P<label>(?:(?!</?a[\s>]).)*+)</a\s*>"""
    # A bare address, without the punctuation of its sentence. After a quote or "=" it is part of other markup.
    r"""|(?<![\w"'=:/])(?P<bare>https?://(?:[^\s<>"()]|\([^\s<>"()]*\))+(?<![.,;:!?']))""",
    re.IGNORECASE | re.DOTALL,
)
_ATTRIBUTE = re.compile(r"""([^\s=]++)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?""")
# Only with the semicolon: in an address, "&copy=1" is a parameter.
_ENTITY = re.compile(r"&#?\w+;")
_is_web = re.compile(r"https?://[^\s/]", re.IGNORECASE).match


def split_links(text: str) -> Iterator[tuple[str, str | None]]:
    """The pieces of a text, each with its `http` or `https` address if it is a link. Other markup stays text."""
    done = 0
    for found in _LINK.finditer(text):
        address = found["bare"] or _href(found["attributes"])
        if _is_web(address):
            yield text[done : found.start()], None
            yield html.unescape(found["label"] or "") or address, address
            done = found.end()
    yield text[done:], None


def _href(attributes: str) -> str:
    values = ("".join(value) for name, *value in _ATTRIBUTE.findall(attributes) if name.lower() == "href")
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), next(values, "")).strip()
