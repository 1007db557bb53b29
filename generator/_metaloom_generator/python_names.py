"""Turns any text into the names of Python classes and fields."""

import keyword
import re
import unicodedata
from collections.abc import Collection, Iterable

# What a module of dataclasses imports or uses in annotations, and what every class inherits.
_MODULE_NAMES = frozenset({"Any", "ClassVar", "Date", "Literal", "Model", "NULL", "Null", "TypeAlias"})
_CLASS_BODY_NAMES = frozenset({"bool", "dict", "float", "from_dict", "int", "list", "mro", "str", "to_dict"})


def class_name(candidates: Iterable[str], taken: Collection[str] = ()) -> str:
    """The first candidate that is free once in CamelCase; failing that, the last with underscores after it."""
    name = ""
    for candidate in candidates:
        name = "".join(word[0].upper() + word[1:] for word in _words(candidate))
        # datamodel-code-generator allows no combining marks in the name of a class.
        name = "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name)))
        name = name if name.isidentifier() else f"Field{name}"
        if _is_free(name, _MODULE_NAMES, taken):
            break
    return _first_free(name, _MODULE_NAMES, taken)


def field_names(keys: Collection[str], taken: Collection[str] = ()) -> dict[str, str]:
    """A field name for each JSON key. A key that is a usable name already keeps it."""
    cleaned = {key: _field_name(key) for key in keys}
    used = set(taken)
    names = {}
    for key in sorted(keys, key=lambda key: cleaned[key] != key or not _is_free(key, _CLASS_BODY_NAMES, taken)):
        names[key] = _first_free(cleaned[key], _CLASS_BODY_NAMES | _MODULE_NAMES, used)
        used.add(names[key])
    return {key: names[key] for key in keys}


def _field_name(key: str) -> str:
    if key.isidentifier() and not key.startswith("_") and unicodedata.is_normalized("NFKC", key):
        return key
    name = "_".join(_words(key))
    return name if name.isidentifier() else f"field_{name}"


def _words(text: str) -> list[str]:
    # Python reads identifiers in this normal form, so two spellings of a name must collide here as well.
    text = unicodedata.normalize("NFKC", text)
    return re.findall(r"[^ _]+", "".join(letter if f"a{letter}".isidentifier() else " " for letter in text))


def _is_free(name: str, reserved: Collection[str], taken: Collection[str]) -> bool:
    return not (keyword.iskeyword(name) or name in reserved or name in taken)


def _first_free(name: str, reserved: Collection[str], taken: Collection[str]) -> str:
    while not _is_free(name, reserved, taken):
        name += "_"
    return name
