"""Nothing is lost, nothing is issued twice, and nothing is changed unnoticed."""

import errno
import json
import os
import shutil
import sqlite3
import subprocess
import sys
import zlib
from contextlib import closing
from datetime import date
from hashlib import sha256
from itertools import count
from pathlib import Path

import openpyxl
import pytest
from filelock import FileLock
from offices import SHOP, codes, month

from sadzobnik import InputError, invoicing
from sadzobnik.invoicing import issuing
from sadzobnik.invoicing.pricing.parts import Pricing

FIRST_VERSION = Path(__file__).parents[1] / "fixtures" / "ledger-1"
BOOK = "out/2027-01/uctovnictvo-2027-01.xlsx"
NUMBERS = ["2027000001", "2027000002"]
MONTH = ("--period", "2027-01", "--on", "2027-02-05")
posix = pytest.mark.skipif(os.name != "posix", reason="needs fork and limits on files")


def numbers(office):
    return [entry.number for entry in invoicing.list_documents(office.path)]


def findings(office):
    return [(finding.number, finding.message.code) for finding in invoicing.verify(office.path).findings]


def assert_finished(office, expected=NUMBERS):
    assert office.issue().ok
    assert (numbers(office), findings(office)) == (expected, [])
    assert [row[0] for row in openpyxl.load_workbook(office.path / BOOK)["Doklady"].values][1:] == expected
    assert len(office.files()) == 3 * len(expected) + 1


# Dies without any clean-up at the n-th statement that writes, or the n-th file, in a copy of the folder.
KILLED = """
import os, pathlib, shutil, sqlite3, sys
from sadzobnik import invoicing
from sadzobnik.invoicing import issuing

issuing._BATCH, connect, replace, folder = 1, sqlite3.connect, pathlib.Path.replace, sys.argv[1]

def step(*_):
    global left
    if not (left := left - 1):
        os._exit(9)

def traced(*args, **options):
    connection = connect(*args, **options)
    # With no cache to speak of, half a transaction reaches the disk.
    connection.execute("PRAGMA cache_size = 1")
    words = ("COMMIT", "UPDATE", "CREATE TABLE head")
    connection.set_trace_callback(lambda sql: sql.startswith(words) and step())
    return connection

invoicing.preview(folder, "2027-01", "2027-02-05")
sqlite3.connect, pathlib.Path.replace = traced, lambda *paths: step() or replace(*paths)
for left in range(1, 99):
    copy = shutil.copytree(folder, f"{folder}-{left}")
    if not os.fork():
        invoicing.issue(copy, "2027-01", "2027-02-05")
        os._exit(0)
    if not os.wait()[1]:
        break
"""


@posix
def test_a_run_killed_at_any_step_is_finished_by_the_next(park):
    folder = park.save()
    subprocess.run([sys.executable, "-c", KILLED, folder], check=True)
    left_behind = set()
    for park.path in folder.parent.glob("park-*"):
        left_behind.add((len(numbers(park)), len(park.files())))
        assert_finished(park)
    assert left_behind >= {(0, 0), (1, 1), (1, 3), (2, 4), (2, 7)}


@posix
@pytest.mark.parametrize("limit", [2000, 70_000, 130_000])
def test_a_run_with_no_room_says_so_and_is_finished_by_the_next(park, limit):
    script = f"""
import resource, sys
from sadzobnik import cli
from sadzobnik.invoicing import issuing
sys.dont_write_bytecode, issuing._BATCH = True, 1
resource.setrlimit(resource.RLIMIT_FSIZE, ({limit}, {limit}))
sys.exit(cli.main(sys.argv[1:]))
"""
    done = subprocess.run(
        [sys.executable, "-c", script, "issue", park.save(), *MONTH], capture_output=True, text=True
    )
    said = " ".join((done.stdout + done.stderr).split())
    assert done.returncode in (1, 2)
    assert "the next run finishes the job" in said
    assert "Traceback" not in said
    assert_finished(park)


@pytest.mark.parametrize("room", [0, 2, 6])
def test_files_that_found_no_room_are_written_by_the_next_run(park, monkeypatch, room):
    written, write = count(), Path.write_bytes

    def filling(path, content):
        if next(written) < room:
            return write(path, content)
        write(path, content[:100])
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", filling)
        run = park.issue()
    assert (len(run.documents), len(run.failed), len(park.files())) == (2, 7 - room, room)
    assert_finished(park)


