import gzip
import zipfile
from datetime import date, timedelta
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from meter_files import (
    AUTUMN,
    EIC,
    OTHER_EIC,
    SPRING,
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
from sadzobnik.domain.basics.period import Period
from sadzobnik.files.tables import archives
from sadzobnik.files.tables.dates import Moments
from sadzobnik.files.tables.numbers import Numbers

LOAD = quarters()


@pytest.fixture
def path(tmp_path):
    return tmp_path / "m.csv"


def with_status(path, statuses):
    lines = (f"{q.start:%d.%m.%Y %H:%M};{q.sk};{statuses.get(n, 'Nameraná')}" for n, q in enumerate(LOAD))
    return save(path, "Od;Odber kW;Status", *lines)


def test_a_gap_names_the_file_and_the_times(path):
    said = refusal(simple(path, LOAD[:136] + LOAD[139:]))
    assert "m.csv: draw is missing for 2026-01-14 10:00–10:45" in said


def test_a_gap_outside_the_period_does_not_matter(path):
    simple(path, LOAD[:10] + LOAD[11:])
    assert_holds(read(path, within=Period(date(2026, 1, 14), date(2026, 1, 31))), LOAD[96:])


def test_a_gap_between_files_names_both(tmp_path):
    said = refusal([simple(tmp_path / "a.csv", LOAD[:96]), simple(tmp_path / "b.csv", LOAD[192:])])
    assert "a.csv" in said and "b.csv" in said and "2026-01-14 00:00 – 2026-01-15 00:00" in said


def test_a_gap_in_one_quantity(path):
    lines = (f"{q.start:%d.%m.%Y %H:%M};{q.sk};{'' if n == 4 else 1}" for n, q in enumerate(LOAD))
    assert "reactive draw is missing for 2026-01-13 01:00" in refusal(
        save(path, "Od;Odber kW;+Ri kVAr", *lines)
    )


def test_overlaps_must_agree(tmp_path):
    first, changed = simple(tmp_path / "a.csv", LOAD[:200]), quarters()
    assert_holds(read([first, simple(tmp_path / "b.csv", changed[100:])]), LOAD)
    changed[136].sk = "1,5"
    said = refusal([first, simple(tmp_path / "b.csv", changed[100:])])
    assert "a.csv" in said and "b.csv" in said and "2026-01-14 10:00–10:15" in said


def test_an_unknown_value_exported_with_a_status_is_not_a_zero(path):
    said = refusal(with_status(path, {4: "Neplatná", 5: "Neplatná"}))
    assert "2026-01-13 01:00–01:30" in said and "'Neplatná'" in said


def test_an_unknown_status_needs_the_users_word(path):
    assert "--valid-status 'W'" in refusal(with_status(path, {4: "W"}))
    assert_holds(read(path, valid_statuses="w"), LOAD)


def test_days_not_yet_measured_end_the_data(path):
    lines = (f"{q.start:%d.%m.%Y %H:%M};{q.sk if n < 200 else ''}" for n, q in enumerate(LOAD))
    found = read(save(path, "Od;Odber kW", *lines))
    assert_holds(found, LOAD[:192])
    assert "2026-01-15 00:00–02:00 is only part of a day" in warnings_of(found)
    assert "the month 2026-01 is incomplete" in warnings_of(found)


def test_another_points_file(tmp_path):
    theirs = simple(tmp_path / "b.csv", LOAD[96:], title=[f"EIC:;{OTHER_EIC}"])
    ours = simple(tmp_path / "a.csv", LOAD[:96], title=[f"EIC:;{EIC}"])
    for files in ([theirs], [ours, theirs]):
        assert f"b.csv: holds the data of '{OTHER_EIC}', not of '{EIC}'" in refusal(files, EIC)
    assert f"{OTHER_EIC} was used for the point 'hala'" in warnings_of(read(theirs, "hala"))


def test_a_collapsed_autumn_hour_is_a_gap(path):
    said = refusal(simple(path, [q for q in quarters(AUTUMN) if not q.start.fold]))
    assert "2026-10-25 02:00 CET" in said and "--clock winter" in said


@pytest.mark.parametrize(("header", "lag"), [("Od", 0), ("Do", 15)])
def test_the_hour_that_does_not_exist(path, header, lag):
    load = quarters(SPRING)

    def written(value):
        lines = [f"{q.wall_end - timedelta(minutes=15 - lag):%d.%m.%Y %H:%M};{q.sk}" for q in load]
        lines[104:104] = [
            f"29.03.2026 {m // 60:02}:{m % 60:02};{value}" for m in range(120 + lag, 180 + lag, 15)
        ]
        return save(path, f"{header};Odber kW", *lines)

    assert_holds(read(written("0")), load)
    assert "--clock winter" in refusal(written("7"))


def test_winter_time_all_year(path):
    load = quarters(SPRING)
    save(path, "Od;Odber kW", *(f"{q.utc + timedelta(hours=1):%d.%m.%Y %H:%M};{q.sk}" for q in load))
    assert_holds(read(path, clock="winter"), load)


def test_what_cannot_be_told_names_its_flag(path):
    assert "--stamps" in refusal(simple(path, quarters(days=4)[50:], "Čas;Odber kW"))
    assert_holds(read(path, stamps="start"), quarters(days=4)[96:])
    assert "--unit" in refusal(simple(path, LOAD, "Od;Odber"))
    assert "--unit" in refusal(simple(path, LOAD, "Od;Odber", title=["Najvyšší odber: 500 kW"]))
    assert read(path, unit="kWh").readings[0].kwh == 4 * energy(LOAD)
    assert read(simple(path, LOAD, "Od;Výkon (kW)")).undirected == str(path)
    assert read(path, direction="feed-in").readings[0].kwh is None


def test_stamps_told_by_the_span_are_reported(path):
    found = read(simple(path, LOAD, "Čas;Odber kW"))
    assert_holds(found, LOAD)
    assert "--stamps" in warnings_of(found)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("13.01.2026 01:00;abc", "row 6, column Odber kW: 'abc'"),
        ("13.01.2026 01:00;-5", "row 6, column Odber kW"),
        ("13.01.2026 01:00;1e30", "beyond what a meter measures"),
        ("13.01.2026 01:07;5", "row 6: '01:07:00' is not the start or end"),
        ("32.01.2026 01:00;5", "row 6, column Od: '32.01.2026 01:00' is not a date"),
        ("výpadok;5", "row 6: has no date"),
        ("13.01.2026 01:00;5;25", "row 6: has more cells"),
    ],
)
def test_a_bad_row_is_named(path, line, says):
    lines = [f"{q.start:%d.%m.%Y %H:%M};{q.sk}" for q in LOAD]
    assert says in refusal(save(path, "Od;Odber kW", *lines[:4], line, *lines[5:]))


