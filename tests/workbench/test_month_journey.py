import json
import re
import threading
from io import BytesIO
from zipfile import ZipFile

import pytest
from benches import HOSTILE, downloaded, drop, fields_of, press, settled, shown, text_of
from playwright.sync_api import expect

from sadzobnik import invoicing

expect.set_options(timeout=60_000)

JANUARY = {"year": "2027", "month": "1", "on": "5. 2. 2027"}


def preview_january(tab):
    tab.get_by_role("combobox", name="Mesiac").select_option("1")
    tab.get_by_role("textbox", name="Rok").fill("2027")
    tab.get_by_label("Dátum vyhotovenia").fill("5. 2. 2027")
    press(tab, "Zobraziť náhľad")
    expect(tab.locator("h1")).to_have_text("Náhľad: Január 2027")


def issue(tab):
    press(tab, "Vystaviť…")
    press(tab, "Áno, vystaviť")
    expect(tab.locator("h1")).to_have_text("Vystavené: Január 2027")


def test_a_park_is_dropped_in_and_issued(tab, look, folder, shared):
    press(tab, "Fakturácia")
    drop(tab, "inputs", [path for path in (shared / "month/park").rglob("*") if path.is_file()])
    preview_january(tab)
    assert "Z5" in shown(tab, "#problems")
    look("month-park")
    issue(tab)
    issued = {
        entry.customer: {name: str(getattr(entry, name)) for name in ("net", "vat", "gross", "due")}
        for entry in invoicing.list_documents(folder)
    }
    assert issued == json.loads((shared / "month/expected.json").read_text())


def test_a_month_is_previewed_issued_downloaded_and_corrected(tab, look, folder):
    press(tab, "Fakturácia")
    look("month-empty")
    press(tab, "Začať s vymyslenými údajmi")
    look("month-overview")
    preview_january(tab)
    look("month-preview")
    press(tab, "Vystaviť…")
    look("month-confirm")
    assert not (folder / "ledger.sqlite").exists()
    press(tab, "Späť")
    issue(tab)
    look("month-issued")

    first = invoicing.list_documents(folder)[0]
    link = tab.get_by_role("link", name=first.number).evaluate("link => link.href")
    pdf = tab.request.get(link)
    assert (pdf.headers["content-type"], pdf.body()) == ("application/pdf", (folder / first.pdf).read_bytes())
    with tab.expect_popup() as annex:
        tab.get_by_role("link", name="Príloha 1").first.click()
    expect(annex.value.locator("h1")).to_contain_text("Príloha k dokladu")
    annex.value.close()
    with ZipFile(BytesIO(downloaded(tab, "Stiahnuť všetko")[1])) as packed:
        on_disk = {str(path.relative_to(folder / "out")) for path in (folder / "out").glob("*/*")}
        assert set(packed.namelist()) == on_disk

    press(tab, "Fakturácia")
    with tab.expect_navigation():
        tab.locator("li", has_text="Odvody a DPH").get_by_role("link").click()
    tab.get_by_label("Cena (€/MWh)").first.fill("1")
    press(tab, "Uložiť")
    assert shown(tab, ".alert.fine").startswith("Uložené.")
    look("month-levies")
    press(tab, "Fakturácia")
    press(tab, "2027-01")
    look("month-ledger")
    press(tab, "Vyhľadať neaktuálne")
    expect(tab.locator("#outdated")).to_contain_text(first.number)
    look("month-outdated")
    press(tab, "Zobraziť náhľad s opravami")
    issue(tab)
    assert f"k faktúre č. {first.number}" in shown(tab, "#documents")
    assert invoicing.outdated(folder, "2027-01") == ()


def test_long_work_shows_its_progress(tab, look, folder, monkeypatch):
    invoicing.init(folder)
    seen, real = threading.Event(), invoicing.preview

    def slow(*args, progress, **flags):
        progress("billing", 3, 8)
        seen.wait(60)
        return real(*args, **flags)

    monkeypatch.setattr(invoicing, "preview", slow)
    press(tab, "Fakturácia")
    tab.get_by_role("button", name="Zobraziť náhľad").click(no_wait_after=True)
    response = tab.wait_for_event("response", lambda each: "refresh" in each.headers)
    assert (
        '<progress class="long" aria-label="Výpočet" value="3" max="8">'
        in tab.request.get(response.url).text()
    )
    seen.set()
    expect(tab.locator("h1")).to_have_text("Náhľad: Január 2027")


