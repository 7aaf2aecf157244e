"""What a point that feeds in pays for capacity."""

from collections.abc import Iterator, Mapping
from datetime import date

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import next_month
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing.plan import Capacity, Plan
from sadzobnik.domain.billing.questions import Adjustment, BillingCycle, Days, Stage
from sadzobnik.domain.contract.case import Case
from sadzobnik.domain.contract.questions import Restriction
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.equipment import SOURCES
from sadzobnik.domain.events import ConfirmAncillary
from sadzobnik.domain.rezervovana_kapacita import YEARLY
from sadzobnik.domain.sadzba import LEVELS, PER_KW
from sadzobnik.domain.trace.note import Alert, Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant, greatest

from ..changes.phrases import Answer
from ..reading.keys import by_name, clause, day_of_month, figure, figure_in, keyed, words
from .phrases import Why

# A draw of more than so many times a plant's power is not there for the plant.
_FAR_LARGER = constant(10)


@keyed
class FeedInCapacity(Adjustment):
    """The feed-in RK is a `share` of its MRK or installed power, and is billed if above the draw's RK."""

    SK = "RK pre dodávku je `share` z jej MRK alebo inštalovaného výkonu; platí sa, ak prevýši RK odberu."
    PROVIDES = "nested"
    STAGE = Stage.FEED_IN
    share: Quantity = figure("%", Label.share)
    prices: Mapping[str, Quantity] = by_name(figure_in(PER_KW, Label.price), lambda _: LEVELS)
    contract_clause: tuple[str, ...] = clause()
    no_contract_clause: tuple[str, ...] = clause()
    nested_clause: tuple[str, ...] = clause()
    alone_clause: tuple[str, ...] = clause()
    draw_higher_clause: tuple[str, ...] = clause()
    feed_in_higher_clause: tuple[str, ...] = clause()
    # The clause that has the feed-in RK invoiced every month.
    monthly_clause: tuple[str, ...] = clause()

    def adjust(self, plan: Plan, days: Days) -> None:
        terms = plan.terms
        if (rk := self._rk(terms)) is None or Code.pristup in plan.exemptions:
            return
        if not terms.sadzba.has_rk:
            plan.notes.append(
                Alert(Why.plant_not_billed(sadzba=terms.sadzba.name, rk=rk), self.clauses, (rk,))
            )
            return
        if terms.only_feeds_in:
            billed = rk.named(Label.billed_rk, self.alone_clause)
        elif plan.group and plan.capacity is None:
            # A member orders no RK, so that of its plant is the higher.
            billed = rk.named(Label.billed_rk, self.feed_in_higher_clause)
        elif rk > (drawn := plan.billed_kw()):
            billed = greatest(rk, drawn).named(Label.billed_rk, self.feed_in_higher_clause)
        else:
            plan.notes.append(
                Note(Why.draw_is_higher(rk=drawn, feed=rk), self.draw_higher_clause, (drawn, rk))
            )
            plan.cite([Code.pristup], self.draw_higher_clause)
            return
        if (price := self.prices.get(terms.sadzba.level)) is None:
            raise InputError(
                Problem.missing(), f"rules.{self.name}.prices.{terms.sadzba.level}", terms.sadzba.decision
            )
        plan.capacity = Capacity(billed, YEARLY, price)
        if self.monthly_clause and not terms.sadzba.one(BillingCycle).is_monthly(terms):
            plan.notes.append(Note(Why.feed_in_billed_yearly(), self.monthly_clause))

    def _rk(self, terms: Terms) -> Quantity | None:
        if (feed := terms.zmluva.odovzdavacie_miesto) is None:
            return None
        if feed.nested:
            base, under = terms.installed(), self.nested_clause
        elif feed.mrk_kw is None:
            base, under = terms.installed(), self.no_contract_clause
        else:
            base, under = terms.feed_mrk(), self.contract_clause
        assert base is not None
        return (base * self.share).named(Label.feed_rk, self.clauses + under)


@keyed
class FeedInExemption(Adjustment, Restriction):
    """No capacity charge for small hydro, nor for `sources` confirmed by next month's `confirm_by`."""

    SK = "Za prístup neplatia malé vodné elektrárne ani zdroje `sources` potvrdené do dňa `confirm_by`."
    hydro_up_to: Quantity = figure("kW", Label.limit)
    sources: tuple[str, ...] = words(SOURCES)
    confirm_by: int = day_of_month()

    def concerns(self, case: Case) -> bool:
        return isinstance(case.event, ConfirmAncillary) and case.before.zmluva.odovzdavacie_miesto is not None

    def check(self, case: Case) -> Iterator[Note]:
        assert isinstance(case.event, ConfirmAncillary)
        if case.event.requested > (deadline := self._deadline(case.event.month.to)):
            days = {"day": case.event.requested, "deadline": deadline}
            yield (
                self.breach(Answer.late(**days))
                if case.event.granted
                else self.note(Why.confirmed_late(**days))
            )

    def adjust(self, plan: Plan, days: Days) -> None:
        if (feed := plan.terms.zmluva.odovzdavacie_miesto) is None:
            return
        small = self._small_hydro(plan.terms) if feed.source == "hydro" else None
        if small is None and feed.source not in self.sources:
            return
        filed = plan.events_of(ConfirmAncillary)
        if any(
            days.period.from_ in each.month
            and (each.granted or each.requested <= self._deadline(days.period.to))
            for each in filed
        ):
            plan.exempt([Code.pristup], self.note(Why.confirmed()))
        elif small and plan.terms.zmluva.vyklad.vodna == "exempt":
            plan.exempt([Code.pristup], self.note(Why.small_hydro(), small, self.hydro_up_to, vyklad="vodna"))
        else:
            plan.notes.append(
                self.note(Why.not_confirmed(day=self.confirm_by), vyklad="vodna" if small else None)
            )
            return
        terms = plan.terms
        if small and terms.sadzba.has_rk and not terms.only_feeds_in and terms.rk() > small * _FAR_LARGER:
            said = Why.small_plant_frees_draw(plant=small, rk=terms.rk())
            plan.notes.append(Alert(said, self.clauses, (small, terms.rk())))

    def _small_hydro(self, terms: Terms) -> Quantity | None:
        if (installed := terms.installed()) is None:
            raise InputError(
                Problem.needed_by_clause(clause=self.clauses[0]), "odovzdavacie_miesto.installed_kw"
            )
        return installed if installed <= self.hydro_up_to else None

    def _deadline(self, day_of_month: date) -> date:
        return next_month(day_of_month).replace(day=self.confirm_by)
