import unicodedata
from datetime import datetime, time
from decimal import Decimal

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from workbooks import ods, rows_of, xls, xlsb, xlsx, zipped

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
    assert "cell C2 (kWh): " in str(next(read_tables(path)).error(2, Flaw.extra_cells(), "kWh", 1))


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
