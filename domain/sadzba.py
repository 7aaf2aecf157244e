"""A rate: its prices, and the rules of its decision that apply to it."""

from collections.abc import Iterator
from datetime import date
from typing import Any, ClassVar, TypeVar

from attrs import field, frozen

from .basics.errors import RulebookError
from .basics.messages import Message
from .basics.phrases import Problem
from .trace.note import Breach, Note
from .trace.phrases import Code
from .trace.quantity import Quantity

R = TypeVar("R", bound="Rule")
LEVELS = ("VVN", "VN", "NN")
PER_POINT, PER_AMP, PER_KW = "EUR/month", "EUR/A/month", "EUR/kW/month"


@frozen(kw_only=True, slots=False, eq=False)
class Rule:
    """A clause as a rulebook gives it. The docstring of a kind is its summary for users."""

    # The same summary in Slovak.
    SK: ClassVar[str] = ""
    # The key of the contract to which this rule gives an effect, if there is one.
    PROVIDES: ClassVar[str] = ""
    # Whether the rule is only about rates that have an RK, whatever scope the rulebook gives it.
    NEEDS_RK: ClassVar[bool] = False

    name: str
    # The clause that states the rule, then any that repeat or detail it.
    clauses: tuple[str, ...]

    def note(self, message: Message, *trace: Quantity, vyklad: str | None = None) -> Note:
        return Note(message, self.clauses, trace, None, vyklad)

    def breach(
        self,
        message: Message,
        *trace: Quantity,
        under: tuple[str, ...] = (),
        vyklad: str | None = None,
        retry: date | None = None,
        firm: bool = False,
        ask_from: date | None = None,
    ) -> Breach:
        """Give `retry` if a later effective day can mend it, and `ask_from` if a later filing can."""
        return Breach(message, under or self.clauses[:1], trace, None, vyklad, retry, firm, ask_from)

    def finding(
        self, met: bool, yes: Message, no: Message, *trace: Quantity, under: tuple[str, ...] = ()
    ) -> Note:
        return (Note if met else Breach)(yes if met else no, under or self.clauses, trace)


class Pricing(Rule):
    """A rule that puts a charge on invoices."""

    CODE: Code

    def faults_on(self, sadzba: "Sadzba") -> Iterator[Message]:
        """Why it cannot price a rate in its scope."""
        return iter(())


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
    _answers: dict[type, tuple[Any, ...]] = field(factory=dict, init=False, repr=False)
    # Billing keeps here the few latest plans that points on this rate can share.
    plans: dict[bytes, Any] = field(factory=dict, init=False, repr=False)

    # Not cached properties: with one of those, attrs slows the reading of every attribute.
    has_rk: bool = field(init=False, repr=False)
    # The rule for each charge that the rate has.
    charges: dict[Code, Pricing] = field(init=False, repr=False)

    @has_rk.default
    def _has_rk(self) -> bool:
        priced = self.pristup_12 is not None or (self.pristup is not None and self.pristup.unit != PER_POINT)
        return priced and not self.household

    @charges.default
    def _charges(self) -> dict[Code, Pricing]:
        return {rule.CODE: rule for rule in self.rules if isinstance(rule, Pricing)}

    @property
    def needs_breaker(self) -> bool:
        return self.pristup is not None and self.pristup.unit == PER_AMP

    def all(self, question: type[R]) -> tuple[R, ...]:
        """The rules that answer a question, those with a stage last and in its order."""
        try:
            return self._answers[question]
        except KeyError:
            found = [rule for rule in self.rules if isinstance(rule, question)]
            found.sort(key=lambda rule: getattr(rule, "STAGE", 0))
            return self._answers.setdefault(question, tuple(found))

    def one(self, question: type[R]) -> R:
        rules: tuple[R, ...] = self._answers.get(question) or self.all(question)
        if rules:
            return rules[0]
        raise RulebookError(
            Problem.rule_missing(decision=self.decision, kind=question.__name__, sadzba=self.name)
        )

    def provides(self, key: str) -> bool:
        return any(key == rule.PROVIDES for rule in self.rules)
