import pytest
from benches import HOSTILE, HOSTILE_NAME, new_point, press, shown
from playwright.sync_api import expect

expect.set_options(timeout=30_000)

GIVEN = """Feature: f
  Scenario: s
    Given a supply point in network hydro-gen on rate X2 since 2026-01-01
    And an MRK of 500 kW and a twelve-month RK of 400 kW
"""
MARCH = {"from": "1. 3. 2026", "to": "31. 3. 2026", "kwh": "120000,125", "max_kw": "430.5"}
DAYS = {"requested": "2026-02-10", "effective": "2026-03-01"}


def marked(tab, mark):
    lines = tab.locator("#backdrop li").evaluate_all("all => all.map(each => each.className)")
    return [number for number, each in enumerate(lines, 1) if each == mark]


def test_a_scenario_is_written_run_and_saved_by_keyboard(tab, look, folder, cli):
    press(tab, "Scenáre")
    press(tab, "Nový súbor")
    keys, options = tab.keyboard, tab.get_by_role("option")
    expect(tab.locator("#remarks")).to_contain_text("Všetky riadky sú zrozumiteľné")
    keys.press("Control+End")
    keys.insert_text(f"\n  Scenár: {HOSTILE}\n    Pokiaľ odberné miesto v sústave hydro-gen má sadzbu ")
    keys.type("X2-")
    expect(options.first).to_contain_text("X2-")
    keys.press("Backspace")
    keys.insert_text(" od")
    expect(tab.locator("#remarks")).to_contain_text("Riadok 12")
    assert 12 in marked(tab, "wrong")
    keys.insert_text(" 1. 1. 2026")
    keys.press("Enter")
    keys.type("A MRK je")
    expect(options.first).to_contain_text("MRK je 500 kW a dvanásťmesačná RK je 400 kW")
    look("scenarios-typing")
    keys.press("Tab")
    keys.insert_text("\n    A odber za marec 2026 je 1 kWh a nameraný výkon 410 kW")
    keys.insert_text("\n    Keď sa vyfakturuje marec 2026\n    Tak položka prekročenie RK je 300 € podľa ")
    keys.type("A.IV")
    expect(options.first).to_contain_text("A.IV")
    keys.press("Control+Enter")
    expect(tab.locator("#outcome .failure")).to_contain_text(HOSTILE)
    assert shown(tab, ".failure .facts") == "Očakávané 300 € Skutočné 331,94 €"
    assert "nameraný výkon 410 kW" in shown(tab, ".failure .trace")
    assert (marked(tab, "passed"), marked(tab, "wrong")) == ([4], [16])
    look("scenarios-failure")

    text = tab.locator("#text")
    text.fill(text.input_value().replace("300 €", "331,94 €"))
    keys.press("Control+s")
    expect(tab.locator("#state")).to_have_text("Uložené.")
    assert cli("scenarios", folder / "features/scenare.feature").code == 0
    tab.reload()
    assert HOSTILE in text.input_value()
    press(tab, "Scenáre")
    look("scenarios-list")
    press(tab, "Spustiť všetky")
    expect(tab.locator(".alert.fine")).to_contain_text("2")
    look("scenarios-all")
    press(tab, "Scenáre")
    press(tab, "Zoznam krokov")
    assert "najskorší možný deň" in shown(tab)
    look("scenarios-steps")


def test_a_free_step_shows_its_meaning_and_one_key_rewrites_it(tab, look):
    press(tab, "Scenáre")
    press(tab, "Nový súbor")
    keys, text = tab.keyboard, tab.locator("#text")
    keys.press("Control+End")
    keys.insert_text("    A veľká firma zaplatí za straty 555,48 € a RK zostáva 400 kW")
    expect(tab.locator("#readings")).to_contain_text("= položka straty je 555,48 €")
    assert shown(tab, "#readings del") == "veľká"
    keys.press("Control+Enter")
    expect(tab.locator("#outcome .alert.fine")).to_be_visible()
    look("scenarios-meaning")
    keys.press("F2")
    expect(tab.locator("#readings")).to_be_empty()
    assert "\n    A položka straty je 555,48 €\n    A odberné miesto má sadzbu pre" in text.input_value()

    keys.insert_text("\n" * 60 + "    Pokiaľ odberné miesto v sústave hydro-gen")
    for _ in "dro-gen":
        keys.press("ArrowLeft")
    keys.press("Control+Space")
    expect(tab.get_by_role("option").first).to_be_in_viewport(ratio=1)
    keys.press("Tab")
    assert text.input_value().endswith("v sústave hydro-gen")


def test_an_old_pass_is_not_shown_once_a_file_that_it_read_has_changed(tab, put, examples):
    point = put("hala.toml", (examples / "hala.toml").read_bytes())
    put(
        "features/a.feature", "Scenario: A\nGiven the point file ../hala.toml\nThen at present the rate is X2"
    )
    press(tab, "Scenáre")
    press(tab, "Spustiť všetky")
    expect(tab.locator(".alert.fine")).to_contain_text("Spustené")
    point.write_text("broken")
    tab.reload()
    expect(tab.locator(".alert.alarm")).to_be_visible()


