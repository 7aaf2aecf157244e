"""Workbooks of each format, as their writers make them."""

import struct
import zipfile

import openpyxl
import xlwt

from sadzobnik.files.tables.sheets import read_tables


def rows_of(path):
    [table] = read_tables(path)
    return list(table.rows())


def zipped(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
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


def ods_of(path, body, maker=""):
    spaces = " ".join(f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "calcext"))
    content = f'<office:document-content {spaces}><table:table table:name="A">{body}</table:table>'
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "meta.xml": f"<generator>{maker}</generator>",
        "content.xml": content + "</office:document-content>",
    }
    zipped(path, parts)
    return path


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
    ods_of(
        path, "".join(f"<table:table-row><table:table-cell/>{row}</table:table-row>" for row in ["", *rows])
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


def rewritten(path, part, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    assert old in parts[part]
    zipped(path, parts | {part: parts[part].replace(old, new)})
    return path
