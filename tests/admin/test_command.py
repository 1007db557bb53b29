import json
import subprocess
import sys

import pytest

import metaloom
from admin.sealing import content, options, public, record
from metaloom import admin


@pytest.fixture
def files(tmp_path):
    (tmp_path / "record.json").write_text(json.dumps(record()))
    (tmp_path / "content.json").write_text(json.dumps(content()))
    return tmp_path / "record.json", tmp_path / "content.json"


@pytest.mark.parametrize("form", ["json", "xml"])
def test_seal_then_open(cli, files, keys, tmp_path, form):
    if form == "xml":
        files[0].write_bytes(metaloom.encode(record()))
    sealed = cli("admin", "seal", *files, *options(keys.to_seal, tmp_path))
    opened = cli("admin", "open", "-", *options(keys.to_open, tmp_path), input=sealed.stdout_bytes)
    assert (sealed.exit_code, sealed.stderr, opened.exit_code, opened.stderr) == (0, "", 0, "")
    assert sealed.stdout[0] == {"json": "{", "xml": "<"}[form]
    assert json.loads(opened.stdout) == content()


def test_keys_from_the_environment_and_output_in_place(cli, files, keys):
    env = {f"METALOOM_{name.upper()}": json.dumps(key) for name, key in keys.to_seal.items()}
    result = cli("admin", "seal", *files, "-o", files[0], env=env)
    assert (result.exit_code, result.stdout) == (0, "")
    assert admin.open(files[0].read_bytes(), **keys.to_open).to_dict() == content()


def test_a_refusal_prints_nothing_and_names_the_file(cli, files, keys, other, tmp_path):
    cli("admin", "seal", *files, "-o", files[0], *options(keys.to_seal, tmp_path))
    result = cli("admin", "open", files[0], *options(other.to_open, tmp_path))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "record.json: The token was encrypted to" in result.stderr
    files[1].write_text(json.dumps(content(gitlab_issues=["x"])))
    result = cli("admin", "seal", *files, *options(keys.to_seal, tmp_path))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "content.json: error at /gitlab_issues/0" in result.stderr


def test_a_misspelt_property_is_pointed_out(cli, files, keys, tmp_path):
    files[1].write_text(json.dumps(content(resource_permission=[])))
    result = cli("admin", "seal", *files, *options(keys.to_seal, tmp_path))
    assert result.exit_code == 0
    assert 'Did you mean "resource_permissions"?' in result.stderr


def test_a_key_in_an_argument_is_refused_and_not_repeated(cli, files, keys, tmp_path):
    text, secret = json.dumps(keys.signing), keys.signing["d"]
    encryption = options({"encryption_key": keys.encryption}, tmp_path)
    for words in ([text], text.split(), [secret], [text * 5]):
        result = cli("admin", "seal", *files, *encryption, "--signing-key", *words)
        assert (result.exit_code, result.stdout) == (2, "")
        assert "never taken from an argument" in result.stderr
        assert secret not in result.stderr


def test_missing_and_unfit_keys(cli, files, keys, tmp_path):
    result = cli("admin", "open", files[0], env={"METALOOM_SIGNING_KEY": None, "METALOOM_ENCRYPTION_KEY": None})
    assert result.exit_code == 2
    assert "METALOOM_SIGNING_KEY" in result.stderr
    result = cli("admin", "seal", *files, *options(keys.to_seal | {"signing_key": public(keys.signing)}, tmp_path))
    assert result.exit_code == 1
    assert "--signing-key: A private signing key is needed" in result.stderr


