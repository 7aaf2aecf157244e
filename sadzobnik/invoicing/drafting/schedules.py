"""A year's expected invoice, spread over its months."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from sadzobnik import Period

from ..documents import Item, Part, cents, months_in, total
from ..phrases import Paper
from .items import lump


def payments(
    expected: Sequence[Item], whole: Period, days: Period, vat: Callable[[Item, Period], Decimal | None]
) -> Iterator[Item]:
    """For each month of `days`, its share of what is expected for `whole`, at that month's rates of VAT."""
    for month in days.months():
        rates = [vat(item, month) for item in expected]
        for rate in dict.fromkeys(rates):
            base = total(item.amount for item, own in zip(expected, rates, strict=True) if own == rate)
            if amount := cents(base * months_in(month) / months_in(whole)):
                yield lump(expected[0].point, "preddavok", Paper.advance.sk, month, amount, rate)


def since(part: Part, day: date) -> Part | None:
    """What is left of a schedule. The months that have passed are never replaced."""
    items = tuple(item for item in part.items if item.to >= day)
    return replace(part, from_=items[0].from_, items=items) if items else None
