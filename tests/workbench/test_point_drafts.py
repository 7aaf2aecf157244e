"""A point that is worked on over many requests: nothing carries over, goes missing or is undone unseen."""

import json
import tomllib
from decimal import Decimal

from benches import X2, drop, february, fields_of, new_point, one_day, press, shown, text_of, upload

import sadzobnik as sz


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


def test_the_point_file_has_the_days_that_are_not_on_the_screen(client):
    at = new_point(client)
    add(client, at, a=february())
    client.post(f"{at}view", data={"tab": "invoices", "from": "2026-02-01", "to": "2026-02-10"})
    assert str(readings(client, at)[-1]["to"]) == "2026-02-28"
    add(client, at, b=one_day(20, "Odber (kW)", "5"))
    assert str(readings(client, at)[-1]["to"]) == "2026-02-10"
    assert client.get(f"{at}file").text.startswith("# The meter files were taken only for 2026-02-01")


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
    assert "Margin on the peaks, %: " in text_of(client.get(f"{at}advice", params={"margin": "x"}))


def test_a_dot_that_may_mark_thousands_is_refused_in_slovak(client):
    at = new_point(client, mrk_kw="500.125")
    client.post("language", data={"lang": "sk"})
    march = {"from": "1. 3. 2026", "to": "31. 3. 2026", "kwh": "1.200", "max_kw": "5"}
    for page in (
        client.post(f"{at}reading", data=march),
        client.post(f"{at}contract", data=X2 | {"mrk_kw": "1.200", "rk.kw": "1000"}),
        client.get(f"{at}changes", params={"type": "change_rk", "rk.kw": "1.200"}),
    ):
        assert page.status_code == 422 and "môže byť 1200 aj 1,200;" in page.text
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
