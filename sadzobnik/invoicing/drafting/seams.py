"""A new invoice goes on where the point's last one ended: in days, in advances and in the meter's state.

While the earlier rows are there, the workbook is checked against itself. The ledger stands in for them
once they are deleted or typed over.
"""

from collections.abc import Collection

from sadzobnik import Period
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Part
from ..folder.loading import Folder
from ..folder.places import Place
from ..ledger.store import Claim
from .phrases import Seam
from .slots import Slot
from .standing import Standing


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
    if end == eve and not any(each.values.get("to") == eve for row in rows for each in row.readings):
        _require_states(place, standing.part(last), part, last.number)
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


def _require_states(place: Place, old: Part, new: Part, number: str) -> None:
    row = next((row for row in place.listed.readings if row.values["from"] == new.from_), None)
    if not (row and old.metering and new.metering):
        return
    ends = {(fold_id(each.meter), each.band): each for each in old.metering.registers if each.to == old.to}
    for each in (each for each in new.metering.registers if each.from_ == new.from_):
        last = ends.get((fold_id(each.meter), each.band))
        if not last or None in (last.closing, each.opening):
            continue
        if (last.closing, last.multiplier) != (each.opening, each.multiplier):
            key = "multiplier" if last.closing == each.opening else f"opening_{each.band.lower()}".rstrip("_")
            raise row.error(Seam.state(number=number, state=last.closing, multiplier=last.multiplier), key)
