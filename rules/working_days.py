"""Slovak working days, on which some deadlines depend."""

from datetime import date
from functools import cache

from sadzobnik.domain.basics.period import DAY


@cache
def _holidays(year: int, category: str) -> frozenset[date]:
    # Imported here because it is slow to load, and most commands need no deadline.
    import holidays

    return frozenset(holidays.country_holidays("SK", years=year, categories=(category,)))


def is_holiday(day: date) -> bool:
    return day in _holidays(day.year, "public")


def is_worked_holiday(day: date) -> bool:
    """A holiday that is no day off, such as 1 September."""
    return day in _holidays(day.year, "workday")


def is_working_day(day: date) -> bool:
    return day.weekday() < 5 and not is_holiday(day)


def on_or_after(day: date) -> date:
    while not is_working_day(day):
        day += DAY
    return day


def on_or_before(day: date) -> date:
    while not is_working_day(day):
        day -= DAY
    return day


def after(day: date, working_days: int) -> date:
    for _ in range(working_days):
        day = on_or_after(day + DAY)
    return day
