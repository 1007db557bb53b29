"""The schema files and the general helpers that the BAS library's clients reach for."""

import importlib.resources
import json
from copy import deepcopy

import importlib_resources
import pytest

from outside import ROOT
from own_records import sea_ice
from standards.libraries import BAS, OURS, glacier_map


def schemas(files, library):
    found = files(f"{library.name}.schemas.dist").iterdir()
    return {each.name: json.loads(each.read_bytes()) for each in found if each.name.endswith(".json")}


@pytest.mark.parametrize("resources", [importlib.resources, importlib_resources], ids=lambda each: each.__name__)
def test_the_six_schemas_are_the_published_ones_under_the_same_names(resources):
    ours, theirs = schemas(resources.files, OURS), schemas(importlib_resources.files, BAS)
    assert {name: each["$id"] for name, each in ours.items()} == {name: each["$id"] for name, each in theirs.items()}
    published = ROOT / "generated/_metaloom_generated/schemas"
    with resources.as_file(resources.files("metaloom.schemas.dist")) as folder:
        for name in ours:
            assert (folder / name).read_bytes() == (published / name.replace("_", "-")).read_bytes()


def test_every_helper_of_the_module_exists():
    def own(utils):
        return {name for name, it in vars(utils).items() if getattr(it, "__module__", "") == utils.__name__}

    assert own(BAS.utils) | {"profiles"} == set(OURS.utils.__all__)
    assert {href: file.name for href, file in OURS.utils.profiles.items()} == {
        href: file.name for href, file in BAS.utils.profiles.items()
    }


A, B = {"organisation": {"name": "A"}}, {"organisation": {"name": "B"}}
OPTIONS = [{"distributor": party, "transfer_option": {"n": n}} for n, party in enumerate([A, B, A])]
SIZED = {"transfer_option": {"size": {"unit": "MB", "magnitude": 40.0}}, "format": {"z": [{"b": 1, "a": 2}], "a": 1}}
CONTACTS = [{"role": [role]} | party for party, role in [(A, "author"), (A, "owner"), (B, "user"), (A, "user")]]


@pytest.mark.parametrize(
    ("name", "argument"),
    [
        *(("format_numbers_consistently", number) for number in (12.0, 12.5, -0.0, 7, "3.0", 1e22, float("inf"))),
        *(("format_distribution_option_consistently", each) for each in (SIZED, {}, *sea_ice()["distribution"])),
        ("_sort_dict_by_keys", SIZED),
        ("condense_contacts_roles", CONTACTS),
        ("condense_contacts_roles", []),
        ("condense_distribution_distributors", OPTIONS),
        ("flatten_distribution_distributors", BAS.utils.condense_distribution_distributors(OPTIONS)),
        ("_get_profile_keys", glacier_map()),
        ("_get_profile_keys", sea_ice()),
    ],
)
def test_a_helper_gives_the_same_result_and_leaves_its_argument(name, argument):
    before = deepcopy(argument)
    assert repr(getattr(OURS.utils, name)(argument)) == repr(getattr(BAS.utils, name)(argument))
    assert argument == before


def test_condensing_keeps_every_role_of_a_contact():
    assert OURS.utils.condense_contacts_roles([A | {"role": ["author", "owner"]}]) == [
        A | {"role": ["author", "owner"]}
    ]
