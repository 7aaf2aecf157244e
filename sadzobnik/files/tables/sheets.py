"""Any CSV or workbook, whatever its name, as rows of text."""

import csv
import os
import re
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import partial
from io import BytesIO
from itertools import islice
from typing import Any, NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Message

from ..phrases import Say
from ..text import MEGABYTE, decode
from .archives import HELD, Kind, Source, find
from .phrases import Flaw

MOST_CELLS = 30_000_000
_SEPARATORS = ";\t|,"
_LINE = re.compile(r".*\n|.+")
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')


class Stored(str):
    """A number that a workbook held as a number, so its point is surely a decimal point."""

    __slots__ = ()


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@frozen
class Table:
    """A CSV file or one sheet. `rows()` gives the rows that are not empty, their cells trimmed."""

    file: str
    rows: Callable[[], Iterator[Row]]
    sheet: str = ""
    separator: str = ""

    def place(self, row: int) -> Message:
        return Flaw.sheet_row(sheet=self.sheet, row=row) if self.sheet else Flaw.row(row=row)

    def error(self, row: int, cause: Message, column: str = "") -> InputError:
        place = Flaw.column(place=self.place(row), column=column) if column else self.place(row)
        return InputError(Flaw.at(place=place, cause=cause), file=self.file)


def read_tables(path: str | os.PathLike[str]) -> list[Table]:
    """One table for a CSV file, and one for each visible sheet of a workbook."""
    return [table for source, kind in find([path]) for table in tables_of(source, kind)]


def tables_of(source: Source, kind: Kind) -> list[Table]:
    with located(file=str(source)):
        if kind is Kind.workbook:
            return _sheets(source)
        if kind is not Kind.text:
            raise InputError(Flaw.not_a_table())
        return [text_table(decode(source.read()), str(source))]


def text_table(text: str, file: str) -> Table:
    declared = _DECLARED.match(text)
    separator = declared[1] if declared else _separator(text[:200_000])
    body = text[declared.end() :] if declared else text
    return Table(file, partial(text_rows, body, separator, file, int(bool(declared))), separator=separator)


def _separator(text: str) -> str:
    """The one that cuts the most lines into the same number of cells; a comma loses a tie."""
    lines = list(islice(filter(str.strip, text.split("\n")), 200))

    def agreement(separator: str) -> int:
        try:
            widths = Counter(map(len, csv.reader(lines, delimiter=separator, skipinitialspace=True)))
        except csv.Error:
            return 0
        if separator != ",":
            return sum(count for width, count in widths.items() if width > 1)
        return max((count for width, count in widths.items() if width > 1), default=0)

    return max(_SEPARATORS, key=agreement)


def text_rows(text: str, separator: str, file: str, before: int) -> Iterator[Row]:
    lines = (line[0] for line in _LINE.finditer(text))
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if any(trimmed := [cell.strip() for cell in cells]):
                if '="' in "".join(trimmed):  # How exporters stop Excel from converting a cell.
                    trimmed = [re.sub(r'^="(.*)"$', r"\1", cell) for cell in trimmed]
                yield Row(before + reader.line_num, trimmed)
    except csv.Error as error:
        cause = Say.bad_syntax(syntax="CSV", cause=str(error))
        raise InputError(
            Flaw.at(place=Flaw.row(row=before + reader.line_num), cause=cause), file=file
        ) from None


def _sheets(source: Source) -> list[Table]:
    import python_calamine as calamine

    data = source.read()
    try:
        if data.startswith(b"PK"):
            _check_size(data)
        book = calamine.CalamineWorkbook.from_filelike(BytesIO(data))
        shown = [s.name for s in book.sheets_metadata if s.visible == calamine.SheetVisibleEnum.Visible]
        sheets = {name: book.get_sheet_by_name(name) for name in shown}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged workbook can make calamine panic, which is no Exception.
        raise InputError(Say.unreadable(cause=str(error))) from None
    return [
        Table(str(source), partial(_sheet_rows, sheet), name if len(sheets) > 1 else "")
        for name, sheet in sheets.items()
    ]


def _check_size(data: bytes) -> None:
    """calamine fills the rectangle round a sheet's cells, so one stray far cell would exhaust memory."""
    with zipfile.ZipFile(BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > 4 * HELD * MEGABYTE:
            raise InputError(Flaw.unpacks_too_large(megabytes=4 * HELD))
        for name in archive.namelist():
            width = height = 0
            with archive.open(name) as part:
                if b"<!ENTITY" in (block := part.read(MEGABYTE)):
                    raise InputError(Flaw.entities())
                while found := _CELL.findall(block):
                    letters = max({column for column, _ in found}, key=lambda column: (len(column), column))
                    width = max(width, sum((c - 64) * 26**at for at, c in enumerate(reversed(letters))))
                    height = max(height, *(int(row) for _, row in found))
                    block = block[-200:] + more if (more := part.read(MEGABYTE)) else b""
            if width * height > MOST_CELLS:
                raise InputError(Flaw.too_many_cells(most=MOST_CELLS))


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    if sheet.start is None:
        return
    # iter_rows starts at the first row of the sheet, used or not.
    for number, values in enumerate(sheet.iter_rows(), 1):
        if any(cells := [cell_text(value) for value in values]):
            yield Row(number, cells)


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
        case date() if value.isoformat()[:19] in (
            "1900-01-01",
            "1900-01-01T00:00:00",
        ):  # What becomes of 24:00.
            return "24:00:00"
        case datetime():
            # A workbook keeps a time as a fraction of a day, a little off the second.
            return (value + timedelta(milliseconds=500)).isoformat(" ", "seconds")
        case time():
            return cell_text(timedelta(0, value.second, value.microsecond, 0, value.minute, value.hour))
        case timedelta():
            minutes, seconds = divmod(round(value.total_seconds()), 60)
            return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return str(value)
