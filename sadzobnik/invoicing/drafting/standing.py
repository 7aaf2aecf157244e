"""What the issued documents hold, as their last corrections left them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache

from sadzobnik import Odpocet, Period

from ..documents import Part
from ..ledger.rows import Claim
from ..ledger.store import Store


class Standing:
    def __init__(self, store: Store, period: Period) -> None:
        self.store, self.document = store, lru_cache(16)(store.document)
        self.by_customer: dict[str, list[Claim]] = defaultdict(list)
        self.by_point: dict[str, list[Claim]] = defaultdict(list)
        for claim in store.claims():
            self.by_customer[claim.customer].append(claim)
            for key in claim.keys:
                self.by_point[key].append(claim)
        # For each point, the days that were ever invoiced, those credited since included.
        self.known = store.invoiced()
        # A billing period is due if it ends in these days. What ended before was invoiced elsewhere.
        self.days = Period(
            min(store.first_day() or date.max, period.from_),
            max([period.to, *(days.to for days in self.known.values())]),
        )

    def due_days(self, key: str) -> Period:
        """Days that were once invoiced here stay due here, whoever gets them."""
        first = self.known[key].from_ if key in self.known else date.max
        return Period(min(first, self.days.from_), self.days.to)

    def of(self, key: str, kind: str, days: Period) -> list[Claim]:
        return [claim for claim in self.by_point.get(key, ()) if claim.kind == kind and claim.days & days]

    def part(self, claim: Claim) -> Part:
        return self.document(claim.number).parts[claim.place]

    def readings(self, key: str, days: Period) -> Iterator[Sequence[Odpocet]]:
        """Those that each invoice for these days was made from."""
        for claim in self.of(key, "bill", days):
            latest, wanted = self.document(claim.number), self.part(claim)
            # The record is with the document that last priced the part.
            for number in filter(None, (claim.number, *reversed(latest.follows), latest.corrects)):
                parts = enumerate(self.document(number).parts)
                same = (at for at, part in parts if (part.points, part.period) == (wanted.points, claim.days))
                if found := next(filter(None, (self.store.readings(number, at) for at in same)), None):
                    yield found
                    break
