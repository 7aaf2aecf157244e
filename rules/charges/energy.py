"""Charges on the energy that flows."""

from collections.abc import Sequence

from sadzobnik.domain.billing.due import Due, priced
from sadzobnik.domain.billing.questions import Charge, LevyClause
from sadzobnik.domain.billing.runs import energy_basis, size_of
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, total

from ..reading.keys import charges, figure, keyed
from .phrases import Why

_NOT_MEASURED = Why.no_reactive()


class Distribution(Charge):
    """The rate's price on every kWh, with a line for each band where the bands differ in price."""

    CODE = Code.distribucia

    def basis(self, stretch: Stretch) -> object:
        high, low = size_of(stretch.plan.prices.distribucia), size_of(stretch.plan.prices.distribucia_nt)
        return energy_basis(stretch), high, low or high

    def charge(self, stretch: Stretch) -> Sequence[Due]:
        high, low = stretch.plan.prices.distribucia, stretch.plan.prices.distribucia_nt
        if high is None:
            return []
        if low is None or size_of(low) == size_of(high):
            return [priced(stretch.energy(), high)]
        vt, nt = stretch.energy_in(Label.kwh_vt), stretch.energy_in(Label.kwh_nt)
        return [priced(vt, high, "VT"), priced(nt, low, "NT")]


DISTRIBUTION = Distribution(name=Code.distribucia.name, clauses=())


@keyed
class Losses(Charge):
    """A price for losses on every kWh distributed."""

    SK = "Tarifa za straty z každej distribuovanej kWh."
    CODE = Code.straty
    price: Quantity = figure("EUR/kWh", Label.price)

    def charge(self, stretch: Stretch) -> Sequence[Due]:
        if not stretch.readings:
            return []
        due = priced(stretch.energy(), self.price)
        return [due.citing(self.clauses[1:]) if len(self.clauses) > 1 else due]


@keyed
class ReactiveSupply(Charge):
    """A price on every kVArh supplied to the network, wherever it is measured."""

    SK = "Tarifa za každú kVArh dodanú do sústavy, ak sa meria."
    CODE = Code.jalova_dodavka
    price: Quantity = figure("EUR/kVArh", Label.price)

    def charge(self, stretch: Stretch) -> Sequence[Due | Note]:
        parts = []
        for reading in stretch.readings:
            if part := reading.share(Label.kvarh_cap, stretch.period):
                parts.append(part)
        if not parts:
            return [self.note(_NOT_MEASURED)] if stretch.readings else []
        if len(parts) < len(stretch.readings):
            stretch.notes.append(self.note(Why.reactive_in_part(period=stretch.period)))
        return [priced(total(parts), self.price).citing(self.clauses)]


@keyed
class Levies(LevyClause):
    """The decision has these levies billed, at prices that are set elsewhere."""

    SK = "Rozhodnutie ukladá fakturovať tieto odvody; ich ceny sa určujú inde."
    charges: tuple[Code, ...] = charges()

    def names(self, code: Code) -> bool:
        return code in self.charges
