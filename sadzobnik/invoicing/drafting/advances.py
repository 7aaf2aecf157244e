"""Each paid advance is deducted by one invoice, or waits for one."""

from collections import Counter
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from ..documents import Advance
from ..folder.loading import Folder
from ..ledger.rows import Claim
from .standing import Standing

Tally = Counter[tuple[date, Decimal]]


def tally(advances: Iterable[Advance]) -> Tally:
    """By day and amount alone, so that one is still known after its row is given to another point."""
    return Counter((advance.paid, advance.amount) for advance in advances)


def leave_out_archived(folder: Folder, standing: Standing, archived: set[Claim]) -> set[Claim]:
    """A former customer's advances outlive their row, and would fall to the point's other contracts.

    Returns `archived` without the tax documents of those that were not deducted, and so do fall to another.
    """
    for claim in archived:
        heirs = [place for place in folder.places(claim.keys[0]) if place.payments]
        for advance in standing.part(claim).advances if heirs and claim.kind == "bill" else ():
            same = (
                (p, each) for p in heirs for each in p.payments if tally([each.advance]) == tally([advance])
            )
            if found := next(same, None):
                found[0].payments.remove(found[1])
    taxed = (claim for claim in archived if claim.kind == "advance")
    return archived - {
        c
        for c in taxed
        for p in folder.places(c.keys[0])
        for each in p.payments
        if each.advance.paid in c.days
    }


def surplus(folder: Folder, standing: Standing, claims: Iterable[Claim]) -> Tally:
    """What these have deducted that is no longer theirs. No other may deduct it until they are corrected."""
    found = tally(())
    for claim in claims if folder.paid else ():
        own = (p for p in folder.places(claim.keys[0]) if folder.holder(p.listed) == claim.customer)
        due = (advance for place in own for advance in place.deducted_in(claim.days))
        found.update(tally(standing.part(claim).advances) - tally(due) if claim.kind == "bill" else ())
    return found
