"""What a worker does: a chunk of entries in, their records out. The same wherever it runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple
from zlib import crc32

from attrs import define, field, frozen

from sadzobnik.audit.record import record_of
from sadzobnik.domain.basics.errors import SadzobnikError
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.faktura import Faktura, Line, added
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.odvody import Odvody
from sadzobnik.files.points import unjudged_from_dict
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.reports.data import encode, error_json, text_json
from sadzobnik.reports.shapes import Text

from .lines import row_of
from .phrases import Say
from .source import Entry, id_in
from .summary import BatchSummary, Notice, Total

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData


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
    meters: MeterData | None = None


@frozen
class Receipt:
    """All that is to be known of a chunk once it is written."""

    # The line and the id of each entry.
    points: list[tuple[int, str | None]]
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
    chunk = _Chunk(job)
    for task in tasks:
        chunk.take(task)
    return chunk.close()


@define
class _Chunk:
    job: Job
    summary: BatchSummary = field(factory=BatchSummary)
    points: list[tuple[int, str | None]] = field(factory=list)
    records: list[bytes] = field(factory=list)
    rows: list[bytes] = field(factory=list)
    amounts: dict[tuple[str, str, str], list[Decimal]] = field(factory=lambda: defaultdict(list))

    def take(self, task: Task) -> None:
        table: dict[str, Any] = {}
        job, line = self.job, task.entry.line
        try:
            table = task.entry.table()
            point, warnings = self._point(table, task.meters)
            invoices = point.bill(job.period, odvody=job.odvody)
            record = record_of(point, job.period, job.odvody, invoices)
        except Exception as error:
            self._fail(line, id_in(table), error if isinstance(error, SadzobnikError) else Defect(error))
            return
        self.points.append((line, point.id))
        self.records.append(record)
        self._count(point, invoices)
        for warning in warnings:
            self.summary.warn(Notice(line, point.id, text_json(warning)))

    def close(self) -> Billed:
        self.summary.totals = [
            Total(*key, len(amounts), added(amounts)) for key, amounts in self.amounts.items()
        ]
        parts = b"\n".join([*self.records, b""]), b"\n".join([*self.rows, b""])
        return Billed(Receipt(self.points, self.summary, [(len(part), crc32(part)) for part in parts]), parts)

    def _point(
        self, table: dict[str, Any], meters: MeterData | None
    ) -> tuple[OdberneMiesto, Sequence[Message]]:
        unjudged = unjudged_from_dict(table, self.job.rulebooks)
        point = (unjudged.interpreted(self.job.vyklad) if self.job.vyklad else unjudged).point()
        if meters is None:
            return point, ()
        from sadzobnik.meters import metered

        return metered(point, meters, self.job.period)

    def _fail(self, line: int, id: str | None, error: SadzobnikError) -> None:
        self.points.append((line, id))
        self.records.append(encode({"id": id, "line": line, "error": error_json(error)}))
        self.summary.fail(Notice(line, id, Text(error.text("en"), error.text("sk"))))

    def _count(self, point: OdberneMiesto, invoices: Sequence[Faktura]) -> None:
        self.summary.billed += 1
        self.summary.invoices += len(invoices)
        sustava = point.sustava.name
        for faktura, sadzba, line in _by_rate(point, invoices):
            self.amounts[sustava, sadzba, line.code._name_].append(line.trace.value)
            if self.job.with_lines:
                self.rows.append(row_of(faktura, sustava, sadzba, line))


def _by_rate(point: OdberneMiesto, invoices: Sequence[Faktura]) -> Iterator[tuple[Faktura, str, Line]]:
    """A line that spans a change of rate, as VAT may, goes under the rate of its last day."""
    for faktura in invoices:
        rate, *others = faktura.sadzby
        for line in faktura.lines + faktura.vat:
            yield faktura, point.terms_on(line.period.to).sadzba.name if others else rate, line
