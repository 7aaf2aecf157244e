"""`sadzobnik reconcile`."""

from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period
from sadzobnik.meters.options import MeterOptions

from .common import exits, inputs, options, outputs, sources
from .common.meter_options import with_meter_options

Billed = Annotated[Path, typer.Argument(metavar="BILLED", help="The operator's lines, in CSV or Excel.")]


@with_meter_options
def command(
    path: sources.Where,
    billed: Billed,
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
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Check an operator's invoice against the computed one. Exit 1 on a difference."""
    from sadzobnik.reconciling.comparison import reconcile
    from sadzobnik.reconciling.invoice_files import load_billed
    from sadzobnik.reconciling.phrases import Said
    from sadzobnik.reconciling.report import reconciliation_json, reconciliation_text

    days = inputs.period_of(period, from_, to)
    lines = load_billed(billed)
    named = [line.period for line in lines if line.period]
    span = Period(min(each.from_ for each in named), max(each.to for each in named)) if named else None
    source = sources.source_of(path, point_id, customer, rules, vyklad, lang, days or span)
    odvody = source.levies(levies)
    point, _ = source.metered(meter, meter_options, days or span)
    with source.about():
        try:
            found = reconcile(point, lines, days, odvody=odvody)
        except InputError as error:
            raise error.within(file=str(billed) if isinstance(error.message.phrase, Said) else "") from None
    if format == "json":
        outputs.emit_json(reconciliation_json(found), out)
    else:
        outputs.emit(reconciliation_text(found, lang), out)
    if not found.ok:
        raise typer.Exit(exits.REFUSED)
