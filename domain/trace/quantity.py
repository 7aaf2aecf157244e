"""The trace is the calculation: a quantity knows its unit and what it was made from."""

from decimal import ROUND_CEILING, Decimal

import msgspec

from ..basics.exact import EXACT, context
from ..basics.messages import Catalogue, Language, show
from . import units
from .phrases import unit_text

ZERO = Decimal(0)
_STEPS = [Decimal((0, (1,), -places)) for places in range(13)]
# A half cent reached through a recurring fraction is a hair off in its last digits. Dropping them
# before rounding makes the tie a tie again.
_guarded = context(EXACT.prec - 6).plus
# Looking one of these up takes as long as the operation itself.
_add, _subtract, _multiply, _divide = EXACT.add, EXACT.subtract, EXACT.multiply, EXACT.divide
_quantize, _scale = EXACT.quantize, EXACT.scaleb


class Quantity(msgspec.Struct, frozen=True, gc=False, omit_defaults=True):
    """A node of a trace. A Struct, so that JSON is written from it without running Python.

    A leaf's `op` is `input`, `figure` or `constant`, and its `source` is the key it was read from.
    Any other `op` is an operation on `args`: + - * / min max round ceil sqrt lookup =.
    """

    op: str
    value: Decimal
    unit: str = ""
    args: tuple["Quantity", ...] = ()
    name: Catalogue | None = None
    clauses: tuple[str, ...] = ()
    source: str | None = None
    detail: str | None = None
    vyklad: str | None = None

    def __add__(self, other: "Quantity") -> "Quantity":
        return Quantity("+", _add(self.value, other.to(self.unit)), self.unit, (self, other))

    def __sub__(self, other: "Quantity") -> "Quantity":
        value = other.value if other.unit == self.unit else other.to(self.unit)
        return Quantity("-", _subtract(self.value, value), self.unit, (self, other))

    def __mul__(self, other: "Quantity") -> "Quantity":
        unit, shift = units.combine(self.unit, other.unit, 1)
        value = _multiply(self.value, other.value)
        return Quantity("*", _shifted(value, shift) if shift else value or ZERO, unit, (self, other))

    def __truediv__(self, other: "Quantity") -> "Quantity":
        unit, shift = units.combine(self.unit, other.unit, -1)
        return Quantity("/", _shifted(_divide(self.value, other.value), shift), unit, (self, other))

    def __lt__(self, other: "Quantity") -> bool:
        return self.value < other.to(self.unit)

    def __le__(self, other: "Quantity") -> bool:
        return self.value <= other.to(self.unit)

    def __gt__(self, other: "Quantity") -> bool:
        return self.value > other.to(self.unit)

    def __ge__(self, other: "Quantity") -> bool:
        return self.value >= other.to(self.unit)

    def to(self, unit: str) -> Decimal:
        """The bare value in a unit of the same kind."""
        return self.value if unit == self.unit else units.convert(self.value, self.unit, unit)

    def rounded(self, places: int) -> "Quantity":
        """Half-up, as the decisions' "mathematical" rounding is."""
        value = _quantize(_guarded(self.value), _STEPS[places])
        return Quantity("round", value or value.copy_abs(), self.unit, (self,))

    def rounded_up(self) -> "Quantity":
        return Quantity("ceil", self.value.quantize(_STEPS[0], ROUND_CEILING, EXACT), self.unit, (self,))

    def sqrt(self) -> "Quantity":
        return Quantity("sqrt", EXACT.sqrt(self.value), self.unit, (self,))

    def picked_by(self, *keys: "Quantity") -> "Quantity":
        """This figure, as the cell of a table that the keys select."""
        return Quantity("lookup", self.value, self.unit, (self, *keys))

    def named(self, name: Catalogue, clauses: tuple[str, ...] = (), vyklad: str | None = None) -> "Quantity":
        """Make this a step of its own in the trace, under the clauses that call for it."""
        if self.name is None and self.args and not self.clauses and self.vyklad is None:
            return Quantity(self.op, self.value, self.unit, self.args, name, clauses, None, None, vyklad)
        return Quantity("=", self.value, self.unit, (self,), name, clauses, None, None, vyklad)

    def citing(self, clauses: tuple[str, ...], vyklad: str | None = None) -> "Quantity":
        if not self.args or (vyklad and self.vyklad):
            return Quantity("=", self.value, self.unit, (self,), None, clauses, None, None, vyklad)
        cited, relied_on = self.clauses + clauses, vyklad or self.vyklad
        return Quantity(self.op, self.value, self.unit, self.args, self.name, cited, None, None, relied_on)

    def gist(self) -> object:
        """What a sentence says of it, without where it came from."""
        return self.value, self.unit

    def nodes(self) -> list["Quantity"]:
        """This quantity and all that it was made from, nearest first."""
        found = [self]
        for node in found:
            found += node.args
        return found

    def text(self, lang: Language = "en") -> str:
        as_given = not self.args or self.op in ("round", "lookup") or (self.unit == "EUR" and self.op != "*")
        value = self.value if as_given and len(str(self.value)) < 20 else self.value.normalize(EXACT)
        if self.unit.startswith("EUR") and value.as_tuple().exponent == -1:
            value = _quantize(value, _STEPS[2])  # Nobody writes 4.8 €.
        return f"{show(value, lang)}\u00a0{unit_text(self.unit, lang)}".rstrip()


def _shifted(value: Decimal, shift: int) -> Decimal:
    # Adding zero turns 2E+2 into 200, which is how a reader of the JSON expects it.
    return _add(_scale(value, shift) if shift else value, ZERO) or ZERO


def given(value: Decimal, unit: str, name: Catalogue, source: str, detail: str | None = None) -> Quantity:
    """A value that the user supplied."""
    return Quantity("input", value, unit, (), name, (), source, detail)


def constant(value: int, unit: str = "", name: Catalogue | None = None) -> Quantity:
    """A count that comes from the calendar or from arithmetic itself."""
    return Quantity("constant", Decimal(value), unit, (), name)


def total(parts: list[Quantity]) -> Quantity:
    if len(parts) == 1:
        return parts[0]
    first, *others = parts
    value = first.value
    for part in others:
        value = _add(value, part.to(first.unit))
    return Quantity("+", value, first.unit, tuple(parts))


def greatest(*parts: Quantity) -> Quantity:
    if len(parts) == 1:
        return parts[0]
    found = max(parts)
    return Quantity("max", found.value, found.unit, parts)


def least(*parts: Quantity) -> Quantity:
    found = min(parts)
    return Quantity("min", found.value, found.unit, parts) if len(parts) > 1 else found
