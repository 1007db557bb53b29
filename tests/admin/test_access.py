import os
from datetime import UTC, datetime, timedelta, timezone

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from metaloom import Date, UsageError
from metaloom.admin import Content, Permission

ALIASES = {"~nerc": "tenant-1", "~bas-staff": "group-1"}


def allowing(directory, group, **more):
    return Content(id="a", resource_permissions=[Permission(directory=directory, group=group, **more)])


@pytest.mark.parametrize(
    ("permission", "directory", "groups", "answer"),
    [
        (("*", "*"), None, [], True),
        (("*", "*"), "any", ["one"], True),
        (("d", "g"), "d", ["x", "g"], True),
        (("d", "g"), "d", ["G"], False),
        (("d", "g"), "e", ["g"], False),
        (("d", "g"), "d", [], False),
        (("d", "g"), "*", ["*"], False),
        (("d", "g"), "d", ["*"], False),
        (("d", "*"), "d", [], True),
        (("d", "*"), "e", ["g"], False),
        (("d", "*"), None, [], False),
        (("*", "g"), "e", ["g"], True),
        (("*", "g"), "e", ["h"], False),
        (("*", "g"), None, [], False),
        (("~nerc", "~bas-staff"), "~nerc", ["~bas-staff"], True),
        (("~nerc", "~bas-staff"), "tenant-1", ["group-1"], True),
        (("tenant-1", "group-1"), "~nerc", ["~bas-staff"], True),
        (("~nerc", "~bas-staff"), "tenant-1", ["group-2"], False),
        (("~nerc", "~bas-staff"), "tenant-2", ["group-1"], False),
    ],
)
def test_who_matches(permission, directory, groups, answer):
    content = allowing(*permission)
    assert content.may_read("resource", directory=directory, groups=iter(groups), aliases=ALIASES) is answer
    assert content.may_read("metadata", directory=directory, groups=groups, aliases=ALIASES) is False


def test_an_alias_with_no_meaning_given_matches_only_itself():
    content = allowing("~nerc", "~bas-staff")
    assert content.may_read("resource", directory="~nerc", groups=["~bas-staff"])
    assert not content.may_read("resource", directory="tenant-1", groups=["group-1"])


@pytest.mark.parametrize("expiry", ["2030-06-01T02:00:00+02:00", "2030-06-01T00:00:00", "2030-06-01"])
def test_a_permission_lapses_at_its_expiry(expiry):
    content, instant = allowing("*", "*", expiry=Date(expiry)), datetime(2030, 6, 1, tzinfo=UTC)
    assert content.may_read("resource", at=instant - timedelta(microseconds=1))
    for at in (instant, instant.replace(tzinfo=None), instant.astimezone(timezone(-timedelta(hours=5))), Date("2031")):
        assert not content.may_read("resource", at=at)


def test_the_time_is_now_by_default_and_comments_never_count():
    assert not allowing("*", "*", expiry=Date("2020-01-01"), comment="Extended for ever").may_read("resource")
    assert not allowing("d", "g", comment="*").may_read("resource", directory="d", groups=["*"])
    assert allowing("*", "*", comment="Withdrawn").may_read("resource")


@pytest.mark.parametrize(
    ("what", "arguments"),
    [
        ("data", {}),
        ("resource", {"directory": "d", "groups": "staff"}),
        ("resource", {"directory": "d", "groups": {"g": False}}),
        ("resource", {"groups": ["g"]}),
        ("resource", {"at": 1_800_000_000.0}),
        ("resource", {"aliases": {"~nerc": "*"}}),
        ("resource", {"aliases": {"nerc": "tenant-1"}}),
    ],
)
def test_a_muddled_question_gets_no_answer(what, arguments):
    with pytest.raises(UsageError):
        allowing("*", "*").may_read(what, **arguments)


NAMES = st.sampled_from(["*", "~nerc", "~staff", "nerc", "t", "g"])
NO_NAMES = st.sampled_from([None, "", " ", "\t\u00a0", 0, True, b"t", ("t",)])
VALUES = st.one_of(NAMES, NAMES, NAMES, NAMES, NO_NAMES)


def named(value):
    return isinstance(value, str) and value.strip() != ""


def reference(permissions, directory, groups, aliases):
    def has(wanted, held):
        return wanted == "*" or (named(wanted) and aliases.get(wanted, wanted) in [aliases.get(it, it) for it in held])

    homes = [] if directory is None else [directory]
    return any(has(home, homes) and has(group, groups) and year > 2050 for home, group, year in permissions)


@settings(max_examples=int(os.environ.get("METALOOM_CASES", "600")), deadline=None)
@given(
    permissions=st.lists(st.tuples(VALUES, VALUES, st.sampled_from([2040, 2050, 2060, 2060])), max_size=4),
    directory=st.none() | VALUES,
    groups=st.lists(VALUES, max_size=2),
    aliases=st.dictionaries(st.sampled_from(["~nerc", "~staff"] * 4 + ["~", "nerc", None]), VALUES, max_size=2),
)
@example([("~nerc", "*", 2060)], None, [], {"~nerc": None})
@example([(None, "*", 2060)], None, [], {})
def test_the_decision_is_that_of_the_reference_model(permissions, directory, groups, aliases):
    listed = [
        Permission(directory=home, group=group, expiry=Date(f"{year}-01-01")) for home, group, year in permissions
    ]
    content = Content(id="a", resource_permissions=listed)
    question = {"directory": directory, "groups": groups, "aliases": aliases, "at": Date("2050")}
    clear_reader = not groups if directory is None else all(map(named, [directory, *groups]))
    if clear_reader and all(name in ("~nerc", "~staff") and named(it) and it != "*" for name, it in aliases.items()):
        answer, decision = reference(permissions, directory, groups, aliases), content.decide("resource", **question)
        assert content.may_read("resource", **question) is bool(decision) is decision.allowed is answer
    else:
        with pytest.raises(UsageError):
            content.may_read("resource", **question)


@pytest.mark.parametrize(
    ("directory", "groups", "year", "words"),
    [
        ("~nerc", ["~bas-staff"], "2029", 'directory "~nerc" and group "~bas-staff" matches, until 2030-01-01.'),
        ("~nerc", ["~bas-staff"], "2031", "has expired, at 2030-01-01T00:00:00+00:00."),
        ("nerc", ["~bas-staff"], "2029", 'No permission is for the directory "nerc". "nerc" is not "~nerc".'),
        ("~nerc", ["BAS-staff"], "2029", '"BAS-staff" is not "~bas-staff".'),
        ("~nerc", [], "2029", "needs a group"),
        (None, [], "2029", "anonymous"),
    ],
)
def test_a_decision_says_why(directory, groups, year, words):
    content = allowing("~nerc", "~bas-staff", expiry=Date("2030-01-01"))
    decision = content.decide("resource", directory=directory, groups=groups, at=Date(year))
    assert words in decision.reason
    assert decision.permission == (content.resource_permissions[0] if "matches" in words else None)
    assert "no permission for the metadata" in content.decide("metadata").reason
