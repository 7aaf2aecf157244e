"""A correction: what was billed, what should have been, and the difference."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Self

from attrs import frozen
from moneyed import Money

from .basics.errors import InputError, SadzobnikError, located
from .basics.money import money
from .basics.period import DAY, Period
from .basics.values import instance_of
from .billing.account import Account
from .billing.causes import causes, lines_of, span
from .billing.correction_phrases import Beware, Unfit
from .billing.invoices import bill
from .faktura import Faktura, Line, inputs_of, sum_of, to_code
from .trace.note import Alert, Note, each_once, unique
from .trace.phrases import Code, Label, in_order
from .trace.quantity import Quantity, constant, total


@frozen
class Difference:
    """One charge on some days. `line` holds what is due less what was billed, so a refund is negative."""

    line: Line
    billed: tuple[Line, ...]
    due: tuple[Line, ...]
    causes: tuple[Note, ...]

    @property
    def billed_amount(self) -> Money:
        return money(sum_of(self.billed))

    @property
    def due_amount(self) -> Money:
        return money(sum_of(self.due))


@frozen(kw_only=True)
class Oprava:
    """For each charge, the original invoices and all their corrections add up to the last one's `due`."""

    id: str
    # The days that were billed again. `due` covers those of them on which the contract runs.
    period: Period
    # The invoices as earlier corrections left them, and those that take their place.
    billed: tuple[Faktura, ...]
    due: tuple[Faktura, ...]
    differences: tuple[Difference, ...]
    # Its own alerts, beside those of the invoices.
    notes: tuple[Note, ...] = ()

    @classmethod
    def between(
        cls, billed: Iterable["Faktura | Oprava"], due: Iterable[Faktura], period: Period | None = None
    ) -> Self:
        """From the original invoices with every earlier correction, in any order, to the fresh ones."""
        with located("billed"):
            issued = _listed(billed)
            before = standing(issued)
        with located("due"):
            after = _in_order(map(instance_of(Faktura), _listed(due)))
        days = days_to_correct(
            issued, period or (span(x.period for x in [*issued, *after]) if after else None)
        )
        for faktura in after:
            _require_within(days, faktura.period)
            require_same_point(issued, faktura.id)
        rows = tuple(_differences(before, after))
        return cls(id=(after or issued)[-1].id, period=days, billed=before, due=after, differences=rows)

    @property
    def changed(self) -> bool:
        return bool(self.differences)

    @property
    def of_charges(self) -> tuple[Difference, ...]:
        return tuple(row for row in self.differences if row.line.code is not Code.dph)

    @property
    def of_vat(self) -> tuple[Difference, ...]:
        return tuple(row for row in self.differences if row.line.code is Code.dph)

    @property
    def lines(self) -> tuple[Line, ...]:
        return tuple(row.line for row in self.of_charges)

    @property
    def vat(self) -> tuple[Line, ...]:
        return tuple(row.line for row in self.of_vat)

    @property
    def net(self) -> Money:
        return money(sum_of(self.lines))

    @property
    def gross(self) -> Money | None:
        """The difference with VAT, or `None` where neither side has any."""
        taxed = any(faktura.vat for faktura in self.billed + self.due)
        return money(sum_of(self.lines + self.vat)) if taxed else None

    def amount(self, code: str | Code) -> Money:
        """The difference in one charge, such as `"pristup"`."""
        charge = to_code(code, (each for faktura in self.billed + self.due for each in faktura.declared))
        return money(sum_of(line for line in self.lines + self.vat if line.code == charge))

    @property
    def causes(self) -> tuple[Note, ...]:
        """Those of all lines, each once."""
        return each_once(note for row in self.differences for note in row.causes)

    @property
    def alerts(self) -> tuple[Note, ...]:
        """Its own, and those of the invoices that are due."""
        return (*self.notes, *each_once(note for faktura in self.due for note in faktura.alerts))

    @property
    def decisions(self) -> tuple[str, ...]:
        return unique([number for faktura in self.billed + self.due for number in faktura.decisions])


def standing(issued: Sequence[Faktura | Oprava]) -> tuple[Faktura, ...]:
    """The invoices that the customer has been charged, once each correction has replaced what it corrects."""
    if not issued:
        raise InputError(Unfit.nothing_billed())
    corrections = [each for each in issued if isinstance(each, Oprava)]
    added = [instance_of(Faktura)(each) for each in issued if not isinstance(each, Oprava)]
    require_same_point(issued, issued[0].id)
    added += [faktura for each in corrections for faktura in each.due]
    count = Counter(map(_charged, added))
    count.subtract(_charged(faktura) for each in corrections for faktura in each.billed)
    if missing := [period for (period, _), times in count.items() if times < 0]:
        raise InputError(Unfit.original_missing(period=missing[0]))
    by_charges = {_charged(faktura): faktura for faktura in added}
    return _in_order(by_charges[key] for key in count.elements())


