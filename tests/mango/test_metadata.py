import copy
import pickle
import re
from datetime import date, datetime, time
from decimal import Decimal

import pytest
from jsonschema import Draft7Validator

from mango.samples import composite, field, places, schema_of
from metaloom import InvalidRecordError


@pytest.mark.parametrize(
    ("attributes", "given", "converted"),
    [
        (field(), " ünï\n", " ünï\n"),
        (field(), 1984, "1984"),
        (field(max_length="2"), "😀😀", "😀😀"),
        (field(pattern="a|b"), "b", "b"),
        (field(pattern=r"[\w-\.]+"), "a-.", "a-."),
        (field(pattern=r"\<a\>\\@"), "<a>\\@", "<a>\\@"),
        (field(repeatable=True), "one", ["one"]),
        (field(repeatable=True), ["a", "", " "], ["a"]),
        (field(required=True, default="x"), " ", "x"),
        (field(), "é" * 1350, "é" * 1350),
        (field("select", values=[1, 2.5]), "2.5", "2.5"),
        (composite({}), {}, {}),
        (field(repeatable=True), ("a", "b"), ["a", "b"]),
        (field("integer", minimum="0"), 0, 0),
        (field("integer"), " -12 ", -12),
        (field("integer"), 12.0, 12),
        (field("integer"), "9007199254740993", 9007199254740993),
        (field("float", minimum="0.99"), "0.99", 0.99),
        (field("float"), 3, 3.0),
        (field("float"), Decimal("1.5"), 1.5),
        (field("checkbox"), "False", False),
        (field("checkbox"), "yes", True),
        (field("date"), "2024-02-29", date(2024, 2, 29)),
        (field("date"), date(2024, 2, 29), date(2024, 2, 29)),
        (field("time"), "12:30", time(12, 30)),
        (field("datetime-local"), "2024-01-02 03:04", datetime(2024, 1, 2, 3, 4)),
        (field("email"), "o'néill+x@sub.example.org", "o'néill+x@sub.example.org"),
        (field("url"), "https://example.org:8443/a?b=c#d", "https://example.org:8443/a?b=c#d"),
        (field("select", values=["1", "2"]), 2, "2"),
        (field("select", values=["a"], multiple=True), "a", ["a"]),
        (field("integer", required=True, default="0"), None, 0),
        (field(required=True, default="x", repeatable=True), [], ["x"]),
    ],
)
def test_conversion(attributes, given, converted):
    result = schema_of(f=attributes).convert({"f": given})["f"]
    assert (result, type(result)) == (converted, type(converted))


