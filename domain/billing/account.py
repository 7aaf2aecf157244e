"""A point's history and readings, cut into the stretches that are billed."""

from collections.abc import Iterator
from datetime import date
from functools import partial
from itertools import groupby

from msgspec import Struct

from ..basics.errors import InputError
from ..basics.period import DAY, Period, add_months, month_of
from ..basics.phrases import Problem
from ..contract.history import History
from ..contract.terms import Terms
from ..odpocet import Odpocet
from ..rozhodnutie import Rozhodnutie
from ..trace.note import Alert
from ..trace.quantity import Quantity
from . import readings
from .phrases import Remark
from .plan import Plan
from .planning import Span, planned, span_on
from .questions import Stage
from .stretch import Stretch
from .year import Year


class Account(Struct, frozen=True):
    """Rules never see one. In its methods, `otherwise` is the decision for days that no known one covers."""

    history: History
    readings: tuple[Odpocet, ...]

    def billing_periods(self, period: Period, otherwise: Rozhodnutie | None = None) -> Iterator[Period]:
        """The days of each invoice."""
        day = period.from_
        while day <= period.to:
            monthly = span_on(day, self.history, otherwise).is_billed_monthly
            days = month_of(day) if monthly else Period.year(day.year)
            if days.from_ < day or days.to > period.to:
                days = Period(day, min(days.to, period.to))
            yield days
            day = days.to + DAY

    def as_billed(self, period: Period, otherwise: Rozhodnutie | None = None) -> list[Stretch]:
        """The stretches of all the invoices of a period."""
        periods = self.billing_periods(period, otherwise)
        return [stretch for days in periods for stretch in self.stretches(days, otherwise)]

    def stretches(
        self, period: Period, otherwise: Rozhodnutie | None = None, up_to: Stage | None = None
    ) -> list[Stretch]:
        """A period, cut wherever anything changes."""
        found = []
        while (span := span_on(period.from_, self.history, otherwise)).to < period.to:
            found.append(self._stretch(Period(period.from_, span.to), span, up_to))
            period = Period(span.to + DAY, period.to)
        found.append(self._stretch(period, span, up_to))
        return found

    def stretch(self, period: Period, terms: Terms) -> Stretch:
        """Some days on terms that need not be the history's."""
        return self._stretch(period, Span(period.from_, period.to, terms, is_billed_monthly=False), None)

    def _stretch(self, period: Period, span: Span, up_to: Stage | None) -> Stretch:
        """With all the adjustments of its rate, or those `up_to` a stage."""
        terms = span.terms
        found = [] if terms.sadzba.distribucia is None else readings.covering(self.readings, period)
        if terms.zmluva.odovzdavacie_miesto and terms.only_feeds_in:
            _require_no_draw(found)
        if span.kept and not up_to:
            plan, terms = span.kept
        else:
            plan, terms, lasts = planned(terms, self.history, partial(_Days, self, period), up_to)
            if lasts:
                span.kept = plan, terms
        return Stretch(period, plan, terms, found, [*plan.notes])

    def years_by_rate(self, calendar: Period) -> Iterator[Year]:
        """The year once for each rate that the point held in it."""
        whole, sustava = self.history.zmluva.cut_to_contract(calendar, "year"), self.history.sustava
        decided = min(sustava.first_day_from(whole.from_), whole.to)
        decision, reached = sustava.on(decided), readings.span(self.readings)
        # Days before the first known decision count where they were read. If the readings end before
        # the year begins, the whole year is asked for, and is reported missing.
        first = max(whole.from_, min(reached.from_, decided))
        read = Period(first, min(whole.to, reached.to) if reached.to >= decided else whole.to)
        for _, on_rate in groupby(self.as_billed(read, decision), lambda each: each.terms.sadzba.name):
            yield self.year(calendar, read, list(on_rate), final=read.to == whole.to)

    def year(self, calendar: Period, read: Period, on_rate: list[Stretch], final: bool) -> Year:
        return Year(
            calendar=calendar,
            read=read,
            on_rate=on_rate,
            final=final,
            readings=self.readings,
            stretches=partial(self.as_billed, otherwise=on_rate[-1].terms.rozhodnutie),
            peak_of_month=self.peak_of_month,
        )

    def peak_of_month(self, day: date) -> Quantity:
        """The highest peak read in the calendar month of a day."""
        month = self.history.zmluva.cut_to_contract(month_of(day))
        read = readings.reaching(self.readings, month) or readings.covering((), month)
        return readings.monthly_peak(read)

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


def _require_no_draw(read: list[Odpocet]) -> None:
    for reading in read:
        if reading.kwh or reading.kwh_vt or reading.kwh_nt or reading.max_kw:
            raise InputError(Problem.draw_without_mrk(period=reading.period), "readings")


class _Days(Struct):
    """Answers the questions of `Days` for one plan, and records that one was asked."""

    _account: Account
    _period: Period
    _plan: Plan
    asked: bool = False

    @property
    def period(self) -> Period:
        self.asked = True
        return self._period

    @property
    def _source(self) -> Account:
        self.asked = True
        return self._account

    def peak_of_month(self, day: date) -> Quantity:
        return self._source.peak_of_month(day)

    def rest_on_peak_of(self, day: date) -> None:
        month = self._source.history.zmluva.cut_to_contract(month_of(day))
        read = readings.reaching(self._source.readings, month)
        fits = read and readings.span(read) == month and sum(each.period.days for each in read) == month.days
        if not fits and (alert := Alert(Remark.peak_in_doubt(period=month))) not in self._plan.notes:
            self._plan.notes.append(alert)

    def terms_on(self, day: date) -> Terms:
        return self._source.history.terms_on(day, self._plan.terms.rozhodnutie)

    def terms_since(self, day: date) -> list[Terms]:
        history = self._source.history
        parts = Period(day, self.period.to).cut(era.since for era in history.eras)
        return [Terms.of(history.era_on(part.from_), self._plan.terms.rozhodnutie) for part in parts]

    def plan_on(self, day: date) -> Plan:
        return self._source.stretch(Period(day, day), self.terms_on(day)).plan

    def whole_month(self, up_to: Stage) -> list[Stretch]:
        days = self._source.read_around(self.period, month_of(self.period.from_))
        return self._source.stretches(days, self._plan.terms.rozhodnutie, up_to)
