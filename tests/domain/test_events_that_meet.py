"""What must hold of any history, tried on seeded random ones under every decision."""

import json
import pickle
import random
from datetime import date
from itertools import permutations

import pytest
from attrs import evolve

import sadzobnik as sz
from sadzobnik.domain.basics.period import DAY, add_months, month_of

VN = {"sadzba": "X2", "mrk_kw": 500}
NN = {"istic": "3x100", "metering": "B"}
POINTS = [
    {"sustava": "hydro-gen", "since": date(2026, 1, 1), **VN, "rk": {"kw": 400, "months": 12}},
    {"sustava": "hydro-gen", "since": date(2026, 3, 17), **VN, "rk": {"kw": 300, "months": 1}},
    {"sustava": "hydro-gen", "since": date(2026, 2, 11), "sadzba": "C2-X3", **NN, "rk": {"a": 80}},
    {"sustava": "hydro-gen", "since": date(2026, 3, 17), "sadzba": "C2-X3", **NN},
    {"sustava": "hydro-gen", "since": date(2026, 1, 1), "sadzba": "D2", "istic": "3x25"},
    {"sustava": "ppa-power", "since": date(2015, 2, 1), **VN, "rk": {"kw": 400, "months": 3}},
    {"sustava": "ppa-power", "since": date(2015, 2, 1), "sadzba": "C2-X3", **NN},
    {"sustava": "istrochem", "since": date(2012, 2, 1), **VN, "rk": {"kw": 400, "months": 1}},
    {"sustava": "istrochem", "since": date(2012, 2, 1), "sadzba": "D2", "istic": "3x25"},
    {"sustava": "kron-energy", "since": date(2021, 2, 1), "sadzba": "C2", **NN},
    {"sustava": "energy-one", "since": date(2020, 1, 1), "sadzba": "D1", "istic": "1x25"},
]
RATES = {"X2": ["X2", "X2-S"], "C2-X3": ["C2-X3"], "C2": ["C1", "C3"], "D1": ["D2"], "D2": ["D1"]}
EVERY_POINT = pytest.mark.parametrize("keys", POINTS, ids=lambda keys: f"{keys['sadzba']}-{keys['since']}")


def some_days(rng, keys):
    day = add_months(keys["since"], rng.choice([1, 2, 3, 4, 6, 9, 12, 12, 13, 24]))
    day = day.replace(day=rng.choice([1, 1, 1, 1, 15]))
    return {"effective": day, "requested": day - rng.choice([-2, 1, 12, 35, 35]) * DAY}


def some_rk(rng, keys):
    if "istic" not in keys:
        return {"kw": rng.randrange(200, 850, 50), "months": rng.choice([keys["rk"]["months"], 1, 3, 12])}
    return {rng.choice(["kw", "a"]): rng.randrange(30, 100, 10)}


def some_change(rng, keys):
    """One that can also name an RK."""
    if rng.random() < 0.35:
        return {"type": "change_sadzba", "sadzba": rng.choice(RATES[keys["sadzba"]])}
    if "istic" in keys:
        return {"type": "change_mrk", "istic": rng.choice(["3x63", "3x125", "3x200", "1x100"])}
    return {"type": "change_mrk", "mrk_kw": rng.choice([300, 450, 600, 800, 1000])}


def some_event(rng, keys):
    days, kind = some_days(rng, keys), rng.random()
    if kind < 0.35 and not keys["sadzba"].startswith("D"):
        return {"type": "change_rk", "rk": some_rk(rng, keys), **days}
    if kind < 0.75:
        return some_change(rng, keys) | days
    if kind < 0.9:
        until = month_of(add_months(days["effective"], rng.randrange(3))).to
        return {"type": "skusobna_prevadzka", "until": until, "purpose": "rk", **days}
    return {"type": "install", "effective": days["effective"], "storage": True}


