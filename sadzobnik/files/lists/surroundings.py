"""What stands around a table's values, and must not change their meaning unseen."""

import re
from collections.abc import Sequence
from pathlib import Path

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message

from ..tables.phrases import Flaw
from ..tables.sheets import Row, Table
from ..tables.titles import LONGEST_PREAMBLE, fold, multiplier_in_name
from .columns import Form
from .headers import Header
from .phrases import Say
from .titles import MULTIPLIER

_DIGIT = re.compile(r"\d")
_DAY = re.compile(r"[\d .:/T-]{5,}|\w+ \d{4}")
_OTHER_UNIT = re.compile(r"\b([mg](w|var)h?|wh)\b")
_THOUSANDS = re.compile(r"\b(tis|tisic\w*|thousands?)\b")


def check_surroundings(header: Header, rows: Sequence[Row], forms: Sequence[Form]) -> None:
    """Refuses a title or a footnote that scales the values, a further header, and data above the header."""
    measured = [found for found in header.columns.values() if found.column.unit[:1] == "k"]
    if any(found.column.adds_up for found in measured) and multiplier_in_name(file := header.table.file):
        raise InputError(Say.multiplier(title=quoted(Path(file).name)), file=file)
    for row in rows:
        filled, is_below = list(filter(None, row.cells)), row.number > header.row.number
        if row.number in header.numbers or row.cells == header.row.cells:
            continue
        if is_below and _are_titles(filled, forms):
            raise header.table.error(row.number, Say.second_header())
        if not is_below and _is_data(header, row):
            raise header.table.error(row.number, Say.above_header())
        if not measured or (is_below and not _is_remark(header, row, filled)):
            continue
        words = fold(text := " ".join(filled))
        if re.search(MULTIPLIER, words) or _THOUSANDS.search(words):
            raise header.table.error(row.number, Say.multiplier(title=quoted(text)))
        if _OTHER_UNIT.search(words) and not all(found.unit for found in measured):
            raise header.table.error(row.number, Say.unit_above(text=quoted(text)))


def unused_table(table: Table, rows: Sequence[Row], forms: Sequence[Form]) -> Message:
    """The warning of a sheet with no header of ours. One that is surely meant for the bill is refused."""
    for row in rows[:LONGEST_PREAMBLE]:
        for cell in row.cells:
            if len(cell) < 40 and re.match(MULTIPLIER, fold(cell)):
                raise table.error(row.number, Say.multiplier(title=quoted(cell)))
    for form in forms:
        if fold(form.sheet) == fold(table.sheet) and len(rows) > 1:
            titles = [quoted(column.title) for column in form.lacking({})]
            raise table.error(rows[0].number, Say.lacks(titles=titles))
    return Flaw.at(place=table.where(), cause=Say.unused_table())


def _are_titles(cells: Sequence[str], forms: Sequence[Form]) -> bool:
    if any(map(_DIGIT.search, cells)):
        return False
    return any(sum(bool(form.match(cell)) for cell in cells) > max(len(cells) / 2, 1) for form in forms)


def _is_data(header: Header, row: Row) -> bool:
    """Unlike a title with a date or two, it fills the required columns and has a day in a column of days."""
    cells = {key: cell for key, found in header.columns.items() if (cell := row.cell(found.index))}
    days = [key for key in cells if header.columns[key].column.kind in ("day", "month")]
    is_dated = any(_DAY.fullmatch(cells[key]) for key in days)
    return is_dated and len(cells) - len(days) > 1 and not header.form.lacking(cells)


def _is_remark(header: Header, row: Row, filled: Sequence[str]) -> bool:
    """A label with at most a value, or text beside the table."""
    return len(filled) <= 2 or not any(row.cell(found.index) for found in header.columns.values())
