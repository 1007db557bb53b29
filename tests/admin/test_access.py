from datetime import UTC, datetime, timedelta, timezone

import pytest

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
        ("resource", {"groups": ["g"]}),
        ("resource", {"aliases": {"~nerc": "*"}}),
        ("resource", {"aliases": {"nerc": "tenant-1"}}),
    ],
)
def test_a_muddled_question_gets_no_answer(what, arguments):
    with pytest.raises(UsageError):
        allowing("*", "*").may_read(what, **arguments)
