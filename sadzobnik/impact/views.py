"""An impact as text, JSON, a workbook and a page. All four show the same tables."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from io import BytesIO
from typing import Any, NamedTuple

from jinja2 import ChoiceLoader, PackageLoader

from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Language, show
from sadzobnik.reports.html.rendering import environment
from sadzobnik.reports.layout import RULE, cited, row, table
from sadzobnik.reports.plain import plainly

from .phrases import Cost
from .results import Impact, Sum

__all__ = ["as_page", "as_workbook", "remarks", "tables"]

_AMOUNTS = (Cost.before, Cost.after, Cost.change, Cost.percent)


class Table(NamedTuple):
    title: Cost
    head: Sequence[Cost]
    rows: Sequence[Sequence[object]]

    @property
    def numbers(self) -> list[int]:
        return [n for n, column in enumerate(self.head) if column in _AMOUNTS]


def tables(impact: Impact, lang: Language) -> Iterator[Table]:
    """Those that have rows: first what needs a person, then the sums."""

    def customer(id: object) -> str:
        return f"{id} {impact.names.get(str(id), '')}".strip() if id else "–"

    barred = [
        (customer(each.customer), each.point, f"{plainly(note, lang)} {cited(note.clauses)}".strip())
        for each in impact.not_allowed
        for note in each.reasons
    ]
    charges, total = {row.code: row.charge for row in impact.rows}, _cells(Cost.total, impact.total)
    sums = {
        (Cost.by_customer, Cost.customer): [
            _cells(customer(each.subject), each) for each in impact.customers
        ],
        (Cost.by_rate, Cost.sadzba): [_cells(each.subject, each) for each in impact.sadzby],
        (Cost.by_charge, Cost.charge): [_cells(charges[str(each.subject)], each) for each in impact.charges],
    }
    if barred:
        yield Table(Cost.not_allowed, (Cost.customer, Cost.point, Cost.reason), barred)
    if impact.unpriced:
        yield Table(
            Cost.unpriced,
            (Cost.customer, Cost.reason),
            [(customer(each.customer), each.error) for each in impact.unpriced],
        )
    yield from (
        Table(title, (head, *_AMOUNTS), [*rows, total]) for (title, head), rows in sums.items() if rows
    )


def _cells(subject: object, amounts: Sum) -> tuple[object, ...]:
    percent = amounts.percent
    return subject, amounts.before, amounts.after, amounts.change, "" if percent is None else percent


def remarks(impact: Impact) -> list[object]:
    said: list[object] = [Cost.about(period=impact.period), *impact.warnings]
    said += [Cost.not_due(customers=impact.not_due)] * bool(impact.not_due)
    said += [Cost.nothing] * (not impact.rows)
    return said + [Cost.all_allowed] * (bool(impact.rows) and not impact.not_allowed)


def as_text(impact: Impact, lang: Language = "en") -> str:
    lines = row(Cost.title(number=impact.decision.number).text(lang))
    lines += [line for each in remarks(impact) for line in row(show(each, lang))]
    for each in tables(impact, lang):
        cells = [[show(cell, lang) for cell in cells] for cells in (each.head, *each.rows)]
        wrapped = [line for cells in cells[1:] for line in row(": ".join(cells))]
        lines += ["", each.title.text(lang), RULE, *(table(cells, each.numbers) if each.numbers else wrapped)]
    return "\n".join(lines)


def as_data(impact: Impact) -> dict[str, Any]:
    def amounts(each: Sum) -> dict[str, str | None]:
        found = {"before": each.before, "after": each.after, "change": each.change, "percent": each.percent}
        return {name: None if value is None else f"{value:f}" for name, value in found.items()}

    def said(what: object) -> dict[str, str]:
        return {"en": show(what, "en"), "sk": show(what, "sk")}

    return {
        "decision": impact.decision.number,
        "from": impact.period.from_.isoformat(),
        "to": impact.period.to.isoformat(),
        "ok": impact.ok,
        "total": amounts(impact.total),
        "customers": [{"customer": each.subject, **amounts(each)} for each in impact.customers],
        "sadzby": [{"sadzba": each.subject, **amounts(each)} for each in impact.sadzby],
        "charges": [{"code": each.subject, **amounts(each)} for each in impact.charges],
        "lines": [
            {"customer": each.customer, "point": each.point, "sadzba": each.sadzba, "code": each.code}
            | amounts(Sum(None, each.before, each.after))
            for each in impact.rows
        ],
        "not_allowed": [
            {
                "customer": each.customer,
                "point": each.point,
                "reasons": [{"clauses": list(note.clauses), **said(note)} for note in each.reasons],
            }
            for each in impact.not_allowed
        ],
        "unpriced": [{"customer": each.customer, **said(each.error)} for each in impact.unpriced],
        "not_due": list(impact.not_due),
        "warnings": [said(each) for each in impact.warnings],
    }


def as_workbook(impact: Impact, lang: Language = "en") -> bytes:
    from xlsxwriter import Workbook

    details = [
        (each.customer, each.point, each.sadzba, *_cells(each.charge, Sum(None, each.before, each.after)))
        for each in impact.rows
    ]
    sheets = [
        *sorted(tables(impact, lang), key=lambda each: not each.numbers),
        Table(Cost.details, (Cost.customer, Cost.point, Cost.sadzba, Cost.charge, *_AMOUNTS), details),
        Table(
            Cost.remarks,
            [Cost.remarks],
            [[each] for each in (Cost.title(number=impact.decision.number), *remarks(impact))],
        ),
    ]
    with Workbook(out := BytesIO(), {"in_memory": True}) as book:
        bold, money = book.add_format({"bold": True}), book.add_format({"num_format": "#,##0.00"})
        for each in sheets:
            sheet = book.add_worksheet(each.title.text(lang))
            for at, cells in enumerate((each.head, *each.rows)):
                for column, cell in enumerate(cells):
                    if isinstance(cell, Decimal):
                        sheet.write_number(at, column, cell, money)
                    else:
                        sheet.write_string(at, column, plainly(cell, lang), None if at else bold)
            sheet.freeze_panes(1, 0)
            sheet.set_column(0, len(each.head) - 1, 14)
            for column in set(range(len(each.head))) - set(each.numbers):
                sheet.set_column(column, column, 40 if each.numbers else 120 // len(each.head))
    return out.getvalue()


def as_page(impact: Impact, lang: Language = "en") -> str:
    audit = environment(lang)
    assert audit.loader
    pages = audit.overlay(loader=ChoiceLoader([PackageLoader(__package__), audit.loader]))
    with exactly():
        return pages.get_template("impact.html").render(
            title=Cost.title(number=impact.decision.number),
            subject=impact.period,
            decisions=[impact.decision],
            facts={Cost.before: impact.total.before, Cost.after: impact.total.after},
            impact=impact,
            tables=list(tables(impact, lang)),
            remarks=remarks(impact),
        )
