"""`sadzobnik settle`."""

from typing import Annotated

import typer

from sadzobnik.audit.record import settle_record
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import YEARS
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.settlement import settlement_text

from .common import inputs, options, outputs, sources
from .common.meter_options import with_meter_options

Year = Annotated[int, typer.Option("--year", metavar="YEAR", help="The calendar year.", show_default=False)]
As = Annotated[str | None, typer.Option("--as", metavar="RATE", help="Bill again in this rate.")]


@with_meter_options
def command(
    path: sources.Where,
    *,
    year: Year,
    as_sadzba: As = None,
    from_: options.From = None,
    to: options.To = None,
    meter: options.Meters = None,
    point_id: sources.Point = None,
    customer: sources.Customer = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    explain: options.Explain = False,
    format: options.FormatOrPage = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Test whether the point earned its rate that year, and price the outcome."""
    if year not in YEARS:
        raise InputError(Problem.year_out_of_range(value=str(year), first=YEARS[0], last=YEARS[-1]), "--year")
    period = inputs.period_of(None, from_, to)
    if period and as_sadzba is None:
        raise InputError(Problem.period_without_rate(), "--from")
    source = sources.source_of(path, point_id, customer, rules, vyklad, lang, period or Period.year(year))
    # No period: a year that is not over has readings for only a part of it.
    point, warnings = source.metered(meter, meter_options, None)
    with source.about():
        if format == "json":
            outputs.emit_json(
                settle_record(point, year, as_sadzba=as_sadzba, period=period, warnings=warnings), out
            )
        elif format == "html":
            from sadzobnik.reports.html.pages import settle_page

            page = settle_page(
                point,
                year,
                as_sadzba=as_sadzba,
                period=period,
                lang=lang,
                explain=explain,
                rulebooks=source.rulebooks,
                warnings=warnings,
            )
            outputs.emit(page, out)
        else:
            settlement = point.settle(year, as_sadzba=as_sadzba, period=period)
            outputs.emit(settlement_text(settlement, lang, explain), out)
