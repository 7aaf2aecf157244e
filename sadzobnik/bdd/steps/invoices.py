"""Then: the invoices of the last billing. A period picks some of them; without one, all count."""

from collections.abc import Sequence
from decimal import Decimal
from typing import TypeVar

from sadzobnik.advice.plan import Plan
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.faktura import Faktura, Line, sum_of
from sadzobnik.domain.trace.note import Note, unique
from sadzobnik.domain.trace.phrases import Code

from ..language import slots, typed
from ..language.names import Charge, Column, Days
from ..language.slots import ChargeName
from ..language.vocabulary import Calculations
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import NOTHING, Table, days_of, required_days
from ..running.world import World
from .calculations import last_advice
from .comparing import euros, expect

T = TypeVar("T", Faktura, Line)
_MOST_TRACED = 8


def _invoices(world: World, period: Period | None) -> list[Faktura]:
    if world.invoices is None:
        raise world.missing(Calculations.bill)
    found = [each for each in world.invoices if period is None or each.period & period]
    if not found:
        raise Failure(Say.no_invoice_for(period=period), actual=[each.period for each in world.invoices])
    return found


def within(items: Sequence[T], period: Period | None) -> list[T]:
    """Those in a period. One that is only partly in it has no amount for that part."""
    found = [item for item in items if period is None or item.period & period]
    for item in found:
        if period and item.period & period != item.period:
            raise Failure(Say.cuts_through(period=period, whole=item.period))
    return found


def _lines(world: World, charge: ChargeName, period: Period | None) -> list[Line]:
    every = [line for invoice in _invoices(world, period) for line in invoice.lines + invoice.vat]
    alike = [line for line in every if line.code is charge.code and charge.variant in (None, line.variant)]
    return within(alike, period)


def _reasons(world: World, charge: ChargeName, period: Period | None) -> list[Note]:
    return [
        note for invoice in _invoices(world, period) for note in invoice.notes if note.charge is charge.code
    ]


def line(
    world: World,
    charge: ChargeName,
    amount: Decimal | None,
    period: Period | None = None,
    clauses: Sequence[str] = (),
) -> None:
    """Several lines of one charge are added up. No amount, or a zero, means that there is no line."""
    found = _lines(world, charge, period)
    reasons = [] if found else _reasons(world, charge, period)
    what = [charge, period] if period else charge
    expect(euros(amount or None), euros(sum_of(found) if found else None), found or reasons, what)
    cited = [clause for each in found for clause in each.clauses]
    cited += [clause for note in reasons for clause in note.grounds()[0]]
    world.require_cited(clauses, unique(cited), found or reasons)


def no_line(
    world: World, charge: ChargeName, period: Period | None = None, clauses: Sequence[str] = ()
) -> None:
    line(world, charge, None, period, clauses)


def lines(world: World, table: Table, period: Period | None = None) -> None:
    """Every line but VAT must be in the table."""
    left = within([each for invoice in _invoices(world, period) for each in invoice.lines], period)
    for row in table.rows(
        [Column.charge, Column.amount, Column.clauses, *Days], [Column.charge, Column.amount]
    ):
        charge, days = slots.charge(row[Column.charge], world.lang), days_of(row) or period
        clauses = slots.clauses(row[Column.clauses]) if row.get(Column.clauses) else []
        line(world, charge, amount_in(row[Column.amount], world), days, clauses)
        listed = _lines(world, charge, days)
        left = [each for each in left if each not in listed]
    for each in left:
        expect(None, euros(each.trace.value), [each], ChargeName(each.code, each.variant))


def amount_in(cell: str, world: World) -> Decimal | None:
    return None if cell in NOTHING else typed.measure(cell, world.lang, "EUR")


def net(world: World, amount: Decimal | None, period: Period | None = None) -> None:
    found = [each for invoice in within(_invoices(world, period), period) for each in invoice.lines]
    expect(euros(amount), euros(sum_of(found)), _listed(found), period)


def gross(world: World, amount: Decimal | None, period: Period | None = None) -> None:
    invoices = within(_invoices(world, period), period)
    found = [each for invoice in invoices for each in invoice.lines + invoice.vat]
    taxed = any(invoice.gross is not None for invoice in invoices)
    expect(euros(amount), euros(sum_of(found) if taxed else None), _listed(found), period)


def _listed(found: Sequence[Line]) -> Sequence[object]:
    """The lines of a total, with their traces only where they are few enough to read."""
    if len(found) <= _MOST_TRACED:
        return found
    return [[ChargeName(each.code, each.variant), each.period, each.trace] for each in found]


def invoice_count(world: World, count: int) -> None:
    found = _invoices(world, None)
    expect(count, len(found), [invoice.period for invoice in found])


def invoices(world: World, table: Table) -> None:
    """One row for each invoice. An empty cell is not checked, and a dash means no such line."""
    rows = table.rows([*Days, Column.net, Column.gross, *Charge])
    expect([required_days(row) for row in rows], [invoice.period for invoice in _invoices(world, None)])
    for row in rows:
        for column, cell in row.items():
            if cell and isinstance(column, Charge):
                line(world, ChargeName(Code[column.name]), amount_in(cell, world), required_days(row))
            elif cell and isinstance(column, Column):
                (net if column is Column.net else gross)(world, amount_in(cell, world), required_days(row))


def saving(world: World, amount: Decimal) -> None:
    advice = last_advice(world)
    costs = Say.costs(current=euros(advice.current.cost()), best=euros(advice.best.cost()))
    expect(euros(amount), euros(advice.saving.amount), [costs])


def best_cost(world: World, amount: Decimal) -> None:
    _expect_cost(amount, last_advice(world).best)


def single_cost(world: World, amount: Decimal) -> None:
    _expect_cost(amount, last_advice(world).single)


def _expect_cost(amount: Decimal, plan: Plan | None) -> None:
    found = [each for invoice in plan.invoices for each in invoice.lines] if plan else []
    expect(euros(amount), euros(plan.cost() if plan else None), _listed(found))
