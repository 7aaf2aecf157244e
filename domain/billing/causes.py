"""Why a charge changed. The traces of the two bills are compared, so no rule has to explain itself."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Self

from attrs import frozen

from ..basics.messages import Message
from ..basics.period import Period
from ..faktura import Faktura, Line
from ..trace.note import Note, unique
from ..trace.phrases import Code
from ..trace.quantity import Quantity
from .correction_phrases import Because
from .phrases import Remark

_OF_READING = re.compile(r"readings\[(\d{4}-\d\d-\d\d)\]")
_ESTIMATED = (Remark.estimated.name, Remark.estimated_from.name)
_VALUES_SHOWN = 6

_Leaves = list[Quantity]


@frozen
class Side:
    """What one of the two bills says of one charge on some days."""

    invoices: tuple[Faktura, ...]
    days: Period | None
    lines: tuple[Line, ...]
    # Why the charge, or a part of it, is not due.
    notes: tuple[Note, ...]

    @classmethod
    def of(cls, invoices: Sequence[Faktura], row: Line, others: Sequence[Faktura]) -> Self:
        near = tuple(faktura for faktura in invoices if faktura.period & row.period)
        charged = [line for line in lines_of(near) if line.code == row.code and line.period & row.period]
        # A band or a VAT rate that this side lacks is compared with those that only it has.
        lines = [line for line in charged if line.variant == row.variant]
        if not lines:
            shared = {x.variant for x in lines_of(others) if x.code == row.code and x.period & row.period}
            lines = [line for line in charged if line.variant not in shared]
        notes = [note for faktura in near for note in faktura.notes if note.charge == row.code]
        days = span(faktura.period for faktura in near) if near else None
        return cls(near, days, tuple(lines), tuple(notes))

    def leaves(self) -> dict[tuple[object, ...], _Leaves]:
        """The inputs and figures, by what they are. VAT's base only repeats the lines."""
        traces = [line.trace for line in self.lines] or [trace for note in self.notes for trace in note.trace]
        found: dict[tuple[object, ...], _Leaves] = {}
        for node in dict.fromkeys(node for trace in traces for node in trace.nodes() if node.source):
            if not isinstance(node.name, Code):
                found.setdefault((node.op, node.name, node.unit), []).append(node)
        return found

    def estimates(self) -> list[Note]:
        return [
            note for faktura in self.invoices for note in faktura.notes if note.message.code in _ESTIMATED
        ]

    def named(self, what: str) -> tuple[str, ...]:
        return unique([name for faktura in self.invoices for name in getattr(faktura, what)])


def lines_of(invoices: Iterable[Faktura]) -> list[Line]:
    return [line for faktura in invoices for line in faktura.lines + faktura.vat]


def span(periods: Iterable[Period]) -> Period:
    firsts, lasts = zip(*((days.from_, days.to) for days in periods), strict=True)
    return Period(min(firsts), max(lasts))


def causes(row: Line, billed: Sequence[Faktura], due: Sequence[Faktura]) -> tuple[Note, ...]:
    """At least one reason for a line of a correction."""
    then, now = Side.of(billed, row, due), Side.of(due, row, billed)
    if then.days is None or now.days is None:
        return (
            Note(Because.outside_contract(then=then.days) if then.days else Because.not_billed(now=now.days)),
        )
    found = [*_of_values(row.code, then, now), *_of_relief(row.code, then, now)]
    if row.code is Code.dph:
        return tuple(found) or (Note(Because.base_changed()),)
    found = [*_of_invoices(then, now), *found] or list(_of_one_side(row.code, then, now))
    found[:0] = _of_estimates(then, now, found)
    return tuple(found) or (Note(_of_same_values(row.code, then, now)),)


def _of_same_values(code: Code, then: Side, now: Side) -> Message:
    before, after = ([line.period for line in side.lines] for side in (then, now))
    if before and after and before != after:
        return Because.parts_changed(charge=code, then=before, now=after)
    return Because.calculation_changed(charge=code)


