"""What was read from meter files, by point."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import Any

from attrs import evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, MissingDataError, located, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.rules.schedule import Schedule

from .options import MeterOptions
from .ownership import holding_of, key_of
from .phrases import Say
from .series.monthly import LowBand, Outage, Profile, part_months, summed_peaks
from .series.runs import Holding

_VALUES = ("kwh", "kwh_vt", "kwh_nt", "max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap", "kvarh_offset")
# Registers show whole units, so two of them can be this far from the quarter-hours' sum.
_ROUNDING = 2


@frozen
class Metered:
    readings: tuple[Odpocet, ...]
    warnings: tuple[Message, ...] = ()
    includes_losses: bool = False
    # A file whose values were taken as draw though it does not say so.
    undirected: str | None = None


@frozen(eq=False)
class MeterData:
    """Made by `read_meters`."""

    holdings: Mapping[str, Holding] = field(repr=False)
    options: MeterOptions
    # About files that were passed over.
    warnings: tuple[Message, ...] = ()

    @property
    def ids(self) -> tuple[str, ...]:
        """The points that the files name, in the order met."""
        return tuple(holding.id for holding in self.holdings.values() if holding.id)

    def __bool__(self) -> bool:
        return bool(self.holdings)

    def only(self, id: str, plant: str | None = None) -> "MeterData":
        """The data that names this point or its plant, if any: small enough to send to another process."""
        keys = map(key_of, (id, plant) if plant else (id,))
        return MeterData({key: self.holdings[key] for key in keys if key in self.holdings}, self.options)

    def readings(
        self,
        id: str,
        *,
        within: Period | None = None,
        cuts: Iterable[date] = (),
        outages: Sequence[Outage] = (),
        nt_hours: Decimal | None = None,
        nt_unbroken_hours: Decimal | None = None,
    ) -> Metered:
        """A reading for each month inside `within`, and a new one from each day in `cuts`."""
        holding, warnings = holding_of(self.holdings, id)
        schedule = Schedule.parse(self.options.nt) if self.options.nt else None
        if schedule and holding.runs:
            with located("--nt"):
                schedule.check(nt_hours, nt_unbroken_hours)
        found = readings_of(holding, within, cuts, outages, lambda _: schedule)
        return evolve(found, warnings=(*self.warnings, *warnings, *found.warnings))


def readings_of(
    holding: Holding, within: Period | None, cuts: Iterable[date], outages: Sequence[Outage], nt: LowBand
) -> Metered:
    origins = holding.origins()
    warnings = [Flaw.at(place=origin.name, cause=note) for origin in origins for note in origin.notes]
    readings: list[Odpocet] = []
    if holding.runs:
        profile = Profile(holding.runs, within)
        profile.report_part_months(within)
        readings = profile.readings(cuts, outages, nt)
        warnings += profile.warnings
    listed = [each.reading for each in holding.readings if within is None or each.reading.period & within]
    warnings += _part_months(listed, within)
    return Metered(
        combined(listed, readings) if listed else tuple(readings),
        tuple(warnings),
        any(origin.includes_losses for origin in origins),
        next((origin.path for origin in origins if origin.draw_assumed), None),
    )


def _part_months(listed: Sequence[Odpocet], within: Period | None) -> Iterator[Message]:
    """A row for each day may stop short of a month's end, as quarter-hours may."""
    if len(listed) > 1 and all(reading.from_ == reading.to for reading in listed):
        days = Period(min(reading.from_ for reading in listed), max(reading.to for reading in listed))
        for _, cause in part_months(days, within):
            yield Flaw.at(place=listed[0].file, cause=cause)


def coincident_peaks(
    data: MeterData, ids: Iterable[str] | Mapping[str, Sequence[Period]], within: Period | None = None
) -> list[Odpocet]:
    """For each month, the highest quarter-hour of the points' summed draw, as `max_kw` and `max_at`.

    Given the days of each point's contracts, a point counts and needs data only on those, and a month
    is cut where one comes or goes.
    """
    always = Period(date.min, date.max)
    contracts = {key_of(id): ids[id] if isinstance(ids, Mapping) else [always] for id in ids}
    members = []
    for id, contract in ((id, each) for id, stays in contracts.items() for each in stays):
        if not (days := contract & (within or always)):
            continue
        runs = [run for run in holding_of(data.only(id).holdings, id)[0].runs if run.channel == "kw"]
        if not runs:
            raise MissingDataError(Say.no_quarter_hours(id=quoted(id)))
        members.append((Profile(runs, days), days))
    spans = [profile.days for profile, _ in members if profile.days]
    if not spans:
        return []
    return summed_peaks(members, Period(min(s.from_ for s in spans), max(s.to for s in spans)))


def fed_in(data: MeterData, id: str, plant: str, within: Period) -> Sequence[Odpocet]:
    """Readings whose `kwh` a point fed in, under its own id or its plant's."""
    holding, _ = holding_of(data.holdings, id, plant)
    if runs := [evolve(run, channel="kw") for run in holding.runs if run.channel == "feed_kw"]:
        return Profile(runs, within).readings((), (), lambda _: None)
    return [each.reading for each in holding.fed]


def combined(listed: Iterable[Odpocet], derived: Iterable[Odpocet]) -> tuple[Odpocet, ...]:
    """Readings of the same days complete one another, as registers do a profile; the first stands."""
    by_period: dict[Period, Odpocet] = {}
    for reading in (*listed, *derived):
        first = by_period.get(reading.period)
        by_period[reading.period] = _completed(first, reading) if first else reading
    readings = sorted(by_period.values(), key=lambda reading: reading.from_)
    for one, other in pairwise(readings):
        if other.from_ <= one.to:
            raise InputError(Say.overlap(first=one.period, second=other.period), file=_files(one, other))
    return tuple(readings)


def _completed(first: Odpocet, second: Odpocet) -> Odpocet:
    ours, theirs = _values(first), _values(second)
    slack = _ROUNDING if second.max_at and not first.max_at else 0
    for key in filter(theirs.__contains__, ours):
        if EXACT.abs(EXACT.subtract(ours[key], theirs[key])) > (0 if key.endswith("_kw") else slack):
            cause = Say.readings_differ(period=first.period, key=key, first=ours[key], second=theirs[key])
            raise InputError(cause, file=_files(first, second))
    values: dict[str, Any] = theirs | ours
    if "kwh_vt" in values:
        values["kwh"] = EXACT.add(values["kwh_vt"], values["kwh_nt"])
    estimated = first.estimated or second.estimated
    return evolve(second, file=_files(first, second)[-400:] or None, estimated=estimated, **values)


def _values(reading: Odpocet) -> dict[str, Decimal]:
    values = {key: value for key in _VALUES if (value := getattr(reading, key)) is not None}
    if "kwh_vt" in values:
        values["kwh"] = EXACT.add(values["kwh_vt"], values["kwh_nt"])
    return values


def _files(*readings: Odpocet) -> str:
    return ", ".join(dict.fromkeys(reading.file for reading in readings if reading.file))
