import json
from decimal import Decimal

import pytest
from benches import (
    HOSTILE,
    HOSTILE_NAME,
    X2,
    downloaded,
    drop,
    february,
    new_point,
    press,
    shown,
    text_of,
    upload,
)

import sadzobnik as sz


def state_contract(tab, mrk, rk, id=""):
    press(tab, "Odberné miesto")
    tab.get_by_label("Sústava").select_option("hydro-gen")
    tab.get_by_role("combobox", name="Sadzba").select_option("X2")
    tab.get_by_label("Číslo OM").fill(id)
    tab.get_by_label("Začiatok zmluvy").fill("2026-01-01")
    tab.get_by_label("MRK (kW)", exact=True).fill(mrk)
    tab.get_by_label("RK (kW)", exact=True).fill(rk)
    tab.get_by_label("Typ RK").select_option("12")
    press(tab, "Pokračovať")


def test_a_steel_plants_year_comes_to_its_invoices_and_advice(tab, look, shared):
    state_contract(tab, "620", "550")
    drop(tab, "meters", shared / "meters" / "steel-2026-ssd.csv")
    assert "959 636,71" in shown(tab, ".understood")
    look("point-meters")
    press(tab, "Zobraziť faktúry")
    assert shown(tab, ".total strong") == "66 235,45 €"
    look("point-year")
    press(tab, "Odporúčanie")
    assert "66 235,45 €" in shown(tab)
    look("point-advice")


def test_from_a_form_and_an_export_to_the_invoice_its_files_and_a_verdict(tab, look, cli, write):
    look("home")
    state_contract(tab, "500", "štyristo", HOSTILE)
    assert tab.evaluate("document.activeElement.name") == "rk.kw"
    look("point-contract")
    tab.keyboard.press("Control+a")
    tab.keyboard.type("400")
    press(tab, "Pokračovať")

    drop(tab, "meters", upload(f"{HOSTILE_NAME}.csv", february("Koniec intervalu;Odber", "430,5")))
    assert "V akej jednotke sú hodnoty?" in shown(tab) and "--" not in shown(tab)
    look("point-question")
    press(tab, "kW, priemerný výkon")
    press(tab, "Zobraziť faktúry")
    assert shown(tab, ".facts dd") == HOSTILE
    tab.locator("details.line summary", has_text="1 012,41").press("Enter")
    assert "30,5 kW" in shown(tab, "details.line[open]")
    look("point-invoice")

    name, content = downloaded(tab, "Stiahnuť súbor miesta")
    point = sz.load_point(write("point.toml", content))
    assert "<" not in name
    assert (point.id, point.readings[0].kwh) == (HOSTILE, Decimal("430.5") * 28 * 24)
    record = write("record.json", downloaded(tab, "Stiahnuť záznam výpočtu")[1])
    assert json.loads(record.read_bytes())["invoices"][0]["net"] == str(point.bill()[0].net.amount)
    assert cli("replay", record).code == 0

    press(tab, "Zmeny")
    tab.get_by_label("RK (kW)", exact=True).fill("300")
    tab.get_by_label("Typ RK").select_option("1")
    tab.get_by_label("Požiadané dňa").fill("2026-02-10")
    tab.get_by_label("Platí od").fill("2026-03-01")
    press(tab, "Posúdiť")
    assert all(each in shown(tab, "#verdict") for each in ("NEVYHOVUJE", "1. 4. 2026", "A.I.h.2.3.a"))
    look("point-verdict")
    tab.get_by_label("Platí od").fill("2026-04-01")
    press(tab, "Posúdiť")
    press(tab, "Zapísať k odbernému miestu")
    assert "300 kW, 1-mesačná" in shown(tab, "#terms")
    press(tab, "English")
    assert "300 kW, 1-month" in shown(tab, "#terms")


@pytest.mark.parametrize(
    ("sadzba", "offered"),
    [
        ("X2", ["mrk_kw", "rk.kw", "rk.months"]),
        ("C2-X3", ["istic", "metering", "rk.kw", "rk.a"]),
        ("D2", ["metering"]),
    ],
)
def test_the_form_offers_only_what_the_rate_needs(tab, sadzba, offered):
    press(tab, "Odberné miesto")
    tab.get_by_label("Sústava").select_option("hydro-gen")
    tab.get_by_role("combobox", name="Sadzba").select_option(sadzba)
    names = tab.locator(".field :is(input, select):visible").evaluate_all("all => all.map(each => each.name)")
    assert names == ["sustava", "sadzba", "id", "since", *offered]


