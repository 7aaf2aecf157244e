"""The known layouts, each only what its header leaves unsaid; and finding the header of any table."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.tables.cells import is_broken, is_merged, sound
from sadzobnik.files.tables.dates import is_moment
from sadzobnik.files.tables.numbers import is_blank, is_number, split_unit
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row, Table
from sadzobnik.files.tables.titles import LONGEST_PREAMBLE, fold, is_total

from ..phrases import Name, Say
from ..series.phrases import Odd
from .vocabulary import TIMES, Meaning, Role, role_of

MOST_ROWS = 4_000_000
_WIDE = 92
_EIC = re.compile(r"(?<![0-9A-Z])24Z[0-9A-Z-]{13}(?![0-9A-Z])")
# How many rows of labels may stand between a header and its data.
_MOST_LABELS = 10
_SHORT_CODE = re.compile(r"(?<![\d.:])\d\.\d+(?![\d.])")
_FIGURE = re.compile(r"(?<![\d.])(?!20\d\d )\d[\d.]* [km]?(w|var)h?\b")


@frozen
class Layout:
    name: Name
    # Folded phrases, all of which the preamble and header hold.
    signs: tuple[str, ...] = ()
    stamps: str | None = None
    # Whether a bare kW is known to be draw.
    draw: bool = False
    first_sheet_only: bool = False


LAYOUTS = (
    Layout(Name.zsd, ("typ profilu", "hodnota profilu"), stamps="start", first_sheet_only=True),
    Layout(Name.ssd, ("datum a cas merania", ".5.0"), stamps="end"),
    Layout(Name.okte, ("oom eic", "perioda", "mnozstvo")),
    Layout(Name.plain, ("|id|", "|start|", "|kw|"), draw=True),
    Layout(Name.table),
)


def eic_in(text: str) -> str | None:
    return found[0] if (found := _EIC.search(text.upper())) else None


class Body(NamedTuple):
    rows: list[Row]
    # Labels, totals and closing remarks.
    remarks: list[Row]
    # What the columns that mean nothing to us hold: in the first rows, and any new words below.
    asides: list[Row]


@frozen
class Sheet:
    """A table whose header has been found."""

    table: Table
    preamble: tuple[Row, ...]
    header: Row
    roles: tuple[Role, ...]
    # The columns of a table with a row for each day and a column for each quarter-hour.
    wide: tuple[int, ...]
    # Labels between the header and the data.
    under: tuple[Row, ...] = ()
    # The first rows of a workbook's sheets that are no table.
    elsewhere: Sequence[tuple[Table, list[Row]]] = ()

    @property
    def title(self) -> str:
        return " ; ".join(cell for row in (*self.preamble, *self.under) for cell in row.cells if cell)

    @property
    def layout(self) -> Layout:
        words = "|".join(["", fold(self.title), *map(fold, self.header.cells), ""])
        return next(layout for layout in LAYOUTS if all(sign in words for sign in layout.signs))

    def columns(self, *roles: Role) -> list[int]:
        return [column for column, role in enumerate(self.roles) if role in roles]

    def column(self, role: Role) -> int | None:
        found = self.columns(role)
        return next((c for c in found if "eic" in fold(self.header.cells[c])), found[0] if found else None)

    def context(self, remarks: Sequence[Row]) -> Meaning:
        """What the rows round the table say of the values. A labelled line outranks a title."""
        lines = [" ".join(row.cells).strip() for row in (*self.preamble, *remarks)]
        labelled = [line for line in lines if role_of(re.split("[:=]", line)[0]) is Role.descriptor]
        # The unit in "Maximum: 500 kW" is that figure's alone.
        titles = [
            _SHORT_CODE.sub("", line)
            for line in lines
            if not (_FIGURE.search(fold(line)) or is_total(line)) and role_of(line) is Role.value
        ]
        above = [title for title in titles if title in lines[: len(self.preamble) + len(self.under)]]
        # "Export" in a title is the file, not the direction.
        sheet = _SHORT_CODE.sub("", self.table.sheet)
        loose = Meaning.of(re.sub("(?i)export", "", " ".join([*above, sheet])))
        unit = loose.unit or Meaning.of(" ".join(titles)).unit
        return Meaning.of(" ".join(labelled)) | Meaning(unit, loose.reactive, loose.feed)

    def holds_value(self, row: Row) -> bool:
        """Whether a row has a figure where the values are, and is no total or multiplier."""
        cells = map(row.cell, (*self.columns(Role.value), *self.wide))
        label = next(filter(None, row.cells), "")
        figures = any(is_number(split_unit(cell)[0]) or is_broken(cell) for cell in cells)
        return (
            figures and not is_total(label) and role_of(label) not in (Role.multiplier, Role.id, Role.meter)
        )

    def is_timed(self, row: Row) -> bool:
        return any(is_moment(self.when(row, column)) for column in self.columns(*TIMES))

    def body(self) -> Body:
        """The rows of data apart from all others. One with no time may not stand among them."""
        times, width = self.columns(*TIMES), len(self.header.cells)
        heading = [row.cells for row in (self.header, *self.preamble, *self.under)]
        for column, title in enumerate(self.header.cells):
            try:
                sound(title)
            except InputError as error:
                raise self.table.error(self.header.number, error.message, index=column) from None
        rows: list[Row] = []
        remarks = list(self.under)
        stray = next(filter(self.holds_value, self.under), None)
        last = (self.header, *self.under)[-1].number
        for row in self.table.rows():
            if row.number <= last:
                continue
            dated = any(row.cell(column)[:1].isdigit() for column in times)
            if not dated or not row.cells[0][:1].isdigit():
                label = next(filter(None, row.cells))
                if is_total(label) and not (dated and label == row.cell(self.column(Role.id))):
                    remarks.append(row)
                    continue
            if dated or self.is_timed(row):
                if stray:
                    raise self.table.error(stray.number, Odd.no_time())
                if len(row.cells) > width and not self.wide and any(map(is_number, row.cells[width:])):
                    raise self.table.error(row.number, Flaw.extra_cells())
                if len(rows) == MOST_ROWS:
                    raise InputError(Say.too_many_rows(most=MOST_ROWS), file=self.table.file)
                rows.append(row)
            elif row.cells not in heading and not all(map(is_blank, row.cells)):
                stray = stray or row
                remarks.append(row)
        for column in self.columns(Role.id, Role.meter, Role.descriptor):
            rows = _filled_down(rows, column)
        return Body(rows, remarks, list(self._aside_rows(rows)))

    def asides(self, rows: Sequence[Row]) -> list[int]:
        """The columns that mean nothing to us, with or without a title."""
        known = {at for at, role in enumerate(self.roles) if role is not Role.other} | {*self.wide}
        width = len(self.roles) if self.wide else max((len(row.cells) for row in rows), default=0)
        return [column for column in range(width) if column not in known]

    def _aside_rows(self, rows: Sequence[Row]) -> Iterator[Row]:
        columns, seen = self.asides(rows), set[str]()
        for at, row in enumerate(rows if columns else ()):
            words = {cell for cell in map(row.cell, columns) if cell[:1].isalpha()}
            if at < LONGEST_PREAMBLE or not words <= seen:
                seen |= words
                cells = [cell if c in columns else "" for c, cell in enumerate(row.cells)]
                yield Row(row.number, cells)

    def when(self, row: Row, column: int) -> str:
        """A time cell; a month is joined to its year."""
        year = row.cell(self.column(Role.year)) if self.roles[column] is Role.month else ""
        cell = row.cell(column)
        return f"{cell} {year}" if year and (cell.isalpha() or len(cell) <= 2) else cell


def _filled_down(rows: list[Row], column: int) -> list[Row]:
    """A label that is given only in the first row of each group stands for the whole group."""
    cells = [row.cell(column) for row in rows]
    if not cells or not cells[0] or cells[-1] or any(a and b for a, b in pairwise(cells)):
        return rows
    filled, label = [], ""
    for row, cell in zip(rows, cells, strict=True):
        label = cell or label
        filled.append(Row(row.number, [*map(row.cell, range(column)), label, *row.cells[column + 1 :]]))
    return filled


def first_rows(table: Table) -> list[Row]:
    return [row for row in islice(table.rows(), LONGEST_PREAMBLE) if not all(map(is_blank, row.cells))]


def find_header(table: Table) -> Sheet | None:
    """A header with its data right under it, or failing that with a few labels between."""
    rows, labelled = first_rows(table), None
    for at, header in _candidates(rows):
        below = [row for row in rows if row.number > header.number]
        sheet = _sheet(table, rows[:at], header, below)
        if not (sheet.wide or Role.value in sheet.roles) or not sheet.columns(*TIMES):
            continue
        labels = next((n for n, row in enumerate(below[: _MOST_LABELS + 1]) if sheet.is_timed(row)), None)
        if labels == 0:
            return sheet
        # A title can look like a header, so of two above the same data the lower counts.
        if labels and (labelled is None or header.number <= labelled.under[-1].number):
            labelled = evolve(sheet, under=tuple(below[:labels]))
    return labelled


def _sheet(table: Table, preamble: list[Row], header: Row, below: list[Row]) -> Sheet:
    wide = [c for c, cell in enumerate(header.cells) if _is_quarter(cell)]
    wide = wide if len(wide) >= _WIDE else []
    roles = [Role.other if c in wide else role_of(cell) for c, cell in enumerate(header.cells)]
    if wide and not any(role in TIMES for role in roles) and wide[0]:
        roles[wide[0] - 1] = Role.stamp
    alone = Role.value not in roles
    for column, title in enumerate(header.cells):
        # "Stav" is a status, or a register's state.
        if fold(title) == "stav" and not wide:
            figures = {row.cell(column) for row in below if is_number(split_unit(row.cell(column))[0])}
            if alone or 2 * len(figures) > len(below) + 1:
                roles[column] = Role.value
    return Sheet(table, tuple(preamble), header, tuple(roles), tuple(wide))


def _candidates(rows: list[Row]) -> Iterator[tuple[int, Row]]:
    """Each row that could be the header, alone and then with a row of units or directions under it."""
    for at, row in enumerate(rows[:-1]):
        yield at, row
        below = Row(rows[at + 1].number, ["" if is_merged(cell) else cell for cell in rows[at + 1].cells])
        said = [Meaning.of(cell) for cell in below.cells]
        label = any(":" in cell for cell in below.cells)
        goes_on = any(meaning.unit or (meaning != Meaning() and not label) for meaning in said)
        if goes_on and not any(is_moment(cell) or role_of(cell) in TIMES for cell in below.cells):
            columns = range(max(len(row.cells), len(below.cells)))
            yield at, Row(below.number, [f"{row.cell(c)} {below.cell(c)}".strip() for c in columns])


def _is_quarter(cell: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]{0,2}\d{1,3}\.?", cell)) or is_moment(cell)
