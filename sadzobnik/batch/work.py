"""What a worker does: a chunk of entries in, their records out. The same wherever it runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple, TypeVar
from zlib import crc32

from attrs import define, field, frozen

from sadzobnik.audit.record import record_of
from sadzobnik.domain.basics.errors import InputError, MissingDataError, SadzobnikError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.faktura import Faktura, Line
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.trace.note import Alert
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.points import unjudged_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.data import encode, error_json, text_json
from sadzobnik.reports.shapes import Text

from .lines import row_of
from .phrases import Say
from .source import Entry
from .summary import BatchSummary, Notice, Total

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData

T = TypeVar("T")
# A point with the readings of its meter files, its invoices, and what those files warned of.
Bill = tuple[OdberneMiesto, list[Faktura], Sequence[Message]]


@frozen(kw_only=True)
class Job:
    """What holds for every point of a batch."""

    rulebooks: Rulebooks
    period: Period | None
    odvody: Odvody | None
    vyklad: Mapping[str, str]
    with_lines: bool


class Task(NamedTuple):
    entry: Entry
    meters: MeterData | None
    # Where its id is on other lines too: the warning, or why it must fail or be skipped.
    remark: Message | None


@frozen
class Receipt:
    """All that is to be known of a chunk once it is written."""

    summary: BatchSummary
    # The length and the CRC of each of the chunk's `parts`.
    checks: list[tuple[int, int]]


@frozen
class Billed:
    receipt: Receipt
    # The records, and the rows for a file of invoice lines.
    parts: tuple[bytes, bytes]


class Defect(SadzobnikError):
    """An exception that nobody meant to raise."""

    code = "internal"

    def text(self, lang: Language = "en") -> str:
        return Say.internal(cause=ascii(self.args[0])).text(lang)


def bill_chunk(job: Job, tasks: Sequence[Task]) -> Billed:
    """Each step is taken for all points before the next, which is a sixth faster than point by point."""
    points = [_attempt(_admitted, job, task) for task in tasks]
    bills = [
        _attempt(bill_task, job, task, point) if isinstance(point, OdberneMiesto) else point
        for task, point in zip(tasks, points, strict=True)
    ]
    chunk = _Chunk(job)
    for task, bill in zip(tasks, bills, strict=True):
        chunk.take(task, bill)
    return chunk.close()


def _attempt(step: Callable[..., T], *arguments: object) -> T | SadzobnikError:
    """One point's fault must not stop the others."""
    try:
        return step(*arguments)
    except SadzobnikError as error:
        return error
    except Exception as error:
        return Defect(error)


def _admitted(job: Job, task: Task) -> OdberneMiesto | Message:
    """The point, or why its line is skipped."""
    if task.remark is None or task.remark.phrase is Say.repeated_id:
        return point_of(job, task.entry)
    if task.remark.phrase is Say.other_days:
        return task.remark
    raise InputError(task.remark)


def point_of(job: Job, entry: Entry) -> OdberneMiesto:
    unjudged = unjudged_from_dict(entry.table(), job.rulebooks)
    return (unjudged.interpreted(job.vyklad) if job.vyklad else unjudged).point()


def bill_task(job: Job, task: Task, point: OdberneMiesto) -> Bill:
    """A contract with no day in the period has no invoices."""
    if job.period and _is_idle(point, job.period):
        return point, [], ()
    warnings: Sequence[Message] = ()
    if task.meters is not None:
        from sadzobnik.meters import metered

        if not task.meters:
            with suppress(MissingDataError):  # An unmetered point needs none.
                return point, point.bill(job.period, odvody=job.odvody), ()
        point, warnings = metered(point, task.meters, job.period)
    return point, point.bill(job.period, odvody=job.odvody), warnings


def _is_idle(point: OdberneMiesto, period: Period) -> bool:
    """A reading of those days with no contract is a fault, which billing reports."""
    contract, read = point.zmluva.period, (reading.period for reading in point.readings)
    return not period & contract and not any(days & period and not days & contract for days in read)


@define
class _Chunk:
    job: Job
    summary: BatchSummary = field(factory=BatchSummary)
    records: list[bytes] = field(factory=list)
    rows: list[bytes] = field(factory=list)
    # By network and rate, and then by charge.
    amounts: dict[tuple[str, str], dict[Code, list[Decimal]]] = field(
        factory=lambda: defaultdict(lambda: defaultdict(list))
    )

    def take(self, task: Task, bill: Bill | Message | SadzobnikError) -> None:
        job, line = self.job, task.entry.line
        if isinstance(bill, SadzobnikError):
            return self._fail(task.entry, bill)
        if isinstance(bill, Message):
            return self._skip(line, task.entry.id(), bill)
        point, invoices, warnings = bill
        if not invoices:
            return self._skip(line, point.id, Say.skipped())
        record = _attempt(record_of, point, job.period, job.odvody, invoices, warnings)
        if isinstance(record, SadzobnikError):
            return self._fail(task.entry, record)
        self.records.append(record)
        self._count(point, invoices)
        alerts = [note.message for each in invoices for note in each.notes if type(note) is Alert]
        for warning in filter(None, (task.remark, *warnings, *dict.fromkeys(alerts))):
            self.summary.warn(Notice(line, point.id, text_json(warning)))
        return None

    def close(self) -> Billed:
        self.summary.totals = [
            Total.of(*rate, code, amounts)
            for rate, charges in self.amounts.items()
            for code, amounts in charges.items()
        ]
        parts = b"\n".join([*self.records, b""]), b"\n".join([*self.rows, b""])
        return Billed(Receipt(self.summary, [(len(part), crc32(part)) for part in parts]), parts)

    def _skip(self, line: int, id: str | None, why: Message) -> None:
        self.summary.skipped += 1
        self.records.append(encode({"id": id, "line": line, "skipped": text_json(why), "invoices": []}))

    def _fail(self, entry: Entry, error: SadzobnikError) -> None:
        id, worded = entry.ids()[0], entry.worded(error)
        text = Text(worded.text("en"), worded.text("sk"))
        self.records.append(
            encode({"id": id, "line": entry.line, "error": error_json(error) | {"text": text}})
        )
        self.summary.fail(Notice(entry.line, id, text))

    def _count(self, point: OdberneMiesto, invoices: Sequence[Faktura]) -> None:
        self.summary.billed += 1
        self.summary.invoices += len(invoices)
        sustava = point.sustava.name
        for faktura in invoices:
            for sadzba, lines in _by_rate(point, faktura):
                charges = self.amounts[sustava, sadzba]
                for line in lines:
                    charges[line.code].append(line.trace.value)
                if self.job.with_lines:
                    self.rows += [row_of(faktura, sustava, sadzba, line) for line in lines]


def _by_rate(point: OdberneMiesto, faktura: Faktura) -> list[tuple[str, tuple[Line, ...]]]:
    """A line that spans a change of rate, as VAT may, goes under the rate of its last day."""
    lines = faktura.lines + faktura.vat
    if len(faktura.sadzby) == 1:
        return [(faktura.sadzby[0], lines)]
    return [(point.terms_on(line.period.to).sadzba.name, (line,)) for line in lines]