def filed(rng, keys, count):
    """Each point of a history, with the next event and the answer to it."""
    point = sz.point_from_dict({"id": "om", **keys})
    for _ in range(count):
        event = sz.event_from_dict(some_event(rng, keys))
        verdict = point.judge(event)
        yield point, event, verdict
        point = point if verdict.refused else point.apply(event)


def read(point):
    days = sz.Period(point.zmluva.since, add_months(point.zmluva.since, 26))
    peak = 430 if point.zmluva.mrk_kw else 12
    return point.with_readings([sz.Odpocet(x.from_, x.to, kwh=3000, max_kw=peak) for x in days.months()])


def lines(point, last):
    days = sz.Period(point.zmluva.since, min(last, point.sustava.reigns[-1][0].to))
    return [(x.code, x.period, x.amount) for invoice in read(point).bill(days) for x in invoice.lines]


def terms(point):
    """All that later invoices and requests depend on."""
    found = {}
    for era in point.eras:
        rk = era.zmluva.rk
        clocks = era.sadzba_since, era.capacity_since, era.yearly_since, rk and rk.since
        found[era.since] = evolve(era.zmluva, rk=rk and rk.as_agreed()), clocks
    return found


@EVERY_POINT
def test_an_event_changes_no_invoice_for_earlier_months(keys):
    rng, tried = random.Random(1), 0
    for point, event, verdict in filed(rng, keys, 8):
        if not verdict.refused:
            changed, last = point.apply(event), event.effective.replace(day=1) - DAY
            assert lines(changed, last) == lines(point, last)
            again = sz.point_from_dict(sz.point_to_dict(changed))
            assert (terms(again), again.verdicts) == (terms(changed), changed.verdicts)
            tried += 1
    assert tried


@EVERY_POINT
def test_splitting_or_joining_the_requests_of_one_day_changes_nothing(keys):
    def outcome(*events):
        try:
            return terms(sz.point_from_dict({"id": "om", **keys, "events": [*earlier, *events]}))
        except sz.Refusal:
            return None

    rng = random.Random(2)
    for _ in range(25):
        *_, (point, _, _) = filed(rng, keys, 2)
        days, change, rk = some_days(rng, keys), some_change(rng, keys), {"rk": some_rk(rng, keys)}
        earlier = [
            x for x in sz.point_to_dict(point).get("events", []) if x["effective"] < str(days["effective"])
        ]
        split = [change | days, {"type": "change_rk"} | rk | days]
        assert [outcome(*order) for order in permutations(split)] == [outcome(change | rk | days)] * 2


@EVERY_POINT
def test_the_days_that_a_refusal_names_pass_and_none_passes_where_it_names_none(keys):
    def passes(requested, effective):
        try:
            return point.judge(evolve(event, requested=requested, effective=effective)).accepted
        except sz.InputError:
            return False

    refusals = [each for each in filed(random.Random(3), keys, 6) if each[2].refused and each[2].outlook()]
    assert refusals
    for point, event, verdict in refusals:
        found = verdict.prospect
        if found and not found.pending:
            assert passes(found.ask_from, found.effective)
            assert found.ask_by is None or passes(found.ask_by, found.effective)
            assert found.ask_by is None or not passes(found.ask_by + DAY, found.effective)
            assert verdict.earliest == (found.effective if found.ask_from == event.requested else None)
        months = (add_months(event.effective.replace(day=1), n) for n in range(1, 25))
        for day in (
            day for day in months if point.sustava.find(day) and not (found and day >= found.effective)
        ):
            assert not any(passes(max(event.requested, day - n * DAY), day) for n in (5, 35, 999))


def test_a_refusal_says_when_to_file_again_or_that_no_decision_is_known():
    def refusal(since, requested, effective):
        shop = sz.point_from_dict(POINTS[3] | {"id": "om", "since": since, "istic": "3x50"})
        with pytest.raises(sz.Refusal) as refused:
            shop.change_mrk(istic="3x40", requested=requested, effective=effective)
        return refused.value

    soon = refusal("2026-03-17", "2026-06-01", "2026-07-01")
    assert soon.earliest is None
    assert "filed again from 2027-03-17, and would then apply from 2027-04-01." in soon.text()
    late = refusal("2027-03-17", "2027-06-01", "2027-07-01").verdict
    assert "the decision for those days is not known" in late.text()
    stored = sz.result_from_dict(sz.Verdict, sz.result_to_dict(late))
    assert stored.prospect == pickle.loads(pickle.dumps(late)).prospect == late.prospect


