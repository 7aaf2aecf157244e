"""What a contract asks of a decision. A kind of rule answers one or more such questions."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from typing import TYPE_CHECKING, ClassVar

from attrs import frozen

from ..basics.messages import Message
from ..trace.note import Breach, Note
from ..trace.quantity import Quantity

if TYPE_CHECKING:
    from ..istic import Rating
    from .case import Case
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


class Override(Effect):
    """An effect that no request accepted for a later day can stop. That request is fitted, or lapses."""

    def fit(self, later: Case) -> None:
        """Amends such a request so that it can stand, where the clause says how."""

    def overriding_clauses(self) -> tuple[str, ...]:
        return self.clauses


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

    def equal_rk_clauses(self) -> tuple[str, ...]:
        """What makes an RK in kW that equals the MRK pay by the amp, if anything does."""
        raise NotImplementedError


class PowerConversion(Rule):
    def kw_per_amp(self, phases: int, terms: Terms) -> Quantity:
        raise NotImplementedError

    def mrk_of(self, converted: Quantity) -> Quantity:
        """The converted breaker, as far as it is rounded before a peak is held against it."""
        raise NotImplementedError
