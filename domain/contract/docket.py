"""Putting events in their places among those that were heard before."""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections.abc import Container, Iterator, Sequence
from contextlib import suppress
from datetime import date
from itertools import chain, groupby, takewhile
from operator import attrgetter

from attrs import evolve, frozen

from ..basics.errors import InputError
from ..basics.phrases import Problem
from ..events import Change, Event, Request
from .hearings import Court, Filed, Hearing, Place, Precedence, giving_way, undoing
from .same_day import hear_together

_PLACE, _SITTING = attrgetter("place"), attrgetter("place.sitting")
# A new event has all those for later days judged again, so their number is bounded.
MOST_LATER = 50


@frozen
class Docket:
    """The hearings follow from the events alone, but for what gave way to a clause that acts by itself.

    That is settled when the event behind it is filed. So events may be placed singly or many at once with
    the same result, as long as a change that overtakes a request is placed by itself.
    """

    court: Court
    # In the order of their days, after the opening contract's.
    hearings: tuple[Hearing, ...]
    # The requests that gave way for good. They are never heard again, nor joined with another.
    lapsed: tuple[Hearing, ...] = ()

    @property
    def events(self) -> tuple[Event, ...]:
        """In the order in which they were filed."""
        filed = (each.filed for each in chain(self.hearings, self.lapsed) if each.filed)
        return tuple(each.event for each in sorted(filed, key=attrgetter("place.index")))

    def with_one(self, new: Filed, *same_day: Filed) -> Docket | Hearing:
        """With the event in its place, or its refusal. It may pass only with some of the `same_day`."""
        later = len(self.hearings) - bisect_right(self.hearings, new.place.sitting, 1, key=_SITTING)
        if later + sum(each.place > new.place for each in self.lapsed) > MOST_LATER:
            raise InputError(Problem.out_of_order(most=MOST_LATER), str(new.place))
        for others in [(), *((each,) for each in same_day[:3]), same_day] if same_day else ():
            with suppress(InputError):
                if isinstance(found := self._with(new, *others), Docket):
                    return found
        return self._with(new)

    def with_all(self, filed: Sequence[Filed]) -> tuple[Docket, list[Filed]]:
        """Events under one decision, and those left over from the first one that nothing after it saves."""
        docket, done, failures = self, 0, 0
        for end in sorted({*(place + n for place in _overtaking(filed) for n in (0, 1)), len(filed)}):
            if failures < MOST_LATER or end == len(filed):
                failures += 1
                with suppress(InputError):
                    if isinstance(found := docket._with(*sorted(filed[done:end], key=_PLACE)), Docket):
                        docket, done, failures = found, end, 0
        return docket, list(filed[done:])

    def _with(self, new: Filed, *others: Filed) -> Docket | Hearing:
        """What is for the days of a later decision is left out: it holds nothing back."""
        court, fresh = self.court, {each.place for each in (new, *others)}
        first, reign = bisect_left(self.hearings, min(fresh).sitting, 1, key=_SITTING), court.reign(new)
        heard, lapsed = list(self.hearings[:first]), list(self.lapsed)
        later = (each.filed for each in self.hearings[first:] if each.filed)
        again = takewhile(lambda each: court.reign(each) == reign, later)
        era, precedence = heard[-1].era, None
        for _, group in groupby(sorted([new, *others, *again], key=_PLACE), _SITTING):
            filed = list(group)
            try:
                found, gone = _hear_after(precedence, court, filed, heard[-1], fresh)
            except InputError as error:
                if any(each.place in fresh for each in filed):
                    raise
                return undoing(new, era, filed[0], error)
            if found and found[-1].refused and found[-1].filed:
                own = next((each for each in found if each.place == new.place and each.refused), None)
                return own or undoing(new, era, found[-1].filed, found[-1].verdict)
            heard += found
            lapsed += gone
            if precedence and (gone or any(each.fitted for each in found)):
                precedence = evolve(precedence, acted=True)
            precedence = next((x.precedence for x in found if x.precedence and x.place in fresh), precedence)
        return Docket(court, tuple(heard), tuple(lapsed))


def _overtaking(filed: Sequence[Filed]) -> Iterator[int]:
    """Where a change is filed after a request for a later day."""
    days: list[date] = []
    for place, each in enumerate(filed):
        later = len(days) - bisect_right(days, each.place.day)
        if isinstance(each.event, Change) and 0 < later <= MOST_LATER:
            yield place
        if isinstance(each.event, Request):
            insort(days, each.place.day)


def _hear_after(
    precedence: Precedence | None, court: Court, filed: list[Filed], last: Hearing, fresh: Container[Place]
) -> tuple[list[Hearing], list[Hearing]]:
    """One sitting, and those of its requests that lapse. Only one that was accepted before gives way."""
    if precedence is None:
        return hear_together(court, filed, last), []
    as_filed = {each.place: each for each in filed}
    yielding = {x.place for x in filed if x.place not in fresh and precedence.binds(x)}
    standing = [evolve(x, yields_to=(*x.yields_to, precedence)) if x.place in yielding else x for x in filed]
    found, gone = hear_together(court, standing, last), []
    while failing := [
        x for x in found if x.refused and x.place in yielding and (precedence.acted or x.fitted)
    ]:
        # Two that are heard as one fail as one, though either may stand without the other.
        options = []
        for each in reversed(failing):
            rest = [other for other in standing if other.place != each.place]
            options.append((each, rest, hear_together(court, rest, last) if rest else []))
        each, standing, found = min(options, key=lambda option: any(x.refused for x in option[2]))
        gone.append(giving_way(each, precedence))
    if not any(each.fitted for each in found):
        found = [evolve(each, filed=as_filed[each.place]) for each in found]
    return found, gone
