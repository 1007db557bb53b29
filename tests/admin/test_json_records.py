import copy
import json

import pytest

import metaloom
from admin.sealing import content, record, token_in
from metaloom import admin
from outside import example


def supplement_after_sealing(text, keys):
    sealed = admin.seal(record(supplemental_information=text), content(), **keys.to_seal)
    assert admin.open(sealed, **keys.to_open).to_dict() == content()
    return sealed["identification"]["supplemental_information"].replace(token_in(sealed), "T")


def test_each_form_of_record_comes_back_in_that_form(keys):
    text = json.dumps(record())
    for given in (record(), text, text.encode("utf-16"), metaloom.Record.from_dict(record())):
        before = copy.deepcopy(given)
        sealed = admin.seal(given, content(), **keys.to_seal)
        assert type(sealed) is type(given)
        assert given == before
        assert admin.open(sealed, **keys.to_open).to_dict() == content()


def test_a_sealed_record_meets_the_profile_and_shares_nothing(keys):
    given = record()
    sealed = admin.seal(given, content(), **keys.to_seal)
    report = metaloom.validate(sealed, xsd=True)
    assert (report.problems, report.profiles) == ([], ("magic-administration-v1",))
    sealed["metadata"]["contacts"].clear()
    sealed["identification"]["domain_consistency"][0].clear()
    assert given == record()
    assert metaloom.validate(admin.seal(given, content(), **keys.to_seal)).ok


def test_the_conformance_element_is_added_once_after_the_others(keys):
    discovery = example("discovery-minimal-resource-v2")
    wanted = content(id=discovery["file_identifier"])
    twice = admin.seal(admin.seal(discovery, wanted, **keys.to_seal), wanted, **keys.to_seal)
    ours = example("administration-minimal-v1")["identification"]["domain_consistency"]
    assert twice["identification"]["domain_consistency"] == discovery["identification"]["domain_consistency"] + ours


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("", '{"admin_metadata": "T"}'),
        ("{}", '{"admin_metadata": "T"}'),
        ('Caf\u00e9 "A"\n', '{"statement": "Caf\u00e9 \\"A\\"\\n", "admin_metadata": "T"}'),
        ("2024", '{"statement": "2024", "admin_metadata": "T"}'),
        ("[1]", '{"statement": "[1]", "admin_metadata": "T"}'),
        ("{draft}", '{"statement": "{draft}", "admin_metadata": "T"}'),
        ('{\n "mm":1.50,"a":{"b":"}"}\n}', '{\n "mm":1.50,"a":{"b":"}"}, "admin_metadata": "T"\n}'),
        ('{"admin_metadata":"old","mm":1.50}', '{"admin_metadata":"T","mm":1.50}'),
        ('{"a":"old","admin_metadata":"old"}', '{"a": "old", "admin_metadata": "T"}'),
        ('{"admin_metadata": null, "a": 1}', '{"admin_metadata": "T", "a": 1}'),
    ],
)
def test_existing_supplemental_information_is_kept(keys, before, after):
    assert supplement_after_sealing(before, keys) == after


@pytest.mark.parametrize("text", ['{"admin_metadata": "eyJ', '{"admin_metadata": "a", "admin_metadata": "b"}'])
def test_a_damaged_object_is_not_taken_for_plain_text(keys, text):
    with pytest.raises(admin.AlteredTokenError, match="damaged"):
        supplement_after_sealing(text, keys)


@pytest.mark.parametrize("given", [[], "[]", {}, record(supplemental_information={}), record(domain_consistency="a")])
def test_what_is_not_a_record(keys, given):
    with pytest.raises(metaloom.InputError):
        admin.seal(given, content(), **keys.to_seal)
