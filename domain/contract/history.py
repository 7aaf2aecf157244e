"""A contract and its events, as the eras that they make."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import chain, groupby
from operator import attrgetter
from typing import Any, TypeVar

from attrs import evolve, field, frozen

from ..basics.copies import replaced
from ..basics.errors import InputError, NoDecisionError
from ..basics.period import DAY, Period
from ..era import Era
from ..events import Change, Event, MonthEvent, Request, StartTrial, Terminate
from ..rozhodnutie import Rozhodnutie, Sustava
from ..trace.note import Alert, Note, each_once
from ..zmluva import AfterContractError, Zmluva
from .case import as_granted
from .docket import Docket
from .hearings import OPENING, Court, Filed, Hearing, Place, giving_way, hear_opening, unusable
from .judging import judge_terms
from .phrases import Ruling
from .terms import Terms
from .verdict import Refusal, Verdict
from .waiting import Search

E = TypeVar("E", bound=Event)
_FIRST_DAY, _INDEX = attrgetter("since"), attrgetter("place.index")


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
    # The events that are pending, or that a later decision refuses. The days that they bear on wait.
    unsettled: tuple[Hearing, ...] = ()
    lapsed: tuple[Hearing, ...] = ()
    # By the era's place and the decision's number.
    _terms: dict[tuple[int, str], Terms] = field(factory=dict, init=False, eq=False, repr=False)
    # Billing keeps its latest plan here, for the next month on the same terms.
    planned: list[Any] = field(factory=list, init=False, eq=False, repr=False)

    @classmethod
    def of(cls, zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...] = ()) -> History:
        """Raises `Refusal` for the first event that the contract's first decision refuses."""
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
        if self.unsettled and self.sustava.find(day):
            self.require_known(day)
        key = self._place_of(day), decision.number
        return self._terms.get(key) or self._terms.setdefault(key, Terms.of(self.eras[key[0]], decision))

    def require_known(self, day: date) -> None:
        """Raises if the terms of that day hang on an event that is not settled."""
        for hearing in self.unsettled:
            verdict, place = hearing.verdict, hearing.place
            assert verdict.event is not None
            reach = verdict.event.reach(hearing.era, ())
            if day in reach or (verdict.event.SETS_TERMS and day > reach.from_):
                if verdict.pending:
                    raise NoDecisionError(Ruling.terms_not_known(pending=place.day, day=day), str(place))
                way_out = Note(Ruling.holds_up(day=reach.from_))
                raise Refusal(evolve(verdict, reasons=(*verdict.reasons, way_out)), str(place))

    def require_none_refused(self) -> None:
        """For a question about the whole contract, and not about some of its days."""
        for hearing in self.unsettled:
            if hearing.refused:
                raise Refusal(hearing.verdict, str(hearing.place))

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
        """Raises `Refusal` if the event is refused, or if a later one under its decision then would be."""
        events = (*self.events, event)
        if not isinstance(event, Terminate):
            found = self._docket.with_one(self._filed(event, len(self.events)))
            if isinstance(found, Hearing):
                raise Refusal(self._with_earliest(found).verdict)
            # Any event that is not among them is under a later decision, is refused or has lapsed.
            if len(found.hearings) > len(events):
                return self._heard_as(found, events)
        history = History.of(self.zmluva, self.sustava, events)
        if (verdict := history.verdicts[-1]).refused:
            raise Refusal(verdict)
        return history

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

    @property
    def _docket(self) -> Docket:
        return Docket(Court(self.sustava, self.ended_by), self.hearings, self.lapsed)

    def _answer(self, request: Request, index: int) -> Hearing:
        found = self._docket.with_one(new := self._filed(request, index))
        if isinstance(found, Hearing):
            return found
        return next(each for each in reversed(found.hearings) if each.place == new.place)

    def _with_earliest(self, refused: Hearing) -> Hearing:
        request, index = refused.verdict.event, refused.place.index
        if not isinstance(request, Request):
            return refused
        # On the day of another change it is heard with that one, and from the next day by itself.
        days = [*self.turns, *(each.place.day + DAY for each in self.hearings[1:] if not each.place.follows)]
        turns = [day for day in days if day > request.effective]
        search = Search(request, refused.era, turns, lambda asked: self._answer(asked, index))
        return evolve(refused, verdict=evolve(refused.verdict, earliest=search.earliest(), search=search))

    def _heard_as(
        self, docket: Docket, events: tuple[Event, ...], refused: Sequence[Hearing] = ()
    ) -> History:
        eras = [era for hearing in docket.hearings for era in hearing.opened]
        if sequel := eras[-1].sequel():
            eras.append(sequel)
        pending = (
            _told_to_last_change(each, docket.hearings[:n]) if each.breaches else each
            for n, each in enumerate(docket.hearings)
            if each.pending
        )
        unsettled = (*refused, *pending)
        heard = events, docket.hearings, tuple(eras), self.ended_by, unsettled, docket.lapsed
        return History(self.zmluva, self.sustava, *heard)


