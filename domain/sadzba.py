"""A rate: its prices, and the rules of its decision that apply to it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import field, frozen

from .basics.errors import RulebookError
from .basics.phrases import Problem
from .billing.questions import Adjustment, MonthlyCharge
from .contract.questions import PhaseRule, Rule
from .rezervovana_kapacita import MONTHLY, QUARTERLY
from .trace.phrases import Code, Label
from .trace.quantity import Quantity

if TYPE_CHECKING:
    from .contract.terms import Terms

R = TypeVar("R", bound=Rule)
LEVELS = ("VVN", "VN", "NN")
PER_POINT, PER_AMP, PER_KW = "EUR/month", "EUR/A/month", "EUR/kW/month"


@frozen(kw_only=True, eq=False)
class Sadzba:
    name: str
    decision: str
    clauses: tuple[str, ...]
    level: str
    household: bool = False

    distribucia: Quantity | None = None
    distribucia_nt: Quantity | None = None
    # Per point, per amp, or per kW whatever the type of RK.
    pristup: Quantity | None = None
    pristup_kw: Quantity | None = None
    pristup_12: Quantity | None = None
    pristup_3: Quantity | None = None
    pristup_1: Quantity | None = None
    # What a two-band rate guarantees: hours of NT a day, and the longest unbroken run of them.
    nt_hours: Quantity | None = None
    nt_unbroken_hours: Quantity | None = None

    rules: tuple[Rule, ...] = field(default=(), repr=False)
    _answers: dict[type, tuple[Any, ...]] = field(factory=dict, repr=False)

    @cached_property
    def has_rk(self) -> bool:
        priced = self.pristup_12 is not None or (self.pristup is not None and self.pristup.unit != PER_POINT)
        return priced and not self.household

    @cached_property
    def needs_breaker(self) -> bool:
        return self.pristup is not None and self.pristup.unit == PER_AMP

    @cached_property
    def monthly_codes(self) -> frozenset[Code]:
        return frozenset(charge.CODE for charge in self.all(MonthlyCharge))

    @cached_property
    def unasked(self) -> tuple[Adjustment, ...]:
        """The adjustments that can bear on a point with no events."""
        return tuple(adjustment for adjustment in self.all(Adjustment) if not adjustment.NEEDS_EVENT)

    def all(self, question: type[R]) -> tuple[R, ...]:
        """The rules that answer a question."""
        try:
            return self._answers[question]
        except KeyError:
            found = [rule for rule in self.rules if isinstance(rule, question)]
            found.sort(key=lambda rule: rule.STAGE if isinstance(rule, Adjustment) else 0)
            return self._answers.setdefault(question, tuple(found))

    def one(self, question: type[R]) -> R:
        for rule in self.all(question):
            return rule
        raise RulebookError(
            Problem.rule_missing(decision=self.decision, kind=question.__name__, sadzba=self.name)
        )

    def provides(self, key: str) -> bool:
        return any(key == rule.PROVIDES for rule in self.rules)

    def agreed_fee(self, terms: Terms) -> Quantity | None:
        """The monthly fee for the capacity in the contract."""
        if self.pristup is not None and self.pristup.unit == PER_POINT:
            return self.pristup
        rk = terms.zmluva.rk
        if self.needs_breaker and (rk is None or rk.quantity().unit == "A"):
            return self._fee_for_amps(terms.breaker().amps if rk is None else rk.quantity(), terms)
        if (
            self.needs_breaker
            and (clauses := self.one(PhaseRule).equal_rk_clauses())
            and terms.rk().value == terms.mrk().value
        ):
            return self._fee_for_amps(terms.breaker().amps, terms).citing(clauses)
        return self.fee_for(terms.rk(), rk.term if rk else MONTHLY, terms) if self.has_rk else None

    def fee_for(self, kw: Quantity, months: int, terms: Terms) -> Quantity:
        """The monthly fee for so many kW of that type of RK."""
        typed = (
            self.pristup_1
            if months == MONTHLY
            else self.pristup_3
            if months == QUARTERLY
            else self.pristup_12
        )
        price = typed or self.pristup_kw or self.pristup
        assert price is not None, "only a rate with an RK is asked"
        if price.unit == PER_AMP:
            return self._fee_for_amps((kw / terms.kw_per_amp()).named(Label.rk), terms)
        return kw * price

    def _fee_for_amps(self, amps: Quantity, terms: Terms) -> Quantity:
        assert self.pristup is not None
        return self.one(PhaseRule).amps_billed(terms.breaker().at(amps)) * self.pristup