@pytest.mark.parametrize(
    ("question", "status", "answer"),
    [
        ("metadata", 0, "yes\n"),
        ("resource", 1, "no\n"),
        ("resource --directory ~nerc --group a --group ~bas-staff", 0, "yes\n"),
        ("resource --directory ~nerc --group ~bas-staff --at 2090-01-01", 1, "no\n"),
        ("resource --directory t --group g --alias ~nerc=t --alias ~bas-staff=g", 0, "yes\n"),
        ("resource --at soon", 2, ""),
        ("resource --alias ~nerc", 2, ""),
        ("resource --alias ~nerc=a --alias ~nerc=b", 2, ""),
        ("metadata --directory=", 2, ""),
    ],
)
def test_may_read(cli, keys, tmp_path, question, status, answer):
    sealed = json.dumps(admin.seal(record(), content(), **keys.to_seal))
    result = cli("admin", "may-read", *question.split(), "-", *options(keys.to_open, tmp_path), input=sealed)
    assert (result.exit_code, result.stdout) == (status, answer)
    assert status == 2 or ("matches" in result.stderr) is (status == 0)


def test_keygen_writes_working_keys_for_their_owner_only(cli, tmp_path):
    folder = tmp_path / "new" / "keys"
    result = cli("admin", "keygen", folder, "--signing-kid", "maps")
    made = {path.stem: json.loads(path.read_bytes()) for path in folder.iterdir()}
    assert sorted(result.stdout.split()) == sorted(map(str, folder.iterdir()))
    assert {path.stat().st_mode & 0o777 for path in folder.iterdir()} == {0o600}
    assert made["signing.public"] == public(made["signing.private"]) | {"kid": "maps"}
    assert made["encryption.public"] == public(made["encryption.private"])
    token = admin.seal_token(content(), signing_key=made["signing.private"], encryption_key=made["encryption.public"])
    opened = admin.open_token(token, signing_key=made["signing.public"], encryption_key=made["encryption.private"])
    assert opened.to_dict() == content()


def test_keygen_overwrites_nothing(cli, tmp_path):
    (tmp_path / "encryption.public.jwk").write_text("mine")
    result = cli("admin", "keygen", tmp_path)
    assert result.exit_code == 1
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_help_does_not_load_joserfc():
    code = (
        "import sys; from metaloom._cli import main; main(['admin', '-h'], standalone_mode=False); print(sys.modules)"
    )
    output = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "may-read" in output
    assert "joserfc" not in output


def test_the_output_never_replaces_the_content_or_a_key(cli, files, keys, tmp_path):
    arguments = options(keys.to_seal, tmp_path)
    (tmp_path / "spare.jwk").write_text(json.dumps(keys.to_open["encryption_key"]))
    for target in (files[1], tmp_path / "spare.jwk"):
        before = target.read_bytes()
        result = cli("admin", "seal", *files, *arguments, "-o", target)
        assert (result.exit_code, "Not written" in result.stderr, target.read_bytes()) == (1, True, before)


def test_the_output_never_replaces_the_file_behind_standard_input(files, keys, tmp_path):
    command = [sys.executable, "-m", "metaloom", "admin", "seal", files[0], "-", "-o", files[1]]
    with files[1].open("rb") as stream:
        done = subprocess.run([*command, *options(keys.to_seal, tmp_path)], stdin=stream, capture_output=True)
    assert (b"is an input" in done.stderr, json.loads(files[1].read_bytes())) == (True, content())


def test_seal_takes_the_id_from_the_record_and_both_commands_warn_of_expiry(cli, files, keys, tmp_path):
    lapsed = {"directory": "d", "group": "g", "expiry": "2020-01-01T12:00"}
    files[1].write_text(json.dumps({"resource_permissions": [lapsed]}))
    sealed = cli("admin", "seal", *files, *options(keys.to_seal, tmp_path))
    opened = cli("admin", "open", "-", *options(keys.to_open, tmp_path), input=sealed.stdout)
    assert json.loads(opened.stdout)["id"] == record()["file_identifier"]
    for result in (sealed, opened):
        assert result.exit_code == 0
        assert "warning at /resource_permissions/0/expiry: This permission has already expired" in result.stderr


def test_keys_and_sealed_records_are_flushed(cli, files, keys, tmp_path, flushed):
    cli("admin", "keygen", tmp_path / "keys")
    cli("admin", "seal", *files, "-o", files[0], *options(keys.to_seal, tmp_path))
    assert all(map(flushed, [tmp_path, tmp_path / "keys", *(tmp_path / "keys").iterdir(), files[0]]))
