"""Lists with other people's titles, and values that stand in two columns."""

from datetime import date

import pytest

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.files.lists.book import read_book

HEADER, ROW = "OM;Sústava;Od;Sadzba", "a;hydro-gen;1.1.2026;C2-X3"


def book(folder, *lines, name="a.csv", events=()):
    paths = [folder / name, folder / "events.csv"][: 1 + bool(events)]
    for path, rows in zip(paths, (lines, events), strict=False):
        path.write_text("\n".join(rows), encoding="utf-8")
    return read_book(paths)


def test_a_year_joins_its_month_and_phases_their_amps(tmp_path):
    found = book(tmp_path, f"{HEADER};Istič (A);Počet fáz;Rok;Mesiac;Usage", f"{ROW};25;3;2026;marec;100")
    table = found.points[0].table()
    assert (table["istic"], table["readings"][0]["to"]) == ("3x25", date(2026, 3, 31))
    assert not found.warnings


def test_phases_beside_a_whole_breaker_are_said_to_be_unused(tmp_path):
    found = book(tmp_path, f"{HEADER};Istič;Počet fáz", f"{ROW};3x25;1")
    assert "'Počet fáz'" in found.warnings[0].text()


def test_a_change_may_call_its_terms_new(tmp_path):
    events = (
        "OM;Udalosť;Účinnosť od;Nová RK (kW);Typ rezervovanej kapacity",
        "a;zvýšenie RK;1.4.2026;450;ročná",
    )
    (event,) = book(tmp_path, HEADER, ROW, events=events).points[0].table()["events"]
    assert (event["type"], event["rk"]) == ("change_rk", {"kw": 450, "months": 12})


def test_a_misspelt_rate_is_blamed_though_the_rest_could_be_readings(tmp_path):
    with pytest.raises(InputError, match="Did you mean 'Sadzba'"):
        book(tmp_path, "OM;Sústava;Od;Sazdba;MRK;Mesiac;Spotreba", f"{ROW};50;3/2026;100")


def test_a_multiplier_in_the_name_is_refused_only_with_energy(tmp_path):
    assert book(tmp_path, HEADER, ROW, name="x40.csv").points
    with pytest.raises(InputError, match="would scale the values"):
        book(tmp_path, f"{HEADER};Mesiac;Spotreba", f"{ROW};3/2026;100", name="x40.csv")
