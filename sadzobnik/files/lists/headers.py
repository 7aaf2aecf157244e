"""Which kind of table a sheet is, and which of its columns is which."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, partial

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message

from ..tables.cells import address, is_broken, is_merged
from ..tables.numbers import is_unit, shift
from ..tables.phrases import Flaw
from ..tables.sheets import Row, Table
from ..tables.titles import LONGEST_PREAMBLE, fold
from .columns import Column, Form, split_title
from .phrases import Say
from .titles import FOR_PEOPLE, HALVES, MULTIPLIER, VAGUE_IDS

_WIDEST = 500


@frozen
class Found:
    """A column where a table has it."""

    column: Column
    index: int
    title: str
    # The unit that its title gives.
    unit: str


@frozen(eq=False)
class Header:
    # Without its rows, so that it is cheap to send to another process.
    table: Table
    form: Form
    row: Row
    columns: dict[str, Found]
    # The rows that it stands in: two with a row of units.
    numbers: range

    @cached_property
    def other_ids(self) -> list[int]:
        """The columns that name the point once more, as an EIC does beside a number."""
        matches = enumerate(map(self.form.match, self.row.cells[:_WIDEST]))
        return [
            at for at, match in matches if match and match[0].key == "id" and at != self.columns["id"].index
        ]

    def error(self, row: int, cause: Message, key: str = "") -> InputError:
        """At the cell of that key, or else at the row, with the title that the key's column would have."""
        if found := self.columns.get(key):
            return self.table.error(row, cause, found.title, found.index)
        return self.table.error(row, cause, next((c.title for c in self.form.columns if c.key == key), ""))

    def require(self, *keys: str) -> None:
        if lacking := evolve(self.form, required=keys).lacking(self.columns):
            raise self.table.error(self.row.number, Say.lacks(titles=[quoted(c.title) for c in lacking]))


def header_of(table: Table, rows: Sequence[Row], forms: Sequence[Form]) -> Header | None:
    """The first row that has a form's required columns; or one that nearly has, to be refused."""
    named = [form for form in forms if fold(form.sheet) == fold(table.sheet)]
    bare = evolve(table, rows=partial(iter, ()))
    nearest = None
    for first, row in _candidates(rows[:LONGEST_PREAMBLE]):
        headers = [Header(bare, form, row, _known(form, row), range(first, row.number + 1)) for form in forms]
        headers.sort(key=lambda each: (each.form not in named, -len(each.columns)))
        if fitting := next((each for each in headers if not each.form.lacking(each.columns)), None):
            # With a slip in "Sadzba", a table of points would pass for one of readings.
            fuller = (each for each in headers if len(each.columns) > len(fitting.columns))
            slipped = (each for each in fuller if each.form.lacking(each.columns) and _nearly(each, False))
            return next(slipped, fitting)
        nearest = nearest or next((each for each in headers if _nearly(each, each.form in named)), None)
    return nearest


def join_halves(header: Header, rows: Sequence[Row]) -> None:
    """Moves a year to its bare month, and a number of phases to its bare amps."""
    titles = [*map(fold, header.row.cells)]
    for key, (title, half, whole) in HALVES.items():
        other = next((at for at, words in enumerate(titles) if re.fullmatch(title, words)), None)
        if other is None or key not in header.columns:
            continue
        own = header.columns[key].index
        for row in rows:
            if row.cell(other).isdigit() and re.fullmatch(half, row.cell(own)):
                row.cells[own] = whole.format(own=row.cells[own], other=row.cells[other])
                row.cells[other] = ""


def unused_columns(header: Header, rows: Sequence[Row]) -> Message | None:
    """A warning of the filled columns that are nothing like ours. Any other fault of the header is raised."""
    form, row, table = header.form, header.row, header.table
    body = [each for each in rows if each.number > row.number]
    unused = []
    for index, title in enumerate(row.cells):
        if match := form.match(title):
            if (found := header.columns.get(match[0].key)) and found.index != index:
                # A point may well have both a number and an EIC.
                if match[0].key != "id":
                    twice = Flaw.same_quantity(first=quoted(found.title), second=quoted(title))
                    raise table.error(row.number, twice)
                unused.append(quoted(title))
        elif not re.fullmatch(FOR_PEOPLE, fold(title)) and any(cells := [each.cell(index) for each in body]):
            if re.search(MULTIPLIER, fold(title)) and set(cells) == {"1"}:
                continue
            if cause := _near_miss(header, title):
                raise table.error(row.number, cause)
            unused.append(quoted(title) if title else address(row.number, index + (table.left or 0)))
    header.require(*form.required)
    return Flaw.at(place=table.where(), cause=Say.unused_columns(titles=unused)) if unused else None


def _candidates(rows: Sequence[Row]) -> Iterator[tuple[int, Row]]:
    """The number of each row, and the row joined with a row of units under it."""
    for row, below in zip(rows, [*rows[1:], Row(0, [])], strict=False):
        bare = ("" if is_merged(cell) else cell.strip("()[]") for cell in below.cells)
        units = Row(below.number, [cell if is_unit(cell) else "" for cell in bare])
        # An A may be a type of metering, but then its row has a day or a rate with a digit.
        if any(units.cells) and not any(re.search(r"\d", cell) for cell in below.cells):
            titles = [_with_unit(title, units.cell(at)) for at, title in enumerate(row.cells)]
            yield row.number, Row(below.number, titles)
        else:
            yield row.number, row


def _with_unit(title: str, unit: str) -> str:
    return title if not unit or shift(split_title(title)[1], unit) == 0 else f"{title} {unit}".strip()


def _known(form: Form, row: Row) -> dict[str, Found]:
    found: dict[str, Found] = {}
    for index, title in enumerate(row.cells[:_WIDEST]):
        if match := form.match(title):
            earlier = found.get(match[0].key)
            if earlier is None or fold(earlier.title) in VAGUE_IDS:
                found[match[0].key] = Found(match[0], index, title, match[1])
    return found


def _nearly(header: Header, is_named: bool) -> bool:
    if len(header.columns) < 2:
        return False
    meant = (header.form.nearest(title) for title in header.row.cells[:_WIDEST] if title)
    return is_named or not header.form.lacking(header.columns | {each.key: each for each in meant if each})


def _near_miss(header: Header, title: str) -> Message | None:
    form, words = header.form, fold(title)
    is_telling = re.search(form.telltale, words)
    if is_broken(title):
        return Flaw.error_cell(value=quoted(title))
    if is_telling and re.search(MULTIPLIER, words):
        return Say.multiplier(title=quoted(title))
    meant = form.nearest(title) if words else None
    if meant and (is_telling or meant.key not in header.columns):
        return Say.misspelt_column(title=quoted(title), meant=quoted(meant.title))
    if is_telling and (akin := form.akin(is_telling[0])):
        return Say.similar_columns(title=quoted(title), akin=[quoted(column.title) for column in akin])
    return Say.unknown_column(title=quoted(title)) if is_telling else None
