"""One event before the rules: the contract as it is, and as it would be."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from attrs import evolve
from msgspec import Struct, field

from ..era import Era
from ..events import ChangeMrk, Event, Request
from ..istic import UNKNOWN
from ..sadzba import Rule
from ..trace.note import Alert, Breach, Note
from .phrases import Ruling
from .terms import Terms


def as_granted(breach: Breach) -> Alert:
    return Alert(Ruling.granted(breach=breach.message), breach.clauses)


class Findings(Struct, kw_only=True):
    """The clauses that were checked, and what their rules said."""

    clauses: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    connection_fee_waived: bool | None = None

    @property
    def breaches(self) -> list[Breach]:
        return [note for note in self.notes if isinstance(note, Breach)]

    @property
    def accepted(self) -> bool:
        return not self.breaches

    def grant(self, era: Era) -> Era:
        """Turns the breaches into alerts, unless one is firm. Returns the era that lives with them."""
        if not (breaches := self.breaches) or any(breach.firm for breach in breaches):
            return era
        self.notes = [note for note in self.notes if not isinstance(note, Breach)]
        self.notes += map(as_granted, breaches)
        return evolve(era, tolerated=(*era.tolerated, *(breach.message for breach in breaches)))

    def record(self, rule: Rule, notes: Iterable[Note] = ()) -> None:
        self.clauses += rule.clauses
        self.notes += notes

    def not_provided(self, what: str, terms: Terms) -> None:
        decision, sadzba = terms.rozhodnutie.number, terms.sadzba.name
        self.notes.append(Breach(Ruling.not_provided(decision=decision, what=what, sadzba=sadzba), firm=True))


class RkRequest(NamedTuple):
    """When and where an RK was asked for, if that was apart from the change that it goes with."""

    requested: date
    source: str


class Case(Findings):
    event: Event
    day: date
    before: Terms
    after: Terms
    rk_request: RkRequest | None = None
    # Whether the event itself gives another RK, before any clause does.
    sets_rk: bool = False
    # Whether the rules on changing an RK apply. An effect may lift them.
    asks_for_rk: bool = False
    # The clauses that it sets off, and whether one of them changed the terms by itself.
    overrides: list[Rule] = field(default_factory=list)
    overridden: bool = False
    # How the request was amended for the sake of such a clause.
    fitted: Note | None = None

    @property
    def rk_requested(self) -> date:
        """The day on which the RK was asked for, or else the change that sets it."""
        assert isinstance(self.event, Request)
        return self.rk_request.requested if self.rk_request else self.event.requested

    @property
    def keeps_connection(self) -> bool:
        old, new = self.before.sadzba, self.after.sadzba
        return (old.level, old.household) == (new.level, new.household)

    @property
    def moves_rk(self) -> bool:
        """An RK that ends with the rate that had it is not moved."""
        return self.after.zmluva.rk is not None and self.after.zmluva.rk is not self.before.zmluva.rk

    @property
    def changes_mrk(self) -> bool:
        """Whether one known MRK of the draw replaces another."""
        drawing = isinstance(self.event, ChangeMrk) and self.event.feed_mrk_kw is None
        return drawing and self.before.zmluva.has_mrk and self.before.zmluva.istic != UNKNOWN

    @property
    def resizes_plant(self) -> bool:
        old, new = self.before.feed_mrk(), self.after.feed_mrk()
        return old is not None and new is not None and old.value != new.value

    @property
    def lowers_breaker(self) -> bool:
        """Whether a new breaker lowers the RK: by being the RK, or by taking phases from an RK in amps."""
        before, after, held = self.before, self.after, self.before.zmluva.rk
        if not (self.changes_mrk and before.on_nn):
            return False
        if before.rk_is_breaker or held is None or held.a is None:
            return before.rk_is_breaker and after.size() < before.size()
        return after.breaker().phases < before.breaker().phases and after.rk() < before.rk()

    def amend(self, era: Era) -> None:
        self.after = Terms.of(era, self.after.rozhodnutie)
