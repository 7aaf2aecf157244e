"""When: each step is one event of a point file."""

from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain import events
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.files.points import event_to_dict, point_to_dict

from ..language.names import Key
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table, put
from ..running.world import Data, World
from .facts import capacity, facts


def _ask(
    world: World, kind: type[events.Event], rk: Data | None = None, months: int | None = None, **keys: object
) -> None:
    world.ask({"type": kind.TYPE, **keys, **capacity(rk, months)})


def _month(period: Period) -> str:
    if not period.is_whole_month():
        raise InputError(Problem.not_a_month(value=str(period)), "month")
    return f"{period.from_:%Y-%m}"


def change_rk(world: World, **keys: Any) -> None:
    _ask(world, events.ChangeRk, **keys)


def change_sadzba(world: World, **keys: Any) -> None:
    _ask(world, events.ChangeSadzba, **keys)


def change_mrk(world: World, kw: Decimal, **keys: Any) -> None:
    _ask(world, events.ChangeMrk, mrk_kw=kw, **keys)


def change_breaker(world: World, report: str = "", **keys: Any) -> None:
    _ask(world, events.ChangeMrk, revizna_sprava=bool(report), **keys)


def change_feed_mrk(world: World, kw: Decimal, **keys: Any) -> None:
    _ask(world, events.ChangeMrk, feed_mrk_kw=kw, **keys)


def start_trial(world: World, **keys: Any) -> None:
    _ask(world, events.StartTrial, **keys)


def extend_trial(world: World, **keys: Any) -> None:
    _ask(world, events.ExtendTrial, **keys)


def waive(world: World, waiver: str, period: Period, **keys: Any) -> None:
    _ask(world, events.Waive, what=waiver, month=_month(period), **keys)


def install(world: World, effective: date, table: Table) -> None:
    keys: Data = {}
    for key, value in table.settings(Key):
        put(keys, key, value)
    world.ask({"type": events.Install.TYPE, "effective": effective, **keys})


def confirm_ancillary(world: World, period: Period, requested: date) -> None:
    _ask(world, events.ConfirmAncillary, month=_month(period), requested=requested)


def capacitor_report(world: World, requested: date) -> None:
    _ask(world, events.CapacitorReport, requested=requested)


def compensation_outage(world: World, **keys: Any) -> None:
    _ask(world, events.CompensationOutage, **keys)


def terminate(world: World, day: date) -> None:
    _ask(world, events.Terminate, effective=day)


def hand_over(world: World, day: date, table: Table | None = None) -> None:
    """The steps that follow speak of the new customer's contract."""
    held = world.point()
    ended, begun = held.hand_over(day, id=f"{held.id}-2")
    world.answer(ended.verdicts[-1])
    world.points[-1] = point_to_dict(begun)
    world.facts_changed()
    if table:
        facts(world, table)


def grant(world: World) -> None:
    verdict = world.verdict
    if verdict is None or verdict.event is None or verdict.accepted:
        raise Failure(Say.nothing_to_grant())
    world.unseen_refusal = None
    world.ask({**event_to_dict(verdict.event), "granted": True})
