"""Then: what holds on a day, and what can be changed next."""

from datetime import date
from decimal import Decimal

from sadzobnik.domain.basics.errors import InputError, unknown
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.trace.note import grounds, unique
from sadzobnik.domain.trace.quantity import Quantity

from ..language import typed
from ..language.names import Column, Key
from ..language.notation import LANGUAGES, fold, wording
from ..phrases import Say
from ..running.failure import Failure
from ..running.result import Result
from ..running.tables import NOTHING, Table
from ..running.world import Data, World
from .calculations import measured_point
from .comparing import expect, stated


def rate_on(world: World, day: date, sadzba: str) -> None:
    terms = world.point().terms_on(day)
    held = terms.sadzba.name
    # Letter case and diacritics do not matter, but a rate that was replaced is not its successor.
    expect(held if fold(sadzba) == fold(held) else sadzba, held)


def rk_on(world: World, day: date, rk: Data, months: int | None = None) -> None:
    terms = world.point().terms_on(day)
    if terms.zmluva.rk and terms.zmluva.rk.awaits_order:
        # Only billing knows the peak that such an RK is made from.
        terms = Stretch.of(measured_point(world, None).account, Period(day, day), terms).terms
    held = terms.zmluva.rk
    if "a" in rk:
        _expect_quantity(world, stated(rk["a"], "A"), held.quantity() if held else terms.breaker().amps)
    else:
        _expect_quantity(world, stated(rk["kw"], "kW"), terms.rk())
    if months:
        expect(months, held and held.months, what=wording(Key.rk__months, world.lang))


def mrk_on(world: World, day: date, kw: Decimal) -> None:
    _expect_quantity(world, stated(kw, "kW"), world.point().terms_on(day).mrk())


def _expect_quantity(world: World, expected: Quantity, actual: Quantity) -> None:
    world.cited.update(grounds(actual)[0])
    expect(expected, stated(actual.value, actual.unit), [actual] if actual.args else [])


def decision_on(world: World, day: date, decision: str) -> None:
    expect(decision, world.point().terms_on(day).rozhodnutie.number)


def trial_on(world: World, day: date, *, running: bool = True) -> None:
    expect(running, world.point().terms_on(day).era.trial_on(day) is not None)


def no_trial_on(world: World, day: date) -> None:
    trial_on(world, day, running=False)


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
                expected = None if text in NOTHING else typed.day(text)
                expect(expected, getattr(change, column.name), what=[name, wording(column, world.lang)])
        cited += change.clauses
    world.conclude(Result(unique(cited)))
