"""Charges on the energy that flows, besides distribution itself."""

from sadzobnik.domain.billing.questions import Charge, LevyClause
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Code, Label
from sadzobnik.domain.trace.quantity import Quantity, total

from ..reading.keys import charges, figure, keyed
from .phrases import Why

_NOT_MEASURED = Why.no_reactive()


@keyed
class Losses(Charge):
    """A price for losses on every kWh distributed."""

    CODE = Code.straty
    price: Quantity = figure("EUR/kWh", Label.price)

    def charge(self, stretch: Stretch) -> Quantity | None:
        return (stretch.energy() * self.price).citing(self.clauses[1:]) if stretch.readings else None


@keyed
class ReactiveSupply(Charge):
    """A price on every kVArh supplied to the network, wherever it is measured."""

    CODE = Code.jalova_dodavka
    price: Quantity = figure("EUR/kVArh", Label.price)

    def charge(self, stretch: Stretch) -> Quantity | Note | None:
        parts = [
            part for reading in stretch.readings if (part := reading.share(Label.kvarh_cap, stretch.period))
        ]
        if not parts:
            return self.note(_NOT_MEASURED) if stretch.readings else None
        if len(parts) < len(stretch.readings):
            stretch.notes.append(self.note(Why.reactive_in_part(period=stretch.period)))
        return (total(parts) * self.price).citing(self.clauses)


@keyed
class Levies(LevyClause):
    """The decision has these levies billed, at prices that are set elsewhere."""

    charges: tuple[Code, ...] = charges()

    def names(self, code: Code) -> bool:
        return code in self.charges
