"""Three views of the balances: what to issue, what is outdated, and what stays unbilled."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import chain

from attrs import define, evolve, field, frozen

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Document, Kind, PartKind
from ..folder.loading import Folder
from ..folder.places import Account
from ..ledger.rows import Receipt
from ..ledger.store import Store
from ..phrases import Fault, Warn
from ..pricing.parts import Priced, Pricing
from ..pricing.slots import Slot
from ..results import Failure, Outdated, Progress, Unbilled, Unchecked
from . import advances, doubts, flags, schedules, seams
from .balance import Balance, Subtraction, archived, coverage
from .composing import Composer
from .phrases import Seam
from .reasons import reasons
from .receipts import Receipts
from .standing import Standing
from .taxing import Taxing, returned_in
from .waiting import Waiting

# The document that each kind of part goes on, in the order of issue.
_DOCUMENTS: dict[PartKind, Kind] = {
    "bill": "invoice",
    "traction": "invoice",
    "settlement": "settlement",
    "schedule": "schedule",
    "advance": "advance",
}
# Causes of an unchecked document that are no news, and get no warning.
_EXPECTED = ("held", "not_asked", "schedule")


@frozen(kw_only=True)
class Order:
    """What the run was asked for."""

    period: Period
    on: date
    correct: bool = False
    schedules: bool = False

    @property
    def last_day(self) -> date:
        """The last that it prices. A schedule runs to the year's end."""
        return date(self.period.to.year, 12, 31) if self.schedules else self.period.to


@frozen
class Draft:
    document: Document
    # Its parts that no earlier document holds.
    fresh: Sequence[Priced]
    flags: tuple[Message, ...]
    # The advance that it pays back.
    returns: Advance | None = None


@define
class Plan:
    drafts: list[Draft] = field(factory=list)
    failed: list[Failure] = field(factory=list)
    outdated: list[Outdated] = field(factory=list)
    unbilled: list[Unbilled] = field(factory=list)
    warnings: list[Message] = field(factory=list)
    checked: int = 0
    unchecked: list[Unchecked] = field(factory=list)
    confirmed: set[bytes] = field(factory=set)
    # Every advance that bears VAT, for the ledger to keep.
    receipts: list[Receipt] = field(factory=list)


def plan(folder: Folder, store: Store, order: Order, progress: Progress) -> Plan:
    return _Planning(folder, Standing(store, order.period), order, progress).run(progress)


