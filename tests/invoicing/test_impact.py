import json
from datetime import date
from decimal import Decimal

import pytest
from offices import HOME, SHOP, X2
from openpyxl import load_workbook

from sadzobnik.impact import impact

DEARER = 'sadzby.X2.distribucia = "0.012315 EUR/kWh"\n'


@pytest.fixture
def folder(office):
    office.customer("A", name="=1+1 <b>")
    office.point("P", "A", X2)
    office.point("S", "B", SHOP)
    office.point("H", "C", HOME)
    office.reading("P", "2027-01", 100_000, 390)
    office.reading("S", "2027-01", 1000, 20)
    return office.save()


@pytest.fixture
def other(tmp_path):
    def other(body):
        head = 'number = "9001/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31\n'
        (path := tmp_path / "other.toml").write_text(head + body, "utf-8")
        return path

    return other


def test_before_is_what_would_be_issued_and_after_has_the_other_prices(office, folder, other):
    found = impact(folder, other(DEARER), "2027-01")
    assert sorted(path.name for path in folder.iterdir()) == ["levies.toml", "operator.toml", "sustava.xlsx"]
    issued = {each.customer: each.net for each in office.preview().documents}
    assert {each.subject: each.before for each in found.customers} == issued
    for sums, changed in ((found.customers, "A"), (found.sadzby, "X2"), (found.charges, "distribucia")):
        assert {each.subject: each.change for each in sums if each.change} == {changed: Decimal("200.00")}
    assert found.ok and found.not_due == ["C"]


def test_a_contract_that_would_not_be_allowed_is_listed_and_still_priced(folder, other):
    found = impact(folder, other('rules.rk_bounds.minimum = "90 %"'), "2027-01")
    [barred] = found.not_allowed
    assert (barred.point, barred.reasons[0].clauses) == ("P", ("9001/2028/E A.I.g.2",))
    assert not found.ok and len(found.customers) == 2


def test_a_request_that_would_be_refused_is_listed(office, folder, other):
    change = {"id": "P", "type": "change_rk", "requested": date(2026, 12, 1), "effective": date(2027, 1, 1)}
    office.events.append(change | {"rk.kw": 300, "rk.months": 12})
    found = impact(office.save(), other('rules.rk_bounds.minimum = "70 %"'), "2027-01")
    assert [each.point for each in found.not_allowed] == ["P"] and not found.unpriced


def test_a_customer_who_cannot_be_priced_is_in_no_sum(office, folder, other):
    office.point("Q", "D", X2)
    found = impact(office.save(), other('remove = ["sadzby.C2-X3"]'), "2027-01")
    assert [each.subject for each in found.customers] == ["A"]
    assert [each.customer for each in found.unpriced] == ["B", "D"]
    assert [each.point for each in found.not_allowed] == ["S"]


def test_a_period_with_nothing_to_price_is_no_all_clear(folder, other):
    assert not impact(folder, other(""), "2025-01").ok


def test_the_command_gives_json_a_workbook_and_a_page(cli, folder, other, tmp_path):
    args = ["rules", "impact", folder, other(DEARER), "--period", "2027-01"]
    done = cli(*args, "--format", "json")
    first = json.loads(done.out)["customers"][0]
    assert (done.code, Decimal(first["after"]) - Decimal(first["before"])) == (0, 200)
    assert cli(*args, "--out", tmp_path / "a.xlsx").code == 0
    name, _, _, change, _ = load_workbook(tmp_path / "a.xlsx").active[2]
    assert (name.value, name.data_type, change.value) == ("A =1+1 <b>", "s", 200)
    assert "=1+1 &lt;b&gt;" in cli(*args, "--format", "html").out


def test_a_rulebook_under_review_is_not_priced(cli, folder, other):
    done = cli(
        "rules",
        "impact",
        folder,
        other('review = [{ clause = "A.I.u", change = "added" }]'),
        "--period",
        "2027",
    )
    assert done.code == 2 and "awaits review" in done.err


def test_a_clause_that_is_not_enforced_is_printed_on_the_invoice(office, folder):
    office.rulebook('review = [{ clause = "A.I.u", change = "added", settled = "unenforced" }]')
    [first, _] = office.issue().documents
    assert "nezohľadňuje ustanovenie 9001/2027/E A.I.u" in " ".join(office.pages(first))
