"""A weekly schedule of the low band (NT), on the local clock."""

import re
from datetime import date
from decimal import Decimal
from functools import lru_cache
from unicodedata import normalize

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT

from .reading.phrases import Fault, Weekday
from .working_days import is_holiday

_DAY = 96
_WEEK = 7 * _DAY
_NAMES = {
    name: number
    for names in ("mon tue wed thu fri sat sun", "po ut st stv pi so ne", "pon uto str stv pia sob ned")
    for number, name in enumerate(names.split())
}
# Holidays count as an eighth day.
_HOLIDAY = 7
_HOLIDAYS = re.compile(r"hol(idays?)?|sv|svia(t|tok|tky)?")
_SPANS = {"mon-fri": re.compile(r"weekdays?"), "sat-sun": re.compile(r"weekends?|v[ií]kendy?")}
_TIME = r"(\d\d?)(?:[:.](00|15|30|45))?"
_HOURS = re.compile(f"{_TIME}-{_TIME}")
_ACROSS_DAYS = re.compile(rf"\s*(\w+)\s+{_TIME}\s*[-–]\s*(\w+)\s+{_TIME}\s*")


@frozen(cache_hash=True)
class Schedule:
    text: str
    # For each quarter-hour of the week from Monday 00:00, whether it is NT.
    low: tuple[bool, ...]
    # The same for a public holiday, if the schedule names them.
    holiday: tuple[bool, ...] | None = None

    @staticmethod
    @lru_cache(maxsize=16)
    def parse(text: str) -> "Schedule":
        """From `22:00-06:00`, `mon-fri 22-06, 13-15; sat-sun, holidays 00-24` or `fri 15:00 - mon 06:00`.

        Hours belong to the days named, so `22:00-06:00` is both ends of each of those days.
        """
        low: set[int] = set()
        holidays = False
        for part in filter(str.strip, text.split(";")):
            if run := _across_days(part):
                low.update(run)
                continue
            days: list[int] = []
            timed = False
            for word in re.findall(r"[^\s,]+", re.sub(r"\s*[-–]\s*", "-", part)):
                if quarters := _quarters(word):
                    low.update(day * _DAY + quarter for day in days or range(8) for quarter in quarters)
                    timed = True
                elif named := _days(word):
                    days, timed = named if timed else days + named, False
                    holidays |= _HOLIDAY in named
                else:
                    raise InputError(Fault.bad_schedule(value=quoted(word)))
            if not timed:
                raise InputError(Fault.bad_schedule(value=quoted(part.strip())))
        if not low:
            raise InputError(Fault.bad_schedule(value=quoted(text)))
        marks = tuple(quarter in low for quarter in range(_WEEK + _DAY))
        return Schedule(text, marks[:_WEEK], marks[_WEEK:] if holidays else None)

    def on(self, day: date) -> tuple[bool, ...]:
        """For each quarter-hour on that day's clock, whether it is NT."""
        if self.holiday and is_holiday(day):
            return self.holiday
        return self.low[day.weekday() * _DAY :][:_DAY]

    def check(self, hours: Decimal | None, unbroken: Decimal | None) -> None:
        """Refuse a schedule that gives less NT on some day than the rate promises."""
        days: list[tuple[object, tuple[bool, ...], int]]
        days = [(name, self.low, day) for day, name in enumerate(Weekday)]
        for name, cycle, day in [*days, *([(Fault.on_a_holiday, self.holiday, 0)] if self.holiday else [])]:
            marks = "".join("x" if low else " " for low in cycle)
            stretches = [found.span() for found in re.finditer("x+", marks * 3)]
            first = len(marks) + day * _DAY
            total = _in_hours(marks.count("x", day * _DAY, (day + 1) * _DAY))
            touching = (end - start for start, end in stretches if start < first + _DAY and end > first)
            longest = _in_hours(max(touching, default=0))
            if hours is not None and total < hours:
                raise InputError(Fault.too_little_nt(day=name, found=total, least=hours))
            if unbroken is not None and longest < unbroken:
                raise InputError(Fault.nt_too_broken(day=name, found=longest, least=unbroken))


def _in_hours(quarters: int) -> Decimal:
    return EXACT.divide(quarters, 4)


def _quarter(found: re.Match[str], at: int) -> int:
    return int(found[at]) * 4 + int(found[at + 1] or 0) // 15


def _across_days(part: str) -> list[int]:
    if not (found := _ACROSS_DAYS.fullmatch(part)):
        return []
    ends = [(_days(found[at]), _quarter(found, at + 1)) for at in (1, 4)]
    if not all(days and _HOLIDAY not in days and quarter <= _DAY for days, quarter in ends):
        return []
    start, end = (days[0] * _DAY + quarter for days, quarter in ends)
    return [(start + step) % _WEEK for step in range((end - start) % _WEEK)]


def _quarters(word: str) -> list[int]:
    if not (found := _HOURS.fullmatch(word)):
        return []
    start, end = (_quarter(found, at) for at in (1, 3))
    if start == end or start >= _DAY or end > _DAY:
        return []
    return [quarter % _DAY for quarter in range(start, end if start < end else end + _DAY)]


def _days(word: str) -> list[int]:
    if _HOLIDAYS.fullmatch(word.lower().strip(".:")):
        return [_HOLIDAY]
    word = next((days for days, name in _SPANS.items() if name.fullmatch(word.lower().strip(".:"))), word)
    # Without its háček, Thursday's "št" would be Wednesday's "st".
    written = (name.strip(".:") for name in normalize("NFC", word.lower()).split("-"))
    names = ["stv" if name == "št" else name.replace("š", "s")[:3] for name in written]
    if len(names) > 2 or not all(name in _NAMES for name in names):
        return []
    first, last = _NAMES[names[0]], _NAMES[names[-1]]
    return [(first + step) % 7 for step in range((last - first) % 7 + 1)]
