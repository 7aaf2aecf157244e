"""Every day is billed once and every advance deducted once, or the run says what is left."""

import json
import shutil
import sqlite3
from contextlib import closing
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from offices import HOME, LEVIES, SHOP, VAT, X2, codes, month, totals

from sadzobnik import InputError, Period, invoicing
from sadzobnik.invoicing import Unbilled, issuing

pytestmark = pytest.mark.usefixtures("no_pages")
# 90,000 kWh on X2, with the levies.
MONTH = Decimal("5870.53")
BOOK = "out/2027-01/uctovnictvo-2027-01.xlsx"


@pytest.fixture
def firm(office):
    """One point, read for January to March."""
    office.point("P", "A", X2)
    office.customer("B")
    for number in (1, 2, 3):
        office.reading("P", f"2027-0{number}", 90_000, 380)
    return office


def nets(office):
    return {customer: sums[0] for customer, sums in totals(invoicing.list_documents(office.path)).items()}


def deducted(office):
    return sum(each.gross - each.due for each in invoicing.list_documents(office.path))


def owed(customer, point, period):
    return Unbilled(customer, point, month(period).from_, month(period).to)


def test_a_skipped_month_is_owed_until_it_is_issued(firm, cli):
    firm.issue()
    done = cli("issue", firm.path, "--period", "2027-03", "--on", "2027-04-05", "--format", "json")
    expected = [{"customer": "A", "point": "P", "from": "2027-02-01", "to": "2027-02-28"}]
    assert (done.code, json.loads(done.out)["unbilled"]) == (1, expected)
    assert firm.issue("2027-01", "2027-04-05").unbilled == (owed("A", "P", "2027-02"),)
    run = firm.issue("2027-03", correct=True)
    assert (run.ok, run.checked, nets(firm)) == (True, 2, {"A": 3 * MONTH})


def test_a_first_run_that_could_issue_nothing_is_still_owed(firm):
    january = firm.readings.pop(0)
    assert codes(firm.issue().warnings) == ["begins"]
    assert firm.issue("2027-02").unbilled == (owed("A", "P", "2027-01"),)
    firm.readings.append(january)
    assert firm.issue("2027-02", correct=True).ok


def test_an_earlier_period_moves_the_first_day_only_by_an_invoice(firm):
    firm.issue("2027-03")
    assert not firm.issue("2026-12", "2027-04-05").ok
    assert firm.issue("2027-03").ok
    assert codes(firm.issue("2027-01", "2027-04-05").warnings) == ["begins_earlier"]
    assert firm.issue("2027-03").unbilled == (owed("A", "P", "2027-02"),)


def test_a_point_given_to_another_is_owed_by_them_while_a_reading_is_missing(firm):
    firm.issue(), firm.issue("2027-02")
    firm.points[0]["customer"], january = "B", firm.readings.pop(0)
    run = firm.issue("2027-03", correct=True)
    assert (run.unbilled, nets(firm)) == ((owed("B", "P", "2027-01"),), {"B": 2 * MONTH})
    firm.readings.append(january)
    assert firm.issue("2027-03", correct=True).ok
    assert nets(firm) == {"B": 3 * MONTH}


def test_days_that_are_no_ones_are_credited(firm):
    firm.issue(), firm.issue("2027-02")
    firm.points[0].update(customer="B", until=date(2027, 1, 31))
    assert firm.issue("2027-03", correct=True).ok
    assert nets(firm) == {"B": MONTH}


def test_days_before_the_first_run_stay_due_once_they_were_invoiced(office):
    point = office.point("byt", "H", HOME)
    office.reading("byt", Period.year(2027), 2400)
    office.issue("2027-12")
    point["since"] = date(2027, 7, 1)
    office.point("byt", "I", HOME, until=date(2027, 6, 30))
    assert office.issue("2027-12").unbilled == (Unbilled("I", "byt", date(2027, 1, 1), date(2027, 6, 30)),)
    assert office.issue("2027-12", correct=True).ok
    assert nets(office).keys() == {"H", "I"}


def test_a_renumbered_point_is_not_billed_again_for_its_old_months(firm):
    firm.issue()
    for row in (*firm.points, *firm.readings):
        row["id"] = "Q"
    run = firm.issue("2027-02", correct=True)
    assert (run.documents, "give it its old number" in run.failed[0].text()) == ((), True)


def test_a_deleted_row_is_missed_while_its_readings_go_on(firm):
    firm.point("R", "B", SHOP, since=date(2027, 2, 1))
    firm.reading("R", "2027-02", 100, 5)
    firm.issue()
    del firm.points[0]
    run = firm.preview("2027-02")
    assert ([each.customer for each in run.documents], len(run.failed)) == (["B"], 2)
    del firm.readings[1:3]
    assert firm.preview("2027-02").ok


