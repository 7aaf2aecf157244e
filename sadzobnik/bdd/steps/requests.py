"""When: each step is one event of a point file."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain import events
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.period import DAY, Period, add_months
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.contract.phrases import Ruling
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.contract.verdict import Refusal, Verdict
from sadzobnik.domain.istic import to_istic
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.files.points import event_to_dict

from ..language.names import Key
from ..language.qualifiers import Mark
from ..language.slots import Kind
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table, put
from ..running.world import Data, World
from .comparing import expect, stated
from .facts import KEYS, facts
from .terms import require_terms, rk_in
from .timing import first_effective, timed
from .verdicts import accepted


def _ask(world: World, kind: type[events.Event], **keys: Any) -> None:
    rk, months = keys.pop("rk", None), keys.pop("months", None)
    was = {slot.removeprefix("was_"): keys.pop(slot) for slot in list(keys) if slot.startswith("was_")}
    if was:
        require_terms(world, _before(world, first_effective(keys)), **was)
    if rk:
        # With no type, it keeps the present one.
        held = _before(world, first_effective(keys)).zmluva.rk if "kw" in rk and not months else None
        months = months or (held and held.months)
        keys["rk"] = {**rk, "months": months} if months else rk
    world.uses.read(("support", kind.TYPE))
    event = {"type": kind.TYPE, **world.support.pop(kind.TYPE, {}), **keys}
    world.ask(timed(world, event) if issubclass(kind, events.Request) else event)


def _before(world: World, day: date) -> Terms:
    """The terms that a change on that day would replace. The engine says if the day is out of bounds."""
    point = world.point()
    rozhodnutie = point.sustava.find(day) or point.sustava.rozhodnutia[-1]
    return Terms.of(point.era_on(day), rozhodnutie)


def _require_way(way: str | None, held: Quantity, asked: Decimal) -> None:
    if way and (asked == held.value or (asked < held.value) != (way == "lower")):
        raise Failure(Say.other_way(held=held, asked=stated(asked, held.unit)))


def _month(period: Period) -> str:
    if not period.is_whole_month():
        raise InputError(Problem.not_a_month(value=str(period)), "month")
    return f"{period.from_:%Y-%m}"


def change_rk(
    world: World, rk: Data | None = None, way: str | None = None, by: Data | None = None, **keys: Any
) -> None:
    if by and not way:
        raise Failure(Say.step_lacks(what=Kind.way))
    if way or not rk:
        before = _before(world, first_effective(keys))
        held = rk_in(before, "a" in (rk or by or {}))
        unit = "a" if held.unit == "A" else "kw"
        step = by[unit] if by else Decimal(0)
        rk = rk or {unit: (EXACT.subtract if way == "lower" else EXACT.add)(held.value, step)}
        _require_way(way, held, rk.get(unit, held.value))
    _ask(world, events.ChangeRk, rk=rk, **keys)


def change_sadzba(world: World, **keys: Any) -> None:
    _ask(world, events.ChangeSadzba, **keys)


def change_mrk(world: World, kw: Decimal, way: str | None = None, **keys: Any) -> None:
    if way:
        _require_way(way, _before(world, first_effective(keys)).mrk(), kw)
    _ask(world, events.ChangeMrk, mrk_kw=kw, **keys)


def change_breaker(
    world: World, report: str = "", way: str | None = None, amps: Decimal | None = None, **keys: Any
) -> None:
    if amps is not None:
        # With no phases, it keeps the present ones.
        keys["istic"] = f"{_before(world, first_effective(keys)).breaker().phases}x{amps}"
    if way:
        asked = to_istic(keys["istic"]).rating("istic").total()
        _require_way(way, _before(world, first_effective(keys)).breaker().total(), asked.value)
    _ask(world, events.ChangeMrk, **keys, **({"revizna_sprava": True} if report else {}))


def change_feed_mrk(world: World, kw: Decimal, way: str | None = None, **keys: Any) -> None:
    if way:
        _require_way(way, _before(world, first_effective(keys)).feed_mrk() or stated(Decimal(0), "kW"), kw)
    _ask(world, events.ChangeMrk, feed_mrk_kw=kw, **keys)


def start_trial(
    world: World, length: int | None = None, such: bool = False, nth: int = 0, **keys: Any
) -> None:
    earlier = [each for each in world.data.get("events", ()) if each["type"] == events.StartTrial.TYPE]
    if nth:
        expect(nth, len(earlier) + 1, what=Ruling.next_trial)
    if such:
        former = earlier[-1].get("purpose") if earlier else None
        expect(True, bool(earlier) and keys.setdefault("purpose", former) == former, what=Mark.such)
    if length:
        keys["until"] = add_months(keys["effective"], length) - DAY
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


def equip(world: World, effective: date, flags: Sequence[str]) -> None:
    _ask(world, events.Install, effective=effective, **dict.fromkeys(flags, True))


def add_plant(world: World, effective: date, **plant: object) -> None:
    keys: Data = {"odovzdavacie_miesto": {}}
    for slot, value in plant.items():
        put(keys, KEYS[slot], value)
    _ask(world, events.Install, effective=effective, **keys)


def confirm_ancillary(world: World, period: Period, requested: date) -> None:
    _ask(world, events.ConfirmAncillary, month=_month(period), requested=requested)


def capacitor_report(world: World, requested: date) -> None:
    _ask(world, events.CapacitorReport, requested=requested)


def compensation_outage(world: World, **keys: Any) -> None:
    _ask(world, events.CompensationOutage, **keys)


def terminate(world: World, **keys: Any) -> None:
    day = keys.pop("day", None) or keys.pop("until")
    try:
        world.point()
    except Refusal:
        if keys or "until" in world.data:
            raise
        # A temporary connection is refused until it has its last day.
        world.state("until", day)
    else:
        _ask(world, events.Terminate, effective=day, **keys)


def hand_over(world: World, day: date, table: Table | None = None) -> None:
    """The steps that follow speak of the new customer's contract."""
    held = world.point()
    world.previous, begun = held.hand_over(day, id=f"{held.id}-2")
    world.become(begun, "events")
    world.answer(world.previous.verdicts[-1])
    world.uses.supply(world.line, Verdict, None)
    if table:
        facts(world, table)


def support(world: World, report: str = "", reason: str = "") -> None:
    """It belongs to a request that has just been refused, or else to the next that can have it."""
    kind: type[events.Request] = events.ChangeMrk if report else events.ChangeSadzba
    keys: Data = {"revizna_sprava": True} if report else {"reason": reason}
    event = world.verdict and world.verdict.event
    if world.unseen_refusal and isinstance(event, kind):
        world.unseen_refusal = None
        world.uses.read(Verdict)
        world.ask(event_to_dict(event) | keys)
    else:
        world.support[kind.TYPE] = keys
        world.uses.supply(world.line, ("support", kind.TYPE), None)


def assess(world: World) -> None:
    """Every request is assessed as soon as it is made."""
    if world.verdict is None:
        raise Failure(Say.no_request())
    world.uses.read(Verdict)
    world.uses.supply(world.line, Verdict, world.line)


def approve(world: World) -> None:
    """It makes no exception, so the request must be one that the decision allows."""
    accepted(world)
    world.uses.supply(world.line, world.own("events"), world.line)
    world.uses.supply(world.line, Verdict, world.line)


def grant(world: World) -> None:
    verdict = world.verdict
    if verdict is None or verdict.event is None or not verdict.refused:
        raise Failure(Say.nothing_to_grant())
    world.unseen_refusal = None
    world.uses.read(Verdict)
    world.ask({**event_to_dict(verdict.event), "granted": True})
