"""Then: the invoices of the last billing. A period picks some of them; without one, all count."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import wraps
from typing import Any, TypeVar

from attrs import evolve

from sadzobnik.advice import Advice
from sadzobnik.advice.plan import Plan
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.causes import span
from sadzobnik.domain.billing.settlement import Settlement
from sadzobnik.domain.faktura import CENTS, Faktura, Line, sum_of, to_code
from sadzobnik.domain.trace.note import Note, unique
from sadzobnik.domain.trace.phrases import Code, Label

from ..language import slots
from ..language.names import Charge, Column, Days
from ..language.naming import total_named
from ..language.own_charges import own_named
from ..language.slots import ChargeName
from ..phrases import Say
from ..running.failure import Failure
from ..running.tables import Table
from ..running.world import Billing, Data, World
from .calculations import bill, measured_point
from .comparing import euros, expect, spans_of, stated
from .facts import vat
from .terms import rk_in, terms_with_rk

T = TypeVar("T", Faktura, Line)
_MOST_TRACED = 8


def _invoices(world: World, period: Period | None) -> list[Faktura]:
    if Billing not in world.results and Settlement in world.results:
        # In Slovak a household's yearly invoice is its “vyúčtovanie” too.
        bill(world, world.last(Settlement).period)
    every = world.last(Billing).invoices
    found = [each for each in every if period is None or each.period & period]
    if period and not found:
        raise Failure(Say.no_invoice_for(period=period), actual=[each.period for each in every])
    if period and (asked := period & world.point().zmluva.period):
        billed = Period(found[0].period.from_, found[-1].period.to)
        if asked & billed != asked:
            raise Failure(Say.billed_in_part(period=period, billed=billed))
    return found


def _monthly(check: Callable[..., None]) -> Callable[..., None]:
    """Lets a check be said of `every` month, or so many months, of its period."""

    @wraps(check)
    def each(world: World, *values: object, every: int = 0, **named: Any) -> None:
        if not every:
            return check(world, *values, **named)
        days = named.pop("period", None) or span(it.period for it in _invoices(world, None))
        if len(parts := spans_of(days, every)) == 1 and (days.from_.day != 1 or (days.to + DAY).day != 1):
            raise Failure(Say.other_length(period=days, months=every))
        for part in parts:
            check(world, *values, period=part, **named)
        return None

    return each


def within(items: Sequence[T], period: Period | None) -> list[T]:
    """Those in a period. One that is only partly in it has no amount for that part."""
    found = [item for item in items if period is None or item.period & period]
    for item in found:
        if period and item.period & period != item.period:
            raise Failure(Say.cuts_through(period=period, whole=item.period))
    return found


def _declared(world: World) -> tuple[Code, ...]:
    return world.shelf.charges(world.rule_folders, world.rule_texts)


def charge_in(world: World, cell: str) -> ChargeName:
    own = own_named(cell, _declared(world))
    return ChargeName(own) if own else slots.charge(cell, world.lang)


def require_possible(world: World, charge: ChargeName) -> None:
    """Only distribution has bands, and VAT only the rates that were given."""
    rates = [f"{Decimal(each['percent']).normalize():f} %" for each in world.odvody.get("vat", ())]
    possible = {Code.distribucia: ["VT", "NT"], Code.dph: rates}.get(charge.code, [])
    if charge.variant and charge.variant not in possible:
        raise Failure(Say.no_such_line(line=charge))


def lines_of(world: World, charge: ChargeName, period: Period | None = None) -> list[Line]:
    require_possible(world, charge)
    every = [line for invoice in _invoices(world, period) for line in invoice.lines + invoice.vat]
    alike = [line for line in every if charge.names(line)]
    return within(alike, period)


def _reasons(world: World, charge: ChargeName, period: Period | None) -> list[Note]:
    return [
        note for invoice in _invoices(world, period) for note in invoice.notes if note.charge == charge.code
    ]


@_monthly
def line(
    world: World,
    charge: ChargeName,
    amount: Decimal | None,
    period: Period | None = None,
    clauses: Sequence[str] = (),
) -> None:
    """Several lines of one charge are added up. No amount, or a zero, means that there is no line."""
    if charge.monthly and amount:
        line_each(world, evolve(charge, monthly=False), amount, 1, period, clauses)
        return
    found = lines_of(world, charge, period)
    reasons = [] if found else _reasons(world, charge, period)
    what = [charge, period] if period else charge
    expect(euros(amount or None), euros(sum_of(found) if found else None), found or reasons, what)
    cited = [clause for each in found for clause in each.clauses]
    cited += [clause for note in reasons for clause in note.grounds()[0]]
    world.require_cited(clauses, unique(cited), found or reasons)


def line_each(
    world: World,
    charge: ChargeName,
    amount: Decimal,
    every: int,
    period: Period | None = None,
    clauses: Sequence[str] = (),
) -> None:
    """A month of a capacity line that covers several is held to its fee."""
    found = _capacity_lines(world, period) if (charge.code, every) == (Code.pristup, 1) else []
    if any(len(each.period.months()) > 1 for each in found):
        monthly_fee(world, amount, period)
        world.require_cited(clauses, unique([clause for each in found for clause in each.clauses]), found)
    else:
        line(world, charge, amount, period=period, clauses=clauses, every=every)


def excess(world: World, amount: Decimal, kw: Decimal | None = None, **where: Any) -> None:
    charged = [name for name in map(ChargeName, slots.EXCESSES) if lines_of(world, name, where.get("period"))]
    if len(charged) > 1:
        raise Failure(Say.which_excess())
    line(world, charge := next(iter(charged), ChargeName(Code.prekrocenie_rk)), amount, **where)
    if kw is not None:
        exceeded(world, charge, kw, where.get("period"))


def exceeded(world: World, charge: ChargeName, kw: Decimal, period: Period | None = None) -> None:
    found = lines_of(world, charge, period)
    over = [node for each in found for node in each.trace.nodes() if node.name is Label.excess]
    expect(
        [stated(kw, "kW")], list(dict.fromkeys(stated(it.value, it.unit) for it in over)), found, Label.excess
    )


def within_limit(world: World, term: str, period: Period | None = None) -> None:
    """An excess that is waived or free of charge is an excess all the same."""
    if term not in ("rk", "mrk"):
        raise Failure(Say.which_excess())
    billed = span(each.period for each in _invoices(world, period))
    for each in measured_point(world, None).readings:
        if each.max_kw is not None and (days := each.period & billed) and days & (period or billed):
            ends = [terms_with_rk(world, day) for day in (days.from_, days.to)]
            if each.max_kw > (limit := max(it.rk() if term == "rk" else it.mrk() for it in ends)).value:
                raise Failure(Say.above_limit(period=days, peak=stated(each.max_kw, "kW"), limit=limit))


def rests_on(world: World, charge: ChargeName, label: Label, period: Period | None = None) -> None:
    found = lines_of(world, charge, period)
    if not any(node.name is label for each in found for node in each.trace.nodes()):
        raise Failure(Say.differs_in(what=charge), label, None, found)


def _capacity_lines(world: World, period: Period | None) -> list[Line]:
    every = [each for invoice in _invoices(world, period) for each in invoice.lines]
    found = [each for each in every if each.code is Code.pristup and each.period & (period or each.period)]
    if not found:
        raise Failure(Say.differs_in(what=Code.pristup), Say.an_amount, None)
    return found


def monthly_fee(world: World, amount: Decimal, period: Period | None = None) -> None:
    """What a whole month of capacity costs, to the cent or exactly, however many days a line covers."""
    for each in _capacity_lines(world, period):
        fee = next((node for node in each.trace.nodes() if node.name is Label.fee), None)
        if not fee or fee.value != amount:
            expect(euros(amount), euros(fee.rounded(CENTS).value if fee else None), [each], Label.fee)


def rk_billed(world: World, rk: Data, period: Period | None = None) -> None:
    """What the capacity is charged on, which a clause may put in place of the agreed RK."""
    account = measured_point(world, None).account
    for each in _capacity_lines(world, period):
        for stretch in account.stretches(each.period & (period or each.period) or each.period):
            if stretch.plan.group or not stretch.terms.sadzba.has_rk:
                raise Failure(Say.differs_in(what=Label.billed_rk), rk.get("kw", rk.get("a")), None, [each])
            actual = stretch.plan.capacity.kw if stretch.plan.capacity else rk_in(stretch.terms, "a" in rk)
            expected = stated(rk["a"], "A") if "a" in rk else stated(rk["kw"], "kW")
            expect(expected, stated(actual.value, actual.unit), [each], Label.billed_rk)


def no_line(world: World, charge: ChargeName, **where: Any) -> None:
    line(world, charge, None, **where)


def no_lines(world: World, charges: list[str], **where: Any) -> None:
    for name in charges:
        no_line(world, ChargeName(to_code(name)), **where)


@_monthly
def charged(
    world: World, charge: ChargeName, period: Period | None = None, clauses: Sequence[str] = ()
) -> None:
    if not (found := lines_of(world, charge, period)):
        raise Failure(Say.differs_in(what=charge), Say.an_amount, None, _reasons(world, charge, period))
    line(world, charge, sum_of(found), period, clauses)


def lines(world: World, table: Table, period: Period | None = None) -> None:
    """Every line but VAT must be in the table."""
    left = within([each for invoice in _invoices(world, period) for each in invoice.lines], period)
    for row in table.rows(
        [Column.charge, Column.amount, Column.clauses, *Days], [Column.charge, Column.amount]
    ):
        days = table.days_of(row) or period
        is_own = own_named(row[Column.charge], _declared(world))
        if not is_own and (check := _TOTALS.get(total_named(row[Column.charge], world.lang))):
            check(world, table.amount(row[Column.amount]), days)
            continue
        charge = charge_in(world, row[Column.charge])
        clauses = slots.clauses(row[Column.clauses]) if row.get(Column.clauses) else []
        line(world, charge, table.amount(row[Column.amount]), days, clauses)
        listed = lines_of(world, charge, days)
        left = [each for each in left if each not in listed]
    for each in left:
        expect(None, euros(each.trace.value), [each], ChargeName(each.code, each.variant))


@_monthly
def net(
    world: World, amount: Decimal | None, period: Period | None = None, charges: Sequence[str] = ()
) -> None:
    found = [each for invoice in within(_invoices(world, period), period) for each in invoice.lines]
    found = [each for each in found if not charges or each.code.name in charges]
    expect(euros(amount), euros(sum_of(found)), _listed(found), period)


@_monthly
def gross(
    world: World, amount: Decimal | None, period: Period | None = None, percent: Decimal | None = None
) -> None:
    if percent is not None:
        if "vat" not in world.odvody:
            billed = span(each.period for each in _invoices(world, None))
            vat(world, percent)
            bill(world, billed)
        require_possible(world, ChargeName(Code.dph, f"{percent.normalize():f} %"))
    invoices = within(_invoices(world, period), period)
    found = [each for invoice in invoices for each in invoice.lines + invoice.vat]
    taxed = any(invoice.gross is not None for invoice in invoices)
    expect(euros(amount), euros(sum_of(found)) if taxed else amount and Say.no_vat, _listed(found), period)


@_monthly
def total(world: World, amount: Decimal | None, period: Period | None = None) -> None:
    if any(invoice.vat for invoice in _invoices(world, period)):
        raise Failure(Say.net_or_gross())
    net(world, amount, period)


_TOTALS = {"net": net, "gross": gross, "total": total}


def _listed(found: Sequence[Line]) -> Sequence[object]:
    """The lines of a total, with their traces only where they are few enough to read."""
    if len(found) <= _MOST_TRACED:
        return found
    return [[ChargeName(each.code, each.variant), each.period, each.trace] for each in found]


def invoice_count(world: World, count: int, period: Period | None = None, every: int = 0) -> None:
    found = within(_invoices(world, period), period)
    found = [each for each in found if not every or len(each.period.months()) == every]
    expect(count, len(found), [invoice.period for invoice in found])


def invoices(world: World, table: Table) -> None:
    """One row for each invoice. An empty cell is not checked, and a dash means no such line."""
    rows = table.rows([*Days, Column.net, Column.gross, Column.amount, *Charge, *_declared(world)])
    expect([table.required_days(row) for row in rows], [invoice.period for invoice in _invoices(world, None)])
    for row in rows:
        for column, cell in row.items():
            if cell and isinstance(column, Charge | Code):
                charge = ChargeName(column if isinstance(column, Code) else Code[column.name])
                line(world, charge, table.amount(cell), table.required_days(row))
            elif cell and isinstance(column, Column):
                {Column.net: net, Column.gross: gross}.get(column, total)(
                    world, table.amount(cell), table.required_days(row)
                )


def saving(world: World, amount: Decimal) -> None:
    advice = world.last(Advice)
    costs = Say.costs(current=euros(advice.current.cost()), best=euros(advice.best.cost()))
    expect(euros(amount), euros(advice.saving.amount), [costs])


def best_cost(world: World, amount: Decimal) -> None:
    _expect_cost(amount, world.last(Advice).best)


def single_cost(world: World, amount: Decimal) -> None:
    _expect_cost(amount, world.last(Advice).single)


def _expect_cost(amount: Decimal, plan: Plan | None) -> None:
    found = [each for invoice in plan.invoices for each in invoice.lines] if plan else []
    expect(euros(amount), euros(plan.cost() if plan else None), _listed(found))
