"""How anything is timed, and what a timing is reported as."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any, NamedTuple, TypeVar

from attrs import frozen

T = TypeVar("T")
# Takes one measurement, in seconds.
Probe = Callable[[], float]


class Disagreement(Exception):
    """The amounts differ, so the times mean nothing."""


@frozen
class Result:
    work: str
    ours: str
    theirs: str
    value: float
    unit: str = "×"
    least: float | None = None
    most: float | None = None

    @property
    def met(self) -> bool:
        return (self.least is None or self.value >= self.least) and (not self.most or self.value <= self.most)

    def cells(self) -> list[str]:
        target = f"≥{self.least:g}" if self.least else f"≤{self.most:,g}" if self.most else ""
        value = f"{self.value:.2f}" if self.unit == "×" else f"{self.value:,.0f}"
        judged = target and target + self.unit + ("" if self.met else ", **missed**")
        return [self.work, self.ours, self.theirs, value + self.unit, judged]


class Usage(NamedTuple):
    wall: float
    cpu: float
    megabytes: float
    printed: Any


@frozen
class Bench:
    folder: Path
    scale: float
    cores: Sequence[int]
    name: str = "invoices"

    @property
    def out(self) -> Path:
        return self.folder / f"{self.name}.jsonl"

    def sized(self, full: int, least: int = 1) -> int:
        return max(round(full * self.scale), least)

    def python(self, *args: object, cores: int = 1) -> str:
        """Runs a fresh interpreter on so many cores, with bytecode cached as after an install."""
        settings = {"PYTHONPYCACHEPREFIX": str(self.folder / "bytecode"), "PYTHONDONTWRITEBYTECODE": ""}
        return subprocess.run(
            ["taskset", "-c", ",".join(map(str, self.cores[:cores])), sys.executable, *map(str, args)],
            cwd=Path(__file__).parents[1],
            env=os.environ | settings,
            stdout=subprocess.PIPE,
            text=True,
            check=True,
        ).stdout

    def child(self, *args: object, cores: int = 1) -> Usage:
        return Usage(**json.loads(self.python("-m", "benchmarks.child", *args, cores=cores)))

    def batch(self, points: Path, *args: object, workers: int = 1, keep: bool = False) -> Usage:
        self.out.unlink(missing_ok=True)
        words = ("batch", points, "--out", self.out, "--workers", workers, "--format", "json", *args)
        usage = self.child(*words, cores=workers)
        if not keep:
            self.out.unlink()
        return usage


def each(work: Callable[[T], object], items: Sequence[T]) -> Probe:
    """CPU time for one item."""

    def probe() -> float:
        work(items[0])
        start = process_time()
        for item in items:
            work(item)
        return (process_time() - start) / len(items)

    return probe


def in_turns(probes: Mapping[str, Probe], rounds: int) -> dict[str, float]:
    """The median of each. They take turns, so that a slow spell of the machine falls on all."""
    taken = [{name: probe() for name, probe in probes.items()} for _ in range(rounds)]
    return {name: median(times[name] for times in taken) for name in probes}


def duration(seconds: float) -> str:
    return (
        f"{seconds * 1e6:.0f} µs" if seconds < 1e-3 else f"{seconds * 1e3:.{2 if seconds < 0.01 else 1}f} ms"
    )


def faster(work: str, ours: float, peer: str, theirs: float, least: float | None = None) -> Result:
    return Result(work, duration(ours), f"{peer}: {duration(theirs)}", theirs / ours, least=least)


def slower(work: str, ours: float, peer: str, theirs: float, most: float | None = None) -> Result:
    return Result(work, duration(ours), f"{peer}: {duration(theirs)}", ours / theirs, most=most)


def agree(what: str, ours: Any, theirs: Any, within: Any = 0) -> None:
    if abs(ours - theirs) > within:
        raise Disagreement(f"{what}: {ours} here, {theirs} there")
