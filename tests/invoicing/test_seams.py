"""A new invoice goes on from the last one, even after the rows behind that one are gone."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from offices import HOME, SHOP, X2, codes, month

from sadzobnik import InputError, Period, invoicing

pytestmark = pytest.mark.usefixtures("no_pages")


def failures(run):
    return " ".join(failure.text() for failure in run.failed)


@pytest.mark.parametrize(
    ("opening", "multiplier", "passes"), [(200, 40, True), (100, 40, False), (200, None, False)]
)
def test_the_meter_goes_on_from_the_invoiced_state(office, opening, multiplier, passes):
    office.point("P", "A", SHOP)
    row = office.reading("P", "2027-01", None, 50, opening=100, closing=200, multiplier=40)
    office.issue()
    february = month("2027-02")
    row.update(
        {"from": february.from_, "to": february.to}, opening=opening, closing=300, multiplier=multiplier
    )
    run = office.issue("2027-02")
    assert (run.ok, len(run.documents), "ended at the state 200" in failures(run)) == (
        passes,
        passes,
        not passes,
    )


def test_a_tenant_typed_over_the_last_one_leaves_days_that_are_asked_about(office):
    row = office.point("P", "A", SHOP)
    office.reading("P", "2027-01", 5000, 50)
    office.issue()
    office.customer("B")
    row.update(customer="B", since=date(2027, 2, 15))
    office.reading("P", Period(date(2027, 2, 15), date(2027, 2, 28)), 2000, 50)
    assert "2027-02-01 – 2027-02-14" in failures(office.issue("2027-02"))
    office.point("P", "A", SHOP, until=date(2027, 1, 31))
    assert [each.customer for each in office.issue("2027-02").documents] == ["B"]


def test_a_former_tenants_advance_is_not_deducted_again_after_an_edit(office):
    office.point("P", "A", HOME, until=date(2027, 7, 31))
    office.point("P", "B", HOME, since=date(2027, 8, 1))
    advance = office.advance("P", date(2027, 6, 15), 20)
    office.reading("P", Period(date(2027, 1, 1), date(2027, 7, 31)), 1400)
    office.issue("2027-07")
    del office.points[0]
    advance["paid"] = date(2027, 6, 16)
    office.reading("P", Period(date(2027, 8, 1), date(2027, 12, 31)), 1000)
    run = office.issue("2027-12")
    assert not run.documents and "may have been deducted there" in failures(run)


@pytest.mark.parametrize(("year", "passes"), [(2026, False), (2027, True)])
def test_a_one_off_charge_before_the_ledger_is_a_failure(park, year, passes):
    park.line("Pripojenie", 700, "jednorazovo", id="obchod", **{"from": date(year, 1, 10)})
    assert park.issue().ok is passes


def test_a_year_in_two_rows_is_not_tested_by_halves(office):
    terms = X2 | {"sadzba": "X2-S", "mrk_kw": 300, "rk.kw": 220}
    first = office.point("P", "A", terms, until=date(2027, 6, 30))
    office.point("P", "A", terms, since=date(2027, 7, 1))
    for number in range(1, 13):
        office.reading("P", f"2027-{number:02}", 55_000, 210)
    assert "the year in one piece" in failures(office.preview("2027", "2028-01-05"))
    office.points[:] = [first | {"until": None}]
    run = office.preview("2027", "2028-01-05")
    assert run.ok and run.documents[-1].net == Decimal("3722.88")


def test_a_point_that_turns_monthly_names_the_days_before_the_ledger(office):
    office.point("hala", "A", X2)
    shop = office.point("obchod", "B", SHOP | {"metering": "C"})
    office.reading("hala", "2027-10", 90_000, 380)
    office.issue("2027-10")
    shop["metering"] = "B"
    office.reading("obchod", Period(date(2027, 1, 1), date(2027, 9, 30)), 36_000)
    office.reading("obchod", "2027-10", 4000, 50)
    assert "read_before" in codes(office.issue("2027-10").documents[0].flags)


def test_a_member_is_not_corrected_without_its_group(office):
    member = {"sadzba": "X2", "mrk_kw": 300, "traction": "member"}
    for id in ("T1", "T2"):
        office.point(id, "A", member)
        for name in ("2027-01", "2027-02"):
            office.quarter_hours(f"{id}_{name}.csv", id, month(name), lambda _: 100)
    office.issue()
    (office.path / "meters/T1_2027-01.csv").unlink()
    office.quarter_hours("T2_2027-01.csv", "T2", month("2027-01"), lambda n: 290 if n == 200 else 100)
    for _ in range(2):
        run = office.issue("2027-02", correct=True)
        assert not run.ok and not any(each.corrects for each in run.documents)


def test_a_row_that_was_sorted_above_the_titles_is_refused(park):
    park.advance("hala", date(2027, 1, 10), 1000)
    book = openpyxl.load_workbook(park.save() / "sustava.xlsx")
    book["Preddavky"].move_range("A1:C1", rows=2)
    book.save(park.path / "sustava.xlsx")
    with pytest.raises(InputError, match="above the titles"):
        invoicing.preview(park.path, "2027-01", "2027-02-05")


def test_an_advance_for_the_same_day_of_another_year_is_doubted(park):
    park.point("byt", "H", HOME)
    park.advance("byt", date(2027, 1, 20), 500, belongs=date(2028, 1, 20))
    assert any("check the year" in each.text() for each in park.issue().warnings)
