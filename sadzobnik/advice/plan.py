"""A contract to compare with others, and what it is billed."""

from datetime import date
from decimal import Decimal
from typing import Self

from attrs import frozen
from moneyed import Money

from sadzobnik.domain.basics.money import money
from sadzobnik.domain.basics.period import Period
from sadzobnik.domain.billing.stretch import Stretch
from sadzobnik.domain.events import Request
from sadzobnik.domain.faktura import Faktura, sum_of
from sadzobnik.domain.odberne_miesto import OdberneMiesto
from sadzobnik.domain.trace.phrases import Code, Label


@frozen
class Month:
    period: Period
    peak: Decimal | None
    # The RK in kW, and its type. `None` on a rate without one; NN has no types.
    rk: Decimal | None
    months: int | None
    net: Decimal
    # The last day to file the request that takes effect in this month, if one does.
    file_by: date | None


@frozen
class Plan:
    point: OdberneMiesto
    invoices: tuple[Faktura, ...]

    @classmethod
    def billed(cls, point: OdberneMiesto) -> Self:
        return cls(point, tuple(point.bill()))

    @property
    def net(self) -> Money:
        return money(self.cost())

    def cost(self, code: Code | None = None) -> Decimal:
        return sum_of(line for each in self.invoices for line in each.lines if code in (None, line.code))

    @property
    def last_stretch(self) -> Stretch:
        return self._stretches(self.invoices[-1])[-1]

    def months(self) -> list[Month]:
        """One for each invoice."""
        return [self._month(faktura) for faktura in self.invoices]

    def _month(self, faktura: Faktura) -> Month:
        stretches, period = self._stretches(faktura), faktura.period
        terms = stretches[-1].terms
        rk = terms.rk().value if terms.sadzba.has_rk and not terms.only_feeds_in else None
        peaks = [
            peak
            for stretch in stretches
            for each in stretch.readings
            if (peak := each.measured(Label.max_kw))
        ]
        filed = [
            request.requested
            for request in self.point.history.events_of(Request)
            if request.effective in period
        ]
        months = terms.zmluva.rk.months if terms.zmluva.rk else None
        return Month(
            period,
            max(peaks).value if peaks else None,
            rk,
            months,
            sum_of(faktura.lines),
            min(filed, default=None),
        )

    def _stretches(self, faktura: Faktura) -> list[Stretch]:
        return self.point.account.as_billed(faktura.period)
