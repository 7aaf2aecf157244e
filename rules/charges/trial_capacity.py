"""What a point pays for capacity during trial operation."""

from datetime import date

from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.domain.billing.account import Account
from sadzobnik.domain.billing.questions import Adjustment, Stage
from sadzobnik.domain.billing.stretch import Capacity, Stretch
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.rezervovana_kapacita import MONTHLY
from sadzobnik.domain.skusobna_prevadzka import PURPOSES, SkusobnaPrevadzka
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, greatest

from ..changes.rk_bounds import FixedRk
from ..reading.keys import figure, flag, keyed, words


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
        if (trial := stretch.trial) and trial.serves(self.purposes) and not stretch.terms.only_feeds_in:
            billed = self._billed(stretch.account, stretch.terms, trial, stretch.period.to)
            stretch.capacity = Capacity(billed, MONTHLY, factor=self.times)

    def _billed(self, account: Account, terms: Terms, trial: SkusobnaPrevadzka, day: date) -> Quantity:
        share = self.new_point_floor if trial.of_new_point and self.new_point_floor else self.floor
        candidates = [account.peak_of_month(day), (terms.mrk() * share).named(Label.minimum_rk)]
        last_day_before = month_of(day).from_ - DAY
        if not self.never_falls or last_day_before < account.history.zmluva.since:
            return greatest(*candidates).named(Label.billed_rk, self.clauses)
        before = Terms.of(account.history.era_on(last_day_before), terms.rozhodnutie)
        is_first = last_day_before not in trial.period
        if not is_first or terms.zmluva.vyklad.skusobna_minimum == "from_agreed":
            if earlier := before.era.trial_on(last_day_before):
                candidates.append(
                    self._billed(account, before, earlier, last_day_before).named(Label.previous_rk)
                )
            elif before.on_nn or (before.zmluva.rk and not before.sadzba.all(FixedRk)):
                candidates.append(before.rk().named(Label.previous_rk))
        return greatest(*candidates).named(
            Label.billed_rk, self.clauses, "skusobna_minimum" if is_first else None
        )
