"""A letter for each request that has none, or whose last one no longer holds."""

from datetime import date
from os import PathLike

from attrs import frozen

from sadzobnik import Alert, InputError, SadzobnikError
from sadzobnik.domain.basics.errors import located
from sadzobnik.domain.basics.exact import exactly
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import add_months
from sadzobnik.domain.basics.values import to_day
from sadzobnik.reports.forms import meaning
from sadzobnik.reports.verdicts import event_text

from ..folder.loading import require_folder
from ..folder.names import SETTINGS
from ..folder.settings import load_settings
from ..phrases import Warn
from ..results import Failure
from .contracts import load_network
from .letters import Letters
from .phrases import Desk
from .replies import Replies, Reply, grounds_of
from .requests import Outcome, Request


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
    # Whether this run wrote it. An earlier letter's file is never written over.
    new: bool
    # What to look at before sending it.
    flags: tuple[Message, ...] = ()

    @property
    def accepted(self) -> bool:
        return self.outcome == "accepted"


@frozen
class Answers:
    answers: tuple[Answer, ...]
    # The rows that got no letter or hold up invoices, and the letters whose rows are gone.
    failed: tuple[Failure, ...]

    @property
    def ok(self) -> bool:
        return not self.failed


def answer(
    folder: str | PathLike[str],
    on: date | str,
    *,
    point: str | None = None,
    row: int | None = None,
    again: bool = False,
) -> Answers:
    """Writes the letters that are due, for all points or one, and for all its rows or one.

    `again` also writes anew those that still hold, as if they had not been sent.
    """
    with located("on"):
        day = to_day(on)
    with exactly():
        network = load_network(folder)
        require_folder(network.root)
        letters, replies = Letters(load_settings(network.root / SETTINGS).operator), Replies(network)
        contracts = network.contracts if point is None else network.of(point)
        requests = [each for c in contracts for each in c.requests if row in (None, each.row.row)]
        _require_plausible(day, requests)
        answers, failed = [], [] if point else [Failure(None, fault) for fault in network.unplaced]
        for request in requests:
            try:
                answers.append(_answered(request, day, letters, replies, again))
                if fault := request.unrecorded:
                    raise fault
            except SadzobnikError as error:
                failed.append(Failure(request.contract.customer_id or None, error))
        if not point:
            failed += [Failure(each.customer, InputError(rowless(each))) for each in replies.rowless()]
    return Answers(tuple(answers), tuple({id(each.cause): each for each in failed}.values()))


def _require_plausible(day: date, requests: list[Request]) -> None:
    days = [value for each in requests for value in each.row.values.values() if isinstance(value, date)]
    if days and day > date.today() and day > max(days) and add_months(day, -12) > max(days):
        raise InputError(Desk.too_late(day=day), "on")


def rowless(reply: Reply) -> Message:
    return Desk.rowless(point=reply.point, day=reply.dated, asked=reply.asked, file=reply.pdf)


def _answered(request: Request, on: date, letters: Letters, replies: Replies, again: bool) -> Answer:
    contract, verdict = request.contract, request.verdict
    if request.fault:
        raise request.fault
    assert verdict and request.outcome
    if verdict.refused and request.row.values.get("status") == "accepted":
        # Either letter might be the wrong one.
        raise request.unrecorded or InputError(Desk.no_grounds())
    flags = [note.message for note in verdict.notes if isinstance(note, Alert)]
    flags += [Desk.no_grounds()] * (request.is_turned_down and not verdict.refused)
    if verdict.refused:
        flags += [Desk.rests_on(meaning=meaning(*each)) for each in verdict.vyklad.items()]
    last = reply = replies.last_on(request)
    if reply is None or again or not reply.answers(request):
        reply, own = _written(request, on, letters, replies)
        flags += own
    return Answer(
        point=contract.id,
        customer=contract.customer_id,
        row=request.row.row,
        outcome=request.outcome,
        clauses=verdict.clauses if verdict.refused == (request.outcome == "refused") else (),
        pdf=reply.pdf,
        new=reply is not last,
        flags=tuple(flags),
    )


def _written(request: Request, on: date, letters: Letters, replies: Replies) -> tuple[Reply, list[Message]]:
    assert request.verdict and request.verdict.event and request.outcome
    last = replies.last_on(request)
    earlier = replies.before(last) if last and last.answers(request) else last
    # A day that is this far ahead has a wrong year, and no letter takes its date from it.
    far, filed = max(date.today(), add_months(on, 6)), request.row.values.get("requested", on)
    if filed > far:
        raise request.row.error(Desk.filed_ahead(day=on), "requested")
    day = max(on, filed, earlier.dated if earlier and earlier.dated <= far else on)
    reply = Reply(
        name=replies.unused_name(request),
        point=request.contract.id,
        customer=request.contract.customer_id,
        dated=day,
        request=request.stated,
        asked=event_text(request.verdict.event, "sk"),
        outcome=request.outcome,
        grounds=grounds_of(request),
        replaces=tuple(dict.fromkeys(each.name for each in (earlier, last) if each)),
    )
    content, legible = letters.pdf(request, reply, earlier)
    replies.write(reply, content)
    flags = [Desk.dated_later(day=day)] if day > on else []
    flags += [Desk.replaces(day=earlier.dated)] if earlier else []
    return reply, flags if legible else [*flags, Warn.missing_letters()]
