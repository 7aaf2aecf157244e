"""How often a point is billed, and what part of a month pays."""

from sadzobnik.domain.basics.period import Period, month_of
from sadzobnik.domain.billing.questions import Advances, BillingCycle, Estimation, Proration
from sadzobnik.domain.contract.terms import Terms
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity, constant, total
from sadzobnik.domain.zmluva import METERING

from ..reading.keys import clause, figure, flag, keyed, words

_MONTHS_OF_YEAR = constant(12, "month/year", Label.months_of_year)
_COMMON_YEAR = constant(365, "day/year", Label.days_of_year)


@keyed
class BillingPeriod(BillingCycle):
    """Monthly invoices above NN and for the listed types of metering, yearly ones otherwise."""

    SK = "Na VVN, VN a pri uvedených typoch merania sa fakturuje mesačne, inak ročne."
    monthly_with: tuple[str, ...] = words(METERING, ())
    split_clause: tuple[str, ...] = clause()
    # Whether a new rate applies only from a reading, for which a split by days can but stand in.
    reading_at_change: bool = flag()

    def is_monthly(self, terms: Terms) -> bool:
        return not terms.on_nn or terms.metering in self.monthly_with

    def split_clauses(self) -> tuple[str, ...]:
        return self.split_clause or self.clauses

    def wants_reading(self) -> bool:
        return self.reading_at_change


@keyed
class EstimateFromLikePeriod(Estimation):
    """A meter that cannot be read is billed on the last like period: a year before, or else the last read."""

    SK = (
        "Ak meradlo nemožno odčítať, fakturuje sa podľa rovnakého obdobia vlani, inak podľa posledného "
        "odpočtu."
    )


@keyed
class MonthlyAdvances(Advances):
    """Monthly advances are estimated from the rate and from past or expected consumption."""

    SK = "Mesačné zálohy sa odhadujú podľa sadzby a minulej alebo očakávanej spotreby."


class _ByMonths(Proration):
    def is_one_month(self, period: Period, terms: Terms) -> bool:
        return period.is_whole_month()

    def prorate(self, fee: Quantity, period: Period, terms: Terms) -> Quantity:
        months = period.months()
        ends = months if len(months) == 1 else (months[0], months[-1])
        started = [month for month in ends if not month.is_whole_month()]
        whole = len(months) - len(started)
        parts = [fee * constant(whole, "month", Label.months)] if whole else []
        return total(parts + [self._part(fee, days, terms) for days in started])

    def _part(self, fee: Quantity, days: Period, terms: Terms) -> Quantity:
        raise NotImplementedError


@keyed
class DaysOfMonth(_ByMonths):
    """An incomplete month pays its days out of the days of that month."""

    SK = "Za neúplný mesiac sa platí v pomere jeho dní k počtu dní toho mesiaca."

    def _part(self, fee: Quantity, days: Period, terms: Terms) -> Quantity:
        if terms.zmluva.vyklad.pomerna_cast == "365":
            part = _daily(fee, days, _COMMON_YEAR)
        else:
            part = fee * _days(days) / constant(month_of(days.from_).days, "day/month", Label.days_of_month)
        return part.named(Label.part_of_month, self.clauses, "pomerna_cast")


@keyed
class DaysOfYear(_ByMonths):
    """Each day of an incomplete month pays twelve monthly fees divided by `days`."""

    SK = "Za každý deň neúplného mesiaca sa platí dvanásť mesačných platieb delených `days`."
    days: Quantity = figure("day/year", Label.days_of_year, positive=True)
    # The clause that can be read as pricing every day of an incomplete billing period so.
    all_days_clause: tuple[str, ...] = clause()

    def is_one_month(self, period: Period, terms: Terms) -> bool:
        return period.is_whole_month() and terms.sadzba.one(BillingCycle).is_monthly(terms)

    def prorate(self, fee: Quantity, period: Period, terms: Terms) -> Quantity:
        monthly = terms.sadzba.one(BillingCycle).is_monthly(terms)
        is_billing_period = period == (month_of(period.from_) if monthly else Period.year(period.from_.year))
        if is_billing_period or not any(month.is_whole_month() for month in period.months()):
            return super().prorate(fee, period, terms)
        if terms.zmluva.vyklad.alikvotne == "all_days":
            return _daily(fee, period, self.days).citing(self.all_days_clause or self.clauses, "alikvotne")
        return super().prorate(fee, period, terms).citing((), "alikvotne")

    def _part(self, fee: Quantity, days: Period, terms: Terms) -> Quantity:
        return _daily(fee, days, self.days).named(Label.part_of_month, self.clauses)


def _days(period: Period) -> Quantity:
    return constant(period.days, "day", Label.days)


def _daily(fee: Quantity, period: Period, year: Quantity) -> Quantity:
    return fee * _MONTHS_OF_YEAR * _days(period) / year
