"""Yes or no, under which clause, and from when."""

from collections.abc import Mapping
from datetime import date
from typing import Self

from attrs import field, frozen

from ..basics.errors import SadzobnikError
from ..basics.messages import Language
from ..events import Event
from ..trace.note import Note, grounds, unique
from ..zmluva import Zmluva
from .case import Findings
from .phrases import Ruling


@frozen(kw_only=True)
class Verdict:
    """On an event, or on the opening contract where `event` is `None`."""

    event: Event | None
    # Every clause broken or, if none is, every clause checked.
    clauses: tuple[str, ...]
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

    def text(self, lang: Language = "en") -> str:
        sentences = [" ".join([r.text(lang), *(f"[{c}]" for c in r.clauses)]) for r in self.reasons]
        if self.earliest:
            sentences.append(Ruling.earliest(day=self.earliest).text(lang))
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

    def text(self, lang: Language = "en") -> str:
        said = ": ".join(part for part in (self.place, self.verdict.text(lang)) if part)
        return f"{said} {Ruling.how_to_grant.text(lang)}" if self.verdict.grantable else said
