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
_PLAIN = re.compile(r"-?[\d.]+")
# How a long number comes out of a spreadsheet in CSV.
_SHORTENED = re.compile(r"\d[.,]\d+E\+\d\d")
# What becomes of 24:00, where the days are counted from 1900 and from 1904.
_MIDNIGHTS = ("1900-01-01 00:00:00", "1904-01-02 00:00:00")


class Stored(str):
    """A number that a workbook held as a number, so its point is surely a decimal point."""

    __slots__ = ()


class Dressed(Stored):
    """A number whose format makes a label of it, such as 00042 or OM-007."""

    shown: str


class Dated(str):
    """A date or a time that a workbook held as one."""

    __slots__ = ()


class Broken(str):
    """A workbook's error value, a formula saved without its result, or a number shown in thousands."""

    __slots__ = ()


class Merged(str):
    """Part of a merged range: below its first cell it has that cell's text, and beside it none."""

    __slots__ = ()


class _MergedNumber(Merged, Stored):
    __slots__ = ()


class _MergedError(Merged, Broken):
    __slots__ = ()


class _MergedLabel(Merged, Dressed):
    pass


class _MergedDate(Merged, Dated):
    __slots__ = ()


def merged(first: str) -> Merged:
    if isinstance(first, Dressed):
        below = _MergedLabel(first)
        below.shown = first.shown
        return below
    if isinstance(first, Dated):
        return _MergedDate(first)
    kind = _MergedNumber if isinstance(first, Stored) else _MergedError if is_broken(first) else Merged
    return kind(first)


def is_merged(cell: str) -> bool:
    return isinstance(cell, Merged)


def is_broken(cell: str) -> bool:
    return isinstance(cell, Broken) or bool(_ERROR.fullmatch(cell))


def sound(cell: str) -> str:
    """The cell, unless it is an error in place of a value."""
    if is_broken(cell):
        flaw = Flaw.in_thousands if _PLAIN.fullmatch(cell) else Flaw.error_cell
        raise InputError((Flaw.no_result if cell.startswith("=") else flaw)(value=quoted(cell)))
    return cell


def label(cell: str) -> str:
    """The cell as a name or an id: as it is shown, unless the spreadsheet has made something else of it."""
    if isinstance(cell, Dated):
        raise InputError(Flaw.date_for_text(value=quoted(cell)))
    if _SHORTENED.fullmatch(cell):
        raise InputError(Flaw.lost_digits(value=quoted(cell)))
    return shown(sound(cell))


def shown(cell: str) -> str:
    return cell.shown if isinstance(cell, Dressed) else cell


def cell_text(value: object) -> str:
    """A typed cell as text. A float has the 15 digits that Excel shows, so that 12.1 + 0.2 is 12.3."""
    match value:
        case str():
            return value.strip()
        case float():
            text = f"{value + 0:.15g}"
            return Stored(f"{Decimal(text):f}" if "e" in text or "n" in text else text)
        case None:
            return ""
        case bool():
            return str(value).lower()
        case int() | Decimal():
            return Stored(f"{Decimal(value):f}".removesuffix(".0"))
        case date() | time() | timedelta():
            return Dated(_moment_text(value))
    return str(value)


def _moment_text(value: date | time | timedelta) -> str:
    if isinstance(value, datetime):
        # A workbook keeps a time as a fraction of a day, a little off the second.
        text = (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
        return "24:00:00" if text in _MIDNIGHTS else text
    if isinstance(value, date):
        return "24:00:00" if f"{value} 00:00:00" in _MIDNIGHTS else str(value)
    if isinstance(value, time):
        value = timedelta(0, value.second, value.microsecond, 0, value.minute, value.hour)
    minutes, seconds = divmod(round(value.total_seconds()), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"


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
