import gzip
import zipfile
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import accumulate, groupby

import pytest
from meter_files import (
    AUTUMN,
    EIC,
    ORDINARY,
    OTHER_EIC,
    SPRING,
    assert_holds,
    comma,
    energy,
    quarters,
    read,
    refusal,
    save,
    simple,
    warnings_of,
    workbook,
)

from sadzobnik.meters import read_meters

SSD = "Dátum a čas merania;1.5.0 - Činný odber (kW);1.5.0 - Činný odber (kvalita)"


def day_end(q, spelling):
    return f"{q.start:%d.%m.%Y} {spelling}" if q.end.day != q.start.day else f"{q.end:%d.%m.%Y %H:%M}"


TABLES = {
    "ssd": (SSD, lambda q: f"{q.end:%d.%m.%Y %H:%M};{q.sk};"),
    "ssd, clock changed late": (SSD, lambda q: f"{q.wall_end:%d.%m.%Y %H:%M};{q.sk};"),
    "24:00": (SSD, lambda q: f"{day_end(q, '24:00')};{q.sk};"),
    "23:59": (SSD, lambda q: f"{day_end(q, '23:59')};{q.sk};"),
    "00:00 of the same day": (SSD, lambda q: f"{day_end(q, '00:00')};{q.sk};"),
    "okte": (
        "OOM (EIC);Dátum a čas;Perióda;Množstvo (kW);Typ",
        lambda q: f"{EIC};{q.start:%d. %m. %Y};{q.period};{q.sk};A",
    ),
    "periods at midnight": ("Dátum;Perióda;Odber kW", lambda q: f"{q.start:%d.%m.%Y} 0:00;{q.period};{q.sk}"),
    "periods tell the side": ("Čas;Perióda;Odber kW", lambda q: f"{q.end:%d.%m.%Y %H:%M};{q.period};{q.sk}"),
    "date, from, to": ("Dátum;Od;Do;Odber [kW]", lambda q: f"{q.start:%d.%m.%Y;%H:%M};{q.end:%H:%M};{q.sk}"),
    "date and end": ("Dátum;Čas do;Odber [kW]", lambda q: f"{q.start:%d.%m.%Y};{q.end:%H:%M};{q.sk}"),
    "interval": ("Deň;Interval;Odber [kW]", lambda q: f"{q.start:%Y-%m-%d;%H:%M}-{q.end:%H:%M};{q.sk}"),
    "weekday": ("Deň;Dátum;Čas od;Odber [kW]", lambda q: f"{q.start:%a;%d.%m.%y;%H:%M};{q.sk}"),
    "merged dates": (
        "Dátum;Čas od;Odber [kW]",
        lambda q: f"{q.start.date() if q.period == 1 else ''};{q.start:%H:%M};{q.sk}",
    ),
    "kWh": ("Začiatok;Spotreba (kWh)", lambda q: f"{q.start:%d.%m.%Y %H:%M};{comma(q.kw / 4)}"),
    "MW": ("start,Import (MW)", lambda q: f"{q.start:%Y-%m-%d %H:%M},{q.kw / 1000:f}"),
    "kW and kWh": ("start,Draw kWh,Draw kW", lambda q: f"{q.start:%Y-%m-%d %H:%M},{round(q.kw / 4)},{q.kw}"),
    "utc": ("Start (UTC)\tConsumption kW", lambda q: f"{q.utc:%Y-%m-%d %H:%M}\t{q.kw}"),
    "zoned ends": ("End,Consumption kW", lambda q: f"{q.end.isoformat()},{q.kw}"),
    "american": ("Start,Load (kW)", lambda q: f"{q.start:%m/%d/%Y %I:%M %p},{q.kw}"),
    "added columns": (
        "Por.;Čas od;Napätie (V);Limit (kW);Odber (kW);Cena",
        lambda q: f"1;{q.start:%d.%m.%Y %H:%M};230;9;{q.sk};2",
    ),
    "unit in a column": ("Od;Veličina;Hodnota;Jednotka", lambda q: f"{q.start:%d.%m.%Y %H:%M};+A;{q.sk};kW"),
    "units in a second row": ("Čas od;Odber\n;[kW]", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "a split unit": ("Od;Odber (K W)\n;-", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "numbered rows": ("ID;Od;Odber kW", lambda q: f"{q.utc.timestamp():.0f};{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "weekday first": ("Deň;Dátum;Perióda;Odber kW", lambda q: f"{q.start:%a;%d.%m.%Y};{q.period},0;{q.sk}"),
    "from the grid": ("Od;Dodávka zo siete (kW)", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "humps": ("StartTime,ActiveImportKW", lambda q: f"{q.start:%Y-%m-%d %H:%M},{q.kw}"),
    "numbered intervals": ("Dátum;Interval;Odber kW", lambda q: f"{q.start:%d.%m.%Y};{q.period};{q.sk}"),
    "short code": ("Od;1.5", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "+E and -E": ("Od;-E (kWh);+E (kWh)", lambda q: f"{q.start:%d.%m.%Y %H:%M};1;{comma(q.kw / 4)}"),
    "kWh an hour": ("Od;Odber (kWh/h)", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}"),
    "units in the cells": ("Od;Odber", lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk} kW"),
    "a label under the header": (
        "Od;Odber kW\nHala 3, prívod A",
        lambda q: f"{q.start:%d.%m.%Y %H:%M};{q.sk}",
    ),
    "an id on each day's first row": (
        "EIC;Od;Odber kW",
        lambda q: f"{EIC if q.period == 1 else ''};{q.start:%d.%m.%Y %H:%M};{q.sk}",
    ),
    "plain": ("id,start,kw", lambda q: f"a,{q.start.isoformat()},{q.kw}"),
    "plain, local": ("id,start,kw", lambda q: f"a,{q.start:%Y-%m-%d %H:%M},{q.kw}"),
}


@pytest.mark.parametrize("first", [ORDINARY, SPRING, AUTUMN], ids=str)
@pytest.mark.parametrize("name", TABLES)
def test_every_table_gives_the_same_load(tmp_path, name, first):
    header, line = TABLES[name]
    load = quarters(first)
    path = save(tmp_path / "m.csv", header, *map(line, load))
    # A day at a time, so that a value that lands a day off is seen.
    days = [first + timedelta(n) for n in range(3)]
    data = read_meters(path)
    found = data.readings(next(iter(data.ids), "a"), cuts=days)
    assert_holds(found, load)
    assert [r.kwh for r in found.readings] == [energy([q for q in load if q.start.date() == d]) for d in days]


@pytest.mark.parametrize(
    "titles",
    ["Leading kVAr;Lagging kVAr", "4.5;3.5", "Q4 (kVAr);Q1 (kVAr)", "Jal. dod. (kVAr);Jal. odb. (kVAr)"],
)
def test_the_two_directions_of_reactive_power(tmp_path, titles):
    lines = (f"{q.start:%d.%m.%Y %H:%M};{q.sk};1;2" for q in quarters(days=1))
    [reading] = read(save(tmp_path / "m.csv", f"Od;Odber kW;{titles}", *lines), direction="draw").readings
    assert (reading.kvarh_cap, reading.kvarh_ind) == (24, 48)


@pytest.mark.parametrize("name", ["ssd", "00:00 of the same day", "date, from, to", "okte"])
def test_newest_first(tmp_path, name):
    header, line = TABLES[name]
    load = quarters(AUTUMN)
    assert_holds(read(save(tmp_path / "m.csv", header, *map(line, load[::-1]))), load)


@pytest.mark.parametrize("name", ["ssd", "ssd, clock changed late", "date and end"])
@pytest.mark.parametrize("at", range(96 + 6, 96 + 18))
def test_a_peak_in_the_repeated_hour_is_placed_exactly(tmp_path, name, at):
    header, line = TABLES[name]
    load = quarters(AUTUMN)
    load[at].sk = "5000"
    [reading] = read(save(tmp_path / "m.csv", header, *map(line, load))).readings
    start = load[at].start
    assert reading.max_at.startswith(f"{start:%Y-%m-%d %H:%M}" + (f" {start:%Z}" if start.hour == 2 else "–"))


def zsd(path, load, profile="Činný výkon so stratami", status="Nameraná"):
    ordered = sorted(load, key=lambda q: (q.start.replace(tzinfo=None, fold=0), q.start.fold))
    rows = [[None, f"{q.start:%d.%m.%Y}", f"{q.start:%H:%M}:0{q.start.fold}", q.kw, status] for q in ordered]
    header = [None, "Dátum", "Čas od", "Hodnota profilu", "Status"]
    preamble = [[], [None, "EIC:", EIC], [None, "Typ profilu:", profile], [None, "Jednotka:", "kW"], []]
    return workbook(path, Hodnoty=[*preamble, header, *rows], Hodiny=[*preamble, header, [*rows[0][:3], 1]])


def test_zsd_with_its_interleaved_autumn_hour(tmp_path):
    load = quarters(AUTUMN)
    found = read(zsd(tmp_path / "zsd.xlsx", load), EIC)
    assert_holds(found, load)
    assert found.includes_losses


def test_zsd_corrected_values_are_reported(tmp_path):
    found = read(zsd(tmp_path / "zsd.xlsx", quarters(), status="Opravená - nameraná"))
    assert found.readings[0].substituted == 288
    assert "substituted" in warnings_of(found)


def test_zsd_files_of_one_quantity_each(tmp_path):
    load = quarters()
    files = [zsd(tmp_path / "a.xlsx", load), zsd(tmp_path / "vyroba.xlsx", quarters()[:96] + load[96:])]
    files.append(zsd(tmp_path / "q.xlsx", load, "Jalový výkon induktívny"))
    [reading] = read(files, feed_in_files="vyroba*").readings
    assert (reading.kvarh_ind, reading.feed_max_kw) == (energy(load), reading.max_kw)
    assert "--direction" in refusal(zsd(tmp_path / "q.xlsx", load, "Jalový výkon"))


def test_czech_export_in_cp1250(tmp_path):
    load = quarters()
    header = (
        "Datum;Profil +A [kW];Status;Profil +Ri [kVAr];Status;Profil -Rc [kVAr];Status;Profil +Rc [kVAr];"
    )
    lines = [
        f"{q.end:%d.%m.%Y %H:%M:%S};{q.sk};naměřená data OK;4;naměřená data OK;1;náhradní hodnota;9;"
        for q in load
    ]
    found = read(save(tmp_path / "m.csv", header, *lines, encoding="cp1250"))
    assert_holds(found, load)
    assert (found.readings[0].kvarh_ind, found.readings[0].kvarh_cap) == (288, 72)


@pytest.mark.parametrize(
    "title", ["Koeficient U=220;Koeficient I=20", "Koeficient U=;22000/100;Koeficient I=;100/5"]
)
def test_coefficients_multiply(tmp_path, title):
    load = quarters()
    found = read(simple(tmp_path / "m.csv", load, title=[title]))
    assert found.readings[0].kwh == energy(load) * 4400
    assert "4,400" in warnings_of(found)


@pytest.mark.parametrize("first", [ORDINARY, SPRING, AUTUMN], ids=str)
@pytest.mark.parametrize("titles", ["starts", "ends", "numbers"])
def test_a_row_for_each_day(tmp_path, titles, first):
    load = quarters(first)
    times = [f"{n // 4:02}:{n % 4 * 15:02}" for n in range(97)]
    header = {"starts": times[:96], "ends": times[1:], "numbers": map(str, range(1, 101))}[titles]
    days = groupby(load, lambda q: q.start.date())
    lines = [f"{day:%d.%m.%Y};" + ";".join(q.sk for q in own) for day, own in days]
    assert_holds(read(save(tmp_path / "m.csv", "Odber v kW", ";".join(["Dátum", *header]), *lines)), load)


@pytest.mark.parametrize("header", ["Stav registra odber (kWh)", "1.8.0 (kWh)", "Odber (kWh)"])
def test_a_register_read_every_quarter_hour(tmp_path, header):
    before, *load = quarters(ORDINARY - timedelta(1), 4)[95:]
    states = accumulate((q.kw / 4 for q in load), initial=Decimal(50_000))
    lines = [
        f"{q.end:%d.%m.%Y %H:%M};{comma(state)}" for q, state in zip([before, *load], states, strict=True)
    ]
    assert_holds(read(save(tmp_path / "m.csv", f"Čas;{header}", *lines)), load)


def test_bands_in_the_file(tmp_path):
    load = quarters()
    low = [q for q in load if q.start.hour < 8]
    marked = [f"{q.start:%d.%m.%Y %H:%M};{q.sk};{'NT' if q in low else 'VT'}" for q in load]
    apart = [f"{q.start:%d.%m.%Y %H:%M};" + (f";{q.sk}" if q in low else f"{q.sk};0") for q in load]
    for lines in (["Od;Odber kW;Tarifa", *marked], ["Od;Odber VT kW;Odber NT kW", *apart]):
        [reading] = read(save(tmp_path / "m.csv", *lines)).readings
        assert (reading.kwh, reading.kwh_nt) == (energy(load), energy(low))


def mscons(load, products=("PS15", "CPS15", "SHA15"), eic=EIC):
    def time(qualifier, moment):
        return f"<DTM><DATUMQUALIFIER>{qualifier}</DATUMQUALIFIER><DATUM>{moment:%Y%m%d%H%M%Z}</DATUM></DTM>"

    values = "".join(
        f"<QTY><QUANTITY_QUALIFIER>136</QUANTITY_QUALIFIER><QUANTITY>{q.kw}</QUANTITY>"
        f"{time(158, q.start)}{time(159, q.end)}</QTY>"
        for q in load
    )
    unit = "<MEA><MEASURMENT_UNIT_QUALIFIER>KWT</MEASURMENT_UNIT_QUALIFIER></MEA>"
    lines = "".join(f"<LIN><ITEM_NUMBER>{name}</ITEM_NUMBER>{unit}{values}</LIN>" for name in products)
    return f"<MSCONS><NAD><LOC><PLACE_ID>{eic}</PLACE_ID>{lines}</LOC></NAD></MSCONS>".encode()


def test_mscons_counts_the_draw_once(tmp_path):
    load = quarters(AUTUMN)
    (path := tmp_path / "m.xml.gz").write_bytes(gzip.compress(mscons(load)))
    assert_holds(read(path), load)
    path.write_bytes(mscons(load, ["PM15"]))
    [reading] = read(path).readings
    assert (reading.kwh, reading.feed_max_kw) == (None, max(q.kw for q in load))


def test_a_later_version_corrects_an_earlier(tmp_path):
    load = quarters()
    (tmp_path / "day_V1.xml").write_bytes(mscons(load))
    load[5].kw += 1
    (tmp_path / "day_V2.xml").write_bytes(mscons(load))
    found = read(tmp_path)
    assert_holds(found, load)
    assert "day_V2.xml: corrects day_V1.xml" in warnings_of(found)


def test_content_decides_and_not_the_name(tmp_path):
    load = quarters()
    rows = [["Začiatok", "Odber (kW)"], *([q.start.replace(tzinfo=None), float(q.kw)] for q in load)]
    assert_holds(read(workbook(tmp_path / "book.csv", A=rows)), load)
    assert_holds(read(simple(tmp_path / "text.xlsx", load)), load)


@pytest.mark.parametrize("midnight", [time(0), timedelta(1), datetime(1900, 1, 1)], ids=str)
def test_the_end_of_a_day_in_a_workbook(tmp_path, midnight):
    load = quarters()
    rows = [[q.start.date(), midnight if q.period == 96 else q.end.time(), q.kw] for q in load]
    assert_holds(read(workbook(tmp_path / "m.xlsx", A=[["Dátum", "Čas do", "Odber kW"], *rows])), load)


def test_a_workbook_with_a_sheet_for_each_day_and_sums_beside_them(tmp_path):
    load = quarters()

    def sheet(part):
        return [["Dátum", "Od", "Odber (kW)"], *([q.start.date(), q.start.time(), q.kw] for q in part)]

    sums = [["Mesiac", "Odber (kWh)"], ["1/2026", 5]]
    path = workbook(
        tmp_path / "m.xlsx", Info=[["x"]], A=sheet(load[:96]), B=sheet(load[96:]), H=sheet(load[::4]), S=sums
    )
    assert_holds(read(path), load)


def test_folders_and_zips_of_several_points(tmp_path):
    load = quarters()
    (folder := tmp_path / "2026" / "01").mkdir(parents=True)
    simple(folder / f"{EIC}.csv", load[:100])
    with zipfile.ZipFile(folder.parent / "rest.zip", "w") as archive:
        archive.write(simple(tmp_path / "a", load[90:], title=[f"EIC: {EIC}"]), "x/a.csv")
        archive.write(simple(tmp_path / "b", load[:96], title=[f"EIC: {OTHER_EIC}"]), "b.csv")
        archive.writestr("readme.txt", "Dobrý deň")
        archive.writestr("page.html", "<html><br></html>")
        archive.writestr("invoice.pdf", b'%PDF-1.7 "' + b"x" * 200_000)
        archive.writestr("logo.png", b"\x89PNG\0\0\0\x81")
    found = read(folder.parent, EIC.lower())
    assert_holds(found, load)
    assert "readme.txt: holds no meter data" in warnings_of(found)
    assert found.readings[0].file == f"{EIC}.csv, rest.zip/a.csv"
    assert_holds(read(folder.parent, OTHER_EIC), load[:96])


@pytest.mark.parametrize(
    ("name", "kwh", "peak", "last"),
    [
        ("steel-2026-ssd.csv", "959636.71", "628.72", date(2026, 12, 31)),
        ("okte-mscons-2026-05-01.xml", "0.609", "0.084", date(2026, 5, 1)),
    ],
)
def test_published_totals(shared, name, kwh, peak, last):
    readings = read(shared / "meters" / name).readings
    assert sum(reading.kwh for reading in readings) == Decimal(kwh)
    assert (max(reading.max_kw for reading in readings), readings[-1].to) == (Decimal(peak), last)
