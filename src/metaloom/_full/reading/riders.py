"""Reads a plain value together with what rides on it."""

from typing import Any

from metaloom._full.fragments import is_blank
from metaloom._full.reading.plans import Vocabulary
from metaloom._full.values import belongs_inside, implied_element, is_exact, parse, translated_type
from metaloom._runtime.full_tables import Holder, Value

Json = dict[str, Any]


def read_text(text: str, like: Value, rider: Json) -> Any:
    value = parse(text, like)
    if value is None or not is_exact(text, value):
        rider["$text"] = text
    return value


def read_code(text: str, code: Value, inner: Json, rider: Json, code_lists: dict[str, str]) -> str:
    """Takes from `inner` the attributes that can be worked out again."""
    if "@codeList" not in inner:
        rider.setdefault("$absent", []).append("@codeList")
    elif code_lists.setdefault(code.name, inner["@codeList"]) == inner["@codeList"]:
        del inner["@codeList"]
    if "@codeListValue" not in inner:
        rider.setdefault("$absent", []).append("@codeListValue")
        return text
    value: str = inner.pop("@codeListValue")
    if text != value and not is_blank(text):
        rider["label"] = text
    return value


def place_attributes(outer: Json, inner: Json, holder: Holder, element: Value, rider: Json) -> None:
    """Merge the attributes of the property and of its value, setting apart those that would go back to the other."""
    for attributes, inside, apart in ((inner, True, "$inner"), (outer, False, "$outer")):
        for key, text in attributes.items():
            if belongs_inside(key, holder, element) is inside:
                rider[key] = text
            else:
                rider.setdefault(apart, {})[key] = text


def name_element(words: Vocabulary, holder: Holder, element: Value, value: Any, rider: Json) -> Json:
    """The rider, with `$type` first if the element is not the one that it implies."""
    implied = implied_element(words.standard, holder, value if type(value) is str else "", rider)
    return rider if implied is element else {"$type": element.name, **rider}


def read_translations(free_text: Json, words: Vocabulary, outer: Json, rider: Json) -> None:
    """Takes from `outer` the `xsi:type` that goes with them."""
    if "@xsi:type" not in outer:
        rider.setdefault("$absent", []).append("@xsi:type")
    elif outer["@xsi:type"] == translated_type(words.standard):
        del outer["@xsi:type"]
    texts, extras = free_text.get("textGroup", ()), free_text.get("_textGroup", ())
    if len(free_text) == 2 and texts and extras and all(each and list(each) == ["@locale"] for each in extras):
        by_locale = {each["@locale"]: text for each, text in zip(extras, texts, strict=True)}
        if len(by_locale) == len(texts) and None not in texts:
            rider["translations"] = by_locale
            return
    rider["freeText"] = free_text
