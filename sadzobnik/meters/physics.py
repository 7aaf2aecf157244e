"""The last guard: power that the connection could not carry was not measured, but misread."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple, cast

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.istic import Istic
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.files.tables.phrases import Flaw

from .options import MeterOptions
from .phrases import Cause, Name, Say
from .series import clock
from .series.curves import unscaled
from .series.runs import CHANNELS, Holding, Listed, Origin, Run

TIMES_MRK = 10
# A quarter-hour this many times both the connection and all the others is possible, and still doubtful.
_LONE = 2
_KW_PER_AMP = Decimal("0.23")
# For a contract that gives no size at all, as a household's need not.
_HOUSEHOLD = Istic(3, 25)
_PEAKS = {"max_kw": "kw", "feed_max_kw": "feed_kw"}
_ENERGIES = {"kwh": "kw", "kwh_vt": "kw", "kwh_nt": "kw", "kvarh_ind": "kvar_ind", "kvarh_cap": "kvar_cap"}


class Excess(NamedTuple):
    origin: Origin
    place: Message | None
    channel: str
    when: str | Period
    power: Decimal
    size: Decimal
    # What the values around it suggest.
    cause: Cause | None = None


def check_power(
    point: OdberneMiesto, holding: Holding, readings: Sequence[Odpocet], options: MeterOptions
) -> list[Message]:
    """Refuses the first impossible value behind the readings, or warns of it if the user allows it."""
    # Nearly all data is within the least size that the point ever had, and needs no look at each month.
    least = min(_sizes(era.zmluva)["kw"] for era in point.history.eras)
    excess = next(_excesses(point, holding, readings, _limit(least)), None)
    if excess is None:
        return list(_lone_peaks(holding, readings, EXACT.multiply(least, _LONE)))
    origin, place, channel, when, power, size, cause = excess
    if cause is None:
        thousandfold = power > 100 * size
        cause = Cause.multiplier if origin.multiplied else Cause.unit if thousandfold else Cause.scale
    unit = "kVAr" if channel.startswith("kvar") else "kW"
    said = Say.impossible(
        what=Name[channel], when=when, power=power, unit=unit, times=TIMES_MRK, size=size, cause=cause
    )
    said = Flaw.at(place=place, cause=said) if place else said
    if not options.allow_implausible:
        raise InputError(Say.hinted(cause=said, hint=Say.allow_hint()), file=origin.path)
    return [Flaw.at(place=origin.name, cause=said)]


def _lone_peaks(holding: Holding, readings: Sequence[Odpocet], least: Decimal) -> Iterator[Message]:
    for reading in readings:
        if not (reading.max_at and reading.max_kw and reading.max_kw > least):
            continue
        window, half = clock.slots_of(reading.period), EXACT.divide(reading.max_kw, _LONE)
        runs = [run.inside(window) for run in holding.runs if run.channel == "kw"]
        high = {run: (run.values > int(EXACT.scaleb(half, run.places))).sum() for run in runs}
        if sum(high.values()) == 1:
            cause = Say.lone_peak(when=reading.max_at, power=reading.max_kw, cause=Cause.spike)
            yield Flaw.at(place=max(high, key=high.__getitem__).origin.name, cause=cause)


def _sizes(zmluva: Zmluva) -> dict[str, Decimal]:
    """What the connection is built for, in kW, for each channel."""
    breakers = [
        b for b in (zmluva.istic, zmluva.fallback_istic, zmluva.unsealed_istic) if isinstance(b, Istic)
    ]
    plant = zmluva.odovzdavacie_miesto
    feed = max(plant.mrk_kw or 0, plant.installed_kw or 0) if plant else 0
    stated = zmluva.mrk_kw or max(map(_kw, breakers), default=0) or (zmluva.rk and zmluva.rk.kw)
    draw = Decimal(stated or max(feed, _kw(_HOUSEHOLD)))
    either = Decimal(max(draw, feed))
    # A plant's excess over its own MRK is billed, so only the whole connection bounds the feed-in.
    return {"kw": draw, "feed_kw": either, "kvar_ind": either, "kvar_cap": either}


def _kw(breaker: Istic) -> Decimal:
    return EXACT.multiply(EXACT.multiply(breaker.amps, breaker.phases), _KW_PER_AMP)


def _excesses(
    point: OdberneMiesto, holding: Holding, readings: Sequence[Odpocet], least: Decimal
) -> Iterator[Excess]:
    peak = max([kw for reading in readings for kw in (reading.max_kw, reading.feed_max_kw) if kw], default=0)
    runs = [
        run for run in holding.runs if run.channel in CHANNELS and (peak > least or "kvar" in run.channel)
    ]
    runs = [run for run in runs if _peak(run) > least]
    listed: dict[Period, list[Listed]] = defaultdict(list)
    for entry in holding.readings:
        listed[entry.reading.period].append(entry)
    for reading in readings if runs or listed else ():
        sizes = _sizes(point.era_on(max(reading.to, point.zmluva.since)).zmluva)
        for entry in listed.get(reading.period, ()):
            yield from _in_reading(entry, sizes)
        for run in runs:
            yield from _in_run(run.inside(clock.slots_of(reading.period)), sizes[run.channel])


def _peak(run: Run) -> Decimal:
    return unscaled(cast(int, run.values.max() or 0), run.places)


def _limit(size: Decimal) -> Decimal:
    return EXACT.multiply(size, TIMES_MRK)


def _in_reading(entry: Listed, sizes: dict[str, Decimal]) -> Iterator[Excess]:
    origin, reading, places, _ = entry
    hours = reading.period.days * 24
    for key, place in places.items():
        channel, power = _PEAKS.get(key) or _ENERGIES[key], getattr(reading, key)
        if key in _ENERGIES:
            both = key.startswith("kwh_") and EXACT.add(reading.kwh_vt or 0, reading.kwh_nt or 0)
            power = EXACT.quantize(EXACT.divide(both or power, hours), Decimal("0.1"))
        if power > _limit(sizes[channel]):
            cause = Cause.state if origin.layout is Name.states and key in _ENERGIES else None
            yield Excess(origin, place, channel, reading.period, power, sizes[channel], cause)


def _in_run(run: Run, size: Decimal) -> Iterator[Excess]:
    values = run.values
    if (power := _peak(run)) <= _limit(size):
        return
    slot = run.slots[values.arg_max() or 0]
    high = (values > int(EXACT.scaleb(_limit(size), run.places))).sum()
    falls = (values.tail(-1) < values.head(-1)).sum()
    cause = None
    if len(values) > 8 and 100 * high < len(values) + 100:
        cause = Cause.spike
    elif len(values) > 8 and 50 * falls < len(values) and 2 * values.n_unique() > len(values):
        cause = Cause.register
    place = run.cells.place(slot, run.origin) if run.cells else None
    yield Excess(run.origin, place, run.channel, clock.span(slot, slot + 1), power, size, cause)
