"""The columns and rows that are not read. None may say something of the values and pass in silence."""

import re
from collections.abc import Iterator, Sequence

from sadzobnik.domain.basics.errors import quoted
from sadzobnik.files.tables.cells import address
from sadzobnik.files.tables.numbers import is_blank, is_number, is_unit
from sadzobnik.files.tables.sheets import Row

from .phrases import Doubt
from .quantities import Reader
from .statuses import Quality, answered, is_telling, quality_of
from .vocabulary import TIMES, Meaning, Role, is_foreign, names_reactive

# What instrument transformers give. 900 is rather the seconds of a quarter-hour.
_LIKE_A_MULTIPLIER = re.compile(r"(?!900$)[1-9]\d{0,4}0([.,]0+)?|[1-9]\d*0 ?/ ?[15]|[x×*] ?\d+|\d+ ?[x×]")
# The letter of reactive power, which may as well be that of a quality or a quarter.
_BARE_Q = re.compile(r"[QR][ _]?(?:[14lc]|celk\w*\.?|total)?", re.IGNORECASE)


def check_asides(reader: Reader, rows: Sequence[Row]) -> None:
    sheet = reader.sheet
    for column in sheet.asides(rows):
        title = sheet.header.cell(column)
        # Each text, and the first row that has it.
        cells = {cell: row for row in reversed(rows) if not is_blank(cell := row.cell(column))}
        _check_units(reader, title, cells)
        if names_reactive(title) and any(map(is_number, cells)):
            reader.unused(title)
        elif _may_multiply(title, cells, all(row.cell(column) for row in rows) and len(rows) > 1):
            reader.origin.note(Doubt.may_multiply(column=quoted(title), value=next(iter(cells))))
        elif doubt := min(_doubts(reader, title, cells), key=lambda cell: cells[cell].number, default=None):
            reader.note(cells[doubt], column, Doubt.doubted(text=quoted(doubt)))
        elif _may_be_measured(reader, column, cells):
            reader.unused(title or address(sheet.header.number, column + (sheet.table.left or 0)))


def check_meters(reader: Reader, rows: Sequence[Row]) -> None:
    """A row that is given twice counts once, which is in doubt if it is given for two meters."""
    sheet = reader.sheet
    values = [*sheet.columns(Role.value), *sheet.wide]
    labels = sheet.columns(*TIMES, Role.descriptor, Role.band)
    meters: dict[tuple[str, ...], str] = {}
    for row in filter(reader.meter, rows) if sheet.columns(Role.meter) else ():
        first = meters.setdefault(tuple(map(row.cell, labels + values)), meter := reader.meter(row))
        if first != meter and any(re.search("[1-9]", row.cell(column)) for column in values):
            reader.note(row, None, Doubt.twin_meters(first=quoted(first), second=quoted(meter)))
            break


def _may_be_measured(reader: Reader, column: int, cells: dict[str, Row]) -> bool:
    """Figures with no title, or with a letter for one. Left of the table they only number its rows."""
    title = reader.sheet.header.cell(column)
    nameless = _BARE_Q.fullmatch(title) if title else any(reader.sheet.header.cells[:column])
    return bool(nameless) and any(is_number(cell) and cell not in ("0", "1") for cell in cells)


def _check_units(reader: Reader, title: str, cells: dict[str, Row]) -> None:
    """A unit that stands beside the values must be theirs."""
    if all(map(is_unit, cells)):
        for said in map(Meaning.of, cells):
            reader.require_unit(said, title)


def _may_multiply(title: str, cells: dict[str, Row], in_every_row: bool) -> bool:
    round_figure = len(cells) == 1 and _LIKE_A_MULTIPLIER.fullmatch(next(iter(cells)))
    return bool(round_figure) and in_every_row and not is_foreign(title)


def _doubts(reader: Reader, title: str, cells: dict[str, Row]) -> Iterator[str]:
    """Cells that call a value bad, by a word of their own or by a yes or no under such a title."""
    valid = reader.options.valid_statuses
    for cell in cells:
        status = answered(title, cell, valid)
        if is_telling(status, valid) and quality_of(status, valid) is not Quality.measured:
            yield cell
