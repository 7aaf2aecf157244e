"""The advice for one point."""

from datetime import date
from decimal import Decimal

from attrs import frozen
from moneyed import Money

from sadzobnik.domain.basics.arguments import Day
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.exact import EXACT, exactly
from sadzobnik.domain.basics.money import money
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import instance_of, to_day, to_number, to_period
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span

from .breaker import Breaker, smaller_breaker
from .ground import Ground, reread, with_margin
from .plan import Plan
from .rates import BreakEven, Closed, Offer, break_evens, offer, other_rates
from .search import Search

LARGEST_MARGIN = 100


@frozen(kw_only=True)
class Advice:
    period: Period
    # The first day that was planned, or `None` where the opening terms were free too.
    planned_from: date | None
    margin: Decimal
    current: Plan
    best: Plan
    # On the present rate with one RK of twelve months. `None` where there is no RK to choose.
    single: Plan | None
    # The cheapest first, but those whose year-end test is undecided last.
    offers: tuple[Offer, ...]
    closed: tuple[Closed, ...]
    break_evens: tuple[BreakEven, ...]
    breaker: Breaker | None

    @property
    def best_offer(self) -> Offer:
        return next(each for each in self.offers if each.plan is self.best)

    @property
    def saving(self) -> Money:
        return money(EXACT.subtract(self.current.cost(), self.best.cost()))


def advise(
    point: OdberneMiesto,
    *,
    period: Span | None = None,
    from_: Day | None = None,
    margin: Decimal | int | str = 0,
) -> Advice:
    """The cheapest terms for the point's readings, with hindsight.

    `period` picks the readings. `from_` keeps the history before that day. `margin` plans for peaks that
    many percent higher; the costs reported are still those of the real readings.
    """
    point = instance_of(OdberneMiesto)(point)
    with located("margin"):
        if (percent := to_number(margin)) > LARGEST_MARGIN:
            raise InputError(Problem.above(value=percent, most=LARGEST_MARGIN))
    with located("from"):
        first = None if from_ is None else to_day(from_)
    if period is not None:
        days = to_period(period)
        point.bill(days)  # Raises for a day that was not read.
        point = reread(point, [each for each in point.readings if each.period & days])
    with exactly():
        return _advise(point, first, percent)


def _advise(point: OdberneMiesto, from_: date | None, margin: Decimal) -> Advice:
    current, feared = Plan.billed(point), with_margin(point, margin)
    ground = Ground.of(feared, from_)
    if from_ is not None and from_ > ground.period.to:
        raise InputError(Problem.no_reading(period=from_), "from")

    def real(planned: OdberneMiesto) -> Plan:
        return Plan.billed(reread(planned, point.readings))

    search = Search(ground)
    try:
        cheapest = ground.resumed(search.cheapest())
    except Refusal:
        # The plan would undo a change that was accepted for a later day, so the contract stays up to that.
        search = Search(ground := Ground.of(feared, from_, keep_later=True))
        cheapest = search.cheapest()
    # The point's own requests may use values that the search does not, such as parts of a kW.
    own = offer(real(min(feared, cheapest, key=lambda each: Plan.billed(each).cost())))
    others = list(other_rates(ground, lambda moved: real(ground.resumed(Search(moved).cheapest()))))
    offers = [own, *(each for each in others if isinstance(each, Offer))]
    # Above NN another rate stands or falls with a year-end test, so it is offered and not recommended.
    sound = (each for each in offers if each is own or (ground.terms.on_nn and each.passed))
    best = min(sound, key=lambda each: (each.failed, each.total))
    offers.sort(key=lambda each: (each.undecided, each.undecided and each is not own, each.total))
    try:
        single = (found := search.cheapest_single()) and ground.resumed(found)
    except Refusal:
        single = None
    peak = max((each.max_kw or Decimal(0) for each in feared.readings), default=Decimal(0))
    measured = all(each.max_kw is not None for each in feared.readings)
    return Advice(
        period=ground.period,
        planned_from=None if ground.free_opening else ground.first,
        margin=margin,
        current=current,
        best=best.plan,
        single=real(single) if single else None,
        offers=tuple(offers),
        closed=tuple(each for each in others if isinstance(each, Closed)),
        break_evens=tuple(break_evens(offers)),
        breaker=smaller_breaker(current, peak) if measured else None,
    )
