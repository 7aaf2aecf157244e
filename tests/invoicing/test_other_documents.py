"""Traction groups, year-end settlements and schedules of advances."""

from decimal import Decimal

from offices import HOME, X2, month, sums

import sadzobnik as sz
from sadzobnik import Period, invoicing

YEAR = Period.year(2027)


def test_a_traction_group_pays_capacity_once_on_its_joint_peak(office):
    for id, peak in (("sever", 100), ("juh", 200)):
        office.point(id, "T", {"sadzba": "X2", "mrk_kw": 500, "traction": "člen skupiny"})
        office.quarter_hours(f"{id}.csv", id, month("2027-01"), lambda n, at=peak: 450 if n == at else 200)
    [entry] = office.issue().documents
    [capacity] = [item for item in office.document(entry).items if item.code == "pristup"]
    assert (capacity.point, capacity.quantity, capacity.unit) == ("sever + juh", 650, "kW")
    assert invoicing.verify(office.path).records == 3
    assert office.issue() == invoicing.Run(documents=(), failed=(), outdated=(), warnings=(), workbook=BOOK)


BOOK = "out/2027-01/uctovnictvo-2027-01.xlsx"


def seasonal(office, months):
    office.point("hala", "A", X2, sadzba="X2-S")
    return [office.reading("hala", f"2027-{number:02}", 50_000, 300) for number in months]


def test_a_failed_year_end_test_is_a_document_of_its_own(office):
    readings = seasonal(office, range(1, 13))
    contract = {"id": "hala", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2-S", "mrk_kw": 500}
    read = [{key: row[key] for key in ("from", "to", "kwh", "max_kw")} for row in readings]
    point = sz.point_from_dict(contract | {"rk": {"kw": 400, "months": 12}, "readings": read})
    invoice, settlement = office.issue("2027-12").documents
    assert (invoice.kind, settlement.kind) == ("invoice", "settlement")
    assert settlement.net == point.settle(2027).net.amount > 0
    assert "Doplatok za rok 2027" in office.pages(settlement)[0]
    assert office.issue("2027-12").documents == ()
    assert invoicing.verify(office.path).ok


def test_a_year_is_not_settled_on_a_part_of_its_readings(office):
    seasonal(office, range(2, 13))
    run = office.issue("2027-12")
    assert [entry.kind for entry in run.documents] == ["invoice"]
    assert "2027-01-01" in run.failed[0].text()


def payments(office, entry):
    return {item.from_.month: str(item.amount) for item in office.document(entry).items}


def test_a_schedule_spreads_the_expected_invoice_with_own_lines(park):
    park.point("byt", "H", HOME, yearly_kwh=2400)
    park.point("chata", "I", HOME)
    park.reading("chata", Period.year(2026), 2400)
    park.reading("byt", YEAR, 2400)
    park.line("Elektrina", 100, "za MWh")
    expected, as_before = park.issue("2027", "2027-01-02", schedules=True).documents
    assert sums(expected) == sums(as_before)
    assert (expected.kind, expected.xml, len(payments(park, expected))) == ("schedule", None, 12)
    [yearly] = [entry for entry in park.preview("2027-12").documents if entry.customer == "H"]
    assert abs(expected.net - yearly.net) <= Decimal("0.06")
    assert yearly.due == yearly.gross
    assert park.issue("2027-03", schedules=True).documents == ()
    assert invoicing.verify(park.path).ok


def test_a_schedule_needs_a_past_or_an_expectation(office):
    office.point("byt", "H", HOME, yearly_kwh=None)
    [failure] = office.preview("2027", "2027-01-02", schedules=True).failed
    assert "sheet Miesta, cell G2" in failure.text()


def test_a_schedule_is_replaced_only_for_the_months_to_come(office):
    point = office.point("byt", "H", HOME, yearly_kwh=2400)
    [first] = office.issue("2027", "2027-01-02", schedules=True).documents
    point["yearly_kwh"] = 4800
    assert office.issue("2027-06").ok
    [outdated] = office.issue("2027-07", "2027-06-20", schedules=True).outdated
    [second] = office.issue("2027-07", "2027-06-20", schedules=True, correct=True).documents
    assert (second.corrects, list(payments(office, second))) == (first.number, [7, 8, 9, 10, 11, 12])
    assert outdated.net == second.net - first.net / 2
    again = office.issue("2027", "2027-06-21", schedules=True)
    assert again.ok
    assert again.documents == ()
