"""Amounts before and after, and the contracts that the other decision would not allow."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Decimal

from attrs import frozen

from sadzobnik import Period, SadzobnikError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.rozhodnutie import Rozhodnutie
from sadzobnik.domain.trace.note import Note

_ZERO = Decimal("0.00")


@frozen
class Sum:
    """Without VAT."""

    subject: object
    before: Decimal
    after: Decimal

    @property
    def change(self) -> Decimal:
        with exactly():
            return self.after - self.before

    @property
    def percent(self) -> Decimal | None:
        with exactly():
            return (
                (100 * self.change / self.before).quantize(_ZERO, ROUND_HALF_UP) + 0 if self.before else None
            )


@frozen(kw_only=True)
class Row:
    """One charge of one point. `sadzba` is the rate that it is billed in now."""

    customer: str
    point: str
    sadzba: str
    code: str
    # The charge in words.
    charge: object
    before: Decimal
    after: Decimal


@frozen
class Barred:
    customer: str
    point: str
    reasons: tuple[Note, ...]


@frozen
class Unpriced:
    """A customer who is in no sum, because some of what they owe cannot be priced one way or the other."""

    customer: str | None
    error: SadzobnikError


@frozen(kw_only=True)
class Impact:
    decision: Rozhodnutie
    period: Period
    # The customers' names, by their ids.
    names: dict[str, str]
    rows: Sequence[Row]
    not_allowed: Sequence[Barred]
    unpriced: Sequence[Unpriced]
    # The customers with a contract in the period, of whose invoices none ends in it.
    not_due: Sequence[str]
    # What the invoices would warn of only under the other decision.
    warnings: Sequence[Message]

    @property
    def ok(self) -> bool:
        return bool(self.rows) and not (self.not_allowed or self.unpriced)

    @property
    def total(self) -> Sum:
        return next(iter(self._by(lambda _: None)), Sum(None, _ZERO, _ZERO))

    @property
    def customers(self) -> list[Sum]:
        return self._by(lambda row: row.customer)

    @property
    def sadzby(self) -> list[Sum]:
        return self._by(lambda row: row.sadzba)

    @property
    def charges(self) -> list[Sum]:
        return self._by(lambda row: row.code)

    def _by(self, subject: Callable[[Row], object]) -> list[Sum]:
        groups = defaultdict(list)
        for row in self.rows:
            groups[subject(row)].append(row)
        with exactly():
            return [
                Sum(each, sum((row.before for row in rows), _ZERO), sum((row.after for row in rows), _ZERO))
                for each, rows in groups.items()
            ]
