from decimal import Decimal

import pytest

from sadzobnik import InputError
from sadzobnik.files.lists.book import event_table, read_book

POINTS = ["OM;Sústava;Od;Sadzba;MRK (kW);RK (kW);Typ RK", "hala;hydro-gen;1.1.2026;X2;500;400;12"]
STATES = "OM;Mesiac;Elektromer;Počiatočný stav;Konečný stav;Násobiteľ;Spotreba (kWh);Čas maxima"
JANUARY = "hala;1/2026;E1;1000;1900;100"
CHANGES = "OM;Zmena;Požiadané;Platí od;RK (kW);Typ RK;Stav"


@pytest.fixture
def book(xlsx):
    return lambda **sheets: read_book([xlsx(Miesta=POINTS, **sheets)])


@pytest.mark.parametrize(
    ("february", "kwh", "warned"),
    [
        ("E1;1900;2400,5;100", "50050", None),
        ("E1;;2400;100", "50000", None),
        ("E1;1900;2400;100;50099", "50099", None),
        ("E1;;;;123", "123", None),
        ("E2;7;507", "500", None),
        ("E2;0;500;100", "50000", "starts_at_zero"),
        ("E1;1950;2400;100", "45000", "state_breaks"),
        ("E1;1900;2400;10", "5000", "multiplier_changes"),
    ],
)
def test_states_give_the_consumption(book, february, kwh, warned):
    read = book(Odpočty=[STATES, f"hala;2/2026;{february}", JANUARY, "hala;3/2026;E1;2400;;100"])
    assert [each.kwh for each in read.points[0].point().readings] == [90000, Decimal(kwh)]
    causes = [each.values["cause"].values["cause"].code for each in read.warnings]
    assert causes == ([warned] if warned else [])


@pytest.mark.parametrize(
    ("february", "said"),
    [
        ("E1;1900;1899;100", r"E3 \(Konečný stav\): is lower"),
        ("E1;1900;2400", r"F3 \(Násobiteľ\)"),
        (";1900;2400", r"F3 \(Násobiteľ\)"),
        ("E1;1900;2400;0", "cannot be a meter's multiplier"),
        ("E1;1900;2400;sto", r"F3 \(Násobiteľ\)"),
        ("E2;;2400;100", r"D3 \(Počiatočný stav\)"),
        ("E1;1900;;100;500", r"E3 \(Konečný stav\)"),
        ("E1;0;24000;100", "jumps from 0"),
        ("E1;1900;2400;100;500", "give 50,000 kWh"),
        ("E1;1900;2400;100;50100", "give 50,000 kWh"),
        ("E1;;;100;500", "multiplies only the meter's states"),
        ("E1;1900;2400;100;;31.1.2026 10:15", "not within the days"),
    ],
)
def test_states_in_doubt_fail_their_point(book, february, said):
    with pytest.raises(InputError, match=said):
        book(Odpočty=[STATES, JANUARY, f"hala;2/2026;{february}"]).points[0].point()


def test_each_band_has_its_register(book):
    titles = "OM;Mesiac;Počiatočný stav VT;Konečný stav VT;Počiatočný stav NT;Konečný stav NT"
    [reading] = book(Odpočty=[titles, "hala;1/2026;10;30;5;75"]).points[0].point().readings
    assert (reading.kwh_vt, reading.kwh_nt) == (20, 70)


def test_a_refused_request_stays_on_record_and_changes_nothing(book):
    rows = [
        "hala;zmena RK;10.2.2026;1.3.2026;300;12;zamietnutá",
        "hala;ukončenie;;31.3.2026;;;Zamietnuté",
        "hala;zmena RK;včera;;;;zamietnutá",
        "nikto;zmena RK;10.2.2026;1.3.2026;300;12;zamietnutá",
        "hala;zmena RK;10.3.2026;1.4.2026;450;12;prijatá",
    ]
    read = book(Zmeny=[CHANGES, *rows])
    [listed] = read.points
    assert (listed.point().until, [event.rk.kw for event in listed.point().events]) == (None, [450])
    assert (len(listed.refused), read.strays, len(read.warnings)) == (3, [], 1)
    assert {"kw": 300, "months": 12} in [event_table(row.values).get("rk") for row in listed.refused]


def test_a_status_that_is_not_known_is_not_taken_for_consent(book):
    with pytest.raises(InputError, match="Stav"):
        book(Zmeny=[CHANGES, "hala;zmena RK;10.3.2026;1.4.2026;450;12;zrušená"]).points[0].point()
