from datetime import date

import openpyxl
import pytest
from lxml import etree
from offices import HOME, OPERATOR, SHOP, X2, codes

from sadzobnik import Period, invoicing

EIC = "24ZSS0000000001B"


def lacking(office, entry, *asked):
    page = "".join(office.pages(entry)).replace(" ", "")
    return [words for words in asked if words.replace(" ", "") not in page]


def test_the_invoice_shows_the_meter_the_contract_and_the_peak(office):
    office.point("hala", "A", X2, meter_id=EIC)
    office.reading("hala", "2026-01", 85_000, 300)
    states = {"meter": "E77812", "opening": 12345, "closing": 13245, "multiplier": 100}
    office.reading("hala", "2027-01", None, 430.5, peak_at="14.1.2027 10:15", **states)
    [entry] = office.issue().documents
    asked = [f"EIC {EIC}", "MRK 500 kW", "RK 400 kW, 12-mesačná", "výkon 430,5 kW (14. 1. 2027 10:15)"]
    asked += ["E77812 1. 1. 2027 – 31. 1. 2027 12 345 13 245 100 90 000 kWh", "vlani 85 000 kWh"]
    assert lacking(office, entry, *asked) == []
    note = etree.parse(office.path / entry.xml).findtext("{*}Note")
    assert "elektromer E77812, počiatočný stav 12\u00a0345" in note


def test_a_register_is_one_row_until_the_meter_is_replaced(office):
    office.point("byt", "H", HOME)
    rows = [("A1", 100, 400), ("A1", 400, 900), ("B2", 5, 205), ("B2", 205, 505)]
    ends = [date(2027, 3, 31), date(2027, 6, 30), date(2027, 9, 30), date(2027, 12, 31)]
    for last, (meter, opening, closing) in zip(ends, rows, strict=True):
        days = Period(last.replace(month=last.month - 2, day=1), last)
        office.reading("byt", days, None, meter=meter, opening=opening, closing=closing)
    [entry] = office.issue("2027-12").documents
    asked = ["istič 3×25 A", "A1 1. 1. 2027 – 30. 6. 2027 100 900 1 800 kWh", "31. 12. 2027 5 505 1 500 kWh"]
    assert lacking(office, entry, *asked) == []


def test_exports_give_their_states_and_the_time_of_the_peak(office):
    office.point("hala", "A", X2, meter_number="M-1")
    office.point("byt", "H", HOME, until=date(2027, 1, 31))
    office.quarter_hours(
        "hala.csv", "hala", Period(date(2027, 1, 1), date(2027, 1, 31)), lambda n: 300 + (n == 137)
    )
    (office.path / "meters" / "byt.csv").write_text(
        "OM;Od;Do;Číslo elektromera;Počiatočný stav (kWh);Konečný stav (kWh);Násobiteľ\n"
        "byt;1.1.2027;31.1.2027;X9;700;710;20",
        "utf-8",
    )
    hall, flat = office.issue().documents
    assert lacking(office, hall, "elektromer M-1", "301 kW (2. 1. 2027 10:15–10:30)") == []
    assert lacking(office, flat, "X9 1. 1. 2027 – 31. 1. 2027 700 710 20 200 kWh") == []


def test_last_year_comes_from_the_ledger_and_is_never_another_customers(office):
    office.point("obchod", "A", SHOP)
    office.point("sklad", "B", SHOP, until=date(2026, 12, 31))
    office.point("sklad", "C", SHOP, since=date(2027, 1, 1))
    for month, kwh in (("2026-01", 4321), ("2027-01", 5000)):
        office.readings.clear()
        for id in ("obchod", "sklad"):
            office.reading(id, month, kwh, 50)
        parts = [office.document(entry).parts[0] for entry in office.issue(month).documents]
    assert [part.metering.last_year_kwh for part in parts] == [4321, None]


def test_amps_are_also_given_as_the_kw_that_an_excess_is_counted_from(office):
    office.point("obchod", "A", SHOP | {"rk.a": 100})
    office.reading("obchod", "2027-01", 5000, 90)
    [entry] = office.issue().documents
    assert (
        lacking(
            office, entry, "istič 3×125 A · MRK 82,272 kW · RK 100 A = 65,818 kW", "7,728 kW 99,5818 €/kW"
        )
        == []
    )


def test_quantities_are_printed_as_a_meter_shows_them(office):
    office.point("hala", "A", X2 | {"transformer.losses_pct": 3.5})
    office.reading("hala", "2027-01", 117_418.9638, 380)
    [entry] = office.issue().documents
    assert lacking(office, entry, "121 528,628 kWh 10,98 €/MWh", "transformátora 3,5 %") == []
    assert "121,5286" not in office.pages(entry)[0]


def test_the_annex_is_no_second_invoice(park):
    entry = park.issue().documents[0]
    annex = (park.path / entry.annexes[0]).read_text("utf-8")
    assert f"Príloha k dokladu č. {entry.number}" in annex
    assert "Faktúra" not in annex and "len rozdiel" not in annex
    park.readings[0]["kwh"] = 100_000
    [note] = park.issue(correct=True).documents
    assert "len rozdiel" in (park.path / note.annexes[0]).read_text("utf-8")


def test_a_part_of_a_month_is_a_fraction(park):
    park.line("Nájom", 90, "za mesiac")["from"] = date(2027, 1, 15)
    assert lacking(park, park.issue().documents[0], "17/31 mes. 90,00 €/mes.") == []


def test_ids_on_record_stay_as_they_are_and_new_ones_are_as_shown(office):
    office.point(42, 7, SHOP)
    office.reading(42, "2027-01", 5000, 50)
    office.issue()
    office.point(43, 8, SHOP)
    office.reading(43, "2027-01", 5000, 50)
    book = openpyxl.load_workbook(office.save() / "sustava.xlsx")
    for cell in (
        cell for sheet in book for row in sheet.rows for cell in row if cell.value in (7, 8, 42, 43)
    ):
        cell.number_format = "00000"
    book.save(office.path / "sustava.xlsx")
    run = invoicing.issue(office.path, "2027-01", "2027-02-05", correct=True)
    assert run.ok
    assert [(each.customer, office.document(each).parts[0].points) for each in run.documents] == [
        ("00008", ("00043",))
    ]


def test_the_operators_footer_closes_the_document(park):
    park.operator += 'footer = """Poruchy: 0900 000 000\n\n#ďakujeme *Vám*"""\n'
    entry = park.issue().documents[0]
    assert "Poruchy: 0900 000 000 #ďakujeme *Vám*" in park.pages(entry)[0]
    assert "#ďakujeme *Vám*" in etree.parse(park.path / entry.xml).findtext("{*}Note")


@pytest.mark.parametrize(
    ("old", "new", "warned"),
    [
        ("street", "#", ["own_street"]),
        ("registry", "#", ["registry"]),
        ("bic", "#", ["bic"]),
        ("SKUSSKBX", "SKUSCZPP", ["odd_bic"]),
        ("SK31 1200 0000 1987 4263 7541", "CZ65 0800 0000 1920 0014 5399", ["foreign_iban", "odd_bic"]),
        ("", "", []),
    ],
)
def test_what_the_documents_would_lack_is_pointed_out(park, old, new, warned):
    park.operator = OPERATOR.replace(old, new)
    assert codes(park.preview().warnings) == warned
