"""A run: the plan, then each document into the ledger, and only then its files."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from os import PathLike
from pathlib import Path

from attrs import define, evolve, field
from filelock import FileLock, Timeout
from msgspec.structs import replace

from sadzobnik import InputError, Period, export_rulebooks
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import add_months
from sadzobnik.domain.basics.values import to_day, to_period
from sadzobnik.files.phrases import Say
from sadzobnik.files.text import cause_of

from .documents import Advance, Document, Part
from .drafting.plan import Draft, Order, Plan, plan
from .folder.loading import Folder, load_folder, require_folder
from .folder.names import SETTINGS
from .folder.oddities import odd_figures, unlike_their_text
from .ledger.files import Outbox, workbook_path
from .ledger.looking import require_ledger
from .ledger.rows import Sent
from .ledger.schema import FILE
from .ledger.store import Store, ledger_error, opened
from .outputs.pdf import Printer
from .outputs.phrases import Printed
from .outputs.ubl import ubl
from .phrases import Fault, Warn
from .results import Entry, Failure, Outdated, Progress, Run, Unbilled, unwatched

FolderPath = str | PathLike[str]
Span = Period | int | str
# Seconds for which a run waits for another to finish.
PATIENCE = 20
# Documents to a commit. A commit waits for the disk, and a killed run loses only work, never a number.
_BATCH = 20
_LOCK = ".ledger.lock"


def preview(
    folder: FolderPath,
    period: Span,
    on: date | str,
    *,
    correct: bool = False,
    schedules: bool = False,
    progress: Progress = unwatched,
) -> Run:
    """What `issue` would do. Numbers nothing and writes nothing."""
    order = _order(period, on, correct, schedules)
    with reading(Path(folder)) as (loaded, store):
        planned = _planned(loaded, store, order, progress)
    return evolve(_run(planned, _previewed(planned)), drafts=tuple(each.document for each in planned.drafts))


def outdated(folder: FolderPath, period: Span, *, progress: Progress = unwatched) -> tuple[Outdated, ...]:
    """The issued documents that today's inputs no longer give, as a run for that period lists them."""
    days = month_or_year(period)
    with reading(Path(folder)) as (loaded, store):
        return tuple(plan(loaded, store, Order(period=days, on=days.to), progress).outdated)


@contextmanager
def reading(root: Path) -> Iterator[tuple[Folder, Store]]:
    """The folder and its ledger, for whatever writes nothing."""
    require_folder(root)
    with exactly(), opened(root) as store:
        _require_known(Outbox(root, store), store.sent())
        yield load_folder(root, store.exports(), store.ids()), store


def issue(
    folder: FolderPath,
    period: Span,
    on: date | str,
    *,
    correct: bool = False,
    schedules: bool = False,
    progress: Progress = unwatched,
    expected: Run | None = None,
) -> Run:
    """Issues what is due for a month or a year, dated `on`.

    Raises `InputError` if the folder is unusable, or no longer gives the preview that is `expected`.
    """
    root, order = Path(folder), _order(period, on, correct, schedules)
    require_folder(root)
    with exactly(), _alone(root):
        with opened(root) as store:
            loaded = load_folder(root, store.exports(), store.ids())
        with opened(root, create=True) as store:
            outbox, sent = Outbox(root, store), store.sent()
            _require_known(outbox, sent)
            planned = _planned(loaded, store, order, progress)
            if expected is not None and not _is_previewed(planned, expected):
                raise InputError(Fault.changed_since_preview(), file=str(root))
            if not schedules and not store.first_day():
                store.begin(order.period.from_)
                if not planned.drafts and not store.head()[0] and (planned.unbilled or planned.failed):
                    planned.warnings.append(Warn.begins(day=order.period.from_, file=store.path.name))
            if not schedules:
                with store.transaction():
                    store.keep_receipts(planned.receipts, order.on, loaded.name)
            restored = outbox.restore(sent)
            press = _Press(loaded, store, outbox, _label(order.period))
            press.issue(planned.drafts, progress)
            own = workbook_path(press.label)
            try:
                restored += [path for path in outbox.refresh_workbooks() if path != own]
                with store.transaction():
                    store.keep_exports(loaded.exports.index)
                    if not schedules:
                        store.confirm(planned.confirmed)
            except sqlite3.Error as error:
                outbox.failed.append(Failure(None, ledger_error(error, store.path)))
    planned.failed += outbox.failed
    for draft in planned.drafts[len(press.issued) :]:
        if draft.document.kind in ("invoice", "settlement"):
            id = draft.document.customer.id
            planned.unbilled += [Unbilled(id, p.subject, p.from_, p.to) for p in draft.document.parts]
    workbook = own if (root / own).is_file() else None
    return evolve(_run(planned, press.issued), restored=tuple(restored), workbook=workbook)


