"""The PDF, the accountant's workbook, the starter folder and the commands."""

import base64
import json
import lzma
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO

import openpyxl
import pytest
from lxml import etree
from offices import SHOP, X2, codes
from pypdf import PdfReader

from sadzobnik import InputError, invoicing
from sadzobnik.invoicing.outputs.pdf import payment_code

MONTH = ("--period", "2027-01", "--on", "2027-02-05")
BOOK = "out/2027-01/uctovnictvo-2027-01.xlsx"


def sheets(path):
    """The rows of each sheet, by their titles."""
    found = {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}
    return {name: [dict(zip(rows[0], row, strict=True)) for row in rows[1:]] for name, rows in found.items()}


def test_the_pdf_has_all_that_the_vat_act_asks(park):
    entry = park.issue().documents[1]
    [page] = park.pages(entry)
    asked = [
        "Faktúra 2027000002",
        "Skúšobná sústava, s. r. o. Hlavná 1 010 01 Žilina",
        "IČO: 99000105 DIČ: 2099998098 IČ DPH: SK2099998098",
        "Odberateľ B Dlhá 2 010 01 Žilina IČO: 99000113 DIČ: 2099998010 IČ DPH: SK2099998010",
        "Dátum vyhotovenia Dátum dodania Dátum splatnosti Obdobie 5. 2. 2027 31. 1. 2027 19. 2. 2027",
        "Straty pri distribúcii A.III.1 5 000 kWh 0,010468 €/kWh 23 % 52,34 €",
        "Sadzba DPH Základ dane DPH Spolu s DPH 23 % 406,23 € 93,43 € 499,66 €",
        "Na úhradu 499,66 €",
        "example.org/kvalita",
    ]
    assert [words for words in asked if words.replace(" ", "") not in page.replace(" ", "")] == []
    assert b"pdfaid:part" in PdfReader(park.path / entry.pdf).xmp_metadata.stream.get_data()


def test_an_ordinary_month_fits_a_page_and_a_long_one_repeats_its_titles(office):
    for customer, count in (("A", 2), ("B", 7)):
        for n in range(count):
            office.point(f"{customer}{n}", customer, X2)
            office.reading(f"{customer}{n}", "2027-01", 120_000, 520, kvarh_ind=70_000, kvarh_cap=50)
    for name in ("Elektrina", "Spotrebná daň", "Nájom"):
        office.line(name, 1, "za MWh")
    ordinary, long = map(office.pages, office.issue().documents)
    assert len(ordinary) == 1 < len(long)
    assert all("Ustanovenie" in page for page in long[:-1])
    assert f"strana {len(long)}/{len(long)}" in long[-1]


def test_the_payment_code_holds_what_is_due_after_advances(park):
    park.advance("obchod", date(2027, 1, 5), 100)
    code = payment_code(park.document(park.issue().documents[1]))
    packed = base64.b32hexdecode(code + "=" * (-len(code) % 8))
    filters = [{"id": lzma.FILTER_LZMA1, "lc": 3, "lp": 0, "pb": 2, "dict_size": 1 << 17}]
    fields = lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=filters).decompress(packed[4:])[4:].decode()
    assert fields.split("\t")[3:7] == ["399.66", "EUR", "20270219", "2027000002"]
    assert "\tSK3112000000198742637541\t" in fields


@pytest.mark.parametrize(
    "text", ["=1+1", '#panic("x") *a* $b$ @c', "<b>&amp;]]></b>", "<r><t>x</t></r>", "https://example.org"]
)
def test_users_text_stays_text_everywhere(office, text):
    office.customer("A", name=text, street=text)
    office.point(text, "A", SHOP, address=text)
    office.reading(text, "2027-01", 100, 5)
    office.line(text, 5, "za mesiac")
    [entry] = office.issue().documents
    assert office.pages(entry)[0].count(text) == 5
    names = etree.parse(office.path / entry.xml).xpath("//*[text() = $text]", text=text)
    assert {etree.QName(name).localname for name in names} >= {"RegistrationName", "StreetName", "Name"}
    cell = openpyxl.load_workbook(office.path / BOOK)["Doklady"]["C2"]
    assert (cell.value.strip(), cell.data_type, cell.hyperlink) == (text, "s", None)


def test_a_letter_that_the_font_lacks_is_flagged(park):
    park.customers[0]["name"] = "株式会社"
    assert codes(park.issue().documents[0].flags) == ["missing_letters"]


