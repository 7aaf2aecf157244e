"""A table of readings: what was used between two days, or what the registers showed on each."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.period import DAY, Period, month_of
from sadzobnik.domain.basics.values import ordered
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.dates import halves, month_in
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row

from ..header.quantities import Measure, Reader
from ..header.vocabulary import TIMES, Meaning, Quality, Role, quality_of
from ..phrases import Name, Say

Entry = tuple[Row, Period, Decimal]


def read_readings(reader: Reader, rows: list[Row]) -> Iterator[Odpocet]:
    found: dict[Period, dict[str, Decimal]] = defaultdict(dict)
    first_rows: dict[Period, Row] = {}
    for row in rows:
        _check_status(reader, row)
    for kind, group in reader.kinds(rows, Role.descriptor, Role.band).items():
        measures = reader.measures(group, kind)
        for key in dict.fromkeys(filter(None, map(_key, measures))):
            own = [measure for measure in measures if _key(measure) == key]
            reader.origin.columns.update((measure.header, key) for measure in own)
            for row, period, value in _entries(reader, group, own):
                first_rows.setdefault(period, row)
                if found[period].setdefault(key, value) != value:
                    raise reader.error(row, own[0].column, InputError(Say.read_twice(period=period)))
    for period, values in found.items():
        try:
            yield Odpocet(period.from_, period.to, file=reader.origin.name[-400:], **values)
        except InputError as error:
            raise reader.sheet.table.error(first_rows[period].number, error.message, error.place) from None


def _check_status(reader: Reader, row: Row) -> None:
    for column in reader.sheet.columns(Role.status):
        quality = quality_of(status := row.cell(column), reader.options.valid_statuses)
        if quality is Quality.substituted:
            reader.origin.note(Flaw.at(place=reader.sheet.table.place(row.number), cause=Say.estimated()))
        elif quality is not Quality.measured:
            cause = (Say.invalid_status if quality else Say.unknown_status)(status=quoted(status))
            raise reader.error(row, column, InputError(cause))


def _key(measure: Measure) -> str | None:
    """The field of a reading that a column fills."""
    meaning = measure.meaning
    if not meaning.is_energy:
        return None if meaning.reactive else "feed_max_kw" if meaning.feed else "max_kw"
    if meaning.reactive:
        return "kvarh_cap" if meaning.feed else "kvarh_ind"
    return None if meaning.feed else f"kwh_{meaning.band}" if meaning.band else "kwh"


def _entries(reader: Reader, rows: list[Row], own: list[Measure]) -> Iterator[Entry]:
    by_state: dict[str | None, Measure] = {}
    for measure in own:
        if (other := by_state.setdefault(measure.meaning.state, measure)) is not measure:
            raise reader.twice(other, measure)
    periods = [_period(reader, row) for row in rows]
    if all(periods):
        spans = [period for period in periods if period]
        if None in by_state or "opening" in by_state:
            return _between_days(reader, rows, spans, by_state)
        return _between_states(reader, rows, [span.to + DAY for span in spans], own[0])
    measure = by_state.get("state") or by_state.get("closing") or own[0]
    column = (reader.sheet.columns(Role.stamp) or reader.sheet.columns(*TIMES))[0]
    days = [reader.read(row, column, reader.moments.day) for row in rows]
    if _are_states(reader, measure):
        edges = [_edge(reader, day) for day in days]
        return _between_states(reader, rows, edges, measure)
    if _are_daily(days, reader.values(rows, measure)):
        return _between_days(reader, rows, [Period(day, day) for day in days], by_state)
    raise reader.error(reader.sheet.header, measure.column, InputError(Say.which_period()))


def _are_states(reader: Reader, measure: Measure) -> bool:
    """A peak goes with the energy beside it."""
    beside = [] if measure.meaning.is_energy else map(Meaning.of, reader.sheet.header.cells)
    return any(m.state or m.register for m in (measure.meaning, *beside)) or "1.6." in measure.header


def _are_daily(days: list[date], values: list[Decimal | None]) -> bool:
    """A row for nearly every day, with values that do not just keep rising as states would."""
    steps = list(pairwise(sorted(zip(days, (value or 0 for value in values), strict=True))))
    daily = sum(later - earlier == DAY for (earlier, _), (later, _) in steps)
    rising = len(steps) > 5 and all(before < after for (_, before), (_, after) in steps)
    return 2 * daily > len(steps) and not rising


def _period(reader: Reader, row: Row) -> Period | None:
    sheet, moments = reader.sheet, reader.moments
    start, end = sheet.column(Role.start), sheet.column(Role.end)
    if start is not None and end is not None:
        first, last = reader.read(row, start, moments.day), reader.read(row, end, moments.day)
        return reader.read(row, end, lambda _: ordered(first, last))
    for column in sheet.columns(Role.month, Role.period, Role.stamp):
        cell = sheet.when(row, column)
        if both := halves(cell):
            return reader.read(row, column, lambda _: ordered(moments.day(both[0]), moments.day(both[1])))
        if month := month_in(cell):
            return month
        # Excel turns 3/2026 into the first of the month.
        if sheet.roles[column] is Role.month and (day := reader.read(row, column, moments.day)).day == 1:
            return month_of(day)
    return None


def _edge(reader: Reader, day: date) -> date:
    """The first day after a state was read. It is read at the end of its day, or at the start of a 1st."""
    opens = reader.options.stamps == "start" if reader.options.stamps else day.day == 1
    return day if opens else day + DAY


def _between_days(
    reader: Reader, rows: list[Row], periods: list[Period], by_state: dict[str | None, Measure]
) -> Iterator[Entry]:
    used, opening = by_state.get(None), by_state.get("opening")
    closing = by_state.get("closing") or by_state.get("state")
    if used:
        # Beside the states, the consumption has been multiplied already.
        for row, period, value in zip(rows, periods, reader.values(rows, used), strict=True):
            if value is not None:
                yield row, period, value if opening else EXACT.multiply(value, reader.multiplier(row))
        return
    if not (opening and closing):
        raise reader.error(reader.sheet.header, None, InputError(Say.which_period()))
    states = zip(rows, periods, reader.values(rows, opening), reader.values(rows, closing), strict=True)
    for row, period, before, after in states:
        if before is not None and after is not None:
            yield row, period, _used(reader, row, closing, before, after)


def _between_states(reader: Reader, rows: list[Row], edges: list[date], measure: Measure) -> Iterator[Entry]:
    reader.origin.layout = Name.states
    meters = defaultdict(list)
    for row, edge, value in zip(rows, edges, reader.values(rows, measure), strict=True):
        if value is not None or not measure.meaning.is_energy:
            meters[row.cell(reader.sheet.column(Role.meter))].append((edge, value, row))
    for states in meters.values():
        for (first, before, _), (edge, after, row) in pairwise(sorted(states, key=lambda state: state[0])):
            if first == edge:
                if before != after and measure.meaning.is_energy:
                    raise reader.error(row, measure.column, InputError(Say.read_twice(period=edge)))
            elif after is not None:
                value = _used(reader, row, measure, before if measure.meaning.is_energy else None, after)
                yield row, Period(first, edge - DAY), value


def _used(reader: Reader, row: Row, measure: Measure, before: Decimal | None, after: Decimal) -> Decimal:
    if after < (before or 0):
        raise reader.error(row, measure.column, InputError(Say.state_falls()))
    return EXACT.multiply(EXACT.subtract(after, before or 0), reader.multiplier(row))
