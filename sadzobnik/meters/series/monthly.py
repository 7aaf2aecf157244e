"""From a point's quarter-hours to its readings."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, Period, month_of
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.rules.schedule import Schedule

from ..frames import pl
from ..phrases import Name, Say
from . import clock
from .curves import Curve, paths, ranges_of, rescaled, times, unscaled
from .runs import CHANNELS, LOW_BAND, Run, extent_of, overlap

Outage = tuple[Period, Decimal]
# The hours of NT in the days of a reading.
LowBand = Callable[[Period], Schedule | None]
_LONGEST_NAME = 200


class Profile:
    """The whole days that a point's files cover inside `within`, with no gap and no clash."""

    def __init__(self, runs: Sequence[Run], within: Period | None) -> None:
        self.warnings: list[Message] = []
        by_channel = {c: own for c in (*CHANNELS, LOW_BAND) if (own := [r for r in runs if r.channel == c])}
        self.main = next(iter(by_channel))
        self.extent = extent_of(by_channel[self.main])
        covered = overlap(self.extent, _window(within)) if within else self.extent
        self.curves = {channel: Curve.join(own, covered) for channel, own in by_channel.items()}
        self.days = None
        if covered:
            self.curves[self.main].require(covered)
            first, last = clock.local(covered.start - 1).date() + DAY, clock.local(covered.stop).date() - DAY
            self.days = Period(first, last) if first <= last else None
            self._report_ends(covered)
        for channel in filter(by_channel.__contains__, CHANNELS):
            if channel != self.main:
                self._report_alone(by_channel[channel], within)

    def _report_alone(self, runs: Sequence[Run], within: Period | None) -> None:
        """Whole days of another quantity, before or after those of the main one."""
        whole = extent_of(runs)
        whole = overlap(whole, _window(within)) if within else whole
        for rest in (range(whole.start, self.extent.start), range(self.extent.stop, whole.stop)):
            if len(rest := overlap(rest, whole)) >= clock.PER_DAY:
                cause = Say.alone(what=Name[runs[0].channel], times=times([rest]), main=Name[self.main])
                names = [run.origin.name for run in runs if overlap(run.extent(), rest)]
                self.warnings.append(Flaw.at(place=_label(names), cause=cause))

    def _report_ends(self, covered: range) -> None:
        runs = self.curves[self.main].runs
        if self.days is None:
            raise InputError(Say.no_whole_day(times=times([covered])), file=paths(runs))
        whole = clock.slots_of(self.days)
        for rest in (range(covered.start, whole.start), range(whole.stop, covered.stop)):
            if rest:
                self._warn(rest, Say.part_day(times=times([rest])))

    def _warn(self, window: range, cause: Message) -> None:
        self.warnings.append(Flaw.at(place=_label(self.curves[self.main].files(window)), cause=cause))

    def report_part_months(self, wanted: Period | None) -> None:
        for part, cause in part_months(self.days, wanted) if self.days else ():
            self._warn(clock.slots_of(part), cause)

    def readings(self, cuts: Iterable[date], outages: Sequence[Outage], nt: LowBand) -> list[Odpocet]:
        if self.days is None:
            return []
        cuts = list(cuts)
        runs = [run for curve in self.curves.values() for run in curve.runs]
        substituted = sorted({s for run in runs for s in run.substituted if s in clock.slots_of(self.days)})
        if substituted:
            cause = Say.substituted(count=len(substituted), times=times(ranges_of(substituted)))
            self.warnings.append(
                Flaw.at(place=_label([r.origin.name for r in runs if r.substituted]), cause=cause)
            )
        names = {run.origin.name for run in runs}
        only = _label(list(names)) if len(names) == 1 else None
        parts = [part for month in self.days.months() for part in month.cut(cuts)]
        return [self._reading(part, outages, nt(part), substituted, only) for part in parts]

    def _reading(
        self,
        days: Period,
        outages: Sequence[Outage],
        nt: Schedule | None,
        substituted: list[int],
        only: str | None,
    ) -> Odpocet:
        window = clock.slots_of(days)
        found: dict[str, Any] = {}
        for channel, curve in self.curves.items():
            if (values := curve.part(window)) is None:
                if len(curve.slots) and channel != LOW_BAND:
                    cause = Say.not_beside(what=Name[channel], days=days)
                    self.warnings.append(
                        Flaw.at(place=_label([r.origin.name for r in curve.runs]), cause=cause)
                    )
                continue
            if channel in _ENERGY:
                found[_ENERGY[channel]] = curve.energy(values.sum())
            if channel in _PEAKS:
                at = values.arg_max() or 0
                slot = window[at]
                where = "" if only else f" ({curve.files(range(slot, slot + 1))[0][-_LONGEST_NAME:]})"
                found[_PEAKS[channel] + "_kw"] = curve.number(values.item(at))
                found[_PEAKS[channel] + "_at"] = clock.span(slot, slot + 1) + where
            if channel == "kw" and nt:
                found["kwh_nt"] = curve.energy(values.filter(_low_band(nt, days)).sum())
            if channel == "kvar_ind" and any(period & days for period, _ in outages):
                found["kvarh_offset"] = _offset(curve, days, outages)
        if "kwh_nt" in found:
            found["kwh_vt"] = EXACT.subtract(found["kwh"], found["kwh_nt"])
        file = only or _label([name for curve in self.curves.values() for name in curve.files(window)])
        if substituted:
            found["substituted"] = sum(slot in window for slot in substituted)
        return Odpocet(from_=days.from_, to=days.to, file=file, **found)


