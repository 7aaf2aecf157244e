"""`sadzobnik traction`."""

from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.audit.record import traction_record
from sadzobnik.domain.billing.readings import covering
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.invoice import invoices_text

from .common import inputs, options, outputs, sources
from .common.meter_options import with_meter_options

Points = Annotated[
    list[Path], typer.Argument(metavar="POINT...", help="The group's point files, or a folder with --point.")
]


@with_meter_options
def command(
    paths: Points,
    *,
    meter: options.Meters = None,
    point_id: sources.Point = None,
    customer: sources.Customer = None,
    period: options.WholePeriod = None,
    from_: options.From = None,
    to: options.To = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    explain: options.Explain = False,
    format: options.FormatOrPage = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Bill the capacity of a traction group on its coincident peak."""
    from sadzobnik.meters import coincident_peaks

    days = inputs.period_of(period, from_, to)
    source = sources.source_of(paths[0], point_id, customer, rules, vyklad, lang, days)
    rulebooks = source.rulebooks
    group, data, meters = source.traction(paths[1:], meter, meter_options, days)
    outputs.warn(data.warnings, lang)
    peaks = coincident_peaks(data, meters, days)
    if days is not None:
        # A period that was asked for is billed whole or not at all.
        for point in group.points:
            if own := days & point.zmluva.period:
                covering(peaks, own)
        if not peaks:
            covering(peaks, days)
    if format == "json":
        outputs.emit_json(traction_record(group, peaks, warnings=data.warnings), out)
    elif format == "html":
        from sadzobnik.reports.html.pages import traction_page

        outputs.emit(traction_page(group, peaks, lang=lang, explain=explain, rulebooks=rulebooks), out)
    else:
        outputs.emit(invoices_text(group.bill(peaks), lang, explain), out)
