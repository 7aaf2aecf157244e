"""Files that would give a wrong invoice if they were read as they look."""

import json
from datetime import date
from decimal import Decimal
from itertools import accumulate

import pytest
from meter_files import EIC, assert_holds, comma, quarters, read, refusal, save, warnings_of, workbook

from sadzobnik.meters import read_meters

LOAD = quarters()
HEADER = "Od;Odber (kW)"
STATES = list(accumulate((q.kw / 4 for q in LOAD), initial=Decimal(800_000)))
HALL = {"id": "hala", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "mrk_kw": 1000}
HALL |= {"rk": {"kw": 900, "months": 12}}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "m.csv"


@pytest.fixture
def bill(cli, write):
    return lambda *args, **terms: cli("bill", write("p.json", json.dumps(HALL | terms)), *args)


def rows(cells=lambda q: q.sk):
    return [f"{q.start:%d.%m.%Y %H:%M};{cells(q)}" for q in LOAD]


def fortieths(after=""):
    return rows(lambda q: comma(q.kw / 40) + after)


def register(path, states, title="Energia (kWh)"):
    times = [LOAD[0].start, *(q.end for q in LOAD)]
    lines = (f"{time:%d.%m.%Y %H:%M};{comma(state)}" for time, state in zip(times, states, strict=True))
    return save(path, f"Čas;{title}", *lines)


@pytest.mark.parametrize(
    ("lines", "place", "cause"),
    [
        ([HEADER, *rows(lambda q: comma(q.kw * 1000))], "column Odber (kW)", "W titled kW"),
        ([HEADER, *rows(lambda q: 99999 if q is LOAD[5] else q.sk)], "row 7,", "stands alone"),
        (["Násobiteľ: 40", HEADER, *rows()], "column Odber (kW)", "--multiplier ignore"),
        ([HEADER, *rows(lambda q: 20_000 + LOAD.index(q))], "row 289,", "--values states"),
        (["Dátum;Stav (kWh)", "31.12.2025;1", "31.1.2026;9000000"], "row 3,", "state may be wrong"),
        (["Mesiac;Odber (kWh);Max (kW)", "1/2026;5;10001"], "column Max (kW)", "check the unit"),
        (["id,start,kw", *(f"hala,{q.start.isoformat()},{q.kw * 99}" for q in LOAD)], "column kw", "check"),
    ],
)
def test_power_beyond_the_connection_is_refused_with_its_row_and_cause(bill, path, lines, place, cause):
    done = bill("--meter", save(path, *lines))
    assert (done.code, done.out) == (2, "")
    assert all(words in done.err for words in ("m.csv", place, cause, "--allow-implausible"))


def test_ten_times_the_mrk_is_billed_and_more_needs_the_flag(bill, path):
    def peak(kw):
        return save(path, "Mesiac;Odber (kWh);Max (kW)", f"1/2026;5;{kw}")

    assert (done := bill("--meter", peak(10_000))).code == 0 and done.err == ""
    assert (done := bill("--meter", peak(10_001), "--allow-implausible")).code == 0
    assert "over 10 times the 1,000 kW" in done.err


@pytest.mark.parametrize(("peaks", "warned"), [([2000], False), ([2001], True), ([2400, 1201], False)])
def test_a_lone_peak_over_twice_the_mrk_is_billed_with_a_warning(bill, path, peaks, warned):
    odd = dict(zip(LOAD[5:], peaks, strict=False))
    done = bill("--meter", save(path, HEADER, *rows(lambda q: odd.get(q, q.sk))))
    assert (done.code, "2026-01-13 01:15–01:30 is far beyond" in done.err) == (0, warned)


def test_power_that_only_rises_may_be_a_register(path):
    assert "only rises" in warnings_of(read(save(path, HEADER, *rows(lambda q: 100 + LOAD.index(q)))))
    assert "only rises" not in warnings_of(read(save(path, HEADER, *rows(lambda q: 100))))


@pytest.mark.parametrize("values", [{"kwh": 5, "max_kw": 43_050}, {"kwh": 120_000_000, "max_kw": 900}])
def test_an_impossible_reading_in_a_point_file_is_billed_under_an_alert(bill, values):
    readings = [{"from": "2026-01-01", "to": "2026-01-31", **values}]
    [invoice] = json.loads(bill("--format", "json", readings=readings).out)["invoices"]
    [alert] = [note for note in invoice["notes"] if note["code"] == "beyond_connection"]
    assert alert["alert"] and alert["text"]["en"] in " ".join(bill(readings=readings).out.split())


