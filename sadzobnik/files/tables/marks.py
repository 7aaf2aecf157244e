"""What calamine leaves out of a workbook: error cells, merged ranges and the units in number formats."""

import io
import re
import struct
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from attrs import define, field

from .cells import column_at

# A row and a column, both from 0; and the first and the last cell of a range.
Place = tuple[int, int]
Range = tuple[Place, Place]

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_BUILT_IN = {9: "0%", 10: "0.00%"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*]')
_FORMULA_OR_ERROR = re.compile(rb"""t=["']e["']|[<:]f[ >/]""")
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_SPANS = ("number-rows-spanned", "number-columns-spanned")


@define
class Marks:
    """Those of one sheet."""

    errors: dict[Place, str] = field(factory=dict)
    # `%` where the format shows a hundred times the number, or a unit that it writes after the number.
    units: dict[Place, str] = field(factory=dict)
    merged: list[Range] = field(factory=list)


def marks_of(data: bytes) -> Mapping[str, Marks]:
    """By the name of the sheet. calamine itself knows the merged ranges of xlsx and xls."""
    found: dict[str, Marks] = defaultdict(Marks)
    if not data.startswith(b"PK"):
        _xls(data, found)
        return found
    with ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        (_xlsx if "xl/workbook.xml" in names else _xlsb if "xl/workbook.bin" in names else _ods)(
            archive, found
        )
    return found


def _unit(code: str) -> str:
    if "%" in _LITERAL.sub("", code):
        return "%"
    written = "".join(map("".join, _LITERAL.findall(code.partition(";")[0]))).strip()
    return written if re.fullmatch(r"[km]?(w|var)h?", written.lower()) else ""


def _units(styles: Iterable[int], formats: Mapping[int, str]) -> dict[int, str]:
    """By the number of the style."""
    units = {number: _unit(code) for number, code in {**_BUILT_IN, **formats}.items()}
    return {style: units[number] for style, number in enumerate(styles) if units.get(number)}


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.items()}


def _part(archive: ZipFile, name: str) -> bytes:
    """Nothing, if it is absent. Writers differ in letter case."""
    own = next((each for each in archive.namelist() if each.lower() == name.lower()), None)
    return archive.read(own) if own else b""


def _targets(archive: ZipFile, book: str) -> dict[str, str]:
    links = fromstring(_part(archive, f"xl/_rels/{book}.rels"))
    paths = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    return {id: str(PurePosixPath("xl", path.removeprefix("xl/"))).lstrip("/") for id, path in paths.items()}


