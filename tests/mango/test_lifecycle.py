import json

import pytest

from mango.samples import field
from metaloom import InvalidRecordError, UsageError
from metaloom.mango import LifecycleError, Realm

FIELDS = {"z": field(), "a": field()}


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "project" / "schemas" / "book"


@pytest.fixture
def realm(tmp_path):
    """Holds book 1.0.0 archived, 2.0.0 published and 3.0.0 as a draft."""
    realm = Realm(tmp_path / "project")
    realm.create("book", FIELDS, title="Book", edited_by="curator")
    for title in ("Second", "Third"):
        realm.publish("book")
        realm.edit("book", title=title)
    return realm


def contents(folder):
    return {path.name: json.loads(path.read_bytes()) for path in folder.iterdir()}


def test_files_have_the_specified_names_and_content(realm, folder):
    stored = contents(folder)
    assert {name: (each["version"], each["status"], each["title"]) for name, each in stored.items()} == {
        "book-v1.0.0.json": ("1.0.0", "archived", "Book"),
        "book-v2.0.0-published.json": ("2.0.0", "published", "Second"),
        "book-v3.0.0-draft.json": ("3.0.0", "draft", "Third"),
    }
    first = stored["book-v1.0.0.json"]
    assert (first["realm"], first["edited_by"], first["parent"]) == ("project", "curator", "")
    assert list(first["properties"]) == ["z", "a"]
    assert [realm.get("book", version).title for version in (None, "1.0.0", "3.0.0")] == ["Second", "Book", "Third"]


def test_a_draft_is_edited_in_place_and_can_be_deleted(realm, folder):
    realm.edit("book", {"b": field()})
    assert list(contents(folder)["book-v3.0.0-draft.json"]["properties"]) == ["b"]
    realm.delete("book")
    assert [each.status for each in realm.versions()] == ["archived", "published"]


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda realm: realm.delete("book", "1.0.0"), "is archived; only a draft"),
        (lambda realm: realm.delete("book", "2.0.0"), "is published; only a draft"),
        (lambda realm: realm.edit("book", version="1.0.0"), "is archived"),
        (lambda realm: realm.edit("book", version="2.0.0"), "3.0.0 is already a draft"),
        (lambda realm: realm.publish("book", "1.0.0"), "only a draft"),
        (lambda realm: realm.archive("book", "3.0.0"), "only a published"),
        (lambda realm: realm.create("book", FIELDS, title="T"), "already has"),
        (lambda realm: realm.create("Book", FIELDS, title="T"), "differs only in case|already has"),
        (lambda realm: realm.clone("book", "book"), "already has"),
        (lambda realm: realm.get("book", "../../x"), "has no version"),
        (lambda realm: realm.publish("boko"), 'Did you mean "book"'),
    ],
)
def test_a_refused_step_changes_nothing(realm, folder, attempt, words):
    before = contents(folder)
    with pytest.raises(LifecycleError, match=words):
        attempt(realm)
    assert contents(folder) == before
    assert [path.name for path in folder.parent.iterdir() if path.is_dir()] == ["book"]


def test_faulty_fields_are_never_stored_or_published(realm, folder):
    with pytest.raises(InvalidRecordError):
        realm.edit("book", {"a": field("nope")})
    draft = folder / "book-v3.0.0-draft.json"
    draft.write_text(draft.read_text().replace('"text"', '"nope"'))
    with pytest.raises(LifecycleError, match=r"draft\.json: error at /properties/\w/type"):
        realm.publish("book")
    assert realm.get("book").version == "2.0.0"
    realm.edit("book", FIELDS)
    assert realm.publish("book").version == "3.0.0"


def test_a_clone_is_a_first_draft_that_records_its_parent(realm, folder):
    realm.clone("book", "journal")
    (clone,) = contents(folder.parent / "journal").values()
    assert (clone["schema_name"], clone["version"], clone["status"]) == ("journal", "1.0.0", "draft")
    assert (clone["parent"], clone["title"]) == ("book-2.0.0", "Second")
    with pytest.raises(LifecycleError, match="only a published"):
        realm.clone("journal", "paper")
    realm.delete("journal")
    assert not (folder.parent / "journal").exists()


def test_versions_are_ordered_as_numbers_and_never_reused(realm):
    for _ in range(8):
        realm.publish("book")
        realm.edit("book")
    realm.publish("book")
    realm.archive("book")
    assert realm.get("book").version == "11.0.0"
    assert realm.create("book", FIELDS, title="Again").version == "12.0.0"


