"""An invoice and its lines."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import reduce
from typing import Self

from attrs import field, frozen
from moneyed import Money
from msgspec import Struct

from .basics.errors import located
from .basics.exact import EXACT
from .basics.messages import Language
from .basics.money import money, to_amount
from .basics.period import Period
from .basics.values import each, one_of
from .trace.note import Alert, Note, grounds, unique
from .trace.phrases import Code
from .trace.quantity import Quantity

CENTS = 2
NOTHING = Decimal("0.00")
_ONE = Quantity("constant", Decimal(1))


class Line(Struct, frozen=True, gc=False):
    """One charge for days on which the terms stay the same. The amount is the top of its trace.

    `quantity` times `unit_price`, rounded to a cent, is the amount too. A line that is one sum, such as a
    difference, has the quantity 1.
    """

    code: Code
    period: Period
    trace: Quantity
    clauses: tuple[str, ...]
    # The names of the interpretations that the amount rests on.
    vyklad: tuple[str, ...]
    # Sets it apart from its siblings: the band of a distribution line, the rate of a VAT line.
    variant: str | None = None
    # So many of a `unit` at a `price` in euros, as the rule gave them. `None` on a line that is one sum.
    units: Decimal | None = None
    unit: str = ""
    price: Decimal | None = None
    # How many months the quantity counts, on a charge by the month.
    months: Decimal | None = None

    @classmethod
    def of(cls, code: Code, period: Period, unrounded: Quantity, variant: str | None = None) -> Self:
        """A line that is one sum. One with a quantity and a price is made from a `Due`."""
        trace = unrounded.rounded(CENTS)
        return cls(code, period, trace, *grounds(trace), variant)

    @property
    def amount(self) -> Money:
        return money(self.trace.value)

    @property
    def quantity(self) -> Quantity:
        return _ONE if self.units is None else Quantity("constant", self.units, self.unit)

    @property
    def unit_price(self) -> Quantity:
        unit = "/".join(["EUR", *self.unit.split("·")]).rstrip("/") if self.unit != "EUR" else ""
        return Quantity("constant", self.trace.value if self.price is None else self.price, unit)

    def label(self, lang: Language = "en") -> str:
        return f"{self.code.text(lang)} {self.variant}" if self.variant else self.code.text(lang)


def added(amounts: Iterable[Decimal]) -> Decimal:
    return reduce(EXACT.add, amounts, NOTHING)


def sum_of(lines: Iterable[Line]) -> Decimal:
    amount, add = NOTHING, EXACT.add
    for line in lines:
        amount = add(amount, line.trace.value)
    return amount


def inputs_of(lines: Iterable[Line], notes: Iterable[Note]) -> list[Quantity]:
    """The inputs behind some charges, whether they were due or only considered."""
    traces = [*(line.trace for line in lines), *(trace for note in notes for trace in note.trace)]
    return [node for trace in traces for node in trace.nodes() if node.op == "input"]


@frozen(slots=False)
class Faktura:
    id: str
    period: Period
    decisions: tuple[str, ...]
    sadzby: tuple[str, ...]
    lines: tuple[Line, ...]
    # Charges that were considered and are not due, and other remarks.
    notes: tuple[Note, ...]
    # The interpretations that the invoice depended on, each with the reading chosen.
    vyklad: Mapping[str, str] = field(hash=False)
    # The clauses that set the billing period.
    basis: tuple[str, ...] = ()
    vat: tuple[Line, ...] = ()
    # The charges that its network's rulebooks declare beside the members of `Code`, billed here or not.
    declared: tuple[Code, ...] = field(default=(), eq=False, repr=False)

    @property
    def net(self) -> Money:
        return money(sum_of(self.lines))

    @property
    def gross(self) -> Money | None:
        """The total with VAT, or `None` where no VAT rate was supplied."""
        return money(sum_of(self.lines + self.vat)) if self.vat else None

    def amount(self, code: str) -> Money:
        """The sum of the lines of one charge, such as `"pristup"`."""
        charge = to_code(code, self.declared)
        return money(sum_of(line for line in self.lines + self.vat if line.code == charge))

    def due(self, paid: Iterable[Money | Decimal | int | str]) -> Money:
        """What is left to pay after these advances, with VAT where there is any. A refund is negative."""
        with located("paid"):
            advances = added(each(to_amount)(paid))
        return money(EXACT.subtract(sum_of(self.lines + self.vat), advances))

    @property
    def alerts(self) -> tuple[Note, ...]:
        """The notes that someone should read before the invoice is sent."""
        return tuple(note for note in self.notes if isinstance(note, Alert))

    @property
    def clauses(self) -> tuple[str, ...]:
        """Every clause that the invoice cites."""
        cited = [clause for line in self.lines + self.vat for clause in line.clauses]
        return unique([*self.basis, *cited, *(clause for note in self.notes for clause in note.grounds()[0])])


def to_code(value: object, declared: Iterable[Code] = ()) -> Code:
    """The member of `Code`, or the one of those `declared`, that has that name."""
    if isinstance(value, Code):
        return value
    known = {code.name: code for code in (*Code, *declared)}
    return known[one_of(known)(value)]
