"""What a point pays for capacity during trial operation."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.questions import Adjustment, Stage
from sadzobnik.domain.billing.stretch import Capacity, Stretch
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

    NEEDS_RK = NEEDS_EVENT = True
    STAGE = Stage.TRIAL
    purposes: tuple[str, ...] = words(PURPOSES, ())
    floor: Quantity = figure("%", Label.share)
    new_point_floor: Quantity | None = figure("%", Label.share, None)
    times: Quantity | None = figure("", Label.factor, None)
    # Whether a month bills at least what the month before it did.
    never_falls: bool = flag()

    def adjust(self, stretch: Stretch) -> None:
        trial, terms = stretch.trial, stretch.terms
        if trial is None or not trial.serves(self.purposes) or terms.only_feeds_in or stretch.group:
            return
        share = self.new_point_floor if trial.of_new_point and self.new_point_floor else self.floor
        floor = (terms.mrk() * share).named(Label.minimum_rk)
        candidates, vyklad = [stretch.account.peak_of_month(stretch.period.to), floor], None
        day_before = stretch.month.from_ - DAY
        if self.never_falls and day_before >= terms.zmluva.since:
            vyklad = None if day_before in trial.period else "skusobna_minimum"
            if vyklad is None or terms.zmluva.vyklad.skusobna_minimum == "from_agreed":
                candidates += (rk.named(Label.previous_rk) for rk in _billed_on(day_before, stretch))
        billed = greatest(*candidates).named(Label.billed_rk, self.clauses, vyklad)
        stretch.capacity = Capacity(billed, MONTHLY, factor=self.times)
        stretch.rests_on_peak_of(stretch.period.to)
        if not terms.sadzba.pristup_1 and not terms.on_nn:
            stretch.notes.append(self.note(Why.own_price(sadzba=terms.sadzba.name)))


def _billed_on(day: date, later: Stretch) -> Iterator[Quantity]:
    """The RK that was billed, if any was. Only a trial or a waiver makes that depend on a reading."""
    history = later.account.history
    terms = history.terms_on(day, later.terms.rozhodnutie)
    waived = any(day in each.month and each.what == "prekrocenie" for each in history.events_of(Waive))
    if not terms.sadzba.has_rk:
        return
    if waived or terms.era.trial_on(day):
        later.rests_on_peak_of(day)
        yield Stretch.of(later.account, Period(day, day), terms).billed_kw()
    elif terms.on_nn or (terms.zmluva.rk and not terms.sadzba.all(FixedRk)):
        yield terms.rk()
