"""A table of quarter-hours."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.dates import Moment, Moments, halves, is_moment
from sadzobnik.files.tables.numbers import is_blank
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row

from ..header.quantities import Measure, Reader
from ..header.stamps import OFFSETS, Mark, marks_of, require_quarters, side_of, slots_of
from ..header.vocabulary import TIMES, Meaning, Quality, Role, quality_of
from ..phrases import Say
from .clock import PER_DAY, wall_quarters
from .runs import LOW_BAND, Run

Values = list[Decimal | None]
_ZERO = Decimal(0)
_SAMPLE = 200


def is_profile(reader: Reader, rows: list[Row]) -> bool:
    """Whether a point's day has several rows, told apart by a time or a period."""
    sheet = reader.sheet
    columns = sheet.columns(Role.start, Role.end, Role.stamp, Role.period)
    moments = set()
    for row in rows[:_SAMPLE]:
        parts = [_moment_in(row.cell(column), reader.moments) for column in columns]
        day = next((part.day for part in parts if part.day), None)
        time = next((part.seconds for part in parts if part.seconds), row.cell(sheet.column(Role.period)))
        moments.add((day, time))
    days = {day for day, _ in moments}
    return bool(sheet.wide) or (any(days) and 2 * len(moments) >= 3 * len(days) + 2)


def _moment_in(cell: str, moments: Moments) -> Moment:
    try:
        return Moments(moments.order or "dmy").read((halves(cell) or [cell])[0])
    except InputError:
        return Moment()


def read_profile(reader: Reader, rows: list[Row]) -> Iterator[Run]:
    for kind, group in reader.kinds(rows, Role.descriptor).items():
        if reader.sheet.wide:
            yield from _read_wide(reader, group, kind)
        elif measures := _chosen(reader, reader.measures(group, kind)):
            yield from _read_long(reader, group, measures)


def _chosen(reader: Reader, measures: list[Measure]) -> list[Measure]:
    """One column for each quantity; power is preferred to the same thing as energy."""
    chosen: dict[tuple[str, str | None], Measure] = {}
    for measure in sorted(measures, key=lambda m: (bool(m.meaning.peak), m.meaning.is_energy)):
        other = chosen.setdefault((measure.meaning.channel, measure.meaning.band), measure)
        alike = (other.meaning.is_energy, other.meaning.peak) == (
            measure.meaning.is_energy,
            measure.meaning.peak,
        )
        if other is not measure and alike:
            raise reader.twice(other, measure)
    return sorted(chosen.values(), key=lambda measure: measure.column)


def _read_long(reader: Reader, rows: list[Row], measures: list[Measure]) -> Iterator[Run]:
    marks, side = marks_of(reader, rows)
    steps = [
        (a.day, a.quarter or a.period or 0) > (b.day, b.quarter or b.period or 0) for a, b in pairwise(marks)
    ]
    if 2 * sum(steps) > len(steps):  # Newest first.
        marks, rows = marks[::-1], rows[::-1]
    require_quarters(reader, marks)
    columns = {measure: _kw(reader, rows, measure) for measure in measures}
    states = [measure for measure, values in columns.items() if _holds_states(measure.meaning, values)]
    side = "end" if len(states) == len(measures) else side or side_of(reader, marks)
    reader.origin.stamps = side
    empty = [not any(values) for values in zip(*columns.values(), strict=True)]
    slots = slots_of(reader, marks, side, empty)
    for measure in states:
        reader.origin.note(Say.states_differenced(column=quoted(measure.header)))
        columns[measure] = _steps(reader, rows, slots, measure, columns[measure], side)
    statuses = {measure: _statuses(reader, rows, measure) for measure in measures}
    for channel, measure, values in _with_bands(reader, rows, columns):
        reader.origin.columns.setdefault(measure.header, channel)
        yield _run(reader, channel, slots, values, statuses[measure])


def _kw(reader: Reader, rows: list[Row], measure: Measure) -> Values:
    values = reader.values(rows, measure, 4 if measure.meaning.is_energy else 1)
    if reader.sheet.columns(Role.multiplier):
        return [v and EXACT.multiply(v, reader.multiplier(row)) for row, v in zip(rows, values, strict=True)]
    return values


