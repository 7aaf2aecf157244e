"""What was understood of some meter files, for a person or a program."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.meters.data import MeterData, Metered, readings_of
from sadzobnik.meters.header.phrases import Doubt
from sadzobnik.meters.ownership import name_of
from sadzobnik.meters.phrases import Word
from sadzobnik.meters.series.clock import local
from sadzobnik.meters.series.runs import FED, Holding, Origin, extent_of

from .data import error_json, text_json
from .layout import row, table

__all__ = ["Summary", "name_of", "readings_table", "summarise", "summary_json", "summary_text"]

_SHOWN = ("kwh", "kwh_vt", "kwh_nt", "max_kw", "max_at", "kvarh_ind", "kvarh_cap", FED, "feed_max_kw")
# What a channel's quarter-hours give when they are read as if they were the draw.
_ALONE = {
    "feed_kw": {"kwh": FED, "max_kw": "feed_max_kw", "max_at": "feed_max_at"},
    "kvar_ind": {"kwh": "kvarh_ind"},
    "kvar_cap": {"kwh": "kvarh_cap"},
}
Rows = dict[Period, dict[str, Any]]


@frozen
class Summary:
    id: str
    origins: list[Origin]
    rows: Rows
    warnings: list[Message]
    problems: list[InputError]

    @property
    def span(self) -> Period | None:
        return Period(min(p.from_ for p in self.rows), max(p.to for p in self.rows)) if self.rows else None

    def add(self, reading: Odpocet, keys: Mapping[str, str]) -> None:
        values = {name: value for key, name in keys.items() if (value := getattr(reading, key)) is not None}
        self.rows[reading.period] = values | self.rows.get(reading.period, {})

    def sorted_rows(self) -> Rows:
        return dict(sorted(self.rows.items(), key=lambda pair: (pair[0].from_, pair[0].to)))


def summarise(data: MeterData) -> list[Summary]:
    holdings = dict(data.holdings)
    # Beside one named point, files that name none are taken to be its own, as in a bill.
    if len(holdings) == 2 and "" in holdings:
        joined = Holding(data.ids[0])
        for holding in holdings.values():
            joined += holding
        holdings = {next(filter(None, holdings)): joined}
    return [_summary(key, holding, data) for key, holding in holdings.items()]


def _summary(key: str, holding: Holding, data: MeterData) -> Summary:
    own = MeterData({key: holding}, data.options)
    summary = Summary(holding.id, holding.origins(), {}, [], [])
    for found in _sound(lambda days: own.readings(key, within=days), holding, summary.problems):
        summary.warnings.extend(warning for warning in found.warnings if warning not in summary.warnings)
        for reading in found.readings:
            summary.add(
                reading, {name: name for name in (*_SHOWN, "feed_max_at", "substituted") if name != FED}
            )
    # A reading has no field for the energy fed in, and a bill no use for days without draw.
    cuts = [day for days in summary.rows for day in (days.from_, days.to + DAY)]
    for channel, keys in _ALONE.items():
        alone = Holding(key, [evolve(run, channel="kw") for run in holding.runs if run.channel == channel])
        read = partial(readings_of, alone, cuts=cuts, outages=(), nt=lambda _: None)
        for reading in (reading for found in _sound(read, alone, []) for reading in found.readings):
            summary.add(reading, keys)
    for entry in holding.fed:
        summary.add(entry.reading, {"kwh": FED})
    assumed = (origin for origin in summary.origins if origin.draw_assumed)
    summary.warnings.extend(Flaw.at(place=origin.name, cause=Doubt.draw_assumed()) for origin in assumed)
    return summary


def _sound(
    read: Callable[[Period | None], Metered], holding: Holding, problems: list[InputError]
) -> list[Metered]:
    """All at once, or else month by month, to show the sound months and every fault."""
    try:
        return [read(None)]
    except InputError as error:
        whole, found = error, []
    if (extent := extent_of(holding.runs)) and not holding.faults:
        for month in Period(local(extent[0]).date(), local(extent[-1]).date()).months():
            try:
                found.append(read(month))
            except InputError as error:
                problems.append(error)
    if not problems:
        problems.append(whole)
    return found


def _unread(origin: Origin) -> list[str]:
    return [title for title in origin.figures if title not in origin.columns]


def summary_json(summaries: list[Summary], warnings: tuple[Message, ...]) -> dict[str, Any]:
    return {"points": list(map(_point_json, summaries)), "warnings": list(map(text_json, warnings))}


def _point_json(summary: Summary) -> dict[str, Any]:
    files = [
        {
            "file": origin.name,
            "layout": origin.layout.name,
            "stamps": origin.stamps,
            "columns": origin.columns,
            "unused_columns": _unread(origin),
            "sheet": origin.sheet or None,
            "unread_sheets": origin.passed_over,
            "includes_losses": origin.includes_losses,
        }
        for origin in summary.origins
    ]
    readings = [
        {"from": str(days.from_), "to": str(days.to)}
        | {key: f"{value:f}" if isinstance(value, Decimal) else value for key, value in values.items()}
        for days, values in summary.sorted_rows().items()
    ]
    return {
        "id": summary.id or None,
        "files": files,
        "from": summary.span and str(summary.span.from_),
        "to": summary.span and str(summary.span.to),
        "readings": readings,
        "warnings": list(map(text_json, summary.warnings)),
        "problems": list(map(error_json, summary.problems)),
    }


def summary_text(summaries: list[Summary], lang: Language) -> str:
    return "\n\n".join("\n".join(_point_text(summary, lang)) for summary in summaries)


def _point_text(summary: Summary, lang: Language) -> list[str]:
    title = (Word.point(id=summary.id) if summary.id else Word.unnamed()).text(lang)
    lines = row(f"{title}, {summary.span.text(lang)}" if summary.span else title)
    alike: dict[object, list[Origin]] = {}
    for origin in summary.origins:
        likeness = (origin.layout, origin.stamps, origin.includes_losses, *origin.columns.items())
        alike.setdefault((*likeness, *_unread(origin), *origin.passed_over), []).append(origin)
    for origin, *others in alike.values():
        facts = [origin.layout, *([Word[origin.stamps]] if origin.stamps else [])]
        facts += [Word.losses] * origin.includes_losses
        names = dict.fromkeys(f"{o.name} [{o.sheet}]" if o.sheet else o.name for o in (origin, *others))
        lines += row(f"{', '.join(names)}: {show(facts, lang)}", depth=1)
        for header, key in origin.columns.items():
            lines += row(f"{header} → {show(name_of(key), lang)}", depth=2)
        for word, titles in ((Word.unread, _unread(origin)), (Word.other_sheets, origin.passed_over)):
            lines += row(word(titles=titles).text(lang), depth=2) if titles else []
    if summary.rows:
        lines += ["", *table(*readings_table(summary.sorted_rows(), lang), depth=1)]
    remarks = [Word.warning(text=w) for w in summary.warnings] + [
        Word.problem(text=p) for p in summary.problems
    ]
    return (
        lines
        + [""] * bool(remarks)
        + [line for remark in remarks for line in row(remark.text(lang), depth=1)]
    )


def readings_table(readings: Rows, lang: Language) -> tuple[list[tuple[str, ...]], list[int]]:
    """The headings, the rows and any total; and the places of the columns of numbers."""
    columns = {key: [values.get(key) for values in readings.values()] for key in _SHOWN}
    columns = {key: values for key, values in columns.items() if any(v is not None for v in values)}
    days = [f"{p.from_:%Y-%m}" if p.is_whole_month() else p.text(lang) for p in readings]
    cells = [[Word.days.text(lang), *days, Word.total.text(lang)]]
    for key, values in columns.items():
        cells.append([Word[key].text(lang), *_column_text(key, values, lang)])
    rows = list(zip(*cells, strict=True))
    numbers = [place for place, key in enumerate(columns, 1) if key != "max_at"]
    return rows if len(readings) > 1 else rows[:-1], numbers


def _column_text(key: str, values: list[Any], lang: Language) -> list[str]:
    """A column's cells and its total, with the same number of places in each."""
    if key == "max_at":
        return [*((value or "").partition(" (")[0] for value in values), ""]
    known = [value for value in values if value is not None]
    with exactly():
        unit = Decimal(1).scaleb(min(value.as_tuple().exponent for value in known))
        values = [*values, max(known) if key.endswith("_kw") else sum(known)]
        return ["" if value is None else show(value.quantize(unit), lang) for value in values]
