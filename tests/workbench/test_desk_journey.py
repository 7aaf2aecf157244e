"""The workbook's points in the workbench: from an empty folder to nothing left to do."""

import re
from io import BytesIO

from benches import february, fields_of, press, settled, shown, text_of
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from sadzobnik import invoicing
from sadzobnik.invoicing import desk
from sadzobnik.workbench.fields import flat

OPERATOR = {"Obchodné meno": "Park, s. r. o.", "PSČ": "010 01", "Obec": "Žilina", "IČO": "99000091"}
OPERATOR |= {"DIČ": "2099999099", "IČ DPH": "SK2099999099", "IBAN": "SK31 1200 0000 1987 4263 7541"}


def in_excel(folder, **rows):
    book = load_workbook(folder / "sustava.xlsx")
    for sheet, cells in rows.items():
        book[sheet].append(cells)
    book.save(folder / "sustava.xlsx")


def fill(tab, values):
    for label, value in values.items():
        tab.get_by_label(label, exact=True).fill(value)


def copied(tab):
    tab.get_by_role("button", name="Kopírovať riadok").first.click()
    expect(tab.locator("#paste button")).to_have_text("Skopírované.")
    return tab.locator("#paste textarea").input_value().split("\t")


def text_of_pdf(tab, link):
    content = tab.request.get(tab.get_by_role("link", name=link).first.evaluate("link => link.href")).body()
    return " ".join(PdfReader(BytesIO(content)).pages[0].extract_text().split())


def overview(tab):
    press(tab, "Prehľad")
    expect(tab.locator("#tasks .tasks")).to_be_attached()
    fill(tab, {"Stav k": "5. 3. 2026"})
    press(tab, "Zobraziť")
    expect(tab.locator("#tasks .tasks")).to_be_attached()
    return shown(tab, "#tasks")


def test_an_operator_is_set_up_answers_a_request_issues_a_month_and_has_nothing_left(tab, look, folder):
    look("desk-empty")
    press(tab, "Vyplniť")
    fill(tab, OPERATOR)
    press(tab, "Uložiť")
    look("desk-operator")
    press(tab, "Prehľad")
    press(tab, "Vyplniť")
    for label, values in {
        "Od": ["1. 1. 2026"] * 4,
        "Do": ["31. 12. 2026"] * 4,
        "Cena (€/MWh)": "348",
    }.items():
        for field, value in zip(tab.get_by_label(label, exact=True).all(), values, strict=True):
            field.fill(value)
    fill(tab, {"Sadzba DPH (%)": "23"})
    press(tab, "Uložiť")
    press(tab, "Prehľad")
    press(tab, "Vytvoriť prázdny")
    customer = ["Z1", "Lisovňa, s. r. o.", "Dlhá 2", "010 01", "Žilina", "99000016", "2099999011"]
    point = ["OM-1", "Z1", "Hala", "hydro-gen", "1.2.2026", None, "X2", None, None, 500, 400, "12-mesačná"]
    in_excel(folder, Odberatelia=customer, Miesta=point)
    assert "OM-1: za obdobie 1. 2. 2026 – 28. 2. 2026 chýba odpočet" in overview(tab)
    look("desk-tasks")

    press(tab, "OM-1")
    look("desk-contract")
    press(tab, "Meranie")
    tab.get_by_text("Zadať odpočet ručne").click()
    fill(tab, {"Od": "1. 2. 2026", "Do": "28. 2. 2026", "Spotreba (kWh)": "90 000", "Max. výkon (kW)": "380"})
    press(tab, "Pripraviť riadok do zošita")
    look("desk-reading")
    in_excel(folder, Odpočty=copied(tab))
    press(tab, "Zmeny")
    tab.get_by_label("Typ RK").select_option("1")
    fill(tab, {"RK (kW)": "300", "Požiadané dňa": "3. 3. 2026", "Platí od": "1. 4. 2026"})
    press(tab, "Posúdiť")
    look("desk-verdict")
    fill(tab, {"RK (kW)": "450"})
    expect(tab.locator("#verdict")).to_be_hidden()
    press(tab, "Posúdiť")
    tab.go_back()
    expect(tab.get_by_label("RK (kW)", exact=True)).to_have_value("300")
    in_excel(folder, Zmeny=copied(tab))
    assert "žiadosť v riadku 2 nemá odpoveď" in overview(tab)
    press(tab, "Otvoriť")
    look("desk-requests")
    fill(tab, {"S dátumom": "5. 3. 2026"})
    press(tab, "Napísať odpoveď")
    look("desk-letters")
    letter = text_of_pdf(tab, "Odpoveď (PDF)")
    assert all(
        each in letter for each in ("Park, s. r. o.", "nemôžeme vyhovieť", "A.I.h.2.3.a", "1. 5. 2026")
    )

    overview(tab)
    press(tab, "Zobraziť náhľad")
    expect(tab.locator("h1")).to_have_text("Náhľad: Február 2026")
    look("desk-preview")
    # 1,976.68 for the RK, 928.35 and 416.61 for the energy, and 90 MWh of levies at 15 €.
    assert re.search("NÁVRH.*4 671,64", text_of_pdf(tab, "Návrh (PDF)"))
    press(tab, "Vystaviť…")
    press(tab, "Áno, vystaviť")
    expect(tab.locator("h1")).to_have_text("Vystavené: Február 2026")
    assert "Netreba nič urobiť." in overview(tab)
    look("desk-done")
    press(tab, "OM-1")
    press(tab, "Doklady")
    assert "2026000001" in shown(tab) and "vyhotovené 5. 3. 2026" in shown(tab)
    look("desk-documents")


