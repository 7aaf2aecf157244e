"""The report as text, JSON, a workbook and a page. All but the JSON show the same tables."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import chain
from pathlib import Path

from sadzobnik import Period
from sadzobnik.domain.basics.messages import Catalogue, Language, show
from sadzobnik.reports.data import text_json
from sadzobnik.reports.html.rendering import environment
from sadzobnik.reports.invoice import section
from sadzobnik.reports.layout import row, table

from ..documents import Tax, total
from ..outputs.accountant import Row, tax_row, vat_rows, workbook
from ..outputs.text import failure_json
from ..phrases import Paper
from .counting import kwh
from .figures import Report
from .phrases import Said

_PAGE = Path(__file__).with_name("templates") / "report.html"


def report_json(report: Report) -> dict[str, object]:
    def vat(taxes: tuple[Tax, ...]) -> list[dict[str, object]]:
        return [{"percent": tax.percent, "base": tax.base, "amount": tax.amount} for tax in taxes]

    levies = report.levies and [
        {"code": e.code.name, "kwh": e.kwh, "amount": e.amount} for e in report.levies
    ]
    return {
        "from": report.period.from_,
        "to": report.period.to,
        "vat": vat(report.vat()),
        "vat_elsewhere": vat(report.vat(elsewhere=True)),
        "tax_periods": [{"period": _month(m), "vat": vat(report.vat(m))} for m in report.period.months()],
        "energy": [
            {"sadzba": e.sadzba, "level": e.level, "points": len(e.points), "kwh": e.kwh}
            for e in report.energy
        ],
        "levels": [{"level": level, "points": points, "kwh": own} for level, points, own in _levels(report)],
        "levies": levies,
        "unread": report.unread,
        "intake_kwh": report.intake_kwh,
        "fed_kwh": report.fed_kwh,
        "delivered_kwh": report.delivered_kwh,
        "losses_kwh": report.losses_kwh,
        "failed": list(map(failure_json, report.failed)),
        "warnings": [{"code": each.code, "text": text_json(each)} for each in report.warnings],
    }


def _month(days: Period) -> str:
    return f"{days.to:%Y-%m}"


def _levels(report: Report) -> Iterator[tuple[str, int, Decimal]]:
    for level in dict.fromkeys(each.level for each in report.energy):
        own = [each for each in report.energy if each.level == level]
        yield level, len({id for each in own for id in each.points}), kwh(each.kwh for each in own)


def _tables(report: Report, lang: Language) -> dict[Catalogue, list[Row]]:
    months, unknown = report.period.months(), Said.unknown.text(lang)
    by_month = [{Said.tax_period: _month(m), **tax_row(tax)} for m in months for tax in report.vat(m)]
    elsewhere = list(map(tax_row, report.vat(elsewhere=True)))
    levies: list[Row] = [
        {Said.levy: e.code.text(lang), Said.kwh: e.kwh, Paper.amount: e.amount} for e in report.levied
    ]
    balance: dict[Catalogue, Decimal | None] = {
        Said.intake: report.intake_kwh,
        Said.fed: report.fed_kwh,
        Said.delivered: report.delivered_kwh,
        Said.losses: report.losses_kwh,
    }
    tables: dict[Catalogue, list[Row]] = {
        Paper.by_rate: list(map(tax_row, report.vat())),
        **({Said.vat_by_month: by_month} if len(months) > 1 else {}),
        **({Said.elsewhere: elsewhere} if elsewhere else {}),
        Said.energy: [
            {Said.sadzba: e.sadzba, Said.level: e.level, Said.points: len(e.points), Said.kwh: e.kwh}
            for e in report.energy
        ],
        Said.levels: [
            {Said.level: level, Said.points: n, Said.kwh: own} for level, n, own in _levels(report)
        ],
        Said.levies if report.levies else Said.some_levies: levies,
        Said.balance: [
            {Paper.item: k.text(lang), Said.kwh: unknown if v is None else v} for k, v in balance.items()
        ],
    }
    return tables


def _remarks(report: Report, lang: Language) -> list[str]:
    return [show(each, lang) for each in (*report.failed, *report.warnings)]


def _cells(rows: list[Row], lang: Language) -> tuple[list[list[str]], list[int]]:
    """The titles and the rows as text, and the places of the columns of numbers."""
    cells = [[show("–" if value is None else value, lang) for value in each.values()] for each in rows]
    numbers = [
        at for at, title in enumerate(rows[0]) if any(isinstance(r[title], Decimal | int) for r in rows)
    ]
    return [[title.text(lang) for title in rows[0]], *cells], numbers


def report_text(report: Report, lang: Language = "en") -> str:
    lines = row(f"{Said.title.text(lang)}: {report.operator}", report.period.text(lang))
    lines += section(
        Said.remarks.text(lang), (line for each in _remarks(report, lang) for line in row(each, depth=1))
    )
    for title, rows in _tables(report, lang).items():
        shown = table(*_cells(rows, lang), depth=1) if rows else row(Said.nothing.text(lang), depth=1)
        lines += section(title.text(lang), shown)
    return "\n".join(lines)


def report_workbook(report: Report, lang: Language = "sk") -> bytes:
    """With the documents and advances behind the VAT."""
    remarks: list[Row] = [{Said.remarks: text} for text in _remarks(report, lang)]
    tables = ({Said.remarks: remarks} if remarks else {}) | _tables(report, lang)
    rows = ((title, each) for title, own in tables.items() for each in own)
    return workbook(tables, chain(rows, vat_rows(report.declared)), lang)


def report_page(report: Report, lang: Language = "en") -> str:
    months = report.period.months()
    energy = [(each.sadzba, each.kwh) for each in report.energy]
    energy += [] if report.losses_kwh is None else [(Said.losses.text(lang), report.losses_kwh)]
    charts: dict[Catalogue, list[tuple[str, Decimal]]] = {
        Said.energy: energy,
        Said.vat_by_month: [(_month(m), total(tax.amount for tax in report.vat(m))) for m in months],
    }
    return (
        environment(lang)
        .from_string(_PAGE.read_text("utf-8"))
        .render(
            Said=Said,
            Paper=Paper,
            report=report,
            vat=total(tax.amount for tax in report.vat()),
            remarks=[*(each.cause for each in report.failed), *report.warnings],
            tables={
                title: _cells(rows, lang) if rows else None for title, rows in _tables(report, lang).items()
            },
            charts=charts,
        )
    )
