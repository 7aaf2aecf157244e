"""A figure as an analyst copies it from a decision: a number and its unit."""

import re
from decimal import Decimal

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.values import to_number
from sadzobnik.domain.trace import units

from .phrases import Fault

_FIGURE = re.compile(r"\s*(?P<number>[-+]?\d[\d\s.,]*?)\s*(?P<unit>[^\d\s.,].*?)?\s*")
_LONGEST = 100
_UNITS = "EUR W kW MW kWh MWh kVArh MVArh kVA kV A h day month year"
_SPELLINGS = {unit.lower(): unit for unit in _UNITS.split()} | {
    **dict.fromkeys(["€", "eura", "euro"], "EUR"),
    **dict.fromkeys(["mes", "mesiac", "mo"], "month"),
    **dict.fromkeys(["deň", "den", "dní", "dni", "days", "d"], "day"),
    **dict.fromkeys(["rok", "yr"], "year"),
    "hod": "h",
}


def read_figure(value: object, allowed: tuple[str, ...], implied: bool) -> tuple[Decimal, str]:
    """The number and the unit, which measures the same as one of those `allowed`."""
    text = str(value) if isinstance(value, str | Decimal) else quoted(value)
    found = _FIGURE.fullmatch(text) if len(text) <= _LONGEST else None
    if not found or not (found["unit"] or implied or "" in allowed):
        raise InputError(Fault.not_a_figure(value=quoted(value), example=f"1.5 {allowed[0]}".strip()))
    unit, number = _unit(found["unit"] or allowed[0], allowed), found["number"]
    # "1,512 kWh" may mean thousands, but no price, share or ratio is that large.
    is_small = unit in ("", "%") or unit.startswith("EUR")
    return to_number(number.replace(",", ".") if is_small and "." not in number else number), unit


def _unit(written: str, allowed: tuple[str, ...]) -> str:
    if written in allowed:
        return written
    parts = [_SPELLINGS.get(part.strip().rstrip(".").lower(), "?") for part in written.split("/")]
    unit = "/".join(parts)
    # A share must say "%", or 50 would pass for fifty times.
    for fit in (fit for fit in allowed if fit not in ("", "%")):
        remainder, shift = units.combine(unit, fit, -1)
        if not remainder:
            # "EUR/month/A" becomes "EUR/A/month", by which a rate knows that it is billed per amp.
            return unit if shift else fit
    if allowed == ("",):
        raise InputError(Fault.no_unit_wanted(unit=quoted(written)))
    raise InputError(Fault.wrong_unit(unit=quoted(written), units=[quoted(fit) for fit in allowed]))
