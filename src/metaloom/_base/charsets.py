"""Turns the bytes of a file into text, by what the file itself marks and never by the locale."""

import codecs
import re

from metaloom._base.errors import InputError
from metaloom._base.limits import MAX_BYTES, TOO_LARGE

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# JSON and XML begin with ASCII, so zero bytes give away a wide encoding that has no mark.
_ZERO_PATTERNS = {"x000": "utf-32-le", "000x": "utf-32-be", "x0x0": "utf-16-le", "0x0x": "utf-16-be"}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([^"'>]*)["']""")


def to_text(data: bytes | str) -> str:
    """The text of a JSON or XML document, without its byte-order mark."""
    if len(data) > MAX_BYTES:
        raise InputError(TOO_LARGE)
    if isinstance(data, str):
        return data.lstrip("\ufeff")
    encoding = _marked_encoding(data) or _declared_encoding(data)
    try:
        return data.decode(encoding or "utf-8").lstrip("\ufeff")
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding or "utf-8", "replace")
        line, column = before.count("\n") + 1, len(before) - before.rfind("\n")
        place = f"Line {line}, column {column}: the byte 0x{data[error.start]:02X} is not valid"
        if encoding:
            raise InputError(f"{place} in the file's encoding, {encoding.upper()}. Save the file as UTF-8.") from None
        raise InputError(f"{place} UTF-8, and the file declares no other encoding. Save it as UTF-8.") from None
    except (LookupError, ValueError):
        raise InputError(f"Line 1: the declared encoding {encoding!r} is unknown. Save the file as UTF-8.") from None


def encoding_of(data: bytes) -> str:
    """The encoding in which `to_text` reads these bytes."""
    return _marked_encoding(data) or _declared_encoding(data) or "utf-8"


def looks_like_xml(text: str) -> bool:
    return re.match(r"\s*<", text) is not None


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    return _ZERO_PATTERNS.get("".join("x" if byte else "0" for byte in data[:4]))


def _declared_encoding(data: bytes) -> str | None:
    declared = _DECLARED.match(data)
    if not declared:
        return None
    name = declared[1].decode("ascii", "replace")
    # The declaration was legible as ASCII, so a wide encoding named there is left over from before a conversion.
    return "utf-8" if re.match("(?i)utf-?(16|32)|ucs", name) else name
