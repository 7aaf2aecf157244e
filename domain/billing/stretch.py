"""The worksheet for a run of days on unchanged terms, which the rules fill in."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from attrs import define, evolve, field, frozen

from ..basics.errors import InputError
from ..basics.period import Period, month_of
from ..basics.phrases import Problem
from ..contract.phrases import Ruling
from ..contract.terms import Terms
from ..odpocet import Odpocet
from ..skusobna_prevadzka import SkusobnaPrevadzka
from ..trace.note import Note
from ..trace.phrases import Code, Label
from ..trace.quantity import Quantity, constant
from . import readings
from .account import Account
from .phrases import Remark
from .questions import Adjustment, BillingCycle, Proration

if TYPE_CHECKING:
    from ..sadzba import Sadzba


@frozen
class Capacity:
    """What is billed in place of the agreed RK: at the rate's price for a type, or at its own."""

    kw: Quantity
    months: int
    price: Quantity | None = None
    factor: Quantity | None = None


@define
class Stretch:
    account: Account
    period: Period
    terms: Terms
    # The rate whose prices apply, which an additional feeder replaces.
    prices: Sadzba
    readings: list[Odpocet]

    capacity: Capacity | None = None
    # Shares added to the energy and to the fee for a transformer.
    energy_losses: Quantity | None = None
    fee_losses: Quantity | None = None
    exemptions: dict[Code, Note] = field(factory=dict)
    # Clauses that confirm a charge in this situation, which its line cites.
    citations: dict[Code, tuple[str, ...]] = field(factory=dict)
    notes: list[Note] = field(factory=list)
    _energy: dict[Label, Quantity] = field(factory=dict)
    _pristup: Quantity | None = None
    _peak: Quantity | None = None

    @classmethod
    def of(cls, account: Account, period: Period, terms: Terms) -> Stretch:
        """The stretch, with every adjustment of its rate made."""
        metered = terms.sadzba.distribucia is not None
        found = readings.covering(account.readings, period) if metered else []
        stretch = cls(account, period, terms, terms.sadzba, found)
        if terms.only_feeds_in:
            stretch._require_no_draw()
        for adjustment in terms.sadzba.all(Adjustment):
            if account.history.events or not adjustment.NEEDS_EVENT:
                adjustment.adjust(stretch)
        return stretch

    @property
    def month(self) -> Period:
        return month_of(self.period.from_)

    @property
    def trial(self) -> SkusobnaPrevadzka | None:
        return self.terms.era.trial_on(self.period.from_)

    def is_billing_period(self) -> bool:
        monthly = self.terms.sadzba.one(BillingCycle).is_monthly(self.terms)
        return self.period == (self.month if monthly else Period.year(self.period.from_.year))

    def part(self, period: Period) -> Stretch:
        """Some of its days, under the same adjustments."""
        if period == self.period:
            return self
        found = readings.covering(self.readings, period) if self.readings else []
        return evolve(self, period=period, readings=found, energy={}, pristup=None, peak=None)

    def exempt(self, codes: Iterable[Code], note: Note) -> None:
        for code in codes:
            self.exemptions.setdefault(code, note)

    def cite(self, codes: Iterable[Code], clauses: tuple[str, ...]) -> None:
        for code in codes:
            self.citations[code] = self.citations.get(code, ()) + clauses

    def cited(self, code: Code, found: Quantity | Note | None) -> Quantity | Note | None:
        if self.citations and isinstance(found, Quantity) and (clauses := self.citations.get(code)):
            return found.citing(clauses)
        return found

    def measured(self, what: Label) -> Quantity | None:
        return readings.energy(self.readings, what, self.period)

    def energy(self, what: Label = Label.kwh) -> Quantity:
        """Active energy as it is billed, with any transformer losses."""
        if (found := self._energy.get(what)) is None:
            if (found := self.measured(what)) is None:
                raise readings.not_read(self.readings, what)
            if self.energy_losses:
                found = (found + found * self.energy_losses).named(Label.with_losses)
            self._energy[what] = found
        return found

    def peak(self) -> Quantity:
        if self._peak is None:
            readings.require_monthly(self.readings, Label.max_kw)
            self._peak = readings.peak(self.readings, Label.max_kw)
        return self._peak

    def billed_kw(self) -> Quantity:
        return self.capacity.kw if self.capacity else self.terms.rk()

    def pristup(self) -> Quantity | None:
        """The unrounded charge for capacity, or `None` if there is none to pay."""
        if self._pristup is None and Code.pristup not in self.exemptions and (fee := self._fee()):
            if self.fee_losses:
                fee = fee.named(Label.fee)
                fee += fee * self.fee_losses
            self._pristup = self.terms.sadzba.one(Proration).prorate(fee.named(Label.fee), self)
        return self._pristup

    def distribucia(self) -> list[tuple[str | None, Quantity]]:
        """The unrounded charges for energy, by band where the bands differ in price."""
        high, low = self.prices.distribucia, self.prices.distribucia_nt
        if high is None or Code.distribucia in self.exemptions:
            return []
        if low is None or (low.value, low.unit) == (high.value, high.unit):
            return [(None, self.energy() * high)]
        return [("VT", self.energy(Label.kwh_vt) * high), ("NT", self.energy(Label.kwh_nt) * low)]

    def remarks(self) -> Iterator[Note]:
        """What a reader should know about how these days were billed."""
        yield from self.notes
        zmluva, sadzba, decision = self.terms.zmluva, self.terms.sadzba, self.terms.rozhodnutie
        if successor := decision.successor(zmluva.sadzba):
            yield Note(
                Ruling.abolished(old=zmluva.sadzba, new=sadzba.name, day=successor.since), successor.clauses
            )
        for key in zmluva.circumstances():
            if not sadzba.provides(key):
                yield Note(Remark.no_effect(what=key, decision=decision.number, sadzba=sadzba.name))
        for reading in self.readings:
            if reading.from_ < self.period.from_ or reading.to > self.period.to:
                yield Note(
                    Remark.reading_split(period=reading.period), sadzba.one(BillingCycle).split_clauses()
                )
            if reading.exceeds_its_peak():
                yield Note(Remark.exceeds_its_peak(period=reading.period))
            if reading.substituted:
                yield Note(Remark.substituted(count=reading.substituted, period=reading.period))

    def _fee(self) -> Quantity | None:
        capacity = self.capacity
        if capacity is None:
            return None if self.terms.only_feeds_in else self.prices.agreed_fee(self.terms)
        kw, price = capacity.kw, capacity.price
        fee = kw * price if price else self.prices.fee_for(kw, capacity.months, self.terms)
        return fee * capacity.factor if capacity.factor else fee

    def _require_no_draw(self) -> None:
        for reading in self.readings:
            if reading.kwh or reading.kwh_vt or reading.kwh_nt or reading.max_kw:
                raise InputError(Problem.draw_without_mrk(period=reading.period), "readings")
        drawn = (Code.distribucia, Code.straty, Code.prekrocenie_rk, Code.prekrocenie_mrk, Code.ucinnik)
        self.exempt(drawn, Note(Remark.only_feeds_in()))
        self._energy[Label.kwh] = constant(0, "kWh", Label.kwh)
