"""`sadzobnik correct`."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from sadzobnik.audit.corrections import Billed, Correcting
from sadzobnik.audit.phrases import Found
from sadzobnik.audit.reading import corrections_beside, stored_in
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
Redo = Annotated[
    bool,
    typer.Option("--redo", help="Make anew a correction that lies beside the records and is not given."),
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
    redo: Redo = False,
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
    if not redo and (file := next(_left_out(billed, records, out, lang), None)):
        raise InputError(Found.left_out(), file=file)
    with inputs.about(path):
        point, warnings = inputs.with_meters_and_warnings(point, meter, meter_options, days, lang)
        correcting = Correcting.of(point, billed, asked, odvody)
        if format == "json":
            outputs.emit_json(correcting.record(warnings), out)
        elif format == "html":
            outputs.emit(correcting.page(lang, explain, rulebooks), out)
        else:
            outputs.emit(correction_text(correcting.oprava(), lang, explain), out)


def _left_out(billed: Billed, records: list[Path], out: Path | None, lang: Language) -> Iterator[str]:
    """An invoice cannot name its later corrections, but they name it, and are usually stored beside it."""
    id = billed.issued[0].id
    for each in corrections_beside(records, lang):
        if each.data.get("id") == id and not (out and each.path == out.resolve()):
            with suppress(InputError):
                if billed.lacks(Billed.read(each.data)):
                    yield each.where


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
