"""AVUs as the portal stores them."""

import json
import pickle
from datetime import date

import pytest

from mango.samples import composite, document, field, places, schema_of
from metaloom import InvalidRecordError, UsageError
from metaloom.mango import Schema
from outside import shared

VERSION = ("mgs.s.__version__", "1.0.0", None)
PAIR = {"a": field(), "b": field("textarea"), "c": field("textarea")}
SCHEMA = schema_of(
    n=field("textarea"),
    t=field(),
    pick=field("select", values=["A", "B "], multiple=True),
    x__y=field(),
    p=composite(PAIR, repeatable=True),
    one=composite(PAIR),
    deep=composite({"a": field(), "one": composite(PAIR), "p": composite(PAIR, repeatable=True)}, repeatable=True),
)


def stored(*avus):
    return (*((f"mgs.s.{name}", value, units) for name, value, units in avus), VERSION)


def assert_untouched(avus, metadata):
    for plan in (SCHEMA.plan_reapply(avus), SCHEMA.plan(avus, metadata)):
        assert (plan.keep, plan.remove, plan.add) == (avus, (), ())


@pytest.mark.parametrize(
    ("avus", "metadata"),
    [
        ([("n", "one<br/><br/>two", None), ("t", "a<br/>b", None)], {"n": "one\n\ntwo", "t": "a<br/>b"}),
        ([("n", "one\ntwo", None)], {"n": "one\ntwo"}),
        ([("n", "x\n" * 1000, None)], {"n": "x\n" * 1000}),
        ([("p.b", "one\r\ntwo", "1")], {"p": [{"b": "one\r\ntwo"}]}),
        ([("pick", "B", None)], {"pick": ["B "]}),
        ([("pick", "B ", None)], {"pick": ["B "]}),
        ([("x", "cut", "y")], {"x__y": "cut"}),
        ([("x__y", "whole", None)], {"x__y": "whole"}),
        ([("p.a", "x", "2"), ("p.a", "x", "3"), ("p.a", "y", "7")], {"p": [{"a": "x"}, {"a": "x"}, {"a": "y"}]}),
        ([("p.a", "old", None), ("p.b", "too", None)], {"p": [{"a": "old", "b": "too"}]}),
        ([("p.b", "alone", None)], {"p": [{"b": "alone"}]}),
        ([("one.a", "a", "1"), ("one.b", "b", None)], {"one": {"a": "a", "b": "b"}}),
        ([("deep.a", "a", "1"), ("deep.one.a", "b", "2")], {"deep": [{"a": "a"}, {"one": {"a": "b"}}]}),
    ],
)
def test_it_is_read_and_an_unchanged_plan_leaves_it(avus, metadata):
    assert SCHEMA.from_avus(stored(*avus)) == metadata
    assert_untouched(stored(*avus), metadata)


def test_line_breaks_and_choices_are_written_as_the_portal_writes_them():
    avus = SCHEMA.to_avus({"n": "a\r\nb\nc\rd", "pick": ["B "], "p": [{"b": "e\nf"}]})
    assert [avu.value for avu in avus] == ["a<br/>b<br/>c<br/>d", "B", "e<br/>f"]
    assert places(SCHEMA.validate({"n": "a<br/>b", "t": "a<br/>b"}).warnings) == ["/n"]


def test_choices_that_differ_only_in_spaces_stay_apart():
    schema = schema_of(f=field("select", values=["a ", "a"], multiple=True))
    assert schema.from_avus(schema.to_avus({"f": ["a", "a "]})) == {"f": ["a", "a "]}


def test_a_plan_refuses_to_add_what_irods_would():
    with pytest.raises(InvalidRecordError, match="2,701 bytes"):
        SCHEMA.plan_reapply([], {"t": "x" * 2701})


@pytest.mark.parametrize(
    ("placed", "adrift", "metadata"),
    [
        ([("p.a", "a1", "1"), ("p.a", "a2", "2")], [("p.b", "b2", None)], {"p": [{"a": "a1"}, {"a": "a2"}]}),
        ([("p.a", "a1", "1")], [("p.b", "b2", None)], {"p": [{"a": "a1"}]}),
        ([("p.b", "same", "1")], [("p.b", "same", None)], {"p": [{"b": "same"}]}),
        ([], [("p.b", "b2", None), ("p.b", "b3", None)], {}),
        ([], [("p.b", "b2", None), ("p.c", "c3", None)], {}),
        ([("deep.a", "a", "1")], [("deep.one.b", "b", None)], {"deep": [{"a": "a"}]}),
        ([("deep.p.a", "a", "1.1")], [("deep.p.b", "b", "1")], {"deep": [{"p": [{"a": "a"}]}]}),
    ],
)
def test_a_value_of_an_unknown_copy_is_named_not_guessed_and_not_removed(placed, adrift, metadata):
    avus, lost = stored(*placed, *adrift), stored(*adrift)[:-1]
    with pytest.raises(InvalidRecordError, match=lost[0][0]):
        SCHEMA.from_avus(avus)
    reading = SCHEMA.read_avus(avus)
    assert (reading.metadata, reading.unplaced) == (metadata, lost)
    assert_untouched(avus, metadata)
    emptying = SCHEMA.plan(avus, {})
    assert (emptying.keep, len(emptying.warnings)) == ((*lost, VERSION), len(lost))
    assert "do not say which copy" in str(emptying)


