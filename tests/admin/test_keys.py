import json
import re
import traceback

import pytest

from admin.sealing import content, inside, minted, public
from metaloom import admin
from outside import shared


def test_file_and_environment(keys, tmp_path, monkeypatch):
    (tmp_path / "key.jwk").write_text(json.dumps(keys.signing), encoding="utf-16")
    monkeypatch.setenv("A_KEY", json.dumps(public(keys.encryption)))
    signing, encryption = admin.Keys.from_file(tmp_path / "key.jwk"), admin.Keys.from_env("A_KEY")
    token = admin.seal_token(content(), signing_key=signing, encryption_key=encryption)
    assert admin.open_token(token, **keys.to_open).to_dict() == content()
    assert repr(signing) == "<Keys 'first-signing' (private)>"
    assert keys.signing["d"] not in repr(signing._ring)


def test_sets_are_matched_by_kid(keys, other):
    everything = admin.Keys({"keys": [other.signing, other.encryption, keys.signing, keys.encryption]})
    for pair in (keys, other):
        assert admin.open_token(minted(pair), signing_key=everything, encryption_key=everything).to_dict() == content()
    renamed = {**keys.encryption, "kid": "renamed"}
    assert admin.open_token(minted(keys), signing_key=everything, encryption_key=renamed).to_dict() == content()
    with pytest.raises(admin.WrongKeyError):
        admin.open_token(minted(keys), signing_key=everything, encryption_key={"keys": [renamed]})


def test_sealing_takes_a_set_only_when_there_is_no_choice(keys, other):
    both = {"keys": [keys.signing, keys.encryption, public(keys.encryption)]}
    outer, inner, _ = inside(keys, admin.seal_token(content(), signing_key=both, encryption_key=both))
    assert (outer["kid"], inner["kid"]) == ("first-encryption", "first-signing")
    with pytest.raises(admin.UnusableKeyError, match="several signing keys"):
        admin.seal_token(content(), signing_key={"keys": [keys.signing, other.signing]}, encryption_key=both)


def test_a_set_may_hold_kinds_of_key_that_are_not_known(keys):
    unknown = [{"kty": "AKP", "alg": "ML-DSA-44", "pub": "AAAA"}, {**keys.signing, "crv": "brainpoolP256r1"}]
    given = {"keys": [*unknown, keys.signing, keys.encryption]}
    token = admin.seal_token(content(), signing_key=given, encryption_key=given)
    assert admin.open_token(token, signing_key=given, encryption_key=given).to_dict() == content()
    for listed, words in ((unknown, "no elliptic-curve key"), ([keys.signing, {**keys.signing, "x": "AA"}], "damaged")):
        with pytest.raises(admin.UnusableKeyError, match=words):
            admin.Keys({"keys": listed})


def test_key_operations_say_what_a_key_is_for(keys):
    bare = {name: value for name, value in keys.encryption.items() if name != "alg"}
    encryption = {**bare, "key_ops": ["unwrapKey"]}
    assert admin.open_token(minted(keys), signing_key=keys.signing, encryption_key=encryption).to_dict() == content()
    with pytest.raises(admin.UnusableKeyError):
        admin.seal_token(content(), signing_key=encryption, encryption_key=encryption)


def test_no_error_shows_a_key(keys, other, tmp_path):
    secret, text = keys.signing["d"], json.dumps(keys.signing)
    damaged = [
        text[:-1],
        f'{{"{secret}": 1, "{secret}": 2}}',
        json.dumps(secret),
        *(json.dumps({**keys.signing, name: secret}) for name in ("x", "crv", "kty")),
        *(json.dumps({**keys.signing, name: [secret]}) for name in ("d", "kid", "crv", "kty", "keys")),
        json.dumps({**keys.signing, "x": other.signing["x"], "y": other.signing["y"]}),
        json.dumps({**keys.signing, "kid": "k" * 400}),
        '{"keys": []}',
    ]
    attempts = [(admin.Keys, text), (admin.Keys.from_file, text), (admin.Keys.from_env, text)]
    for number, document in enumerate(damaged):
        (tmp_path / f"{number}.jwk").write_text(document)
        attempts.append((admin.Keys.from_file, tmp_path / f"{number}.jwk"))
    for read, argument in attempts:
        with pytest.raises(admin.UnusableKeyError) as caught:
            read(argument)
        assert secret[:20] not in "".join(traceback.format_exception(caught.value))


def test_magic_keys_are_those_of_the_specification(keys):
    blocks = re.findall(r"```json\n(.*?)```", shared("specs/magic-administration-v1.md").read_text("utf-8"), re.DOTALL)
    assert [json.loads(block) for block in blocks[1:]] == [admin.MAGIC_SIGNING_KEY, admin.MAGIC_ENCRYPTION_KEY]


def test_magic_keys_work_but_are_not_defaults(keys):
    token = admin.seal_token(content(), signing_key=keys.signing, encryption_key=admin.MAGIC_ENCRYPTION_KEY)
    with pytest.raises(admin.WrongKeyError, match="magic_metadata_encryption_key"):
        admin.open_token(token, signing_key=admin.MAGIC_SIGNING_KEY, encryption_key=keys.encryption)
    with pytest.raises(TypeError):
        admin.seal_token(content(), signing_key=keys.signing)
