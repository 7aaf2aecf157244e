"""A meter's states in a table of readings, as the consumption between them."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.phrases import Problem

from ..tables.phrases import Flaw
from ..tables.titles import fold_id, skeleton
from .items import Item, Unread
from .phrases import Say

# The endings of the keys of each register: the whole, and the two bands.
BANDS = ("", "_vt", "_nt")
LARGEST_MULTIPLIER = 10**7
# A step from zero that is this many times every other one is a state that was not read.
JUMP = 10


def read_states(rows: Sequence[Item]) -> list[Message]:
    """Gives one point's rows their consumption, or else a fault. Returns the warnings."""
    dated = (row for row in rows if "from" in row.values and "to" in row.values and not row.unread)
    warnings = []
    for own in _by_meter(sorted(dated, key=lambda row: row.values["from"])):
        stated = [row for row in own if any(key.startswith(("opening", "closing")) for key in row.values)]
        for row in own:
            if row.values.get("multiplier", 1) != 1 and row not in stated:
                _spoil(row, "multiplier", Say.multiplier_alone())
            if (peak := row.values.get("peak_at")) and not _has_moment(row, peak):
                _spoil(row, "peak_at", Say.peak_elsewhere())
        for row, key, cause in (each for band in BANDS for each in _register(own, band)):
            warnings.append(Flaw.at(place=row.header.table.file, cause=row.error(cause, key).message))
    return warnings


def shared_states(rows: Sequence[Item]) -> Iterator[Message]:
    """The same run of one meter's states under two points is billed to both."""
    dated = sorted((row for row in rows if "from" in row.values), key=lambda row: row.values["from"])
    for opening, closing, kwh in ((f"opening{b}", f"closing{b}", f"kwh{b}") for b in BANDS):
        # How far each meter is billed, with any estimates that follow its last state.
        reach: dict[Item, Decimal] = {}
        latest: dict[str, Item] = {}
        for row, id in ((row, fold_id(row.values.get("id", ""))) for row in dated):
            if closing in row.values:
                latest[id], reach[row] = row, row.values[closing]
            elif last := latest.get(id):
                reach[last] += EXACT.divide(row.values.get(kwh, 0), last.values.get("multiplier") or 1)
        stated = (row for row in reach if row.values.get(opening) and "meter" in row.values)
        in_order = sorted(stated, key=lambda row: (skeleton(row.values["meter"]), row.values[opening]))
        for one, other in pairwise(in_order):
            a, b = one.values, other.values
            is_shared = is_same_meter(a["meter"], b["meter"]) and b[opening] < reach[one]
            if is_shared and fold_id(a.get("id", "")) != fold_id(b.get("id", "")):
                said = other.error(Say.shared_state(row=one.row), opening)
                yield Flaw.at(place=other.header.table.file, cause=said.message)


def is_same_meter(one: str, other: str) -> bool:
    """A blank number is that of the meter before or after."""
    return not (one and other) or skeleton(one) == skeleton(other)


def _by_meter(rows: Sequence[Item]) -> list[list[Item]]:
    """A meter that opens at one of the last row's states is that one, whatever was typed for its number."""
    meters: list[list[Item]] = []
    meter = ""
    for row in rows:
        last = meters[-1][-1].values if meters else {}
        openings = ((row.values.get(f"opening{band}"), band) for band in BANDS)
        runs_on = any(at and at in (last.get(f"opening{b}"), last.get(f"closing{b}")) for at, b in openings)
        if not meters or not (runs_on or is_same_meter(meter, row.values.get("meter", ""))):
            meters.append([])
        meters[-1].append(row)
        meter = row.values.get("meter", meter)
    return meters


