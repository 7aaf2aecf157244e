"""The letter on a request, in Slovak. Every text reaches the template as data, and none as markup."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from sadzobnik import Alert, Note, Verdict
from sadzobnik.domain.basics.messages import show
from sadzobnik.reports.layout import cited
from sadzobnik.reports.plain import plainly

from ..documents import Operator, Party
from ..outputs.pdf import Printer, encoded
from ..phrases import Paper
from .phrases import Letter
from .replies import Reply
from .requests import Request

_TEMPLATE = Path(__file__).with_name("templates") / "letter.typ"
# The notes that the letter has its own words for, and those that only show the judge's working.
_LEFT_OUT = (
    "pending",
    "pending_after",
    "rk_term_ends",
    "rk_type",
    "rk_type_served",
    "rk_within",
    "rk_is_breaker",
)
# Any other alert is for the operator.
_ALERTS = ("granted", "would_be_refused", "gives_way", "fitted")


class Letters:
    def __init__(self, operator: Operator) -> None:
        self._operator, self._printer = operator, Printer(_TEMPLATE)

    def pdf(self, request: Request, reply: Reply, earlier: Reply | None) -> tuple[bytes, bool]:
        """The file, and whether the fonts had every letter."""
        return self._printer.printed(encoded(self._page(request, reply, earlier)), reply.dated)

    def _page(self, request: Request, reply: Reply, earlier: Reply | None) -> dict[str, object]:
        operator, contract, verdict = self._operator, request.contract, request.verdict
        assert verdict
        customer, day = contract.customer(), reply.dated
        numbers = {Paper.ico: operator.ico, Paper.dic: operator.dic, Paper.ic_dph: operator.ic_dph}
        facts = {
            Paper.customer_id: customer.id,
            Paper.point: ", ".join(filter(None, (contract.id, contract.cell("address")))),
            Letter.place_and_day: f"{operator.city}, {show(day, 'sk')}",
        }
        is_own_call = request.is_turned_down and not verdict.refused
        paragraphs = [Letter.own_call.sk] if is_own_call else list(_paragraphs(request, verdict, day))
        if earlier:
            words = Letter.replaces if earlier.request == reply.request else Letter.replaces_other
            paragraphs.append(words(day=earlier.dated, asked=earlier.asked).text("sk"))
        return {
            "operator": operator.name,
            "head": [
                ", ".join(_address(operator)),
                " · ".join(f"{label.sk}: {value}" for label, value in numbers.items() if value),
                " · ".join(filter(None, (operator.email, operator.phone))),
            ],
            "customer": [customer.name, *_address(customer)],
            "facts": [(label.sk, value) for label, value in facts.items()],
            "title": Letter.title.sk,
            "opening": [Letter.greeting.sk, Letter.asked.sk],
            "asked": reply.asked,
            "outcome": Letter[(not is_own_call and request.fate) or request.outcome or ""].sk,
            "grounds": [] if is_own_call else [_ground(request, note) for note in _notes(verdict)],
            "paragraphs": paragraphs,
            "closing": Letter.closing.sk,
            "footer": " · ".join(filter(None, (operator.name, operator.registry))),
        }


def _address(party: Party) -> list[str]:
    return list(filter(None, (party.street, f"{party.postcode} {party.city}")))


def _notes(verdict: Verdict) -> list[Note]:
    notes = (*verdict.reasons, *verdict.notes)
    own = (note for note in notes if not isinstance(note, Alert) or note.message.code in _ALERTS)
    return [note for note in own if note.message.code not in _LEFT_OUT]


def _ground(request: Request, note: Note) -> tuple[str, str]:
    under = Letter.under(clauses=cited(note.clauses)).text("sk") if note.clauses else ""
    return request.worded(note, "sk"), under


def _paragraphs(request: Request, verdict: Verdict, day: date) -> Iterator[str]:
    if verdict.pending:
        yield Letter.about_pending.sk
    elif request.outcome == "accepted" and verdict.clauses:
        yield Letter.checked(clauses=cited(verdict.clauses)).text("sk")
    # The days that the request's own verdict names may have passed by the day of the letter.
    is_late = verdict.prospect and verdict.prospect.ask_by and verdict.prospect.ask_by < day
    today = (request.contract.refiled(request, day) if is_late else None) or verdict
    if outlook := today.outlook():
        yield " ".join(plainly(each, "sk") for each in outlook)
    if today.refused and today.prospect and not today.prospect.ask_by:
        yield Letter.no_deadline.sk
    if verdict.refused:
        yield Letter.stays.sk
