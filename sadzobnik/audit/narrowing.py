"""A point without the readings and the later events that a result does not depend on."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import date

from sadzobnik.domain.basics.copies import replaced
from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.period import Period, add_months, month_of
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.events import Change, Event, MonthEvent, Terminate
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet

Check = Callable[[OdberneMiesto], bool]


def behind_invoices(point: OdberneMiesto, asked: Period, gives_them: Check) -> OdberneMiesto:
    if len(point.readings) <= 1 and not (point.events and _begins_after(point.events[-1], asked.to)):
        return point
    if (days := asked & point.zmluva.period) is None:
        return replaced(point, readings=())
    if not point.events:
        return _with_only(point, point.readings_behind(days), ())
    return _least(point, days, gives_them)


def behind_settlement(point: OdberneMiesto, settlement: Settlement, gives_it: Check) -> OdberneMiesto:
    year, days = Period.year(settlement.year), settlement.period
    return _least(point, Period(min(year.from_, days.from_), max(year.to, days.to)), gives_it)


def _least(point: OdberneMiesto, days: Period, gives_the_result: Check) -> OdberneMiesto:
    """Some rules look beyond the days that they price. So what is left out is shown not to matter."""
    near = point.readings_behind(days)
    wider = point.readings_behind(Period(add_months(days.from_, -12), days.to))
    so_far = _events_until(point.events, month_of(days.to).to)
    for readings, events in ((near, so_far), (near, point.events), (wider, so_far), (wider, point.events)):
        with suppress(SadzobnikError):
            less = _with_only(point, readings, events)
            if less is point or gives_the_result(less):
                return less
    return point


def _with_only(point: OdberneMiesto, readings: Sequence[Odpocet], events: tuple[Event, ...]) -> OdberneMiesto:
    if len(events) < len(point.events):
        return OdberneMiesto(point.signed, point.sustava, events=events, readings=readings)
    return replaced(point, readings=readings) if len(readings) < len(point.readings) else point


def _events_until(events: tuple[Event, ...], last_day: date) -> tuple[Event, ...]:
    """Traces name an event by its place, so only those at the end of the list can go."""
    kept = list(events)
    while kept and _begins_after(kept[-1], last_day):
        kept.pop()
    return tuple(kept)


def _begins_after(event: Event, day: date) -> bool:
    if isinstance(event, MonthEvent):
        return event.month.from_ > day
    return isinstance(event, Change | Terminate) and event.effective > day
