"""Numbers, days and periods as people type them."""

import re
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache

from babel.dates import get_month_names

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import ordered, to_day, to_number, to_period
from sadzobnik.domain.trace import units

from ..phrases import Say
from .notation import LANGUAGES, fold, tidy

DIGITS = r"\d(?:[\d.,]| (?=\d{3}))*"
MEASURE = rf"[-−–+]?(?:€ ?)?{DIGITS}(?: ?[a-z%€][a-z/€.]*)??"
DAY = r"\d{1,4}[-./ ] ?\w{1,9}[-./ ] ?\d{1,4}"
_SPAN = rf"(?:{DAY}|[a-z]{{3,9}} \d{{4}}|\d{{1,4}}[-./] ?\d{{1,4}}|\d{{4}})"
_LEAD = r"(?:the (?:period )?|obdobie )?(?:from |od )?"
_THROUGH = r"(?: (?:to|until|do|az|-) | ?(?:[–—]|\.\.) ?)"
PERIOD = rf"{_LEAD}{_SPAN}(?:{_THROUGH}{_SPAN})?"

_MEASURE = re.compile(rf"(?P<sign>[-−–+]?)(?P<euro>€ ?)?(?P<digits>{DIGITS}) ?(?P<unit>[^\d ].*)?")
_PERIOD = re.compile(rf"{_LEAD}({_SPAN})(?:{_THROUGH}({_SPAN}))?")
_GROUPED = {
    ",": re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?"),
    ".": re.compile(r"[1-9]\d{0,2}(\.\d{3})+,\d+"),
}
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_UNIT_NAMES = ("W", "kW", "MW", "kWh", "MWh", "kVAr", "kVArh", "MVArh", "kVA", "kV", "A", "%", "EUR", "h")
_UNITS = {
    **{name.lower(): name for name in _UNIT_NAMES},
    "€": "EUR",
    "eura": "EUR",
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
    if lang == "sk" and _POINT_OR_THOUSANDS.fullmatch(digits):
        whole, decimal = digits.replace(".", " "), digits.replace(".", ",")
        raise InputError(Problem.ambiguous_number(value=quoted(digits), whole=whole, decimal=decimal))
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


@cache
def _months() -> Mapping[str, int]:
    return {
        fold(name): number
        for lang in LANGUAGES
        for width in ("wide", "abbreviated")
        for context in ("format", "stand-alone")
        for number, name in get_month_names(width, context, lang).items()
    }


def day(text: str) -> date:
    found = re.fullmatch(r"(\d\d?)\.? ?([a-z]+) (\d{4})", fold(tidy(text)))
    if found and (month := _months().get(found[2])):
        return to_day(f"{found[1]}. {month}. {found[3]}")
    return to_day(tidy(text))


def period(text: str) -> Period:
    """A day, a month or a year, or the days from one of these to another."""
    found = _PERIOD.fullmatch(fold(tidy(text)))
    if not found:
        raise InputError(Say.not_a_period(value=quoted(text)))
    return ordered(_span(found[1]).from_, _span(found[2] or found[1]).to)


def _span(text: str) -> Period:
    if re.fullmatch(DAY, text):
        return Period(day(text), day(text))
    name, _, year = text.partition(" ")
    if name in ("year", "rok", "roka", "roku"):
        return to_period(year)
    if name.isalpha() and name not in _months():
        raise InputError(Say.not_a_period(value=quoted(text)))
    return to_period(f"{year}-{_months()[name]}" if name.isalpha() else text)
