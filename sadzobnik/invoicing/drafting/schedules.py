"""Schedules of advances: which are due, and which are running."""

from collections.abc import Sequence
from datetime import date

from msgspec.structs import replace

from sadzobnik import Period

from ..documents import Part
from ..folder.places import Place
from ..ledger.rows import Claim
from ..phrases import Paper
from ..pricing.slots import Slot, slots_of
from .standing import Standing


def due(standing: Standing, places: Sequence[Place], period: Period) -> list[Slot]:
    """From the period's first day to the year's end, but for days that are invoiced."""
    slots = slots_of("schedule", places, Period(period.from_, date(period.from_.year, 12, 31)))
    return [s for s in slots if not standing.of(s.keys[0], "bill", Period(s.days.to, s.days.to))]


def running(
    standing: Standing, claims: Sequence[Claim], places: Sequence[Place], period: Period
) -> list[Claim]:
    """What is left of a year's schedules from the period on. A contract's last invoice has ended its own."""
    found = []
    for claim in claims:
        if claim.kind != "schedule" or claim.days.to.year != period.to.year:
            continue
        ends = [c.days.to for c in standing.of(claim.keys[0], "bill", Period.year(period.to.year))]
        own = [place.days for place in places if place.key in claim.keys]
        if ends and all(min(days.to, claim.days.to) in ends for days in own):
            continue
        if rest := since(standing.part(claim), period.from_):
            found.append(claim._replace(days=rest.period, digest=rest.digest()))
    return found


def ending(standing: Standing, slot: Slot, part: Part) -> Part:
    """A contract's last invoice tells the customer that their schedule has ended."""
    if slot.kind != "bill" or part.to != slot.places[0].days.to:
        return part
    running = standing.of(slot.keys[0], "schedule", Period(part.to, part.to))
    said = [Paper.ends_schedule(number=each.number).text("sk") for each in running if each.days.to > part.to]
    return replace(part, notes=(*part.notes, *said))


def since(part: Part, day: date) -> Part | None:
    """What is left of a schedule. The months that have passed are never replaced."""
    items = tuple(item for item in part.items if item.to >= day)
    return replace(part, from_=items[0].from_, items=items) if items else None
