"""The documents. The ledger keeps them as JSON, so a field is never renamed, and a new one has a default."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from hashlib import blake2b
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from sadzobnik import Period
from sadzobnik.domain.basics.period import month_of
from sadzobnik.files.tables.titles import fold_id

NOTHING = Decimal("0.00")
# Begins the code of a line that is the operator's own, and no decision's.
OWN = "vlastna "
Kind = Literal["invoice", "settlement", "correction", "schedule", "advance"]
PartKind = Literal["bill", "traction", "settlement", "schedule", "advance"]


def cents(amount: Decimal) -> Decimal:
    return amount.quantize(NOTHING, ROUND_HALF_UP) or NOTHING


def total(amounts: Iterable[Decimal]) -> Decimal:
    return sum(amounts, NOTHING)


def trimmed(number: Decimal) -> Decimal:
    """Without idle zeros, and never in the form 2E+2."""
    return number.normalize() + 0


def months_in(days: Period) -> Decimal:
    """An incomplete month counts by its days."""
    return sum((Decimal(month.days) / month_of(month.from_).days for month in days.months()), Decimal(0))


class Party(Struct, frozen=True, kw_only=True, omit_defaults=True):
    name: str
    street: str = ""
    postcode: str
    city: str
    ico: str = ""
    dic: str = ""
    ic_dph: str = ""
    email: str = ""

    @property
    def is_business(self) -> bool:
        return bool(self.ico or self.dic)


class Operator(Party, frozen=True, kw_only=True):
    iban: str
    bic: str = ""
    phone: str = ""
    registry: str = ""
    quality_url: str = ""
    footer: str = ""


class Customer(Party, frozen=True, kw_only=True):
    id: str
    # What the customer wants to see on an e-invoice, such as the number of an order.
    reference: str = ""


class Dated(Struct, frozen=True, kw_only=True, omit_defaults=True, rename={"from_": "from"}):
    from_: date
    to: date

    @property
    def period(self) -> Period:
        return Period(self.from_, self.to)


class Item(Dated, frozen=True, kw_only=True):
    """A line of a document. The amount is the engine's; the quantity and the price restate it."""

    point: str
    code: str
    name: str
    quantity: Decimal
    unit: str
    price: Decimal
    amount: Decimal
    # The percentage, or `None` outside VAT, as all is if the operator is not registered for it.
    vat: Decimal | None
    clauses: tuple[str, ...] = ()
    # Where the price is from, if not from the decision.
    reference: str = ""
    detail: str = ""
    # Why an own line bears no VAT, in the operator's words; and the e-invoice's code for that.
    exemption: str = ""
    vatex: str = ""

    @property
    def is_own(self) -> bool:
        return self.code.startswith(OWN)


class Tax(Struct, frozen=True):
    percent: Decimal | None
    base: Decimal
    amount: Decimal

    def __neg__(self) -> "Tax":
        return Tax(self.percent, NOTHING - self.base, NOTHING - self.amount)


class Advance(Struct, frozen=True, order=True, omit_defaults=True):
    point: str
    paid: date
    amount: Decimal
    # What was declared for the month of its payment. Without any, the invoice declares all its own VAT.
    taxes: tuple[Tax, ...] = ()
    # Its tax document, which a household's has not.
    document: str = ""
    issued_here: bool = False

    @property
    def key(self) -> str:
        return fold_id(self.point)

    @property
    def as_recorded(self) -> "Advance":
        """The ledger records it before its own tax document has a number."""
        return replace(self, document="") if self.issued_here else self

    def __neg__(self) -> "Advance":
        return replace(self, amount=-self.amount, taxes=tuple(-tax for tax in self.taxes))


class Register(Dated, frozen=True, kw_only=True):
    """What one register of one meter counted."""

    meter: str = ""
    # VT, NT, or blank for all the energy.
    band: str = ""
    opening: Decimal | None = None
    closing: Decimal | None = None
    multiplier: Decimal | None = None
    kwh: Decimal
    estimated: bool = False


class Metering(Struct, frozen=True, kw_only=True, omit_defaults=True):
    """What a customer needs to check a part's quantities. No amount is derived from it."""

    eic: str = ""
    # The breaker, the MRK and the RK, in words.
    terms: tuple[str, ...] = ()
    registers: tuple[Register, ...] = ()
    max_kw: Decimal | None = None
    max_at: str = ""
    feed_max_kw: Decimal | None = None
    feed_max_at: str = ""
    kvarh_ind: Decimal | None = None
    kvarh_cap: Decimal | None = None
    last_year_kwh: Decimal | None = None


