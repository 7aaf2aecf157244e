"""When: billing, settling and advising."""

from datetime import date
from decimal import Decimal
from itertools import product
from typing import TYPE_CHECKING

from sadzobnik import advice
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.faktura import Faktura
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import Odpocet
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trakcna_skupina import TrakcnaSkupina
from sadzobnik.files.levies import levies_from_dict
from sadzobnik.files.objects import read_list, reader

from ..language.grammar import example_of
from ..language.vocabulary import Requests
from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.world import Billing, World
from .facts import days

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData


def _odvody(world: World) -> Odvody | None:
    world.uses.read("odvody")
    return levies_from_dict(world.odvody, world.rulebooks) if world.odvody else None


def _require_over(period: Period | None, issued: Period | None) -> None:
    """When a step says that something was issued has no other bearing."""
    if period and issued and issued.to < period.to:
        raise Failure(Say.not_over(period=period))


def bill(world: World, period: Period | None = None, every: int = 0, issued: Period | None = None) -> None:
    _require_over(period, issued)
    invoices = measured_point(world, period).bill(period, odvody=_odvody(world))
    for each in invoices if every else ():
        # A contract may begin or end within its quarter or year.
        covered = each.period == world.point().zmluva.period & Period.year(each.period.to.year)
        if (months := len(each.period.months())) > every or (months < every and not covered):
            raise Failure(Say.other_length(period=each.period, months=every))
    _issued(world, invoices)


bill_readings = bill


def bill_previous(world: World, period: Period | None = None) -> None:
    """Readings of that customer's days count even if they were given after the change."""
    if world.previous is None:
        raise Failure(Say.no_result(step=example_of(Requests.hand_over, world.lang)))
    held, later = world.previous, measured_point(world, None).readings
    late = [each for each in later if each.from_ in held.zmluva.period and each not in held.readings]
    _issued(world, held.with_readings(late).bill(period, odvody=_odvody(world)))


def bill_group(world: World) -> None:
    own = product(("contract", "events", "readings"), range(1, len(world.points) + 1))
    world.uses.read("meters", "peaks", *own)
    group = TrakcnaSkupina(tuple(map(world.build, world.points or [world.data])))
    peaks = list(read_list(reader(Odpocet), world.peaks, "peaks"))
    if world.meter_files:
        from sadzobnik.meters import coincident_peaks

        peaks += coincident_peaks(_meter_data(world), group.contracts)
    _issued(world, group.bill(peaks))


def _issued(world: World, invoices: list[Faktura]) -> None:
    world.conclude(Result.of_invoices(invoices), Billing(invoices, invoices))


def correct(world: World, period: Period | None = None) -> None:
    """The last billing is done again. Checks of invoices then look at those that take its place."""
    from sadzobnik.audit import corrections

    issued = world.last(Billing, outdated_too=True).issued
    oprava = corrections.correct(measured_point(world, None), issued, period=period, odvody=_odvody(world))
    world.conclude(Result.of_correction(oprava), Billing(oprava.due, [*issued, oprava]), oprava)


def settle(
    world: World,
    year: int | None = None,
    sadzba: str | None = None,
    period: Period | None = None,
    issued: Period | None = None,
) -> None:
    year = year or (period or world.calendar.period("year")).from_.year
    _require_over(to_period(year), issued)
    settlement = measured_point(world, to_period(year)).settle(year, as_sadzba=sadzba, period=period)
    world.conclude(Result.of_settlement(settlement), settlement)


def schedule(world: World, year: int, kwh: Decimal | None = None, kwh_nt: Decimal | None = None) -> None:
    point = measured_point(world, None) if kwh is None else world.point()
    zalohy = point.advances(year, kwh=kwh, kwh_nt=kwh_nt, odvody=_odvody(world))
    world.conclude(Result.of_advances(zalohy), zalohy)


def advise(world: World, effective: date | None = None, percent: Decimal = Decimal(0)) -> None:
    found = advice.advise(measured_point(world, None), from_=effective, margin=percent)
    world.conclude(Result.of_invoices(found.best.invoices), found)


def follow_advice(world: World) -> None:
    """The recommended point takes the place of the scenario's, with what was metered as its readings."""
    found = world.last(advice.Advice)
    world.meter_files.clear()
    world.become(found.best.point, "events")
    world.conclude(Result.of_invoices(found.best.invoices), found)


def measured_point(world: World, within: Period | None) -> OdberneMiesto:
    world.uses.read("meters", world.own("readings"))
    _keep_within_contract(world)
    if not world.meter_files:
        return world.point()
    from sadzobnik.meters import metered

    point, warnings = metered(world.point(), _meter_data(world), within)
    world.warnings = tuple(map(Note, warnings))
    return point


def _keep_within_contract(world: World) -> None:
    """What a customer used in November, they used on the days of November that their contract covers."""
    contract = world.point().zmluva.period
    for period in () if world.previous else world.consumed:
        if (covered := period & contract) and covered != period:
            for reading in world.data.get("readings", ()):
                if days(period).items() <= reading.items():
                    reading.update(days(covered))
            world.rebuild()


def _meter_data(world: World) -> "MeterData":
    # Imported late, because polars takes longer to load than most runs take.
    from sadzobnik.meters import MeterOptions, read_meters

    return read_meters(world.meter_files, MeterOptions(**world.meter_options))
