"""Given: the contract, and the prices that no decision sets."""

from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.values import YEARS, to_day
from sadzobnik.domain.facts import to_fact_name, to_facts
from sadzobnik.domain.trace import units
from sadzobnik.files.documents import read_document
from sadzobnik.files.levies import levies_to_dict, load_levies

from ..language.names import Key, LevyKey
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table, setting, value_of
from ..running.world import Data, World

_ALWAYS = Period(date(YEARS[0], 1, 1), date(YEARS[-1], 12, 31))
KEYS = {
    "kw": "mrk_kw",
    "kva": "transformer.kva",
    "losses_pct": "transformer.losses_pct",
    "feed_kw": "odovzdavacie_miesto.mrk_kw",
    "source": "odovzdavacie_miesto.source",
    "installed": "odovzdavacie_miesto.installed_kw",
}


def point(world: World, table: Table | None = None, **keys: Any) -> None:
    """A second network begins another point."""
    if not world.points or "sustava" in world.data:
        _open(world, {"id": f"om-{len(world.points) + 1}"})
    terms(world, table, **keys)


network = point


def point_file(world: World, path: str) -> None:
    _open(world, read_document(world.path(path)))


def _open(world: World, data: Data) -> None:
    world.points.append(data)
    world.stated_on.clear()
    world.last_read, world.index, world.consumed = (), None, set()
    world.learn(world.own("contract"))


def _begun(world: World) -> Data:
    """The last point. Its terms may come before its network."""
    if not world.points:
        point(world)
    return world.data


def terms(world: World, table: Table | None = None, **keys: Any) -> None:
    data, since = _begun(world), keys.get("since")
    # The day of connection stands for the first day only until that is given.
    if since and (began := data.get("since", since)) != since and not data.get("connected") == began < since:
        raise Failure(Say.began_already(day=began))
    for slot, value in keys.items():
        world.state(KEYS.get(slot, slot), value)
    if table:
        facts(world, table)


def suits(world: World, claim: str) -> None:
    world.claims.append((world.line, claim))
    world.uses.supply(world.line, "claims", world.line)


def decision(world: World, decision: str) -> None:
    suits(world, decision)


def plant(world: World, **keys: object) -> None:
    world.state("odovzdavacie_miesto", _begun(world).get("odovzdavacie_miesto", {}))
    terms(world, None, **keys)


def installed(world: World, installed: Decimal) -> None:
    """Of the point's plant if it has one, and else of its load."""
    if "odovzdavacie_miesto" in _begun(world):
        terms(world, installed=installed)
    else:
        terms(world, installed_w=units.convert(installed, "kW", "W"))


def mrk(world: World, kw: Decimal, **capacity: Any) -> None:
    terms(world, kw=kw)
    if capacity:
        rk(world, **capacity)


def rk(world: World, rk: Data, months: int | None = None) -> None:
    """With no type it keeps the one that was given."""
    kept = {
        key: value for key, value in _begun(world).get("rk", {}).items() if key == "months" and "kw" in rk
    }
    world.data["rk"] = kept
    for key, value in {**rk, **({"months": months} if months else {})}.items():
        world.state(f"rk.{key}", value)


def breaker(world: World, istic: str) -> None:
    terms(world, istic=istic)


def metering(world: World, metering: str) -> None:
    terms(world, metering=metering)


def secondary(world: World, **transformer: Decimal) -> None:
    world.state("transformer", _begun(world).get("transformer", {}))
    terms(world, None, **transformer)


def connected(world: World, day: date) -> None:
    """It is also the contract's first day, unless a step names a later one."""
    if (since := to_day(_begun(world).setdefault("since", day))) < day:
        raise Failure(Say.began_already(day=since))
    world.state("connected", day)


def fact(world: World, key: str, value: str) -> None:
    _begun(world)
    world.state(*setting(key, value, Key, world.lang))


def facts(world: World, table: Table) -> None:
    _begun(world)
    for key, value in table.settings(Key):
        world.state(key, value)


def declared_fact(world: World, name: str, value: str) -> None:
    with located("facts"):
        world.data["facts"] = to_facts(world.data.get("facts", {})).written()
        world.state(f"facts.{to_fact_name(name)}", value_of("kw", value, world.lang))


def interpretation(world: World, vyklad: str, choice: str) -> None:
    world.state(f"vyklad.{vyklad}", choice)


def days(period: Period) -> Data:
    return {"from": period.from_, "to": period.to}


def _add(world: World, key: str, *entries: Data) -> None:
    world.odvody.setdefault(key, []).extend(entries)
    world.learn("odvody")


def levy(
    world: World, levy: str, price: Decimal, period: Period = _ALWAYS, table: Table | None = None
) -> None:
    further = dict(table.settings(LevyKey)) if table else {}
    _add(world, "levies", {"code": levy, "eur_per_mwh": price, **days(period), **further})


def vat(world: World, percent: Decimal, period: Period = _ALWAYS, charges: list[str] | None = None) -> None:
    _add(world, "vat", {"percent": percent, "codes": charges or [], **days(period)})


def levies_file(world: World, path: str) -> None:
    found = levies_to_dict(load_levies(world.path(path), world.rulebooks))
    for key in ("levies", "vat"):
        _add(world, key, *found.get(key, ()))


def rulebooks(world: World, path: str) -> None:
    world.rule_folders += (world.path(path),)
    world.learn("rules")


def rulebook(world: World, text: str) -> None:
    world.rule_texts += (text,)
    world.learn("rules")
