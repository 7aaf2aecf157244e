"""Yes or no, under which clause, and from when."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import date

from attrs import evolve, field, frozen

from ..basics.errors import SadzobnikError, located
from ..basics.messages import Language
from ..basics.period import DAY, add_months
from ..events import Change, Event, Request, StartTrial
from ..rozhodnutie import Sustava
from ..trace.note import Breach, Note, unique
from ..zmluva import Zmluva
from .case import Case, Findings
from .era import Era
from .phrases import Ruling
from .terms import Terms

# No clause makes anyone wait longer than a renewed twelve-month term and its notice.
_HORIZON_MONTHS = 36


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
        return ": ".join(part for part in (self.place, self.verdict.text(lang)) if part)


def judge_opening(era: Era, sustava: Sustava) -> Verdict:
    """A contract older than every known decision is judged under the first one."""
    with located("since"):
        decision = sustava.on(sustava.first_day_from(era.since))
    findings = Findings()
    findings.check_contract(Terms.of(era, decision))
    return _verdict(None, findings, era.zmluva)


def judge(event: Event, index: int, era: Era, sustava: Sustava) -> tuple[Verdict, list[Era]]:
    """The verdict on the event at that place in a history, and the eras that it opens."""
    with located(f"events[{index}]"):
        case = Case.heard(event, era, sustava, f"events[{index}].")
    verdict = _verdict(event, case, era.zmluva)
    if not case.accepted:
        return evolve(verdict, earliest=_earliest(event, era, sustava)), []
    if case.after.era is case.before.era:
        return verdict, []
    return verdict, [opened for opened in (case.before.era, case.after.era) if opened is not era]


def judge_history(
    zmluva: Zmluva, sustava: Sustava, events: Iterable[Event]
) -> Iterator[tuple[Verdict, list[Era]]]:
    """The opening contract and then each event. A refused event changes nothing."""
    era = Era.opening(zmluva)
    opening = judge_opening(era, sustava)
    yield opening, [era]
    for index, event in enumerate(events if opening.accepted else ()):
        verdict, opened = judge(event, index, era, sustava)
        era = opened[-1] if opened else era
        yield verdict, opened


def days_ahead(first: date, era: Era, sustava: Sustava) -> Iterator[date]:
    """The days from `first` on which a change could take effect, as far as waiting can matter."""
    last = min(add_months(first, _HORIZON_MONTHS), era.zmluva.period.to)
    days = map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1))
    return (day for day in days if sustava.find(day))


def would_pass(event: Change, era: Era, sustava: Sustava) -> bool:
    try:
        return Case.heard(event, era, sustava).accepted
    except SadzobnikError:
        # A later decision may not know the rate at all.
        return False


def _earliest(event: Event, era: Era, sustava: Sustava) -> date | None:
    if not isinstance(event, Request):
        return None
    for day in days_ahead(event.effective + DAY, era, sustava):
        if isinstance(event, StartTrial) and day > event.until:
            break
        if would_pass(evolve(event, effective=day), era, sustava):
            return day
    return None


def _verdict(event: Event | None, findings: Findings, zmluva: Zmluva) -> Verdict:
    reasons = tuple(note for note in findings.notes if isinstance(note, Breach))
    remarks = tuple(note for note in findings.notes if not isinstance(note, Breach))
    cited = [clause for note in reasons or remarks for clause in note.clauses]
    return Verdict(
        event=event,
        clauses=unique(cited if reasons else findings.clauses + cited),
        reasons=reasons,
        notes=() if reasons else remarks,
        connection_fee_waived=None if reasons else findings.connection_fee_waived,
        vyklad=zmluva.vyklad.chosen(name for note in findings.notes for name in note.grounds()[1]),
    )
