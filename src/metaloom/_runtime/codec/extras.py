"""Reads what only some schemas map: lists of numbers, numbers in attributes, translations, and values with rules."""

from functools import cached_property
from typing import Any

from metaloom._base.problems import quote
from metaloom._base.schema import SchemaChecker
from metaloom._base.xml.namespaces import qualified
from metaloom._base.xml.notes import Element
from metaloom._runtime.codec.reader import Reader
from metaloom._runtime.codec.scalars import as_number

_FREE_TEXT = qualified("gmd:PT_FreeText")
# The typed model cannot hold a value that fails one of these.
_SHAPING = ("schema/enum", "schema/type")


class Rules:
    """What a schema asks of a value, beyond what its reader looks at."""

    def __init__(self, schema: dict[str, Any]) -> None:
        self._schema = schema

    @cached_property
    def _checker(self) -> SchemaChecker:
        return SchemaChecker(self._schema)

    def applied(self, reader: Reader, element: Element, value: Any) -> Any:
        """The value, with a note if it breaks a rule; or None if the configuration cannot hold it at all."""
        for problem in () if value is None else self._checker.problems(value)[:1]:
            if problem.rule in _SHAPING:
                reader.refuse(element, f"gives {quote(value)}, which the configuration does not hold here")
                return None
            message = f"Kept a value that a valid configuration cannot have. {problem.message}"
            reader.findings.append((element, "", "invalid", message))
        return value


def numbers(reader: Reader, element: Element, known: tuple[str, ...], size: int) -> list[Any] | None:
    """The numbers in an element's text: one list, or lists of `size` numbers each."""
    text = reader.text(reader.bare(element, known))
    if text is None:
        return None
    words = text.split()
    found = [as_number(word) for word in words]
    if None in found:
        reader.refuse(element, f"holds {quote(words[found.index(None)])}, which cannot be read as a number")
        return None
    if not size:
        return found
    stated = (each.get("srsDimension", "").strip() for each in (element, *element.iterancestors()))
    if len(found) % size or next(filter(None, stated), str(size)) != str(size):
        reader.refuse(element, f"does not hold positions of {size} numbers each")
        return None
    return [found[start : start + size] for start in range(0, len(found), size)]


def number_attribute(reader: Reader, element: Element, name: str) -> float | None:
    text = element.get(name)
    number = None if text is None else as_number(text.strip())
    if text is not None and number is None:
        reader.drop_attribute(element, name)
    return number


def translations(reader: Reader, element: Element, mark: int) -> list[Element]:
    """The `gmd:PT_FreeText` of a text. Reading the text, since `mark`, noted it as dropped; that is taken back."""
    found = element.find(_FREE_TEXT)
    if found is None:
        return []
    kept = set(found.iter())
    reader.findings[mark:] = [each for each in reader.findings[mark:] if each[0] not in kept or each[2] != "dropped"]
    return [found]
