"""An operator's invoice in CSV or Excel: a list of lines, or a grid of charges and months."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from os import PathLike

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.period import Period
from sadzobnik.files.tables.cells import is_broken, is_merged, sound
from sadzobnik.files.tables.dates import Moments, between, period_in
from sadzobnik.files.tables.numbers import Numbers, is_blank, is_number
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row, Table, read_tables
from sadzobnik.files.tables.titles import fold
from sadzobnik.files.text import to_path

from .billed import BilledLine, bare_amount
from .charge_names import named
from .phrases import Said

MOST_ROWS, LONGEST_NAME = 50_000, 500
_HEADER_WITHIN, _WIDEST = 50, 200

# For each role, patterns of a whole folded heading, the likeliest first.
_SUM = r"(celkova |fakturovana )?(suma|ciastka|amount|((cena|suma) )?(spolu|celkom)|total|fakturovane)"
_EUR = r"( (v |in )?eur)?"
_NET = r"(bez dph|without vat|excl vat|netto)"
_HEADINGS = {
    "name": (
        r"(nazov|popis|text)( polozky| tarify| platby| sluzby)?|description|name",
        r"(fakturovan[ae] )?polozk[ay]( faktury)?|item|charge|line|druh( platby)?|platba|poplatok|sluzba",
        r"tarifa|kod|code",
    ),
    "amount": (
        rf"{_SUM}{_EUR} {_NET}{_EUR}|(zaklad dane|zaklad dph|net|net amount){_EUR}",
        rf"{_SUM}{_EUR}",
        rf"(cena |hodnota )?{_NET}{_EUR}",
        rf"(cena|hodnota|eur){_EUR}",
    ),
    "from": (r"((fakturacne )?obdobie |datum |platnost |period )?(od|from)|zaciatok( obdobia)?",),
    "to": (r"((fakturacne )?obdobie |datum |platnost |period )?(do|to)|koniec( obdobia)?",),
    "period": (r"(fakturacn[ey] |zuctovacie |za |billing )?(obdobie|mesiac|period|month)( od do)?|od do",),
    "id": (r"eic( kod)?( om| odberneho miesta)?", r"(cislo )?(om|odberne\w* miest[oa])|point|supply point"),
}
_MEASURE = re.compile(r"\b([km]wh?|[km]varh)$")


def load_billed(path: str | PathLike[str]) -> list[BilledLine]:
    """Every row under the headings. A sheet that has none stands as a line with no amount."""
    lines: list[BilledLine] = []
    for table in read_tables(to_path(path, "path")):
        rows = list(islice(table.rows(), MOST_ROWS + 1))
        if len(rows) > MOST_ROWS:
            raise InputError(Said.too_many_rows(most=MOST_ROWS), file=table.file)
        if sheet := _sheet(table, rows):
            lines += sheet.lines()
        elif rows:
            lines.append(BilledLine(table.sheet or table.file, place=Said.not_read()))
    if not any(line.name and line.amount is not None for line in lines):
        raise InputError(Said.no_lines(), file=str(path))
    return lines


@frozen
class _Sheet:
    table: Table
    header: Row
    body: Sequence[Row]
    columns: dict[str, int]
    # The columns of amounts: one in a list, and in a grid one for each charge or each month.
    amounts: Sequence[int]
    # What a title above the headings says.
    period: Period | None

    def lines(self) -> Iterator[BilledLine]:
        cells = (bare_amount(row.cell(column)) for row in self.body for column in self.amounts)
        numbers = Numbers.of(cells, self.table.separator)
        moments = Moments.of(self._cell(row, role) for row in self.body for role in ("from", "to", "period"))
        by_month = "name" in self.columns and "amount" not in self.columns
        lines: list[tuple[int, BilledLine]] = []
        period, id = self.period, None
        for row in self.body:
            # Often only the first line of a point names it.
            id = self._cell(row, "id") or id
            label = next((cell for cell in row.cells if cell), "")
            sums_up = not self._cell(row, "name") and named(label).is_total
            if not sums_up and not named(self._cell(row, "period") or "x").is_total:
                period = self._period(row, moments) or period
            for column in self.amounts:
                heading = "" if "amount" in self.columns else self.header.cell(column)
                month = _month(heading) if by_month else None
                words = (label if sums_up else self._cell(row, "name"), "" if month else heading)
                name = " ".join(filter(None, words))[:LONGEST_NAME]
                if not is_blank(cell := self._amount(row, column)):
                    place = self.table.place(row.number)
                    with self._at(row, column):
                        line = BilledLine(name, numbers.read(cell), month or period, id=id, place=place)
                    lines.append((column if by_month else 0, line))
            if all(is_blank(self._amount(row, column)) for column in self.amounts):
                name = (self._cell(row, "name") or label)[:LONGEST_NAME]
                lines.append((0, BilledLine(name, place=self.table.place(row.number))))
        # Month by month, so that each total follows its own lines.
        return (line for _, line in sorted(lines, key=lambda pair: pair[0]))

    def _cell(self, row: Row, role: str) -> str:
        with self._at(row, column := self.columns.get(role)):
            return sound(row.cell(column))

    def _amount(self, row: Row, column: int) -> str:
        cell = row.cell(column)
        if is_merged(cell) and is_number(bare_amount(cell)):
            raise self.table.error(row.number, Flaw.merged_amount(), self.header.cell(column), column)
        return "" if is_merged(cell) else bare_amount(cell)

    def _period(self, row: Row, moments: Moments) -> Period | None:
        first, last, whole = (self._cell(row, role) for role in ("from", "to", "period"))
        with self._at(row, self.columns.get("from" if first or last else "period")):
            return (
                between(first, last, moments)
                if first or last
                else period_in(whole, moments)
                if whole
                else None
            )

    @contextmanager
    def _at(self, row: Row, column: int | None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise self.table.error(row.number, error.message, self.header.cell(column), column) from None


def _sheet(table: Table, rows: list[Row]) -> _Sheet | None:
    for place, header in enumerate(rows[:_HEADER_WITHIN]):
        cells = [cell[:LONGEST_NAME] for cell in header.cells[:_WIDEST]]
        columns = _columns(table, header, cells)
        if amounts := _amounts(cells, columns):
            body = [row for row in rows[place + 1 :] if row.cells != header.cells]
            columns = columns if amounts == [columns.get("amount")] else _without_amount(columns)
            return _Sheet(table, header, body, columns, amounts, _titled(rows[:place]))
    # With no headings, only a name and an amount can be told apart.
    amounts_only = all(is_number(bare_amount(row.cell(1))) or is_broken(row.cell(1)) for row in rows)
    if rows and amounts_only and not any(any(row.cells[2:]) for row in rows):
        return _Sheet(table, Row(0, []), rows, {"name": 0, "amount": 1}, [1], None)
    return None


def _without_amount(columns: dict[str, int]) -> dict[str, int]:
    return {role: column for role, column in columns.items() if role != "amount"}


def _columns(table: Table, header: Row, cells: list[str]) -> dict[str, int]:
    headings = [fold(cell.replace("€", " eur ")) for cell in cells]
    found = {}
    for role, patterns in _HEADINGS.items():
        fitting = ([n for n, words in enumerate(headings) if re.fullmatch(each, words)] for each in patterns)
        if best := next(filter(None, fitting), None):
            if role == "amount" and "name" in found and len(best) > 1:
                raise table.error(header.number, Said.which_column(columns=[quoted(cells[n]) for n in best]))
            found[role] = best[0]
    return found


def _amounts(cells: list[str], columns: dict[str, int]) -> list[int]:
    """The columns that hold amounts, if this row is the headings."""
    others = [n for n, cell in enumerate(cells) if cell and n not in _without_amount(columns).values()]
    if "name" in columns:
        if months := [n for n in others if _month(cells[n])]:
            return sorted({*months, columns.get("amount", months[0])})
        return [columns["amount"]] if "amount" in columns else []
    if columns.keys() & {"period", "from"} and any(named(cells[n]).code for n in others):
        return [n for n in others if not _MEASURE.search(fold(cells[n]))]
    return []


def _month(heading: str) -> Period | None:
    with suppress(InputError):
        return period_in(heading, Moments())
    return None


def _titled(rows: Sequence[Row]) -> Period | None:
    """The period of a title such as `Fakturačné obdobie: 1. 3. 2026 – 31. 3. 2026`."""
    for row in rows:
        title = " ".join(filter(None, row.cells[:_WIDEST]))[:LONGEST_NAME]
        if found := re.search(r"\b(?:obdobie|mesiac|period|month)\b:? *(.+)", title, re.IGNORECASE):
            return _month(found[1])
    return None
