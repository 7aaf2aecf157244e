"""Days, months and spans of days. Days are plain dates; pendulum does the calendar's arithmetic."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import lru_cache
from typing import Self

from attrs import frozen

from .messages import Language, show

DAY = timedelta(days=1)


@frozen(cache_hash=True)
class Period:
    """A span of days, both ends included."""

    from_: date
    to: date

    @classmethod
    def year(cls, year: int) -> Self:
        return cls(date(year, 1, 1), date(year, 12, 31))

    @property
    def days(self) -> int:
        return (self.to - self.from_).days + 1

    @property
    def hours(self) -> int:
        """24 a day, and one more if summer time ends in it."""
        import pendulum

        first, after = (
            pendulum.datetime(*day.timetuple()[:3], tz="Europe/Bratislava")
            for day in (self.from_, self.to + DAY)
        )
        return max(self.days * 24, first.diff(after).in_hours())

    def __contains__(self, day: date) -> bool:
        return self.from_ <= day <= self.to

    def __and__(self, other: "Period") -> "Period | None":
        if other.from_ <= self.from_ and self.to <= other.to:
            return self
        first, last = max(self.from_, other.from_), min(self.to, other.to)
        return Period(first, last) if first <= last else None

    def cut(self, starts: Iterable[date]) -> list["Period"]:
        """The parts of this span, with a new one beginning on each of the given days inside it."""
        if not (inside := [day for day in starts if self.from_ < day <= self.to]):
            return [self]
        inside = sorted(set(inside))
        ends = [*(day - DAY for day in inside), self.to]
        return [Period(first, last) for first, last in zip([self.from_, *inside], ends, strict=True)]

    def months(self) -> tuple["Period", ...]:
        """This span, cut into calendar months."""
        return _months(self.from_, self.to)

    def is_whole_month(self) -> bool:
        return self.from_.day == 1 and self.to == month_of(self.from_).to

    def text(self, lang: Language = "en") -> str:
        return f"{show(self.from_, lang)} – {show(self.to, lang)}"

    def __str__(self) -> str:
        return f"{self.from_}..{self.to}"


@lru_cache(maxsize=4096)
def add_months(day: date, months: int) -> date:
    import pendulum  # Only now: it is a tenth of a command's start, and a plain invoice needs none of it.

    return date.fromordinal(pendulum.date(day.year, day.month, day.day).add(months=months).toordinal())


@lru_cache(maxsize=4096)
def month_of(day: date) -> Period:
    first = day.replace(day=1)
    return Period(first, (first + 31 * DAY).replace(day=1) - DAY)


def next_month(day: date) -> date:
    """The first day of the month after."""
    return month_of(day).to + DAY


def months_between(earlier: date, later: date) -> int:
    """How many calendar months apart two days are, whatever their place in the month."""
    return (later.year - earlier.year) * 12 + later.month - earlier.month


@lru_cache(maxsize=1024)
def _months(first: date, last: date) -> tuple[Period, ...]:
    starts = (add_months(first.replace(day=1), n + 1) for n in range(months_between(first, last)))
    return tuple(Period(first, last).cut(starts))
