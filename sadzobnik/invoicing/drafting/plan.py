"""The plan of a run: corrections, then whatever days are due and not yet claimed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date

from attrs import define, field, frozen
from msgspec.structs import replace

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Customer, Document, Kind, PartKind
from ..folder.loading import Folder
from ..folder.places import Account
from ..ledger.store import Claim, Store
from ..phrases import Fault, Warn
from ..results import Failure, Outdated, Progress
from .calendar import Calendar
from .composing import Composer
from .flags import flags_of
from .omissions import Omissions, lapsed_prices
from .pricing import Priced, Pricing
from .review import Changes, Review, Revision
from .schedules import since
from .slots import Slot, slots_of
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
        self.calendar = Calendar()
        self.pricing, self.composer = Pricing(folder), Composer(folder.settings, order.on)
        self.documents = _SCHEDULES if order.schedules else _INVOICES
        kinds = {kind for kinds in self.documents.values() for kind in kinds}
        self.claims: dict[str, list[Claim]] = defaultdict(list)
        for claim in store.claims():
            # A schedule is a forecast, and is judged only when its year is asked for again.
            if claim.kind in kinds and (not order.schedules or claim.days.to.year == order.period.to.year):
                self.claims[claim.customer].append(claim)
        self.stopped = {fold_id(failure.customer) for failure in self.plan.failed if failure.customer}

    def run(self, progress: Progress) -> Plan:
        folder, order, plan = self.folder, self.order, self.plan
        review = Review(folder, self.store, self.pricing, order.period, self.store.confirmed())
        review.leave_out_settled_advances(claim for claims in self.claims.values() for claim in claims)
        for done, (customer, claims) in enumerate(self.claims.items()):
            progress("checking", done, len(self.claims))
            self._review(review, customer, claims)
        for claim, error in review.unchecked:
            if error is None:
                self.calendar.dropped.add(claim.kind, [claim.customer, claim.name], claim.days)
        plan.warnings += [*review.remarks(), *lapsed_prices(folder, order.period)]
        plan.confirmed = review.confirmed
        ends = (claim.days.to for claims in self.claims.values() for claim in claims)
        first = min(ends, default=order.period.from_).replace(day=1)
        omissions = Omissions(folder, self.calendar, self.pricing, order.period, order.on, first)
        for done, (customer, account) in enumerate(folder.accounts.items()):
            progress("billing", done, len(folder.accounts))
            if customer not in self.stopped:
                self._bill(customer, account)
                if not order.schedules:
                    plan.warnings += omissions.of(account)
        plan.warnings = _distinct([*plan.warnings, *folder.exports.warnings])
        return plan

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
        calendar = self.calendar
        for claim in claims:
            parts = [priced.part for priced in changes.get(claim, ())]
            pending = claim in changes and claim not in corrected
            held = calendar.freed if claim in corrected else calendar.waiting if pending else calendar.taken
            held.add(claim.kind, claim.keys, claim.days)
            for part in parts:
                (calendar.waiting if pending else calendar.taken).add(part.kind, part.points, part.period)
            if pending and not any(key in self.folder.rows for key in claim.keys):
                calendar.vanished.add(claim.kind, [customer, claim.name], claim.days)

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
        order, calendar = self.order, self.calendar
        slots = slots_of(kind, account.places, order.period)
        # Days that a correction takes from one customer go to the next in the same run.
        for days in calendar.freed.of(kind, dict.fromkeys(place.key for place in account.places)):
            reach = Period(days.from_, month_of(days.to).to)
            slots += [
                s for s in slots_of(kind, account.places, reach) if s not in slots and calendar.is_freed(s)
            ]
        rows = {place: at for at, place in enumerate(account.places)}
        slots.sort(key=lambda slot: (rows[slot.places[0]], slot.days.from_))
        early: dict[str, Message] = {}
        for slot in slots:
            if not (left := calendar.unclaimed(slot)):
                continue
            if calendar.waits(account.customer, slot):
                # The outdated document itself is listed, and needs no warning.
                own = ((c.kind, c.keys, c.days) for c in self.claims.get(customer, ()))
                if (kind, slot.keys, slot.days) not in own:
                    self.plan.warnings.append(Warn.waits(subject=slot.subject, period=slot.days))
            elif calendar.may_be_renamed(account.customer, slot):
                cause = Fault.maybe_renamed(period=slot.days)
                raise slot.places[0].listed.item.error(cause, "id")
            elif slot.days.to > order.on and kind != "schedule":
                early.setdefault(slot.subject, Warn.not_over(subject=slot.subject, period=slot.days))
            else:
                yield from left
        self.plan.warnings += early.values()


def _warnings(fresh: Sequence[Priced]) -> list[Message]:
    said = (Warn.about(subject=each.part.subject, text=text) for each in fresh for text in each.warnings)
    return _distinct(said)


def _distinct(messages: Iterable[Message]) -> list[Message]:
    return list({message.text(): message for message in messages}.values())