def test_an_operators_invoice_shows_its_differences(tab, look, examples):
    press(tab, "Odberné miesto")
    look("point-new")
    drop(tab, "point", examples / "lisovna.toml")
    press(tab, "Kontrola faktúry")
    drop(tab, "billed", examples / "lisovna-faktura.csv")
    assert "288,09 € 284,22 € +3,87 €" in shown(tab) and "Poplatok za upomienku" in shown(tab)
    assert "Kladný rozdiel" in shown(tab) and "Porovnáva sa: lisovna-faktura.csv" in shown(tab)
    look("point-differences")
    tab.set_viewport_size({"width": 380, "height": 700})
    look("point-differences-narrow")


def test_a_field_that_the_rate_does_not_need_is_not_taken(client):
    at = new_point(client, sadzba="D2")
    assert "mrk_kw" not in client.get(f"{at}file").text


def test_a_refused_contract_says_its_clause_and_keeps_what_was_typed(client):
    page = client.post("point", data=X2 | {"rk.kw": "501"})
    assert page.status_code == 422 and "A.I.g" in page.text and 'value="501"' in page.text


def test_amending_a_point_from_a_file_keeps_what_the_form_does_not_have(client, put, examples):
    put("points/a.toml", "storage = true\n" + (examples / "lisovna.toml").read_text())
    at = str(client.post("point/open", data={"name": "points/a.toml"}).url).removesuffix("invoices")
    assert "stay as they are: Storage" in text_of(client.get(f"{at}contract"))
    client.post(f"{at}contract", data=X2 | {"id": "a", "vyklad.prekrocenie": "banded"})
    text = client.get(f"{at}file").text
    assert all(each in text for each in ("storage = true", '"61400"', '"400"', '"banded"'))


def test_typed_readings_are_billed_with_levies_and_can_be_taken_back(client, put, examples, folder, odvody):
    put("levies.toml", (examples / "odvody-priklad.toml").read_bytes())
    at = new_point(client, id="hala")
    reading = {"from": "2026-03-01", "to": "2026-03-31", "kwh": "120 000", "max_kw": "430,5"}
    assert "-1 is negative" in text_of(client.post(f"{at}reading", data=reading | {"kwh": "-1"}))
    client.post(f"{at}reading", data=reading)
    assert "4,782.37 €" in text_of(client.get(f"{at}invoices"))
    assert "Saved as points/hala.toml" in text_of(client.post(f"{at}file"))
    [invoice] = sz.load_point(folder / "points/hala.toml").bill(odvody=odvody)
    page = client.post(f"{at}view", data={"tab": "invoices", "levies": "on"})
    assert f"{invoice.gross.amount:,} €" in text_of(page)
    client.post(f"{at}remove", data={"reading": "2026-03-01"})
    assert "nothing to bill" in text_of(client.get(f"{at}invoices"))


def test_the_warnings_of_meter_files_stand_above_every_result_and_in_its_downloads(client):
    at = new_point(client, since="2026-02-01")
    client.post(f"{at}meters", files={"meters": ("a.csv", february("Koniec intervalu;Výkon (kW)"))})
    for page in ("meters", "invoices", "settlement", "advice", "page", "page?year=2026", "file"):
        text = text_of(client.get(at + page))
        assert text.count("a.csv: does not say whether it is draw or feed-in, and was read as draw") == 1
        assert "--direction" not in text and "sadzobnik-" not in text


def test_an_answer_that_a_file_contradicts_can_be_taken_back(client):
    at = new_point(client)
    client.post(f"{at}meters", files={"meters": ("a.csv", february())})
    text = text_of(client.post(f"{at}answer", data={"option": "unit", "answer": "kWh", "file": "a.csv"}))
    assert "Your answer does not fit" in text and "--" not in text
    assert "67,200" in text_of(client.post(f"{at}answer", data={"option": "unit", "file": "a.csv"}))


def test_a_second_export_of_one_name_does_not_replace_the_first(client):
    at = new_point(client)
    for value in ("100", "100", "101"):
        page = client.post(f"{at}meters", files={"meters": ("export.csv", february(value=value))})
    assert "export (2).csv" in page.text and "export (3).csv" not in page.text
    assert client.get(f"{at}invoices").status_code == 422


def test_a_faulty_rulebook_is_announced_on_a_points_pages(client, put):
    at = new_point(client)
    put("rules/zmena.toml", 'number = "9001/2026/E"\namends = "0162/2026/E"')
    client.post(f"{at}reading", data={"from": "2026-03-01", "to": "2026-03-31", "kwh": "1", "max_kw": "1"})
    for page in ("invoices", "page"):
        assert "are not used, so other prices may apply: rules/zmena.toml" in text_of(client.get(at + page))
