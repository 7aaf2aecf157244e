import decimal
import json
from datetime import date, datetime
from decimal import Decimal

import openpyxl
import pytest
from attrs import evolve
from moneyed import Money

import sadzobnik as sz
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.reconciling.charge_names import named

# The hall's January and February, by hand: 400 kW × 4.9417, and the energy × 0.010315 and × 0.004629.
JANUARY = "Prístup do sústavy;1 976,68\nDistribúcia;1 528,68\nStraty;686,02\n"
TWO_MONTHS = {
    "a list with merged months": """Obdobie;Položka;Suma
        január 2026;RK;1976,68\n;Distribúcia;1528,68\n;Straty;686,02\n;Spolu;4191,38
        február 2026;RK;1976,68\n;Distribúcia;1440,49\n;Straty;646,44\n;Spolu;4063,61\nCelkom;;8254,99""",
    "days, in English": """from,to,item,amount
        2026-01-01,2026-02-28,pristup,3953.36\n2026-01-01,2026-02-28,Distribution,"2,969.17"
        2026-01-01,2026-01-31,Losses,€686.02\n2026-02-01,2026-02-28,Losses,646.44 EUR""",
    "a column for each charge": """Mesiac;Odber [kWh];Prístup;Distribúcia;Straty;Spolu
        1/2026;148200;1976,68;1528,68;686,02;4191,38\n2/2026;139650;1976,68;1440,49;646,44;4063,61
        Spolu;287850;3953,36;2969,17;1332,46;8254,99""",
    "a column for each month": """Položka;2026-01;2026-02;Spolu
        Prístup;1976,68;1976,68;3953,36\nDistribúcia;1528,68;1440,49;2969,17\nStraty;686,02;646,44;1332,46
        Spolu;4191,38;4063,61;8254,99""",
    "a title, a credit and columns to pass over": """Obdobie:;1. 1. – 28. 2. 2026
        Kód;Názov položky;Cena;Suma bez DPH (€);DPH;Suma s DPH
        1;Rezervovaná kapacita;4,9417;4 000,00;1;1\n2;Rezervovaná kapacita – oprava;;46,64-;1;1
        3;Distribúcia spolu;;2 969,17;1;1\n4;Straty;;1 332,46;1;1""",
}


@pytest.fixture
def billed(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "faktura.csv"
        path.write_bytes(text.encode(encoding))
        return path

    return write


@pytest.fixture
def january(hala, billed):
    def check(more="", **options):
        lines = sz.load_billed(billed(f"Položka;Suma\n{JANUARY}{more}"))
        return sz.reconcile(hala, lines, "2026-01", **options)

    return check


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("Tarifa za distribúciu elektriny bez strát vrátane prenosu", "distribucia"),
        ("Prístup do distribučnej sústavy – variabilná zložka", "distribucia"),
        ("Tarifa za straty pri distribúcii elektriny", "straty"),
        ("Distribučné straty", "straty"),
        ("Pevná zložka tarify za distribúciu", "pristup"),
        ("Platba za istič 3x25 A", "pristup"),
        ("MESACNA PLATBA ZA ODBERNE MIESTO", "pristup"),
        ("Prekročenie rezervovanej kapacity", "prekrocenie_rk"),
        ("Prekročenie max. rezervovanej kapacity", "prekrocenie_mrk"),
        ("Zvýšená tarifa za nedodržanie účinníka", "ucinnik"),
        ("Nevyžiadaná dodávka jalovej energie do distribučnej sústavy", "jalova_dodavka"),
        ("Efektívna sadzba odvodu do NJF", "njf"),
        ("Systémové služby bez DPH", "tss"),
        ("DPH 23 %", "dph"),
        ("Obnovenie distribúcie", None),
        ("Výmena ističa", None),
        ("Prekročenie", None),
        ("Spotrebná daň", None),
    ],
)
def test_usual_names(name, code):
    assert named(name).code is (code and Code[code])


@pytest.mark.parametrize("code", Code)
def test_our_own_names_are_understood(code):
    assert {named(name).code for name in (code.name, code.en, code.sk)} == {code}


@pytest.mark.parametrize("layout", TWO_MONTHS)
def test_layouts(hala, billed, layout):
    found = sz.reconcile(hala, sz.load_billed(billed(TWO_MONTHS[layout])))
    assert {row.status for row in found.rows} == {"agrees"}
    assert sum(row.billed for row in found.rows) == Decimal("8254.99")
    assert found.period == sz.Period(date(2026, 1, 1), date(2026, 2, 28))
    assert {remark.code for remark in found.remarks} <= {"totals"}


@pytest.mark.parametrize("encoding", ["cp1250", "utf-16", "utf-8-sig"])
def test_two_bare_columns_as_windows_saves_them(hala, billed, encoding):
    assert sz.reconcile(hala, sz.load_billed(billed(JANUARY, encoding)), "2026-01").ok


