"""Local processes, and a real dask cluster on loopback."""

import multiprocessing
import socket
import sys
from datetime import UTC, datetime

import polars as pl
import psutil
import pytest

import sadzobnik as sz
from sadzobnik import version
from sadzobnik.batch import pools, run

ON_LOOPBACK = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
HEIR = {"number": "9001/2028/E", "extends": "0162/2026/E", "from": "2028-01-01", "to": "2028-12-31"}


@pytest.fixture
def everything(network, made_up, listed, tmp_path):
    """Runs a batch with meter data, levies and a rulebook that no worker could find by itself."""
    ends = datetime(2025, 12, 31, 23, tzinfo=UTC), datetime(2026, 1, 31, 22, 45, tzinfo=UTC)
    quarters = pl.DataFrame(
        {"id": "metered", "start": pl.datetime_range(*ends, "15m", eager=True), "kw": 410.5}
    )
    quarters.write_parquet(tmp_path / "kw.parquet")
    later = made_up.home | {"readings": [{"from": "2028-01-01", "to": "2028-12-31", "kwh": 1}]}
    points = listed(
        *network.read_text().splitlines(), made_up.hall | {"id": "metered", "readings": []}, later
    )
    vat = {"from": "2026-01-01", "to": "2028-12-31", "percent": 20, "reference": "made up"}
    options = {
        "meters": tmp_path / "kw.parquet",
        "rulebooks": sz.Rulebooks.load().adding([("heir", HEIR)]),
        "odvody": sz.levies_from_dict({"vat": [vat]}),
    }

    def bill(**where):
        out, *lines = files = [tmp_path / name for name in ("all.jsonl", "all.csv", "all.parquet")]
        summary = sz.bill_batch(points, out, lines=lines, **options, **where)
        assert summary.billed == 56
        return summary, [file.read_bytes() for file in files]

    return bill


def test_the_bytes_depend_on_neither_workers_nor_chunks(everything, monkeypatch):
    parallel = everything(workers=3)
    monkeypatch.setattr(run, "CHUNK", 10**6)
    assert everything() == parallel


def test_a_local_worker_that_dies_leaves_a_run_to_resume(network, clean, out):
    others = set(multiprocessing.active_children())

    def kill(done, total):
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()

    with pytest.raises(sz.InputError, match="worker process ended"):
        sz.bill_batch(network, out, workers=2, progress=kill)
    assert not out.exists()
    assert sz.bill_batch(network, out).resumed
    assert out.read_bytes() == clean.records


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **ON_LOOPBACK) as started:
        yield started


def test_a_cluster_writes_the_same_bytes(everything, cluster):
    assert everything(scheduler=cluster.scheduler_address) == everything()


def test_a_cluster_worker_of_another_version_is_refused(cli, network, out, cluster, monkeypatch):
    monkeypatch.setattr(version, "VERSION", "0.0")
    done = cli("batch", network, "--out", out, "--scheduler", cluster.scheduler_address)
    assert done.code == 2
    assert "and this is 0.0" in done.err


def test_a_cluster_worker_that_dies_loses_nothing(network, clean, out, cluster):
    killed = []

    def kill(done, total):
        if done and not killed:
            busiest = max(
                cluster.scheduler.workers.values(), key=lambda w: len(w.has_what) + len(w.processing)
            )
            assert busiest.has_what or busiest.processing
            killed.append(cluster.workers[busiest.name].pid)
            psutil.Process(killed[0]).kill()

    sz.bill_batch(network, out, scheduler=cluster.scheduler_address, progress=kill)
    assert out.read_bytes() == clean.records
    assert not psutil.pid_exists(killed[0])


def test_a_cluster_with_no_workers_is_given_up(network, out, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(pools, "IDLE_SECONDS", 1)
    with (
        distributed.LocalCluster(n_workers=0, **ON_LOOPBACK) as empty,
        pytest.raises(sz.InputError, match="has had no workers"),
    ):
        sz.bill_batch(network, out, scheduler=empty.scheduler_address)


def test_a_run_whose_cluster_goes_away_is_resumed_without_it(network, clean, out, monkeypatch):
    monkeypatch.setattr(pools, "CONNECT_SECONDS", 3)
    distributed = pytest.importorskip("distributed")
    with (
        distributed.LocalCluster(n_workers=1, threads_per_worker=1, **ON_LOOPBACK) as doomed,
        pytest.raises(sz.InputError, match="cluster at"),
    ):
        sz.bill_batch(
            network, out, scheduler=doomed.scheduler_address, progress=lambda done, _: done and doomed.close()
        )
    assert sz.bill_batch(network, out).resumed
    assert out.read_bytes() == clean.records


def test_a_scheduler_that_is_not_there_is_named(cli, network, out, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(pools, "CONNECT_SECONDS", 0.3)
    # Our own port, held but not listening.
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{held.getsockname()[1]}"
        done = cli("batch", network, "--out", out, "--scheduler", address)
    assert done.code == 2
    assert f"--scheduler: no scheduler answers at {address}" in done.err
    assert list(out.parent.iterdir()) == [network]


def test_without_the_extra_the_error_says_what_to_install(cli, network, out, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = cli("batch", network, "--out", out, "--scheduler", "unused")
    assert done.code == 2
    assert "sadzobnik[dask]" in done.err
