"""Everything that was issued, held against what today's inputs give."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from itertools import takewhile

from attrs import define, field, frozen

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.files.tables.titles import fold_id

from ..documents import Document, Part, total
from ..folder.loading import Folder
from ..ledger.store import Claim, Store
from ..phrases import Warn, Why
from .bases import bases_of
from .pricing import Priced, Pricing
from .schedules import since
from .slots import Slot, slots_today

# For each claim that has changed, the parts that stand for it today.
Changes = dict[Claim, list[Priced]]


@define
class Review:
    """Outside the run's period, what the folder no longer holds is taken as archived, and is not judged."""

    folder: Folder
    store: Store
    pricing: Pricing
    period: Period
    # The bases of the claims that came out again: in earlier runs, and in this one.
    known: set[bytes]
    confirmed: set[bytes] = field(factory=set)
    unchecked: list[tuple[Claim, SadzobnikError | None]] = field(factory=list)

    def changes(self, customer: str, claims: Sequence[Claim]) -> Changes:
        """Raises if the inputs of a claim in the period have a fault."""
        found: Changes = {}
        account = self.folder.accounts.get(customer)
        bases = bases_of(self.folder, account, claims) if account else {}
        for claim in claims:
            if not self.folder.broken.isdisjoint(claim.keys):
                continue
            current = claim.days.to in self.period or claim.kind == "schedule"
            basis = bases.get(claim)
            if not current and basis in self.known:
                self.confirmed.add(basis)
                continue
            issued = self._rest_of(claim) if claim.kind == "schedule" else claim
            if issued is None:
                continue
            try:
                today = self._today(customer, issued, claims)
            except SadzobnikError as error:
                if current:
                    raise
                self.unchecked.append((claim, error))
                continue
            if not today and not current and self._is_dropped(claim):
                self.unchecked.append((claim, None))
            elif [priced.part.digest() for priced in today] != [issued.digest]:
                found[claim] = today
            elif basis:
                self.confirmed.add(basis)
        return found

    def leave_out_settled_advances(self, claims: Iterable[Claim]) -> None:
        """A former customer's advances outlive their row, and would fall to the point's other contracts."""
        places = defaultdict(list)
        for place in (place for account in self.folder.accounts.values() for place in account.places):
            if any(day not in place.days for day, _ in place.advances):
                places[place.key].append(place)
        for claim in claims if places else ():
            heirs = places.get(claim.keys[0], ())
            if heirs and claim.days.to not in self.period and self._is_dropped(claim):
                part = self.store.document(claim.number).parts[claim.place]
                settled = {(advance.paid, advance.amount) for advance in part.advances}
                for place in heirs:
                    place.advances = [
                        (day, advance)
                        for day, advance in place.advances
                        if day in place.days or (advance.paid, advance.amount) not in settled
                    ]

    def remarks(self) -> Iterator[Message]:
        """One for each kind of cause, so that what was archived does not hide a fault."""
        found = defaultdict(list)
        for claim, error in self.unchecked:
            kind = _root(error.message) if isinstance(error, InputError) else type(error)
            found[kind].append((claim, error))
        for alike in found.values():
            last, error = alike[-1]
            count = len({claim.number for claim, _ in alike})
            yield Warn.unchecked(count=count, number=last.number, cause=error or Why.removed())

    def _rest_of(self, schedule: Claim) -> Claim | None:
        rest = since(self.store.document(schedule.number).parts[schedule.place], self.period.from_)
        return schedule._replace(days=rest.period, digest=rest.digest()) if rest else None

    def _today(self, customer: str, claim: Claim, claims: Sequence[Claim]) -> list[Priced]:
        if (account := self.folder.accounts.get(customer)) is None:
            return []
        others = (c.days for c in claims if c is not claim and (c.kind, c.keys) == (claim.kind, claim.keys))
        slots = slots_today(account, claim.kind, claim.keys, claim.days, others)
        if claim.kind != "bill":
            # Where two groups or two contracts have become one, the first document takes it whole.
            earlier = list(takewhile(lambda c: (c.number, c.place) != (claim.number, claim.place), claims))
            slots = [slot for slot in slots if not any(_reaches(each, slot) for each in earlier)]
        return list(filter(None, map(self.pricing.price, slots)))

    def _is_dropped(self, claim: Claim) -> bool:
        """Whether the customer's row is gone, with no other on its days."""
        rows = [listed for key in claim.keys for listed in self.folder.rows.get(key, ())]
        return not any(
            row.days & claim.days or fold_id(row.item.values["customer"]) == claim.customer for row in rows
        )


def _root(message: Message) -> str:
    cause = message.values.get("cause")
    return _root(cause) if isinstance(cause, Message) else message.code


def _reaches(claim: Claim, slot: Slot) -> bool:
    return (
        claim.kind == slot.kind and bool(claim.days & slot.days) and not set(claim.keys).isdisjoint(slot.keys)
    )


@frozen
class Revision:
    """An issued document, as its last correction left it, and what it should be."""

    latest: Document
    changes: Changes
    # The first day that a schedule is replaced from.
    first: date

    def parts(self) -> list[Part]:
        today = {claim.place: [priced.part for priced in found] for claim, found in self.changes.items()}
        parts = [new for place, old in enumerate(self.latest.parts) for new in today.get(place, [old])]
        if self.latest.kind == "schedule":
            return [rest for part in parts if (rest := since(part, self.first))]
        return parts

    def reasons(self, folder: Folder) -> Iterator[Message]:
        for claim, today in self.changes.items():
            old, new = self.latest.parts[claim.place], [priced.part for priced in today]
            if old.kind == "schedule":
                old = since(old, self.first) or old
            for cause in _causes(folder, self.latest.customer.id, claim, old, new):
                yield Why.about(subject=old.subject, period=old.period, cause=cause)


def _causes(folder: Folder, customer: str, claim: Claim, old: Part, new: list[Part]) -> Iterator[Message]:
    rows = [listed for key in claim.keys for listed in folder.rows.get(key, ())]
    holders = [row.item.values["customer"] for row in rows if row.days & old.period]
    if others := [name for name in holders if fold_id(name) != fold_id(customer)]:
        yield Why.moved(customers=others)
    elif not new:
        yield Why.nothing_due() if rows else Why.removed()
    elif [part.period for part in new] != [old.period]:
        yield Why.other_days(periods=[part.period for part in new])
    else:
        yield from _differences(old, new[0])


def _differences(old: Part, new: Part) -> Iterator[Message]:
    for code, name in {item.code: item.name for item in (*old.items, *new.items)}.items():
        then, now = ([item for item in part.items if item.code == code] for part in (old, new))
        if (was := total(i.amount for i in then)) != (due := total(i.amount for i in now)):
            yield Why.amount(name=name, old=was, new=due)
    if {item.vat for item in old.items} != {item.vat for item in new.items}:
        yield Why.vat()
    if (was := total(a.amount for a in old.advances)) != (due := total(a.amount for a in new.advances)):
        yield Why.advances(old=was, new=due)
