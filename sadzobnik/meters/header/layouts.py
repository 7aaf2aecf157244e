"""The known layouts, each only what its header leaves unsaid; and finding the header of any table."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from attrs import frozen

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.values import to_positive
from sadzobnik.files.tables.dates import is_moment
from sadzobnik.files.tables.numbers import is_blank, is_number
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row, Table
from sadzobnik.files.tables.titles import LONGEST_PREAMBLE, fold, is_total

from ..phrases import Name, Say
from .vocabulary import TIMES, Meaning, Role, role_of

MOST_ROWS = 4_000_000
_WIDE = 92
_EIC = re.compile(r"(?<![0-9A-Z])24Z[0-9A-Z-]{13}(?![0-9A-Z])")
_COEFFICIENT = re.compile(
    r"koeficient ?([ui])\b[ =:;]*([^ ;/]*?)(?: ?/ ?([\d.,]+))?,?(?=[ ;]|$)", re.IGNORECASE
)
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


@frozen
class Sheet:
    """A table whose header has been found."""

    table: Table
    preamble: tuple[Row, ...]
    header: Row
    roles: tuple[Role, ...]
    # The columns of a table with a row for each day and a column for each quarter-hour.
    wide: tuple[int, ...]

    @property
    def title(self) -> str:
        return " ; ".join(cell for row in self.preamble for cell in row.cells if cell)

    @property
    def layout(self) -> Layout:
        words = "|".join(["", fold(self.title), *map(fold, self.header.cells), ""])
        return next(layout for layout in LAYOUTS if all(sign in words for sign in layout.signs))

    def columns(self, *roles: Role) -> list[int]:
        return [column for column, role in enumerate(self.roles) if role in roles]

    def column(self, role: Role) -> int | None:
        found = self.columns(role)
        return next((c for c in found if "eic" in fold(self.header.cells[c])), found[0] if found else None)

    def context(self) -> Meaning:
        """What the rows above the header say of the values. A labelled line outranks a title."""
        lines = [" ".join(row.cells).strip() for row in self.preamble]
        labelled = [line for line in lines if role_of(re.split("[:=]", line)[0]) is Role.descriptor]
        # The unit in "Maximum: 500 kW" is that figure's alone.
        titles = [line for line in lines if role_of(line) is Role.value and not _FIGURE.search(fold(line))]
        # "Export" in a title is the file, not the direction.
        loose = Meaning.of(re.sub("(?i)export", "", " ".join([*titles, self.table.sheet])))
        return Meaning.of(" ".join(labelled)) | Meaning(loose.unit, loose.reactive, loose.feed)

    def coefficient(self) -> Decimal:
        """The product of the instrument transformers' ratios."""
        product = Decimal(1)
        for row in (*self.preamble, self.header):
            for _, primary, secondary in _COEFFICIENT.findall(" ; ".join(filter(None, row.cells))):
                try:
                    ratio = EXACT.divide(to_positive(primary), to_positive(secondary or 1))
                except InputError as error:
                    raise self.table.error(row.number, error.message) from None
                product = EXACT.multiply(product, ratio)
        return product

    def body(self) -> list[Row]:
        """The rows of data, without totals, repeats of the header and closing remarks."""
        times, width = self.columns(*TIMES), len(self.header.cells)
        heading = [self.header.cells, *(row.cells for row in self.preamble)]
        rows: list[Row] = []
        stray = None
        for row in self.table.rows():
            if row.number <= self.header.number:
                continue
            dated = any(row.cell(column)[:1].isdigit() for column in times)
            if not dated or not row.cells[0][:1].isdigit():
                label = next(filter(None, row.cells))
                if is_total(label) and not (dated and label == row.cell(self.column(Role.id))):
                    continue
            if dated or any(is_moment(self.when(row, column)) for column in times):
                if stray:
                    raise self.table.error(stray.number, Say.no_time())
                if len(row.cells) > width and not self.wide and any(map(is_number, row.cells[width:])):
                    raise self.table.error(row.number, Flaw.extra_cells())
                if len(rows) == MOST_ROWS:
                    raise InputError(Say.too_many_rows(most=MOST_ROWS), file=self.table.file)
                rows.append(row)
            elif row.cells not in heading and not all(map(is_blank, row.cells)):
                stray = stray or row
        return rows

    def when(self, row: Row, column: int) -> str:
        """A time cell; a month is joined to its year."""
        year = row.cell(self.column(Role.year)) if self.roles[column] is Role.month else ""
        cell = row.cell(column)
        return f"{cell} {year}" if year and (cell.isalpha() or len(cell) <= 2) else cell


def find_header(table: Table) -> Sheet | None:
    rows = [row for row in islice(table.rows(), LONGEST_PREAMBLE) if not all(map(is_blank, row.cells))]
    for at, header in _candidates(rows):
        wide = [c for c, cell in enumerate(header.cells) if _is_quarter(cell)]
        wide = wide if len(wide) >= _WIDE else []
        roles = [Role.other if c in wide else role_of(cell) for c, cell in enumerate(header.cells)]
        if wide and not any(role in TIMES for role in roles) and wide[0]:
            roles[wide[0] - 1] = Role.stamp
        if Role.value not in roles and not wide and Role.status in roles:
            roles = [Role.value if fold(c) == "stav" else r for c, r in zip(header.cells, roles, strict=True)]
        sheet = Sheet(table, tuple(rows[:at]), header, tuple(roles), tuple(wide))
        below = next((row for row in rows if row.number > header.number), None)
        timed = below and any(is_moment(sheet.when(below, column)) for column in sheet.columns(*TIMES))
        if timed and (wide or Role.value in roles):
            return sheet
    return None


def _candidates(rows: list[Row]) -> Iterator[tuple[int, Row]]:
    """Each row that could be the header, alone and then with a row of units under it."""
    for at, row in enumerate(rows[:-1]):
        yield at, row
        below = rows[at + 1]
        if any(Meaning.of(cell).unit for cell in below.cells) and not any(map(is_moment, below.cells)):
            columns = range(max(len(row.cells), len(below.cells)))
            own = [role_of(cell) for cell in below.cells]
            if not any(role in TIMES for role in own):
                yield at, Row(below.number, [f"{row.cell(c)} {below.cell(c)}".strip() for c in columns])


def _is_quarter(cell: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]{0,2}\d{1,3}\.?", cell)) or is_moment(cell)
