"""A contract under another decision: as it would be billed, and whether it would be allowed."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from attrs import evolve

from sadzobnik import InputError, OdberneMiesto, Period, Refusal, SadzobnikError
from sadzobnik.domain.basics.period import DAY
from sadzobnik.domain.rozhodnutie import Rozhodnutie, Sustava
from sadzobnik.domain.trace.note import Breach, Note
from sadzobnik.domain.zmluva import Zmluva

from .phrases import Cost

_EVER = Period(date(1990, 1, 1), date(2150, 12, 31))


def _during(decision: Rozhodnutie, days: Period) -> Rozhodnutie:
    return evolve(decision, validity=days, cancels=None, amends=None)


def taking_over(sustava: Sustava, decision: Rozhodnutie, day: date) -> Sustava:
    """The network as it was up to a day, and under the other decision from then on."""
    past = [
        _during(each, held) for days, each in sustava.reigns if (held := days & Period(date.min, day - DAY))
    ]
    return Sustava(sustava.name, [*past, _during(decision, Period(day, _EVER.to))])


def moved(point: OdberneMiesto, sustava: Sustava) -> tuple[OdberneMiesto, list[Note]]:
    """The point in that network, with what would be refused there taken as granted; and why it would be."""
    zmluva, events, reasons = point.signed, list(point.events), list[Note]()
    while True:
        try:
            moved = OdberneMiesto(zmluva, sustava, events=events, readings=point.readings)
            moved.history.require_none_refused()
            return moved, reasons
        except Refusal as refusal:
            event = refusal.verdict.event
            reasons += refusal.verdict.reasons
            if event is None and not zmluva.granted:
                zmluva = evolve(zmluva, granted=True)
            elif event in events and not event.granted:
                events[events.index(event)] = evolve(event, granted=True)
            else:
                raise


def breaches(point: OdberneMiesto, decision: Rozhodnutie, window: Period) -> Iterator[Note]:
    """Why the terms that the point holds in those days could not be agreed under the other decision."""
    days = window & point.zmluva.period
    for part in days.cut(era.since for era in point.eras) if days else ():
        terms, now = point.era_on(part.from_).zmluva, point.sustava.find(part.from_)
        rate = now.sadzba(terms.sadzba).name if now else terms.sadzba
        terms = evolve(terms, sadzba=rate, granted=False)
        if successor := decision.successor(rate):
            yield Note(Cost.abolished(old=rate, new=successor.sadzba), successor.clauses)
        elif rate not in decision.sadzby:
            yield Note(Cost.no_rate(sadzba=rate))
        else:
            # What the present decision forbids too is no news.
            known = {note.message.gist() for note in _refused(terms, now)} if now else set()
            yield from (note for note in _refused(terms, decision) if note.message.gist() not in known)


def _refused(terms: Zmluva, decision: Rozhodnutie) -> tuple[Note, ...]:
    try:
        OdberneMiesto(terms, Sustava(decision.sustava, [_during(decision, _EVER)]))
    except Refusal as refusal:
        return tuple(refusal.verdict.reasons)
    except InputError as error:
        return (Note(error.message),)
    return ()


def failed_tests(before: OdberneMiesto, after: OdberneMiesto, year: int) -> Iterator[Note]:
    """The year-end tests of its rate that the point passes now, and would fail."""
    with suppress(SadzobnikError):
        if not any(isinstance(note, Breach) for note in before.settle(year).notes):
            yield from (note for note in after.settle(year).notes if isinstance(note, Breach))