def _holds_states(meaning: Meaning, values: Values) -> bool:
    """Energy that only ever rises is a register's state, not what a quarter-hour used."""
    if not meaning.is_energy or meaning.state:
        return meaning.is_energy
    steps = list(pairwise(value for value in values if value is not None))
    rises, falls = sum(b > a for a, b in steps), sum(b < a for a, b in steps)
    if meaning.register:
        return rises > 8 + 50 * falls or (not falls and len(steps) > 8 and bool(steps[0][0]))
    return len(steps) >= PER_DAY - 1 and not falls and 2 * rises > len(steps)


def _steps(
    reader: Reader, rows: list[Row], slots: list[int | None], measure: Measure, states: Values, side: str
) -> Values:
    by_slot = dict(zip(slots, states, strict=True))
    steps: Values = []
    for row, slot, state in zip(rows, slots, states, strict=True):
        other = None if slot is None else by_slot.get(slot - 1 if side == "end" else slot + 1)
        before, after = (other, state) if side == "end" else (state, other)
        if before is not None and after is not None and after < before:
            raise reader.error(row, measure.column, InputError(Say.state_falls()))
        steps.append(None if before is None or after is None else EXACT.subtract(after, before))
    return steps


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
                pairs = zip(values, low, strict=True)
                values = [b if a is None else EXACT.add(a, b or 0) for a, b in pairs]
        elif None not in own:
            raise reader.error(reader.sheet.header, measure.column, InputError(Say.one_band()))
        elif band is not None:
            bands = [Meaning.of(row.cell(band)).band for row in rows]
            if all(name or value is None for name, value in zip(bands, values, strict=True)):
                low = [value if name == "nt" else None for name, value in zip(bands, values, strict=True)]
        yield channel, measure, values
        if low and channel == "kw":
            parts = [
                None if whole is None else part or _ZERO for whole, part in zip(values, low, strict=True)
            ]
            yield LOW_BAND, own.get("nt", measure), parts


def _statuses(reader: Reader, rows: list[Row], measure: Measure) -> list[str]:
    """From the status column that names the quantity, or else the next one, or else the only one."""
    sheet = reader.sheet
    said = {column: Meaning.of(sheet.header.cell(column)) for column in sheet.columns(Role.status)}
    named = [
        c
        for c, meaning in said.items()
        if meaning.feed is not None and meaning.channel == measure.meaning.channel
    ]
    bare = [column for column, meaning in said.items() if meaning.feed is None]
    following = [column for column in bare if column > measure.column]
    column = next(iter(named or following or (bare if len(bare) == 1 else [])), None)
    return [row.cell(column) for row in rows]


def _run(
    reader: Reader, channel: str, slots: Sequence[int | None], values: Values, statuses: list[str]
) -> Run:
    qualities = {status: quality_of(status, reader.options.valid_statuses) for status in set(statuses)}
    kept, numbers, substituted = [], [], []
    refused: dict[int, Message] = {}
    for slot, value, status in zip(slots, values, statuses, strict=True):
        if slot is None or value is None:
            continue
        quality = qualities[status]
        if quality is None or quality is Quality.invalid:
            refused[slot] = (Say.invalid_status if quality else Say.unknown_status)(status=quoted(status))
            continue
        kept.append(slot)
        numbers.append(value)
        if quality is Quality.substituted:
            substituted.append(slot)
    return evolve(Run.of(channel, reader.origin, kept, numbers), substituted=substituted, refused=refused)


def _read_wide(reader: Reader, rows: list[Row], kind: str) -> Iterator[Run]:
    """A row for each day, with the quarter-hours across."""
    sheet = reader.sheet
    cells = [cell for column, cell in enumerate(sheet.header.cells) if column not in sheet.wide]
    header = " ".join([kind, *cells]).strip()
    said = Meaning.of(kind) | Meaning.of(" ".join(cells))
    measure = Measure(0, header, Meaning(said.unit, said.reactive, said.feed))
    measure = reader.settled(measure, [measure])
    titles = [sheet.header.cells[column] for column in sheet.wide]
    timed = all(map(is_moment, titles))
    times = [reader.moments.read((halves(t) or [t])[0]).seconds or 0 for t in titles] if timed else []
    side = "end" if timed and times[0] else "start"
    offset = OFFSETS.get(reader.options.clock or "")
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
            values += _kw(reader, [row], evolve(measure, column=columns[at]))
    reader.origin.stamps = side
    reader.origin.columns[f"{titles[0]} … {titles[-1]}"] = measure.meaning.channel
    slots = slots_of(reader, marks, side, [not value for value in values])
    statuses = [mark.row.cell(sheet.column(Role.status)) for mark in marks]
    yield _run(reader, measure.meaning.channel, slots, values, statuses)
