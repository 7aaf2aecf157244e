"""A point that is open: one of the workbook, or one that was typed in."""

import re
from collections.abc import Sequence
from typing import ClassVar

from attrs import define

from sadzobnik import BilledLine, InputError, OdberneMiesto, Odvody, Period, load_levies
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.values import to_day
from sadzobnik.invoicing.desk import LEVIES

from ..fields import Table
from ..folder import plain_name
from ..visit import Visit
from .phrases import Said

# For a point that neither the form nor a meter file names.
UNNAMED = "OM-1"


@define(eq=False, kw_only=True)
class Subject:
    """Holds what its user has chosen to look at. None of that is ever saved, or decides what is."""

    IS_LISTED: ClassVar[bool]

    days: Period | None = None
    with_levies: bool = False
    # The operator's invoice, and the name of its file.
    billed: Sequence[BilledLine] = ()
    billed_in: str = ""

    @property
    def name(self) -> str:
        raise NotImplementedError

    def contract(self, visit: Visit) -> OdberneMiesto:
        """With the readings that were typed, and without those of meter files."""
        raise NotImplementedError

    def point(self, visit: Visit, days: Period | None) -> tuple[OdberneMiesto, Sequence[Message]]:
        """With its readings for those days or for all, and the warnings of its meter files."""
        raise NotImplementedError

    def odvody(self, visit: Visit) -> Odvody | None:
        return load_levies(visit.folder.path(LEVIES), visit.rulebooks) if self.with_levies else None

    def file_name(self, ending: str) -> str:
        return plain_name((re.sub(r"\W+", "-", self.name)[:60].strip("-") or UNNAMED) + ending)


def require_billable(point: OdberneMiesto, typed: Table, *, is_alone: bool) -> None:
    """Of a typed reading that the point now has. Beside meter files, it may add a peak to their energy."""
    [reading] = (each for each in point.readings if each.from_ == to_day(typed["from"]))
    point.zmluva.cut_to_contract(reading.period, "from")
    only_feeds = point.zmluva.odovzdavacie_miesto and not point.zmluva.has_mrk
    has_energy = reading.kwh is not None or reading.kwh_vt is not None
    if not has_energy and (typed.keys() <= {"from", "to"} or (is_alone and not only_feeds)):
        raise InputError(Said.no_energy(), "kwh")
