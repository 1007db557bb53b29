"""Tokens go both ways between metaloom and two other implementations."""

import json
import warnings

import pytest
from bas_metadata_library.standards.magic_administration import v1 as bas
from bas_metadata_library.standards.magic_administration.v1 import utils as bas_utils
from joserfc.jwk import ECKey, KeySet
from jwskate import Jwk, JwkSet

from admin.sealing import FOR_EVER, ID, claims, content, inside, public, record, token_in
from metaloom import admin

with warnings.catch_warnings(record=True):
    from authlib import jose


@pytest.fixture
def bas_keys(keys):
    return bas_utils.AdministrationKeys(Jwk(keys.encryption), signing_private=Jwk(keys.signing))


def test_the_token_is_as_the_profile_says(keys):
    outer, inner, found = inside(keys, admin.seal_token(content(), **keys.to_seal))
    del outer["epk"]
    assert outer == {"alg": "ECDH-ES+A128KW", "enc": "A256GCM", "cty": "JWT", "kid": "first-encryption"}
    assert inner == {"alg": "ES256", "typ": "JWT", "kid": "first-signing"}
    assert json.loads(found.pop("pyd")) == content()
    assert found.pop("exp") - found.pop("iat") == 3_153_600_000
    assert found == {"iss": "magic.data.bas.ac.uk", "aud": "data.bas.ac.uk", "sub": ID}


def test_bas_opens_ours(keys, bas_keys):
    opened = bas_utils.get_admin(bas_keys, admin.seal(record(), content(), **keys.to_seal))
    expected = bas.AdministrationMetadata.structure(content())
    assert opened.dumps_json() == expected.dumps_json()


def test_the_warning_of_length_comes_when_bas_gives_up(keys, bas_keys):
    verdicts = set()
    for size in range(7900, 8400, 10):
        with warnings.catch_warnings(record=True, action="always") as caught:
            sealed = admin.seal(record(), content(note="x" * size), **keys.to_seal)
        try:
            opens = bas_utils.get_admin(bas_keys, sealed).id == ID
        except ValueError:
            opens = False
        verdicts.add((opens, bool(caught)))
    assert verdicts == {(True, False), (False, True)}


def test_rotation_does_not_push_a_token_past_what_bas_reads(keys, other, bas_keys):
    with warnings.catch_warnings(action="ignore"):
        made = (admin.seal(record(), content(note="x" * size), **other.to_seal) for size in range(8400, 0, -5))
        longest = next(it for it in made if len(token_in(it)) <= 16_384)
    resealed = admin.reseal(longest, **other.to_open, **{f"new_{name}": key for name, key in keys.to_seal.items()})
    assert bas_utils.get_admin(bas_keys, resealed).id == ID


def test_others_open_a_resealed_token(keys, other, bas_keys):
    sealed = admin.seal(record(), content(), **other.to_seal)
    resealed = admin.reseal(sealed, **other.to_open, **{f"new_{name}": key for name, key in keys.to_seal.items()})
    assert bas_utils.get_admin(bas_keys, resealed).id == ID
    key = jose.JsonWebKey.import_key(keys.encryption)
    assert jose.JsonWebEncryption().deserialize_compact(token_in(resealed), key)["payload"].startswith(b"eyJ")


def test_we_open_that_of_bas(keys, bas_keys):
    config = record(supplemental_information="Plain.")
    bas_utils.set_admin(bas_keys, config, bas.AdministrationMetadata(ID, [], [bas.Permission("*", "*")]))
    opened = admin.open(config, **keys.to_open).to_dict()
    assert opened == content(gitlab_issues=[], resource_permissions=[])
    assert opened["metadata_permissions"] == [{"directory": "*", "group": "*", "expiry": FOR_EVER}]


def test_authlib_opens_ours(keys):
    token = admin.seal_token(content(), **keys.to_seal)
    signed = jose.JsonWebEncryption().deserialize_compact(token, jose.JsonWebKey.import_key(keys.encryption))["payload"]
    expected = {"iss": {"essential": True, "value": "magic.data.bas.ac.uk"}, "exp": {"essential": True}}
    found = jose.JsonWebToken(["ES256"]).decode(signed, public(keys.signing), claims_options=expected)
    found.validate()
    assert json.loads(found["pyd"]) == content()


def test_we_open_that_of_authlib(keys):
    signed = jose.JsonWebToken(["ES256"]).encode({"alg": "ES256"}, claims(), keys.signing)
    header = {"alg": "ECDH-ES+A128KW", "enc": "A256GCM"}
    token = jose.JsonWebEncryption().serialize_compact(header, signed, public(keys.encryption))
    assert admin.open_token(token.decode(), **keys.to_open).to_dict() == content()


@pytest.mark.parametrize(
    "make",
    [
        Jwk,
        ECKey.import_key,
        jose.JsonWebKey.import_key,
        lambda key: JwkSet(keys=[key]),
        lambda key: KeySet([ECKey.import_key(key)]),
        lambda key: jose.JsonWebKey.import_key_set({"keys": [key]}),
    ],
)
def test_key_objects_of_other_libraries(keys, make):
    token = admin.seal_token(content(), **{name: make(key) for name, key in keys.to_seal.items()})
    assert admin.open_token(token, **{name: make(key) for name, key in keys.to_open.items()}).to_dict() == content()
