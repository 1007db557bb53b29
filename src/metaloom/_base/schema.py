"""Checks a value against a JSON Schema: a fast verdict, then a plain sentence for every problem."""

import marshal
from collections.abc import Iterator
from typing import Any

import jsonschema_rs

from metaloom._base.json_values import plain_copy
from metaloom._base.problems import Problem, pointer, quote, suggestion

_TYPE_NAMES = {
    "array": "a list",
    "boolean": "true or false",
    "integer": "a whole number",
    "null": "null",
    "number": "a number",
    "object": "an object",
    "string": "text",
}
_SENTENCES = {
    "const": "{value} must be {limit}.",
    "exclusiveMaximum": "{value} must be less than {limit}.",
    "exclusiveMinimum": "{value} must be greater than {limit}.",
    "falseSchema": "This is not allowed here.",
    "format": "{value} is not in the format {limit}.",
    "maximum": "{value} is above the maximum of {limit}.",
    "maxItems": "The list may hold at most {limit} item(s).",
    "maxLength": "The text may have at most {limit} character(s).",
    "minimum": "{value} is below the minimum of {limit}.",
    "minItems": "The list needs at least {limit} item(s).",
    "minLength": "The text needs at least {limit} character(s).",
    "pattern": "{value} does not match the pattern {limit}.",
    "uniqueItems": "The list holds the same item twice.",
}


class SchemaChecker:
    """A compiled, self-contained draft 7 schema. Formats are annotations unless `formats` is set.

    A subschema's `x-message` maps a keyword to the sentence for its failure, for keywords such as `anyOf` that have no
    natural one. `{value}` in the sentence stands for the offending value.
    """

    def __init__(self, schema: dict[str, Any], *, formats: bool = False) -> None:
        self.schema = schema
        self._validator = jsonschema_rs.Draft7Validator(schema, validate_formats=formats, retriever=_no_retrieval)

    def accepts(self, value: Any) -> bool:
        """The fast verdict. False too for anything but plain dicts, lists and scalars."""
        try:
            # jsonschema-rs looks through enums, which the codecs do not. marshal refuses them, faster than any walk.
            marshal.dumps(value)
            return self._validator.is_valid(value)
        except ValueError:
            return False

    def problems(self, value: Any) -> list[Problem]:
        """Every problem, each under the rule `schema/<keyword>`, or `json` for a value that JSON cannot hold."""
        return [] if self.accepts(value) else self.checked_copy(value)[1]

    def checked_copy(self, value: Any) -> tuple[Any, list[Problem]]:
        """A plain copy and its problems. Unlike the fast verdict, it looks at every value, described or not."""
        problems: list[Problem] = []
        value = plain_copy(value, problems)
        not_json = {problem.path for problem in problems}
        found = [problem for error in self._validator.iter_errors(value) for problem in self._explain(error)]
        # A value of the wrong type fails its other keywords too, which tells the user nothing more.
        wrong_type = {problem.path for problem in found if problem.rule == "schema/type"}
        return value, problems + [
            problem
            for problem in dict.fromkeys(found)
            if problem.path not in not_json and (problem.rule == "schema/type" or problem.path not in wrong_type)
        ]

    def _explain(self, error: jsonschema_rs.ValidationError) -> Iterator[Problem]:
        keyword, at, value = error.kind.name, pointer(error.instance_path), error.instance
        schema = self._subschema(error.schema_path[:-1])
        rule = f"schema/{keyword}"
        if message := schema.get("x-message", {}).get(keyword):
            yield Problem("error", rule, at, message.replace("{value}", quote(value)))
        elif keyword == "additionalProperties":
            for key in error.kind.as_dict()["unexpected"]:
                yield _unknown_key(at, key, list(schema.get("properties", ())))
        elif keyword == "propertyNames":
            cause = error.kind.as_dict()["error"]
            yield _unknown_key(at, cause.instance, cause.kind.as_dict().get("options", []))
        elif keyword == "required":
            name = error.kind.as_dict()["property"]
            yield Problem("error", rule, at, f"The required property {quote(name)} is missing.")
        elif keyword == "enum":
            codes = error.kind.as_dict()["options"]
            yield Problem("error", rule, at, f"{quote(value)} is not an allowed value.{_choices(value, codes)}")
        elif keyword == "type":
            expected = " or ".join(sorted(_TYPE_NAMES[name] for name in error.kind.as_dict()["types"]))
            hint = " Leave the property out instead." if value is None and at else ""
            if schema.get("type") == "object" and schema.get("required") and not hint:
                hint = f" It needs {' and '.join(map(quote, schema['required']))}."
            yield Problem("error", rule, at, f"Expected {expected}, but found {quote(value)}.{hint}")
        else:
            sentence = _SENTENCES.get(keyword, "{value} has none of the allowed forms.")
            yield Problem("error", rule, at, sentence.format(value=quote(value), limit=quote(schema.get(keyword), 200)))

    def _subschema(self, steps: list[str | int]) -> dict[str, Any]:
        schema: Any = self.schema
        try:
            for step in steps:
                schema = schema[str(step) if isinstance(schema, dict) else step]
        except (KeyError, IndexError, TypeError):
            return {}
        return schema if isinstance(schema, dict) else {}


def _unknown_key(at: str, key: str, known: list[str]) -> Problem:
    message = f"{quote(key)} is not a known property.{_choices(key, known)}"
    return Problem("error", "schema/additionalProperties", at + pointer([key]), message)


def _choices(word: object, choices: list[Any]) -> str:
    listed = ", ".join(quote(choice) for choice in choices[:30]) + (", ..." if len(choices) > 30 else "")
    return suggestion(word, choices) or (f" Use one of {listed}." if choices else "")


def _no_retrieval(uri: str) -> Any:
    raise ValueError(f"{uri} is outside the schema, and nothing is fetched.")
