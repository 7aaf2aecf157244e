"""A table of readings: what was used between two days, or what the registers showed on each."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import pairwise
from statistics import median_low
from typing import Any

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.period import DAY, Period, months_between
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row
from sadzobnik.files.tables.titles import fold

from ..header.phrases import Doubt
from ..header.quantities import Measure, Reader, Values
from ..header.statuses import Quality, objection, quality_of, status_columns, status_in
from ..header.vocabulary import Meaning, Role
from ..phrases import Name
from .days import are_daily, days_of, edges_of, period_of, stamps_of
from .phrases import Odd
from .runs import FED, Holding, Listed
from .states import Look, Step, differences, is_multiplied, look_of

Entry = tuple[Row, Period, Decimal]
# In a short table this many rises with hardly a fall are already no chance.
_RISES = 5
_MEAN = re.compile(r"\b(?:priem\w*|prum\w*|stredn\w+|average|avg|mean|min|minim\w+)\b")


def read_readings(reader: Reader, rows: list[Row], holding: Holding) -> None:
    found: dict[Period, dict[str, Any]] = defaultdict(dict)
    cells: dict[Period, dict[str, tuple[Row, int]]] = defaultdict(dict)
    estimates = _estimates(reader, rows)
    reader.states.clear()
    for kind, group in reader.kinds(rows, Role.descriptor, Role.band).items():
        measures = reader.measures(group, kind)
        for measure in measures:
            if _key(measure) is None:
                reader.unused(measure.header)
        for key in dict.fromkeys(filter(None, map(_key, measures))):
            own = [measure for measure in measures if _key(measure) == key]
            reader.origin.columns.update((measure.header, key) for measure in own)
            if key == FED:
                holding.fed += _fed(reader, group, own)
                continue
            for row, period, value in _entries(reader, group, own):
                cells[period].setdefault(key, (row, own[0].column))
                if found[period].setdefault(key, value) != value:
                    raise reader.error(row, own[0].column, InputError(Odd.read_twice(period=period)))
    for period, values in found.items():
        places = {key: reader.place(row, column) for key, (row, column) in cells[period].items()}
        estimated = any(row.number in estimates for row, _ in cells[period].values())
        try:
            file = reader.origin.name[-400:]
            reading = Odpocet(period.from_, period.to, file=file, estimated=estimated, **values)
        except InputError as error:
            row, _ = next(iter(cells[period].values()))
            raise reader.sheet.table.error(row.number, error.message, error.place) from None
        holding.readings.append(Listed(reader.origin, reading, places, reader.states[period]))


def _fed(reader: Reader, rows: list[Row], own: list[Measure]) -> Iterator[Listed]:
    """No decision prices the energy fed in, so it is only shown, and a fault in it stops nothing."""
    totals: dict[Period, Decimal] = defaultdict(Decimal)
    try:
        for band in dict.fromkeys(measure.meaning.band for measure in own):
            entries = _entries(reader, rows, [measure for measure in own if measure.meaning.band == band])
            for period, value in {period: value for _, period, value in entries}.items():
                totals[period] += value
        for period, kwh in totals.items():
            yield Listed(reader.origin, Odpocet(period.from_, period.to, kwh=kwh), {})
    except InputError as error:
        reader.origin.note(error.message)


def _estimates(reader: Reader, rows: list[Row]) -> set[int]:
    """The numbers of the rows that were not measured. Refuses any worse status."""
    found = set()
    for column in status_columns(reader, rows):
        for row in rows:
            quality = quality_of(status := status_in(reader, row, column), reader.options.valid_statuses)
            if quality is Quality.substituted:
                reader.note(row, None, Odd.estimated())
                found.add(row.number)
            elif quality is not Quality.measured:
                raise reader.error(row, column, InputError(objection(status, quality)))
    return found


def _key(measure: Measure) -> str | None:
    """The field of a reading that a column fills."""
    meaning = measure.meaning
    if not meaning.is_energy:
        no_peak = meaning.reactive or (not meaning.peak and _MEAN.search(fold(measure.header)))
        return None if no_peak else "feed_max_kw" if meaning.feed else "max_kw"
    if meaning.reactive:
        return "kvarh_cap" if meaning.feed else "kvarh_ind"
    return FED if meaning.feed else f"kwh_{meaning.band}" if meaning.band else "kwh"


def _entries(reader: Reader, rows: list[Row], own: list[Measure]) -> list[Entry]:
    by_state: dict[str | None, Measure] = {}
    for measure in own:
        # Beside consumption, a register's code can only mean its states.
        coded = measure.meaning.register and any(not (m.meaning.register or m.meaning.state) for m in own)
        state = measure.meaning.state or ("state" if coded else None)
        if (other := by_state.setdefault("state" if state == "closing" else state, measure)) is not measure:
            raise reader.twice(other, measure)
    used, opening, closing = (by_state.get(state) for state in (None, "opening", "state"))
    periods = [period for row in rows if (period := period_of(reader, row))]
    if len(periods) < len(rows):
        return _by_dates(reader, rows, used, closing or opening)
    if used and not (opening or closing) and _are_states(reader, used, [p.to for p in periods], rows):
        used, closing = None, used
    if opening and closing:
        states = _within_rows(reader, rows, periods, opening, closing)
    elif closing:
        opens = reader.heed("stamps") == "start" and not reader.sheet.columns(Role.end)
        states = _between_rows(reader, rows, [p.from_ if opens else p.to + DAY for p in periods], closing)
    elif used:
        return _multiplied(reader, used, _as_written(reader, rows, periods, used))
    else:
        raise reader.error(reader.sheet.header, None, InputError(Doubt.which_period()))
    if not used:
        return _multiplied(reader, closing, states)
    entries = _as_written(reader, rows, periods, used)
    return (
        entries
        if _has_multiplier(reader, used, entries, closing, states)
        else _multiplied(reader, used, entries)
    )


def _by_dates(reader: Reader, rows: list[Row], used: Measure | None, state: Measure | None) -> list[Entry]:
    """Each row has one date: of a state, or of a day's consumption."""
    stamps, measure = stamps_of(reader, rows), state or used
    assert measure
    if not measure.meaning.is_energy:
        # A peak goes with the energy beside it.
        beside = [*map(Meaning.of, reader.sheet.header.cells)]
        said = reader.options.values
        states = "1.6" in measure.header or any(m.state or m.register for m in beside)
        states = said == "states" if said and not any(m.state for m in beside) else states
    elif said := reader.heed("values", "states" if state else None):
        states = said == "states"
    else:
        states = bool(measure.meaning.register)
    if states:
        entries = _between_rows(reader, rows, edges_of(reader, stamps), measure)
        if state and used:
            written = dict(zip((row.number for row in rows), reader.values(rows, used), strict=True))
            beside_them = [(r, p, v) for r, p, _ in entries if (v := written[r.number]) is not None]
            _has_multiplier(reader, used, beside_them, state, entries)
        return _multiplied(reader, measure, entries)
    if not are_daily(stamps):
        raise reader.error(reader.sheet.header, measure.column, InputError(Doubt.which_period()))
    if not reader.options.values and _rise(reader, measure, [day for day, _ in stamps], rows):
        raise reader.unclear(measure, Odd.which_values)
    return _multiplied(reader, measure, _as_written(reader, rows, days_of(reader, stamps), measure))


