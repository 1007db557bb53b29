"""Building into a folder that holds something already."""

import json
import shutil

import pytest

from _metaloom_generator.paths import SCHEMAS
from _metaloom_generator.site.folder import with_manifest, write_folder
from metaloom import MetaloomError, UsageError
from outside import ROOT


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.is_file() and p.read_bytes() for p in folder.rglob("*")}


def files(*names):
    return with_manifest("test", [(name, name.encode()) for name in names])


def test_a_second_build_gives_the_same_bytes(build_site, site, tmp_path):
    assert build_site(tmp_path).exit_code == 0
    assert contents(tmp_path) == contents(site)


def test_the_site_follows_the_schemas_and_keeps_nothing_stale(build_site, site, tmp_path):
    schemas, folder = shutil.copytree(SCHEMAS, tmp_path / "schemas"), shutil.copytree(site, tmp_path / "site")
    shutil.copy(ROOT / "examples/own-profile/coastal-archive-v1.json", schemas / "profiles")
    assert build_site(folder, "--schemas", schemas).exit_code == 0
    assert (folder / "profiles/coastal-archive/latest.html").is_file()
    assert build_site(folder).exit_code == 0
    assert contents(folder) == contents(site)


@pytest.mark.parametrize(
    ("name", "key", "rule"),
    [
        ("glacier-map", "hierarchy_level", "magic-discovery-v2/03"),
        ("site/fuel-depots-content", "id", "schema/required"),
    ],
)
def test_an_invalid_example_stops_the_build(build_site, tmp_path, name, key, rule):
    path = shutil.copytree(ROOT / "examples", tmp_path / "examples") / f"{name}.json"
    path.write_text(json.dumps({k: v for k, v in json.loads(path.read_bytes()).items() if k != key}))
    result = build_site(tmp_path / "site", "--examples", tmp_path / "examples")
    assert result.exit_code == 1
    assert str(path) in result.stderr and rule in result.stderr
    assert not (tmp_path / "site").exists()


def test_files_of_the_owner_stay_and_unchanged_ones_are_not_touched(tmp_path):
    (tmp_path / ".git").mkdir()
    write_folder(tmp_path, files("same", "old/deep/page", "mixed/page"))
    (tmp_path / "mixed/CNAME").write_text("mine")
    before = (tmp_path / "same").stat().st_ino
    write_folder(tmp_path, files("same", "new"))
    assert sorted(contents(tmp_path)) == [".git", "manifest.json", "mixed", "mixed/CNAME", "new", "same"]
    assert (tmp_path / "same").stat().st_ino == before


def test_a_damaged_site_is_mended(tmp_path):
    write_folder(tmp_path, files("a", "b"))
    whole = contents(tmp_path)
    (tmp_path / "a").unlink()
    (tmp_path / "b").write_text("edited")
    write_folder(tmp_path, files("a", "b"))
    assert contents(tmp_path) == whole


@pytest.mark.parametrize(
    "manifest", [None, "", "[]", '{"name": "an app"}', '{"generator": "metaloom", "kind": "other", "files": ["notes"]}']
)
def test_a_folder_that_is_not_ours_is_left_alone(tmp_path, manifest):
    (tmp_path / "notes").write_text("mine")
    if manifest is not None:
        (tmp_path / "manifest.json").write_text(manifest)
    before = contents(tmp_path)
    with pytest.raises(UsageError, match="is not empty"):
        write_folder(tmp_path, files("page"))
    assert contents(tmp_path) == before


def test_a_file_of_the_owner_is_not_overwritten(tmp_path):
    write_folder(tmp_path, files("old"))
    (tmp_path / "new").write_text("mine")
    before = contents(tmp_path)
    with pytest.raises(UsageError, match="new is in the way"):
        write_folder(tmp_path, files("new"))
    assert contents(tmp_path) == before


def test_nothing_outside_the_folder_is_removed_or_written(tmp_path):
    folder, other = tmp_path / "site", tmp_path / "other"
    write_folder(other, files("page"))
    write_folder(folder, files("a"))
    (folder / "link").symlink_to(other)
    listed = ["a", "../other/page", "link/page", str(other / "page")]
    (folder / "manifest.json").write_text(json.dumps({"generator": "metaloom", "kind": "test", "files": listed}))
    before = contents(other)
    write_folder(folder, files("a"))
    with pytest.raises(UsageError, match="link is in the way"):
        write_folder(folder, files("link/new"))
    assert contents(other) == before


@pytest.mark.parametrize("names", [("a", "A"), ("manifest.json",), ("a", "a/b")])
def test_files_that_would_collide_are_refused(names):
    with pytest.raises(MetaloomError, match=r"\$id"):
        files(*names)
