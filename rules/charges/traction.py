"""Points that feed one electric traction system."""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.due import Due, flat
from sadzobnik.domain.billing.plan import Capacity, Group, Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, GroupCapacity, Stage
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Condition
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.events import Waive
from sadzobnik.domain.rezervovana_kapacita import YEARLY
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant, greatest, total
from sadzobnik.domain.zmluva import METERING

from .. import working_days
from ..reading.keys import clause, count, figure, keyed, words
from .access import fee_for
from .phrases import Why
from .waivers import OnRequest


@keyed
class TractionGroup(GroupCapacity, Adjustment, Condition):
    """Members order no RK. The group pays for its coincident peak, at least a `floor` of its MRKs."""

    SK = "Členovia RK neobjednávajú. Skupina platí za súčasný výkon, najmenej `floor` zo súčtu MRK."
    PROVIDES = "traction"
    NEEDS_RK = True
    STAGE = Stage.AGREED
    metering: tuple[str, ...] = words(METERING)
    floor: Quantity = figure("%", Label.share)
    # The share of its MRK that a point pays for if it was put in a group to which it does not belong.
    unqualified: Quantity = figure("%", Label.share)
    members_clause: tuple[str, ...] = clause()
    price_clause: tuple[str, ...] = clause()

    def concerns_terms(self, terms: Terms) -> bool:
        return terms.zmluva.traction == "member"

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        if terms.metering not in self.metering:
            yield self.breach(Why.member_metering(metering=terms.metering, allowed=self.metering))
        if terms.zmluva.rk is not None:
            yield self.breach(Why.member_orders_no_rk(), under=self.members_clause or self.clauses, firm=True)

    def adjust(self, plan: Plan, days: Days) -> None:
        terms = plan.terms
        if terms.zmluva.traction == "member":
            tops_up = terms.zmluva.vyklad.trakcia == "top_up"
            beside = partial(self._top_up, terms, days, days.period.to) if tops_up else self._in_full
            plan.group = Group(self.note(Why.billed_to_group()), beside)
            plan.exempt([Code.prekrocenie_rk], Note(Why.member_orders_no_rk(), self.members_clause))
            plan.cite([Code.prekrocenie_mrk, Code.ucinnik, Code.jalova_dodavka], self.members_clause)
            if terms.zmluva.nadstandard or plan.trial:
                plan.notes.append(Alert(Why.group_price_stands(), self.clauses))
        if terms.zmluva.traction and terms.zmluva.rk is None:
            # A member's RK is billed nowhere, but other clauses measure against one.
            whole = terms.mrk() if terms.zmluva.traction == "member" else terms.mrk() * self.unqualified
            plan.terms = terms.with_rk_of(whole.named(Label.rk), YEARLY)

    def _in_full(self, fee: Due) -> Due:
        return fee.citing(self.clauses, "trakcia")

    def _top_up(self, terms: Terms, days: Days, day: date, fee: Due) -> Due:
        paid = fee_for(terms.sadzba, days.peak_of_month(day), YEARLY, terms).amount.named(Label.paid_by_group)
        rest = fee.amount - paid
        return self._in_full(flat(greatest(rest, constant(0, rest.unit))))

    def group_floor(self, members: Sequence[Terms]) -> Quantity:
        return (total([terms.mrk() for terms in members]) * self.floor).named(Label.minimum_rk)

    def group_capacity(self, peak: Quantity, floor: Quantity) -> Capacity:
        billed = greatest(peak, floor).named(Label.billed_rk, self.clauses + self.price_clause)
        return Capacity(billed, YEARLY)


@keyed
class TractionObstacle(OnRequest):
    """A member's MRK excess of more than `above` is let go if an obstacle is shown in `working_days`."""

    SK = (
        "Prekročenie MRK o viac než `above` sa odpustí, ak člen preukáže prekážku do `working_days` "
        "pracovných dní."
    )
    NEEDS_RK = True
    above: Quantity = figure("%", Label.share)
    working_days: int = count()

    def concerns(self, case: Case) -> bool:
        return super().concerns(case) and case.before.zmluva.traction == "member"

    def check(self, case: Case) -> Iterator[Note]:
        assert isinstance(case.event, Waive)
        if case.event.requested is None:
            raise InputError(Problem.needed_by_clause(clause=self.clauses[0]), "requested")
        deadline = working_days.after(case.event.month.to, self.working_days)
        if case.event.requested > deadline:
            yield self.breach(Why.obstacle_late(day=case.event.requested, deadline=deadline))

    def _waive(self, plan: Plan, days: Days) -> None:
        peak, mrk = days.peak_of_month(days.period.to), plan.terms.mrk()
        limit = (mrk + mrk * self.above).named(Label.limit)
        if peak > limit:
            plan.exempt([Code.prekrocenie_mrk], self.note(Why.obstacle(), peak, limit))
        else:
            plan.notes.append(self.note(Why.obstacle_too_small(above=self.above), peak, limit))
