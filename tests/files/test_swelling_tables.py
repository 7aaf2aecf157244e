"""Small files that stand for more than memory holds. Each is refused before calamine sees it."""

import gzip

import pytest
import python_calamine
import xlsxwriter
import xlwt
from workbooks import ods_of, rewritten, rows_of, zipped

from sadzobnik import InputError
from sadzobnik.files.tables.sheets import read_tables
from sadzobnik.meters import read_meters, read_point_list

SHEET = "xl/worksheets/sheet1.xml"
LONG = "x" * 32_000


def book(path, cells, sheets=1):
    with xlsxwriter.Workbook(path) as workbook:
        for _ in range(sheets):
            sheet = workbook.add_worksheet()
            for name, value in cells.items():
                sheet.write(name, value)
    return path


def with_rows(path, rows):
    rewritten(book(path, {"A1": LONG}), SHEET, "</sheetData>", f"{rows}</sheetData>")


def ods_with(path, rows, columns, inside="<text:p>x</text:p>", keys=""):
    cell = f'<table:table-cell office:value-type="string" table:number-columns-repeated="{columns}" {keys}>'
    row = f'<table:table-row table:number-rows-repeated="{rows}">'
    ods_of(path, f"{row}{cell}{inside}</table:table-cell></table:table-row>")


def xls_with(path, cells, sheets=1):
    workbook = xlwt.Workbook()
    for sheet in map(workbook.add_sheet, "ABCDEF"[:sheets]):
        for (row, column), value in cells.items():
            sheet.write(row, column, value)
    workbook.save(path)


def claiming_strings(path):
    rewritten(book(path, {"A1": "x"}), "xl/sharedStrings.xml", 'uniqueCount="1"', 'uniqueCount="4000000000"')


BOMBS = {
    "a far cell on three sheets": lambda path: book(path, {"A1": 1, "J1000000": 1}, 3),
    "a far cell in other quotes": lambda path: with_rows(path, "<row><c r='XFD99999'><v>1</v></c></row>"),
    "a far cell with no address": lambda path: with_rows(
        path, f'<row r="999999">{"<c/>" * 99}<c><v>1</v></c></row>'
    ),
    "a far formula": lambda path: with_rows(path, '<row><c r="XFD99999"><f>1</f></c></row>'),
    "a vast array": lambda path: with_rows(path, '<row><c><f t="array" ref="A2:XFD99999">1</f></c></row>'),
    "a shared string": lambda path: with_rows(path, '<row><c t="s"><v>0</v></c></row>' * 70_000),
    "a long text": lambda path: with_rows(path, f'<row><c t="str"><v>{LONG * 200}</v></c></row>'),
    "a vast merged range": lambda path: with_rows(path, '<mergeCell ref="A1:XFD99999"/>'),
    "deep nesting": lambda path: with_rows(path, "<a>" * 99_999),
    "a claimed number of strings": claiming_strings,
    "ods, repeated cells": lambda path: ods_with(path, 1_000_000, 9),
    "ods, repeated text": lambda path: ods_with(path, 9000, 9, f"<text:p>{LONG}</text:p>"),
    "ods, repeated spaces": lambda path: ods_with(
        path, 1, 1, '<text:p><text:s text:c="2000000000"/></text:p>'
    ),
    "ods, repeated ranges": lambda path: ods_with(path, 999, 99, keys='table:number-rows-spanned="999"'),
    "xls, a far cell on six sheets": lambda path: xls_with(path, {(0, 0): 1, (45_000, 255): 1}, 6),
    "xls, a shared string": lambda path: xls_with(path, {(row, 0): LONG for row in range(2000)}),
    "a packed csv": lambda path: path.write_bytes(gzip.compress(b"a;b\n" * 2_000_000)),
}


@pytest.mark.parametrize("write", BOMBS.values(), ids=BOMBS)
def test_it_is_refused_unread(tmp_path, monkeypatch, write):
    monkeypatch.delattr(python_calamine, "CalamineWorkbook")
    write(path := tmp_path / "bomb")
    with pytest.raises(InputError, match=r"bomb: .*(limit|deep)"):
        list(read_tables(path))


@pytest.mark.parametrize("read", [read_meters, lambda path: list(read_tables(path))])
def test_the_files_of_one_input_share_the_limit(tmp_path, read):
    spread = book(tmp_path / "one", {"A1": 1, "A2": 2})
    rewritten(spread, SHEET, "</sheetData>", '</sheetData><mergeCell ref="B1:M1000000"/>')
    assert len(rows_of(spread)) == 2
    zipped(tmp_path / "two", dict.fromkeys("ab", spread.read_bytes()))
    with pytest.raises(InputError, match=r"two/b: .*limit"):
        read(tmp_path / "two")


def test_formatted_empty_cells_cost_nothing(tmp_path):
    cells = {"A1": "Číslo OM", "B1": "Sadzba", "A2": "a", "B2": "D2"}
    rewritten(
        book(tmp_path / "b", cells), SHEET, "</sheetData>", '<row><c r="XFD99999" s="0"/></row></sheetData>'
    )
    assert [point["id"] for point in read_point_list(tmp_path / "b")] == ["a"]
