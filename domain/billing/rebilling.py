"""A wrongly assigned rate, billed again in the right one: the difference of two whole bills."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import date

from attrs import evolve

from ..basics.errors import InputError
from ..basics.period import DAY, Period, month_of
from ..basics.phrases import Problem
from ..contract.history import History
from ..contract.judging import judge_terms
from ..contract.terms import Terms
from ..era import Era
from ..faktura import Faktura
from ..sadzba import Sadzba
from ..trace.note import Alert, Breach, Note
from ..trace.phrases import in_order
from .account import Account
from .draft import distinct
from .invoices import bill
from .phrases import Remark
from .questions import Rebilling, YearEndTest
from .settlement import Recalculation, Settlement, difference_of
from .stretch import Stretch
from .year import Year


def rebill(account: Account, calendar: Period, name: str, period: Period | None) -> Settlement:
    """Bills again in another rate: a period, or else the year's days on the last rate held."""
    history = account.history
    if period is None:
        *_, year = account.years_by_rate(calendar)
        days = year.days_on_rate
        days = Period(history.sustava.first_day_from(days.from_), days.to)
    else:
        days = history.zmluva.cut_to_contract(period, "period")
        if not days & calendar:
            raise InputError(Problem.outside_year(period=days, year=str(calendar.from_.year)), "period")
    stretches = account.as_billed(days)
    if period is not None:
        year = account.year(calendar, days, stretches, final=True)
    notes: list[Note] = []
    eras = [_era_instead(history, stretch, year, name, notes) for stretch in stretches]
    after = [evolve(history.era_on(days.to + DAY), since=days.to + DAY)]
    after += [era for era in history.eras if era.since > after[0].since]
    before = [era for era in history.eras if era.since < days.from_]
    right = Account(evolve(history, eras=(*before, *eras, *after)), account.readings)
    clauses = next((note.clauses for note in notes if isinstance(note, Breach)), None)
    billed, redone = ([], []) if clauses is None else (bill(account, days), bill(right, days))
    notes += [alert for invoice in redone for alert in invoice.alerts]
    notes += _failed_tests(right, calendar, days) if redone else ()
    if not year.final:
        notes.append(Note(Remark.so_far(day=days.to)))
    rows = [*_compared(billed, redone), *(_rest_of_month(account, right, days.to) if redone else ())]
    return Settlement.of(year, stretches, distinct(notes), rows, difference_of(rows, clauses or ()))


def _era_instead(history: History, stretch: Stretch, year: Year, name: str, notes: list[Note]) -> Era:
    held, decision = stretch.terms.sadzba, stretch.terms.rozhodnutie
    era = evolve(history.era_on(stretch.period.from_), since=stretch.period.from_)
    try:
        right = decision.sadzba(name)
    except InputError as error:
        raise InputError(error.message, "as_sadzba") from None
    if right is held:
        notes.append(Note(Remark.already_on(sadzba=held.name, since=era.sadzba_since)))
        return era
    if right.level != held.level or not held.all(Rebilling):
        raise InputError(Problem.no_rebilling(decision=decision.number, sadzba=held.name, other=right.name))
    rule = held.one(Rebilling)
    notes.append(rule.breach(Remark.wrongly_assigned(sadzba=held.name, right=right.name), under=rule.clauses))
    terms = Terms.of(era.amended(sadzba=right.name, rk=era.zmluva.rk if right.has_rk else None), decision)
    if (prescribed := _prescribed(stretch, year, right)) and not _stands(terms):
        notes.append(Note(Remark.rk_prescribed(sadzba=right.name), prescribed[1]))
        return evolve(prescribed[0].era, since=era.since, trial=era.trial)
    notes += [
        Alert(Remark.not_entitled(sadzba=right.name, cause=b.message), b.clauses) for b in _breaches(terms)
    ]
    return terms.era


def _prescribed(stretch: Stretch, year: Year, right: Sadzba) -> tuple[Terms, tuple[str, ...]] | None:
    """The RK by which the decision itself prices the held rate in the right one."""
    for test in stretch.terms.sadzba.all(YearEndTest):
        if (terms := test.instead(stretch, year)) and terms.sadzba is right:
            return terms, test.recalculation_clauses()
    return None


def _breaches(terms: Terms) -> list[Breach]:
    return judge_terms(terms).breaches


def _stands(terms: Terms) -> bool:
    try:
        return not _breaches(terms)
    except InputError:
        return False


def _failed_tests(right: Account, calendar: Period, days: Period) -> Iterator[Note]:
    """The year-end tests that the other rate would fail too. One that lacks readings is passed over."""
    with suppress(InputError):
        for year in right.years_by_rate(calendar):
            sadzba = year.terms.sadzba
            for test in sadzba.all(YearEndTest) if year.days_on_rate & days else ():
                for breach in (note for note in test.test(year) if isinstance(note, Breach)):
                    yield Alert(Remark.not_entitled(sadzba=sadzba.name, cause=breach.message), breach.clauses)


def _rest_of_month(account: Account, right: Account, last: date) -> Iterator[Recalculation]:
    """A month's later days pay what its excess and surcharge leave over, so they may change too."""
    if (end := account.read_around(Period(last, last), month_of(last)).to) > last:
        rest = Period(last + DAY, end)
        yield from (row for row in _compared(bill(account, rest), bill(right, rest)) if row.difference.value)


def _compared(billed: Sequence[Faktura], redone: Sequence[Faktura]) -> Iterator[Recalculation]:
    """Where one rate is billed yearly and the other monthly, they are compared by the year."""
    for period in (invoice.period for invoice in min(billed, redone, key=len)):
        then, now = (
            [line for i in side if i.period & period for line in i.lines] for side in (billed, redone)
        )
        for code in in_order(line.code for line in now + then):
            yield Recalculation.of(code, period, then, now)
