"""A record's own arithmetic, redone in fractions. It shares no code with the engine, on purpose."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from sadzobnik.reports.shapes import Correction, Invoice, Invoices, Line, Node, Note, Result, Settlement

from .findings import Fault, Place
from .phrases import Found

Faults = Iterator[Fault]
# A trace keeps 40 digits, and takes the first 34 to decide a tie when it rounds.
_KEPT, _TIE = Fraction(1, 10**37), Fraction(1, 10**33)
_HALF_A_CENT = Fraction(1, 200)
_LONGEST = 200
_THOUSAND = Fraction(1000)
_SCALES = {"%": Fraction(1, 100), "W": 1 / _THOUSAND, "MW": _THOUSAND, "MWh": _THOUSAND, "MVArh": _THOUSAND}
_BASES = {
    **{name: {} for name in ("", "%")},
    **{name: {"kW": 1} for name in ("W", "MW")},
    **{name: {"kW": 1, "h": 1} for name in ("kWh", "MWh")},
    **{name: {"kVAr": 1, "h": 1} for name in ("kVArh", "MVArh")},
    "kV": {"kW": 1, "A": -1},
}


class _Unit(NamedTuple):
    scale: Fraction
    powers: Counter[str]


def faults(result: Result | Invoice) -> Faults:
    match result:
        case Invoice():
            return _invoice(result, ())
        case Invoices():
            return _invoices(result.invoices, "invoices")
        case Correction():
            return _correction(result)
    return _settlement(result)


def _settlement(result: Settlement) -> Faults:
    yield from _amount(result.net, result.trace, (), "net")
    for n, row in enumerate(result.recalculations):
        yield from _line(row.billed, ("recalculations", n, "billed"))
        yield from _line(row.recalculated, ("recalculations", n, "recalculated"))
    yield from _notes(result.notes, ("notes",))


def _correction(result: Correction) -> Faults:
    yield from _invoices(result.billed, "billed")
    yield from _invoices(result.due, "due")
    yield from _lines_and_totals(result, ())
    yield from _notes(result.notes, ("notes",))
    for key, rows in (("lines", result.lines), ("vat", result.vat)):
        for n, row in enumerate(rows):
            yield from _difference(row.amount, [row.due], [row.billed], (key, n, "amount"))
            yield from _notes(row.causes, (key, n, "causes"))
    due, billed = ([invoice.net for invoice in side] for side in (result.due, result.billed))
    yield from _difference(result.net, due, billed, ("net",))
    if result.gross is not None:
        due, billed = ([each.gross or each.net for each in side] for side in (result.due, result.billed))
        yield from _difference(result.gross, due, billed, ("gross",))


def _difference(found: Decimal, due: Sequence[Decimal], billed: Sequence[Decimal], place: Place) -> Faults:
    try:
        if _exact(found) != (right := sum(map(_exact, due), Fraction()) - sum(map(_exact, billed))):
            yield place, Found.not_the_difference(found=str(found), due=_written(right, least=2))
    except ValueError:
        yield place, Found.impossible()


def _invoices(invoices: Sequence[Invoice], key: str) -> Faults:
    for n, invoice in enumerate(invoices):
        yield from _invoice(invoice, (key, n))


def _invoice(invoice: Invoice, place: Place) -> Faults:
    yield from _lines_and_totals(invoice, place)
    yield from _notes(invoice.notes, (*place, "notes"))


def _lines_and_totals(invoice: Invoice | Correction, place: Place) -> Faults:
    for key, lines in (("lines", invoice.lines), ("vat", invoice.vat)):
        for n, line in enumerate(lines):
            yield from _line(line, (*place, key, n))
    yield from _total(invoice.net, invoice.lines, (*place, "net"))
    if invoice.gross is not None:
        yield from _total(invoice.gross, (*invoice.lines, *invoice.vat), (*place, "gross"))


def _notes(notes: Sequence[Note], place: Place) -> Faults:
    for n, note in enumerate(notes):
        for m, trace in enumerate(note.trace):
            yield from _steps(trace, (*place, n, "trace", m))


def _line(line: Line, place: Place) -> Faults:
    yield from _amount(line.amount, line.trace, place, "amount")
    if line.quantity is None and line.unit_price is None:
        return
    try:
        product = _exact(line.quantity or Decimal(0)) * _exact(line.unit_price or Decimal(0))
        if abs(product - _exact(line.amount)) > _HALF_A_CENT + abs(product) * _TIE:
            yield (*place, "quantity"), Found.wrong_step(found=str(line.amount), due=_written(product))
        if not _has_price_for(line.trace, _unit(line.unit)):
            yield (*place, "unit"), Found.wrong_unit()
    except ValueError:
        yield place, Found.impossible()


def _has_price_for(node: Node, unit: _Unit) -> bool:
    powers = _unit(node.unit).powers.copy()
    powers.update(unit.powers)
    return powers == Counter(["EUR"]) or any(_has_price_for(arg, unit) for arg in node.args)


def _amount(amount: Decimal, trace: Node, place: Place, key: str) -> Faults:
    if str(amount) != str(trace.value):
        yield (*place, key), Found.not_its_trace(found=str(amount), due=str(trace.value))
    if (trace.op, trace.unit, trace.value.as_tuple().exponent) != ("round", "EUR", -2):
        yield (*place, "trace"), Found.not_cents()
    yield from _steps(trace, (*place, "trace"))


def _total(found: Decimal, lines: Sequence[Line], place: Place) -> Faults:
    try:
        if _exact(found) != (due := sum((_exact(line.amount) for line in lines), Fraction())):
            yield place, Found.not_the_sum(found=str(found), due=_written(due, least=2))
    except ValueError:
        yield place, Found.impossible()


def _steps(node: Node, place: Place) -> Faults:
    for n, arg in enumerate(node.args):
        yield from _steps(arg, (*place, "args", n))
    try:
        found = _exact(node.value)
        if not node.args and node.op in ("input", "figure", "constant"):
            return
        unit = _unit(node.unit)
        if any(powers != unit.powers for powers in _dimensions(node)):
            yield (*place, "unit"), Found.wrong_unit()
        elif found not in (due := _results(node, unit.scale)) and not _close(node, found, due[0]):
            yield (*place, "value"), Found.wrong_step(found=str(node.value), due=_written(due[0]))
    except (ValueError, ArithmeticError):
        yield place, Found.impossible()


def _dimensions(node: Node) -> list[Counter[str]]:
    """The dimensions that the node's own must equal."""
    powers = [_unit(arg.unit).powers for arg in node.args]
    if node.op not in "*/":
        return powers[:1] if node.op == "lookup" else powers
    left, right = powers
    combined = left.copy()
    combined.update(right) if node.op == "*" else combined.subtract(right)
    return [combined]


