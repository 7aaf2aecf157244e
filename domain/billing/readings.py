"""A point's readings in order, and what they say of a period."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from operator import attrgetter

from ..basics.errors import InputError, MissingDataError
from ..basics.period import DAY, Period
from ..basics.phrases import Problem
from ..basics.values import each, instance_of
from ..odpocet import Odpocet
from ..trace.phrases import Label
from ..trace.quantity import Quantity, greatest, total

_FIRST_DAY, _LAST_DAY = attrgetter("from_"), attrgetter("to")
_to_each = each(instance_of(Odpocet))


def to_readings(value: Sequence[Odpocet] | Iterator[Odpocet]) -> tuple[Odpocet, ...]:
    readings = sorted(_to_each(value), key=_FIRST_DAY)
    for first, second in pairwise(readings):
        if second.from_ <= first.to:
            overlap = Problem.readings_overlap(first=first.period, second=second.period, day=second.from_)
            raise InputError(overlap)
    return tuple(readings)


def span(readings: Sequence[Odpocet]) -> Period:
    if not readings:
        raise MissingDataError(Problem.no_readings(), "readings")
    return Period(readings[0].from_, readings[-1].to)


def reaching(readings: Sequence[Odpocet], period: Period) -> Sequence[Odpocet]:
    """The readings that have a day in a period."""
    first = bisect_left(readings, period.from_, key=_LAST_DAY)
    return readings[first : bisect_right(readings, period.to, first, key=_FIRST_DAY)]


def unbroken(readings: Sequence[Odpocet], days: Period, within: Period) -> Period:
    """These days, with those on either side of them that are read without a gap."""
    first, last, near = days.from_, days.to, reaching(readings, within)
    for reading in reversed(near):
        first = reading.from_ if reading.from_ < first <= reading.to + DAY else first
    for reading in near:
        last = reading.to if reading.from_ - DAY <= last < reading.to else last
    return Period(max(first, within.from_), min(last, within.to))


def corrected(readings: Sequence[Odpocet], right: Sequence[Odpocet], contract: Period) -> tuple[Odpocet, ...]:
    """With these in place of the readings of the same days. None may leave a gap in the contract."""
    wrong: list[Odpocet] = []
    for reading in right:
        if not (found := reaching(readings, reading.period)):
            raise InputError(Problem.nothing_to_correct(period=reading.period))
        wrong += found
    for reading in wrong:
        try:
            covering(right, reading.period & contract or reading.period)
        except MissingDataError:
            raise InputError(Problem.corrected_in_part(period=reading.period)) from None
    return to_readings([*(reading for reading in readings if reading not in wrong), *right])


def covering(readings: Sequence[Odpocet], period: Period) -> list[Odpocet]:
    """The readings that reach into a period. Raises if a day of it has none."""
    found, day = [], period.from_
    for index in range(bisect_left(readings, day, key=_LAST_DAY), len(readings)):
        reading = readings[index]
        if reading.from_ > day:
            raise _gap(Period(day, min(reading.from_ - DAY, period.to)))
        found.append(reading)
        if reading.to >= period.to:
            return found
        day = reading.to + DAY
    raise _gap(Period(day, period.to))


def energy(readings: Sequence[Odpocet], what: Label, period: Period) -> Quantity | None:
    """The sum over a period; `None` if no reading has that value, an error if only some have."""
    if len(readings) == 1:
        return readings[0].share(what, period)
    parts = [part for reading in readings if (part := reading.share(what, period))]
    if parts and len(parts) < len(readings):
        raise not_read(readings, what)
    return total(parts).named(what) if parts else None


def peak(readings: Sequence[Odpocet], what: Label) -> Quantity:
    if len(readings) == 1 and (only := readings[0].measured(what)):
        return only
    peaks = [found for reading in readings if (found := reading.measured(what))]
    if len(peaks) < len(readings):
        raise not_read(readings, what)
    return greatest(*peaks).named(what) if len(peaks) > 1 else peaks[0]


def monthly_peak(readings: Sequence[Odpocet]) -> Quantity:
    """The highest peak of the draw, from readings that each lie within one month."""
    require_monthly(readings, what := Label.max_kw)
    return peak(readings, what)


def require_monthly(readings: Sequence[Odpocet], what: Label) -> None:
    for reading in readings:
        if reading.from_.month != reading.to.month or reading.from_.year != reading.to.year:
            raise MissingDataError(Problem.not_monthly(key=what.name, period=reading.period), "readings")


def not_read(readings: Sequence[Odpocet], what: Label) -> MissingDataError:
    lacking = next(reading for reading in readings if reading.measured(what) is None)
    source = f"readings ({lacking.file})" if lacking.file else "readings"
    if what is Label.kwh_vt and lacking.kwh is not None:
        return MissingDataError(Problem.bands_not_read(period=lacking.period), source)
    return MissingDataError(Problem.value_not_read(period=lacking.period, key=what.name), source)


def _gap(days: Period) -> MissingDataError:
    return MissingDataError(Problem.no_reading(period=days), "readings")
