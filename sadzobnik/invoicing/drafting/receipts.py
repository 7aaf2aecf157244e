"""The advances whose VAT the ledger has recorded, held against today's. Only a correction takes VAT back."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date
from decimal import Decimal

from sadzobnik import Period
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import month_of

from ..documents import Advance, total
from ..folder.loading import Folder
from ..ledger.rows import Claim, Receipt
from .advances import Tally
from .phrases import Seam
from .standing import Standing


class Receipts:
    def __init__(self, folder: Folder, standing: Standing, on: date) -> None:
        self.folder, self.standing, self.last = folder, standing, max(on, standing.days.to)
        self.recorded: dict[str, list[Advance]] = defaultdict(list)
        for customer, advance in standing.store.receipts():
            self.recorded[customer].append(advance)

    def today(self, customer: str) -> list[Advance]:
        account = self.folder.accounts.get(customer)
        taxed = [each.advance for place in (account.places if account else ()) for each in place.payments]
        found = (each.as_recorded for each in taxed if each.taxes)
        return [each for each in found if each.paid <= self.last or each in self.recorded.get(customer, ())]

    def lost(self, customer: str) -> list[Advance]:
        """Those with no document of ours, which would be outdated, that the workbook no longer gives."""
        gone = Counter(self.recorded.get(customer, ())) - Counter(self.today(customer))
        return [each for each in gone if not (each.issued_here or self._is_former(customer, each, ()))]

    def to_keep(self, held: Collection[str], released: Collection[Claim], deducted: Tally) -> list[Receipt]:
        """One that an outdated invoice has `deducted` is not recorded anew until that is corrected."""
        # One that moves to another customer is not recorded for them while the first still has it.
        found, pinned = [], {(e.key, e.paid) for customer in held for e in self.recorded.get(customer, ())}
        for customer in dict.fromkeys([*self.recorded, *self.folder.accounts]):
            kept = self.recorded.get(customer, [])
            if customer not in held:
                today = (e for e in self.today(customer) if e in kept or (e.key, e.paid) not in pinned)
                today = (e for e in today if e in kept or (e.paid, e.amount) not in deducted)
                kept = [*today, *(e for e in kept if self._is_former(customer, e, released))]
            found += [Receipt(customer, each) for each in kept]
        return found

    def late(self, receipts: Iterable[Receipt], first: date) -> Iterator[Message]:
        """An advance with no document changes its month's VAT, and nothing else would say so."""
        known = {(each.key, each.paid) for own in self.recorded.values() for each in own}
        added: dict[Period, list[Decimal]] = defaultdict(list)
        new = [e for _, e in receipts if (e.key, e.paid) not in known and not (e.issued_here or e.document)]
        folders = self.standing.store.folders() if new else {}
        for each in new:
            if each.paid < first or f"{each.paid:%Y-%m}" in folders:
                added[month_of(each.paid)] += [tax.amount for tax in each.taxes]
        return (Seam.late_vat(period=month, amount=total(own)) for month, own in added.items())

    def _is_former(self, customer: str, advance: Advance, released: Collection[Claim]) -> bool:
        """Whether it is of a contract whose row is deleted, and whose invoices stand."""
        if any(self.folder.holder(row) == customer for row in self.folder.rows.get(advance.key, ())):
            return False
        heirs = (each.advance for place in self.folder.places(advance.key) for each in place.payments)
        claims = (c for c in self.standing.by_point.get(advance.key, ()) if c not in released)
        return any((c.kind, c.customer) == ("bill", customer) for c in claims) and not any(
            (each.paid, each.amount) == (advance.paid, advance.amount) for each in heirs
        )
