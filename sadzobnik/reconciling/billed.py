"""The lines that an operator billed, and the cells that they are read from."""

import re
from contextlib import suppress
from decimal import Decimal

from attrs import field, frozen
from moneyed import EUR, Money

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import (
    instance_of,
    naming,
    ordered,
    to_number,
    to_period,
    to_text,
)
from sadzobnik.domain.faktura import CENTS
from sadzobnik.domain.odberne_miesto import Span
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.tables.dates import Moments, month_in

from .phrases import Said

_CURRENCY = re.compile(r"^(€|eur)\s*|\s*(€|eur)$|(?<=^-)€", re.IGNORECASE)
_BETWEEN = re.compile(r"\.\.|[-–—]| až | az | do | to ")
_LONGEST_PERIOD = 80


def _to_name(value: str | Code) -> str:
    return value.name if isinstance(value, Code) else instance_of(str)(value)


def _to_days(value: Span | None) -> Period:
    return to_period(value)


def _to_id(value: str | None) -> str:
    return to_text(value)


def _to_amount(value: Money | Decimal | int | str | None) -> Decimal:
    """Euros to the cent. A credit is negative."""
    if isinstance(value, Money):
        if value.currency != EUR:
            raise InputError(Said.not_euros(currency=value.currency.code))
        value = value.amount
    text = (
        str(value)
        if isinstance(value, Decimal) or (type(value) is int and value.bit_length() < 64)
        else value
    )
    credit = isinstance(text, str) and text.strip().startswith("-")
    size = to_number(str(text).strip()[1:] if credit else value)
    return Quantity("input", size.copy_negate() if credit else size).rounded(CENTS).value


@frozen(field_transformer=naming)
class BilledLine:
    """One row of the operator's invoice. With no `period` it is for all the days that are compared."""

    name: str = field(converter=_to_name)
    amount: Decimal | None = field(default=None, converter=_to_amount)
    period: Period | None = field(default=None, converter=_to_days)
    # The point that it is for, where one invoice covers several.
    id: str | None = field(default=None, converter=_to_id, kw_only=True)
    place: Message | None = field(default=None, kw_only=True)

    def text(self, lang: Language = "en") -> str:
        said = Said.line_at(name=self.name, place=self.place) if self.place else Said.line(name=self.name)
        return said.text(lang)


def bare_amount(cell: str) -> str:
    """The cell without its currency, and with a trailing minus in front. A plain cell stays as it is."""
    bare = re.sub(r"^([\d .,]+)-$", r"-\1", _CURRENCY.sub("", cell)) if len(cell) < 80 else cell
    return cell if bare == cell else bare


def period_in(cell: str, moments: Moments) -> Period:
    """A month, a year, or two days or months with a dash or a word between them."""
    if len(cell) <= _LONGEST_PERIOD:
        text = re.sub(r"^(od|from) ", "", " ".join(cell.lower().split()))
        if re.fullmatch(r"\d{4}", text):
            return to_period(text)
        if month := month_in(text):
            return month
        for mark in _BETWEEN.finditer(text):
            with suppress(InputError):
                return between(text[: mark.start()].strip(), text[mark.end() :].strip(), moments)
        with suppress(InputError):
            # A spreadsheet turns 3/2026 into the first day of that month.
            if (day := moments.day(text)).day == 1:
                return to_period(f"{day:%Y-%m}")
    raise InputError(Said.not_a_period(value=quoted(cell)))


def between(first: str, last: str, moments: Moments) -> Period:
    # The first of two days may leave its year to the second: 1. 3. – 31. 3. 2026.
    to = month.to if (month := month_in(last)) else moments.day(last)
    first += str(to.year) if re.fullmatch(r"\d\d?\. ?\d\d?\.", first) else ""
    return ordered(month.from_ if (month := month_in(first)) else moments.day(first), to)
