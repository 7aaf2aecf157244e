"""The cheapest legal sequence of RKs, by dynamic programming over the months.

The rules are asked once for each state of their clocks, each type, and each direction of change.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.era import Era
from sadzobnik.domain.faktura import CENTS, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita

from .costs import Costs, Term
from .ground import Ground, filed_last
from .windows import Windows, holding


class _Step(NamedTuple):
    # The place of the month from which it holds, or -1 for the opening contract.
    month: int
    term: Term
    kw: int


class _Trail(NamedTuple):
    """A way to get somewhere. The cheaper is better, and of two alike the one with fewer requests."""

    cents: int
    requests: int
    # The place of the kept contract that it sets out from.
    start: int
    steps: tuple[_Step, ...]

    def then(self, step: _Step) -> "_Trail":
        return _Trail(self.cents, self.requests + 1, self.start, (*self.steps, step))

    def plus(self, cents: int) -> "_Trail":
        return _Trail(self.cents + cents, *self[1:])


_NOWHERE = _Trail(10**30, 0, 0, ())


@frozen
class _Lane:
    """The best trail to each candidate value, among contracts whose clocks agree."""

    era: Era
    term: Term
    trails: Sequence[_Trail]


class Search:
    """Call it under `exactly()`."""

    def __init__(self, ground: Ground) -> None:
        self._ground, self._costs, self._windows = ground, Costs(ground), Windows(ground)
        self._months = [month for month in ground.period.months() if month.from_ >= ground.first]
        days = [month.from_ for month in self._months] + [ground.point.zmluva.since] * ground.free_opening
        ends = {end for day in days if (kws := self._windows.bounds(day)) for end in (kws[0], kws[-1])}
        if ends and (held := ground.terms.zmluva.rk) and held.kw and min(ends) < held.kw < max(ends):
            ends.add(int(held.kw))
        plannable = bool(ends and self._months)
        self._values = self._costs.candidates(self._months, self._windows.terms, ends) if plannable else []
        self._kept = [ground.point]
        if plannable and ground.free_opening and ground.terms.on_nn and ground.point.zmluva.rk:
            self._kept.append(ground.opened_with(rk=None))
        self._kept_cents = [
            [_cents(point, month) for month in self._months] for point in self._kept if plannable
        ]

    def cheapest(self) -> OdberneMiesto:
        single = self._best(self._windows.terms, switching=False)
        is_unbeatable = not self._values or single.cents <= sum(map(self._least, range(len(self._months))))
        return self._proved(single if is_unbeatable else self._best(self._windows.terms, switching=True))

    def cheapest_single(self) -> OdberneMiesto | None:
        """With one RK of the longest type, if the point can get to one."""
        trail = self._best(self._windows.terms[-1:], switching=False)
        return self._proved(trail) if self._values and trail.cents < _NOWHERE.cents else None

    def _least(self, index: int) -> int:
        month, terms = self._months[index], self._windows.terms
        planned = (self._costs.of(month, term, kw).cents for term in terms for kw in self._values)
        return min(*planned, *(cents[index] for cents in self._kept_cents))

    def _best(self, terms: Sequence[Term], switching: bool) -> _Trail:
        kept = [_Trail(0, 0, start, ()) for start in range(len(self._kept))]
        lanes = list(self._openings(terms))
        for index, month in enumerate(self._months if self._values else ()):
            arriving = list(lanes)
            if month.from_ > self._ground.point.zmluva.since:
                for lane in lanes if switching else ():
                    arriving += self._switches(lane, index, terms)
                for trail in kept if switching or not self._ground.free_opening else ():
                    arriving += self._departures(trail, index, terms)
            lanes = [self._billed(lane, month) for lane in _merged(arriving, month)]
            kept = [trail.plus(self._kept_cents[trail.start][index]) for trail in kept]
        held = [self._kept[trail.start].eras[-1].zmluva.rk for trail in kept]
        fitting = [t for t, rk in zip(kept, held, strict=True) if not rk or rk.months in (None, *terms)]
        return min([*fitting, *(trail for lane in lanes for trail in lane.trails)], default=_NOWHERE)

    def _openings(self, terms: Sequence[Term]) -> Iterator[_Lane]:
        allowed = self._windows.bounds(self._ground.point.zmluva.since)
        for term in terms if self._ground.free_opening and self._values and allowed else ():
            era = self._ground.opened_with(rk=RezervovanaKapacita(kw=allowed[-1], months=term)).latest_era
            trails = [
                _Trail(0, 0, 0, (_Step(-1, term, kw),)) if kw in allowed else _NOWHERE for kw in self._values
            ]
            yield _Lane(era, term, trails)

    def _switches(self, lane: _Lane, index: int, terms: Sequence[Term]) -> Iterator[_Lane]:
        day = self._months[index].from_
        if not (allowed := self._windows.bounds(day)):
            return
        low, high = holding(lane.era, allowed[0]), holding(lane.era, allowed[-1])
        from_below = [_NOWHERE, *accumulate(lane.trails[:-1], min)]
        from_above = [_NOWHERE, *accumulate(lane.trails[:0:-1], min)][::-1]
        for term in terms:
            ways = [(low, allowed[-1], from_below), (high, allowed[0], from_above)]
            if term != lane.term:
                ways.append((low, allowed[0], list(lane.trails)))
            granted = [
                (after, trails)
                for era, kw, trails in ways
                if (after := self._windows.after(era, day, term, kw))
            ]
            if granted:
                best = [min(rivals) for rivals in zip(*(trails for _, trails in granted), strict=True)]
                yield self._arrival(granted[0][0], index, term, best)

    def _departures(self, trail: _Trail, index: int, terms: Sequence[Term]) -> Iterator[_Lane]:
        """The first request of a plan, put to the contract as it really stands."""
        point, day = self._kept[trail.start], self._months[index].from_
        held, allowed = point.terms_on(day), self._windows.bounds(day)
        rk = held.zmluva.rk
        now = held.mrk().value if rk is None or rk.awaits_order else held.rk().value
        for direction in (-1, 0, 1):
            kws = [kw for kw in self._values if kw in allowed and (kw > now) - (kw < now) == direction]
            for term in terms if kws else ():
                if after := self._windows.after(point.latest_era, day, term, kws[0]):
                    yield self._arrival(
                        after, index, term, [trail if kw in kws else _NOWHERE for kw in self._values]
                    )

    def _arrival(self, era: Era, index: int, term: Term, sources: Sequence[_Trail]) -> _Lane:
        allowed = self._windows.bounds(self._months[index].from_)
        pairs = zip(self._values, sources, strict=True)
        return _Lane(
            era, term, [t.then(_Step(index, term, kw)) if kw in allowed else _NOWHERE for kw, t in pairs]
        )

    def _billed(self, lane: _Lane, month: Period) -> _Lane:
        pairs = zip(self._values, lane.trails, strict=True)
        return _Lane(
            lane.era, lane.term, [t.plus(self._costs.of(month, lane.term, kw).cents) for kw, t in pairs]
        )

    def _proved(self, trail: _Trail) -> OdberneMiesto:
        """The plan as a point, which judges each request for itself."""
        point = self._kept[trail.start]
        for step in trail.steps:
            if step.month < 0:
                point = self._ground.opened_with(rk=RezervovanaKapacita(kw=step.kw, months=step.term))
            else:
                request = self._windows.request(self._months[step.month].from_, step.term, step.kw)
                assert request is not None
                point = point.apply(filed_last(request, point))
        return point


def _merged(lanes: Sequence[_Lane], month: Period) -> list[_Lane]:
    found: dict[object, _Lane] = {}
    for lane in lanes:
        clocks = lane.era.rk_clocks(month.to + DAY)
        if rival := found.get(clocks):
            lane = _Lane(rival.era, lane.term, list(map(min, rival.trails, lane.trails)))
        found[clocks] = lane
    return list(found.values())


def _cents(point: OdberneMiesto, month: Period) -> int:
    return int(sum_of(line for faktura in point.bill(month) for line in faktura.lines).scaleb(CENTS))
