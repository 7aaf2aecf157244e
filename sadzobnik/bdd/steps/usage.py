"""Given: what was measured, estimated and paid."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import UNITS, Odpocet
from sadzobnik.domain.zalohy import Zalohy
from sadzobnik.files.objects import read_list, reader

from ..language.names import Days, Measured, MeterKey
from ..language.slots import Kind
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import NOTHING, Table, value_of
from ..running.world import Data, World
from .calculations import measured_point
from .comparing import expect
from .facts import days

_KEYS = {"kw": "max_kw", "feed_kw": "feed_max_kw"}
_ENERGIES = {"kwh", "kwh_vt", "kwh_nt"}
Measurement = tuple[Period, Data]


def reading(world: World, period: Period | None = None, every: int | None = None, **values: object) -> None:
    """It adds to a reading of the same days that lacks these values; with no period, to the last one."""
    held = world.data.setdefault("readings", [])
    for each, keys in _stated(world, period, every, values):
        same = [it for it in held if days(each).items() <= it.items() and it.keys().isdisjoint(keys)]
        if same:
            same[-1].update(keys)
        else:
            held.append({**days(each), **keys})
    world.learn(world.own("readings"))


banded_reading = reading


def _stated(world: World, period: Period | None, every: int | None, values: Data) -> list[Measurement]:
    """`every` is the length of each reading in months, as in “monthly consumption”."""
    if every:
        period = period or world.calendar.period("year")
        world.last_read = period.cut(month.from_ for month in period.months()[::every])
    elif period:
        world.last_read = [period]
    elif not world.last_read:
        raise Failure(Say.step_lacks(what=Kind.period))
    return [
        (each, {_KEYS.get(slot, slot): value for slot, value in values.items()}) for each in world.last_read
    ]


def estimated_reading(world: World, period: Period | None = None, **values: Decimal) -> None:
    reading(world, period, None, estimated=True, **values)


def readings(world: World, table: Table, year: int | None = None) -> None:
    _add(world, list(_measured(table)), year)


def monthly_readings(world: World, table: Table, year: int | None = None) -> None:
    _add(world, [(month, values) for period, values in _measured(table) for month in period.months()], year)


def _add(world: World, found: Sequence[Measurement], year: int | None) -> None:
    for period, _ in found if year else ():
        expect(year, period.from_.year, what=period)
    world.data.setdefault("readings", []).extend({**days(period), **values} for period, values in found)
    world.last_read = ()
    world.learn(world.own("readings"))


def group_peaks(world: World, table: Table) -> None:
    world.peaks += [{**days(period), **values} for period, values in _measured(table)]
    world.learn("peaks")


def _measured(table: Table) -> Iterator[Measurement]:
    for row in table.rows([*Days, *Measured]):
        values = {}
        for column, text in row.items():
            if isinstance(column, Measured) and text not in NOTHING:
                with located(column.name):
                    values[column.name] = value_of(column.name, text, table.lang)
        yield table.required_days(row), values


def meter_file(world: World, path: str, table: Table | None = None) -> None:
    world.meter_files.append(world.path(path))
    world.meter_options.update(table.settings(MeterKey) if table else ())
    world.learn("meters")


def estimate(world: World, period: Period) -> None:
    _replace(world, measured_point(world, None).with_estimate(period))


def corrected_reading(world: World, period: Period | None = None, **values: object) -> None:
    """What it does not name stays as it was, unless that was an estimate."""
    held = {each.period: each for each in measured_point(world, None).readings if not each.estimated}
    found = []
    for each, stated in _stated(world, period, None, values):
        kept = {what.name for what in UNITS} - (_ENERGIES if _ENERGIES & stated.keys() else set())
        found.append(
            (
                each,
                {key: it for key in kept if (it := getattr(held.get(each), key, None)) is not None} | stated,
            )
        )
    _correct(world, found)


def corrected_readings(world: World, table: Table) -> None:
    _correct(world, list(_measured(table)))


def _correct(world: World, found: Sequence[Measurement]) -> None:
    right = read_list(reader(Odpocet), [{**days(period), **values} for period, values in found], "readings")
    _replace(world, measured_point(world, None).with_corrected_readings(right))


def _replace(world: World, point: OdberneMiesto) -> None:
    # What was metered is now among the point's own readings.
    world.meter_files.clear()
    world.become(point, "readings")


def paid(world: World, amount: Decimal, count: int = 1) -> None:
    world.paid.append(EXACT.multiply(amount, count))
    world.uses.supply(world.line, "paid", world.line)


def paid_as_scheduled(world: World) -> None:
    paid(world, world.last(Zalohy, outdated_too=True).total.amount)
