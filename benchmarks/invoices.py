"""Invoices from readings: one at a time, in a batch, and by the million."""

import json
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from hashlib import file_digest
from pathlib import Path
from statistics import fmean
from typing import Any

from attrs import evolve

import sadzobnik as sz
from sadzobnik.reports.data import encode, invoice_json

from . import x2
from .measure import Bench, Disagreement, Result, agree, each, faster, in_turns, slower

_DISTINCT = 200


def _to_json(point: sz.OdberneMiesto) -> bytes:
    [faktura] = point.bill()
    return encode(invoice_json(faktura))


def _amounts(invoice: dict[str, Any]) -> x2.Amounts:
    charged = {line["code"]: Decimal(line["amount"]) for line in invoice["lines"]}
    return dict.fromkeys(x2.CHARGES, Decimal(0)) | charged | {"net": Decimal(invoice["net"])}


def _listed(bench: Bench, points: Iterable[dict[str, Any]]) -> Path:
    path = bench.folder / "points.jsonl"
    with path.open("w") as file:
        file.writelines(json.dumps(point) + "\n" for point in points)
    return path


def invoice(bench: Bench) -> Iterator[Result]:
    """One X2 invoice with its trace, beside GoRules ZEN and OpenFisca."""
    from .peers.openfisca_system import OpenFisca
    from .peers.zen_graph import Zen

    zen, openfisca = Zen(), OpenFisca()
    months = [year[0] for year in x2.years(300)]
    tables = [x2.point("hala", [month]) for month in months]
    points = list(map(sz.point_from_dict, tables))
    for month, point in zip(months, points, strict=True):
        exact, floating = zen.amounts(month), openfisca.amounts(month)
        for code, amount in _amounts(json.loads(_to_json(point))).items():
            agree(f"ZEN, {code} of {month}", amount, exact[code])
            # Its values are 32-bit floats, good for seven digits.
            agree(f"OpenFisca, {code} of {month}", amount, floating[code], Decimal("0.03") + amount / 10**6)
    contexts = [month._asdict() for month in months]
    probes = {
        "ours": each(_to_json, points),
        "from dict": each(lambda table: _to_json(sz.point_from_dict(table)), tables),
        "zen": each(zen.traced_json, contexts),
        "zen, no JSON": each(zen.traced, contexts),
        "openfisca": each(openfisca.traced_json, list(map(openfisca.arrays, months))),
    }
    took = in_turns(probes, bench.sized(41, 5))
    work = "Invoice"
    yield faster(work, took["ours"], "ZEN", took["zen"], 2.8)
    yield faster(work, took["ours"], "OpenFisca", took["openfisca"], 8)
    yield faster(work, took["ours"], "ZEN without JSON", took["zen, no JSON"])
    yield faster(f"{work}, with reading and judging its point", took["from dict"], "ZEN", took["zen"], 1.6)


def batch(bench: Bench) -> Iterator[Result]:
    """`batch` from file to file, with one worker and with two."""
    from .peers.zen_graph import Zen

    zen, years, repeats = Zen(), x2.years(_DISTINCT), bench.sized(50)
    months = [month for year in years for month in year]
    net = sum(zen.amounts(month)["net"] for month in months) * repeats
    points = _listed(bench, (x2.point(f"om-{n}", year) for n, year in enumerate(years * repeats)))
    invoices, digests = len(months) * repeats, set()

    def run(workers: int) -> float:
        usage = bench.batch(points, workers=workers, keep=True)
        agree("ZEN, the total of the batch", Decimal(usage.printed["net"]), net)
        with bench.out.open("rb") as file:
            digests.add(file_digest(file, "sha256").digest())
        return usage.wall / invoices

    def apart() -> float:
        """Two unrelated batches at once: the most that this machine's two cores can give."""
        halves = [evolve(bench, cores=[core], name=f"core-{core}") for core in bench.cores[:2]]
        with ThreadPoolExecutor() as threads:
            usages = list(threads.map(lambda half: half.batch(points), halves))
        return fmean(usage.wall for usage in usages) / (2 * invoices)

    probes = {"zen": each(zen.traced_json, [month._asdict() for month in months] * 3), "one": lambda: run(1)}
    took = in_turns(probes | ({"two": lambda: run(2)} if len(bench.cores) > 1 else {}), 3)
    if len(digests) > 1:
        raise Disagreement("two runs of one batch wrote different bytes")
    work = "`batch`"
    yield faster(f"{work}, one worker", took["one"], "ZEN", took["zen"], 2.2)
    if "two" in took:
        yield faster(f"{work}, two workers", took["two"], "one worker", took["one"], 1.7)
        yield faster(f"{work}, two workers", took["two"], "ZEN", took["zen"], 1.7)
        yield faster("Two batches at once", apart(), "one worker", took["one"])


def _household(number: int, amps: int = 25) -> dict[str, Any]:
    reading = {"from": "2026-01-01", "to": "2026-12-31", "kwh": 1000 + number % 5000}
    terms = {"since": "2026-01-01", "sadzba": "D2", "istic": f"3x{amps}", "readings": [reading]}
    return {"id": f"dom-{number:07}", "sustava": "hydro-gen", **terms}


def million(bench: Bench) -> Iterator[Result]:
    """A million yearly points: memory, and the time per point beside a tenth as many."""
    few, many = bench.sized(100_000, 500), bench.sized(100_000, 500) * 10
    nets = [sz.point_from_dict(_household(number)).bill()[0].net.amount for number in range(5000)]
    usages = {}
    for count in (few, many):
        usages[count] = usage = bench.batch(_listed(bench, map(_household, range(count))))
        net = sum(nets[number % 5000] for number in range(count))
        agree("the points billed one by one", Decimal(usage.printed["net"]), net)
    work, peak = f"{many:,} points", usages[many].megabytes
    smaller = f"{few:,}: {usages[few].megabytes:,.0f} MB"
    yield Result(f"{work}, memory", f"{peak:,.0f} MB", smaller, peak, " MB", most=500)
    # A breaker of its own changes no amount on this rate, but leaves each point a plan to itself.
    apart = bench.batch(_listed(bench, (_household(number, 25 + number % 99_000) for number in range(few))))
    agree(
        "the points that share a contract", Decimal(apart.printed["net"]), Decimal(usages[few].printed["net"])
    )
    ours, theirs = (f"{usage.megabytes:,.0f} MB" for usage in (apart, usages[few]))
    growth, different = apart.megabytes / usages[few].megabytes, f"{few:,} different contracts"
    yield Result(f"{different}, memory", ours, f"one: {theirs}", growth, most=1.1)
    yield slower(f"{different}, time", apart.cpu / few, "one", usages[few].cpu / few)
    # "The same time" allows for the noise of a machine.
    each_of = {count: usage.cpu / count for count, usage in usages.items()}
    yield slower(f"{work}, time", each_of[many], f"{few:,}", each_of[few], 1.1)
