import pytest

import sadzobnik as sz


@pytest.fixture(scope="session")
def lisovna(examples):
    return sz.load_point(examples / "lisovna.toml")


@pytest.fixture(scope="session")
def amended():
    """A point with some keys of its file replaced."""
    return lambda point, **keys: sz.point_from_dict(sz.point_to_dict(point) | keys)
