"""What the checks share."""

from collections.abc import Sequence
from decimal import Decimal

from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.trace.quantity import Quantity

from ..phrases import Say
from ..running.failure import Failure


def expect(expected: object, actual: object, details: Sequence[object] = (), what: object = None) -> None:
    if expected != actual:
        raise Failure(Say.differs_in(what=what) if what else Say.differs(), expected, actual, details)


def spans_of(days: Period, every: int) -> list[Period]:
    """The days, cut every so many months. One month is no quarter and no year."""
    found = list(days.cut(month.from_ for month in days.months()[::every]))
    for part in found:
        if len(part.months()) != every:
            raise Failure(Say.other_length(period=part, months=every))
    return found


def stated(value: Decimal, unit: str) -> Quantity:
    """A bare value that is shown with its unit, and equal to any other of the same size."""
    return Quantity("constant", value, unit)


def euros(amount: Decimal | None) -> Quantity | None:
    return None if amount is None else stated(amount, "EUR")