def test_a_file_that_changed_meanwhile_is_kept_and_the_text_can_go_under_another_name(tab, put, folder):
    file = put(name := f"features/{HOSTILE_NAME}.feature", "\n# žltý\r\n".encode("cp1250"))
    press(tab, "Scenáre")
    press(tab, name)
    assert tab.locator("#text").input_value() == "\n# žltý\n"
    file.write_text("# theirs")
    tab.locator("#text").fill("# mine")
    tab.keyboard.press("Control+s")
    expect(tab.locator("#state")).to_contain_text("sa od otvorenia zmenil")
    tab.get_by_label("Súbor", exact=True).fill("features/iný.feature")
    tab.keyboard.press("Enter")
    expect(tab.locator("#state")).to_have_text("Uložené.")
    assert (file.read_text(), (folder / "features/iný.feature").read_text()) == ("# theirs", "# mine")


def test_the_invoice_on_the_screen_becomes_a_scenario(tab, look, put, examples):
    put("points/hala.toml", (examples / "hala.toml").read_bytes())
    press(tab, "Odberné miesto")
    press(tab, "points/hala.toml")
    press(tab, "Uložiť ako scenár")
    tab.keyboard.press("Control+Enter")
    expect(tab.locator("#outcome .alert.fine")).to_be_visible()
    assert "1 012,41 €" in tab.locator("#text").input_value()
    look("scenarios-saved")


def passes(cli, folder):
    """The text of the one saved scenario, which the command has run."""
    [file] = folder.glob("features/*.feature")
    result = cli("scenarios", file)
    assert result.code == 0, file.read_text() + result.out
    return file.read_text()


@pytest.mark.parametrize("lang", ["sk", "en"])
@pytest.mark.parametrize(
    ("contract", "asked"),
    [
        ({}, {"type": "change_rk", "rk.kw": "300,1250", "rk.months": "1"}),
        (
            {},
            {
                "type": "change_sadzba",
                "sadzba": "X2-S",
                "rk.kw": "300",
                "rk.months": "12",
                "reason": "agreement",
            },
        ),
        ({"id": HOSTILE + "|\\"}, {"type": "change_mrk", "mrk_kw": "600"}),
        ({}, {"type": "skusobna_prevadzka", "until": "2026-04-30", "purpose": "rk"}),
        ({"until": "2026-12-31"}, {"type": "terminate"}),
        (
            {"sadzba": "C2-X3", "istic": "3x63", "rk.kw": "", "metering": "A"},
            {"type": "change_mrk", "istic": "3x50", "revizna_sprava": "on"},
        ),
    ],
)
def test_a_saved_verdict_passes(client, cli, folder, lang, contract, asked):
    client.post("language", data={"lang": lang})
    client.post(f"{new_point(client, **contract)}verdict-scenario", data=DAYS | asked).raise_for_status()
    assert ".toml" not in passes(cli, folder)


@pytest.mark.parametrize("lang", ["sk", "en"])
def test_a_saved_invoice_has_the_history_the_levies_and_the_folders_rulebook(
    client, cli, folder, put, examples, lang
):
    put("levies.toml", (examples / "odvody-priklad.toml").read_bytes())
    heading = 'number = "9001/2026/E"\nextends = "0162/2026/E"\nsustava = "park"\noperator = "P"\n'
    put("rules/a.toml", heading + "from = 2026-01-01\nto = 2026-12-31")
    client.post("language", data={"lang": lang})
    at = new_point(
        client, sustava="park", **{"vyklad.prekrocenie": "banded", "transformer.losses_pct": "2,5"}
    )
    change = {"type": "change_rk", "rk.kw": "300", "rk.months": "1", "granted": "yes"}
    client.post(f"{at}changes", data=DAYS | change).raise_for_status()
    client.post(f"{at}reading", data=MARCH | {"max_kw": "510", "kvarh_ind": "60000", "kvarh_cap": "0"})
    client.post(f"{at}view", data={"tab": "invoices", "levies": "on"})
    client.post(f"{at}invoice-scenario").raise_for_status()
    text = passes(cli, folder)
    assert [each for each in ("../rules", "../levies.toml", "banded", "TSS", "RK") if each not in text] == []


def test_a_history_with_no_words_is_left_to_a_point_file(client, cli, folder, examples):
    waiver = b'\n[[events]]\ntype = "waive"\nmonth = "2026-03"\nwhat = "prekrocenie"\n'
    page = client.post(
        "point/open", files={"point": ("a.toml", (examples / "lisovna.toml").read_bytes() + waiver)}
    )
    client.post(str(page.url).replace("invoices", "invoice-scenario")).raise_for_status()
    assert "the point file point.toml" in passes(cli, folder)


@pytest.mark.parametrize(
    "step",
    [
        "the point file ../../outside/hala.toml",
        "the point file {outside}/hala.toml",
        "the point file ..\\..\\outside\\hala.toml",
        "the point file ../link/hala.toml",
        "the levies file ../link/hala.toml",
        "the rulebooks in ../link",
        "the meter file ../data",
        "the meter file ../",
    ],
)
def test_a_scenario_reads_nothing_outside_the_folder(client, folder, tmp_path, examples, step):
    (outside := tmp_path / "outside").mkdir()
    (outside / "hala.toml").write_bytes((examples / "hala.toml").read_bytes())
    (folder / "link").symlink_to(outside)
    (folder / "data").mkdir()
    (folder / "data/a.csv").symlink_to(outside / "hala.toml")
    text = f"{GIVEN}    And {step.format(outside=outside)}\n"
    text += "    When March 2026 is billed\n    Then there is 1 invoice"
    answer = client.post("scenarios/run", data={"opened": "features/a.feature", "text": text}).json()
    assert "leads out of the open folder" in answer["html"]
