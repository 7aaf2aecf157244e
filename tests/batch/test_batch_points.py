"""What goes in, and the records and the summary that come out."""

import decimal
import json
import re
import shutil
import sys
from collections import Counter
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import sadzobnik as sz
from sadzobnik.batch import source, summary, work


def records(path):
    return [json.loads(line) for line in path.read_bytes().splitlines()]


def test_each_line_is_the_record_of_its_point_and_replays(cli, listed, made_up, out):
    points = listed(made_up.hall, made_up.home)
    done = cli("batch", points, "--out", out, "--levies", made_up.levies, "--period", "2026-03")
    assert (done.code, done.err) == (0, "")
    odvody = sz.load_levies(made_up.levies)
    alone = [
        sz.bill_record(sz.point_from_dict(p), "2026-03", odvody=odvody) for p in (made_up.hall, made_up.home)
    ]
    assert out.read_bytes() == b"".join(record + b"\n" for record in alone)
    assert cli("replay", out).code == 0
    assert sorted(out.parent.iterdir()) == [out, points]


def test_a_bad_point_gets_its_line_and_stops_no_other(cli, listed, made_up, out):
    too_early = {"type": "change_rk", "requested": "2026-02-10", "effective": "2026-03-01"}
    bad = [
        ("{", None, "invalid_input"),
        ("[1, 2]", None, "invalid_input"),
        ('{"id": "twice", "id": "again"}', None, "invalid_input"),
        ('{"id": ' + "[" * 100_000, None, "invalid_input"),
        ('{"id": "half \\ud800", "\\ud800": 1}', "half ?", "invalid_input"),
        (made_up.home | {"id": 7}, "7", "invalid_input"),
        (made_up.home | {"id": "unread", "readings": []}, "unread", "missing_data"),
        (made_up.hall | {"events": [too_early | {"rk": {"kw": 300, "months": 1}}]}, "hala-3", "refused"),
    ]
    done = cli("batch", listed(*(point for point, _, _ in bad), "", made_up.home), "--out", out)
    *failed, billed = records(out)
    assert [(r["line"], r["id"], r["error"]["code"]) for r in failed] == [
        (line, id, code) for line, (_, id, code) in enumerate(bad, 1)
    ]
    assert billed["invoices"]
    assert done.code == 1
    assert "Points billed: 1. Failed: 8. Invoices: 1." in done.out
    assert "line 7, unread: readings" in done.out
    assert cli("replay", out).code == 0


def test_a_defect_of_ours_spoils_only_its_point(listed, made_up, out, monkeypatch):
    real = work.record_of
    monkeypatch.setattr(work, "record_of", lambda p, *rest: 1 / 0 if p.id == "hala-3" else real(p, *rest))
    assert sz.bill_batch(listed(made_up.hall, made_up.home), out).billed == 1
    assert records(out)[0]["error"]["code"] == "internal"


