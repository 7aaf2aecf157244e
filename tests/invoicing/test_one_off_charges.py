from datetime import date

import pytest
from lxml import etree
from offices import HOME, month

DAY = date(2027, 1, 12)


def once(office, **cells):
    return office.line("Opätovné pripojenie", 48, "jednorazovo", **{"id": "obchod", "from": DAY} | cells)


def own(office, entry):
    return [(item.amount, item.vat) for item in office.document(entry).items if item.is_own]


def test_it_is_billed_once_and_beside_a_price_of_the_same_name(park):
    once(park)
    once(park, **{"from": date(2027, 1, 13)})
    park.line("Opätovné pripojenie", 1, "za mesiac", id="obchod")
    for id in ("hala", "obchod"):
        park.reading(id, month("2027-02"), 5000, 50)
    january, february = park.issue(), park.issue("2027-02")
    assert own(park, january.documents[1]) == [(48, 23), (48, 23), (1, 23)]
    assert own(park, february.documents[1]) == [(1, 23)]
    assert (january.warnings, february.warnings, february.ok) == ((), (), True)


@pytest.mark.parametrize(
    ("cells", "vat", "printed", "category"),
    [
        ({"vat": 19}, "102.55", "19 % 48,00 €", ["S", "19", None, None]),
        (
            {"vat": "mimo DPH", "exemption": "zmluvná pokuta"},
            "93.43",
            "mimo DPH 48,00 € 0,00 €",
            ["E", "0", None, "Nie je predmetom DPH: zmluvná pokuta"],
        ),
        (
            {"vat": "oslobodené", "exemption": "§ 38 (VATEX-EU-135-1)"},
            "93.43",
            "Dodanie je oslobodené od dane: § 38",
            ["E", "0", "VATEX-EU-135-1", "Dodanie je oslobodené od dane: § 38"],
        ),
    ],
)
def test_it_has_its_own_vat(park, cells, vat, printed, category):
    once(park, **cells)
    entry = park.issue().documents[1]
    assert (str(entry.net), str(entry.vat)) == ("454.23", vat)
    assert printed in park.pages(entry)[0]
    found = etree.parse(park.path / entry.xml).findall(".//{*}TaxCategory")[1]
    names = ("ID", "Percent", "TaxExemptionReasonCode", "TaxExemptionReason")
    assert [found.findtext(f"{{*}}{name}") for name in names] == category


def test_an_exemption_without_its_code_is_pointed_out(park):
    once(park, vat=0)
    assert ["VATEX" in warning.text() for warning in park.preview().warnings] == [True]


@pytest.mark.parametrize(
    ("cells", "said", "issued"),
    [
        ({"id": None}, "must name its point", 0),
        ({"from": date(2025, 12, 31)}, "no invoice would carry", 1),
        ({"to": date(2027, 2, 1)}, "only the day", 1),
        ({"exemption": "pokuta"}, "bears VAT", 1),
        ({"vat": 0, "exemption": "VATEX-SK-1"}, "is none of", 1),
        ({"vat": "asi nie"}, "mimo DPH", 1),
    ],
)
def test_one_in_doubt_holds_the_invoice(park, cells, said, issued):
    once(park, **cells)
    run = park.preview()
    assert ([said in failure.text() for failure in run.failed], len(run.documents)) == ([True], issued)


def test_one_entered_late_corrects_its_invoice(park):
    park.issue()
    once(park, vat="mimo DPH")
    assert not park.issue().ok
    [note] = park.issue(correct=True).documents
    assert (note.net, note.vat) == (48, 0)


def test_it_is_not_asked_for_in_advances(office):
    office.point("obchod", "H", HOME, yearly_kwh=2400)
    before = office.preview("2027", "2027-01-04", schedules=True).documents
    once(office)
    assert office.preview("2027", "2027-01-04", schedules=True).documents == before != ()
