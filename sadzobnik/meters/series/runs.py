"""What meter files are read into. Quarter-hour values are whole numbers of 10^-places kW or kVAr."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple, Self

from attrs import define, evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw

from ..frames import pl
from ..phrases import Name, Word

CHANNELS = ("kw", "feed_kw", "kvar_ind", "kvar_cap")
# The part of `kw` that the file itself puts in the low band.
LOW_BAND = "nt_kw"
# The energy fed in, which a reading has no field for.
FED = "feed_kwh"
PLACES = 18
LARGEST_KW = 10**9
_MOST_NOTES = 20


@define(eq=False)
class Origin:
    """A file or sheet, and how it was understood."""

    path: str
    name: str
    layout: Name
    # Found in a folder or a zip, rather than named by the user.
    found: bool = False
    stamps: str | None = None
    # Header: the channel or reading key that it fills.
    columns: dict[str, str] = field(factory=dict)
    notes: list[Message] = field(factory=list)
    includes_losses: bool = False
    # Whether it leaves the direction of its values open, and whether the user does too.
    undirected: bool = False
    draw_assumed: bool = False
    sheet: str = ""
    multiplied: bool = False
    # Whether its quarter-hours are marked VT and NT.
    banded: bool = False
    # Titles of the columns of figures, read or not; and the sheets beside it that were passed over.
    figures: dict[str, None] = field(factory=dict)
    passed_over: list[str] = field(factory=list)
    # Further columns of the plain layout, whose cells nobody has looked at.
    beyond_plain: list[str] = field(factory=list)
    # The options that it needed or agreed with, and what it says against any others.
    heeded: set[str] = field(factory=set)
    overruled: dict[str, Message] = field(factory=dict)

    def note(self, message: Message) -> None:
        if message not in self.notes:
            self.notes.append(message)

    def note_at(self, place: Message, cause: Message) -> None:
        if len(self.notes) < _MOST_NOTES or not any(n.values.get("cause") == cause for n in self.notes):
            self.note(Flaw.at(place=place, cause=cause))

    def settle(self, option: str, given: str | None, said: str | None = None) -> str | None:
        """What the file says, or else the user."""
        if given and said in (None, given):
            self.heeded.add(option)
        elif given:
            self.overruled.setdefault(option, Word.says(value=said))
        return said or given

    def for_one_point(self) -> "Origin":
        """What is found in one point's rows is no remark on another's."""
        return evolve(self, columns={**self.columns}, notes=[*self.notes], figures={})


class Cells(NamedTuple):
    """Where a run's values stand in their file, for a message."""

    slots: range | pl.Series
    rows: range | pl.Series
    column: str

    @classmethod
    def of(cls, slots: range | pl.Series, rows: list[int], column: str) -> Self:
        return cls(slots, compact(pl.Series(rows, dtype=pl.Int32)), column)

    def place(self, slot: int, origin: Origin) -> Message:
        at = self.slots.index(slot) if isinstance(self.slots, range) else self.slots.index_of(slot)
        place = Flaw.row(row=self.rows[at or 0])
        place = Flaw.column(place=place, column=self.column) if self.column else place
        return Flaw.in_sheet(sheet=origin.sheet, place=place) if origin.sheet else place


class Listed(NamedTuple):
    """A reading from a table, with the cell of each of its values."""

    origin: Origin
    reading: Odpocet
    places: Mapping[str, Message]
    # The meter, its states and its multiplier, under the keys that a list's row has for them.
    meter: Mapping[str, object] = {}


@frozen(eq=False)
class Run:
    """One quantity of one point from one file. `slots` is a range where they follow one another."""

    channel: str
    origin: Origin
    slots: range | pl.Series
    values: pl.Series
    places: int
    substituted: Sequence[int] = ()
    # Quarter-hours whose status forbids their use, with the reason.
    refused: Mapping[int, Message] = field(factory=dict)
    cells: Cells | None = None

    @classmethod
    def of(cls, channel: str, origin: Origin, slots: list[int], values: list[Decimal]) -> Self:
        distinct = set(values)
        places = min(max((-int(value.as_tuple().exponent) for value in distinct), default=0), PLACES)
        places = max(places, 0)
        scaled = {value: int(EXACT.to_integral_value(EXACT.scaleb(value, places))) for value in distinct}
        numbers = pl.Series([scaled[value] for value in values], dtype=pl.Int128)
        numbers = narrow(numbers, max(scaled.values(), default=0))
        return cls(channel, origin, compact(pl.Series(slots, dtype=pl.Int32)), numbers, places)

    def slot_series(self) -> pl.Series:
        return _counted(self.slots) if isinstance(self.slots, range) else self.slots

    def extent(self) -> range:
        """From the first quarter-hour that the file has a row for, to the last."""
        ends = [*self.refused]
        if len(self.slots):
            ordered = self.slots if isinstance(self.slots, range) else self.slots.sort()
            ends += [ordered[0], ordered[-1]]
        return range(min(ends), max(ends) + 1) if ends else range(0)

    def inside(self, window: range) -> Self:
        if not isinstance(self.slots, range):
            return self.where(self.slots.is_between(window.start, window.stop, closed="left"))
        kept = overlap(self.slots, window)
        if kept == self.slots:
            return self
        return evolve(self, slots=kept, values=self.values.slice(kept.start - self.slots.start, len(kept)))

    def where(self, keep: pl.Series) -> Self:
        return evolve(self, slots=compact(self.slot_series().filter(keep)), values=self.values.filter(keep))


def overlap(one: range, other: range) -> range:
    if one.start <= other.start <= other.stop <= one.stop:
        return other
    start = max(one.start, other.start)
    return range(start, max(start, min(one.stop, other.stop)))


def extent_of(runs: Sequence[Run]) -> range:
    extents = [extent for run in runs if (extent := run.extent())]
    return range(min((e.start for e in extents), default=0), max((e.stop for e in extents), default=0))


def compact(slots: pl.Series) -> range | pl.Series:
    if not len(slots):
        return range(0)
    whole = range(slots.item(0), slots.item(-1) + 1)
    return whole if len(whole) == len(slots) and slots.equals(_counted(whole)) else slots


@lru_cache(maxsize=8)
def _counted(slots: range) -> pl.Series:
    return pl.int_range(slots.start, slots.stop, dtype=pl.Int32, eager=True)


def narrow(values: pl.Series, most: int) -> pl.Series:
    """In the smallest type that holds values from zero to `most`."""
    bits = most.bit_length()
    # They fit, and a cast that checks each value takes ten times as long.
    return values.cast(pl.Int32 if bits < 32 else pl.Int64 if bits < 64 else pl.Int128, wrap_numerical=True)


@define
class Holding:
    """All that the files hold for one point. A fault is raised only when that point is asked for."""

    id: str
    runs: list[Run] = field(factory=list)
    readings: list[Listed] = field(factory=list)
    # Readings whose `kwh` was fed in.
    fed: list[Listed] = field(factory=list)
    faults: list[InputError] = field(factory=list)

    def __iadd__(self, other: "Holding") -> Self:
        self.runs += other.runs
        self.readings += other.readings
        self.fed += other.fed
        self.faults += other.faults
        return self

    def origins(self) -> list[Origin]:
        parts: list[Run | Listed] = [*self.runs, *self.readings, *self.fed]
        return list(dict.fromkeys(part.origin for part in parts))