def test_a_line_over_the_limit_is_skipped_whole(listed, made_up, out, monkeypatch):
    monkeypatch.setattr(source, "_LONGEST", 500)
    sz.bill_batch(listed(made_up.hall, made_up.home), out)
    long, short = records(out)
    assert (long["error"]["cause"], short["id"]) == ("too_large", made_up.home["id"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1250"])
@pytest.mark.parametrize("newline", ["\r\n", "\r", "\n\n"])
def test_the_list_may_be_saved_in_any_way(listed, made_up, out, encoding, newline):
    points = listed(made_up.home | {"id": "Ľubochňa … š"}, made_up.hall, name="points.txt")
    sz.bill_batch(points, out)
    expected = out.read_bytes()
    points.write_bytes(points.read_text("utf-8").rstrip().replace("\n", newline).encode(encoding))
    sz.bill_batch(points, out)
    assert out.read_bytes() == expected


ROWS = [
    ["EIC", "Sústava", "Od", "Sadzba", "Istič", "Odpočet od", "Odpočet do", "Spotreba kWh"],
    ["chata", "hydro-gen", "1.1.2026", "D2", "3x25", "1.1.2026", "31.12.2026", "2840", "stray"],
    ["dom-na-lipovej", "hydro-gen", "1.1.2026", "D2", "3x25", "1.1.2026", "31.12.2026", "2840"],
]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_list_may_be_a_table(tmp_path, made_up, out, suffix):
    path = tmp_path / f"miesta.{suffix}"
    if suffix == "csv":
        path.write_text("\r\n".join(map(";".join, ROWS)), "cp1250")
    else:
        book = openpyxl.Workbook()
        for row in [[*ROWS[0]], [*ROWS[1][:-2], "veľa"], ROWS[2]]:
            book.active.append(row)
        book.save(path)
    result = sz.bill_batch(path, out)
    assert [notice.line for notice in result.failures] == [2]
    assert out.read_bytes().splitlines()[1] == sz.bill_record(sz.point_from_dict(made_up.home))


def test_the_summary_adds_up_the_records_by_rate_and_charge(cli, network, made_up, out):
    done = cli("batch", network, "--out", out, "--levies", made_up.levies, "--format", "json", "--workers", 1)
    said, invoices = json.loads(done.out), [i for record in records(out) for i in record.get("invoices", ())]
    amounts, counts = Counter(), Counter()
    for invoice in invoices:
        for line in invoice["lines"] + invoice["vat"]:
            amounts[invoice["sadzby"][0], line["code"]] += Decimal(line["amount"])
            counts[invoice["sadzby"][0], line["code"]] += 1
    assert {(t["sadzba"], t["code"]): (t["lines"], Decimal(t["amount"])) for t in said["totals"]} == {
        key: (counts[key], amount) for key, amount in amounts.items()
    }
    for total in ("net", "gross"):
        assert Decimal(said[total]) == sum(Decimal(invoice[total]) for invoice in invoices)
    assert (said["billed"], said["failed"], said["invoices"]) == (54, 6, len(invoices))


def test_an_invoice_on_two_rates_is_split_between_them(listed, made_up, out):
    change = {"type": "change_sadzba", "requested": "2026-05-01", "effective": "2026-07-01", "sadzba": "D1"}
    point = made_up.home | {"events": [change | {"reason": "circumstances"}]}
    totals = sz.bill_batch(listed(point), out).totals
    fees = [line["amount"] for line in records(out)[0]["invoices"][0]["lines"] if line["code"] == "pristup"]
    assert {t.sadzba: str(t.amount) for t in totals if t.code == "pristup"} == {"D2": fees[0], "D1": fees[1]}


def test_the_summary_is_bounded_and_harmless_in_a_terminal(listed, made_up, out, monkeypatch):
    monkeypatch.setattr(summary, "KEPT", 12)
    result = sz.bill_batch(listed(*[{"id": "\x1b[2J"}] * 15), out)
    assert (result.failed, len(result.failures), result.warned) == (15, 12, 0)
    assert "… a ďalšie (5)" in result.text("sk")
    assert "\x1b" not in result.text()


def test_an_interpretation_holds_for_every_point(cli, listed, made_up, out):
    over = made_up.hall | {"mrk_kw": 410}
    cli("batch", listed(over), "--out", out, "--vyklad", "prekrocenie=banded", "--period", "2026-03")
    assert records(out)[0]["invoices"][0]["vyklad"] == {"prekrocenie": "banded"}


def test_the_hosts_decimal_context_changes_nothing(network, clean, out, tmp_path):
    with decimal.localcontext(decimal.Context(prec=3, capitals=0, traps=[decimal.Inexact])):
        result = sz.bill_batch(network, out, lines=tmp_path / "lines.csv")
        text = result.text()
    assert (out.read_bytes(), result, text) == (clean.records, clean.summary, clean.summary.text())


def test_progress_runs_from_none_to_all(network, out):
    seen = []
    sz.bill_batch(network, out, progress=lambda done, total: seen.append((done, total, out.exists())))
    assert (seen[0], seen[-1]) == ((0, 60, False), (60, 60, False))
    assert seen == sorted(seen)
    assert len(seen) > 10


@pytest.mark.parametrize(("terminal", "shown"), [(False, "Points done: 60 of 60"), (True, "60/60")])
def test_the_command_shows_progress(cli, network, out, monkeypatch, terminal, shown):
    monkeypatch.setattr("sadzobnik.cli.batch._PAUSE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setenv("TERM", "xterm")
    assert shown in cli("batch", network, "--out", out, "--workers", 1).err


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
def test_meter_data_goes_to_the_point_that_it_names(cli, listed, made_up, out, tmp_path, suffix):
    ends = datetime(2025, 12, 31, 23, tzinfo=UTC), datetime(2026, 1, 31, 22, 45, tzinfo=UTC)
    starts = pl.datetime_range(*ends, "15m", eager=True)
    series = {"a": starts, "gap": starts.filter(starts != starts[99]), "b": starts, "stranger": starts}
    frame = pl.concat(
        pl.DataFrame({"id": id, "start": own, "kw": 100.5 * n})
        for n, (id, own) in enumerate(series.items(), 1)
    )
    getattr(frame, f"write_{suffix}")(meters := tmp_path / f"kw.{suffix}")
    points = listed(
        *(made_up.hall | {"id": id, "readings": []} for id in ("b", "gap", "a", "none")), made_up.home
    )
    done = cli("batch", points, "--out", out, "--meter", meters, "--workers", 1)
    b, gap, a, none, home = records(out)
    assert [Decimal(r["inputs"]["point"]["readings"][0]["kwh"]) for r in (a, b)] == [74772, 74772 * 3]
    assert (gap["error"]["cause"], none["error"]["code"]) == ("gap", "missing_data")
    assert home["invoices"]
    assert "was not used (1): 'stranger'" in done.out
    assert cli("replay", out).code == 0


@pytest.mark.parametrize(
    ("content", "words", "cause"),
    [
        (None, [], "cannot be read"),
        ("\n", [], "is empty"),
        ('[{"id": "a"}]', [], "on a line of its own"),
        ('{\n  "id": "a"\n}', [], "on a line of its own"),
        ('{"id": "a"}', ["--workers", "0"], "--workers: must be from 1"),
        ('{"id": "a"}', ["--workers", "2", "--scheduler", "x"], "either workers or a scheduler"),
        ('{"id": "a"}', ["--lines", "lines.txt"], "must end in .csv or .parquet"),
        ('{"id": "a"}', ["--lines", "nowhere/lines.csv"], "cannot be written"),
        ('{"id": "a"}', ["--out", "points.jsonl"], "would overwrite"),
        ('{"id": "a"}', ["--out", "."], "is not a regular file"),
        ('{"id": "a"}', ["--out", "nowhere/out.jsonl"], "cannot be written"),
        ('{"id": "a"}', ["--meter", "nothing.csv"], "nothing.csv: cannot be read"),
    ],
)
def test_an_unusable_batch_writes_nothing(cli, tmp_path, monkeypatch, content, words, cause):
    monkeypatch.chdir(tmp_path)
    if content is not None:
        Path("points.jsonl").write_text(content)
    done = cli("batch", "points.jsonl", "--out", "out.jsonl", *words)
    assert (done.code, done.out) == (2, "")
    assert cause in done.err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == (
        {"points.jsonl": content} if content else {}
    )


def test_the_manual_shows_what_is_printed(cli, capsys, tmp_path, monkeypatch):
    root = Path(__file__).resolve().parents[2]
    manual = (root / "docs/reference/batch.md").read_text("utf-8")
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    command, printed = re.search(r"\$ sadzobnik (.*?)\n(.*?)```", manual, re.DOTALL).groups()
    assert cli(*command.split()).out.replace("\u00a0", " ") == printed
    code = re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1]
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"  # (.*)", code)


def test_no_day_of_a_point_is_billed_twice(listed, made_up, out):
    hall, home = made_up.hall, made_up.home
    first, second, *_ = hall["readings"]
    months = [hall | {"readings": [reading]} for reading in (first, second)]
    other_rk = months[1] | {"id": " HALA-3", "rk": {"kw": 450, "months": 12}}
    result = sz.bill_batch(listed(home, *months, home, other_rk, months[0] | {"id": "other"}), out)
    causes = [record.get("error", {}).get("cause") for record in records(out)]
    assert causes == [None, None, "billed_twice", "copy", "billed_twice", None]
    assert "line 5 bills 2026-02-01..2026-02-28" in result.failures[0].text.en
    assert "change_rk" in result.failures[0].text.en


def test_a_point_may_have_a_line_for_each_month(listed, made_up, out):
    result = sz.bill_batch(
        listed(*(made_up.hall | {"readings": [r]} for r in made_up.hall["readings"][:2])), out
    )
    assert (result.billed, [warning.line for warning in result.warnings]) == (2, [2])


def test_the_lines_of_other_months_are_skipped_only_for_days_that_are_billed(listed, made_up, out):
    january, february = (made_up.hall | {"readings": [r]} for r in made_up.hall["readings"][:2])
    result = sz.bill_batch(listed(january, february), out, period="2026-02")
    assert (result.billed, result.skipped, result.failed) == (1, 1, 0)
    half = {"from": "2026-02-15", "to": "2026-02-28", "kwh": 5, "max_kw": 1}
    later = february | {"since": "2026-02-15", "readings": [half]}
    result = sz.bill_batch(listed(january | {"until": "2026-02-14"}, later), out, period="2026-02")
    assert (result.billed, result.skipped, result.failed) == (1, 0, 1)


def test_a_contract_outside_the_period_is_no_failure_unless_it_drew_then(listed, made_up, out):
    ended = made_up.hall | {"until": "2026-01-31"}
    points = listed(ended | {"id": "gone", "readings": ended["readings"][:1]}, ended)
    result = sz.bill_batch(points, out, period="2026-03")
    assert (result.skipped, [each.id for each in result.failures]) == (1, ["hala-3"])
    assert "with nothing to bill in the period: 1." in result.text()


def test_an_unmetered_point_needs_no_meter_file(listed, out, tmp_path):
    (meters := tmp_path / "m.csv").write_text("OM;Mesiac;Spotreba (kWh)\nother;2/2026;5", "utf-8")
    lamps = {"id": "lamps", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "C9"}
    assert sz.bill_batch(listed(lamps), out, period="2026-02", meters=meters).net.amount == Decimal("1.33")


@pytest.mark.parametrize(
    "name",
    [
        "points",
        "out",
        "events",
        "meters",
        "lines",
        "meter_options",
        "rulebooks",
        "odvody",
        "vyklad",
        "lang",
        "workers",
        "scheduler",
        "restart",
        "progress",
    ],
)
def test_an_argument_of_a_wrong_type_is_our_own_error(listed, made_up, out, name):
    with pytest.raises(sz.InputError, match=f"^{name}: "):
        sz.bill_batch(**{"points": listed(made_up.home), "out": out, name: 1.5})
