"""A plan is shared wherever it is the same, and never where it is not."""

import pickle
import re
from pathlib import Path

import pytest

import sadzobnik as sz
from sadzobnik.domain.billing.planning import MOST_SHARED
from sadzobnik.rules.kinds import KINDS
from sadzobnik.rules.reading import declared, rulebook

YEAR = {"from": "2026-01-01", "to": "2026-12-31"}


def household(id="a", **keys):
    contract = {"sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D3 Aktiv", "istic": "3x25"}
    return sz.point_from_dict({"id": id, **contract, "readings": [YEAR | {"kwh": 9}]} | keys)


def plans(point):
    return [stretch.plan for stretch in point.account.as_billed(sz.Period.year(2026))]


def test_the_months_of_one_contract_share_a_plan_and_its_capacity_line(hala, amended):
    point = amended(hala)
    first, *later = (faktura.lines[0] for faktura in point.bill())
    assert len(set(map(id, plans(point)))) == 1
    assert later and all(line.trace is first.trace and line.period != first.period for line in later)


def test_a_plan_that_asked_about_its_days_serves_no_others(hala, amended):
    waived = amended(hala).waive("prekrocenie", month="2026-03")
    backwards = [waived.bill(f"2026-{month}")[0] for month in range(12, 0, -1)]
    assert backwards[::-1] == waived.bill()
    changed = [
        new.period.from_.month for new, old in zip(waived.bill(), hala.bill(), strict=True) if new != old
    ]
    assert changed == [3]


def test_equal_contracts_share_a_plan_but_not_an_id():
    one, other = household("a"), household("b")
    assert plans(one)[0] is plans(other)[0]
    assert other.account.as_billed(sz.Period.year(2026))[0].terms.zmluva.id == other.bill()[0].id == "b"


@pytest.mark.parametrize("keys", [{"istic": "3x25.0"}, {"istic": "1x25"}, {"vulnerable": True}])
def test_contracts_that_differ_in_any_way_do_not(keys):
    assert plans(household())[0] is not plans(household(**keys))[0]


def test_the_shared_plans_of_a_rate_are_bounded():
    for amps in range(1, MOST_SHARED + 10):
        (point := household(istic=f"3x{amps}")).bill()
    assert 0 < len(point.terms_on("2026-01-01").sadzba.plans) <= MOST_SHARED


def test_a_billed_point_bills_the_same_after_pickling(hala):
    invoices = hala.bill()
    assert pickle.loads(pickle.dumps(hala)).bill() == invoices


def test_the_new_kind_in_the_manual_needs_only_its_file_and_its_name(hala, monkeypatch):
    manual = (Path(__file__).parents[2] / "docs/architecture.md").read_text("utf-8")
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], names := {})
    for module in (rulebook, declared):
        monkeypatch.setattr(module, "KINDS", {**KINDS, "peak_fee": names["PeakFee"]})
    rule = {"kind": "peak_fee", "clause": "A.IX", "applies_to": "VN", "price": "0.5 EUR/kW"}
    days = YEAR | {"from": "2026-03-01"}
    rulebooks = sz.Rulebooks.of(
        {"number": "9001/2026/E", "extends": "0162/2026/E", "rules": {"peak": rule}, **days}
    )
    point = sz.point_from_dict(sz.point_to_dict(hala), rulebooks)
    record = sz.bill_record(point, "2026-03")
    line = sz.result_of(record)[0].lines[-1]
    assert (line.label("sk"), line.quantity.text(), line.trace.text()) == (
        "Poplatok za maximum",
        "430.5\xa0kW",
        "215.25\xa0€",
    )
    assert sz.replay(record, rulebooks).ok
