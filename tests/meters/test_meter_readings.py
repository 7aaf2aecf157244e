from datetime import date
from decimal import Decimal

import pytest
from meter_files import EIC, energy, quarters, read, refusal, save, simple, workbook

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.meters import read_point_list

JANUARY, FEBRUARY = (date(2026, 1, 1), date(2026, 1, 31)), (date(2026, 2, 1), date(2026, 2, 28))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "m.csv"


def bands(found):
    return [((r.from_, r.to), r.kwh_vt, r.kwh_nt) for r in found.readings]


@pytest.mark.parametrize(
    "table",
    [
        "from,to,kwh_vt,kwh_nt|2026-01-01,2026-01-31,1200.5,300|2026-02-01,2026-02-28,1000,200",
        "Od;Do;VT (kWh);NT (kWh)|1.1.2026;31.1.2026;1 200,5;300|1.2.2026;28.2.2026;1 000;200|Spolu;;9;9",
        "Mesiac;Spotreba VT kWh;Spotreba NT kWh|január 2026;1200,5;300|2/2026;1000;200",
        "Rok;Mesiac;VT kWh;NT kWh|2026;1;1200,5;300|2026;február;1000;200",
        "Obdobie;VT MWh;NT MWh|1.1.2026 - 31.1.2026;1,2005;0,3|1.2.2026 - 28.2.2026;1;0,2",
        "Mesiac;Tarifa;Odber kWh|2026-01;VT;1200,5|2026-01;NT;300|2026-02;VT;1000|2026-02;NT;200",
        "Dátum;Stav VT;Stav NT|31.12.2025;100;50|31.1.2026;1300,5;350|28.2.2026;2300,5;550",
        "Dátum odpočtu;1.8.1;1.8.2|1.3.2026;2300,5;550|1.2.2026;1300,5;350|1.1.2026;100;50",
        "Dátum;Stav VT;Stav NT;Násobiteľ|31.12.2025;0;0;10|31.1.2026;120,05;30;10|28.2.2026;220,05;50;10",
        "Dátum;Číslo elektromera;Stav VT;Stav NT|31.12.2025;7;100;50|31.1.2026;7;1300,5;350"
        "|31.1.2026;8;0;0|28.2.2026;8;1000;200",
        "Od;Do;Pásmo;Počiatočný stav;Konečný stav|1.1.2026;31.1.2026;VT;0;1200,5|1.1.2026;31.1.2026;NT;5;305"
        "|1.2.2026;28.2.2026;VT;1200,5;2200,5|1.2.2026;28.2.2026;NT;305;505",
    ],
)
def test_readings_and_register_states(path, table):
    found = read(save(path, *table.split("|"), encoding="cp1250"))
    assert bands(found) == [(JANUARY, Decimal("1200.5"), 300), (FEBRUARY, 1000, 200)]


def test_every_value_of_a_reading_from_a_workbook(path):
    header = [
        "EIC",
        "Mesiac",
        "Odber kWh",
        "Max. výkon kW",
        "kvarh_ind",
        "Jalová dodávka kVArh",
        "feed_max_kw",
    ]
    [found] = read(workbook(path, A=[header, [EIC, date(2026, 1, 1), 1200.1, 430.5, 50, 2, 7]]), EIC).readings
    assert (found.from_, found.to, found.file) == (*JANUARY, "m.csv")
    values = (found.kwh, found.max_kw, found.kvarh_ind, found.kvarh_cap, found.feed_max_kw)
    assert values == (Decimal("1200.1"), Decimal("430.5"), 50, 2, 7)


@pytest.mark.parametrize(
    ("table", "says"),
    [
        (
            "Dátum;Stav kWh|31.12.2025;100|31.1.2026;90",
            "row 3, column Stav kWh: the register's state is lower",
        ),
        ("Dátum;kWh|31.12.2025;100|31.1.2026;190", "the days that a value covers cannot be told"),
        ("Dátum;Stav kWh|31.12.2025;100", "only one register state"),
        ("Mesiac;kWh|1/2026;100|1/2026;190", "row 3, column kWh: 2026-01-01 – 2026-01-31 is given twice"),
        ("Od;Do;kWh|1.1.2026;1.2.2026;100|1.2.2026;1.3.2026;190", "overlap"),
        ("Od;Do;kWh|1.2.2026;1.1.2026;100", "row 2, column Do"),
        ("Mesiac;VT kWh|1/2026;100", "row 2"),
    ],
)
def test_faults_in_readings(path, table, says):
    assert says in refusal(save(path, *table.split("|")))


def test_a_row_a_day_is_consumption_unless_it_only_rises(path):
    assert len(read(save(path, "Dátum;kWh", *(f"{n}.1.2026;{n % 3}" for n in range(1, 9)))).readings) == 8
    assert "--values" in refusal(save(path, "Dátum;kWh", *(f"{n}.1.2026;{n}" for n in range(1, 9))))


def test_points_read_at_different_hours_are_no_profile(path):
    rows = [
        f"m{n};{day} 08:1{n};{state}"
        for n in range(5)
        for day, state in (("31.12.2025", 5), ("31.1.2026", 9))
    ]
    [found] = read(save(path, "OM;Dátum;Stav kWh", *rows), "m3").readings
    assert (found.from_, found.to, found.kwh) == (*JANUARY, 4)


def test_registers_give_a_profile_its_bands(tmp_path, path):
    load = quarters(date(2026, 2, 1), 28)
    profile, high = simple(tmp_path / "p.csv", load), int(energy(load)) - 200
    [found] = read([profile, save(path, "Mesiac;VT kWh;NT kWh", f"2/2026;{high};200")]).readings
    assert (found.kwh_vt, found.kwh_nt, found.max_kw) == (high, 200, max(q.kw for q in load))
    assert "is given as both" in refusal([profile, save(path, "Mesiac;VT kWh;NT kWh", "2/2026;5;200")])


def test_a_list_of_points_as_slovak_excel_saves_it(path):
    header = "EIC;Názov;Sústava;Od;Sadzba;MRK (kW);RK (kW);Typ RK;Istič;Zraniteľný;transformer.kva"
    rows = [
        f"{EIC};Hala;hydro-gen;1.1.2026;X2;1 200,5;800;12;-;;630",
        "007;;hydro-gen;1. 2. 2026;C2;;;;3x25;ÁNO;",
        "Spolu;;;;;1 200,5;800",
    ]
    assert list(read_point_list(save(path, "Zoznam miest", "", header, *rows, encoding="cp1250"))) == [
        {
            "id": EIC,
            "sustava": "hydro-gen",
            "since": date(2026, 1, 1),
            "sadzba": "X2",
            "mrk_kw": Decimal("1200.5"),
            "rk": {"kw": 800, "months": 12},
            "transformer": {"kva": 630},
        },
        {
            "id": "007",
            "sustava": "hydro-gen",
            "since": date(2026, 2, 1),
            "sadzba": "C2",
            "istic": "3x25",
            "vulnerable": True,
        },
    ]


def test_a_bad_cell_is_left_to_its_own_point(path):
    rows = [["id", "sadzba", "mrk_kw", "from", "to", "kwh"], [7, "X2", "much", *JANUARY, 1.5]]
    reading = {"from": JANUARY[0], "to": JANUARY[1], "kwh": Decimal("1.5")}
    assert list(read_point_list(workbook(path, A=rows))) == [
        {"id": "7", "sadzba": "X2", "mrk_kw": "much", "readings": [reading]}
    ]


def test_a_table_that_is_no_list_of_points(path):
    with pytest.raises(InputError, match="id and sadzba"):
        read_point_list(save(path, "a;b", "1;2"))