def test_totals_and_repeated_headers_are_not_data(path):
    lines = [f"{q.start:%d.%m.%Y %H:%M};{q.sk}" for q in LOAD]
    save(
        path, "Od;Odber kW", *lines[:96], "Spolu;99", "", "Od;Odber kW", *lines[96:], ";99", "Vytvoril portál"
    )
    assert_holds(read(path), LOAD)


def test_hourly_values_are_refused(path):
    assert "every 60 minutes" in refusal(simple(path, LOAD[::4], "Od;Odber kWh"))


def test_two_columns_of_one_quantity(path):
    lines = (f"{q.start:%d.%m.%Y %H:%M};1;2" for q in LOAD)
    assert "'Odber A kW' and 'Odber B kW'" in refusal(save(path, "Od;Odber A kW;Odber B kW", *lines))


@pytest.mark.parametrize(
    ("cells", "separator", "first"),
    [
        (["0.673"], ";", "0.673"),
        (["1.673", "0.673"], ";", "1.673"),
        (["1.673", "2,5"], ";", "1673"),
        (["1,673"], ";", "1.673"),
        (["1 673,5"], ";", "1673.5"),
        (["1,673.5"], ",", "1673.5"),
        (["1.673"], ";", None),
        (["1,673", "12"], "\t", None),
    ],
)
def test_the_table_decides_the_decimal_mark(cells, separator, first):
    numbers = Numbers.of(cells, separator)
    if first:
        assert numbers.read(cells[0]) == Decimal(first)
    else:
        with pytest.raises(InputError, match="--decimal"):
            numbers.read(cells[0])


