import json
import time

import pytest
from joserfc import jws
from joserfc.jwk import ECKey, OctKey
from joserfc.util import json_b64encode

from admin.sealing import MISSING, Pair, carrying, claims, content, encrypted, jwk, minted, public, record, signed
from metaloom import admin

NOW = int(time.time())


def refusal(token, keys):
    with pytest.raises(admin.AdminError) as caught:
        admin.open(carrying(token), **keys.to_open)
    return caught.value


def payload(**changes):
    return json.dumps(content(**changes))


def test_the_token_that_the_other_tests_spoil_is_accepted(keys):
    assert admin.open(carrying(minted(keys)), **keys.to_open).to_dict() == content()


@pytest.mark.parametrize(
    "changes",
    [{"sub": MISSING}, {"aud": ["other.example.org", "data.bas.ac.uk"]}, {"nbf": NOW, "iat": NOW}, {"jti": "1"}],
)
def test_optional_claims_are_accepted(keys, changes):
    assert admin.open_token(minted(keys, **changes), **keys.to_open).to_dict() == content()


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"iss": "example.org"}, admin.IssuerError),
        ({"iss": MISSING}, admin.IssuerError),
        ({"aud": "xdata.bas.ac.uk.example.org"}, admin.AudienceError),
        ({"aud": {"data.bas.ac.uk": 1}}, admin.AudienceError),
        ({"aud": MISSING}, admin.AudienceError),
        ({"exp": NOW - 1}, admin.ExpiryError),
        ({"exp": -(10**30)}, admin.ExpiryError),
        ({"exp": "4951448852"}, admin.ExpiryError),
        ({"exp": MISSING}, admin.ExpiryError),
        ({"nbf": NOW + 3600}, admin.NotYetValidError),
        ({"nbf": 10**400}, admin.NotYetValidError),
        ({"nbf": None}, admin.NotYetValidError),
        ({"iat": NOW + 3600}, admin.NotYetValidError),
        ({"sub": "another"}, admin.SubjectError),
        ({"sub": None}, admin.SubjectError),
        ({"sub": "another", "pyd": payload(id="another")}, admin.RecordMismatchError),
        ({"pyd": MISSING}, admin.InvalidContentError),
        ({"pyd": content()}, admin.InvalidContentError),
        ({"pyd": "{"}, admin.InvalidContentError),
        ({"pyd": "[]"}, admin.InvalidContentError),
        ({"pyd": json.dumps({"id": content()["id"]})}, admin.InvalidContentError),
        ({"pyd": payload()[:-1] + ', "resource_permissions": []}'}, admin.InvalidContentError),
        ({"pyd": payload(resource_permissions=[{"group": "a"}])}, admin.InvalidContentError),
    ],
)
def test_each_bad_claim_has_its_own_error(keys, changes, error):
    assert type(refusal(minted(keys, **changes), keys)) is error


def test_wrong_keys(keys, other):
    token = minted(keys)
    for wrong, words in [
        (Pair(keys.signing, other.encryption), 'encrypted to the key "first-encryption", not "second-encryption"'),
        (Pair(other.signing, keys.encryption), 'signed with the key "first-signing", not "second-signing"'),
        (Pair.named("first"), 'another key that is also named "first-encryption"'),
    ]:
        error = refusal(token, wrong)
        assert type(error) is admin.WrongKeyError
        assert words in str(error)


def test_no_character_of_a_token_can_change(keys):
    token = minted(keys)
    body = token.index(".", token.index(".") + 1)
    for at in [*range(0, len(token), 7), len(token) - 1]:
        error = refusal(token[:at] + ("A" if token[at] != "A" else "B") + token[at + 1 :], keys)
        assert at < body or type(error) is admin.AlteredTokenError


def test_claims_cannot_change_under_their_signature(keys):
    header, _, signature = signed(keys, claims()).split(".")
    changed = f"{header}.{json_b64encode(claims(jti='2')).decode()}.{signature}"
    assert type(refusal(encrypted(keys, changed), keys)) is admin.AlteredTokenError


