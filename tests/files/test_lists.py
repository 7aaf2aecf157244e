"""Lists of points as people keep them."""

import json
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from list_rows import CHANGES, HALL, HEADER, MARCH, READ

import sadzobnik as sz
from sadzobnik.files.lists.book import read_book
from sadzobnik.files.lists.columns import Column, Form
from sadzobnik.files.lists.forms import EVENTS, ID, POINTS, READINGS
from sadzobnik.meters import read_point_list


def fault(path, lang="en"):
    with pytest.raises(sz.InputError) as caught:
        for listed in read_book([path]).points:
            with listed.located():
                listed.point().bill()
    return caught.value.text(lang)


def test_a_list_as_slovak_excel_saves_it(csv):
    header = "EIC;Názov;Sústava;Od;Sadzba;MRK (kW);RK (kW);Typ RK;Istič;Zraniteľný;transformer.kva"
    rows = [
        "a;Hala;hydro-gen;1.1.2026;X2;1 200,5;800;12;-;;630",
        "007;;;;C2;;;;3x25;ÁNO;",
        "Spolu;;;;;1 200,5",
    ]
    hall = {
        "id": "a",
        "sustava": "hydro-gen",
        "since": date(2026, 1, 1),
        "sadzba": "X2",
        "mrk_kw": Decimal("1200.5"),
    }
    assert list(read_point_list(csv("Zoznam miest", "", header, *rows, encoding="cp1250"))) == [
        hall | {"rk": {"kw": 800, "months": 12}, "transformer": {"kva": 630}},
        {"id": "007", "sadzba": "C2", "istic": "3x25", "vulnerable": True},
    ]


def test_a_bad_cell_is_left_to_its_own_point_unless_that_would_take_it(csv):
    rows = read_point_list(csv("id;sadzba;mrk_kw", "a;X2;much", "b;X2;1.200", "c;X2;5;5", "d;X2;7"))
    assert next(rows) == {"id": "a", "sadzba": "X2", "mrk_kw": "much"}
    for cause in ("row 3, column mrk_kw: .*--decimal", "row 4: has more cells"):
        with pytest.raises(sz.InputError, match=cause):
            next(rows)
    assert list(rows) == [{"id": "d", "sadzba": "X2", "mrk_kw": 7}]


def test_a_point_named_like_a_total_is_not_lost(csv, batch):
    assert batch(csv(HEADER, "Maximum;hydro-gen;1.1.2026;;500;400;12")).failed == 1


