"""Numbers, days and words as callers and files give them, checked on the way in."""

import re
from collections.abc import Callable, Collection, Iterator
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from typing import Any, TypeVar

import attrs

from .errors import InputError, located, quoted, unknown
from .period import Period, month_of
from .phrases import Problem

T = TypeVar("T")
Number = Decimal | int | str

LARGEST = Decimal(10**12)
MOST_PLACES = 20
YEARS = range(1900, 2200)
LONGEST_TEXT = 500

_USUAL_NUMBER = re.compile(r"\d{1,12}(\.\d{1,20})?", re.ASCII)
_SPACED_THOUSANDS = re.compile(r"(?<=\d)\s(?=\d{3}(?!\d))")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?([eE][+-]?\d{1,3})?", re.ASCII)
_ONE_MARK = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_SURROGATE = re.compile("[\ud800-\udfff]")
_ISO_DAY = re.compile(r"(?P<y>\d{4})[-/](?P<m>\d\d?)[-/](?P<d>\d\d?)([T ]00:00(:00)?)?")
_SLOVAK_DAY = re.compile(r"(?P<d>\d\d?)\.\s*(?P<m>\d\d?)\.\s*(?P<y>\d{4})")
_MONTH = re.compile(r"(?P<y>\d{4})-(?P<m>\d\d?)|(?P<sk_m>\d\d?)[./]\s*(?P<sk_y>\d{4})")


def to_number(value: object) -> Decimal:
    """A number that is not negative. Text may use a decimal comma and spaces between thousands."""
    # First the usual numbers, which pass every check below.
    if type(value) is int and 0 <= value < 10**12:
        return Decimal(value)
    if (type(value) is Decimal or type(value) is str) and _USUAL_NUMBER.fullmatch(str(value)):
        return Decimal(value)
    if isinstance(value, float):
        raise InputError(Problem.float_given(value=quoted(value)))
    if isinstance(value, str):
        value = _read_number(value)
    if isinstance(value, bool) or not isinstance(value, Decimal | int):
        raise InputError(Problem.not_a_number(value=quoted(value)))
    number = Decimal(value)
    if not number.is_finite():
        raise InputError(Problem.not_a_number(value=quoted(value)))
    if number < 0:
        raise InputError(Problem.negative(value=quoted(value)))
    exponent = 0 if isinstance(value, int) else int(number.as_tuple().exponent)
    if number >= LARGEST or exponent < -MOST_PLACES:
        raise InputError(Problem.number_out_of_range(value=quoted(value), places=MOST_PLACES))
    return Decimal(int(number)) if exponent > 0 else number.copy_abs()


def doubtful_mark(text: str) -> str | None:
    """The mark in a number such as 1,234 or 1.234, which may part either thousands or decimals."""
    return found[1] if (found := _ONE_MARK.fullmatch(text)) else None


def require_unambiguous(text: str, decimal: str) -> None:
    """Refuses such a number, unless its mark is the one that is known to be `decimal` here."""
    if (mark := doubtful_mark(text)) and mark != decimal:
        thousands = " " if decimal == "," else ""
        whole, fraction = text.replace(mark, thousands), text.replace(mark, decimal)
        raise InputError(Problem.ambiguous_number(value=quoted(text), whole=whole, decimal=fraction))


def _read_number(text: str) -> Decimal:
    require_unambiguous(text.strip(), decimal=".")
    plain = _SPACED_THOUSANDS.sub("", text.strip()).replace(",", ".")
    if not _PLAIN_NUMBER.fullmatch(plain):
        raise InputError(Problem.not_a_number(value=quoted(text)))
    return Decimal(plain)


def to_positive(value: object) -> Decimal:
    if not (number := to_number(value)):
        raise InputError(Problem.zero())
    return number


def to_count(value: object) -> int:
    if type(value) is int and 0 <= value < 10**12:
        return value
    number = to_number(value)
    if number != int(number):
        raise InputError(Problem.not_whole(value=quoted(value)))
    return int(number)


def to_day(value: object) -> date:
    """A plain date, from a date of any library or from `2026-03-01` or `1. 3. 2026`."""
    return _written_day(value) if type(value) is str and len(value) == 10 else _checked_day(value)


def _checked_day(value: object) -> date:
    day = value if type(value) is date else _read_day(value)
    if day is None:
        raise InputError(Problem.not_a_day(value=quoted(value)))
    if day.year not in YEARS:
        raise InputError(Problem.year_out_of_range(value=day, first=YEARS[0], last=YEARS[-1]))
    return day


# The readings of all points begin and end on the same few days.
_written_day = lru_cache(maxsize=1024)(_checked_day)


