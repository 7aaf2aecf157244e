"""The JSON that results are written as. The published schema and the readers are made from these."""

from datetime import date
from decimal import Decimal
from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field

Op = Literal[
    "input", "figure", "constant", "+", "-", "*", "/", "min", "max", "round", "ceil", "sqrt", "lookup", "="
]
Clauses = Annotated[tuple[str, ...], Meta(description="Citations: the decision, a space and the clause.")]
Choices = Annotated[
    dict[str, str],
    Meta(description="Interpretations relied on, with the choice made. Model-written and unconfirmed."),
]


class Shape(Struct, frozen=True, gc=False, omit_defaults=True, forbid_unknown_fields=True):
    pass


# Its fields are those of `Quantity`, which is written in its place.
class Node(Shape, frozen=True):
    """A value in a trace: a leaf read from `source`, or an operation on `args`."""

    op: Op
    value: Decimal
    unit: str = ""
    args: tuple["Node", ...] = ()
    name: str | None = None
    clauses: Clauses = ()
    source: str | None = None
    detail: str | None = None
    vyklad: str | None = None


class Text(Shape, frozen=True):
    """A sentence for people. Its wording may change between releases."""

    en: str
    sk: str


class Note(Shape, frozen=True):
    """A remark. With a `charge`, it says why that charge is not due; a `breach` says what is forbidden.

    An `alert` must be shown to the reader: an estimate, a granted breach or an implausible reading.
    """

    code: str
    text: Text
    clauses: Clauses = ()
    charge: str | None = None
    vyklad: str | None = None
    breach: bool = False
    trace: tuple[Node, ...] = ()
    alert: bool = False


class MeterWarning(Shape, frozen=True):
    """What a meter file warned of when the readings were made from it."""

    code: str
    text: Text


class Line(Shape, frozen=True, kw_only=True):
    """One charge over days of unchanged terms, in euros. The amount is the top of its trace.

    It is also `quantity` times `unit_price`, which is in euros for one `unit`. A line that is one sum has
    neither, nor has one written before 1.2.0. `months` are those that the quantity counts.
    """

    code: str
    variant: str | None = None
    from_: date = field(name="from")
    to: date
    quantity: Decimal | None = None
    unit: str = ""
    unit_price: Decimal | None = None
    months: Decimal | None = None
    amount: Decimal
    clauses: Clauses
    vyklad: tuple[str, ...] = ()
    trace: Node


class Charge(Shape, frozen=True):
    """A charge that a rulebook declares: what its quantity measures, and the charge that it follows."""

    code: str
    label: Text
    measure: Literal["months", "energy", "peak", "reactive", "euros"]
    after: str


class Invoice(Shape, frozen=True, kw_only=True):
    """`net` is the sum of `lines`, and `gross` adds `vat`. `basis` cites what sets the billing period."""

    id: str
    from_: date = field(name="from")
    to: date
    decisions: tuple[str, ...]
    sadzby: tuple[str, ...]
    basis: Clauses
    net: Decimal
    gross: Decimal | None = None
    lines: tuple[Line, ...]
    vat: tuple[Line, ...] = ()
    notes: tuple[Note, ...]
    vyklad: Choices
    charges: tuple[Charge, ...] = ()


class Invoices(Shape, frozen=True):
    id: str
    invoices: tuple[Invoice, ...]


class Recalculation(Shape, frozen=True):
    """One charge as it was billed, and as it should have been."""

    billed: Line
    recalculated: Line


class Settlement(Shape, frozen=True, kw_only=True):
    """Until the year is `final`, `passed` and `net` say where the point stands so far."""

    id: str
    year: int
    from_: date = field(name="from")
    to: date
    decisions: tuple[str, ...]
    final: bool
    passed: bool
    net: Decimal
    clauses: Clauses
    notes: tuple[Note, ...]
    recalculations: tuple[Recalculation, ...]
    trace: Node
    vyklad: Choices
    charges: tuple[Charge, ...] = ()


class Difference(Line, frozen=True, kw_only=True):
    """A line of a correction. Its amount is what is `due` less what was `billed`, so a refund is negative."""

    billed: Decimal
    due: Decimal
    causes: tuple[Note, ...]


class Correction(Shape, frozen=True, kw_only=True):
    """The invoices `due` take the place of those `billed`. `lines` and `vat` hold only what changes."""

    id: str
    from_: date = field(name="from")
    to: date
    net: Decimal
    gross: Decimal | None = None
    lines: tuple[Difference, ...]
    vat: tuple[Difference, ...] = ()
    billed: tuple[Invoice, ...]
    due: tuple[Invoice, ...]
    notes: tuple[Note, ...] = ()


# What a record can hold.
Result = Invoices | Settlement | Correction


class Payment(Shape, frozen=True, kw_only=True):
    """One month's advance. The amount is the top of its trace."""

    from_: date = field(name="from")
    to: date
    amount: Decimal
    trace: Node


class Advances(Shape, frozen=True, kw_only=True):
    """The `invoices` expected for a `reading` of `kwh`, spread over the months, with any VAT."""

    id: str
    from_: date = field(name="from")
    to: date
    total: Decimal
    clauses: Clauses
    payments: tuple[Payment, ...]
    kwh: Node
    reading: dict[str, Any]
    invoices: tuple[Invoice, ...]
    notes: tuple[Note, ...]


class Prospect(Shape, frozen=True, kw_only=True):
    """The first day from which a refused request would apply, and the days on which to file it for that."""

    effective: date
    ask_from: date
    ask_by: date | None = None
    pending: bool = False


class Verdict(Shape, frozen=True, kw_only=True):
    """On an event, or without one on the opening contract. One that is `pending` is not `accepted` yet."""

    event: dict[str, Any] | None = None
    accepted: bool
    pending: bool = False
    clauses: Clauses
    earliest: date | None = None
    prospect: Prospect | None = None
    text: Text
    reasons: tuple[Note, ...]
    notes: tuple[Note, ...]
    connection_fee_waived: bool | None = None
    conflict: dict[str, Any] | None = None
    grantable: bool = False
    vyklad: Choices


class Verdicts(Shape, frozen=True):
    id: str
    verdicts: tuple[Verdict, ...]
