"""One quantity of one point, joined from all its files. This is where gaps and clashes are found."""

from bisect import bisect_left
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Self, cast

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, MissingDataError, abridged
from sadzobnik.domain.basics.exact import EXACT

from ..frames import pl
from ..phrases import Name, Say
from . import clock
from .runs import Run, compact, overlap

_SHOWN = 5


@frozen(eq=False)
class Curve:
    """Values in the order of time, one for each slot, in a type wide enough to sum."""

    runs: Sequence[Run]
    slots: range | Sequence[int]
    values: pl.Series
    places: int

    @classmethod
    def join(cls, runs: Sequence[Run], window: range) -> Self:
        inside = [run.inside(window) for run in runs]
        filled = [run for run in inside if len(run.slots)]
        places = max((run.places for run in filled), default=0)
        if not filled:
            return cls(inside, range(0), pl.Series(dtype=pl.Int64), 0)
        filled.sort(key=lambda run: run.slots[0])
        small = all(run.values.dtype == pl.Int32 and run.places == places for run in filled)
        kind = pl.Int64 if small else pl.Int128
        parts = [rescaled(run.values.cast(kind, wrap_numerical=True), places - run.places) for run in filled]
        values = pl.concat(parts, rechunk=True) if len(parts) > 1 else parts[0]
        ranges = [run.slots for run in filled if isinstance(run.slots, range)]
        if len(ranges) == len(filled) and all(a.stop == b.start for a, b in pairwise(ranges)):
            return cls(inside, range(ranges[0].start, ranges[-1].stop), values, places)
        rows = pl.DataFrame({"slot": pl.concat([run.slot_series() for run in filled]), "value": values})
        rows = rows.unique().sort("slot", "value")
        if len(clashes := rows.filter(pl.col("slot").is_duplicated())):
            raise _clash(filled, clashes, places)
        slots = compact(rows["slot"])
        return cls(inside, slots if isinstance(slots, range) else slots.to_list(), rows["value"], places)

    def _bounds(self, window: range) -> tuple[int, int]:
        if isinstance(self.slots, range):
            return window.start - self.slots.start, len(overlap(self.slots, window))
        first = bisect_left(self.slots, window.start)
        return first, bisect_left(self.slots, window.stop) - first

    def part(self, window: range) -> pl.Series | None:
        """Every value in the window, or `None` if the files say nothing of it."""
        first, count = self._bounds(window)
        if count == len(window):
            return self.values.slice(first, count)
        if count or any(slot in window for run in self.runs for slot in run.refused):
            raise self.gap(window)
        return None

    def require(self, window: range) -> None:
        if self._bounds(window)[1] < len(window):
            raise self.gap(window)

    def gap(self, window: range) -> InputError:
        present = self.slots[bisect_left(self.slots, window.start) : bisect_left(self.slots, window.stop)]
        edges = pairwise([window.start - 1, *present, window.stop])
        holes = [range(before + 1, after) for before, after in edges if after - before > 1]
        for run in self.runs:
            if refused := sorted(
                s for s in run.refused if s in window and not self._bounds(range(s, s + 1))[1]
            ):
                cause = run.refused[refused[0]]
                same = [slot for slot in refused if run.refused[slot] == cause]
                message = Say.refused(what=Name[run.channel], times=times(ranges_of(same)), cause=cause)
                return InputError(message, file=run.origin.path)
        first = holes[0]
        distances = {
            run: max(run.extent().start - first.stop, first.start - run.extent().stop, 0) for run in self.runs
        }
        nearest = [run for run, distance in distances.items() if distance == min(distances.values())]
        count = sum(map(len, holes))
        message = Say.gap(what=Name[self.runs[0].channel], count=count, times=times(holes))
        if len(first) == 4 and len(clock.wall_quarters(clock.local(first.start).date())) > clock.PER_DAY:
            message = Say.hinted(cause=message, hint=Say.autumn_hint())
        return MissingDataError(message, file=paths(nearest))

    def number(self, scaled: object) -> Decimal:
        return unscaled(cast(int, scaled), self.places)

    def energy(self, scaled_sum: object) -> Decimal:
        """Mean power over quarter-hours, summed, is four times the energy."""
        return unscaled(cast(int, scaled_sum) * 25, self.places + 2)

    def files(self, window: range) -> list[str]:
        return list(dict.fromkeys(run.origin.name for run in self.runs if len(run.inside(window).slots)))


def rescaled(values: pl.Series, places: int) -> pl.Series:
    return values * pl.Series([10**places], dtype=values.dtype) if places else values


def unscaled(scaled: int, places: int) -> Decimal:
    """Without trailing zeros, so that a figure does not depend on how the file was written."""
    while places and not scaled % 10:
        scaled, places = scaled // 10, places - 1
    return EXACT.scaleb(scaled, -places)


def ranges_of(slots: Sequence[int]) -> list[range]:
    breaks = [0, *(at for at in range(1, len(slots)) if slots[at] != slots[at - 1] + 1), len(slots)]
    return [range(slots[first], slots[stop - 1] + 1) for first, stop in pairwise(breaks)]


def times(ranges: Sequence[range]) -> str:
    return ", ".join(abridged((clock.span(each.start, each.stop) for each in ranges), _SHOWN))


def paths(runs: Sequence[Run]) -> str:
    return ", ".join(abridged(dict.fromkeys(run.origin.path for run in runs), _SHOWN))


def _clash(runs: Sequence[Run], clashes: pl.DataFrame, places: int) -> InputError:
    slots = clashes["slot"].unique().sort().to_list()
    involved = [run for run in runs if len(run.inside(range(slots[0], slots[0] + 1)).slots)]
    first, second = (unscaled(value, places) for value in clashes["value"][:2])
    message = Say.clash(what=Name[runs[0].channel], times=times(ranges_of(slots)), first=first, second=second)
    if len(involved) > 1 and any(run.origin.draw_assumed for run in involved):
        message = Say.hinted(cause=message, hint=Say.feed_in_hint())
    return InputError(message, file=paths(involved))
