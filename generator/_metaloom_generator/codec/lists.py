"""Decides what one element holds of a property: the whole, an item of a list, or a list of numbers."""

from typing import Any

from _metaloom_generator.codec.content_model import Content
from _metaloom_generator.codec.mapping import Leaf
from _metaloom_generator.codec.sense import check_sense
from _metaloom_generator.extension import View
from _metaloom_generator.keywords import IN_PLACE, RULES
from _metaloom_generator.load import Located
from _metaloom_generator.variants import choice_keyword


def levels_of(view: View, place: Located) -> list[Located]:
    """A property's schema, then that of its items, and so on inwards."""
    levels = [view.follow(place)]
    while levels[-1].types == {"array"}:
        if not isinstance(levels[-1].value.get("items"), dict):
            raise place.error("a list needs one schema for its items.")
        levels.append(view.follow(levels[-1].child("items")))
        if levels[-1].place in [level.place for level in levels[:-1]]:
            raise place.error("XML could not show a list that holds itself.")
    for level in levels:
        if choice_keyword(view, level):
            if level.has("additionalProperties"):
                raise level.child("additionalProperties").error("here it refuses every alternative. Put it in each.")
        elif level.types:
            check_sense(view, level)
        else:
            advice = 'For a value that may be null, list both: ["string", "null"].'
            raise place.error(f'a property needs a "type", or a oneOf over objects that each have an element. {advice}')
    return levels


def held(levels: list[Located], numbers: Content | None, place: Located) -> tuple[Located, Leaf | None]:
    """The level that one element holds. `numbers` is the element's content if that is a list, and gives a leaf."""
    last, leaf = len(levels) - 1, None
    if numbers and numbers.simple:
        if not last or not levels[last].types <= {"number", "integer"}:
            raise place.error("this element needs the JSON type array, with numbers for its items.")
        last -= 1
        size = levels[last].value.get("minItems", 0)
        # Only a list of positions, which has a count, can be read back as pairs or triples.
        if not ("count" in numbers.attributes and last and size == levels[last].value.get("maxItems")):
            size = 0
        last -= bool(size)
        leaf = Leaf("numbers", numbers.simple, size=size, rules=_rules(levels[last:]))
    if last > 1:
        raise place.error("XML could not show where one inner list ends. Make each an object with an element.")
    return levels[last], leaf


def _rules(levels: list[Located]) -> dict[str, Any]:
    """One schema for the levels, without the keywords that could hold a reference."""
    rules = {key: value for key, value in levels[0].value.items() if key in RULES - {"items", "contains", *IN_PLACE}}
    return rules | ({"items": _rules(levels[1:])} if levels[1:] else {})
