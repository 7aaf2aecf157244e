"""The opening of a contract and each of its events, with what the rules said of it."""

from bisect import bisect_right
from datetime import date

from attrs import evolve, frozen

from ..basics.errors import InputError, located
from ..basics.messages import Message
from ..basics.period import next_month
from ..era import Era
from ..events import Change, Event, ExtendTrial, Request, StartTrial, Terminate
from ..rozhodnutie import Sustava
from ..trace.note import Alert, Breach, Note
from ..zmluva import AfterContractError, Zmluva
from .case import Case, Findings, RkRequest
from .judging import judge_event, judge_terms
from .phrases import Ruling
from .questions import Override
from .terms import Terms
from .verdict import Verdict

OPENING = -1


@frozen(order=True)
class Place:
    """Events are heard by their days. The changes of one day are heard together, before its other events."""

    day: date
    follows: bool
    # Its place in the order of filing.
    index: int

    @classmethod
    def of(cls, event: Event, index: int, among: tuple[Event, ...]) -> "Place":
        return cls(event.placed(among), not isinstance(event, Change), index)

    @property
    def sitting(self) -> tuple[date, int]:
        """Equal for the events that are heard together."""
        return self.day, self.index if self.follows else OPENING

    def __str__(self) -> str:
        return "" if self.index == OPENING else f"events[{self.index}]"


@frozen
class Precedence:
    """An event set off clauses that act by themselves, so requests accepted for later days give way."""

    cause: Place
    rules: tuple[Override, ...]
    # Whether a clause changed the terms, so that a request that no longer passes lapses.
    acted: bool

    def binds(self, other: "Filed") -> bool:
        return isinstance(other.event, Request) and other.place.index < self.cause.index


@frozen
class Filed:
    event: Event
    place: Place
    # The clauses that it is fitted to.
    yields_to: tuple[Precedence, ...] = ()

    @property
    def named(self) -> dict[str, object]:
        """As a message names it."""
        return {"event": str(self.place), "type": self.event.TYPE, "day": self.place.day}


@frozen(slots=False)
class Hearing:
    # `None` for the opening contract.
    filed: Filed | None
    # An opening contract is heard for every invoice, and few ask for its verdict.
    _verdict: Verdict | Findings
    # The eras that it opens, and the one against which the next event is heard.
    opened: tuple[Era, ...]
    era: Era
    # Why it is refused or, if it is pending, why the nearest known decision would refuse it.
    breaches: tuple[Breach, ...] = ()
    precedence: Precedence | None = None
    # The index of the event that made it lapse or be fitted, and the note that says so.
    gave_way: tuple[int, Note] | None = None
    # From the first pending change on: that change, and the era if the nearest known decision's rules stay.
    awaiting: tuple[Filed, Era] | None = None
    # How a clause that acts by itself amended it, even if it is refused all the same.
    fitted: Note | None = None

    @property
    def place(self) -> Place:
        return self.filed.place if self.filed else _FIRST

    @property
    def refused(self) -> bool:
        return bool(self._verdict.breaches) if isinstance(self._verdict, Findings) else self._verdict.refused

    @property
    def pending(self) -> bool:
        return isinstance(self._verdict, Verdict) and self._verdict.pending

    @property
    def verdict(self) -> Verdict:
        said = self._verdict
        return said if isinstance(said, Verdict) else Verdict.of(None, said, self.era.zmluva)

    def shared_with(self, other: Filed) -> "Hearing":
        """The same answer to a request that was heard as one with this."""
        return evolve(self, filed=other, verdict=evolve(self.verdict, event=other.event), opened=())


_FIRST = Place(date.min, False, OPENING)


def hear_opening(zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...]) -> Hearing:
    """A contract older than every known decision is judged under the first one."""
    era = judged = Era.opening(zmluva)
    try:
        decision = sustava.on(sustava.first_day_from(era.since))
    except InputError as error:
        raise error.within("since") from None
    sustava.require_facts(zmluva.facts)
    # A new point that opens in a trial needs no RK yet.
    for event in events if zmluva.rk is None else ():
        if isinstance(event, StartTrial) and event.effective == zmluva.since:
            judged = event.applied(era, "")
    findings = judge_terms(Terms.of(judged, decision))
    if zmluva.granted:
        era = findings.grant(era)
    return Hearing(None, findings, (era,), era)