def point_at(client, id):
    link = re.search(rf'href="([^"]*/)contract">{id}<', settled(client, client.get("")).text)
    return str(client.base_url.join(link[1]))


def test_every_tab_of_a_workbooks_point_opens_and_none_writes(client, folder):
    before = {path: path.read_bytes() for path in invoicing.init(folder)}
    at = point_at(client, "OM-1")
    for tab in ("contract", "meters", "invoices", "documents", "settlement", "advice", "changes", "compare"):
        assert client.get(at + tab).status_code == 200, tab
    for path in ("contract", "reading", "remove", "file", "changes", "withdraw"):
        assert client.post(at + path).status_code == 404
    assert {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()} == before


def test_an_export_that_is_dropped_on_a_point_is_that_points(client, folder):
    invoicing.init(folder)
    at = point_at(client, "OM-1")
    page = client.post(f"{at}meters", files={"meters": ("export.csv", february("Koniec intervalu;Odber"))})
    assert "What is the unit of the values?" in page.text
    page = client.post(
        "month/answer", data={"option": "unit", "answer": "kW", "back": at.partition("key/")[2] + "meters"}
    )
    assert "67,200" in text_of(page) and "meters/OM OM-1/export.csv" in page.text
    later = "\n".join(february().decode().split("\n")[:97]).replace(".02.", ".05.")
    page = client.post(f"{at}meters", files={"meters": ("later.csv", later.encode())})
    assert 'role="alert"' in page.text and "67,200" in text_of(page)
    assert "67,200" not in text_of(client.get(f"{point_at(client, 'OM-2')}meters"))


def test_a_letter_is_not_written_for_a_row_that_has_changed_since_it_was_seen(client, folder):
    invoicing.init(folder)
    at = point_at(client, "OM-1")
    sent = lambda: fields_of(client.get(f"{at}changes"), "letter") | {"on": "2027-02-05"}  # noqa: E731
    seen = sent()
    book = load_workbook(folder / "sustava.xlsx")
    book["Zmeny"]["G2"] = 230
    book.save(folder / "sustava.xlsx")
    assert client.post(f"{at}letter", data=seen).status_code == 422
    client.post(f"{at}letter", data=sent())
    first = (folder / (letter := sent()["again"])).read_bytes()
    assert client.post(f"{at}letter", data=sent() | {"on": "2072-02-06"}).status_code == 422
    client.post(f"{at}letter", data=sent() | {"on": "2027-02-04"})
    assert (folder / "aside" / letter).read_bytes() == first != (folder / sent()["again"]).read_bytes()


def test_a_letter_that_the_workbook_no_longer_bears_out_is_shown_and_can_be_set_aside(client, folder):
    invoicing.init(folder)
    client.post("letters", data={"on": "2027-02-05"})
    book = load_workbook(folder / "sustava.xlsx")
    book["Zmeny"]["G2"] = 230
    book.save(folder / "sustava.xlsx")
    assert "The letter of 2027-02-05 no longer holds" in client.get(f"{point_at(client, 'OM-1')}changes").text
    book["Zmeny"].delete_rows(2)
    book.save(folder / "sustava.xlsx")
    letter = fields_of(settled(client, client.get("")), "month/aside")
    assert "no row has" not in settled(client, client.post("month/aside", data=letter)).text
    client.post("month/back", data={"name": f"aside/{letter['name']}"})
    assert "no row has" in settled(client, client.get("")).text


def test_many_tasks_of_one_kind_are_folded(client, folder):
    invoicing.init(folder)
    book = load_workbook(folder / "sustava.xlsx")
    for number in range(9):
        book["Miesta"].append(
            [f"N{number}", "Z2", None, "moja-sustava", "1.1.2027", None, "C2-X3", "A", "3x25"]
        )
    book.save(folder / "sustava.xlsx")
    page = settled(client, client.get("")).text
    assert "More like these: 4" in page and page.count('/meters">Open') == 9


def test_a_point_that_is_typed_in_and_not_saved_is_left_to_do(client, folder):
    invoicing.init(folder)
    invoicing.issue(folder, "2027-01", "2027-02-05")
    client.post("letters", data={"on": "2027-02-05"})
    assert "Nothing is left to do" in settled(client, client.get("")).text
    client.post("point", data={"sustava": "hydro-gen", "sadzba": "D1", "since": "2026-01-01", "id": "byt"})
    page = settled(client, client.get("")).text
    assert "byt was typed in and is not saved" in page and "Nothing is left" not in page


def test_the_report_has_its_page_and_its_files(client, folder):
    invoicing.init(folder)
    vat = sum(each.vat for each in invoicing.issue(folder, "2027-01", "2027-02-05").documents)
    [tax] = invoicing.report(folder, "2027-01").vat()
    page = settled(client, client.get("report"))
    assert tax.amount >= vat and f"{tax.amount:,} €" in text_of(page) and '<svg class="bars"' in page.text
    assert "Go to the operator" in page.text
    asked = {"year": "2027", "month": "1"}
    assert load_workbook(BytesIO(client.get("report/workbook", params=asked).content)).sheetnames
    assert client.get("report/page", params=asked).text.startswith("<!doctype html>")


def test_a_request_that_the_workbook_has_is_not_judged_against_itself(client, folder):
    invoicing.init(folder)
    [request] = desk.load_network(folder).of("OM-1")[-1].requests
    asked = {key: str(value) for key, value in flat(request.stated).items() if key != "granted"}
    at = f"{point_at(client, 'OM-1')}changes"
    page = client.get(at, params=asked).text
    assert f"already in the workbook, in row {request.row.row}" in page and 'id="verdict"' not in page
    assert 'id="verdict"' in client.get(at, params=asked | {"rk.kw": "499"}).text
