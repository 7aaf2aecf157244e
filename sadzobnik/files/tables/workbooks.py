"""The sheets of a workbook, with each cell as its reader sees it."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from io import BytesIO
from itertools import chain, repeat
from typing import Any

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError

from ..phrases import Say
from ..text import MEGABYTE
from .archives import HELD
from .cells import Broken, Merged, Stored, cell_text, column_at, is_merged, merged
from .marks import Marks, marks_of
from .numbers import scaled
from .phrases import Flaw

MOST_CELLS = 30_000_000
_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')


@frozen
class Worksheet:
    name: str
    hidden: bool
    _sheet: Any
    _marks: Marks

    @property
    def left(self) -> int:
        """The column in which its rows begin."""
        columns = [column for _, column in self._marks.errors]
        return min([*columns, self._sheet.start[1]] if self._sheet.start else columns, default=0)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Those that have a value of their own, by their numbers."""
        left, marks = self.left, self._marks
        errors, units = _by_row(marks.errors, left), _by_row(marks.units, left)
        ranges = defaultdict(list)
        for (top, first), (bottom, last) in (*marks.merged, *(self._sheet.merged_cell_ranges or ())):
            if first >= left:
                ranges[top].append((range(first - left, last - left + 1), bottom))
        # The merged ranges that reach a row from above: their columns, their last row and their text.
        reaching: list[tuple[range, int, Merged]] = []
        for row, cells in enumerate(self._texts()):
            for column, unit in units.get(row, ()):
                if 0 <= column < len(cells) and isinstance(cells[column], Stored):
                    cells[column] = _with_unit(cells[column], unit)
            for column, error in errors.get(row, ()):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = Broken(error)
            if not any(cells):
                continue
            if reaching or row in ranges:
                reaching = [each for each in reaching if row <= each[1]]
                for columns, _, text in reaching:
                    _cover(cells, columns, text)
                for columns, bottom in ranges.get(row, ()):
                    if columns[0] < len(cells) and cells[columns[0]]:
                        reaching.append((columns, bottom, merged(cells[columns[0]])))
                        _cover(cells, columns, cells[columns[0]])
                if all(is_merged(cell) or not cell for cell in cells):
                    continue
            yield row + 1, cells

    def _texts(self) -> Iterator[list[str]]:
        """Every row from the first of the sheet, down to the last value or error."""
        start, end = self._sheet.start, self._sheet.end
        margin = [""] * (start[1] - self.left if start else 0)
        below = max((row for row, _ in self._marks.errors), default=-1) - (end[0] if end else -1)
        for values in chain(self._sheet.iter_rows() if start else (), repeat((), below)):
            yield [*margin, *map(cell_text, values)]


def worksheets(data: bytes, hidden: bool) -> list[Worksheet]:
    import python_calamine as calamine

    try:
        if data.startswith(b"PK"):
            _check_size(data)
        book = calamine.CalamineWorkbook.from_filelike(BytesIO(data))
        shown = {s.name: s.visible == calamine.SheetVisibleEnum.Visible for s in book.sheets_metadata}
        sheets = {name: book.get_sheet_by_name(name) for name in shown if hidden or shown[name]}
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged workbook can make calamine panic, which is no Exception.
        raise InputError(Say.unreadable(cause=str(error))) from None
    try:
        marks = marks_of(data)
    except Exception:
        raise InputError(Flaw.errors_unknown()) from None
    return [Worksheet(name, not shown[name], sheet, marks[name]) for name, sheet in sheets.items()]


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
                    width = max(width, column_at(letters.decode()) + 1)
                    height = max(height, *(int(row) for _, row in found))
                    block = block[-200:] + more if (more := part.read(MEGABYTE)) else b""
            if width * height > MOST_CELLS:
                raise InputError(Flaw.too_many_cells(most=MOST_CELLS))


def _by_row(marked: dict[tuple[int, int], str], left: int) -> dict[int, list[tuple[int, str]]]:
    rows = defaultdict(list)
    for (row, column), text in marked.items():
        rows[row].append((column - left, text))
    return rows


def _with_unit(number: str, unit: str) -> Stored:
    return Stored(f"{scaled(Decimal(number), 2 if unit == '%' else 0):f} {unit}")


def _cover(cells: list[str], columns: range, first: str) -> None:
    """A value that a merged range hides is not what its reader sees."""
    for column in range(columns.start, min(columns.stop, len(cells))):
        cells[column] = first if column == columns.start else Merged()
