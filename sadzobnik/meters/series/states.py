"""A register's states: telling them from consumption, and the steps between them."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from decimal import Decimal
from enum import Enum, auto
from itertools import groupby, pairwise
from typing import NamedTuple

from sadzobnik.domain.basics.errors import InputError, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.lists.states import JUMP
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.files.tables.sheets import Row

from ..header.quantities import Measure, Reader, Values
from ..phrases import Say
from .clock import PER_DAY
from .phrases import Odd

_SURE_RISES = 48


class Look(Enum):
    """What the values alone suggest."""

    states = auto()
    # They rise as states do, but for a few falls.
    broken_states = auto()
    doubtful = auto()
    flat = auto()
    consumption = auto()


def look_of(values: Values, enough: int = 8) -> Look:
    """Of values in the order of time. Zeros say nothing, and neither does one odd value in many."""
    levels = [value for value, _ in groupby(filter(None, values))]
    falls = sum(later < earlier for earlier, later in pairwise(levels))
    rises = len(levels) - 1 - falls
    # A load may climb again and again; a register seldom falls, or goes on from where it was.
    steady = falls <= 2 + rises // _SURE_RISES or 3 * _longest_climb(levels) > 2 * len(levels)
    if rises >= enough and enough * falls <= rises and steady:
        return Look.doubtful if rises < _SURE_RISES else Look.broken_states if falls else Look.states
    if rises > max(1, 2 * falls) and 50 * (levels[-1] - levels[0]) < levels[0] < levels[-1]:
        return Look.doubtful
    return Look.consumption if falls else Look.flat


def _longest_climb(levels: Sequence[Decimal]) -> int:
    """The most values that rise in order, if the others are left out."""
    ends: list[Decimal] = []
    for level in levels:
        at = bisect_left(ends, level)
        ends[at : at + 1] = [level]
    return len(ends)


def registers_among(reader: Reader, columns: Mapping[Measure, Values]) -> list[Measure]:
    """The columns of quarter-hours that hold states: by title, values, the user, or the columns beside."""
    energies = [measure for measure in columns if measure.meaning.is_energy]
    for measure, values in columns.items():
        if not measure.meaning.is_energy and _only_rises(values):
            reader.origin.note(Odd.power_rises(column=quoted(measure.header)))
    looks = {measure: look_of(columns[measure]) for measure in energies if not measure.meaning.state}

    def holds_states(measure: Measure) -> bool:
        look = looks.get(measure, Look.states)
        shown = {Look.states: "states", Look.consumption: "consumption"}.get(look)
        beside = {its for other, its in looks.items() if other.meaning.channel != measure.meaning.channel}
        among_states = bool(beside & {Look.states, Look.broken_states}) and Look.consumption not in beside
        if among_states and look is Look.consumption and _falls(columns[measure]) < 3:
            shown = None
        if said := reader.heed("values", shown):
            return said == "states"
        if look is Look.broken_states or among_states:
            return True
        if look is Look.doubtful and not measure.meaning.register:
            raise reader.unclear(measure, Odd.which_values)
        coded = measure.meaning.register and any(columns[measure])
        return bool(coded) and (look is Look.doubtful or Look.consumption not in beside)

    return list(filter(holds_states, energies))


def _only_rises(values: Values) -> bool:
    """For a whole day or more, as no load does. Real power is told by its first few values."""
    rising = all(earlier <= later for earlier, later in pairwise(filter(None, values)))
    return rising and len(set(values)) >= PER_DAY


def _falls(values: Values) -> int:
    return sum(later < earlier for earlier, later in pairwise(filter(None, values)))


class Step(NamedTuple):
    """Two states of one meter, and the row of the later."""

    row: Row
    before: Decimal
    after: Decimal
    length: int = 1


def differences(
    reader: Reader, measure: Measure, steps: Sequence[Step], rolls: bool = False
) -> list[Decimal]:
    """What each step used. `rolls` if the steps are short enough to tell a rollover from a new meter."""
    usual = max(((s.after - s.before) / s.length for s in steps if 0 < s.before < s.after), default=None)
    found = []
    for row, before, after, length in steps:
        used = after - before
        if used < 0:
            used += 10 ** Decimal(before.adjusted() + 1)
            if not (rolls and after and usual and used <= 2 * usual * length):
                raise reader.error(row, measure.column, InputError(_falling(reader, measure)))
            reader.note(row, measure.column, Odd.rolled_over())
        elif used and not before:
            if usual and used > JUMP * usual * length and not reader.options.allow_implausible:
                raise reader.error(row, measure.column, InputError(Odd.state_jumps(value=after)))
            reader.note(row, measure.column, Flaw.starts_at_zero(value=after))
        found.append(used)
    return found


def _falling(reader: Reader, measure: Measure) -> Message:
    if measure.meaning.state or reader.options.values:
        return Odd.state_falls()
    return Say.hinted(cause=Odd.state_falls(), hint=Odd.consumption_hint())


def is_multiplied(
    reader: Reader,
    used: Measure,
    state: Measure,
    rows: Sequence[tuple[Decimal, Decimal, Decimal]],
    slack: Decimal,
) -> bool | None:
    """Whether consumption has the multiplier in it already, by the states beside it; `None` if they disagree.

    Each row is the consumption as written, the step of the states, and the multiplier.
    """
    total = sum((value for value, _, _ in rows), Decimal(0))
    for multiplied in (True, False):
        steps = sum(step * by if multiplied else step for _, step, by in rows)
        # States are cut to whole units, and a multiplier makes that larger.
        if abs(total - steps) <= slack + total / 50 + (2 * rows[0][2] if multiplied and rows else 2):
            return multiplied
    cause = Odd.states_disagree(used=quoted(used.header), state=quoted(state.header))
    if any(by != 1 for _, _, by in rows) and not reader.options.multiplier:
        raise reader.error(reader.sheet.header, None, InputError(cause))
    reader.origin.note(cause)
    return None