class Part(Dated, frozen=True, kw_only=True):
    """What some days of one point, or of one traction group, come to."""

    kind: PartKind
    points: tuple[str, ...]
    address: str = ""
    sadzby: tuple[str, ...] = ()
    decisions: tuple[str, ...] = ()
    items: tuple[Item, ...]
    advances: tuple[Advance, ...] = ()
    notes: tuple[str, ...] = ()
    metering: Metering | None = None

    @property
    def subject(self) -> str:
        return " + ".join(self.points)

    @property
    def net(self) -> Decimal:
        return total(item.amount for item in self.items)

    def charges(self, day: date | None, price: Decimal | None) -> bool:
        """Whether it has such a one-off charge."""
        return any(item.is_own and (item.from_, item.price) == (day, price) for item in self.items)

    def digest(self) -> str:
        """Of the money alone, so that another wording or trace outdates nothing. A stored format."""
        rows = sorted(
            f"{OWN if i.is_own else i.code} {i.from_} {i.to} {i.amount} {i.vat}" for i in self.items
        )
        paid = total(advance.amount for advance in self.advances)
        rows += sorted(
            f"{a.paid} {tax.percent} {tax.base} {tax.amount} {a.issued_here or a.document}"
            for a in self.advances
            for tax in a.taxes
        )
        return blake2b(f"{self.from_} {self.to} {paid} {';'.join(rows)}".encode(), digest_size=12).hexdigest()


class Document(Dated, frozen=True, kw_only=True):
    kind: Kind
    # `None` until it is issued.
    number: str | None = None
    issued: date
    supplied: date
    due_on: date
    operator: Operator
    customer: Customer
    # The original, and its corrections before this one.
    corrects: str | None = None
    follows: tuple[str, ...] = ()
    # The tax document of the advance that this one pays back.
    returns: str = ""
    # All that stands billed once this document is issued.
    parts: tuple[Part, ...]
    # What this document charges and settles: on a correction, the signed difference.
    items: tuple[Item, ...]
    advances: tuple[Advance, ...]
    taxes: tuple[Tax, ...]
    net: Decimal
    vat: Decimal
    gross: Decimal
    paid: Decimal
    due: Decimal

    @property
    def is_electronic(self) -> bool:
        return self.customer.is_business and self.kind != "schedule"

    @property
    def deducted(self) -> tuple[Advance, ...]:
        """The advances whose VAT was declared before, and is taken off here."""
        return () if self.kind == "advance" else tuple(each for each in self.advances if each.taxes)

    @property
    def declared(self) -> tuple[Tax, ...]:
        """The base and the VAT that this document adds to its tax period."""
        before = (-tax for advance in self.deducted for tax in advance.taxes)
        return () if self.kind == "schedule" else summed([*self.taxes, *before])

    @property
    def tax_day(self) -> date:
        """A correction or a repayment counts when it is issued (§ 25(3) of the VAT act)."""
        return self.issued if self.corrects or (self.kind == "advance" and self.gross < 0) else self.supplied


class Declared(Struct, frozen=True):
    """One rate of one document, or of one advance that has none of ours."""

    day: date
    customer: str
    tax: Tax
    number: str = ""
    corrects: str | None = None
    ic_dph: str = ""
    # Its tax document was issued elsewhere, and so it is declared there.
    elsewhere: bool = False


def items_of(parts: Iterable[Part]) -> tuple[Item, ...]:
    return tuple(item for part in parts for item in part.items)


def taxes_of(items: Iterable[Item]) -> tuple[Tax, ...]:
    """VAT is taken once, on the sum of the lines of each rate."""
    bases: dict[Decimal | None, Decimal] = defaultdict(lambda: NOTHING)
    for item in items:
        bases[item.vat] += item.amount
    return tuple(Tax(percent, base, cents(base * (percent or 0) / 100)) for percent, base in bases.items())


def summed(taxes: Sequence[Tax]) -> tuple[Tax, ...]:
    return tuple(
        Tax(
            percent,
            total(tax.base for tax in taxes if tax.percent == percent),
            total(tax.amount for tax in taxes if tax.percent == percent),
        )
        for percent in dict.fromkeys(tax.percent for tax in taxes)
    )


def payments_of(items: Sequence[Item]) -> dict[date, tuple[Tax, ...]]:
    """The payments of a schedule by their months. Each is taxed on its own."""
    months = sorted({item.from_.replace(day=1) for item in items})
    return {month: taxes_of(i for i in items if i.from_.replace(day=1) == month) for month in months}