@pytest.mark.parametrize("correct", [False, True])
def test_an_advance_that_moves_is_never_deducted_twice(firm, correct):
    advance = firm.advance("P", date(2027, 1, 10), 1000)
    firm.issue()
    del firm.readings[0]
    advance["belongs"] = date(2027, 2, 10)
    assert (firm.issue("2027-02", correct=correct).ok, deducted(firm)) == (correct, 1000)
    assert (firm.issue("2027-02", correct=True).ok, deducted(firm), nets(firm)) == (
        True,
        1000,
        {"A": 2 * MONTH},
    )
    assert invoicing.verify(firm.path).ok
    assert firm.issue("2027-03").ok


@pytest.mark.parametrize(
    "edit",
    [
        lambda o: o.advances.clear(),
        lambda o: o.line("Nájom", 5, "za mesiac"),
        lambda o: o.points[0].update(since=date(2027, 1, 2)),
        lambda o: setattr(o, "levies", o.levies.replace("3.27", "3.28")),
    ],
)
def test_a_month_without_its_reading_is_still_held_against_the_rest(firm, edit):
    firm.advance("P", date(2027, 1, 10), 1000)
    firm.issue()
    january = firm.readings.pop(0)
    assert firm.issue("2027-02").ok
    edit(firm)
    run = firm.issue("2027-03", correct=True)
    assert "2027000001 are no longer those in the folder" in run.failed[0].text()
    assert "2027000001" not in [each.corrects for each in run.documents]
    firm.readings.append(january)
    assert "2027000001" in [each.corrects for each in firm.issue("2027-03", correct=True).documents]


def test_a_year_that_passed_its_test_needs_its_readings_no_more(office):
    office.point("hala", "A", X2, sadzba="X2-S", since=date(2026, 1, 1))
    for number in range(1, 13):
        office.reading("hala", f"2026-{number:02}", 50_000 if number < 6 else 100, 300 if number < 6 else 1)
    assert [each.kind for each in office.issue("2026", "2027-01-05").documents] == ["invoice"]
    office.readings.clear()
    office.reading("hala", "2027-01", 50_000, 300)
    assert office.issue().ok


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"paid": date(2026, 12, 28)}, "before the ledger's first day"),
        ({"paid": date(2072, 1, 5)}, "check the year"),
        ({"belongs": date(2072, 1, 5)}, "check the year"),
    ],
)
def test_an_advance_that_no_invoice_will_deduct_fails_the_run(firm, cells, said):
    firm.advance("P", date(2027, 1, 5), 100).update(cells)
    assert [said in failure.text() for failure in firm.preview().failed] == [True]


@pytest.mark.parametrize(
    ("sheet", "key", "value", "place"),
    [
        ("advances", "id", None, "Preddavky"),
        ("advances", "id", "hlaa", "Preddavky"),
        ("events", "id", None, "Zmeny"),
        ("readings", "id", None, "Odpočty"),
        ("lines", "id", "hlaa", "Položky"),
        ("points", "id", None, "Miesta"),
        ("points", "customer", None, "Miesta"),
        ("points", "customer", "Q", "Miesta"),
        ("customers", "customer", None, "Odberatelia"),
    ],
)
def test_a_row_that_cannot_be_placed_holds_what_it_may_change(park, sheet, key, value, place):
    park.advance("hala", date(2027, 1, 5), 100)
    park.line("Nájom", 5, "za mesiac", id="hala")
    change = {"type": "zmena RK", "requested": date(2026, 12, 1), "effective": date(2027, 1, 1)}
    park.events.append({"id": "hala", **change, "rk.kw": 450, "rk.months": 12})
    park.issue()
    park.reading("hala", "2027-02", 110_000, 390)
    getattr(park, sheet)[0][key] = value
    run = park.issue("2027-02", correct=True)
    assert (run.documents, run.outdated) == ((), ())
    blamed = [failure.text() for failure in run.failed if "obchod: no reading" not in failure.text()]
    assert blamed
    assert all(f"sheet {place}, cell" in text for text in blamed)
    assert run.checked + sum(each.count for each in run.unchecked) == 2 > run.checked


def test_a_reading_in_the_wrong_year_is_blamed(firm):
    firm.readings[0].update({"from": date(2028, 1, 1), "to": date(2028, 1, 31)})
    assert "sheet Odpočty, cell B2" in firm.preview().failed[0].text()


