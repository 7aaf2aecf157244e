"""Gives a point the readings in its meter files."""

from collections.abc import Iterator, Sequence
from datetime import date

from attrs import define, evolve, field

from sadzobnik.domain.basics.errors import InputError, MissingDataError, located, quoted
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.readings import span
from sadzobnik.domain.events import CompensationOutage
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.rules.changes.special_rates import NtSchedule
from sadzobnik.rules.schedule import Schedule

from .data import MeterData, combined, readings_of
from .header.phrases import Doubt
from .ownership import holding_of
from .phrases import Say
from .physics import check_power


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
    plant = point.zmluva.odovzdavacie_miesto
    holding, unused = holding_of(data.holdings, point.id, plant.id if plant else None)
    bands = _Bands(point, days, Schedule.parse(data.options.nt) if data.options.nt else None)
    found = readings_of(holding, Period(first_needed(point, days), days.to), cuts, outages, bands.schedule)
    if not found.readings and not point.readings:
        if not (held := readings_of(holding, None, (), (), lambda _: None).readings):
            raise MissingDataError(Say.only_fed(), file=holding.origins()[0].path)
        raise MissingDataError(
            Say.outside(span=span(held), wanted=f"{days.from_}..{days.to if days.to < date.max else ''}"),
            file=held[0].file or "",
        )
    warnings = [*data.warnings, *unused, *found.warnings]
    warnings += check_power(point, holding, found.readings, data.options)
    if found.undirected:
        # The direction is in real doubt only if the point can feed in, and not under another EIC.
        if plant and not (plant.id and data.only(plant.id)):
            raise InputError(Doubt.which_direction(), file=found.undirected)
        warnings.append(Flaw.at(place=found.undirected, cause=Doubt.draw_assumed()))
    if plant and plant.id and all(reading.feed_max_kw is None for reading in found.readings):
        warnings.append(Say.no_feed_in(id=quoted(plant.id)))
    if found.includes_losses and point.zmluva.transformer:
        warnings.append(Say.losses_twice())
    if point.readings:
        point = evolve(point, readings=combined(point.readings, found.readings))
    else:
        point = point.with_readings(found.readings)
    bands.require(point.readings)
    if holding.readings and found.readings and not within and days.to < date.max:
        warnings += _unread_ends(point.readings, days)
    return point, tuple(warnings)


def _unread_ends(readings: Sequence[Odpocet], contract: Period) -> Iterator[Message]:
    """Readings that cover all of an ended contract but for one of them have lost a row."""
    read, longest = span(readings), max(reading.period.days for reading in readings)
    files = next(filter(None, (reading.file for reading in readings)))
    for first, last in ((contract.from_, read.from_ - DAY), (read.to + DAY, contract.to)):
        # Months differ by up to three days.
        if first <= last and (days := Period(first, last)).days <= longest + 3:
            yield Flaw.at(place=files, cause=Say.unread_end(days=days))


def first_needed(point: OdberneMiesto, days: Period) -> date:
    """A trial's months, and the RK that follows a trial, depend on the peaks of earlier months."""
    era = point.era_on(days.from_)
    trial, rk = era.trial_on(days.from_), era.zmluva.rk
    earlier = [days, trial and trial.period, rk and rk.awaits_order]
    return min(period.from_ for period in earlier if period)


@define
class _Bands:
    """Quarter-hours on a two-band rate need hours of NT: the rate's own, or as many as it guarantees."""

    point: OdberneMiesto
    billed: Period
    given: Schedule | None
    # The first days of readings that must get their bands from the files, with the rate.
    _needed: dict[date, str] = field(factory=dict)

    def schedule(self, days: Period) -> Schedule | None:
        if days.from_ not in self.billed or not (decision := self.point.sustava.find(days.from_)):
            return self.given
        rate = decision.sadzba(self.point.era_on(days.from_).zmluva.sadzba)
        high, low = rate.distribucia, rate.distribucia_nt
        for rule in rate.all(NtSchedule) if low else ():
            if self.given and evolve(self.given, text=rule.hours) != rule.schedule:
                raise InputError(Say.schedule_fixed(sadzba=rate.name, hours=rule.hours), "--nt")
            return rule.schedule
        if self.given and (rate.nt_hours or rate.nt_unbroken_hours):
            with located("--nt"):
                self.given.check(*(h.to("h") if h else None for h in (rate.nt_hours, rate.nt_unbroken_hours)))
        if high and low and high.value != low.value:
            self._needed[days.from_] = rate.name
        return self.given

    def require(self, readings: tuple[Odpocet, ...]) -> None:
        for reading in readings if self._needed else ():
            if reading.max_at and reading.kwh_nt is None and (rate := self._needed.get(reading.from_)):
                raise MissingDataError(Say.needs_schedule(sadzba=rate), file=reading.file or "")
