import copy
import dataclasses
import json
import pickle
import warnings
from datetime import UTC, datetime

import pytest
from joserfc.jwk import ECKey
from jwskate import Jwk

from admin.sealing import (
    ID,
    MISSING,
    Pair,
    carrying,
    claims,
    content,
    encrypted,
    inside,
    minted,
    public,
    record,
    signed,
)
from metaloom import admin
from standards.libraries import BAS, OURS, both

with warnings.catch_warnings(record=True):
    from authlib import jose

PAIR = Pair.named("drop-in")


def keys_of(library, pair=PAIR, make=Jwk):
    return library.admin_utils.AdministrationKeys(make(pair.encryption), signing_private=make(pair.signing))


def metadata_of(library):
    permission = library.admin.Permission
    until = [permission("d", "g", datetime(2030, 1, 2, tzinfo=UTC), "Caf\u00e9")]
    return library.admin.AdministrationMetadata(ID, ["any/-/issues/thing"], [permission("*", "*")], until)


def exchange(pair):
    for writer, reader in ((BAS, OURS), (OURS, BAS)):
        config = record(supplemental_information="Plain.")
        writer.admin_utils.set_admin(keys_of(writer, pair), config, metadata_of(writer))
        assert reader.admin_utils.get_admin(keys_of(reader, pair), config) == metadata_of(reader)
        assert list(reader.admin_utils.get_kv(config)) == ["statement", "admin_metadata"]
        assert "domain_consistency" not in config["identification"]


@pytest.mark.parametrize(
    ("signing", "encryption"),
    [
        ({"alg": "ES256"}, {"alg": "ECDH-ES+A128KW", "crv": "P-256"}),
        ({"alg": "ES384"}, {"alg": "ECDH-ES", "crv": "P-521"}),
        ({"alg": "PS256", "key_size": 2048}, {"alg": "RSA-OAEP-256", "key_size": 2048}),
        ({"alg": "EdDSA"}, {"alg": "ECDH-ES+A256KW", "crv": "P-384"}),
    ],
)
@pytest.mark.filterwarnings("ignore:EdDSA is deprecated")
def test_tokens_go_both_ways_with_any_kind_of_key(signing, encryption):
    exchange(Pair(dict(Jwk.generate(**signing)), dict(Jwk.generate(**encryption))))


def test_content_classes():
    theirs, ours = metadata_of(BAS), metadata_of(OURS)
    assert (ours.dumps_json(), ours.unstructure(), repr(ours)) == (
        theirs.dumps_json(),
        theirs.unstructure(),
        repr(theirs),
    )
    assert dataclasses.asdict(ours) == dataclasses.asdict(theirs)
    assert type(ours).loads_json(theirs.dumps_json()) == pickle.loads(pickle.dumps(ours)) == ours


@both
def test_permissions_compare_without_their_comments(library):
    permission = library.admin.Permission
    assert permission("a", "b", comment="c") == permission("a", "b", datetime.max.replace(tzinfo=UTC))
    assert len({permission("a", "b"), permission("a", "b"), permission("a", "c")}) == 2
    with pytest.raises(TypeError):
        assert permission("a", "b") == "a"


@both
def test_content_that_is_refused(library):
    metadata = library.admin.AdministrationMetadata
    with pytest.raises(TypeError, match="requires an id"):
        metadata(id="")
    with pytest.raises(ValueError, match="not a valid GitLab issue"):
        metadata(id=ID, gitlab_issues=["https://github.com/a/b/issues/1"])
    with pytest.raises(ValueError, match="Unsupported JSON Schema"):
        metadata.structure(content() | {"$schema": "other"})


@pytest.mark.parametrize(
    "changes",
    [
        {"nbf": 2**40},
        {"aud": ["example.org", "data.bas.ac.uk"]},
        {"pyd": json.dumps(content(resource_permissions=[{"directory": "", "group": 5, "comments": "x"}]))},
        {"pyd": json.dumps({"$schema": content()["$schema"], "id": ID})},
    ],
)
def test_tokens_that_bas_accepts(changes):
    config = carrying(encrypted(PAIR, signed(PAIR, claims(**changes)), enc="A128CBC-HS256"))
    before = copy.deepcopy(config)
    found = OURS.admin_utils.get_admin(keys_of(OURS), config)
    assert config == before
    assert found.dumps_json() == BAS.admin_utils.get_admin(keys_of(BAS), config).dumps_json()


@both
@pytest.mark.parametrize("changes", [{"iss": "example.org"}, {"aud": MISSING}, {"exp": 1}, {"exp": MISSING}])
def test_bad_claims_are_value_errors(library, changes):
    with pytest.raises(ValueError) as caught:
        library.admin_utils.get_admin(keys_of(library), carrying(minted(PAIR, **changes)))
    assert library is BAS or isinstance(caught.value, admin.AdminError)


def test_a_token_of_another_signer_is_refused():
    with pytest.raises(admin.WrongKeyError):
        OURS.admin_utils.get_admin(keys_of(OURS), carrying(minted(Pair(Pair.named("x").signing, PAIR.encryption))))


@both
def test_the_two_errors(library):
    utils, keys = library.admin_utils, keys_of(library)
    with pytest.raises(utils.AdministrationMetadataIntegrityError):
        utils.AdministrationWrapper(keys).decode(minted(PAIR, sub="another"))
    another = carrying(minted(PAIR)) | {"file_identifier": "another"}
    with pytest.raises(utils.AdministrationMetadataSubjectMismatchError):
        utils.get_admin(keys, another)
    with pytest.raises(utils.AdministrationMetadataSubjectMismatchError):
        utils.set_admin(keys, another, metadata_of(library))