def _results(node: Node, scale: Fraction) -> list[Fraction]:
    """What the operation gives in the node's unit: two values, where a tie is a hair away."""
    values = [_exact(arg.value) * _unit(arg.unit).scale / scale for arg in node.args]
    match node.op, values:
        case "+", [_, _, *_]:
            return [sum(values, Fraction())]
        case "-", [left, right]:
            return [left - right]
        case "*", [left, right]:
            return [left * right * scale]
        case "/", [left, right]:
            return [left / right / scale]
        case "min" | "max", [_, *_]:
            return [min(values) if node.op == "min" else max(values)]
        case ("=", [value]) | ("lookup", [value, *_]):
            return [value]
        case "ceil", [value]:
            return [Fraction(math.ceil(value))]
        case "sqrt", [value]:
            return [Fraction(math.isqrt(math.floor(value * 10**120)), 10**60)]
        case "round", [value]:
            step = Fraction(10) ** int(node.value.as_tuple().exponent)
            return [_half_up(value, step), _half_up(value * (1 + _TIE), step)]
    raise ValueError(node.op)


def _half_up(value: Fraction, step: Fraction) -> Fraction:
    return math.floor(abs(value) / step + Fraction(1, 2)) * step * (-1 if value < 0 else 1)


def _close(node: Node, found: Fraction, due: Fraction) -> bool:
    """Whether the value is the exact one, cut to the digits that a trace keeps."""
    size = max(abs(_exact(arg.value)) for arg in node.args) if node.op in "+-" else abs(due)
    return node.op in ("+", "-", "*", "/", "sqrt") and abs(found - due) <= size * _KEPT


def _exact(value: Decimal) -> Fraction:
    _, digits, exponent = value.as_tuple()
    if not isinstance(exponent, int) or max(len(digits), abs(exponent)) > _LONGEST:
        raise ValueError(value)
    return Fraction(value)


@lru_cache(maxsize=256)
def _unit(text: str) -> _Unit:
    if len(text) > _LONGEST:
        raise ValueError(text)
    above, *below = text.split("/")
    scale, powers = Fraction(1), Counter[str]()
    for names, sign in ((above.split("·"), 1), (below, -1)):
        for name in names:
            scale *= _SCALES.get(name, Fraction(1)) ** sign
            powers.update({base: sign * power for base, power in _BASES.get(name, {name: 1}).items()})
    return _Unit(scale, powers)


def _written(value: Fraction, least: int = 0, most: int = 12) -> str:
    whole, rest = divmod(abs(value) * 10**most, 1)
    units, places = divmod(whole, 10**most)
    decimals = f"{places:0{most}}".rstrip("0").ljust(least, "0")
    return f"{'-' * (value < 0)}{units}{'.' * bool(decimals)}{decimals}{'…' * bool(rest)}"