# The file's own NT comes last, and so outranks a schedule.
_ENERGY = {"kw": "kwh", "kvar_ind": "kvarh_ind", "kvar_cap": "kvarh_cap", LOW_BAND: "kwh_nt"}
_PEAKS = {"kw": "max", "feed_kw": "feed_max"}


def part_months(days: Period, wanted: Period | None) -> Iterator[tuple[Period, Message]]:
    """An end month is incomplete unless the contract or the period asked for ends there too."""
    months = days.months()
    for part in dict.fromkeys((months[0], months[-1])):
        month = month_of(part.from_)
        if part != (month & wanted if wanted else month):
            yield part, Say.part_month(month=f"{part.from_:%Y-%m}", days=part)


def _window(days: Period) -> range:
    return clock.slots_of(Period(max(days.from_, date(1900, 1, 1)), min(days.to, date(2200, 1, 1))))


def _label(names: list[str]) -> str:
    names = [name[-_LONGEST_NAME:] for name in dict.fromkeys(names)]
    return ", ".join(names) if len(names) <= 2 else f"{names[0]} … {names[-1]}"


@lru_cache(maxsize=256)
def _low_band(schedule: Schedule, days: Period) -> pl.Series:
    each = {day: schedule.on(day) for day in (days.from_ + DAY * n for n in range(days.days))}
    return pl.Series([low[quarter] for day, low in each.items() for quarter in clock.wall_quarters(day)])


def _offset(curve: Curve, days: Period, outages: Sequence[Outage]) -> Decimal:
    """In each quarter-hour, the lesser of the reactive draw and all the compensation that stood idle."""
    total = Decimal(0)
    for part in days.cut(day for period, _ in outages for day in (period.from_, period.to + DAY)):
        idle = Decimal(0)
        for period, kvar in outages:
            idle = EXACT.add(idle, kvar if part.from_ in period else 0)
        if idle and (values := curve.part(clock.slots_of(part))) is not None:
            # Capped in whole units, so a value equal to the cap's whole part is still below it.
            cap = int(EXACT.scaleb(idle, curve.places))
            below = values.filter(values.cast(pl.Int128) <= pl.Series([cap], dtype=pl.Int128))
            capped = EXACT.divide(EXACT.multiply(idle, len(values) - len(below)), 4)
            total = EXACT.add(total, EXACT.add(curve.energy(below.sum()), capped))
    return total


def summed_peaks(members: Sequence[tuple[Profile, Period]], days: Period) -> list[Odpocet]:
    """For each month, the highest quarter-hour of several points' draw together, each on its own days."""
    cuts = [day for _, own in members for day in (own.from_, min(own.to, days.to) + DAY)]
    found = []
    for month in (part for whole in days.months() for part in whole.cut(cuts)):
        if not (curves := [profile.curves["kw"] for profile, own in members if month.from_ in own]):
            continue
        places, window = max(curve.places for curve in curves), clock.slots_of(month)
        total = pl.zeros(len(window), pl.Int128, eager=True)
        for curve in curves:
            if (values := curve.part(window)) is None:
                raise curve.gap(window)
            total += rescaled(values.cast(pl.Int128), places - curve.places)
        at = total.arg_max() or 0
        peak, moment = unscaled(total[at], places), clock.span(window[at], window[at] + 1)
        file = _label([name for curve in curves for name in curve.files(window)])
        found.append(Odpocet(month.from_, month.to, max_kw=peak, max_at=moment, file=file))
    return found