def test_the_manuals_three_tables_bill_as_the_point_file_does(csv, xlsx, batch):
    manual = (Path(__file__).parents[2] / "docs/reference/lists.md").read_text("utf-8")
    points, readings, events = (
        text.split("\n") for text in re.findall(r"```\n(Č.*?)\n```", manual, re.DOTALL)
    )
    written = sz.point_from_dict(
        {"id": "hala-3", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "mrk_kw": 500}
        | {"rk": {"kw": 400, "months": 12}}
    ).change_rk(sz.RezervovanaKapacita(kw=450, months=12), requested="2026-03-10", effective="2026-04-01")
    months = [("2026-03-01", "2026-03-31", 120000), ("2026-04-01", "2026-04-30", 110000)]
    written = written.with_readings([sz.Odpocet(a, b, kwh=kwh, max_kw="430.5") for a, b, kwh in months])
    book = xlsx(A=events, B=points, C=readings)
    assert [sz.point_from_dict(row) for row in read_point_list(book)] == [written]
    files = batch(csv(*points), events=[csv(*events, name="z.csv"), csv(*readings, name="o.csv")])
    assert (files.net, files.warned) == (sum(each.net for each in written.bill()), 0)
    for keys, titles in re.findall(
        r"^\| (`[a-z].*?) \| (`[^`]*`(?:, `[^`]*`)*).*\|$", manual.split("## Cells")[0], re.M
    ):
        for title in re.findall("`(.*?)`", titles):
            assert any(
                f"`{m[0].key}`" in keys for form in (POINTS, READINGS, EVENTS) if (m := form.match(title))
            )


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Miesta": [HEADER, HALL.replace("500", "-5")]}, "sheet Miesta, cell E2 (MRK (kW)): -5 is negative"),
        ({"Miesta": [HEADER, HALL.replace("12-m", "6-m")]}, "cell G2 (Typ RK): '6-mesačná' is not known"),
        ({"Miesta": [HEADER, HALL.replace("hala", "#REF!")]}, "cell A2 (Číslo OM): holds the spreadsheet's"),
        ({"Miesta": [HEADER, HALL, HALL]}, "another contract for the same days (sheet Miesta, row 3)"),
        ({"Odpočty": [READ, MARCH.replace("430,5", "")]}, "sheet Odpočty, cell E2 (Max. výkon (kW)): the"),
        ({"Odpočty": [READ, MARCH.replace("31.3", "31.1")]}, "sheet Odpočty, cell C2 (Do): ends on"),
        ({"Odpočty": [READ, MARCH.replace("120000", "5 kW")]}, "cell D2 (Spotreba (kWh)): '5 kW' is not in"),
        ({"Zmeny": [CHANGES, "hala;zmena RK;10.2.2026;1.3.2026;300;1"]}, "sheet Zmeny, row 2: refused: "),
        ({"Zmeny": [CHANGES, "hala;zmena RK;;1.3.2026;450;12"]}, "sheet Zmeny, cell C2 (Požiadané): is miss"),
        ({"Zmeny": [CHANGES, "hala;;;1.3.2026;450;12"]}, "sheet Zmeny, cell B2 (Zmena): is missing"),
        ({"Zmeny": [CHANGES, "hala;nové zariadenie;;1.3.2026;450"]}, "cell E2 (RK (kW)): does not belong"),
    ],
)
def test_a_fault_names_its_sheet_and_cell(xlsx, sheets, said):
    assert said in fault(xlsx(**{"Miesta": [HEADER, HALL], "Odpočty": [READ, MARCH]} | sheets))


def test_merged_terms_are_shared_and_merged_energy_is_not(xlsx, batch):
    points = [HEADER, HALL, HALL.replace("hala", "b")]
    readings = [READ, MARCH, ";1.4.2026;30.4.2026;5;", MARCH.replace("hala", "b"), "b;1.4.2026;30.4.2026;;7"]
    done = batch(xlsx(Miesta=points, Odpočty=readings, merge=["A2:A3", "E2:E3", "D4:D5"]))
    assert (done.invoices, [each.id for each in done.failures]) == (2, ["b"])
    assert "cell D4 (Spotreba (kWh)): is merged" in done.failures[0].text.en
    assert "cell F2 (RK (kW)): is merged" in fault(xlsx(Miesta=points, merge=["E2:F2"]))


def test_a_row_of_no_point_is_a_failure(xlsx, batch):
    change = "hala 1;zmena RK;10.2.2026;1.3.2026;450;12"
    done = batch(
        xlsx(Miesta=[HEADER, HALL], Odpočty=[READ, MARCH, "hala;1.4.2026;30.4.2026"], Zmeny=[CHANGES, change])
    )
    assert (done.billed, done.failed) == (1, 1)
    assert "sheet Zmeny, cell A2 (Číslo OM): 'hala 1' is not in the list" in done.failures[0].text.en


@pytest.mark.parametrize("ending", ["Platí od", "Platí do"])
def test_a_change_of_customer_is_two_rows(xlsx, batch, tmp_path, ending):
    book = xlsx(
        Miesta=[HEADER, HALL, HALL.replace("1.1.2026", "1.4.2026")],
        Odpočty=[READ, MARCH, "hala;1.4.2026;30.4.2026;5;1"],
        Zmeny=[f"OM;Zmena;{ending}", "hala;ukončenie zmluvy;31.3.2026"],
    )
    ended, started = (listed.point() for listed in read_book([book]).points)
    assert (ended.until, len(ended.readings), len(started.readings), started.events) == (
        date(2026, 3, 31),
        1,
        1,
        (),
    )
    april = batch(book, period="2026-04")
    assert (april.billed, april.skipped, april.failed) == (1, 1, 0)
    assert json.loads((tmp_path / "out.jsonl").read_bytes().splitlines()[0])["invoices"] == []


