"""Years of quarter-hours, from a meter file to invoices."""

import json
import random
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from itertools import islice
from pathlib import Path

import polars as pl

from . import x2
from .measure import Bench, Result, agree, each, faster, in_turns

_RK_KW, _MRK_KW, _POINTS = 890, 1200, 1000
_START = pl.datetime_range(
    datetime(2025, 12, 31, 23, tzinfo=UTC), datetime(2026, 12, 31, 22, 45, tzinfo=UTC), "15m", eager=True
)
# PySAM knows no summer time: its March has an hour more than ours, and its October an hour less.
# So the made-up load is zero in an hour of October, which PySAM gets in March instead.
_IN_MARCH, _IN_OCTOBER = 70 * 96, 290 * 96


def _loads(count: int) -> Iterator[pl.Series]:
    """Each point's kW, to three decimal places. Most exceed the RK in most months."""
    dice = random.Random(2026)
    watts = pl.Series([dice.randint(100_000, 860_000) for _ in range(2 * len(_START))])
    thousand = pl.repeat(1000.0, len(_START), eager=True)
    for _ in range(count):
        own = watts.slice(dice.randrange(len(_START)), len(_START)) + dice.randint(0, 150_000)
        yield own.scatter(range(_IN_OCTOBER, _IN_OCTOBER + 4), 0) / thousand


def _without_summer_time(kw: Sequence[float]) -> list[float]:
    return [*kw[:_IN_MARCH], 0, 0, 0, 0, *kw[_IN_MARCH:_IN_OCTOBER], *kw[_IN_OCTOBER + 4 :]]


def _files(bench: Bench, count: int, reactive: bool) -> tuple[Path, Path, Path]:
    """The list of points, and their quarter-hours as Parquet and as CSV."""
    points, parquet, csv = (bench.folder / name for name in ("points.jsonl", "kw.parquet", "kw.csv"))
    ids = [f"om-{number:04}" for number in range(count)]
    points.write_text("".join(json.dumps(x2.contract(id, _RK_KW, _MRK_KW)) + "\n" for id in ids))
    shares = {"kvar_ind": 0.37, "kvar_cap": 0.01} if reactive else {}
    frame = pl.concat(
        pl.DataFrame({"id": id, "start": _START, "kw": kw}).with_columns(
            **{name: (pl.col("kw") * share).round(3) for name, share in shares.items()}
        )
        for id, kw in zip(ids, _loads(count), strict=True)
    )
    frame.write_parquet(parquet)
    stamps = _START.dt.convert_time_zone("Europe/Bratislava").dt.to_string("%Y-%m-%dT%H:%M:%S%:z")
    frame.with_columns(start=pl.concat([stamps] * count)).write_csv(csv)
    return points, parquet, csv


def curves(bench: Bench) -> Iterator[Result]:
    """Point-years from Parquet beside NREL PySAM, and from CSV beside polars alone."""
    from .peers.pysam_rate import PySam

    count, pysam = bench.sized(_POINTS, 20), PySam(_RK_KW)
    points, parquet, csv = _files(bench, count, reactive=False)
    loads = [_without_summer_time(kw.to_list()) for kw in _loads(min(count, 100))]
    net = Decimal(bench.batch(points, "--meter", parquet, keep=True).printed["net"])
    with bench.out.open() as records:
        for load, record in zip(loads, map(json.loads, islice(records, len(loads))), strict=True):
            for invoice, theirs in zip(record["invoices"], pysam.months(load), strict=True):
                # It rounds none of the four lines.
                agree(f"PySAM, {record['id']} from {invoice['from']}", float(invoice["net"]), theirs, 0.02)

    def bill(meters: Path) -> float:
        usage = bench.batch(points, "--meter", meters)
        agree(f"the total from {meters.name}", Decimal(usage.printed["net"]), net)
        return usage.cpu / count

    probes = {
        "parquet": lambda: bill(parquet),
        "pysam": each(pysam.months, loads),
        "csv": lambda: bill(csv),
        "polars": lambda: bench.child("polars", csv).cpu / count,
    }
    took = in_turns(probes, 3)
    work = "Point-year"
    yield faster(f"{work} from Parquet", took["parquet"], "PySAM", took["pysam"], 2)
    yield faster(f"{work} from CSV", took["csv"], "polars", took["polars"], 0.5)


def memory(bench: Bench) -> Iterator[Result]:
    """A thousand point-years of active and reactive power in one file."""
    count = bench.sized(_POINTS, 20)
    points, parquet, csv = _files(bench, count, reactive=True)
    usages = {"Parquet": bench.batch(points, "--meter", parquet), "CSV": bench.batch(points, "--meter", csv)}
    agree("Parquet and CSV", *(Decimal(usage.printed["net"]) for usage in usages.values()))
    for (kind, usage), path in zip(usages.items(), (parquet, csv), strict=True):
        work = f"{count:,} point-years in {kind}, memory"
        size = f"file: {path.stat().st_size / 1e6:,.0f} MB"
        yield Result(work, f"{usage.megabytes:,.0f} MB", size, usage.megabytes, " MB", most=1500)
