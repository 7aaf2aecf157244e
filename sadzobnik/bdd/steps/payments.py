"""Then: advances, corrections, and what is left to pay."""

from decimal import Decimal

from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import added, sum_of
from sadzobnik.domain.oprava import Difference, Oprava
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.zalohy import Zalohy

from ..language.names import Column, Days
from ..language.notation import wording
from ..language.slots import ChargeName
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table
from ..running.world import Billing, World
from .comparing import euros, expect
from .invoices import charge_in, require_possible, within


def advance(world: World, amount: Decimal, each_of: Period | None = None) -> None:
    every = world.last(Zalohy).payments
    for month in each_of.months() if each_of else [each.period for each in every]:
        found = [each.trace for each in every if each.period & month]
        expect(euros(amount), euros(found[0].value) if found else None, found, month)


def advances(world: World, amount: Decimal) -> None:
    zalohy = world.last(Zalohy)
    expect(euros(amount), euros(zalohy.total.amount), [zalohy.payments[-1].trace])


def advance_count(world: World, count: int) -> None:
    found = world.last(Zalohy).payments
    expect(count, len(found), [each.period for each in found])


def balance(world: World, amount: Decimal, basis: str = "") -> None:
    """The invoices less the advances paid; with none paid, the last correction or settlement."""
    newest = [kind for kind in world.results if kind in (Billing, Oprava, Settlement)][-1:]
    if newest == [Settlement]:
        lines, owed = [], world.last(Settlement).trace.value
    elif newest == [Oprava] and not world.paid:
        lines = [row.line for row in world.last(Oprava).differences]
        owed = sum_of(lines)
    else:
        world.uses.read("paid")
        lines = [line for each in world.last(Billing).invoices for line in each.lines + each.vat]
        lines = [line for line in lines if basis != "net" or line.code is not Code.dph]
        owed = added([sum_of(lines), *map(Decimal.copy_negate, world.paid)])
    untaxed = basis == "gross" and all(line.code is not Code.dph for line in lines)
    expect(euros(amount), Say.no_vat if untaxed else euros(owed), lines)


def underpayment(world: World, amount: Decimal, basis: str = "") -> None:
    if not world.paid and list(world.results)[-1:] == [Billing]:
        raise Failure(Say.nothing_paid())
    balance(world, amount, basis)


def refund(world: World, amount: Decimal, basis: str = "") -> None:
    balance(world, amount.copy_negate(), basis)


def correction(world: World, amount: Decimal) -> None:
    """Without VAT. A refund is negative."""
    oprava = world.last(Oprava)
    expect(euros(amount), euros(oprava.net.amount), [*oprava.causes, *oprava.lines])


def no_correction(world: World) -> None:
    oprava = world.last(Oprava)
    expect(None, [row.line.code for row in oprava.differences] or None, oprava.causes)


def correction_lines(world: World, table: Table) -> None:
    """Every difference must be in the table."""
    left = every = world.last(Oprava).differences
    sides = (Column.billed, Column.recalculated, Column.difference)
    for row in table.rows([*Days, Column.charge, *sides], [Column.charge]):
        charge, days = charge_in(world, row[Column.charge]), table.days_of(row)
        require_possible(world, charge)
        lines = within([each.line for each in every if charge.names(each.line)], days)
        found = [each for each in every if each.line in lines]
        if not any(map(row.get, sides)):
            raise Failure(Say.row_checks_nothing())
        for side in filter(row.get, sides):
            actual = added(_side(each, side) for each in found) if found else None
            expected = table.amount(row[side]) or Decimal(0)
            expect(euros(expected), euros(actual), lines, [charge, wording(side, world.lang)])
        left = tuple(each for each in left if each not in found)
    for line in (each.line for each in left):
        expect(None, euros(line.trace.value), [line], ChargeName(line.code, line.variant))


def _side(row: Difference, side: Column) -> Decimal:
    return sum_of({Column.billed: row.billed, Column.recalculated: row.due}.get(side, [row.line]))