def _xlsx(archive: ZipFile, found: dict[str, Marks]) -> None:
    styles = fromstring(_part(archive, "xl/styles.xml") or b"<none/>")
    units = _units(
        (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/*")),
        {
            int(each.attrib["numFmtId"]): each.get("formatCode", "")
            for each in styles.iterfind("{*}numFmts/*")
        },
    )
    targets = _targets(archive, "workbook.xml")
    for sheet in map(_attributes, fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/*")):
        text, marks = _part(archive, targets.get(sheet.get("id", ""), "")), found[sheet["name"]]
        if not text or not (units or _FORMULA_OR_ERROR.search(text)):
            continue
        for place, cell in _xlsx_cells(text):
            held = {_local(part.tag): part.text for part in cell}
            if cell.get("t") == "e":
                marks.errors[place] = held.get("v") or "#N/A"
            elif "f" in held and not held.get("v") and "is" not in held and cell.get("t") != "str":
                marks.errors[place] = f"={held['f'] or ''}"
            elif unit := units.get(int(cell.get("s", 0))):
                marks.units[place] = unit


def _xlsx_cells(text: bytes) -> Iterator[tuple[Place, Element]]:
    """A row or a cell that does not give its place follows the one before."""
    number = 0
    for _, row in iterparse(io.BytesIO(text)):
        if _local(row.tag) == "row":
            number, column = int(row.get("r", number + 1)), -1
            for cell in row:
                named = _ADDRESS.fullmatch(cell.get("r", ""))
                number, column = (int(named[2]), column_at(named[1])) if named else (number, column + 1)
                yield (number - 1, column), cell
            row.clear()


def _xls(data: bytes, found: dict[str, Marks]) -> None:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
        logfile=io.StringIO(),
    )
    formats = {number: each.format_str or "" for number, each in book.format_map.items()}
    units = _units((style.format_key for style in book.xf_list), formats)
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    found[sheet.name].errors[row, column] = _ERRORS.get(
                        int(sheet.cell_value(row, column)), "#N/A"
                    )
                elif kind == xlrd.XL_CELL_NUMBER and (unit := units.get(sheet.cell_xf_index(row, column))):
                    found[sheet.name].units[row, column] = unit


def _ods(archive: ZipFile, found: dict[str, Marks]) -> None:
    marks, row = Marks(), 0
    for _, element in iterparse(archive.open("content.xml")):
        if (tag := _local(element.tag)) == "table":
            found[_attributes(element).get("name", "")], marks, row = marks, Marks(), 0
        elif tag == "table-row":
            rows = range(row, row := row + int(_attributes(element).get("number-rows-repeated", 1)))
            column = 0
            for cell in element:
                repeated = int(_attributes(cell).get("number-columns-repeated", 1))
                _ods_cell(cell, rows, range(column, column := column + repeated), marks)
            element.clear()


def _ods_cell(cell: Element, rows: range, columns: range, marks: Marks) -> None:
    keys = _attributes(cell)
    # The standard gives a cell one type, and LibreOffice adds another of the same name.
    types = {value for name, value in cell.items() if _local(name) == "value-type"}
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())
    height, width = (int(keys.get(span, 1)) for span in _SPANS)
    if "error" in types or ("formula" in keys and (shown.startswith("#") or not (types or len(cell)))):
        marks.errors |= dict.fromkeys(
            product(rows, columns), shown or "=" + keys["formula"].partition("=")[2]
        )
    elif "percentage" in types:
        marks.units |= dict.fromkeys(product(rows, columns), "%")
    if height * width > 1:
        marks.merged += [((r, c), (r + height - 1, c + width - 1)) for r, c in product(rows, columns)]


# The types of record in an xlsb file.
_ROW, _ERROR_CELLS, _NUMBER_CELLS, _FORMAT, _STYLE, _SHEET = 0, (3, 11), (2, 5, 9), 44, 47, 156
_MERGED, _CELL_STYLES = 176, 617


def _xlsb(archive: ZipFile, found: dict[str, Marks]) -> None:
    styles, formats = [], {}
    for kind, body in _records(_part(archive, "xl/styles.bin")):
        if kind == _FORMAT:
            formats[_integer(body[:2])] = _wide(body[2:])
        elif kind == _STYLE:
            styles.append(_integer(body[2:4]))
        elif kind == _CELL_STYLES:
            styles.clear()
    units, targets = _units(styles, formats), _targets(archive, "workbook.bin")
    for sheet in (body[8:] for kind, body in _records(archive.read("xl/workbook.bin")) if kind == _SHEET):
        id, row = _wide(sheet), 0
        marks = found[_wide(sheet[4 + 2 * len(id) :])]
        for kind, body in _records(_part(archive, targets.get(id, ""))):
            if kind == _ROW:
                row = _integer(body[:4])
            elif kind in _ERROR_CELLS:
                marks.errors[row, _integer(body[:4])] = _ERRORS.get(body[8], "#N/A")
            elif kind in _NUMBER_CELLS and (unit := units.get(_integer(body[4:7]))):
                marks.units[row, _integer(body[:4])] = unit
            elif kind == _MERGED:
                top, bottom, left, right = struct.unpack("<4I", body)
                marks.merged.append(((top, left), (bottom, right)))


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    stream = io.BytesIO(data)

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
