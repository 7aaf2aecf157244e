"""All that billing knows of a point."""

from datetime import date

from attrs import frozen

from ..basics.period import month_of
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
        read = [each for each in self.readings if each.period & month] or readings.covering((), month)
        readings.require_monthly(read, Label.max_kw)
        return readings.peak(read, Label.max_kw)
