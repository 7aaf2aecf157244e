"""What a contract asks of a decision. A kind of rule answers one or more such questions."""

from collections.abc import Iterator

from ..sadzba import Rule as Rule
from ..trace.note import Note
from .case import Case
from .terms import Terms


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
