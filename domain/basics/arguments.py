"""The readers of `values` as converters, from which a type checker takes a constructor's types.

A `maybe_` one is for a field whose default is `None`, which `values.naming` lets pass unread.
"""

from datetime import date
from decimal import Decimal

from .ids import to_id
from .values import Number, to_count, to_day, to_flag, to_number, to_positive, to_text

Day = date | str


def number(value: Number) -> Decimal:
    return to_number(value)


def maybe_number(value: Number | None) -> Decimal:
    return to_number(value)


def positive(value: Number) -> Decimal:
    return to_positive(value)


def maybe_positive(value: Number | None) -> Decimal:
    return to_positive(value)


def count(value: Number) -> int:
    return to_count(value)


def maybe_count(value: Number | None) -> int:
    return to_count(value)


def day(value: Day) -> date:
    return to_day(value)


def maybe_day(value: Day | None) -> date:
    return to_day(value)


def flag(value: bool) -> bool:
    return to_flag(value)


def maybe_flag(value: bool | None) -> bool:
    return to_flag(value)


def text(value: str) -> str:
    return to_text(value)


def maybe_text(value: str | None) -> str:
    return to_text(value)


def id_(value: str) -> str:
    return to_id(value)
