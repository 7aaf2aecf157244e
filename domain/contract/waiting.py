"""The search for the first day on which a refused request would pass, and for when to file it."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from functools import cached_property
from typing import Protocol

from attrs import evolve, frozen

from ..basics.errors import SadzobnikError
from ..basics.period import DAY, add_months
from ..era import Era
from ..events import Change, Request, StartTrial
from ..rozhodnutie import Sustava
from ..trace.note import Breach
from .judging import judge_event
from .verdict import Found, Prospect

# No clause makes anyone wait longer than a renewed twelve-month term and its notice.
_HORIZON_MONTHS = 36
# No deadline lies further after the day that it is for.
_GRACE = 31 * DAY


def horizon(first: date, era: Era) -> date:
    """The last day up to which waiting can matter."""
    return min(add_months(first, _HORIZON_MONTHS), era.zmluva.period.to)


def would_pass(event: Change, era: Era, sustava: Sustava) -> bool:
    try:
        return judge_event(event, era, sustava).accepted
    except SadzobnikError:
        # A later decision may not know the rate at all.
        return False


class Heard(Protocol):
    @property
    def breaches(self) -> Sequence[Breach]: ...

    @property
    def pending(self) -> bool: ...


@frozen(slots=False, eq=False)
class Search:
    """Each breach says how long it stands, and any may end on one of the `turns`, so few days are tried."""

    request: Request
    era: Era
    turns: Sequence[date]
    hear: Callable[[Request], Heard]

    def __reduce__(self) -> tuple[object, ...]:
        """A verdict is pickled without the history that it was searched in."""
        return Found, (self.prospect,)

    def earliest(self) -> date | None:
        """With the rest of the request unchanged."""
        tried = self._tried(self.request, self.request.effective + DAY)
        return next(
            (asked.effective for asked, heard in tried if not (heard.breaches or heard.pending)), None
        )

    @cached_property
    def prospect(self) -> Prospect | None:
        """Filed as it is, or else as soon as a wait allows. Days with a known decision come first."""
        filings, undecided = [self.request.requested], None
        for filed in filings:
            first = max(self.request.effective, filed) if filed > filings[0] else self.request.effective
            for asked, heard in self._tried(evolve(self.request, requested=filed), first):
                if not heard.breaches and not heard.pending:
                    return self._window(asked, pending=False)
                if not heard.breaches:
                    undecided = undecided or asked
                waits = [each.ask_from for each in heard.breaches if each.ask_from]
                if waits and max(waits) > filed and max(waits) not in filings:
                    filings.append(max(waits))
        return self._window(undecided, pending=True) if undecided else None

    def _tried(self, request: Request, day: date) -> Iterator[tuple[Request, Heard]]:
        last = horizon(max([day, *self.turns]), self.era)
        while day <= min(last, request.until if isinstance(request, StartTrial) else date.max):
            asked = evolve(request, effective=day)
            try:
                heard = self.hear(asked)
            except SadzobnikError:
                retry = date.max
            else:
                yield asked, heard
                retry = max((breach.retry or date.max for breach in heard.breaches), default=date.max)
            day = min([max(day + DAY, retry), *(turn for turn in self.turns if turn > day)])

    def _window(self, asked: Request, pending: bool) -> Prospect:
        def fails(ordinal: int) -> bool:
            try:
                return bool(self.hear(evolve(asked, requested=date.fromordinal(ordinal))).breaches)
            except SadzobnikError:
                return True

        days = range(
            asked.requested.toordinal(), (max(asked.requested, asked.effective) + _GRACE).toordinal()
        )
        in_time = bisect_left(days, True, key=fails)
        ask_by = date.fromordinal(days[in_time - 1]) if in_time < len(days) else None
        return Prospect(effective=asked.effective, ask_from=asked.requested, ask_by=ask_by, pending=pending)