@frozen
class Court:
    sustava: Sustava
    # The index of the termination. What was filed before it for a later day lapses.
    ended_by: int = OPENING

    def reign(self, filed: Filed) -> int:
        """Equal for the events under one decision, or in one gap between decisions."""
        return bisect_right(self.sustava.turns, filed.place.day)

    def hear(
        self, filed: Filed, last: Hearing, as_: Event | None = None, rk_of: Filed | None = None
    ) -> Hearing:
        """`as_` is the event joined with the day's other requests, of which `rk_of` asked for its RK."""
        event, place, era = as_ or filed.event, filed.place, last.era
        rk = None
        if rk_of and isinstance(rk_of.event, Request):
            rk = RkRequest(rk_of.event.requested, f"{rk_of.place}.rk")
        try:
            with located(str(place)):
                supposed = last.awaiting[1] if last.awaiting else era
                if isinstance(event, Terminate):
                    event.day(era)
                    return Hearing(filed, Verdict(event=event, clauses=()), (), era, awaiting=last.awaiting)
                if isinstance(event, ExtendTrial) and place.day > era.zmluva.period.to:
                    # An extension lapses with its trial, and must not fall to an earlier one.
                    era.zmluva.require_within(place.day, "until")
                day = event.day(supposed)
                if last.awaiting or not (decision := self.sustava.find(day)):
                    return self._pending(filed, event, day, last, rk)
                rules = tuple(rule for each in (rk_of or filed).yields_to for rule in each.rules)
                case = judge_event(event, era, self.sustava, f"{place}.", decision, rk, rules)
        except AfterContractError:
            if place.index > self.ended_by:
                raise
            lapse = Note(Ruling.lapses(event=str(place), type=filed.event.TYPE, day=era.zmluva.until))
            return _lapsed(filed, last, self.ended_by, lapse)
        return _decided(filed, case, last.era, rk_of or filed)

    def _pending(self, filed: Filed, event: Event, day: date, last: Hearing, rk: RkRequest | None) -> Hearing:
        """It changes nothing yet. What the nearest known decision would say of it is passed on."""
        first, era = last.awaiting or (filed, last.era)
        decision = self.sustava.nearest(day)
        try:
            case = judge_event(event, era, self.sustava, f"{filed.place}.", decision, rk)
            breaches, era = case.breaches, era if case.breaches else case.after.era
        except InputError as error:
            breaches = [_as_breach(error)]
        why: Message = Ruling.pending(sustava=self.sustava.name, day=day)
        if self.sustava.find(day):
            why = Ruling.pending_after(event=str(first.place), day=first.place.day)
        notes: list[Note] = [
            Alert(Ruling.would_be_refused(decision=decision.number, cause=each.message), each.clauses)
            for each in breaches
        ] or [Note(Ruling.would_pass(decision=decision.number))]
        verdict = Verdict(
            event=filed.event, clauses=(), reasons=(Note(why),), notes=tuple(notes), pending=True
        )
        awaiting = (first, era) if last.awaiting or event.SETS_TERMS else None
        return Hearing(filed, verdict, (), last.era, tuple(breaches), awaiting=awaiting)


def _decided(filed: Filed, case: Case, era: Era, rk_of: Filed) -> Hearing:
    event, place = filed.event, filed.place
    fitted = case.fitted if rk_of.yields_to else None
    if breaches := tuple(case.breaches):
        return Hearing(filed, Verdict.of(event, case, era.zmluva), (), era, breaches, fitted=fitted)
    gave_way = None
    if fitted:
        note = Alert(Ruling.fitted(**rk_of.named, how=fitted.message), fitted.clauses)
        gave_way = rk_of.yields_to[-1].cause.index, note
    verdict, before, after = Verdict.of(event, case, era.zmluva), case.before.era, case.after.era
    if after is before:
        return Hearing(filed, verdict, (), era)
    overrides = tuple(rule for rule in case.overrides if isinstance(rule, Override))
    precedence = Precedence(place, overrides, case.overridden) if overrides else None
    opened = (after,) if before is era else (before, after)
    return Hearing(filed, verdict, opened, after, (), precedence, gave_way, fitted=fitted)


def giving_way(heard: Hearing, precedence: Precedence, why: Message | None = None) -> Hearing:
    """The lapse of a request that no longer passes, or that is without effect for another reason."""
    assert heard.filed is not None
    cause, why = precedence.cause, why or (heard.fitted or heard.breaches[0]).message
    clauses = tuple(clause for rule in precedence.rules for clause in rule.overriding_clauses())
    note = Alert(Ruling.gives_way(**heard.filed.named, other=str(cause), cause=why), clauses)
    return _lapsed(heard.filed, heard, cause.index, note)


def superseded(filed: Filed, by: Filed, last: Hearing) -> Hearing:
    return _lapsed(filed, last, by.place.index, Note(Ruling.superseded(**filed.named, other=str(by.place))))


def unusable(filed: Filed, era: Era, error: InputError) -> Hearing:
    """The refusal of an event that its decision cannot even read, such as one for a rate that it lacks."""
    breach = _as_breach(error)
    return Hearing(
        filed, Verdict(event=filed.event, clauses=(), reasons=(breach.bare(),)), (), era, (breach,)
    )


def _as_breach(error: InputError) -> Breach:
    return Breach(Ruling.at(key=error.place, cause=error.message) if error.place else error.message)


def _lapsed(filed: Filed, last: Hearing, cause: int, note: Note) -> Hearing:
    verdict = Verdict(event=filed.event, clauses=note.clauses, notes=(note,))
    return Hearing(filed, verdict, (), last.era, gave_way=(cause, note), awaiting=last.awaiting)


def undoing(new: Filed, era: Era, later: Filed, failure: Verdict | InputError) -> Hearing:
    """The refusal of an event that passes by itself, but after which an accepted one would fail."""
    clauses = failure.clauses if isinstance(failure, Verdict) else ()
    cause = failure.reasons[0].message if isinstance(failure, Verdict) else failure.message
    said = Ruling.would_undo(**later.named, cause=cause)
    breach = Breach(said, clauses, retry=next_month(new.place.day), firm=True)
    verdict = Verdict(event=new.event, clauses=clauses, reasons=(breach.bare(),), conflict=later.event)
    return Hearing(new, verdict, (), era, (breach,))
