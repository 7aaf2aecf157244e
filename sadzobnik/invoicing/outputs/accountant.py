"""The accountant's workbook: real numbers and dates, and text that is never a formula."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from itertools import chain
from typing import Any

from xlsxwriter import Workbook

from sadzobnik.domain.basics.messages import Catalogue, Language

from ..documents import Declared, Document, Tax, payments_of, summed, total
from ..phrases import Paper as P
from . import words

_EUROS, _DAY = "#,##0.00", "d. m. yyyy"
_MONEY = {P.net, P.vat, P.gross, P.paid, P.to_pay, P.amount, P.base}
_WIDE: dict[Catalogue, int] = dict.fromkeys((P.customer, P.item, P.clause, P.detail, P.email, P.kind), 32)
Row = dict[Catalogue, object]
Rows = Iterator[tuple[Catalogue, Row]]


def accountant_workbook(documents: Iterable[Document], declared: Sequence[Declared]) -> bytes:
    """The documents of a run's period, and the VAT of the same days as a tax period."""
    rows = (row for d in documents for row in (_scheduled(d) if d.kind == "schedule" else _billed(d)))
    sums = (
        (P.by_rate, tax_row(tax)) for tax in summed([each.tax for each in declared if not each.elsewhere])
    )
    return workbook([P.documents, P.items, P.taxes, P.by_rate], chain(rows, vat_rows(declared), sums))


def workbook(titles: Iterable[Catalogue], rows: Rows, lang: Language = "sk") -> bytes:
    """These sheets, and then any other that a row names."""
    file = BytesIO()
    book = Workbook(file, {"in_memory": True})
    # No clock, so that the same rows give the same bytes.
    book.set_properties({"created": datetime(2026, 1, 1)})
    sheets = {title: _Sheet(book, title, lang) for title in titles}
    for title, row in rows:
        if title not in sheets:
            sheets[title] = _Sheet(book, title, lang)
        sheets[title].add(row)
    for sheet in sheets.values():
        sheet.finish()
    book.close()
    return file.getvalue()


def vat_rows(declared: Iterable[Declared]) -> Rows:
    for each in declared:
        head: Row = {P.number: each.number, P.customer_id: each.customer, P.ic_dph: each.ic_dph}
        head |= {P.corrects: each.corrects, P.tax_day: each.day}
        yield P.elsewhere if each.elsewhere else P.taxes, head | tax_row(each.tax)


def _billed(document: Document) -> Rows:
    customer = document.customer
    head: Row = {P.number: document.number, P.customer_id: customer.id}
    days: Row = {P.issued: document.issued, P.supplied: document.supplied}
    yield (
        P.documents,
        head
        | {P.customer: customer.name, P.kind: words.title(document).sk, P.corrects: document.corrects}
        | days
        | {P.due_on: document.due_on, P.net: document.net, P.vat: document.vat, P.gross: document.gross}
        | {P.paid: document.paid, P.to_pay: document.due, P.from_: document.from_, P.to: document.to}
        | {P.ico: customer.ico, P.dic: customer.dic, P.ic_dph: customer.ic_dph, P.email: customer.email},
    )
    for item in document.items:
        yield (
            P.items,
            head
            | {P.point: item.point, P.item: item.name, P.from_: item.from_, P.to: item.to}
            | {P.quantity: item.quantity, P.unit: words.unit(item.unit), P.price: item.price}
            | {P.amount: item.amount, P.vat_percent: item.vat, P.code: item.code}
            | {P.clause: words.grounds(item), P.detail: item.detail},
        )
    for advance in () if document.kind == "advance" else document.advances:
        row: Row = {P.point: advance.point, P.paid_on: advance.paid, P.paid: advance.amount}
        row |= {P.vat: total(tax.amount for tax in advance.taxes), P.tax_document: advance.document}
        yield P.advances, head | row


def _scheduled(document: Document) -> Rows:
    """On a sheet of their own, because a schedule is no revenue."""
    customer = document.customer
    head: Row = {P.number: document.number, P.customer_id: customer.id, P.customer: customer.name}
    for month, taxes in payments_of(document.items).items():
        for tax in taxes:
            due: Row = {P.corrects: document.corrects, P.due_on: words.payment_day(document, month)}
            yield P.schedules, head | due | tax_row(tax)


def tax_row(tax: Tax) -> Row:
    return {P.vat_percent: tax.percent, P.base: tax.base, P.vat: tax.amount, P.gross: tax.base + tax.amount}


class _Sheet:
    def __init__(self, book: Any, title: Catalogue, lang: Language) -> None:
        self._lang = lang
        self._sheet, self._rows, self._columns = book.add_worksheet(title.text(lang)), 0, 0
        self._title = book.add_format({"bold": True, "bg_color": "#EEF3F7", "text_wrap": True})
        self._euros, self._day = (
            book.add_format({"num_format": _EUROS}),
            book.add_format({"num_format": _DAY}),
        )

    def add(self, row: Row) -> None:
        if not self._rows:
            self._columns = len(row)
            for column, title in enumerate(row):
                self._sheet.write_string(0, column, title.text(self._lang), self._title)
                self._sheet.set_column(column, column, _WIDE.get(title, 15))
        self._rows += 1
        for column, (title, value) in enumerate(row.items()):
            if isinstance(value, Decimal | int):
                self._sheet.write_number(self._rows, column, value, self._euros if title in _MONEY else None)
            elif isinstance(value, date):
                self._sheet.write_datetime(self._rows, column, value, self._day)
            elif value:
                _write_text(self._sheet, self._rows, column, words.plain(str(value)))

    def finish(self) -> None:
        if self._rows:
            self._sheet.freeze_panes(1, 1)
            self._sheet.autofilter(0, 0, self._rows, self._columns - 1)


def _write_text(sheet: Any, row: int, column: int, text: str) -> None:
    # XlsxWriter takes a text in <r>…</r> for its own rich-text markup, and would not escape it.
    sheet.write_string(row, column, f"{text} " if text.endswith("</r>") else text)
