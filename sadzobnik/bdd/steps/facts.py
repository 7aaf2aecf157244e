"""Given: the contract, what was measured, and the prices that no decision sets."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import YEARS
from sadzobnik.domain.facts import to_fact_name, to_facts
from sadzobnik.files.documents import read_document
from sadzobnik.files.levies import levies_to_dict, load_levies

from ..language.names import Days, Key, LevyKey, Measured, MeterKey
from ..running.tables import NOTHING, Table, put, required_days, setting, value_of
from ..running.world import Data, World

_ALWAYS = Period(date(YEARS[0], 1, 1), date(YEARS[-1], 12, 31))


def point(world: World, table: Table | None = None, **keys: object) -> None:
    world.points.append({"id": f"om-{len(world.points) + 1}", **keys})
    if table:
        facts(world, table)


def point_file(world: World, path: str) -> None:
    world.points.append(read_document(world.path(path)))


def mrk(world: World, kw: Decimal, rk: Data | None = None, months: int | None = None) -> None:
    world.data.update(mrk_kw=kw, **capacity(rk, months))


def rk(world: World, rk: Data, months: int | None = None) -> None:
    world.data.update(capacity(rk, months))


def capacity(rk: Data | None, months: int | None) -> Data:
    return {} if rk is None else {"rk": {**rk, "months": months} if months else rk}


def breaker(world: World, istic: str) -> None:
    world.data["istic"] = istic


def metering(world: World, metering: str) -> None:
    world.data["metering"] = metering


def fact(world: World, key: str, value: str) -> None:
    put(world.data, *setting(key, value, Key, world.lang))


def facts(world: World, table: Table) -> None:
    for key, value in table.settings(Key):
        put(world.data, key, value)


def declared_fact(world: World, name: str, value: str) -> None:
    with located("facts"):
        stated = to_facts(world.data.get("facts", {})).written()
        world.data["facts"] = {**stated, to_fact_name(name): value_of("kw", value, world.lang)}


def interpretation(world: World, vyklad: str, choice: str) -> None:
    put(world.data, f"vyklad.{vyklad}", choice)


def reading(world: World, period: Period, kwh: Decimal, kw: Decimal | None = None) -> None:
    peak = {} if kw is None else {"max_kw": kw}
    world.data.setdefault("readings", []).append({**_days(period), "kwh": kwh, **peak})


def readings(world: World, table: Table) -> None:
    found = [{**_days(period), **values} for period, values in _measured(table)]
    world.data.setdefault("readings", []).extend(found)


def monthly_readings(world: World, table: Table) -> None:
    found = [{**_days(month), **values} for period, values in _measured(table) for month in period.months()]
    world.data.setdefault("readings", []).extend(found)


def group_peaks(world: World, table: Table) -> None:
    world.peaks += [{**_days(period), **values} for period, values in _measured(table)]


def _measured(table: Table) -> Iterator[tuple[Period, Data]]:
    for row in table.rows([*Days, *Measured]):
        values = {}
        for column, text in row.items():
            if isinstance(column, Measured) and text not in NOTHING:
                with located(column.name):
                    values[column.name] = value_of(column.name, text, table.lang)
        yield required_days(row), values


def _days(period: Period) -> Data:
    return {"from": period.from_, "to": period.to}


def meter_file(world: World, path: str, table: Table | None = None) -> None:
    world.meter_files.append(world.path(path))
    world.meter_options.update(table.settings(MeterKey) if table else ())


def levy(
    world: World, levy: str, price: Decimal, period: Period = _ALWAYS, table: Table | None = None
) -> None:
    further = dict(table.settings(LevyKey)) if table else {}
    world.odvody.setdefault("levies", []).append(
        {"code": levy, "eur_per_mwh": price, **_days(period), **further}
    )


def vat(world: World, percent: Decimal, period: Period = _ALWAYS, charges: list[str] | None = None) -> None:
    world.odvody.setdefault("vat", []).append({"percent": percent, "codes": charges or [], **_days(period)})


def levies_file(world: World, path: str) -> None:
    found = levies_to_dict(load_levies(world.path(path), world.rulebooks))
    for key in ("levies", "vat"):
        world.odvody.setdefault(key, []).extend(found.get(key, ()))


def rulebooks(world: World, path: str) -> None:
    world.rule_folders += (world.path(path),)


def rulebook(world: World, text: str) -> None:
    world.rule_texts += (text,)
