"""`sadzobnik settle`."""

from typing import Annotated

import typer

from sadzobnik.audit.record import settle_record
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import YEARS
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.settlement import settlement_text

from . import options
from .meter_options import with_meter_options

Year = Annotated[int, typer.Option("--year", metavar="YEAR", help="The calendar year.", show_default=False)]
As = Annotated[str | None, typer.Option("--as", metavar="RATE", help="Bill the year again in this rate.")]


@with_meter_options
def command(
    path: options.PointFile,
    *,
    year: Year,
    as_sadzba: As = None,
    meter: options.Meters = None,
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
    rulebooks = options.rulebooks_of(rules)
    point = options.point_of(path, rulebooks, vyklad)
    with options.about(path):
        # No period: a year that is not over has readings for only a part of it.
        point = options.with_meters(point, meter, meter_options, None, lang)
        if format == "json":
            options.emit_json(settle_record(point, year, as_sadzba=as_sadzba), out)
        elif format == "html":
            from sadzobnik.reports.html.pages import settle_page

            page = settle_page(
                point, year, as_sadzba=as_sadzba, lang=lang, explain=explain, rulebooks=rulebooks
            )
            options.emit(page, out)
        else:
            options.emit(settlement_text(point.settle(year, as_sadzba=as_sadzba), lang, explain), out)
