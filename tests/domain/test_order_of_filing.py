"""What must hold however requests overtake one another, share a day, or cross into the next decision."""

from contextlib import suppress
from datetime import date
from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import sadzobnik as sz
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.events import ChangeMrk, ChangeSadzba, Request
from sadzobnik.files.points import unjudged_from_dict
from sadzobnik.reports.timeline import timeline_text

OPENING = {"id": "om", "sustava": "hydro-gen", "since": "2026-01-01"}
HALL = OPENING | {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 300, "months": 12}}
HOME = OPENING | {"sadzba": "D1", "istic": "3x25"}
# Few days, so that requests often meet. The last two are beyond the shipped decision.
DAYS = ["2027-01-01", "2027-06-01", "2027-06-16", "2027-09-01", "2027-11-01", "2028-01-01", "2028-04-01"]
DECIDED, NEXT_YEAR = sz.Period.year(2027), sz.Period.year(2028)
QUICK = settings(max_examples=40)


@cache
def rulebooks(with_2028):
    later = {"number": "9001/2028/E", "extends": "0162/2026/E", "from": "2028-01-01", "to": "2028-12-31"}
    return sz.Rulebooks.of(later) if with_2028 else sz.Rulebooks.load()


def rk(day, kw, months=12):
    return {"type": "change_rk", "effective": day, "rk": {"kw": kw, "months": months}}


def mrk(day, size):
    return {"type": "change_mrk", "effective": day, "istic" if isinstance(size, str) else "mrk_kw": size}


def rate(day, sadzba):
    return {"type": "change_sadzba", "effective": day, "sadzba": sadzba}


def battery(day):
    return {"type": "install", "effective": day, "storage": True}


def histories(keys, *kinds):
    return st.tuples(st.just(keys), st.lists(st.one_of(kinds), min_size=3, max_size=7))


def of(kind, *values):
    return st.builds(kind, *map(st.sampled_from, (DAYS, *values)))


HISTORIES = st.one_of(
    histories(HALL, of(rk, [260, 300, 450, 500, 800], [12, 12, 3, 1]), of(mrk, [450, 550, 600, 800, 1200])),
    histories(HALL, of(rk, [260, 450, 800], [12, 1]), of(mrk, [550, 1200]), of(rate, ["X2", "X2-S"])),
    histories(HOME, of(mrk, ["3x32", "3x40"]), of(rate, ["D2", "D3 Aktiv"]), of(battery)),
)
AFTER_A_LAPSE = HALL, [mrk(DAYS[3], 550), mrk(DAYS[1], 1200), rk(DAYS[3], 800)]
AROUND_ANOTHER = HALL, [rk(DAYS[1], 450), rk(DAYS[4], 300, 1), mrk(DAYS[1], 800)]
AROUND_A_RATE = HOME, [mrk(DAYS[1], "3x32"), rate(DAYS[5], "D2"), battery(DAYS[1])]
BEFORE_A_PENDING_ONE = HALL, [rk(DAYS[5], 260), rk(DAYS[4], 400)]


def built(history, with_2028):
    """Step by step, from the events that are not refused."""
    keys, events = history
    months = (*DECIDED.months(), *NEXT_YEAR.months())
    read = [sz.Odpocet(each.from_, each.to, kwh=1000, max_kw=5) for each in months]
    point = sz.point_from_dict(keys, rulebooks(with_2028)).with_readings(read)
    for n, event in enumerate(events):
        filed = {} if event["type"] == "install" else {"requested": date(2026, 10, 1 + n)}
        with suppress(sz.Refusal, sz.InputError):
            point = point.apply(sz.event_from_dict(event | filed))
    return point


def billed(point, days):
    try:
        return [(x.code, x.period, x.amount) for invoice in point.bill(days) for x in invoice.lines]
    except (sz.Refusal, sz.NoDecisionError) as error:
        return error.text()


def said(verdict, event):
    """The codes of what its verdict says of that event, which may be another than its own."""
    messages = (note.message for note in verdict.notes)
    return {each.code for each in messages if each.values.get("event", event) == event}


