"""`sadzobnik timeline`."""

from datetime import date
from typing import Annotated

import typer

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_day
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.reports.timeline import timeline_json, timeline_text

from .common import options, outputs, sources

On = Annotated[str | None, typer.Option("--on", metavar="DAY", help="The day of asking; today by default.")]


def command(
    path: sources.Where,
    on: On = None,
    point_id: sources.Point = None,
    customer: sources.Customer = None,
    vyklad: options.Vyklady = None,
    rules: options.Rules = None,
    format: options.Format = "text",
    lang: options.Lang = "en",
    out: options.Out = None,
) -> None:
    """Show the terms through time, what can next be changed, and the last day to ask."""
    with located("--on"):
        asked = None if on is None else to_day(on)
    source = sources.source_of(
        path, point_id, customer, rules, vyklad, lang, Period(asked, asked) if asked else None
    )
    point = source.point()
    day = _day(point, asked)
    with source.about():
        if format == "json":
            outputs.emit_json(timeline_json(point, day), out)
        else:
            outputs.emit(timeline_text(point, day, lang), out)


def _day(point: OdberneMiesto, day: date | None) -> date | None:
    if day is None:
        today = date.today()
        return today if today in point.zmluva.period and point.sustava.find(today) else None
    with located("--on"):
        # A request may be filed before the contract begins, but not after it ends.
        first = max(day, point.zmluva.since)
        point.zmluva.require_within(first, "")
        point.sustava.on(point.sustava.first_day_from(first))
    return day
