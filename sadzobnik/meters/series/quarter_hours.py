"""A table of quarter-hours."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import filterfalse, pairwise

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.dates import Moment, Moments, halves, is_moment
from sadzobnik.files.tables.numbers import is_blank
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row
from sadzobnik.files.tables.titles import is_total

from ..header.phrases import Doubt
from ..header.quantities import Measure, Reader, Values
from ..header.stamps import Mark, marks_of, offset_of, require_quarters, side_of, slots_of
from ..header.statuses import Quality, objection, quality_of, statuses_of
from ..header.vocabulary import TIMES, Meaning, Role
from ..phrases import Say
from .clock import PER_DAY, wall_quarters
from .phrases import Odd
from .runs import LARGEST_KW, LOW_BAND, Cells, Run
from .states import Step, differences, is_multiplied, registers_among

Slots = Sequence[int | None]
_ZERO = Decimal(0)
_SAMPLE = 200


def is_profile(reader: Reader, rows: list[Row]) -> bool:
    """Whether a point's day has several rows, told apart by a time or a period."""
    return bool(reader.sheet.wide) or _share_days(reader, rows[:_SAMPLE]) or _share_days(reader, rows)


def _share_days(reader: Reader, rows: list[Row]) -> bool:
    sheet = reader.sheet
    columns = sheet.columns(Role.start, Role.end, Role.stamp, Role.period)
    moments = set()
    for row in rows:
        parts = [_moment_in(row.cell(column), reader.moments) for column in columns]
        day = next((part.day for part in parts if part.day), None)
        time = next((part.seconds for part in parts if part.seconds), row.cell(sheet.column(Role.period)))
        moments.add((day, time))
    days = {day for day, _ in moments}
    return any(days) and 2 * len(moments) >= 3 * len(days) + 2


def _moment_in(cell: str, moments: Moments) -> Moment:
    try:
        return Moments(moments.order or "dmy").read((halves(cell) or [cell])[0])
    except InputError:
        return Moment()


def read_profile(reader: Reader, rows: list[Row]) -> Iterator[Run]:
    for kind, group in reader.kinds(rows, Role.descriptor).items():
        if reader.sheet.wide:
            yield from _runs(reader, *_wide(reader, group, kind))
        elif measures := reader.measures(group, kind):
            yield from _runs(reader, *_long(reader, group, measures))


def _long(
    reader: Reader, rows: list[Row], measures: list[Measure]
) -> tuple[list[Mark], str | None, dict[Measure, Values]]:
    marks, side = marks_of(reader, rows)
    steps = [a.order > b.order for a, b in pairwise(marks)]
    if 2 * sum(steps) > len(steps):  # Newest first.
        marks, rows = marks[::-1], rows[::-1]
    require_quarters(reader, marks)
    return marks, side, {measure: reader.values(rows, measure) for measure in measures}


