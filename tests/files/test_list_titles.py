"""The titles and words of a list."""

from datetime import date
from decimal import Decimal

import pytest
from list_rows import HALL, HEADER

from sadzobnik.bdd.language.names import Key, Value
from sadzobnik.domain.events import EVENTS as EVENT_TYPES
from sadzobnik.domain.trace.phrases import Label
from sadzobnik.files.lists.forms import EVENTS, ID, POINTS, READING_KEYS, READINGS
from sadzobnik.files.lists.titles import CONTRACT, EVENT, READING
from sadzobnik.meters import read_meters, read_point_list
from sadzobnik.reports.phrases import Detail, EventName, Word

LANGUAGES = ("en", "sk")


@pytest.mark.parametrize("form", [POINTS, READINGS, EVENTS], ids=lambda form: form.sheet)
def test_every_key_title_and_choice_reads_back(form):
    for column in form.columns:
        assert form.match(column.key)[0] is column and form.match(column.title)[0] is column
        assert [column.word(choice) for choice in column.choices] == list(column.words)


@pytest.mark.parametrize("cell", ["12", "12.0", "12,00", "ročná"])
def test_spellings_of_a_type_of_rk(cell):
    assert POINTS.column("rk.months").word(cell) == 12


def test_every_title_is_of_a_key():
    keys = {column.key for form in (POINTS, EVENTS) for column in form.columns}
    assert {*CONTRACT, *READING, *EVENT} <= keys
    assert set(EVENTS.column("type").words) == set(EVENT_TYPES)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_words_that_we_print_are_words_that_we_read(lang):
    for months in (1, 3, 12):
        printed = Word.rk_type(value="", months=months).text(lang).lstrip(", ")
        assert POINTS.column("rk.months").word(printed) == months
    for name in EventName:
        assert EVENTS.column("type").word(name.text(lang)) == name.name
    for detail in Detail:
        key, _, value = detail.name.partition("_")
        if key in ("reason", "purpose", "what"):
            assert EVENTS.column(key).word(detail.text(lang)) == value
    for column in READINGS.columns:
        if column.unit and column.key in READING_KEYS:
            assert READINGS.match(Label[column.key].text(lang))[0] is column
    for column in POINTS.columns:
        if (key := Key.__members__.get(column.key.replace(".", "__"))) and "(" not in key.text(lang):
            assert POINTS.match(key.text(lang))[0] is column
        for value in column.words.keys() & Value.__members__:
            assert column.word(Value[value].text(lang)) == value


@pytest.mark.parametrize("key", ["kwh", "kwh_nt", "max_kw", "kvarh_ind", "kvarh_cap", "feed_max_kw"])
def test_a_meter_table_reads_our_titles_alike(csv, key):
    column, beside = READINGS.column(key), "VT (kWh)" if key == "kwh_nt" else "Poznámka"
    titles = [f"{name} ({column.unit})" for name in (column.name, *column.also.split("|")) if name != "MWh"]
    for title in (key, *titles):
        path = csv(f"{ID.title};Odpočet od;Odpočet do;{title};{beside}", "hala;1.3.2026;31.3.2026;7;1")
        assert READINGS.match(title)[0] is column
        assert getattr(read_meters(path).readings("hala").readings[0], key) == 7, title


@pytest.mark.parametrize(
    ("titles", "cells"),
    [
        ("Spotreba (MWh);Max. výkon [MW]", "120;0,4305"),
        ("Spotreba;Max. výkon", "120 MWh;430,5 kW"),
        ("MWh;Max (k W)", "120;430,5"),
        ("Spotreba;Max. výkon\ntext;dátum;dátum;MWh;kW", "120;430,5"),
        ("Spotreba (MWh);Max. výkon\n;;;MWh;kW", "120;430,5"),
        ("Spotreba;Max. výkon;Násobiteľ", "120000;430,5;1"),
        ("Spotreba v MWh;max_kw", "120000 kWh;430,5"),
        ("Spotreba;Max. výkon\n;;;[MWh];[kW]", "120;430,5"),
    ],
)
def test_units_are_converted_wherever_they_stand(csv, batch, titles, cells):
    readings = csv(f"OM;Od;Do;{titles}", f"hala;1.3.2026;31.3.2026;{cells}", name="o.csv")
    assert batch(csv(HEADER, HALL), events=readings).net.amount == Decimal("4782.37")


def test_a_row_number_or_an_eic_beside_the_points_number_is_not_the_id(csv):
    rows = read_point_list(csv(f"ID;{HEADER};EIC", f"1;{HALL};x"))
    assert next(rows)["id"] == "hala" and rows.warnings[0].text().endswith("'ID', 'EIC'")


def test_keys_with_no_title_of_their_own_and_those_that_hold_several_values(csv):
    header = f"{HEADER};vyklad.prekrocenie;Skutočnosti;Prúdy kondenzátora;Skoršie pripojenia;EIC výrobne"
    [row] = read_point_list(csv(header, f'{HALL};banded;heat_pump;"1,5; 2 A";1.1.2025;x'))
    assert (row["vyklad"], row["facts"]) == ({"prekrocenie": "banded"}, "heat_pump")
    assert row["transformer"] == {"capacitor_a": [Decimal("1.5"), 2]}
    assert (row["earlier_connections"], row["odovzdavacie_miesto"]) == ([date(2025, 1, 1)], {"id": "x"})


def test_foreign_columns_get_one_warning(csv):
    rows = read_point_list(
        csv(f"{HEADER};E-mail;Číslo zmluvy;Poznámka k RK;Sadba;", *[f"{HALL};a;b;c;;d"] * 2)
    )
    [warning] = rows.warnings
    assert warning.text().endswith("not used: 'E-mail', 'Číslo zmluvy', L1") and len(list(rows)) == 2


@pytest.mark.parametrize(
    ("header", "said"),
    [
        (HEADER.replace("Sadzba", "Sadba") + ";Názov", "stĺpec „Sadba“. Mysleli ste „Sadzba“?"),
        (HEADER.replace("MRK (kW)", "MKR") + ";Názov", "Mysleli ste „MRK (kW)“?"),
        (HEADER + ";Zranitelny odb.", "Mysleli ste „Zraniteľný odberateľ“?"),
        (HEADER + ";Jalová energia", "neznámy stĺpec „Jalová energia“"),
        (HEADER + ";Spotreba (kW)", "Mysleli ste „Spotreba (kWh)“?"),
        (HEADER + ";Straty", "Podobné názvy: „Straty transformátora (%)“."),
        (HEADER + ";#REF!", "obsahuje chybu tabuľkového programu"),
        (f"Údaje v tis. kWh\n{HEADER};Názov", "by menil hodnoty"),
        (HEADER + ";Násobiteľ", "by menil hodnoty"),
        (f"Násobiteľ: 40\n{HEADER};Názov", "by menil hodnoty"),
        (f"Údaje v MWh\n{HEADER};Spotreba", "uvádza jednotku"),
        (HEADER + ";mrk_kw", "zrejme obsahujú to isté"),
        (HEADER.replace("Sústava", "Obec") + ";Názov", "v hlavičke chýba: „Sústava“"),
        (HEADER + ";Spotreba kWh", "v hlavičke chýba: „Odpočet od“, „Odpočet do“"),
        ("a;b;c;d;e;f;g;h", "„Číslo OM“ a „Sadzba“"),
    ],
)
def test_a_headers_fault_is_said_once(csv, cli, tmp_path, header, said):
    done = cli("batch", csv(header, *[f"{HALL};2"] * 3), "--out", tmp_path / "out", "--lang", "sk")
    assert (done.code, done.err.count(said)) == (2, 1)
