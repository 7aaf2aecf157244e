"""The plan of a run: corrections, then whatever days are due and not yet claimed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import date

from attrs import define, evolve, field, frozen
from msgspec.structs import replace

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.errors import abridged
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Customer, Document, Kind, PartKind
from ..folder.loading import Folder
from ..folder.own_lines import lapsed
from ..folder.places import Account, Place
from ..ledger.store import Claim, Store
from ..phrases import Fault, Warn, Why
from ..results import Failure, Outdated, Progress
from .composing import Composer
from .flags import flags_of
from .pricing import Priced, Pricing
from .review import Changes, Review, Revision
from .schedules import since
from .slots import Slot, slots_of, without
from .strays import judge_strays

_INVOICES: dict[Kind, tuple[PartKind, ...]] = {"invoice": ("bill", "traction"), "settlement": ("settlement",)}
_SCHEDULES: dict[Kind, tuple[PartKind, ...]] = {"schedule": ("schedule",)}


@frozen(kw_only=True)
class Order:
    """What the run was asked for."""

    period: Period
    on: date
    correct: bool = False
    schedules: bool = False


@frozen
class Draft:
    document: Document
    # Its parts that no earlier document holds.
    fresh: Sequence[Priced]
    flags: tuple[Message, ...]


@define
class Plan:
    drafts: list[Draft] = field(factory=list)
    failed: list[Failure] = field(factory=list)
    outdated: list[Outdated] = field(factory=list)
    warnings: list[Message] = field(factory=list)
    confirmed: set[bytes] = field(factory=set)


@define
class _Days:
    """Some days of each point, for each kind of part."""

    _held: dict[tuple[PartKind, str], list[Period]] = field(factory=lambda: defaultdict(list))

    def add(self, kind: PartKind, points: Iterable[str], days: Period) -> None:
        for point in points:
            self._held[kind, fold_id(point)].append(days)

    def of(self, kind: PartKind, keys: Iterable[str]) -> list[Period]:
        return [days for key in keys for days in self._held.get((kind, key), ())]


def plan(folder: Folder, store: Store, order: Order, progress: Progress) -> Plan:
    return _Planning(folder, store, order).run(progress)


class _Planning:
    def __init__(self, folder: Folder, store: Store, order: Order) -> None:
        self.folder, self.store, self.order = folder, store, order
        self.plan = Plan(failed=list(folder.failures), warnings=list(folder.warnings))
        for found in judge_strays(folder, store):
            if isinstance(found, Failure):
                self.plan.failed.append(found)
            else:
                self.plan.warnings.append(found)
        self.pricing, self.composer = Pricing(folder), Composer(folder.settings, order.on)
        self.documents = _SCHEDULES if order.schedules else _INVOICES
        kinds = {kind for kinds in self.documents.values() for kind in kinds}
        self.claims: dict[str, list[Claim]] = defaultdict(list)
        for claim in store.claims():
            # A schedule is a forecast, and is judged only when its year is asked for again.
            if claim.kind in kinds and (not order.schedules or claim.days.to.year == order.period.to.year):
                self.claims[claim.customer].append(claim)
        self.stopped = {fold_id(failure.customer) for failure in self.plan.failed if failure.customer}
        # Days that are billed; those that wait for a correction; and those that one sets free.
        self.taken, self.waiting, self.freed = _Days(), _Days(), _Days()
        # By a customer's id and name: the days of a point that is gone, and may only have been renamed.
        # The first are outdated; the second are of other periods, and are not judged.
        self.vanished, self.dropped = _Days(), _Days()

    def run(self, progress: Progress) -> Plan:
        order = self.order
        review = Review(self.folder, self.store, self.pricing, order.period, self.store.confirmed())
        for done, (customer, claims) in enumerate(self.claims.items()):
            progress("checking", done, len(self.claims))
            self._review(review, customer, claims)
        for claim, error in review.unchecked:
            if error is None:
                self.dropped.add(claim.kind, [claim.customer, claim.name], claim.days)
        self._remark(review)
        self.plan.confirmed = review.confirmed
        ends = (claim.days.to for claims in self.claims.values() for claim in claims)
        first = min(ends, default=order.period.from_).replace(day=1)
        for done, (customer, account) in enumerate(self.folder.accounts.items()):
            progress("billing", done, len(self.folder.accounts))
            if customer not in self.stopped:
                self._bill(customer, account)
                if not order.schedules:
                    self._recall(customer, account, first)
        return self.plan

    @contextmanager
    def _stopping(self, name: str) -> Iterator[None]:
        try:
            yield
        except SadzobnikError as error:
            self.plan.failed.append(Failure(name, error))
            self.stopped.add(fold_id(name))

    def _review(self, review: Review, customer: str, claims: Sequence[Claim]) -> None:
        changes: Changes = {}
        corrected: set[Claim] = set()
        account = self.folder.accounts.get(customer)
        if customer not in self.stopped:
            with self._stopping(account.customer.id if account else customer):
                changes = review.changes(customer, claims)
        for number in dict.fromkeys(claim.number for claim in changes):
            own = {claim: today for claim, today in changes.items() if claim.number == number}
            if self._revise(Revision(self.store.document(number), own, self.order.period.from_), account):
                corrected.update(own)
        if account:
            self._compare_details(account.customer, [claim for claim in claims if claim not in corrected])
        for claim in claims:
            parts = [priced.part for priced in changes.get(claim, ())]
            pending = claim in changes and claim not in corrected
            held = self.freed if claim in corrected else self.waiting if pending else self.taken
            held.add(claim.kind, claim.keys, claim.days)
            for part in parts:
                (self.waiting if pending else self.taken).add(part.kind, part.points, part.period)
            if pending and not any(key in self.folder.rows for key in claim.keys):
                self.vanished.add(claim.kind, [customer, claim.name], claim.days)

    def _compare_details(self, customer: Customer, claims: Sequence[Claim]) -> None:
        """No amount changes with a name or a tax number, so no correction can make up for it."""
        for number in dict.fromkeys(claim.number for claim in claims if claim.days.to in self.order.period):
            if (
                replace(self.store.document(number).customer, id=customer.id, email=customer.email)
                != customer
            ):
                self.plan.warnings.append(Warn.other_details(number=number, customer=customer.id))

    def _revise(self, revision: Revision, account: Account | None) -> bool:
        """Drafts the correction and says so, or lists the document as outdated."""
        latest = revision.latest
        customer = latest.customer
        # A new address is the same customer's; another IČO is not whom the original was issued to.
        if account and account.customer.ico == customer.ico:
            customer = account.customer
        correction = self.composer.correction(latest, customer, revision.parts())
        reasons = tuple(revision.reasons(self.folder))
        if self.order.correct and self.order.on >= latest.issued:
            fresh = [priced for today in revision.changes.values() for priced in today]
            self.plan.drafts.append(Draft(correction, fresh, (*reasons, *_warnings(fresh))))
            return True
        if self.order.correct:
            cause = Fault.before_original(number=latest.number, day=latest.issued)
            self.plan.failed.append(Failure(customer.id, InputError(cause)))
        assert correction.corrects
        net, due = correction.net, correction.due
        if latest.kind == "schedule":
            rest = [part for each in latest.parts if (part := since(each, revision.first))]
            replaced = self.composer.original("schedule", customer, rest)
            net, due = net - replaced.net, due - replaced.due
        self.plan.outdated.append(Outdated(correction.corrects, customer.id, net, due, reasons))
        return False

    def _bill(self, customer: str, account: Account) -> None:
        for kind, part_kinds in self.documents.items():
            with self._stopping(account.customer.id):
                slots = [slot for each in part_kinds for slot in self._due(customer, account, each)]
                if fresh := list(filter(None, map(self.pricing.price, slots))):
                    document = self.composer.original(kind, account.customer, [each.part for each in fresh])
                    flags = flags_of(document, account, self.claims.get(customer, ()), self.pricing)
                    self.plan.drafts.append(Draft(document, fresh, (*flags, *_warnings(fresh))))
            if customer in self.stopped:
                # A settlement rests on the year's last invoice.
                return

    def _due(self, customer: str, account: Account, kind: PartKind) -> Iterator[Slot]:
        order = self.order
        slots = slots_of(kind, account.places, order.period)
        # Days that a correction takes from one customer go to the next in the same run.
        for days in self.freed.of(kind, dict.fromkeys(place.key for place in account.places)):
            reach = Period(days.from_, month_of(days.to).to)
            slots += [
                s for s in slots_of(kind, account.places, reach) if s not in slots and self._is_freed(s)
            ]
        early: dict[str, Message] = {}
        for slot in slots:
            if not (left := self._unclaimed(slot)):
                continue
            if self._waits(customer, slot):
                # The outdated document itself is listed, and needs no warning.
                own = ((c.kind, list(c.keys), c.days) for c in self.claims.get(customer, ()))
                if (kind, _keys(slot), slot.days) not in own:
                    self.plan.warnings.append(Warn.waits(subject=slot.subject, period=slot.days))
            elif self._may_be_renamed(customer, slot):
                cause = Fault.maybe_renamed(period=slot.days)
                raise slot.places[0].listed.item.error(cause, "id")
            elif slot.days.to > order.on and kind != "schedule":
                early.setdefault(slot.subject, Warn.not_over(subject=slot.subject, period=slot.days))
            else:
                yield from left
        self.plan.warnings += early.values()

    def _is_freed(self, slot: Slot) -> bool:
        return any(slot.days & days for days in self.freed.of(slot.kind, _keys(slot)))

    def _unclaimed(self, slot: Slot) -> list[Slot]:
        left = without(slot.days, self.taken.of(slot.kind, _keys(slot)))
        if slot.kind != "bill":
            return [slot] if left == [slot.days] else []
        return [evolve(slot, days=days) for days in left]

    def _waits(self, customer: str, slot: Slot) -> bool:
        held = self.waiting.of(slot.kind, _keys(slot)) + self.vanished.of(slot.kind, self._names(customer))
        return any(slot.days & days for days in held)

    def _may_be_renamed(self, customer: str, slot: Slot) -> bool:
        gone = [days for days in self.dropped.of(slot.kind, self._names(customer)) if slot.days & days]
        known = self.taken.of(slot.kind, _keys(slot)) if gone else []
        return any(not any(own.from_ <= days.to for own in known) for days in gone)

    def _names(self, customer: str) -> tuple[str, str]:
        return customer, fold_id(self.folder.accounts[customer].customer.name)

    def _recall(self, customer: str, account: Account, first: date) -> None:
        """Warns of what the earlier runs left out, since the ledger's first month."""
        before = self.order.period.from_ - DAY
        with suppress(SadzobnikError):
            for place in account.places:
                gaps = (
                    without(Period(first, before), self.taken.of("bill", [place.key]))
                    if first <= before
                    else []
                )
                missed = [slot for gap in gaps for slot in slots_of("bill", [place], gap)]
                missed += slots_of("settlement", [place], Period(first, before)) if first <= before else []
                missed = [slot for slot in missed if self._is_missed(customer, slot)]
                if missed:
                    months = [f"{slot.days.to:%Y-%m}" for slot in missed]
                    self.plan.warnings.append(
                        Warn.missed(subject=place.point.id, periods=abridged(months, 6))
                    )
                self._recall_advances(place, first)

    def _is_missed(self, customer: str, slot: Slot) -> bool:
        if not self._unclaimed(slot) or self._is_freed(slot):
            return False
        if self._waits(customer, slot) or self._may_be_renamed(customer, slot):
            return False
        try:
            return self.pricing.price(slot) is not None
        except SadzobnikError:
            return slot.kind == "bill"

    def _recall_advances(self, place: Place, first: date) -> None:
        for day, advance in place.advances:
            if day >= first or any(day in days for days in self.taken.of("bill", [place.key])):
                continue
            if slots_of("bill", [place], Period(day, first - DAY)):
                said = Warn.unsettled(subject=advance.point, amount=advance.amount, day=advance.paid)
                self.plan.warnings.append(said)

    def _remark(self, review: Review) -> None:
        plan = self.plan
        if review.unchecked:
            claim, error = review.unchecked[-1]
            count = len({claim.number for claim, _ in review.unchecked})
            plan.warnings.append(
                Warn.unchecked(count=count, number=claim.number, cause=error or Why.removed())
            )
        places = (place for account in self.folder.accounts.values() for place in account.places)
        ended = (line for p in places for line in lapsed(p.own_lines, p.days, self.order.period))
        for line in dict.fromkeys(ended):
            plan.warnings.append(
                Warn.at(fault=line.row.error(Warn.lapsed(name=line.name, day=line.days.to), "to"))
            )


def _keys(slot: Slot) -> list[str]:
    return [place.key for place in slot.active]


def _warnings(fresh: Sequence[Priced]) -> list[Message]:
    return [Warn.about(subject=each.part.subject, text=text) for each in fresh for text in each.warnings]
