from pathlib import Path

import pytest

import sadzobnik as sz


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture(scope="session")
def hala(examples):
    return sz.load_point(examples / "hala.toml")


@pytest.fixture(scope="session")
def lisovna(examples):
    return sz.load_point(examples / "lisovna.toml")


@pytest.fixture(scope="session")
def odvody(examples):
    return sz.load_levies(examples / "odvody-priklad.toml")


@pytest.fixture(scope="session")
def amended():
    """A point with some keys of its file replaced."""
    return lambda point, **keys: sz.point_from_dict(sz.point_to_dict(point) | keys)
