"""`sadzobnik meter`."""

from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.meters import MeterOptions

from .common import options, outputs
from .common.meter_options import with_meter_options

Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help="Meter files, folders or zips.")]


@with_meter_options
def command(
    paths: Files,
    *,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Show what meter files hold: layout, span, monthly energy and peaks, and any problems."""
    from sadzobnik.meters import read_meters
    from sadzobnik.reports.meters import summarise, summary_json, summary_text

    data = read_meters(paths, meter_options)
    summaries = summarise(data)
    outputs.warn(data.warnings, lang)
    if format == "json":
        outputs.emit_json(summary_json(summaries, data.warnings), out)
    else:
        outputs.emit(summary_text(summaries, lang), out)
    for summary in summaries:
        if summary.problems:
            raise summary.problems[0]