@pytest.mark.parametrize(
    ("attributes", "given", "words"),
    [
        (field(), 1.10, "Expected text"),
        (field(), True, "Expected text"),
        (field(), ["a"], "Expected text"),
        (field(), b"a", "not a JSON value"),
        (field(), "\ud800", "surrogate"),
        (field(required=True), "", '"f" is missing'),
        (field(max_length=2), "abc", "at most 2"),
        (field(pattern="a|b"), "ab", 'does not match the pattern "a|b"'),
        (field(pattern="a"), "a\n", "does not match"),
        (field(repeatable=True), ["a", "a"], "given twice"),
        (field(required=True), " \t\n\xa0", '"f" is missing'),
        (field(required=True, repeatable=True), [" ", ""], '"f" is missing'),
        (field(), "é" * 1350 + "x", "value would take 2,701 bytes"),
        (field("textarea"), "x\n" * 450 + "x", "value would take 2,701 bytes"),
        (field(), "a\0b", "NUL"),
        (field("textarea", repeatable=True), ["a\nb", "a\r\nb"], "given twice"),
        (composite({"n" * 2693: field()}), {"n" * 2693: "x"}, "attribute would take 2,701 bytes"),
        (field("time", repeatable=True), ["12:30", "12:30:00"], "given twice"),
        (field("integer"), 12.5, "a whole number"),
        (field("integer"), True, "a whole number"),
        (field("integer"), "1_000", "a whole number"),
        (field("integer"), Decimal("1.5"), "Decimal"),
        pytest.param(field("integer"), 10**5000, "too large", id="huge"),
        (field("integer", maximum="9007199254740992"), 9007199254740993, "above the maximum"),
        (field("float"), "1,5", "a number"),
        (field("float"), "1e999", "a number"),
        (field("float"), float("nan"), "not a finite"),
        (field("float"), Decimal("NaN"), "a number"),
        (field("float", minimum="0"), -0.5, "below the minimum"),
        (field("checkbox"), "maybe", "true or false"),
        (field("checkbox", required=True), False, "must be checked"),
        (field("date"), "01/02/2024", "YYYY-MM-DD"),
        (field("date"), "20240102", "YYYY-MM-DD"),
        (field("date"), datetime(2024, 1, 2, 3), "YYYY-MM-DD"),
        (field("time"), "24:00", "HH:MM"),
        (field("time"), "12:00:00.1234567", "HH:MM"),
        (field("datetime-local"), "2024-01-02", "YYYY-MM-DDTHH:MM"),
        (field("email"), "a@b", "not an email address"),
        (field("email", pattern=".+@example.org"), "a@example.com", "does not match"),
        (field("email", pattern=".+@example.org"), "a b@example.org", "not an email address"),
        (field("url"), "example.org", "not a URL"),
        (field("select", values=["green"]), "gren", 'Did you mean "green"?'),
        (field("select", values=["red", "green"], multiple=True), ["red", "gren"], 'Did you mean "green"?'),
        (composite({"name": field()}), {"nmae": None}, 'Did you mean "name"?'),
        (composite({"name": field()}), [{"name": "a"}, {"name": "b"}], "Expected an object"),
    ],
)
def test_refusal(attributes, given, words):
    schema = schema_of(f=attributes)
    (problem,) = schema.validate({"f": given}).errors
    assert words in problem.message
    with pytest.raises(InvalidRecordError):
        schema.to_avus({"f": given})


def test_all_problems_are_reported_with_their_place(core, metadata):
    metadata |= {"titel": metadata.pop("title"), "analyses": ["dust", "isotope"]}
    metadata["section"][1] |= {"top": -1, "pieces": "many", "notes": "\0"}
    expected = ["", "/analyses/1", "/section/1/notes", "/section/1/pieces", "/section/1/top", "/titel"]
    assert places(core.validate(metadata).errors) == expected


@pytest.mark.parametrize("given", [None, [], "text", 3])
def test_metadata_must_be_an_object(core, given):
    assert "Expected an object" in core.validate(given).errors[0].message


def test_defaults_reach_every_copy_and_an_absent_composite():
    schema = schema_of(g=composite({"a": field(required=True, default="x"), "b": field()}, repeatable=True))
    assert schema.convert({}) == {"g": [{"a": "x"}]}
    assert schema.convert({"g": [{"a": "y"}, {"b": "z"}]}) == {"g": [{"a": "y"}, {"b": "z", "a": "x"}]}


def test_a_composite_is_required_when_a_component_is():
    schema = schema_of(needed=composite({"a": field(required=True)}), optional=composite({"a": field()}))
    assert [problem.message for problem in schema.validate({}).errors] == ['The required property "needed" is missing.']


def test_the_input_is_left_alone(core, metadata):
    before = copy.deepcopy(metadata)
    core.convert(metadata)["section"][0].clear()
    assert metadata == before


def test_the_date_pattern_is_the_calendar():
    pattern = re.compile(schema_of(d=field("date")).json_schema()["properties"]["d"]["pattern"])
    candidates = [(year, 2, 29) for year in range(10000)]
    candidates += [(year, month, day) for year in (0, 1, 2023) for month in range(14) for day in range(33)]
    for year, month, day in candidates:
        try:
            exists = bool(date(year, month, day))
        except ValueError:
            exists = False
        assert bool(pattern.match(f"{year:04}-{month:02}-{day:02}")) == exists


def test_the_json_schema_serves_other_validators(core, metadata):
    schema = core.json_schema()
    Draft7Validator.check_schema(schema)
    assert "x-message" not in str(schema)
    assert Draft7Validator(schema).is_valid(metadata)
    assert not Draft7Validator(schema).is_valid(metadata | {"core_id": "xFD-017"})


def test_a_schema_can_go_to_another_process(core, metadata):
    assert pickle.loads(pickle.dumps(core)).to_avus(metadata) == core.to_avus(metadata)
