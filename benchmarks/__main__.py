"""Runs the rows that are asked for, and prints a Markdown table."""

import argparse
import os
import platform
import re
import shutil
import signal
import sys
from collections.abc import Callable, Iterator
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

from . import curves, engine, invoices, issuing
from .measure import Bench, Disagreement, Result

# Each row, and the gigabytes of files that it needs at full scale.
ROWS: dict[Callable[[Bench], Iterator[Result]], float] = {
    invoices.invoice: 0,
    invoices.batch: 2,
    curves.curves: 2,
    invoices.million: 4,
    curves.memory: 3,
    engine.start: 0,
    engine.history: 0,
    engine.refusal: 0,
    engine.advice: 0,
    issuing.issue: 2,
    issuing.years: 2,
}
_HEADINGS = ["Work", "Sadzobník", "Beside", "Measured", "Target"]
_PACKAGES = ("sadzobnik", "zen-engine", "openfisca-core", "NREL-PySAM", "polars")


def _arguments() -> argparse.Namespace:
    listing = "\n".join(f"  {row.__name__:9}{row.__doc__}" for row in ROWS)
    parser = argparse.ArgumentParser(
        "python -m benchmarks", epilog=f"rows:\n{listing}", formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("rows", nargs="*", metavar="ROW", help="the rows to run; all by default")
    parser.add_argument("--scale", type=float, default=1, help="a share of the full sizes, such as 0.1")
    parser.add_argument("--folder", type=Path, help="where to put the temporary files")
    arguments = parser.parse_args()
    if unknown := set(arguments.rows) - {row.__name__ for row in ROWS}:
        parser.error(f"no such row: {', '.join(sorted(unknown))}")
    if sys.platform != "linux":
        parser.error("pinning to a core and measuring memory need Linux")
    return arguments


def _setting(cores: int) -> str:
    processor = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text()) or [platform.machine()]
    packages = ", ".join(f"{name} {version(name)}" for name in _PACKAGES)
    return f"{processor[0]}, {cores} cores, Python {platform.python_version()}, {packages}."


def main() -> int:
    arguments = _arguments()
    rows = [row for row in ROWS if row.__name__ in arguments.rows or not arguments.rows]
    cores = sorted(os.sched_getaffinity(0), reverse=True)
    try:
        setting = _setting(len(cores))
    except PackageNotFoundError as error:
        sys.exit(f"{error.name} is missing: pip install '.[bench]'")
    os.sched_setaffinity(0, cores[:1])
    # So that the temporary files go in this case too.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    results: list[Result] = []
    faults = 0
    with TemporaryDirectory(prefix="sadzobnik-bench-", dir=arguments.folder) as name:
        bench = Bench(Path(name).resolve(), arguments.scale, cores)
        if shutil.disk_usage(name).free < (needed := max(map(ROWS.__getitem__, rows)) * bench.scale) * 1e9:
            sys.exit(f"{needed:g} GB of free disk are needed; see --folder and --scale")
        bench.python("-c", "import sadzobnik.cli.batch, sadzobnik.batch.run")
        for row in rows:
            began = monotonic()
            try:
                results += row(bench)
            except Disagreement as error:
                faults += 1
                print(f"{row.__name__}: THE AMOUNTS DIFFER. {error}", file=sys.stderr)
            for path in filter(Path.is_file, bench.folder.iterdir()):
                path.unlink()
            print(f"{row.__name__}: {monotonic() - began:.0f} s", file=sys.stderr)
    for cells in (_HEADINGS, ["---"] * len(_HEADINGS), *(result.cells() for result in results)):
        print("|", " | ".join(cells), "|")
    print(f"\n{setting}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
