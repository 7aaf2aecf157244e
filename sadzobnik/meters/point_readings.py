"""Gives a point the readings in its meter files."""

from collections.abc import Sequence
from datetime import date

from attrs import evolve

from sadzobnik.domain.basics.errors import InputError, MissingDataError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.readings import span
from sadzobnik.domain.events import CompensationOutage
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw

from .data import MeterData, combined
from .phrases import Say
from .series.nt_schedule import Schedule


def metered(
    point: OdberneMiesto, data: MeterData, within: Period | None = None
) -> tuple[OdberneMiesto, tuple[Message, ...]]:
    """The point with its metered readings, and what its reader should be told.

    Only the days of the contract inside `within` are used, and only those must be free of faults.
    """
    if not data and point.readings:
        return point, ()
    days = point.zmluva.cut_to_contract(within) if within else point.zmluva.period
    cuts = [*point.history.turns, days.from_]
    outages = [(event.period, event.kvar) for event in point.history.events_of(CompensationOutage)]
    found = data.readings(
        point.id, within=Period(_first_needed(point, days), days.to), cuts=cuts, outages=outages
    )
    if not found.readings and not point.readings:
        held = data.readings(point.id).readings
        raise MissingDataError(
            Say.outside(span=span(held), wanted=f"{days.from_}..{days.to if days.to < date.max else ''}"),
            file=held[0].file or "",
        )
    warnings = list(found.warnings)
    if found.undirected:
        # Only a point that can feed in leaves the direction in real doubt.
        if point.zmluva.odovzdavacie_miesto:
            raise InputError(Say.which_direction(), file=found.undirected)
        warnings.append(Flaw.at(place=found.undirected, cause=Say.draw_assumed()))
    if found.includes_losses and point.zmluva.transformer:
        warnings.append(Say.losses_twice())
    if point.readings:
        point = evolve(point, readings=combined(point.readings, found.readings))
    else:
        point = point.with_readings(found.readings)
    _check_bands(point, data.options.nt, [each for each in point.readings if each.from_ in days])
    return point, tuple(warnings)


def _first_needed(point: OdberneMiesto, days: Period) -> date:
    """A trial's months, and the RK that follows a trial, depend on the peaks of earlier months."""
    era = point.era_on(days.from_)
    trial, rk = era.trial_on(days.from_), era.zmluva.rk
    earlier = [days, trial and trial.period, rk and rk.awaits_order]
    return min(period.from_ for period in earlier if period)


def _check_bands(point: OdberneMiesto, nt: str | None, readings: Sequence[Odpocet]) -> None:
    """Quarter-hours on a two-band rate need a schedule, with as much NT as the rate guarantees."""
    for reading in readings:
        if not reading.max_at or not point.sustava.find(reading.from_):
            continue
        rate = point.terms_on(reading.from_).sadzba
        high, low = rate.distribucia, rate.distribucia_nt
        if reading.kwh_nt is None and high and low and high.value != low.value:
            raise MissingDataError(Say.needs_schedule(sadzba=rate.name), file=reading.file or "")
        if nt and (rate.nt_hours or rate.nt_unbroken_hours):
            hours, unbroken = (h.value if h else None for h in (rate.nt_hours, rate.nt_unbroken_hours))
            Schedule.parse(nt).check(hours, unbroken)
