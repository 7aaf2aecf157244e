"""A new invoice goes on from the last one, even after the rows behind that one are gone."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from offices import HOME, LEVIES, SHOP, VAT, X2, codes, month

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
    assert (run.ok, len(run.documents), "up to the state 200" in failures(run)) == (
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


@pytest.mark.parametrize("is_removed", [False, True])
@pytest.mark.parametrize(("opening", "passes"), [(1100, False), (2100, True)])
def test_an_estimate_between_two_states_is_billed_once(office, opening, passes, is_removed):
    office.point("P", "A", SHOP)
    office.reading("P", "2027-01", None, 20, meter="E-1", opening=100, closing=1100)
    office.reading("P", "2027-02", 1000, 20, estimated="áno")
    office.issue(), office.issue("2027-02")
    office.readings[:] = [] if is_removed else office.readings
    office.reading("P", "2027-03", None, 20, meter="e1", opening=opening, closing=3000)
    run = office.issue("2027-03")
    assert (run.ok, bool(run.documents)) == (passes, passes)


def test_a_meter_that_opens_at_the_last_state_needs_its_multiplier(office):
    office.point("P", "A", SHOP)
    office.reading("P", "2027-01", None, 20, meter="E-2041", opening=100, closing=600, multiplier=2)
    office.reading("P", "2027-02", None, 20, meter="E-2042", opening=600, closing=1200)
    assert not office.issue("2027-02").documents


def test_the_payment_of_an_invoice_is_not_taken_for_an_advance_unseen(park):
    park.advance("obchod", date(2027, 2, 18), park.issue().documents[1].due)
    park.reading("obchod", "2027-02", 5000, 50)
    [invoice] = park.issue("2027-02").documents
    assert any("left to pay" in each.text() for each in invoice.flags)


def test_a_households_late_advance_names_the_month_whose_vat_it_changes(park):
    park.operator += "advance_documents_from = 2027-01-01\n"
    park.point("byt", "H", HOME)
    park.issue()
    park.advance("byt", date(2027, 1, 25), 246)
    [said] = [each for each in park.issue("2027-02").warnings if each.code == "late_vat"]
    assert "46.00" in said.text() and "late_vat" not in codes(park.issue("2027-02").warnings)


def test_a_document_of_this_ledger_stands_for_no_other_advance(park):
    park.advance("hala", date(2027, 2, 10), 123, document=park.issue().documents[0].number)
    assert "another document of this ledger" in failures(park.issue("2027-02"))


def test_prices_that_are_likely_not_meant_are_named(park):
    def said():
        return " ".join(each.text() for each in park.preview().warnings)

    doubts = ("hundredfold", "only in the year", "OM2", "rules/2027/new.toml")
    park.line("Silová elektrina", 100, "MWh")
    park.line("Služba", 5, "MWh", to=date(2026, 12, 31))
    assert not any(each in said() for each in doubts)
    park.line("Silová elektrina 2027", 110, "MWh", **{"from": date(2027, 1, 1)})
    park.line("Služba", "0.005", "MWh", **{"from": date(2027, 1, 1)})
    park.levies += LEVIES.partition("\n[[")[0] + '\nids = ["OM2"]\n'
    park.rulebook("")
    (park.path / "rules/2027").mkdir()
    (park.path / "rules/2027/new.toml").write_text('number = "9002/2027/E"\n')
    assert all(each in said() for each in doubts)


def test_a_refund_of_unlike_advances_takes_a_row_for_each(office):
    office.operator += "advance_documents_from = 2027-02-01\n"
    office.point("P", "A", SHOP | {"metering": "C"})
    for number in (1, 2):
        office.advance("P", date(2027, number, 10), 123)
        office.issue(f"2027-0{number}")
    refund = office.advance("P", date(2027, 3, 10), -246)
    assert "a row for each" in failures(office.issue("2027-03"))
    refund["gross"] = -123
    office.advance("P", date(2027, 3, 10), -123)
    assert [each.vat for each in office.issue("2027-03").documents] == [-23]
    again = office.issue("2027-03")
    assert again.ok and not again.documents


def test_a_month_with_vat_and_no_document_has_its_workbook(office):
    office.operator += "advance_documents_from = 2027-01-01\n"
    office.point("byt", "H", HOME)
    for day in (10, 20):
        office.advance("byt", date(2027, 1, day), 123)
        book = openpyxl.load_workbook(office.path / office.issue().workbook)
    rows = list(book["DPH podľa dokladov"].values)[1:]
    assert len(rows) == 2 and "H" in rows[0] and invoicing.verify(office.path).ok


def test_what_a_deleted_contract_had_is_not_forgotten(park):
    park.points[1]["customer"], park.points[1]["until"] = "A", date(2027, 1, 31)
    advance = park.advance("obchod", date(2027, 1, 30), 50)
    park.issue()
    del park.points[1], park.readings[1]
    advance["id"] = "hala"
    park.line("Odpojenie", 100, "jednorazovo", id="obchod", **{"from": date(2027, 1, 31)})
    park.reading("hala", "2027-02", 120_000, 380)
    run = park.preview("2027-02", correct=True)
    assert "Položky" in failures(run) and "deducted_before" in codes(run.documents[0].flags)


def test_a_changed_reading_is_seen_even_without_its_levies(park):
    park.issue()
    park.levies = park.levies.replace("from = 2026-01-01", "from = 2027-02-01")
    for id in ("hala", "obchod"):
        park.reading(id, "2027-02", 5000, 50)
    assert park.preview("2027-02").ok
    park.readings[1]["kwh"] = 6000
    assert not park.preview("2027-02").ok


def test_one_meter_under_two_points_is_named(park):
    for row in park.readings:
        row.update(kwh=None, meter="E1", opening=1000, closing=6000)
    assert any("under another point" in each.text() for each in park.preview().warnings)


@pytest.mark.parametrize("is_removed", [False, True])
@pytest.mark.parametrize(
    ("meter", "opening", "passes"), [("E-1", 100, False), ("E-2", 100, False), ("E-1", 1150, True)]
)
def test_a_gap_or_a_dragged_number_hides_no_state_that_goes_back(office, meter, opening, passes, is_removed):
    office.point("P", "A", SHOP, until=date(2027, 1, 31))
    office.point("P", "B", SHOP, since=date(2027, 2, 5))
    office.reading("P", "2027-01", None, 20, meter="E-1", opening=100, closing=1100)
    office.issue()
    office.readings[:] = [] if is_removed else office.readings
    days = Period(date(2027, 2, 5), date(2027, 2, 28))
    office.reading("P", days, None, 20, meter=meter, opening=opening, closing=3000)
    assert bool(office.issue("2027-02").documents) is passes


def test_a_levy_that_was_dropped_and_a_decision_of_another_network_are_named(park):
    park.issue()
    park.levies = LEVIES.rpartition("[[levies]]")[0] + VAT
    park.rulebook('sustava = "ina"\noperator = "Iná"')
    assert {"no_levy", "of_no_point"} <= set(codes(park.preview("2027-02").warnings))


def test_a_slip_that_is_undone_leaves_no_vat_behind(office):
    office.operator += "advance_documents_from = 2026-01-01\n"
    row = office.point("byt", "H", HOME)
    office.advance("byt", date(2026, 12, 15), 123)
    office.reading("byt", Period.year(2026), 2800)
    office.issue("2026-12")
    row["since"] = date(2027, 7, 1)
    assert not office.issue("2027-07").ok
    row["since"] = date(2026, 1, 1)
    assert office.issue("2027-07").ok


def test_a_zero_is_no_tax_document(park):
    park.advance("hala", date(2027, 1, 10), 123, document=0)
    assert park.issue().failed


def test_an_advance_takes_no_rate_from_an_outdated_invoice(office):
    office.operator += "advance_documents_from = 2027-01-01\n"
    office.levies = LEVIES + VAT.replace("= 23", "= 19")
    office.point("P", "A", SHOP)
    office.line("Elektrina", 100, "za MWh")
    office.reading("P", "2027-01", 5000, 50)
    office.issue()
    office.levies = LEVIES + VAT
    office.advance("P", date(2027, 1, 20), 123, belongs=date(2027, 2, 10))
    run = office.issue(correct=True)
    assert [each.vat for each in run.documents if each.kind == "advance"] == [23]


@pytest.mark.parametrize(
    ("earlier", "period", "warns"),
    [([], "2027-01", False), (["2027-01"], "2027-01", True), ([], "2027-03", True)],
)
def test_vat_for_a_month_that_may_be_declared_is_named(park, earlier, period, warns):
    park.operator += "advance_documents_from = 2027-01-01\n"
    park.point("byt", "H", HOME)
    for each in earlier:
        park.issue(each)
    park.advance("byt", date(2027, 1, 25), 123)
    assert ("late_vat" in codes(park.issue(period).warnings)) is warns


def test_a_tenant_who_had_only_a_schedule_is_not_typed_over_unseen(office):
    row = office.point("byt", "H", HOME, yearly_kwh=2800)
    office.issue(2027, "2027-01-02", schedules=True)
    assert "only_scheduled" not in codes(office.preview("2027-06").warnings)
    office.customer("I", business=False)
    row.update(customer="I", since=date(2027, 7, 1))
    assert "only_scheduled" in codes(office.preview("2027-07").warnings)


def test_the_ledgers_next_number_is_no_document_from_elsewhere(park):
    park.advance("hala", date(2027, 2, 10), 123, document=str(int(park.issue().documents[-1].number) + 1))
    assert "or its next" in failures(park.issue("2027-02"))


def test_a_one_off_charge_that_is_entered_twice_is_called_a_repeat(park):
    for _ in range(2):
        park.line("Pripojenie", 48, "jednorazovo", id="obchod", **{"from": date(2027, 1, 20)})
    assert "repeats the one-off charge in row 2" in failures(park.preview())


def test_a_backup_of_a_sheet_is_named(park):
    park.advance("hala", date(2027, 1, 10), 123)
    book = openpyxl.load_workbook(park.save() / "sustava.xlsx")
    book.copy_worksheet(book["Preddavky"])["C2"] = 132
    book.save(park.path / "sustava.xlsx")
    assert "second_sheet" in codes(invoicing.preview(park.path, "2027-01", "2027-02-05").warnings)


def test_a_customers_number_that_passes_to_another_company_is_flagged(park):
    park.issue()
    park.customers[0].update(ico="99000121", dic="2099998021", ic_dph="SK2099998021")
    for id in ("hala", "obchod"):
        park.reading(id, "2027-02", 5000, 50)
    assert ["other_ico" in codes(each.flags) for each in park.preview("2027-02").documents] == [True, False]


@pytest.mark.parametrize(("opening", "warns"), [(6000, True), (7000, False)])
def test_an_estimate_counts_when_its_meter_goes_on_under_another_point(office, opening, warns):
    office.point("P", "A", SHOP, until=date(2027, 2, 28))
    office.point("Q", "B", SHOP, since=date(2027, 3, 1))
    office.reading("P", "2027-01", None, 20, meter="E1", opening=5000, closing=6000)
    office.reading("P", "2027-02", 1000, 20)
    office.reading("Q", "2027-03", None, 20, meter="E1", opening=opening, closing=8000)
    assert any("under another point" in each.text() for each in office.preview("2027-03").warnings) is warns


@pytest.mark.parametrize(("first", "passes"), [(date(2026, 12, 1), False), (date(2027, 1, 1), True)])
def test_a_reading_may_not_reach_into_an_invoice_whose_own_is_gone(office, first, passes):
    row = office.point("byt", "H", HOME)
    office.reading("byt", Period.year(2026), 2800)
    office.issue("2026-12")
    row["until"], office.readings[:] = date(2027, 1, 31), []
    office.reading("byt", Period(first, date(2027, 1, 31)), 620)
    run = office.issue()
    assert (run.ok, bool(run.documents)) == (passes, passes)
