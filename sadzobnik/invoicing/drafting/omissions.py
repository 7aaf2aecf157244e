"""What the folder holds and no document has: a skipped month, an advance, a reading, a price."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from attrs import frozen

from sadzobnik import Period, SadzobnikError
from sadzobnik.domain.basics.errors import abridged
from sadzobnik.domain.basics.messages import Message
from sadzobnik.domain.basics.period import DAY

from ..folder.loading import Folder
from ..folder.own_lines import lapsed
from ..folder.places import Account, Place
from ..phrases import Warn
from .calendar import Calendar
from .pricing import Pricing
from .slots import Slot, slots_of, without


@frozen
class Omissions:
    folder: Folder
    calendar: Calendar
    pricing: Pricing
    period: Period
    on: date
    # Of the ledger's first month. What came before it was invoiced elsewhere.
    first: date

    def of(self, account: Account) -> Iterator[Message]:
        with suppress(SadzobnikError):
            yield from self._skipped(account)
            for place in account.places:
                yield from self._unsettled(place)
                yield from self._read_outside_contracts(place)
                yield from self._exported_outside_contracts(place)

    def _skipped(self, account: Account) -> Iterator[Message]:
        if self.first >= self.period.from_:
            return
        past = Period(self.first, self.period.from_ - DAY)
        slots = [
            slot
            for place in account.places
            for gap in without(past, self._billed(place))
            for slot in slots_of("bill", [place], gap)
        ]
        slots += [*slots_of("traction", account.places, past), *slots_of("settlement", account.places, past)]
        months: dict[str, dict[str, None]] = {}
        for slot in slots:
            if self._is_missed(account, slot):
                months.setdefault(slot.subject, {})[f"{slot.days.to:%Y-%m}"] = None
        yield from (Warn.missed(subject=subject, periods=abridged(own, 6)) for subject, own in months.items())

    def _is_missed(self, account: Account, slot: Slot) -> bool:
        calendar, customer = self.calendar, account.customer
        if not calendar.unclaimed(slot) or calendar.is_freed(slot):
            return False
        if calendar.waits(customer, slot) or calendar.may_be_renamed(customer, slot):
            return False
        try:
            return self.pricing.price(slot) is not None
        except SadzobnikError:
            # A year that charged nothing has no document, and its readings may be archived.
            return slot.kind != "settlement"

    def _unsettled(self, place: Place) -> Iterator[Message]:
        if (last := max((advance.paid for _, advance in place.advances), default=self.on)) > self.on:
            yield Warn.paid_later(subject=place.point.id, day=last)
        for day, advance in place.deductions():
            if day >= self.first or any(day in days for days in self._billed(place)):
                continue
            if slots_of("bill", [place], Period(day, self.first - DAY)):
                yield Warn.unsettled(subject=advance.point, amount=advance.amount, day=advance.paid)

    def _read_outside_contracts(self, place: Place) -> Iterator[Message]:
        """A reading that a contract has a share of must stay, so it is named only in its own months."""
        for row in place.listed.readings:
            if place.days.from_ <= row.values["from"] and row.values["to"] <= place.days.to:
                continue
            read = Period(row.values["from"], row.values["to"])
            since = self.period.from_ if read & place.days else min(self.first, self.period.from_)
            if read & Period(since, self.period.to):
                for days in self._without_contract(place, read):
                    yield Warn.at(fault=row.error(Warn.no_contract(period=days)))

    def _exported_outside_contracts(self, place: Place) -> Iterator[Message]:
        # An export with a fault has no days of its own.
        held = (each.days for each in self.folder.exports.named(place.meter_id) if each.days.to < date.max)
        if found := list(filter(None, (days & self.period for days in held))):
            exported = Period(min(days.from_ for days in found), max(days.to for days in found))
            for days in self._without_contract(place, exported):
                yield Warn.about(subject=place.point.id, text=Warn.no_contract(period=days))

    def _without_contract(self, place: Place, days: Period) -> list[Period]:
        return without(days, [*(listed.days for listed in self.folder.rows[place.key]), *self._billed(place)])

    def _billed(self, place: Place) -> list[Period]:
        return self.calendar.taken.of("bill", [place.key])


def lapsed_prices(folder: Folder, period: Period) -> Iterator[Message]:
    places = (place for account in folder.accounts.values() for place in account.places)
    for line in dict.fromkeys(line for p in places for line in lapsed(p.own_lines, p.days, period)):
        yield Warn.at(fault=line.row.error(Warn.lapsed(name=line.name, day=line.days.to), "to"))