def _read_day(value: object) -> date | None:
    if not isinstance(value, str):
        if not isinstance(value, date) or (isinstance(value, datetime) and value.time() != time()):
            return None
        return date(value.year, value.month, value.day)
    try:
        if len(value) == 10 and value[4] == value[7] == "-":
            return date.fromisoformat(value)
        found = _ISO_DAY.fullmatch(value.strip()) or _SLOVAK_DAY.fullmatch(value.strip())
        return date(int(found["y"]), int(found["m"]), int(found["d"])) if found else None
    except ValueError:
        return None


def to_month(value: object) -> Period:
    """A calendar month, from `2026-03` or `3/2026`."""
    if isinstance(value, Period) and value.is_whole_month():
        return value
    found = _MONTH.fullmatch(value.strip()) if isinstance(value, str) else None
    if not found or not 1 <= int(found["m"] or found["sk_m"]) <= 12:
        raise InputError(Problem.not_a_month(value=quoted(value)))
    return month_of(to_day(f"{found['y'] or found['sk_y']}-{found['m'] or found['sk_m']}-1"))


def to_period(value: object) -> Period:
    """A span of days, from a `Period`, a pair of days, a year or a month."""
    if isinstance(value, Period):
        value = (value.from_, value.to)
    if isinstance(value, tuple) and len(value) == 2:
        return ordered(to_day(value[0]), to_day(value[1]))
    if isinstance(value, int | str) and re.fullmatch(r"\d{4}", year := str(value).strip()):
        return Period.year(to_day(f"{year}-01-01").year)
    if isinstance(value, str) and _MONTH.fullmatch(value.strip()):
        return to_month(value)
    raise InputError(Problem.not_a_period(value=quoted(value)))


def to_year(value: object) -> Period:
    with located("year"):
        return Period.year(to_period(value).from_.year)


def ordered(first: date, last: date, place: str = "") -> Period:
    if last < first:
        raise InputError(Problem.ends_before_start(first=first, last=last), place)
    return Period(first, last)


def to_flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise InputError(Problem.not_a_flag(value=quoted(value)))
    return value


def to_text(value: object) -> str:
    if not isinstance(value, str) or not value.strip() or len(value) > LONGEST_TEXT:
        raise InputError(Problem.not_text(value=quoted(value), longest=LONGEST_TEXT))
    if not value.isascii() and _SURROGATE.search(value):
        raise InputError(Problem.not_text(value=quoted(value), longest=LONGEST_TEXT))
    return value


def one_of(choices: Collection[str]) -> Callable[[object], str]:
    """Reads one of a few words, in any letter case."""
    by_lower = {choice.lower(): choice for choice in choices}

    def read(value: object) -> str:
        if isinstance(value, str) and (choice := by_lower.get(value.strip().lower())):
            return choice
        raise InputError(unknown(value, choices))

    return read


def instance_of(kind: type[T]) -> Callable[[object], T]:
    def read(value: object) -> T:
        if not isinstance(value, kind):
            raise InputError(Problem.wrong_type(value=quoted(value), expected=kind.__name__))
        return value

    return read


def optional(kind: type[T], value: object, name: str) -> T | None:
    """An argument that is of a class, or left out."""
    if value is None or isinstance(value, kind):
        return value
    raise InputError(Problem.wrong_type(value=quoted(value), expected=kind.__name__), name)


def each(read: Callable[[object], T]) -> Callable[[object], tuple[T, ...]]:
    def read_all(values: object) -> tuple[T, ...]:
        if not isinstance(values, (list, tuple, Iterator)):
            raise InputError(Problem.not_a_list(value=quoted(values)))
        return tuple(map(read, values))

    return read_all


def naming(_: type, fields: list["attrs.Attribute[Any]"]) -> list["attrs.Attribute[Any]"]:
    """An attrs field transformer: a converter's errors name its field, and a default passes unread."""

    def named(field: "attrs.Attribute[Any]", read: Any) -> Callable[[object], object]:
        default, name = field.default, field.name.rstrip("_")

        def convert(value: object) -> object:
            if value is default:
                return value
            try:
                return read(value)
            except InputError as error:
                error.within(name)
                raise

        return convert

    own = [field for field in fields if field.converter and not field.inherited]  # type: ignore[attr-defined]
    return [f.evolve(converter=named(f, f.converter)) if f in own else f for f in fields]


def checked(read: Callable[[object], object], default: object = attrs.NOTHING) -> Any:
    """A field whose converter is made by a call, which mypy cannot follow in `attrs.field`."""
    return attrs.field(default=default, converter=read)
