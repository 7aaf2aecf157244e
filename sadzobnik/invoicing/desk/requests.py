"""A row of the sheet of changes, as the rules see it."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import TYPE_CHECKING, Any, Literal, cast

from attrs import field, frozen

from sadzobnik import Note, Refusal, SadzobnikError, Verdict
from sadzobnik.domain.basics.messages import Language, Message
from sadzobnik.domain.basics.values import to_month
from sadzobnik.files.lists.items import Item as Row
from sadzobnik.files.points import event_to_dict
from sadzobnik.reports.plain import messages_in, plainly

from .phrases import Desk

if TYPE_CHECKING:
    from .contracts import Contract

Outcome = Literal["accepted", "refused", "pending", "lapsed"]
# The notes by which another change overrides a request that was in order.
_OVERRIDDEN = {"lapses": "lapsed", "gives_way": "lapsed", "fitted": "fitted"}


@frozen
class Request:
    """It has either a verdict or a fault."""

    contract: "Contract"
    row: Row
    verdict: Verdict | None
    fault: SadzobnikError | None = None
    # The rows that it was judged among, by what the verdict calls them.
    among: Mapping[str, Row] = field(factory=dict)

    @property
    def is_turned_down(self) -> bool:
        """Whether its row says so. Only then does a refused request hold up nothing."""
        return self.row in self.contract.listed.refused

    @property
    def outcome(self) -> Outcome | None:
        if self.verdict is None:
            return None
        if self.is_turned_down or self.verdict.refused:
            return "refused"
        return "pending" if self.verdict.pending else "lapsed" if self.fate == "lapsed" else "accepted"

    @property
    def overriding(self) -> list[Note]:
        """The change that overrides it carries the same note, so the note's own event counts."""
        notes = self.verdict.notes if self.verdict else ()
        found = (each for each in notes if each.message.code in _OVERRIDDEN)
        return [each for each in found if self.among.get(str(each.message.values["event"])) is self.row]

    @property
    def fate(self) -> str:
        """What another change did to it: `lapsed`, `fitted`, or nothing."""
        return next((_OVERRIDDEN[each.message.code] for each in self.overriding), "")

    @property
    def stated(self) -> dict[str, Any]:
        assert self.verdict and self.verdict.event
        return event_to_dict(self.verdict.event)

    @property
    def day(self) -> date:
        return day_of(self.row)

    @property
    def unrecorded(self) -> SadzobnikError | None:
        """Why a refused request holds up its customer's invoices: its row does not say what became of it."""
        if self.verdict and self.verdict.refused and not self.is_turned_down:
            listed = self.contract.listed
            return listed.placed(Refusal(self.verdict, f"events[{listed.events.index(self.row)}]"))
        return None

    def worded(self, what: object, lang: Language) -> str:
        """A customer knows another request by its day, and not by its place in a list."""
        return plainly(what, lang, {key: Desk.of_day(day=day_of(row)) for key, row in self.among.items()})


def day_of(row: Row) -> date:
    """That of its filing, or else the first that it is about."""
    values = row.values
    day: date | None = values.get("requested") or values.get("effective") or values.get("until")
    return day or to_month(values["month"]).from_


def is_before(row: Row, other: Row) -> bool:
    own, others = (each.values.get("requested") or each.values.get("effective") for each in (row, other))
    return bool((own, row.row) < (others, other.row) if own and others else row.row < other.row)


def left_blank(row: Row, verdict: Verdict | None) -> SadzobnikError | None:
    """The blank cell for which a pending request would fail. That is the clerk's, and not the customer's."""
    notes = verdict.notes if verdict and verdict.pending else ()
    said = (each for note in notes for each in messages_in(note))
    for each in (each for each in said if each.code == "at"):
        key = str(each.values["key"]).rpartition("].")[2]
        if not any(filled.startswith(key) for filled in row.values):
            return row.error(cast("Message", each.values["cause"]), key)
    return None


def repeats(rows: Sequence[Row]) -> Iterator[tuple[Row, Row]]:
    """Each row that asks for what an earlier one does, on the same day, with that one."""
    first: dict[str, Row] = {}
    for row in sorted((each for each in rows if not each.fault), key=lambda each: each.row):
        asked = {key: value for key, value in row.values.items() if key not in ("id", "status", "granted")}
        if (earlier := first.setdefault(repr(sorted(asked.items())), row)) is not row:
            yield row, earlier
