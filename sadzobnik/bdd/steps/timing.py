"""The days of a request that a step leaves unsaid."""

from collections.abc import Callable
from datetime import date

from sadzobnik.domain.basics.period import DAY, next_month
from sadzobnik.domain.contract.verdict import Verdict
from sadzobnik.files.points import event_from_dict

from ..language.slots import Kind
from ..phrases import Say
from ..running.failure import Failure
from ..running.world import Data, World

# In days.
_MOST_NOTICE = 93


def first_effective(keys: Data) -> date:
    """The day that was named, or else the first of the month after the request."""
    if keys.keys().isdisjoint({"effective", "requested"}):
        raise Failure(Say.step_lacks(what=Kind.day))
    day: date = keys.get("effective") or next_month(keys["requested"])
    return day


def timed(world: World, request: Data) -> Data:
    """With no day of its own it is filed in time, and with no effective day it is for the soonest."""

    def judged(**days: date) -> Verdict:
        return world.point().judge(event_from_dict(request | days))

    if "requested" not in request:
        return request | {"requested": _in_time(first_effective(request), judged)}
    if "effective" in request:
        return request
    day = first_effective(request)
    if later := judged(effective=day).earliest:
        # Or “accepted” would be green for a change that its writer expects at once.
        world.unseen_delays[later] = Failure(Say.delay_unseen(day=later), line=world.line)
    return request | {"effective": later or day}


def _in_time(effective: date, judged: Callable[..., Verdict]) -> date:
    """The last day on which it would pass or, if there is none, on which the least is against it."""
    faults: dict[date, int] = {}
    for day in (effective - DAY * back for back in range(1, _MOST_NOTICE)):
        verdict = judged(requested=day)
        faults[day] = 0 if verdict.pending else len(verdict.reasons)
        if not faults[day]:
            break
    return min(faults, key=faults.__getitem__)
