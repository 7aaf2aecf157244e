"""The sheets of a workbook, with each cell as its reader sees it."""

from collections import defaultdict
from collections.abc import Iterator
from io import BytesIO
from itertools import chain, repeat
from typing import Any
from zipfile import ZipFile

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError

from ..phrases import Say
from .allowance import UNPACKED, Allowance
from .cells import Broken, Merged, Stored, cell_text, is_merged, merged
from .marks import Marks, Package
from .phrases import Flaw
from .survey_binary import survey_xls, survey_xlsb
from .survey_xml import survey_ods, survey_xlsx

_SURVEYS = {"xl/workbook.xml": survey_xlsx, "xl/workbook.bin": survey_xlsb, "content.xml": survey_ods}


@frozen
class Worksheet:
    name: str
    hidden: bool
    _sheet: Any
    _marks: Marks

    @property
    def left(self) -> int:
        """The column in which its rows begin."""
        columns = [min(row) for row in self._marks.errors.values()]
        return min([*columns, self._sheet.start[1]] if self._sheet.start else columns, default=0)

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Those that have a value of their own, by their numbers."""
        left, marks = self.left, self._marks
        ranges = defaultdict(list)
        for (top, first), (bottom, last) in marks.merged:
            if first >= left:
                ranges[top].append((range(first - left, last - left + 1), bottom))
        # The merged ranges that reach a row from above: their columns, their last row and their text.
        reaching: list[tuple[range, int, Merged]] = []
        for row, cells in enumerate(self._texts()):
            for column, look in marks.looks.get(row, {}).items():
                if 0 <= (at := column - left) < len(cells) and isinstance(cells[at], Stored):
                    cells[at] = look.of(cells[at])
            for column, error in marks.errors.get(row, {}).items():
                cells += [""] * (column - left + 1 - len(cells))
                cells[column - left] = Broken(error)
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
        below = max(self._marks.errors, default=-1) - (end[0] if end else -1)
        for values in chain(self._sheet.iter_rows() if start else (), repeat((), below)):
            yield [*margin, *map(cell_text, values)] if values.count("") < len(values) else []


def worksheets(data: bytes, hidden: bool, allowance: Allowance) -> list[Worksheet]:
    import python_calamine as calamine

    try:
        marks = _survey(data, allowance)
    except InputError:
        raise
    except Exception:
        raise InputError(Flaw.unsurveyed()) from None
    try:
        book = calamine.CalamineWorkbook.from_filelike(BytesIO(data))
        shown = {s.name: s.visible == calamine.SheetVisibleEnum.Visible for s in book.sheets_metadata}
        names = [name for name in shown if hidden or shown[name]]
        return [Worksheet(name, not shown[name], book.get_sheet_by_name(name), marks[name]) for name in names]
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A damaged workbook can make calamine panic, which is no Exception.
        raise InputError(Say.unreadable(cause=str(error))) from None


def _survey(data: bytes, allowance: Allowance) -> dict[str, Marks]:
    """Measures each sheet, hidden or not, and gives its marks by its name."""
    found: dict[str, Marks] = defaultdict(lambda: Marks(allowance))
    if not data.startswith(b"PK"):
        found.update(survey_xls(data, allowance))
        return found
    with ZipFile(BytesIO(data)) as archive:
        allowance.spend(UNPACKED, sum(member.file_size for member in archive.infolist()))
        package = Package(archive, allowance)
        # With two, calamine might read the one that was not measured.
        [survey] = (survey for name, survey in _SURVEYS.items() if name in package.names)
        found.update(survey(package))
    return found


def _cover(cells: list[str], columns: range, first: str) -> None:
    """A value that a merged range hides is not what its reader sees."""
    for column in range(columns.start, min(columns.stop, len(cells))):
        cells[column] = first if column == columns.start else Merged()
