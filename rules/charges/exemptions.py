"""Situations in which some charges are not due, or expressly still are."""

from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.zmluva import METERING

from ..reading.keys import charges, figure, keyed, words
from .phrases import Why

_ON_THIS_RATE, _IN_TRIAL, _NO_PEAKS = Why.on_this_rate(), Why.in_trial(), Why.no_quarter_hours()


@keyed
class Situation(Adjustment):
    exempt: tuple[Code, ...] = charges(())
    # Charges that the clause confirms, and whose lines therefore cite it.
    due: tuple[Code, ...] = charges(())

    def adjust(self, plan: Plan, days: Days) -> None:
        if reason := self._reason(plan):
            plan.exempt(self.exempt, self.note(reason))
            plan.cite(self.due, self.clauses)

    def _reason(self, plan: Plan) -> Message | None:
        """Why the clause applies, if it does."""
        raise NotImplementedError


@keyed
class OnRate(Situation):
    """Charges that the rates in its scope are always spared, or always pay."""

    SK = "Položky, ktoré sa v daných sadzbách neplatia nikdy alebo sa platia vždy."

    def _reason(self, plan: Plan) -> Message:
        return _ON_THIS_RATE


@keyed
class InTrial(Situation):
    """Charges that are spared, or still due, in a trial with one of the `purposes`."""

    SK = "Položky, ktoré sa v skúšobnej prevádzke s účelom z `purposes` neplatia alebo platia naďalej."
    NEEDS_RK = NEEDS_EVENT = True
    purposes: tuple[str, ...] = words(PURPOSES, ())

    def _reason(self, plan: Plan) -> Message | None:
        return _IN_TRIAL if (trial := plan.trial) and trial.serves(self.purposes) else None


@keyed
class Vulnerable(Situation):
    """Charges that a vulnerable customer is spared."""

    SK = "Položky, ktoré zraniteľný odberateľ neplatí."
    PROVIDES = "vulnerable"

    def _reason(self, plan: Plan) -> Message | None:
        return Why.vulnerable() if plan.terms.zmluva.vulnerable else None


@keyed
class OwnUse(Situation):
    """Charges that a producer is spared if it draws only what its generation needs."""

    SK = "Položky, ktoré neplatí výrobca, ak odoberá len pre vlastnú spotrebu pri výrobe."
    PROVIDES = "own_use"

    def _reason(self, plan: Plan) -> Message | None:
        feed = plan.terms.zmluva.odovzdavacie_miesto
        return Why.own_use() if feed and feed.own_use else None


@keyed
class OnlyWithMetering(Adjustment):
    """Charges that are evaluated only with some types of metering, and from an MRK of `from_mrk`."""

    SK = "Položky vyhodnocované len pri niektorých typoch merania a od MRK `from_mrk`."
    charges: tuple[Code, ...] = charges()
    metering: tuple[str, ...] = words(METERING)
    from_mrk: Quantity | None = figure("kW", Label.limit, None)

    def adjust(self, plan: Plan, days: Days) -> None:
        terms = plan.terms
        if terms.metering not in self.metering:
            plan.exempt(self.charges, self.note(_NO_PEAKS))
            return
        if self.from_mrk is not None:
            mrk = terms.mrk() if terms.zmluva.has_mrk else terms.feed_mrk() or terms.installed()
            if mrk is None or mrk < self.from_mrk:
                figures = [self.from_mrk] if mrk is None else [mrk, self.from_mrk]
                plan.exempt(self.charges, self.note(Why.small_connection(limit=self.from_mrk), *figures))
                return
        plan.cite(self.charges, self.clauses)
