"""The changes of one day. They mean the same however they were split into requests, and in any order."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from attrs import evolve

from ..basics.errors import InputError
from ..events import ChangeMrk, ChangeRk, ChangeSadzba, Event, Install, Request, StartTrial
from .hearings import Court, Filed, Hearing, giving_way, superseded
from .phrases import Ruling

# Where several orders pass, the first of them by these ranks counts.
_RANKS = (ChangeSadzba, ChangeMrk, ChangeRk, Install, StartTrial)
# More changes for one day than this are heard as they were filed, since their orders are too many.
_MOST_REORDERED = 4


class _Step(NamedTuple):
    filed: Filed
    as_: Event | None = None
    # The request that named the RK, if it is another.
    rk_of: Filed | None = None


def hear_together(court: Court, changes: Sequence[Filed], last: Hearing) -> list[Hearing]:
    """In the first order in which all pass. If there is none, the result holds a refusal."""
    if len(changes) == 1:
        return [court.hear(changes[0], last)]
    if (
        not last.awaiting
        and court.sustava.find(changes[0].place.day)
        and (gone := _superseded(changes, last))
    ):
        places = {each.place for each in gone}
        return gone + hear_together(court, [each for each in changes if each.place not in places], last)
    attempts, errors = [], []
    for steps in _orders(changes):
        try:
            heard = _in_turn(court, steps, last)
        except InputError as error:
            errors.append(error)
            continue
        if not any(each.breaches or each.gave_way for each in heard):
            return heard
        attempts.append(heard)
    if not attempts:
        raise errors[0]
    # Rather an order that refuses none; or else one that refuses what was filed last.
    return max(attempts, key=lambda heard: (not heard[-1].refused, _last_refused(heard)))


def _superseded(changes: Sequence[Filed], last: Hearing) -> list[Hearing]:
    """An MRK that is replaced on its own day never applies, so it must not lift the RK either.

    A request that also names an RK is still heard, for the sake of that.
    """
    mrks = sorted((each for each in changes if isinstance(each.event, ChangeMrk)), key=lambda x: x.place)
    final = {_rank(each.event): each for each in mrks}
    pairs = ((each, final[_rank(each.event)]) for each in mrks if not each.event.named_rk)
    return [superseded(each, by, last) for each, by in pairs if each is not by]


def _last_refused(heard: Sequence[Hearing]) -> int:
    return max((each.place.index for each in heard if each.refused), default=0)


def _in_turn(court: Court, steps: Sequence[_Step], last: Hearing) -> list[Hearing]:
    heard = []
    for filed, as_, rk_of in steps:
        heard.append(last := court.hear(filed, last, as_, rk_of))
        if rk_of and isinstance(rk_of.event, ChangeRk):
            heard.append(last.shared_with(rk_of))
        if last.refused:
            return heard
    return [_unless_overruled(each, heard[n + 1 :]) for n, each in enumerate(heard)]


def _unless_overruled(heard: Hearing, after: Sequence[Hearing]) -> Hearing:
    """A request for a rate lapses where a clause moves the point to another on that very day."""
    for later in after if heard.filed and isinstance(heard.filed.event, ChangeSadzba) else ():
        sadzba = later.era.zmluva.sadzba
        if later.precedence and later.precedence.acted and sadzba != heard.era.zmluva.sadzba:
            return giving_way(heard, later.precedence, Ruling.moved(sadzba=sadzba))
    return heard


def _orders(changes: Sequence[Filed]) -> Iterator[Sequence[_Step]]:
    ranks = [_rank(each.event) for each in changes if isinstance(each.event, Request)]
    naming_rk = [each for each in changes if each.event.named_rk]
    if len(changes) > _MOST_REORDERED or len(set(ranks)) < len(ranks) or len(naming_rk) > 1:
        # Of two requests for the same thing, the later replaces the earlier.
        yield [_Step(each) for each in sorted(changes, key=lambda each: each.place)]
        return
    ranked = sorted(changes, key=lambda each: (_rank(each.event), each.place))
    for steps in _joined(ranked, naming_rk[0]) if naming_rk else [list(map(_Step, ranked))]:
        yield from permutations(steps)


def _joined(ranked: Sequence[Filed], rk_of: Filed) -> Iterator[list[_Step]]:
    """The RK goes with the change of the MRK or of the rate, whichever request named it."""
    hosts = [each for each in ranked if isinstance(each.event, ChangeMrk | ChangeSadzba)]
    if not hosts:
        yield list(map(_Step, ranked))
    for host in sorted(hosts, key=lambda each: isinstance(each.event, ChangeSadzba)):
        steps = []
        for each in ranked:
            event = each.event
            if (each is host) == (each is rk_of):
                steps.append(_Step(each))
            elif isinstance(event, ChangeMrk | ChangeSadzba) and each is host:
                granted = event.granted or rk_of.event.granted
                steps.append(_Step(each, evolve(event, rk=rk_of.event.named_rk, granted=granted), rk_of))
            elif isinstance(event, ChangeMrk | ChangeSadzba):
                steps.append(_Step(each, evolve(event, rk=None)))
        yield steps


def _rank(event: Event) -> tuple[int, bool]:
    return _RANKS.index(type(event)), isinstance(event, ChangeMrk) and event.feed_mrk_kw is not None
