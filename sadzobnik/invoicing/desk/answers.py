"""A letter for each request. A request counts as answered while the letter of its present outcome exists."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date
from hashlib import blake2b
from os import PathLike

from attrs import frozen

from sadzobnik import Alert, InputError, Refusal, SadzobnikError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_day
from sadzobnik.files.lists.forms import EVENTS
from sadzobnik.files.phrases import Say
from sadzobnik.files.points import event_to_dict
from sadzobnik.files.tables.titles import fold_id
from sadzobnik.files.text import cause_of, replacing
from sadzobnik.reports.forms import meaning

from ..folder.loading import require_folder
from ..folder.names import SETTINGS
from ..folder.settings import load_settings
from ..ledger.store import OUT
from ..phrases import Warn
from ..results import Failure
from .contracts import Network, Outcome, Request, load_network
from .letters import Letters
from .phrases import Desk

LETTERS = f"{OUT}/odpovede"


@frozen(kw_only=True)
class Answer:
    point: str
    customer: str
    # Of the sheet of changes.
    row: int
    outcome: Outcome
    clauses: tuple[str, ...]
    # Relative to the folder.
    pdf: str
    # Whether this run wrote it. An earlier letter is never replaced.
    new: bool
    # What to look at before sending it.
    flags: tuple[Message, ...] = ()

    @property
    def accepted(self) -> bool:
        return self.outcome == "accepted"


@frozen
class Answers:
    answers: tuple[Answer, ...]
    # The rows that got no letter, and those that hold up invoices until the workbook records their refusal.
    failed: tuple[Failure, ...]

    @property
    def ok(self) -> bool:
        return not self.failed


def answer(
    folder: str | PathLike[str], on: date | str, *, point: str | None = None, row: int | None = None
) -> Answers:
    """Writes the letters that are not there yet, for all points or one, and for all its rows or one."""
    with located("on"):
        day = to_day(on)
    with exactly():
        network = load_network(folder)
        require_folder(network.root)
        letters = Letters(load_settings(network.root / SETTINGS).operator)
        contracts = network.contracts if point is None else network.of(point)
        answers, failed = [], [] if point else list(unplaced(network))
        for request in (each for c in contracts for each in c.requests if row in (None, each.row.row)):
            try:
                answers.append(_answered(request, day, letters))
                if fault := unrecorded(request):
                    raise fault
            except SadzobnikError as error:
                failed.append(Failure(request.contract.customer_id or None, error))
    return Answers(tuple(answers), tuple({id(each.cause): each for each in failed}.values()))


def unplaced(network: Network) -> Iterator[Failure]:
    """The requests that name no contract, turned down or not."""
    rows = [*network.book.strays, *network.book.unplaced]
    return (Failure(None, row.fault) for row in rows if row.header.form is EVENTS and row.fault)


def unrecorded(request: Request) -> SadzobnikError | None:
    """Why a refused request holds up its customer's invoices: its row does not say what became of it."""
    if request.verdict and request.verdict.refused and not request.is_turned_down:
        listed = request.contract.listed
        return listed.placed(Refusal(request.verdict, f"events[{listed.events.index(request.row)}]"))
    return None


def letter_of(request: Request) -> str | None:
    """Where its letter is or will be. Another request, customer or outcome gives another name."""
    if not (request.verdict and request.verdict.event):
        return None
    contract, event = request.contract, event_to_dict(request.verdict.event)
    said = repr(
        (
            fold_id(contract.id),
            fold_id(contract.customer_id),
            sorted(event.items()),
            request.outcome,
            request.fate,
        )
    )
    plain = unicodedata.normalize("NFKD", contract.id).encode("ascii", "ignore").decode()
    day = event.get("requested") or event.get("effective") or event["month"]
    name = f"{re.sub('[^A-Za-z0-9]+', '-', plain)[:40]}-{day}".strip("-")
    return f"{LETTERS}/{name}-{blake2b(said.encode(errors='replace'), digest_size=4).hexdigest()}.pdf"


def is_answered(request: Request) -> bool:
    return bool(name := letter_of(request)) and (request.contract.network.root / str(name)).is_file()


def _answered(request: Request, on: date, letters: Letters) -> Answer:
    contract, verdict, name = request.contract, request.verdict, letter_of(request)
    if request.fault:
        raise request.fault
    assert verdict and name and request.outcome
    if verdict.refused and request.row.values.get("status") == "accepted":
        # Either letter might be the wrong one.
        raise unrecorded(request) or InputError(Desk.no_grounds())
    flags = [note.message for note in verdict.notes if isinstance(note, Alert)]
    flags += [Desk.no_grounds()] * (request.is_turned_down and not verdict.refused)
    if request.outcome == "refused" and verdict.refused and verdict.vyklad:
        flags += [Desk.rests_on(meaning=meaning(*each)) for each in verdict.vyklad.items()]
    if new := not is_answered(request):
        if (day := max(on, getattr(verdict.event, "requested", None) or on)) > on:
            flags.append(Desk.dated_later(day=day))
        content, legible = letters.pdf(request, day)
        flags += [] if legible else [Warn.missing_letters()]
        path = contract.network.root / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(Say.unwritable(cause=cause_of(error)), file=str(path.parent)) from None
        with replacing(path) as scratch:
            scratch.write_bytes(content)
    return Answer(
        point=contract.id,
        customer=contract.customer_id,
        row=request.row.row,
        outcome=request.outcome,
        clauses=verdict.clauses if verdict.refused == (request.outcome == "refused") else (),
        pdf=name,
        new=new,
        flags=tuple(flags),
    )
