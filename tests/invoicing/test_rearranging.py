"""Rows that are joined, split, overwritten or deleted after they were invoiced."""

from datetime import date

import pytest
from offices import HOME, SHOP, X2, afresh, codes, month, totals

from sadzobnik import Period, invoicing

MEMBER = {"sadzba": "X2", "mrk_kw": 500, "traction": "člen skupiny"}


@pytest.fixture
def railway(office):
    for at, (id, group) in enumerate({"a": "sever", "b": "sever", "c": "juh", "d": "juh"}.items()):
        office.point(id, "T", MEMBER, group=group)
        office.quarter_hours(f"{id}.csv", id, month("2027-01"), lambda n, at=at: 450 if n == at else 200)
    return office


@pytest.mark.parametrize("groups", ["xxxx", "xyxy"])
def test_traction_groups_that_are_joined_or_mixed_pay_capacity_once(railway, groups):
    railway.issue()
    for point, group in zip(railway.points, groups, strict=True):
        point["group"] = group
    assert railway.issue(correct=True).ok
    assert totals(invoicing.list_documents(railway.path)) == afresh(railway)
    assert railway.preview(correct=True).documents == ()


def test_a_traction_group_that_is_entered_late_is_not_forgotten(railway):
    for point in railway.points:
        point.update({"traction": None, "until": date(2027, 1, 31), **X2})
    railway.issue()
    for point in railway.points:
        point.update({"rk.kw": None, "rk.months": None, **MEMBER})
    assert [each.point for each in railway.issue("2027-02").unbilled] == ["a + b", "c + d"]
    assert railway.issue("2027-02", correct=True).ok
    assert totals(invoicing.list_documents(railway.path)) == afresh(railway)


def test_advances_that_a_former_customer_had_deducted_are_not_deducted_again(office):
    office.point("obchod", "B", SHOP, until=date(2027, 1, 31))
    office.point("obchod", "C", SHOP, since=date(2027, 2, 1))
    office.advance("obchod", date(2027, 1, 10), 100)
    for period in ("2027-01", "2027-02"):
        office.reading("obchod", period, 5000, 50)
    office.issue()
    del office.points[0]
    run = office.issue("2027-02")
    assert [(entry.customer, entry.gross - entry.due) for entry in run.documents] == [("C", 0)]
    assert codes(run.warnings) == ["advances_untaxed", "unchecked"]


def test_a_row_overwritten_with_the_next_customer_is_pointed_out(office):
    office.point("byt", "I", HOME, since=date(2027, 7, 1), until=date(2027, 9, 30))
    office.advance("byt", date(2027, 3, 15), 20)
    office.advance("byt", date(2027, 6, 28), 30, belongs=date(2027, 7, 1))
    office.reading("byt", Period(date(2027, 1, 1), date(2027, 6, 30)), 900)
    office.reading("byt", Period(date(2027, 7, 1), date(2027, 9, 30)), 400)
    assert "sheet Odpočty, row 2: no contract" in office.preview("2027-06").warnings[-1].text()
    [entry] = office.preview("2027-09").documents
    assert (entry.gross - entry.due, len(entry.flags)) == (50, 1)
    assert "20.00 € paid on 2027-03-15 is from before the contract" in entry.flags[0].text()


@pytest.mark.parametrize("last", [date(2027, 1, 31), date(2027, 2, 10)])
def test_a_reading_that_outlasts_the_contract_is_pointed_out(office, last):
    office.point("obchod", "B", SHOP, until=last)
    office.reading("obchod", "2027-01", 5000, 50)
    office.reading("obchod", "2027-02", 5000, 50)
    assert office.issue().warnings == ()
    [warning] = office.issue("2027-02").warnings
    assert "sheet Odpočty, row 3: no contract" in warning.text()
    assert warning.text().endswith("2027-02-28, so those days are not invoiced")


def test_months_that_come_back_to_a_customer_get_an_invoice_each(park):
    park.issue()
    park.reading("hala", "2027-02", 110_000, 390)
    park.reading("obchod", "2027-02", 5000, 50)
    park.points[1]["customer"] = "A"
    _, *invoices = park.issue("2027-02", correct=True).documents
    parts = [[(part.subject, part.to.month) for part in park.document(each).parts] for each in invoices]
    assert parts == [[("obchod", 1)], [("hala", 2), ("obchod", 2)]]


def test_archived_months_do_not_hide_a_month_that_cannot_be_billed_any_more(park):
    park.issue()
    for period in ("2027-02", "2027-03"):
        park.reading("hala", period, 110_000, 390)
        park.reading("obchod", period, 5000, 50)
    park.issue("2027-02")
    park.readings[2]["max_kw"] = None
    del park.readings[:2]
    run = park.preview("2027-03")
    assert "no reading covers 2027-01-01" in run.warnings[0].text()
    assert ["has no max_kw" in failure.text() for failure in run.failed] == [True]
    assert (run.checked, sorted(each.count for each in run.unchecked)) == (1, [1, 2])


def test_a_reading_that_two_contracts_share_needs_no_warning(office):
    office.point("obchod", "B", SHOP, until=date(2027, 1, 10))
    office.point("obchod", "C", SHOP, since=date(2027, 1, 11))
    office.reading("obchod", "2027-01", 5000, 50)
    run = office.issue()
    assert (len(run.documents), run.warnings) == (2, ())
