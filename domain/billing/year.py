"""What a year-end test looks at."""

from collections.abc import Callable
from datetime import date

from attrs import frozen

from ..basics.period import Period
from ..contract.terms import Terms
from ..odpocet import Odpocet
from ..trace.phrases import Label
from ..trace.quantity import Quantity, constant
from . import readings
from .runs import energy_of
from .stretch import Stretch, span


@frozen(kw_only=True)
class Year:
    calendar: Period
    # The days of the year that the contract and the readings reach, and those of them on the rate.
    read: Period
    on_rate: list[Stretch]
    # Whether the readings reach the end of the year, or of the contract.
    final: bool
    # All the point's, because a season or a first year begins before the calendar year.
    readings: tuple[Odpocet, ...]
    # Any days of the point, as they are billed.
    stretches: Callable[[Period], list[Stretch]]
    # The highest peak read in the calendar month of a day.
    peak_of_month: Callable[[date], Quantity]

    @property
    def terms(self) -> Terms:
        return self.on_rate[-1].terms

    @property
    def days_on_rate(self) -> Period:
        return span(self.on_rate)

    def energy(self, period: Period, what: Label = Label.kwh) -> Quantity:
        return energy_of(self.stretches(period), what) or constant(0, "kWh", what)

    def monthly_energy(self, month: Period, what: Label = Label.kwh) -> Quantity:
        readings.require_monthly(readings.covering(self.readings, month), what)
        return self.energy(month, what)
