import re

from benches import HOSTILE, press, shown, text_of, upload
from playwright.sync_api import expect

from sadzobnik.workbench.phrases import Trial

expect.set_options(timeout=30_000)

HEIR = 'number = "9001/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31\n'


def test_a_clause_shows_its_summary_status_figures_and_scenarios(tab, look, put):
    put("features/a.feature", Trial.starter.sk.replace("Pri výkone", HOSTILE))
    press(tab, "Scenáre")
    press(tab, "Spustiť všetky")
    expect(tab.locator(".alert.fine")).to_be_visible()
    press(tab, "Rozhodnutia")
    look("decisions-list")
    press(tab, "0162/2026/E")
    look("decisions-show")
    tab.get_by_label("Ustanovenie alebo slová").fill("prekrocenie")
    press(tab, "Hľadať")
    tab.locator("[id='A.IV'] summary").press("Enter")
    assert all(each in shown(tab, "[id='A.IV']") for each in ("uplatňuje sa", "33,1939 €/kW", HOSTILE))
    assert "Necituje" not in shown(tab, "[id='A.IV']") and tab.locator("[id='A.II.a']").count() == 0
    look("decisions-clause")
    with tab.expect_navigation():
        tab.locator("[id='A.IV'] a").click()
    assert tab.locator("#name").input_value() == "features/a.feature"


def test_a_skeleton_is_checked_as_it_is_filled_in_and_then_compared(tab, look, folder):
    press(tab, "Rozhodnutia")
    press(tab, "Začať")
    text, remarks = tab.locator("#text"), tab.locator("#remarks")
    expect(remarks).to_contain_text("sadzby.X2.distribucia")
    remarks.locator(".finding", has_text="sadzby.X2.distribucia").get_by_role("button").press("Enter")
    assert text.evaluate("it => it.value.slice(it.selectionStart)").startswith('distribucia = "___')
    look("decisions-skeleton")

    filled = text.input_value()
    for heading in ('number = "9001/2028/E"', 'from = "2028-01-01"', 'to = "2028-12-31"'):
        filled = filled.replace(heading.split()[0] + ' = "___"', heading, 1)
    filled = re.sub(r"___(.*#.*?([\d,]+)$)", r"\2\1", filled, flags=re.MULTILINE)
    text.fill(filled.replace('"0,010315', '"0,011346'))
    expect(remarks).to_contain_text("Pravidlá podľa sadzieb")
    assert tab.locator("#backdrop .wrong").count() == 0
    look("decisions-checked")
    tab.locator("[name=printed]").set_input_files(upload("a.txt", b"Distribution 0,011345"))
    expect(remarks.locator(".finding", has_text="sadzby.X2.distribucia")).to_be_visible()
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_have_text("Uložené.")

    press(tab, "Rozhodnutia")
    press(tab, "Porovnať")
    assert "sadzby.X2.distribucia 0,010315 €/kWh 0,011346 €/kWh +10,00 %" in shown(tab)
    look("decisions-compare")


def test_unsaved_text_stands_in_for_its_file(client, put):
    put("rules/a.toml", HEIR)
    edited = HEIR + '[sadzby.X2]\ndistribucia = "1 kW"'
    answer = client.post("decisions/check", data={"opened": "rules/a.toml", "text": edited}).json()
    assert answer["marks"] == {"6": "wrong"} and "Faults: 1," in answer["html"]


def test_every_shipped_decision_can_be_read_and_compared(client):
    numbers = re.findall(r">(\d{4}/\d{4}/E)</a>", client.get("decisions").text)
    assert len(numbers) >= 5
    for number in numbers:
        assert "enforced" in text_of(client.get("decisions/show", params={"number": number}))
        page = text_of(client.get("decisions/compare", params={"old": number, "new": numbers[0]}))
        assert ("No price or rule differs" in page) == (number == numbers[0])