def _of_invoices(then: Side, now: Side) -> Iterator[Note]:
    for what, changed in (("decisions", Because.decision_changed), ("sadzby", Because.sadzba_changed)):
        # One that only ruled days which are no longer billed is no cause.
        before, after = then.named(what), now.named(what)
        if set(after) - set(before) or (before != after and then.days == now.days):
            yield Note(changed(then=before, now=after))
    if then.days != now.days:
        yield Note(Because.days_changed(then=then.days, now=now.days))
    elif len(then.invoices) != len(now.invoices):
        yield Note(Because.periods_changed(then=len(then.invoices), now=len(now.invoices)))
    chosen, choices = (
        {k: v for each in side.invoices for k, v in each.vyklad.items()} for side in (then, now)
    )
    for name in unique([name for line in then.lines + now.lines for name in line.vyklad]):
        if name in chosen and choices.get(name, chosen[name]) != chosen[name]:
            yield Note(Because.vyklad_changed(name=name, then=chosen[name], now=choices[name]), vyklad=name)


def _of_estimates(then: Side, now: Side, found: Sequence[Note]) -> Iterator[Note]:
    """An estimate is given as a cause only where a reading changed the charge."""
    read = any(_OF_READING.match(leaf.source or "") for note in found for leaf in note.trace)
    if read and (estimates := then.estimates()) and not now.estimates():
        yield Note(Because.estimate_replaced(), estimates[0].clauses)


def _of_values(code: Code, then: Side, now: Side) -> Iterator[Note]:
    fresh = now.leaves()
    for key, old in then.leaves().items():
        for before, after in _paired(old, fresh[key]) if key in fresh else ():
            if not (before and after):
                yield _counted(code, before, after)
            elif _values(before) != _values(after):
                changed = Because.figure_changed if after[0].op == "figure" else Because.input_changed
                message = changed(what=_what(code, after[0]), then=_shown(before), now=_shown(after))
                clauses = unique([clause for leaf in after for clause in leaf.clauses])
                yield Note(message, clauses, (*before, *after))


def _paired(old: _Leaves, new: _Leaves) -> list[tuple[_Leaves, _Leaves]]:
    """Pairs the values that both bills took from one source. What is left over makes one last pair."""
    fresh = {leaf.source for leaf in new}
    shared = dict.fromkeys(leaf.source for leaf in old if leaf.source in fresh)
    pairs = [([x for x in old if x.source == each], [x for x in new if x.source == each]) for each in shared]
    rest = [x for x in old if x.source not in shared], [x for x in new if x.source not in shared]
    return [*pairs, rest] if any(rest) and (all(rest) or _values(old) != _values(new)) else pairs


def _of_relief(code: Code, then: Side, now: Side) -> Iterator[Note]:
    """Exemptions and waivers that differ. A note with figures is left out, as its figures say more."""
    for side, other, say in ((now, then, Because.now_relieved), (then, now, Because.was_relieved)):
        known = {note.message.code for note in other.notes}
        for note in side.notes:
            if not note.trace and note.message.code not in known:
                yield Note(say(charge=code, why=note.message), note.clauses)


def _of_one_side(code: Code, then: Side, now: Side) -> Iterator[Note]:
    old, new = then.leaves(), now.leaves()
    yield from (_counted(code, [], leaves) for what, leaves in new.items() if what not in old)
    yield from (_counted(code, leaves, []) for what, leaves in old.items() if what not in new)


def _counted(code: Code, before: _Leaves, after: _Leaves) -> Note:
    """Values that only one of the two bills uses."""
    leaves = before or after
    what, values = _what(code, leaves[0]), _shown(leaves)
    said = (
        Because.not_counted(what=what, then=values) if before else Because.now_counted(what=what, now=values)
    )
    return Note(said, leaves[0].clauses, tuple(leaves))


def _what(code: Code, leaf: Quantity) -> Message:
    source, name = leaf.source or "", leaf.name or leaf.source
    if read := _OF_READING.match(source):
        return Because.of_reading(day=date.fromisoformat(read[1]), name=name)
    if leaf.op == "figure" or source.startswith(("levies", "vat")):
        return Because.of_charge(charge=code, name=name)
    return Because.of_contract(name=name)


def _values(leaves: _Leaves) -> set[object]:
    return {leaf.value for leaf in leaves}


def _shown(leaves: _Leaves) -> list[object]:
    distinct: list[object] = list({leaf.value: leaf for leaf in leaves}.values())
    return distinct if len(distinct) <= _VALUES_SHOWN else [*distinct[:_VALUES_SHOWN], "…"]
