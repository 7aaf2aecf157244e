"""A slip of the pen is blamed on its own cell, and holds only what it bears on."""

import runpy
from datetime import date
from pathlib import Path

import pytest
from offices import HOME, LEVIES, SHOP, VAT, X2, codes

from sadzobnik import RulebookError, analyst
from sadzobnik.invoicing import desk

MADE_UP = runpy.run_path(str(Path(__file__).parents[1] / "reader" / "made_up.py"))
pytestmark = pytest.mark.usefixtures("no_pages")


def said(messages):
    return " ".join(each.text() for each in messages)


def misprinted(office, year, rulebook=MADE_UP["RULEBOOK"]):
    (rules := office.path / "rules").mkdir(parents=True, exist_ok=True)
    for ending, text in ("toml", rulebook), ("txt", MADE_UP["TEXT"].replace("0,004500", "0,005400")):
        (rules / f"9001-{year}-E.{ending}").write_text(text.replace("2030", str(year)), "utf-8")
    return rules / f"9001-{year}-E.txt"


def test_a_rulebook_that_differs_from_its_decision_issues_nothing_until_the_text_is_gone(park):
    text = misprinted(park, 2027)
    with pytest.raises(RulebookError, match=r"rules\.losses\.price"):
        park.issue()
    assert not park.files()
    assert "rules.losses.price" in said(each.said for each in desk.agenda(park.path, "2027-02-05").tasks)
    text.unlink()
    assert park.issue().ok


def test_a_later_rulebook_that_differs_is_a_warning(park):
    misprinted(park, 2028)
    assert (run := park.preview()).ok and "rules.losses.price" in said(run.warnings)


def test_a_cancelled_decision_is_unknown_only_if_the_text_does_not_name_it(park):
    text = misprinted(park, 2027, 'cancels = "9000/2026/E"\n' + MADE_UP["RULEBOOK"])
    assert "cancels" in [each.key for each in analyst.check(text.parent).warnings]
    words = "tak, že s účinnosťou od 01. 01. 2027 zrušuje rozhodnutie č. 9000/2026/E a pre"
    text.write_text(text.read_text("utf-8").replace("tak, že pre", words), "utf-8")
    assert "cancels" not in [each.key for each in analyst.check(text.parent).warnings]


def test_a_price_in_another_unit_is_named(park):
    park.rulebook('sadzby.X2.distribucia = "0,0099 €/MWh"')
    assert "check the unit" in said(park.preview().warnings)


@pytest.mark.parametrize(
    ("price", "is_odd"), [("0.00327", True), ("1590", True), ("0", False), ("40", False)]
)
def test_a_levy_of_an_unlikely_size_is_named(park, price, is_odd):
    park.levies = LEVIES.replace("3.27", price) + VAT
    assert ("far from any usual price" in said(park.preview().warnings)) is is_odd


@pytest.mark.parametrize(
    ("terms", "metering", "is_named"), [(SHOP, None, True), (SHOP, "C", False), (HOME, None, False)]
)
def test_a_business_that_is_read_monthly_does_not_wait_for_december_unseen(office, terms, metering, is_named):
    office.point("P", "A", terms, metering=metering)
    office.reading("P", "2027-01", 2000)
    assert ("so the point is billed yearly" in said(office.preview().warnings)) is is_named


def test_a_contract_that_awaits_next_years_decision_holds_no_invoice_of_this_year(park):
    park.point("nová", "A", SHOP, since=date(2028, 1, 1))
    assert (run := park.preview()).ok and len(run.documents) == 2
    assert "(1. 1. 2026 – 31. 12. 2027)" in " ".join(each.text("sk") for each in run.warnings)
    assert "(since)" in said(park.preview("2028-01").failed)
    park.advance("nová", date(2027, 1, 10), 100)
    assert [each.customer for each in park.preview().failed] == ["A"]
    park.advances.clear()
    park.reading("nová", "2027-01", 5000, 50)
    assert [each.customer for each in park.preview().failed] == ["A"]


def test_an_advance_of_an_undecided_year_is_blamed_on_its_own_row(park):
    park.operator += "advance_documents_from = 2026-01-01\n"
    park.advance("hala", date(2028, 1, 10), 1000)
    [failure] = park.preview().failed
    assert "Preddavky" in failure.text() and "check the year" in failure.text()


def test_a_day_of_issue_far_ahead_is_likely_a_wrong_year(office):
    year = date.today().year + 2
    office.levies = office.levies.replace("2027-12", f"{year}-12")
    office.rulebook("", f"{year}-01-01")
    (own := office.path / "rules/own.toml").write_text(own.read_text().replace("2027", str(year)))
    office.point("hala", "A", X2, since=date(year, 1, 1))
    office.reading("hala", f"{year}-02", 120_000, 380)
    assert "wrong_year" in codes(office.preview(f"{year}-02", date(year + 1, 2, 5)).warnings)
    assert "wrong_year" not in codes(office.preview(f"{year}-02", date(year, 4, 5)).warnings)


def test_a_levy_is_missing_from_the_day_after_its_last(park):
    park.levies = LEVIES.replace("2027-12-31", "2027-01-31", 1) + VAT
    assert "No price or rate from 2027-02-01" in said(desk.agenda(park.save(), "2027-02-05").coming)


def test_a_pending_request_with_a_blank_cell_gets_no_letter(park):
    change = {"type": "zmena RK", "requested": date(2027, 2, 3), "effective": date(2028, 3, 1)}
    park.events.append({"id": "hala", **change, "rk.kw": 300, "rk.months": None})
    found = desk.answer(park.save(), "2027-02-05")
    assert not found.answers and "cell F2" in said(found.failed)
    assert park.preview().ok
