"""A point that is worked on over many requests: nothing carries over, goes missing or is undone unseen."""

import json
import re
import tomllib
from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from benches import X2, drop, fields_of, new_point, one_day, press, shown, text_of, upload

import sadzobnik as sz
from sadzobnik.domain.events import EVENTS
from sadzobnik.workbench.point.phrases import Tab

TABS = [tab for tab in Tab if tab.name != "documents"]


def add(client, at, **files):
    sent = [("meters", (f"{name}.csv", content)) for name, content in files.items()]
    return text_of(client.post(f"{at}meters", files=sent))


def answer(client, at, option, answer, *files):
    return text_of(client.post(f"{at}answer", data={"option": option, "answer": answer, "file": files}))


def readings(client, at):
    return tomllib.loads(client.get(f"{at}file").text)["readings"]


def test_an_answer_does_not_settle_a_later_file(client):
    at = new_point(client)
    add(client, at, a=one_day(1))
    answer(client, at, "unit", "kWh", "a.csv")
    assert "What is the unit of the values? The answer is for: b.csv kW," in add(client, at, b=one_day(2))
    for page in ("invoices", "record"):
        refusal = client.get(at + page)
        assert refusal.status_code == 422 and "--unit" not in refusal.text
    answer(client, at, "unit", "kW", "b.csv")
    assert Decimal(readings(client, at)[0]["kwh"]) == 100 * 96 + 100 * 24


def test_an_answer_goes_with_its_file(client):
    at = new_point(client)
    add(client, at, a=one_day(1), b=one_day(2, "Odber (kW)"))
    answer(client, at, "unit", "kWh", "a.csv")
    client.post(f"{at}remove", data={"file": "a.csv"})
    assert "What is the unit" in add(client, at, a=one_day(1, value="25"))


def test_an_impossible_value_is_allowed_only_in_the_files_that_were_there(client):
    at = new_point(client)
    add(client, at, a=one_day(1, "Odber (kW)", "9000"))
    answer(client, at, "allow_implausible", "yes")
    assert client.get(f"{at}invoices").status_code == 200
    assert "Yes, bill it" in add(client, at, b=one_day(2, "Odber (kW)", "900000"))
    assert client.get(f"{at}invoices").status_code == 422


def test_files_that_came_together_are_answered_for_apart(tab, look, client):
    at = new_point(client, **{"odovzdavacie_miesto.mrk_kw": "60", "odovzdavacie_miesto.source": "solar"})
    tab.goto(f"{at}meters")
    files = {"a.csv": "100", "b.csv": "7"}
    drop(tab, "meters", [upload(name, one_day(1, "Výkon (kW)", kw)) for name, kw in files.items()])
    look("point-two-files")
    tab.get_by_role("checkbox", name="a.csv").press("Space")
    press(tab, "Fed into the network")
    assert "The answer is for: a.csv Drawn" in shown(tab, "#questions")
    press(tab, "Drawn from the network")
    [reading] = readings(client, at)
    assert (Decimal(reading["max_kw"]), Decimal(reading["feed_max_kw"])) == (100, 7)


def month(number, value="100", without=()):
    starts = (datetime(2026, number, 1) + timedelta(minutes=15 * n) for n in range(31 * 96))
    kept = (each for each in starts if each.month == number and each.day not in without)
    return "\n".join(["Začiatok;Odber (kW)", *(f"{each:%d.%m.%Y %H:%M};{value}" for each in kept)]).encode()


def saved(client, at, folder):
    """What the page says after a save, and the months of each file."""
    said = text_of(client.post(f"{at}file"))
    files = {path.name: sz.load_point(path) for path in (folder / "points").iterdir()}
    return said, {name: [each.from_.month for each in point.readings] for name, point in files.items()}


def test_a_save_holds_every_month_whatever_is_on_view(client, folder):
    at = new_point(client, id="a")
    add(client, at, a=month(1), b=month(2))
    assert saved(client, at, folder)[1] == {"a.toml": [1, 2]}
    add(client, at, c=month(4))
    client.post(f"{at}view", data={"tab": "invoices", "from": "2026-04-01", "to": "2026-04-30"})
    assert saved(client, at, folder)[1] == {"a.toml": [1, 2, 4]}


def test_a_fault_in_an_export_costs_neither_the_contract_nor_a_month_saved_before(client, folder):
    at = new_point(client, id="a")
    add(client, at, gap=month(1, without=[9]), unit=one_day(1))
    said, files = saved(client, at, folder)
    assert files == {"a.toml": []} and "but without these meter data" in said
    assert "gap.csv" in said and "unit.csv" in said
    add(client, at, b=month(2))
    assert saved(client, at, folder)[1] == {"a.toml": [2]}
    add(client, at, clash=month(2, "7"))
    assert saved(client, at, folder)[1] == {"a.toml": [2]}
    assert sz.load_point(folder / "points/a.toml").readings[0].max_kw == 100


