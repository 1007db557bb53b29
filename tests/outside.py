"""What tests need from outside the checkout. Without it they skip locally, and fail in CI."""

import json
import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"


def lacking(what):
    if os.environ.get("CI"):
        pytest.fail(f"CI must have {what}")
    pytest.skip(f"needs {what}")


def shared(relative):
    """A path under ../shared. Call it inside a test or a fixture."""
    if not (SHARED / relative).exists():
        lacking(f"../shared/{relative}")
    return SHARED / relative


def shared_names(folder, pattern):
    """File names to parametrize over; with none, one name that makes `shared` skip or fail."""
    return sorted(path.name for path in (SHARED / folder).glob(pattern)) or [pattern]


def example(name):
    """The configuration in ../shared/examples/<name>.json."""
    return json.loads(shared(f"examples/{name.removesuffix('.json')}.json").read_bytes())


def program(*names):
    """The path of the first of these programs on PATH."""
    return next(filter(None, map(shutil.which, names)), None) or lacking(f"{names[0]} on PATH")
