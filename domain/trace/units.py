"""Units of measure, and what multiplying or dividing them gives."""

from collections import Counter
from decimal import Decimal
from functools import cache

from ..basics.exact import EXACT

_Dimension = frozenset[tuple[str, int]]

# A derived unit is a power of ten times its base units. Days, months and years never convert.
_DERIVED: dict[str, tuple[int, dict[str, int]]] = {
    "": (0, {}),
    "%": (-2, {}),
    "W": (-3, {"kW": 1}),
    "MW": (3, {"kW": 1}),
    "kWh": (0, {"kW": 1, "h": 1}),
    "MWh": (3, {"kW": 1, "h": 1}),
    "kVArh": (0, {"kVAr": 1, "h": 1}),
    "MVArh": (3, {"kVAr": 1, "h": 1}),
    "kV": (0, {"kW": 1, "A": -1}),
}


def _parse(unit: str) -> tuple[int, Counter[str]]:
    above, *below = unit.split("/")
    exponent, powers = 0, Counter[str]()
    for name, sign in [(name, 1) for name in above.split("·")] + [(name, -1) for name in below]:
        shift, bases = _DERIVED.get(name, (0, {name: 1}))
        exponent += sign * shift
        powers.update({base: sign * power for base, power in bases.items()})
    return exponent, powers


def _dimension(powers: Counter[str]) -> _Dimension:
    return frozenset((base, power) for base, power in powers.items() if power)


_NAMES = {_dimension(_parse(name)[1]): name for name in ("", "kWh", "kVArh", "kV", "kVArh/kWh", "EUR/kWh")}


def _name(powers: Counter[str]) -> str:
    above = "·".join(base for base, power in powers.items() for _ in range(power))
    below = "".join(f"/{base}" for base, power in powers.items() for _ in range(-power))
    return _NAMES.get(_dimension(powers), above + below)


@cache
def combine(left: str, right: str, sign: int) -> tuple[str, int]:
    """The unit of a product (sign 1) or quotient (-1), and the power of ten that its value takes."""
    (exponent, powers), (other_exponent, other_powers) = _parse(left), _parse(right)
    powers.update({base: sign * power for base, power in other_powers.items()})
    return _name(powers), exponent + sign * other_exponent


def convert(value: Decimal, unit: str, target: str) -> Decimal:
    remainder, exponent = combine(unit, target, -1)
    if remainder:
        raise TypeError(f"{unit!r} is not a measure of {target!r}")
    return value.scaleb(exponent, EXACT)
