"""Parts put together as a document, and the difference that corrects one."""

from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta

from attrs import frozen
from msgspec.structs import replace

from ..documents import (
    Advance,
    Customer,
    Document,
    Item,
    Kind,
    Part,
    Tax,
    items_of,
    payments_of,
    summed,
    taxes_of,
    total,
    trimmed,
)
from ..folder.settings import Settings
from ..outputs.words import measure
from ..phrases import Paper
from ..pricing.items import no_charge


@frozen
class Composer:
    settings: Settings
    on: date

    def original(self, kind: Kind, customer: Customer, parts: Sequence[Part]) -> Document:
        return self._document(
            kind, customer, parts, items_of(parts), _advances(parts), _taxes(kind, parts), parts
        )

    def correction(self, latest: Document, customer: Customer, parts: Sequence[Part]) -> Document:
        """What takes the original and its corrections, of which `latest` is the last, to `parts`."""
        assert latest.number is not None
        if latest.kind == "schedule":
            # A schedule is replaced, and has no difference.
            new = self.original("schedule", customer, parts) if parts else self._void(latest, customer)
        else:
            billed, due = items_of(latest.parts), items_of(parts)
            items = _differences(billed, due) or [no_charge(billed[0].point, latest.period, billed[0].vat)]
            # The difference of two taxes, so that all the documents add up to a fresh invoice.
            kind: Kind = "advance" if latest.kind == "advance" else "correction"
            both = summed([*_taxes(kind, parts), *(-tax for tax in _taxes(kind, latest.parts))])
            rates = {item.vat for item in items}
            taxes = [tax for tax in both if tax.percent in rates or tax.amount]
            advances = _advance_differences(_advances(latest.parts), _advances(parts))
            spanning = [*latest.parts, *parts]
            new = self._document(kind, customer, parts, items, advances, taxes, spanning)
            new = replace(new, supplied=max(part.to for part in parts or latest.parts))
        if latest.operator.ic_dph and not new.operator.ic_dph:
            # VAT is given back under the number that it was charged under.
            new = replace(new, operator=replace(new.operator, ic_dph=latest.operator.ic_dph))
        follows = (*latest.follows, latest.number) if latest.corrects else ()
        return replace(new, corrects=latest.corrects or latest.number, follows=follows)

    def _void(self, schedule: Document, customer: Customer) -> Document:
        return self._document("schedule", customer, (), (), (), (), schedule.parts)

    def _document(
        self,
        kind: Kind,
        customer: Customer,
        parts: Sequence[Part],
        items: Sequence[Item],
        advances: Sequence[Advance],
        taxes: Sequence[Tax],
        spanning: Sequence[Part],
    ) -> Document:
        net, vat = total(tax.base for tax in taxes), total(tax.amount for tax in taxes)
        paid, last = total(advance.amount for advance in advances), max(part.to for part in spanning)
        return Document(
            kind=kind,
            issued=self.on,
            supplied=last,
            due_on=self.on + timedelta(0 if kind == "advance" else self.settings.due_days),
            from_=min(part.from_ for part in spanning),
            to=last,
            operator=self.settings.operator,
            customer=customer,
            parts=tuple(parts),
            items=tuple(items),
            advances=tuple(advances),
            taxes=tuple(taxes),
            net=net,
            vat=vat,
            gross=net + vat,
            paid=paid,
            due=net + vat - paid,
        )


def _taxes(kind: Kind, parts: Sequence[Part]) -> Sequence[Tax]:
    if kind == "advance":
        # Taken out of what was paid, and not added to a base.
        return summed([tax for advance in _advances(parts) for tax in advance.taxes])
    if kind == "schedule":
        return summed([tax for payment in payments_of(items_of(parts)).values() for tax in payment])
    return taxes_of(items_of(parts))


def _advances(parts: Sequence[Part]) -> list[Advance]:
    return [advance for part in parts for advance in part.advances]


def _advance_differences(settled: Sequence[Advance], due: Sequence[Advance]) -> list[Advance]:
    undone = (Counter(settled) - Counter(due)).elements()
    added = (Counter(due) - Counter(settled)).elements()
    return [*(-advance for advance in undone), *added]


def _charge(item: Item) -> tuple[object, ...]:
    return item.point, item.code, item.from_, item.to, item.vat


def _differences(billed: Sequence[Item], due: Sequence[Item]) -> list[Item]:
    """A changed quantity is one line. Any other change takes the old line back and charges the new."""
    gone, new = list(billed), []
    for item in due:
        if same := next((o for o in gone if _charge(o) == _charge(item) and o.amount == item.amount), None):
            gone.remove(same)
        else:
            new.append(item)
    found = []
    for item in new:
        olds = [old for old in gone if (old.point, old.code) == (item.point, item.code)]
        alike = (
            o for o in olds if _charge(o) == _charge(item) and (o.unit, o.price) == (item.unit, item.price)
        )
        if old := next(alike, None):
            gone.remove(old)
            found.append(_requantified(old, item))
        else:
            overlapping = [old for old in olds if old.period & item.period]
            gone = [old for old in gone if not any(old is each for each in overlapping)]
            found += [*map(_taken_back, overlapping), _marked(item, Paper.charged_anew)]
    found += map(_taken_back, gone)
    points = list(dict.fromkeys(item.point for item in (*billed, *due)))
    return sorted(found, key=lambda item: points.index(item.point))


def _requantified(old: Item, new: Item) -> Item:
    both = Paper.requantified(old=measure(old.quantity, old.unit), new=measure(new.quantity, new.unit))
    quantity = trimmed(new.quantity - old.quantity)
    return replace(new, quantity=quantity, amount=new.amount - old.amount, detail=both.text("sk"))


def _taken_back(item: Item) -> Item:
    return replace(_marked(item, Paper.taken_back), quantity=-item.quantity, amount=-item.amount)


def _marked(item: Item, mark: Paper) -> Item:
    return replace(item, detail=": ".join(filter(None, (mark.sk, item.detail))))
