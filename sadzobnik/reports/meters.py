"""What was understood of some meter files, for a person or a program."""

from decimal import Decimal
from typing import Any

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language, Message, show
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.meters.data import MeterData
from sadzobnik.meters.phrases import Name, Say, Word
from sadzobnik.meters.series.clock import local
from sadzobnik.meters.series.runs import Holding, Origin

from .data import error_json, text_json
from .layout import row, table

_SHOWN = ("kwh", "kwh_vt", "kwh_nt", "max_kw", "max_at", "kvarh_ind", "kvarh_cap", "feed_max_kw")


@frozen
class Summary:
    id: str
    origins: list[Origin]
    readings: list[Odpocet]
    warnings: list[Message]
    problems: list[InputError]

    @property
    def span(self) -> Period | None:
        return Period(self.readings[0].from_, self.readings[-1].to) if self.readings else None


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
    summary = Summary(holding.id, holding.origins(), [], [], [])

    def read(days: Period | None) -> bool:
        try:
            found = own.readings(key, within=days)
        except InputError as error:
            summary.problems.append(error)
            return False
        summary.readings.extend(found.readings)
        summary.warnings.extend(warning for warning in found.warnings if warning not in summary.warnings)
        return True

    if not read(None) and holding.runs and not holding.faults:
        # Month by month, to show the sound ones and every fault.
        whole = summary.problems.pop()
        extents = [run.extent() for run in holding.runs if run.extent()]
        first, last = min(e[0] for e in extents), max(e[-1] for e in extents)
        for month in Period(local(first).date(), local(last).date()).months():
            read(month)
        if not summary.problems:
            summary.problems.append(whole)
    assumed = (origin for origin in summary.origins if origin.draw_assumed)
    summary.warnings.extend(Flaw.at(place=origin.name, cause=Say.draw_assumed()) for origin in assumed)
    return summary


def summary_json(summaries: list[Summary], warnings: tuple[Message, ...]) -> dict[str, Any]:
    return {"points": list(map(_point_json, summaries)), "warnings": list(map(text_json, warnings))}


def _point_json(summary: Summary) -> dict[str, Any]:
    files = [
        {
            "file": origin.name,
            "layout": origin.layout.name,
            "stamps": origin.stamps,
            "columns": origin.columns,
            "includes_losses": origin.includes_losses,
        }
        for origin in summary.origins
    ]
    readings = [
        {"from": str(reading.from_), "to": str(reading.to)}
        | {
            key: f"{value:f}" if isinstance(value, Decimal) else value
            for key in (*_SHOWN, "feed_max_at", "substituted")
            if (value := getattr(reading, key)) is not None
        }
        for reading in summary.readings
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
        alike.setdefault(likeness, []).append(origin)
    for origin, *others in alike.values():
        facts = [origin.layout, *([Word[origin.stamps]] if origin.stamps else [])]
        facts += [Word.losses] * origin.includes_losses
        more = f" {Word.more_files(count=len(others)).text(lang)}" if others else ""
        lines += row(f"{origin.name}{more}: {show(facts, lang)}", depth=1)
        for header, key in origin.columns.items():
            lines += row(f"{header} → {show(Name.__members__.get(key) or Word[key], lang)}", depth=2)
    if summary.readings:
        lines += ["", *_readings_text(summary.readings, lang)]
    remarks = [Word.warning(text=w) for w in summary.warnings] + [
        Word.problem(text=p) for p in summary.problems
    ]
    return (
        lines
        + [""] * bool(remarks)
        + [line for remark in remarks for line in row(remark.text(lang), depth=1)]
    )


def _readings_text(readings: list[Odpocet], lang: Language) -> list[str]:
    columns = {key: [getattr(reading, key) for reading in readings] for key in _SHOWN}
    columns = {key: values for key, values in columns.items() if any(v is not None for v in values)}
    days = [f"{r.from_:%Y-%m}" if r.period.is_whole_month() else r.period.text(lang) for r in readings]
    cells = [[Word.days.text(lang), *days, Word.total.text(lang)]]
    for key, values in columns.items():
        cells.append([Word[key].text(lang), *_column_text(key, values, lang)])
    rows = list(zip(*cells, strict=True))
    numbers = [place for place, key in enumerate(columns, 1) if key != "max_at"]
    return table(rows if len(readings) > 1 else rows[:-1], numbers, depth=1)


def _column_text(key: str, values: list[Any], lang: Language) -> list[str]:
    """A column's cells and its total, with the same number of places in each."""
    if key == "max_at":
        return [*((value or "").partition(" (")[0] for value in values), ""]
    known = [value for value in values if value is not None]
    with exactly():
        unit = Decimal(1).scaleb(min(value.as_tuple().exponent for value in known))
        values = [*values, max(known) if key.endswith("_kw") else sum(known)]
        return ["" if value is None else show(value.quantize(unit), lang) for value in values]