def test_the_accountant_gets_numbers_and_dates_that_add_up(park):
    park.line("Elektrina", 100, "za MWh", vat=19)
    park.advance("obchod", date(2027, 1, 5), 100)
    park.issue()
    park.readings[1]["kwh"] = 4000
    park.issue(correct=True)
    book, entries = sheets(park.path / BOOK), invoicing.list_documents(park.path)

    def total(sheet, title):
        return sum(Decimal(repr(row[title])) for row in book[sheet])

    assert [row["Na úhradu"] for row in book["Doklady"]] == [float(entry.due) for entry in entries]
    assert book["Doklady"][2]["K dokladu"] == "2027000002"
    assert book["Doklady"][0]["Dátum dodania"] == datetime(2027, 1, 31)
    line = book["Položky"][1]
    assert (line["Množstvo"], line["Jednotka"], line["Jedn. cena bez DPH"]) == (120_000, "kWh", 0.010315)
    assert total("Položky", "Suma bez DPH") == sum(entry.net for entry in entries)
    assert [row["Sadzba DPH (%)"] for row in book["DPH podľa sadzieb"]] == [23, 19]
    # The correction was issued in February, and counts there.
    assert total("DPH podľa sadzieb", "DPH") == sum(entry.vat for entry in entries if not entry.corrects)
    assert total("Zúčtované preddavky", "Preddavky") == 100


# --- From `init` on


@pytest.fixture
def started(tmp_path):
    invoicing.init(tmp_path / "sustava")
    return tmp_path / "sustava"


def test_the_starter_folder_issues_as_it_is(started):
    run = invoicing.issue(started, "2027-01", "2027-02-05")
    assert (run.ok, len(run.documents), run.warnings) == (True, 2, ())
    assert len(invoicing.issue(started, 2027, "2027-02-05", schedules=True).documents) == 1


def test_the_starter_workbook_has_slovak_titles_and_drop_downs(started):
    book = openpyxl.load_workbook(BytesIO((started / "sustava.xlsx").read_bytes()))
    assert book.sheetnames == ["Odberatelia", "Miesta", "Zmeny", "Odpočty", "Preddavky", "Položky"]
    points = book["Miesta"]
    lists = {
        points.cell(1, min(each.sqref).min_col).value: each.formula1
        for each in points.data_validations.dataValidation
    }
    assert "C2-X3" in lists["Sadzba"]
    assert "12-mesačná" in lists["Typ RK"]


def test_init_overwrites_nothing(started):
    (started / "levies.toml").unlink()
    with pytest.raises(InputError, match="exists already"):
        invoicing.init(started)
    assert not (started / "levies.toml").exists()


def become_real(folder):
    settings = folder / "operator.toml"
    text = settings.read_text("utf-8").replace("99000105", "99000091").replace("2099998098", "2099999099")
    settings.write_text(text.replace("Ukážková", "Naša"), "utf-8")


def test_made_up_values_that_were_left_in_are_pointed_out(started):
    become_real(started)
    first, second = (
        warning.text() for warning in invoicing.preview(started, "2027-01", "2027-02-05").warnings
    )
    assert first.endswith("iban, bic, email, registry, quality_url")
    assert second.endswith("njf, tss, tps")


def test_trial_invoices_do_not_become_a_real_operators_first_numbers(started):
    invoicing.issue(started, "2027-01", "2027-02-05")
    become_real(started)
    with pytest.raises(InputError, match="only a trial"):
        invoicing.issue(started, "2027-01", "2027-02-05")


def test_the_commands_answer_in_json(park, cli):
    run = json.loads(cli("issue", park.save(), *MONTH, "--format", "json").out)
    assert (
        run["documents"][1] | {"number": "2027000002", "corrects": None, "due": "499.66"}
        == run["documents"][1]
    )
    assert (run["documents"][1]["xml"], run["failed"], run["outdated"]) == (
        "out/2027-01/2027000002.xml",
        [],
        [],
    )
    listed = json.loads(cli("ledger", "list", park.path, "--customer", "b", "--format", "json").out)
    assert listed["documents"] == run["documents"][1:]
    assert (
        json.loads(cli("ledger", "show", park.path, "2027000002", "--format", "json").out)["net"] == "406.23"
    )
    assert json.loads(cli("ledger", "verify", park.path, "--format", "json").out)["ok"]
    park.readings[1]["kwh"] = 1
    done = cli("issue", park.save(), *MONTH, "--format", "json")
    assert (done.code, json.loads(done.out)["outdated"]) == (1, ["2027000002"])


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("issue", "{}/meters", *MONTH), "has no operator.toml"),
        (("issue", "{}", "--period", "január"), "--period"),
        (("issue", "{}", "--period", "2027-01", "--on", "2026-02-05"), "--on"),
        (("ledger", "show", "{}", "7"), "has no document 7"),
    ],
)
def test_a_slip_in_a_command_gets_exit_2(started, cli, words, said):
    done = cli(*(word.format(started) for word in words))
    assert (done.code, said in done.err) == (2, True)