@pytest.mark.parametrize(
    "cell",
    [
        "1.2.2026",
        "01. 02. 26",
        "2026/02/01",
        "20260201",
        "1. februára 2026",
        "Feb 1, 2026",
        "1-Feb-26",
        "46054",
    ],
)
def test_spellings_of_a_day(cell):
    assert Moments().day(cell) == date(2026, 2, 1)


def test_the_table_decides_the_order_of_a_date():
    assert Moments.of(["01/02/2026", "13/02/2026"]).day("01/02/2026") == date(2026, 2, 1)
    assert Moments.of(["01/02/2026", "01/13/2026"]).day("01/02/2026") == date(2026, 1, 2)
    with pytest.raises(InputError, match="--date-order"):
        Moments.of(["01/02/2026"]).day("01/02/2026")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1250"])
def test_encodings(path, encoding):
    path.write_bytes(simple(path, LOAD, title=["Prehľad", ""]).read_text("utf-8").upper().encode(encoding))
    assert_holds(read(path), LOAD)


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "is not meter data"),
        (b"PK\3\4broken", "cannot be read"),
        (b"\xd0\xcf\x11\xe0broken", "cannot be read"),
        (b"PAR1broken", "cannot be read"),
        (b"\x1f\x8bbroken", "cannot be read"),
        (b"<MSCONS><a>", "not valid XML"),
        (b'<!DOCTYPE a [<!ENTITY b "c">]><MSCONS>&b;</MSCONS>', "XML entities"),
        (b"<MSCONS>" + b"<a>" * 50 + b"</a>" * 50 + b"</MSCONS>", "nested deeper"),
        (gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"x")))), "nested deeper"),
    ],
    ids=range(9),
)
def test_broken_files(path, content, says):
    path.write_bytes(content)
    assert says in refusal(path)


def test_the_limit_on_unpacked_size(path, monkeypatch):
    monkeypatch.setattr(archives, "UNPACKED", 1)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.csv", "0" * 2**21)
    assert "unpacks to more than the limit of 1 MB" in refusal(path)
    path.write_bytes(gzip.compress(b"0" * 2**21))
    assert "unpacks to more than the limit of 1 MB" in refusal(path)


def test_a_stray_far_cell_does_not_exhaust_memory(path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1000000"] = 1, 1
    book.save(path)
    assert "larger than the limit" in refusal(path)


_CELLS = [
    "Od",
    "Do",
    "Dátum",
    "Mesiac",
    "Perióda",
    "EIC",
    "kW",
    "Stav VT",
    "NT kWh",
    "Status",
    "Násobiteľ",
    "",
]
_VALUES = [
    "1.1.2026",
    "2.1.2026 0:15",
    "29.3.2026",
    "24:00",
    "0:15",
    "1/2026",
    "1",
    "97",
    "0",
    "1e99",
    "x",
    "",
]


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    st.lists(st.sampled_from(_CELLS), min_size=1, max_size=3),
    st.lists(st.lists(st.sampled_from(_VALUES), min_size=2, max_size=5), max_size=5),
)
def test_any_table_is_read_or_refused_by_name(path, header, rows):
    save(path, ";".join(["Dátum", *header, "Odber kWh"]), *(";".join(["1.1.2026", *row]) for row in rows))
    try:
        assert all(reading.file == "m.csv" for reading in read(path).readings)
    except InputError as error:
        assert "m.csv" in error.file