def _rise(reader: Reader, measure: Measure, days: list[date], rows: list[Row]) -> bool:
    """Whether energy keeps rising as states would."""
    values: Values = [
        v for _, v in sorted(zip(days, reader.values(rows, measure), strict=True), key=lambda p: p[0])
    ]
    look = look_of(values, 1 if measure.meaning.register and len(rows) < _RISES else _RISES)
    return measure.meaning.is_energy and look not in (Look.flat, Look.consumption)


def _are_states(reader: Reader, measure: Measure, days: list[date], rows: list[Row]) -> bool:
    """A value for a period is its consumption, unless the user says otherwise."""
    if not measure.meaning.is_energy:
        return False
    if not (said := reader.heed("values")) and _rise(reader, measure, days, rows):
        reader.origin.note(Odd.rises(column=quoted(measure.header)))
    return said == "states"


def _as_written(reader: Reader, rows: list[Row], periods: list[Period], measure: Measure) -> list[Entry]:
    values = zip(rows, periods, _filled(reader, rows, measure), strict=True)
    return [(row, period, value) for row, period, value in values if value is not None]


def _filled(reader: Reader, rows: list[Row], measure: Measure) -> Values:
    values = reader.values(rows, measure)
    if None in values:
        reader.note(rows[values.index(None)], measure.column, Odd.blank_value())
    return values


