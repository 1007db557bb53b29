import pytest

from mango.samples import EXAMPLES, read
from metaloom.mango import Schema


@pytest.fixture(scope="session")
def core():
    return Schema.load(EXAMPLES / "core-v1.0.0-published.json")


@pytest.fixture(scope="session")
def core_v2(core):
    """Without `analyses`, and with `project_page`."""
    return Schema(core.to_dict() | {"version": "2.0.0", "properties": read("fields-v2.json")})


@pytest.fixture
def metadata():
    return read("metadata.json")