@pytest.mark.parametrize(
    ("sheets", "said"),
    [
        ({"Odpočty": [READ, MARCH, "Násobiteľ: 40"]}, "row 3: 'Násobiteľ: 40' would scale"),
        ({"Odpočty": [READ, MARCH, ";;;;;;Faktor;40;od marca"]}, "row 3: 'Faktor 40 od marca' would scale"),
        ({"Odpočty": [READ.replace(" (kWh)", ""), MARCH, "Spotreba je v MWh"]}, "names a unit"),
        ({"Meranie": ["OM;Násobiteľ", "hala;40"]}, "sheet Meranie, row 1: 'Násobiteľ' would scale"),
        ({"Odpočty": [READ, MARCH, READ.replace("kWh", "MWh")]}, "row 3: is a further header"),
        ({"Odpočty": [READ, ";;;VT;NT", MARCH]}, "row 2: is a further header"),
        ({"Miesta": [HEADER, HALL, "", CHANGES]}, "row 4: is a further header"),
        ({"Zmeny": ["Miesto;Čo;Kedy", "hala;RK 450;1.3.2026"]}, "lacks: 'Číslo OM', 'Zmena'"),
    ],
)
def test_what_changes_the_meaning_of_the_rows_stops_the_whole_list(xlsx, sheets, said):
    with pytest.raises(sz.InputError, match=re.escape(said)):
        read_book([xlsx(**{"Miesta": [HEADER, HALL], "Odpočty": [READ, MARCH]} | sheets)])


def test_a_hidden_table_is_named_and_not_used(xlsx):
    path = xlsx(Miesta=[HEADER, HALL], Zmeny=[CHANGES, "hala;zmena RK;10.2.2026;1.3.2026;450;12"], A=["áno"])
    book = openpyxl.load_workbook(path)
    book["Zmeny"].sheet_state = book["A"].sheet_state = "hidden"
    book.save(path)
    rows = read_point_list(path)
    [warning] = rows.warnings
    assert "sheet Zmeny: not used, as it is hidden" in warning.text() and "events" not in next(rows)


@pytest.mark.parametrize("twin", ["Ž\xa01;", "z\u030c 1;", "ž 1\u200b;", "iné;24zzs1234567890k"])
def test_a_point_under_another_spelling_or_number_is_not_billed_twice(csv, batch, twin):
    rest = ";hydro-gen;1.1.2026;C9"
    listed = csv("OM;EIC;Sústava;Od;Sadzba", f"ž 1;24ZZS1234567890K{rest}", twin + rest, f"ž 2;{rest}")
    done = batch(listed, period="2026-02")
    assert (done.billed, [each.line for each in done.failures]) == (1, [2, 3])


@pytest.mark.parametrize("until", ["—", "na dobu neurčitú", "31.12.9999", "9999-12-31 00:00:00"])
def test_a_contract_with_no_end(csv, until):
    assert "until" not in next(read_point_list(csv(f"{HEADER};Do", f"{HALL};{until}")))


def test_the_tables_carry_what_a_point_file_does(xlsx):
    changes = ["hala;zmena RK;10.2.2026;1.3.2026;300;1;áno", "hala;ukončenie;;15.3.2026"]
    book = xlsx(
        Miesta=[f"{HEADER};EIC výrobne;MRK odovzdávacieho miesta (kW);Zdroj", f"{HALL};fve-1;100;FVE"],
        Odpočty=["OM;Obdobie;Spotreba;Max. výkon;Odhad", "hala;1. 3. – 15. 3. 2026;5;1;áno"],
        Zmeny=[f"{CHANGES};Povolené", *changes],
    )
    [point] = (listed.point() for listed in read_book([book]).points)
    [reading], (change, _) = point.readings, point.events
    assert (point.zmluva.odovzdavacie_miesto.id, change.granted, reading.estimated) == ("fve-1", True, True)
    assert point.until == reading.to == date(2026, 3, 15)


