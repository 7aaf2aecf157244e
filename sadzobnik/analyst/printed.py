"""Every number that a text prints, in every way that it can be read."""

import re
from collections.abc import Iterator
from decimal import Decimal

from sadzobnik.domain.trace.quantity import Quantity

_NUMBER = re.compile(r"\d+(?:[.,]\d+)*", re.ASCII)
# "146 100 146 100" may be one number, two or four, so it is read from each of its groups.
_THOUSANDS = re.compile(
    r"(?<![\d.,])(?=(\d{1,3})((?:[ \u00a0\u202f\u2009]\d{3}(?!\d)){1,3})([.,]\d+)?)", re.ASCII
)
_OTHER_SCALE = {"/kW": "/MW", "/MW": "/kW", "/kVAr": "/MVAr", "/MVAr": "/kVAr"}
_LONGEST_NUMBER = 40


def numbers_in(text: str) -> frozenset[Decimal]:
    written = {number.replace(",", ".") for number in _written(text)}
    # What has two separators is a date or a clause.
    return frozenset(
        Decimal(each) for each in written if each.count(".") < 2 and len(each) <= _LONGEST_NUMBER
    )


def _written(text: str) -> Iterator[str]:
    yield from _NUMBER.findall(text)
    for first, rest, decimals in _THOUSANDS.findall(text):
        groups = rest.split()
        yield from (first + "".join(groups[:count]) for count in range(1, len(groups) + 1))
        yield first + "".join(groups) + decimals


def converted(price: Quantity) -> Quantity | None:
    """A price per kW, kWh or kVArh as the price per thousand of them, or the other way round."""
    for ours, theirs in _OTHER_SCALE.items():
        if ours in price.unit:
            unit = price.unit.replace(ours, theirs)
            return Quantity("figure", price.to(unit), unit)
    return None
