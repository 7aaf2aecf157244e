"""The lines that an operator billed, and the cells that they are read from."""

import re
from decimal import Decimal

from attrs import field, frozen
from moneyed import EUR, Money

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import (
    instance_of,
    naming,
    to_number,
    to_period,
    to_text,
)
from sadzobnik.domain.faktura import CENTS
from sadzobnik.domain.odberne_miesto import Span
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.trace.quantity import Quantity

from .phrases import Said

_CURRENCY = re.compile(r"^(€|eur)\s*|\s*(€|eur)$|(?<=^-)€", re.IGNORECASE)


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


def _to_place(value: Message | None) -> Message:
    return instance_of(Message)(value)


@frozen(field_transformer=naming)
class BilledLine:
    """One row of the operator's invoice. With no `period` it is for all the days that are compared."""

    name: str = field(converter=_to_name)
    amount: Decimal | None = field(default=None, converter=_to_amount)
    period: Period | None = field(default=None, converter=_to_days)
    # The point that it is for, where one invoice covers several.
    id: str | None = field(default=None, converter=_to_id, kw_only=True)
    place: Message | None = field(default=None, converter=_to_place, kw_only=True)

    def text(self, lang: Language = "en") -> str:
        said = Said.line_at(name=self.name, place=self.place) if self.place else Said.line(name=self.name)
        return said.text(lang)


def bare_amount(cell: str) -> str:
    """The cell without its currency, and with a trailing minus in front. A plain cell stays as it is."""
    bare = re.sub(r"^([\d .,]+)-$", r"-\1", _CURRENCY.sub("", cell)) if len(cell) < 80 else cell
    return cell if bare == cell else bare
