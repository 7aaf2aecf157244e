"""The charges that belong to a calendar month, however the month is cut and billed."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from ..basics.period import DAY, Period
from ..faktura import CENTS
from ..trace.note import Alert, Note
from ..trace.phrases import Code, Label
from ..trace.quantity import Quantity, constant
from .phrases import Remark
from .questions import MonthlyCharge
from .stretch import Stretch, stretches_of

_NIL = constant(0, "EUR")
_Found = dict[Code, Quantity | Note | None]


def by_month(stretches: Sequence[Stretch]) -> list[Sequence[Stretch]]:
    """A year is cut up only where something monthly is due."""
    if stretches[-1].period.to <= stretches[0].month.to:
        return [stretches]
    pieces: list[Stretch] = []
    for stretch in stretches:
        pieces += map(stretch.part, stretch.period.months()) if _is_due(stretch) else [stretch]
    return [list(month) for _, month in groupby(pieces, lambda piece: piece.month)]


def charged(month: Sequence[Stretch]) -> Iterator[tuple[Code, Quantity | Note | None]]:
    """A later part of a month pays what the month comes to so far, less what its earlier days came to."""
    first = month[0]
    if first.period.from_.day == 1 or not (earlier := _earlier(month)):
        yield from _evaluated(month).items()
        return
    before = _evaluated(earlier)
    for code, found in _evaluated([*earlier, *month]).items():
        if isinstance(billed := before.get(code), Quantity):
            so_far = found.rounded(CENTS) if isinstance(found, Quantity) else _NIL
            found = so_far.named(Label.month_so_far) - billed.rounded(CENTS).named(Label.earlier_days)
            first.notes.append(Note(Remark.billed_earlier(charge=code, period=span(earlier))))
        yield code, found


def span(stretches: Sequence[Stretch]) -> Period:
    first, last = stretches[0].period, stretches[-1].period
    return first if first is last else Period(first.from_, last.to)


def _is_due(stretch: Stretch) -> bool:
    charges = stretch.terms.sadzba.all(MonthlyCharge)
    return any(charge.CODE not in stretch.exemptions and charge.arises(stretch) for charge in charges)


def _earlier(month: Sequence[Stretch]) -> list[Stretch]:
    """The month's days before these, as far as they were read."""
    first = month[0]
    history, start = first.account.history, first.period.from_
    opening = history.sustava.first_day_from(max(first.month.from_, history.zmluva.since))
    if opening >= start or not any(map(_is_due, month)):
        return []
    read = first.account.read_around(Period(start, start), Period(opening, start)).from_
    if read > opening:
        first.notes.append(Alert(Remark.month_not_read(period=Period(opening, read - DAY))))
    return stretches_of(first.account, Period(read, start - DAY)) if read < start else []


def _evaluated(month: Sequence[Stretch]) -> _Found:
    """Each charge by the month's last rule for it, over the stretches whose rates have one."""
    if len(month) == 1:
        [only] = month
        return {
            charge.CODE: only.exemptions.get(charge.CODE)
            or only.cited(charge.CODE, charge.charge_month(month))
            for charge in only.terms.sadzba.all(MonthlyCharge)
            if charge.arises(only)
        }
    arising: dict[Code, tuple[MonthlyCharge, list[Stretch]]] = {}
    for stretch in month:
        for charge in stretch.terms.sadzba.all(MonthlyCharge):
            if charge.arises(stretch):
                known = arising.get(charge.CODE)
                arising[charge.CODE] = charge, [*known[1], stretch] if known else [stretch]
    found: _Found = {}
    for code, (charge, stretches) in arising.items():
        due = [stretch for stretch in stretches if code not in stretch.exemptions]
        if len(due) == len(stretches):
            amount = charge.charge_month(due)
        else:
            amount = charge.charge_in_part(stretches) if due else stretches[0].exemptions[code]
        if isinstance(amount, Quantity) and due[0].terms.rozhodnutie is not due[-1].terms.rozhodnutie:
            due[-1].notes.append(
                Note(Remark.last_decision(charge=code, decision=due[-1].terms.rozhodnutie.number))
            )
        found[code] = stretches[-1].cited(code, amount)
    return found
