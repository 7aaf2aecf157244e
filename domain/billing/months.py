"""The charges that belong to a calendar month, however the month is cut and billed."""

from collections.abc import Sequence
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
    """Grouped by calendar month. A longer stretch is cut into months only if a monthly charge arises."""
    # No invoice spans two years, so the number of the month is enough.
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
    before = _evaluated(earlier) if earlier else {}
    for code, found in _evaluated([*earlier, *month] if earlier else month).items():
        if earlier and isinstance(billed := before.get(code), Due):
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


def _evaluated(month: Sequence[Stretch]) -> dict[Code, Due | Note]:
    """Each charge by the month's last rule for it, over the stretches in which it arises."""
    arising: dict[Code, tuple[MonthlyCharge, tuple[Stretch, ...]]] = {}
    # `_charged` adds nothing for one stretch without exemptions or further citations.
    is_plain = len(month) == 1 and not (month[0].plan.exemptions or month[0].plan.citations)
    for stretch in month:
        for charge in stretch.terms.sadzba.all(MonthlyCharge):
            if charge.arises(stretch):
                code = charge.CODE
                arising[code] = charge, (*arising[code][1], stretch) if code in arising else (stretch,)
    found = {}
    for code, (charge, stretches) in arising.items():
        found[code] = charge.charge_month(stretches) if is_plain else _charged(charge, stretches)
    return found


def _charged(charge: MonthlyCharge, month: Sequence[Stretch]) -> Due | Note:
    code = charge.CODE
    due = [stretch for stretch in month if code not in stretch.plan.exemptions]
    if not due:
        return month[0].plan.exemptions[code]
    found = charge.charge_month(due) if len(due) == len(month) else charge.charge_in_part(month)
    if not isinstance(found, Due):
        return found
    if (last := due[-1].terms.rozhodnutie) is not due[0].terms.rozhodnutie:
        due[-1].notes.append(Note(Remark.last_decision(charge=code, decision=last.number)))
    clauses = month[-1].plan.citations.get(code)
    return found.citing(clauses) if clauses else found