@both
def test_keys_for_reading_only(library):
    utils = library.admin_utils
    keys = utils.AdministrationKeys(Jwk(PAIR.encryption), signing_public=Jwk(public(PAIR.signing)))
    assert utils.get_admin(pickle.loads(pickle.dumps(keys)), carrying(minted(PAIR))).id == ID
    assert keys.signing_public == keys_of(library).signing_public
    with pytest.raises(ValueError, match="Private signing key is required"):
        utils.AdministrationWrapper(keys).encode(metadata_of(library))
    with pytest.raises(TypeError, match="signing_key must be provided"):
        utils.AdministrationKeys(Jwk(PAIR.encryption))


@both
def test_keys_for_writing_only(library):
    wrapper = library.admin_utils.AdministrationWrapper(keys_of(library, Pair(PAIR.signing, public(PAIR.encryption))))
    token = wrapper.encode(metadata_of(library))
    assert set(inside(PAIR, token)[2]) == {"pyd", "iss", "aud", "sub", "iat", "exp", "jti"}
    with pytest.raises(ValueError, match="public"):
        wrapper.decode(token)


@pytest.mark.parametrize("make", [Jwk, ECKey.import_key, jose.JsonWebKey.import_key, dict])
def test_keys_of_each_library_survive_pickling(make):
    keys = keys_of(OURS, make=make)
    token = OURS.admin_utils.AdministrationWrapper(keys).encode(metadata_of(OURS))
    for again in (pickle.loads(pickle.dumps(keys)), copy.deepcopy(keys)):
        assert again == keys
        assert type(again.signing_public) is type(again.encryption_private) is type(make(PAIR.signing))
        assert OURS.admin_utils.AdministrationWrapper(again).decode(token) == metadata_of(OURS)
    assert keys != OURS.admin_utils.AdministrationKeys(keys.encryption_private, keys.signing_public)
    assert "d" not in dict(keys.signing_public)
    assert PAIR.signing["d"] not in repr(keys)


def test_a_wrapper_for_another_organisation():
    own = {"_issuer": "example.org", "_audience": "example.net", "_lifetime": 60, "_enc_alg": "A128GCM"}
    theirs, ours = (type("Own", (it.admin_utils.AdministrationWrapper,), own)(keys_of(it)) for it in (BAS, OURS))
    assert theirs.decode(ours.encode(metadata_of(OURS))) == metadata_of(BAS)
    assert ours.decode(theirs.encode(metadata_of(BAS))) == metadata_of(OURS)
    with pytest.raises(admin.IssuerError):
        ours.decode(minted(PAIR))


def outcome(library, text, call):
    config = record() if text is None else record(supplemental_information=text)
    try:
        return call(library, config), config
    except (ValueError, TypeError) as error:
        return type(error), str(error)


@pytest.mark.parametrize("text", [None, "", "Plain \u00e9.", "{}", '{"a": 1, "b": "\u00e9"}', "[1]", "{"])
@pytest.mark.parametrize(
    "call",
    [
        lambda it, config: it.admin_utils.get_kv(config),
        lambda it, config: it.admin_utils.get_admin(keys_of(it), config),
        lambda it, config: it.admin_utils.set_kv({"a": [2]}, config),
        lambda it, config: it.admin_utils.set_kv({}, config),
        lambda it, config: it.admin_utils.set_kv({"c": 3}, config, replace=True),
        lambda it, config: it.admin_utils.set_kv({}, config, replace=True),
    ],
)
def test_keys_and_values_in_supplemental_information(text, call):
    assert outcome(OURS, text, call) == outcome(BAS, text, call)


def sealed_by_us(*permissions):
    metadata, config = OURS.admin.AdministrationMetadata(ID, resource_permissions=list(permissions)), record()
    OURS.admin_utils.set_admin(keys_of(OURS), config, metadata)
    return config


@pytest.mark.parametrize("name", [None, "", " ", 5])
def test_a_name_that_is_blank_or_not_text_is_not_sealed(name):
    for permission in (OURS.admin.Permission(name, "*"), OURS.admin.Permission("*", name)):
        with pytest.raises(ValueError, match="not blank"):
            sealed_by_us(permission)


def test_null_is_not_read_as_a_name():
    with pytest.raises(ValueError, match="must be text"):
        OURS.admin.AdministrationMetadata.structure(content(resource_permissions=[{"directory": None, "group": "*"}]))


def test_a_naive_expiry_is_sealed_as_utc_and_a_past_one_brings_a_warning():
    permission = OURS.admin.Permission("d", "g", datetime(2020, 1, 2))
    with pytest.warns(admin.AdminWarning, match="already expired"):
        opened = BAS.admin_utils.get_admin(keys_of(BAS), sealed_by_us(permission))
    assert (opened.resource_permissions[0].expiry, permission.expiry.tzinfo) == (datetime(2020, 1, 2, tzinfo=UTC), None)


def test_a_thousand_permissions():
    many = [OURS.admin.Permission(ID, ID, comment="x" * 200)] * 1000
    with pytest.warns(admin.AdminWarning, match="too long for the BAS library"):
        config = sealed_by_us(*many)
    assert OURS.admin_utils.get_admin(keys_of(OURS), config).resource_permissions == many


def test_an_odd_issue_url_stops_sealing_but_not_opening():
    config = carrying(minted(PAIR, pyd=json.dumps(content(gitlab_issues=["x"]))))
    with pytest.warns(admin.AdminWarning, match="not a valid GitLab issue"):
        opened = OURS.admin_utils.get_admin(keys_of(OURS), config)
    assert opened.gitlab_issues == ["x"]
    with pytest.raises(ValueError, match="not a valid GitLab issue"):
        OURS.admin_utils.set_admin(keys_of(OURS), config, opened)
