"""All that billing knows of a point."""

from datetime import date

from attrs import frozen

from ..basics.period import Period, add_months, month_of
from ..contract.history import History
from ..odpocet import Odpocet
from ..trace.phrases import Label
from ..trace.quantity import Quantity
from . import readings


@frozen
class Account:
    history: History
    readings: tuple[Odpocet, ...]

    def peak_of_month(self, day: date) -> Quantity:
        """The highest peak read in the calendar month of a day."""
        month = self.history.zmluva.cut_to_contract(month_of(day))
        read = readings.reaching(self.readings, month) or readings.covering((), month)
        readings.require_monthly(read, Label.max_kw)
        return readings.peak(read, Label.max_kw)

    def read_around(self, days: Period, within: Period) -> Period:
        return self.history.zmluva.cut_to_contract(readings.unbroken(self.readings, days, within))

    def readings_behind(self, period: Period) -> tuple[Odpocet, ...]:
        """The readings of the period's months, and of any trial that sets its RK."""
        first, history = month_of(period.from_).from_, self.history
        while history.events:
            era = history.era_on(first)
            waits = era.zmluva.rk is not None and era.zmluva.rk.awaits_order is not None
            if era.trial is None or not (waits or first in era.trial.period):
                break
            first = add_months(era.trial.period.from_.replace(day=1), -1)
        return tuple(readings.reaching(self.readings, Period(first, month_of(period.to).to)))
