"""What can next be changed at a point, found by putting requests to the rules."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import pairwise

from attrs import evolve, frozen

from ..basics.errors import SadzobnikError
from ..basics.exact import EXACT
from ..basics.messages import Message
from ..basics.period import DAY, month_of
from ..era import Era
from ..events import ChangeMrk, ChangeRk, ChangeSadzba, Request, StartTrial
from ..istic import Istic
from ..rezervovana_kapacita import TYPES, RezervovanaKapacita
from ..rozhodnutie import Sustava
from ..trace.note import unique
from ..trace.quantity import Quantity
from .history import History
from .judging import judge_event
from .phrases import Ruling
from .terms import Terms
from .verdict import Verdict
from .waiting import horizon, would_pass

_Asking = Callable[..., Request]
# A deadline falls at most this far before, or after, the first of the month that it is for.
_LAST_WEEK, _GRACE = 7, 31


@frozen(kw_only=True)
class Opportunity:
    """A kind of change, and the first day on which it can take effect; `None` if there is none."""

    what: Message
    effective: date | None = None
    ask_from: date | None = None
    # `None` where the decision sets no deadline.
    ask_by: date | None = None
    clauses: tuple[str, ...] = ()


def opportunities(history: History, today: date) -> list[Opportunity]:
    """A change may come before one that is accepted for a later day, as long as that one still passes."""
    eras = list({hearing.era.since: hearing.era for hearing in history.hearings}.values())
    found = _under(eras[-1], date.max, history, today)
    for era, following in reversed(list(pairwise(eras))):
        if following.since > today:
            sooner = _under(era, following.since - DAY, history, today)
            found |= {what: each for what, each in sooner.items() if each.effective}
    return list(found.values())


def with_undecided(
    found: Iterable[Opportunity], history: History, today: date, judge: Callable[[Request], Verdict]
) -> list[Opportunity]:
    """What no known decision opens may open on a day that has none yet, as a refusal for tomorrow tells."""
    era, sustava = history.hearings[-1].era, history.sustava
    first, known = max(today, era.since), {each.what: each for each in found}
    for what, asking in _probes(Terms.of(era.on(first), sustava.on(sustava.first_day_from(first)))):
        if what in known and not known[what].effective:
            with suppress(SadzobnikError):
                if hope := judge(asking(requested=today, effective=first + DAY)).prospect:
                    known[what] = Opportunity(
                        what=what, effective=hope.effective, ask_from=hope.ask_from, ask_by=hope.ask_by
                    )
    return list(known.values())


def _under(era: Era, until: date, history: History, today: date) -> dict[Message, Opportunity]:
    sustava = history.sustava
    first = max(today, era.since)
    terms = Terms.of(era.on(first), sustava.on(sustava.first_day_from(first)))
    found: dict[Message, Opportunity] = {}
    for what, asking in _probes(terms):
        # Several probes may stand for one change; the first that can ever pass speaks for it.
        if what not in found or found[what].effective is None:
            found[what] = _next(what, asking, era, until, history, today)
    return found


def _probes(terms: Terms) -> Iterator[tuple[Message, _Asking]]:
    held, zmluva = terms.sadzba, terms.zmluva
    for rate in terms.rozhodnutie.sadzby.values():
        alike = (rate.level, rate.household, rate.has_rk) == (held.level, held.household, held.has_rk)
        if alike and rate is not held:
            what = Ruling.next_sadzba(sadzba=rate.name)
            yield what, partial(ChangeSadzba, sadzba=rate.name)
            if rate.has_rk and zmluva.mrk_kw and not terms.on_nn:
                yield (
                    what,
                    partial(
                        ChangeSadzba, sadzba=rate.name, rk=RezervovanaKapacita(kw=zmluva.mrk_kw, months=12)
                    ),
                )
    if held.has_rk and zmluva.has_mrk:
        yield from _rk_probes(terms)
        yield Ruling.next_trial(), _one_month_trial
    if isinstance(istic := zmluva.istic, Istic):
        for what, step in ((Ruling.next_smaller_istic(), -1), (Ruling.next_larger_istic(), 1)):
            if (amps := EXACT.add(istic.amps, step)) > 0:
                yield what, partial(ChangeMrk, istic=evolve(istic, amps=amps), revizna_sprava=True)


def _rk_probes(terms: Terms) -> Iterator[tuple[Message, _Asking]]:
    held = terms.zmluva.rk
    if held is None and not terms.on_nn:
        return
    if held and held.awaits_order:
        highest = _whole(terms.mrk())
        yield (
            Ruling.next_rk_order(),
            partial(ChangeRk, rk=RezervovanaKapacita(kw=highest, months=held.months)),
        )
        return
    now = held.quantity() if held else terms.mrk()
    unit, months = "a" if now.unit == "A" else "kw", held.months if held else None

    def asking(value: Decimal, months: int | None) -> _Asking:
        kw, amps = (value, None) if unit == "kw" else (None, value)
        return partial(ChangeRk, rk=RezervovanaKapacita(kw=kw, a=amps, months=months))

    yield Ruling.next_lower_rk(), asking(max(EXACT.subtract(now.rounded_up().value, 1), Decimal(0)), months)
    yield Ruling.next_higher_rk(), asking(EXACT.add(_whole(now), 1), months)
    for other in () if terms.on_nn or held is None else TYPES:
        if held and other != held.term:
            yield Ruling.next_rk_type(months=other), asking(now.value, other)


def _whole(quantity: Quantity) -> Decimal:
    return Decimal(int(quantity.value))


def _one_month_trial(*, requested: date, effective: date) -> Request:
    return StartTrial(requested=requested, effective=effective, until=month_of(effective).to, purpose="both")


def _next(
    what: Message, asking: _Asking, era: Era, until: date, history: History, today: date
) -> Opportunity:
    sustava, is_last = history.sustava, until == date.max and not history.unsettled

    def passes(requested: date, effective: date) -> bool:
        request = asking(requested=requested, effective=effective)
        return would_pass(request, era, sustava) and (is_last or history.admits(request))

    # A new point's trial and an RK ordered after one may be asked for after they take effect.
    for effective in _days_ahead(max(today - _GRACE * DAY, era.since), until, era, sustava):
        back = range(_LAST_WEEK if effective.day == 1 else 0, -1, -1)
        tries = [today, *(day for n in back if (day := effective - n * DAY) > today)]
        first = next((day for day in tries if passes(day, effective)), None)
        if first is None:
            continue
        last, open_ended = first, max(effective, today) + _GRACE * DAY
        while last < open_ended and passes(last + DAY, effective):
            last += DAY
        if effective < today and last == open_ended:
            continue
        while first > today and passes(first - DAY, effective):
            first -= DAY
        clauses = unique(judge_event(asking(requested=first, effective=effective), era, sustava).clauses)
        ask_by = last if last < open_ended else None
        return Opportunity(what=what, effective=effective, ask_from=first, ask_by=ask_by, clauses=clauses)
    return Opportunity(what=what)


def _days_ahead(first: date, until: date, era: Era, sustava: Sustava) -> Iterator[date]:
    days = map(date.fromordinal, range(first.toordinal(), min(until, horizon(first, era)).toordinal() + 1))
    return (day for day in days if sustava.find(day))
