"""What the engine costs a host besides invoices: importing it, judging requests, and advice."""

import resource
from collections.abc import Iterator
from datetime import date, timedelta
from random import Random
from typing import Any

import sadzobnik as sz
from sadzobnik.domain.basics.period import Period, add_months

from . import x2
from .measure import Bench, Probe, Result, agree, duration, each, in_turns, slower


def start(bench: Bench) -> Iterator[Result]:
    """Importing the package beside its three required libraries, and a whole `bill` command."""

    def importing(statement: str) -> Probe:
        code = f"from time import process_time as t; a = t(); {statement}; print(t() - a)"
        return lambda: float(bench.python("-c", code))

    def whole(*args: str) -> Probe:
        def probe() -> float:
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            bench.python(*args)
            return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before

        return probe

    statements, three = (
        ("import sadzobnik", "from sadzobnik import OdberneMiesto"),
        "attrs, pendulum, moneyed",
    )
    bill = ("-m", "sadzobnik", "bill", "examples/hala.toml")
    probes = {each: importing(each) for each in (*statements, f"import {three}")} | {
        "bare": whole("-c", f"import {three}"),
        "month": whole(*bill, "--period", "2026-03"),
        "year": whole(*bill),
    }
    in_turns(probes, 1)  # Fills the cache of bytecode.
    *ours, libraries, bare, month, year = in_turns(probes, bench.sized(15, 5)).values()
    for statement, took in zip(statements, ours, strict=True):
        yield slower(f"`{statement}`", took, "three libraries", libraries, 3)
    yield slower("`bill` of a month", month, "three libraries", bare, 3)
    yield Result("`bill` of a year", duration(year), "", year * 1000, " ms")


def _history(count: int) -> dict[str, Any]:
    """A point that asks for a new RK for one month after another, and now and then for a new MRK."""
    events: list[dict[str, Any]] = []
    for number in range(count):
        day = add_months(date(2026, 2, 1), number)
        mrk = {"type": "change_mrk", "mrk_kw": 600 - number % 8 * 10}
        rk = {"type": "change_rk", "rk": {"kw": 350 + number % 100, "months": 1}}
        events.append({"requested": day - timedelta(20), "effective": day} | (rk if number % 4 else mrk))
    return x2.contract("hala", 400, 500) | {"rk": {"kw": 400, "months": 1}, "events": events}


def history(bench: Bench) -> Iterator[Result]:
    """Judging a history, and one ten times as long."""
    lasting = {"number": "9001/2028/E", "extends": "0162/2026/E", "from": "2028-01-01", "to": "2099-12-31"}
    rulebooks = sz.Rulebooks.load().adding([("lasting", lasting)])
    points = {count: sz.point_from_dict(_history(count), rulebooks) for count in (80, 800)}

    def judge(point: sz.OdberneMiesto) -> object:
        return sz.OdberneMiesto(point.zmluva, point.sustava, events=point.events)

    took = in_turns({str(n): each(judge, [point] * (2400 // n)) for n, point in points.items()}, 5)
    yield slower("Judging 800 events", took["800"], "80", took["80"], 12)


def refusal(bench: Bench) -> Iterator[Result]:
    """Refused requests, with the search for their earliest day, beside an accepted one."""
    point = sz.point_from_dict(x2.contract("hala", 400, 500))
    days = {"requested": "2026-02-10", "effective": "2026-03-01"}
    refused: dict[str, dict[str, object]] = {
        "an RK above the MRK": {
            "type": "change_rk",
            "rk": {"kw": 600, "months": 12},
        },
        "a lower RK": {"type": "change_rk", "rk": {"kw": 300, "months": 12}},
        "another level's rate": {"type": "change_sadzba", "sadzba": "X1"},
    }
    accepted = {"type": "change_rk", "rk": {"kw": 450, "months": 12}}
    events = {name: sz.event_from_dict(days | event) for name, event in (refused | {"": accepted}).items()}
    for name, event in events.items():
        agree(f"whether {event} is accepted", point.judge(event).accepted, not name)
    took = in_turns(
        {name: each(point.judge, [event] * 50) for name, event in events.items()}, bench.sized(9, 3)
    )
    for name in refused:
        yield slower(f"Refusing {name}", took[name], "accepting", took[""], 30)


def advice(bench: Bench) -> Iterator[Result]:
    """A year's advice, for a small and a very large MRK."""
    for mrk in (620, 50_000):
        draw = Random(mrk)
        readings = [
            {
                "from": month.from_,
                "to": month.to,
                "kwh": (kwh := mrk * draw.randint(100, 220)),
                "max_kw": f"{mrk * draw.randint(760, 1020) // 1000}.{draw.randint(10, 99)}",
                "kvarh_ind": kwh * draw.randint(30, 60) // 100,
            }
            for month in Period.year(2026).months()
        ]
        point = sz.point_from_dict(x2.contract("hala", mrk * 9 // 10, mrk) | {"readings": readings})
        [took] = in_turns({"advice": each(sz.advise, [point])}, bench.sized(3)).values()
        yield Result(f"Advice, MRK {mrk:,} kW", duration(took), "", took * 1000, " ms", most=1000)
