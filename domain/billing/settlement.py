"""The year-end tests of a point's rates, and what is charged because of them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from itertools import groupby

from attrs import field, frozen
from moneyed import Money

from ..basics.errors import InputError
from ..basics.money import money
from ..basics.period import Period
from ..basics.phrases import Problem
from ..contract.terms import Terms
from ..faktura import CENTS, Line
from ..trace.note import Breach, Note, grounds, unique
from ..trace.phrases import Code, Label
from ..trace.quantity import Quantity, constant, greatest, total
from . import readings
from .account import Account
from .invoices import billing_periods, relied_on
from .phrases import Remark
from .questions import Rebilling, YearEndTest
from .stretch import Stretch

_NIL = constant(0, "EUR")


@frozen
class Year:
    """What a year-end test looks at."""

    account: Account
    calendar: Period
    # The days of the year that the contract and the readings reach, and those of them on the rate.
    read: Period
    on_rate: list[Stretch]
    # Whether the readings reach the end of the year, or of the contract.
    final: bool

    @property
    def terms(self) -> Terms:
        return self.on_rate[-1].terms

    @property
    def days_on_rate(self) -> Period:
        return Period(self.on_rate[0].period.from_, self.on_rate[-1].period.to)

    def stretches(self, period: Period) -> list[Stretch]:
        invoices = billing_periods(self.account, period, otherwise=self.terms.rozhodnutie)
        return [stretch for stretches in invoices for stretch in stretches]

    def energy(self, period: Period, what: Label = Label.kwh) -> Quantity:
        return total([stretch.energy(what) for stretch in self.stretches(period)])

    def monthly_energy(self, month: Period, what: Label = Label.kwh) -> Quantity:
        readings.require_monthly(readings.covering(self.account.readings, month), what)
        return self.energy(month, what)


@frozen
class Recalculation:
    """One charge of one stretch, as it was billed and as it should have been."""

    billed: Line
    recalculated: Line

    @property
    def difference(self) -> Quantity:
        now, then = self.recalculated.trace.named(Label.recalculated), self.billed.trace.named(Label.billed)
        return (now - then).named(self.billed.code)


@frozen(kw_only=True)
class Settlement:
    id: str
    year: int
    period: Period
    decisions: tuple[str, ...]
    # Until the year is `final`, `passed` and `net` say where the point stands so far.
    final: bool
    passed: bool
    notes: tuple[Note, ...]
    recalculations: tuple[Recalculation, ...]
    trace: Quantity
    vyklad: Mapping[str, str] = field(hash=False)

    @property
    def net(self) -> Money:
        return money(self.trace.value)

    @property
    def clauses(self) -> tuple[str, ...]:
        return unique(
            [clause for note in self.notes for clause in note.grounds()[0]] + [*grounds(self.trace)[0]]
        )


def settle(account: Account, calendar: Period, as_sadzba: str | None = None) -> Settlement:
    notes: list[Note] = []
    rows: list[Recalculation] = []
    amounts: list[Quantity] = []
    years = list(_years(account, calendar))
    for year in years:
        for findings, clauses, instead in _rebilled(year, as_sadzba) if as_sadzba else _tested(year):
            notes += findings
            failed = any(isinstance(finding, Breach) for finding in findings)
            if failed and (redone := list(_recalculated(year, instead))):
                rows += redone
                amounts.append(_amount_due(redone, clauses, account))
    net = (total(amounts) if amounts else _NIL).rounded(CENTS)
    if not years[0].final:
        notes.append(Note(Remark.so_far(day=years[0].read.to)))
    return Settlement(
        id=account.history.zmluva.id,
        year=calendar.from_.year,
        period=years[0].read,
        decisions=unique([stretch.terms.rozhodnutie.number for year in years for stretch in year.on_rate]),
        final=years[0].final,
        passed=not any(isinstance(note, Breach) for note in notes),
        notes=tuple(notes),
        recalculations=tuple(rows),
        trace=net,
        vyklad=relied_on(account.history.zmluva.vyklad, [Line.of(Code.pristup, calendar, net)], notes),
    )


def _years(account: Account, calendar: Period) -> Iterator[Year]:
    """The year once for each rate that the point held in it."""
    whole = account.history.zmluva.cut_to_contract(calendar, "year")
    decided = min(account.history.sustava.first_day_from(whole.from_), whole.to)
    decision = account.history.sustava.on(decided)
    reached = readings.span(account.readings)
    # Days before the first known decision count where they were read. If the readings end before
    # the year begins, the whole year is asked for, and is reported missing.
    first = max(whole.from_, min(reached.from_, decided))
    read = Period(first, min(whole.to, reached.to) if reached.to >= decided else whole.to)
    stretches = [
        stretch for invoice in billing_periods(account, read, otherwise=decision) for stretch in invoice
    ]
    for _, on_rate in groupby(stretches, lambda stretch: stretch.terms.sadzba.name):
        yield Year(account, calendar, read, list(on_rate), final=read.to == whole.to)


_Instead = Callable[[Stretch], Terms | None]
_Outcome = tuple[list[Note], tuple[str, ...], _Instead]


def _tested(year: Year) -> Iterator[_Outcome]:
    tests = year.terms.sadzba.all(YearEndTest)
    for test in tests:
        yield list(test.test(year)), test.recalculation_clauses(), test.instead
    if not tests:
        yield [Note(Remark.no_test(sadzba=year.terms.sadzba.name))], (), lambda _: None


def _rebilled(year: Year, name: str) -> Iterator[_Outcome]:
    held, decision = year.terms.sadzba, year.terms.rozhodnutie
    try:
        right = decision.sadzba(name)
    except InputError as error:
        raise InputError(error.message, "as_sadzba") from None
    if right is held:
        yield [Note(Remark.already_on(sadzba=held.name, period=year.days_on_rate))], (), lambda _: None
        return
    if right.level != held.level or not held.all(Rebilling):
        raise InputError(Problem.no_rebilling(decision=decision.number, sadzba=held.name, other=right.name))

    def instead(stretch: Stretch) -> Terms:
        terms = stretch.terms.amended(sadzba=right.name, rk=stretch.terms.zmluva.rk if right.has_rk else None)
        terms.require_complete()
        return terms

    rule = held.one(Rebilling)
    yield [rule.breach(Remark.wrongly_assigned(sadzba=held.name, right=right.name))], rule.clauses, instead


def _recalculated(year: Year, instead: _Instead) -> Iterator[Recalculation]:
    for stretch in year.on_rate:
        if year.account.history.sustava.find(stretch.period.from_) and (terms := instead(stretch)):
            redone = Stretch.of(year.account, stretch.period, terms)
            yield from map(Recalculation, _lines(stretch), _lines(redone))


def _lines(stretch: Stretch) -> tuple[Line, Line]:
    bands = [amount for _, amount in stretch.distribucia()] or [_NIL]
    energy = bands[0] if len(bands) == 1 else total([amount.rounded(CENTS) for amount in bands])
    capacity = stretch.pristup() or _NIL
    return Line.of(Code.pristup, stretch.period, capacity), Line.of(Code.distribucia, stretch.period, energy)


def _amount_due(rows: list[Recalculation], clauses: tuple[str, ...], account: Account) -> Quantity:
    difference = total([row.difference for row in rows]).named(Label.difference, clauses)
    if difference >= _NIL:
        return difference
    refunded = account.history.zmluva.vyklad.doplatok == "refund"
    return (difference if refunded else greatest(difference, _NIL)).citing((), "doplatok")
