import pytest

from mango.samples import composite, document, field, places, schema_of
from metaloom import InvalidRecordError
from metaloom.mango import Schema


def test_reapplying_keeps_what_remains_and_removes_what_was_deleted(core, core_v2, metadata):
    before = core.plan([], metadata).add
    plan = core_v2.plan_reapply([*before, ("mgs.coreshelf.analyses", "dust")])
    assert plan.remove == (("mgs.core.analyses", "isotopes", None), ("mgs.core.__version__", "1.0.0", None))
    assert plan.add == (("mgs.core.__version__", "2.0.0", None),)
    assert set(plan.keep) == set(before) - set(plan.remove)
    assert "keep   mgs.core.section.top [2] = 0.98\n" in str(plan)
    assert str(plan).endswith("add    mgs.core.__version__ = 2.0.0\n13 to keep, 2 to remove, 1 to add.")


def test_another_spelling_of_the_same_value_is_left_untouched():
    stored = (("mgs.s.t", "12:30", None), ("mgs.s.n", "10", None), ("mgs.s.__version__", "1.0.0", None))
    schema = schema_of(t=field("time"), n=field("float"))
    for plan in (schema.plan_reapply(stored), schema.plan(stored, {"t": "12:30:00", "n": 10.0})):
        assert (plan.keep, plan.remove, plan.add) == (stored, (), ())


def test_of_two_spellings_one_is_removed():
    plan = schema_of(n=field("float")).plan([("mgs.s.n", "10"), ("mgs.s.n", "10.0")], {"n": 10})
    assert (plan.keep, plan.remove) == ((("mgs.s.n", "10.0", None),), (("mgs.s.n", "10", None),))


def test_a_value_that_the_new_version_refuses_stops_the_plan_until_it_is_changed():
    stored = [("mgs.s.colour", "red"), ("mgs.s.size", "9"), ("mgs.s.g.a", "kept", "1"), ("mgs.s.g.b", "gone", "1")]
    fields = {
        "colour": field("select", values=["blue"]),
        "size": field("integer", maximum="5"),
        "g": composite({"a": field(), "b": field(), "c": field(required=True)}),
    }
    schema = Schema(document(fields, version="2.0.0"))
    with pytest.raises(InvalidRecordError) as refusal:
        schema.plan_reapply(stored)
    assert places(refusal.value.report.errors) == ["/colour", "/g", "/size"]
    plan = schema.plan_reapply(stored, {"colour": "blue", "size": None, "g": {"b": None, "c": "new"}})
    assert schema.from_avus(plan.keep + plan.add) == {"colour": "blue", "g": {"a": "kept", "c": "new"}}


def test_a_misspelt_change_is_refused():
    with pytest.raises(InvalidRecordError, match='Did you mean "name"'):
        schema_of(name=field()).plan_reapply([], {"nmae": None})


def test_reapplying_fills_only_required_defaults():
    schema = schema_of(box=field("checkbox", default=True), new=field(required=True, default="x"))
    assert [avu.name for avu in schema.plan_reapply([]).add] == ["mgs.s.new", "mgs.s.__version__"]
