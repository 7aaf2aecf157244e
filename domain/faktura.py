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


class Line(Struct, frozen=True, gc=False):
    """One charge for days on which the terms stay the same. The amount is the top of its trace."""

    code: Code
    period: Period
    trace: Quantity
    clauses: tuple[str, ...]
    # The names of the interpretations that the amount rests on.
    vyklad: tuple[str, ...]
    # Sets it apart from its siblings: the band of a distribution line, the rate of a VAT line.
    variant: str | None = None

    @classmethod
    def of(cls, code: Code, period: Period, unrounded: Quantity, variant: str | None = None) -> Self:
        trace = unrounded.rounded(CENTS)
        clauses, vyklad = grounds(trace)
        return cls(code, period, trace, clauses, vyklad, variant)

    @property
    def amount(self) -> Money:
        return money(self.trace.value)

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


@frozen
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

    @property
    def net(self) -> Money:
        return money(sum_of(self.lines))

    @property
    def gross(self) -> Money | None:
        """The total with VAT, or `None` where no VAT rate was supplied."""
        return money(sum_of(self.lines + self.vat)) if self.vat else None

    def amount(self, code: str) -> Money:
        """The sum of the lines of one charge, such as `"pristup"`."""
        charge = to_code(code)
        return money(sum_of(line for line in self.lines + self.vat if line.code is charge))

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


def to_code(value: object) -> Code:
    return value if isinstance(value, Code) else Code[one_of(Code.__members__)(value)]
