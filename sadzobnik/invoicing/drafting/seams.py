"""A new invoice goes on where the point's last one ended: in days, in advances and in the meter's state.

While the earlier rows are there, the workbook is checked against itself. The ledger stands in for them
once they are deleted or typed over.
"""

from collections.abc import Collection, Iterable, Iterator
from decimal import Decimal
from itertools import product

from sadzobnik import Period
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.files.lists.states import is_same_meter
from sadzobnik.files.tables.titles import fold_id

from ..documents import Part, Register, trimmed
from ..folder.loading import Folder
from ..folder.places import Place
from ..ledger.rows import Claim
from ..pricing.slots import Slot
from .phrases import Seam
from .standing import Standing

# Two monthly advances are further apart than this many days.
_NEAR = 20


def require_joined(
    folder: Folder, standing: Standing, changed: Collection[Claim], slot: Slot, part: Part
) -> None:
    """An invoice that is `changed` is no evidence, since its own correction is due."""
    place, eve = slot.places[0], part.from_ - DAY
    bills = (claim for claim in standing.by_point.get(place.key, ()) if claim.kind == part.kind == "bill")
    earlier = [claim for claim in bills if claim.days.to <= eve]
    if not (last := max(earlier, key=lambda claim: claim.days.to, default=None)) or last in changed:
        return
    rows, end = folder.rows[place.key], last.days.to
    read = {each.values.get("to") for row in rows for each in row.readings}
    for register in part.metering.registers if part.metering else ():
        if register.from_ == part.from_ and register.opening is not None:
            _require_state(place, register, _registers(standing, earlier, changed), read)
    if any(row.days & last.days for row in rows):
        return
    # An invoice that ends within a month shows that its contract did end.
    if end == month_of(end).to and end + DAY < (next_day := min(row.days.from_ for row in rows)):
        gap = Period(end + DAY, next_day - DAY)
        raise place.listed.item.error(Seam.days(number=last.number, period=gap), "since")
    for day, advance, row in place.payments:
        claim = next((claim for claim in earlier if advance.paid in claim.days), None)
        if claim and day in part.period and "belongs" not in row.values:
            raise row.error(Seam.advance(number=claim.number), "paid")


def deducted_before(
    standing: Standing, former: Collection[Claim], customer: str, part: Part
) -> Iterator[Message]:
    """A deleted contract's invoices stand, even if the row of one of their advances was given to another."""
    keys = set(map(fold_id, part.points))
    for claim in former if part.kind == "bill" and part.advances else ():
        if claim.kind == "bill" and (claim.customer == customer or claim.keys[0] in keys):
            for old, new in product(standing.part(claim).advances, part.advances):
                if old.amount == new.amount and abs(old.paid - new.paid).days < _NEAR:
                    yield Seam.deducted_before(amount=new.amount, day=new.paid, number=claim.number)


def _registers(
    standing: Standing, claims: Iterable[Claim], changed: Collection[Claim]
) -> Iterator[tuple[str, Register]]:
    """Those of the invoices, the latest first, as far back as they are evidence."""
    for claim in sorted(claims, key=lambda claim: claim.days.to, reverse=True):
        if claim in changed or not (metering := standing.part(claim).metering):
            return
        yield from ((claim.number, each) for each in reversed(metering.registers))


def _require_state(
    place: Place, new: Register, earlier: Iterable[tuple[str, Register]], read: Collection[object]
) -> None:
    """The last invoiced state, moved on by what was invoiced without states since, is where `new` opens."""
    row = next((row for row in place.listed.readings if row.values["from"] == new.from_), None)
    billed, is_listed, has_gap, day = Decimal(0), True, False, new.from_
    for number, old in ((number, each) for number, each in earlier if each.band == new.band):
        is_listed, has_gap, day = is_listed and old.to in read, has_gap or old.to + DAY < day, old.from_
        if old.closing is None:
            billed += old.kwh
            continue
        state = trimmed(round(old.closing + billed / (old.multiplier or 1), 4))
        ahead = (new.opening or 0) - state
        # The meter may have run on days that are no one's.
        runs_on = abs(ahead) <= bool(billed) or (has_gap and ahead > 0)
        is_same = is_same_meter(old.meter, new.meter) or new.opening in {old.opening, state} - {0}
        if row and is_same and not is_listed and not (runs_on and old.multiplier == new.multiplier):
            key = "multiplier" if runs_on else f"opening_{new.band.lower()}".rstrip("_")
            raise row.error(Seam.state(number=number, state=state, multiplier=old.multiplier), key)
        return
