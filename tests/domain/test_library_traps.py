"""Where a library that we depend on would give a wrong answer if used the obvious way."""

from datetime import date
from decimal import Decimal

import pendulum
import pytest

from sadzobnik import InputError, Odpocet, point_from_dict
from sadzobnik.domain.trace.quantity import Quantity, constant
from sadzobnik.rules import working_days

HOME = {"id": "home", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D1"}


def test_half_a_cent_rounds_up_and_not_to_even():
    assert Quantity("input", Decimal("0.125"), "EUR").rounded(2).value == Decimal("0.13")


def test_half_a_cent_reached_through_a_recurring_fraction_is_still_a_tie():
    third = Quantity("input", Decimal("0.025"), "EUR") / constant(3)
    assert (third * constant(3)).rounded(2).value == Decimal("0.03")


def test_changing_a_money_does_not_change_the_invoice():
    [faktura] = point_from_dict(
        HOME | {"readings": [{"from": "2026-01-01", "to": "2026-01-31", "kwh": 0}]}
    ).bill()
    faktura.lines[0].amount.amount = Decimal(999)
    assert faktura.net.amount == Decimal("1.32")


@pytest.mark.parametrize("value", [0.1, Decimal("NaN"), Decimal("Infinity"), True, "12 kWh"])
def test_what_money_would_accept_is_refused(value):
    with pytest.raises(InputError, match="kwh"):
        Odpocet("2026-01-01", "2026-01-31", kwh=value)


def test_a_slovak_date_is_day_first():
    assert Odpocet("1.2.2025", "3. 2. 2025").from_ == date(2025, 2, 1)


def test_pendulums_days_become_plain_ones():
    reading = Odpocet(pendulum.date(2026, 1, 1), pendulum.parse("2026-01-31"))
    assert (type(reading.from_), type(reading.to)) == (date, date)


@pytest.mark.parametrize("day", [date(2026, 5, 8), date(2026, 9, 1), date(2026, 9, 15), date(2026, 11, 17)])
def test_holidays_that_became_working_days(day):
    assert working_days.is_working_day(day)


@pytest.mark.parametrize("day", [date(2026, 4, 3), date(2026, 12, 24), date(2015, 9, 1), date(2015, 11, 17)])
def test_days_off(day):
    assert not working_days.is_working_day(day)


def test_units_that_do_not_fit_cannot_be_added():
    with pytest.raises(TypeError, match="kWh"):
        constant(1, "kW") + constant(1, "kWh")
