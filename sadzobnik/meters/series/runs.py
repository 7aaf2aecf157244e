"""What meter files are read into. Quarter-hour values are whole numbers of 10^-places kW or kVAr."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Self

from attrs import define, evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.odpocet import Odpocet

from ..frames import pl
from ..phrases import Name

CHANNELS = ("kw", "feed_kw", "kvar_ind", "kvar_cap")
# The part of `kw` that the file itself puts in the low band.
LOW_BAND = "nt_kw"
PLACES = 18
LARGEST_KW = 10**9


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
    draw_assumed: bool = False

    def note(self, message: Message) -> None:
        if message not in self.notes:
            self.notes.append(message)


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

    @classmethod
    def of(cls, channel: str, origin: Origin, slots: list[int], values: list[Decimal]) -> Self:
        distinct = set(values)
        places = min(max((-int(value.as_tuple().exponent) for value in distinct), default=0), PLACES)
        places = max(places, 0)
        scaled = {value: int(EXACT.to_integral_value(EXACT.scaleb(value, places))) for value in distinct}
        numbers = pl.Series([scaled[value] for value in values], dtype=pl.Int128)
        return cls(channel, origin, compact(pl.Series(slots, dtype=pl.Int32)), narrow(numbers), places)

    def slot_series(self) -> pl.Series:
        if isinstance(self.slots, range):
            return pl.int_range(self.slots.start, self.slots.stop, dtype=pl.Int32, eager=True)
        return self.slots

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
    start = max(one.start, other.start)
    return range(start, max(start, min(one.stop, other.stop)))


def compact(slots: pl.Series) -> range | pl.Series:
    if not len(slots):
        return range(0)
    whole = range(slots[0], slots[-1] + 1)
    if len(whole) == len(slots) and slots.is_sorted() and (slots.head(-1) != slots.tail(-1)).all():
        return whole
    return slots


def narrow(values: pl.Series) -> pl.Series:
    """In the smallest type that holds the values."""
    bits = max((end.bit_length() for end in (values.min(), values.max()) if isinstance(end, int)), default=0)
    # They fit, and a cast that checks each value takes ten times as long.
    return values.cast(pl.Int32 if bits < 32 else pl.Int64 if bits < 64 else pl.Int128, wrap_numerical=True)


@define
class Holding:
    """All that the files hold for one point. A fault is raised only when that point is asked for."""

    id: str
    runs: list[Run] = field(factory=list)
    readings: list[tuple[Origin, Odpocet]] = field(factory=list)
    faults: list[InputError] = field(factory=list)

    def __iadd__(self, other: "Holding") -> Self:
        self.runs += other.runs
        self.readings += other.readings
        self.faults += other.faults
        return self

    def origins(self) -> list[Origin]:
        return list(dict.fromkeys([*(run.origin for run in self.runs), *(o for o, _ in self.readings)]))
