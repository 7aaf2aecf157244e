"""The rows under a header, as typed values that still know their cells."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Protocol, runtime_checkable

from attrs import define, field, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.ids import is_eic
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.basics.values import to_count
from sadzobnik.domain.istic import UNKNOWN

from ..tables.cells import Dressed, is_merged, label, shown, sound
from ..tables.dates import Moments, period_in
from ..tables.numbers import Numbers, scaled, shift
from ..tables.phrases import Flaw
from ..tables.sheets import Row
from ..tables.titles import fold, fold_id
from .columns import Column
from .headers import Found, Header
from .phrases import Say
from .titles import FLAGS, MULTIPLIER, NOT_GIVEN, UNKNOWN_ISTIC

# By the key of a column, the folded ids that are on record already.
KnownIds = Mapping[str, Collection[str]]
_BLANKS = ("", "-", "–", "—")
_FLAG = Column("", "", kind="word", words=FLAGS)
_SUM = re.compile(
    r"(spolu|celk\w+|(medzi)?sucet|soucet|suma?|(sub)?total|max(imum)?|min(imum)?|priemer|average)\b"
)
_MULTIPLIED = rf"{MULTIPLIER}(?: \w+)? x?(?!1\b)\d"
_BETWEEN_VALUES = re.compile(r"\s*(?:[;|]|, | / )\s*")


@runtime_checkable
class Notation(Protocol):
    """What a user says of numbers and dates, where a table leaves them open."""

    @property
    def decimal(self) -> str | None: ...

    @property
    def date_order(self) -> str | None: ...


@frozen
class Unread:
    """Why a cell has no value. With no key, the fault is the whole row's."""

    key: str
    cause: Message
    text: str = ""


@define(eq=False)
class Item:
    header: Header
    row: int
    values: dict[str, Any]
    unread: tuple[Unread, ...]
    # From a second column that names the point.
    eic: str = ""

    @property
    def place(self) -> Message:
        return self.header.table.place(self.row)

    @property
    def fault(self) -> InputError | None:
        """The first cell that cannot be read, or is required and blank."""
        if self.unread:
            return self.error(self.unread[0].cause, self.unread[0].key)
        lacking = self.header.form.lacking(self.values)
        return self.error(Problem.missing(), lacking[0].key) if lacking else None

    def error(self, cause: Message, key: str = "") -> InputError:
        return self.header.error(self.row, cause, key)

    def key_at(self, place: str) -> str:
        """The column that an error's place is about: for a nested table, its first filled one."""
        known = (*self.values, *self.header.columns, *(column.key for column in self.header.form.columns))
        return place if place in known else next((key for key in known if key.startswith(f"{place}.")), "")

    @contextmanager
    def located(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise error if error.file else self.error(error.message, self.key_at(error.place)) from None


def items_of(header: Header, rows: Sequence[Row], notation: Notation | None, ids: KnownIds) -> Iterator[Item]:
    body = [row for row in rows if row.number > header.row.number and _is_data(header, row)]

    def cells(*kinds: str) -> Iterator[str]:
        columns = [found.index for found in header.columns.values() if found.column.kind in kinds]
        return (row.cell(index) for index in columns for row in body)

    reader = _Reader(
        Numbers.of(cells("number"), header.table.separator, notation.decimal if notation else None),
        Moments.of(cells("day", "moment", "month"), notation.date_order if notation else None),
        ids,
    )
    return (reader.item(header, *pair) for pair in zip(body, [*body[1:], Row(0, [])], strict=False))


def _is_data(header: Header, row: Row) -> bool:
    """Not the header again, a heading across the columns or a total."""
    filled = {key for key, found in header.columns.items() if row.cell(found.index) not in _BLANKS}
    if row.cells == header.row.cells or not (filled or any(row.cells[len(header.row.cells) :])):
        return False
    if not header.form.lacking(dict.fromkeys(filled)):
        return True
    first, *others = filter(None, row.cells)
    if not others and is_merged(row.cell(row.cells.index(first) + 1)):
        return False
    return not _SUM.match(fold(first)) or any(header.columns[key].column.kind == "day" for key in filled)


@frozen
class _Reader:
    numbers: Numbers
    moments: Moments
    ids: KnownIds
    # A column repeats its cells, and most of all its days and months.
    _known: dict[tuple[str, type, str], object] = field(factory=dict)

    def item(self, header: Header, row: Row, below: Row) -> Item:
        values: dict[str, Any] = {}
        unread = [Unread("", Flaw.extra_cells())] if any(row.cells[len(header.row.cells) :]) else []
        for key, found in header.columns.items():
            cell, column = row.cell(found.index), found.column
            shared = column.adds_up and (is_merged(cell) or is_merged(below.cell(found.index) or ""))
            if (shared and cell not in _BLANKS) or (is_merged(cell) and not cell):
                unread.append(Unread(key, Flaw.merged_amount(), cell))
            elif cell not in _BLANKS and not (key in NOT_GIVEN and re.match(NOT_GIVEN[key], fold(cell))):
                try:
                    values[key] = self._cell(found, cell)
                except InputError as error:
                    unread.append(Unread(key, error.message, str(cell)))
        if remark := _scaling_remark(header, row, values):
            unread.append(Unread("", Say.multiplier(title=quoted(remark))))
        eic = next(filter(is_eic, map(row.cell, header.other_ids)), "").upper()
        return Item(header, row.number, values, tuple(unread), eic)

    def _cell(self, found: Found, cell: str) -> object:
        if found.column.many:
            return [self._value(found, part) for part in _split(cell)]
        if (value := self._known.get(key := (found.column.key, type(cell), shown(cell)))) is None:
            value = self._known[key] = self._value(found, sound(cell))
        return value

    def _value(self, found: Found, cell: str) -> object:
        column = found.column
        match column.kind:
            case "number" if column.words and cell[:1].isalpha():
                return column.word(cell)
            case "number":
                number = self.numbers.read(cell, found.unit or column.unit)
                return scaled(number, shift(found.unit, column.unit) or 0)
            case "count":
                return to_count(cell)
            case "day":
                return self.moments.day(cell)
            case "moment":
                day, seconds = self.moments.day(cell), self.moments.read(cell).seconds
                return f"{day} {seconds // 3600:02}:{seconds // 60 % 60:02}" if seconds else str(day)
            case "month":
                return period_in(cell, self.moments)
            case "flag":
                return _FLAG.word(cell)
            case "word":
                return column.word(cell)
        if isinstance(cell, Dressed) and cell in (ids := self.ids.get(column.key, ())):
            # One that is on record as 42 does not become another by being shown as 00042.
            return cell.shown if fold_id(cell.shown) in ids else str(cell)
        return UNKNOWN if column.key == "istic" and fold(cell) in UNKNOWN_ISTIC else str(label(cell))


def _scaling_remark(header: Header, row: Row, values: dict[str, Any]) -> str | None:
    """A cell for people that gives a multiplier, in a row with energy to be multiplied."""
    if len(row.cells) <= len(values) or not any(header.columns[key].column.adds_up for key in values):
        return None
    own = {found.index for found in header.columns.values()}
    remarks = (cell for index, cell in enumerate(row.cells) if index not in own)
    return next((cell for cell in remarks if re.search(_MULTIPLIED, fold(cell))), None)


def _split(cell: str) -> list[str]:
    """A lone value stays the cell that it is, with what its workbook knew."""
    return parts if len(parts := _BETWEEN_VALUES.split(cell)) > 1 else [cell]
