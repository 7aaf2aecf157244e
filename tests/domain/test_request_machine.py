"""Random requests thrown at a point, under every decision."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from attrs import evolve
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

from sadzobnik import InputError, Refusal, event_from_dict, point_from_dict, point_to_dict
from sadzobnik.domain.basics.period import DAY, add_months, month_of
from sadzobnik.domain.events import Request

VN = {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
NN = {"istic": "3x100", "metering": "B"}
# Each with the least share of the MRK that its decision allows an RK outside X2-S.
POINTS = [
    ({"sustava": "hydro-gen", "since": date(2026, 1, 1), **VN}, "0.5"),
    ({"sustava": "hydro-gen", "since": date(2026, 2, 11), "sadzba": "C2-X3", **NN}, "0.5"),
    ({"sustava": "hydro-gen", "since": date(2026, 1, 1), "sadzba": "D2", "istic": "3x25"}, None),
    ({"sustava": "ppa-power", "since": date(2015, 2, 1), **VN}, "0.2"),
    ({"sustava": "ppa-power", "since": date(2014, 6, 1), "sadzba": "C2-X3", **NN}, "0.2"),
    ({"sustava": "istrochem", "since": date(2011, 5, 1), **VN}, "0.2"),
    ({"sustava": "kron-energy", "since": date(2021, 2, 1), "sadzba": "C2", **NN}, "0.2"),
    ({"sustava": "energy-one", "since": date(2020, 1, 1), "sadzba": "D1", "istic": "1x25"}, None),
]
# Months ahead, the day of that month, and the days of notice.
TIMING = st.tuples(
    st.integers(0, 4), st.sampled_from([1, 1, 1, 1, 15]), st.sampled_from([-3, 0, 1, 5, 12, 31])
)
PERCENT = st.integers(2, 110)


class Requests(RuleBasedStateMachine):
    @initialize(opening=st.sampled_from(POINTS))
    def open(self, opening):
        keys, self.least_share = opening
        self.point = point_from_dict({"id": "om", **keys})

    @property
    def terms(self):
        return self.point.terms_on(self.point.sustava.first_day_from(self.point.latest_era.since))

    def dated(self, timing):
        months, day, notice = timing
        start = self.point.sustava.first_day_from(self.point.latest_era.since)
        effective = add_months(start, months).replace(day=day)
        return {"effective": effective, "requested": effective - timedelta(notice)}

    @rule(timing=TIMING, percent=PERCENT, months=st.sampled_from([1, 3, 12]))
    def change_rk(self, timing, percent, months):
        rk = {"kw": percent * 66 // 100} if self.terms.on_nn else {"kw": percent * 5, "months": months}
        self.ask(type="change_rk", rk=rk, **self.dated(timing))

    @rule(timing=TIMING, percent=st.integers(40, 200), report=st.booleans())
    def change_mrk(self, timing, percent, report):
        size = {"istic": f"3x{percent}"} if self.terms.on_nn else {"mrk_kw": percent * 5}
        self.ask(type="change_mrk", revizna_sprava=report, **size, **self.dated(timing))

    @rule(
        timing=TIMING, pick=st.integers(0, 12), reason=st.sampled_from([None, "circumstances", "agreement"])
    )
    def change_sadzba(self, timing, pick, reason):
        held, rates = self.terms.sadzba, self.terms.rozhodnutie.sadzby.values()
        alike = [rate.name for rate in rates if (rate.level, rate.household) == (held.level, held.household)]
        why = {"reason": reason} if reason else {}
        self.ask(type="change_sadzba", sadzba=alike[pick % len(alike)], **why, **self.dated(timing))

    @rule(timing=TIMING, months=st.integers(0, 3), purpose=st.sampled_from(["rk", "ucinnik", "both"]))
    def start_trial(self, timing, months, purpose):
        days = self.dated(timing)
        until = month_of(add_months(days["effective"], months)).to
        self.ask(type="skusobna_prevadzka", until=until, purpose=purpose, **days)

    @rule(months=st.integers(1, 3), notice=st.integers(-1, 5))
    def extend_trial(self, months, notice):
        trial = self.point.latest_era.trial
        end = trial.period.to if trial else self.point.latest_era.since
        until = month_of(add_months(end, months)).to
        self.ask(type="extend_skusobna_prevadzka", requested=end - timedelta(notice), until=until)

    def ask(self, **keys):
        event, before = event_from_dict(keys), point_to_dict(self.point)
        try:
            verdict = self.point.judge(event)
        except InputError:
            return  # Such as an extension that ends before its trial.
        if verdict.pending:
            return
        if verdict.accepted:
            self.point = self.point.apply(event)
            return
        with pytest.raises(Refusal) as refusal:
            self.point.apply(event)
        assert refusal.value.verdict == verdict
        assert point_to_dict(self.point) == before
        assert all("{" not in verdict.text(lang) for lang in ("en", "sk"))
        if isinstance(event, Request):
            # The search skips days, so it is held against plain trying.
            days = (event.effective + n * DAY for n in range(1, 430))
            tried = (day for day in days if day.day in (1, 15) or day - event.effective < 35 * DAY)
            passing = next((day for day in tried if self.passes(event, day)), None)
            assert not passing or (verdict.earliest and verdict.earliest <= passing)
        if verdict.earliest:
            assert self.passes(event, verdict.earliest)
            assert not self.passes(event, verdict.earliest - DAY)

    def passes(self, event, day):
        try:
            return self.point.judge(evolve(event, effective=day)).accepted
        except InputError:
            return False

    @invariant()
    def the_rk_is_within_its_bounds(self):
        terms = self.terms
        rk = terms.zmluva.rk
        if rk is not None and not rk.awaits_order:
            least = Decimal("0.05" if terms.sadzba.name == "X2-S" else self.least_share)
            ignored = (terms.rozhodnutie.number, terms.sadzba.name) == ("0139/2012/E", "X2-S")
            assert ignored or terms.exact_mrk().value * least <= terms.rk().value <= terms.mrk().value

    @invariant()
    def the_point_survives_its_file(self):
        again = point_from_dict(point_to_dict(self.point))
        assert (again, again.eras, again.verdicts) == (self.point, self.point.eras, self.point.verdicts)


TestRequests = Requests.TestCase
TestRequests.settings = settings(max_examples=40, stateful_step_count=12)
