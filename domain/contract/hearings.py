"""The opening of a contract and each of its events, as the rules heard them."""

from datetime import date

from attrs import frozen

from ..basics.errors import InputError, located
from ..basics.period import next_month
from ..events import Event, ExtendTrial, Terminate
from ..rozhodnutie import Sustava
from ..trace.note import Breach, Note
from ..zmluva import AfterContractError, Zmluva
from .case import Case, Findings
from .era import Era
from .phrases import Ruling
from .terms import Terms
from .verdict import Verdict

OPENING = -1


@frozen(order=True)
class Place:
    """Events are heard by their days, and those of one day in the order in which they were filed."""

    day: date
    # An extension follows its trial, wherever a file has it.
    follows: bool
    index: int

    @classmethod
    def of(cls, event: Event, index: int, among: tuple[Event, ...]) -> "Place":
        return cls(event.placed(among), isinstance(event, ExtendTrial), index)

    def __str__(self) -> str:
        return "" if self.index == OPENING else f"events[{self.index}]"


_FIRST = Place(date.min, False, OPENING)


@frozen
class Hearing:
    place: Place
    # An opening contract is heard for every invoice, and few ask for its verdict.
    _verdict: Verdict | Findings
    # The eras that it opens, and the one against which the next event is heard.
    opened: tuple[Era, ...]
    era: Era
    breaches: tuple[Breach, ...] = ()

    @property
    def accepted(self) -> bool:
        return self._verdict.accepted

    @property
    def verdict(self) -> Verdict:
        said = self._verdict
        return said if isinstance(said, Verdict) else Verdict.of(None, said, self.era.zmluva)


def hear_opening(zmluva: Zmluva, sustava: Sustava) -> Hearing:
    """A contract older than every known decision is judged under the first one."""
    era, findings = Era.opening(zmluva), Findings()
    try:
        decision = sustava.on(sustava.first_day_from(era.since))
    except InputError as error:
        raise error.within("since") from None
    sustava.require_facts(zmluva.facts)
    findings.check_contract(Terms.of(era, decision))
    if zmluva.granted:
        era = findings.grant(era)
    return Hearing(_FIRST, findings, (era,), era)


def hear(event: Event, place: Place, era: Era, sustava: Sustava, ended_by: int) -> Hearing:
    """`ended_by` is the index of the termination. What was filed before it for a later day lapses."""
    try:
        with located(str(place)):
            if isinstance(event, Terminate):
                event.day(era)
                return Hearing(place, Verdict(event=event, clauses=()), (), era)
            if place.follows and place.day > era.zmluva.period.to:
                # An extension lapses with its trial, and must not fall to an earlier one.
                era.zmluva.require_within(place.day, "until")
            case = Case.heard(event, era, sustava, f"{place}.")
    except AfterContractError:
        if place.index > ended_by:
            raise
        lapse = Note(Ruling.lapses(event=str(place), type=event.TYPE, day=era.zmluva.until))
        return Hearing(place, Verdict(event=event, clauses=(), notes=(lapse,)), (), era)
    verdict, before, after = Verdict.of(event, case, era.zmluva), case.before.era, case.after.era
    if not verdict.accepted or after is before:
        return Hearing(place, verdict, (), era, tuple(case.breaches))
    return Hearing(place, verdict, (after,) if before is era else (before, after), after)


def undoing(new: Hearing, later: Hearing, failure: Verdict | InputError) -> Hearing:
    """The refusal of an event that passes by itself, but after which an accepted one would fail."""
    event = later.verdict.event
    assert event is not None
    clauses = failure.clauses if isinstance(failure, Verdict) else ()
    cause = failure.reasons[0].message if isinstance(failure, Verdict) else failure.message
    said = Ruling.would_undo(event=str(later.place), type=event.TYPE, day=later.place.day, cause=cause)
    breach = Breach(said, clauses, retry=next_month(new.place.day), firm=True)
    verdict = Verdict(event=new.verdict.event, clauses=clauses, reasons=(breach.bare(),), conflict=event)
    return Hearing(new.place, verdict, (), new.era, (breach,))
