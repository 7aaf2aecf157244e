"""The invoice lines as a table."""

import csv
import json
from datetime import date
from decimal import Decimal

import polars as pl
import pytest

import sadzobnik as sz


def rows(path, separator=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=separator))


def test_both_tables_hold_every_line_of_the_records_exactly(cli, network, made_up, out, tmp_path):
    text, binary = tmp_path / "lines.CSV", tmp_path / "lines.parquet"
    tables = ["--lines", text, "--lines", binary]
    cli("batch", network, "--out", out, "--levies", made_up.levies, "--workers", 1, *tables)
    expected = [
        (invoice["id"], line["code"], date.fromisoformat(line["to"]), Decimal(line["amount"]))
        for record in map(json.loads, out.read_bytes().splitlines())
        for invoice in record.get("invoices", ())
        for line in invoice["lines"] + invoice["vat"]
    ]
    frame = pl.read_parquet(binary)
    assert frame.schema["amount"] == pl.Decimal(38, 2)
    assert frame.select("id", "code", "to", "amount").rows() == expected
    assert [(r["id"], r["code"], r["to"], r["amount"]) for r in rows(text)] == [
        tuple(map(str, row)) for row in expected
    ]


def test_in_slovak_the_csv_is_as_slovak_excel_reads_it(listed, made_up, out, tmp_path):
    sz.bill_batch(listed(made_up.hall), out, lines=tmp_path / "lines.csv", lang="sk")
    assert (tmp_path / "lines.csv").read_bytes().startswith(b"\xef\xbb\xbfid;")
    assert rows(tmp_path / "lines.csv", ";")[0]["amount"] == "1976,68"  # 400 kW × 4.9417


@pytest.mark.parametrize(
    ("id", "shown"),
    [
        ("=1+1", "'=1+1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("\t-2", "' -2"),
        ("a;+1", "a;'+1"),
        ('Žilina, "sever"\r\n\0', 'Žilina, "sever"   '),
        ("hala-3", "hala-3"),
    ],
)
def test_an_id_stays_text_in_csv_and_is_untouched_in_parquet(listed, made_up, out, tmp_path, id, shown):
    text, binary = tmp_path / "lines.csv", tmp_path / "lines.parquet"
    sz.bill_batch(listed(made_up.home | {"id": id}), out, lines=[text, binary])
    assert {row["id"] for row in rows(text)} == {shown}
    assert set(pl.read_parquet(binary)["id"]) == {id}


def test_with_no_invoice_a_table_still_has_its_columns(listed, out, tmp_path):
    text, binary = tmp_path / "lines.csv", tmp_path / "lines.parquet"
    sz.bill_batch(listed({"id": "bad"}), out, lines=[text, binary])
    assert text.read_text("utf-8-sig").strip().split(",") == pl.read_parquet(binary).columns
