"""Then: the last settlement."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from sadzobnik.domain.billing.questions import YearEndTest
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import Line, sum_of
from sadzobnik.domain.oprava import Oprava
from sadzobnik.rules.year_end.recalculated import Recalculated
from sadzobnik.rules.year_end.seasonal import TopMonthsShare
from sadzobnik.rules.year_end.utilisation import RkUtilisation

from ..language.names import Column, Days
from ..language.notation import wording
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table
from ..running.world import World
from .comparing import euros, expect
from .invoices import charge_in, within
from .payments import balance
from .terms import require_terms

_TESTS = {"seasonal": TopMonthsShare, "utilisation": RkUtilisation}


def passed(
    world: World, clauses: Sequence[str] = (), tested: str = "", test: str = "", *, passes: bool = True
) -> None:
    settlement = world.last(Settlement)
    if tested:
        require_terms(world, world.point().terms_on(settlement.period.to), tested)
    if not settlement.clauses:
        raise Failure(Say.no_test())
    if test and not world.point().terms_on(settlement.period.to).sadzba.all(_TESTS[test]):
        raise Failure(Say.other_test())
    words = {True: Say.met, False: Say.not_met}
    expect(words[passes], words[settlement.passed], settlement.notes)
    world.require_cited(clauses, settlement.clauses, settlement.notes)


def failed(world: World, instead: str = "", **which: Any) -> None:
    passed(world, **which, passes=False)
    if instead:
        tests = world.point().terms_on(world.last(Settlement).period.to).sadzba.all(YearEndTest)
        expect([instead.upper()], [test.sadzba.upper() for test in tests if isinstance(test, Recalculated)])


def due(world: World, amount: Decimal) -> None:
    if Settlement not in world.results and (world.paid or Oprava in world.results):
        # Slovak has one word for these.
        balance(world, amount)
        return
    settlement = world.last(Settlement)
    expect(euros(amount), euros(settlement.trace.value), [*settlement.notes, settlement.trace])


def final(world: World, *, over: bool = True) -> None:
    settlement = world.last(Settlement)
    words = {True: Say.final, False: Say.provisional}
    expect(words[over], words[settlement.final], [settlement.period])


def provisional(world: World) -> None:
    final(world, over=False)


def recalculation(world: World, table: Table) -> None:
    sides = (Column.billed, Column.recalculated)
    for row in table.rows([*Days, Column.charge, *sides], [Column.charge]):
        charge, days = charge_in(world, row[Column.charge]), table.days_of(row)
        if not any(map(row.get, sides)):
            raise Failure(Say.row_checks_nothing())
        if charge.variant:
            raise Failure(Say.no_such_line(line=charge))
        if days and not days & world.last(Settlement).period:
            raise Failure(Say.no_invoice_for(period=days))
        for side in filter(row.get, sides):
            every: list[Line] = [getattr(each, side.name) for each in world.last(Settlement).recalculations]
            found = within([line for line in every if line.code == charge.code], days)
            what = [charge, *[days] * bool(days), wording(side, world.lang)]
            expect(euros(table.amount(row[side])), euros(sum_of(found) if found else None), found, what)