def verdicts_on(zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...]) -> tuple[Verdict, ...]:
    """On the opening contract and then on each event, refused or not. A refused event changes nothing."""
    return _verdicts(*_judged(zmluva, sustava, events, to_the_end=True))


def _judged(
    zmluva: Zmluva, sustava: Sustava, events: tuple[Event, ...], to_the_end: bool = False
) -> tuple[History, list[Hearing]]:
    """The history, and the refusals under the contract's first decision.

    Decisions are taken in turn, so none can change what was said of the days before it. An event under
    a later one may have been pending, so its refusal stays in the history and holds up only its own days.
    """
    zmluva, ended_by = _ended(zmluva, events) if events else (zmluva, OPENING)
    opening = hear_opening(zmluva, sustava, events)
    history = History(zmluva, sustava, (), (opening,), opening.opened, ended_by)
    if opening.refused:
        return evolve(history, hearings=()), [opening]
    if not events:
        return history, []
    docket, refused, kept = history._docket, list[Hearing](), list[Hearing]()
    first, reign = sustava.first_day_from(zmluva.since), docket.court.reign
    filed = [Filed(event, Place.of(event, index, events)) for index, event in enumerate(events)]
    for _, group in groupby(sorted(filed, key=reign), reign):
        earlier = docket.hearings
        docket, left = docket.with_all(_yielding(list(group), earlier))
        # Which of two events that clash gives way depends on which was filed first.
        while left:
            # A day that only a later decision covers was pending until that one came out.
            covering = [each.validity for each in sustava.rozhodnutia if left[0].place.day in each.validity]
            is_later = bool(covering) and all(first < days.from_ for days in covering)
            docket, refusal, left = _next_of(docket, left, is_later)
            if refusal is None:
                continue
            refusal = history._heard_as(docket, docket.events)._with_earliest(refusal)
            if is_later:
                kept.append(_told_to_last_change(refusal, earlier))
            elif to_the_end:
                refused.append(refusal)
            else:
                return history, [refusal]
    return history._heard_as(docket, events, kept), refused


def _yielding(filed: list[Filed], earlier: Sequence[Hearing]) -> list[Filed]:
    """Requests give way to what was filed after them, and acted by itself, under an earlier decision."""
    ahead = [each.precedence for each in earlier if each.precedence]
    return [evolve(x, yields_to=tuple(p for p in ahead if p.binds(x))) for x in filed] if ahead else filed


def _next_of(docket: Docket, left: list[Filed], is_later: bool) -> tuple[Docket, Hearing | None, list[Filed]]:
    """Hears the first of them. Returns the docket, any refusal, and those that are then left."""
    new, *rest = left
    # An extension goes with a trial that was accepted.
    new = evolve(new, place=Place.of(new.event, new.place.index, docket.events))
    try:
        found = docket.with_one(new, *(each for each in rest if each.place.sitting == new.place.sitting))
    except InputError as error:
        if not is_later or isinstance(error, AfterContractError):
            raise
        found = unusable(new, docket.hearings[-1].era, error)
    if isinstance(found, Docket):
        placed = set(map(_INDEX, found.hearings))
        return found, None, [each for each in rest if each.place.index not in placed]
    if acted := [each for each in new.yields_to if each.acted or found.fitted]:
        return evolve(docket, lapsed=(*docket.lapsed, giving_way(found, acted[-1]))), None, rest
    return docket, found, rest


def _told_to_last_change(refusal: Hearing, earlier: Sequence[Hearing]) -> Hearing:
    """Whoever files a change for an earlier day must learn that this does not, or may not, stand after it."""
    assert refusal.filed is not None
    changes = (each.place.index for each in earlier if each.filed and isinstance(each.filed.event, Change))
    if (last := max(changes, default=OPENING)) < refusal.place.index:
        return refusal
    phrase, breach = Ruling.then_in_doubt if refusal.pending else Ruling.then_refused, refusal.breaches[0]
    said = phrase(**refusal.filed.named, cause=breach.message)
    return evolve(refusal, gave_way=(last, Alert(said, refusal.verdict.clauses or breach.clauses)))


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
    hearings = sorted([*history.hearings, *history.lapsed, *history.unsettled, *refused], key=_INDEX)
    verdicts = {hearing.place.index: hearing.verdict for hearing in hearings}
    for cause, note in (hearing.gave_way for hearing in hearings if hearing.gave_way):
        if cause in verdicts and note not in verdicts[cause].notes:
            verdicts[cause] = evolve(verdicts[cause], notes=(*verdicts[cause].notes, note))
    return tuple(verdicts.values())
