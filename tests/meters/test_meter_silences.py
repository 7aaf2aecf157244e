"""What a file says in passing, in its name or beside its values, is heard, with no false alarm."""

import pytest
from meter_files import (
    EIC,
    OTHER_EIC,
    assert_holds,
    energy,
    quarters,
    read,
    refusal,
    save,
    simple,
    warnings_of,
)

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.points import point_from_dict
from sadzobnik.meters import metered, read_meters

LOAD = quarters(days=1)


def beside(path, title, cell):
    rows = (f"{q.start:%d.%m.%Y %H:%M};{q.sk};{cell or q.sk}" for q in LOAD)
    return save(path / "a.csv", f"Začiatok;Odber (kW);{title}", *rows)


@pytest.mark.parametrize(
    ("title", "cell", "said"),
    [
        ("Q", None, "the column 'Q' was not used"),
        ("", None, "the column 'C1' was not used"),
        ("Jalový odber (kVAr)", "N/A", "has no figures, only 'N/A'"),
        ("Dodávka", "chyba", "has no figures, only 'chyba'"),
    ],
)
def test_a_column_that_may_cost_money_is_named(tmp_path, title, cell, said):
    assert said in warnings_of(read(beside(tmp_path, title, cell)))


@pytest.mark.parametrize(("title", "cell"), [("Q", "1"), ("", "ok"), ("Jalový odber (kVAr)", "-")])
def test_a_column_that_says_nothing_is_not(tmp_path, title, cell):
    assert "column" not in warnings_of(read(beside(tmp_path, title, cell)))


def test_untitled_row_numbers_are_no_figures(tmp_path):
    rows = (f"{q.period};{q.start:%d.%m.%Y %H:%M};{q.sk}" for q in LOAD)
    assert "column" not in warnings_of(read(save(tmp_path / "a.csv", ";Začiatok;Odber (kW)", *rows)))


@pytest.mark.parametrize("name", ["hala_násobiteľ_40.csv", "2026-01 x40.csv", "koef40.csv"])
def test_a_multiplier_in_the_name_must_be_settled(tmp_path, name):
    path = simple(tmp_path / name, LOAD)
    assert "--multiplier apply" in refusal(path)
    assert read(path, multiplier="apply").readings[0].kwh == 40 * energy(LOAD)
    assert_holds(read(path, multiplier="ignore"), LOAD)


def test_so_it_must_in_the_plain_layout(tmp_path):
    rows = (f"hala,{q.start.isoformat()},{q.kw}" for q in LOAD)
    assert "--multiplier apply" in refusal(save(tmp_path / "x40.csv", "id,start,kw", *rows))


@pytest.mark.parametrize("name", ["hala_x2.csv", "istič 3 x40.csv", "koef_2026_01.csv", "max40_MWh.csv"])
def test_other_names_change_nothing(tmp_path, name):
    assert_holds(read(simple(tmp_path / name, LOAD)), LOAD)


def test_a_unit_in_the_name_serves_a_table_that_has_none(tmp_path):
    lines = "Dátum;Stav elektromera", "31.12.2025;10", "31.1.2026;12"
    found = read(save(tmp_path / "2026_MWh.csv", *lines))
    assert found.readings[0].kwh == 2000
    assert "read as MWh" in warnings_of(found)
    assert "itself says MWh" in refusal(simple(tmp_path / "MWh.csv", LOAD, "Začiatok;Odber"), unit="kWh")
    assert "--unit" in refusal(simple(tmp_path / "hala 500 kW.csv", LOAD, "Začiatok;Odber"))


@pytest.mark.parametrize(
    "line",
    ["Hodnoty treba vynásobiť konštantou 40", "Multiply all readings by 40", "MF: 40", "transformer 200/5"],
)
def test_a_multiplier_in_a_sentence(tmp_path, line):
    path = simple(tmp_path / "a.csv", LOAD, title=[line])
    assert read(path, multiplier="apply").readings[0].kwh == 40 * energy(LOAD)


@pytest.mark.parametrize(
    "line", ["Vynásobte každý riadok 40", "Hodnoty v desiatkach kW", "1 dielik = 40 kWh"]
)
def test_an_order_to_multiply_that_cannot_be_read_is_refused(tmp_path, line):
    path = simple(tmp_path / "a.csv", LOAD, title=[line])
    assert "no usable multiplier" in refusal(path)


@pytest.mark.parametrize(("kwh", "doubted"), [(500, True), (0, False)])
def test_two_meters_with_the_same_values(tmp_path, kwh, doubted):
    path = save(tmp_path / "a.csv", "Elektromer;Mesiac;Spotreba kWh", f"11;1/2026;{kwh}", f"22;1/2026;{kwh}")
    assert ("row 3: the meters '11' and '22'" in warnings_of(read(path))) == doubted


@pytest.mark.parametrize("titles", ["Start reading;End reading", "Previous reading kWh;Current reading kWh"])
def test_english_readings_are_states(tmp_path, titles):
    path = save(tmp_path / "a.csv", f"From;To;{titles}", "1.1.2026;31.1.2026;500;620")
    assert read(path).readings[0].kwh == 120


def test_only_zeros_of_a_points_own_feed_in_give_way_to_its_plants(tmp_path):
    plant = {"id": OTHER_EIC, "mrk_kw": 60, "installed_kw": 80, "source": "solar"}
    terms = {"sadzba": "X2", "mrk_kw": 1100, "rk": {"kw": 900, "months": 12}, "odovzdavacie_miesto": plant}
    point = point_from_dict({"id": EIC, "sustava": "hydro-gen", "since": "2026-01-01", **terms})

    def peak(own):
        rows = [f"{EIC};{q.start:%d.%m.%Y %H:%M};{q.sk};{own}" for q in LOAD]
        rows += [f"{OTHER_EIC};{q.start:%d.%m.%Y %H:%M};0;70" for q in LOAD]
        data = read_meters(save(tmp_path / "a.csv", "EIC;Od;Odber kW;Dodávka kW", *rows))
        return metered(point, data)[0].readings[0].feed_max_kw

    assert peak(0) == 70
    with pytest.raises(InputError, match="given twice"):
        peak(5)
