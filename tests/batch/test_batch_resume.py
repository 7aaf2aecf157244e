"""A run that is stopped, and the one after it."""

import errno
import subprocess
import sys

import psutil
import pytest
from msgspec.structs import replace

import sadzobnik as sz
from sadzobnik import version
from sadzobnik.batch import journal, pools


def stop_at(points):
    def progress(done, total):
        if done >= points:
            raise KeyboardInterrupt

    return progress


def interrupt(points, out, at=30, **options):
    with pytest.raises(KeyboardInterrupt):
        sz.bill_batch(points, out, progress=stop_at(at), **options)
    return out.with_name(out.name + ".partial")


@pytest.mark.parametrize("at", [1, 30, 60])
def test_a_resumed_run_bills_only_the_rest(network, clean, out, tmp_path, monkeypatch, at):
    out.write_text("last month's")
    work = interrupt(network, out, at, lines=tmp_path / "lines.csv")
    assert out.read_text() == "last month's"
    assert not (tmp_path / "lines.csv").exists()
    billed, real = [], pools.bill_chunk
    monkeypatch.setattr(pools, "bill_chunk", lambda job, tasks: billed.extend(tasks) or real(job, tasks))
    result = sz.bill_batch(network, out, lines=tmp_path / "lines.csv")
    assert len(billed) == 60 - result.resumed <= 60 - at
    assert (out.read_bytes(), (tmp_path / "lines.csv").read_bytes()) == (clean.records, clean.lines)
    assert replace(result, resumed=0) == clean.summary
    assert not work.exists()


DAMAGE = {
    "cut": lambda data: data[: len(data) * 2 // 3],
    "last byte lost": lambda data: data[:-1],
    "torn write": lambda data: data + data[:50],
    "hole": lambda data: data[: len(data) // 2] + bytes(9) + data[len(data) // 2 + 9 :],
    "emptied": lambda data: b"",
}


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("name", ["journal", "records", "rows"])
def test_whatever_did_not_reach_the_disk_is_billed_again(network, clean, out, tmp_path, name, damage):
    lines = tmp_path / "lines.csv"
    file = interrupt(network, out, lines=lines) / name
    file.write_bytes(DAMAGE[damage](file.read_bytes()))
    interrupt(network, out, 45, lines=lines)
    result = sz.bill_batch(network, out, lines=lines)
    assert result.resumed >= 45
    assert (out.read_bytes(), lines.read_bytes()) == (clean.records, clean.lines)
    assert replace(result, resumed=0) == clean.summary


HEIR = 'number = "9001/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31\n'
READINGS = "id;from;to;kwh\nnobody;2026-01-01;2026-01-31;{}\n"


@pytest.mark.parametrize(
    "what",
    ["list of points", "period", "levies", "rulebooks", "interpretations", "meter files", "lines", "version"],
)
def test_a_run_is_not_resumed_over_other_inputs(cli, network, made_up, out, tmp_path, monkeypatch, what):
    (meters := tmp_path / "readings.csv").write_text(READINGS.format(1))
    (heir := tmp_path / "heir.toml").write_text(HEIR)
    work = interrupt(network, out, meters=meters)
    kept = {path: path.read_bytes() for path in work.iterdir() if path.is_file()}
    if what == "list of points":
        network.write_text(network.read_text().replace("2840", "2841"))
    elif what == "meter files":
        meters.write_text(READINGS.format(20))
    elif what == "version":
        monkeypatch.setattr(version, "VERSION", "99.0")
    flags = {
        "period": ["--period", "2026"],
        "levies": ["--levies", made_up.levies],
        "rulebooks": ["--rules", heir],
        "interpretations": ["--vyklad", "cos_phi=1"],
        "lines": ["--lines", tmp_path / "lines.csv"],
    }
    command = ["batch", network, "--out", out, "--workers", 1, "--meter", meters, *flags.get(what, [])]
    refused = cli(*command)
    assert (refused.code, out.exists()) == (2, False)
    assert what in refused.err
    assert {path: path.read_bytes() for path in kept} == kept
    restarted = cli(*command, "--restart")
    assert "Points billed: 54." in restarted.out
    assert "interrupted" not in restarted.out
    assert len(out.read_bytes().splitlines()) == 60


def test_a_list_that_changes_during_the_run_gives_no_output(network, out):
    def edit(done, total):
        if done == total:
            network.write_text(network.read_text().replace("2840", "2841"))

    with pytest.raises(sz.InputError, match="changed while"):
        sz.bill_batch(network, out, progress=edit)
    assert list(out.parent.iterdir()) == [network]


def test_a_second_run_to_the_same_file_is_refused(network, clean, out):
    def intrude(done, total):
        with pytest.raises(sz.InputError, match="another batch"):
            sz.bill_batch(network, out, restart=True)

    sz.bill_batch(network, out, progress=intrude)
    assert out.read_bytes() == clean.records


def test_a_full_disk_is_an_error_that_can_be_resumed(network, clean, out, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(journal.os, "fsync", full)
        with pytest.raises(sz.InputError, match="cannot be written: No space"):
            sz.bill_batch(network, out)
    assert not out.exists()
    assert sz.bill_batch(network, out).resumed == 60
    assert out.read_bytes() == clean.records


def test_ctrl_c_says_how_to_go_on(cli, network, out, monkeypatch):
    monkeypatch.setattr(pools, "bill_chunk", lambda *_: stop_at(0)(0, 0))
    done = cli("batch", network, "--out", out, "--workers", 1)
    assert (done.code, done.err) == (130, "Interrupted. Run the same command again to resume.\n")


STALLING = """
import sys, time, sadzobnik, sadzobnik.batch.run as run
def stall(done, total):
    if done >= 20:
        print(flush=True)
        time.sleep(600)
run.CHUNK = 2000
sadzobnik.bill_batch(*sys.argv[1:], workers=2, progress=stall)
"""


def test_a_killed_process_leaves_no_workers_and_is_resumed(cli, network, clean, out):
    with subprocess.Popen([sys.executable, "-c", STALLING, network, out], stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        workers = psutil.Process(process.pid).children()
        process.kill()
    assert len(workers) >= 2
    for _ in range(600):
        _, alive = psutil.wait_procs(workers, timeout=0.1)
        if not (workers := [each for each in alive if each.status() != psutil.STATUS_ZOMBIE]):
            break
    assert (workers, out.exists()) == ([], False)
    assert "kept from the interrupted run: 2" in cli("batch", network, "--out", out, "--workers", 1).out
    assert out.read_bytes() == clean.records
    assert not list(out.parent.glob("*.partial"))