def test_a_workbook_that_excel_holds_open_is_written_by_the_next_run(park, monkeypatch):
    late = park.readings.pop()
    park.issue()
    park.readings.append(late)
    replace = Path.replace

    def locked(scratch, target):
        if target.suffix == ".xlsx":
            raise PermissionError(errno.EACCES, "The file is being used by another process")
        return replace(scratch, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", locked)
        run = park.issue()
    [failure] = run.failed
    assert (len(run.documents), failure.customer) == (1, None)
    assert "close the file" in failure.text()
    assert_finished(park)


def test_runs_that_start_together_issue_each_document_once(park):
    for n in range(6):
        park.point(f"om-{n}", f"Z{n}", SHOP)
        park.reading(f"om-{n}", "2027-01", 100, 5)
    # Each waits for the word, so that they meet.
    script = "import sys; from sadzobnik import cli, invoicing; input('\\n'); cli.main(sys.argv[1:])"
    command = [sys.executable, "-c", script, "issue", park.save(), *MONTH, "--format", "json"]
    runs = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) for _ in "ab"]
    for run in runs:
        run.stdout.readline()
    for run in runs:
        run.stdin.write(b"\n")
    assert sorted(len(json.loads(run.communicate()[0])["documents"]) for run in runs) == [0, 8]
    assert_finished(park, [str(2027000001 + n) for n in range(8)])


def test_a_run_gives_up_on_a_folder_that_stays_busy(park, monkeypatch):
    monkeypatch.setattr(issuing, "PATIENCE", 0)
    with FileLock(park.save() / ".ledger.lock"), pytest.raises(InputError, match="another run"):
        park.issue()


def test_lost_files_come_back_byte_for_byte_from_the_ledger_alone(park):
    park.issue()
    files = park.files()
    (park.path / "out/2027-01/2027000001.pdf").write_bytes(b"")
    assert park.issue().restored == ("out/2027-01/2027000001.pdf",)
    shutil.rmtree(park.path / "out")
    (park.path / "sustava.xlsx").unlink()
    assert invoicing.restore(park.path).ok
    assert park.files() == files


def test_each_year_has_its_own_series(park):
    park.operator += "first_number = 500001"
    park.issue(on="2027-12-31")
    park.readings[0]["kwh"] = 1
    park.issue(on="2028-01-02", correct=True)
    assert numbers(park) == ["2027500001", "2027500002", "2028500001"]


def test_an_older_backup_of_the_ledger_uses_no_number_twice(park):
    late = park.readings.pop()
    park.issue()
    backup = (park.path / "ledger.sqlite").read_bytes()
    park.readings.append(late)
    park.issue()
    (park.path / "ledger.sqlite").write_bytes(backup)
    with pytest.raises(InputError, match=r"2027000002\.pdf.*could be used twice"):
        park.issue()


def test_the_database_itself_refuses_a_change(park):
    park.issue()
    with closing(sqlite3.connect(park.path / "ledger.sqlite")) as ledger:
        for statement in ("UPDATE documents SET due = '1'", "DELETE FROM claims", "DELETE FROM attachments"):
            with pytest.raises(sqlite3.IntegrityError, match="never changes"):
                ledger.execute(statement)


@pytest.mark.parametrize(
    ("statement", "found"),
    [
        ("UPDATE documents SET due = '1.00' WHERE seq = 1", (NUMBERS[0], "edited")),
        ("UPDATE documents SET number = '2027000009' WHERE seq = 2", ("2027000009", "gap")),
        ("DELETE FROM claims WHERE seq = 2", (NUMBERS[1], "edited")),
        ("DELETE FROM documents WHERE seq = 1", (NUMBERS[1], "deleted_before")),
        ("DELETE FROM documents WHERE seq = 2", (None, "deleted_last")),
        ("DELETE FROM attachments WHERE name LIKE 'record%'", (NUMBERS[0], "edited")),
        ("UPDATE attachments SET content = x'00' WHERE name LIKE '%2.pdf'", (NUMBERS[1], "attachment")),
        ("UPDATE attachments SET content = 'x' WHERE name = 'document.json'", (NUMBERS[0], "unreadable")),
    ],
)
def test_verify_notices_an_edit_or_a_deletion(park, statement, found):
    park.issue()
    park.tamper(statement)
    assert found in findings(park)


def test_verify_notices_an_edit_whose_hash_was_renewed(park):
    park.issue()
    with closing(sqlite3.connect(park.path / "ledger.sqlite")) as ledger:
        [packed] = ledger.execute("SELECT content FROM attachments WHERE name = 'document.json'").fetchone()
    body = zlib.decompress(packed).replace(b"1237.80", b"1137.80")
    values = f"content = x'{zlib.compress(body).hex()}', sha256 = '{sha256(body).hexdigest()}'"
    park.tamper(f"UPDATE attachments SET {values} WHERE seq = 1 AND name = 'document.json'")
    assert {code for _, code in findings(park)} == {"edited", "claims", "sums", "not_as_recorded"}


