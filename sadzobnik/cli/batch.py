"""`sadzobnik batch`."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path
from time import monotonic
from typing import Annotated

import typer

from sadzobnik.batch.phrases import Say, Word
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language
from sadzobnik.meters.options import MeterOptions

from .common import exits, inputs, options, outputs
from .common.meter_options import with_meter_options

Points = Annotated[Path, typer.Argument(metavar="POINTS", help="A list of points: JSON lines, CSV or Excel.")]
Records = Annotated[Path, typer.Option("--out", metavar="FILE", help="Gets a JSON line for each point.")]
Events = Annotated[
    list[Path] | None,
    typer.Option(
        "--events", metavar="FILE", help="A further table of the points' changes or readings; repeatable."
    ),
]
Lines = Annotated[
    list[Path] | None,
    typer.Option(
        "--lines", metavar="FILE", help="Also write the invoice lines: .csv or .parquet; repeatable."
    ),
]
Workers = Annotated[
    int | None, typer.Option(metavar="N", help="Local processes; one for each core by default.")
]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Run on this dask.distributed cluster.")
]
Restart = Annotated[bool, typer.Option("--restart", help="Drop an unfinished run instead of resuming it.")]

INTERRUPTED = 130
# Seconds between two lines of progress in a log.
_PAUSE = 5


@with_meter_options
def command(
    points: Points,
    *,
    out: Records,
    period: options.WholePeriod = None,
    from_: options.From = None,
    to: options.To = None,
    events: Events = None,
    meter: options.Meters = None,
    levies: options.Levies = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    lines: Lines = None,
    workers: Workers = None,
    scheduler: Scheduler = None,
    restart: Restart = False,
    format: options.Format = "text",
    lang: options.Lang = "en",
    meter_options: MeterOptions,
) -> None:
    """Bill a list of points. An interrupted run is resumed. Exit 1 if any point failed."""
    from sadzobnik.batch.pools import MOST_WORKERS
    from sadzobnik.batch.run import bill_batch
    from sadzobnik.reports.data import plain

    rulebooks = inputs.rulebooks_of(rules)
    if workers is None:
        workers = 1 if scheduler else min(_cores(), MOST_WORKERS)
    try:
        with _bar(lang) if sys.stderr.isatty() else _log(lang) as progress:
            summary = bill_batch(
                points,
                out,
                period=inputs.period_of(period, from_, to),
                events=events or (),
                meters=meter or (),
                meter_options=meter_options,
                rulebooks=rulebooks,
                odvody=inputs.levies_of(levies, rulebooks),
                vyklad=inputs.choices_of(vyklad),
                lines=lines or (),
                lang=lang,
                workers=workers,
                scheduler=scheduler,
                restart=restart,
                progress=progress,
            )
    except InputError as error:
        if not error.file and error.place in ("workers", "scheduler"):
            error.place = f"--{error.place}"
        raise
    except KeyboardInterrupt:
        print(Say.interrupted.text(lang), file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    if format == "json":
        amounts = {"net": summary.net, "gross": summary.gross}
        outputs.emit_json({k: v.amount for k, v in amounts.items() if v is not None} | plain(summary))
    else:
        outputs.emit(summary.text(lang))
    if summary.failed:
        raise typer.Exit(exits.REFUSED)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _bar(lang: Language) -> Iterator[Callable[[int, int], object]]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(Word.billing.text(lang), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


@contextmanager
def _log(lang: Language) -> Iterator[Callable[[int, int], object]]:
    last = monotonic()

    def report(done: int, total: int) -> None:
        nonlocal last
        if monotonic() - last >= _PAUSE:
            last = monotonic()
            print(Word.progress(done=Decimal(done), total=Decimal(total)).text(lang), file=sys.stderr)

    yield report
