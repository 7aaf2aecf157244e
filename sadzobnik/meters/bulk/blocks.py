"""Blocks of the plain layout, turned into runs of whole numbers without a Python step for each row."""

from functools import lru_cache
from math import isnan
from typing import cast

from ..frames import pl
from ..series.clock import QUARTER
from ..series.runs import CHANNELS, LARGEST_KW, PLACES, Cells, Holding, Origin, Run, compact, narrow

_ISO = [f"%Y-%m-%d{joint}%H:%M{seconds}%#z" for seconds in (":%S", ":%S%.f", "") for joint in "T "]
# The years 1900 to 2199.
_FIRST_SLOT, _LAST_SLOT = -2_454_000, 8_064_000
# Rows in the order of time are gathered up to this many, or each point would get a shred of each block.
_GATHERED = 3_000_000
_LONG_RUN = 2000
_PER_SECOND = {"ms": 10**3, "us": 10**6, "ns": 10**9}


class Stamps:
    """Points share their times, so one is parsed far less often than it is met."""

    def __init__(self) -> None:
        # The longest run of times met, and its slots.
        self._model = pl.Series(dtype=pl.String), pl.Series(dtype=pl.Int32)

    def slots(self, column: pl.Series, lengths: pl.Series) -> pl.Series:
        """Null where a time is missing, unreadable, absurd or off the quarter-hour. `lengths` part points."""
        is_text = not isinstance(column.dtype, pl.Datetime)
        column = column.cast(pl.String) if is_text else column
        if len(column) < _LONG_RUN * len(lengths):
            if not is_text:
                return _slots(column)
            distinct = column.unique()
            return column.replace_strict(distinct, _parsed(distinct), return_dtype=pl.Int32)
        ends = lengths.cum_sum()
        return pl.concat(
            [self._compared(column.slice(end - n, n)) for n, end in zip(lengths, ends, strict=True)]
        )

    def _compared(self, times: pl.Series) -> pl.Series:
        """Most points have the very times of the point before, and comparing is the least work."""
        model, slots = self._model
        if len(times) == len(model) and times.equals(model):
            return slots
        at = model.to_physical().index_of(times.to_physical()[0]) if len(times) < len(model) else None
        if at is not None and times.equals(model.slice(at, len(times))):
            return slots.slice(at, len(times))
        slots = _parsed(times) if times.dtype == pl.String else _slots(times)
        if len(times) >= len(model):
            self._model = times, slots
        return slots


def _parsed(texts: pl.Series) -> pl.Series:
    times = pl.repeat(None, len(texts), dtype=pl.Datetime("us", "UTC"), eager=True)
    for shape in _ISO:
        if times.has_nulls():
            times = times.fill_null(texts.str.to_datetime(shape, time_unit="us", strict=False, cache=False))
    return _slots(times)


def _slots(times: pl.Series) -> pl.Series:
    ticks, step = times.to_physical(), QUARTER * _PER_SECOND[cast(pl.Datetime, times.dtype).time_unit]
    slots = ticks // step
    if not (fits := slots * step == ticks).all():
        slots = slots.set(~fits.fill_null(False), None)
    if not _FIRST_SLOT < cast(int, slots.min() or 0) <= cast(int, slots.max() or 0) < _LAST_SLOT:
        slots = slots.clear(len(slots))
    return slots.cast(pl.Int32, wrap_numerical=True)


