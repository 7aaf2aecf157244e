from datetime import date
from decimal import Decimal, localcontext

import pytest

from sadzobnik.bdd.language import typed
from sadzobnik.bdd.language.periods import Calendar
from sadzobnik.domain.basics.errors import InputError


@pytest.mark.parametrize(
    ("text", "lang", "unit", "value"),
    [
        ("1 012,41 €", "sk", "EUR", "1012.41"),
        ("1\u00a0012,41\u00a0€", "sk", "EUR", "1012.41"),
        ("1\u202f012,41€", "sk", "EUR", "1012.41"),
        ("1.012,41 eur", "sk", "EUR", "1012.41"),
        ("€1,012.41", "en", "EUR", "1012.41"),
        ("1012,41 EUR", "en", "EUR", "1012.41"),
        ("−38,48 €", "sk", "EUR", "-38.48"),
        ("1,286 kWh", "en", "kWh", "1286"),
        ("1,286 kWh", "sk", "kWh", "1.286"),
        ("0,417", "en", "", "0.417"),
        ("1,5 MWh", "sk", "kWh", "1500"),
        ("430.5", "sk", "kW", "430.5"),
        ("0,00327 €/kWh", "sk", "EUR/MWh", "3.27"),
    ],
)
def test_numbers_are_read_as_their_language_writes_them(text, lang, unit, value):
    with localcontext(prec=2):
        assert typed.measure(text, lang, unit) == Decimal(value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("120.000 kWh", "120 000 or 120,000"), ("5 kW", "unit"), ("1,2,3", "number"), ("12 34", "number")],
)
def test_a_doubtful_number_is_not_guessed(text, cause):
    with pytest.raises(InputError, match=cause):
        typed.measure(text, "sk", "kWh")


@pytest.mark.parametrize(
    "text",
    ["2026-03-01", "2026/3/1", "March 1, 2026", "1. 3. 2026", "01.03.2026", "1. marca 2026", "1 March 2026"],
)
def test_days(text):
    assert Calendar().day(text) == date(2026, 3, 1)


@pytest.mark.parametrize(
    ("text", "period"),
    [
        *[(month, "2026-03-01..2026-03-31") for month in ("marec 2026", "March 2026", "2026-03", "3/2026")],
        *[(year, "2026-01-01..2026-12-31") for year in ("2026", "rok 2026", "the year 2026")],
        ("Januar 2026 az jul 2026", "2026-01-01..2026-07-31"),
        ("obdobie od 5. 3. 2026 do 20. 3. 2026", "2026-03-05..2026-03-20"),
        ("2026-03-05 – 2026-03-20", "2026-03-05..2026-03-20"),
        *[(each, "2026-01-01..2026-03-31") for each in ("1. štvrťrok 2026", "I. kvartál 2026", "Q1 2026")],
        *[(each, "2026-07-01..2026-12-31") for each in ("v druhom polroku 2026", "júl až december 2026")],
        ("od 1. do 15. marca 2026", "2026-03-01..2026-03-15"),
        ("od novembra do februára 2027", "2026-11-01..2027-02-28"),
        ("január a február 2026", "2026-01-01..2026-02-28"),
        ("2. 3. 2026", "2026-03-02..2026-03-02"),
    ],
)
def test_periods(text, period):
    assert str(Calendar().period(text)) == period


@pytest.mark.parametrize(
    "text",
    [
        "marce 2026",
        "31. 2. 2026",
        "May 2026 to April 2026",
        "13/2026",
        "január a marec 2026",
        "5. štvrťrok 2026",
        "1/2/2026",
    ],
)
def test_what_is_no_period_is_refused(text):
    with pytest.raises(InputError):
        Calendar().period(text)


def test_a_period_with_no_year_is_in_the_only_year_named():
    calendar = Calendar()
    calendar.day("1. 1. 2026")
    assert str(calendar.period("v marci")) == "2026-03-01..2026-03-31"
    calendar.day("1. 1. 2027")
    with pytest.raises(InputError, match="year of 'v máji'"):
        calendar.period("v máji")
