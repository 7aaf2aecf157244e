"""A meter's states in a table of readings, as the consumption between them."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal

from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.basics.phrases import Problem

from ..tables.phrases import Flaw
from ..tables.titles import fold_id
from .items import Item, Unread
from .phrases import Say

# The endings of the keys of each register: the whole, and the two bands.
BANDS = ("", "_vt", "_nt")
LARGEST_MULTIPLIER = 10**7
# A step from zero that is this many times every other one is a state that was not read.
JUMP = 10


def read_states(rows: Sequence[Item]) -> list[Message]:
    """Gives one point's rows their consumption, or else a fault. Returns the warnings."""
    meters: dict[str, list[Item]] = {}
    dated = (row for row in rows if "from" in row.values and "to" in row.values and not row.unread)
    meter = ""
    for row in sorted(dated, key=lambda row: row.values["from"]):
        # A row that names no meter goes on with the one before.
        meters.setdefault(meter := fold_id(row.values.get("meter", meter)), []).append(row)
    warnings = []
    for own in meters.values():
        stated = [row for row in own if any(key.startswith(("opening", "closing")) for key in row.values)]
        for row in own:
            if row.values.get("multiplier", 1) != 1 and row not in stated:
                _spoil(row, "multiplier", Say.multiplier_alone())
            if (peak := row.values.get("peak_at")) and not _has_moment(row, peak):
                _spoil(row, "peak_at", Say.peak_elsewhere())
        for row, key, cause in (each for band in BANDS for each in _register(stated, band)):
            warnings.append(Flaw.at(place=row.header.table.file, cause=row.error(cause, key).message))
    return warnings


def _has_moment(row: Item, moment: str) -> bool:
    # The last quarter-hour may be stamped with its end.
    return f"{row.values['from']}" <= moment <= f"{row.values['to'] + DAY} 00:00"


def _register(rows: Sequence[Item], band: str) -> Iterator[tuple[Item, str, Message]]:
    opening, closing = f"opening{band}", f"closing{band}"
    rows = [row for row in rows if opening in row.values or closing in row.values]
    by_next_day: dict[date, Item] = {row.values["to"] + DAY: row for row in rows}
    scaled = any(row.values.get("multiplier", 1) != 1 for row in rows)
    for row in rows:
        values, before = row.values, by_next_day.get(row.values["from"])
        if before and (last := before.values.get(closing)) is not None:
            if values.setdefault(opening, last) != last:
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
