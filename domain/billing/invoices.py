"""From an account and a period to invoices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import TYPE_CHECKING

from attrs import define, field

from ..basics.period import DAY, Period, month_of
from ..contract.history import History
from ..contract.terms import Terms
from ..events import MonthEvent
from ..faktura import Faktura, Line
from ..rozhodnutie import Rozhodnutie
from ..trace.note import Note, grounds, unique
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from ..vyklad import Vyklad
from .account import Account
from .phrases import Remark
from .questions import BillingCycle, Charge, MonthlyCharge
from .stretch import Stretch

if TYPE_CHECKING:
    from ..odvody import Odvody

_ORDER = {code: place for place, code in enumerate(Code)}
_NO_LEVIES = Note(Remark.no_levies())


def billing_periods(
    account: Account, period: Period, otherwise: Rozhodnutie | None = None
) -> Iterator[list[Stretch]]:
    """The stretches of each invoice. `otherwise` reads the days that no decision covers."""

    def terms_on(day: date) -> Terms:
        decision = (
            (otherwise and account.history.sustava.find(day)) or otherwise or account.history.sustava.on(day)
        )
        return Terms.of(account.history.era_on(day), decision)

    turns, day = turning_days(account.history), period.from_
    while day <= period.to:
        terms = terms_on(day)
        monthly = terms.sadzba.one(BillingCycle).is_monthly(terms)
        days = month_of(day) if monthly else Period.year(day.year)
        if days.from_ < day or days.to > period.to:
            days = Period(day, min(days.to, period.to))
        yield [
            Stretch.of(account, p, terms if p.from_ == day else terms_on(p.from_)) for p in days.cut(turns)
        ]
        day = days.to + DAY


def turning_days(history: History) -> list[date]:
    """The days on which a new stretch begins."""
    days = [era.since for era in history.eras]
    days += history.sustava.turns()
    for event in history.events:
        if isinstance(event, MonthEvent):
            days += event.month.from_, event.month.to + DAY
    return days


def invoice(stretches: Sequence[Stretch], odvody: Odvody | None = None) -> Faktura:
    draft = Draft()
    for stretch in stretches:
        draft.add_stretch(stretch)
    for month in _months(stretches):
        draft.add_month(month)
    for stretch in stretches:
        draft.notes += stretch.remarks()
    if odvody is None:
        draft.notes.append(_NO_LEVIES)
    else:
        odvody.add_to(draft, stretches)
    return draft.issue(
        stretches[0].account.history.zmluva.id, _span(stretches), [stretch.terms for stretch in stretches]
    )


def _span(stretches: Sequence[Stretch]) -> Period:
    first, last = stretches[0].period, stretches[-1].period
    return first if first is last else Period(first.from_, last.to)


def _months(stretches: Sequence[Stretch]) -> list[Sequence[Stretch]]:
    """The stretches by calendar month. A year is cut up only where something monthly is due."""
    if stretches[-1].period.to <= stretches[0].month.to:
        return [stretches]
    pieces = []
    for stretch in stretches:
        charges = stretch.terms.sadzba.all(MonthlyCharge)
        due = any(c.CODE not in stretch.exemptions and c.arises(stretch) for c in charges)
        pieces += [stretch.part(month) for month in stretch.period.months()] if due else [stretch]
    return [list(month) for _, month in groupby(pieces, lambda piece: piece.month)]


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

    def add_stretch(self, stretch: Stretch) -> None:
        period, exemptions = stretch.period, stretch.exemptions
        capacity = stretch.pristup() or exemptions.get(Code.pristup)
        self.add(Code.pristup, period, stretch.cited(Code.pristup, capacity))
        if exemptions:
            self.add(Code.distribucia, period, exemptions.get(Code.distribucia))
        for band, amount in stretch.distribucia():
            self.add(Code.distribucia, period, stretch.cited(Code.distribucia, amount), band)
        for charge in stretch.terms.sadzba.all(Charge):
            code = charge.CODE
            self.add(code, period, stretch.cited(code, exemptions.get(code) or charge.charge(stretch)))

    def add_month(self, month: Sequence[Stretch]) -> None:
        period = _span(month)
        for charge in month[-1].terms.sadzba.all(MonthlyCharge):
            code, arising, due = charge.CODE, [], []
            for stretch in month:
                if charge.arises(stretch):
                    arising.append(stretch)
                    if code not in stretch.exemptions:
                        due.append(stretch)
            if arising:
                found = charge.charge_month(due) if due else arising[0].exemptions[code]
                self.add(code, period, arising[-1].cited(code, found))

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