def restore(folder: FolderPath) -> Run:
    """Makes the lost files again. Needs only the ledger."""
    root = Path(folder)
    require_ledger(root)
    with exactly(), _alone(root), opened(root, create=(root / FILE).is_file()) as store:
        outbox = Outbox(root, store)
        restored = (*outbox.restore(store.sent()), *outbox.refresh_workbooks(thorough=True))
    return Run(documents=(), failed=tuple(outbox.failed), outdated=(), warnings=(), restored=restored)


def month_or_year(period: Span) -> Period:
    with located("period"):
        days = to_period(period)
        if not days.is_whole_month() and days != Period.year(days.to.year):
            raise InputError(Fault.month_or_year(period=days))
    return days


def _order(period: Span, on: date | str, correct: bool, schedules: bool) -> Order:
    with located("on"):
        day = to_day(on)
    days = month_or_year(period)
    if day < days.from_ and not schedules:
        raise InputError(Fault.too_early(day=day, period=days), "on")
    if day > date.today() and day > add_months(days.to, 12):
        raise InputError(Fault.too_late(day=day, period=days), "on")
    return Order(period=days, on=day, correct=correct, schedules=schedules)


def _label(period: Period) -> str:
    return f"{period.to:%Y-%m}" if period.is_whole_month() else str(period.to.year)


@contextmanager
def _alone(root: Path) -> Iterator[None]:
    """The system's own lock, so it dies with a killed run."""
    lock = FileLock(root / _LOCK, timeout=PATIENCE)
    try:
        lock.acquire()
    except Timeout:
        raise InputError(Fault.busy(), file=str(root)) from None
    except OSError as error:
        raise InputError(Say.unwritable(cause=cause_of(error)), file=str(root)) from None
    try:
        yield
    finally:
        lock.release()


def _require_known(outbox: Outbox, sent: list[Sent]) -> None:
    outbox.store.require_whole()
    if strangers := outbox.strangers(sent):
        raise InputError(Fault.stranger(), file=str(outbox.root / strangers[0]))


def _planned(folder: Folder, store: Store, order: Order, progress: Progress) -> Plan:
    last = store.last_document()
    if last and last.operator.ico != folder.settings.operator.ico:
        cause = Fault.other_operator(name=last.operator.name, ico=last.operator.ico)
        raise InputError(cause, file=str(store.path))
    doubts = list(_of_rulebooks(store.path.parent, folder, order))
    planned, first_day = plan(folder, store, order, progress), store.first_day()
    planned.warnings += doubts
    begun, reached = store.series(order.on.year)
    wanted = int(f"{order.on.year}{max(folder.settings.first_number, 1):06}")
    if begun and reached and not int(begun) <= wanted <= int(reached) + 1:
        cause = Fault.series_begun(year=order.on.year, first=begun, last=reached)
        raise InputError(cause, "first_number", str(store.path.with_name(SETTINGS)))
    if (
        first_day
        and order.period.from_ < first_day
        and any(d.document.kind == "invoice" for d in planned.drafts)
    ):
        planned.warnings.append(Warn.begins_earlier(day=order.period.from_))
    if planned.drafts and last and order.on < last.issued:
        planned.warnings.append(Warn.backdated(day=last.issued))
    if planned.drafts and order.on > max(date.today(), add_months(order.period.to, 6)):
        planned.warnings.append(Warn.wrong_year(day=order.on))
    return planned


def _of_rulebooks(root: Path, folder: Folder, order: Order) -> Iterator[Message]:
    """Raises the fault of one that the run may bill by. That of a later one is a warning."""
    # A yearly invoice reaches into the year before, and a correction into any.
    since = date.min if order.correct else add_months(order.period.from_, -12)
    for first, fault in unlike_their_text(root, folder.rulebooks, since):
        if first <= order.last_day:
            raise fault
        yield Warn.at(fault=fault)
    yield from odd_figures(folder.rulebooks, since)


def _previewed(planned: Plan) -> list[Entry]:
    return [Entry.of(draft.document, draft.flags) for draft in planned.drafts]


