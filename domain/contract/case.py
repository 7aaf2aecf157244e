"""One event before the rules: the contract as it is, and as it would be."""

from collections.abc import Iterable
from datetime import date
from itertools import filterfalse

from attrs import define, evolve, field

from ..events import ChangeMrk, ChangeRk, ChangeSadzba, Event, ExtendTrial, Install
from ..istic import UNKNOWN
from ..rozhodnutie import Sustava
from ..trace.note import Alert, Breach, Note
from .era import Era
from .phrases import Ruling
from .questions import Condition, Effect, Restriction, Rule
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


@define
class Case(Findings):
    event: Event
    day: date
    before: Terms
    after: Terms
    # Whether the rules on changing an RK apply. An effect may lift them.
    asks_for_rk: bool = False

    @classmethod
    def heard(cls, event: Event, era: Era, sustava: Sustava, source: str = "") -> "Case":
        """Put an event to the decision of its day."""
        day = event.day(era)
        decision = sustava.on(day)
        before = Terms.of(era.on(day), decision)
        case = cls(event, day, before, Terms.of(event.applied(before.era, source), decision))
        sustava.require_facts(case.after.zmluva.facts)
        if isinstance(event, ChangeSadzba) and event.rk is None and not case.after.sadzba.has_rk:
            case.amend(case.after.era.amended(rk=None))
        case.asks_for_rk = isinstance(event, ChangeRk) or (case.moves_rk and case.keeps_connection)
        case._judge()
        if event.granted:
            tolerant = case.grant(case.after.era)
            if case.after.era is not case.before.era:
                case.amend(tolerant)
        return case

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
        """Whether a breaker that is the RK gets smaller."""
        return self.changes_mrk and self.before.rk_is_breaker and self.after.size() < self.before.size()

    def amend(self, era: Era) -> None:
        self.after = Terms.of(era, self.after.rozhodnutie)

    def _judge(self) -> None:
        sadzba = self.before.sadzba
        amends = self.after.zmluva is not self.before.zmluva
        if amends and self.after.sadzba is sadzba and sadzba.has_rk:
            self.after.require_complete()
        for effect in sadzba.all(Effect):
            effect.affect(self)
        for restriction in sadzba.all(Restriction):
            if restriction.concerns(self):
                self.record(restriction, restriction.check(self))
        if isinstance(self.event, ChangeMrk) and self.event.requested > self.day:
            self.notes.append(Alert(Ruling.backdated(day=self.day, requested=self.event.requested)))
        if self.event.NEEDS_PROVISION and not self.clauses:
            self.not_provided(getattr(self.event, "what", self.event.TYPE), self.before)
        elif isinstance(self.event, ExtendTrial) and self.before.era.trial is None:
            self.notes.append(Breach(Ruling.no_trial(), tuple(self.clauses[:1]), firm=True))
        elif amends and (self.keeps_connection or self.event.granted or self.accepted):
            if (
                isinstance(self.event, Install)
                and self.event.odovzdavacie_miesto
                and self.before.zmluva.odovzdavacie_miesto
            ):
                self.notes.append(Note(Ruling.plant_replaced()))
            self.check_contract(self.after)