def test_a_reopened_point_goes_back_into_its_file_with_its_comments(client, folder, put, examples):
    text = (
        (examples / "lisovna.toml").read_text().replace("sadzba =", "# Dohodnuté v roku 2025.\nsadzba =", 1)
    )
    file = put("points/moja.toml", text)
    before = sz.load_point(file)
    at = str(client.post("point/open", data={"name": "points/moja.toml"}).url).removesuffix("invoices")
    client.post(f"{at}reading", data={"from": "2027-06-01", "to": "2027-06-30", "kwh": "5", "max_kw": "1"})
    client.post(f"{at}remove", data={"reading": before.readings[0].from_.isoformat()})
    assert list(saved(client, at, folder)[1]) == ["moja.toml"]
    assert sz.load_point(file).readings[:-1] == before.readings[1:]
    assert all(line in file.read_text() for line in text.split("\n") if line.startswith("#"))
    assert (folder / "aside/points/moja.toml").read_text() == text


def test_every_tab_says_whether_the_file_has_what_is_on_it(client, folder):
    def states():
        return {
            ("Not saved" in page, "Saved as" in page) for page in (client.get(at + t.name).text for t in TABS)
        }

    at = new_point(client, id="a")
    client.post(f"{at}file")
    assert states() == {(False, True)}
    request = {"type": "change_rk", "rk.kw": "450", "rk.months": "12"}
    client.post(f"{at}changes", data=request | {"requested": "2026-01-10", "effective": "2026-02-01"})
    assert states() == {(True, False)}
    client.post(f"{at}file")
    (file := folder / "points/a.toml").write_text("# by hand\n" + file.read_text())
    assert states() == {(True, False)}
    assert "was left as it is" in client.post(f"{at}file").text and file.read_text().startswith("# by hand")
    assert sorted(saved(client, at, folder)[1]) == ["a-2.toml", "a.toml"]


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ({"from": "2025-03-01", "to": "2025-03-31", "kwh": "5"}, "is outside the contract"),
        ({"from": "2026-03-01", "to": "2026-03-31"}, "cannot be billed"),
        ({"from": "2026-03-01", "to": "2026-03-31", "max_kw": "5"}, "cannot be billed"),
    ],
)
def test_a_reading_that_would_be_ignored_is_refused(client, typed, said):
    page = client.post(f"{(at := new_point(client))}reading", data=typed)
    assert page.status_code == 422 and said in page.text and "readings" not in client.get(f"{at}file").text


def test_a_refused_form_is_the_same_in_the_other_language(client):
    for kw in ("501", "502"):
        page = client.post("point", data=X2 | {"rk.kw": kw})
    page = client.post("language", data={"lang": "sk"} | fields_of(page, "language"))
    assert 'value="502"' in page.text and "RK 502 kW je vyššia ako MRK" in text_of(page)


def test_the_check_of_an_invoice_counts_the_lines_that_the_period_left_out(client):
    at = new_point(client)
    for first, last in (("2026-03-01", "2026-03-31"), ("2026-04-01", "2026-04-30")):
        client.post(f"{at}reading", data={"from": first, "to": last, "kwh": "0", "max_kw": "0"})
    lines = "Položka;Obdobie;Suma bez DPH\nPrístup;3/2026;1976,68\nPrístup;4/2026;2976,68"
    assert "Differences found: 1" in text_of(client.post(f"{at}compare", files={"billed": ("f.csv", lines)}))
    page = client.post(f"{at}view", data={"tab": "compare", "from": "2026-03-01", "to": "2026-03-31"})
    assert "Not checked: 1." in page.text and "alert fine" not in page.text


@pytest.mark.parametrize(
    ("path", "params", "way"),
    [
        ("settlement", {"year": "20x6"}, None),
        ("settlement", {"year": "2020"}, None),
        ("settlement", {"year": "2026", "as_sadzba": "X9"}, None),
        ("settlement", {"year": "2027"}, "Go to the metering"),
        ("advice", {"from": "x"}, None),
    ],
)
def test_an_error_leads_to_where_it_is_mended(client, path, params, way):
    at = new_point(client, sadzba="D1")
    client.post(f"{at}reading", data={"from": "2026-01-01", "to": "2026-12-31", "kwh": "900"})
    page = client.get(at + path, params=params)
    assert page.status_code == 422 and re.findall("Go to the [a-z]+", page.text) == [way] * bool(way)


REQUESTS = {
    "change_rk": {"rk.kw": "450", "rk.months": "12"},
    "change_sadzba": {"sadzba": "X2-S", "reason": "agreement"},
    "change_mrk": {"mrk_kw": "600"},
    "skusobna_prevadzka": {"purpose": "both"},
    "extend_skusobna_prevadzka": {},
    "install": {"storage": "yes", "charger": "no"},
    "terminate": {},
    "waive": {"what": "prekrocenie", "month": "1/2026"},
    "confirm_ancillary": {"month": "1/2026"},
    "capacitor_report": {},
    "compensation_outage": {"kvar": "50"},
}


def test_every_kind_of_request_gets_its_verdict(client):
    at, days = (
        new_point(client),
        {"requested": "2026-02-10", "effective": "2026-03-01", "until": "2026-04-30"},
    )
    assert REQUESTS.keys() == EVENTS.keys()
    for kind, own in REQUESTS.items():
        page = client.get(f"{at}changes", params={"type": kind} | days | own)
        assert f'<option value="{kind}"' in page.text and 'id="verdict"' in page.text, text_of(page)


