"""A rate as a rulebook gives it, and the rules that it must not lack."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.billing.questions import BillingCycle, Proration, YearEndTest
from sadzobnik.domain.contract.terms import PhaseRule, PowerConversion
from sadzobnik.domain.sadzba import LEVELS, PER_AMP, PER_KW, PER_POINT, Pricing, Rule, Sadzba
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity

from ..changes.special_rates import NtSchedule
from ..charges.energy import Losses
from ..kinds import KINDS
from .keys import figure, flag, keyed, plain, sadzba_name, word, words
from .phrases import Fault
from .subjects import SUBJECTS


@keyed
class Rate:
    clauses: tuple[str, ...]
    level: str = word(LEVELS)
    household: bool = flag()
    distribucia: Quantity | None = figure("EUR/kWh", Label.price, None)
    distribucia_nt: Quantity | None = figure("EUR/kWh", Label.price, None)
    pristup: Quantity | None = figure((PER_POINT, PER_AMP, PER_KW), Label.price, None)
    pristup_kw: Quantity | None = figure(PER_KW, Label.price, None)
    pristup_12: Quantity | None = figure(PER_KW, Label.price, None)
    pristup_3: Quantity | None = figure(PER_KW, Label.price, None)
    pristup_1: Quantity | None = figure(PER_KW, Label.price, None)
    nt_hours: Quantity | None = figure("h", Label.hours, None)
    nt_unbroken_hours: Quantity | None = figure("h", Label.hours, None)
    no_rule_for: tuple[str, ...] = words([*SUBJECTS, "pristup", "distribucia", "distribucia_nt"], ())

    def __post_init__(self) -> None:
        typed = [price is not None for price in (self.pristup_12, self.pristup_3, self.pristup_1)]
        if any(typed) and (self.pristup or not all(typed)):
            raise InputError(Fault.typed_prices())
        if self.distribucia is None and (self.distribucia_nt or self.pristup is None):
            raise InputError(Problem.missing(), "distribucia")
        if self.pristup is not None and self.pristup.unit == PER_AMP and self.level != "NN":
            raise InputError(Fault.wrong_unit(unit=PER_AMP, units=[PER_KW, PER_POINT]), "pristup")
        unit = self.pristup.unit if self.pristup else PER_KW if any(typed) else None
        # The rest would be prices that no invoice ever shows.
        if self.pristup_kw and (self.household or unit != PER_AMP):
            raise InputError(Fault.beside_amps(), "pristup_kw")
        if self.household and unit not in (None, PER_POINT, PER_AMP):
            raise InputError(Fault.household_rk())
        if self.distribucia is None and unit != PER_POINT and not self.household:
            raise InputError(Problem.missing(), "distribucia")

    def sadzba(self, name: str, decision: str) -> Sadzba:
        keys = dict(vars(self))
        del keys["no_rule_for"]
        return Sadzba(name=name, decision=decision, **keys)


@keyed
class Abolished:
    clauses: tuple[str, ...]
    becomes: str = sadzba_name()
    since: date = plain(to_day)


def gaps(sadzba: Sadzba) -> Iterator[Message]:
    """What would leave an invoice of this rate without a charge, or with one twice."""
    needed: dict[type[Rule], object] = {
        BillingCycle: True,
        Proration: True,
        Losses: sadzba.distribucia,
        PhaseRule: sadzba.needs_breaker,
        PowerConversion: sadzba.has_rk and sadzba.level == "NN",
    }
    for question, is_needed in needed.items():
        if is_needed and not sadzba.all(question):
            yield Fault.no_rule(kinds=[name for name, kind in KINDS.items() if issubclass(kind, question)])
    if sadzba.distribucia is None:
        yield from (Fault.not_metered(rule=rule.name) for rule in sadzba.all(YearEndTest))
    yield from _nt_faults(sadzba)
    for rule in sadzba.all(Pricing):
        yield from rule.faults_on(sadzba)
    answers = [sadzba.all(question) for question in needed if question is not Losses] + [
        sadzba.all(NtSchedule)
    ]
    charges = [tuple(rule for rule in sadzba.all(Pricing) if code == rule.CODE) for code in sadzba.charges]
    for rivals in answers + charges:
        if len(rivals) > 1:
            yield Fault.rival_rules(first=rivals[0].name, second=rivals[1].name)


def _nt_faults(sadzba: Sadzba) -> Iterator[Message]:
    hours, unbroken = (each.to("h") if each else None for each in (sadzba.nt_hours, sadzba.nt_unbroken_hours))
    for rule in sadzba.all(NtSchedule):
        if sadzba.distribucia_nt is None:
            yield Fault.one_band(rule=rule.name)
        try:
            rule.schedule.check(hours, unbroken)
        except InputError as error:
            yield error.message
