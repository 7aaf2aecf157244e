from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

import sadzobnik as sz

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of outside material beside the checkout, for the few tests that compare with it."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not (folder / "decisions").is_dir():
        pytest.skip("the outside material is not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[1] / "examples"


@pytest.fixture(scope="session")
def hala(examples):
    return sz.load_point(examples / "hala.toml")


@pytest.fixture(scope="session")
def odvody(examples):
    return sz.load_levies(examples / "odvody-priklad.toml")


@pytest.fixture
def cli(capsys):
    """Runs the command in this process: `cli("bill", path)` has `.code`, `.out` and `.err`."""

    def run(*args):
        from sadzobnik.cli import main

        code = main([str(arg) for arg in args])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run