def _wide(reader: Reader, rows: list[Row], kind: str) -> tuple[list[Mark], str, dict[Measure, Values]]:
    """A row for each day, with the quarter-hours across."""
    sheet = reader.sheet
    titles = [sheet.header.cells[column] for column in sheet.wide]
    others = (c for c in sheet.columns(*Role) if c not in (*sheet.wide, *sheet.columns(Role.multiplier)))
    # A day's total has a unit of its own.
    header = " ".join([kind, *filterfalse(is_total, map(sheet.header.cell, others))]).strip()
    said = Meaning.of(kind) | Meaning.of(header) | Meaning(reader.unit_in(rows, sheet.wide[0]))
    measure = Measure(
        sheet.wide[0], header, Meaning(said.unit, said.reactive, said.feed, register=said.register)
    )
    measure = reader.settled(measure, [measure])
    timed = all(map(is_moment, titles))
    times = [reader.moments.read((halves(t) or [t])[0]).seconds or 0 for t in titles] if timed else []
    side = "end" if timed and times[0] else "start"
    if timed and not halves(titles[0]):
        reader.heed("stamps", side)
    offset = offset_of(reader)
    marks: list[Mark] = []
    values: Values = []
    for row in rows:
        day = reader.read(row, sheet.columns(*TIMES)[0], reader.moments.day)
        # The autumn day's last hour may run on past the header.
        width = len(sheet.header.cells)
        columns = [*sheet.wide, *(range(width, len(row.cells)) if sheet.wide[-1] == width - 1 else ())]
        filled = [at for at, column in enumerate(columns) if not is_blank(row.cell(column))]
        packed = len(wall_quarters(day)) != PER_DAY and filled == list(range(len(wall_quarters(day))))
        if not packed and filled and filled[-1] >= len(titles):
            raise reader.error(row, None, InputError(Flaw.extra_cells()))
        for at in filled:
            quarter = ((times[at] + 60) // 900 or PER_DAY * (side == "end")) if timed and not packed else None
            marks.append(Mark(row, day, quarter, at + 1 if quarter is None else None, offset))
            values += reader.values([row], evolve(measure, column=columns[at]))
    reader.origin.columns[f"{titles[0]} … {titles[-1]}"] = measure.meaning.channel
    return marks, side, {measure: values}


def _runs(
    reader: Reader, marks: list[Mark], side: str | None, columns: dict[Measure, Values]
) -> Iterator[Run]:
    sheet, rows = reader.sheet, [mark.row for mark in marks]
    order = sorted(range(len(marks)), key=lambda at: marks[at].order)
    states = registers_among(reader, {m: [values[at] for at in order] for m, values in columns.items()})
    chosen = _chosen(reader, columns, states)
    # A row that spans its quarter-hour has the state at the end of it; any other, at its own time.
    spans = bool(sheet.columns(Role.start) and sheet.columns(Role.end))
    if all(measure in states for measure in chosen) and not spans:
        side = "end"
    reader.origin.stamps = side = side or side_of(reader, marks)
    slots = slots_of(reader, marks, side, [not any(values) for values in zip(*columns.values(), strict=True)])
    found = {}
    for measure, register in chosen.items():
        values = columns[measure]
        if measure in states:
            reader.origin.note(Odd.states_differenced(column=quoted(measure.header)))
            closes = (side == "end" or spans) and measure.meaning.state != "opening"
            values = _steps(reader, rows, slots, measure, values, closes)
        beside = (register, _pairs(reader, rows, slots, columns[register], True)) if register else None
        found[measure] = _kw(reader, rows, measure, values, beside)
    for channel, measure, values in _with_bands(reader, rows, found):
        if not sheet.wide:
            reader.origin.columns.setdefault(measure.header, channel)
        yield _run(reader, channel, rows, slots, measure, values)


def _chosen(
    reader: Reader, columns: dict[Measure, Values], states: list[Measure]
) -> dict[Measure, Measure | None]:
    """One column for each quantity, and any register beside it: power, else energy, else states."""

    def rank(measure: Measure) -> tuple[bool, bool, bool]:
        return measure in states, bool(measure.meaning.peak), measure.meaning.is_energy

    alike: dict[tuple[str, str | None], list[Measure]] = {}
    for measure in sorted(columns, key=rank):
        alike.setdefault((measure.meaning.channel, measure.meaning.band), []).append(measure)
    chosen = {}
    for best, *others in alike.values():
        if others and rank(others[0]) == rank(best):
            raise reader.twice(best, others[0])
        if others and rank(others[0]) == (False, False, True):
            best = _power_or_energy(reader, best, others[0], columns)
        chosen[best] = next((other for other in others if other in states), None)
    return dict(sorted(chosen.items(), key=lambda pair: pair[0].column))


def _power_or_energy(
    reader: Reader, power: Measure, energy: Measure, columns: dict[Measure, Values]
) -> Measure:
    """Power, which has more digits, if the two agree. If not, the one that says it is the draw."""
    both = [
        (a, b) for a, b in zip(columns[power], columns[energy], strict=True) if not (a is None or b is None)
    ]
    kw, kwh = sum((a for a, _ in both), _ZERO), sum((b for _, b in both), _ZERO)
    # Either may be cut to its last digit.
    digit = max(_last_digit([a for a, _ in both]), 4 * _last_digit([b for _, b in both]))
    if abs(kw - 4 * kwh) <= kw / 50 + digit * len(both):
        return power
    directed = [each for each in (power, energy) if Meaning.of(each.header).feed is not None]
    if len(directed) != 1:
        cause = Doubt.columns_differ(first=quoted(power.header), second=quoted(energy.header))
        raise reader.error(reader.sheet.header, None, InputError(cause))
    reader.unused((energy if directed == [power] else power).header)
    return directed[0]


def _last_digit(values: list[Decimal]) -> Decimal:
    return Decimal(1).scaleb(min((int(value.as_tuple().exponent) for value in set(values)), default=0))


def _pairs(reader: Reader, rows: list[Row], slots: Slots, states: Values, closes: bool) -> dict[int, Step]:
    """For each row that has them, the states of one meter at the two ends of its quarter-hour."""
    meters = [reader.meter(row) for row in rows]
    known = dict(zip(zip(meters, slots, strict=True), states, strict=True))
    found = {}
    for at, (slot, state) in enumerate(zip(slots, states, strict=True)):
        other = None if slot is None else known.get((meters[at], slot - 1 if closes else slot + 1))
        if state is not None and other is not None:
            found[at] = Step(rows[at], other, state) if closes else Step(rows[at], state, other)
    return found


def _steps(
    reader: Reader, rows: list[Row], slots: Slots, measure: Measure, states: Values, closes: bool
) -> Values:
    first: dict[tuple[str, int | None], Decimal | None] = {}
    for row, slot, state in zip(rows, slots, states, strict=True):
        if slot is not None and first.setdefault((reader.meter(row), slot), state) != state:
            raise reader.error(row, measure.column, InputError(Odd.state_twice()))
    pairs = _pairs(reader, rows, slots, states, closes)
    used = dict(zip(pairs, differences(reader, measure, list(pairs.values()), rolls=True), strict=True))
    return [used.get(at) for at in range(len(rows))]


def _kw(
    reader: Reader,
    rows: list[Row],
    measure: Measure,
    values: Values,
    beside: tuple[Measure, dict[int, Step]] | None,
) -> Values:
    """As mean power, multiplied unless the register beside them shows that they have been."""
    filled = {at: value for at, value in enumerate(values) if value is not None}
    factors = dict(zip(filled, reader.factors([rows[at] for at in filled], measure), strict=True))
    times = 4 if measure.meaning.is_energy else 1
    if beside:
        register, steps = beside
        both = [
            (value * times / 4, steps[at].after - steps[at].before, factors[at])
            for at, value in filled.items()
            if at in steps and 0 < steps[at].before <= steps[at].after
        ]
        # The states may be those of the start of each quarter-hour, and so a row behind.
        slack = max(filled.values(), default=_ZERO) * times / 2
        if is_multiplied(reader, measure, register, both, slack):
            factors = dict.fromkeys(factors, Decimal(1))
    found: Values = [None] * len(values)
    for at, value in filled.items():
        found[at] = kw = value * times * factors[at]
        if kw >= LARGEST_KW:
            raise reader.error(rows[at], measure.column, InputError(Odd.implausible(value=kw)))
    return found


def _with_bands(
    reader: Reader, rows: list[Row], columns: dict[Measure, Values]
) -> Iterator[tuple[str, Measure, Values]]:
    """Each channel's values. Columns of VT and NT add up, and the draw's NT is kept as well."""
    band = reader.sheet.column(Role.band)
    for channel in dict.fromkeys(measure.meaning.channel for measure in columns):
        own = {measure.meaning.band: measure for measure in columns if measure.meaning.channel == channel}
        measure, low = own.get(None) or own.get("vt") or own["nt"], None
        values = columns[measure]
        if "nt" in own and len(own) > 1:
            low = columns[own["nt"]]
            if None not in own:
                values = [b if a is None else a + (b or 0) for a, b in zip(values, low, strict=True)]
        elif None not in own:
            raise reader.error(reader.sheet.header, measure.column, InputError(Odd.one_band()))
        elif band is not None:
            bands = [Meaning.of(row.cell(band)).band for row in rows]
            if all(name or value is None for name, value in zip(bands, values, strict=True)):
                low = [value if name == "nt" else None for name, value in zip(bands, values, strict=True)]
            elif any(bands):
                reader.note(rows[bands.index(None)], band, Say.bands_unread())
        yield channel, measure, values
        if low and channel == "kw":
            reader.origin.banded = True
            parts = [
                None if whole is None else part or _ZERO for whole, part in zip(values, low, strict=True)
            ]
            yield LOW_BAND, own.get("nt", measure), parts


def _run(
    reader: Reader, channel: str, rows: list[Row], slots: Slots, measure: Measure, values: Values
) -> Run:
    kept, numbers, lines, substituted = [], [], [], []
    refused: dict[int, Message] = {}
    for row, slot, value, status in zip(rows, slots, values, statuses_of(reader, rows, measure), strict=True):
        if slot is None or value is None:
            continue
        if (quality := quality_of(status, reader.options.valid_statuses)) < Quality.substituted:
            refused[slot] = objection(status, quality)
            continue
        kept.append(slot)
        numbers.append(value)
        lines.append(row.number)
        if quality is Quality.substituted:
            substituted.append(slot)
    run = Run.of(channel, reader.origin, kept, numbers)
    cells = Cells.of(run.slots, lines, "" if reader.sheet.wide else measure.header)
    return evolve(run, substituted=substituted, refused=refused, cells=cells)
