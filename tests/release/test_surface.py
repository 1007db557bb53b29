"""A program or a script written against a release keeps working."""

import json
from dataclasses import dataclass
from pathlib import Path

import pytest

from surface import broken, describe, surface


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parent.glob("*/surface.json")), ids=lambda path: path.parent.name
)
def test_every_name_parameter_field_command_and_option_is_kept(path):
    assert list(broken(json.loads(path.read_bytes()), surface())) == []


def _changes(old, new):
    return list(broken(*({name: list(facts) for name, facts in describe("f", each)} for each in (old, new))))


@pytest.mark.parametrize(
    ("new", "found"),
    [
        (lambda a=0, b=1, c=2, *, d=3: 0, []),
        (lambda a, *, b=1: 0, ["f no longer takes b at 1"]),
        (lambda a, b=2: 0, ["f no longer defaults b to 1"]),
        (lambda a, b=1, *, c: 0, ["f now needs c"]),
        (lambda a, /, b=1: 0, ["f no longer takes a="]),
    ],
)
def test_a_change_of_parameters_is_a_break_only_if_a_call_would_notice(new, found):
    assert _changes(lambda a, b=1: 0, new) == found


def test_a_lost_field_is_a_break():
    @dataclass(kw_only=True)
    class Old:
        size: int | None = None

    assert _changes(Old, dataclass(type("New", (), {}))) == ["f no longer has size", "f no longer takes size="]
