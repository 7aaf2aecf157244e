"""Amounts as a host gets them."""

from contextlib import suppress
from decimal import Decimal

from babel.core import UnknownLocaleError, default_locale
from moneyed import EUR, Money
from moneyed.l10n import format_money

from .errors import InputError
from .exact import EXACT, exactly
from .phrases import Problem
from .values import to_number


class _Euros(Money):
    # Money's own raises where no locale variable is set, or one that Babel does not know, as on Windows.
    def __str__(self) -> str:
        with exactly():
            with suppress(UnknownLocaleError, ValueError):
                return format_money(self, locale=default_locale("LC_NUMERIC") or "en")
            return format_money(self, locale="en")


def money(amount: Decimal) -> Money:
    """A fresh one each time, because Money is mutable."""
    return _Euros(amount, EUR)


def to_amount(value: object) -> Decimal:
    """Euros and whole cents, from Money or from a number."""
    if isinstance(value, Money) and value.currency != EUR:
        raise InputError(Problem.not_euros(value=repr(value)))
    amount = to_number(value.amount if isinstance(value, Money) else value)
    if int(amount.normalize(EXACT).as_tuple().exponent) < -2:
        raise InputError(Problem.not_euros(value=amount))
    return amount