@pytest.mark.parametrize("title", ["Energia (kWh)", "Stav (kWh)", "1.8.0"])
@pytest.mark.parametrize(("at", "row"), [(0, 3), (1, 3), (150, 152), (288, 290)])
def test_a_zero_in_a_register_is_refused(path, title, at, row):
    assert f"row {row}," in refusal(register(path, [*STATES[:at], 0, *STATES[at + 1 :]], title))


def test_a_register_rolls_over_but_does_not_just_fall(path):
    found = read(register(path, [(state + 190_000) % 1_000_000 for state in STATES]))
    assert_holds(found, LOAD)
    assert "ran past its last digit" in warnings_of(found)
    replaced = [state - 700_000 * (at > 100) for at, state in enumerate(STATES)]
    assert "meter number" in refusal(register(path, replaced))


@pytest.mark.parametrize(
    ("lines", "options", "flag"),
    [
        ([HEADER, *rows()], {"stamps": "end"}, "--stamps end"),
        ([HEADER, *rows()], {"unit": "kWh"}, "--unit kWh"),
        ([HEADER, *rows()], {"direction": "feed-in"}, "--direction feed-in"),
        ([HEADER, *rows()], {"feed_in_files": "m*"}, "--feed-in-file 'm*'"),
        ([HEADER, *rows()], {"feed_in_files": "vyroba*"}, "matches none of the meter files: m.csv"),
        (["Od (UTC);Odber (kW)", *rows()], {"clock": "winter"}, "--clock winter"),
        (["Dátum;Stav", "31.12.2025;1", "31.1.2026;2"], {"values": "consumption"}, "--values"),
        (["Dátum;Odber (kWh)", "1.1.2026;2", "2.1.2026;1"], {"stamps": "end"}, "--stamps end"),
        (["Mesiac;Odber (kWh)", "1/2026;2"], {"nt": "22-06"}, "--nt"),
    ],
)
def test_a_flag_that_cannot_be_honoured_is_refused(path, lines, options, flag):
    assert flag in refusal(save(path, *lines), **options)


def test_no_flag_gives_reactive_power_a_direction_beside_the_draw(path):
    save(path, "Od;Výkon (kW);Jalový výkon (kVAr)", *rows(lambda q: f"{q.sk};5"))
    assert "--direction" not in refusal(path) and "inductive" in refusal(path, direction="draw")


@pytest.mark.parametrize(
    "lines",
    [
        ["Násobiteľ;40", HEADER, *fortieths()],
        ["Konštanta elektromera = 40", HEADER, *fortieths()],
        [HEADER, "Multiplier: 40", *fortieths()],
        [HEADER, *fortieths(), "Násobiteľ: x40"],
        [f"{HEADER};Koef.", *fortieths(";40")],
        [f"{HEADER};Násobiteľ", *fortieths(";200/5")],
        [f"{HEADER};Poznámka", *fortieths()[:-1], fortieths(";násobiteľ 40")[-1]],
    ],
)
def test_a_multiplier_is_applied_wherever_it_stands(path, lines):
    assert_holds(found := read(save(path, *lines)), LOAD)
    assert "multiplied by 40" in warnings_of(found)


@pytest.mark.parametrize(
    "label",
    [
        "Prevod MTP: 200/5 A",
        "Meranie: polopriame 200/5 A",
        "Hodnoty treba vynásobiť číslom 40",
        "Multiply by 40",
        "Transformačný pomer: 40",
        "Násobtieľ: 40",
        "x40",
    ],
)
def test_what_may_be_a_multiplier_needs_the_users_word(path, label):
    assert "--multiplier apply" in refusal(save(path, label, HEADER, *fortieths()))
    assert_holds(read(path, multiplier="apply"), LOAD)
    assert_holds(read(save(path, label, HEADER, *rows()), multiplier="ignore"), LOAD)


@pytest.mark.parametrize(
    "label", ["Istič: 3 x 25 A", "Sadzba: X2", "Hodnoty sú už vynásobené", "Hlavná 10/1"]
)
def test_a_line_that_only_looks_like_a_multiplier(path, label):
    assert_holds(found := read(save(path, label, HEADER, *rows())), LOAD)
    assert "multipl" not in warnings_of(found)


