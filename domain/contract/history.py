"""A contract and its accepted events, as the eras that they make."""

from bisect import bisect_right
from datetime import date
from operator import attrgetter
from typing import TypeVar

from attrs import frozen

from ..events import Event
from ..rozhodnutie import Sustava
from ..zmluva import Zmluva
from .era import Era

E = TypeVar("E", bound=Event)
_FIRST_DAY = attrgetter("since")


@frozen
class History:
    zmluva: Zmluva
    sustava: Sustava
    events: tuple[Event, ...]
    # With the era that follows a last trial by itself.
    eras: tuple[Era, ...]

    def era_on(self, day: date) -> Era:
        return self.eras[bisect_right(self.eras, day, 1, key=_FIRST_DAY) - 1]

    def events_of(self, kind: type[E]) -> list[E]:
        return [event for event in self.events if isinstance(event, kind)]