@QUICK
@given(HISTORIES, st.booleans())
@example(AFTER_A_LAPSE, False)
@example(AROUND_ANOTHER, False)
@example(AROUND_A_RATE, True)
def test_a_reloaded_point_equals_the_one_built_step_by_step(history, with_2028):
    point = built(history, with_2028)
    stored = unjudged_from_dict(sz.point_to_dict(point), rulebooks(with_2028))
    again = stored.point()
    assert again.verdicts == tuple(stored.verdicts()) == point.verdicts
    assert again.eras == point.eras
    assert all(billed(again, days) == billed(point, days) for days in (DECIDED, NEXT_YEAR))


@QUICK
@given(HISTORIES)
@example(AFTER_A_LAPSE)
@example((HOME, [rate(DAYS[0], "D2"), battery(DAYS[0])]))
def test_an_accepted_request_that_has_not_lapsed_is_in_force_on_its_day(history):
    point = built(history, with_2028=True)
    seen = set()
    # Of two requests for one thing and one day, the later counts.
    for place, verdict in reversed(list(enumerate(point.verdicts[1:]))):
        event, own = verdict.event, said(verdict, f"events[{place}]")
        if not isinstance(event, Request) or verdict.refused or "gives_way" in own:
            continue
        if (what := (event.TYPE, event.effective)) in seen:
            continue
        seen.add(what)
        held = point.era_on(event.effective).zmluva
        if isinstance(event, ChangeSadzba):
            assert held.sadzba == event.sadzba
        elif isinstance(event, ChangeMrk):
            assert (held.mrk_kw, held.istic) == (event.mrk_kw, event.istic)
        else:
            # Only the minimum of an MRK that is filed later, or for the same day, lifts it.
            lifted = "rk_lifted" in own or any(
                isinstance(later, ChangeMrk) and later.effective == event.effective
                for later in point.events[place:]
            )
            assert held.rk.months == event.rk.months
            assert held.rk.kw >= event.rk.kw if lifted else held.rk.kw == event.rk.kw


@QUICK
@given(HISTORIES)
@example(BEFORE_A_PENDING_ONE)
@example((HALL, [rk(DAYS[5], 100), rate(DAYS[5], "X9"), mrk(DAYS[3], 550), mrk(DAYS[1], 1200)]))
def test_a_later_decision_changes_no_verdict_and_no_invoice_for_earlier_days(history):
    def answers(point):
        """But for the warnings that tell what became of a request for the new days."""
        new = {f"events[{n}]" for n, event in enumerate(point.events) if event.effective in NEXT_YEAR}
        return [
            (x.accepted, x.clauses, [n for n in x.notes if n.message.values.get("event") not in new])
            for x in point.verdicts[1:]
            if x.event.effective in DECIDED
        ]

    before = built(history, with_2028=False)
    after = sz.point_from_dict(sz.point_to_dict(before), rulebooks(True))
    assert answers(after) == answers(before)
    known_all_along = built(history, with_2028=True)
    assert [x[:2] for x in answers(known_all_along)] == [x[:2] for x in answers(before)]
    assert after.bill(DECIDED) == before.bill(DECIDED)


def test_a_request_that_the_new_decision_refuses_holds_up_only_its_own_days():
    stored = sz.point_to_dict(built(BEFORE_A_PENDING_ONE, with_2028=False))
    point = sz.point_from_dict(stored, rulebooks(True))
    assert [each.refused for each in point.verdicts] == [False, True, False]
    assert point.terms_on(NEXT_YEAR.from_ - DAY).zmluva.rk.kw == 400
    with pytest.raises(sz.Refusal, match=r"events\[0\].*put right or taken out.*2028-01-01"):
        point.bill("2028-01")
    with pytest.raises(sz.Refusal):
        timeline_text(point)
    stored["events"][0]["granted"] = True
    assert sz.point_from_dict(stored, rulebooks(True)).terms_on("2028-01-01").zmluva.rk.kw == 260


def test_the_terms_show_an_rk_as_a_higher_mrk_lifted_it():
    point = built((HALL, [mrk(DAYS[1], 800)]), with_2028=False)
    assert [point.terms_on(day).zmluva.rk.kw for day in DAYS[:2]] == [300, 400]
