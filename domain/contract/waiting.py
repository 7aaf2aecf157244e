"""The search for the first day on which a refused request would pass."""

from collections.abc import Callable, Sequence
from datetime import date

from attrs import evolve

from ..basics.errors import SadzobnikError
from ..basics.period import DAY, add_months
from ..events import Change, Request, StartTrial
from ..rozhodnutie import Sustava
from ..trace.note import Breach
from .case import Case
from .era import Era

# No clause makes anyone wait longer than a renewed twelve-month term and its notice.
_HORIZON_MONTHS = 36


def horizon(first: date, era: Era) -> date:
    """The last day up to which waiting can matter."""
    return min(add_months(first, _HORIZON_MONTHS), era.zmluva.period.to)


def would_pass(event: Change, era: Era, sustava: Sustava) -> bool:
    try:
        return Case.heard(event, era, sustava).accepted
    except SadzobnikError:
        # A later decision may not know the rate at all.
        return False


def earliest(
    request: Request, era: Era, turns: Sequence[date], hear: Callable[[Request], Sequence[Breach]]
) -> date | None:
    """Each breach says how long it stands, and any may end on one of the `turns`, so few days are tried."""
    day = request.effective + DAY
    last = min(horizon(day, era), request.until if isinstance(request, StartTrial) else date.max)
    while day <= last:
        try:
            retries = [breach.retry or date.max for breach in hear(evolve(request, effective=day))]
        except SadzobnikError:
            retries = [date.max]
        if not retries:
            return day
        day = min([max(day + DAY, *retries), *(turn for turn in turns if turn > day)])
    return None
