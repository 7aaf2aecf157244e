"""The folder's inputs: dropped in under any name, checked, brought back, and edited in forms."""

import re
import runpy
from decimal import Decimal
from pathlib import Path

import pytest
from benches import february, form_of, press, settled, text_of
from openpyxl import load_workbook

import sadzobnik as sz
from sadzobnik import invoicing
from sadzobnik.invoicing import desk
from sadzobnik.workbench.amending import amended, table_of

RULEBOOK = "rules/9000-2026-E.toml"


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    root = tmp_path_factory.mktemp("sample")
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in invoicing.init(root)}


def files_in(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def drop(client, zone, **files):
    return client.post(f"month/{zone}", files=[(zone, each) for each in files.items()])


@pytest.mark.parametrize("zone", ["inputs", "meters"])
def test_a_file_is_known_by_its_content_in_either_place(client, folder, sample, zone):
    names = {"sustava.xlsx": "Sústava (2).xlsx", "levies.toml": "odvody.toml", "operator.toml": "my.toml"}
    files = {names.get(name, "9000-2026-E.toml"): content for name, content in sample.items()}
    drop(client, zone, **files, **{"export.csv": february()})
    assert files_in(folder) == sample | {"meters/export.csv": february()}
    newer = sample[RULEBOOK] + b"# newer\n"
    page = drop(client, zone, **{"9000-2026-E (1).toml": newer, "export.csv": february()})
    assert f"Taken: {RULEBOOK}, meters/export.csv." in text_of(page)
    aside = {f"aside/{RULEBOOK}": sample[RULEBOOK]}
    assert files_in(folder) == sample | {"meters/export.csv": february(), RULEBOOK: newer} | aside


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("sustava.xlsx", b"PK\3\4 cut short"),
        ("sustava (1).xlsx", b"a;b"),
        ("operator.toml", b'name = "x"\nico = "1"'),
        ("levies.toml", b"[[levies]]\ncode = 1"),
        ("x.toml", b'number = "9000/2026/E"'),
        ("x.toml", b"= ="),
        ("notes.docx", b""),
    ],
)
def test_a_broken_file_replaces_nothing_and_stops_the_others(client, folder, sample, name, content):
    invoicing.init(folder)
    before = files_in(folder)
    page = drop(client, "inputs", **{"export.csv": february(), name: content})
    assert "No file was taken" in page.text and files_in(folder) == before


def test_what_was_replaced_or_set_aside_is_brought_back(client, folder, sample):
    invoicing.init(folder)
    drop(client, "inputs", **{"a.toml": sample["levies.toml"] + b"# newer\n", "a.csv": february()})
    client.post("month/aside", data={"name": "meters/a.csv"})
    for name in re.findall(r'name="name" value="(aside/.*?)"', client.get("month").text):
        client.post("month/back", data={"name": name})
    files = files_in(folder)
    assert (files["levies.toml"], files["meters/a.csv"]) == (sample["levies.toml"], february())
    assert files["aside/levies (2).toml"].endswith(b"# newer\n")


def test_the_operators_form_keeps_comments_and_what_it_does_not_show(client, folder):
    invoicing.init(folder)
    (file := folder / "operator.toml").write_text(old := file.read_text() + '[meters]\nunit = "kW" # ZSD\n')
    form = form_of(client.get("month/operator"), "month/operator")
    page = client.post("month/operator", data=form | {"ico": "123"})
    assert 'name="ico" aria-describedby="ico-note" aria-invalid' in page.text and file.read_text() == old
    assert "Saved." in client.post("month/operator", data=form | {"phone": "041 123", "ic_dph": ""}).text
    settings = desk.load_settings(file)
    assert (settings.operator.phone, settings.operator.ic_dph, settings.meters.unit) == ("041 123", "", "kW")
    assert set(old.split("\n")) - set(file.read_text().split("\n")) == {'ic_dph = "SK2099998098"'}
    stale = client.post("month/operator", data=form | {"ico": "123"})
    assert "changed elsewhere" in stale.text and desk.load_settings(file) == settings
    client.post("month/operator", data=form_of(stale, "month/operator") | {"ico": form["ico"]})
    assert desk.load_settings(file).operator.ic_dph == "SK2099998098"


def test_levies_are_changed_added_and_removed_in_a_slovak_form(client, folder):
    invoicing.init(folder)
    (file := folder / "levies.toml").write_text(
        old := file.read_text().replace("= 14", "= 14.071 # z vestníka")
    )
    client.post("language", data={"lang": "sk"})
    form = form_of(client.get("month/levies"), "month/levies") | {"levies[0].remove": "on"}
    page = client.post("month/levies", data=form | {"levies[5].eur_per_mwh": "veľa"})
    assert (
        re.search(r'name="levies\[5].eur_per_mwh"[^>]* aria-invalid', page.text) and file.read_text() == old
    )
    client.post("month/levies", data=form | {"levies[5].eur_per_mwh": "15,500", "levies[5].sadzby": "X2; d2"})
    held = [(each.code, each.to.year, each.eur_per_mwh, each.sadzby) for each in sz.load_levies(file).levies]
    assert held == [
        ("tss", 2027, 11, ()),
        ("tps", 2027, Decimal("14.071"), ()),
        ("tps", 2028, Decimal("15.5"), ("X2", "D2")),
    ]
    assert all(comment in file.read_text() for comment in re.findall("#.*", old))


