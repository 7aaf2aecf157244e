"""A contract and its accepted events, as the eras that they make."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import chain
from operator import attrgetter
from typing import TypeVar

from attrs import evolve, field, frozen

from ..basics.copies import replaced
from ..basics.errors import InputError
from ..basics.period import DAY, Period
from ..basics.phrases import Problem
from ..events import Event, MonthEvent, Request, Terminate
from ..rozhodnutie import Rozhodnutie, Sustava
from ..trace.note import Alert, Note
from ..zmluva import Zmluva
from .case import Findings, as_granted
from .era import Era
from .hearings import OPENING, Hearing, Place, hear, hear_opening, undoing
from .phrases import Ruling
from .terms import Terms
from .verdict import Refusal, Verdict
from .waiting import earliest

E = TypeVar("E", bound=Event)
_FIRST_DAY, _PLACE, _INDEX = attrgetter("since"), attrgetter("place"), attrgetter("place.index")
# Each of them is heard again whenever an event is placed before it.
MOST_PENDING = 50


@frozen
class History:
    # With the last day that a termination gave it.
    zmluva: Zmluva
    sustava: Sustava
    # In the order in which they were filed.
    events: tuple[Event, ...]
    # In the order of their days, after the opening contract's.
    hearings: tuple[Hearing, ...]
    # With the era that follows a last trial by itself.
    eras: tuple[Era, ...]
    ended_by: int = OPENING
    # By the era's place and the decision's number.
    _terms: dict[tuple[int, str], Terms] = field(factory=dict, init=False, eq=False, repr=False)

    @classmethod
    def of(cls, zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...] = ()) -> History:
        """Raises `Refusal` for the first event that is refused."""
        history, refused = _judged(zmluva, sustava, events)
        for hearing in refused:
            raise Refusal(hearing.verdict, str(hearing.place))
        return history

    @property
    def verdicts(self) -> tuple[Verdict, ...]:
        """On the opening contract, then on each event as they were filed."""
        return _verdicts(self, ())

    def era_on(self, day: date) -> Era:
        return self.eras[self._place_of(day)]

    def terms_on(self, day: date, otherwise: Rozhodnutie | None = None) -> Terms:
        """`otherwise` reads a day that no decision covers."""
        decision = (otherwise and self.sustava.find(day)) or otherwise or self.sustava.on(day)
        key = self._place_of(day), decision.number
        return self._terms.get(key) or self._terms.setdefault(key, Terms.of(self.eras[key[0]], decision))

    def _place_of(self, day: date) -> int:
        return bisect_right(self.eras, day, 1, key=_FIRST_DAY) - 1

    @property
    def turns(self) -> list[date]:
        """The days on which the terms or the decision change, or a month with an event begins or ends."""
        days = [*map(_FIRST_DAY, self.eras), *self.sustava.turns]
        for event in self.events:
            if isinstance(event, MonthEvent):
                days += event.month.from_, event.month.to + DAY
        # A trial is priced month by month, even where it was granted to a point that is billed yearly.
        for era in self.eras if self.events else ():
            if era.trial and era.tolerated:
                days += (month.from_ for month in era.trial.period.months())
        return days

    def events_of(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]

    def with_event(self, event: Event) -> History:
        """Raises `Refusal` if the event is refused, or if one for a later day then would be."""
        events = (*self.events, event)
        if isinstance(event, Terminate):
            return History.of(self.zmluva, self.sustava, events)
        found = self._placing(event, len(self.events))
        if isinstance(found, Hearing):
            raise Refusal(self._with_earliest(found).verdict)
        return self._heard_as(found, events)

    def admits(self, request: Request) -> bool:
        try:
            return isinstance(self._placing(request, len(self.events)), list)
        except InputError:
            return False

    def alerts(self, period: Period) -> Iterator[Note]:
        """What was granted against a clause, and bears on these days."""
        found = chain(self._granted_for(period), self._still_broken(period))
        yield from {alert.text(): alert for alert in found}.values()

    def _granted_for(self, period: Period) -> Iterator[Note]:
        for number, hearing in enumerate(self.hearings):
            event = hearing.verdict.event if number else None
            if event is None and self.zmluva.granted:
                reach = self.zmluva.period
            elif event is not None and event.granted and hearing.verdict.clauses:
                later = (each.verdict.event for each in self.hearings[number + 1 :])
                reach = event.reach(self.hearings[number - 1].era, filter(None, later))
            else:
                continue
            if reach & period:
                yield from (note for note in hearing.verdict.notes if isinstance(note, Alert))

    def _still_broken(self, period: Period) -> Iterator[Note]:
        """A breach in the terms outlasts the later events that leave it as it is."""
        for days in period.cut(self.turns) if self.eras[-1].tolerated else ():
            terms, findings = self.terms_on(days.from_), Findings()
            if terms.era.tolerated:
                findings.check_contract(evolve(terms, era=evolve(terms.era, tolerated=())))
                yield from map(as_granted, filter(terms.era.tolerates, findings.breaches))

    def _placing(self, event: Event, index: int) -> list[Hearing] | Hearing:
        """All the hearings with the event in its place, or its refusal."""
        place = Place.of(event, index, self.events)
        split = bisect_right(self.hearings, place, key=_PLACE)
        if len(self.hearings) - split > MOST_PENDING:
            raise InputError(Problem.out_of_order(most=MOST_PENDING), str(place))
        new = hear(event, place, self.hearings[split - 1].era, self.sustava, self.ended_by)
        if not new.accepted:
            return new
        heard = [*self.hearings[:split], new]
        for later in self.hearings[split:]:
            assert later.verdict.event is not None
            try:
                again = hear(later.verdict.event, later.place, heard[-1].era, self.sustava, self.ended_by)
            except InputError as error:
                return undoing(new, later, error)
            if not again.accepted:
                return undoing(new, later, again.verdict)
            heard.append(again)
        return heard

    def _with_earliest(self, refused: Hearing) -> Hearing:
        request, index = refused.verdict.event, refused.place.index
        if not isinstance(request, Request):
            return refused
        turns = [day for day in self.turns if day > request.effective]
        day = earliest(
            request, refused.era, turns, lambda r: getattr(self._placing(r, index), "breaches", ())
        )
        return evolve(refused, verdict=evolve(refused.verdict, earliest=day))

    def _heard_as(self, hearings: Sequence[Hearing], events: tuple[Event, ...]) -> History:
        eras = [era for hearing in hearings for era in hearing.opened]
        if sequel := eras[-1].sequel():
            eras.append(sequel)
        return History(self.zmluva, self.sustava, events, tuple(hearings), tuple(eras), self.ended_by)


def verdicts_on(zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...]) -> tuple[Verdict, ...]:
    """On the opening contract and then on each event, refused or not. A refused event changes nothing."""
    return _verdicts(*_judged(zmluva, sustava, events, to_the_end=True))


def _judged(
    zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...], to_the_end: bool = False
) -> tuple[History, list[Hearing]]:
    """The history of what is accepted, and the refusals."""
    zmluva, ended_by = _ended(zmluva, events) if events else (zmluva, OPENING)
    opening = hear_opening(zmluva, sustava)
    history = History(zmluva, sustava, (), (opening,), opening.opened, ended_by)
    if not opening.accepted:
        return evolve(history, hearings=()), [opening]
    if not events:
        return history, []
    heard = [opening]
    for place in sorted(Place.of(event, index, events) for index, event in enumerate(events)):
        heard.append(hear(events[place.index], place, heard[-1].era, sustava, ended_by))
        if not heard[-1].accepted:
            # Which of two events that clash is refused depends on which was filed first.
            return _one_by_one(history, events, to_the_end)
    return history._heard_as(heard, events), []


def _one_by_one(
    history: History, events: tuple[Event, ...], to_the_end: bool
) -> tuple[History, list[Hearing]]:
    refused = []
    for index, event in enumerate(events):
        found = history._placing(event, index)
        if isinstance(found, list):
            history = history._heard_as(found, (*history.events, event))
            continue
        refused.append(history._with_earliest(found))
        if not to_the_end:
            break
    return history, refused


def _ended(zmluva: Zmluva, events: tuple[Event, ...]) -> tuple[Zmluva, int]:
    ends = [
        (event.effective, index)
        for index, event in enumerate(events)
        if isinstance(event, Terminate) and event.effective in zmluva.period
    ]
    if not ends:
        return zmluva, OPENING
    until, index = min(ends)
    return replaced(zmluva, until=until), index


def _verdicts(history: History, refused: Sequence[Hearing]) -> tuple[Verdict, ...]:
    hearings = sorted([*history.hearings, *refused], key=_INDEX)
    verdicts = [hearing.verdict for hearing in hearings]
    if history.ended_by != OPENING and len(verdicts) > (ending := history.ended_by + 1):
        lapsed = [note for each in verdicts for note in each.notes if note.message.phrase is Ruling.lapses]
        verdicts[ending] = evolve(verdicts[ending], notes=tuple(lapsed))
    return tuple(verdicts)
