"""From the time cells of a table's rows to quarter-hours."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.period import DAY
from sadzobnik.files.tables.dates import Moment, halves
from sadzobnik.files.tables.sheets import Row

from ..series.clock import PER_DAY, QUARTER, at_offset, midnight, wall_quarters
from ..series.phrases import Odd
from .phrases import Doubt
from .quantities import Reader
from .vocabulary import Role
from .zones import AHEAD

_OFFSETS = {"winter": 3600, "utc": 0}
_LONGEST_DAY = 100
_COUNT = re.compile(r"\d{1,3}([.,]0*)?|\d([.,]\d\d?)?[eE]\+?0?[0-2]", re.ASCII)


class CoarseError(InputError):
    """The rows are longer than a quarter-hour."""


class Mark(NamedTuple):
    """A row's place in its day: a wall-clock quarter from 0 to 96, a period from 1, or both."""

    row: Row
    day: date
    quarter: int | None
    period: int | None = None
    offset: int | None = None
    # Written one second late, as the second pass of the autumn hour is.
    repeated: bool = False

    @property
    def order(self) -> tuple[date, int]:
        return self.day, self.quarter or self.period or 0


def offset_of(reader: Reader) -> int | None:
    """How far the clock of times without a zone is ahead of UTC; `None` for the local one."""
    clock = reader.heed("clock", None if reader.clock == AHEAD else reader.clock)
    if reader.clock == AHEAD and not clock:
        reader.origin.note(Doubt.local_assumed())
    return _OFFSETS.get(clock or "")


def marks_of(reader: Reader, rows: list[Row]) -> tuple[list[Mark], str | None]:
    """Each row's mark, and which end of the quarter-hour the table itself says that they give."""
    sheet = reader.sheet
    starts, ends = sheet.columns(Role.start), sheet.columns(Role.end)
    side = "start" if starts else "end" if ends else None
    columns = [*(starts or ends), *sheet.columns(Role.stamp, Role.period)]
    offset = offset_of(reader)
    known: dict[str, tuple[Moment, Moment | None]] = {}

    def parse(cell: str) -> tuple[Moment, Moment | None]:
        both = halves(cell)
        first, second = both or (cell, "")
        return reader.moments.read(first), reader.moments.read(second) if both else None

    marks: list[Mark] = []
    day = None
    for row in rows:
        dated = timed = until = period = None
        for column in (*columns, *(ends if starts else ())):
            if not (cell := row.cell(column)):
                continue
            if sheet.roles[column] is Role.period and _COUNT.fullmatch(cell):
                period = int(Decimal(cell.replace(",", ".")))
                continue
            if len(columns) > 1 and sheet.roles[column] is Role.stamp and _is_aside(cell):
                continue
            moment, end = known.get(cell) or known.setdefault(cell, reader.read(row, column, parse))
            if starts and column in ends:
                until = moment if moment.seconds is not None else until
                continue
            dated = dated or (moment if moment.day else None)
            # A date that Excel has given a time of 00:00 yields to a column of times.
            if moment.seconds is not None and (timed is None or (not timed.seconds and not moment.day)):
                timed, until = moment, end
                side = "start" if end else side
        # A merged cell gives the date only in the day's first row.
        day = dated.day if dated else day
        if day is None:
            raise reader.error(row, None, InputError(Odd.no_time()))
        if timed and until:
            _check_length(reader, row, timed, until)
        marks.append(_mark(reader, row, day, timed, period, offset))
    if all(mark.period is not None for mark in marks) and len({mark.quarter for mark in marks}) == 1:
        return [mark._replace(quarter=None) for mark in marks], "start"
    if bool(starts) != bool(ends):
        reader.heed("stamps", side)
    return marks, side


def _is_aside(cell: str) -> bool:
    """A weekday beside the date."""
    return cell.rstrip(".").isalpha() or (len(cell) <= 2 and cell != "0")


def _check_length(reader: Reader, row: Row, start: Moment, end: Moment) -> None:
    minutes = round(((end.seconds or 0) - (start.seconds or 0)) % 86_400, -1) // 60
    # Across a change of the clock, the ends of a quarter-hour are an hour further apart or closer.
    if minutes not in (14, 15, 75, 1395):
        raise CoarseError(
            reader.error(row, None, InputError(Odd.not_quarters(minutes=minutes))).message,
            file=reader.origin.path,
        )


def _mark(
    reader: Reader, row: Row, day: date, timed: Moment | None, period: int | None, offset: int | None
) -> Mark:
    if period is not None and not 1 <= period <= _LONGEST_DAY:
        raise reader.error(row, None, InputError(Odd.no_such_period(period=period, day=day)))
    seconds = timed.seconds or 0 if timed else 0
    quarter, late = divmod(seconds + 60, QUARTER)
    # 23:59 and 00:14:59 stand for the end of a quarter-hour.
    if late > 61:
        time = f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        raise reader.error(row, None, InputError(Odd.off_the_quarter(value=quoted(time))))
    if timed and timed.offset is not None:
        offset = timed.offset
    return Mark(row, day, quarter, period, offset, late == 61)


