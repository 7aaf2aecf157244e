"""Making a plan, and keeping it for the other months and the other points that it fits."""

from collections.abc import Callable
from datetime import date
from operator import attrgetter

from attrs import fields
from msgspec import Struct, json

from ..basics.period import DAY
from ..contract.history import History
from ..contract.terms import Terms
from ..rozhodnutie import Rozhodnutie
from ..trace.note import Note
from ..trace.phrases import Code, Measure
from ..zmluva import Zmluva
from .phrases import Remark
from .plan import Plan
from .questions import Adjustment, BillingCycle, Days, Stage

# For each rate. It bounds the memory of a batch, however many different contracts that has.
MOST_SHARED = 64
_ONLY_FEEDS_IN = Note(Remark.only_feeds_in())
_ON_THE_DRAW = (Code.prekrocenie_rk, Code.prekrocenie_mrk, Code.ucinnik)
_BUT_THE_ID = attrgetter(*(field.name for field in fields(Zmluva) if field.name != "id"))
_encode = json.Encoder(enc_hook=dict).encode


class Span(Struct):
    """The days from one turn of a history to the next. Its terms stay the same, and mostly its plan too."""

    from_: date
    to: date
    terms: Terms
    is_billed_monthly: bool
    # Once one was made that serves all its days: the plan, and the terms as its adjustments left them.
    kept: tuple[Plan, Terms] | None = None


def span_on(day: date, history: History, otherwise: Rozhodnutie | None) -> Span:
    """The span of that day. Months are billed in order, so the history keeps only the latest span."""
    latest: list[Span] = history.planned
    for span in latest:
        if span.from_ <= day <= span.to:
            return span
    terms, last = history.terms_on(day, otherwise), date.max
    for turn in history.turns:
        if day < turn <= last:
            last = turn - DAY
    span = Span(day, last, terms, terms.sadzba.one(BillingCycle).is_monthly(terms))
    if otherwise is None:
        latest[:] = [span]
    return span


def planned(
    terms: Terms, history: History, days_of: Callable[[Plan], Days], up_to: Stage | None
) -> tuple[Plan, Terms, bool]:
    """A plan, the terms as it leaves them, and whether it serves every day of these terms.

    It does if no adjustment asked about its days. It then serves other points with the same contract too.
    """
    shared, contract = terms.sadzba.plans, None if up_to else _fingerprint(terms, history)
    if contract and (plan := shared.get(contract)):
        return plan, terms, True
    plan = Plan(terms, terms.sadzba, history.events)
    _adjust(plan, days := days_of(plan), up_to)
    lasts = not (days.asked or up_to)
    # Adjusted terms hold this point's id, so they must not reach another.
    if lasts and contract and plan.terms is terms:
        if len(shared) >= MOST_SHARED:
            shared.clear()
        shared[contract] = plan
    return plan, plan.terms, lasts


def _adjust(plan: Plan, days: Days, up_to: Stage | None) -> None:
    terms = plan.terms
    if terms.era.trial:
        plan.trial = terms.era.trial_on(days.period.from_)
    if terms.only_feeds_in:
        by_energy = [code for code in terms.sadzba.charges if code.measure is Measure.energy]
        plan.exempt([*by_energy, *_ON_THE_DRAW], _ONLY_FEEDS_IN)
    for adjustment in terms.sadzba.all(Adjustment):
        if (plan.events or not adjustment.NEEDS_EVENT) and (up_to is None or up_to >= adjustment.STAGE):
            adjustment.adjust(plan, days)


def _fingerprint(terms: Terms, history: History) -> bytes | None:
    """Equal for two contracts that differ only in their id, if nothing has happened to either.

    It is text, because 400 and 400.0 are equal numbers but are traced differently.
    """
    zmluva = terms.zmluva
    # Kilowatts are agreed point by point, so looking for an equal contract would cost more than it finds.
    if zmluva.mrk_kw or history.events or zmluva.granted or terms.era is not history.eras[0]:
        return None
    return _encode(_BUT_THE_ID(zmluva))
