"""Numbers and their units as people type them."""

import re
from decimal import Decimal

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import require_unambiguous, to_number
from sadzobnik.domain.trace import units

from ..phrases import Say
from .notation import fold, tidy

DIGITS = r"\d(?:[\d.,]| (?=\d{3}))*"
MEASURE = rf"[-−–+]?(?:€ ?)?{DIGITS}(?: ?[a-z%€][a-z/€.]*)??"

_MEASURE = re.compile(rf"(?P<sign>[-−–+]?)(?P<euro>(?:€|EUR) ?)?(?P<digits>{DIGITS}) ?(?P<unit>[^\d ].*)?")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+,\d+"),
}
_UNIT_NAMES = ("W", "kW", "MW", "kWh", "MWh", "kVAr", "kVArh", "MVArh", "kVA", "kV", "A", "%", "EUR", "h")
_UNITS = {
    **{name.lower(): name for name in _UNIT_NAMES},
    "€": "EUR",
    **dict.fromkeys(("percent", "percenta", "percento"), "%"),
    **dict.fromkeys(("eura", "euro", "euros"), "EUR"),
    **dict.fromkeys(("month", "months", "mo", "mes", "mesiac", "mesiace", "mesiacov"), "month"),
    **dict.fromkeys(("day", "days", "d", "den", "dni"), "day"),
}


def quantity(text: str, lang: Language) -> tuple[Decimal, str | None]:
    """A number and, if it has one, its unit. `1,286` is a thousand in English and a fraction in Slovak."""
    found = _MEASURE.fullmatch(tidy(text))
    if not found or (found["euro"] and found["unit"]):
        raise InputError(Problem.not_a_number(value=quoted(text)))
    value = to_number(_plain(found["digits"], lang))
    unit = "€" if found["euro"] else found["unit"]
    named = unit and "/".join(_UNITS.get(fold(part).rstrip("."), part) for part in unit.split("/"))
    return value.copy_negate() if found["sign"] not in "+" else value, named


def _plain(digits: str, lang: Language) -> str:
    if lang == "sk":
        require_unambiguous(digits, decimal=",")
    thousands = "," if lang == "en" else "."
    if _GROUPED[thousands].fullmatch(digits):
        digits = digits.replace(thousands, "")
    return digits.replace(",", ".")


def measure(text: str, lang: Language, unit: str) -> Decimal:
    """A number in the given unit, which is also what a bare number means."""
    value, written = quantity(text, lang)
    try:
        return units.convert(value, written, unit) if written and written != unit else value
    except TypeError:
        raise InputError(Say.wrong_unit(value=quoted(text), unit=unit or "–")) from None
