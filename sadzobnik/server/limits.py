"""How much work one request may ask for."""

from collections import Counter
from typing import Any

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.period import Period, months_between

from .phrases import Told

# Five years of daily readings, or of monthly requests.
MOST_READINGS, MOST_OTHERS = 2000, 100
SECONDS_FOR_BODY = 30


@frozen(kw_only=True)
class Limits:
    megabytes: int = 8
    months: int = 60

    def require_short(self, period: Period, place: str) -> None:
        if months_between(period.from_, period.to) >= self.months:
            raise InputError(Told.too_long(period=period, months=self.months), place)


def require_few(inputs: object) -> None:
    """Lists of one name count together, wherever they stand, so many points cannot multiply them."""
    entries = Counter[str]()
    pending: list[tuple[str, Any]] = [("", inputs)]
    for key, value in pending:
        if isinstance(value, dict):
            pending += [
                (name.strip().lower(), item) for name, item in value.items() if isinstance(item, dict | list)
            ]
        elif isinstance(value, list):
            entries[key] += len(value)
            if entries[key] > (most := MOST_READINGS if key in ("readings", "peaks") else MOST_OTHERS):
                raise InputError(Told.too_many(most=most), quoted(key).strip("'"))
            pending += [(key, item) for item in value]
