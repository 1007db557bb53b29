"""A field's `pattern`, which is a JavaScript regular expression because the portal's forms check it."""

import re

from metaloom._base.schema import SchemaChecker

_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_SYNTAX_CHARACTERS = frozenset("^$\\.*+?()[]{}|/")
# Escapes and classes are matched too, so that what is inside them is not taken for syntax.
_CLASS = re.compile(r"\\.|(\[(?:\\.|[^]\\])*\])", re.DOTALL)
_HYPHEN_BESIDE_A_SET = re.compile(r"(\\[dsw])-|-(?=\\[dsw])|(\\.)", re.DOTALL | re.IGNORECASE)
_INLINE_FLAGS = re.compile(r"\\.|\[(?:\\.|[^]\\])*\]|(\(\?[a-z-])", re.DOTALL)


def whole_match(pattern: str) -> str:
    """A form's pattern covers the whole value, while JSON Schema's matches anywhere in it."""
    return f"^(?:{_ESCAPE.sub(_portable_escape, _without_false_ranges(pattern))})$"


def is_usable(pattern: str) -> bool:
    """Whether both the validator and a browser can read it."""
    try:
        # Bare as well, because the added brackets would balance those of "a)(b".
        SchemaChecker({"allOf": [{"pattern": _without_false_ranges(pattern)}, {"pattern": whole_match(pattern)}]})
    except ValueError:
        return False
    return not any(_INLINE_FLAGS.findall(pattern))


def _without_false_ranges(pattern: str) -> str:
    r"""In `[\w-.]` JavaScript takes the hyphen for itself, where stricter readers see a range and refuse it."""

    def in_class(found: re.Match[str]) -> str:
        return _HYPHEN_BESIDE_A_SET.sub(lambda it: it[2] or f"{it[1] or ''}\\-", found[0]) if found[1] else found[0]

    return _CLASS.sub(in_class, pattern)


def _portable_escape(escape: re.Match[str]) -> str:
    r"""Needless escapes are common, but browsers refuse `\@`, and to the validator `\<` is the start of a word."""
    character = escape[1]
    if not character.isascii():
        return character
    return escape[0] if character.isalnum() or character in _SYNTAX_CHARACTERS else f"\\x{ord(character):02x}"