def test_two_published_files_from_elsewhere_are_reported_and_can_be_mended(realm, folder):
    (folder / "book-v1.0.0.json").rename(folder / "book-v1.0.0-published.json")
    with pytest.raises(LifecycleError, match="several published"):
        realm.get("book")
    with pytest.raises(LifecycleError, match="the file's name says"):
        realm.get("book", "1.0.0")
    realm.archive("book", "1.0.0")
    assert realm.get("book").version == "2.0.0"


def drop_the_v(folder):
    for path in list(folder.iterdir()):
        path.rename(folder / path.name.replace("-v", "-"))


def test_files_without_the_v_are_found_and_take_it_with_their_next_status(realm, folder):
    drop_the_v(folder)
    assert [each.status for each in realm.versions()] == ["archived", "published", "draft"]
    assert realm.get("book").title == "Second"
    with pytest.raises(LifecycleError, match="already has"):
        realm.create("book", FIELDS, title="T")
    realm.edit("book", title="Edited")
    assert contents(folder)["book-3.0.0-draft.json"]["title"] == "Edited"
    realm.publish("book")
    assert sorted(contents(folder)) == ["book-1.0.0.json", "book-v2.0.0.json", "book-v3.0.0-published.json"]


@pytest.mark.parametrize("version", ["2.0.0", "7.0.0"])
def test_a_realm_with_a_published_file_of_each_spelling_still_opens(realm, folder, version):
    other = contents(folder)["book-v2.0.0-published.json"] | {"version": version, "title": "Without"}
    (folder / f"book-{version}-published.json").write_text(json.dumps(other))
    before, schema = contents(folder), realm.get("book")
    assert (schema.title, [warning.rule for warning in schema.warnings]) == ("Second", ["mango/file-name"])
    with pytest.raises(LifecycleError, match=r"the same version|older than the published"):
        realm.publish("book")
    assert contents(folder) == before


def test_a_title_other_than_the_published_one_is_a_warning(realm, cli, folder):
    assert realm.edit("book", title="Second").warnings == []
    result = cli("mango", "edit", folder.parent.parent, "book", "--title", "New")
    assert (result.exit_code, realm.get("book", "3.0.0").title) == (0, "New")
    assert 'warning at /title: The published title is "Second"' in result.stderr


def test_a_read_only_version_stops_a_change_before_it_starts(realm, folder):
    before = contents(folder)
    (folder / "book-v3.0.0-draft.json").chmod(0o444)
    with pytest.raises(LifecycleError, match="read-only"):
        realm.publish("book")
    assert contents(folder) == before


def test_a_rename_never_overwrites(realm, folder):
    (folder / "book-v2.0.0.json").write_text('{"precious": true}')
    before = contents(folder)
    with pytest.raises(LifecycleError, match="the same version"):
        realm.publish("book")
    assert contents(folder) == before


@pytest.mark.parametrize("name", ["../out", "..", ".", "", "a/b", "a\\b", "a.b", "a\n", "a\0", "a" * 101, None])
def test_a_name_cannot_reach_outside_its_realm(realm, tmp_path, name):
    name = str(tmp_path / "absolute") if name is None else name
    before = sorted(tmp_path.rglob("*"))
    attempts = [realm.get, realm.versions, realm.edit, realm.publish, realm.archive, realm.delete]
    attempts += [lambda bad: realm.create(bad, FIELDS, title="T"), lambda bad: realm.clone("book", bad)]
    for attempt in attempts:
        with pytest.raises(UsageError, match="cannot name a schema"):
            attempt(name)
    assert sorted(tmp_path.rglob("*")) == before


@pytest.mark.parametrize("inside", ["schemas", "schemas/book", "schemas/book/book-v3.0.0-draft.json", "schemas/.lock"])
def test_a_link_cannot_either(realm, tmp_path, inside):
    link = tmp_path / "project" / inside
    link.symlink_to(link.rename(tmp_path / "outside"))
    with pytest.raises(LifecycleError, match="symbolic link"):
        realm.edit("book", title="Through the link")


def test_looking_creates_nothing(tmp_path):
    assert Realm(tmp_path).versions() == []
    with pytest.raises(LifecycleError, match="no realm"):
        Realm(tmp_path / "absent").versions()
    assert list(tmp_path.iterdir()) == []
