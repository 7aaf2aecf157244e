"""The questions that the entities put to a decision. Each kind of rule answers one or more."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, ClassVar

from attrs import frozen

from .labels import Code
from .messages import Message
from .note import Breach, Note
from .quantity import Quantity

if TYPE_CHECKING:
    from .case import Case
    from .istic import Rating
    from .settlement import Year
    from .stretch import Stretch
    from .terms import Terms


@frozen(kw_only=True, slots=False, eq=False)
class Rule:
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
        self, message: Message, *trace: Quantity, under: tuple[str, ...] = (), vyklad: str | None = None
    ) -> Breach:
        return Breach(message, under or self.clauses[:1], trace, None, vyklad)

    def finding(
        self, met: bool, yes: Message, no: Message, *trace: Quantity, under: tuple[str, ...] = ()
    ) -> Note:
        return (Note if met else Breach)(yes if met else no, under or self.clauses, trace)


# --- Is it allowed?


class Condition(Rule):
    """Must hold for the opening contract and after every change."""

    def concerns_terms(self, terms: Terms) -> bool:
        return True

    def check_terms(self, terms: Terms) -> Iterator[Note]:
        raise NotImplementedError


class Effect(Rule):
    """Adds to what an event does to the contract, before the event is judged."""

    def affect(self, case: Case) -> None:
        raise NotImplementedError


class Restriction(Rule):
    """Provides for a kind of event, and says when it is allowed."""

    def concerns(self, case: Case) -> bool:
        raise NotImplementedError

    def check(self, case: Case) -> Iterator[Note]:
        return iter(())


# --- How large is the connection?


class BreakerRule(Rule):
    def rating(self, terms: Terms) -> Rating | None:
        """The breaker to bill, where this clause and not the installed one decides it."""
        raise NotImplementedError


class PhaseRule(Rule):
    def amps_billed(self, rating: Rating) -> Quantity:
        raise NotImplementedError


class PowerConversion(Rule):
    def kw_per_amp(self, phases: int, terms: Terms) -> Quantity:
        raise NotImplementedError

    def mrk_of(self, converted: Quantity) -> Quantity:
        """The converted breaker, as far as it is rounded before a peak is held against it."""
        raise NotImplementedError


# --- What is due?


class BillingCycle(Rule):
    def is_monthly(self, terms: Terms) -> bool:
        raise NotImplementedError

    def split_clauses(self) -> tuple[str, ...]:
        """What allows consumption to be determined for the day of a change."""
        raise NotImplementedError


class Proration(Rule):
    def prorate(self, fee: Quantity, stretch: Stretch) -> Quantity:
        raise NotImplementedError


class Stage(IntEnum):
    """The order in which adjustments see a stretch; each may build on those before."""

    AGREED = 1
    EXEMPTIONS = 2
    TRIAL = 3
    EMERGENCY = 4
    FEED_IN = 5
    PRICES = 6


class Adjustment(Rule):
    """Changes what a stretch is billed on, or exempts it from a charge."""

    STAGE: ClassVar[Stage] = Stage.EXEMPTIONS
    # Whether it acts only on a request, and so need not be asked about a point that has made none.
    NEEDS_EVENT: ClassVar[bool] = False

    def adjust(self, stretch: Stretch) -> None:
        raise NotImplementedError


class Charge(Rule):
    """Billed once for each stretch of unchanged terms."""

    CODE: ClassVar[Code]

    def charge(self, stretch: Stretch) -> Quantity | Note | None:
        """The unrounded amount, or why nothing is due, or `None` if the question does not arise."""
        raise NotImplementedError


class MonthlyCharge(Rule):
    """Evaluated once for each calendar month, over all the stretches in it."""

    CODE: ClassVar[Code]

    def arises(self, stretch: Stretch) -> bool:
        return True

    def charge_month(self, month: Sequence[Stretch]) -> Quantity | Note:
        raise NotImplementedError


class LevyClause(Rule):
    def names(self, code: Code) -> bool:
        raise NotImplementedError


class GroupCapacity(Rule):
    def group_fee(self, peak: Quantity, members: Sequence[Terms]) -> Quantity:
        raise NotImplementedError


# --- Was it the right rate?


class YearEndTest(Rule):
    def test(self, year: Year) -> Iterator[Note]:
        """The findings. The test is failed if one is a breach."""
        raise NotImplementedError

    def instead(self, stretch: Stretch) -> Terms | None:
        """The terms on which a stretch is recalculated after a failure, if the decision names any."""
        return None

    def recalculation_clauses(self) -> tuple[str, ...]:
        return self.clauses


class Rebilling(Rule):
    """Lets the operator bill again in the rate that the point should have had."""
