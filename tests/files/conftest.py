import openpyxl
import pytest

import sadzobnik as sz


@pytest.fixture
def csv(tmp_path):
    def write(*lines, name="miesta.csv", encoding="utf-8"):
        (tmp_path / name).write_text("\r\n".join(lines), encoding)
        return tmp_path / name

    return write


@pytest.fixture
def xlsx(tmp_path):
    def write(merge=(), **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append([cell or None for cell in row.split(";")] if isinstance(row, str) else row)
        for cells in merge:
            sheet.merge_cells(cells)
        book.save(tmp_path / "sustava.xlsx")
        return tmp_path / "sustava.xlsx"

    return write


@pytest.fixture
def batch(tmp_path):
    return lambda path, **options: sz.bill_batch(path, tmp_path / "out.jsonl", **options)
