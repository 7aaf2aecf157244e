"""Which breaker is billed, and how its amps become kW."""

from collections.abc import Iterator

from sadzobnik.domain.billing.plan import Plan
from sadzobnik.domain.billing.questions import Adjustment, Days, Stage
from sadzobnik.domain.contract.questions import Condition
from sadzobnik.domain.contract.terms import BreakerRule, PhaseRule, PowerConversion, Terms
from sadzobnik.domain.istic import UNKNOWN, Istic, Rating, to_istic
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, constant, greatest

from ..reading.keys import clause, figure, flag, keyed, plain
from .phrases import Why

_THREE = constant(3, "", Label.phases)
_ROOT_OF_THREE = constant(3).sqrt()
_UNITY = constant(1, "", Label.cos_phi)


@keyed
class Phases(PhaseRule):
    """A price per amp is for one phase, so a three-phase breaker pays it three times."""

    SK = "Cena za ampér je za jednu fázu, preto sa pri trojfázovom ističi platí trikrát."
    single_phase_clause: tuple[str, ...] = clause()
    # The clause by which an RK in kW that equals the MRK pays by the amp.
    equal_clause: tuple[str, ...] = clause()

    def equal_rk_clauses(self) -> tuple[str, ...]:
        return self.equal_clause

    def amps_billed(self, rating: Rating) -> Quantity:
        if rating.phases == 1:
            return rating.amps.named(Label.amps, self.single_phase_clause or self.clauses)
        return (rating.amps * _THREE).named(Label.amps, self.clauses)


@keyed
class UnknownBreaker(BreakerRule, Adjustment):
    """An unknown breaker is billed as the fallback in the contract, and as no less than `at_least`."""

    SK = "Neznámy istič sa fakturuje podľa náhradnej hodnoty v zmluve, najmenej ako `at_least`."
    STAGE = Stage.AGREED
    at_least: Istic | None = plain(to_istic, None)

    def adjust(self, plan: Plan, days: Days) -> None:
        zmluva = plan.terms.zmluva
        # A floor would be none if a lower RK could be agreed under it.
        if self.at_least and zmluva.istic == UNKNOWN and zmluva.rk:
            plan.terms = plan.terms.amended(rk=None)
            plan.notes.append(self.note(Why.rk_of_unknown_breaker()))

    def rating(self, terms: Terms) -> Rating | None:
        fallback = terms.zmluva.fallback_istic
        if terms.zmluva.istic != UNKNOWN or fallback is None:
            return None
        found = fallback.rating("fallback_istic")
        if self.at_least is not None:
            source, least = f"rules.{self.name}.at_least", self.at_least
            floor = Rating(
                least.phases, Quantity("figure", least.amps, "A", (), Label.limit, self.clauses, source)
            )
            if found.phases == floor.phases:
                found = found.at(greatest(found.amps, floor.amps))
            elif found.total() < floor.total():
                found = floor.at(floor.amps.picked_by(found.amps))
        return found.citing(self.clauses)


@keyed
class UnsealedBreaker(BreakerRule, Condition):
    """An adjustable breaker that cannot be sealed counts at its top setting, which the MRK caps."""

    SK = "Pri nezaplombovanom nastaviteľnom ističi platí najvyššie nastavenie; nesmie presiahnuť MRK."
    PROVIDES = "unsealed_istic"

    def rating(self, terms: Terms) -> Rating | None:
        unsealed = terms.zmluva.unsealed_istic
        return unsealed.rating("unsealed_istic").citing(self.clauses) if unsealed else None

    def concerns_terms(self, terms: Terms) -> bool:
        return terms.zmluva.unsealed_istic is not None

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        agreed = terms.amended(unsealed_istic=None)
        if terms.size() > agreed.size():
            breaker = agreed.breaker()
            yield self.breach(Why.unsealed_above(top=terms.zmluva.unsealed_istic, mrk=breaker.amps))


@keyed
class MrkInKw(BreakerRule, Condition):
    """On NN an MRK agreed in kW is billed as the amps that it converts to."""

    SK = "MRK dohodnutá na NN v kW sa fakturuje po prepočte na ampéry."
    round_up: bool = flag()
    # The clause that wants the MRK, that of a feed-in too, in whole kW and of one at least.
    whole_kw_clause: tuple[str, ...] = clause()

    def rating(self, terms: Terms) -> Rating | None:
        if terms.zmluva.mrk_kw is None:
            return None
        phases = 1 if terms.zmluva.single_phase else 3
        amps = terms.exact_mrk() / terms.sadzba.one(PowerConversion).kw_per_amp(phases, terms)
        return Rating(phases, amps.rounded_up() if self.round_up else amps).citing(self.clauses)

    def concerns_terms(self, terms: Terms) -> bool:
        return terms.zmluva.mrk_kw is not None or bool(self.whole_kw_clause and terms.feed_mrk())

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        drawn = None if terms.zmluva.mrk_kw is None else terms.exact_mrk()
        for mrk in filter(None, (drawn, terms.feed_mrk())) if self.whole_kw_clause else ():
            whole = mrk.value == int(mrk.value) and mrk.value >= 1
            yield self.finding(
                whole, Why.mrk_whole(mrk=mrk), Why.mrk_not_whole(mrk=mrk), under=self.whole_kw_clause
            )


@keyed
class AmpsToKw(PowerConversion):
    """Amps become kW by the voltage and a power factor. If `assumed`, the decision prints neither."""

    SK = "Ampéry sa prepočítajú na kW z napätia a účinníka. Pri `assumed` ich rozhodnutie neuvádza."
    line_voltage: Quantity = figure("kV", Label.voltage, positive=True)
    phase_voltage: Quantity = figure("kV", Label.voltage, positive=True)
    cos_phi: Quantity = figure("", Label.cos_phi, positive=True)
    assumed: bool = flag()
    single_phase_clause: tuple[str, ...] = clause()
    # The clause that rounds the converted MRK to a whole kW.
    rounding_clause: tuple[str, ...] = clause()

    def kw_per_amp(self, phases: int, terms: Terms) -> Quantity:
        voltage = self.phase_voltage if phases == 1 else _ROOT_OF_THREE * self.line_voltage
        cos_phi = _UNITY if self.assumed and terms.zmluva.vyklad.cos_phi == "1" else self.cos_phi
        clauses = (phases == 1 and self.single_phase_clause) or self.clauses
        return (voltage * cos_phi).named(Label.kw_per_amp, clauses, "cos_phi" if self.assumed else None)

    def mrk_of(self, converted: Quantity) -> Quantity:
        return (
            converted.rounded(0).named(Label.mrk, self.rounding_clause) if self.rounding_clause else converted
        )
