"""The subtraction: what is due from a customer, less what their documents hold.

Every claim ends up as checked, changed or unchecked, and every due slot as claimed or missing. Nothing here
depends on what an earlier run did: `confirmed` only saves pricing the same inputs again.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress

from attrs import define, evolve, field
from msgspec.structs import replace

from sadzobnik import InputError, MissingDataError, NoDecisionError, Odpocet, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message

from ..documents import Part
from ..folder.loading import Folder
from ..folder.own_lines import ONCE
from ..folder.places import Place
from ..ledger.rows import Claim
from ..phrases import Fault, Warn, Why
from ..pricing.parts import Priced, Pricing
from ..pricing.slots import Slot, slots_of
from ..results import Unchecked
from . import matching, schedules
from .bases import Bases
from .standing import Standing

# A reading that lacks these is there, and has a fault.
_BLANKS = ("value_not_read", "bands_not_read")


@define
class Balance:
    # Those that the run is about, with the parts that they stand for.
    claims: list[Claim] = field(factory=list)
    changed: dict[Claim, list[Priced]] = field(factory=dict)
    unchecked: dict[Claim, Message] = field(factory=dict)
    missing: list[Slot] = field(factory=list)
    faults: list[SadzobnikError] = field(factory=list)


@define
class Subtraction:
    folder: Folder
    standing: Standing
    pricing: Pricing
    period: Period
    of_schedules: bool
    # The claims of contracts whose rows were deleted. They stand as they are.
    archived: set[Claim]
    known: set[bytes]
    confirmed: set[bytes] = field(factory=set)

    def balance(self, customer: str, *, held: bool) -> Balance:
        """The claims of a customer who is `held` keep their days, and are not judged."""
        account = self.folder.accounts.get(customer)
        places = account.places if account else []
        claims = self.standing.by_customer.get(customer, [])
        if self.of_schedules:
            found = Balance(schedules.running(self.standing, claims, places, self.period))
        else:
            found = Balance([claim for claim in claims if claim.kind != "schedule"])
        judged = [claim for claim in found.claims if claim not in self.archived]
        due: dict[Claim | None, list[Slot]] = defaultdict(list)
        try:
            for slot, claim in self._pairs(places, judged):
                due[claim].append(slot)
        except SadzobnikError as error:
            found.faults.append(error)
        if held or found.faults:
            found.unchecked = dict.fromkeys(found.claims, Why.held())
            found.missing = [slot for slot in due[None] if slot.kind != "settlement"]
            return found
        found.unchecked = dict.fromkeys(self.archived.intersection(found.claims), Why.removed())
        bases = Bases(self.folder, places)
        for claim in judged:
            try:
                self._check(found, claim, due[claim], bases.of(due[claim], claim.digest))
            except SadzobnikError as error:
                found.faults.append(error)
                found.unchecked[claim] = Why.held()
        self._keep_groups_whole(found)
        found.missing = [slot for slot in due[None] if not self._is_empty(slot, bases.of([slot], ""))]
        return found

    def _pairs(self, places: Sequence[Place], claims: Sequence[Claim]) -> matching.Pairs:
        if self.of_schedules:
            yield from matching.wholes("schedule", schedules.due(self.standing, places, self.period), claims)
            return
        for place in places:
            yield from matching.bills(place, claims, self.standing.due_days(place.key))
        for kind in ("traction", "settlement", "advance"):
            yield from matching.wholes(kind, slots_of(kind, places, self.standing.days), claims)

    def _check(self, found: Balance, claim: Claim, slots: Sequence[Slot], basis: bytes) -> None:
        is_past = claim.days.to not in self.period and not self.of_schedules
        if is_past and basis in self.known:
            self.confirmed.add(basis)
            return
        try:
            today = list(filter(None, map(self.pricing.price, slots)))
        except (MissingDataError, NoDecisionError) as error:
            if not is_past or root_of(error.message) in _BLANKS:
                raise
            found.unchecked[claim], basis = Warn.at(fault=error), basis + b"?"
            if basis in self.known:
                self.confirmed.add(basis)
                return
            today = [Priced(self._without_readings(claim, slots, error))]
        if [each.part.digest() for each in today] == [claim.digest]:
            self.confirmed.add(basis)
        else:
            found.changed[claim] = today

    def _keep_groups_whole(self, found: Balance) -> None:
        """A member's new readings change the group's peak too, so neither is corrected without the other."""
        for group, cause in [(c, why) for c, why in found.unchecked.items() if c.kind == "traction"]:
            for claim in [c for c in found.changed if c.days & group.days and c.keys[0] in group.keys]:
                if [each.part.metering for each in found.changed[claim]] != [
                    self.standing.part(claim).metering
                ]:
                    found.faults.append(InputError(Fault.cannot_correct(number=claim.number, cause=cause)))
                    found.unchecked[claim] = Why.held()
                    del found.changed[claim]

    def _without_readings(self, claim: Claim, slots: Sequence[Slot], absence: InputError) -> Part:
        """The part with today's advances. Any other change may be a clean-up of old rows, and is refused."""
        old, slot = self.standing.part(claim), slots[0]
        part = replace(old, advances=slot.advances)
        same = [each.days for each in slots] == [claim.days] and all(map(self.folder.has_paid, old.advances))
        same = same and (claim.kind != "bill" or self._has_no_new_rows(slot, old))
        with suppress(MissingDataError, NoDecisionError):
            again = same and self.pricing.price(self._as_invoiced(slot))
            same = bool(again and again.part.digest() == part.digest())
        if not same:
            raise InputError(Fault.cannot_correct(number=claim.number, cause=absence))
        return part

    def _has_no_new_rows(self, slot: Slot, old: Part) -> bool:
        """What can be told without pricing, for when it is the levies or the decision that are gone."""
        [place] = slot.places
        once = (line for line in place.own_lines if line.per == ONCE and line.days.from_ in slot.days)
        read = {e.period: e for found in self.standing.readings(place.key, slot.days) for e in found}
        typed = [each for each in place.point.readings if read and each.period & slot.days]
        return all(old.charges(line.days.from_, line.price) for line in once if line.price) and all(
            each.period in read and _agrees(each, read[each.period]) for each in typed
        )

    def _is_empty(self, slot: Slot, basis: bytes) -> bool:
        """Whether it comes to nothing, as a year that passed its test does. Such a slot has no document."""
        if slot.days.to in self.period or slot.kind in ("schedule", "advance"):
            return False
        try:
            is_empty = basis in self.known or not self.pricing.price(slot)
        except SadzobnikError:
            is_empty = False
            with suppress(SadzobnikError):
                is_empty = not self.pricing.price(self._as_invoiced(slot))
        if is_empty:
            self.confirmed.add(basis)
        return is_empty

    def _as_invoiced(self, slot: Slot) -> Slot:
        """With the readings that the ledger has for days on which the workbook has none."""
        readings = list(slot.places[0].point.readings)
        for recorded in self.standing.readings(slot.places[0].key, slot.days):
            readings += [new for new in recorded if not any(new.period & each.period for each in readings)]
        return evolve(slot, readings=readings)


