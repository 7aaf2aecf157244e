"""Putting a contract, or an event, to the rules of a decision."""

from collections.abc import Iterable
from itertools import filterfalse

from msgspec.structs import replace

from ..basics.copies import replaced
from ..era import Era
from ..events import Event
from ..rozhodnutie import Rozhodnutie, Sustava
from ..trace.note import Breach, Note
from .case import Case, Findings, RkRequest
from .phrases import Ruling
from .questions import Condition, Effect, Override, Restriction
from .terms import Terms


def judge_terms(terms: Terms) -> Findings:
    """What the rules say of a contract as it stands."""
    findings = Findings()
    _check_terms(terms, findings)
    return findings


def judge_event(
    event: Event,
    era: Era,
    sustava: Sustava,
    source: str = "",
    decision: Rozhodnutie | None = None,
    rk_request: RkRequest | None = None,
    yields_to: Iterable[Override] = (),
) -> Case:
    """Under the decision of the event's day, unless another is given."""
    day = event.day(era)
    decision = decision or sustava.on(day)
    before = Terms.of(era.on(day), decision)
    case = Case(event, day, before, Terms.of(event.applied(before.era, source), decision), rk_request)
    sustava.require_facts(case.after.zmluva.facts)
    if before.zmluva.rk and not (event.named_rk or case.after.sadzba.has_rk):
        case.amend(case.after.era.amended(rk=None))
    if rk_request and case.moves_rk:
        case.amend(case.after.era.amended(rk=replaced(case.after.zmluva.rk, source=rk_request.source)))
    case.sets_rk = case.moves_rk
    case.asks_for_rk = event.ASKS_FOR_RK or (case.sets_rk and case.keeps_connection)
    _ask_rules(case, yields_to)
    if event.granted:
        tolerant = case.grant(case.after.era)
        if case.after.era is not case.before.era:
            case.amend(tolerant)
    return case


def _ask_rules(case: Case, yields_to: Iterable[Override]) -> None:
    sadzba, event = case.before.sadzba, case.event
    amends = case.after.zmluva is not case.before.zmluva
    if amends and case.after.sadzba is sadzba and sadzba.has_rk:
        case.after.require_complete()
    for override in yields_to:
        override.fit(case)
    for effect in sadzba.all(Effect):
        effect.affect(case)
    for restriction in sadzba.all(Restriction):
        if restriction.concerns(case):
            case.record(restriction, restriction.check(case))
    if event.NEEDS_PROVISION and not case.clauses:
        case.not_provided(event.subject, case.before)
        return
    for note in event.remarks(case.before.era):
        # A refusal cites the clause that provides for such events.
        cited = tuple(case.clauses[:1])
        case.notes.append(replace(note, clauses=cited) if isinstance(note, Breach) else note)
    if amends and (case.keeps_connection or event.granted or case.accepted):
        _check_terms(case.after, case)


def _check_terms(terms: Terms, findings: Findings) -> None:
    decision, sadzba = terms.rozhodnutie, terms.sadzba
    terms.require_complete()
    claims = terms.zmluva.claims()
    unprovided = [key for key in claims if not sadzba.provides(key)]
    if terms.zmluva.rk and not sadzba.has_rk:
        unprovided.append("rk")
    for key in unprovided:
        findings.not_provided(key, terms)
    if successor := decision.successor(terms.zmluva.sadzba):
        abolished = Ruling.abolished(old=terms.zmluva.sadzba, new=successor.sadzba, day=successor.since)
        held_before = terms.era.sadzba_since < successor.since
        findings.notes.append((Note if held_before else Breach)(abolished, successor.clauses))
    findings.clauses += sadzba.clauses
    findings.notes += terms.doubts()
    era = terms.era
    for condition in sadzba.all(Condition):
        if condition.concerns_terms(terms):
            notes = condition.check_terms(terms)
            findings.record(condition, filterfalse(era.tolerates, notes) if era.tolerated else notes)