def test_verify_notices_a_changed_or_missing_file(park, cli):
    first, second = park.issue().documents
    xml = park.path / first.xml
    xml.write_bytes(xml.read_bytes().replace(b"SK31", b"SK32"))
    (park.path / second.pdf).unlink()
    assert findings(park) == [(first.number, "file_changed"), (second.number, "file_missing")]
    assert cli("ledger", "verify", park.path).code == 1


@pytest.mark.parametrize(
    ("statement", "said"),
    [
        ("DELETE FROM documents WHERE seq = 2", "lacks a document"),
        ("PRAGMA user_version = 3", "version 3"),
        ("DELETE FROM claims WHERE seq = 2", "seal of document 2027000002"),
        ("UPDATE claims SET last_day = 'x' WHERE seq = 1", "seal of document 2027000001"),
        ("UPDATE claims SET place = 7", "seal of document 2027000001"),
        ("UPDATE claims SET net = x'00'", "seal of document 2027000001"),
        ("PRAGMA application_id = 7", "not a ledger"),
        ("DROP TABLE claims", "damaged"),
    ],
)
def test_nothing_is_issued_into_a_ledger_that_is_not_whole(park, statement, said):
    park.issue()
    park.tamper(statement)
    with pytest.raises(InputError, match=said):
        park.issue()


@pytest.mark.parametrize("command", [("issue", *MONTH), ("ledger", "list"), ("ledger", "verify")])
def test_a_ledger_cut_short_gets_a_plain_error(park, cli, command):
    park.issue()
    ledger = park.path / "ledger.sqlite"
    ledger.write_bytes(ledger.read_bytes()[:30_000])
    done = cli(*command, park.path)
    assert (done.code, "put back its last backup" in done.err) == (2, True)


# --- The years in the ledger


@pytest.fixture
def aged(park):
    """January was found unchanged by February's run."""
    park.line("Elektrina", 100, "za MWh")
    park.advance("hala", date(2027, 1, 5), 100)
    park.issue()
    park.reading("hala", "2027-02", 110_000, 390)
    park.reading("obchod", "2027-02", 5000, 50)
    park.issue("2027-02")
    return park


def test_a_new_month_and_a_new_price_bill_no_confirmed_month_again(aged, monkeypatch):
    aged.reading("hala", "2027-03", 110_000, 390)
    aged.reading("obchod", "2027-03", 5000, 50)
    aged.line("Nájom", 5, "za mesiac")["from"] = date(2027, 3, 1)
    months, price = set(), Pricing.price
    monkeypatch.setattr(
        Pricing, "price", lambda self, slot: months.add(slot.days.to.month) or price(self, slot)
    )
    assert aged.issue("2027-03").ok
    assert months == {2, 3}


@pytest.mark.parametrize(
    "edit",
    [
        lambda o: o.readings[0].update(kwh=1),
        lambda o: o.points[0].update({"rk.kw": 401}),
        lambda o: o.lines[0].update(price=101),
        lambda o: o.line("Nájom", 5, "za mesiac", id="hala", to=date(2027, 1, 1)),
        lambda o: o.advances.clear(),
        lambda o: o.advance("hala", date(2027, 2, 9), 5, belongs=date(2027, 1, 31)),
        lambda o: o.events.append({"id": "hala", "type": "terminate", "effective": date(2027, 1, 30)}),
        lambda o: setattr(o, "levies", o.levies.replace("3.27", "3.28")),
        lambda o: setattr(o, "levies", o.levies.replace("= 23", "= 19")),
        lambda o: o.readings.pop(0) and o.quarter_hours("x.csv", "hala", month("2027-01"), lambda _: 99),
        lambda o: o.rulebook('[sadzby.X2]\nclause = "A.II.a"\ndistribucia = "0.02 EUR/kWh"'),
    ],
)
def test_any_change_to_a_confirmed_month_outdates_it(aged, edit):
    edit(aged)
    assert NUMBERS[0] in [each.number for each in invoicing.outdated(aged.save(), "2027-03")]


def test_the_first_version_of_the_ledger_opens_whole(tmp_path):
    """The fixture is never made again: it stands for the folders that users have."""
    folder = shutil.copytree(FIRST_VERSION, tmp_path / "folder")
    assert invoicing.restore(folder).ok
    assert invoicing.verify(folder).findings == ()
    entries = invoicing.list_documents(folder)
    assert [(e.number, e.kind, e.corrects, str(e.due)) for e in entries] == [
        ("2027000001", "schedule", None, "237.96"),
        ("2027000002", "invoice", None, "13877.73"),
        ("2027000003", "invoice", None, "739.02"),
        ("2027000004", "correction", "2027000003", "-46.91"),
    ]
    assert [invoicing.read_document(folder, e.number).due for e in entries] == [e.due for e in entries]
    again = invoicing.issue(folder, "2027-01", "2027-02-12")
    assert (again.ok, again.documents, codes(again.warnings)) == (True, (), ["bic", "advances_untaxed"])
