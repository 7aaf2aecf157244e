"""`sadzobnik issue`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Language

from .common import exits, options, outputs

Folder = Annotated[Path, typer.Argument(metavar="FOLDER", help="A folder as `init` makes it.")]
Period = Annotated[str, typer.Option("--period", metavar="2027-01|2027", help="What ends in it is invoiced.")]
On = Annotated[str | None, typer.Option("--on", metavar="DAY", help="The day of issue; today by default.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Show everything; number and write nothing.")]
Correct = Annotated[
    bool, typer.Option("--correct", help="Also correct what is outdated, and issue what is unbilled.")
]
Schedules = Annotated[
    bool,
    typer.Option("--schedules", help="Issue schedules of advances up to the year's end, and no invoices."),
]

INTERRUPTED = 130


def command(
    folder: Folder,
    *,
    period: Period,
    on: On = None,
    dry_run: DryRun = False,
    correct: Correct = False,
    schedules: Schedules = False,
    format: options.Format = "text",
    lang: options.Lang = "en",
) -> None:
    """Issue the invoices of a period. Exit 1 if anything failed, is outdated or stays unbilled."""
    from sadzobnik.invoicing import issue, preview
    from sadzobnik.invoicing.outputs.text import run_json, run_text
    from sadzobnik.invoicing.phrases import Word

    work = preview if dry_run else issue
    try:
        with bar(lang) as progress:
            run = work(
                folder, period, on or date.today(), correct=correct, schedules=schedules, progress=progress
            )
    except InputError as error:
        if not error.file and error.place in ("period", "on"):
            error.place = f"--{error.place}"
        raise
    except KeyboardInterrupt:
        print(Word.interrupted.text(lang), file=sys.stderr)
        raise typer.Exit(INTERRUPTED) from None
    if format == "json":
        outputs.emit_json(run_json(run))
    else:
        outputs.emit(run_text(run, lang, dry_run))
    if not run.ok:
        raise typer.Exit(exits.REFUSED)


@contextmanager
def bar(lang: Language) -> Iterator[Callable[[str, int, int], object]]:
    """A progress bar on a terminal, and nothing in a log."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    from sadzobnik.invoicing.phrases import Word

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as shown:
        task = shown.add_task("", total=None)
        yield lambda stage, done, count: shown.update(
            task, description=Word[stage].text(lang), completed=done, total=count
        )