def _multiplied(reader: Reader, measure: Measure, entries: list[Entry]) -> list[Entry]:
    factors = reader.factors([row for row, _, _ in entries], measure)
    return [(row, period, value * by) for (row, period, value), by in zip(entries, factors, strict=True)]


def _has_multiplier(
    reader: Reader, used: Measure, entries: list[Entry], state: Measure, states: list[Entry]
) -> bool:
    """Whether consumption beside states has been multiplied already."""
    steps = {period: value for _, period, value in states}
    factors = reader.factors([row for row, _, _ in entries], state)
    both = [(v, steps[p], by) for (_, p, v), by in zip(entries, factors, strict=True) if p in steps]
    if both:
        return bool(is_multiplied(reader, used, state, both, Decimal(0)))
    if any(by != 1 for by in factors) and not reader.options.multiplier:
        raise reader.error(
            reader.sheet.header, None, InputError(Doubt.which_multiplier(text=quoted(used.header)))
        )
    return False


def _within_rows(
    reader: Reader, rows: list[Row], periods: list[Period], opening: Measure, closing: Measure
) -> list[Entry]:
    """Each row has both its states, and should open where the row before it closed."""
    states = zip(periods, rows, _filled(reader, rows, opening), _filled(reader, rows, closing), strict=True)
    steps = [(p, Step(row, a, b, p.days)) for p, row, a, b in states if a is not None and b is not None]
    closed = {(reader.meter(step.row), period.to + DAY): step.after for period, step in steps}
    for period, step in steps:
        if (last := closed.get((reader.meter(step.row), period.from_), step.before)) != step.before:
            reader.note(step.row, opening.column, Flaw.state_breaks(first=last, second=step.before))
    return _differenced(reader, closing, steps)


def _between_rows(reader: Reader, rows: list[Row], edges: list[date], measure: Measure) -> list[Entry]:
    reader.origin.layout = Name.states
    energy = measure.meaning.is_energy
    meters = defaultdict(list)
    for row, edge, value in zip(
        rows, edges, (_filled if energy else Reader.values)(reader, rows, measure), strict=True
    ):
        if value is not None or not energy:
            meters[reader.meter(row)].append((edge, value, row))
    steps = []
    for states in meters.values():
        if energy and len(meters) > 1 and len(states) == 1:
            reader.note(states[0][2], measure.column, Doubt.lone_state())
        # The first state's multiplier scales nothing, and must still be a sound one.
        reader.factors([row for _, value, row in states if value is not None], measure)
        for (first, before, _), (edge, after, row) in pairwise(sorted(states, key=lambda state: state[0])):
            if first == edge:
                if before != after and energy:
                    raise reader.error(row, measure.column, InputError(Odd.read_twice(period=edge)))
            elif after is not None:
                period = Period(first, edge - DAY)
                steps.append((period, Step(row, before or Decimal(0), after, period.days)))
    usual = median_low([period.days for period, _ in steps] or [0])
    for period, step in steps:
        if months_between(period.from_, period.to) and 5 * period.days > 9 * usual:
            reader.note(step.row, None, Odd.state_skipped(period=period))
    return _differenced(reader, measure, steps) if energy else [(s.row, p, s.after) for p, s in steps]


def _differenced(reader: Reader, measure: Measure, steps: list[tuple[Period, Step]]) -> list[Entry]:
    used = differences(reader, measure, [step for _, step in steps])
    if (key := _key(measure) or "").startswith("kwh") and key != FED:
        band, factors = key.removeprefix("kwh"), reader.factors([step.row for _, step in steps], measure)
        for (period, step), by in zip(steps, factors, strict=True):
            states = {f"opening{band}": step.before, f"closing{band}": step.after, "multiplier": by}
            reader.states[period] |= {"meter": reader.meter(step.row), **states}
    return [(step.row, period, value) for (period, step), value in zip(steps, used, strict=True)]
