"""The plan against searches that take no short cuts."""

import random
from calendar import monthrange
from datetime import date, timedelta
from decimal import Decimal

import pytest

from sadzobnik import Period, Refusal, RezervovanaKapacita, Rulebooks, point_from_dict, point_to_dict
from sadzobnik.advice import advise
from sadzobnik.advice.costs import Costs
from sadzobnik.advice.summary import advice_text
from sadzobnik.domain.contract.waiting import would_pass
from sadzobnik.domain.events import ChangeRk

STARTS = [("hydro-gen", 2026, 9), ("hydro-gen", 2026, 1), ("ppa-power", 2015, 10), ("istrochem", 2012, 3)]


def random_point(seed, mrk, months):
    draw = random.Random(seed)
    sustava, year, month = STARTS[seed % len(STARTS)]
    readings = []
    for n in range(months):
        y, m = divmod(year * 12 + month - 1 + n, 12)
        kwh = draw.randint(20, 400) * mrk
        readings.append(
            {
                "from": date(y, m + 1, 1),
                "to": date(y, m + 1, monthrange(y, m + 1)[1]),
                "kwh": kwh,
                "max_kw": Decimal(draw.randint(30 * mrk, 108 * mrk)) / 100,
                "kvarh_ind": kwh * draw.choice([0, 40, 70, 120]) // 100,
            }
        )
    return {
        "id": f"random-{seed}",
        "sustava": sustava,
        "since": date(year, month, draw.choice([1, 1, 1, 17])),
        "sadzba": "X2",
        "mrk_kw": mrk,
        "rk": {"kw": mrk, "months": draw.choice([1, 3, 12])},
        "vyklad": {
            "lehota_rk": draw.choice(["current_term", "first_term"]),
            "prekrocenie": draw.choice(["stacked", "banded"]),
        },
        "readings": readings,
    }


def exhaustive(data, kept_until=None):
    """Tries every request in every month. Only contracts that are alike in every field are merged."""
    every = [{"kw": kw, "months": months} for months in (1, 3, 12) for kw in range(1, data["mrk_kw"] + 1)]

    def opened(rk):
        try:
            return [point_from_dict(data | {"rk": rk})]
        except Refusal:
            return []

    legal = [rk for rk in every if opened(rk)]
    best = [(Decimal(0), point) for rk in ([data["rk"]] if kept_until else legal) for point in opened(rk)]
    for reading in data["readings"]:
        first, reached, bills = reading["from"], {}, {}
        may_ask = first > data["since"] and first >= (kept_until or first)
        for cost, point in best:
            options = [point]
            for rk in legal if may_ask else ():
                event = request(rk, first)
                if would_pass(event, point.latest_era, point.sustava):
                    options.append(point.apply(event))
            for option in options:
                era = option.latest_era
                rk = era.zmluva.rk
                if (rk.kw, rk.months) not in bills:
                    bills[rk.kw, rk.months] = option.bill((first, reading["to"]))[0].net.amount
                key = (rk.kw, rk.months, rk.since, rk.type_since, era.yearly_since)
                total = cost + bills[rk.kw, rk.months]
                if key not in reached or total < reached[key][0]:
                    reached[key] = total, option
        best = list(reached.values())
    return min(cost for cost, _ in best)


def request(rk, day):
    return ChangeRk(rk=RezervovanaKapacita(**rk), requested=day - timedelta(10), effective=day)


@pytest.mark.parametrize("seed", range(8))
def test_the_plan_costs_what_an_exhaustive_search_finds(seed):
    data = random_point(seed, mrk=5 if seed % 4 < 2 else 3, months=6)
    assert advise(point_from_dict(data)).best.net.amount == exhaustive(data)


@pytest.mark.parametrize("seed", range(8, 12))
def test_so_does_a_plan_from_a_given_day(seed):
    data = random_point(seed, mrk=5 if seed % 4 < 2 else 3, months=7)
    day = data["readings"][2]["from"]
    assert advise(point_from_dict(data), from_=day).best.net.amount == exhaustive(data, day)