def side_of(reader: Reader, marks: Sequence[Mark]) -> str:
    """Whether unlabelled times are starts or ends: by the periods, the layout, the user, or the span."""
    pairs = (m for m in marks if m.period and m.quarter is not None and len(wall_quarters(m.day)) == PER_DAY)
    lags = Counter(((m.period or 0) - (m.quarter or 0)) % PER_DAY for m in pairs if m.quarter)
    said = {1: "start", 0: "end"}.get(lags.most_common(1)[0][0]) if lags else None
    # Days that close at 24:00 have no 00:00, but for an opening row.
    midnights = Counter(mark.quarter for mark in marks if mark.quarter in (0, PER_DAY))
    if said is None and midnights[PER_DAY] > midnights[0]:
        said = "end"
    if side := reader.heed("stamps", said) or reader.sheet.layout.stamps:
        return side
    spanned = _close_days(marks) if _closes_its_own_day(marks) else marks
    first, last = (_wall(end(spanned, key=lambda mark: mark.order)) % PER_DAY for end in (min, max))
    if (side := {(0, PER_DAY - 1): "start", (1, 0): "end"}.get((first, last))) is None:
        raise InputError(Doubt.which_stamps(), file=reader.origin.path)
    reader.origin.note(Doubt.starts_inferred() if side == "start" else Doubt.ends_inferred())
    return side


def _wall(mark: Mark) -> int:
    if mark.offset != 0:
        return mark.quarter or 0
    since = at_offset(mark.day, mark.quarter or 0, 0) - midnight(mark.day)
    return since % PER_DAY


def require_quarters(reader: Reader, marks: Sequence[Mark]) -> None:
    places = sorted({mark.day.toordinal() * PER_DAY + (mark.quarter or mark.period or 0) for mark in marks})
    steps = Counter(later - earlier for earlier, later in pairwise(places))
    step = steps.most_common(1)[0][0] if len(places) > 8 and 1 not in steps else 1
    periods = {mark.period for mark in marks}
    if len(marks) >= 48 and None not in periods and max(filter(None, periods)) in (24, 25):
        step = 4
    if step > 1:
        raise CoarseError(Odd.not_quarters(minutes=step * 15), file=reader.origin.path)


def slots_of(reader: Reader, marks: Sequence[Mark], side: str, empty: Sequence[bool]) -> list[int | None]:
    """The quarter-hour of each mark; `None` for an empty row in the hour that does not exist."""
    ends = side == "end"
    if ends:
        marks = _close_days(marks)
    slots: list[int | None] = []
    changing = defaultdict(list)
    for at, mark in enumerate(marks):
        place = (mark.period or 0) - 1 if mark.quarter is None else mark.quarter - ends
        if mark.offset is not None:
            slots.append(at_offset(mark.day, place, mark.offset))
        elif len(wall_quarters(mark.day)) == PER_DAY and place < PER_DAY:
            slots.append(midnight(mark.day) + place)
        else:
            slots.append(None)
            changing[mark.day].append(at)
    for day, indices in changing.items():
        places = _places(day, [marks[at] for at in indices], ends, [empty[at] for at in indices])
        for at, found in zip(indices, places, strict=True):
            mark = marks[at]
            if found is not None:
                slots[at] = midnight(day) + found
            elif not empty[at]:
                cause = Odd.no_such_hour if len(wall_quarters(day)) < PER_DAY else Odd.no_such_period
                raise reader.error(mark.row, None, InputError(cause(day=day, period=mark.period)))
    return slots


def _closes_its_own_day(marks: Sequence[Mark]) -> bool:
    """Whether 00:00 follows 23:45 of the same date. A 00:00 alone on its day proves that it does not."""
    closing = Counter(
        b.day == a.day for a, b in pairwise(marks) if b.quarter == 0 and a.quarter == PER_DAY - 1
    )
    days = {mark.day for mark in marks if mark.quarter}
    return closing[True] > closing[False] and all(mark.day in days for mark in marks)


def _close_days(marks: Sequence[Mark]) -> list[Mark]:
    """Makes an end at 00:00 the 24:00 of the day it closes, whichever date the table gives it."""
    back = DAY * (not _closes_its_own_day(marks))
    return [m._replace(day=m.day - back, quarter=PER_DAY) if m.quarter == 0 else m for m in marks]


def _places(day: date, marks: list[Mark], ends: bool, empty: list[bool]) -> list[int | None]:
    """Where in a day of 92 or 100 quarter-hours each mark falls."""
    walls = wall_quarters(day)
    if marks[0].quarter is None:
        periods = [(mark.period or 0) - 1 for mark in marks]
        beyond = [place >= len(walls) and not blank for place, blank in zip(periods, empty, strict=True)]
        if len(walls) < PER_DAY and any(beyond):  # Numbered by the wall clock, the lost hour included.
            return [walls.index(place) if place in walls else None for place in periods]
        return [place if place < len(walls) else None for place in periods]
    if not ends:
        return _match(marks, walls)
    # The quarter-hour before the change ends at 02:00 on one clock and at 03:00 on the other.
    spellings = ([wall + 1 for wall in walls], [*walls[1:], PER_DAY])

    def misfits(places: list[int | None]) -> tuple[int, int]:
        placed = [place for place in places if place is not None]
        lost = sum(place is None and not blank for place, blank in zip(places, empty, strict=True))
        return lost, -len(set(placed))

    return min((_match(marks, spelling) for spelling in spellings), key=misfits)


def _match(marks: list[Mark], walls: Sequence[int]) -> list[int | None]:
    """A time that comes twice takes its two places in the order of the rows."""
    seen: Counter[int | None] = Counter()
    flagged = any(mark.repeated for mark in marks) and not all(mark.repeated for mark in marks)
    places: list[int | None] = []
    for mark in marks:
        options = [place for place, wall in enumerate(walls) if wall == mark.quarter]
        turn = mark.repeated if flagged else seen[mark.quarter]
        if mark.period and mark.period - 1 in options:
            turn = options.index(mark.period - 1)
        places.append(options[turn % len(options)] if options else None)
        seen[mark.quarter] += 1
    return places
