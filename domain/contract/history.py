"""A contract and its events, as the eras that they make."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date
from itertools import chain, groupby
from operator import attrgetter
from typing import Any, TypeVar

from attrs import evolve, field, frozen

from ..basics.copies import replaced
from ..basics.errors import InputError, NoDecisionError
from ..basics.period import DAY, Period
from ..basics.phrases import Problem
from ..era import Era
from ..events import Event, MonthEvent, Request, StartTrial, Terminate
from ..rozhodnutie import Rozhodnutie, Sustava
from ..trace.note import Alert, Note, each_once
from ..zmluva import Zmluva
from .case import as_granted
from .hearings import OPENING, Court, Filed, Hearing, Place, hear_opening, undoing
from .judging import judge_terms
from .phrases import Ruling
from .same_day import hear_together
from .terms import Terms
from .verdict import Refusal, Verdict
from .waiting import Search

E = TypeVar("E", bound=Event)
_FIRST_DAY, _SITTING, _INDEX = attrgetter("since"), attrgetter("place.sitting"), attrgetter("place.index")
# A new event has all those for later days judged again, so their number is bounded.
MOST_LATER = 50


@frozen(slots=False)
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
    # The hearings of the events that wait for their day's decision.
    pending: tuple[Hearing, ...] = ()
    # By the era's place and the decision's number.
    _terms: dict[tuple[int, str], Terms] = field(factory=dict, init=False, eq=False, repr=False)
    # Billing keeps its latest plan here, for the next month on the same terms.
    planned: list[Any] = field(factory=list, init=False, eq=False, repr=False)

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
        if self.pending and self.sustava.find(day):
            self.require_known(day)
        key = self._place_of(day), decision.number
        return self._terms.get(key) or self._terms.setdefault(key, Terms.of(self.eras[key[0]], decision))

    def require_known(self, day: date) -> None:
        """Raises if the terms of that day hang on a pending event."""
        for hearing in self.pending:
            event, place = hearing.verdict.event, hearing.place
            assert event is not None
            reach = event.reach(hearing.era, ())
            if day in reach or (event.SETS_TERMS and day > reach.from_):
                raise NoDecisionError(Ruling.terms_not_known(pending=place.day, day=day), str(place))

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
        found = self._placing(self._filed(event, len(self.events)))
        if isinstance(found, Hearing):
            raise Refusal(self._with_earliest(found).verdict)
        return self._heard_as(found, events)

    def admits(self, request: Request) -> bool:
        try:
            return self._answer(request, len(self.events)).verdict.accepted
        except InputError:
            return False

    def alerts(self, period: Period) -> Iterator[Note]:
        """What was granted against a clause, or warned of in a trial, and bears on these days."""
        yield from each_once(chain(self._granted_for(period), self._still_broken(period)))

    def _granted_for(self, period: Period) -> Iterator[Note]:
        for number, hearing in enumerate(self.hearings):
            event = hearing.verdict.event if number else None
            if event is None and self.zmluva.granted:
                reach = self.zmluva.period
            elif event and (event.granted or isinstance(event, StartTrial)) and hearing.verdict.clauses:
                later = (each.verdict.event for each in self.hearings[number + 1 :])
                reach = event.reach(self.hearings[number - 1].era, filter(None, later))
            else:
                continue
            if reach & period:
                yield from (note for note in hearing.verdict.notes if isinstance(note, Alert))

    def _still_broken(self, period: Period) -> Iterator[Note]:
        """A breach in the terms outlasts the later events that leave it as it is."""
        for days in period.cut(self.turns) if self.eras[-1].tolerated else ():
            terms = self.terms_on(days.from_)
            if terms.era.tolerated:
                findings = judge_terms(evolve(terms, era=evolve(terms.era, tolerated=())))
                yield from map(as_granted, filter(terms.era.tolerates, findings.breaches))

    def _filed(self, event: Event, index: int) -> Filed:
        return Filed(event, Place.of(event, index, self.events))

    def _placing(self, new: Filed, *with_it: Filed) -> list[Hearing] | Hearing:
        """All the hearings with the event in its place, or its refusal. `with_it` are for the same day."""
        court, sitting = Court(self.sustava, self.ended_by), new.place.sitting
        first = bisect_left(self.hearings, sitting, 1, key=_SITTING)
        if len(self.hearings) - bisect_right(self.hearings, sitting, 1, key=_SITTING) > MOST_LATER:
            raise InputError(Problem.out_of_order(most=MOST_LATER), str(new.place))
        heard, era = list(self.hearings[:first]), self.hearings[first - 1].era
        again = [each.filed for each in self.hearings[first:] if each.filed]
        precedence = None
        for when, group in groupby([new, *with_it, *again], _SITTING):
            filed = [evolve(x, yields_to=(*x.yields_to, precedence)) if precedence else x for x in group]
            try:
                heard += (found := hear_together(court, filed, heard[-1]))
            except InputError as error:
                if when == sitting:
                    raise
                return undoing(new, era, filed[0], error)
            own = next((each for each in found if each.place == new.place), None)
            if own and own.refused:
                return own
            if found[-1].refused and found[-1].filed:
                return undoing(new, era, found[-1].filed, found[-1].verdict)
            if when == sitting:
                fresh = [each.place for each in (new, *with_it)]
                precedence = next((x.precedence for x in found if x.precedence and x.place in fresh), None)
        return heard

    def _answer(self, request: Request, index: int) -> Hearing:
        found = self._placing(new := self._filed(request, index))
        return found if isinstance(found, Hearing) else next(x for x in found if x.place == new.place)

    def _with_earliest(self, refused: Hearing) -> Hearing:
        request, index = refused.verdict.event, refused.place.index
        if not isinstance(request, Request):
            return refused
        # On the day of another change it is heard with that one, and from the next day by itself.
        days = [*self.turns, *(each.place.day + DAY for each in self.hearings[1:] if not each.place.follows)]
        turns = [day for day in days if day > request.effective]
        search = Search(request, refused.era, turns, lambda asked: self._answer(asked, index))
        return evolve(refused, verdict=evolve(refused.verdict, earliest=search.earliest(), search=search))

    def _heard_as(self, hearings: Sequence[Hearing], events: tuple[Event, ...]) -> History:
        eras = [era for hearing in hearings for era in hearing.opened]
        if sequel := eras[-1].sequel():
            eras.append(sequel)
        pending = tuple(each for each in hearings if each.pending)
        return History(
            self.zmluva, self.sustava, events, tuple(hearings), tuple(eras), self.ended_by, pending
        )


def verdicts_on(zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...]) -> tuple[Verdict, ...]:
    """On the opening contract and then on each event, refused or not. A refused event changes nothing."""
    return _verdicts(*_judged(zmluva, sustava, events, to_the_end=True))


def _judged(
    zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...], to_the_end: bool = False
) -> tuple[History, list[Hearing]]:
    """The history of what is not refused, and the refusals."""
    zmluva, ended_by = _ended(zmluva, events) if events else (zmluva, OPENING)
    opening = hear_opening(zmluva, sustava, events)
    history = History(zmluva, sustava, (), (opening,), opening.opened, ended_by)
    if opening.refused:
        return evolve(history, hearings=()), [opening]
    if not events:
        return history, []
    heard, court = [opening], Court(sustava, ended_by)
    filed = [Filed(event, Place.of(event, index, events)) for index, event in enumerate(events)]
    for _, group in groupby(sorted(filed, key=attrgetter("place")), _SITTING):
        heard += hear_together(court, list(group), heard[-1])
        if heard[-1].refused:
            # Which of two events that clash gives way depends on which was filed first.
            return _one_by_one(history, filed, to_the_end)
    return history._heard_as(heard, events), []


def _one_by_one(history: History, filed: list[Filed], to_the_end: bool) -> tuple[History, list[Hearing]]:
    refused, placed = [], dict[int, Event]()
    for index, each in enumerate(filed):
        if index in placed:
            continue
        new = history._filed(each.event, index)
        same_day = [other for other in filed[index + 1 :] if other.place.sitting == new.place.sitting]
        found, others = _placed(history, new, [x for x in same_day if x.place.index not in placed])
        if isinstance(found, list):
            placed |= {one.place.index: one.event for one in (new, *others)}
            history = history._heard_as(found, tuple(placed[number] for number in sorted(placed)))
            continue
        refused.append(history._with_earliest(found))
        if not to_the_end:
            break
    return history, refused


def _placed(
    history: History, new: Filed, same_day: list[Filed]
) -> tuple[list[Hearing] | Hearing, list[Filed]]:
    """A request may pass only together with what is filed after it for the same day."""
    for others in [same_day, *([each] for each in same_day[:3] if len(same_day) > 1)] if same_day else ():
        with suppress(InputError):
            if isinstance(found := history._placing(new, *others), list):
                return found, others
    return history._placing(new), []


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
    """An event that makes another lapse, or be fitted, says so too."""
    hearings = sorted([*history.hearings, *refused], key=_INDEX)
    verdicts = {hearing.place.index: hearing.verdict for hearing in hearings}
    for cause, note in (hearing.gave_way for hearing in hearings if hearing.gave_way):
        if cause in verdicts and note not in verdicts[cause].notes:
            verdicts[cause] = evolve(verdicts[cause], notes=(*verdicts[cause].notes, note))
    return tuple(verdicts.values())
