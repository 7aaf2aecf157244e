"""Gives a point the readings in its meter files."""

from collections.abc import Sequence
from datetime import date

from attrs import evolve

from sadzobnik.domain.billing import turning_days
from sadzobnik.domain.errors import InputError, MissingDataError
from sadzobnik.domain.events import CompensationOutage
from sadzobnik.domain.messages import Message
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.period import Period
from sadzobnik.domain.readings import span

from .bands import Schedule
from .data import MeterData, combined
from .phrases import Say


def metered(
    point: OdberneMiesto, data: MeterData, within: Period | None = None
) -> tuple[OdberneMiesto, tuple[Message, ...]]:
    """The point with its metered readings, and what its reader should be told.

    Only the days of the contract inside `within` are used, and only those must be free of faults.
    """
    if not data and point.readings:
        return point, ()
    days = point.zmluva.cut_to_contract(within) if within else point.zmluva.period
    cuts = turning_days(point)
    outages = [(event.period, event.kvar) for event in point.events_of(CompensationOutage)]
    found = data.readings(point.id, within=days, cuts=cuts, outages=outages)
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
        warnings.append(Say.at(place=found.undirected, cause=Say.draw_assumed()))
    if found.includes_losses and point.zmluva.transformer:
        warnings.append(Say.losses_twice())
    _check_bands(point, data, found.readings)
    if point.readings:
        return evolve(point, readings=combined(point.readings, found.readings)), tuple(warnings)
    return point.with_readings(found.readings), tuple(warnings)


def _check_bands(point: OdberneMiesto, data: MeterData, readings: Sequence[Odpocet]) -> None:
    """The user's schedule must give each rate that is billed the NT hours it promises."""
    if data.options.nt is None:
        return
    days = (reading.from_ for reading in readings if reading.max_at and point.sustava.find(reading.from_))
    for rate in dict.fromkeys(point.terms_on(day).sadzba for day in days):
        hours, unbroken = (h.value if h else None for h in (rate.nt_hours, rate.nt_unbroken_hours))
        Schedule.parse(data.options.nt).check(hours, unbroken)
