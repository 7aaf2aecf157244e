"""A weekly schedule of the low band (NT), on the local clock."""

import re
from decimal import Decimal
from functools import lru_cache

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.files.tables.titles import fold

from ..phrases import Say, Weekday

_DAY = 96
_WEEK = 7 * _DAY
_NAMES = {
    name: number
    for names in ("mon tue wed thu fri sat sun", "po ut st stv pi so ne", "pon uto str stv pia sob ned")
    for number, name in enumerate(names.split())
}
_HOURS = re.compile(r"(\d\d?)(?:[:.](00|15|30|45))?-(\d\d?)(?:[:.](00|15|30|45))?")


@frozen(cache_hash=True)
class Schedule:
    text: str
    # For each quarter-hour of the week from Monday 00:00, whether it is NT.
    low: tuple[bool, ...]

    @staticmethod
    @lru_cache(maxsize=16)
    def parse(text: str) -> "Schedule":
        """From `22:00-06:00` or `mon-fri 22:00-06:00, 13:00-15:00; sat-sun 00:00-24:00`.

        Hours belong to the days named, so `22:00-06:00` is both ends of each of those days.
        """
        low: set[int] = set()
        for part in filter(str.strip, text.split(";")):
            days: list[int] = []
            timed = False
            for word in re.findall(r"[^\s,]+", re.sub(r"\s*[-–]\s*", "-", part)):
                if quarters := _quarters(word):
                    low.update(day * _DAY + quarter for day in days or range(7) for quarter in quarters)
                    timed = True
                elif named := _days(word):
                    days, timed = named if timed else days + named, False
                else:
                    raise InputError(Say.bad_schedule(value=quoted(word)))
            if not timed:
                raise InputError(Say.bad_schedule(value=quoted(part.strip())))
        if not low:
            raise InputError(Say.bad_schedule(value=quoted(text)))
        return Schedule(text, tuple(quarter in low for quarter in range(_WEEK)))

    def check(self, hours: Decimal | None, unbroken: Decimal | None) -> None:
        """Refuse a schedule that gives less NT on some day than the rate promises."""
        marks = "".join("x" if low else " " for low in self.low)
        stretches = [found.span() for found in re.finditer("x+", marks * 3)]
        for day, name in enumerate(Weekday):
            first = _WEEK + day * _DAY
            total = _in_hours(marks.count("x", day * _DAY, (day + 1) * _DAY))
            touching = (end - start for start, end in stretches if start < first + _DAY and end > first)
            longest = _in_hours(max(touching, default=0))
            if hours is not None and total < hours:
                raise InputError(Say.too_little_nt(day=name, found=total, least=hours), "--nt")
            if unbroken is not None and longest < unbroken:
                raise InputError(Say.nt_too_broken(day=name, found=longest, least=unbroken), "--nt")


def _in_hours(quarters: int) -> Decimal:
    return EXACT.divide(quarters, 4)


def _quarters(word: str) -> list[int]:
    if not (found := _HOURS.fullmatch(word)):
        return []
    start, end = (int(found[at]) * 4 + int(found[at + 1] or 0) // 15 for at in (1, 3))
    if start == end or start >= _DAY or end > _DAY:
        return []
    return [quarter % _DAY for quarter in range(start, end if start < end else end + _DAY)]


def _days(word: str) -> list[int]:
    # Without its háček, Thursday's "št" would be Wednesday's "st".
    names = ["stv" if name == "št" else fold(name)[:3] for name in word.lower().split("-")]
    if len(names) > 2 or not all(name in _NAMES for name in names):
        return []
    first, last = _NAMES[names[0]], _NAMES[names[-1]]
    return [(first + step) % 7 for step in range((last - first) % 7 + 1)]