@pytest.mark.parametrize("seed", range(4))
def test_no_value_outside_the_candidates_is_cheaper(seed, monkeypatch):
    data = random_point(seed, mrk=150, months=8)
    if seed == 1:
        # The feed-in RK of 100 kW puts a step into the cost that no peak accounts for.
        data["odovzdavacie_miesto"] = {"mrk_kw": 500, "source": "solar"}
        data["readings"] = [reading | {"feed_max_kw": 10} for reading in data["readings"]]
    point = point_from_dict(data)
    found = advise(point).best.net
    monkeypatch.setattr(Costs, "candidates", lambda _, m, t, ends: list(range(min(ends), max(ends) + 1)))
    assert found == advise(point).best.net


def seasonal(*events):
    peaks = [480, 470, 300, 260, 260, 260, 260, 260, 300, 400, 480, 490]
    months = zip(Period.year(2026).months(), peaks, strict=True)
    readings = [{"from": days.from_, "to": days.to, "kwh": 90000, "max_kw": kw} for days, kw in months]
    terms = {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}, "events": list(events)}
    return point_from_dict(
        {"id": "p", "sustava": "hydro-gen", "since": "2026-01-01", "readings": readings} | terms
    )


@pytest.mark.parametrize("month", ["2026-01", "2026-12"])
def test_a_waiver_is_priced_under_the_planned_rk(month):
    point = seasonal({"type": "waive", "what": "prekrocenie", "month": month})
    assert advise(point).best.net.amount == Decimal("38385.91")


def test_a_change_after_the_period_holds_back_only_a_plan_that_would_undo_it():
    later = {"type": "change_mrk", "requested": "2027-05-01", "effective": "2027-06-01"}
    point = seasonal(later | {"mrk_kw": 600})
    best = advise(point).best
    assert (best.net.amount, best.point.events[-1]) == (Decimal("38385.91"), point.events[0])
    # The plan ends on an RK of 490 kW.
    text = advice_text(advise(seasonal(later | {"mrk_kw": 450})))
    assert "Nothing could be planned" in text and "cheapest" not in text.lower()


def test_the_recommended_point_survives_its_file_and_bills_the_same():
    advice = advise(point_from_dict(random_point(1, mrk=900, months=12)))
    again = point_from_dict(point_to_dict(advice.best.point))
    assert again.events
    assert sum(invoice.net.amount for invoice in again.bill()) == advice.best.net.amount


def test_each_request_is_dated_the_last_day_on_which_it_passes():
    point = advise(point_from_dict(random_point(1, mrk=900, months=12))).best.point
    data = point_to_dict(point)
    assert data["events"]
    for place, event in enumerate(data["events"]):
        late = event | {"requested": date.fromisoformat(event["requested"]) + timedelta(1)}
        with pytest.raises(Refusal, match=r"A\.I\.h\.1"):
            point_from_dict(data | {"events": [*data["events"][:place], late]})


def test_a_later_request_that_the_plan_may_cost_is_named():
    lower = {"type": "change_rk", "requested": "2026-09-10", "effective": "2027-01-01"}
    replaced = seasonal(lower | {"rk": {"kw": 300, "months": 12}})
    pending = seasonal(
        {"type": "change_mrk", "requested": "2027-09-10", "effective": "2028-01-01", "mrk_kw": 400}
    )
    said = [" ".join(advice_text(advise(each)).split()) for each in (seasonal(), replaced, pending)]
    assert ["replaces your request" in each for each in said] == [False, True, False]
    assert ["is pending" in each for each in said] == [False, False, True]


def test_no_break_even_is_given_that_would_leave_out_a_fee():
    fee = {"kind": "fee", "clause": "B.II.a", "applies_to": ["D1"], "code": "odpocet", "price": "3 EUR/month"}
    fee["label"] = {"en": "Reading fee", "sk": "Poplatok za odpočet"}
    book = {"number": "9001/2027/E", "extends": "0162/2026/E", "from": "2027-01-01", "to": "2027-12-31"}
    home = {"id": "p", "sustava": "hydro-gen", "since": "2027-01-01", "sadzba": "D2", "istic": "3x25"}
    home["readings"] = [{"from": "2027-01-01", "to": "2027-12-31", "kwh": 1400}]
    for rules, is_given in (({}, True), ({"odpocet": fee}, False)):
        advice = advise(point_from_dict(home, Rulebooks.of(book | {"rules": rules})))
        assert any(each.below == "D1" for each in advice.break_evens) is is_given
