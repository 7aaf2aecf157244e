"""What is left to do in a folder. It is read off a preview and the requests, so nothing has to be ticked."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from os import PathLike
from pathlib import Path
from typing import Literal

from attrs import define, field, frozen

from sadzobnik import Period, SadzobnikError, load_levies
from sadzobnik.domain.basics.errors import abridged, located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.domain.basics.values import to_day
from sadzobnik.reports.plain import messages_in

from ..folder.names import LEVIES, SETTINGS, WORKBOOK
from ..issuing import preview
from ..ledger.looking import list_documents
from ..ledger.store import opened
from ..phrases import Fault, Warn, Why
from ..results import Entry, Progress, Run, unwatched
from .ahead import running_out
from .answers import rowless
from .contracts import Network, load_network
from .inputs import unpriced
from .phrases import Todo
from .replies import Replies

Kind = Literal[
    "input",
    "fault",
    "reading",
    "request",
    "letter",
    "earlier",
    "invoices",
    "unbilled",
    "outdated",
    "schedules",
    "files",
]


@frozen
class Task:
    kind: Kind
    said: Message | SadzobnikError
    customer: str | None = None
    # A point for a request or a reading, a file for an input or a letter, and otherwise a month or a year.
    about: str = ""


@define(kw_only=True)
class Agenda:
    on: date
    # The last month that is over.
    period: Period
    tasks: list[Task] = field(factory=list)
    # What holds nothing up, and what will: a pending request, or a decision or a levy that runs out.
    warnings: list[Message] = field(factory=list)
    coming: list[Message] = field(factory=list)
    # Of the issued documents, each counted once with its corrections; and why the rest were not checked.
    documents: int = 0
    checked: int = 0
    unchecked: list[Message] = field(factory=list)
    requests: int = 0
    # The ledger's first day. Nothing is owed for earlier periods, so nothing is said of them.
    since: date | None = None
    # The first month that has a reading, if that is before the months that were looked at.
    earlier: Period | None = None
    # False where a missing input or a fault of the whole folder kept it from the invoices.
    has_looked: bool = False

    @property
    def looked_at(self) -> Period:
        return Period(self.since or self.period.from_, self.period.to)

    @property
    def ok(self) -> bool:
        return not self.tasks


def agenda(folder: str | PathLike[str], on: date | str, *, progress: Progress = unwatched) -> Agenda:
    """As of a day. Whatever keeps it from looking is a task itself."""
    root = Path(folder)
    with located("on"):
        day = to_day(on)
    found = Agenda(on=day, period=month_of(day.replace(day=1) - DAY))
    lacking = {SETTINGS: Todo.no_settings, LEVIES: Todo.no_levies, WORKBOOK: Todo.no_workbook}
    found.tasks += [
        Task("input", said(), about=name) for name, said in lacking.items() if not (root / name).is_file()
    ]
    with exactly(), _noting(found):
        if not found.tasks:
            _documents(found, root, progress)
    with exactly(), _noting(found):
        if (root / WORKBOOK).is_file():
            _contracts(found, network := load_network(root))
            _requests(found, network)
    # The preview and the requests may each have met the same fault.
    found.tasks = list({task.said.gist(): task for task in found.tasks}.values())
    return found


@contextmanager
def _noting(found: Agenda) -> Iterator[None]:
    try:
        yield
    except SadzobnikError as error:
        found.tasks.append(Task("fault", error))


def usual_day(folder: str | PathLike[str], today: date) -> date:
    """Today, unless the folder is ahead of it: by its last document, or by its readings if it has none."""
    root = Path(folder)
    try:
        with opened(root) as store:
            if last := store.last_document():
                return max(today, last.issued)
        read = (row.values.get("to") for each in load_network(root).contracts for row in each.listed.readings)
        return max([today, *(day + DAY for day in read if day and day < today + 366 * DAY)])
    except SadzobnikError:
        return today


def _documents(found: Agenda, root: Path, progress: Progress) -> None:
    with opened(root) as store:
        found.since = first = store.first_day()
    if first and first > found.period.to:
        found.period = month_of(first)
    run = preview(root, found.period, max(found.on, found.period.from_), progress=progress)
    found.tasks += _of_run(run, found.period)
    found.has_looked = True
    found.checked, found.documents = run.checked, run.checked + sum(each.count for each in run.unchecked)
    found.warnings = [each for each in run.warnings if each not in [one.message for one in run.unchecked]]
    found.unchecked = [each.message for each in run.unchecked if each.cause != Why.schedule()]
    entries = list_documents(root)
    if scheduled := sum(each.count for each in run.unchecked if each.cause == Why.schedule()):
        running = preview(root, month_of(found.on), found.on, schedules=True, progress=progress)
        found.tasks += [Task("fault", each.cause, each.customer) for each in running.failed]
        if count := len(running.documents) + len(running.outdated):
            found.tasks.append(Task("schedules", Todo.schedules(count=count)))
        found.checked += running.checked
        found.unchecked += [Todo.other_schedules(count=scheduled - running.checked)] * (
            scheduled > running.checked
        )
    lost = [
        Path(name).parent.name for entry in entries for name in _files(entry) if not (root / name).is_file()
    ]
    found.tasks += [Task("files", Todo.lost(count=len(lost)), about=lost[0])] if lost else []


def _files(entry: Entry) -> list[str]:
    return [name for name in (entry.pdf, entry.xml, *entry.annexes) if name]


def _of_run(run: Run, period: Period) -> Iterator[Task]:
    for failure in run.failed:
        unread = next((each for each in messages_in(failure.cause) if each.phrase is Fault.unread), None)
        if unread:
            yield Task("reading", unread, failure.customer, str(unread.values["id"]))
        else:
            yield Task("fault", failure.cause, failure.customer)
    if run.documents:
        yield Task("invoices", Todo.to_issue(count=len(run.documents), month=f"{period.to:%m/%Y}"))
    months: dict[str, list[str]] = {}
    for each in sorted(run.unbilled, key=lambda each: each.to):
        months.setdefault(f"{each.to:%m/%Y}", []).append(each.point)
    for month, points in months.items():
        yield Task("unbilled", Todo.unbilled(month=month, points=abridged(dict.fromkeys(points), 8)))
    for old in run.outdated:
        yield Task("outdated", Todo.outdated(number=old.number, due=old.due), old.customer)


def _contracts(found: Agenda, network: Network) -> None:
    found.coming += running_out(network, found.on)
    if not found.has_looked:
        return
    if not network.contracts:
        found.tasks.append(Task("fault", Todo.no_points()))
    found.warnings += [*unpriced(load_levies(network.root / LEVIES, network.rulebooks))]
    ends = [held.days.from_ for each in network.exports.by_id.values() for held in each]
    for contract in network.contracts:
        for row in (each for each in contract.listed.readings if not each.fault):
            if not ("from" in row.values and row.values["from"] <= row.values.get("to", date.min)):
                continue
            if (read := Period(row.values["from"], row.values["to"])) & contract.days:
                ends.append(read.to)
            elif not read & found.looked_at:
                # The run speaks only of its own days.
                found.warnings.append(Warn.at(fault=row.error(Warn.no_contract(period=read))))
    if (day := min((day for day in ends if day > date.min), default=date.max)) < found.looked_at.from_:
        found.earlier = month_of(day)
        if not found.since:
            found.tasks.insert(0, Task("earlier", Todo.earlier(month=f"{day:%m/%Y}"), about=f"{day:%Y-%m}"))


def _requests(found: Agenda, network: Network) -> None:
    found.tasks += [Task("fault", fault) for fault in network.unplaced]
    replies = Replies(network)
    # The run has judged a repeated row against its twin, and its advice would mislead.
    repeated = {each.customer_id for each in network.contracts if each.repeated}
    found.tasks = [task for task in found.tasks if not (task.customer in repeated and _is_refusal(task))]
    for contract in network.contracts:
        customer = contract.customer_id
        for request in contract.requests:
            found.requests += 1
            values = {"point": contract.id, "row": request.row.row}
            if fault := request.fault or request.unrecorded:
                found.tasks.append(Task("fault", fault, customer))
            if request.verdict and not replies.is_answered(request):
                last = replies.last_on(request)
                said = Todo.changed(day=last.dated, **values) if last else Todo.unanswered(**values)
                found.tasks.append(Task("request", said, customer, contract.id))
            if request.outcome == "pending":
                found.coming.append(Todo.pending(**values))
    found.tasks += [Task("letter", rowless(each), each.customer, each.pdf) for each in replies.rowless()]


def _is_refusal(task: Task) -> bool:
    return any(each.code in ("refused_request", "refused_or_granted") for each in messages_in(task.said))
