"""What cannot be placed, and whose documents it holds until it is mended."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from datetime import date
from itertools import product

from sadzobnik import InputError, Period, SadzobnikError
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY, add_months
from sadzobnik.files.tables.titles import fold_id, skeleton

from ..documents import Customer
from ..folder.loading import Folder, Stray
from ..folder.own_lines import ONCE
from ..folder.places import Account, Place
from ..ledger.rows import Claim
from ..phrases import Fault, Warn
from ..pricing.slots import Slot, slots_of
from ..results import Failure
from .phrases import Seam
from .standing import Standing


def strays(folder: Folder, standing: Standing) -> Iterator[tuple[Failure, Collection[str]]]:
    """Each fault with the customers whom it holds: those that it may be about, or else all."""
    alike = defaultdict(list)
    for customer, account in folder.accounts.items() if folder.strays else ():
        for key in (customer, *(place.key for place in account.places)):
            alike[skeleton(key)].append(customer)
    for stray in folder.strays:
        if not stray.is_contract and stray.point in standing.known and stray.point not in folder.rows:
            if not _is_history(stray, standing):
                yield Failure(None, stray.fault), ()
            continue
        typed = fold_id(stray.row.values.get("customer", "")) if stray.is_contract else stray.point
        meant = [c for each in (typed, *re.split(r"[,\s]", typed)) for c in alike.get(skeleton(each), ())]
        if stray.is_contract:
            meant += [claim.customer for claim in standing.by_point.get(stray.point, ())]
        for customer in dict.fromkeys(meant):
            yield Failure(folder.name(customer), stray.fault), [customer]
        if not meant:
            yield Failure(None, stray.fault), {*folder.accounts, *standing.by_customer}


def _is_history(stray: Stray, standing: Standing) -> bool:
    """Whether a row of a point that is no longer listed asks for nothing that was not invoiced."""
    values = stray.row.values
    parts = (standing.part(claim) for claim in standing.by_point.get(stray.point, ()))
    if "gross" in values:
        paid = (values.get("paid"), values["gross"])
        return any((each.paid, each.amount) == paid for part in parts for each in part.advances)
    if values.get("per") == ONCE:
        return any(part.charges(values.get("from"), values.get("price")) for part in parts)
    return "price" in values or values.get("from", date.min) <= standing.known[stray.point].to


def not_begun(folder: Folder, last: date) -> list[SadzobnikError]:
    """The faults that hold nobody yet: of contracts that begin later, and only await their decision."""
    return [
        fault
        for listed, fault in folder.undecided.items()
        if listed.days.from_ > last and not listed.readings
    ]


def stranded(account: Account, standing: Standing, on: date) -> Iterator[InputError]:
    """The advances and one-off charges that no invoice of this ledger has, or is to have."""
    for place in account.places:
        first = standing.due_days(place.key).from_
        for day, advance, row in place.payments:
            if advance.paid > add_months(on, 12):
                yield row.error(Fault.far_ahead(day=on), "paid")
            elif day > add_months(on, 24):
                yield row.error(Fault.far_ahead(day=on), "belongs")
            elif _ends_before(place, day, first):
                yield row.error(Fault.before_ledger(day=first), "paid")
        for line in place.own_lines:
            if line.per != ONCE or not line.days & place.days:
                continue
            if line.days.from_ > add_months(on, 24):
                yield line.row.error(Fault.far_ahead(day=on), "from")
            elif _ends_before(place, line.days.from_, first):
                yield line.row.error(Seam.charge_too_early(day=first), "from")


def _ends_before(place: Place, day: date, first: date) -> bool:
    """Whether the billing period of a day does."""
    with suppress(SadzobnikError):
        return day < first and bool(slots_of("bill", [place], Period(day, first - DAY)))
    return True


def turned_yearly(account: Account, standing: Standing) -> Iterator[Message]:
    """Its days would wait for December unseen. If the cause is a blank cell, that is a fault."""
    for place in account.places:
        last = max(standing.of(place.key, "bill", place.days), key=lambda c: c.days.to, default=None)
        if not last or not last.days.is_whole_month() or last.days.to >= place.days.to:
            continue
        first, sustava = max(last.days.from_, place.days.from_), place.point.sustava
        was_a_year = last.days.to.month == 12 and first == place.days.from_
        if was_a_year or not sustava.find(first) or place.point.is_billed_monthly(first):
            continue
        said = place.listed.item.error(Warn.turned_yearly(number=last.number), "metering")
        if not place.cell("metering") and not place.point.terms_on(first).sadzba.household:
            raise said
        yield Warn.at(fault=said)


def read_monthly(account: Account, standing: Standing) -> Iterator[Message]:
    """A business that is read by the month, and that a blank cell leaves waiting for December."""
    for place in (each for each in account.places if not each.cell("metering")):
        for days in (each.period for each in place.point.readings if each.period.is_whole_month()):
            waits = days.from_ in place.days and days.to < min(place.days.to, date(days.to.year, 12, 31))
            if waits and days & standing.days and _is_yearly_business(place, days.from_):
                yield Warn.at(fault=place.listed.item.error(Warn.read_monthly(period=days), "metering"))
                break


def _is_yearly_business(place: Place, day: date) -> bool:
    # Terms that are not known are a fault of the invoice, which says so itself.
    with suppress(SadzobnikError):
        return not (place.point.is_billed_monthly(day) or place.point.terms_on(day).sadzba.household)
    return False


def require_not_renumbered(
    customer: Customer, missing: Sequence[Slot], gone: Sequence[Claim], standing: Standing, period: Period
) -> None:
    """A new point on the days of a deleted one may be that point, and would be billed twice."""
    names = fold_id(customer.id), fold_id(customer.name)
    for claim, slot in product(gone, missing):
        is_like = slot.days.to < period.from_ or claim.customer in names or fold_id(claim.name) in names
        is_new = all(
            key not in standing.known or claim.days.to < standing.known[key].from_ for key in slot.keys
        )
        if is_like and is_new and claim.kind == slot.kind and claim.days & slot.days:
            cause = Fault.maybe_renamed(period=slot.days, number=claim.number)
            raise slot.places[0].listed.item.error(cause, "id")