class _Planning:
    def __init__(self, folder: Folder, standing: Standing, order: Order, progress: Progress) -> None:
        self.folder, self.standing, self.order = folder, standing, order
        later = doubts.not_begun(folder, max(order.last_day, standing.days.to))
        self.plan = Plan(
            failed=[each for each in folder.failures if each.cause not in later],
            warnings=[*folder.warnings, *(Warn.at(fault=each) for each in later)],
        )
        self.pricing, self.composer = Pricing(folder, standing.readings), Composer(folder.settings, order.on)
        # The customers for whom nothing is issued or corrected.
        self.held = {fold_id(failure.customer) for failure in self.plan.failed if failure.customer}
        for failure, customers in doubts.strays(folder, standing):
            self.plan.failed.append(failure)
            self.held.update(customers)
            self.plan.warnings += [Warn.all_held()] if customers and not failure.customer else []
        self.receipts = Receipts(folder, standing, order.on)
        self.balances = self._subtract(progress)
        asked = filter(self._may_correct, self.balances) if order.correct else ()
        self.waiting = Waiting(folder, standing, self.balances, asked)

    def run(self, progress: Progress) -> Plan:
        folder, standing, order, plan = self.folder, self.standing, self.order, self.plan
        for customer, balance in self.balances.items():
            for number in dict.fromkeys(claim.number for claim in balance.changed):
                self._revise(customer, balance, number)
        for done, (customer, account) in enumerate(folder.accounts.items()):
            progress("billing", done, len(folder.accounts))
            self._bill(customer, account)
            if customer not in self.held and not order.schedules:
                self._fail(customer, *doubts.stranded(account, standing, order.on))
                staying = set(self.balances[customer].claims) - self.waiting.released
                plan.warnings += flags.of_details(account.customer, staying, standing, order.period)
        # An invoice names the documents of its advances, so those get their numbers first.
        plan.drafts.sort(key=lambda draft: draft.document.kind != "advance" or bool(draft.document.corrects))
        plan.drafts = list(map(self._with_doubts, plan.drafts))
        plan.receipts = self.receipts.to_keep(self.held, self.waiting.released, self.waiting.surplus)
        plan.warnings += self.receipts.late(plan.receipts, order.period.from_)
        plan.checked, plan.unchecked = coverage(standing, self.balances.values(), order.schedules)
        plan.warnings += [each.message for each in plan.unchecked if each.cause.code not in _EXPECTED]
        plan.warnings += () if order.schedules else flags.of_run(folder, standing, order.period, order.on)
        plan.warnings = _distinct([*plan.warnings, *folder.exports.warnings])
        plan.failed = list({(each.customer, each.text()): each for each in plan.failed}.values())
        return plan

    def _with_doubts(self, draft: Draft) -> Draft:
        customer = fold_id(draft.document.customer.id)
        found = (seams.deducted_before(self.standing, self.former, customer, e.part) for e in draft.fresh)
        return evolve(draft, flags=(*draft.flags, *chain(*found)))

    def _fail(self, customer: str, *errors: SadzobnikError) -> None:
        self.plan.failed += [Failure(self.folder.name(customer), error) for error in errors]

    def _subtract(self, progress: Progress) -> dict[str, Balance]:
        folder, standing, period = self.folder, self.standing, self.order.period
        former = self.former = advances.leave_out_archived(
            folder, standing, archived(folder, standing, period)
        )
        gone, known = (
            [claim for claim in former if claim.keys[0] not in folder.rows],
            standing.store.confirmed(),
        )
        less = Subtraction(folder, standing, self.pricing, period, self.order.schedules, former, known)
        customers, balances = (
            dict.fromkeys([*folder.accounts, *standing.by_customer, *self.receipts.recorded]),
            {},
        )
        for done, customer in enumerate(customers):
            progress("checking", done, len(customers))
            account = None if customer in self.held else folder.accounts.get(customer)
            try:
                if customer not in self.held and not self.order.schedules:
                    self._tax(customer, account)
                balance = less.balance(customer, held=customer in self.held)
                if account:
                    self.plan.warnings += doubts.turned_yearly(account, standing)
                    self.plan.warnings += doubts.read_monthly(account, standing)
                    doubts.require_not_renumbered(account.customer, balance.missing, gone, standing, period)
            except SadzobnikError as error:
                self._fail(customer, error)
                self.held.add(customer)
                balance = less.balance(customer, held=True)
            self._fail(customer, *balance.faults)
            # The rows that an old invoice lacks may bear on the new one too.
            if any(
                isinstance(f, InputError) and f.message.phrase is Fault.cannot_correct for f in balance.faults
            ):
                self.held.add(customer)
            balances[customer] = balance
        self.plan.confirmed = less.confirmed
        return balances

    def _tax(self, customer: str, account: Account | None) -> None:
        if account:
            Taxing(self.folder, self.standing, self.pricing, self.receipts.recorded).tax(account)
        for each in self.receipts.lost(customer):
            if not self.order.correct:
                raise InputError(Fault.receipt_lost(subject=each.point, amount=each.amount, day=each.paid))
            self.plan.warnings.append(
                Warn.vat_taken_back(subject=each.point, amount=each.amount, day=each.paid)
            )

    def _may_correct(self, customer: str) -> bool:
        for claim in self.balances[customer].changed:
            if self.order.on < (issued := self.standing.document(claim.number).issued):
                self._fail(customer, InputError(Fault.before_original(number=claim.number, day=issued)))
                return False
        return True

    def _revise(self, customer: str, balance: Balance, number: str) -> None:
        """Drafts a document's correction, or lists it as outdated."""
        latest, account = self.standing.document(number), self.folder.accounts.get(customer)
        old = {claim: latest.parts[claim.place] for claim in balance.claims if claim.number == number}
        if latest.kind == "schedule":
            old = {claim: schedules.since(part, claim.days.from_) or part for claim, part in old.items()}
        new = {
            claim: [each.part for each in balance.changed[claim]] for claim in old if claim in balance.changed
        }
        # A new address is the same customer's; another IČO is not whom the original was issued to.
        whom = (
            account.customer if account and account.customer.ico == latest.customer.ico else latest.customer
        )
        parts = [part for claim in old for part in new.get(claim, [old[claim]])]
        correction = self.composer.correction(latest, whom, parts)
        why = tuple(reason for claim in new for reason in reasons(self.folder, claim, old[claim], new[claim]))
        why += (Seam.no_longer_vat(),) if latest.vat and not self.folder.odvody.vat else ()
        if customer in self.waiting.corrected:
            fresh = [each for claim in new for each in balance.changed[claim]]
            found = (*why, *flags.of_rates(correction), *_warnings(fresh))
            self.plan.drafts.append(Draft(correction, fresh, found))
            return
        net, due = correction.net, correction.due
        if latest.kind == "schedule":
            replaced = self.composer.original("schedule", whom, list(old.values()))
            net, due = net - replaced.net, due - replaced.due
        self.plan.outdated.append(Outdated(latest.corrects or number, whom.id, net, due, why))

    def _bill(self, customer: str, account: Account) -> None:
        """One document of a kind for the period, and with `correct` one for each other month that is owed."""
        order, rows = self.order, {place: at for at, place in enumerate(account.places)}
        groups: dict[tuple[date, int, str], list[Slot]] = defaultdict(list)
        kinds = list(dict.fromkeys(_DOCUMENTS.values()))
        early: dict[str, Message] = {}
        for slot in sorted(self.balances[customer].missing, key=lambda s: (rows[s.places[0]], s.days.from_)):
            last, kind = slot.days.to, kinds.index(_DOCUMENTS[slot.kind])
            if last > order.on and not order.schedules:
                if last in order.period and slot.kind != "advance":
                    early.setdefault(slot.subject, Warn.not_over(subject=slot.subject, period=slot.days))
            elif slot.kind == "advance":
                groups[last, kind, slot.subject].append(slot)
            else:
                is_asked = last in order.period or order.schedules
                groups[order.period.to if is_asked else month_of(last).to, kind, ""].append(slot)
        self.plan.warnings += early.values()
        stopped = None
        for (last, kind, _), slots in sorted(groups.items()):
            is_advance = kinds[kind] == "advance"
            if last == stopped and not is_advance:
                # A settlement rests on the year's last invoice.
                continue
            if customer not in self.held and (last == order.period.to or order.correct or is_advance):
                try:
                    slots = self._draft(kinds[kind], account, slots)
                except SadzobnikError as error:
                    self._fail(customer, error)
                    stopped = last
            if not (order.schedules or is_advance):
                id = account.customer.id
                self.plan.unbilled += [Unbilled(id, s.subject, s.days.from_, s.days.to) for s in slots]

    def _priced(self, customer: str, slots: Sequence[Slot]) -> list[tuple[Slot, Priced]]:
        """Each point's fault is told, so that missing readings need not be found one run at a time."""
        priced, faults = [], dict[str, SadzobnikError]()
        for slot in slots:
            try:
                priced += [(slot, each)] if (each := self.pricing.price(slot)) else []
            except SadzobnikError as error:
                faults.setdefault(slot.subject, error)
        if faults:
            *others, last = faults.values()
            self._fail(customer, *others)
            raise last
        return priced

    def _draft(self, kind: Kind, account: Account, slots: Sequence[Slot]) -> list[Slot]:
        """Returns the slots that have to wait."""
        priced = self._priced(fold_id(account.customer.id), slots)
        waiting = [slot for slot, each in priced if self.waiting.waits(each.part)]
        self.plan.warnings += [Warn.waits(subject=slot.subject, period=slot.days) for slot in waiting]
        ready = [(slot, each) for slot, each in priced if slot not in waiting]
        for slot, each in ready:
            seams.require_joined(self.folder, self.standing, self.waiting.changed, slot, each.part)
        if fresh := [evolve(each, part=schedules.ending(self.standing, s, each.part)) for s, each in ready]:
            document = self.composer.original(kind, account.customer, [each.part for each in fresh])
            found = flags.of_document(document, account, self.standing, self.pricing)
            # A doubtful forecast is a matter of the whole run, since nothing else would show it for a year.
            self.plan.warnings += _warnings(fresh) if kind == "schedule" else []
            returned = returned_in(ready[0][0]) if kind == "advance" and document.gross < 0 else None
            self.plan.drafts.append(Draft(document, fresh, (*found, *_warnings(fresh)), returned))
        return waiting


def _warnings(fresh: Sequence[Priced]) -> list[Message]:
    said = (Warn.about(subject=each.part.subject, text=text) for each in fresh for text in each.warnings)
    return _distinct(said)


def _distinct(messages: Iterable[Message]) -> list[Message]:
    return list({message.gist(): message for message in messages}.values())
