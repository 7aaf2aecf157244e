"""The Typer application, with the commands that are asked for."""

from collections.abc import Callable, Iterable, Sequence
from importlib import import_module
from typing import Annotated

import typer

from sadzobnik.version import VERSION

from .command_line import Commands
from .exits import run


def prepared(names: Iterable[str], words: Sequence[str]) -> Callable[[], int]:
    """Imports the commands of those names. Calling the result runs the words and gives the exit status."""
    app = typer.Typer(cls=Commands, add_completion=False, no_args_is_help=True, rich_markup_mode=None)
    app.callback()(_sadzobnik)
    for name in names:
        command = import_module(f"sadzobnik.cli.{name}").command
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            app.command(name)(command)
    main = typer.main.get_command(app).main
    return lambda: run(lambda: main(words, "sadzobnik", windows_expand_args=False), words)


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
