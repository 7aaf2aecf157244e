"""`sadzobnik init`."""

from pathlib import Path
from typing import Annotated

import typer

from .common import options, outputs

NewFolder = Annotated[Path, typer.Argument(metavar="FOLDER", help="Where to put the files.")]


def command(folder: NewFolder, *, lang: options.Lang = "en") -> None:
    """Make a folder to issue invoices from, with made-up data to try."""
    from sadzobnik.invoicing import init
    from sadzobnik.invoicing.folder.starter import ON, PERIOD
    from sadzobnik.invoicing.phrases import Word

    init(folder)
    name = f'"{folder}"' if " " in str(folder) else str(folder)
    trial = f"sadzobnik issue {name} --period {PERIOD} --on {ON} --dry-run"
    outputs.emit(Word.started(folder=name, command=trial).text(lang))
