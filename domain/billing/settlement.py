"""The year-end tests of a point's rates, and what is charged because of them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from attrs import field, frozen
from moneyed import Money

from ..basics.money import money
from ..basics.period import DAY, Period
from ..faktura import CENTS, Line
from ..trace.note import Alert, Breach, Note, grounds, unique
from ..trace.phrases import Code, Label
from ..trace.quantity import Quantity, constant, greatest, total
from .account import Account
from .draft import Draft, relied_on
from .phrases import Remark
from .questions import YearEndTest
from .remarks import on_reading, on_shared
from .stretch import Stretch, span
from .year import Year

_NIL = constant(0, "EUR")


@frozen
class Recalculation:
    """One charge of one billing period, as it was billed and as it should have been."""

    billed: Line
    recalculated: Line

    @property
    def difference(self) -> Quantity:
        now, then = self.recalculated.trace.named(Label.recalculated), self.billed.trace.named(Label.billed)
        return (now - then).named(self.billed.code)

    @classmethod
    def of(cls, code: Code, period: Period, billed: Sequence[Line], redone: Sequence[Line]) -> Recalculation:
        def summed(lines: Sequence[Line]) -> Line:
            amounts = [line.trace for line in lines if line.code == code]
            return Line.of(
                code, period, amounts[0].args[0] if len(amounts) == 1 else total(amounts or [_NIL])
            )

        return cls(summed(billed), summed(redone))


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

    @classmethod
    def of(
        cls,
        year: Year,
        stretches: Sequence[Stretch],
        notes: list[Note],
        rows: list[Recalculation],
        due: Quantity,
    ) -> Settlement:
        zmluva, net = year.terms.zmluva, due.rounded(CENTS)
        return cls(
            id=zmluva.id,
            year=year.calendar.from_.year,
            period=span(stretches),
            decisions=unique([stretch.terms.rozhodnutie.number for stretch in stretches]),
            final=year.final,
            passed=not any(isinstance(note, Breach) for note in notes),
            notes=tuple(notes),
            recalculations=tuple(rows),
            trace=net,
            vyklad=relied_on(zmluva.vyklad, [Line.of(Code.pristup, year.calendar, net)], notes),
        )

    @property
    def net(self) -> Money:
        return money(self.trace.value)

    @property
    def clauses(self) -> tuple[str, ...]:
        return unique(
            [clause for note in self.notes for clause in note.grounds()[0]] + [*grounds(self.trace)[0]]
        )


def settle(account: Account, calendar: Period) -> Settlement:
    notes: list[Note] = []
    rows: list[Recalculation] = []
    amounts: list[Quantity] = []
    years = list(account.years_by_rate(calendar))
    for year in years:
        tests = year.terms.sadzba.all(YearEndTest)
        for test in tests:
            notes += (findings := list(test.test(year)))
            if any(isinstance(each, Breach) for each in findings) and (
                redone := list(_redone(account, year, test))
            ):
                rows += redone
                amounts.append(_amount_due(redone, test, account))
                notes += _left_out(account, year)
        if not tests:
            notes.append(Note(Remark.no_test(sadzba=year.terms.sadzba.name)))
    first, whole = years[0], account.history.zmluva.cut_to_contract(calendar)
    is_tested = any(year.terms.sadzba.all(YearEndTest) for year in years)
    stretches = [stretch for year in years for stretch in year.on_rate]
    notes += _on_readings(stretches, first.read) if is_tested else ()
    if whole.from_ < first.read.from_ and is_tested:
        notes.append(Alert(Remark.year_not_read(period=Period(whole.from_, first.read.from_ - DAY))))
    if not first.final:
        notes.append(Note(Remark.so_far(day=first.read.to)))
    return Settlement.of(first, stretches, notes, rows, total(amounts or [_NIL]))


def difference_of(rows: Sequence[Recalculation], clauses: tuple[str, ...]) -> Quantity:
    return total([row.difference for row in rows] or [_NIL]).named(Label.difference, clauses)


def _redone(account: Account, year: Year, test: YearEndTest) -> Iterator[Recalculation]:
    """A failed test prices only capacity and distribution again, month by month."""
    decided = (each for each in year.on_rate if account.history.sustava.find(each.period.from_))
    for _, month in groupby(decided, lambda stretch: stretch.month):
        if pairs := [(stretch, terms) for stretch in month if (terms := test.instead(stretch, year))]:
            billed, redone = Draft(), Draft()
            billed.add_charges(stretches := [stretch for stretch, _ in pairs])
            redone.add_charges([account.stretch(stretch.period, terms) for stretch, terms in pairs])
            for code in (Code.pristup, Code.distribucia):
                yield Recalculation.of(code, span(stretches), billed.lines, redone.lines)


def _on_readings(stretches: Sequence[Stretch], tested: Period) -> Iterator[Note]:
    """The warnings on the readings that a test used, since they put its result in doubt too."""
    for reading, terms in {each: stretch.terms for stretch in stretches for each in stretch.readings}.items():
        yield from (note for note in on_reading(reading, terms) if isinstance(note, Alert))
        if reading.period & tested != reading.period:
            yield Note(Remark.reading_split(period=reading.period))
            yield from on_shared(reading, stretches[0].terms.zmluva.period)


def _left_out(account: Account, year: Year) -> Iterator[Note]:
    if undecided := [each for each in year.on_rate if not account.history.sustava.find(each.period.from_)]:
        yield Alert(Remark.not_recalculated(period=span(undecided)))


def _amount_due(rows: list[Recalculation], test: YearEndTest, account: Account) -> Quantity:
    difference = difference_of(rows, test.recalculation_clauses())
    if difference >= _NIL:
        return difference
    refunded = account.history.zmluva.vyklad.doplatok == "refund"
    return (difference if refunded else greatest(difference, _NIL)).citing((), "doplatok")
