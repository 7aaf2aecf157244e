"""An operator's invoice held against the one that the rules give."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import timedelta
from decimal import Decimal
from typing import Literal

from attrs import evolve, field, frozen

from sadzobnik.domain.basics.errors import InputError, SadzobnikError, located, quoted
from sadzobnik.domain.basics.exact import EXACT
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.basics.values import each, instance_of, to_period
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.phrases import Remark
from sadzobnik.domain.faktura import NOTHING, Faktura, Line, added, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto, Span
from sadzobnik.domain.odvody import LEVIES, Odvody
from sadzobnik.domain.trace.note import Note, unique
from sadzobnik.domain.trace.phrases import Code, in_order
from sadzobnik.reports.alternatives import alternatives, interpreted

from .billed import BilledLine
from .charge_names import named
from .phrases import Said
from .totals import sorted_out

Status = Literal["agrees", "differs", "unknown", "unchecked", "wrong_total"]
Choice = tuple[str, str]


@frozen(kw_only=True)
class Comparison:
    """One charge of one invoice, or one billed line that is no charge."""

    status: Status
    period: Period
    code: Code | None = None
    variant: str | None = None
    lines: tuple[BilledLine, ...]
    computed: Decimal | None = None
    clauses: tuple[str, ...] = ()
    # Why the charge is not due, where the rules considered it.
    notes: tuple[Note, ...] = ()
    # The interpretations, as name and choice, each of which alone gives the billed amount.
    explained_by: tuple[Choice, ...] = ()

    @property
    def billed(self) -> Decimal:
        return added(line.amount or NOTHING for line in self.lines)

    @property
    def difference(self) -> Decimal | None:
        """Billed less computed: what the customer is asked for too much."""
        return None if self.computed is None else EXACT.subtract(self.billed, self.computed)

    @property
    def ok(self) -> bool:
        return self.status in ("agrees", "unchecked") or (self.status == "unknown" and not self.billed)

    def label(self, lang: Language = "en") -> str:
        return (
            " ".join(filter(None, (self.code.text(lang), self.variant))) if self.code else self.lines[0].name
        )


@frozen(kw_only=True)
class Reconciliation:
    id: str
    period: Period
    decisions: tuple[str, ...]
    rows: tuple[Comparison, ...]
    # The interpretations each of which alone would leave no difference.
    explained_by: tuple[Choice, ...]
    # What was read and not compared.
    remarks: tuple[Message, ...]
    vyklad: Mapping[str, str] = field(hash=False)
    # How many billed lines have no row: those of other points or days, and those with no amount to check.
    left_out: int = 0

    @property
    def unchecked(self) -> int:
        return self.left_out + sum(row.ok and row.status != "agrees" for row in self.rows)

    @property
    def ok(self) -> bool:
        return all(row.ok for row in self.rows)


def reconcile(
    point: OdberneMiesto,
    billed: Sequence[BilledLine],
    period: Span | None = None,
    *,
    odvody: Odvody | None = None,
) -> Reconciliation:
    """Compares charge by charge, for the days that the lines name unless a period is given."""
    with located("point"):
        instance_of(OdberneMiesto)(point)
    if odvody is not None:
        with located("odvody"):
            instance_of(Odvody)(odvody)
    with located("billed"):
        given = each(instance_of(BilledLine))(billed)
    asked = None if period is None else to_period(period)
    remarks = [Said.no_amount(line=line) for line in given if line.amount is None]
    # Totals are checked first, since one may span several points or periods.
    declared = point.sustava.declared
    parts = sorted_out([line for line in given if line.amount is not None], declared)
    remarks += [Said.total_unchecked(line=line) for line in parts.with_hidden_vat]
    remarks += [Said.totals(lines=parts.totals)] if parts.totals else []
    lines = _concerned(parts.charges, point.id, asked, remarks)
    runs = _days_billed(point, lines, asked)

    def invoices_of(point: OdberneMiesto) -> list[Faktura]:
        return [faktura for days in runs for faktura in point.bill(days, odvody=odvody)]

    invoices, whole = invoices_of(point), Period(runs[0].from_, runs[-1].to)
    if asked is None and len(invoices) > 1 and not any(line.period for line in lines):
        raise InputError(Said.which_period(count=len(invoices)))
    remarks += dict.fromkeys(alert.message for faktura in invoices for alert in faktura.alerts)
    rows = list(_compared(lines, invoices, whole, declared))
    rows += [
        Comparison(status="wrong_total", period=line.period or whole, lines=(line,)) for line in parts.wrong
    ]
    others: dict[Choice, list[Comparison]] = {}
    if any(row.status == "differs" for row in rows):
        for other in alternatives(
            point.zmluva.vyklad, lambda choices: invoices_of(interpreted(point, choices))
        ):
            if not isinstance(other.result, SadzobnikError):
                others[other.name, other.choice] = list(_compared(lines, other.result, whole, declared))
    return Reconciliation(
        id=point.id,
        period=whole,
        decisions=unique([number for faktura in invoices for number in faktura.decisions]),
        rows=_explained(rows, others),
        explained_by=tuple(c for c, found in others.items() if not parts.wrong and all(r.ok for r in found)),
        remarks=tuple(remarks),
        left_out=len(given) - len(lines) - len(parts.totals) - len(parts.wrong),
        vyklad={name: choice for faktura in invoices for name, choice in faktura.vyklad.items()},
    )


def _days_billed(point: OdberneMiesto, lines: Sequence[BilledLine], asked: Period | None) -> list[Period]:
    """The unbroken runs of days to compute."""
    if asked is not None:
        return [asked]
    return _merged([line.period for line in lines if line.period], gap=DAY) or [readings.span(point.readings)]


def _concerned(
    lines: list[BilledLine], id: str, asked: Period | None, remarks: list[Message]
) -> list[BilledLine]:
    own = [line for line in lines if line.id is None or line.id.strip().casefold() == id.strip().casefold()]
    kept = [line for line in own if not (asked and line.period) or line.period & asked]
    for line in kept:
        if asked and line.period and line.period & asked != line.period:
            raise InputError(Said.partly_outside(name=quoted(line.name), period=line.period))
    if not kept:
        raise InputError(Said.nothing_to_compare(id=quoted(id)))
    left_out = {Said.other_points: len(lines) - len(own), Said.other_periods: len(own) - len(kept)}
    remarks += [phrase(count=count) for phrase, count in left_out.items() if count]
    return kept


def _merged(periods: Iterable[Period], gap: timedelta = timedelta()) -> list[Period]:
    found: list[Period] = []
    for period in sorted(set(periods), key=lambda period: period.from_):
        if found and period.from_ <= found[-1].to + gap:
            found[-1] = Period(found[-1].from_, max(found[-1].to, period.to))
        else:
            found.append(period)
    return found


def _compared(
    lines: Sequence[BilledLine], invoices: Sequence[Faktura], whole: Period, declared: Sequence[Code]
) -> Iterator[Comparison]:
    """Invoice by invoice; those that one billed line spans are compared as one."""
    # An invoice's lines are often listed without its VAT, which is then no difference.
    with_vat = any(named(line.name, declared).code is Code.dph for line in lines)
    for days in _merged(
        [*(line.period or whole for line in lines), *(faktura.period for faktura in invoices)]
    ):
        within = [faktura for faktura in invoices if faktura.period & days]
        ours = [line for faktura in within for line in faktura.lines + (faktura.vat if with_vat else ())]
        notes = [note for faktura in within for note in faktura.notes]
        theirs = defaultdict(list)
        for line in lines:
            if (line.period or whole) & days:
                theirs[named(line.name, declared).code].append(line)
        for code in in_order([*(line.code for line in ours), *Code, *declared]):
            yield from _charge(code, days, theirs[code], [line for line in ours if line.code == code], notes)
        yield from (Comparison(status="unknown", period=days, lines=(line,)) for line in theirs[None])


def _charge(
    code: Code, days: Period, theirs: list[BilledLine], ours: list[Line], notes: list[Note]
) -> Iterator[Comparison]:
    if not theirs and not ours:
        return
    why = tuple(dict.fromkeys(note for note in notes if note.charge == code))
    unsupplied = [note.message.phrase for note in notes if note.charge in (code, None)]
    if code in (*LEVIES, Code.dph) and {Remark.no_levies, Remark.not_supplied} & set(unsupplied):
        yield Comparison(status="unchecked", period=days, code=code, lines=tuple(theirs))
        return
    bands = {named(line.name).band for line in theirs} | {line.variant for line in ours}
    by_band = bool(theirs and ours) and bands <= {"VT", "NT"}
    for band in sorted(filter(None, bands), reverse=True) if by_band else [None]:
        billed = tuple(line for line in theirs if not by_band or named(line.name).band == band)
        due = [line for line in ours if not by_band or line.variant == band]
        cited = [clause for line in due for clause in line.clauses] or [
            c for n in why for c in n.grounds()[0]
        ]
        yield Comparison(
            status="agrees" if added(line.amount or NOTHING for line in billed) == sum_of(due) else "differs",
            period=days,
            code=code,
            variant=band,
            lines=billed,
            computed=sum_of(due),
            clauses=unique(cited),
            notes=() if due else why,
        )


def _explained(rows: list[Comparison], others: Mapping[Choice, list[Comparison]]) -> tuple[Comparison, ...]:
    # A charge that was not billed has no row under a reading by which it is not due, and so agrees.
    differing = {
        choice: {(row.period, row.code, row.variant) for row in found if row.status == "differs"}
        for choice, found in others.items()
    }

    def explained(row: Comparison) -> Comparison:
        key = row.period, row.code, row.variant
        return evolve(row, explained_by=tuple(choice for choice in others if key not in differing[choice]))

    return tuple(explained(row) if row.status == "differs" else row for row in rows)
