"""The days that a row of a table of readings stands for."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import DAY, Period, month_of
from sadzobnik.domain.basics.values import ordered
from sadzobnik.files.tables.dates import Moment, halves, is_moment, month_in
from sadzobnik.files.tables.sheets import Row

from ..header.phrases import Doubt
from ..header.quantities import Reader
from ..header.stamps import offset_of
from ..header.vocabulary import TIMES, Role
from ..phrases import Word
from .clock import QUARTER, at_offset, local

_NOON, _LAST_HOUR = 12 * 3600, 23 * 3600


def period_of(reader: Reader, row: Row) -> Period | None:
    """If the row gives its first and last day, or its month."""
    sheet, moments = reader.sheet, reader.moments
    start, end = sheet.column(Role.start), sheet.column(Role.end)
    if start is not None and end is not None:
        reader.read(row, start, moments.day)
        return reader.read(row, end, lambda cell: _between(reader, row.cell(start), cell))
    for column in sheet.columns(Role.month, Role.period, Role.stamp):
        cell = sheet.when(row, column)
        if both := halves(cell):
            return reader.read(row, column, lambda _: _between(reader, both[0], both[1]))
        if month := month_in(cell):
            return month
        # Excel turns 3/2026 into the first of the month.
        if sheet.roles[column] is Role.month and (day := reader.read(row, column, moments.day)).day == 1:
            return month_of(day)
    return None


def _between(reader: Reader, start: str, end: str) -> Period:
    """An end at 00:00 is the end of the day before, unless it is only how Excel shows a month's last day."""
    (first, opens), (last, closes) = (
        _local(reader, reader.moments.read(cell)._replace(day=reader.moments.day(cell)))
        for cell in (start, end)
    )
    if (opens or 0) >= _LAST_HOUR:
        first += DAY
    shown = first == last or (_ends_month(last) and last - first > DAY)
    return ordered(first, last - DAY if closes == 0 and not shown else last)


def _local(reader: Reader, moment: Moment) -> tuple[date, int | None]:
    assert moment.day
    offset = offset_of(reader) if moment.offset is None else moment.offset
    if offset is None or moment.seconds is None:
        return moment.day, moment.seconds
    time = local(at_offset(moment.day, (moment.seconds + 60) // QUARTER, offset))
    # Midnight on the winter clock is 01:00 in summer, and still the turn of the day.
    return time.date(), 0 if time.hour < 2 and not moment.seconds else time.hour * 3600 + time.minute * 60


def _ends_month(day: date) -> bool:
    return (day + DAY).day == 1


def stamps_of(reader: Reader, rows: Sequence[Row]) -> list[tuple[date, int | None]]:
    """Each row's local day, and its time of day if it has one."""
    first, *others = reader.sheet.columns(Role.stamp) + reader.sheet.columns(*TIMES)
    found = []
    for row in rows:
        reader.read(row, first, reader.moments.day)
        moment = reader.moments.read(row.cell(first))
        for column in others if not moment.seconds else ():
            if ":" in (cell := row.cell(column)) and is_moment(cell):
                time = reader.read(row, column, reader.moments.read)
                moment = moment if time.day else time._replace(day=moment.day)
        found.append(_local(reader, moment))
    return found


def edges_of(reader: Reader, stamps: Sequence[tuple[date, int | None]]) -> list[date]:
    """The first day after each state: by its time, else it ends its day, or begins a month's first."""
    # Excel shows a bare date with 0:00, so that proves nothing on the last day of a month.
    bare = all(_ends_month(day) or day.day == 1 for day, _ in stamps) and any(
        _ends_month(day) for day, _ in stamps
    )
    days = {day for day, _ in stamps}

    def edge(day: date, seconds: int | None) -> date:
        if seconds is not None and seconds >= _LAST_HOUR:
            reader.heed("stamps", "end")
            return day + DAY
        if seconds == 0 and not (bare and _ends_month(day)):
            return day
        side = reader.heed("stamps")
        if side is None and day.day == 1 and days & {day - DAY, day + DAY}:
            raise InputError(Doubt.which_edge(), file=reader.origin.path)
        return day if side == "start" or (side is None and day.day == 1) else day + DAY

    return [edge(*stamp) for stamp in stamps]


def are_daily(stamps: Sequence[tuple[date, int | None]]) -> bool:
    """Whether there is a row for nearly every day."""
    steps = list(pairwise(sorted({day for day, _ in stamps})))
    return 2 * sum(later - earlier == DAY for earlier, later in steps) > len(steps)


def days_of(reader: Reader, stamps: Sequence[tuple[date, int | None]]) -> list[Period]:
    """The day of each row of daily consumption. Only a time of day can be an end."""
    sheet, times = reader.sheet, [seconds for _, seconds in stamps if seconds is not None]
    titled = "start" if sheet.columns(Role.start) else "end" if sheet.columns(Role.end) else None
    side = None
    if 2 * len(times) <= len(stamps):
        if reader.options.stamps == "end":
            reader.origin.overruled["stamps"] = Word.whole_days()
    elif 2 * sum(seconds >= _LAST_HOUR for seconds in times) > len(times):
        side = reader.heed("stamps", "end")
    elif (side := reader.heed("stamps", titled)) is None:
        reader.origin.note(Doubt.days_inferred())
    days = (day - DAY if side == "end" and (seconds or 0) < _NOON else day for day, seconds in stamps)
    return [Period(day, day) for day in days]
