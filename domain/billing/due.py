"""What a rule finds to be due: an amount, with the quantity and the price that it is the product of."""

from decimal import Decimal
from functools import cache
from typing import final

from msgspec import Struct
from msgspec.structs import replace

from ..basics.exact import EXACT
from ..basics.period import Period
from ..faktura import CENTS, Line
from ..trace.note import grounds
from ..trace.phrases import Code
from ..trace.quantity import Quantity

ONE = Decimal(1)
_WORKED_OUT = frozenset(("*", "+", "max"))


@final
class Due(Struct, gc=False):
    """`amount` is unrounded, and is `size` times `price` times any `months`.

    A fee for the point as a whole has no size. With no price either, the amount is one sum.
    """

    amount: Quantity
    size: Quantity | None = None
    price: Quantity | None = None
    months: Decimal | None = None
    variant: str | None = None
    # A plan gives the same `Due` for each whole month, and its line is then made only once.
    made: Line | None = None

    def citing(self, clauses: tuple[str, ...], vyklad: str | None = None) -> "Due":
        return Due(self.amount.citing(clauses, vyklad), self.size, self.price, self.months, self.variant)

    def line(self, code: Code, period: Period, clauses: tuple[str, ...] | None = None) -> Line:
        """Rounded to a cent. `clauses` confirm the charge in this situation."""
        if self.made is not None:
            return replace(self.made, period=period)
        amount = self.amount.citing(clauses) if clauses else self.amount
        trace, (cited, vyklad) = amount.rounded(CENTS), grounds(amount)
        if (price := self.price) is None:
            return Line(code, period, trace, cited, vyklad, self.variant)
        size, (per, unit) = self.size, _units(price.unit)
        units = ONE if size is None else size.value if size.unit == per else size.to(per)
        if self.months is not None:
            units = EXACT.multiply(units, self.months)
        euros = price.to("") if unit == "EUR" else price.value
        if price.op in _WORKED_OUT:
            euros = trimmed(euros)
        self.made = Line(code, period, trace, cited, vyklad, self.variant, units, unit, euros, self.months)
        return self.made


def priced(size: Quantity, price: Quantity, variant: str | None = None) -> Due:
    return Due(size * price, size, price, None, variant)


def flat(fee: Quantity) -> Due:
    """A monthly fee that is no product of a size and a price."""
    return Due(fee, None, fee)


def trimmed(value: Decimal) -> Decimal:
    """Without the trailing zeros that arithmetic leaves. A printed price keeps its own."""
    return EXACT.add(value.normalize(EXACT), 0)


@cache
def _units(of_price: str) -> tuple[str, str]:
    """The unit of the size that a price is for, and that of a line's quantity: kW and kW·month."""
    if "/" not in of_price:
        return "EUR", "EUR"
    _, *parts = of_price.split("/")
    sizes = [part for part in parts if part != "month"]
    return "·".join(sizes), "·".join(sizes + ["month"] * ("month" in parts))