@pytest.mark.parametrize(
    "text",
    [
        "",
        "not toml # mine",
        "A = 1 # mine\nrk = { kw = 5 }\nrows = [{ a = 1 }]\n",
        'a = "#no" # mine\nrk.kw = 5\n[[rows]]\n# first\na = 2\n[[rows]]\na = 3 # last\n[gone]\nb = 1',
    ],
)
def test_an_amended_text_says_what_is_wanted_and_keeps_every_comment(text):
    wanted = {"a": "1", "b": True, "rk": {"kw": "6"}, "rows": [{"a": "1"}, {"a": "3"}, {"a": "4"}]}
    assert table_of(new := amended(text, wanted)) == wanted
    assert all(comment in new for comment in re.findall("# .*", text))


def test_a_misspelt_limit_of_a_levy_is_not_dropped_by_the_form(client, folder):
    invoicing.init(folder)
    (file := folder / "levies.toml").write_text(
        old := file.read_text().replace("= 14", '= 14\nsadzba = "X2"')
    )
    page = client.post("month/levies", data=form_of(client.get("month/levies"), "month/levies"))
    assert "'sadzba' is not known" in text_of(page) and file.read_text() == old


def test_the_levies_form_refuses_two_prices_for_a_day_and_names_a_levy_with_none(client, folder):
    invoicing.init(folder)
    form = form_of(client.get("month/levies"), "month/levies")
    twice = form | {"levies[3].from": "2027-11-01", "levies[3].eur_per_mwh": "4"}
    assert re.search(
        r'name="levies\[3].from"[^>]* aria-invalid', client.post("month/levies", data=twice).text
    )
    saved = client.post("month/levies", data=twice | {"levies[3].sadzby": "X2", "levies[1].remove": "on"})
    for page in (saved, settled(client, client.get(""))):
        assert "no invoice has them: System services" in text_of(page)


def test_going_back_to_a_saved_form_puts_no_old_price_into_another_row(tab, address, folder):
    invoicing.init(folder)
    tab.goto(f"{address}month/levies")
    tab.get_by_label("Cena (€/MWh)").nth(4).fill("12")
    press(tab, "Uložiť")
    saved = (folder / "levies.toml").read_text()
    tab.go_back()
    press(tab, "Uložiť")
    assert (folder / "levies.toml").read_text() == saved


def test_an_older_workbook_says_what_it_lacks(client, folder, sample):
    invoicing.init(folder)
    book = load_workbook(folder / "sustava.xlsx")
    book["Zmeny"].append(["OM-2", "ukončenie zmluvy"])
    book.save(folder / "sustava.xlsx")
    page = text_of(drop(client, "meters", **{"sustava.xlsx": sample["sustava.xlsx"]}))
    assert "has replaced an earlier file" in page and "otherwise: Zmeny (1)." in page


def test_what_a_run_wrote_is_no_meter_file(client, folder):
    invoicing.init(folder)
    book = folder / invoicing.issue(folder, "2027-01", "2027-02-05").workbook
    packed = client.get("month/issued/2027-01/zip").content
    for name, content in ((book.name, book.read_bytes()), ("2027-01.zip", packed)):
        assert "No file was taken" in drop(client, "inputs", **{name: content}).text


def test_two_points_may_have_exports_of_the_same_content(client, folder):
    for name in ("OM-10.csv", "OM-1.csv", "OM-1 (1).csv"):
        drop(client, "meters", **{name: february()})
    assert sorted(files_in(folder)) == ["meters/OM-1.csv", "meters/OM-10.csv"]


def test_a_dropped_rulebook_with_a_price_in_another_unit_is_named(client):
    head = 'number = "9102/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31\n'
    page = drop(client, "inputs", **{"a.toml": f'{head}sadzby.X2.distribucia = "0,0099 €/MWh"'.encode()})
    assert "check the unit" in page.text


def test_a_corrected_decision_replaces_the_earlier_text_and_names_the_difference(client, folder, put):
    made_up = runpy.run_path(str(Path(__file__).parents[1] / "reader" / "made_up.py"))
    put("rules/own.toml", made_up["RULEBOOK"])
    put("rules/own.txt", made_up["TEXT"])
    corrected = made_up["TEXT"].replace("0,004500", "0,005400").encode()
    page = text_of(client.post("decisions/read", files={"decision": ("oprava.txt", corrected)}))
    assert "has replaced" in page and re.search("differs from this text.{0,200}0.004500", page)
    assert sorted(files_in(folder)) == ["aside/rules/own.txt", "rules/9001-2030-E.txt", "rules/own.toml"]
    assert 'name="name" value="rules/9001-2030-E.txt"' in client.get("month").text
    invoicing.init(sample := folder.with_name("sample"))
    for name in ("operator.toml", "levies.toml", "sustava.xlsx"):
        put(name, (sample / name).read_bytes())
    page = settled(client, client.get("", params={"on": "2030-02-05"})).text
    assert "Nothing is issued for its days" in page and "edit?name=rules%2Fown.toml" in page
