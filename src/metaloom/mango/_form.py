"""A self-contained page for filling in metadata. The fields travel as JSON, from which `form.js` builds the page."""

import base64
import hashlib
import html
import json
from importlib.resources import files
from string import Template
from typing import Any

from metaloom.mango._fields import Field
from metaloom.mango._patterns import whole_match
from metaloom.mango._scalars import NUMBER, SYNTAXES, WHOLE_NUMBER, Syntax, avu_text

_SYNTAXES = SYNTAXES | {
    "integer": Syntax(WHOLE_NUMBER, "a whole number"),
    "float": Syntax(NUMBER, "a number, written like 1234.5"),
}


def html_form(root: Field, name: str, subtitle: str) -> str:
    script, style = _asset("form.js"), _asset("form.css")
    return Template(_asset("form.html")).substitute(
        title=html.escape(root.title),
        subtitle=html.escape(subtitle),
        # With no "<" in it, no text can close the script element that holds it.
        fields=json.dumps(_describe(name, root)).replace("<", "\\u003c"),
        script=script,
        style=style,
        policy=f"default-src 'none'; script-src '{_digest(script)}'; style-src '{_digest(style)}'",
    )


def _describe(name: str, field: Field) -> dict[str, Any]:
    patterns = [_SYNTAXES[field.type]] if field.type in _SYNTAXES else []
    if field.pattern:
        patterns.append(Syntax(whole_match(field.pattern), f"a value that matches the pattern {field.pattern}"))
    # Numbers go as text, because JavaScript would round the large ones.
    bounds = {"minimum": field.minimum, "maximum": field.maximum}
    return {
        "name": name,
        "type": field.type,
        "title": field.title,
        "help": field.help,
        "placeholder": field.placeholder,
        "required": field.required,
        "repeatable": field.repeatable,
        "multiple": field.is_list and not field.repeatable,
        "ui": field.ui,
        "choices": field.choices,
        "maxLength": field.max_length,
        "patterns": [pattern._asdict() for pattern in patterns],
        "default": None if field.default is None else avu_text(field.default),
        **{key: None if bound is None else str(bound).removesuffix(".0") for key, bound in bounds.items()},
        "fields": [_describe(*child) for child in field.fields.items()],
    }


def _asset(name: str) -> str:
    return (files("metaloom.mango") / "_page" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
