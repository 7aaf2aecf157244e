"""`sadzobnik bill`."""

from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.invoice import invoices_text

from .common import inputs, options, outputs, sources
from .common.meter_options import with_meter_options


@with_meter_options
def command(
    path: sources.Where,
    *,
    period: options.WholePeriod = None,
    from_: options.From = None,
    to: options.To = None,
    meter: options.Meters = None,
    levies: options.Levies = None,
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
    """Bill a point for a period, or for all that was read."""
    days = inputs.period_of(period, from_, to)
    source = sources.source_of(path, point_id, customer, rules, vyklad, lang, days)
    rulebooks, odvody = source.rulebooks, source.levies(levies)
    point, warnings = source.metered(meter, meter_options, days)
    with source.about():
        if format == "json":
            from sadzobnik.audit.record import bill_record

            outputs.emit_json(bill_record(point, days, odvody=odvody, warnings=warnings), out)
        elif format == "html":
            from sadzobnik.reports.html.pages import bill_page

            page = bill_page(
                point, days, odvody=odvody, lang=lang, explain=explain, rulebooks=rulebooks, warnings=warnings
            )
            outputs.emit(page, out)
        else:
            outputs.emit(invoices_text(point.bill(days, odvody=odvody), lang, explain), out)
