"""From an account and a period to invoices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from attrs import define, field

from ..basics.period import DAY, Period, month_of
from ..contract.history import History
from ..contract.terms import Terms
from ..faktura import Faktura, Line
from ..rozhodnutie import Rozhodnutie
from ..trace.note import Note, grounds, unique
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from ..vyklad import Vyklad
from . import months
from .account import Account
from .phrases import Remark
from .questions import BillingCycle, Charge
from .remarks import remarks
from .runs import capacity_basis, distribution_basis, energy_basis, runs, said_by
from .stretch import Stretch, stretches_of

if TYPE_CHECKING:
    from ..odvody import Odvody

_ORDER = {code: place for place, code in enumerate(Code)}
_NO_LEVIES = Note(Remark.no_levies())


def billing_periods(
    history: History, period: Period, otherwise: Rozhodnutie | None = None
) -> Iterator[Period]:
    """The days of each invoice. `otherwise` reads the days that no decision covers."""
    day = period.from_
    while day <= period.to:
        terms = history.terms_on(day, otherwise)
        monthly = terms.sadzba.one(BillingCycle).is_monthly(terms)
        days = month_of(day) if monthly else Period.year(day.year)
        if days.from_ < day or days.to > period.to:
            days = Period(day, min(days.to, period.to))
        yield days
        day = days.to + DAY


def bill(account: Account, period: Period, odvody: Odvody | None = None) -> list[Faktura]:
    return [invoice(stretches_of(account, days), odvody) for days in billing_periods(account.history, period)]


def invoice(stretches: Sequence[Stretch], odvody: Odvody | None = None) -> Faktura:
    draft = Draft()
    draft.add_stretches(stretches)
    for month in months.by_month(stretches):
        days = months.span(month)
        for code, found in months.charged(month):
            draft.add(code, days, found)
    if odvody is not None:
        odvody.add_to(draft, stretches)
    draft.notes += remarks(stretches, draft.lines, tuple(draft.notes))
    if odvody is None:
        draft.notes.append(_NO_LEVIES)
    id = stretches[0].account.history.zmluva.id
    return draft.issue(id, months.span(stretches), [stretch.terms for stretch in stretches])


@define
class Draft:
    """An invoice while its lines are being gathered."""

    lines: list[Line] = field(factory=list)
    vat: list[Line] = field(factory=list)
    notes: list[Note] = field(factory=list)

    def add(
        self, code: Code, period: Period, found: Quantity | Note | None, variant: str | None = None
    ) -> None:
        if isinstance(found, Quantity):
            line = Line.of(code, period, found, variant)
            if line.trace.value:
                self.lines.append(line)
            else:
                self.notes.append(Note(Remark.comes_to_zero(), line.clauses, (line.trace,), code))
        elif found is not None:
            self.notes.append(Note(found.message, found.clauses, found.trace, code, found.vyklad))

    def add_stretches(self, stretches: Sequence[Stretch]) -> None:
        """Every charge but the monthly ones."""
        for run in runs(stretches, capacity_basis):
            found = run.pristup() or run.exemptions.get(Code.pristup)
            if found is None and run.group:
                found = run.group.left_to_group()
            self.add(Code.pristup, run.period, run.cited(Code.pristup, found))
        for run in runs(stretches, distribution_basis):
            if run.exemptions:
                self.add(Code.distribucia, run.period, run.exemptions.get(Code.distribucia))
            for band, amount in run.distribucia():
                self.add(Code.distribucia, run.period, run.cited(Code.distribucia, amount), band)
        for charge, run in _charged_runs(stretches):
            code = charge.CODE
            self.add(code, run.period, run.exemptions.get(code) or run.cited(code, charge.charge(run)))

    def issue(self, id: str, period: Period, terms: Sequence[Terms]) -> Faktura:
        self.lines.sort(key=lambda line: _ORDER[line.code])
        notes = self.notes if len(terms) == 1 and period.days <= 31 else _distinct(self.notes)
        return Faktura(
            id,
            period,
            unique([each.rozhodnutie.number for each in terms]),
            unique([each.sadzba.name for each in terms]),
            tuple(self.lines),
            tuple(notes),
            relied_on(terms[0].zmluva.vyklad, self.lines, notes),
            terms[0].sadzba.one(BillingCycle).clauses,
            tuple(self.vat),
        )


def _charged_runs(stretches: Sequence[Stretch]) -> list[tuple[Charge, Stretch]]:
    if len(stretches) == 1:
        return [(charge, stretches[0]) for charge in stretches[0].terms.sadzba.all(Charge)]
    codes = {charge.CODE: None for each in stretches for charge in each.terms.sadzba.all(Charge)}
    return [
        (charge, run)
        for code in codes
        for run in runs(stretches, partial(_charge_basis, code))
        if (charge := _charge(code, run))
    ]


def _charge(code: Code, stretch: Stretch) -> Charge | None:
    for charge in stretch.terms.sadzba.all(Charge):
        if charge.CODE is code:
            return charge
    return None


def _charge_basis(code: Code, stretch: Stretch) -> object:
    return said_by(_charge(code, stretch)), energy_basis(stretch), stretch.exemptions.get(code)


def relied_on(vyklad: Vyklad, lines: Sequence[Line], notes: Sequence[Note]) -> dict[str, str]:
    names: list[str] = []
    figures: list[Quantity] = []
    for line in lines:
        names += line.vyklad
    for note in notes:
        figures += note.trace
        if note.vyklad:
            names.append(note.vyklad)
    names += grounds(*figures)[1]
    return vyklad.chosen(names) if names else {}


def _distinct(notes: list[Note]) -> list[Note]:
    return [note for place, note in enumerate(notes) if note not in notes[:place]]
