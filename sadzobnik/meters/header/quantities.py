"""Which columns of a table hold which quantities of which point."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import TypeVar

from attrs import evolve, frozen

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Catalogue, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.files.tables.cells import is_broken, is_merged, label, shown, sound
from sadzobnik.files.tables.dates import Moments
from sadzobnik.files.tables.numbers import Numbers, is_blank, is_number, split_unit
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row
from sadzobnik.files.tables.titles import unit_in_name

from ..flags import is_named
from ..options import MeterOptions
from ..phrases import Name
from ..series.phrases import Odd
from ..series.runs import LARGEST_KW, Origin
from .layouts import Sheet, eic_in
from .multipliers import Multipliers
from .phrases import Doubt
from .vocabulary import TIMES, Meaning, Role, coded_unit
from .zones import clock_of

T = TypeVar("T")
Values = list[Decimal | None]


@frozen
class Measure:
    column: int
    header: str
    meaning: Meaning


class Reader:
    """One sheet while it is being read: its rows, its ways of writing, and where its notes go."""

    def __init__(self, sheet: Sheet, origin: Origin, options: MeterOptions) -> None:
        body = sheet.body()
        self.sheet, self.rows, self.origin, self.options = sheet, body.rows, origin, options
        numeric = [*sheet.columns(Role.value, Role.multiplier), *sheet.wide]
        self.numbers = Numbers.of(self._cells(numeric), sheet.table.separator, options.decimal)
        self.moments = Moments.of(self._cells(sheet.columns(*TIMES)), options.date_order)
        self.context = sheet.context(body.remarks)
        self._multipliers = Multipliers(sheet, body, self.numbers, options)
        self._meter = sheet.column(Role.meter)
        self._remarks = body.remarks
        self.clock = clock_of(sheet, body)
        self._read: list[Meaning] = []
        # For each period of the point in hand, what an invoice shows of its meter.
        self.states: dict[Period, dict[str, object]] = defaultdict(dict)
        strays = [*filter(sheet.is_timed, sheet.preamble), *body.remarks]
        if stray := next(filter(sheet.holds_value, strays), None):
            self.note(stray, None, Odd.left_out())

    def _cells(self, columns: list[int]) -> Iterator[str]:
        return (row.cell(column) for column in columns for row in self.rows)

    def place(self, row: Row, column: int | None) -> Message:
        if column in self.sheet.wide[:1]:
            column = None
        return self.sheet.table.place(row.number, self.sheet.header.cell(column), column)

    def error(self, row: Row, column: int | None, error: InputError) -> InputError:
        return self.sheet.table.error(row.number, error.message, self.sheet.header.cell(column), column)

    def note(self, row: Row, column: int | None, cause: Message) -> None:
        self.origin.note_at(self.place(row, column), cause)

    def unused(self, title: str) -> None:
        self.origin.figures[title] = None
        self.origin.note(Doubt.column_unused(column=quoted(title)))

    def heed(self, option: str, said: str | None = None) -> str | None:
        """What the table says, or else the user."""
        return self.origin.settle(option, getattr(self.options, option), said)

    def meter(self, row: Row) -> str:
        return "" if self._meter is None else self.read(row, self._meter, label)

    def read(self, row: Row, column: int, parse: Callable[[str], T]) -> T:
        try:
            return parse(row.cell(column))
        except InputError as error:
            raise self.error(row, column, error) from None

    def points(self) -> dict[str, list[Row]]:
        """The rows of each point; under "" if nothing names the point."""
        column = self.sheet.column(Role.id)
        if column is None or not any(row.cell(column) for row in self.rows) or self._counts_rows(column):
            below = (cell for row in self._remarks for cell in row.cells)
            names = [self.sheet.title, *self.sheet.header.cells, self.sheet.table.sheet, *below]
            return {eic_in(" ".join([*names, *reversed(self.origin.name.split("/"))])) or "": self.rows}
        points = defaultdict(list)
        for row in self.rows:
            points[shown(row.cell(column))].append(row)
        for rows in points.values():
            if not self.read(rows[0], column, label):
                raise self.error(rows[0], column, InputError(Problem.missing()))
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
        for first, *_ in kinds.values():
            for column in columns:
                self.read(first, column, sound)
        return kinds

    def measures(self, rows: list[Row], kind: str) -> list[Measure]:
        """The columns worth reading, each with its unit and direction settled."""
        found, columns = [], self.sheet.columns(Role.value)
        for column in columns:
            header = self.sheet.header.cell(column)
            own, row = Meaning.of(header), Meaning.of(kind)
            if len(columns) == 1:
                # The title of the only column of values serves rows of every kind.
                self._require_same_unit(own, row, header)
                own = Meaning(row.unit, row.reactive, row.feed) | own
            meaning = own | row
            if not meaning.unit and (unit := self.unit_in(rows, column)):
                meaning = evolve(meaning, unit=unit, reactive=meaning.reactive or "var" in unit)
            cells = (cell for row in rows if not is_blank(cell := row.cell(column)))
            if any(meaning.unit or is_number(split_unit(cell)[0]) or is_broken(cell) for cell in cells):
                found.append(Measure(column, f"{header} {kind}".strip(), meaning))
                continue
            # A bill without energy is refused, but one without these only lacks its surcharge.
            text = next((cell for row in rows if (cell := row.cell(column)).strip("-–—")), None)
            if text and (meaning.reactive or meaning.feed) and not meaning.unpriced:
                self.origin.note(Doubt.no_figures(column=quoted(header), text=quoted(text)))
        self.origin.figures.update(dict.fromkeys(measure.header for measure in found))
        priced = [measure for measure in found if not measure.meaning.unpriced]
        named = [measure for measure in priced if measure.meaning != Meaning()] or priced
        kept = []
        for measure in priced:
            if measure in named and not _outranked(measure, named):
                kept.append(self.settled(measure, named))
            else:
                self.unused(measure.header)
        if kept and all(measure.meaning.exponent != self.context.exponent for measure in kept):
            self._require_same_unit(kept[0].meaning, self.context, kept[0].header)
        return kept

    def require_unit(self, said: Meaning, title: str) -> None:
        """Refuses a unit that none of the values were read in."""
        scales = {(read.exponent, read.is_energy) for read in self._read}
        if scales and (said.exponent, said.is_energy) not in scales:
            self._require_same_unit(self._read[0], said, title)

    def _require_same_unit(self, one: Meaning, other: Meaning, title: str) -> None:
        if one.unit and other.unit and (one.exponent, one.is_energy) != (other.exponent, other.is_energy):
            cause = Doubt.units_differ(first=_written(one.unit), second=_written(other.unit))
            raise self.sheet.table.error(self.sheet.header.number, cause, title)

    def unit_in(self, rows: list[Row], column: int) -> str | None:
        """The unit typed into a column's cells, if all have one: an odd cell says nothing of the rest."""
        unit = None
        for row in rows:
            if not is_blank(cell := row.cell(column)):
                if not (written := split_unit(cell)[1]):
                    return None
                unit = unit or Meaning.of(written).unit
        return unit

    def settled(self, measure: Measure, beside: list[Measure]) -> Measure:
        lone = len(beside) == 1
        meaning = measure.meaning | (self.context if lone else Meaning(self.context.unit))
        usual = "kw" if meaning.peak else "kwh" if meaning.state or meaning.register else None
        unit = meaning.unit or self._unit_by_name(usual or coded_unit(measure.header)) or usual
        if not (unit and meaning.reactive):
            unit = self.heed("unit", unit and _written(unit)) or coded_unit(measure.header)
        if not unit:
            raise self.unclear(measure, Doubt.which_unit)
        measure = evolve(measure, meaning=evolve(meaning, unit=unit.lower(), feed=measure.meaning.feed))
        self._read.append(measure.meaning)
        return evolve(
            measure, meaning=evolve(measure.meaning, feed=self._feeds(measure, meaning.feed, beside))
        )

    def _unit_by_name(self, usual: str | None) -> str | None:
        """The unit in the file's name, unless it is of another quantity than the column's."""
        named = Meaning(unit_in_name(self.origin.name))
        if not named.unit or named.unit == usual or (usual and named.is_energy != Meaning(usual).is_energy):
            return None
        if self.options.unit != _written(named.unit):
            self.origin.note(Doubt.unit_by_name(unit=_written(named.unit)))
        return named.unit

    def _feeds(self, measure: Measure, titled: bool | None, beside: list[Measure]) -> bool | None:
        """The direction, by the column, the file's name, the labels, the user, or the columns beside."""
        meaning, lone = measure.meaning, len(beside) == 1
        named = meaning.feed is None and is_named(self.origin, self.options.feed_in_files)
        opposite = {m.meaning.feed for m in beside if bool(m.meaning.reactive) == bool(meaning.reactive)}
        if meaning.reactive:
            if titled is not None or True in opposite:
                return (named and lone) or titled
            # Beside other columns, a flag was meant for those: reactive power has two directions of its own.
            if not lone or not (named or self.heed("direction")):
                raise self.unclear(measure, Doubt.which_reactive_file if lone else Doubt.which_reactive)
            feed = named or self.options.direction == "feed-in"
            self.origin.note(Doubt.reactive_assumed(what=Name.kvar_cap if feed else Name.kvar_ind))
            return feed
        if named:
            return True
        self.origin.undirected |= lone and titled is None
        if titled is None and (self.sheet.layout.draw or True in opposite):
            titled = False
        if said := self.heed("direction", None if titled is None else "feed-in" if titled else "draw"):
            return said == "feed-in"
        if lone and not (meaning.band or meaning.peak or self.options.feed_in_files):
            self.origin.draw_assumed = True
        return None

    def unclear(self, measure: Measure, cause: Catalogue) -> InputError:
        return self.sheet.table.error(self.sheet.header.number, cause(), measure.header)

    def twice(self, one: Measure, other: Measure) -> InputError:
        cause = Flaw.same_quantity(first=quoted(one.header), second=quoted(other.header))
        return self.sheet.table.error(self.sheet.header.number, cause)

    def values(self, rows: list[Row], measure: Measure) -> Values:
        """A column in kilo-units, before any multiplier; `None` for a blank."""
        meaning = measure.meaning
        unit = _written(meaning.unit or "")
        if meaning.reactive:
            unit = unit.replace("W", "VAr")

        def parse(cell: str) -> Decimal | None:
            if is_blank(cell):
                return None
            value = self.numbers.read(cell, unit).scaleb(meaning.exponent)
            if value < 0:
                raise InputError(Problem.negative(value=quoted(cell)))
            if value >= LARGEST_KW * (1000 if meaning.is_energy else 1):
                raise InputError(Odd.implausible(value=quoted(cell)))
            return value

        known: dict[str, Decimal | None] = {}
        for row in rows:
            if is_merged(cell := row.cell(measure.column)):
                raise self.error(row, measure.column, InputError(Flaw.merged_amount()))
            if cell not in known:
                known[cell] = self.read(row, measure.column, parse)
        return [known[row.cell(measure.column)] for row in rows]

    def factors(self, rows: list[Row], measure: Measure) -> list[Decimal]:
        return self._multipliers.of(rows, measure.header, self.origin)


def _written(unit: str) -> str:
    return unit.replace("m", "M").replace("g", "G").replace("w", "W").replace("var", "VAr")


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