def _is_previewed(planned: Plan, preview: Run) -> bool:
    """To the last address, since a person may have read each draft."""
    same = (each.document == seen for each, seen in zip(planned.drafts, preview.drafts, strict=False))
    # A flag may hold an error, which is equal only to itself.
    then, now = (
        [(evolve(e, flags=()), [f.code for f in e.flags]) for e in each]
        for each in (preview.documents, _previewed(planned))
    )
    return then == now and all(same)


def _run(planned: Plan, documents: Sequence[Entry]) -> Run:
    return Run(
        documents=tuple(documents),
        failed=tuple(planned.failed),
        outdated=tuple(planned.outdated),
        warnings=tuple(planned.warnings),
        unbilled=tuple(planned.unbilled),
        checked=planned.checked,
        unchecked=tuple(planned.unchecked),
    )


def _batches(drafts: Sequence[Draft]) -> Iterator[tuple[int, int]]:
    """A customer's corrections go in together, so that a killed run leaves no contract half credited."""
    first = 0
    for at, draft in enumerate(drafts):
        goes_on = (
            draft.document.corrects and draft.document.customer.id == drafts[at - 1].document.customer.id
        )
        if at - first >= _BATCH and not goes_on:
            yield first, at
            first = at
    if drafts:
        yield first, len(drafts)


@define
class _Press:
    folder: Folder
    store: Store
    outbox: Outbox
    label: str
    issued: list[Entry] = field(factory=list)
    # The tax documents that this run has issued, by the point and the day of payment.
    _receipts: dict[tuple[str, date], str] = field(factory=dict)

    def issue(self, drafts: Sequence[Draft], progress: Progress) -> None:
        """Stops at the first batch that the ledger cannot take, since a later one may rest on it."""
        printer, store = Printer(), self.store
        for first, last in _batches(drafts):
            last_seq, flags = store.head()[0], []
            try:
                with store.transaction():
                    if not first:
                        store.keep_rulebooks(export_rulebooks(self.folder.rulebooks))
                    for done, draft in enumerate(drafts[first:last], first):
                        progress("issuing", done, len(drafts))
                        flags.append(self._add(draft, printer))
            except sqlite3.Error as error:
                cause = ledger_error(error, store.path)
                customers = dict.fromkeys(draft.document.customer.id for draft in drafts[first:])
                self.outbox.failed += [Failure(customer, cause) for customer in customers]
                return
            entries = store.entries(after=last_seq)
            self.issued += [evolve(entry, flags=own) for entry, own in zip(entries, flags, strict=True)]
            for file in store.sent(after=last_seq):
                self.outbox.send(file)
        progress("issuing", len(drafts), len(drafts))

    def _numbered(self, draft: Draft, number: str) -> Document:
        """With its own number, and those that its advances' documents have just got."""
        document = draft.document
        if document.kind == "advance" and not document.corrects:
            self._receipts[document.advances[0].key, document.to] = number

        def named(advances: Sequence[Advance]) -> tuple[Advance, ...]:
            return tuple(
                replace(each, document=self._receipts.get((each.key, each.paid), ""))
                if each.issued_here and not each.document
                else each
                for each in advances
            )

        parts = tuple(replace(part, advances=named(part.advances)) for part in document.parts)
        returns = named([draft.returns])[0].document if draft.returns else ""
        return replace(
            document, number=number, parts=parts, advances=named(document.advances), returns=returns
        )

    def _add(self, draft: Draft, printer: Printer) -> tuple[Message, ...]:
        number = self.store.next_number(draft.document.issued.year, self.folder.settings.first_number)
        document = self._numbered(draft, number)
        pages = [
            each.page(lang="sk", annex_to=number, **_caveat(document, each.part))
            for each in draft.fresh
            if each.page
        ]
        pdf, legible = printer.pdf(document, len(pages))
        files = {f"{number}.pdf": pdf}
        if document.is_electronic:
            files[f"{number}.xml"] = ubl(document)
        files |= {f"{number}-priloha-{n}.html": page.encode() for n, page in enumerate(pages, 1)}
        records = {
            draft.document.parts.index(each.part): each.record() for each in draft.fresh if each.record
        }
        self.store.add(document, self.label, files, records)
        return draft.flags if legible else (*draft.flags, Warn.missing_letters())


def _caveat(document: Document, part: Part) -> dict[str, list[Message]]:
    """A correction's annex comes to another sum than the correction. A traction page takes no warnings."""
    return {"warnings": [Printed.whole()]} if document.corrects and part.kind != "traction" else {}
