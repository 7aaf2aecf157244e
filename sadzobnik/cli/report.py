"""`sadzobnik report`."""

from typing import Annotated, Literal

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.text import replacing

from .common import exits, options, outputs
from .issue import Folder

Period = Annotated[str, typer.Option("--period", metavar="2027-01|2027", help="A month or a year.")]
Format = Annotated[
    Literal["text", "json", "html", "xlsx"] | None,
    typer.Option(
        "--format", case_sensitive=False, help="By default, what the ending of --out says, or text."
    ),
]


def command(
    folder: Folder,
    *,
    period: Period,
    format: Format = None,
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Report VAT, energy, levies and losses. Exit 1 if a meter is unread."""
    from sadzobnik import invoicing
    from sadzobnik.invoicing.reporting.phrases import Said
    from sadzobnik.invoicing.reporting.views import report_json, report_text

    wanted = format or (out.suffix.lower().lstrip(".") if out else "text")
    if wanted == "xlsx" and not out:
        raise InputError(Said.needs_file(), "--out")
    report = invoicing.report(folder, period)
    if wanted == "xlsx" and out:
        with replacing(out) as scratch:
            scratch.write_bytes(invoicing.report_workbook(report, lang))
    elif wanted == "json":
        outputs.emit_json(report_json(report), out)
    else:
        outputs.emit((invoicing.report_page if wanted == "html" else report_text)(report, lang), out)
    if not report.ok:
        raise typer.Exit(exits.REFUSED)
