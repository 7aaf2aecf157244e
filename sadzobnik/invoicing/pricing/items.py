"""The engine's lines as lines of a document, each with a quantity and a unit price."""

from decimal import Decimal

from sadzobnik import Line, Period
from sadzobnik.domain.basics.period import month_of

from ..documents import NOTHING, Item, cents, trimmed
from ..outputs.words import euros, measure, number
from ..phrases import Paper

ONE = Decimal(1)
_PLACES = [Decimal(10) ** -places for places in range(4, 13)]


def item_of(line: Line, point: str, vat: Decimal | None) -> Item:
    exact, unit, price, detail = _printed(line)
    return Item(
        point=point,
        code=f"{line.code.name} {line.variant}" if line.variant else line.code.name,
        name=line.label("sk"),
        from_=line.period.from_,
        to=line.period.to,
        quantity=shortened(exact, price, line.trace.value),
        unit=unit,
        price=price,
        amount=line.trace.value,
        vat=vat,
        clauses=line.clauses,
        reference=_reference(line),
        detail=detail,
    )


def lump(point: str, code: str, name: str, days: Period, amount: Decimal, vat: Decimal | None) -> Item:
    """A line that is one sum."""
    return Item(
        point=point,
        code=code,
        name=name,
        from_=days.from_,
        to=days.to,
        quantity=ONE,
        unit="",
        price=amount,
        amount=amount,
        vat=vat,
    )


def no_charge(point: str, days: Period, vat: Decimal | None) -> Item:
    """An e-invoice must have a line, also where only advances are settled."""
    return lump(point, "bez_platby", Paper.no_charge.sk, days, NOTHING, vat)


def shortened(quantity: Decimal, price: Decimal, amount: Decimal) -> Decimal:
    """To as few places as still give the amount on a calculator. A measured value stays whole."""
    if quantity == quantity.quantize(_PLACES[5]):
        return trimmed(quantity)
    rounded = (quantity.quantize(step) for step in _PLACES)
    return trimmed(next((q for q in rounded if cents(q * price) == amount), quantity.quantize(_PLACES[4])))


def months_text(months: Decimal, days: Period) -> str:
    """As the days of the month, where that is what they are."""
    length = month_of(days.from_).days
    if days.days < length and abs(months * length - days.days) < _PLACES[-1]:
        return f"{days.days}/{length}\u00a0{Paper.months.sk}"
    return measure(trimmed(months.quantize(_PLACES[0])), "month")


def _reference(line: Line) -> str:
    if not line.code.declaration.levy:
        return ""
    given = (node.detail for node in line.trace.nodes() if (node.source or "").startswith("levies"))
    return next(given, None) or ("" if line.clauses else Paper.set_elsewhere.sk)


def _printed(line: Line) -> tuple[Decimal, str, Decimal, str]:
    """The line's quantity, unit and price as a document shows them, and how they came about."""
    quantity, unit, months = line.quantity.value, line.quantity.unit, line.months
    price = line.unit_price.value
    if price != (cut := price.quantize(_PLACES[4 if unit == "month" else -1])):
        price = trimmed(cut)
    if unit == "EUR":
        share = Paper.percent_of(percent=number(line.unit_price.to("%")), base=euros(cents(quantity)))
        return ONE, "", line.trace.value, share.text("sk")
    if months is None:
        return quantity, unit, price, ""
    if not (size := unit.removesuffix("month").rstrip("·")):
        return quantity, unit, price, months_text(months, line.period) if months < 1 else ""
    if months == 1:
        return quantity, size, price, ""
    each_month = measure(trimmed((quantity / months).quantize(_PLACES[0])), size)
    return quantity, unit, price, f"{each_month} × {months_text(months, line.period)}"
