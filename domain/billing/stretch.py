"""A run of days on one plan, with its readings: all that a charge sees."""

from collections.abc import Sequence

from msgspec import Struct, field

from ..basics.period import Period, month_of
from ..contract.terms import Terms
from ..odpocet import Odpocet
from ..trace.note import Note
from ..trace.phrases import Label
from ..trace.quantity import Quantity, constant
from . import readings
from .plan import Plan


class Stretch(Struct, eq=False):
    period: Period
    plan: Plan
    # The plan's, as its adjustments left them.
    terms: Terms
    readings: list[Odpocet]
    # What the charges remark on these days. A part or a join of stretches writes to the same list.
    notes: list[Note] = field(default_factory=list)
    _energy: Quantity | None = None
    _peak: Quantity | None = None

    @property
    def month(self) -> Period:
        return month_of(self.period.from_)

    def part(self, period: Period) -> "Stretch":
        """Some of its days."""
        if period == self.period:
            return self
        return self.over(period, readings.covering(self.readings, period) if self.readings else [])

    def over(self, period: Period, found: list[Odpocet]) -> "Stretch":
        return Stretch(period, self.plan, self.terms, found, self.notes)

    def measured(self, what: Label) -> Quantity | None:
        return readings.energy(self.readings, what, self.period)

    def energy(self) -> Quantity:
        """Active energy as it is billed, with any transformer losses."""
        if self._energy is None:
            self._energy = self.energy_in(Label.kwh)
        return self._energy

    def energy_in(self, band: Label) -> Quantity:
        if (found := readings.energy(self.readings, band, self.period)) is None:
            if not self.terms.only_feeds_in:
                raise readings.not_read(self.readings, band)
            found = constant(0, "kWh", band)
        losses = self.plan.energy_losses
        return found if losses is None else (found + found * losses).named(Label.with_losses)

    def peak(self) -> Quantity:
        if self._peak is None:
            self._peak = readings.monthly_peak(self.readings)
        return self._peak


def span(stretches: Sequence[Stretch]) -> Period:
    first, last = stretches[0].period, stretches[-1].period
    return first if first is last else Period(first.from_, last.to)