def test_a_contract_from_an_older_tab_does_not_undo_a_newer_one(client):
    at = new_point(client)
    old = fields_of(client.get(f"{at}contract"), "contract")
    client.post(f"{at}contract", data=X2 | old | {"mrk_kw": "700"})
    page = client.post(f"{at}contract", data=X2 | old | {"id": "typed"})
    assert "has changed meanwhile" in page.text and 'value="typed"' in page.text
    assert 'mrk_kw = "700"' in client.get(f"{at}file").text


def test_a_removal_sent_twice_takes_one_request(client):
    at = new_point(client)
    for kw, year in (("450", 2026), ("480", 2027)):
        request = {"type": "change_rk", "rk.kw": kw, "rk.months": "12", "granted": "yes"}
        days = {"requested": f"{year}-01-10", "effective": f"{year}-02-01"}
        client.post(f"{at}changes", data=request | days, follow_redirects=False)
    first = fields_of(client.get(f"{at}changes"), "withdraw")
    sent = [client.post(f"{at}withdraw", data=first, follow_redirects=False) for _ in range(2)]
    assert [each.status_code for each in sent] == [303, 422]
    assert [each["rk"]["kw"] for each in tomllib.loads(client.get(f"{at}file").text)["events"]] == ["480"]


def test_a_year_is_settled_and_billed_again_in_another_rate(client, tmp_path, cli):
    at = new_point(client, sadzba="D1", id="dom")
    client.post(f"{at}reading", data={"from": "2026-01-01", "to": "2026-12-31", "kwh": "9000"})
    assert "Download the record" in (page := client.get(f"{at}settlement")).text
    assert 'name="year" size="4" inputmode="numeric" value="2026"' in page.text
    (file := tmp_path / "dom.toml").write_bytes(client.get(f"{at}file").content)
    net = sz.load_point(file).settle(2026, as_sadzba="D2").net.amount
    asked = {"year": "2026", "as_sadzba": "D2"}
    for name in ("settlement", "page"):
        assert net and f"{abs(net)} €" in text_of(client.get(at + name, params=asked))
    (record := tmp_path / "dom.json").write_bytes(client.get(f"{at}record", params=asked).content)
    assert json.loads(record.read_bytes())["net"] == str(net) and cli("replay", record).code == 0


def test_an_error_names_a_field_by_its_label(client):
    at = new_point(client)
    add(client, at, a=one_day(1, "Odber (kW)"))
    assert "Margin on the peaks (%): " in text_of(client.get(f"{at}advice", params={"margin": "x"}))


def test_a_dot_that_may_mark_thousands_is_refused_in_slovak(client):
    at = new_point(client, mrk_kw="500.125")
    client.post("language", data={"lang": "sk"})
    march = {"from": "1. 3. 2026", "to": "31. 3. 2026", "kwh": "1.200", "max_kw": "5"}
    for page in (
        client.post(f"{at}reading", data=march),
        client.post(f"{at}contract", data=X2 | {"mrk_kw": "1.200", "rk.kw": "1000"}),
        client.get(f"{at}changes", params={"type": "change_rk", "rk.kw": "1.200"}),
    ):
        assert page.status_code == 422 and "môže byť 1 200 aj 1,200;" in page.text
    client.post(f"{at}reading", data=march | {"kwh": "1,200"})
    assert readings(client, at)[0]["kwh"] == "1.200"
    assert client.post(f"{at}contract", data=X2 | {"mrk_kw": "500.125"}).status_code == 200


def test_a_double_click_sends_its_form_once(tab, client):
    tab.goto(f"{new_point(client)}meters")
    tab.get_by_text("Type a reading").click()
    tab.evaluate(
        "window.sent = 0; addEventListener('submit', (event) => { sent++; event.preventDefault(); })"
    )
    tab.get_by_role("button", name="Add", exact=True).dblclick()
    assert tab.evaluate("sent") == 1


def test_a_reading_with_every_column_fits_the_page_and_typing_survives_the_other_language(tab, look, client):
    at = new_point(client, **{"odovzdavacie_miesto.mrk_kw": "60"})
    values = dict.fromkeys(("kwh_vt", "kwh_nt", "kvarh_ind", "kvarh_cap"), "1234567.891") | {
        "kwh": "2469135.782"
    }
    values |= {"from": "2026-10-01", "to": "2026-10-31", "max_kw": "4321.125", "feed_max_kw": "4321.125"}
    client.post(f"{at}reading", data=values).raise_for_status()
    tab.goto(f"{at}meters")
    tab.get_by_text("Type a reading").click()
    tab.get_by_label("Energy (kWh)").fill("77")
    press(tab, "Slovensky")
    look("point-wide-readings")
    assert tab.locator("input[name=kwh]").input_value() == "77"
    assert tab.locator(".scroll").evaluate("table => table.scrollWidth <= table.clientWidth")
