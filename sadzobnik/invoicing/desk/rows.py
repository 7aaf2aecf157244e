"""A row for the user to paste into their workbook, which is theirs and is never written."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import Any, Literal

from attrs import frozen

from sadzobnik import Period
from sadzobnik.domain.basics.values import to_day, to_month, to_number
from sadzobnik.files.lists.book import Book
from sadzobnik.files.lists.columns import Column
from sadzobnik.files.lists.forms import EVENTS, POINTS, READINGS
from sadzobnik.files.lists.titles import FLAGS
from sadzobnik.files.tables.cells import address
from sadzobnik.files.tables.numbers import scaled, shift

Kind = Literal["contract", "request", "reading"]
_FORMS = {"contract": POINTS, "request": EVENTS, "reading": READINGS}


@frozen
class Pasted:
    sheet: str
    # The letter of the table's first column.
    column: str
    titles: list[str]
    cells: list[str]
    # How many of the last titles the sheet lacks. All of them, if there is no such sheet.
    lacking: int

    @property
    def text(self) -> str:
        """As a spreadsheet takes it from the clipboard."""
        return "\t".join(self.cells)


def row_for(book: Book, kind: Kind, values: Mapping[str, Any]) -> Pasted:
    """In the workbook's own order of columns, and in their units."""
    form = _FORMS[kind]
    header = next((each for each in book.headers if each.form.sheet == form.sheet), None)
    held = header.columns if header else {}
    titles = [str(title) for title in header.row.cells] if header else []
    while titles and not titles[-1]:
        titles.pop()
    cells, known, values = [""] * len(titles), len(titles), dict(values)
    if kind == "reading" and "period" in held and "from" not in held:
        days = Period(to_day(values["from"]), to_day(values["to"]))
        values |= {"period": days, "from": None, "to": None} if days.is_whole_month() else {}
    for column in form.columns:
        if (value := values.get(column.key)) is None:
            continue
        if found := held.get(column.key):
            cells[found.index] = _cell(column, value, found.unit)
        else:
            titles.append(column.title)
            cells.append(_cell(column, value, ""))
    sheet, left = (header.table.sheet, header.table.left) if header else ("", 0)
    return Pasted(sheet or form.sheet, address(1, left or 0)[:-1], titles, cells, len(titles) - known)


def shown(column: Column, value: Any, unit: str) -> object:
    """A value as its column has it, in the unit of the column's title."""
    if isinstance(value, list):
        return [shown(column, each, unit) for each in value]
    if isinstance(value, Mapping):
        return [f"{name} = {_word(each)}" for name, each in value.items()]
    match column.kind:
        case "number":
            return scaled(to_number(value), -(shift(unit, column.unit) or 0))
        case "day":
            return to_day(value)
        case "month":
            return f"{to_month(value).from_:%m/%Y}"
        case "word":
            return column.words[column.word(str(value))].partition("|")[0]
    return _word(value)


def _cell(column: Column, value: Any, unit: str) -> str:
    said = shown(column, value, unit)
    text = "; ".join(map(_typed, said if isinstance(said, list) else [said]))
    # After a space, a spreadsheet does not take it for a formula.
    return f" {text}" if text.startswith(("=", "+", "-", "@", '"')) else text


def _typed(value: object) -> str:
    if isinstance(value, date):
        return f"{value.day}.{value.month}.{value.year}"
    return _number(value) if isinstance(value, Decimal) else " ".join(str(value).split())


def _word(value: object) -> str:
    return FLAGS[value].partition("|")[0] if isinstance(value, bool) else str(value)


def _number(value: Decimal) -> str:
    """An English spreadsheet would read 1,200 as a thousand, and leaves 1,2000 alone."""
    whole, _, part = f"{value:f}".partition(".")
    return f"{whole},{part}{'0' * (len(part) == 3)}" if part else whole
