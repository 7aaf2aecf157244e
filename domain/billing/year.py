"""What a year-end test looks at."""

from collections.abc import Iterator
from itertools import groupby

from attrs import frozen

from ..basics.period import Period
from ..contract.terms import Terms
from ..rozhodnutie import Rozhodnutie
from ..trace.phrases import Label
from ..trace.quantity import Quantity, constant
from . import months, readings
from .account import Account
from .invoices import billing_periods
from .runs import energy_of
from .stretch import Stretch, stretches_of


@frozen
class Year:
    account: Account
    calendar: Period
    # The days of the year that the contract and the readings reach, and those of them on the rate.
    read: Period
    on_rate: list[Stretch]
    # Whether the readings reach the end of the year, or of the contract.
    final: bool

    @property
    def terms(self) -> Terms:
        return self.on_rate[-1].terms

    @property
    def days_on_rate(self) -> Period:
        return months.span(self.on_rate)

    def stretches(self, period: Period) -> list[Stretch]:
        return as_billed(self.account, period, self.terms.rozhodnutie)

    def energy(self, period: Period, what: Label = Label.kwh) -> Quantity:
        return energy_of(self.stretches(period), what) or constant(0, "kWh", what)

    def monthly_energy(self, month: Period, what: Label = Label.kwh) -> Quantity:
        readings.require_monthly(readings.covering(self.account.readings, month), what)
        return self.energy(month, what)


def as_billed(account: Account, period: Period, otherwise: Rozhodnutie | None = None) -> list[Stretch]:
    """The stretches of all the invoices of a period."""
    periods = billing_periods(account.history, period, otherwise)
    return [stretch for days in periods for stretch in stretches_of(account, days, otherwise)]


def years_by_rate(account: Account, calendar: Period) -> Iterator[Year]:
    """The year once for each rate that the point held in it."""
    whole = account.history.zmluva.cut_to_contract(calendar, "year")
    decided = min(account.history.sustava.first_day_from(whole.from_), whole.to)
    decision = account.history.sustava.on(decided)
    reached = readings.span(account.readings)
    # Days before the first known decision count where they were read. If the readings end before
    # the year begins, the whole year is asked for, and is reported missing.
    first = max(whole.from_, min(reached.from_, decided))
    read = Period(first, min(whole.to, reached.to) if reached.to >= decided else whole.to)
    for _, on_rate in groupby(as_billed(account, read, decision), lambda stretch: stretch.terms.sadzba.name):
        yield Year(account, calendar, read, list(on_rate), final=read.to == whole.to)
