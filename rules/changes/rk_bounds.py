"""What an RK may be."""

from collections.abc import Iterator

from attrs import evolve

from sadzobnik.domain.basics.copies import replaced
from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Condition, Effect, Override, Restriction
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.events import ChangeMrk, ChangeRk, ChangeSadzba
from sadzobnik.domain.rezervovana_kapacita import MONTHLY, QUARTERLY, YEARLY
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.zmluva import METERING

from ..reading.keys import clause, count, figure, flag, keyed, words
from .phrases import Answer


@keyed
class RkBounds(Condition, Effect):
    """An RK lies between a `minimum` share of the MRK and the MRK."""

    SK = "RK je medzi podielom `minimum` z MRK a MRK."
    NEEDS_RK = True
    minimum: Quantity = figure("%", Label.share)
    # The clause that rounds the minimum up to a whole kW.
    round_up_clause: tuple[str, ...] = clause()

    def concerns_terms(self, terms: Terms) -> bool:
        rk = terms.zmluva.rk
        if rk is None:
            return not (terms.on_nn or terms.only_feeds_in or terms.zmluva.traction or terms.seeks_rk)
        return rk.awaits_order is None

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        rk = self._rk(terms)
        lowest, mrk = self._lowest(terms, rk.unit), terms.breaker().amps if rk.unit == "A" else terms.mrk()
        if rk > mrk:
            yield self.breach(Answer.rk_above_mrk(rk=rk, mrk=mrk), rk, mrk)
        elif rk < lowest:
            below = Answer.rk_below_minimum(rk=rk, lowest=lowest, share=self.minimum, mrk=mrk)
            yield self.breach(below, rk, lowest, under=self.clauses[:1] + self.round_up_clause)
        else:
            yield Note(
                Answer.rk_within(rk=rk, lowest=lowest, mrk=mrk), self.round_up_clause, (rk, lowest, mrk)
            )

    def lowest(self, terms: Terms) -> Quantity:
        """In the unit in which the RK is agreed."""
        return self._lowest(terms, self._rk(terms).unit)

    def _lowest(self, terms: Terms, unit: str) -> Quantity:
        mrk = terms.breaker().amps if unit == "A" else terms.exact_mrk()
        share = mrk * self.minimum
        return (share.rounded_up() if self.round_up_clause else share).named(
            Label.minimum_rk, self.round_up_clause
        )

    def affect(self, case: Case) -> None:
        # A rate with other bounds starts a new RK; the old one's windows do not hold it back.
        if isinstance(case.event, ChangeSadzba) and self not in case.after.sadzba.rules:
            case.asks_for_rk = False

    def _rk(self, terms: Terms) -> Quantity:
        return terms.zmluva.rk.quantity() if terms.zmluva.rk else terms.rk()


@keyed
class RkTypes(Condition):
    """An RK is agreed for one, three or twelve months."""

    SK = "RK sa dohodne na jeden, tri alebo dvanásť mesiacov."
    NEEDS_RK = True
    monthly_clause: tuple[str, ...] = clause()
    quarterly_clause: tuple[str, ...] = clause()
    yearly_clause: tuple[str, ...] = clause()
    _notes: dict[int, Note]

    def __post_init__(self) -> None:
        clauses = {MONTHLY: self.monthly_clause, QUARTERLY: self.quarterly_clause, YEARLY: self.yearly_clause}
        notes = {months: Note(Answer.rk_type(months=months), cited) for months, cited in clauses.items()}
        object.__setattr__(self, "_notes", notes)

    def concerns_terms(self, terms: Terms) -> bool:
        return terms.zmluva.rk is not None

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        assert terms.zmluva.rk is not None
        yield self._notes[terms.zmluva.rk.term]


