"""The meter exports of a folder. The ledger remembers what each holds, so a run opens only those it needs."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from hashlib import file_digest, sha256
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from attrs import define, evolve, field

from sadzobnik import InputError, OdberneMiesto, Period, __version__, meters
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.book import ListedPoint
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of

from ..phrases import Warn
from .file_names import FileNames
from .names import files_in
from .places import Place

# The modules of `meters` are imported late, since only a folder that has exports should wait for polars.
if TYPE_CHECKING:
    from sadzobnik.meters.series.runs import Holding

# By the digest of a file, the days that it has for each id.
Index = Mapping[bytes, Mapping[str, Period]]
_NO_METER_DATA = ("nothing_found", "not_meter_data", "no_values", "not_text")


class Held(NamedTuple):
    """What one file has for one id."""

    path: Path
    digest: bytes
    id: str
    days: Period


@define
class Exports:
    folder: Path
    options: meters.MeterOptions
    index: dict[bytes, Mapping[str, Period]] = field(factory=dict)
    by_id: dict[str, list[Held]] = field(factory=lambda: defaultdict(list))
    warnings: list[Message] = field(factory=list)
    # Of the files that cannot be read.
    faults: dict[Path, InputError] = field(factory=dict)
    _opened: dict[Path, "meters.MeterData"] = field(factory=dict)
    # By path, the id that a file's own name or its folder's gives to the data that it leaves unnamed.
    _named: dict[Path, str] = field(factory=dict)

    def survey(self, known: Index, rows: Sequence[ListedPoint]) -> None:
        names = FileNames(rows)
        for path in files_in(self.folder):
            if id := names.meter_in(path.relative_to(self.folder)):
                self._named[path] = id
            try:
                digest = self._digest(path)
                self.index[digest] = known.get(digest) or {
                    id: _days_of(holding) for id, holding in self._open(path).holdings.items()
                }
            except InputError as error:
                if error.message.code in _NO_METER_DATA:
                    self.warnings.append(Warn.at(fault=error))
                else:
                    self.faults[path] = error
                continue
            for id, days in self.index[digest].items():
                self.by_id[id].append(Held(path, digest, id, days))

    def named(self, *ids: str | None) -> list[Held]:
        if not self.by_id:
            return []
        from sadzobnik.meters.ownership import key_of

        return [
            held for id in dict.fromkeys(key_of(id) for id in ids if id) for held in self.by_id.get(id, ())
        ]

    def of(self, place: Place) -> list[Held]:
        plant = place.point.zmluva.odovzdavacie_miesto
        return self.named(place.meter_id, plant.id if plant else None)

    def during(self, held: Iterable[Held], days: Period) -> "meters.MeterData":
        from sadzobnik.meters.reader import joined

        return joined(
            [self._open(each.path).only(each.id) for each in held if each.days & days], self.options
        )

    def metered(self, place: Place, days: Period) -> tuple[OdberneMiesto, Sequence[Message]]:
        """The point with what its exports have for those days, and their warnings."""
        point = place.point
        if not (held := self.of(place)):
            return point, ()
        from sadzobnik.meters.point_readings import first_needed

        if not (data := self.during(held, Period(first_needed(point, days), days.to))):
            return point, ()
        if place.meter_id == point.id:
            return meters.metered(point, data, days)
        read, warnings = meters.metered(
            evolve(point, zmluva=evolve(point.zmluva, id=place.meter_id)), data, days
        )
        return evolve(point, readings=read.readings), warnings

    def states(self, place: Place, days: Period) -> dict[Period, Mapping[str, object]]:
        """What the exports say of the meter, by the days of each reading."""
        held = (each for each in self.named(place.meter_id) if each.days & days)
        listed = (one for each in held for one in self._open(each.path).holdings[each.id].readings)
        return {each.reading.period: each.meter for each in listed if each.meter}

    def _digest(self, path: Path) -> bytes:
        """Of all that decides how a file is read. Its name may give its point."""
        how = repr((__version__, self.options, path.relative_to(self.folder).as_posix())) + self._named.get(
            path, ""
        )
        try:
            with path.open("rb") as file:
                return file_digest(file, lambda: sha256(how.encode())).digest()
        except OSError as error:
            raise InputError(Say.unreadable(cause=cause_of(error)), file=str(path)) from None

    def _open(self, path: Path) -> "meters.MeterData":
        if path not in self._opened:
            from sadzobnik.meters.ownership import key_of

            data = meters.read_meters(path, self.options, check_options=False)
            if path in self._named and list(data.holdings) == [""]:
                data = evolve(data, holdings={key_of(self._named[path]): data.holdings[""]})
            self._opened[path] = data
            self.warnings += data.warnings
        return self._opened[path]


def _days_of(holding: "Holding") -> Period:
    """What has a fault may be about any day."""
    ends = [] if holding.faults else list(_ends(holding))
    return Period(min(ends, default=date.min), max(ends, default=date.max))


def _ends(holding: "Holding") -> Iterator[date]:
    from sadzobnik.meters.series.clock import local

    for listed in (*holding.readings, *holding.fed):
        yield from (listed.reading.from_, listed.reading.to)
    for slots in filter(None, (run.extent() for run in holding.runs)):
        yield from (local(slots[0]).date(), local(slots[-1]).date())