@pytest.mark.parametrize("cell", ["", "-", "0", "-40", "4O", "#REF!", "40 %"])
def test_a_spoilt_multiplier_is_refused(path, cell):
    assert "row 1:" in refusal(save(path, f"Násobiteľ: {cell}", HEADER, *fortieths()))
    lines = ["Mesiac;Odber (kWh);Násobiteľ", "1/2026;5;40", f"2/2026;6;{cell}"]
    assert "row 3, column Násobiteľ" in refusal(save(path, *lines))


def test_a_workbooks_multiplier_may_be_merged_or_on_another_sheet_but_no_error(tmp_path):
    table = [["Mesiac", "Odber (kWh)", "Násobiteľ"], ["1/2026", 5, 40], ["2/2026", 6, None]]
    path = workbook(tmp_path / "m.xlsx", merged=["C2:C3"], A=table)
    assert [reading.kwh for reading in read(path).readings] == [200, 240]
    workbook(path, A=[row[:2] for row in table], Info=[["Násobiteľ", 40]])
    assert [reading.kwh for reading in read(path).readings] == [200, 240]
    assert "cell C3" in refusal(workbook(path, A=[*table[:2], ["2/2026", 6, "#REF!"]]))
    assert "cell B" in refusal(workbook(path, merged=["B2:B3"], A=[*table[:2], ["2/2026", None, 40]]))


@pytest.mark.parametrize(
    ("titles", "usual", "odd", "said"),
    [
        ("MF", "40", "40", "if it is a multiplier"),
        ("Poznámka", "", "výpadok merania", "row 7, column Poznámka: says 'výpadok merania'"),
        ("Typ", "nameraná", "náhradná", "says 'náhradná'"),
        ("Platné", "áno", "nie", "says 'nie'"),
        ("Chyba", "0", "1", "says '1'"),
        ("Odhad", "nie", "áno", "substituted the values for 2026-01-13 01:15"),
        ("Jalový odber (kVA)", "5", "6", "'Jalový odber (kVA)' was not used"),
        ("Straty (kW)", "5", "6", "'Straty (kW)' was not used"),
        ("WeekStatus", "Weekday", "Weekend", ""),
        ("Napätie (V);Číslo zmluvy;tg φ;Lagging power factor", "230;4711;0,3;98", "230;4711;0,4;97", ""),
        ("Plánovaný odber (kW);Poznámka", "500;", "400;porada", ""),
    ],
)
def test_a_column_that_is_not_read_is_named_if_it_bears_on_the_values(path, titles, usual, odd, said):
    save(path, f"{HEADER};{titles}", *rows(lambda q: f"{q.sk};{odd if q is LOAD[5] else usual}"))
    assert_holds(found := read(path), LOAD)
    others = [text for text in warnings_of(found).splitlines() if "incomplete" not in text]
    assert [said in text for text in others] == [True] * bool(said)


def test_power_beside_energy_must_agree_unless_only_one_is_the_draw(path):
    lines = rows(lambda q: f"{comma(q.kw / 40)};{comma(q.kw / 4)}")
    assert "do not agree" in refusal(save(path, "Od;Odber (kW);Odber (kWh)", *lines))
    assert_holds(found := read(save(path, "Od;Straty (kW);Spotreba (kWh)", *lines)), LOAD)
    assert "'Straty (kW)' was not used" in warnings_of(found)


def test_a_unit_beside_the_values_must_be_theirs(path):
    assert "both kW and MW" in refusal(save(path, "Od;Odber", *rows(lambda q: f"{q.sk};MW")), unit="kW")
    assert_holds(read(save(path, f"{HEADER};Jedn.", *rows(lambda q: f"{q.sk};kW"))), LOAD)


@pytest.mark.parametrize(
    ("heading", "after"),
    [(["Od (GMT);Odber kW"], ""), (["Časové pásmo: UTC", HEADER], ""), ([f"{HEADER};Zóna"], ";UTC")],
)
def test_utc_is_heard_wherever_it_is_said(path, heading, after):
    assert_holds(read(save(path, *heading, *(f"{q.utc:%d.%m.%Y %H:%M};{q.sk}{after}" for q in LOAD))), LOAD)


def test_an_hour_ahead_of_utc_is_not_utc(path):
    assert_holds(found := read(save(path, "Od (UTC+1);Odber (kW)", *rows())), LOAD)
    assert "--clock winter" in warnings_of(found)
    assert_holds(read(save(path, "Vytvorené 16.1.2026 10:00 UTC", HEADER, *rows())), LOAD)


