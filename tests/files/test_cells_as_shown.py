from datetime import date, time

import pytest
import xlsxwriter
import xlwt
from workbooks import ods_of, rewritten, rows_of, xlsx

from sadzobnik import InputError
from sadzobnik.files.tables.cells import is_broken, label, sound
from sadzobnik.files.tables.numbers import Numbers
from sadzobnik.meters import read_meters, read_point_list

POINT = {
    "A1": "Číslo OM",
    "B1": "Sadzba",
    "B2": "D2",
    "C1": "Sústava",
    "C2": "x",
    "D1": "Od",
    "D2": "1.1.2026",
}
READING = {"A1": "Číslo OM", "B1": "Mesiac", "B2": "3/2026", "C1": "Spotreba (kWh)", "C2": 5}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book"


def formulas(path, mode="auto"):
    with xlsxwriter.Workbook(path) as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [0, "=60000+30000"])
        sheet.write_formula(0, 2, "=2+5", None, 7)
        sheet.write_array_formula("D1:E1", "{=A1:B1}")
    return path


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_the_zero_of_a_formula_that_was_never_calculated_is_no_result(path, mode):
    [(_, cells)] = rows_of(formulas(path, mode))
    assert [is_broken(cell) for cell in cells] == [False, True, False, True, True]
    with pytest.raises(InputError, match=r"=60000\+30000.* without its result"):
        Numbers().read(cells[1])


def test_a_zero_that_was_calculated_is_zero(path):
    rewritten(formulas(path), "xl/workbook.xml", ' fullCalcOnLoad="1"', "")
    assert rows_of(path) == [(1, ["0", "0", "7", "0", "0"])]


def test_a_formula_that_was_never_calculated_in_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("A")
    sheet.write(0, 0, 0)
    sheet.write(0, 1, xlwt.Formula("60000+30000"))
    book.save(path)
    assert [is_broken(cell) for cell in rows_of(path)[0].cells] == [False, True]


def ods_cell(path, value, text, keys="", maker=""):
    cell = f'<table:table-cell office:value-type="float" office:value="{value}" {keys}>'
    comment = "<office:annotation><text:p># 1</text:p></office:annotation>"
    body = f"<table:table-row>{cell}{comment}<text:p>{text}</text:p></table:table-cell></table:table-row>"
    return rows_of(ods_of(path, body, maker))[0].cells[0]


@pytest.mark.parametrize(("maker", "seen"), [("ODFPY/1.4", "=1-1"), ("LibreOffice/7.4", "0")])
def test_a_zero_in_ods_is_a_result_only_from_a_program_that_calculates(path, maker, seen):
    assert ods_cell(path, 0, 0, 'table:formula="of:=1-1"', maker) == seen


@pytest.mark.parametrize(
    ("value", "seen"),
    [("12.299999999999999", "12.3"), ("0.7999999999999999", "0.8"), ("1e-7", "0.0000001"), ("-0", "0")],
)
def test_a_number_has_fifteen_digits(path, value, seen):
    assert ods_cell(path, value, "") == seen


@pytest.mark.parametrize(
    ("value", "code", "seen"),
    [
        (42, "00000", "00042"),
        (123456, "00000", "123456"),
        (7, '"OM-"000', "OM-007"),
        (1001, r"000\ 00", "010 01"),
        (1.1, "0.00", "1.10"),
        (42, "#,##0", "42"),
        (4.5, "000", "004.5"),
    ],
)
def test_an_id_is_as_it_is_formatted_and_a_number_stays_a_number(path, value, code, seen):
    book = xlwt.Workbook()
    book.add_sheet("A").write(0, 0, value, xlwt.easyxf(num_format_str=code))
    book.save(path)
    for _, [cell] in (*rows_of(path), *rows_of(xlsx(path, {"A1": value}, {"A1": code}, merge=None))):
        assert (label(cell), str(Numbers().read(cell))) == (seen, str(value))


@pytest.mark.parametrize(
    ("value", "text", "seen"),
    [(42, "00042", "00042"), (7, "OM-007", "OM-007"), (1.1, "1,10", "1.10"), (1.5, "1,5 MWh", "1.5 MWh")],
)
def test_so_it_is_in_ods(path, value, text, seen):
    assert label(ods_cell(path, value, text)) == seen


def test_a_number_shown_in_thousands_needs_its_unit(path):
    codes = {"A1": '0.0," MWh"', "B1": "#,##0,"}
    [(_, cells)] = rows_of(xlsx(path, {"A1": 90000, "B1": 90000}, codes, merge=None))
    assert Numbers().read(cells[0], "kWh") == 90000
    for cell in (cells[1], ods_cell(path, 90000, "90,0")):
        with pytest.raises(InputError, match="in thousands"):
            sound(cell)


def test_lists_and_meter_files_keep_the_zeros_of_an_id(path):
    rows = POINT | {"A2": 42, "A3": 42, "B3": "D2", "C3": "x", "D3": "1.1.2026"}
    listed = read_point_list(xlsx(path, rows, {"A2": "00000"}, merge=None))
    assert [point["id"] for point in listed] == ["00042", "42"]
    data = read_meters(xlsx(path, READING | {"A2": 42}, {"A2": "00000"}, merge=None))
    assert list(data.holdings) == ["00042"]


@pytest.mark.parametrize(
    ("value", "cause"), [(date(2027, 1, 2), "date"), (time(1, 2), "date"), ("1,23457E+11", "shortened")]
)
def test_what_a_spreadsheet_made_of_an_id_is_refused(path, value, cause):
    for read, cells in ((read_point_list, POINT), (read_meters, READING)):
        with pytest.raises(InputError, match=f"cell A2.*{cause}"):
            list(read(xlsx(path, cells | {"A2": value}, {}, merge=None)))
