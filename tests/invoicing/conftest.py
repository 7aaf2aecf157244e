import pytest
from offices import SHOP, X2, Office

import sadzobnik
from sadzobnik.invoicing.outputs.pdf import Printer


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path / "park")


@pytest.fixture
def park(office):
    """A factory and a shop, both read for January 2027."""
    office.point("hala", "A", X2)
    office.point("obchod", "B", SHOP)
    office.reading("hala", "2027-01", 120_000, 380)
    office.reading("obchod", "2027-01", 5000, 50)
    return office


@pytest.fixture
def no_pages(monkeypatch):
    """Laying out pages is most of a run's time, and changes no amount."""
    monkeypatch.setattr(Printer, "__init__", lambda *_: None)
    monkeypatch.setattr(Printer, "pdf", lambda *_: (b"%PDF", True))
    monkeypatch.setattr(sadzobnik, "bill_page", lambda *_, **__: "<html>")
