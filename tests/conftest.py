import os
import shutil
import textwrap
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import settings

import sadzobnik as sz

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ.pop("SADZOBNIK_LANG", None)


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


@pytest.fixture(scope="session")
def seasonal(hala):
    """The hall on X2-S, though it draws all year round."""
    return sz.point_from_dict(sz.point_to_dict(hala) | {"sadzba": "X2-S"})


@pytest.fixture(scope="session")
def tram():
    contract = {"sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "traction": "member"}
    return sz.TrakcnaSkupina([sz.point_from_dict(contract | {"id": id, "mrk_kw": 500}) for id in "ab"])


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture(scope="session")
def lisovna(examples):
    return sz.load_point(examples / "lisovna.toml")


@pytest.fixture(scope="session")
def amended():
    """A point with some keys of its file replaced."""
    return lambda point, **keys: sz.point_from_dict(sz.point_to_dict(point) | keys)


HEADING = {"number": '"9001/2027/E"', "extends": '"0162/2026/E"', "from": "2027-01-01", "to": "2027-12-31"}


@pytest.fixture
def rulebook(tmp_path):
    """Writes a rulebook that extends 0162/2026/E. A heading key is TOML text, or None to leave it out."""

    def rulebook(body="", name="new.toml", **heading):
        keys = HEADING | {key.rstrip("_"): value for key, value in heading.items()}
        head = "".join(f"{key} = {value}\n" for key, value in keys.items() if value is not None)
        (tmp_path / name).write_text(head + textwrap.dedent(body), "utf-8")
        return tmp_path / name

    return rulebook


QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api")
    if firefox := os.environ.get("FIREFOX"):
        # The path of an ordinary Firefox, which Playwright drives through WebDriver BiDi.
        with playwright.sync_playwright() as driver:
            # The panel of downloads would take the keyboard from the page.
            prefs = {"browser.download.alwaysOpenPanel": False, "browser.download.panel.shown": True}
            yield driver.firefox.launch(
                channel="moz-firefox", executable_path=firefox, firefox_user_prefs=prefs
            )
        return
    if (chromium := shutil.which("chromium") or shutil.which("chromium-browser")) is None:
        pytest.skip("there is no chromium on PATH")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=QUIET)
