"""Yes, no or not yet, under which clause, and from when."""

from collections.abc import Mapping
from datetime import date
from typing import Protocol, Self

from attrs import field, frozen

from ..basics.errors import SadzobnikError
from ..basics.messages import Language, Message
from ..events import Event, Request, StartTrial
from ..trace.note import Note, grounds, unique
from ..zmluva import Zmluva
from .case import Findings
from .phrases import Ruling


@frozen(kw_only=True)
class Prospect:
    """The first day from which a refused request would apply, and the days on which to file it for that."""

    effective: date
    # The day on which it was filed, unless a wait makes it necessary to file it again.
    ask_from: date
    # `None` where the decision sets no deadline.
    ask_by: date | None = None
    # No known decision covers that day, so the days hold only if the nearest one's rules stay.
    pending: bool = False


class Prospecting(Protocol):
    @property
    def prospect(self) -> Prospect | None: ...


@frozen
class Found:
    """Stands for a search once it has been made."""

    prospect: Prospect | None = None


@frozen(kw_only=True)
class Verdict:
    """On an event, or on the opening contract where `event` is `None`."""

    event: Event | None
    # Every clause broken or, if none is, every clause checked.
    clauses: tuple[str, ...]
    # Why it is not accepted: the breaches, or why it is pending.
    reasons: tuple[Note, ...] = ()
    notes: tuple[Note, ...] = ()
    # The soonest effective day that would pass, with the rest of the request unchanged.
    earliest: date | None = None
    # For a higher MRK under a decision that gives a former one back: whether it is free.
    connection_fee_waived: bool | None = None
    vyklad: Mapping[str, str] = field(factory=dict, hash=False)
    # The event, accepted before, that this one would make fail.
    conflict: Event | None = field(default=None, eq=False)
    # Whether `granted` on the event, or on the contract, would get it past the refusal.
    grantable: bool = field(default=False, eq=False)
    # Neither accepted nor refused, because no known decision covers its day.
    pending: bool = False
    # The search costs more than the verdict, so it is made only if the prospect is asked for.
    _search: Prospecting = field(default=Found(), eq=False, repr=False)

    @classmethod
    def of(cls, event: Event | None, findings: Findings, zmluva: Zmluva) -> Self:
        breaches, notes = findings.breaches, findings.notes
        cited = [clause for note in breaches or notes for clause in note.clauses]
        traces = [quantity for note in notes for quantity in note.trace]
        relied_on = [*(note.vyklad for note in notes if note.vyklad), *grounds(*traces)[1]]
        return cls(
            event=event,
            clauses=unique(cited if breaches else findings.clauses + cited),
            reasons=tuple([breach.bare() for breach in breaches]),
            notes=() if breaches else tuple(notes),
            connection_fee_waived=None if breaches else findings.connection_fee_waived,
            vyklad=zmluva.vyklad.chosen(relied_on),
            grantable=bool(breaches) and not any(breach.firm for breach in breaches),
        )

    @property
    def accepted(self) -> bool:
        return not self.reasons

    @property
    def refused(self) -> bool:
        return bool(self.reasons) and not self.pending

    @property
    def prospect(self) -> Prospect | None:
        """For a refused request that waiting would mend."""
        return self._search.prospect

    def outlook(self) -> list[Message]:
        """What a refused request's customer can do about it by waiting."""
        if not (self.refused and isinstance(self.event, Request)):
            return []
        if self.earliest:
            said = [Ruling.earliest(day=self.earliest)]
        elif self.prospect is None:
            return [Ruling.no_day_for_trial() if isinstance(self.event, StartTrial) else Ruling.no_day()]
        elif self.prospect.ask_from > self.event.requested:
            said = [Ruling.file_again(first=self.prospect.ask_from, day=self.prospect.effective)]
        else:
            said = [Ruling.possible_from(day=self.prospect.effective)]
        if self.prospect and self.prospect.ask_by:
            said.append(Ruling.ask_by(day=self.prospect.ask_by))
        return [*said, Ruling.not_known()] if self.prospect and self.prospect.pending else said

    def text(self, lang: Language = "en") -> str:
        sentences = [" ".join([r.text(lang), *(f"[{c}]" for c in r.clauses)]) for r in self.reasons]
        if self.earliest:
            sentences.append(Ruling.earliest(day=self.earliest).text(lang))
        elif self.prospect:
            sentences += (each.text(lang) for each in self.outlook())
        return " ".join(sentences) or Ruling.accepted.text(lang)


class Refusal(SadzobnikError):
    """A rule said no. The point is as it was."""

    code = "refused"

    def __init__(self, verdict: Verdict, place: str = "") -> None:
        super().__init__(verdict)
        self.verdict, self.place = verdict, place

    @property
    def clauses(self) -> tuple[str, ...]:
        return self.verdict.clauses

    @property
    def earliest(self) -> date | None:
        return self.verdict.earliest

    def gist(self) -> object:
        return self.place, *(reason.message.gist() for reason in self.verdict.reasons)

    def text(self, lang: Language = "en") -> str:
        said = ": ".join(part for part in (self.place, self.verdict.text(lang)) if part)
        return f"{said} {Ruling.how_to_grant.text(lang)}" if self.verdict.grantable else said