def test_a_customers_corrections_are_committed_together(firm, monkeypatch):
    firm.issue(), firm.issue("2027-02")
    firm.points[0].update(customer="B", until=date(2027, 1, 31))
    monkeypatch.setattr(issuing, "_BATCH", 1)

    def killed(stage, done, count):
        if (stage, done) == ("issuing", 1):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        firm.issue("2027-03", correct=True, progress=killed)
    assert firm.issue("2027-03", correct=True).ok
    assert nets(firm) == {"B": MONTH}


@pytest.mark.parametrize(("metering", "ok"), [(None, False), ("C", True)])
def test_a_monthly_point_does_not_turn_yearly_unseen(park, metering, ok):
    del park.points[0], park.readings[0]
    park.issue()
    park.points[0]["metering"] = metering
    run = park.preview("2027-02", correct=True)
    [said] = run.warnings if ok else run.failed
    assert (run.ok, "now comes out as billed yearly" in said.text()) == (ok, True)


def test_months_keep_their_vat_when_the_point_becomes_yearly(office):
    office.levies = (
        LEVIES
        + VAT.replace("2027-12-31", "2027-06-30")
        + VAT.replace("2026-01", "2027-07").replace("23", "19")
    )
    point = office.point("om", "A", SHOP)
    for number in range(1, 13):
        office.reading("om", f"2027-{number:02}", 1000, 30)
    office.issue()
    point["metering"] = "C"
    [rest] = office.issue("2027-12", correct=True).documents
    assert (rest.from_, [tax.percent for tax in office.document(rest).taxes]) == (date(2027, 2, 1), [19])


# --- Slips


def test_a_day_of_issue_far_ahead_is_refused(firm):
    with pytest.raises(InputError, match="over a year after"):
        firm.issue(on="2072-02-05")
    assert firm.preview(on="2028-01-31").documents


@pytest.mark.parametrize(("first", "then", "refused"), [(1, 500001, True), (500001, 1, True), (1, 2, False)])
def test_a_first_number_that_cannot_apply_is_refused(firm, first, then, refused):
    operator = firm.operator
    firm.operator = f"{operator}first_number = {first}"
    firm.issue()
    firm.operator = f"{operator}first_number = {then}"
    if refused:
        with pytest.raises(InputError, match=r"operator\.toml: first_number"):
            firm.issue("2027-02")
    assert firm.preview("2027-02", "2028-01-02" if refused else None).ok


@pytest.mark.parametrize(("percent", "flags"), [(32, ["no_such_rate"]), (20, ["no_such_rate"]), (19, [])])
def test_a_rate_of_vat_that_does_not_exist_is_flagged(firm, percent, flags):
    firm.levies = firm.levies.replace("= 23", f"= {percent}")
    assert codes(firm.preview().documents[0].flags) == flags


@pytest.mark.parametrize(("kwh", "flagged"), [(120, True), (5000, False)])
def test_an_energy_that_is_tiny_beside_its_peak_is_flagged(firm, kwh, flagged):
    firm.readings[0]["kwh"] = kwh
    assert any("typed in MWh" in flag.text() for flag in firm.preview().documents[0].flags) == flagged


# --- The accountant's workbook


def edit_workbook(path):
    book = openpyxl.load_workbook(path)
    book["Doklady"]["I2"] = 1
    book.save(path)


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_bytes(b"PK"), edit_workbook])
def test_verify_and_restore_cover_the_accountants_workbook(firm, harm):
    firm.issue()
    written = firm.files()[BOOK]
    harm(firm.path / BOOK)
    harmed = firm.files().get(BOOK, written)
    assert [BOOK in each.text() for each in invoicing.verify(firm.path).findings] == [True]
    assert invoicing.restore(firm.path).restored == (BOOK,)
    assert (firm.files()[BOOK], invoicing.verify(firm.path).ok) == (written, True)
    assert harmed in firm.files().values()


def test_a_ledger_of_the_first_version_is_upgraded_only_by_a_writer(tmp_path):
    folder = shutil.copytree(Path(__file__).parents[1] / "fixtures" / "ledger-1", tmp_path / "folder")
    ledger = folder / "ledger.sqlite"
    before, seal = ledger.read_bytes(), invoicing.verify(folder).seal
    assert invoicing.preview(folder, "2027-01", "2027-02-12", correct=True).documents == ()
    assert ledger.read_bytes() == before
    assert invoicing.issue(folder, "2027-01", "2027-02-12", correct=True).documents == ()
    with closing(sqlite3.connect(ledger)) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (2,)
        # As version 1 left its workbooks.
        database.execute("DELETE FROM workbook_digests")
        database.commit()
    assert (invoicing.verify(folder).ok, invoicing.verify(folder).seal) == (True, seal)
    edit_workbook(folder / BOOK)
    assert not invoicing.verify(folder).ok
