"""The surveys of .xlsx and .ods."""

import re
from itertools import chain

from attrs import define

from .allowance import CELLS, TEXT, VALUES
from .cells import column_at
from .looks import Look, look_shown, looks_by_style
from .marks import Marks, Package, Range, Survey, Tag, range_at

_YES, _NO = ("1", "true"), ("0", "false")
# What a program that cannot calculate writes for the result of a formula.
_STAND_IN = re.compile(r"\s*(0\.?0*|false)?\s*")
_SPREADSHEETS = re.compile(r"office|calligra|gnumeric|google", re.IGNORECASE)
_END: list[Tag] = [("end", {}, [])]


def _size(text: list[str]) -> int:
    return len("".join(text).encode())


def survey_xlsx(package: Package) -> Survey:
    sheets, calculated = [], False
    for tag, keys, _ in package.listed("xl/workbook.xml"):
        if tag == "sheet":
            sheets.append((keys["name"], next((keys[key] for key in keys if key.endswith(":id")), "")))
        elif tag == "calcPr":
            unfinished = keys.get("calcCompleted") in _NO or keys.get("calcOnSave") in _NO
            calculated = not unfinished and keys.get("fullCalcOnLoad") not in _YES
    targets, looks, sizes = package.targets("workbook.xml"), _looks(package), _shared_sizes(package)
    for name, id in sheets:
        marks = Marks(package.allowance)
        if id:  # A sheet of macros has no part.
            _xlsx_sheet(package, targets[id], marks, looks, sizes, calculated)
        yield name, marks


def _looks(package: Package) -> dict[int, Look]:
    styles, formats, section = [], {}, ""
    for tag, keys, _ in package.listed("xl/styles.xml"):
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[int(keys["numFmtId"])] = keys.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(int(keys.get("numFmtId", 0)))
    return looks_by_style(styles, formats)


def _shared_sizes(package: Package) -> list[int]:
    sizes: list[int] = []
    for tag, keys, text in package.listed("xl/sharedStrings.xml"):
        if tag == "sst":
            package.allowance.spend(CELLS, int(keys.get("uniqueCount") or 0))
        elif tag == "si":
            sizes.append(0)
        elif text and sizes:
            sizes[-1] += (size := _size(text))
            package.allowance.spend(TEXT, size)
    return sizes


def _xlsx_sheet(
    package: Package, part: str, marks: Marks, looks: dict[int, Look], sizes: list[int], calculated: bool
) -> None:
    row = column = -1
    cell: dict[str, str] = {}
    # The formulas whose result is 0 or nothing, and that of the cell in hand until a result clears it.
    doubtful: list[tuple[Range, str]] = []
    formula: tuple[Range, str] | None = None
    columns: dict[str, int] = {}
    values = size = right = 0
    for tag, keys, text in chain(package.tags(part), _END):
        if formula and tag in ("c", "row", "end"):
            if cell.get("t") == "str":
                doubtful.append(formula)
            else:
                marks.spoil(*formula)
            formula = None
        if tag == "c":
            cell, column = keys, column + 1
            # A row or a cell that does not give its place follows the one before.
            if address := keys.get("r"):
                letters = address.rstrip("0123456789")
                if letters not in columns:
                    columns[letters] = column_at(letters.upper().strip("$")[:8])
                if (own := int(address[len(letters) :]) - 1) != row and values:
                    marks.hold(row, right, values, size)
                    values = size = right = 0
                row, column = own, columns[letters]
        elif tag in ("v", "t"):
            value, kind = "".join(text), cell.get("t")
            values, right = values + 1, column if column > right else right
            if kind == "s":
                size += sizes[int(value)] if value.strip() else 0
            elif kind == "e":
                marks.spoil(((row, column),) * 2, value.strip() or "#N/A")
            elif kind not in (None, "n") or len(value) > 30:
                size += _size(text)
            elif looks and (look := looks.get(int(cell.get("s", 0)))):
                marks.looks[row][column] = look
            if formula and (value.strip() or tag == "t" or kind == "e"):
                doubtful += [formula] if kind != "s" and _STAND_IN.fullmatch(value) else []
                formula = None
            if values > 1000:
                marks.hold(row, right, values, size)
                values = size = 0
        elif tag == "f" and column >= 0:
            cells = range_at(keys["ref"]) if keys.get("t") == "array" else ((row, column),) * 2
            formula = cells, "=" + "".join(text)[:100].strip()
            package.allowance.spend(CELLS, 4)
        elif tag in ("row", "end"):
            if values:
                marks.hold(row, right, values, size)
            row, column, cell = int(keys.get("r", row + 2)) - 1, -1, {}
            values = size = right = 0
        elif tag == "mergeCell":
            marks.merge(range_at(keys["ref"]))
        elif tag == "sheetCalcPr":
            calculated &= keys.get("fullCalcOnLoad") not in _YES
        elif tag == "extLst":  # Its formulas are no cell's.
            column = -1
    for formula in () if calculated else doubtful:
        marks.spoil(*formula)