@pytest.fixture
def previewed(client, folder):
    invoicing.init(folder)
    return str(settled(client, client.post("month/run", data=JANUARY)).url)


def test_only_what_was_previewed_is_issued(client, folder, previewed):
    levies = folder / "levies.toml"
    levies.write_text(re.sub(r"eur_per_mwh = .*", "eur_per_mwh = 1", levies.read_text(), count=1))
    page = settled(client, client.post(f"{previewed}/issue"))
    assert "Issuing stopped" in page.text and invoicing.list_documents(folder) == []
    assert str(folder) not in page.text


def test_a_second_click_issues_nothing_more_and_a_lost_file_is_made_again(client, folder, previewed):
    pages = [text_of(settled(client, client.post(f"{previewed}/issue"))) for _ in range(2)]
    first, _ = invoicing.list_documents(folder)
    assert pages[0] == pages[1] and first.number in pages[0]
    (folder / first.pdf).unlink()
    assert client.get("month/issued/2027-01/zip").status_code == 422
    assert "missing from the folder: 1" in client.get("month/issued/2027-01").text
    client.post("month/issued/2027-01")
    assert (
        f"2027-01/{first.number}.pdf"
        in ZipFile(BytesIO(client.get("month/issued/2027-01/zip").content)).namelist()
    )


def test_a_hostile_customer_stays_text(client, folder):
    from openpyxl import load_workbook

    invoicing.init(folder)
    book = load_workbook(folder / "sustava.xlsx")
    book.worksheets[0]["B2"] = HOSTILE
    book.save(folder / "sustava.xlsx")
    page = settled(client, client.post("month/run", data=JANUARY))
    assert HOSTILE in text_of(page) and "<img" not in page.text


def test_a_meter_files_question_is_answered_into_the_settings(client, folder):
    invoicing.init(folder)
    rows = "".join(
        f"OM-1;1.1.2027 0{hour}:{minute};5\n" for hour in "12" for minute in ("00", "15", "30", "45")
    )
    client.post("month/meters", files={"meters": ("a.csv", f"OM;Koniec intervalu;Odber\n{rows}".encode())})
    page = text_of(settled(client, client.post("month/run", data=JANUARY)))
    assert "What is the unit of the values?" in page and "--" not in page
    page = text_of(
        settled(client, client.post("month/answer", data=JANUARY | {"option": "unit", "answer": "kW"}))
    )
    settings = (folder / "operator.toml").read_text()
    assert '[meters]\nunit = "kW"' in settings and "# Splatnosť" in settings
    assert (
        page.startswith("Preview")
        and "Questions on the files" not in page
        and "Your answers What is the unit" in page
    )
    client.post("month/aside", data={"name": "meters/a.csv"})
    assert list(folder.rglob("a.csv")) == [folder / "aside/meters/a.csv"]


def test_the_confirmation_has_every_problem_and_flag(client, folder):
    from openpyxl import load_workbook

    invoicing.init(folder)
    book = load_workbook(folder / "sustava.xlsx")
    book["Odberatelia"]["C2"] = None
    book["Odberatelia"].append([None, "Nikto"])
    book.save(folder / "sustava.xlsx")
    at = settled(client, client.post("month/run", data=JANUARY)).url
    said = text_of(client.get(f"{at}/issue"))
    assert "Odberatelia, cell A5" in said and "has no street" in said


def test_an_issued_schedule_is_checked_or_said_not_to_be(client, folder):
    from openpyxl import load_workbook

    invoicing.init(folder)
    invoicing.issue(folder, 2027, "2027-01-04", schedules=True)
    book = load_workbook(folder / "sustava.xlsx")
    book["Miesta"]["M4"] = 9000
    book.save(folder / "sustava.xlsx")
    review = fields_of(client.get("month/issued/2027"), "month/run") | {"on": "2027-02-05"}
    assert "A correction issues the difference" in settled(client, client.post("month/run", data=review)).text
    said = text_of(settled(client, client.post("month/run", data=JANUARY)))
    assert "checked: 0 of 1" in said and "Check the schedules" in said and "None of them" not in said
