"""When: billing, settling and advising."""

from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING

from sadzobnik import advice
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.levies import levies_from_dict
from sadzobnik.files.objects import read_list, reader
from sadzobnik.files.points import point_to_dict

from ..language.vocabulary import Calculations
from ..running.result import Result
from ..running.world import World

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData


def bill(world: World, period: Period | None) -> None:
    odvody = levies_from_dict(world.odvody) if world.odvody else None
    _issued(world, measured_point(world, period).bill(period, odvody=odvody))


def bill_readings(world: World) -> None:
    bill(world, None)


def bill_group(world: World) -> None:
    group = TrakcnaSkupina(tuple(map(world.build, world.points or [world.data])))
    peaks = list(read_list(reader(Odpocet), world.peaks, "peaks"))
    if world.meter_files:
        from sadzobnik.meters import coincident_peaks

        peaks += coincident_peaks(_meter_data(world), [point.id for point in group.points])
    _issued(world, group.bill(peaks))


def _issued(world: World, invoices: list[Faktura]) -> None:
    world.invoices = invoices
    world.conclude(Result.of_invoices(invoices))


def settle(world: World, year: int, sadzba: str | None = None, period: Period | None = None) -> None:
    world.settlement = measured_point(world, to_period(year)).settle(year, as_sadzba=sadzba, period=period)
    world.conclude(Result.of_settlement(world.settlement))


def advise(world: World, effective: date | None = None, percent: Decimal = Decimal(0)) -> None:
    world.advice = advice.advise(measured_point(world, None), from_=effective, margin=percent)
    world.conclude(Result.of_invoices(world.advice.best.invoices))


def last_advice(world: World) -> advice.Advice:
    if world.advice is None:
        raise world.missing(Calculations.advise)
    return world.advice


def follow_advice(world: World) -> None:
    """The recommended point takes the place of the scenario's, with what was metered as its readings."""
    recommended = last_advice(world).best.point
    world.points[-1] = point_to_dict(recommended)
    world.meter_files.clear()
    world.facts_changed()


def measured_point(world: World, within: Period | None) -> OdberneMiesto:
    if not world.meter_files:
        return world.point()
    from sadzobnik.meters import metered

    point, warnings = metered(world.point(), _meter_data(world), within)
    world.warnings = tuple(map(Note, warnings))
    return point


def _meter_data(world: World) -> "MeterData":
    # Imported late, because polars takes longer to load than most runs take.
    from sadzobnik.meters import MeterOptions, read_meters

    return read_meters(world.meter_files, MeterOptions(**world.meter_options))
