"""The VAT in an advance. It is declared once, for the month of payment (§ 19(4) of the VAT act)."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal
from itertools import takewhile

from attrs import define
from msgspec.structs import replace

from sadzobnik import NoDecisionError, Period
from sadzobnik.domain.basics.period import DAY, month_of

from ..documents import Advance, Tax, cents, total
from ..folder.loading import Folder
from ..folder.places import Account, Payment, Place
from ..pricing.parts import Pricing
from ..pricing.slots import Slot, slots_of
from .phrases import Seam
from .standing import Standing

# How a sum with VAT is divided among the rates.
Shares = Mapping[Decimal | None, Decimal]


@define
class Taxing:
    folder: Folder
    standing: Standing
    pricing: Pricing
    # By customer, the advances as the ledger has recorded them.
    recorded: Mapping[str, Sequence[Advance]]

    def tax(self, account: Account) -> None:
        """Gives each of a customer's advances its VAT and its tax document, if it has them."""
        for place in account.places:
            # In the order of payment, since one that is paid back follows the one that it returns.
            place.payments.sort(key=lambda each: (each.advance.paid, -each.advance.amount))
            for at, payment in enumerate(place.payments):
                paid = Period(payment.advance.paid, payment.advance.paid)
                claims = self.standing.of(place.key, "advance", paid)
                own = next((c.original for c in claims if c.customer == self.folder.holder(place.listed)), "")
                # The number of its own document may have been copied into its row.
                named = "" if (cell := payment.row.values.get("document", "")) == own else cell
                if named and self._is_ours(named):
                    raise payment.row.error(Seam.own_number(number=named), "document")
                try:
                    advance = self._taxed(account, place, payment, place.payments[:at], named)
                except NoDecisionError:
                    raise payment.row.error(Seam.undecided_advance(), "paid") from None
                if advance.issued_here:
                    advance = replace(advance, document=own)
                place.payments[at] = payment._replace(advance=advance)

    def _is_ours(self, number: str) -> bool:
        """Dragging a cell down in Excel gives the ledger's next number."""
        before = str(int(number) - 1) if number.isdecimal() and len(number) < 20 else number
        return self.standing.store.has(number) or self.standing.store.has(before)

    def _taxed(
        self, account: Account, place: Place, payment: Payment, earlier: Sequence[Payment], named: str
    ) -> Advance:
        advance, recorded = payment.advance, self.recorded.get(self.folder.holder(place.listed), ())
        # Of that day, and with that amount unless the amount has been put right.
        same = (place.key, advance.paid, advance.amount > 0)
        # Two rows of one day each have their own record.
        used = Counter(each.advance.as_recorded for each in earlier)
        alike = (each for each in Counter(recorded) - used if (each.key, each.paid, each.amount > 0) == same)
        known = max(alike, key=lambda each: each.amount == advance.amount, default=None)
        since = self.folder.settings.advance_documents_from
        may_bear = known or (
            self.folder.odvody.vat and advance.amount and (named or since or advance.amount < 0)
        )
        if not may_bear or self._was_deducted_whole(place, payment):
            return advance
        if known and known.document == named and self._rates_hold(place, known):
            return known if known.amount == advance.amount else _like(known, advance)
        returned = returned_by(advance, earlier)
        if returned and not named:
            unlike = (each for each in _open(earlier) if _treatment(each) != _treatment(returned))
            if returned.amount < -advance.amount and any(unlike):
                raise payment.row.error(Seam.mixed_refund(), "gross")
            # At the rates that it bore (§ 25(7)), and by a document only if it had ours.
            return replace(
                _like(returned, advance), document="" if returned.issued_here else returned.document
            )
        if named:
            return replace(advance, taxes=split(advance.amount, self._shares(place, advance)), document=named)
        if since is None or advance.paid < since or not (known or self._precedes_its_invoice(place, payment)):
            return advance
        taxes = split(advance.amount, self._shares(place, advance))
        return replace(advance, taxes=taxes, issued_here=account.customer.is_business)

    def _precedes_its_invoice(self, place: Place, payment: Payment) -> bool:
        """If the supply is complete within the month of payment, its invoice stands for both (§ 85o(7))."""
        # Nothing is declared here for a supply before the ledger's first day.
        last = max(month_of(payment.advance.paid).to, self.standing.due_days(place.key).from_ - DAY)
        return payment.day > last or not slots_of("bill", [place], Period(payment.day, last))

    def _was_deducted_whole(self, place: Place, payment: Payment) -> bool:
        """Then that invoice has declared all the VAT, and stays as it is."""
        claims = self.standing.of(place.key, "bill", Period(payment.day, payment.day))
        own = (claim for claim in claims if claim.customer == self.folder.holder(place.listed))
        return any(
            replace(payment.advance, point=part.subject) in part.advances
            for part in map(self.standing.part, own)
        )

    def _rates_hold(self, place: Place, advance: Advance) -> bool:
        """What was recorded stands, unless the rates for its day have been put right since."""
        return advance.amount < 0 or all(self._exists(place, t.percent, advance.paid) for t in advance.taxes)

    def _exists(self, place: Place, percent: Decimal | None, day: date) -> bool:
        rates = {each.percent for each in self.folder.odvody.vat if each.from_ <= day <= each.to}
        return not (percent and rates) or percent in rates | {line.vat for line in place.own_lines}

    def _shares(self, place: Place, advance: Advance) -> Shares:
        """As in the point's schedule for that month, or its last invoice; or else as on distribution."""
        day, shares = Period(advance.paid, advance.paid), defaultdict[Decimal | None, Decimal](Decimal)
        for claim in self.standing.of(place.key, "schedule", day):
            for item in self.standing.part(claim).items:
                if advance.paid in item.period:
                    shares[item.vat] += item.amount
        general = self.pricing.vat("distribucia", day)
        if len(shares) < 2:
            bills = [claim for claim in self.standing.by_point.get(place.key, ()) if claim.kind == "bill"]
            last = self.standing.part(max(bills, key=lambda claim: claim.days.to)) if bills else None
            shares.clear()
            for item in last.items if last else ():
                # A line that bears no VAT, such as a penalty, is not what an advance is paid for.
                if last and item.vat and item.amount:
                    shares[self.pricing.vat_again(item, last.period, day)] += item.amount
        # An outdated document may bear a rate that has been put right since.
        valid = {rate: base for rate, base in shares.items() if self._exists(place, rate, advance.paid)}
        gross = {rate: base * (100 + (rate or 0)) for rate, base in valid.items() if base > 0}
        return gross or {general: Decimal(1)}


