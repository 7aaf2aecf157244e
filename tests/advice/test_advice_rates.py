import json
from calendar import monthrange
from datetime import date
from decimal import Decimal

import pytest

from sadzobnik import InputError, MissingDataError, advice_page, point_from_dict
from sadzobnik.advice import advise


def year_of(peaks, kwh=50_000, **more):
    energy = kwh if isinstance(kwh, list) else [kwh] * 12
    days = [(date(2026, n, 1), date(2026, n, monthrange(2026, n)[1])) for n in range(1, 13)]
    rows = zip(days, energy, peaks, strict=True)
    return [{"from": a, "to": b, "kwh": e, "max_kw": peak, **more} for (a, b), e, peak in rows]


def plant(readings, **keys):
    contract = {"id": "plant", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "mrk_kw": 500}
    return point_from_dict(contract | {"rk": {"kw": 450, "months": 12}, "readings": readings} | keys)


def household(sustava, first, sadzba, kwh, **keys):
    reading = {"from": first, "to": f"{first[:4]}-12-31", "kwh": kwh}
    contract = {"id": "home", "sustava": sustava, "since": first, "sadzba": sadzba, "readings": [reading]}
    return point_from_dict(contract | keys)


def workshop(peak, **keys):
    contract = {
        "id": "shop",
        "sustava": "hydro-gen",
        "since": "2026-01-01",
        "sadzba": "C2-X3",
        "metering": "B",
    }
    return point_from_dict(contract | {"istic": "3x100", "readings": year_of([peak] * 12, 5000)} | keys)


@pytest.mark.parametrize(
    ("sustava", "first", "threshold"),
    [
        ("istrochem", "2012-02-01", 1286),
        ("energy-one", "2020-01-01", 1344),
        ("hydro-gen", "2026-01-01", 1512),
    ],
)
def test_the_break_even_of_d1_and_d2_is_the_regulators_threshold(sustava, first, threshold):
    [crossing] = advise(household(sustava, first, "D1", 700)).break_evens
    assert (crossing.below, crossing.above, crossing.kwh.value) == ("D1", "D2", threshold)
    assert threshold not in [node.value for node in crossing.kwh.nodes() if not node.args]


def test_a_household_is_recommended_the_cheaper_rate():
    advice = advise(household("hydro-gen", "2026-01-01", "D1", 4000))
    # D1 is 15.85 + 159.38 and D2 is 54.97 + 55.92; the losses are the same.
    assert (advice.best.point.zmluva.sadzba, advice.saving.amount) == ("D2", Decimal("64.34"))


def test_a_rate_with_a_condition_is_offered_only_once_the_contract_states_it():
    keys = {"istic": "1x16"}
    unstated = advise(household("hydro-gen", "2026-01-01", "D2", 4000, **keys))
    stated = advise(household("hydro-gen", "2026-01-01", "D2", 4000, two_band_meter=True, **keys))
    assert [closed.sadzba for closed in unstated.closed] == ["D3 Aktiv"]
    assert stated.best.point.zmluva.sadzba == "D3 Aktiv"


def test_a_locked_rate_stays_closed_to_a_running_contract():
    advice = advise(household("hydro-gen", "2026-01-01", "D1", 4000), from_="2026-05-01")
    closed = {each.sadzba: each.reasons[0].clauses for each in advice.closed}
    assert (closed["D2"], advice.saving.amount) == (("0162/2026/E B.I.c",), 0)


def test_a_running_contract_changes_rate_when_its_term_ends():
    point = household("hydro-gen", "2026-01-01", "D1", 4000, since="2025-07-01")
    [change] = advise(point, from_="2026-03-01").best.point.events
    assert (change.sadzba, change.effective, change.requested) == ("D2", date(2026, 7, 1), date(2026, 5, 31))


def test_a_seasonal_rate_is_judged_after_its_year_end_test():
    summer = [0] * 4 + [40_000] * 4 + [0] * 4
    seasonal = advise(plant(year_of([400 * bool(kwh) for kwh in summer], summer)))
    steady = advise(plant(year_of([400] * 12)))
    assert [(each.sadzba, each.passed) for each in seasonal.offers] == [("X2-S", True), ("X2", True)]
    assert [(each.sadzba, each.passed) for each in steady.offers] == [("X2", True), ("X2-S", False)]
    assert steady.offers[1].plan.net < steady.offers[0].plan.net
    assert seasonal.best.point.zmluva.sadzba == "X2"


