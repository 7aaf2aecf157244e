import json
import os
import re
import subprocess
import sys
from datetime import datetime, timedelta

import pytest

import sadzobnik as sz
from sadzobnik.cli import COMMANDS


def python(*args, **options):
    return subprocess.run([sys.executable, *map(str, args)], check=False, **options)


def squeezed(text):
    return " ".join(text.split())


def test_a_clean_invoice(cli, examples):
    done = cli("bill", examples / "hala.toml", "--period", "2026-03")
    assert (done.code, done.err) == (0, "")
    # 30.5 kW × 33.1939 €/kW = 1,012.41395 €
    assert "RK excess 30.5 kW × 33.1939 €/kW 1,012.41 €" in squeezed(done.out)
    assert "were not supplied" in done.out
    assert "←" not in done.out


def test_explain_reaches_every_leaf_and_clause(cli, examples, hala):
    out = squeezed(cli("bill", examples / "hala.toml", "--period", "2026-03", "--explain").out)
    [faktura] = hala.bill("2026-03")
    traces = [line.trace for line in faktura.lines] + [t for note in faktura.notes for t in note.trace]
    nodes = [node for trace in traces for node in trace.nodes()]
    assert all(f"{squeezed(node.text())} ←" in out for node in nodes if node.source)
    assert all(node.source in out for node in nodes if node.op == "figure")
    assert all(clause.split()[1] in out for clause in faktura.clauses)
    assert "Considered and not charged MRK excess" in out


def test_the_environment_sets_the_language_and_the_flag_overrides_it(cli, examples, monkeypatch):
    monkeypatch.setenv("SADZOBNIK_LANG", "SK")
    assert "Spolu bez DPH" in cli("bill", examples / "hala.toml").out
    assert "„jar“ nie je obdobie" in cli("bill", examples / "hala.toml", "--period", "jar").err
    assert (
        "'jar' is not a period" in cli("bill", examples / "hala.toml", "--period", "jar", "--lang", "en").err
    )


def test_slovak(cli, examples):
    out = cli("bill", examples / "hala.toml", "--period", "2026-03", "--lang", "SK").out
    assert "Prekročenie RK 30,5 kW × 33,1939 €/kW 1 012,41 €" in squeezed(out)
    assert "nie je obdobie" in cli("bill", examples / "hala.toml", "--period", "jar", "--lang=sk").err


def test_levies_and_vat(cli, examples):
    levies = ["--levies", examples / "odvody-priklad.toml"]
    out = squeezed(cli("bill", examples / "domacnost.toml", *levies).out)
    assert "System operation (TPS) 2,840 kWh × 12 €/MWh 34.08 €" in out
    assert "Total with VAT" in out


def test_an_interpretation_is_switched_and_owned_up_to(cli, examples, write):
    path = write("p.toml", (examples / "hala.toml").read_text().replace("430.5", "520"))
    stacked = squeezed(cli("bill", path, "--period", "2026-03").out)
    banded = squeezed(cli("bill", path, "--period", "2026-03", "--vyklad", "prekrocenie=banded").out)
    # 120 kW, or the 100 kW up to the MRK, at 33.1939 €/kW
    assert "3,983.27 €" in stacked
    assert "3,319.39 €" in banded
    assert "prekrocenie = banded" in banded
    assert "model-written" in banded


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (["--period", "2026-13"], "--period: '2026-13' is not a month"),
        (["--from", "2026-03-01"], "--to: is missing"),
        (["--from", "2026-03-02", "--to", "2026-03-01"], "--to: ends on 2026-03-01"),
        (["--period", "2026", "--to", "2026-03-01"], "either --period"),
        (["--period", "2027-01"], "hala.toml: readings: no reading covers 2027-01-01..2027-01-31"),
        (["--vyklad", "banded"], "name=choice"),
        (["--vyklad", "prekrocenie=band"], "Did you mean 'banded'"),
        (["--levies", "none.toml"], "none.toml: cannot be read"),
        (["--out", "no/such/folder.txt"], "folder.txt: cannot be written"),
        (["--format", "xml"], "xml"),
    ],
)
def test_unusable_input_exits_2(cli, examples, flags, says):
    done = cli("bill", examples / "hala.toml", *flags)
    assert (done.code, done.out) == (2, "")
    assert says in done.err


def test_a_refused_history_is_not_billed(cli, examples):
    done = cli("bill", examples / "ziadosti.toml")
    assert (done.code, done.out) == (1, "")
    assert "ziadosti.toml: events[0]: " in done.err
    assert "A.I.h.2.3.a" in done.err


def test_out_is_written_whole_or_not_at_all(cli, examples, write):
    out = write("out.txt", "before")
    assert cli("bill", examples / "hala.toml", "--period", "2027", "--out", out).code == 2
    assert out.read_text() == "before"
    assert cli("bill", examples / "hala.toml", "--out", out).out == ""
    assert out.read_text("utf-8") == cli("bill", examples / "hala.toml").out


def test_check(cli, examples):
    done = cli("check", examples / "ziadosti.toml", "--format", "json")
    verdicts = json.loads(done.out)["verdicts"]
    assert done.code == 1
    assert [verdict["accepted"] for verdict in verdicts] == [True, False, True, True]
    assert (verdicts[1]["clauses"], verdicts[1]["earliest"]) == (["0162/2026/E A.I.h.2.3.a"], "2026-04-01")
    assert "2026-04-01" in verdicts[1]["text"]["en"]
    assert "1. 4. 2026" in verdicts[1]["text"]["sk"]
    assert (
        "Najskorší možný deň je 1. 4. 2026." in cli("check", examples / "ziadosti.toml", "--lang", "sk").out
    )
    assert cli("check", examples / "hala.toml").code == 0


