"""How much work one request may ask for."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.period import Period, months_between

from .phrases import Told

# Five years of daily readings, or of monthly requests.
MOST_READINGS, MOST_OTHERS = 2000, 100
# Invoices, lines and notes together, in what one request corrects.
MOST_LINES = 2000
SECONDS_FOR_BODY, SECONDS_TO_STOP = 30, 5
# They share one core. The second keeps a long computation from holding up the short ones.
MOST_RUNNING = 2


@frozen(kw_only=True)
class Limits:
    megabytes: int = 8
    months: int = 60
    queue: int = 32

    def require_short(self, period: Period, place: str) -> None:
        if months_between(period.from_, period.to) >= self.months:
            raise InputError(Told.too_long(period=period, months=self.months), place)


def require_few(inputs: object) -> None:
    """Lists of one name count together, wherever they stand, so many points cannot multiply them."""
    entries = Counter[str]()
    for key, items in _lists(inputs):
        entries[key] += len(items)
        if entries[key] > (most := MOST_READINGS if key in ("readings", "peaks") else MOST_OTHERS):
            raise InputError(Told.too_many(most=most), quoted(key).strip("'"))


def require_few_lines(billed: object) -> None:
    """Each line of a correction is sought among all those that were billed."""
    counted = ("", "invoices", "billed", "due", "lines", "vat", "notes")
    if sum(len(items) for key, items in _lists(billed) if key in counted) > MOST_LINES:
        raise InputError(Told.too_many(most=MOST_LINES), "billed")


def _lists(inputs: object) -> Iterator[tuple[str, list[Any]]]:
    pending: list[tuple[str, Any]] = [("", inputs)]
    for key, value in pending:
        if isinstance(value, dict):
            pending += [
                (name.strip().lower(), item) for name, item in value.items() if isinstance(item, dict | list)
            ]
        elif isinstance(value, list):
            yield key, value
            pending += [(key, item) for item in value]
