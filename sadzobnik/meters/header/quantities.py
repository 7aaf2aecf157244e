"""Which columns of a table hold which quantities of which point."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from fnmatch import fnmatch
from pathlib import PurePosixPath
from typing import TypeVar

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.files.tables.dates import Moments
from sadzobnik.files.tables.numbers import Numbers, is_blank, is_number
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row

from ..options import MeterOptions
from ..phrases import Say
from ..series.runs import LARGEST_KW, Origin
from .layouts import Sheet, eic_in
from .vocabulary import TIMES, Meaning, Role

T = TypeVar("T")
_LARGEST_MULTIPLIER = 10**7


@frozen
class Measure:
    column: int
    header: str
    meaning: Meaning


class Reader:
    """One sheet while it is being read: its rows, its ways of writing, and where its notes go."""

    def __init__(self, sheet: Sheet, rows: list[Row], origin: Origin, options: MeterOptions) -> None:
        self.sheet, self.rows, self.origin, self.options = sheet, rows, origin, options
        numeric = [*sheet.columns(Role.value, Role.multiplier), *sheet.wide]
        self.numbers = Numbers.of(self._cells(numeric), sheet.table.separator, options.decimal)
        self.moments = Moments.of(self._cells(sheet.columns(*TIMES)), options.date_order)
        self.context = sheet.context()
        self.coefficient = sheet.coefficient()
        if self.coefficient != 1:
            origin.note(Say.multiplied(by=self.coefficient))

    def _cells(self, columns: list[int]) -> Iterator[str]:
        return (row.cell(column) for column in columns for row in self.rows)

    def error(self, row: Row, column: int | None, error: InputError) -> InputError:
        return self.sheet.table.error(row.number, error.message, self.sheet.header.cell(column))

    def read(self, row: Row, column: int, parse: Callable[[str], T]) -> T:
        try:
            return parse(row.cell(column))
        except InputError as error:
            raise self.error(row, column, error) from None

    def points(self) -> dict[str, list[Row]]:
        """The rows of each point; under "" if nothing names the point."""
        column = self.sheet.column(Role.id)
        if column is None or not any(row.cell(column) for row in self.rows) or self._counts_rows(column):
            names = [self.sheet.title, *self.sheet.header.cells, self.sheet.table.sheet]
            return {eic_in(" ".join([*names, *reversed(self.origin.name.split("/"))])) or "": self.rows}
        points = defaultdict(list)
        for row in self.rows:
            if not row.cell(column):
                raise self.error(row, column, InputError(Problem.missing()))
            points[row.cell(column)].append(row)
        return points

    def _counts_rows(self, column: int) -> bool:
        """An "ID" that is new in every row, as the time is, names no point."""
        if len(self.rows) < 92 or not all(row.cell(column).isdigit() for row in self.rows):
            return False
        times = self.sheet.columns(*TIMES)
        moments = {tuple(map(row.cell, times)) for row in self.rows}
        return len({row.cell(column) for row in self.rows}) == len(self.rows) <= len(moments) + 8

    def kinds(self, rows: list[Row], *roles: Role) -> dict[str, list[Row]]:
        """Rows by what their descriptive cells say of their value."""
        if not (columns := self.sheet.columns(*roles)):
            return {"": rows}
        kinds = defaultdict(list)
        for row in rows:
            kinds[" ".join(row.cell(column) for column in columns)].append(row)
        return kinds

    def measures(self, rows: list[Row], kind: str) -> list[Measure]:
        """The columns worth reading, each with its unit and direction settled."""
        found = []
        for column in self.sheet.columns(Role.value):
            header = self.sheet.header.cell(column)
            meaning = Meaning.of(header) | Meaning.of(kind)
            filled = (cell for row in rows if not is_blank(cell := row.cell(column)))
            sample = next(filled, None)
            if (
                sample
                and not meaning.unpriced
                and (meaning.unit or is_number(sample) or any(map(is_number, filled)))
            ):
                found.append(Measure(column, f"{header} {kind}".strip(), meaning))
        if any(measure.meaning != Meaning() for measure in found):
            found = [measure for measure in found if measure.meaning != Meaning()]
        return [self.settled(measure, found) for measure in found if not _outranked(measure, found)]

    def settled(self, measure: Measure, beside: list[Measure]) -> Measure:
        meaning, options = measure.meaning, self.options
        lone = len(beside) == 1
        meaning |= self.context if lone else Meaning(self.context.unit)
        if meaning.unit is None:
            implied = "kw" if meaning.peak else "kwh" if meaning.state or meaning.register else None
            if not (unit := implied or options.unit):
                raise self._unclear(measure, Say.which_unit)
            meaning = evolve(meaning, unit=unit.lower())
        if measure.meaning.feed is None:
            name = PurePosixPath(self.origin.name).name.lower()
            if any(fnmatch(name, pattern.lower()) for pattern in options.feed_in_files):
                meaning = evolve(meaning, feed=True)
            elif meaning.feed is None and (options.direction or options.feed_in_files):
                meaning = evolve(meaning, feed=options.direction == "feed-in")
        if meaning.feed is None:
            opposite = {m.meaning.feed for m in beside if bool(m.meaning.reactive) == bool(meaning.reactive)}
            if meaning.reactive and True not in opposite:
                raise self._unclear(measure, Say.which_direction)
            if not (True in opposite or self.sheet.layout.draw or meaning.band or meaning.peak or not lone):
                self.origin.draw_assumed = True
        return evolve(measure, meaning=meaning)

    def _unclear(self, measure: Measure, cause: Say) -> InputError:
        return self.sheet.table.error(self.sheet.header.number, cause(), measure.header)

    def twice(self, one: Measure, other: Measure) -> InputError:
        cause = Flaw.same_quantity(first=quoted(one.header), second=quoted(other.header))
        return self.sheet.table.error(self.sheet.header.number, cause)

    def values(self, rows: list[Row], measure: Measure, times: int = 1) -> list[Decimal | None]:
        """A column in kilo-units, with the table's multipliers applied; `None` for a blank."""
        factor = EXACT.scaleb(EXACT.multiply(self.coefficient, times), measure.meaning.exponent)

        def parse(cell: str) -> Decimal | None:
            if is_blank(cell):
                return None
            value = EXACT.multiply(self.numbers.read(cell), factor)
            if value < 0:
                raise InputError(Problem.negative(value=quoted(cell)))
            if value >= LARGEST_KW * (1 if times > 1 or not measure.meaning.is_energy else 1000):
                raise InputError(Say.implausible(value=quoted(cell)))
            return value

        known: dict[str, Decimal | None] = {}
        for row in rows:
            if (cell := row.cell(measure.column)) not in known:
                known[cell] = self.read(row, measure.column, parse)
        return [known[row.cell(measure.column)] for row in rows]

    def multiplier(self, row: Row) -> Decimal:
        product = Decimal(1)
        for column in self.sheet.columns(Role.multiplier):
            if not is_blank(row.cell(column)):
                product = EXACT.multiply(product, self.read(row, column, self.numbers.read))
                if not 0 < product < _LARGEST_MULTIPLIER:
                    raise self.error(row, column, InputError(Say.implausible(value=quoted(row.cell(column)))))
        return product


def _outranked(measure: Measure, others: list[Measure]) -> bool:
    """A bare "Straty (kW)" beside a column that says it is the draw is some other figure."""
    mine = measure.meaning
    if mine.feed is not None or mine.band or mine.state or mine.peak:
        return False
    return any(
        other.meaning.feed is False
        and bool(other.meaning.reactive) == bool(mine.reactive)
        and other.meaning.is_energy == mine.is_energy
        for other in others
    )
