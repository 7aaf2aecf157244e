"""The test that a seasonal rate was drawn seasonally."""

from collections.abc import Iterator
from fractions import Fraction

from sadzobnik.domain.basics.period import Period, add_months, month_of
from sadzobnik.domain.billing import readings
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.billing.year import Year
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, greatest, total

from ..reading.keys import count, figure, keyed
from .phrases import Finding
from .recalculated import Recalculated, percent


@keyed
class TopMonthsShare(Recalculated):
    """The highest `months` hold a `share` of the year's energy; if not, each month's peak is its RK."""

    SK = (
        "Na `months` mesiacov s najvyšším odberom pripadá `share` ročného odberu; inak sa za RK považuje "
        "nameraný výkon."
    )
    months: int = count(least=1)
    share: Quantity = figure("%", Label.share)
    # For how many months the draw must last.
    least_months: int = count(1)
    # The least share of the MRK that a recalculated month pays for.
    floor: Quantity | None = figure("%", Label.share, None)

    def test(self, year: Year) -> Iterator[Note]:
        drawn = [year.monthly_energy(month) for month in year.days_on_rate.months()]
        active = sum(1 for energy in drawn if energy.value)
        if active < self.least_months:
            yield self.breach(Finding.too_few_months(months=active, least=self.least_months))
        elif not self._lasts(days := self._days_drawn(year)):
            yield self.breach(
                Finding.too_short(days=sum(each.days for each in days), least=self.least_months)
            )
        whole = year.energy(year.read).named(Label.yearly_energy)
        if whole.value:
            top = total(sorted(drawn, reverse=True)[: self.months]).named(Label.top_months)
            share = (top / whole).named(Label.seasonal_share)
            values = {
                "months": self.months,
                "top": top,
                "whole": whole,
                "share": percent(share),
                "least": self.share,
            }
            met = top >= whole * self.share
            yield self.finding(
                met, Finding.seasonal(**values), Finding.not_seasonal(**values), share, self.share
            )

    def _days_drawn(self, year: Year) -> list[Period]:
        read = readings.covering(year.readings, year.days_on_rate)
        drawing = (each for each in read if (energy := each.measured(Label.kwh)) and energy.value)
        return [days for each in drawing if (days := each.period & year.days_on_rate)]

    def _lasts(self, drawn: list[Period]) -> bool:
        """In shares of calendar months, or else from its first day, as from 15 February to 14 March."""
        shares = sum(Fraction(days.days, month_of(days.from_).days) for days in drawn)
        if shares >= self.least_months:
            return True
        first = drawn[0].from_
        return sum(days.days for days in drawn) >= (add_months(first, self.least_months) - first).days

    def _rk(self, stretch: Stretch, year: Year) -> Quantity:
        peak = year.peak_of_month(stretch.period.to)
        return (
            greatest(peak, (stretch.terms.mrk() * self.floor).named(Label.minimum_rk)) if self.floor else peak
        )