def _agrees(typed: Odpocet, invoiced: Odpocet) -> bool:
    """An export may have added to what was typed."""
    keys = "kwh", "kwh_vt", "kwh_nt", "max_kw"
    return all(getattr(typed, key) in (None, getattr(invoiced, key)) for key in keys)


def archived(folder: Folder, standing: Standing, period: Period) -> set[Claim]:
    """The claims of contracts that have no row, and no other row on their days.

    A run judges its own period strictly, so that an invoice for a row entered by mistake can be credited.
    """
    contracts: dict[tuple[str, tuple[str, ...]], list[Claim]] = defaultdict(list)
    for customer, claims in standing.by_customer.items():
        for claim in claims:
            contracts[customer, claim.keys].append(claim)
    found: set[Claim] = set()
    for (customer, keys), claims in contracts.items():
        rows = [row for key in keys for row in folder.rows.get(key, ())]
        billed = [claim.days for claim in claims if claim.kind in ("bill", "traction")]
        if billed and not any(
            folder.holder(row) == customer or any(row.days & d for d in billed) for row in rows
        ):
            found.update(
                claim for claim in claims if claim.kind != "schedule" and claim.days.to not in period
            )
    return found


def coverage(
    standing: Standing, balances: Collection[Balance], of_schedules: bool
) -> tuple[int, list[Unchecked]]:
    """Every standing document is either checked, or counted under a cause."""
    numbers = {claim.number for claims in standing.by_customer.values() for claim in claims}
    others = numbers - {claim.number for balance in balances for claim in balance.claims}
    causes = dict.fromkeys(others, Why.not_asked() if of_schedules else Why.schedule())
    causes |= {claim.number: cause for balance in balances for claim, cause in balance.unchecked.items()}
    alike = defaultdict(list)
    for number in sorted(causes):
        alike[root_of(causes[number])].append(number)
    return len(numbers) - len(causes), [
        Unchecked(len(own), own[-1], causes[own[-1]]) for own in alike.values()
    ]


def root_of(message: Message) -> str:
    """The code of the first cause, under whatever says where it arose."""
    values = message.values
    cause = values.get("cause") or values.get("text") or getattr(values.get("fault"), "message", None)
    return root_of(cause) if isinstance(cause, Message) else message.code