def test_a_workbook_with_a_sheet_that_is_not_read(hala, tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["Mesiac", "Položka", "Suma"])
    for name, amount in (("Prístup", 400 * 4.9417), ("Distribúcia", 1528.683), ("Straty", 686.02)):
        book.active.append([datetime(2026, 1, 1), name, amount])
    book.create_sheet("Iné").append(["Pokuta", "x", 100])
    book.save(tmp_path / "faktura.xlsx")
    found = sz.reconcile(hala, sz.load_billed(tmp_path / "faktura.xlsx"))
    assert found.ok and len(found.rows) == 3
    assert "“Iné” (a table with no known headings)" in found.remarks[0].text()


def test_the_example(cli, examples):
    done = cli("reconcile", examples / "lisovna.toml", examples / "lisovna-faktura.csv", "--format", "json")
    rows = {row["code"]: row for row in json.loads(done.out)["rows"]}
    assert done.code == 1
    assert [(row["status"], row["difference"]) for row in rows.values()] == [
        *[("agrees", "0.00")] * 2,
        ("differs", "3.87"),
        ("differs", "-398.32"),
        ("agrees", "0.00"),
        ("unknown", None),
    ]
    assert rows["straty"]["clauses"] == ["0162/2026/E A.II.a"]
    assert rows["straty"]["explained_by"] == json.loads(done.out)["explained_by"] == []
    assert rows["prekrocenie_rk"]["explained_by"] == [{"name": "prekrocenie", "choice": "banded"}]


def test_the_manual_shows_what_the_example_prints(cli, examples):
    done = cli("reconcile", examples / "lisovna.toml", examples / "lisovna-faktura.csv")
    assert done.out in (examples.parent / "docs/auditor.md").read_text("utf-8")


@pytest.mark.parametrize(
    ("excess", "explained"), [("1659.70", (("prekrocenie", "banded"),)), ("1659.71", ())]
)
def test_an_interpretation_explains_only_to_the_cent(lisovna, excess, explained):
    amounts = {"RK": "988.34", "Distribúcia": "633.34", "Straty": "284.22", "Prekročenie MRK": "1194.98"}
    lines = [sz.BilledLine(*each) for each in (amounts | {"Prekročenie RK": excess}).items()]
    with decimal.localcontext(decimal.Context(prec=2)):
        found = sz.reconcile(lisovna, lines)
    assert (found.ok, found.explained_by) == (False, explained)


def test_a_charge_that_is_not_due_comes_with_the_reason(january):
    [row] = [row for row in january("Prekročenie RK;10,00").rows if not row.ok]
    assert (row.computed, row.difference) == (0, 10)
    assert "0162/2026/E A.IV" in row.clauses and "did not exceed" in row.notes[0].text()


def test_a_charge_that_was_not_billed_is_a_difference(hala):
    found = sz.reconcile(hala, [sz.BilledLine("Prístup", "1976.68", "2026-01")])
    assert [str(row.difference) for row in found.rows] == ["0.00", "-1528.68", "-686.02"]


@pytest.mark.parametrize(
    ("more", "status", "ok"),
    [
        ("Káva;2,50", "unknown", False),
        ("Пеня;686,02", "unknown", False),
        ("Káva;0", "unknown", True),
        ("Spolu;4191,39", "wrong_total", False),
        (";17,00", "wrong_total", False),
        ("Straty spolu;686,03", "wrong_total", False),
        ("TPS;100", "unchecked", True),
    ],
)
def test_no_row_is_dropped(january, more, status, ok):
    found = january(more)
    assert ([row.status for row in found.rows], found.ok) == (["agrees"] * 3 + [status], ok)


def test_rows_that_cannot_be_compared_are_remarked_on(january):
    found = january("Ďakujeme za platbu;\nK úhrade;5029,66")
    assert found.ok and [remark.code for remark in found.remarks] == ["no_amount", "total_unchecked"]


def test_levies_are_checked_once_supplied_and_vat_once_billed(january, odvody):
    levies = "NJF;444,60\nTSS;1482,00\nTPS;2223,00\n"
    assert not january(odvody=odvody).ok
    assert january(levies, odvody=odvody).ok
    assert january(f"{levies}Základ dane;8340,98\nDPH spolu;1623,74\nSpolu s DPH;9964,72", odvody=odvody).ok
    assert not january(f"{levies}DPH;1623,75", odvody=odvody).ok


def test_bands_are_compared_apart_where_both_sides_have_them():
    keys = {"id": "d", "sustava": "kron-energy", "since": "2021-02-01", "sadzba": "C4", "istic": "3x25"}
    read = {"from": "2021-02-01", "to": "2021-12-31", "kwh_vt": 1000, "kwh_nt": 3000}
    point = sz.point_from_dict(keys | {"readings": [read]})
    high, low = (line.amount.amount for line in point.bill()[0].lines if line.variant)

    def statuses(*lines):
        found = sz.reconcile(point, [sz.BilledLine(*line) for line in lines])
        return [(row.variant, row.status) for row in found.rows if row.code is Code.distribucia]

    swapped = statuses(("Distribúcia VT", low), ("Distribúcia v nízkom pásme", high))
    assert swapped == [("VT", "differs"), ("NT", "differs")]
    assert statuses(("Distribúcia", high + low)) == [(None, "agrees")]


