"""Generated schemas and edits, with jsonschema as the judge of every verdict."""

import copy
import re
from collections import Counter
from itertools import product
from pathlib import Path
from random import Random

import pytest
from jsonschema import Draft7Validator

from metaloom._schema_diff import compare, read_schema

NAMES = ["a", "b", "ab", "c"]
SCALARS = [None, True, False, -1, 0, 1, 1.0, 2, 3, 4, 6, 0.5, 1.5, 2.5, "", "a", "b", "ab", "ba", "aab", "1", "a\n"]
TYPES = ["null", "boolean", "integer", "number", "string", "array", "object"]
PATTERNS = ["a", "^a", "b$", "^[ab]+$", "^a?b?$", r"\d", "^..$", "^(?!b)", "^(a|ab)$"]


def any_value(random, depth=2):
    shape = random.randrange(3) if depth else 0
    if shape == 0:
        return random.choice(SCALARS)
    if shape == 1:
        return [any_value(random, random.randrange(depth)) for _ in range(random.randrange(4))]
    return {name: any_value(random, random.randrange(depth)) for name in random.sample(NAMES, random.randrange(4))}


def any_keyword(random, depth):
    def inner():
        return any_schema(random, depth - 1)

    def inside():
        return {"$ref": "#"} if random.random() < 0.15 else inner()

    def some(choices):
        return random.sample(choices, random.randint(1, 2))

    bound, size = random.choice([0, 1, 1.5, 2, 4]), random.randrange(4)
    simple = [
        {"type": some(TYPES)},
        {"type": random.choice(TYPES)},
        {"enum": [any_value(random, 1), *some(["a", "b", "ab"])][: random.randint(1, 3)]},
        {"const": any_value(random, 1)},
        {random.choice(["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]): bound},
        {"multipleOf": random.choice([0.5, 1, 2, 3])},
        {random.choice(["min", "max"]) + random.choice(["Length", "Items", "Properties"]): size},
        {"pattern": random.choice(PATTERNS)},
        {"format": "email"},
        {"uniqueItems": True},
        {"required": some(NAMES)},
        {"dependencies": {random.choice(NAMES): some(NAMES)}},
    ]
    nested = [
        lambda: {"properties": {name: inside() for name in some(NAMES)}},
        lambda: {"properties": {name: inside() for name in some(NAMES)}, "additionalProperties": inside()},
        lambda: {"patternProperties": {random.choice(PATTERNS): inside()}},
        lambda: {"additionalProperties": False},
        lambda: {"propertyNames": inner()},
        lambda: {"dependencies": {random.choice(NAMES): inner()}},
        lambda: {random.choice(["items", "contains"]): inside()},
        lambda: {"items": [inside() for _ in range(random.randint(1, 2))], "additionalItems": inside()},
        lambda: {random.choice(["allOf", "anyOf", "oneOf"]): [inner() for _ in range(random.randint(1, 3))]},
        lambda: {"not": inner()},
        lambda: {"if": inner(), **{branch: inner() for branch in some(["then", "else"])}},
    ]
    return random.choice(nested)() if depth and random.random() < 0.6 else random.choice(simple)


def any_schema(random, depth):
    if random.random() < 0.08:
        return random.random() < 0.5
    return {key: value for _ in range(random.randint(1, 3)) for key, value in any_keyword(random, depth).items()}


def subschemas(schema):
    if isinstance(schema, dict) and "$ref" not in schema:
        yield schema
        for key, value in schema.items():
            if key in ("properties", "patternProperties", "dependencies"):
                value = list(value.values())
            if key not in ("enum", "const"):
                for inner in value if isinstance(value, list) else [value]:
                    yield from subschemas(inner)


def edited(random, schema):
    schema = copy.deepcopy(schema)
    for _ in range(random.randint(1, 2)):
        place = random.choice(list(subschemas(schema)))
        if place and random.random() < 0.4:
            del place[random.choice(list(place))]
        else:
            place.update(any_keyword(random, 1))
    return schema


def changes(old, new):
    return compare(*(read_schema(schema, Path("schema.json")) for schema in (old, new)))


def judge(schema, formats):
    validator = Draft7Validator(schema, format_checker=Draft7Validator.FORMAT_CHECKER if formats else None)
    return validator.is_valid


def verdict(old, new, documents):
    """The worst verdict, having checked it: each breaking change has a true example, and nothing else hides one."""
    found = changes(old, new)
    for change in found:
        if change.verdict == "breaking":
            example = change.example.value
            assert judge(old, False)(example) and not judge(new, False)(example), (old, new, change)
    verdicts = {change.verdict for change in found}
    if verdicts <= {"compatible"}:
        for formats in {False, "format" in repr((old, new))}:
            before, after = judge(old, formats), judge(new, formats)
            assert not [each for each in documents if not after(each) and before(each)], (old, new)
    return next((each for each in ("breaking", "review") if each in verdicts), "compatible")


@pytest.mark.parametrize("seed", range(4))
def test_no_tightening_is_called_compatible_and_every_breaking_change_is_real(seed):
    random = Random(seed)
    documents = [*SCALARS, [], {}, *(any_value(random) for _ in range(250))]
    verdicts = Counter()
    for _ in range(100):
        old = any_keyword(random, 2) | any_keyword(random, 2)
        new = edited(random, old)
        verdicts.update([verdict(old, new, documents), verdict(new, old, documents)])
    # Sending everything for review would be sound too.
    assert verdicts["compatible"] > 50 and verdicts["breaking"] > 50 and verdicts["review"] < 20, verdicts


def any_pattern(random, depth=2):
    pieces = ["a", "b", "1", ".", "[ab]", "[^a]", r"\d", r"\W", r"\s", "\n"]
    if depth:
        pieces += [f"({any_pattern(random, depth - 1)}|{any_pattern(random, depth - 1)})"] * 3
    repeats = ["", "", "", "?", "*", "+", "{2}", "{1,2}", "*?"]
    body = "".join(random.choice(pieces) + random.choice(repeats) for _ in range(random.randint(1, 2)))
    return random.choice(["", "^", "^", r"\b", "(?!a)"]) + body + random.choice(["", "$", "$", r"\Z"])


def test_patterns_are_compared_by_the_texts_that_they_match():
    random = Random(0)
    texts = ["".join(letters) for size in range(5) for letters in product("ab1 \n\u0663", repeat=size)]
    verdicts = Counter()
    for _ in range(300):
        old, new = any_pattern(random, 1), any_pattern(random, 1)
        worst = verdict({"pattern": old}, {"pattern": new}, [])
        if worst == "compatible":
            assert not [text for text in texts if re.search(old, text) and not re.search(new, text)], (old, new)
        verdicts[worst] += 1
    assert verdicts["compatible"] > 15 and verdicts["breaking"] > 150, verdicts
