"""The engine's lines as lines of a document, each with a quantity and a unit price."""

from collections.abc import Iterator
from decimal import Decimal

from sadzobnik import Line, Period, Quantity
from sadzobnik.domain.basics.period import month_of

from ..documents import NOTHING, Item, cents, trimmed
from ..outputs.words import euros, measure, number
from ..phrases import Paper

ONE = Decimal(1)
_SIZES = ("kWh", "MWh", "kVArh", "MVArh", "kW", "MW", "A")
_LEVIES = ("njf", "tss", "tps")
_PLACES = [Decimal(10) ** -places for places in range(4, 13)]


def item_of(line: Line, point: str, vat: Decimal | None) -> Item:
    exact, unit, price, detail = _restated(line)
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
    if line.code not in _LEVIES:
        return ""
    given = (node.detail for node in line.trace.nodes() if (node.source or "").startswith("levies"))
    return next(given, None) or ("" if line.clauses else Paper.set_elsewhere.sk)


def _restated(line: Line) -> tuple[Decimal, str, Decimal, str]:
    """The quantity, its unit, its price, and what else a reader needs to follow them."""
    exact = line.trace.args[0]
    fee = next((node for node in exact.nodes() if node.unit == "EUR/month" and node.value), None)
    if line.code.name == "pristup" and fee:
        months = exact.value / fee.value
        if not (priced := _priced(fee)):
            return months, "month", trimmed(fee.value.quantize(_PLACES[4])), _share(months, line.period)
        size, unit, price = priced
        if months == 1:
            return size, unit, price, ""
        detail = f"{measure(trimmed(size.quantize(_PLACES[0])), unit)} × {months_text(months, line.period)}"
        return size * months, f"{unit}·month", price, detail
    if line.code.name != "ucinnik" and (priced := _priced(exact)):
        return *priced, ""
    return ONE, "", line.trace.value, _percentage(exact)


def _share(months: Decimal, days: Period) -> str:
    return months_text(months, days) if months < 1 else ""


def _priced(product: Quantity) -> tuple[Decimal, str, Decimal] | None:
    """A product as so many units at a price, in the unit that the price was given for."""
    factors = list(_factors(product))
    sizes = [factor for factor in factors if factor.unit in _SIZES]
    prices = [factor for factor in factors if factor.unit.startswith("EUR/")]
    if len(sizes) != 1 or len(prices) != 1 or not sizes[0].value:
        return None
    unit = prices[0].unit.split("/")[1]
    size = sizes[0].to(unit)
    # A multiple of the tariff, or a share of it, belongs to the price.
    price = prices[0].value if len(factors) == 2 else trimmed((product.value / size).quantize(_PLACES[-1]))
    return size, unit, price


def _factors(node: Quantity) -> Iterator[Quantity]:
    if node.op in ("*", "=") and "EUR" in node.unit:
        for factor in node.args:
            yield from _factors(factor)
    else:
        yield node


def _percentage(node: Quantity) -> str:
    while node.op == "=":
        node = node.args[0]
    if node.op != "*" or [factor.unit for factor in node.args] != ["EUR", "%"]:
        return ""
    base, share = node.args
    return Paper.percent_of(percent=number(share.value), base=euros(cents(base.value))).text("sk")
