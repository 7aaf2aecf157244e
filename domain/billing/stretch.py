"""The worksheet for a run of days on unchanged terms, which the rules fill in."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import date
from typing import TYPE_CHECKING

from attrs import define, evolve, field, frozen

from ..basics.errors import InputError
from ..basics.period import Period, month_of
from ..basics.phrases import Problem
from ..contract.terms import Terms
from ..odpocet import Odpocet
from ..skusobna_prevadzka import SkusobnaPrevadzka
from ..trace.note import Alert, Note
from ..trace.phrases import Code, Label
from ..trace.quantity import Quantity, constant
from . import readings
from .account import Account
from .phrases import Remark
from .questions import Adjustment, BillingCycle, GroupCapacity, Proration, Stage

if TYPE_CHECKING:
    from ..rozhodnutie import Rozhodnutie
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
    # Set where a group pays for the point's draw.
    group: GroupCapacity | None = None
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
    def of(cls, account: Account, period: Period, terms: Terms, up_to: Stage | None = None) -> Stretch:
        """The stretch, with the adjustments of its rate made: all of them, or those `up_to` a stage."""
        metered = terms.sadzba.distribucia is not None
        found = readings.covering(account.readings, period) if metered else []
        stretch = cls(account, period, terms, terms.sadzba, found)
        if terms.only_feeds_in:
            stretch._require_no_draw()
        for adjustment in terms.sadzba.all(Adjustment) if account.history.events else terms.sadzba.unasked:
            if up_to is None or up_to >= adjustment.STAGE:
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
        return self.over(period, found)

    def over(self, period: Period, found: list[Odpocet]) -> Stretch:
        return evolve(self, period=period, readings=found, energy={}, pristup=None, peak=None)

    def whole_month(self, up_to: Stage) -> list[Stretch]:
        """The stretches of its calendar month, as far as that is read."""
        days = self.account.read_around(self.period, self.month)
        return stretches_of(self.account, days, self.terms.rozhodnutie, up_to)

    def rests_on_peak_of(self, day: date) -> None:
        """Warns if the readings may not show the peak of that day's month, which sets what it pays."""
        month = self.account.history.zmluva.cut_to_contract(month_of(day))
        read = readings.reaching(self.account.readings, month)
        fits = read and readings.span(read) == month and sum(each.period.days for each in read) == month.days
        if not fits and (alert := Alert(Remark.peak_in_doubt(period=month))) not in self.notes:
            self.notes.append(alert)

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
                if not self.terms.only_feeds_in:
                    raise readings.not_read(self.readings, what)
                found = constant(0, "kWh", what)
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
        if self._pristup is None and (fee := self.fee()):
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

    def fee(self) -> Quantity | None:
        """The charge for capacity for a whole month."""
        if Code.pristup in self.exemptions:
            return None
        if (capacity := self.capacity) is None:
            fee = None if self.group or self.terms.only_feeds_in else self.prices.agreed_fee(self.terms)
        else:
            kw, price = capacity.kw, capacity.price
            fee = kw * price if price else self.prices.fee_for(kw, capacity.months, self.terms)
            fee = fee * capacity.factor if capacity.factor else fee
            fee = self.group.beside_group(fee, self) if self.group else fee
        if fee and self.fee_losses:
            fee = fee.named(Label.fee)
            fee += fee * self.fee_losses
        return fee

    def _require_no_draw(self) -> None:
        for reading in self.readings:
            if reading.kwh or reading.kwh_vt or reading.kwh_nt or reading.max_kw:
                raise InputError(Problem.draw_without_mrk(period=reading.period), "readings")
        drawn = (Code.distribucia, Code.straty, Code.prekrocenie_rk, Code.prekrocenie_mrk, Code.ucinnik)
        self.exempt(drawn, Note(Remark.only_feeds_in()))


def stretches_of(
    account: Account, period: Period, otherwise: Rozhodnutie | None = None, up_to: Stage | None = None
) -> list[Stretch]:
    """A period, cut wherever anything changes. `otherwise` reads the days that no decision covers."""
    history = account.history
    return [
        Stretch.of(account, days, history.terms_on(days.from_, otherwise), up_to)
        for days in period.cut(history.turns)
    ]
