"""The fields of a schema, with the portal's loose spellings settled."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from metaloom.mango._scalars import COERCIONS, SPELLINGS, Coercion, Spelling, choosing, is_blank


@dataclass(frozen=True, slots=True)
class Field:
    """One field. A composite has `fields`, and is required when any of them is."""

    type: str
    title: str
    help: str
    placeholder: str
    required: bool
    repeatable: bool
    is_list: bool
    is_composite: bool
    default: Any
    minimum: int | float | None
    maximum: int | float | None
    max_length: int | None
    pattern: str
    choices: tuple[str, ...]
    ui: str
    fields: dict[str, "Field"]
    # The components that have a default, themselves or further down.
    defaulted: dict[str, "Field"]
    coerce: Coercion
    spell: Spelling

    @property
    def must_be_given(self) -> bool:
        """Whether metadata without this field is invalid even after defaults are applied."""
        if self.is_composite:
            return any(field.must_be_given for field in self.fields.values())
        return self.required and self.default is None


def read_field(attributes: Mapping[str, Any]) -> Field:
    """The field that these attributes describe. They must have passed the format's schema."""
    given = {name: value for name, value in attributes.items() if value not in ("", None)}
    kind = given["type"]
    fields = {name: read_field(child) for name, child in given.get("properties", {}).items()}
    choices = tuple(dict.fromkeys(map(str, given.get("values", ()))))
    coerce, spell = choosing(choices) if choices else (COERCIONS[kind], SPELLINGS[kind])
    return Field(
        type=kind,
        title=given.get("title", ""),
        help=given.get("help", ""),
        placeholder=given.get("placeholder", ""),
        required=given.get("required", False) or any(field.required for field in fields.values()),
        repeatable=given.get("repeatable", False),
        is_list=given.get("repeatable", False) or given.get("multiple", False),
        is_composite=kind == "object",
        default=None if is_blank(given.get("default")) else coerce(given.get("default")),
        minimum=coerce(given.get("minimum")),
        maximum=coerce(given.get("maximum")),
        max_length=int(given["max_length"]) if "max_length" in given else None,
        pattern=given.get("pattern", ""),
        choices=choices,
        ui=given.get("ui", "dropdown"),
        fields=fields,
        defaulted={name: field for name, field in fields.items() if field.default is not None or field.defaulted},
        coerce=coerce,
        spell=spell,
    )