@define
class _OdsCell:
    rows: range
    columns: range
    keys: dict[str, str]
    # The standard gives a cell one type, and LibreOffice adds another of the same name.
    types: set[str]
    # Its last paragraph, since those of a comment come first; and the bytes of them all.
    shown: str = ""
    size: int = 0


def survey_ods(package: Package) -> Survey:
    makers = (text for tag, _, text in package.listed("meta.xml") if tag == "generator")
    calculated = any(_SPREADSHEETS.search("".join(text)) for text in makers)
    marks, rows, column, cell = Marks(package.allowance), range(0), 0, None
    for tag, named, text in chain(package.tags("content.xml"), _END):
        keys = {name.rpartition(":")[2]: value for name, value in named.items()}
        if tag not in ("table", "table-row", "table-cell", "covered-table-cell", "end"):
            if cell:
                size = _size(text) + (_times(keys, "c") if tag == "s" else 1)
                package.allowance.spend(TEXT, size)
                cell.size += size
                cell.shown = "".join(text) if tag == "p" else (cell.shown + "".join(text))[:300]
            continue
        if cell:
            _ods_cell(cell, marks, calculated)
            cell = None
        if tag == "table":
            marks, rows = Marks(package.allowance), range(0)
            package.allowance.spend(VALUES, 100)
            yield keys.get("name", ""), marks
        elif tag == "table-row":
            rows, column = range(rows.stop, rows.stop + _times(keys, "number-rows-repeated")), 0
            package.allowance.spend(CELLS, 1)
        elif tag != "end":
            columns = range(column, column := column + _times(keys, "number-columns-repeated"))
            types = {value for name, value in named.items() if name.endswith("value-type")}
            cell = _OdsCell(rows, columns, keys, types)


def _times(keys: dict[str, str], key: str) -> int:
    if (times := int(keys.get(key, 1))) < 1:
        raise ValueError(key)
    return times


def _ods_cell(cell: _OdsCell, marks: Marks, calculated: bool) -> None:
    rows, columns, keys = cell.rows, cell.columns, cell.keys
    shown, count = cell.shown.strip(), len(rows) * len(columns)
    held = [value for key, value in keys.items() if key.endswith(("value", "formula"))]
    height, width = _times(keys, "number-rows-spanned"), _times(keys, "number-columns-spanned")
    if cell.types or held:
        marks.hold(rows[-1], columns[-1], count, count * (_size(held) + cell.size))
    if height * width > 1:
        marks.allowance.spend(VALUES, count)
        for row in rows:
            for column in columns:
                marks.merge(((row, column), (row + height - 1, column + width - 1)))
    if not (cell.types or held):
        return
    cells, value = ((rows[0], columns[0]), (rows[-1], columns[-1])), keys.get("value", "")
    if "error" in cell.types or ("formula" in keys and shown.startswith("#")):
        marks.spoil(cells, shown or "#N/A")
    elif "formula" in keys and _lacks_result(cell, shown, calculated):
        marks.spoil(cells, "=" + keys["formula"].partition("=")[2])
    elif look := Look("%", 2) if "percentage" in cell.types else value and look_shown(value, shown):
        for row in rows:
            marks.looks[row] |= dict.fromkeys(columns, look)


def _lacks_result(cell: _OdsCell, shown: str, calculated: bool) -> bool:
    result = next((value for key, value in cell.keys.items() if key.endswith("value")), shown)
    return not (cell.types or cell.size) if calculated else bool(_STAND_IN.fullmatch(result))
