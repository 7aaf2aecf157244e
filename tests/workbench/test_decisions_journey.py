import re
import runpy
from pathlib import Path

import pytest
from benches import HOSTILE, PROGRAMMERS, drop, press, shown, text_of, upload
from playwright.sync_api import expect

from sadzobnik import Rulebooks
from sadzobnik.workbench.phrases import Trial

expect.set_options(timeout=30_000)

MADE_UP = runpy.run_path(str(Path(__file__).parents[1] / "reader" / "made_up.py"))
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
    tab.get_by_label("Ustanovenie, slová alebo číslo").fill("prekrocenie")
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
    with tab.expect_response(lambda response: response.url.endswith("check")) as answer:
        text.press("Control+End")
        text.press("Space")
    assert "sadzby.X2.distribucia" in answer.value.json()["html"]
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_have_text("Uložené.")

    press(tab, "Rozhodnutia")
    press(tab, "Porovnať")
    assert "Sadzba X2: Distribúcia 0,010315 €/kWh 0,011346 €/kWh +10,00 % A.II.a" in shown(tab)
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
        clauses = text_of(client.get("decisions/show", params={"number": number}))
        page = text_of(client.get("decisions/compare", params={"old": number, "new": numbers[0]}))
        assert ("No price or rule differs" in page) == (number == numbers[0])
        assert "enforced" in clauses and not PROGRAMMERS.findall(clauses + page)


@pytest.mark.parametrize(
    ("words", "clauses"),
    [
        ("prekročenie RK", ["A.I.j.2", "A.I.j.3", "A.I.j.4", "A.I.j.7", "A.IV"]),
        ("prekročenia RK", ["A.I.j.2", "A.I.j.3", "A.I.j.4", "A.I.j.7", "A.IV"]),
        ("33,1939", ["A.I.j.1", "A.IV"]),
    ],
)
def test_search_finds_other_forms_of_a_word_and_figures(client, words, clauses):
    page = client.get("decisions/show", params={"number": "0162/2026/E", "words": words}).text
    found = re.findall(r'class="line clause" id="(.*?)"', page)
    assert set(clauses) <= set(found) and "A.I.d" not in found


def test_a_rulebook_saved_under_another_name_is_renamed(client, put, folder):
    put("rules/a.toml", HEIR)
    version = re.search(
        r'name="version" value="(.*?)"', client.get("edit", params={"name": "rules/a.toml"}).text
    )[1]
    client.post(
        "edit", data={"opened": "rules/a.toml", "name": "rules/b.toml", "text": HEIR, "version": version}
    )
    assert [path.name for path in (folder / "rules").iterdir()] == ["b.toml"]


def test_a_rate_s_abolition_can_be_dropped_with_its_sentence(client, folder, shared):
    text = (shared / "decisions" / "0162-2026-E.txt").read_text("utf-8").replace("0162/2026/E", "9001/2026/E")
    text = re.sub(r"(?m)^Sadzba D4.*", "", text.replace("od 01. 01. 2026", "od 01. 01. 2027"))
    review = client.post("decisions/read", files={"decision": ("a.txt", text.encode())})
    drops = re.findall(r'name="(drop-0-abolished.*?)"', review.text)
    impact = client.post(review.url, data={"verdict-0": "agrees", **dict.fromkeys(drops, "on")})
    client.post(str(impact.url).partition("/impact")[0] + "/save")
    assert len(drops) == 2 and not Rulebooks.load(folder / "rules").decision("9001/2026/E").successors


def test_from_the_pdf_through_the_review_to_a_saved_rulebook(tab, look, folder, monkeypatch):
    MADE_UP["as_if_shipped"](monkeypatch)
    MADE_UP["put_known"](folder / "rules")
    edits = [MADE_UP[name] for name in ("NEGATED", "DROPPED", "ADDED")]
    text = MADE_UP["changed"](*edits, ("5,2000", "5,7200"), ("aspoň 50 %", "vždy aspoň 45 %"))
    press(tab, "Rozhodnutia")
    drop(tab, "decision", upload("nové (1).pdf", MADE_UP["as_pdf"](text)))
    assert shown(tab, "#item-1 mark") == "účtuje." and not PROGRAMMERS.findall(shown(tab))
    look("decisions-review")
    press(tab, "Pokračovať na dopad")
    assert "nie sú uzavreté" in shown(tab) and len(list((folder / "rules").iterdir())) == 2

    tab.locator("#item-0").get_by_label("Hranice RK").fill("45")
    tab.locator("#item-1").get_by_label("Toto pravidlo vypustiť").check()
    for n, verdict in enumerate(["agrees", "agrees", "agrees", "unenforced"]):
        tab.locator(f"#verdict-{n}").select_option(verdict)
    press(tab, "Pokračovať na dopad")
    assert "5,2000 €/kW/mes. 5,7200 €/kW/mes. +10,00 %" in shown(tab)
    look("decisions-impact")
    press(tab, "Uložiť pravidlá")
    rules = Rulebooks.load(folder / "rules").book("9002/2031/E").rules
    assert "unenforced_I_g" in rules and rules.keys().isdisjoint(["spared", "frozen"])

    tab.get_by_label("Ustanovenie, slová alebo číslo").fill("výjazdu technikov")
    press(tab, "Hľadať")
    assert "48,00 €.“ (strana " in shown(tab, "[id='I.g']")