def _state_before(row: Item, earlier: Iterable[Item], band: str) -> tuple[Item, Decimal, bool] | None:
    """The last row with a closing state, that state plus what was billed since, and whether that is all."""
    billed, is_unbroken = Decimal(0), True
    for before in earlier:
        is_unbroken &= before.values["to"] + DAY == row.values["from"]
        row, values = before, before.values
        if (state := values.get(f"closing{band}")) is not None:
            step = round(EXACT.divide(billed, values.get("multiplier") or 1), 4) if billed else 0
            return row, EXACT.add(state, step), is_unbroken
        keys = [f"kwh{band}"] if band or "kwh" in values else ["kwh_vt", "kwh_nt"]
        is_unbroken &= all(key in values for key in keys)
        billed += sum(values.get(key, 0) for key in keys)
    return None


def _has_moment(row: Item, moment: str) -> bool:
    # The last quarter-hour may be stamped with its end.
    return f"{row.values['from']}" <= moment <= f"{row.values['to'] + DAY} 00:00"


def _register(rows: Sequence[Item], band: str) -> Iterator[tuple[Item, str, Message]]:
    opening, closing = f"opening{band}", f"closing{band}"
    places = {row: at for at, row in enumerate(rows)}
    every, rows = rows, [row for row in rows if opening in row.values or closing in row.values]
    scaled = any(row.values.get("multiplier", 1) != 1 for row in rows)
    for row in rows:
        values = row.values
        earlier = (
            every[at] for at in reversed(range(places[row])) if every[at].values["to"] < values["from"]
        )
        if found := _state_before(row, earlier, band):
            before, last, is_unbroken = found
            # What was billed without states gives the state only to a unit.
            slack = 0 if before.values["to"] + DAY == values["from"] else 1
            if is_unbroken:
                values.setdefault(opening, last)
            if 0 < values.get(opening, 0) < last - slack:
                _spoil(row, opening, Say.state_goes_back(state=last))
            elif is_unbroken and abs(values[opening] - last) > slack:
                yield row, opening, Flaw.state_breaks(first=last, second=values[opening])
            if (by := values.get("multiplier")) not in (None, was := before.values.get("multiplier", by)):
                yield row, "multiplier", Say.multiplier_changes(first=was, second=by)
        needed = (opening, closing, "multiplier") if scaled else (opening, closing)
        if lacking := next((key for key in needed if key not in values), None):
            _spoil(row, lacking, Problem.missing())
        elif values[opening] < 0:
            _spoil(row, opening, Problem.negative(value=values[opening]))
        elif values[closing] < values[opening]:
            _spoil(row, closing, Say.state_falls(opening=values[opening]))
        elif not 0 < values.get("multiplier", 1) <= LARGEST_MULTIPLIER:
            _spoil(row, "multiplier", Say.bad_multiplier(value=values["multiplier"]))
    steps = {row: EXACT.subtract(row.values[closing], row.values[opening]) for row in rows if not row.unread}
    usual = max((_daily(row, step) for row, step in steps.items() if row.values[opening]), default=None)
    for row, step in steps.items():
        if step and not row.values[opening]:
            if usual and _daily(row, step) > EXACT.multiply(usual, JUMP):
                _spoil(row, opening, Say.state_jumps(value=step))
            else:
                yield row, opening, Flaw.starts_at_zero(value=step)
        _use(row, band, step)


def _daily(row: Item, step: Decimal) -> Decimal:
    return EXACT.divide(step, (row.values["to"] - row.values["from"]).days + 1)


def _use(row: Item, band: str, step: Decimal) -> None:
    values, key = row.values, f"kwh{band}"
    used = EXACT.multiply(step, by := values.get("multiplier", 1))
    given = values.get(key)
    if given is None and not band and "kwh_vt" in values and "kwh_nt" in values:
        given, key = EXACT.add(values["kwh_vt"], values["kwh_nt"]), "kwh_vt"
    if given is None:
        values[key] = used
    # A register is read to whole units, and the multiplier makes that larger.
    elif EXACT.abs(EXACT.subtract(given, used)) >= by:
        _spoil(row, key, Say.states_disagree(given=given, used=used))


def _spoil(row: Item, key: str, cause: Message) -> None:
    row.unread = (*row.unread, Unread(key, cause))
