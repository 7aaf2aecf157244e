"""Points that feed one electric traction system."""

from collections.abc import Iterator, Sequence

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.questions import Adjustment, GroupCapacity, Stage
from sadzobnik.domain.billing.stretch import Stretch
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
from .phrases import Why
from .waivers import OnRequest


@keyed
class TractionGroup(GroupCapacity, Adjustment, Condition):
    """Members order no RK. The group pays for its coincident peak, at least a `floor` of its MRKs."""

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

    def adjust(self, stretch: Stretch) -> None:
        terms = stretch.terms
        if terms.zmluva.traction == "member":
            stretch.group = self
            stretch.exempt([Code.prekrocenie_rk], Note(Why.member_orders_no_rk(), self.members_clause))
            stretch.cite([Code.prekrocenie_mrk, Code.ucinnik, Code.jalova_dodavka], self.members_clause)
            if terms.zmluva.nadstandard or stretch.trial:
                stretch.notes.append(Alert(Why.group_price_stands(), self.clauses))
        if terms.zmluva.traction and terms.zmluva.rk is None:
            # A member's RK is billed nowhere, but other clauses measure against one.
            whole = terms.mrk() if terms.zmluva.traction == "member" else terms.mrk() * self.unqualified
            stretch.terms = terms.with_rk_of(whole.named(Label.rk), YEARLY)

    def left_to_group(self) -> Note:
        return self.note(Why.billed_to_group())

    def beside_group(self, fee: Quantity, stretch: Stretch) -> Quantity:
        terms = stretch.terms
        if terms.zmluva.vyklad.trakcia == "top_up":
            peak = stretch.account.peak_of_month(stretch.period.to)
            rest = fee - terms.sadzba.fee_for(peak, YEARLY, terms).named(Label.paid_by_group)
            fee = greatest(rest, constant(0, rest.unit))
        return fee.citing(self.clauses, "trakcia")

    def group_floor(self, members: Sequence[Terms]) -> Quantity:
        return (total([terms.mrk() for terms in members]) * self.floor).named(Label.minimum_rk)

    def group_fee(self, peak: Quantity, floor: Quantity, terms: Terms) -> Quantity:
        billed = greatest(peak, floor).named(Label.billed_rk, self.clauses + self.price_clause)
        return terms.sadzba.fee_for(billed, YEARLY, terms)


@keyed
class TractionObstacle(OnRequest):
    """A member's MRK excess of more than `above` is let go if an obstacle is shown in `working_days`."""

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

    def _waive(self, stretch: Stretch) -> None:
        peak, mrk = stretch.account.peak_of_month(stretch.period.to), stretch.terms.mrk()
        limit = (mrk + mrk * self.above).named(Label.limit)
        if peak > limit:
            stretch.exempt([Code.prekrocenie_mrk], self.note(Why.obstacle(), peak, limit))
        else:
            stretch.notes.append(self.note(Why.obstacle_too_small(above=self.above), peak, limit))
