"""Tests of how much was drawn, and when. A failure bills nothing until the operator re-bills."""

from collections.abc import Iterator
from datetime import date

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period, month_of
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.domain.billing import questions, readings
from sadzobnik.domain.billing.questions import YearEndTest
from sadzobnik.domain.billing.year import Year
from sadzobnik.domain.trace.note import Note
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import Quantity

from ..reading.keys import count, figure, keyed
from .phrases import Finding


@keyed
class YearlyConsumption(YearEndTest):
    """The year's energy is `below` a limit, or `at_least` one. Part of a year fails only if it must."""

    SK = (
        "Ročná spotreba je pod `below` alebo aspoň `at_least`. Za časť roka sa rozhodne, len ak spotreba "
        "hranicu dosiahla."
    )
    below: Quantity | None = figure("kWh", Label.limit, None)
    at_least: Quantity | None = figure("kWh", Label.limit, None)

    def __post_init__(self) -> None:
        if (self.below is None) == (self.at_least is None):
            raise InputError(Problem.exactly_one(keys=["below", "at_least"]))

    def test(self, year: Year) -> Iterator[Note]:
        limit = self.below or self.at_least
        assert limit is not None
        energy = year.energy(year.read).named(Label.yearly_energy)
        values = {"energy": energy, "limit": limit, "sadzba": year.terms.sadzba.name}
        if energy < limit and year.read != year.calendar:
            yield self.note(Finding.below_so_far(period=year.read, **values), energy, limit)
        elif self.below:
            yield self.finding(
                energy < limit, Finding.below(**values), Finding.too_much(**values), energy, limit
            )
        else:
            yield self.finding(
                energy >= limit, Finding.enough(**values), Finding.too_little(**values), energy, limit
            )


@keyed
class VtShare(YearEndTest):
    """In `months` months with a draw, of the season ending in the year, VT is `at_most` a share of kWh."""

    SK = "V `months` mesiacoch sezóny, ktorá sa končí v danom roku, je podiel VT najviac `at_most`."
    at_most: Quantity = figure("%", Label.share)
    months: int = count()
    first_month: int = count(least=1, most=12)
    last_month: int = count(least=1, most=12)

    def test(self, year: Year) -> Iterator[Note]:
        number = year.calendar.from_.year
        first = date(number - (self.first_month > self.last_month), self.first_month, 1)
        season = Period(first, month_of(date(number, self.last_month, 1)).to)
        on_rate = Period(
            max(year.terms.era.sadzba_since, readings.span(year.readings).from_), year.days_on_rate.to
        )
        known = [month for month in season.months() if month & on_rate == month]
        drawn = [(year.monthly_energy(month, Label.kwh_vt), year.monthly_energy(month)) for month in known]
        met = sum(1 for high, whole in drawn if whole.value and high <= whole * self.at_most)
        shares = [(high / whole).named(Label.vt_share) for high, whole in drawn if whole.value]
        values = {
            "season": season,
            "met": met,
            "known": len(known),
            "share": self.at_most,
            "least": self.months,
        }
        if met < self.months <= met + len(season.months()) - len(known):
            yield self.note(Finding.vt_open(**values), *shares, self.at_most)
        else:
            yield self.finding(
                met >= self.months, Finding.vt_kept(**values), Finding.vt_missed(**values), *shares
            )


@keyed
class Rebilling(questions.Rebilling):
    """The operator may bill a wrongly assigned rate again, in the right one."""

    SK = "Nesprávne pridelenú sadzbu môže prevádzkovateľ prefakturovať v správnej."