def test_a_points_own_row_may_be_granted_and_state_facts(csv, batch):
    header, small = f"{HEADER};Trvalé pripojenie;Povolené výnimkou", HALL.replace("400", "100")
    readings = csv(READ, MARCH, name="o.csv")
    assert batch(csv(header, f"{small};áno;nie"), events=readings).failed == 1
    assert batch(csv(header, f"{small};áno;áno"), events=readings).billed == 1
    [row] = read_point_list(csv(f"{header};Skutočnosti", f'{HALL};x;;"heat_pump; boiler = 7 kW"'))
    assert (row["permanent_connection"], row["facts"]) == (True, "heat_pump; boiler = 7 kW")


def test_an_invoices_alert_is_a_warning_of_the_batch(csv, batch):
    summary = batch(csv(HEADER, HALL), events=csv(READ, MARCH.replace("430,5", "43050"), name="o.csv"))
    [warning] = summary.warnings
    assert (summary.billed, warning.id) == (1, "hala") and "10 times" in warning.text.en


@pytest.mark.parametrize(
    ("remark", "failed"),
    [("násobiteľ 40", 1), ("vynásobiť číslom 40", 1), ("násobiteľ 1", 0), ("A 40", 0)],
)
def test_a_remark_that_multiplies_a_reading_fails_its_point(csv, batch, remark, failed):
    readings = csv(f"{READ};Poznámka", f"{MARCH};{remark}", name="o.csv")
    assert batch(csv(HEADER, HALL), events=readings).failed == failed


def test_a_host_adds_its_own_columns_and_sheets(xlsx):
    customer = Column("customer", "Číslo odberateľa")
    paid = Form(
        "Preddavky", [ID, Column("gross", "Suma", kind="number", unit="EUR")], required=("id", "gross")
    )
    path = xlsx(Miesta=[f"{HEADER};Číslo odberateľa", f"{HALL};Z1"], A=["OM;Suma (€)", "hala;12 €", "hala;"])
    book = read_book([path], forms=[paid], point_columns=[customer])
    [listed], (first, second) = book.points, book.items(paid)
    assert (listed.item.values["customer"], listed.point().id, book.warnings) == ("Z1", "hala", [])
    assert (first.values["gross"], first.fault) == (12, None)
    assert "sheet A, cell B3 (Suma (€)): is missing" in str(second.fault)


def test_bill_given_a_list_points_to_batch(cli, csv, xlsx):
    for path in (
        csv(HEADER, HALL),
        xlsx(A=[HEADER, HALL]),
        csv('{"id": "a"}', '{"id": "b"}', name="a.jsonl"),
    ):
        done = cli("bill", path)
        assert done.code == 2 and "sadzobnik batch" in done.err
    assert "batch" not in cli("bill", csv("id = a, b", "sadzba = c, d", name="a.toml")).err


@pytest.mark.parametrize(
    ("name", "period", "counts", "net"),
    [
        ("as-typed.csv", None, (3, 0), 3 * Decimal("4782.37")),
        ("one-point-twice.csv", None, (0, 2), 0),
        ("unmetered.csv", "2026-02", (1, 0), Decimal("1.33")),
        ("excel-cells.xlsx", None, (4, 1), 4 * Decimal("6246.35")),
    ],
)
def test_the_outside_lists(shared, batch, name, period, counts, net):
    done = batch(shared / "lists" / name, period=period)
    assert ((done.billed, done.failed), done.net.amount) == (counts, net)
