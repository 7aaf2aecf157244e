"""Quarter-hours, numbered from the Unix epoch, so that the two autumn 02:30s stay apart."""

from datetime import UTC, date, datetime, timedelta
from functools import lru_cache

import pendulum

from sadzobnik.domain.basics.period import DAY, Period

QUARTER = 900
PER_DAY = 96
_ZONE = pendulum.timezone("Europe/Bratislava")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def at_offset(day: date, quarter: int, offset: int) -> int:
    """The quarter-hour of a day on a clock that is `offset` seconds ahead of UTC."""
    return (day.toordinal() - _EPOCH.toordinal()) * PER_DAY + quarter - offset // QUARTER


@lru_cache(maxsize=4096)
def midnight(day: date) -> int:
    return int(datetime(day.year, day.month, day.day, tzinfo=_ZONE).timestamp()) // QUARTER


def slots_of(days: Period) -> range:
    return range(midnight(days.from_), midnight(days.to + DAY))


@lru_cache(maxsize=256)
def local(slot: int) -> datetime:
    # Not `fromtimestamp`, which on Windows fails before 1970.
    return (_EPOCH + timedelta(seconds=slot * QUARTER)).astimezone(_ZONE)


@lru_cache(maxsize=4096)
def wall_quarters(day: date) -> tuple[int, ...]:
    """What the wall clock shows in each of a day's 92, 96 or 100 quarter-hours, counted from 0."""
    slots = slots_of(Period(day, day))
    if len(slots) == PER_DAY:
        return _ORDINARY
    return tuple(moment.hour * 4 + moment.minute // 15 for moment in map(local, slots))


_ORDINARY = tuple(range(PER_DAY))


@lru_cache(maxsize=65_536)
def stamp(slot: int) -> str:
    """Local time, with the zone only in the hour that comes twice."""
    moment = local(slot)
    twice = moment.utcoffset() != moment.replace(fold=1 - moment.fold).utcoffset()
    text = moment.isoformat(" ")[:16]
    return f"{text} {moment.tzname()}" if twice else text


def span(first: int, stop: int) -> str:
    """From the start of one quarter-hour to the start of another."""
    start, end = stamp(first), stamp(stop)
    return f"{start}–{end[11:]}" if start[:10] == end[:10] else f"{start} – {end}"
