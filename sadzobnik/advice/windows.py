"""Which changes of the RK the rules allow, learnt by asking for them."""

from bisect import bisect_left
from datetime import date
from decimal import Decimal
from functools import cache

from attrs import evolve

from sadzobnik.domain.basics.copies import replaced
from sadzobnik.domain.basics.period import DAY, add_months
from sadzobnik.domain.contract.judging import judge_event, judge_terms
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.contract.waiting import would_pass
from sadzobnik.domain.era import Era
from sadzobnik.domain.events import ChangeRk
from sadzobnik.domain.rezervovana_kapacita import MONTHLY, TYPES, RezervovanaKapacita
from sadzobnik.domain.rozhodnutie import Rozhodnutie

from .costs import Term
from .ground import REACH, Ground

_LONG_AGO = -120


class Windows:
    def __init__(self, ground: Ground) -> None:
        self._sustava, self._era = ground.point.sustava, ground.point.latest_era.on(ground.first)
        self.terms: tuple[Term, ...] = (None,) if ground.terms.on_nn else TYPES
        self._bounds, self.request = cache(self._find_bounds), cache(self._request)
        self._deadline = cache(self._find_deadline)

    def bounds(self, day: date) -> range:
        """The whole kW that may be agreed on that day. Empty where no RK can be."""
        return self._bounds(self._sustava.on(self._sustava.first_day_from(day)))

    def after(self, era: Era, day: date, term: Term, kw: int) -> Era | None:
        """The contract once that RK is granted from that day, or `None` if it is refused."""
        if (request := self.request(day, term, kw)) is None:
            return None
        case = judge_event(request, era, self._sustava)
        return case.after.era if case.accepted else None

    def _request(self, day: date, term: Term, kw: int) -> ChangeRk | None:
        if (deadline := self._deadline(day)) is None:
            return None
        return ChangeRk(requested=deadline, effective=day, rk=RezervovanaKapacita(kw=kw, months=term))

    def _find_bounds(self, decision: Rozhodnutie) -> range:
        terms = Terms.of(self._era, decision)
        if not (terms.sadzba.has_rk and terms.zmluva.has_mrk):
            return range(0)

        def is_allowed(kw: int) -> bool:
            return judge_terms(terms.amended(rk=RezervovanaKapacita(kw=kw, months=self.terms[-1]))).accepted

        every = range(1, int(terms.mrk().value) + 1)
        return every[bisect_left(every, True, key=is_allowed) :]

    def _find_deadline(self, day: date) -> date | None:
        """The last day to ask, for a point that nothing else holds back."""
        if not (allowed := self.bounds(day)):
            return None
        long_ago, months = add_months(day, _LONG_AGO), self.terms[0] and MONTHLY
        held = RezervovanaKapacita(kw=allowed[0], months=months).agreed(long_ago, "rk")
        era = evolve(self._era, capacity_since=long_ago).amended(rk=held)
        request = ChangeRk(
            requested=day, effective=day, rk=RezervovanaKapacita(kw=allowed[-1], months=months)
        )
        days = (day - back * DAY for back in range(REACH.days))
        return next((d for d in days if would_pass(evolve(request, requested=d), era, self._sustava)), None)


def holding(era: Era, kw: int) -> Era:
    """The same clocks, with another value."""
    assert era.zmluva.rk is not None
    return era.amended(rk=replaced(era.zmluva.rk, kw=Decimal(kw)))
