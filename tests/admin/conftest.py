import pytest

from admin.sealing import Pair


@pytest.fixture(scope="session")
def keys():
    return Pair.named("first")


@pytest.fixture(scope="session")
def other():
    return Pair.named("second")
