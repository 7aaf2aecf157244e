import json
from pathlib import Path
from types import SimpleNamespace

import pytest

import sadzobnik as sz
from sadzobnik.batch import run

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


@pytest.fixture(scope="session")
def made_up():
    """A hall with twelve invoices, a household with one, and a levy file."""
    hall, home = (sz.point_to_dict(sz.load_point(EXAMPLES / f"{n}.toml")) for n in ("hala", "domacnost"))
    return SimpleNamespace(hall=hall, home=home, levies=EXAMPLES / "odvody-priklad.toml")


@pytest.fixture
def listed(tmp_path):
    """Writes a list of points, each a dict or the text of its line."""

    def write(*points, name="points.jsonl"):
        lines = (p if isinstance(p, str) else json.dumps(p, ensure_ascii=False) for p in points)
        (tmp_path / name).write_text("".join(f"{line}\n" for line in lines), "utf-8")
        return tmp_path / name

    return write


@pytest.fixture
def out(tmp_path):
    return tmp_path / "invoices.jsonl"


@pytest.fixture
def network(listed, made_up, monkeypatch):
    """Sixty points, every tenth of them bad, in about twenty chunks."""
    monkeypatch.setattr(run, "CHUNK", 2000)
    kinds = [made_up.hall, made_up.home, made_up.home] * 3 + [made_up.home | {"sadzba": "D9"}]
    return listed(*(kind | {"id": f"om-{n}"} for n, kind in enumerate(kinds * 6)))


@pytest.fixture
def clean(network, tmp_path):
    """What an undisturbed run over the network writes and says."""
    records, lines = tmp_path / "clean.jsonl", tmp_path / "clean.csv"
    summary = sz.bill_batch(network, records, lines=lines)
    return SimpleNamespace(records=records.read_bytes(), lines=lines.read_bytes(), summary=summary)
