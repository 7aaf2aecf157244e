import struct
import unicodedata
import zipfile
from datetime import datetime, time
from decimal import Decimal

import openpyxl
import pytest
import xlwt
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from sadzobnik import InputError
from sadzobnik.files.tables.archives import find
from sadzobnik.files.tables.cells import address, column_at, is_broken, is_merged
from sadzobnik.files.tables.dates import Moments
from sadzobnik.files.tables.numbers import Numbers, is_blank, is_number
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import read_tables
from sadzobnik.files.text import decode

# Each format's workbook has this from B2: an error, 4.125 %, and 40 merged over two rows and two columns.
SEEN = [(2, ["a", "#REF!", "40", ""]), (3, ["b", "4.125 %", "40", ""])]


def rows_of(path):
    [table] = read_tables(path)
    return list(table.rows())


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def xlsx(path, cells=None, formats=None, merge="D2:E3", epoch=None):
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    for name, value in (cells or {"B2": "a", "C2": "#REF!", "D2": 40, "B3": "b", "C3": 0.04125}).items():
        book.active[name] = value
    for name, code in ({"C3": "0.0%"} if formats is None else formats).items():
        book.active[name].number_format = code
    if merge:
        book.active.merge_cells(merge)
    book.save(path)
    return path


def xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    sheet.write(1, 1, "a")
    sheet.row(1).set_cell_error(2, "#REF!")
    sheet.write_merge(1, 2, 3, 4, 40)
    sheet.write(2, 1, "b")
    sheet.write(2, 2, 0.04125, xlwt.easyxf(num_format_str="0.00%"))
    book.save(path)


def ods(path):
    def cell(keys, text):
        return f"<table:table-cell {keys}><text:p>{text}</text:p></table:table-cell>"

    rows = [
        cell('office:value-type="string"', "a")
        + cell('office:value-type="string" office:string-value="" calcext:value-type="error"', "#REF!")
        + cell(
            'office:value-type="float" office:value="40" '
            'table:number-rows-spanned="2" table:number-columns-spanned="2"',
            40,
        ),
        cell('office:value-type="string"', "b")
        + cell('office:value-type="percentage" office:value="0.04125"', "4 %")
        + '<table:covered-table-cell office:value-type="float" office:value="7"/>',
    ]
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext"))
    body = "".join(f"<table:table-row><table:table-cell/>{row}</table:table-row>" for row in ["", *rows])
    content = f'<office:document-content {spaces}><table:table table:name="A">{body}</table:table>'
    zipped(
        path,
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": content + "</office:document-content>",
        },
    )


