"""Three views of the balances: what to issue, what is outdated, and what stays unbilled."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from attrs import define, evolve, field, frozen

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import month_of
from sadzobnik.files.tables.titles import fold_id

from ..documents import Advance, Document, Kind, Part, PartKind
from ..folder.loading import Folder
from ..folder.places import Account
from ..ledger.store import Claim, Receipt, Store
from ..phrases import Fault, Warn, Why
from ..results import Failure, Outdated, Progress, Unbilled, Unchecked
from . import advances, doubts, flags, schedules
from .balance import Balance, Subtraction, archived, root_of
from .composing import Composer
from .pricing import Priced, Pricing
from .reasons import reasons
from .receipts import Taxing, returned_in
from .slots import Slot
from .standing import Standing

# The document that each kind of part goes on, in the order of issue.
_DOCUMENTS: dict[PartKind, Kind] = {
    "bill": "invoice",
    "traction": "invoice",
    "settlement": "settlement",
    "schedule": "schedule",
    "advance": "advance",
}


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
    return _Planning(folder, Standing(store, order.period), order).run(progress)


class _Planning:
    def __init__(self, folder: Folder, standing: Standing, order: Order) -> None:
        self.folder, self.standing, self.order = folder, standing, order
        self.plan = Plan(failed=list(folder.failures), warnings=list(folder.warnings))
        self.pricing, self.composer = Pricing(folder, standing.readings), Composer(folder.settings, order.on)
        self.archived = archived(folder, standing, order.period)
        advances.leave_out_archived(folder, standing, self.archived)
        # The customers for whom nothing is issued or corrected.
        self.held = {fold_id(failure.customer) for failure in folder.failures if failure.customer}
        for failure, customers in doubts.strays(folder, standing):
            self.plan.failed.append(failure)
            self.held.update(customers)
            self.plan.warnings += [Warn.all_held()] if customers and not failure.customer else []
        self.balances: dict[str, Balance] = {}
        self.changed: list[Claim] = []
        # Those of them that this run corrects, and the advances that the others wrongly hold.
        self.released: set[Claim] = set()
        self.surplus: advances.Tally = advances.tally(())

    def run(self, progress: Progress) -> Plan:
        folder, order, plan = self.folder, self.order, self.plan
        self._tax_advances()
        self._subtract(progress)
        correctable = self._correctable()
        for customer, balance in self.balances.items():
            for number in dict.fromkeys(claim.number for claim in balance.changed):
                self._revise(customer, balance, number, issue=customer in correctable)
        for done, (customer, account) in enumerate(folder.accounts.items()):
            progress("billing", done, len(folder.accounts))
            self._bill(customer, account)
            if customer not in self.held and not order.schedules:
                for place in account.places:
                    self._fail(customer, advances.stranded(place, self.standing, order.on))
                claims = (claim for claim in self.balances[customer].claims if claim not in self.released)
                current = [claim for claim in claims if claim.days.to in order.period]
                plan.warnings += flags.of_details(account.customer, current, self.standing)
        # An invoice names the documents of its advances, so those get their numbers first.
        plan.drafts.sort(key=lambda draft: draft.document.kind != "advance" or bool(draft.document.corrects))
        self._count()
        if not order.schedules:
            plan.warnings += flags.of_run(folder, self.standing, order.period, order.on)
        plan.warnings = _distinct([*plan.warnings, *folder.exports.warnings])
        plan.failed = list({(each.customer, each.text()): each for each in plan.failed}.values())
        return plan

    def _fail(self, customer: str, errors: Iterable[SadzobnikError]) -> None:
        self.plan.failed += [Failure(self.folder.name(customer), error) for error in errors]

    def _tax_advances(self) -> None:
        taxing, receipts = Taxing(self.folder, self.standing, self.pricing), self.plan.receipts
        for customer, account in self.folder.accounts.items():
            try:
                receipts += [] if customer in self.held else list(taxing.tax(account))
            except SadzobnikError as error:
                self._fail(customer, [error])
                self.held.add(customer)
        former = {(claim.customer, claim.keys[0]) for claim in self.archived}
        kept = self.standing.store.receipts()
        receipts[:] = [
            each for each in receipts if each.advance.paid <= max(self.order.on, self.standing.days.to)
        ]
        receipts += [r for r in kept if r.customer in self.held or (r.customer, r.advance.key) in former]

    def _subtract(self, progress: Progress) -> None:
        folder, standing, period = self.folder, self.standing, self.order.period
        known = standing.store.confirmed()
        less = Subtraction(folder, standing, self.pricing, period, self.order.schedules, self.archived, known)
        gone = [claim for claim in self.archived if claim.keys[0] not in folder.rows]
        customers = dict.fromkeys([*folder.accounts, *standing.by_customer])
        for done, customer in enumerate(customers):
            progress("checking", done, len(customers))
            balance = less.balance(customer, held=customer in self.held)
            for slot in balance.missing if gone else ():
                whose, is_late = folder.accounts[customer].customer, slot.days.to < period.from_
                if fault := doubts.renumbered(slot, whose, gone, standing, is_late):
                    self.held.add(customer)
                    balance = less.balance(customer, held=True)
                    balance.faults.append(fault)
                    break
            self._fail(customer, balance.faults)
            self.balances[customer] = balance
            self.changed += balance.changed
        self.plan.confirmed = less.confirmed

    def _correctable(self) -> set[str]:
        """Those whose corrections, all or none, take nothing that another document goes on holding."""
        balances, order = self.balances, self.order
        found = {customer for customer, balance in balances.items() if balance.changed and order.correct}
        for customer in sorted(found):
            last = self.standing.document(max(balances[customer].changed, key=self._issued).number)
            if order.on < last.issued:
                found.remove(customer)
                self._fail(customer, [InputError(Fault.before_original(number=last.number, day=last.issued))])
        unjudged = [c for each in balances.values() for c, why in each.unchecked.items() if why == Why.held()]
        while True:
            self.released = {claim for customer in found for claim in balances[customer].changed}
            staying = [*unjudged, *(claim for claim in self.changed if claim not in self.released)]
            self.surplus = advances.surplus(self.folder, self.standing, staying)
            blocked = {c for c in found if any(self._waits(*each) for each in self._new_parts(balances[c]))}
            if not blocked:
                return found
            found -= blocked

    def _issued(self, claim: Claim) -> date:
        return self.standing.document(claim.number).issued

    def _new_parts(self, balance: Balance) -> Iterator[tuple[Part, Claim]]:
        return ((each.part, claim) for claim, today in balance.changed.items() for each in today)

    def _waits(self, part: Part, own: Claim | None = None) -> bool:
        """Whether a document that stays has some of its days or advances."""
        keys = set(map(fold_id, part.points))
        if part.kind == "schedule":
            rivals = [c for c in self.changed if c.days & part.period and keys.intersection(c.keys)]
        else:
            rivals = [claim for key in keys for claim in self.standing.of(key, part.kind, part.period)]
        if keys.isdisjoint(self.standing.known):
            # A new point may be one that is outdated under its old number.
            rivals += [c for c in self.changed if c.days & part.period and c.keys[0] not in self.folder.rows]
        if own_days := [Period(each.paid, each.paid) for each in part.advances if each.issued_here]:
            # Their tax documents must say the same first.
            rivals += [
                c for c in self.changed if c.kind == "advance" and c.days in own_days and c.keys[0] in keys
            ]
        held = advances.tally(self.standing.part(own).advances if own and self.surplus else ())
        taken = self.surplus and (advances.tally(part.advances) - held) & self.surplus
        return bool(taken) or not self.released.issuperset(rivals)

    def _revise(self, customer: str, balance: Balance, number: str, *, issue: bool) -> None:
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
        if issue:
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
                    self._fail(customer, [error])
                    stopped = last
            if not (order.schedules or is_advance):
                id = account.customer.id
                self.plan.unbilled += [Unbilled(id, s.subject, s.days.from_, s.days.to) for s in slots]

    def _draft(self, kind: Kind, account: Account, slots: Sequence[Slot]) -> list[Slot]:
        """Returns the slots that have to wait."""
        priced = [(slot, each) for slot in slots if (each := self.pricing.price(slot))]
        waiting = [slot for slot, each in priced if self._waits(each.part)]
        self.plan.warnings += [Warn.waits(subject=slot.subject, period=slot.days) for slot in waiting]
        ready = [(slot, each) for slot, each in priced if slot not in waiting]
        if fresh := [evolve(each, part=schedules.ending(self.standing, s, each.part)) for s, each in ready]:
            document = self.composer.original(kind, account.customer, [each.part for each in fresh])
            found = flags.of_document(document, account, self.standing, self.pricing)
            # A doubtful forecast is a matter of the whole run, since nothing else would show it for a year.
            self.plan.warnings += _warnings(fresh) if kind == "schedule" else []
            returned = returned_in(ready[0][0]) if kind == "advance" and document.gross < 0 else None
            self.plan.drafts.append(Draft(document, fresh, (*found, *_warnings(fresh)), returned))
        return waiting

    def _count(self) -> None:
        """Every standing document is either checked, or named under the cause of its first unchecked part."""
        causes: dict[str, Message | SadzobnikError] = {}
        numbers = {claim.number for claims in self.standing.by_customer.values() for claim in claims}
        judged = {claim.number for balance in self.balances.values() for claim in balance.claims}
        for balance in self.balances.values():
            causes |= {claim.number: cause for claim, cause in balance.unchecked.items()}
        causes |= dict.fromkeys(numbers - judged, Why.not_asked() if self.order.schedules else Why.schedule())
        self.plan.checked = len(numbers) - len(causes)
        alike = defaultdict(list)
        for number, cause in sorted(causes.items()):
            said = cause if isinstance(cause, Message) else Warn.at(fault=cause)
            alike[root_of(cause.message) if isinstance(cause, InputError) else said.code].append(
                (number, said)
            )
        for code, found in alike.items():
            self.plan.unchecked.append(last := Unchecked(len(found), *found[-1]))
            if code not in ("held", "not_asked", "schedule"):
                self.plan.warnings.append(last.message)


def _warnings(fresh: Sequence[Priced]) -> list[Message]:
    said = (Warn.about(subject=each.part.subject, text=text) for each in fresh for text in each.warnings)
    return _distinct(said)


def _distinct(messages: Iterable[Message]) -> list[Message]:
    return list({message.text(): message for message in messages}.values())
