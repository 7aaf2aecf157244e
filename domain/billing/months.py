"""The charges that belong to a calendar month, however the month is cut and billed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from ..basics.period import DAY, Period
from ..faktura import CENTS
from ..trace.note import Alert, Note
from ..trace.phrases import Code, Label
from ..trace.quantity import constant
from .account import Account
from .draft import Draft
from .due import Due
from .phrases import Remark
from .questions import MonthlyCharge
from .stretch import Stretch, span

_NIL = constant(0, "EUR")


def by_month(stretches: Sequence[Stretch]) -> list[Sequence[Stretch]]:
    """A year is cut up only where something monthly is due. No invoice spans two years."""
    if stretches[0].period.from_.month == stretches[-1].period.to.month:
        return [stretches]
    pieces: list[Stretch] = []
    for stretch in stretches:
        pieces += map(stretch.part, stretch.period.months()) if _is_due(stretch) else [stretch]
    return [list(month) for _, month in groupby(pieces, lambda piece: piece.month)]


def add_charges(draft: Draft, month: Sequence[Stretch], account: Account) -> None:
    """A later part of a month pays what the month comes to so far, less what its earlier days came to."""
    days = span(month)
    earlier = None if days.from_.day == 1 else _earlier(month, account)
    if not earlier:
        for code, found in _evaluated(month):
            draft.add(code, days, found)
        return
    before = dict(_evaluated(earlier))
    for code, found in list(_evaluated([*earlier, *month])):
        if isinstance(billed := before.get(code), Due):
            so_far = found.amount.rounded(CENTS) if isinstance(found, Due) else _NIL
            paid = billed.amount.rounded(CENTS).named(Label.earlier_days)
            found = Due(so_far.named(Label.month_so_far) - paid)
            month[0].notes.append(Note(Remark.billed_earlier(charge=code, period=span(earlier))))
        draft.add(code, days, found)


def _is_due(stretch: Stretch) -> bool:
    charges, exempt = stretch.terms.sadzba.all(MonthlyCharge), stretch.plan.exemptions
    return any(charge.CODE not in exempt and charge.arises(stretch) for charge in charges)


def _earlier(month: Sequence[Stretch], account: Account) -> list[Stretch]:
    """The month's days before these, as far as they were read."""
    first = month[0]
    history, start = account.history, first.period.from_
    opening = history.sustava.first_day_from(max(first.month.from_, history.zmluva.since))
    if opening >= start or not any(map(_is_due, month)):
        return []
    read = account.read_around(Period(start, start), Period(opening, start)).from_
    if read > opening:
        first.notes.append(Alert(Remark.month_not_read(period=Period(opening, read - DAY))))
    return account.stretches(Period(read, start - DAY)) if read < start else []


def _evaluated(month: Sequence[Stretch]) -> Iterator[tuple[Code, Due | Note]]:
    for charge, stretches in _arising(month):
        code, due = charge.CODE, []
        for stretch in stretches:
            if code not in stretch.plan.exemptions:
                due.append(stretch)
        if not due:
            yield code, stretches[0].plan.exemptions[code]
            continue
        found = charge.charge_month(due) if due == stretches else charge.charge_in_part(stretches)
        if type(found) is Due:
            if (last := due[-1].terms.rozhodnutie) is not due[0].terms.rozhodnutie:
                due[-1].notes.append(Note(Remark.last_decision(charge=code, decision=last.number)))
            if clauses := stretches[-1].plan.citations.get(code):
                found = found.citing(clauses)
        yield code, found


def _arising(month: Sequence[Stretch]) -> Iterable[tuple[MonthlyCharge, list[Stretch]]]:
    """Each charge by the month's last rule for it, with the stretches in which it arises."""
    arising: dict[Code, tuple[MonthlyCharge, list[Stretch]]] = {}
    for stretch in month:
        for charge in stretch.terms.sadzba.all(MonthlyCharge):
            if charge.arises(stretch):
                code = charge.CODE
                arising[code] = charge, [*arising[code][1], stretch] if code in arising else [stretch]
    return arising.values()
