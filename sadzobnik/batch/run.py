"""A batch from its inputs to its files."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, suppress
from hashlib import sha256
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from attrs import asdict, define, field

from sadzobnik import version
from sadzobnik.domain.basics.errors import InputError, abridged, located, quoted
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.values import to_period
from sadzobnik.domain.odberne_miesto import Span
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.vyklad import Vyklad
from sadzobnik.files.levies import levies_to_dict
from sadzobnik.files.objects import reader
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.files.text import cause_of, replacing
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.data import encode, text_json

from . import pools
from .journal import journal_of
from .lines import SUFFIXES, write_lines
from .phrases import Input, Say
from .source import Entry, PointList, id_in
from .summary import KEPT, BatchSummary, Notice
from .work import Job, Receipt, Task

if TYPE_CHECKING:
    from sadzobnik.meters import MeterData

File = str | PathLike[str]

# A chunk holds about this many bytes of JSON lines, which is a tenth of a second of work.
CHUNK = 65_536
# What an entry counts for at the least, and with meter data, of which its length says nothing.
_PLAIN, _METERED = 256, 4096


def bill_batch(
    points: File,
    out: File,
    *,
    period: Span | None = None,
    meters: File | Iterable[File] = (),
    meter_options: MeterOptions | None = None,
    rulebooks: Rulebooks | None = None,
    odvody: Odvody | None = None,
    vyklad: Mapping[str, str] | None = None,
    lines: File | Iterable[File] = (),
    lang: Language = "en",
    workers: int = 1,
    scheduler: str | None = None,
    restart: bool = False,
    progress: Callable[[int, int], object] | None = None,
) -> BatchSummary:
    """Bills each point of a list into a line of `out`, and resumes an interrupted run to the same file.

    A point that fails gets a line that says why. `InputError` is raised only for the batch as a whole.
    """
    meter_paths, tables = _paths(meters), _paths(lines)
    source = PointList.at(Path(points), meter_options or MeterOptions())
    _check_workers(workers, scheduler)
    _check_outputs(Path(out), tables, [source.path, *meter_paths])
    with located("vyklad"):
        reader(Vyklad)(vyklad or {})
    job = Job(
        rulebooks=rulebooks or Rulebooks.load(),
        period=None if period is None else to_period(period),
        odvody=odvody,
        vyklad={name.strip().lower(): choice for name, choice in (vyklad or {}).items()},
        with_lines=bool(tables),
    )
    inputs, total = _inputs(job, source, meter_paths), sum(1 for _ in source)
    if not total:
        raise InputError(Say.no_points(), file=str(source.path))
    tally, report = _Tally(), progress or (lambda done, total: None)
    with journal_of(_followed(Path(out))) as journal:
        for receipt in journal.resume(inputs, restart):
            tally.add(receipt)
        tally.summary.resumed = tally.done
        report(tally.done, total)
        feed = _Feed.of(meter_paths, source.options)
        chunks = feed.chunks(source, tally.done)
        if scheduler:
            run = pools.on_cluster(job, chunks, scheduler)
        else:
            run = pools.locally(job, chunks, workers, journal.scratch())
        with closing(run):
            for billed in run:
                journal.append(billed)
                tally.add(billed.receipt)
                report(tally.done, total)
        if source.digest() != inputs[Input.points]:
            journal.abandon()
            raise InputError(Say.changed_meanwhile(), file=str(source.path))
        for table in tables:
            with located(file=str(table)), replacing(table) as scratch:
                write_lines(journal.rows, scratch, table.suffix.lower(), lang)
        journal.publish()
    general = [Notice(None, None, text_json(warning)) for warning in feed.warnings()]
    summary = BatchSummary(resumed=tally.summary.resumed, warned=len(general), warnings=general[:KEPT])
    summary.add(tally.summary)
    return summary


@define
class _Tally:
    summary: BatchSummary = field(factory=BatchSummary)
    done: int = 0
    # Hashes, which take half the memory of the ids.
    _seen: set[int] = field(factory=set)

    def add(self, receipt: Receipt) -> None:
        self.summary.add(receipt.summary)
        self.done += len(receipt.points)
        for line, id in receipt.points:
            if id is not None and hash(id) in self._seen:
                self.summary.warn(Notice(line, id, text_json(Say.repeated_id())))
            self._seen.add(hash(id))


@define
class _Feed:
    """Pairs entries with their meter data, and cuts them into chunks."""

    meters: MeterData | None
    _unused: dict[str, None] = field(factory=dict)

    @classmethod
    def of(cls, paths: Sequence[Path], options: MeterOptions) -> _Feed:
        if not paths:
            return cls(None)
        from sadzobnik.meters import read_meters

        meters = read_meters(paths, options)
        return cls(meters, dict.fromkeys(meters.ids))

    def chunks(self, entries: Iterable[Entry], done: int) -> Iterator[list[Task]]:
        chunk: list[Task] = []
        weight = 0
        for task in islice(map(self._task, entries), done, None):
            chunk.append(task)
            length = len(task.entry.content) if isinstance(task.entry.content, bytes) else 0
            weight += max(length, _METERED if task.meters else _PLAIN)
            if weight >= CHUNK:
                yield chunk
                chunk, weight = [], 0
        if chunk:
            yield chunk

    def warnings(self) -> Iterator[Message]:
        if self.meters is None:
            return
        yield from self.meters.warnings
        if unnamed := self.meters.holdings.get(""):
            yield Say.meters_unnamed(files=list(dict.fromkeys(each.path for each in unnamed.origins()))[:5])
        if self._unused:
            ids = abridged(map(quoted, self._unused), 5)
            yield Say.meters_unused(count=len(self._unused), ids=ids)

    def _task(self, entry: Entry) -> Task:
        if self.meters is None:
            return Task(entry)
        with suppress(InputError):  # The worker meets the same fault, and reports it.
            own = self.meters.only(id_in(entry.table()) or "")
            for id in own.ids:
                self._unused.pop(id, None)
            return Task(entry, own)
        return Task(entry)


def _paths(given: File | Iterable[File]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | PathLike) else list(map(Path, given))


def _followed(path: Path) -> Path:
    return path.resolve() if path.is_symlink() else path


def _check_workers(workers: int, scheduler: str | None) -> None:
    if type(workers) is not int or not 1 <= workers <= pools.MOST_WORKERS:
        raise InputError(Say.workers_range(most=pools.MOST_WORKERS), "workers")
    if scheduler and workers > 1:
        raise InputError(Say.workers_or_scheduler())


def _check_outputs(out: Path, tables: Sequence[Path], inputs: Sequence[Path]) -> None:
    """Before the work, so that it is not done in vain."""
    taken = [path.resolve() for path in inputs]
    for path in (out, *tables):
        with located(file=str(path)):
            try:
                if path.exists() and not path.is_file():
                    raise InputError(Say.not_a_file())
                path.parent.stat()
            except OSError as error:
                raise InputError(FileSay.unwritable(cause=cause_of(error))) from None
            if path.resolve() in taken:
                raise InputError(Say.same_file())
            if path is not out and path.suffix.lower() not in SUFFIXES:
                raise InputError(Say.lines_suffix())
        taken.append(path.resolve())


def _inputs(job: Job, source: PointList, meters: Sequence[Path]) -> dict[Input, str]:
    """A digest of each thing that the output depends on."""
    values = {
        Input.period: str(job.period),
        Input.meters: list(_stamps(meters)),
        Input.meter_options: asdict(source.options),
        Input.rulebooks: [decision.digest for decision in job.rulebooks.decisions],
        Input.levies: job.odvody and levies_to_dict(job.odvody),
        Input.vyklad: sorted(job.vyklad.items()),
        Input.lines: job.with_lines,
        Input.engine: version.VERSION,
    }
    return {Input.points: source.digest()} | {k: sha256(encode(v)).hexdigest() for k, v in values.items()}


def _stamps(meters: Sequence[Path]) -> Iterator[tuple[str, int, int]]:
    """Meter files run to gigabytes, so they are known by name, size and time of change."""
    if meters:
        from sadzobnik.files.tables.archives import find

        for path in dict.fromkeys(source.path for source, _ in find(meters)):
            yield ascii(path.name), path.stat().st_size, path.stat().st_mtime_ns
