"""Then: what holds on a day, and what can be changed next."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Any

from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.events import Change
from sadzobnik.domain.trace.note import grounds, unique
from sadzobnik.domain.trace.quantity import Quantity
from sadzobnik.domain.zmluva import Zmluva

from ..language.names import Column, Key
from ..language.notation import LANGUAGES, fold, wording
from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.tables import NOTHING, Table
from ..running.world import Data, World
from .calculations import measured_point
from .comparing import expect, stated

_TERMS: dict[str, Callable[[Zmluva], object]] = {
    "rate": lambda held: held.sadzba,
    "rk": lambda held: held.rk and [held.rk.quantity().value, held.rk.term],
    "mrk": lambda held: held.mrk_kw or held.istic,
    "breaker": lambda held: held.istic,
}


def _terms(world: World, day: date | None = None, days: Period | None = None) -> list[Terms]:
    """On a day, or throughout some days; with neither, on the day of the last request."""
    point = world.point()
    if seen := days or (day and Period(day, day)):
        world.see(seen)
    if days:
        return [point.terms_on(part.from_) for part in days.cut([*point.history.turns, days.to])]
    event = world.verdict and world.verdict.event
    return [point.terms_on(day or getattr(event, "effective", point.zmluva.since))]


def require_terms(
    world: World,
    terms: Terms,
    sadzba: str | None = None,
    rk: Data | None = None,
    months: int | None = None,
    kw: Decimal | None = None,
    istic: str | None = None,
) -> None:
    if sadzba:
        # Letter case and diacritics do not matter, but a rate that was replaced is not its successor.
        expect(terms.sadzba.name if fold(sadzba) == fold(terms.sadzba.name) else sadzba, terms.sadzba.name)
    if rk:
        expected = stated(rk["a"], "A") if "a" in rk else stated(rk["kw"], "kW")
        _expect_quantity(world, expected, rk_in(terms, "a" in rk))
    if months:
        expect(months, terms.zmluva.rk and terms.zmluva.rk.months, what=wording(Key.rk__months, world.lang))
    if kw is not None:
        _expect_quantity(world, stated(kw, "kW"), terms.mrk())
    if istic:
        expect(istic, terms.zmluva.istic and str(terms.zmluva.istic))


def rk_in(terms: Terms, amps: bool) -> Quantity:
    if not amps:
        return terms.rk()
    return terms.zmluva.rk.quantity() if terms.zmluva.rk else terms.breaker().amps


def _expect_quantity(world: World, expected: Quantity, actual: Quantity) -> None:
    world.cited.update(grounds(actual)[0])
    expect(expected, stated(actual.value, actual.unit), [actual] if actual.args else [])


def rate_on(
    world: World, day: date | None = None, days: Period | None = None, same: str = "", **expected: Any
) -> None:
    """`same` names a term that is to be as the contract opened with it."""
    for terms in _terms(world, day, days):
        require_terms(world, terms, **expected)
        if same:
            expect(_TERMS[same](world.point().zmluva), _TERMS[same](terms.zmluva))


mrk_on = breaker_on = rate_on


def rk_on(world: World, day: date | None = None, days: Period | None = None, **expected: Any) -> None:
    for terms in _terms(world, day, days):
        if terms.zmluva.rk and terms.zmluva.rk.awaits_order:
            # Only billing knows the peak that such an RK is made from.
            on = day or max(terms.era.since, days.from_ if days else date.min)
            terms = Stretch.of(measured_point(world, None).account, Period(on, on), terms).terms
        require_terms(world, terms, **expected)


def rk_before(world: World, **expected: Any) -> None:
    """On the day before the last request took effect."""
    verdict = world.verdict
    if not (verdict and verdict.accepted and isinstance(verdict.event, Change)):
        raise Failure(Say.no_change())
    rk_on(world, verdict.event.effective - DAY, **expected)


def decision_on(world: World, decision: str, **when: Any) -> None:
    for terms in _terms(world, **when):
        expect(decision, terms.rozhodnutie.number)


def trial_on(
    world: World, day: date | None = None, days: Period | None = None, *, running: bool = True
) -> None:
    point = world.point()
    days = days or Period(day or (since := _terms(world)[0].era.since), day or since)
    for each in (days.from_ + DAY * count for count in range(days.days)):
        expect(running, point.terms_on(each).era.trial_on(each) is not None)


def no_trial_on(world: World, **when: Any) -> None:
    trial_on(world, **when, running=False)


def last_day(world: World, day: date) -> None:
    expect(day, world.point().until)


def next_changes(world: World, day: date, table: Table) -> None:
    found = world.point().opportunities(day)
    by_name = {fold(each.what.text(lang)): each for each in found for lang in LANGUAGES}
    cited: list[str] = []
    for row in table.rows([Column.change, Column.effective, Column.ask_from, Column.ask_by], [Column.change]):
        name = row.pop(Column.change)
        if (change := by_name.get(fold(name))) is None:
            raise InputError(unknown(name, [each.what.text(world.lang) for each in found]))
        if not any(row.values()):
            raise Failure(Say.row_checks_nothing())
        for column, text in row.items():
            if text:
                expected = None if text in NOTHING else world.calendar.day(text)
                expect(expected, getattr(change, column.name), what=[name, wording(column, world.lang)])
        cited += change.clauses
    world.conclude(Result(unique(cited)))