@pytest.mark.parametrize(("kwh", "passed"), [(100_000, True), (50_000, False)])
def test_a_charging_station_is_judged_after_its_year_end_test(kwh, passed):
    offers = advise(plant(year_of([400] * 12, kwh), charging_only=True)).offers
    assert {each.sadzba: each.passed for each in offers}["X2-N"] is passed


def test_a_margin_raises_the_rk_and_the_cost_is_that_of_the_real_peaks():
    advice = advise(plant(year_of([400] * 12)), margin=10)
    assert {month.rk for plan in (advice.best, advice.single) for month in plan.months()} == {440}
    assert {month.peak for month in advice.best.months()} == {400}
    assert advice.saving.amount == 12 * (Decimal("2223.77") - Decimal("2174.35"))


def test_the_history_before_the_given_day_is_kept():
    raised = {"type": "change_rk", "requested": "2026-01-20", "effective": "2026-02-01"}
    later = {"type": "change_rk", "requested": "2026-08-20", "effective": "2026-09-01"}
    events = [raised | {"rk": {"kw": 480, "months": 12}}, later | {"rk": {"kw": 500, "months": 12}}]
    months = advise(plant(year_of([300] * 12), events=events), from_="2026-03-01").best.months()
    # The term that began in February cannot be left before May.
    assert [month.rk for month in months] == [450, 480, 480, 480] + [300] * 8


def test_the_plan_starts_after_a_trial():
    trial = {"type": "skusobna_prevadzka", "requested": "2026-01-02", "effective": "2026-01-01"}
    advice = advise(plant(year_of([300] * 12), events=[trial | {"until": "2026-02-28", "purpose": "rk"}]))
    order = advice.best.point.events[1]
    assert (advice.planned_from, order.requested, order.rk.months) == (
        date(2026, 3, 1),
        date(2026, 3, 16),
        12,
    )


def test_on_nn_the_peaks_allow_a_lower_rk_and_a_smaller_breaker():
    advice = advise(workshop(peak=40))
    # 3x63 A is 41.5 kW, and 3x50 A only 32.9 kW.
    assert (advice.best.point.zmluva.rk.kw, str(advice.breaker.istic)) == (40, "3x63")
    assert advise(workshop(peak=60)).breaker is None


def test_bad_arguments_are_refused():
    point = plant(year_of([400] * 12))
    with pytest.raises(InputError, match="margin"):
        advise(point, margin=101)
    with pytest.raises(InputError, match="2027-03-01"):
        advise(point, from_="2027-03-01")
    with pytest.raises(MissingDataError, match="2027"):
        advise(point, period=2027)


def test_the_command_gives_a_point_that_bills_the_best(cli, examples, tmp_path):
    answer = json.loads(cli("advise", examples / "hala.toml", "--format", "json").out)
    (tmp_path / "best.json").write_text(json.dumps(answer["point"]))
    invoices = json.loads(cli("bill", tmp_path / "best.json", "--format", "json").out)["invoices"]
    assert (
        sum(Decimal(each["net"]) for each in invoices) == Decimal(answer["best"]) < Decimal(answer["current"])
    )
    assert Decimal(answer["compensation"]["ucinnik"]) > 0


@pytest.mark.parametrize(
    ("lang", "saving", "hindsight"), [("en", "Saving:", "hindsight"), ("sk", "Úspora:", "spätne")]
)
def test_the_saving_comes_first_and_the_hindsight_is_said(cli, examples, lang, saving, hindsight):
    out = cli("advise", examples / "hala.toml", "--lang", lang, "--margin", "2 %").out
    assert out.splitlines()[2].startswith(saving)
    assert hindsight in out


