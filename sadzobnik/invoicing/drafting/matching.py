"""Each slot that is due, paired with the claim that was issued for it, if there is one."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from sadzobnik import Period
from sadzobnik.domain.basics.period import month_of

from ..documents import PartKind
from ..folder.places import Place
from ..ledger.rows import Claim
from ..pricing.slots import Slot, slots_of, without

Pairs = Iterator[tuple[Slot, Claim | None]]


def bills(place: Place, claims: Sequence[Claim], window: Period) -> Pairs:
    """Days stay on the invoice that has them, even if the point has since got other billing periods."""
    periods = {month_of(slot.days.to): slot.days for slot in slots_of("bill", [place], window)}
    kept = {
        c: days for c in claims if c.kind == "bill" and place.key in c.keys and (days := c.days & place.days)
    }
    taken = list(kept.values())
    for claim, days in kept.items():
        # A contract that proves to begin earlier or end later widens its invoice within the billing period.
        if not days.is_whole_month() and (whole := periods.get(month_of(days.to))) and whole & days:
            taken.remove(days)
            widest = Period(min(whole.from_, days.from_), max(whole.to, days.to))
            taken.append(days := next((each for each in without(widest, taken) if each & days), days))
        yield Slot("bill", (place,), days), claim
    exact = set(taken)
    for period in periods.values():
        for days in () if period in exact else without(period, taken):
            if days.to in window:
                yield Slot("bill", (place,), days), None


def wholes(kind: PartKind, slots: Sequence[Slot], claims: Sequence[Claim]) -> Pairs:
    """These cannot be cut. Where two groups or two contracts have become one, the first claim takes it."""
    claims = [claim for claim in claims if claim.kind == kind]
    for slot in slots:
        claim = next((c for c in claims if c.days & slot.days and set(c.keys) & set(slot.keys)), None)
        if claim and kind == "schedule":
            # The months before a replacement are not asked for again.
            first = max(slot.days.from_, claim.days.from_.replace(day=1))
            slot = evolve(slot, days=Period(first, slot.days.to))
        yield slot, claim
