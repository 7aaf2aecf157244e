"""One event before the rules: the contract as it is, and as it would be."""

from collections.abc import Iterable
from datetime import date
from itertools import filterfalse
from typing import NamedTuple

from attrs import define, evolve, field
from msgspec.structs import replace

from ..basics.copies import replaced
from ..events import ChangeMrk, ChangeRk, Event, Request
from ..istic import UNKNOWN
from ..rozhodnutie import Rozhodnutie, Sustava
from ..trace.note import Alert, Breach, Note
from .era import Era
from .phrases import Ruling
from .questions import Condition, Effect, Override, Restriction, Rule
from .terms import Terms


def as_granted(breach: Breach) -> Alert:
    return Alert(Ruling.granted(breach=breach.message), breach.clauses)


@define
class Findings:
    """The clauses that were checked, and what their rules said."""

    clauses: list[str] = field(factory=list, kw_only=True)
    notes: list[Note] = field(factory=list, kw_only=True)
    connection_fee_waived: bool | None = field(default=None, kw_only=True)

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

    def check_contract(self, terms: Terms) -> None:
        decision, sadzba = terms.rozhodnutie, terms.sadzba
        terms.require_complete()
        claims = terms.zmluva.claims()
        unprovided = [key for key in claims if not sadzba.provides(key)]
        if terms.zmluva.rk and not sadzba.has_rk:
            unprovided.append("rk")
        for key in unprovided:
            self.not_provided(key, terms)
        if successor := decision.successor(terms.zmluva.sadzba):
            abolished = Ruling.abolished(old=terms.zmluva.sadzba, new=successor.sadzba, day=successor.since)
            held_before = terms.era.sadzba_since < successor.since
            self.notes.append((Note if held_before else Breach)(abolished, successor.clauses))
        self.clauses += sadzba.clauses
        self.notes += terms.doubts()
        era = terms.era
        for condition in sadzba.all(Condition):
            if condition.concerns_terms(terms):
                notes = condition.check_terms(terms)
                self.record(condition, filterfalse(era.tolerates, notes) if era.tolerated else notes)

    def not_provided(self, what: str, terms: Terms) -> None:
        decision, sadzba = terms.rozhodnutie.number, terms.sadzba.name
        self.notes.append(Breach(Ruling.not_provided(decision=decision, what=what, sadzba=sadzba), firm=True))


class RkRequest(NamedTuple):
    """When and where an RK was asked for, if that was apart from the change that it goes with."""

    requested: date
    source: str


@define
class Case(Findings):
    event: Event
    day: date
    before: Terms
    after: Terms
    rk_request: RkRequest | None = None
    # Whether the rules on changing an RK apply. An effect may lift them.
    asks_for_rk: bool = False
    # The clauses that it sets off, and whether one of them changed the terms by itself.
    overrides: list[Override] = field(factory=list)
    overridden: bool = False
    # How the request was amended for the sake of such a clause.
    fitted: Note | None = None

    @classmethod
    def heard(
        cls,
        event: Event,
        era: Era,
        sustava: Sustava,
        source: str = "",
        decision: Rozhodnutie | None = None,
        rk_request: RkRequest | None = None,
        yields_to: Iterable[Override] = (),
    ) -> "Case":
        """Put an event to a decision: that of its day, unless another is given."""
        day = event.day(era)
        decision = decision or sustava.on(day)
        before = Terms.of(era.on(day), decision)
        case = cls(event, day, before, Terms.of(event.applied(before.era, source), decision), rk_request)
        sustava.require_facts(case.after.zmluva.facts)
        if before.zmluva.rk and not (event.named_rk or case.after.sadzba.has_rk):
            case.amend(case.after.era.amended(rk=None))
        if rk_request and case.moves_rk:
            case.amend(case.after.era.amended(rk=replaced(case.after.zmluva.rk, source=rk_request.source)))
        case.asks_for_rk = isinstance(event, ChangeRk) or (case.moves_rk and case.keeps_connection)
        case._judge(yields_to)
        if event.granted:
            tolerant = case.grant(case.after.era)
            if case.after.era is not case.before.era:
                case.amend(tolerant)
        return case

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

    def _judge(self, yields_to: Iterable[Override]) -> None:
        sadzba, event = self.before.sadzba, self.event
        amends = self.after.zmluva is not self.before.zmluva
        if amends and self.after.sadzba is sadzba and sadzba.has_rk:
            self.after.require_complete()
        for override in yields_to:
            override.fit(self)
        for effect in sadzba.all(Effect):
            effect.affect(self)
        for restriction in sadzba.all(Restriction):
            if restriction.concerns(self):
                self.record(restriction, restriction.check(self))
        if event.NEEDS_PROVISION and not self.clauses:
            self.not_provided(event.subject, self.before)
            return
        for note in event.remarks(self.before.era):
            # A refusal cites the clause that provides for such events.
            cited = tuple(self.clauses[:1])
            self.notes.append(replace(note, clauses=cited) if isinstance(note, Breach) else note)
        if amends and (self.keeps_connection or event.granted or self.accepted):
            self.check_contract(self.after)
