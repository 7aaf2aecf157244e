"""What a trial does to the agreed RK."""

from collections.abc import Iterator
from datetime import date

from attrs import evolve

from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Effect, Restriction
from sadzobnik.domain.events import StartTrial
from sadzobnik.domain.skusobna_prevadzka import PURPOSES, Afterwards
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, greatest, least

from ..reading.keys import day_of_month, figure, keyed, words
from .deadlines import late, moved
from .phrases import Answer


@keyed
class RkFrozenInTrial(Restriction):
    """The RK cannot be changed during a trial with one of the `purposes`."""

    SK = "Počas skúšobnej prevádzky s účelom z `purposes` nemožno meniť RK."
    NEEDS_RK = True
    purposes: tuple[str, ...] = words(PURPOSES, ())

    def concerns(self, case: Case) -> bool:
        asked = case.moves_rk and case.event.named_rk is not None
        return asked and case.before.era.trial_on(case.day) is not None

    def check(self, case: Case) -> Iterator[Note]:
        trial = case.before.era.trial
        if trial is not None and trial.serves(self.purposes):
            yield self.breach(Answer.rk_frozen(period=trial.period))


@keyed
class RkRestartsAfterTrial(Effect):
    """After a trial the agreed RK starts a new term, and may change as at the end of one."""

    SK = "Po skúšobnej prevádzke sa začína nové obdobie dohodnutej RK a možno ju zmeniť."
    NEEDS_RK = True

    def affect(self, case: Case) -> None:
        held = case.before.zmluva.rk
        if isinstance(case.event, StartTrial):
            _settle_afterwards(case, "new_term")
            case.record(self)
        elif case.asks_for_rk and held is not None and held.renewed:
            case.record(self)


@keyed
class RkOrderedAfterTrial(Effect, Adjustment):
    """After a trial an RK is ordered by `order_by`. Until one is, the last peak is a monthly RK."""

    SK = "Po skúšobnej prevádzke sa RK objedná do dňa `order_by`. Dovtedy je ňou posledný výkon."
    NEEDS_RK = NEEDS_EVENT = True
    STAGE = Stage.AGREED
    purposes: tuple[str, ...] = words(PURPOSES, ())
    order_by: int = day_of_month()
    floor: Quantity = figure("%", Label.share)

    def affect(self, case: Case) -> None:
        event, held, trial = case.event, case.before.zmluva.rk, case.after.era.trial
        # A traction point that had no RK of its own has none to order afterwards.
        orders = held is not None or case.before.on_nn or not case.before.zmluva.traction
        if isinstance(event, StartTrial) and orders and trial is not None and trial.serves(self.purposes):
            _settle_afterwards(case, "awaits_order")
            deadline, vyklad = self._deadline(trial.day_after, case, None)
            case.record(self, [self.note(Answer.order_rk_by(day=deadline), vyklad=vyklad)])
        elif case.asks_for_rk and held and held.awaits_order and case.day == held.since:
            deadline, vyklad = self._deadline(case.day, case, case.rk_requested)
            case.record(self, late(self, case.rk_requested, deadline, case.day, vyklad=vyklad))
            # The order is not a switch: no window holds it, and it uses up none.
            case.asks_for_rk = False
            case.amend(evolve(case.after.era, yearly_since=case.before.era.yearly_since))

    def adjust(self, plan: Plan, days: Days) -> None:
        terms = plan.terms
        if (rk := terms.zmluva.rk) is None or rk.awaits_order is None:
            return
        value = days.peak_of_month(rk.awaits_order.to)
        days.rest_on_peak_of(rk.awaits_order.to)
        # Set once, the RK moves only as far as a later MRK's bounds push it.
        for mrk in dict.fromkeys(each.mrk() for each in days.terms_since(rk.since)):
            within = least(greatest(value, (mrk * self.floor).named(Label.minimum_rk)), mrk)
            value = within.named(Label.rk, self.clauses)
        plan.terms = terms.with_rk_of(value)

    def _deadline(self, first_day_after: date, case: Case, requested: date | None) -> tuple[date, str | None]:
        return moved(first_day_after.replace(day=self.order_by), case.before.zmluva.vyklad, requested)


def _settle_afterwards(case: Case, afterwards: Afterwards) -> None:
    era = case.after.era
    assert era.trial is not None
    case.amend(evolve(era, trial=evolve(era.trial, afterwards=afterwards, typed=not case.before.on_nn)))
