"""A batch from its inputs to its files."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from hashlib import sha256
from importlib import import_module
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import Any, cast, get_args

from attrs import asdict

from sadzobnik import version
from sadzobnik.domain.basics.errors import InputError, located
from sadzobnik.domain.basics.messages import Language
from sadzobnik.domain.basics.values import instance_of, one_of, to_period
from sadzobnik.domain.odberne_miesto import Span
from sadzobnik.domain.odvody import Odvody
from sadzobnik.domain.vyklad import Vyklad
from sadzobnik.files.levies import levies_to_dict
from sadzobnik.files.objects import reader
from sadzobnik.files.phrases import Say as FileSay
from sadzobnik.files.rulebooks import Rulebooks
from sadzobnik.files.text import cause_of, replacing, to_path
from sadzobnik.meters.options import MeterOptions
from sadzobnik.reports.data import encode, text_json

from . import pools
from .feed import Feed, chunks_of
from .journal import journal_of
from .lines import SUFFIXES, write_lines
from .phrases import Input, Say
from .repeats import remarks_on, survey
from .source import PointList, digest_of
from .summary import KEPT, BatchSummary, Notice
from .work import Job

File = str | PathLike[str]

# A chunk holds about this many bytes of JSON lines, which is a tenth of a second of work.
CHUNK = 65_536
_TYPES: dict[str, Any] = {
    "meter_options": MeterOptions,
    "rulebooks": Rulebooks,
    "odvody": Odvody,
    "scheduler": str,
    "restart": bool,
    "progress": Callable,
}


def bill_batch(
    points: File,
    out: File,
    *,
    period: Span | None = None,
    events: File | Iterable[File] = (),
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
    _check_types(
        meter_options=meter_options,
        rulebooks=rulebooks,
        odvody=odvody,
        scheduler=scheduler,
        restart=restart,
        progress=progress,
    )
    with located("lang"):
        one_of(get_args(Language))(lang)
    target, options = to_path(out, "out"), meter_options or MeterOptions()
    meter_paths, tables = _paths(meters, "meters"), _paths(lines, "lines")
    _check_workers(workers, scheduler)
    listed, further = to_path(points, "points"), _paths(events, "events")
    _check_outputs(target, tables, [listed, *further, *meter_paths])
    digest = digest_of([listed, *further])
    source = PointList.at(listed, further, options)
    with located("vyklad"):
        reader(Vyklad)(vyklad or {})
    job = Job(
        rulebooks=rulebooks or Rulebooks.load(),
        period=None if period is None else to_period(period),
        odvody=odvody,
        vyklad={name.strip().lower(): choice for name, choice in (vyklad or {}).items()},
        with_lines=bool(tables),
    )
    inputs, (total, repeated) = {Input.points: digest} | _inputs(job, options, meter_paths), survey(source)
    if not total:
        raise InputError(Say.no_points(), file=str(listed))
    tally, report = BatchSummary(), progress or (lambda done, total: None)
    with journal_of(_followed(target)) as journal:
        for receipt in journal.resume(inputs, restart):
            tally.add(receipt.summary)
        report(resumed := tally.done, total)
        feed = Feed.of(meter_paths, options)
        remarks = remarks_on(source, repeated, job, feed)
        tasks = (feed.task(entry, remarks.get(position)) for position, entry in enumerate(source))
        chunks = chunks_of(islice(tasks, resumed, None), CHUNK)
        if scheduler:
            run = pools.on_cluster(job, chunks, scheduler)
        else:
            run = pools.locally(job, chunks, workers, journal.scratch())
        with closing(run):
            for billed in run:
                journal.append(billed)
                tally.add(billed.receipt.summary)
                report(tally.done, total)
        if digest_of([listed, *further]) != digest:
            journal.abandon()
            raise InputError(Say.changed_meanwhile(), file=str(listed))
        for table in tables:
            with located(file=str(table)), replacing(table) as scratch:
                write_lines(journal.rows, scratch, table.suffix.lower(), lang)
        journal.publish()
    general = [Notice(None, None, text_json(warning)) for warning in (*source.warnings, *feed.warnings())]
    summary = BatchSummary(resumed=resumed, warned=len(general), warnings=general[:KEPT])
    summary.add(tally)
    return summary


def _check_types(**given: object) -> None:
    for name, value in given.items():
        if value is not None:
            with located(name):
                instance_of(_TYPES[name])(value)


def _paths(given: object, argument: str) -> list[Path]:
    several = isinstance(given, Iterable) and not isinstance(given, str | bytes | PathLike)
    return [to_path(each, argument) for each in (cast(Iterable[object], given) if several else [given])]


def _followed(path: Path) -> Path:
    return path.resolve() if path.is_symlink() else path


def _check_workers(workers: int, scheduler: str | None) -> None:
    if type(workers) is not int or not 1 <= workers <= pools.MOST_WORKERS:
        raise InputError(Say.workers_range(most=pools.MOST_WORKERS), "workers")
    if scheduler and workers > 1:
        raise InputError(Say.workers_or_scheduler())


def _check_outputs(out: Path, tables: Sequence[Path], inputs: Sequence[Path]) -> None:
    """Before the work, so that it is not done in vain."""
    if tables:
        import_module("sadzobnik.meters.frames")  # Refuses a processor that polars cannot run on.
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


def _inputs(job: Job, options: MeterOptions, meters: Sequence[Path]) -> dict[Input, str]:
    """A digest of each thing that the output depends on."""
    values = {
        Input.period: str(job.period),
        Input.meters: list(_stamps(meters)),
        Input.meter_options: asdict(options),
        Input.rulebooks: [decision.digest for decision in job.rulebooks.decisions],
        Input.levies: job.odvody and levies_to_dict(job.odvody),
        Input.vyklad: sorted(job.vyklad.items()),
        Input.lines: job.with_lines,
        Input.engine: version.VERSION,
    }
    return {k: sha256(encode(v)).hexdigest() for k, v in values.items()}


def _stamps(meters: Sequence[Path]) -> Iterator[tuple[str, int, int]]:
    """Meter files run to gigabytes, so they are known by name, size and time of change."""
    if meters:
        from sadzobnik.files.tables.archives import find

        for path in dict.fromkeys(source.path for source, _ in find(meters)):
            yield ascii(path.name), path.stat().st_size, path.stat().st_mtime_ns