def test_other_points_and_periods_are_counted_and_left_out(hala, billed):
    rows = "".join(f"HALA-3;1/2026;{line}\n" for line in JANUARY.splitlines())
    path = billed(f"Odberné miesto;Obdobie;Položka;Suma\n{rows};2/2026;Straty;1\nhala-4;1/2026;Straty;1")
    found = sz.reconcile(hala, sz.load_billed(path), "2026-01")
    assert found.ok and [remark.code for remark in found.remarks] == ["other_points", "other_periods"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "has no invoice lines"),
        ("Položka;Suma\n;1", "has no invoice lines"),
        ("a;b;c\n1;2;3", "has no invoice lines"),
        ("Položka;Suma\nStraty;veľa", "row 2, column Suma"),
        ("Položka;Suma\nStraty;1e99", "row 2, column Suma"),
        ("Položka;Suma;Spolu\nStraty;1;2", "could hold the amount"),
        ("Obdobie;Položka;Suma\njar;Straty;1", "'jar' is not a month"),
        ("Položka;Suma\nStraty;1", "name no period"),
        ("EIC;Položka;Suma\niné;Straty;1", "no billed line is for point 'hala-3'"),
    ],
)
def test_unusable_files(cli, examples, billed, text, cause):
    done = cli("reconcile", examples / "hala.toml", billed(text))
    assert (done.code, done.out) == (2, "") and cause in done.err


def test_a_line_cannot_be_compared_in_part(hala):
    with pytest.raises(sz.InputError, match="only a part"):
        sz.reconcile(hala, [sz.BilledLine("Straty", 1, 2026)], "2026-01")


def test_an_alert_of_our_invoice_is_remarked_on(hala, billed):
    slip = sz.Odpocet("2026-01-01", "2026-01-31", kwh=148_200, max_kw=39_000)
    found = sz.reconcile(evolve(hala, readings=[slip]), sz.load_billed(billed(f"Položka;Suma\n{JANUARY}")))
    assert "beyond_connection" in [remark.code for remark in found.remarks]


def test_a_float_is_refused():
    with pytest.raises(sz.InputError, match="amount"):
        sz.BilledLine("Straty", -1.5)


def test_exit_status_slovak_and_control_characters(cli, examples, billed):
    def run(more):
        path = billed(f"Položka;Suma\n{JANUARY}{more}")
        return cli("reconcile", examples / "hala.toml", path, "--period", "2026-01", "--lang", "sk")

    assert (run("").code, run("").out.splitlines()[-1]) == (0, "Všetky riadky súhlasia.")
    hostile = run("\x1b[2J{x};1")
    assert hostile.code == 1 and "\x1b" not in hostile.out and "\\x1b[2J{x}" in hostile.out


def test_a_results_own_lines_go_back_in(hala, odvody):
    invoices = hala.bill(odvody=odvody)
    lines = [sz.BilledLine(line.code, line.amount, line.period) for f in invoices for line in f.lines + f.vat]
    assert {row.status for row in sz.reconcile(hala, lines, odvody=odvody).rows} == {"agrees"}
    assert [named(sz.BilledLine(code).name).code for code in Code] == list(Code)


def test_arguments_of_wrong_types_are_our_own_errors(hala):
    calls = {
        "point": lambda: sz.reconcile("hala.toml", []),
        "billed": lambda: sz.reconcile(hala, "faktura.csv"),
        "odvody": lambda: sz.reconcile(hala, [], odvody="odvody.toml"),
        "path": lambda: sz.load_billed(None),
        "name": lambda: sz.BilledLine(5),
        "amount": lambda: sz.BilledLine("Straty", Money(1, "CZK")),
    }
    for name, call in calls.items():
        with pytest.raises(sz.InputError, match=f"^{name}: "):
            call()


@pytest.mark.parametrize(
    ("cell", "value", "said"),
    [
        ("C3", "#REF!", r"cell C3 \(Suma\): holds the spreadsheet's error"),
        ("A3", "#N/A", r"cell A3 \(OM\): holds the spreadsheet's error"),
        ("C3", "=C2*2", "without its result"),
        ("C3", "0%", "'23 %' is not a number"),
        ("C2:C3", None, r"cell C3 \(Suma\): is merged"),
    ],
)
def test_a_workbooks_odd_cells_are_refused(tmp_path, cell, value, said):
    book = openpyxl.Workbook()
    for row in (["OM", "Položka", "Suma"], ["a", "Straty", 5], ["a", "DPH", 0.23]):
        book.active.append(row)
    if value is None:
        book.active.merge_cells(cell)
    else:
        setattr(book.active[cell], "number_format" if "%" in value else "value", value)
    book.save(tmp_path / "faktura.xlsx")
    with pytest.raises(sz.InputError, match=said):
        sz.load_billed(tmp_path / "faktura.xlsx")