def test_a_pending_request_is_neither_accepted_nor_refused_wherever_it_is_shown(cli, tmp_path):
    rk = sz.RezervovanaKapacita(kw=300, months=12)
    point = sz.point_from_dict(POINTS[0] | {"id": "om"})
    point = point.change_rk(rk, requested="2027-11-15", effective="2028-01-01")
    verdict = point.verdicts[-1]
    assert (verdict.accepted, verdict.refused, verdict.pending) == (False, False, True)
    assert sz.result_from_dict(sz.Verdict, stored := sz.result_to_dict(verdict)) == verdict
    assert (stored["accepted"], stored["pending"]) == (False, True)
    (file := tmp_path / "om.json").write_text(json.dumps(sz.point_to_dict(point)))
    checked = cli("check", file)
    assert checked.code == 1 and "PENDING" in checked.out and "REFUSED" not in checked.out
    assert "Pending until" in cli("timeline", file, "--on", "2027-03-01").out
    assert json.loads(cli("timeline", file, "--format", "json").out)["pending"] == [stored]
    with pytest.raises(sz.NoDecisionError, match="pending"):
        point.hand_over("2028-03-01")
    assert point.hand_over("2027-12-01")[0].verdicts[1].notes[0].message.code == "lapses"


@pytest.mark.parametrize(("mrk_kw", "rk_kw", "access"), [(700, 400, "1976.68"), (900, 450, "2223.77")])
def test_an_mrk_that_is_replaced_on_its_own_day_lifts_no_rk(mrk_kw, rk_kw, access):
    point = sz.point_from_dict(POINTS[0] | {"id": "om"})
    point = point.change_mrk(mrk_kw=1000, requested="2026-02-10", effective="2026-04-01")
    point = point.change_mrk(mrk_kw=mrk_kw, requested="2026-02-20", effective="2026-04-01")
    assert point.terms_on("2026-04-01").rk().value == rk_kw
    assert str(read(point).bill("2026-04")[0].lines[0].amount.amount) == access
    assert all("superseded" in [x.message.code for x in each.notes] for each in point.verdicts[1:])
    assert sz.point_from_dict(sz.point_to_dict(point)).verdicts == point.verdicts


def test_a_change_warns_of_the_pending_request_that_it_would_undo():
    def warned(later_kw):
        point = sz.point_from_dict(POINTS[0] | {"id": "om"})
        for kw, requested, day in [(later_kw, "2027-11-10", "2028-01-01"), (450, "2027-11-20", "2027-12-01")]:
            point = point.change_rk(
                sz.RezervovanaKapacita(kw=kw, months=12), requested=requested, effective=day
            )
        assert point.verdicts[-1].accepted
        return [note.message.code for note in point.verdicts[-1].notes if isinstance(note, sz.Alert)]

    assert (warned(300), warned(480)) == (["then_in_doubt"], [])


@pytest.mark.parametrize(("moment", "warns"), [(None, False), ("2026-05-11", False), ("2026-05-10", True)])
def test_a_plant_installed_in_mid_month_accounts_for_the_feed_in_from_its_day(moment, warns):
    plant = {"type": "install", "effective": "2026-05-11", "odovzdavacie_miesto": {"mrk_kw": 200}}
    may = sz.Odpocet("2026-05-01", "2026-05-31", kwh=1000, max_kw=100, feed_max_kw=100, feed_max_at=moment)
    [invoice] = sz.point_from_dict(POINTS[0] | {"id": "om", "events": [plant]}).with_readings([may]).bill()
    assert ("undeclared_feed_in" in [alert.message.code for alert in invoice.alerts]) == warns