def scaled(column: pl.Series) -> tuple[pl.Series, int] | None:
    """A column as whole numbers and their decimal places; `None` if it is not all fit values."""
    if column.null_count() == len(column):
        return column.cast(pl.Int32), 0
    if not column.dtype.is_numeric():
        return None
    most = cast(int, column.max())
    if not most < LARGEST_KW:
        return None
    if column.dtype == pl.Float64:
        # A float stands for its shortest decimal. Up to 15 digits, only one decimal gives it back.
        for places in (3, 6):
            kind = pl.Int32 if most * 10**places < 2**31 - 1 else pl.Int64
            whole = (column * 10**places + 0.5).cast(kind, wrap_numerical=True)
            if (whole.cast(pl.Float64, wrap_numerical=True) / _divisor(places, len(column)) == column).all():
                return (whole, places) if cast(int, whole.min()) >= 0 else None
    if cast(int, column.min()) < 0 or (column.dtype.is_float() and isnan(column.sum())):
        return None
    if column.dtype.is_float():
        column = column.cast(pl.String)
    exact = column.cast(pl.Decimal(38, PLACES)).to_physical()
    for places in (3, 6, 9):
        unit = pl.Series([10 ** (PLACES - places)], dtype=pl.Int128)
        if ((whole := exact // unit) * unit == exact).all():
            return narrow(whole, (int(most) + 1) * 10**places), places
    return exact, PLACES


@lru_cache(maxsize=2)
def _divisor(places: int, length: int) -> pl.Series:
    """A series, since polars divides by a lone number through its inexact reciprocal."""
    return pl.repeat(10**places, length, dtype=pl.Float64, eager=True)


def _spans(ids: pl.Series) -> pl.DataFrame:
    """The `len` and `value` of each run of one id."""
    return ids.rle().struct.unnest()


class Blocks:
    def __init__(self, origin: Origin) -> None:
        self.origin, self.stamps = origin, Stamps()
        self.holdings: list[Holding] = []
        self._ids = pl.Categorical(pl.Categories.random())
        self._gathered: list[pl.DataFrame] = []
        self._places: dict[str, int] = {}

    def add(self, frame: pl.DataFrame, before: int) -> bool:
        """Takes a block that has so many lines before it, unless something in it is irregular."""
        rows: range | None = range(before + 1, before + 1 + len(frame))
        if frame["id"].has_nulls():  # Perhaps only empty lines.
            kept = frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
            frame = frame.filter(kept)
            rows = rows if kept.head(len(frame)).all() else None
        if frame.is_empty():
            return True
        ids = frame["id"].cast(pl.String)
        spans = _spans(ids)
        slots = self.stamps.slots(frame["start"], spans["len"])
        if ids.has_nulls() or slots.has_nulls():
            return False
        columns, places = {"id": ids, "slot": slots}, {}
        for channel in filter(frame.columns.__contains__, CHANNELS):
            if (found := scaled(frame[channel])) is None:
                return False
            columns[channel], places[channel] = found
        if (spans["value"].str.strip_chars() == "").any():
            return False
        if places != self._places or sum(map(len, self._gathered)) > _GATHERED:
            self._flush()
        self._places = places
        if 2 * spans["value"].n_unique() > len(spans):
            self._split(pl.DataFrame(columns), spans, rows)
        else:
            self._gathered.append(pl.DataFrame(columns | {"id": ids.cast(self._ids)}))
        return True

    def finish(self) -> list[Holding]:
        self._flush()
        return self.holdings

    def _flush(self) -> None:
        if self._gathered:
            frame = pl.concat(self._gathered, how="vertical_relaxed")
            self._gathered = []
            frame = frame.sort(pl.col("id").to_physical(), maintain_order=True)
            self._split(frame, _spans(frame["id"]))

    def _split(self, frame: pl.DataFrame, spans: pl.DataFrame, rows: range | None = None) -> None:
        """Rows that were sorted have lost their numbers, and are known by their id and time."""
        slots, first = frame["slot"], 0
        columns = [(channel, frame[channel], places) for channel, places in self._places.items()]
        for length, id in spans.iter_rows():
            own, holding = compact(slots.slice(first, length)), Holding(id.strip())
            for channel, column, places in columns:
                cells = Cells(own, rows[first : first + length], channel) if rows else None
                values = column.slice(first, length)
                run = Run(self.origin.columns[channel], self.origin, own, values, places, cells=cells)
                run = run.where(run.values.is_not_null()) if run.values.has_nulls() else run
                if len(run.slots):
                    holding.runs.append(run)
            if holding.runs:
                self.holdings.append(holding)
            first += length
