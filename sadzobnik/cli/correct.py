"""`sadzobnik correct`."""

from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.audit.corrections import Billed, Correcting
from sadzobnik.audit.phrases import Found
from sadzobnik.audit.reading import stored_in
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.oprava import require_same_point
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.correction import correction_text

from .common import inputs, options, outputs
from .common.meter_options import with_meter_options

Records = Annotated[
    list[Path],
    typer.Argument(metavar="BILLED...", help="The records of the invoices and of every earlier correction."),
]


@with_meter_options
def command(
    path: options.PointFile,
    records: Records,
    *,
    period: options.WholePeriod = None,
    from_: options.From = None,
    to: options.To = None,
    meter: options.Meters = None,
    levies: options.Levies = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    explain: options.Explain = False,
    format: options.FormatOrPage = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
    meter_options: MeterOptions,
) -> None:
    """Bill the days of stored records again, and give the difference by line with its cause."""
    rulebooks = inputs.rulebooks_of(rules)
    odvody = inputs.levies_of(levies, rulebooks)
    point = inputs.point_of(path, rulebooks, vyklad)
    billed = sum((_billed(each, point.zmluva, lang) for each in records), Billed())
    asked = inputs.period_of(period, from_, to)
    days = billed.days(asked)
    with inputs.about(path):
        point = inputs.with_meters(point, meter, meter_options, days, lang)
        correcting = Correcting.of(point, billed, asked, odvody)
        if format == "json":
            outputs.emit_json(correcting.record(), out)
        elif format == "html":
            outputs.emit(correcting.page(lang, explain, rulebooks), out)
        else:
            outputs.emit(correction_text(correcting.oprava(), lang, explain), out)


def _billed(path: Path, zmluva: Zmluva, lang: Language) -> Billed:
    """A file's one record, or the contract's own among those of a batch."""
    id, found = zmluva.id, list[Billed]()
    for each in stored_in(path, lang):
        if each.line is None or (each.data.get("id") == id and not each.unbilled):
            with located(file=each.where):
                found.append(Billed.read(each.data))
                require_same_point(found[-1].issued, id)
    billed = sum([each for each in found if zmluva.since in each.contracts] or found, Billed())
    if not billed.issued:
        raise InputError(Found.none_of(id=id), file=str(path))
    return billed