@pytest.mark.parametrize(("usual", "odd"), [(",", "1.5"), (".", "1,5")])
def test_one_cell_does_not_make_thousands_of_the_rest(path, usual, odd):
    save(path, HEADER, *rows(lambda q: odd if q is LOAD[5] else f"1{usual}{int(q.kw):03}"))
    assert "--decimal" in refusal(path)


@pytest.mark.parametrize("title", ["Jalový odber (kVAr)", "Priemerný výkon (kW)", "Výkon"])
def test_a_column_that_fills_nothing_of_a_reading_is_named(path, title):
    found = read(save(path, f"Mesiac;Odber (kWh);{title}", "1/2026;500;30"))
    assert found.readings[0].max_kw is None and f"'{title}' was not used" in warnings_of(found)


def test_a_days_total_does_not_give_the_quarter_hours_their_unit(path):
    day = LOAD[:96]
    header = ";".join(["Dátum", *(f"{q.start:%H:%M}" for q in day), "Spolu (kWh)"])
    line = ";".join(["13.1.2026", *(q.sk for q in day), "5"])
    assert_holds(read(save(path, "Odber v kW", header, line)), day)
    assert "--unit" in refusal(save(path, header, line))


def test_further_columns_of_the_plain_layout_are_named_once(path):
    lines = (f"{id},{q.start.isoformat()},{q.kw},false" for id in "ab" for q in LOAD)
    [warning] = read_meters(save(path, "id,start,kw,valid", *lines)).warnings
    assert warning.text().endswith("were not read: 'valid'")


def test_a_sheet_of_readings_beside_quarter_hours_is_named_if_it_is_no_sum(tmp_path):
    profile = [line.split(";") for line in (HEADER, *rows())]
    for title, named in (("Odber (kWh)", False), ("Jalový odber (kVArh)", True), ("Jalový odber L1", True)):
        path = workbook(tmp_path / "m.xlsx", A=profile, B=[["Mesiac", title], ["1/2026", 5]])
        assert ("the sheet 'B' was not used" in warnings_of(read(path))) == named


def test_readings_that_may_be_states_or_estimates_say_so(path):
    rising = ["1/2026;1000", "2/2026;1300"]
    assert "--values" in warnings_of(read(save(path, "Mesiac;Odpočet (kWh)", *rising)))
    assert [reading.kwh for reading in read(path, values="states").readings] == [300]
    found = read(save(path, "Mesiac;Odber (kWh);Odhad", "1/2026;5;nie", "2/2026;4;áno"))
    assert [reading.estimated for reading in found.readings] == [False, True]
    meters = ["Dátum;Stav;Číslo elektromera", "31.12.2025;10;A", "31.1.2026;20;A", "28.2.2026;5;B"]
    assert "row 4, column Stav: this is the only state" in warnings_of(read(save(path, *meters)))


def test_a_plants_feed_in_may_come_under_its_own_eic(bill, tmp_path):
    plant = {"mrk_kw": 60, "installed_kw": 80, "source": "solar"}
    draw = save(tmp_path / "a.csv", EIC, HEADER, *rows())
    fed = save(tmp_path / "b.csv", "24ZZSVYR00000099", "Od;Dodávka (kW)", *rows(lambda q: 70))
    known = bill("--meter", draw, fed, id=EIC, odovzdavacie_miesto=plant | {"id": "24ZZSVYR00000099"})
    unknown = bill("--meter", draw, fed, id=EIC, odovzdavacie_miesto=plant)
    # Ten kW over the plant's MRK, at 99.5818 €.
    assert "995.82" in known.out and "b.csv" not in known.err
    assert "995.82" not in unknown.out and "odovzdavacie_miesto.id" in unknown.err


def test_meter_accounts_for_feed_in_on_days_with_no_draw(cli, tmp_path):
    later = (f"{q.start:%d.%m.%Y %H:%M};8" for q in quarters(date(2026, 2, 1), 1))
    files = save(tmp_path / "a.csv", HEADER, *rows()), save(tmp_path / "b.csv", "Od;Dodávka (kW)", *later)
    [point] = json.loads(cli("meter", *files, "--format", "json").out)["points"]
    assert [file["file"] for file in point["files"]] == ["a.csv", "b.csv"]
    assert [reading.get("feed_kwh") for reading in point["readings"]] == [None, "192"]
