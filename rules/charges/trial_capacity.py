"""What a point pays for capacity during trial operation."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.billing.plan import Capacity, Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.events import Waive
from sadzobnik.domain.rezervovana_kapacita import MONTHLY
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, greatest

from ..changes.rk_bounds import FixedRk
from ..reading.keys import figure, flag, keyed, words
from .phrases import Why


@keyed
class TrialCapacity(Adjustment):
    """A trial month bills its peak, at least a `floor` of the MRK, as a monthly RK `times` a factor."""

    SK = "V skúšobnej prevádzke je mesačnou RK nameraný výkon, najmenej `floor` z MRK; cena krát `times`."
    NEEDS_RK = NEEDS_EVENT = True
    STAGE = Stage.TRIAL
    purposes: tuple[str, ...] = words(PURPOSES, ())
    floor: Quantity = figure("%", Label.share)
    new_point_floor: Quantity | None = figure("%", Label.share, None)
    times: Quantity | None = figure("", Label.factor, None)
    # Whether a month bills at least what the month before it did.
    never_falls: bool = flag()

    def adjust(self, plan: Plan, days: Days) -> None:
        trial, terms = plan.trial, plan.terms
        if trial is None or not trial.serves(self.purposes) or terms.only_feeds_in or plan.group:
            return
        share = self.new_point_floor if trial.of_new_point and self.new_point_floor else self.floor
        floor = (terms.mrk() * share).named(Label.minimum_rk)
        candidates, vyklad = [days.peak_of_month(days.period.to), floor], None
        day_before = days.period.from_.replace(day=1) - DAY
        if self.never_falls and day_before >= terms.zmluva.since:
            vyklad = None if day_before in trial.period else "skusobna_minimum"
            if vyklad is None or terms.zmluva.vyklad.skusobna_minimum == "from_agreed":
                candidates += (rk.named(Label.previous_rk) for rk in _billed_on(day_before, plan, days))
        billed = greatest(*candidates).named(Label.billed_rk, self.clauses, vyklad)
        plan.capacity = Capacity(billed, MONTHLY, factor=self.times)
        days.rest_on_peak_of(days.period.to)
        if not terms.sadzba.pristup_1 and not terms.on_nn:
            plan.notes.append(self.note(Why.own_price(sadzba=terms.sadzba.name)))


def _billed_on(day: date, later: Plan, days: Days) -> Iterator[Quantity]:
    """The RK that was billed, if any was. Only a trial or a waiver makes that depend on a reading."""
    terms = days.terms_on(day)
    waived = any(day in each.month and each.what == "prekrocenie" for each in later.events_of(Waive))
    if not terms.sadzba.has_rk:
        return
    if waived or terms.era.trial_on(day):
        days.rest_on_peak_of(day)
        yield days.plan_on(day).billed_kw()
    elif terms.on_nn or (terms.zmluva.rk and not terms.sadzba.all(FixedRk)):
        yield terms.rk()
