"""`sadzobnik advise`."""

from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.values import to_day, to_number
from sadzobnik.meters.options import MeterOptions

from .common import inputs, options, outputs, sources
from .common.meter_options import with_meter_options

_FROM = typer.Option("--from", metavar="DAY", help="Keep the history before this day.", show_default=False)
_MARGIN = typer.Option("--margin", metavar="PERCENT", help="Plan for peaks this much higher.")


@with_meter_options
def command(
    path: sources.Where,
    *,
    period: options.WholePeriod = None,
    from_: Annotated[str | None, _FROM] = None,
    margin: Annotated[str, _MARGIN] = "0",
    meter: options.Meters = None,
    point_id: sources.Point = None,
    customer: sources.Customer = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    format: options.FormatOrPage = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Find the cheapest terms that the rules allow for what was read."""
    from sadzobnik.advice import advise
    from sadzobnik.advice.data import advice_json
    from sadzobnik.advice.summary import advice_text

    days = inputs.period_of(period, None, None)
    with located("--from"):
        first = None if from_ is None else to_day(from_)
    with located("--margin"):
        percent = to_number(margin.strip().removesuffix("%"))
    source = sources.source_of(path, point_id, customer, rules, vyklad, lang, days)
    point, _ = source.metered(meter, meter_options, days)
    with source.about():
        advice = advise(point, period=days, from_=first, margin=percent)
    if format == "json":
        outputs.emit_json(advice_json(advice), out)
    elif format == "html":
        from sadzobnik.advice.page import advice_page

        outputs.emit(advice_page(advice, lang), out)
    else:
        outputs.emit(advice_text(advice, lang), out)