def test_giving_that_value_in_a_copy_moves_it_there():
    avus = stored(("p.a", "a1", "1"), ("p.b", "x\r\ny", None))
    metadata = {"p": [{"a": "a1"}, {"b": "x\ny"}]}
    plan = SCHEMA.plan(avus, metadata)
    assert (SCHEMA.from_avus(plan.keep + plan.add), plan.warnings) == (metadata, ())


@pytest.mark.parametrize("units", ["0", "NaN", "1.1"])
def test_units_that_name_no_copy_keep_their_value_until_it_is_placed(units):
    avus = stored(("p.a", "a1", "1"), ("p.b", "lost", units), ("one.b", "replaced", units))
    plan = SCHEMA.plan(avus, {"p": [{"a": "a1"}]})
    assert (plan.remove, places(plan.warnings)) == ((avus[2],), ["/p/b"])
    plan = SCHEMA.plan(avus, {"p": [{"a": "a1", "b": "lost"}]})
    assert (plan.remove, plan.add) == (avus[1:3], (("mgs.s.p.b", "lost", "1"),))


@pytest.mark.parametrize("units", [None, "3"])
def test_a_composite_that_changes_is_numbered_afresh(units):
    metadata = {"p": [{"a": "kept"}, {"a": "new"}]}
    plan = SCHEMA.plan(stored(("p.a", "kept", units)), metadata)
    assert SCHEMA.from_avus(plan.keep + plan.add) == metadata


def test_all_is_read_beside_what_breaks_the_schema(cli, tmp_path):
    fields = {"d": field("date", repeatable=True), "i": field("integer"), "g": composite({"t": field("time")})}
    avus = stored(
        *[("d", "2024-02-29", None), ("d", "2023-02-29", None), ("i", "1e3", None)],
        *[("g.t", "noon", "1"), ("g.t", "dusk", "2"), ("gone", "v", "kg")],
    )
    reading = schema_of(**fields).read_avus(avus)
    rest = {"i": "1e3", "g": [{"t": "noon"}, {"t": "dusk"}]}
    assert reading.metadata == {"d": [date(2024, 2, 29), "2023-02-29"], **rest}
    assert places(reading.report.errors) == ["/d/1", "/g", "/gone", "/i"]
    (tmp_path / "s.json").write_text(json.dumps(document(fields)))
    result = cli("mango", "from-avus", tmp_path / "s.json", "-", input=json.dumps(avus))
    printed = {"d": ["2024-02-29", "2023-02-29"], **rest, ".unplaced": [["mgs.s.gone", "v", "kg"]]}
    assert (result.exit_code, json.loads(result.stdout), result.stderr.count("error at")) == (1, printed, 4)


def test_another_prefix():
    schema = pickle.loads(pickle.dumps(Schema(document({"a": field()}), prefix="lab.v2")))
    plan = schema.plan([("mgs.s.a", "other")], {"a": "x"})
    assert (plan.remove, plan.add) == ((), (("lab.v2.s.a", "x", None), ("lab.v2.s.__version__", "1.0.0", None)))
    assert schema.from_avus([*plan.add, ("mgs.s.a", "other")]) == {"a": "x"}


@pytest.mark.parametrize("prefix", ["", "mgs.", "a b", "a\0", None])
def test_a_prefix_that_cannot_be_one(prefix):
    with pytest.raises(UsageError, match="cannot be a prefix"):
        Schema(document({"a": field()}), prefix)


@pytest.mark.parametrize(
    ("avus", "status", "expected"),
    [
        ("notes", 0, {"n": "one\ntwo"}),
        ("pairs-second-only", 1, {"p": [{"a": "a1"}, {"a": "a2"}], ".unplaced": [["mgs.pairs.p.b", "b2", None]]}),
        ("loose", 1, {"u": "doi:10.1000/182", "e": "me@localhost", "i": "1e3", "v": "V2 RC", "t": "fine"}),
    ],
)
def test_the_portals_own_output(cli, avus, status, expected):
    schema = shared(f"cases/portal/{avus.split('-')[0]}.json")
    result = cli("mango", "from-avus", schema, shared(f"cases/portal/{avus}.portal-avus.json"))
    assert (result.exit_code, json.loads(result.stdout)) == (status, expected)


@pytest.mark.parametrize("name", ["staledefault", "emptygroup", "dunder"])
def test_the_portals_own_schemas_load_with_a_warning(cli, name):
    result = cli("mango", "form", shared(f"cases/portal/{name}.json"))
    assert (result.exit_code, result.stderr.count("warning at")) == (0, 1)
