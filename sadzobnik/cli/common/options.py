"""The options that several commands take."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from sadzobnik.domain.basics.messages import Language

LANGUAGE = "SADZOBNIK_LANG"


def _option(flag: str, takes: str, text: str) -> Any:
    return typer.Option(flag, metavar=takes, help=text, show_default=False)


PointFile = Annotated[Path, typer.Argument(metavar="POINT", help="A point file, TOML or JSON.")]
Format = Annotated[
    Literal["text", "json"], typer.Option("--format", case_sensitive=False, help="For a person or a program.")
]
FormatOrPage = Annotated[
    Literal["text", "json", "html"],
    typer.Option("--format", case_sensitive=False, help="For a terminal, a program or a browser."),
]
Lang = Annotated[
    Language,
    typer.Option("--lang", case_sensitive=False, envvar=LANGUAGE, help="The language of the output."),
]
Explain = Annotated[bool, typer.Option("--explain", help="Unfold every amount down to its inputs.")]
Out = Annotated[Path | None, _option("--out", "FILE", "Write to this file, whole or not at all.")]
Rules = Annotated[list[Path] | None, _option("--rules", "DIR", "A folder of your rulebooks; repeatable.")]
Levies = Annotated[Path | None, _option("--levies", "FILE", "Levies and VAT to add.")]
Meters = Annotated[list[Path] | None, _option("--meter", "FILE...", "Meter files, folders or zips.")]
Vyklady = Annotated[list[str] | None, _option("--vyklad", "NAME=CHOICE", "An interpretation; repeatable.")]
WholePeriod = Annotated[str | None, _option("--period", "2026|2026-03", "A year or a month.")]
From = Annotated[str | None, _option("--from", "DAY", "The first day, with --to.")]
To = Annotated[str | None, _option("--to", "DAY", "The last day, with --from.")]
