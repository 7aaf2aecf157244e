"""How constructors read their arguments: by converters, from which a type checker takes their types.

A `maybe_` one is for a field whose default is `None`, which `values.naming` lets pass unread.
"""

from datetime import date
from decimal import Decimal
from functools import wraps
from typing import Any, TypeVar

import attrs

from .ids import to_id
from .values import Number, to_count, to_day, to_flag, to_number, to_positive, to_text

T = TypeVar("T")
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


def sparse(kind: type[T]) -> type[T]:
    """For an attrs class without slots, most of whose fields are left out: only those given are read."""
    made: Any = kind
    fields, in_full = attrs.fields(made), made.__init__
    defaults = {field.name: field.default for field in fields if field.default is not attrs.NOTHING}
    readers = {field.name: field.converter for field in fields if field.init}
    required, checks = readers.keys() - defaults.keys(), made.__attrs_post_init__
    positional = [field.name for field in fields if not field.kw_only]

    @wraps(in_full)
    def __init__(self: T, *args: object, **named: object) -> None:
        given = dict(zip(positional, args, strict=False), **named) if args else named
        if len(given) < len(args) + len(named) or not required <= given.keys() <= readers.keys():
            in_full(self, *args, **named)  # Raises Python's own TypeError.
        state = vars(self)
        state.update(defaults)
        for name, value in given.items():
            state[name] = readers[name](value)
        checks(self)

    made.__init__ = __init__
    return kind
