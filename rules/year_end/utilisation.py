"""The test that a charging station made enough use of its RK."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.period import DAY, Period
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.billing.year import Year
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, constant, total

from ..reading.keys import clause, figure, keyed
from .phrases import Finding
from .recalculated import Recalculated


@keyed
class RkUtilisation(Recalculated):
    """The year's energy over its mean RK and its hours is `above` a limit; if not, the RK is priced again."""

    SK = "Ročný odber delený priemernou RK a hodinami roka je nad `above`; inak sa RK ocení znova."
    above: Quantity = figure("", Label.limit)
    days: Quantity = figure("day", Label.days_of_year, positive=True)
    hours: Quantity = figure("h/day", Label.hours, positive=True)
    # The clause that puts off the first test to the end of the first whole year.
    first_year_clause: tuple[str, ...] = clause()

    def test(self, year: Year) -> Iterator[Note]:
        # The clock is the station's. A new rate or a new customer does not make an old station new.
        held, calendar, zmluva = year.read, year.calendar, year.terms.zmluva
        start = min(zmluva.connected or zmluva.since, zmluva.since)
        earlier, ended_early = self._first_days(start, year), year.final and held.to < calendar.to
        if start > calendar.from_ or (earlier and ended_early) or year.terms.only_feeds_in:
            yield Note(Finding.incomplete_year(period=held), self.first_year_clause or self.clauses)
            return
        tested, days = held, self.days if held == calendar else constant(held.days, "day", Label.days)
        if earlier:
            tested = Period(earlier.from_, held.to)
            days = (constant(earlier.days, "day", Label.first_days) + days).citing(self.first_year_clause)
        rks = list(
            {
                stretch.month: stretch.terms.rk()
                for stretch in year.stretches(held)
                if stretch.terms.zmluva.rk
            }.values()
        )
        # The mean RK is not divided out on its own, so that a result of exactly the limit stays exact.
        used = year.energy(tested).named(Label.yearly_energy) * constant(len(rks), "", Label.months)
        rate = (used / (total(rks).named(Label.sum_of_rks) * days * self.hours)).named(
            Label.utilisation, self.clauses
        )
        values = {"rate": rate, "limit": self.above}
        yield self.finding(
            rate > self.above, Finding.utilised(**values), Finding.not_utilised(**values), rate
        )

    def _first_days(self, start: date, year: Year) -> Period | None:
        """The incomplete year before, if operation began in it: as much of it as is this customer's."""
        first, last = max(start, year.terms.zmluva.since), year.calendar.from_ - DAY
        began_then = start.year == last.year and (start.month, start.day) != (1, 1)
        return Period(first, last) if began_then and first <= last else None

    def _rk(self, stretch: Stretch, year: Year) -> Quantity:
        return stretch.terms.rk()
