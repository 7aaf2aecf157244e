"""Charges that the operator lets go for a month, at the customer's request."""

from collections.abc import Sequence

from sadzobnik.domain.billing.due import Due
from sadzobnik.domain.billing.plan import Capacity, Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.events import WAIVERS, Waive
from sadzobnik.domain.rezervovana_kapacita import MONTHLY
from sadzobnik.domain.trace.note import Alert
from sadzobnik.domain.trace.phrases import Code, Label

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

    def adjust(self, plan: Plan, days: Days) -> None:
        for event in plan.events:
            if isinstance(event, Waive) and event.what == self.what and days.period.from_ in event.month:
                return self._waive(plan, days)
        return None

    def _waive(self, plan: Plan, days: Days) -> None:
        raise NotImplementedError


@keyed
class Waiver(OnRequest):
    """The charges in `exempt` are not billed in a month that is waived."""

    SK = "Položky v `exempt` sa nefakturujú za mesiac, za ktorý ich prevádzkovateľ odpustí."
    exempt: tuple[Code, ...] = charges()

    def _waive(self, plan: Plan, days: Days) -> None:
        plan.exempt(self.exempt, self.note(Why.waived()))


@keyed
class EmergencyWaiver(OnRequest):
    """After an emergency no excess is billed, and the whole peak pays the price of a monthly RK."""

    SK = "Po mimoriadnej udalosti sa namiesto prekročenia celý výkon ocení cenou mesačnej RK."
    STAGE = Stage.EMERGENCY

    def _waive(self, plan: Plan, days: Days) -> None:
        sadzba, month = plan.terms.sadzba, days.whole_month(Stage.EXEMPTIONS)
        if sadzba.has_rk:
            days.rest_on_peak_of(days.period.to)
        if not any(_is_exceeded(rule, month) for rule in sadzba.all(DrawExcess)):
            plan.notes.append(self.note(Why.nothing_to_waive()))
            return
        plan.exempt([rule.CODE for rule in sadzba.all(DrawExcess)], self.note(Why.emergency()))
        if sadzba.has_rk:
            peak = days.peak_of_month(days.period.to)
            plan.capacity = Capacity(peak.named(Label.billed_rk, self.clauses), MONTHLY)
        if Code.pristup in plan.exemptions:
            plan.notes.append(Alert(Why.waived_for_nothing(), self.clauses))
        elif not sadzba.pristup_1 and not plan.terms.on_nn:
            said = Why.own_price if sadzba.has_rk else Why.no_price_for_peak
            plan.notes.append(self.note(said(sadzba=sadzba.name)))


def _is_exceeded(rule: DrawExcess, month: Sequence[Stretch]) -> bool:
    priced = [each for each in month if rule.CODE in each.terms.sadzba.charges and rule.arises(each)]
    is_due = any(rule.CODE not in each.plan.exemptions for each in priced)
    return is_due and isinstance(rule.charge_in_part(priced), Due)
