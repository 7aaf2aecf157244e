"""The surveys of .xls and .xlsb."""

import io
import struct
from collections.abc import Iterator
from typing import Any

from .allowance import CELLS, TEXT, VALUES, Allowance
from .looks import looks_by_style
from .marks import Marks, Package, Survey

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
# A binary file keeps no text of a formula.
_FORMULA = "=…"

# The types of record in an xls file. Only a program that calculates writes _ENGINE.
_END, _XLS_FORMULA, _UNCALCULATED, _XLS_SHEET, _ENGINE, _DIMENSIONS = 0x0A, 0x06, 0x5E, 0x85, 0x1C1, 0x200
_ZERO, _NO_TEXT = bytes(8), b"\3\0\0\0\0\0\xff\xff"


def survey_xls(data: bytes, allowance: Allowance) -> Survey:
    import xlrd

    book: Any = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    formats = {number: each.format_str or "" for number, each in book.format_map.items()}
    looks = looks_by_style((style.format_key for style in book.xf_list), formats)
    heading = list(_xls_records(book, 0))
    starts = [_integer(body[:4]) for kind, body in heading if kind == _XLS_SHEET and not body[5]]
    calculated = any(kind == _ENGINE for kind, _ in heading)
    for number, start in enumerate(starts):
        sheet, marks = book.sheet_by_index(number), Marks(allowance)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    continue
                value = sheet.cell_value(row, column)
                marks.hold(
                    row, column, 1, len(value.encode(errors="replace")) if kind == xlrd.XL_CELL_TEXT else 0
                )
                if kind == xlrd.XL_CELL_ERROR:
                    marks.spoil(((row, column),) * 2, _ERRORS.get(value, "#N/A"))
                elif kind == xlrd.XL_CELL_NUMBER and (look := looks.get(sheet.cell_xf_index(row, column))):
                    marks.looks[row][column] = look
        for top, below, left, beyond in sheet.merged_cells:
            marks.merge(((top, left), (below - 1, beyond - 1)))
        _xls_formulas(book, start, marks, calculated)
        yield sheet.name, marks
        book.unload_sheet(number)


def _xls_formulas(book: Any, start: int, marks: Marks, calculated: bool) -> None:
    """xlrd gives a formula's result as if it were a value, and forgets the size that a sheet claims."""
    for kind, body in _xls_records(book, start):
        calculated &= kind != _UNCALCULATED
        if kind == _XLS_FORMULA and not calculated and body[6:14] in (_ZERO, _NO_TEXT):
            marks.spoil(((_integer(body[:2]), _integer(body[2:4])),) * 2, _FORMULA)
        elif kind == _DIMENSIONS and len(body) == 14:
            claimed = _integer(body[4:8]) * _integer(body[10:12])
            marks.allowance.spend(CELLS, claimed if claimed > 2**24 else 0)


def _xls_records(book: Any, start: int) -> Iterator[tuple[int, bytes]]:
    at, kind = book.base + start, None
    while kind != _END:
        kind, length = struct.unpack_from("<2H", book.mem, at)
        yield kind, book.mem[at + 4 : (at := at + 4 + length)]


# The types of record in an xlsb file.
_ROW, _SHARED_CELL, _NUMBER_FORMULA, _SHARED, _FORMAT, _STYLE, _SHEET = 0, 7, 9, 19, 44, 47, 156
_CALCULATION, _MERGED, _CELL_STYLES = 157, 176, 617
_VALUE_CELLS, _ERROR_CELLS, _NUMBER_CELLS = range(2, 12), (3, 11), (2, 5, 9)


def survey_xlsb(package: Package) -> Survey:
    styles, formats, sheets, calculated = [], {}, [], True
    for kind, body in _records(package, "xl/styles.bin"):
        if kind == _FORMAT:
            formats[_integer(body[:2])] = _wide(body[2:])
        elif kind == _STYLE:
            styles.append(_integer(body[2:4]))
        elif kind == _CELL_STYLES:
            styles.clear()
    for kind, body in _records(package, "xl/workbook.bin"):
        if kind == _SHEET:
            package.allowance.spend(VALUES, 100)
            sheets.append((id := _wide(body[8:]), _wide(body[12 + 2 * len(id) :])))
        elif kind == _CALCULATION:
            calculated = not _integer(body[24:25]) & 1
    sizes = []
    for kind, body in _records(package, "xl/sharedStrings.bin"):
        if kind == _SHARED:
            sizes.append(len(body))
            package.allowance.spend(TEXT, len(body))
    looks, targets = looks_by_style(styles, formats), package.targets("workbook.bin")
    for id, name in sheets:
        marks, row = Marks(package.allowance), 0
        for kind, body in _records(package, targets[id]):
            if kind == _ROW:
                row = _integer(body[:4])
            elif kind == _MERGED:
                top, bottom, left, right = struct.unpack("<4I", body)
                marks.merge(((top, left), (bottom, right)))
            elif kind in _VALUE_CELLS:
                column = _integer(body[:4])
                marks.hold(row, column, 1, sizes[_integer(body[8:12])] if kind == _SHARED_CELL else len(body))
                if kind in _ERROR_CELLS:
                    marks.spoil(((row, column),) * 2, _ERRORS.get(body[8], "#N/A"))
                elif kind == _NUMBER_FORMULA and not calculated and body[8:16] == _ZERO:
                    marks.spoil(((row, column),) * 2, _FORMULA)
                elif kind in _NUMBER_CELLS and (look := looks.get(_integer(body[4:7]))):
                    marks.looks[row][column] = look
        yield name, marks


def _records(package: Package, name: str) -> Iterator[tuple[int, bytes]]:
    if name.lower() not in package.names:
        return
    with package.open(name) as part:
        stream = io.BytesIO(data := part.read())

    def number() -> int:
        """Seven bits to a byte, the lowest first."""
        [byte] = stream.read(1)
        return byte if byte < 128 else byte - 128 + 128 * number()

    while stream.tell() < len(data):
        yield number(), stream.read(number())


def _integer(data: bytes) -> int:
    return int.from_bytes(data, "little")


def _wide(data: bytes) -> str:
    return data[4 : 4 + 2 * _integer(data[:4])].decode("utf-16-le", "replace")