def cautions(oprava: Oprava, account: Account) -> tuple[Note, ...]:
    """Where it may be wrong or not enough, for what lies outside the invoices that it was given."""
    contract = account.history.zmluva.period
    alerts = [
        Alert(Beware.refunded_whole(period=faktura.period))
        for faktura in oprava.billed
        if not faktura.period & contract
    ]
    changed = _inputs(oprava.due).items() - _inputs(oprava.billed).items()
    for day in (oprava.period.from_ - DAY, oprava.period.to + DAY):
        if changed and day in contract and (period := _reading_behind(account, day, dict(changed))):
            alerts.append(Alert(Beware.bears_on(period=period, day=day)))
    return tuple(alerts)


def _inputs(invoices: Iterable[Faktura]) -> dict[str | None, Decimal]:
    return {leaf.source: leaf.value for each in invoices for leaf in inputs_of(each.lines, each.notes)}


def _reading_behind(account: Account, day: date, sources: Container[str | None]) -> Period | None:
    """The days of a reading with one of these values, if that day's bill uses it."""
    try:
        [faktura] = bill(account, Period(day, day))
    except SadzobnikError:
        # What cannot be billed has not been.
        return None
    used = [leaf for leaf in inputs_of(faktura.lines, faktura.notes) if leaf.source in sources]
    return next((each.period for each in account.readings if any(map(each.gave, used))), None)


def days_to_correct(issued: Sequence[Faktura | Oprava], asked: Period | None) -> Period:
    """All the days that were ever billed. Days between them are billed only if they are asked for."""
    runs = [span(run) for run in _runs([each.period for each in issued])]
    if asked is not None:
        _require_within(asked, span(runs))
        return asked
    for first, second in pairwise(runs):
        if first.to + DAY < second.from_:
            raise InputError(Unfit.gap(period=Period(first.to + DAY, second.from_ - DAY)), "billed")
    return span(runs)


def require_same_point(issued: Sequence[Faktura | Oprava], id: str) -> None:
    # A traction group's invoice names the members of its month.
    members = set(id.split(" + "))
    for each in issued:
        if each.id != id and members.isdisjoint(each.id.split(" + ")):
            raise InputError(Unfit.other_point(other=each.id, id=id))


def lines_behind(row: Line, invoices: Iterable[Faktura]) -> tuple[Line, ...]:
    """The lines of one side that a line of a correction stands for."""
    return tuple(
        line for line in lines_of(invoices) if _charge(line) == _charge(row) and line.period & row.period
    )


def _listed(items: Iterable[Faktura | Oprava]) -> list[Faktura | Oprava]:
    listed = list(items) if isinstance(items, Iterable) else [items]
    return [each if isinstance(each, Oprava) else instance_of(Faktura)(each) for each in listed]


def _require_within(days: Period, billed: Period) -> None:
    if billed & days != billed:
        raise InputError(Unfit.beyond(period=days, billed=billed), "period")


def _charged(faktura: Faktura) -> tuple[Period, tuple[object, ...]]:
    return faktura.period, tuple((_charge(x), x.period, x.trace.value) for x in lines_of([faktura]))


def _charge(line: Line) -> tuple[Code, str]:
    return line.code, line.variant or ""


def _in_order(invoices: Iterable[Faktura]) -> tuple[Faktura, ...]:
    ordered = sorted(invoices, key=lambda faktura: faktura.period.from_)
    for first, second in pairwise(ordered):
        if twice := first.period & second.period:
            raise InputError(Unfit.billed_twice(period=twice))
    return tuple(ordered)


def _runs(periods: Iterable[Period]) -> list[list[Period]]:
    """The periods in groups that overlap."""
    runs: list[list[Period]] = []
    for days in sorted(periods, key=lambda days: days.from_):
        if runs and days & span(runs[-1]):
            runs[-1].append(days)
        else:
            runs.append([days])
    return runs


def _differences(billed: Sequence[Faktura], due: Sequence[Faktura]) -> Iterator[Difference]:
    """A charge's lines are compared over the days that they share, however the two bills cut them."""
    every = lines_of([*due, *billed])
    codes = in_order(line.code for line in every)
    for _, group in groupby(sorted(every, key=lambda x: (codes.index(x.code), _charge(x))), _charge):
        first, *_ = lines = list(group)
        for days in map(span, _runs(line.period for line in lines)):
            row = Line(first.code, days, first.trace, (), (), first.variant)
            then, now = lines_behind(row, billed), lines_behind(row, due)
            if sum_of(then) != sum_of(now):
                change = (_sum(now, Label.recalculated) - _sum(then, Label.billed)).named(Label.difference)
                row = Line.of(first.code, days, change, first.variant)
                yield Difference(row, then, now, causes(row, billed, due))


def _sum(lines: Sequence[Line], name: Label) -> Quantity:
    return total([line.trace for line in lines]).named(name) if lines else constant(0, "EUR", name)