def _like(model: Advance, advance: Advance) -> Advance:
    """At the same rates, in the same proportions."""
    taxes = split(advance.amount, {tax.percent: tax.base + tax.amount for tax in model.taxes})
    return replace(model, point=advance.point, paid=advance.paid, amount=advance.amount, taxes=taxes)


def _open(earlier: Sequence[Payment]) -> list[Advance]:
    """The advances that no later row has paid back in full."""
    found: list[Advance] = []
    for _, each, _ in earlier:
        if each.amount > 0:
            found.append(each)
        elif same := [at for at, paid in enumerate(found) if paid.amount == -each.amount]:
            del found[same[-1]]
    return found


def returned_by(refund: Advance, earlier: Sequence[Payment]) -> Advance | None:
    """The last advance of the same amount; or else the last that is large enough, or simply the last."""
    paid = (
        (_open(earlier) or [each.advance for each in earlier if each.advance.amount > 0])
        if refund.amount < 0
        else []
    )
    return max(
        reversed(paid), key=lambda a: (a.amount == -refund.amount, a.amount >= -refund.amount), default=None
    )


def _treatment(advance: Advance) -> object:
    return {tax.percent for tax in advance.taxes}, advance.issued_here or (bool(advance.document), False)


def returned_in(slot: Slot) -> Advance | None:
    refund = min(slot.advances, key=lambda advance: advance.amount)
    return returned_by(refund, list(takewhile(lambda each: each.advance != refund, slot.places[0].payments)))


def split(gross: Decimal, shares: Shares) -> tuple[Tax, ...]:
    """A sum with VAT as its base and VAT by rate. The last rate takes what rounding leaves."""
    taxes: list[Tax] = []
    for at, (percent, share) in enumerate(shares.items(), 1):
        rest = gross - total(tax.base + tax.amount for tax in taxes)
        own = rest if at == len(shares) else cents(gross * share / sum(shares.values()))
        vat = cents(own * (percent or 0) / (100 + (percent or 0)))
        taxes += [Tax(percent, own - vat, vat)] if own else []
    return tuple(taxes)