def test_timeline(cli, hala, write):
    rk = sz.RezervovanaKapacita(kw=300, months=1)
    changed = hala.change_rk(rk, requested="2026-03-20", effective="2026-04-01")
    path = write("p.json", json.dumps(sz.point_to_dict(changed)))
    found = json.loads(cli("timeline", path, "--on", "2026-05-05", "--format", "json").out)
    assert [(terms["from"], terms["rk"]["kw"], terms["decision"]) for terms in found["terms"]] == [
        ("2026-01-01", "400", "0162/2026/E"),
        ("2026-04-01", "300", "0162/2026/E"),
        ("2028-01-01", "300", None),
    ]
    [lower] = [each for each in found["next"] if each["code"] == "next_lower_rk"]
    # 30 and 31 May 2026 are a weekend.
    assert (lower["effective"], lower["ask_by"]) == ("2026-06-01", "2026-05-29")
    assert "A lower RK 2026-06-01 2026-05-05 2026-05-29" in squeezed(
        cli("timeline", path, "--on", "5.5.2026").out
    )
    assert "--on: no known decision" in cli("timeline", path, "--on", "2029-01-01").err


def test_settle(cli, seasonal, write):
    path = write("p.json", json.dumps(sz.point_to_dict(seasonal)))
    done = cli("settle", path, "--year", 2026, "--format", "json")
    record = json.loads(done.out)
    assert (done.code, record["passed"], len(record["recalculations"])) == (0, False, 24)
    assert "Nesplnené" in cli("settle", path, "--year", 2026, "--lang", "sk").out
    assert "period from 2026-07-01" in cli("settle", path, "--year", 2026, "--explain").out
    assert "wrongly assigned" in cli("settle", path, "--year", 2026, "--as", "X2").out
    assert "--year" in cli("settle", path, "--year", 26).err


def february(write, id, peak_at):
    """100 kW throughout, and 500 kW in one quarter-hour."""
    starts = (datetime(2026, 2, 1) + timedelta(minutes=15 * n) for n in range(28 * 96))
    rows = (
        f"{id},{start.isoformat()}+01:00,{500 if n == peak_at else 100}" for n, start in enumerate(starts)
    )
    return write(f"{id}.csv", "\n".join(["id,start,kw", *rows]))


def test_traction_pays_for_the_peak_of_the_sum(cli, tram, write):
    points = [write(f"{point.id}.json", json.dumps(sz.point_to_dict(point))) for point in tram.points]
    meters = [february(write, "a", 10), february(write, "b", 20)]
    done = cli("traction", "--meter", *meters, *points, "--format", "json")
    # 600 kW × 4.9417 €/kW
    assert json.loads(done.out)["invoices"][0]["net"] == "2965.02"
    assert sz.replay(done.out).ok
    assert "2,965.02" in cli("traction", *points, "--meter", *meters).out
    assert cli("traction", *points, "--meter", *meters, "--period", "2026").code == 2


def test_a_record_holds_the_readings_of_its_meter_file(cli, hala, write):
    path = write("p.json", json.dumps(sz.point_to_dict(hala) | {"id": "a", "readings": []}))
    meter = february(write, "a", 10)
    record = cli("bill", path, "--meter", meter, "--format", "json").out
    meter.unlink()
    assert json.loads(record)["inputs"]["point"]["readings"][0]["file"] == "a.csv"
    assert sz.replay(record).ok


@pytest.mark.parametrize("command", ["bill", "check", "timeline"])
def test_an_id_cannot_drive_the_terminal(cli, hala, write, command):
    path = write("p.json", json.dumps(sz.point_to_dict(hala) | {"id": "[red]a\x1b[2J\nTotal\u202e"}))
    assert r"[red]a\x1b[2J\nTotal\u202e" in cli(command, path).out


def test_help_and_version(cli):
    assert cli("--version").out == f"sadzobnik {sz.__version__}\n"
    assert all(f"  {name} " in cli("--help").out for name in COMMANDS)
    assert "Did you mean 'bill'" in cli("bil").err


def test_utf8_whatever_the_console_and_no_polars(examples):
    args = ["-X", "importtime", "-m", "sadzobnik", "bill", examples / "domacnost.toml", "--lang", "sk"]
    done = python(*args, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp852"})
    assert "Faktúra za distribúciu" in done.stdout.decode()
    assert b"sadzobnik.reports.invoice" in done.stderr
    assert b"polars" not in done.stderr


def test_a_closed_pipe_is_no_error_to_report(examples):
    reading, writing = os.pipe()
    os.close(reading)
    done = python("-m", "sadzobnik", "bill", examples / "hala.toml", stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


def test_the_manual_shows_what_the_commands_print(cli, examples, monkeypatch):
    monkeypatch.chdir(examples.parent)
    manual = (examples.parent / "docs/reference/commands.md").read_text("utf-8")
    sessions = re.findall(r"```console\n\$ sadzobnik (.*?)\n(.*?)```", manual, re.DOTALL)
    assert sessions
    for command, shown in sessions:
        assert squeezed(shown.replace("...\n", "")) in squeezed(cli(*command.split()).out)


def test_a_page_carries_the_warnings_of_its_meter_files(cli, tmp_path):
    (point := tmp_path / "dom.toml").write_text(
        'id = "dom"\nsustava = "hydro-gen"\nsince = 2026-02-01\nsadzba = "D2"\n'
    )
    rows = "".join(f"1.2.2026 {n // 4}:{n % 4 * 15:02};1\n" for n in range(96))
    (meter := tmp_path / "a.csv").write_text(f"Start;Power (kW)\n{rows}")
    for command in (["bill"], ["settle", "--year", "2026"]):
        result = cli(*command, point, "--meter", meter, "--format", "html")
        assert "was read as draw" in result.out and "was read as draw" in result.err