@pytest.mark.parametrize("token", ["", "a.b.c.d.e", "....", "\u00e9.\ud800.c.d.e", "W10.a.a.a.a", 5])
def test_what_is_not_a_token(keys, token):
    assert type(refusal(token, keys)) is admin.AlteredTokenError


@pytest.mark.parametrize("change", [{"epk": {}}, {"epk": 1}, {"crit": [1]}, {"crit": ["x"], "x": 1}, {"kid": []}])
def test_malformed_headers(keys, change):
    header = json_b64encode({"alg": "ECDH-ES+A128KW", "enc": "A256GCM", **change}).decode()
    assert type(refusal(f"{header}.{minted(keys).partition('.')[2]}", keys)) is admin.AlteredTokenError


def test_a_jwt_that_is_not_encrypted(keys):
    assert "not encrypted" in str(refusal(signed(keys, claims()), keys))


def test_other_signature_algorithms(keys):
    body = json.dumps(claims())
    public_key_as_secret = OctKey.import_key(keys.signing["x"])
    for inner in [
        f"{json_b64encode({'alg': 'none'}).decode()}.{json_b64encode(claims()).decode()}.",
        jws.serialize_compact({"alg": "HS256"}, body, public_key_as_secret),
        jws.serialize_compact({"alg": "ES384"}, body, ECKey.generate_key("P-384"), algorithms=["ES384"]),
    ]:
        assert type(refusal(encrypted(keys, inner), keys)) is admin.AlgorithmError


@pytest.mark.parametrize("header", [{"alg": "ECDH-ES"}, {"alg": "ECDH-ES+A256KW"}, {"enc": "A128GCM"}])
def test_other_encryption_algorithms(keys, header):
    assert type(refusal(encrypted(keys, signed(keys, claims()), **header), keys)) is admin.AlgorithmError


@pytest.mark.parametrize("plaintext", [json.dumps(claims()), json.dumps(content()), '{"a": "1.2.3"}', b"\xff"])
def test_encrypted_but_not_signed(keys, plaintext):
    assert type(refusal(encrypted(keys, plaintext), keys)) is admin.UnsignedError


def test_compressed(keys):
    assert type(refusal(encrypted(keys, signed(keys, claims()), zip="DEF"), keys)) is admin.CompressedTokenError


def test_oversized_tokens_are_neither_opened_nor_written(keys):
    assert type(refusal(minted(keys) + "A" * 8_000_000, keys)) is admin.OversizedTokenError
    with pytest.raises(admin.OversizedTokenError, match="8,000,000"):
        admin.seal_token(content(note="x" * 4_600_000), **keys.to_seal)


def test_long_headers_are_not_alterations(keys):
    header, registry = {"alg": "ES256", "note": "x" * 2000}, jws.JWSRegistry(strict_check_header=False)
    inner = jws.serialize_compact(header, json.dumps(claims()), ECKey.import_key(keys.signing), registry=registry)
    token = encrypted(keys, inner, x5u="https://example.org/" + "x" * 2000)
    assert admin.open_token(token, **keys.to_open).to_dict() == content()


@pytest.mark.parametrize("text", [None, "Plain words.", '{"other": 1}', "[1]", '{"admin_metadata": null}'])
def test_not_sealed(keys, text):
    with pytest.raises(admin.NotSealedError):
        admin.open(record() if text is None else record(supplemental_information=text), **keys.to_open)


def test_sealing_refuses_content_of_another_record(keys):
    with pytest.raises(admin.RecordMismatchError, match='"another"'):
        admin.seal(record(), content(id="another"), **keys.to_seal)
    with pytest.raises(admin.RecordMismatchError, match="no file identifier"):
        admin.seal({"identification": {}}, content(), **keys.to_seal)


def test_sealing_refuses_unfit_keys(keys):
    for signing, words in [
        (public(keys.signing), "only the public half"),
        (keys.encryption, "is for"),
        (jwk("ES384", "big", "P-384"), "P-256"),
        (OctKey.generate_key(), "P-256"),
        ({**keys.signing, "use": "enc"}, "marked for"),
    ]:
        with pytest.raises(admin.UnusableKeyError, match=words):
            admin.seal_token(content(), signing_key=signing, encryption_key=keys.encryption)
