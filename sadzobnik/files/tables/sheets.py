"""Any CSV or workbook, whatever its name, as rows of text."""

import csv
import os
import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice, starmap
from typing import NamedTuple

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Message

from ..phrases import Say
from ..text import decode
from .allowance import VALUES, Allowance
from .archives import Kind, Source, find
from .cells import Stored as Stored
from .cells import address
from .cells import cell_text as cell_text
from .phrases import Flaw
from .workbooks import Worksheet, worksheets

_SEPARATORS = ";\t|,"
_LINE = re.compile(r".*\n|.+")
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)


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
    # In a workbook, the column in which the rows begin.
    left: int | None = None
    hidden: bool = False

    def where(self) -> Message | str:
        return Flaw.sheet(file=self.file, sheet=self.sheet) if self.sheet else self.file

    def place(self, row: int, column: str = "", index: int | None = None) -> Message:
        """A row, or its cell under the title `column`. With its `index` a workbook's cell has its address."""
        if self.left is None or index is None:
            place = Flaw.column(place=Flaw.row(row=row), column=column) if column else Flaw.row(row=row)
        else:
            cell = address(row, self.left + index)
            place = Flaw.cell(cell=f"{cell} ({column})" if column else cell)
        return Flaw.in_sheet(sheet=self.sheet, place=place) if self.sheet else place

    def error(self, row: int, cause: Message, column: str = "", index: int | None = None) -> InputError:
        return InputError(Flaw.at(place=self.place(row, column, index), cause=cause), file=self.file)


def read_tables(
    path: str | os.PathLike[str], *, hidden: bool = False, allowance: Allowance | None = None
) -> Iterator[Table]:
    """One table for a CSV file, and one for each visible sheet of a workbook, or if asked each sheet."""
    allowance = allowance or Allowance()
    for source, kind in find([path]):
        yield from tables_of(source, kind, allowance, hidden)


def tables_of(source: Source, kind: Kind, allowance: Allowance, hidden: bool = False) -> list[Table]:
    with located(file=str(source)):
        if kind not in (Kind.workbook, Kind.text):
            raise InputError(Flaw.not_a_table())
        data = source.read()
        allowance.begin(source.path, workbook=kind is Kind.workbook)
        if kind is Kind.workbook:
            return _sheets(str(source), worksheets(data, hidden, allowance))
        table = text_table(text := decode(data), str(source))
        allowance.spend(VALUES, text.count(table.separator) + text.count("\n"))
        return [table]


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


def _sheets(file: str, sheets: list[Worksheet]) -> list[Table]:
    return [
        Table(
            file,
            partial(_sheet_rows, sheet),
            sheet.name if len(sheets) > 1 else "",
            left=sheet.left,
            hidden=sheet.hidden,
        )
        for sheet in sheets
    ]


def _sheet_rows(sheet: Worksheet) -> Iterator[Row]:
    return starmap(Row, sheet.rows())
