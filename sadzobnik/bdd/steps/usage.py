"""Given: what was measured, estimated and paid."""

from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Context, Decimal, localcontext
from typing import Any

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.period import DAY, Period, month_of
from sadzobnik.domain.basics.values import ordered, to_day
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odpocet import UNITS, Odpocet
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.zalohy import Zalohy
from sadzobnik.files.objects import read_list, reader

from ..language.names import Days, Measured, MeterKey
from ..language.slots import Kind
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import NOTHING, Table, value_of
from ..running.world import Data, World
from .calculations import measured_point
from .comparing import expect, spans_of
from .facts import days

_KEYS = {"kw": "max_kw"}
_ENERGIES = {"kwh", "kwh_vt", "kwh_nt"}
_FACTORS = ("cos", "tan")
Measurement = tuple[Period, Data]


def reading(world: World, period: Period | None = None, every: int | None = None, **values: Any) -> None:
    """It adds to a reading of the same days that lacks these values; with no period, to the last one."""
    held = world.data.setdefault("readings", [])
    values |= values.pop("values", {})
    if until := values.pop("until", None):
        period = _since_the_start(world, until)
    months = [month for each in values.pop("periods", ()) for month in each.months()]
    if values.pop("remaining", None):
        months = _unread(held, period or world.calendar.period("year"))
    if months:
        world.last_read, period, every = months, None, None
    own = values.pop("own", None)
    for each, keys in _stated(world, period, every, values):
        if own:
            world.consumed.add(each)
        named = {"kvarh_ind" if key in _FACTORS else key for key in keys}
        same = [it for it in held if days(each).items() <= it.items() and it.keys().isdisjoint(named)]
        if same:
            same[-1].update(_with_reactive(same[-1] | keys))
        else:
            held.append(_with_reactive({**days(each), **keys}))
    world.learn(world.own("readings"))


def index(world: World, day: date, kwh: Decimal) -> None:
    """A meter's index is of the morning on a month's or the contract's first day, and else of the evening."""
    morning = day if day.day == 1 or day == world.point().zmluva.since else day + DAY
    if world.index:
        world.uses.read("index")
        since, before = world.index
        reading(world, ordered(since, morning - DAY), kwh=EXACT.subtract(kwh, before))
    else:
        world.uses.supply(world.line, "index", None)
    world.index = morning, kwh


def _since_the_start(world: World, until: date) -> Period:
    """“By the end of April” has a plain beginning only in the contract's first month."""
    if (since := world.point().zmluva.since) not in month_of(until):
        raise Failure(Say.step_lacks(what=Kind.period))
    return ordered(since, until)


def _unread(held: list[Data], period: Period) -> list[Period]:
    read = [Period(to_day(each["from"]), to_day(each["to"])) for each in held]
    if months := [month for month in period.months() if not any(month & each for each in read)]:
        return months
    raise Failure(Say.step_lacks(what=Kind.period))


banded_reading = measured = reading


def _with_reactive(values: Data) -> Data:
    """A power factor stands for the reactive draw that gives it."""
    kept = {key: value for key, value in values.items() if key not in _FACTORS}
    if len(kept) == len(values):
        return values
    if "kvarh_ind" in kept or len(values) - len(kept) > 1:
        raise Failure(Say.twice(word=Label.kvarh_ind))
    bands = [kept[key] for key in (("kwh",) if "kwh" in kept else ("kwh_vt", "kwh_nt")) if key in kept]
    if not bands or not 0 < (cos := values.get("cos", Decimal(1))) <= 1:
        raise Failure(Say.bad_power_factor())
    with localcontext(Context()):
        tan = values.get("tan", (1 - cos * cos).sqrt() / cos)
        return kept | {"kvarh_ind": round(sum(bands) * tan, 3)}


def _stated(world: World, period: Period | None, every: int | None, values: Data) -> list[Measurement]:
    """`every` is the length of each reading in months, as in “monthly consumption”."""
    if every:
        world.last_read = spans_of(period or world.calendar.period("year"), every)
    elif period:
        world.last_read = [period]
    elif not world.last_read:
        raise Failure(Say.step_lacks(what=Kind.period))
    return [
        (each, {_KEYS.get(slot, slot): value for slot, value in values.items()}) for each in world.last_read
    ]


def estimated_reading(world: World, period: Period | None = None, **values: Any) -> None:
    reading(world, period, estimated=True, **values)


def readings(world: World, table: Table, period: Period | None = None) -> None:
    """One reading's values may also stand beside their names, and its days in the step."""
    _add(world, list(_measured(table.upright(), period)), period)


def monthly_readings(world: World, table: Table, period: Period | None = None) -> None:
    _add(world, [(month, values) for each, values in _measured(table) for month in each.months()], period)


def _add(world: World, found: Sequence[Measurement], within: Period | None) -> None:
    for period, _ in found:
        expect(period, period & (within or period))
    world.data.setdefault("readings", []).extend({**days(period), **values} for period, values in found)
    world.last_read = ()
    world.learn(world.own("readings"))


def group_peaks(world: World, table: Table) -> None:
    world.peaks += [{**days(period), **values} for period, values in _measured(table)]
    world.learn("peaks")


def _measured(table: Table, unsaid: Period | None = None) -> Iterator[Measurement]:
    for row in table.rows([*Days, *Measured]):
        values = {}
        for column, text in row.items():
            if isinstance(column, Measured) and text not in NOTHING:
                with located(column.name):
                    values[column.name] = value_of(column.name, text, table.lang)
        yield table.days_of(row) or unsaid or table.required_days(row), _with_reactive(values)


def meter_file(world: World, path: str, table: Table | None = None) -> None:
    world.meter_files.append(world.path(path))
    world.meter_options.update(table.settings(MeterKey) if table else ())
    world.learn("meters")


def estimate(world: World, period: Period) -> None:
    _replace(world, measured_point(world, None).with_estimate(period))


def corrected_reading(world: World, period: Period | None = None, **values: Any) -> None:
    """What it does not name stays as it was, unless that was an estimate."""
    values |= values.pop("values", {})
    held = {each.period: each for each in measured_point(world, None).readings if not each.estimated}
    found = []
    for each, stated in _stated(world, period, None, values):
        kept = {what.name for what in UNITS} - (_ENERGIES if _ENERGIES & stated.keys() else set())
        kept -= {"kvarh_ind" for key in stated if key in _FACTORS}
        before = {key: it for key in kept if (it := getattr(held.get(each), key, None)) is not None}
        found.append((each, _with_reactive(before | stated)))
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
