import pytest

from mango.samples import composite, document, field, places, schema_of
from metaloom import InputError, InvalidRecordError
from metaloom.mango import AVU, LifecycleError, Schema

NESTED = schema_of(
    top=field(),
    outer=composite({"a": field(), "inner": composite({"b": field(repeatable=True)})}, repeatable=True),
    box=field("checkbox"),
    tags=field("select", values=["x", "y"], multiple=True),
)


def test_units_hold_the_index_of_each_enclosing_composite():
    assert NESTED.to_avus({"top": "t", "outer": [{"a": "1"}, {"inner": {"b": ["2", "3"]}}]}) == [
        ("mgs.s.top", "t", None),
        ("mgs.s.outer.a", "1", "1"),
        ("mgs.s.outer.inner.b", "2", "2.1"),
        ("mgs.s.outer.inner.b", "3", "2.1"),
    ]


def test_an_unchecked_box_gives_no_avu_and_false_is_understood():
    assert NESTED.to_avus({"box": False}) == []
    assert NESTED.to_avus({"box": True}) == [("mgs.s.box", "true", None)]
    assert NESTED.from_avus([("mgs.s.box", "false")]) == {"box": False}


def test_a_multiple_choice_with_one_value_reads_back_as_a_list():
    assert NESTED.from_avus([["mgs.s.tags", "x", ""]]) == {"tags": ["x"]}


def test_copies_are_ordered_by_number_and_gaps_are_closed():
    avus = [("mgs.s.outer.a", index, index) for index in ("999999999999", "10", "9")]
    assert NESTED.from_avus(avus) == {"outer": [{"a": "9"}, {"a": "10"}, {"a": "999999999999"}]}


def test_a_composite_without_units_is_the_first_copy():
    assert NESTED.from_avus([("mgs.s.outer.inner.b", "v")]) == {"outer": [{"inner": {"b": ["v"]}}]}


def test_other_schemas_and_the_version_are_passed_over():
    assert NESTED.from_avus([("mgs.shelf.top", "v"), ("mgs.s.__version__", "1.0.0"), ("size", 3, "kg")]) == {}


def test_reading_adds_no_default_and_demands_no_field(core):
    assert core.from_avus([("mgs.core.title", "T")]) == {"title": "T"}


@pytest.mark.parametrize(
    ("avus", "place", "words"),
    [
        ([("mgs.s.tpo", "v")], "/tpo", 'Did you mean "top"?'),
        ([("mgs.s.outer", "v")], "/outer", "No field gives"),
        ([("mgs.s.top", "a"), ("mgs.s.top", "b")], "/top", "Expected text"),
        ([("mgs.s.top", "v", "kg")], "/top", "should have no units"),
        ([("mgs.s.outer.a", "v", "0")], "/outer/a", 'units such as "1"'),
        ([("mgs.s.outer.inner.b", "v", "1.1.1")], "/outer/inner/b", 'units such as "1.1"'),
        ([("mgs.s.outer.inner.b", "v", "1.1"), ("mgs.s.outer.inner.b", "w", "1.2")], "/outer/0/inner", "an object"),
        ([("mgs.s.tags", "z")], "/tags/0", "not an allowed value"),
    ],
)
def test_an_avu_that_does_not_fit_is_never_dropped(avus, place, words):
    with pytest.raises(InvalidRecordError, match=words) as refusal:
        NESTED.from_avus(avus)
    assert places(refusal.value.report.errors) == [place]


def test_misfits_from_another_version_say_so(core, core_v2, metadata):
    with pytest.raises(InvalidRecordError, match=r"These AVUs are of version 1\.0\.0"):
        core_v2.from_avus(core.plan([], metadata).add)


@pytest.mark.parametrize("avus", [{}, None, "ab", ["ab"], [["mgs.s.top"]], [["mgs.s.top", 1]], [{"name": "a"}]])
def test_what_is_no_list_of_avus_is_refused(avus):
    with pytest.raises(InputError, match=r"\[name, value, units\]"):
        NESTED.from_avus(avus)


@pytest.mark.parametrize("status", ["draft", "archived"])
def test_only_a_published_version_can_be_applied(status):
    schema = Schema(document({"a": field()}, status=status))
    for attempt in (schema.to_avus, lambda given: schema.plan([], given), lambda _: schema.plan_reapply([])):
        with pytest.raises(LifecycleError, match="only a published version"):
            attempt({"a": "x"})
    assert schema.from_avus([AVU("mgs.s.a", "x")]) == schema.convert({"a": "x"})


def test_a_box_that_is_checked_by_default_stays_unchecked():
    box = field("checkbox", default=True)
    schema = schema_of(
        a=box, b=field(), one=composite({"a": box}), many=composite({"a": box, "b": field()}, repeatable=True)
    )
    metadata = {"a": False, "b": "x", "one": {"a": False}, "many": [{"a": False, "b": "y"}]}
    assert schema.from_avus(schema.to_avus(metadata)) == metadata
    assert schema.from_avus([]) == {}
