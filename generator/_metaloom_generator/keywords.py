"""What each keyword of a source schema in `schemas/iso` means to the generator."""

_NUMBERS = ("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "x-at-least")
_TEXTS = ("minLength", "maxLength", "pattern", "format", "x-date")
_LISTS = ("items", "minItems", "maxItems", "uniqueItems", "contains")
_OBJECTS = (
    *("properties", "required", "additionalProperties", "propertyNames"),
    *("minProperties", "maxProperties", "dependencies", "x-ordered"),
)

# The JSON type to which each of these applies.
TYPE_OF = {
    keyword: name
    for name, keywords in (("number", _NUMBERS), ("string", _TEXTS), ("array", _LISTS), ("object", _OBJECTS))
    for keyword in keywords
}
# Keywords whose schemas hold for the same value, and those whose schemas hold for values inside it.
IN_PLACE = ("allOf", "anyOf", "oneOf", "not", "if", "then", "else", "dependencies")
INSIDE = ("properties", "additionalProperties", "propertyNames", "items", "contains")
DEFINITIONS = ("definitions", "$defs")

RULES = frozenset({"type", "enum", "const", *TYPE_OF, *IN_PLACE})
# These reach the distributed schema, for people to read.
DOCUMENTATION = frozenset({"title", "description", "examples", "deprecated", "$comment"})
STRUCTURE = frozenset(
    {"$id", "$schema", "$ref", *DEFINITIONS, "x-everywhere", "x-former-names", "x-message", "x-published", "x-xml"}
)

_PUBLISH = "To say it only in the distributed schema, put it under x-published."
UNSUPPORTED = {
    "additionalItems": "a list has one schema for all its items, so there are no others.",
    "patternProperties": "keys that match a pattern have no place in the XML. Use a map, with x-xml key and value.",
    "default": f"a value that the record does not give is never filled in. {_PUBLISH}",
    **dict.fromkeys(("readOnly", "writeOnly"), f"every property is both written and read. {_PUBLISH}"),
    **dict.fromkeys(("contentEncoding", "contentMediaType"), f"what a text encodes is not checked. {_PUBLISH}"),
    **dict.fromkeys(
        (
            *("$anchor", "$dynamicAnchor", "$dynamicRef", "$recursiveAnchor", "$recursiveRef", "$vocabulary"),
            *("contentSchema", "dependentRequired", "dependentSchemas", "maxContains", "minContains", "prefixItems"),
            *("unevaluatedItems", "unevaluatedProperties"),
        ),
        "it is from a later draft of JSON Schema, and the sources are draft 7.",
    ),
}