def test_the_steel_plant(cli, shared, tmp_path):
    point = {"id": "24ZZS0000000001V", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2"}
    (tmp_path / "steel.json").write_text(json.dumps(point | {"mrk_kw": 620, "rk": {"kw": 550, "months": 12}}))
    meter = shared / "meters" / "steel-2026-ssd.csv"
    answer = json.loads(cli("advise", tmp_path / "steel.json", "--meter", meter, "--format", "json").out)
    assert (answer["current"], answer["best"]) == ("66235.45", "59607.31")
    assert (answer["single"]["rk_kw"], answer["single"]["net"]) == ("606", "61124.38")


def test_the_page_draws_the_plan_and_keeps_text_as_text():
    page = advice_page(advise(plant(year_of([300] * 6 + [480] * 6), id="<script>alert(1)</script>")), "sk")
    assert 'class="level plan"' in page
    assert "<script>" not in page
    assert "&lt;script&gt;" in page


def test_a_period_that_starts_late_leaves_only_tested_rates_untested():
    offers = advise(plant(year_of([400] * 12)), period="2026-03").offers
    assert {each.sadzba: each.untested and each.untested.code for each in offers} == {
        "X2": None,
        "X2-S": "part_of_year",
    }


def test_half_a_year_leaves_a_seasonal_rate_undecided_and_says_what_the_rest_needs():
    advice = advise(plant(year_of([400] * 12)[:6]))
    assert [(each.sadzba, each.passed, each.undecided) for each in advice.offers] == [
        ("X2", True, False),
        ("X2-S", False, True),
    ]
    assert advice.offers[1].total < advice.offers[0].total
    # Five of the six further months fall outside the best seven: 5x ≤ 20 % × (300,000 + 6x), x = 15,789.47.
    [needed] = advice.offers[1].needs()
    assert "at most 94,737 kWh in all" in needed.text()
    page = advice_page(advice)
    assert "undecided" in page and "would pass" not in page


@pytest.mark.parametrize(
    ("kwh", "best", "outcomes"),
    [
        (400, "D1", {"D1": None, "D2": None}),
        (1511, "D1", {"D1": None, "D2": None}),
        (1512, "D2", {"D1": False, "D2": True}),
    ],
)
def test_a_quarter_decides_a_households_rate_only_once_it_reaches_the_limit(kwh, best, outcomes):
    quarter = [{"from": "2026-01-01", "to": "2026-03-31", "kwh": kwh}]
    advice = advise(household("hydro-gen", "2026-01-01", "D1", 0, readings=quarter))
    assert {x.sadzba: None if x.undecided else x.passed for x in advice.offers} == outcomes
    assert advice.offers[0].sadzba == advice.best.point.zmluva.sadzba == best
    if kwh == 400:
        [[low], [high]] = (each.needs() for each in advice.offers)
        assert "at most 1,111 kWh" in low.text() and "at least 1,112 kWh" in high.text()


def test_a_contract_of_half_a_year_does_not_show_that_a_rate_fits():
    offers = advise(plant(year_of([400] * 12)[6:], since="2026-07-01")).offers
    assert [said.code for said in offers[-1].needs()] == ["short_year"]


def test_an_open_year_is_not_charged_to_the_present_rate_but_what_is_at_risk_is_said():
    advice = advise(plant(year_of([400] * 12, 10_000)[:9], sadzba="X2-S"))
    own = advice.best_offer
    assert own.undecided and own.total == own.plan.cost()
    assert own.needs()[-1].values["amount"].value == own.plan.point.settle(2026).net.amount > 0
    assert "would pass" not in advice_page(advice)


def test_a_rate_that_failed_for_the_whole_year_is_charged_and_not_called_legal():
    advice = advise(plant(year_of([400] * 12, 10_000), sadzba="X2-S"))
    assert advice.best_offer.failed and advice.best_offer.total > advice.best.cost()
    page = advice_page(advice)
    assert "legal plan" not in page and "would pass" not in page


@pytest.mark.parametrize(("kwh", "best"), [(1511, "D1"), (1512, "D2")])
def test_a_household_is_not_advised_to_keep_a_rate_that_it_failed(kwh, best):
    year = [{"from": "2026-01-01", "to": "2026-12-31", "kwh": kwh}]
    advice = advise(household("hydro-gen", "2026-01-01", "D2", 0, readings=year))
    assert f"Cheapest legal plan, {best}" in advice_page(advice)
