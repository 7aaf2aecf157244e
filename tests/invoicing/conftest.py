import pytest
from offices import SHOP, X2, Office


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
