"""Writes a plain value together with what rides on it."""

from typing import Any, NamedTuple

from metaloom._base.problems import quote
from metaloom._base.xml import escape
from metaloom._full.values import belongs_inside, implied_element, parse, spell
from metaloom._full.writing.faults import Steps, choices
from metaloom._full.writing.markup import Json, Markup
from metaloom._runtime.full_tables import Holder, Standard, Value

_EXPECTED = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "numbers": "a list of numbers",
}
_CAN_BE_ABSENT = ["@codeList", "@codeListValue", "@xsi:type"]


class Item(NamedTuple):
    """One occurrence of a property, and where its value is."""

    owner: Json
    steps: Steps
    value: Any
    rider: Json


class ValueWriter(Markup):
    def __init__(self, standard: Standard, record: Json) -> None:
        super().__init__(standard)
        self.code_lists = {name: escape.attribute(url) for name, url in self.texts(record, "$codeLists").items()}

    def code_list(self, name: str) -> str:
        """The record's URL for a code list, escaped."""
        return self.code_lists.setdefault(name, self.standard.code_list + name)

    def attribute_keys(self, rider: Json, known: tuple[str, ...]) -> list[str]:
        """The rider's attributes. Any other key that is not known is a fault."""
        keys = []
        for key in rider:
            if isinstance(key, str) and key.startswith("@"):
                keys.append(key)
            elif key not in known:
                self.faults.unknown_key(rider, key, known, "these extras, whose attributes begin with @")
        return keys

    def absent(self, rider: Json) -> list[Any]:
        if "$absent" not in rider:
            return []
        found: list[Any] = self.member(rider, "$absent", list)
        for index, name in enumerate(found):
            if name not in _CAN_BE_ABSENT:
                message = f"{quote(name)} is not an allowed value.{choices(name, _CAN_BE_ABSENT)}"
                self.faults.add(found, (index,), "schema/enum", message)
        return found

    def unused(self, rider: Json, keys: tuple[str, ...], cause: str) -> None:
        for key in keys:
            if key in rider:
                self.faults.add(rider, (key,), "full/unused", f"This would be lost, because {cause}.")

    def content(self, item: Item, like: Value) -> str | None:
        """What goes between the value's tags, escaped; None if there is no value."""
        value, rider = item.value, item.rider
        written = self.text(rider, "$text") if "$text" in rider else None
        if like.json == "string":
            self.unused(rider, ("$text",), "a text is its own spelling")
        if value is None:
            if "$content" in rider:
                self.unused(rider, ("$text",), "there is $content")
                return self.xml(rider, "$content")
            return None if written is None else escape.text(written)
        self.unused(rider, ("$content",), "there is a plain value too")
        text = spell(value, like)
        if text is None:
            self.faults.wrong_type(item.owner, item.steps, _EXPECTED[like.json], value)
        # The spelling counts only for as long as nobody changes the value.
        return escape.text(written if written is not None and parse(written, like) == value else text or "")

    def value_element(self, item: Item, holder: Holder, keys: list[str], outer: dict[str, str]) -> str:
        """The element inside the property, if there is one. The property's own attributes are added to `outer`."""
        rider, like = item.rider, self.standard.values[holder.choices[0]]
        content = self.content(item, like)
        if content is None:
            self.unused(rider, ("$type", "label", "$inner", "$outer"), "there is no value")
            outer.update((key, self.attribute(rider, key)) for key in keys)
            return ""
        kind = self._element(item, holder, keys)
        self.prefixes.add(kind.element.partition(":")[0])
        inner: dict[str, str] = {}
        for key in keys:
            (inner if belongs_inside(key, holder, kind) else outer)[key] = self.attribute(rider, key)
        for name, attributes in (("$inner", inner), ("$outer", outer)):
            if name in rider:
                self._add_set_apart(rider, name, attributes)
        if kind.coded and isinstance(item.value, str):
            content = self._code(item, kind, inner, content)
        else:
            self.unused(rider, ("label",), "the value is not a code")
        return f"<{kind.element}{''.join(inner.values())}>{content}</{kind.element}>"

    def _element(self, item: Item, holder: Holder, keys: list[str]) -> Value:
        values = self.standard.values
        if "$type" in item.rider and (name := self.text(item.rider, "$type")) is not None:
            if name in values and values[name].element:
                return values[name]
            message = f"{quote(name)} is not an element that holds a value.{choices(name, holder.choices)}"
            self.faults.add(item.rider, ("$type",), "schema/enum", message)
        return implied_element(self.standard, holder, item.value if isinstance(item.value, str) else "", keys)

    def _add_set_apart(self, rider: Json, name: str, attributes: dict[str, str]) -> None:
        apart = self.member(rider, name, dict)
        for key in self.attribute_keys(apart, ()):
            if key in attributes:
                self.unused(apart, (key,), "the element has this attribute already")
            attributes[key] = self.attribute(apart, key)

    def _code(self, item: Item, kind: Value, inner: dict[str, str], content: str) -> str:
        rider, absent = item.rider, self.absent(item.rider)
        if "@codeListValue" in inner:
            self.faults.add(item.owner, item.steps, "full/unused", "This is the code, so leave out @codeListValue.")
        if "@codeList" not in inner and "@codeList" not in absent:
            inner["@codeList"] = f' codeList="{self.code_list(kind.name)}"'
        if "@codeListValue" in absent:
            self.unused(rider, ("label",), "the code is written as the text")
            return content
        inner["@codeListValue"] = f' codeListValue="{escape.attribute(str.__str__(item.value))}"'
        label = self.text(rider, "label") if "label" in rider else None
        return content if label is None else escape.text(label)