def xlsb(path):
    def record(kind, layout="", *values, tail=b""):
        body = struct.pack(f"<{layout}", *values) + tail
        return (
            (bytes([kind]) if kind < 128 else bytes([kind % 128 + 128, kind // 128]))
            + bytes([len(body)])
            + body
        )

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    sheet = [
        *(record(0x81), record(0x94, "4I", 1, 2, 1, 3), record(0x91)),
        *(record(0, "I13x", 1), record(6, "2I", 1, 0, tail=wide("a")), record(3, "2IB", 2, 0, 23)),
        *(record(5, "2Id", 3, 0, 40), record(0, "I13x", 2), record(6, "2I", 1, 0, tail=wide("b"))),
        *(record(5, "2Id", 2, 1, 0.04125), record(0x92), record(176, "4I", 1, 2, 3, 4)),
    ]
    book = [record(156, "2I", 0, 1, tail=wide("rId1") + wide("A")), record(0x90), record(0x9D)]
    links = '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>'
    root = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
    zipped(
        path,
        {
            "_rels/.rels": f'<Relationships><Relationship Id="r" Type="{root}" Target="xl/workbook.bin"/>'
            "</Relationships>",
            "xl/workbook.bin": b"".join(book),
            "xl/_rels/workbook.bin.rels": links,
            "xl/styles.bin": record(617, "I", 2) + record(47, "2H12x", 0, 0) + record(47, "2H12x", 0, 10),
            "xl/worksheets/sheet1.bin": b"".join(sheet),
        },
    )


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book"


@pytest.mark.parametrize("write", [xlsx, xls, ods, xlsb])
def test_errors_percents_and_merged_ranges_are_seen_in_every_format(path, write):
    write(path)
    first, second = rows = rows_of(path)
    assert [(row.number, [row.cell(n) for n in range(4)]) for row in rows] == SEEN
    assert is_broken(first.cell(1)) and not is_merged(first.cell(2)) and is_merged(second.cell(2))
    assert Numbers(",").read(second.cell(1), "%") == Decimal("4.125")
    assert "cell C2 (kWh): " in str(read_tables(path)[0].error(2, Flaw.extra_cells(), "kWh", 1))


def test_a_formula_with_no_result_is_no_blank_even_outside_the_values(path):
    rows = rows_of(xlsx(path, {"B1": "a", "A3": "=B1*2", "C3": "=1/0"}, {}, merge=None))
    assert rows == [(1, ["", "a"]), (3, ["=B1*2", "", "=1/0"])]
    with pytest.raises(InputError, match="without its result"):
        Numbers().read(rows[1].cell(0))


def test_a_row_that_only_continues_merged_cells_is_no_row(path):
    rows = rows_of(xlsx(path, {"A1": "Koeficient U = 220", "A3": "x", "B3": "y"}, {}, merge="A1:B2"))
    assert [row.number for row in rows] == [1, 3] and is_merged(rows[0].cell(1))


@pytest.mark.parametrize(
    ("code", "seen"),
    [
        ('0.0" MWh"', "1.5 MWh"),
        (r"0\ \k\W", "1.5 kW"),
        ('0" %"', "1.5"),
        ('#,##0.00 "€"', "1.5"),
        ("0%", "150 %"),
    ],
)
def test_a_unit_in_the_number_format_is_part_of_the_cell(path, code, seen):
    assert rows_of(xlsx(path, {"A1": 1.5}, {"A1": code}, merge=None)) == [(1, [seen])]


def test_a_workbook_that_counts_from_1904(path):
    cells = {"A1": datetime(2026, 2, 2, 0, 15), "B1": time(0, 15), "C1": 1}
    rows = rows_of(xlsx(path, cells, {"C1": "h:mm"}, merge=None, epoch=CALENDAR_MAC_1904))
    assert rows == [(1, ["2026-02-02 00:15:00", "00:15:00", "24:00:00"])]


@pytest.mark.parametrize(
    "cell", ["#REF!", "#N/A", "#DIV/0!", "#HODNOTA!", "#NÁZOV?", "#NEDOSTUPNÝ", "#####", "Err:502"]
)
def test_an_error_saved_into_csv_is_neither_blank_nor_a_value(cell):
    assert not is_blank(cell) and not is_number(cell)
    for read in (Numbers().read, Moments().day):
        with pytest.raises(InputError, match="spreadsheet's error"):
            read(cell)


@pytest.mark.parametrize(
    ("cell", "unit", "value"),
    [
        ("1 200,5 kWh", "kWh", "1200.5"),
        ("1,2MWh", "kWh", "1200"),
        ("450 W", "kW", "0.450"),
        ("12 €", "EUR", "12"),
        ("7", "kW", "7"),
    ],
)
def test_a_unit_typed_into_a_cell(cell, unit, value):
    assert str(Numbers.of([cell]).read(cell, unit)) == value


@pytest.mark.parametrize(
    ("cell", "unit"), [("5 kW", "kWh"), ("5 kVArh", "kWh"), ("5 kW", ""), ("5 ks", "kW"), ("1.200 kW", "kW")]
)
def test_a_unit_of_something_else_is_refused(cell, unit):
    with pytest.raises(InputError):
        Numbers().read(cell, unit)


def test_addresses():
    assert [address(7, n) for n in (0, 25, 26, 702)] == ["A7", "Z7", "AA7", "AAA7"]
    assert [column_at(letters) for letters in ("A", "Z", "AA", "AAA")] == [0, 25, 26, 702]


@pytest.mark.parametrize("mark", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize(("stray", "seen"), [(b"\xa0", "\xa0"), (b"\x9a", "š"), (b"\x81", "\ufffd")])
def test_a_stray_byte_spoils_no_other_letter(mark, stray, seen):
    assert decode(mark + "Čas;Odber\n1".encode() + stray + b"000") == f"Čas;Odber\n1{seen}000"


def test_windows_1250_is_not_taken_for_damaged_utf8():
    text = "PÄŤ; DĹŽKA; VÝŠKA; Dátum; Čas; Činný odber"
    assert decode(text.encode("cp1250")) == text


@pytest.mark.parametrize(
    "written",
    [
        "výroba č.csv".encode("cp852"),
        "výroba č.csv".encode(),
        unicodedata.normalize("NFD", "výroba č.csv").encode(),
    ],
)
def test_accented_names_in_a_zip(path, written):
    zipped(path, {"x" * len(written): "a;b"})
    path.write_bytes(path.read_bytes().replace(b"x" * len(written), written))
    [(source, _)] = find([path])
    assert (source.name, source.read()) == ("book/výroba č.csv", b"a;b")


def test_one_zero_byte_does_not_make_a_text_utf16():
    with pytest.raises(InputError, match="text"):
        decode(b"OM;Sadzba\nhala\0;X2\n\n")
