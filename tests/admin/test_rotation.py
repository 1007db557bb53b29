import json
from pathlib import Path

import pytest

import metaloom
from admin.sealing import Pair, carrying, content, inside, minted, options, public, record, token_in
from metaloom import admin


@pytest.fixture
def folder(tmp_path, keys):
    folder = tmp_path / "records"
    (folder / "deeper").mkdir(parents=True)
    sealed = admin.seal(record(), content(note="kept"), **keys.to_seal)
    (folder / "a.json").write_text(json.dumps(sealed, indent="\t"), encoding="utf-16")
    (folder / "b.XML").write_bytes(metaloom.encode(sealed) + b"<!-- kept -->")
    (folder / "deeper" / "c.json").write_text(json.dumps(sealed))
    (folder / "unsealed.json").write_text(json.dumps(record(purpose="Explains admin_metadata.")))
    (folder / "settings.json").write_text("[]")
    (folder / "loop").symlink_to(folder)
    return folder


@pytest.fixture
def rotate(cli, tmp_path, folder):
    return lambda old, new: cli("admin", "rotate", folder, *options(old, tmp_path), *options(new, tmp_path, "new-"))


def snapshot(folder):
    return {path.name: path.read_bytes() for path in [*folder.glob("*.*"), *folder.glob("deeper/*")]}


def assert_under(pair, folder):
    for name in ("a.json", "b.XML", "deeper/c.json"):
        assert admin.open((folder / name).read_bytes(), **pair.to_open).to_dict() == content(note="kept")


def test_only_the_tokens_change(rotate, folder, keys, other):
    (folder / "a.json").chmod(0o640)
    before = snapshot(folder)
    result = rotate(keys.to_open, other.to_seal)
    assert (result.exit_code, result.stderr) == (0, "3 resealed, 2 not sealed, 0 failed.\n")
    assert_under(other, folder)
    after = snapshot(folder)
    old, new = (token_in(json.loads(files["a.json"])) for files in (before, after))
    assert after["a.json"].decode("utf-16") == before["a.json"].decode("utf-16").replace(old, new)
    new = token_in(metaloom.decode(after["b.XML"]).config)
    assert after["b.XML"].decode() == before["b.XML"].decode().replace(old, new)
    assert after["unsealed.json"] == before["unsealed.json"]
    assert (folder / "a.json").stat().st_mode & 0o777 == 0o640


@pytest.mark.parametrize("change", ["both", "both, private", "signing", "encryption", "same names", "names alone"])
def test_it_can_be_run_again_after_an_interruption(rotate, folder, keys, other, monkeypatch, change):
    new = {
        "signing": Pair(other.signing, keys.encryption),
        "encryption": Pair(keys.signing, other.encryption),
        "same names": Pair.named("first"),
        "names alone": Pair({**keys.signing, "kid": "s"}, {**keys.encryption, "kid": "e"}),
    }.get(change, other)
    given = new.to_seal | ({"encryption_key": new.encryption} if change in ("both, private", "same names") else {})
    before, replace = snapshot(folder), Path.replace

    def interrupted(source, target):
        if target.name == "b.XML":
            raise KeyboardInterrupt
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", interrupted)
        assert rotate(keys.to_open, given).exit_code == 1
    halfway = snapshot(folder)
    assert [name for name in halfway if halfway[name] != before.get(name)] == ["a.json"]
    result = rotate(keys.to_open, given)
    assert result.exit_code == 0
    assert "a.json: already" in result.stdout
    assert snapshot(folder)["a.json"] == halfway["a.json"]
    assert_under(new, folder)


def test_a_public_key_with_the_old_name_is_refused(rotate, folder, keys):
    before = snapshot(folder)
    result = rotate(keys.to_open, Pair.named("first").to_seal)
    assert (result.exit_code, snapshot(folder)) == (2, before)
    assert "both named" in result.stderr


def test_bad_files_are_named_and_left_while_the_rest_are_done(rotate, folder, keys, other):
    bad = {
        "0-other-key.json": json.dumps(carrying(minted(Pair.named("third")))),
        "1-other-record.json": json.dumps(carrying(minted(keys)) | {"file_identifier": "another"}),
        "2-other-signer.json": json.dumps(carrying(minted(Pair(Pair.named("third").signing, keys.encryption)))),
        "3-list.json": json.dumps([carrying(minted(keys))]),
        "4-cut.xml": "<gmd",
    }
    for name, text in bad.items():
        (folder / name).write_text(text)
    result = rotate(keys.to_open, other.to_seal)
    assert result.exit_code == 1
    assert "3 resealed, 2 not sealed, 5 failed." in result.stderr
    assert all(name in result.stderr and (folder / name).read_text() == text for name, text in bad.items())
    assert_under(other, folder)


def test_old_keys_may_be_sets(rotate, folder, keys, other):
    third = Pair.named("third")
    (folder / "d.json").write_text(json.dumps(carrying(minted(third))))
    old = {name: {"keys": [third.to_open[name], key]} for name, key in keys.to_open.items()}
    assert rotate(old, other.to_seal).stderr.startswith("4 resealed")
    assert admin.open((folder / "d.json").read_bytes(), **other.to_open).to_dict() == content()


def test_the_payload_and_other_claims_go_over_to_the_letter(keys, other):
    payload = json.dumps(content(note=1), indent=3).replace('"note": 1', '"note": 1.10')
    audiences = ["data.bas.ac.uk", "example.org"]
    config = carrying(minted(keys, pyd=payload, team="maps", aud=audiences))
    new = {"new_signing_key": other.signing, "new_encryption_key": public(other.encryption)}
    resealed = admin.reseal(config, **keys.to_open, **new)
    found = inside(other, token_in(resealed))[2]
    assert (found["pyd"], found["team"], found["aud"]) == (payload, "maps", audiences)
    assert found["exp"] - found["iat"] == 3_153_600_000
    assert "domain_consistency" not in resealed["identification"]
    assert admin.reseal(resealed, **keys.to_open, **new) == resealed
