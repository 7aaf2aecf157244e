"""From a point and a period to invoices."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby
from typing import TYPE_CHECKING

from attrs import define, field

from .events import MonthEvent
from .faktura import Faktura, Line
from .labels import Code
from .note import Note, grounds, unique
from .period import DAY, Period, month_of
from .quantity import Quantity
from .questions import BillingCycle, Charge, MonthlyCharge
from .remarks import Remark
from .rozhodnutie import Rozhodnutie
from .stretch import Stretch
from .terms import Terms
from .vyklad import Vyklad

if TYPE_CHECKING:
    from .odberne_miesto import OdberneMiesto
    from .odvody import Odvody

_ORDER = {code: place for place, code in enumerate(Code)}
_NO_LEVIES = Note(Remark.no_levies())


def billing_periods(
    point: OdberneMiesto, period: Period, otherwise: Rozhodnutie | None = None
) -> Iterator[list[Stretch]]:
    """The stretches of each invoice. `otherwise` reads the days that no decision covers."""

    def terms_on(day: date) -> Terms:
        decision = (otherwise and point.sustava.find(day)) or otherwise or point.sustava.on(day)
        return Terms.of(point.era_on(day), decision)

    turns, day = turning_days(point), period.from_
    while day <= period.to:
        terms = terms_on(day)
        monthly = terms.sadzba.one(BillingCycle).is_monthly(terms)
        days = month_of(day) if monthly else Period.year(day.year)
        if days.from_ < day or days.to > period.to:
            days = Period(day, min(days.to, period.to))
        yield [Stretch.of(point, p, terms if p.from_ == day else terms_on(p.from_)) for p in days.cut(turns)]
        day = days.to + DAY


def turning_days(point: OdberneMiesto) -> list[date]:
    """The days on which a new stretch begins."""
    days = [era.since for era in point.eras]
    days += point.sustava.turns()
    for event in point.events:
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
    return draft.issue(stretches[0].point.id, _span(stretches), [stretch.terms for stretch in stretches])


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
