"""No document takes a day or an advance while another, which this run leaves as it is, still has it."""

from collections.abc import Iterable, Mapping

from sadzobnik import Period
from sadzobnik.files.tables.titles import fold_id

from ..documents import Part
from ..folder.loading import Folder
from ..ledger.rows import Claim
from ..phrases import Why
from .advances import surplus, tally
from .balance import Balance
from .standing import Standing


class Waiting:
    def __init__(
        self, folder: Folder, standing: Standing, balances: Mapping[str, Balance], asked: Iterable[str]
    ) -> None:
        """A customer in `asked` is corrected wholly, or not at all if any of their corrections waits."""
        self.folder, self.standing = folder, standing
        self.changed = [claim for balance in balances.values() for claim in balance.changed]
        unjudged = [c for each in balances.values() for c, why in each.unchecked.items() if why == Why.held()]
        self.corrected, blocked = set(asked), set[str]()
        while True:
            self.corrected -= blocked
            self.released = {claim for claim in self.changed if claim.customer in self.corrected}
            self.surplus = surplus(folder, standing, {*unjudged, *self.changed} - self.released)
            parts = ((c, each.part) for c in self.released for each in balances[c.customer].changed[c])
            if not (blocked := {claim.customer for claim, part in parts if self.waits(part, claim)}):
                break

    def waits(self, part: Part, replaced: Claim | None = None) -> bool:
        keys = set(map(fold_id, part.points))
        paid = [Period(each.paid, each.paid) for each in part.advances if each.issued_here]
        # A schedule is ended without a correction, so only an outdated one is in the way.
        held = (
            () if part.kind == "schedule" else (self.standing.of(key, part.kind, part.period) for key in keys)
        )
        rivals = [claim for claims in held for claim in claims]
        is_new = keys.isdisjoint(self.standing.known)
        for claim in self.changed:
            if keys.isdisjoint(claim.keys):
                # A new point may be one whose row is gone, under another number.
                is_rival = is_new and claim.keys[0] not in self.folder.rows and bool(claim.days & part.period)
            else:
                is_rival = claim.days in paid if claim.kind == "advance" else part.kind == "schedule"
            rivals += [claim] if is_rival else []
        own = self.standing.part(replaced).advances if replaced and self.surplus else ()
        return bool((tally(part.advances) - tally(own)) & self.surplus) or not self.released.issuperset(
            rivals
        )
