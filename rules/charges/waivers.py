"""Charges that the operator lets go for a month, at the customer's request."""

from collections.abc import Sequence

from sadzobnik.domain.billing.questions import Adjustment, Stage
from sadzobnik.domain.billing.stretch import Capacity, Stretch
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.events import WAIVERS, Waive
from sadzobnik.domain.rezervovana_kapacita import MONTHLY
from sadzobnik.domain.trace.note import Alert
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import charges, keyed, word
from .excess import DrawExcess
from .phrases import Why


@keyed
class OnRequest(Adjustment, Restriction):
    NEEDS_EVENT = True
    # The word by which a `waive` event asks for it.
    what: str = word(WAIVERS)

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, Waive) and case.event.what == self.what

    def adjust(self, stretch: Stretch) -> None:
        for event in stretch.account.history.events:
            if isinstance(event, Waive) and event.what == self.what and stretch.period.from_ in event.month:
                return self._waive(stretch)
        return None

    def _waive(self, stretch: Stretch) -> None:
        raise NotImplementedError


@keyed
class Waiver(OnRequest):
    """The charges in `exempt` are not billed in a month that is waived."""

    exempt: tuple[Code, ...] = charges()

    def _waive(self, stretch: Stretch) -> None:
        stretch.exempt(self.exempt, self.note(Why.waived()))


@keyed
class EmergencyWaiver(OnRequest):
    """After an emergency no excess is billed, and the whole peak pays the price of a monthly RK."""

    STAGE = Stage.EMERGENCY

    def _waive(self, stretch: Stretch) -> None:
        sadzba, month = stretch.terms.sadzba, stretch.whole_month(Stage.EXEMPTIONS)
        if sadzba.has_rk:
            stretch.rests_on_peak_of(stretch.period.to)
        if not any(_is_exceeded(rule, month) for rule in sadzba.all(DrawExcess)):
            stretch.notes.append(self.note(Why.nothing_to_waive()))
            return
        stretch.exempt([rule.CODE for rule in sadzba.all(DrawExcess)], self.note(Why.emergency()))
        if sadzba.has_rk:
            peak = stretch.account.peak_of_month(stretch.period.to)
            stretch.capacity = Capacity(peak.named(Label.billed_rk, self.clauses), MONTHLY)
        if Code.pristup in stretch.exemptions:
            stretch.notes.append(Alert(Why.waived_for_nothing(), self.clauses))
        elif not sadzba.pristup_1 and not stretch.terms.on_nn:
            said = Why.own_price if sadzba.has_rk else Why.no_price_for_peak
            stretch.notes.append(self.note(said(sadzba=sadzba.name)))


def _is_exceeded(rule: DrawExcess, month: Sequence[Stretch]) -> bool:
    priced = [each for each in month if rule.CODE in each.terms.sadzba.monthly_codes and rule.arises(each)]
    is_due = any(rule.CODE not in each.exemptions for each in priced)
    return is_due and isinstance(rule.charge_in_part(priced), Quantity)
