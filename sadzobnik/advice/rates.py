"""The other rates that a point could have, and how they compare."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import combinations

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, MissingDataError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.questions import YearEndTest
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.contract.judging import judge_terms
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.contract.verdict import Refusal
from sadzobnik.domain.events import ChangeSadzba
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.rezervovana_kapacita import YEARLY, RezervovanaKapacita
from sadzobnik.domain.sadzba import Sadzba
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, constant, total
from sadzobnik.domain.zmluva import FACTS
from sadzobnik.rules.charges.access import agreed_fee
from sadzobnik.rules.charges.energy import Losses

from .ground import REACH, Ground, filed_last
from .phrases import Tip
from .plan import Plan
from .undecided import needs, outcome

_YEAR = constant(12, "month", Label.months_of_year)


@frozen
class Offer:
    """A rate under its own cheapest plan, and after its year-end tests."""

    sadzba: str
    plan: Plan
    settlements: tuple[Settlement, ...]
    # Why a year-end test could not be made.
    untested: Message | None = None

    @property
    def passed(self) -> bool:
        """Whether this rate passes, whatever the months that were not read bring."""
        return not (self.failed or self.undecided)

    @property
    def failed(self) -> bool:
        return any(outcome(each, self._tests) is False for each in self.settlements)

    @property
    def undecided(self) -> bool:
        return not self.failed and bool(self._open_years)

    def needs(self) -> list[Message]:
        """What the rest of each undecided year would have to bring."""
        years = self._open_years if self.undecided else ()
        said = [each for year in years for each in needs(self.plan.point, year, self._tests)]
        at_risk = (each for each in self.settlements if each.year in years and each.trace.value > 0)
        return said + [Tip.at_risk(year=str(each.year), amount=each.trace) for each in at_risk]

    @property
    def is_tested(self) -> bool:
        return bool(self._tests)

    @property
    def _tests(self) -> tuple[YearEndTest, ...]:
        return self.plan.last_stretch.terms.sadzba.all(YearEndTest)

    @property
    def _open_years(self) -> list[int]:
        if self.untested:
            return sorted({faktura.period.from_.year for faktura in self.plan.invoices})
        return [each.year for each in self.settlements if self._tests and outcome(each, self._tests) is None]

    @property
    def total(self) -> Decimal:
        """A year that is still open is not charged."""
        open_years = self._open_years
        return sum((x.trace.value for x in self.settlements if x.year not in open_years), self.plan.cost())


@frozen
class Closed:
    """A rate that the point cannot have, or that cannot be priced from what is known."""

    sadzba: str
    reasons: tuple[Note, ...]


@frozen
class BreakEven:
    """Below this yearly consumption one rate is the cheaper, and above it the other."""

    below: str
    above: str
    kwh: Quantity


def offer(plan: Plan) -> Offer:
    point, rate = plan.point, plan.last_stretch.terms.sadzba
    years = sorted({faktura.period.from_.year for faktura in plan.invoices})
    try:
        return Offer(rate.name, plan, tuple(point.settle(year) for year in years))
    except MissingDataError as error:
        cause = Tip.part_of_year() if error.message.phrase is Problem.no_reading else error.message
        return Offer(rate.name, plan, (), cause if rate.all(YearEndTest) else None)


def other_rates(ground: Ground, planned: Callable[[Ground], Plan]) -> Iterator[Offer | Closed]:
    terms = ground.terms
    held = terms.sadzba
    for rate in terms.rozhodnutie.sadzby.values():
        if rate is held or (rate.level, rate.household) != (held.level, held.household):
            continue
        try:
            moved = _unmet_facts(terms, rate, ground.point) or _moved(ground, rate)
            yield moved if isinstance(moved, Closed) else offer(planned(moved))
        except Refusal as refusal:
            yield Closed(rate.name, refusal.verdict.reasons)
        except InputError as error:
            yield Closed(rate.name, (Note(Tip.cannot_price(place=error.place, cause=error.message)),))


def _on(terms: Terms, rate: Sadzba) -> Terms:
    """With an RK that any rate allows, to stand until the plan replaces it."""
    if not rate.has_rk or terms.on_nn or not terms.zmluva.has_mrk or terms.zmluva.traction:
        return terms.amended(sadzba=rate.name, rk=terms.zmluva.rk if rate.has_rk else None)
    return terms.amended(sadzba=rate.name, rk=RezervovanaKapacita(kw=terms.mrk().value, months=YEARLY))


def _breaches(terms: Terms) -> list[Note]:
    return [*judge_terms(terms).breaches]


def _unmet_facts(terms: Terms, rate: Sadzba, point: OdberneMiesto) -> Closed | None:
    """An unstated fact counts only if the present rate or the readings show that it holds."""
    moved = _on(terms, rate)
    if refused := _breaches(moved):
        return Closed(rate.name, tuple(refused))
    shown = {"two_band_meter"} if all(each.kwh_vt is not None for each in point.readings) else set()
    stated = terms.zmluva.facts
    denials: dict[str, dict[str, object]] = {
        **{
            fact: {fact: False} for fact in FACTS if getattr(terms.zmluva, fact) is None and fact not in shown
        },
        **{
            f"facts.{fact}": {"facts": {**stated, fact: False}}
            for fact in terms.rozhodnutie.facts
            if fact not in stated
        },
    }
    reasons = [
        Note(Tip.only_if(key=key), needed[0].clauses)
        for key, denial in denials.items()
        if (needed := _breaches(moved.amended(**denial))) and not _breaches(terms.amended(**denial))
    ]
    return Closed(rate.name, tuple(reasons)) if reasons else None


def _moved(ground: Ground, rate: Sadzba) -> Ground | Closed:
    point, rk = ground.point, _on(ground.terms, rate).zmluva.rk
    if ground.free_opening:
        return evolve(ground, point=ground.opened_with(sadzba=rate.name, rk=rk))
    # Asked early enough for any notice, or else on the day, for a wait that counts to the request.
    day, verdicts = min(ground.first, ground.period.to), []
    for requested in (day - REACH, day):
        request = ChangeSadzba(requested=requested, effective=day, sadzba=rate.name)
        for asked in (request, evolve(request, rk=rk)) if rk != ground.terms.zmluva.rk else (request,):
            verdicts.append(verdict := point.judge(asked))
            if (effective := day if verdict.accepted else verdict.earliest) and effective in ground.period:
                changed = point.apply(filed_last(evolve(asked, effective=effective), point))
                return evolve(ground, point=changed, first=effective + DAY)
    return Closed(rate.name, min((verdict.reasons for verdict in verdicts), key=len))


def break_evens(offers: list[Offer]) -> Iterator[BreakEven]:
    """From the prices alone: twelve monthly fees against the price of a kWh."""
    priced = [(each.sadzba, *prices) for each in offers if (prices := _prices(each.plan))]
    priced.sort(key=lambda entry: entry[1].value)
    for (low, low_fee, dear), (high, high_fee, cheap) in combinations(priced, 2):
        if low_fee < high_fee and cheap < dear:
            kwh = (high_fee - low_fee) * _YEAR / (dear - cheap)
            yield BreakEven(low, high, kwh.rounded(0).named(Label.yearly_energy))


def _prices(plan: Plan) -> tuple[Quantity, Quantity] | None:
    stretch = plan.last_stretch
    rate, read = stretch.plan.prices, plan.point.readings
    if (
        (price := rate.distribucia) is None
        or Code.pristup in stretch.plan.exemptions
        or stretch.terms.only_feeds_in
        # A rulebook's own charge would move the crossing.
        or not all(code.is_member for code in rate.charges)
    ):
        return None
    if rate.distribucia_nt is not None:
        span = readings.span(read)
        low, whole = (readings.energy(read, what, span) for what in (Label.kwh_nt, Label.kwh))
        if low and whole and whole.value:
            price -= (price - rate.distribucia_nt) * low / whole
    losses = [rule.price for rule in rate.all(Losses)]
    agreed = agreed_fee(rate, stretch.terms)
    fee = agreed.amount if agreed else constant(0, "EUR/month")
    return fee.named(Label.fee), total([price, *losses]).named(Label.price)
