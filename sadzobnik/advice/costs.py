"""What each month costs under an RK, and the few values of it that can be the cheapest."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import combinations
from typing import NamedTuple

from attrs import evolve

from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.account import Account
from sadzobnik.domain.billing.invoices import invoice
from sadzobnik.domain.faktura import sum_of
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita

from .ground import Ground

# The type of an RK in months, which NN does not have.
Term = int | None
_HAIR = Decimal("1e-9")
_CENT = Decimal("0.01")


class Cost(NamedTuple):
    cents: int
    unrounded: Decimal
    lines: int


class Costs:
    """Bills single months with the real charges. Call it under `exactly()`."""

    def __init__(self, ground: Ground) -> None:
        self._point, self._era = ground.point, ground.point.latest_era.on(ground.first)
        self._accounts: dict[tuple[Term, int], Account] = {}
        self._known: dict[tuple[Period, Term, int], Cost] = {}

    def of(self, month: Period, term: Term, kw: int) -> Cost:
        if (cost := self._known.get((month, term, kw))) is None:
            if (account := self._accounts.get((term, kw))) is None:
                account = self._accounts[term, kw] = self._holding(term, kw)
            lines = invoice(account, account.stretches(month)).lines
            unrounded = sum((line.trace.args[0].value for line in lines), Decimal(0))
            cost = self._known[month, term, kw] = Cost(int(sum_of(lines) / _CENT), unrounded, len(lines))
        return cost

    def _holding(self, term: Term, kw: int) -> Account:
        """The history itself holds the RK, since a rule such as a waiver looks the month's terms up there."""
        history, era = self._point.history, self._era.amended(rk=RezervovanaKapacita(kw=kw, months=term))
        earlier = (each for each in history.eras if each.since < era.since)
        return Account(evolve(history, eras=(*earlier, era)), self._point.readings)

    def candidates(self, months: Sequence[Period], terms: Sequence[Term], ends: set[int]) -> list[int]:
        """A cost is made of straight pieces, so its minimum lies where one of them ends.

        Their neighbours count too: a rise of one kW can be worth making for the new term that it starts.
        """
        low, high = min(ends), max(ends)
        corners = sorted(ends.union(*(self._corners(month, terms[-1], low, high) for month in months)))
        near = {kw + step for kw in corners for step in (-1, 0, 1)}
        for term in terms:
            near.update(self._nearly_level(months, term, corners))
        return sorted(kw for kw in near if low <= kw <= high)

    def _corners(self, month: Period, term: Term, low: int, high: int) -> set[int]:
        """Where the month's cost bends or jumps, by halving until what is left is straight."""
        points = self._outline(month, term, low, high)
        triples = zip(points, points[1:], points[2:], strict=False)
        return {kw for before, kw, after in triples if not self._is_straight(month, term, before, kw, after)}

    def _outline(self, month: Period, term: Term, low: int, high: int) -> list[int]:
        if high - low < 2:
            return sorted({low, high})
        middle = (low + high) // 2
        if self._is_straight(month, term, low, middle, high):
            return [low, high]
        return self._outline(month, term, low, middle)[:-1] + self._outline(month, term, middle, high)

    def _is_straight(self, month: Period, term: Term, *kws: int) -> bool:
        first, middle, last = (self.of(month, term, kw).unrounded for kw in kws)
        return abs(first + (last - first) * (kws[1] - kws[0]) / (kws[2] - kws[0]) - middle) < _HAIR

    def _nearly_level(self, months: Sequence[Period], term: Term, corners: list[int]) -> Iterator[int]:
        """Values inside a piece so level that rounding the lines to cents could make them the cheapest."""
        totals, lines = [[Decimal(0)] * len(corners)], [0]
        for month in months:
            costs = [self.of(month, term, kw) for kw in corners]
            totals.append([total + cost.unrounded for total, cost in zip(totals[-1], costs, strict=True)])
            lines.append(lines[-1] + max(cost.lines for cost in costs))
        for first, last in combinations(range(len(totals)), 2):
            run = [after - before for before, after in zip(totals[first], totals[last], strict=True)]
            best, slack = run.index(min(run)), (lines[last] - lines[first]) * _CENT
            for other in (best - 1, best + 1):
                if 0 <= other < len(run) and (climb := run[other] - run[best]) > _HAIR:
                    gap = corners[other] - corners[best]
                    reach = min(int(slack * abs(gap) / climb), abs(gap))
                    yield from (corners[best] + (other - best) * step for step in range(reach + 1))
