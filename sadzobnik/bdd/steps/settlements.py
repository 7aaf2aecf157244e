"""Then: the last settlement."""

from collections.abc import Sequence
from decimal import Decimal

from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import Line, sum_of

from ..language import slots
from ..language.names import Column, Days
from ..language.notation import wording
from ..language.vocabulary import Calculations
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table, days_of
from ..running.world import World
from .comparing import euros, expect
from .invoices import amount_in, within


def _settlement(world: World) -> Settlement:
    if world.settlement is None:
        raise world.missing(Calculations.settle)
    return world.settlement


def passed(world: World, clauses: Sequence[str] = (), *, passes: bool = True) -> None:
    settlement = _settlement(world)
    words = {True: Say.met, False: Say.not_met}
    expect(words[passes], words[settlement.passed], settlement.notes)
    world.require_cited(clauses, settlement.clauses, settlement.notes)


def failed(world: World, clauses: Sequence[str] = ()) -> None:
    passed(world, clauses, passes=False)


def due(world: World, amount: Decimal) -> None:
    settlement = _settlement(world)
    expect(euros(amount), euros(settlement.trace.value), [*settlement.notes, settlement.trace])


def final(world: World, *, over: bool = True) -> None:
    settlement = _settlement(world)
    words = {True: Say.final, False: Say.provisional}
    expect(words[over], words[settlement.final], [settlement.period])


def provisional(world: World) -> None:
    final(world, over=False)


def recalculation(world: World, table: Table) -> None:
    sides = (Column.billed, Column.recalculated)
    for row in table.rows([*Days, Column.charge, *sides], [Column.charge]):
        charge, days = slots.charge(row[Column.charge], world.lang), days_of(row)
        if not any(map(row.get, sides)):
            raise Failure(Say.row_checks_nothing())
        for side in filter(row.get, sides):
            every: list[Line] = [getattr(each, side.name) for each in _settlement(world).recalculations]
            found = within([line for line in every if line.code is charge.code], days)
            what = [charge, *[days] * bool(days), wording(side, world.lang)]
            expect(euros(amount_in(row[side], world)), euros(sum_of(found) if found else None), found, what)
