"""`sadzobnik check`."""

import typer

from sadzobnik.reports.data import verdicts_json
from sadzobnik.reports.verdicts import verdicts_text

from .common import exits, options, outputs, sources


def command(
    path: sources.Where,
    point_id: sources.Point = None,
    customer: sources.Customer = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Judge the opening contract and every event. Exit 1 if any is refused or pending."""
    source = sources.source_of(path, point_id, customer, rules, vyklad, lang)
    unjudged = source.unjudged()
    with source.about():
        verdicts = unjudged.verdicts()
    if format == "json":
        outputs.emit_json(verdicts_json(unjudged.zmluva.id, verdicts), out)
    else:
        outputs.emit(verdicts_text(unjudged.zmluva, verdicts, lang), out)
    if not all(verdict.accepted for verdict in verdicts):
        raise typer.Exit(exits.REFUSED)