@keyed
class RkBelowBreaker(Condition):
    """On NN the RK is the breaker. A lower one needs this `metering`, and may have to be in whole kW."""

    SK = "Na NN je RK daná ističom. Nižšia vyžaduje meranie `metering`, prípadne celé kW."
    NEEDS_RK = True
    metering: tuple[str, ...] = words(METERING)
    whole_kw: bool = flag()
    months: int | None = count(None)
    # The clause that makes the RK equal to the MRK where none is agreed.
    default_clause: tuple[str, ...] = clause()

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        rk = terms.zmluva.rk
        if rk is None or terms.rk_is_breaker:
            yield Note(Answer.rk_is_breaker(), self.default_clause)
            return
        if terms.metering not in self.metering:
            yield self.breach(Answer.rk_needs_metering(allowed=self.metering, own=terms.metering))
        if self.whole_kw and (rk.a is not None or (rk.kw is not None and rk.kw != int(rk.kw))):
            yield self.breach(Answer.rk_not_whole(rk=rk.quantity()))
        if self.months is not None and rk.term != self.months:
            yield self.breach(Answer.rk_only_for(months=self.months, asked=rk.term))


@keyed
class FixedRk(Adjustment, Condition, Restriction):
    """The RK is not agreed, but is a `share` of the MRK."""

    SK = "RK sa nedojednáva, je podielom `share` z MRK."
    NEEDS_RK = True
    STAGE = Stage.AGREED
    share: Quantity = figure("%", Label.share)

    def adjust(self, plan: Plan, days: Days) -> None:
        if not plan.terms.only_feeds_in:
            plan.terms = plan.terms.with_rk_of((plan.terms.mrk() * self.share).named(Label.rk))

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        yield self.note(Answer.rk_fixed(sadzba=terms.sadzba.name, share=self.share))

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, ChangeRk) or (case.sets_rk and self in case.after.sadzba.rules)

    def check(self, case: Case) -> Iterator[Note]:
        yield self.breach(Answer.rk_fixed(sadzba=case.before.sadzba.name, share=self.share), firm=True)


@keyed
class RkRisesWithMrk(Override):
    """A higher MRK lifts the RK to its new minimum, or higher on request. The RK's term runs on."""

    SK = "Vyššia MRK zvýši RK na nové minimum, na žiadosť aj viac. Obdobie RK plynie ďalej."
    NEEDS_RK = True

    def affect(self, case: Case) -> None:
        event, held = case.event, case.before.zmluva.rk
        if not (isinstance(event, ChangeMrk) and case.changes_mrk and case.after.size() > case.before.size()):
            return
        case.overrides.append(self)
        if held is None or case.after.zmluva.rk is None:
            return
        agreed_before = case.moves_rk and case.rk_requested < event.requested
        if agreed_before and not self._minimum_above(case.before.amended(rk=case.after.zmluva.rk)):
            self.fit(case)
        if held.awaits_order:
            return
        asked, lifted = case.after.zmluva.rk, self._minimum_above(case.after.amended(rk=held))
        case.overridden = lifted is not None
        if case.moves_rk:
            if asked.term != held.term or case.after.rk() <= case.after.amended(rk=held).rk():
                return
            # The clause frees the RK from its term, and not from being asked for in advance.
            if case.rk_requested > case.day:
                return
            raised = replaced(asked, since=held.since, renewed=held.renewed)
            case.asks_for_rk = False
        elif lifted is None:
            return
        else:
            raised = held.set_to(lifted)
        case.amend(evolve(case.after.era, capacity_since=case.day).amended(rk=raised))
        case.record(self, [self.note(Answer.rk_rises(rk=raised.quantity()))])

    def fit(self, later: Case) -> None:
        asked = later.after.zmluva.rk
        if asked and later.moves_rk and not later.event.granted and (rk := self._minimum_above(later.after)):
            later.amend(later.after.era.amended(rk=asked.set_to(rk)))
            later.fitted = Alert(Answer.rk_lifted(asked=asked.quantity(), rk=rk), self.clauses)
            later.record(self, [later.fitted])

    def _minimum_above(self, terms: Terms) -> Quantity | None:
        """The least RK that the MRK allows, if the agreed one is below it."""
        lowest = [bounds.lowest(terms) for bounds in terms.sadzba.all(RkBounds)]
        if not lowest or terms.zmluva.rk is None or terms.zmluva.rk.quantity() >= max(lowest):
            return None
        return max(lowest).named(Label.rk, self.clauses)
