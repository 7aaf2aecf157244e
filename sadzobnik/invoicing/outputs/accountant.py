"""The accountant's workbook: real numbers and dates, and text that is never a formula."""

from collections.abc import Iterable, Iterator
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook

from ..documents import Document, Tax, payments_of, summed
from ..phrases import Paper as P
from . import words

_EUROS, _DAY = "#,##0.00", "d. m. yyyy"
_MONEY = {P.net, P.vat, P.gross, P.paid, P.to_pay, P.amount, P.base}
_WIDE = {P.customer: 36, P.item: 36, P.clause: 36, P.detail: 36, P.email: 26, P.kind: 20, P.point: 20}
Row = dict[P, object]
Rows = Iterator[tuple[P, Row]]


def accountant_workbook(documents: Iterable[Document]) -> bytes:
    file = BytesIO()
    book = Workbook(file, {"in_memory": True})
    sheets = {title: _Sheet(book, title) for title in (P.documents, P.items, P.taxes, P.by_rate)}
    taxes: list[Tax] = []
    for document in documents:
        book.set_properties({"created": datetime.fromordinal(document.issued.toordinal())})
        for title, row in _scheduled(document) if document.kind == "schedule" else _billed(document):
            if title not in sheets:
                sheets[title] = _Sheet(book, title)
            sheets[title].add(row)
        taxes += () if document.kind == "schedule" else document.taxes
    for tax in summed(taxes):
        sheets[P.by_rate].add(_tax(tax))
    for sheet in sheets.values():
        sheet.finish()
    book.close()
    return file.getvalue()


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
    for tax in document.taxes:
        yield P.taxes, head | {P.ic_dph: customer.ic_dph, P.corrects: document.corrects} | days | _tax(tax)
    for advance in document.advances:
        yield P.advances, head | {P.point: advance.point, P.paid_on: advance.paid, P.paid: advance.amount}


def _scheduled(document: Document) -> Rows:
    """On a sheet of their own, because a schedule is no revenue."""
    customer = document.customer
    head: Row = {P.number: document.number, P.customer_id: customer.id, P.customer: customer.name}
    for month, taxes in payments_of(document.items).items():
        for tax in taxes:
            due: Row = {P.corrects: document.corrects, P.due_on: words.payment_day(document, month)}
            yield P.schedules, head | due | _tax(tax)


def _tax(tax: Tax) -> Row:
    return {P.vat_percent: tax.percent, P.base: tax.base, P.vat: tax.amount, P.gross: tax.base + tax.amount}


class _Sheet:
    def __init__(self, book: Any, title: P) -> None:
        self._sheet, self._rows, self._columns = book.add_worksheet(title.sk), 0, 0
        self._title = book.add_format({"bold": True, "bg_color": "#EEF3F7", "text_wrap": True})
        self._euros, self._day = (
            book.add_format({"num_format": _EUROS}),
            book.add_format({"num_format": _DAY}),
        )

    def add(self, row: Row) -> None:
        if not self._rows:
            self._columns = len(row)
            for column, title in enumerate(row):
                self._sheet.write_string(0, column, title.sk, self._title)
                self._sheet.set_column(column, column, _WIDE.get(title, 15))
        self._rows += 1
        for column, (title, value) in enumerate(row.items()):
            if isinstance(value, Decimal):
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
