"""A cell is text. Its class keeps what a workbook knew about it beyond that."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal

from sadzobnik.domain.basics.errors import InputError, quoted

from .phrases import Flaw

# As spreadsheets write their errors into CSV, in any language, and a column too narrow for its number.
_ERROR = re.compile(
    r"#(?:[^\W\d][\w/ ]{1,16}[!?]|N/A|NV|NEDOSTUPNÝ|NENÍ_K_DISPOZICI|#{2,})|(?:Err|Chyba):5\d\d"
)
# What becomes of 24:00, where the days are counted from 1900 and from 1904.
_MIDNIGHTS = ("1900-01-01 00:00:00", "1904-01-02 00:00:00")


class Stored(str):
    """A number that a workbook held as a number, so its point is surely a decimal point."""

    __slots__ = ()


class Broken(str):
    """A workbook's error value, or a formula that was saved without its result."""

    __slots__ = ()


class Merged(str):
    """Part of a merged range: below its first cell it has that cell's text, and beside it none."""

    __slots__ = ()


class _MergedNumber(Merged, Stored):
    __slots__ = ()


class _MergedError(Merged, Broken):
    __slots__ = ()


def merged(first: str) -> Merged:
    kind = _MergedNumber if isinstance(first, Stored) else _MergedError if is_broken(first) else Merged
    return kind(first)


def is_merged(cell: str) -> bool:
    return isinstance(cell, Merged)


def is_broken(cell: str) -> bool:
    return isinstance(cell, Broken) or bool(_ERROR.fullmatch(cell))


def sound(cell: str) -> str:
    """The cell, unless it is an error in place of a value."""
    if is_broken(cell):
        raise InputError((Flaw.no_result if cell.startswith("=") else Flaw.error_cell)(value=quoted(cell)))
    return cell


def cell_text(value: object) -> str:
    """A typed cell as text. A float becomes the shortest decimal that means it."""
    match value:
        case str():
            return value.strip()
        case None:
            return ""
        case bool():
            return str(value).lower()
        case float() | int() | Decimal():
            return Stored(f"{Decimal(str(value)):f}".removesuffix(".0"))
        case datetime():
            # A workbook keeps a time as a fraction of a day, a little off the second.
            text = (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
            return "24:00:00" if text in _MIDNIGHTS else text
        case date():
            return "24:00:00" if f"{value} 00:00:00" in _MIDNIGHTS else str(value)
        case time():
            return cell_text(timedelta(0, value.second, value.microsecond, 0, value.minute, value.hour))
        case timedelta():
            minutes, seconds = divmod(round(value.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def address(row: int, column: int) -> str:
    """`C7` for row 7 and column 2."""
    letters = ""
    while column >= 0:
        column, letter = divmod(column, 26)
        letters, column = chr(65 + letter) + letters, column - 1
    return f"{letters}{row}"


def column_at(letters: str) -> int:
    """2 for `C`."""
    return sum((ord(letter) - 64) * 26**at for at, letter in enumerate(reversed(letters))) - 1
