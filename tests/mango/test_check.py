import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mango.samples import composite, document, field, places, read
from metaloom import InvalidRecordError
from metaloom.mango import Schema, check
from outside import shared, shared_names


@pytest.mark.parametrize("name", shared_names("mango", "*.json"))
def test_the_portals_samples_have_no_fault_and_keep_their_order(name):
    source = json.loads(shared(f"mango/{name}").read_bytes())
    schema = Schema(source)
    assert check(source).problems == []
    assert json.dumps(schema.to_dict()) == json.dumps(source)
    assert list(schema.json_schema()["properties"]) == list(source["properties"])


@pytest.mark.parametrize(
    ("attributes", "place", "words"),
    [
        (field("txet"), "/type", 'Did you mean "text"?'),
        (field(requried=True), "/requried", 'Did you mean "required"?'),
        (field(required="true"), "/required", "Expected true or false"),
        ({"type": "text"}, "", '"title" is missing'),
        ({"title": "T"}, "", '"type" is missing'),
        ("text", "", "Expected an object"),
        (field(minimum="1"), "/minimum", "not a known property"),
        (field(max_length="0"), "/max_length", "above 0"),
        (field(pattern="[a-"), "/pattern", "not a regular expression"),
        (field(pattern="a)(b"), "/pattern", "not a regular expression"),
        (field("textarea", required=True, default="x"), "/default", "cannot have a default"),
        (field("date", pattern="2.*"), "/pattern", "Only a text, email or url"),
        (field("integer", minimum="1.5"), "/minimum", "not a whole number"),
        (field("float", maximum="1,5"), "/maximum", "not a number"),
        (field("integer", minimum="10", maximum="9"), "/minimum", "above the maximum"),
        (field("checkbox", repeatable=True), "/repeatable", "cannot be repeatable"),
        (field("select"), "", '"values" is missing'),
        (field("select", values=[]), "/values", "at least 1"),
        (field("select", values=["a", {}]), "/values/1", "Expected a number or text"),
        (field("select", values=["a"], multiple=True, ui="radio"), "/ui", "Radio buttons take one"),
        (field("select", values=["a"], multiple=False, ui="checkbox"), "/ui", "Checkboxes take several"),
        (composite({"a": field()}, required=True), "/required", "cannot be required"),
        (composite({"a.b": field()}), "/properties/a.b", "hold a dot"),
        (composite({"": field()}), "/properties", "cannot be empty"),
        (composite({"__version__": field()}), "/properties/__version__", "is kept for"),
    ],
)
def test_a_fault_is_reported_once_with_its_place(attributes, place, words):
    (problem,) = check(document({"f": attributes})).problems
    assert (problem.severity, problem.path) == ("error", f"/properties/f{place}")
    assert words in problem.message


@pytest.mark.parametrize(
    ("attributes", "place", "words"),
    [
        (field("select", values=["red"], required=True, default="rde"), "/default", 'Did you mean "red"?'),
        (field(pattern="[a-z]+", default="A", required=True), "/default", "does not match"),
        (field("integer", minimum="10", default="9", required=True), "/default", "below the minimum"),
        (field("date", default="2023-02-29", required=True), "/default", "not a date"),
        (field("select", values=["a", "b", "a"]), "/values", '"a" is repeated'),
        (field("select", values=["a", "a "]), "/values", '"a" is repeated'),
        (field("select", values=["a", ""]), "/values", "blank choice"),
        (composite({}), "/properties", "no fields"),
        (composite({"g": composite({}, repeatable=True)}), "/properties/g/properties", "no fields"),
        (composite({"a__b": field()}), "/properties/a__b", "splits a name"),
    ],
)
def test_what_the_portal_accepts_loads_with_a_warning(attributes, place, words):
    source = document({"f": attributes})
    schema = Schema(source)
    (warning,) = schema.warnings
    assert (warning.severity, warning.path, schema.to_dict()) == ("warning", f"/properties/f{place}", source)
    assert words in warning.message
    # A default that is not valid is never applied.
    assert schema.validate({}).ok != attributes.get("required", False)
    assert '"default"' not in json.dumps(schema.json_schema())


def test_a_schema_needs_a_field():
    assert places(check(document({})).errors) == ["/properties"]


def test_every_fault_is_reported_together():
    inner = field("integer", minimum="5", maximum="1", default="x", required=True, help=3)
    source = document({"a": composite({"b": inner}), "c": field("nope")}, schema_name="../x", version="1", status="new")
    with pytest.raises(InvalidRecordError) as refusal:
        Schema(source)
    assert places(refusal.value.report.problems) == [
        *(f"/properties/a/properties/b/{attribute}" for attribute in ("default", "help", "minimum")),
        *("/properties/c/type", "/schema_name", "/status", "/version"),
    ]


def test_empty_text_means_none():
    fields = {"a": field(pattern="", max_length="", default="", help=""), "b": field("float", minimum="", maximum=None)}
    assert Schema(document(fields)).convert({"a": "any", "b": -1}) == {"a": "any", "b": -1.0}


def test_what_the_specification_leaves_out_is_a_warning():
    fields = {"a": field(default="x"), "b": field("select", values=["a"], multiple=True, required=True)}
    report = check(document(fields))
    assert report.ok
    assert places(report.warnings) == ["/properties/a/default", "/properties/b/required"]


@pytest.mark.parametrize("kind", ["text", "textarea", "date", "integer", "float", "checkbox"])
def test_any_simple_field_may_carry_an_empty_pattern(kind):
    assert check(document({"a": field(kind, pattern="", placeholder="")})).problems == []


@pytest.mark.parametrize("name", ["007", "+1", "a/b~"])
def test_a_fault_under_an_odd_name_is_reported_once(name):
    (problem,) = check(document({name: field("integer", minimum="x", maximum="3")})).problems
    assert problem.path.endswith("/minimum")


@pytest.mark.parametrize("pattern", ["(?i)abc", "(?i:a)", "(?P<a>b)", r"\Aabc", "a++", "[[:alpha:]]+"])
def test_a_pattern_that_browsers_misread_is_a_fault(pattern):
    (problem,) = check(document({"a": field(pattern=pattern)})).errors
    assert (problem.path, problem.rule) == ("/properties/a/pattern", "mango/pattern")


@pytest.mark.parametrize("pattern", [r"\(?a", "[(?a]", r"\p{L}+", r"\\A", "(?:a)(?!b)", r"[^@]+\@x\.be", r"[\w-]+"])
def test_a_portable_pattern_is_no_fault(pattern):
    assert check(document({"a": field(pattern=pattern)})).problems == []


_JUNK = st.sampled_from(
    [None, True, 0, -1, 2.0, 1.5, 1e300, 10**400, "", "x", "1", "object", "select", [], [[]], {}, {"a": 1}]
)
_ATTRIBUTES = "type title values default minimum maximum max_length pattern ui multiple repeatable required properties"


@given(st.data())
@settings(max_examples=300, deadline=None)
def test_any_damage_is_reported_or_leaves_a_schema_that_works(data):
    source = read("core-v1.0.0-published.json")
    targets = [source, *source["properties"].values(), *source["properties"]["section"]["properties"].values()]
    target = data.draw(st.sampled_from(targets))
    target.update(data.draw(st.dictionaries(st.sampled_from(_ATTRIBUTES.split()), _JUNK, min_size=1, max_size=3)))
    if check(source).ok:
        assert "<form" in Schema(source).html_form()
    else:
        with pytest.raises(InvalidRecordError):
            Schema(source)
