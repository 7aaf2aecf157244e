"""One run in a process of its own, so that its memory is its own. Imports are outside the timing."""

import json
import re
import sys
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from io import StringIO
from pathlib import Path
from time import perf_counter, process_time


def _sum_with_polars(path: str) -> None:
    import polars as pl

    print(pl.read_csv(path).group_by("id").agg(pl.col("kw").sum())["kw"].sum())


def main(args: list[str]) -> int:
    from sadzobnik import Rulebooks, cli

    modules = ["sadzobnik.cli.batch", "sadzobnik.batch.run", "pydantic.main"]
    if args[0] == "polars" or "--meter" in args:
        modules += ["sadzobnik.meters.reader", "sadzobnik.meters.point_readings"]
    for module in modules:
        import_module(module)
    dict(Rulebooks.load().books)
    status, wall, cpu = 0, perf_counter(), process_time()
    with redirect_stdout(StringIO()) as printed, redirect_stderr(StringIO()) as complaints:
        if args[0] == "polars":
            _sum_with_polars(args[1])
        else:
            # As the command itself is run, which tunes the garbage collector for its own process.
            sys.argv[1:] = args
            status = cli.main()
    usage = {"wall": perf_counter() - wall, "cpu": process_time() - cpu}
    # getrusage would report the parent's peak if that is higher.
    [kilobytes] = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    result = json.loads(printed.getvalue() or "null")
    print(json.dumps(usage | {"megabytes": int(kilobytes) * 1024 / 1e6, "printed": result}))
    if status:
        print(complaints.getvalue(), printed.getvalue(), file=sys.stderr)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
