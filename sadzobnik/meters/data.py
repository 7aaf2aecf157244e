"""What was read from meter files, by point."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise

from attrs import evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, MissingDataError, abridged, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.zmluva import is_eic
from sadzobnik.files.tables.phrases import Flaw

from .options import MeterOptions
from .phrases import Say
from .series.monthly import Outage, Profile, summed_peaks
from .series.nt_schedule import Schedule
from .series.runs import Holding, overlap

_VALUES = ("kwh", "kwh_vt", "kwh_nt", "max_kw", "feed_max_kw", "kvarh_ind", "kvarh_cap", "kvarh_offset")
# Registers show whole units, so two of them can be this far from the quarter-hours' sum.
_ROUNDING = 2


def key_of(id: str) -> str:
    """An id without the differences that nobody can see, and an EIC in capitals."""
    id = unicodedata.normalize("NFC", " ".join(id.split()))
    return id.upper() if is_eic(id) else id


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
        holding, warnings = self._holding(id)
        readings: list[Odpocet] = []
        if holding.runs:
            schedule = Schedule.parse(self.options.nt) if self.options.nt else None
            if schedule and (nt_hours or nt_unbroken_hours):
                schedule.check(nt_hours, nt_unbroken_hours)
            profile = Profile(holding.runs, within)
            profile.report_part_months(within)
            readings = profile.readings(cuts, outages, schedule)
            warnings += profile.warnings
        listed = [reading for _, reading in holding.readings if within is None or reading.period & within]
        origins = holding.origins()
        notes = [Flaw.at(place=origin.name, cause=note) for origin in origins for note in origin.notes]
        return Metered(
            combined(listed, readings) if listed else tuple(readings),
            (*self.warnings, *notes, *warnings),
            any(origin.includes_losses for origin in origins),
            next((origin.path for origin in origins if origin.draw_assumed), None),
        )

    def _holding(self, id: str) -> tuple[Holding, list[Message]]:
        """What names this point, with what names no point."""
        key, warnings = key_of(id), []
        others = [other for other in self.holdings if other not in (key, "")]
        if key and key not in self.holdings and len(others) == 1 and is_eic(others[0]) and not is_eic(key):
            key = others.pop()
            warnings.append(Say.taken_for(eic=key, id=quoted(id)))
        holding = Holding(id)
        for part in filter(None, (self.holdings.get(name) for name in dict.fromkeys((key, "")))):
            holding += part
        if holding.faults:
            raise holding.faults[0]
        own = {origin.path for origin in holding.origins()}
        if not own:
            raise self._not_held(id, others)
        # A named file of another point, for days that this point's files lack, is a file mixed up.
        for other in others if key else ():
            for run in self.holdings[other].runs:
                alone = not run.origin.found and run.origin.path not in own
                if alone and not any(overlap(run.extent(), mine.extent()) for mine in holding.runs):
                    raise InputError(
                        Say.other_point(found=quoted(other), id=quoted(id)), file=run.origin.path
                    )
        return holding, warnings

    def _not_held(self, id: str, others: list[str]) -> InputError:
        if not others:
            return MissingDataError(Say.not_held(id=quoted(id)))
        first = self.holdings[others[0]]
        file = first.faults[0].file if first.faults else first.origins()[0].path
        found = abridged(map(quoted, others), 3)
        return InputError(Say.other_point(found=found, id=quoted(id)), file=file)


def coincident_peaks(data: MeterData, ids: Iterable[str], within: Period | None = None) -> list[Odpocet]:
    """For each month, the highest quarter-hour of the points' summed draw, as `max_kw` and `max_at`."""
    profiles = []
    for id in dict.fromkeys(map(key_of, ids)):
        runs = [run for run in data.only(id)._holding(id)[0].runs if run.channel == "kw"]
        if not runs:
            raise MissingDataError(Say.no_quarter_hours(id=quoted(id)))
        profiles.append(Profile(runs, within))
    spans = [profile.days for profile in profiles if profile.days]
    if not spans:
        return []
    return summed_peaks(profiles, Period(min(s.from_ for s in spans), max(s.to for s in spans)))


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
    values = theirs | ours
    if "kwh_vt" in values:
        values["kwh"] = EXACT.add(values["kwh_vt"], values["kwh_nt"])
    return evolve(second, file=_files(first, second)[-400:] or None, **values)


def _values(reading: Odpocet) -> dict[str, Decimal]:
    values = {key: value for key in _VALUES if (value := getattr(reading, key)) is not None}
    if "kwh_vt" in values:
        values["kwh"] = EXACT.add(values["kwh_vt"], values["kwh_nt"])
    return values


def _files(*readings: Odpocet) -> str:
    return ", ".join(dict.fromkeys(reading.file for reading in readings if reading.file))
