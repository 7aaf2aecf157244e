"""The command line. Each command is a module whose `command` is a function, or a Typer of several."""

import atexit
import gc
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from sadzobnik.version import VERSION

from .common.command_line import Commands
from .common.exits import run

COMMANDS = [
    "bill",
    "check",
    "timeline",
    "settle",
    "correct",
    "advise",
    "scenarios",
    "steps",
    "rules",
    "meter",
    "traction",
    "replay",
    "batch",
    "reconcile",
    "serve",
    "init",
    "issue",
    "answer",
    "ledger",
    "report",
    "open",
]


def main(args: Sequence[str] | None = None) -> int:
    """Runs a command and returns its exit status."""
    if args is None:
        # The process is ours, and searching freshly imported modules for cycles is a fifth of a `bill`.
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)
    words = sys.argv[1:] if args is None else list(args)
    # Only the command that was asked for is imported, which keeps start-up quick.
    asked = (
        [] if words[:1] == ["--version"] else [name for name in COMMANDS if [name] == words[:1]] or COMMANDS
    )
    app = typer.Typer(cls=Commands, add_completion=False, no_args_is_help=True, rich_markup_mode=None)
    app.callback()(_sadzobnik)
    for name in asked:
        command = import_module(f"{__name__}.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    return run(lambda: typer.main.get_command(app).main(words, "sadzobnik", windows_expand_args=False), words)


def _version(asked: bool) -> None:
    if asked:
        typer.echo(f"sadzobnik {VERSION}")
        raise typer.Exit


def _sadzobnik(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Slovak electricity distribution tariffs, with every amount traced to its clause.

    Exits with 0 on success, 1 on a refusal by a rule and 2 on bad input.
    """
