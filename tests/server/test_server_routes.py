import asyncio
import json
import re
import socket
import subprocess
import sys
import tomllib
from decimal import Decimal
from pathlib import Path

import pytest

import sadzobnik as sz

pytest.importorskip("fastapi")
httpx = pytest.importorskip("httpx")
jsonschema = pytest.importorskip("jsonschema")

from fastapi.testclient import TestClient  # noqa: E402

from sadzobnik.server.app import create_app  # noqa: E402
from sadzobnik.server.limits import Limits  # noqa: E402

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
MEGABYTE = 2**20


def document(name):
    """A TOML example as JSON would hold it."""
    return json.loads(json.dumps(tomllib.loads((EXAMPLES / name).read_text("utf-8")), default=str))


HALA, HOME, REQUESTS, LEVIES = (
    document(f"{name}.toml") for name in ("hala", "domacnost", "ziadosti", "odvody-priklad")
)
AGES = HOME | {"readings": [{"from": "2026-01-01", "to": "2199-12-31", "kwh": 1}]}


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(limits=Limits(megabytes=1)))


def closed(schema):
    """With no room for a key that the description leaves out."""
    if not isinstance(schema, dict | list):
        return schema
    if isinstance(schema, list):
        return list(map(closed, schema))
    shut = {"additionalProperties": False} if "properties" in schema else {}
    return shut | {key: closed(value) for key, value in schema.items()}


@pytest.fixture(scope="module")
def ask(client):
    """Makes a request, and holds the answer against the service's own description."""
    spec = closed(client.get("/openapi.json").json())

    def validate(value, content):
        jsonschema.Draft202012Validator(content["schema"] | {"components": spec["components"]}).validate(
            value
        )

    def ask(route, body=None, status=200):
        response = client.request("GET" if body is None else "POST", f"/v1/{route}", json=body)
        assert response.status_code == status, response.text
        [operation] = spec["paths"][re.sub("(?<=rulebooks/).*", "{number}", f"/v1/{route}")].values()
        validate(
            response.json(), operation["responses"][str(status)]["content"][response.headers["content-type"]]
        )
        if body is not None and status == 200:
            validate(body, operation["requestBody"]["content"]["application/json"])
        return response.json()

    return ask


@pytest.mark.parametrize(
    ("route", "body", "words"),
    [
        ("bill", {"point": HALA}, "bill hala.toml"),
        (
            "bill",
            {"point": HALA, "period": "2026-03", "levies": LEVIES},
            "bill hala.toml --period 2026-03 --levies odvody-priklad.toml",
        ),
        ("check", {"point": REQUESTS}, "check ziadosti.toml"),
        ("settle", {"point": HALA, "year": 2026}, "settle hala.toml --year 2026"),
        ("advise", {"point": HOME}, "advise domacnost.toml"),
        (
            "advise",
            {"point": HALA, "period": "2026-03", "margin": 5},
            "advise hala.toml --period 2026-03 --margin 5",
        ),
        ("rulebooks", None, "rules list"),
        ("rulebooks/0162-2026-E?sadzba=X2", None, "rules show 0162/2026/E --sadzba X2"),
        ("rulebooks/0139/2012/E", None, "rules show 0139/2012/E"),
    ],
)
def test_a_route_answers_as_its_command_does(ask, cli, monkeypatch, route, body, words):
    monkeypatch.chdir(EXAMPLES)
    assert ask(route, body) == json.loads(cli(*words.split(), "--format", "json").out)


def test_replay_answers_as_its_command_does(ask, cli, tmp_path):
    record = ask("bill", {"point": HALA, "period": {"from": "2026-03-01", "to": "2026-03-31"}})
    assert ask("bill", record["inputs"]) == record
    assert ask("replay", record)["ok"]
    record["invoices"][0]["lines"][0]["amount"] = "1.00"
    (tmp_path / "record.json").write_text(json.dumps(record, indent=2))
    replayed = ask("replay", record)
    assert not replayed["ok"]
    assert replayed == json.loads(cli("replay", tmp_path / "record.json", "--format", "json").out)


def test_a_correction_of_a_correction(ask):
    stored = [ask("bill", {"point": HOME, "levies": LEVIES})]
    for kwh in (3840, 2840):
        point = HOME | {"readings": [HOME["readings"][0] | {"kwh": kwh}]}
        stored.append(ask("correct", {"point": point, "billed": stored, "levies": LEVIES}))
    assert stored[2]["gross"] == f"-{stored[1]['gross']}"
    assert stored[2]["lines"][0]["causes"][0]["code"] == "input_changed"
    assert ask("replay", stored[2])["ok"]
    assert ask("correct", {"point": HOME, "billed": stored[1:2]}, 422)["cause"] == "original_missing"
    assert ask("correct", {"point": HOME, "billed": [{"lines": [0] * 2000}]}, 422)["cause"] == "too_many"


def change_rk(kw, requested, effective, **keys):
    return {
        "type": "change_rk",
        "rk": {"kw": kw, "months": 12},
        "requested": requested,
        "effective": effective,
    } | keys


def test_events_are_filed_one_by_one(ask):
    point = ask("apply", {"point": HALA, "event": change_rk(450, "2026-02-10", "2027-01-01")})["point"]
    early = change_rk(300, "2026-02-11", "2026-04-01")
    refused = ask("apply", {"point": point, "event": early})
    assert (refused["verdict"]["accepted"], refused["verdict"]["grantable"]) == (False, True)
    assert refused["point"] == point
    point = ask("apply", {"point": point, "event": early | {"granted": True}})["point"]
    point = ask("apply", {"point": point, "event": {"type": "terminate", "effective": "2026-04-15"}})["point"]
    [april] = ask("bill", {"point": point, "period": "2026-04"})["invoices"]
    assert april["to"] == "2026-04-15"
    alerts = [note["code"] for note in april["notes"] if note.get("alert")]
    # April's peak may have come after the contract's end.
    assert alerts == ["granted", "peak_unplaced", "beyond_contract"]
    assert ask("apply", {"point": point, "event": {"type": "terminate"}}, 422)["place"] == "event.effective"


def test_a_change_of_customer(ask):
    body = {"point": HALA, "first_day": "2026-07-01", "terms": {"rk": {"kw": 350, "months": 3}}}
    ended, started = ask("hand-over", body).values()
    assert ended["events"] == [{"type": "terminate", "effective": "2026-06-30"}]
    assert (started["since"], started["rk"]) == ("2026-07-01", {"kw": "350", "months": 3})
    assert ask("hand-over", body | {"terms": {"rk": {"kw": -1, "months": 3}}}, 422)["place"] == "terms.rk.kw"


def test_advances_an_estimate_and_its_correction(ask):
    spring = {"from": "2012-02-01", "to": "2012-06-30", "kwh": 1510}
    point = HOME | {"sustava": "istrochem", "since": "2012-02-01", "readings": [spring]}
    advances = ask("advances", {"point": point, "year": 2012, "kwh": 2400})
    paid = [payment["amount"] for payment in advances["payments"]]
    assert (paid, advances["total"]) == (["9.14"] * 11, "100.54")
    autumn = {"from": "2012-07-01", "to": "2012-12-31"}
    point = ask("estimate", {"point": point, "period": autumn})["point"]
    # 10 kWh a day.
    assert (Decimal(point["readings"][1]["kwh"]), point["readings"][1]["estimated"]) == (1840, True)
    billed = [ask("bill", {"point": point})]
    assert [note["code"] for note in billed[0]["invoices"][0]["notes"] if note.get("alert")] == [
        "estimated_from"
    ]
    point = ask("correct-readings", {"point": point, "readings": [autumn | {"kwh": 840}]})["point"]
    billed.append(ask("correct", {"point": point, "billed": billed}))
    assert billed[1]["lines"][0]["causes"][0]["code"] == "estimate_replaced"
    [fresh] = ask("bill", {"point": point})["invoices"]
    due = str(Decimal(fresh["net"]) - Decimal("100.54"))
    assert ask("balance", {"billed": billed, "paid": paid}) == {
        "billed": fresh["net"],
        "paid": "100.54",
        "due": due,
    }
    assert ask("balance", {"billed": billed, "paid": ["1.005"]}, 422)["place"] == "paid"
    assert ask("estimate", {"point": HALA, "period": "2027-01"}, 422)["cause"] == "no_estimates"


def test_a_wrong_rate_is_billed_again_for_a_period(ask):
    half = {"from": "2026-07-01", "to": "2026-12-31"}
    record = ask("settle", {"point": HOME, "year": 2026, "as_sadzba": "D1", "period": half})
    assert (record["from"], record["inputs"]["period"]) == ("2026-07-01", half)
    assert ask("settle", record["inputs"]) == record
    assert ask("replay", record)["ok"]
    assert ask("settle", {"point": HOME, "year": 2026, "period": half}, 422)["place"] == "period"


def test_a_number_is_read_exactly(client):
    body = json.dumps({"point": HOME}).replace("2840", "2840.00000000000000000001")
    assert '"2840.00000000000000000001"' in client.post("/v1/bill", content=body).text


def test_a_refusal_carries_its_verdict(ask):
    problem = ask("bill", {"point": HALA | {"rk": {"kw": 600, "months": 12}}}, 422)
    assert (problem["code"], problem["verdict"]["accepted"]) == ("refused", False)


@pytest.mark.parametrize(
    ("route", "body", "cause", "place"),
    [
        ("bill", {}, "missing", "point"),
        ("bill", {"point": HALA, "peroid": 2026}, "misspelt", ""),
        ("bill", {"point": HALA | {"mrk_kw": -1}}, "negative", "point.mrk_kw"),
        ("bill", {"point": HALA, "period": {"from": "2026-01-01", "to": "2031-01-01"}}, "too_long", "period"),
        ("bill", {"point": AGES}, "too_long", "period"),
        ("advise", {"point": AGES, "period": "2026-01"}, "too_long", "period"),
        ("replay", {"kind": "bill", "inputs": {"point": AGES}}, "too_long", "inputs"),
        ("replay", {"kind": "traction", "inputs": {"peaks": AGES["readings"]}}, "too_long", "inputs"),
        ("replay", {"inputs": {"points": [{"events": [{}] * 51}] * 2}}, "too_many", "events"),
        ("replay", {"point": HALA}, "not_a_record", ""),
        ("check", {"point": HALA | {"EVENTS": [{}] * 101}}, "too_many", "events"),
        ("settle", {"point": HALA, "year": 26}, "not_a_period", "year"),
    ],
)
def test_bad_input_is_a_problem_document(ask, route, body, cause, place):
    problem = ask(route, body, 422)
    assert (problem["status"], problem["cause"], problem["place"]) == (422, cause, place)


@pytest.mark.parametrize(
    "body", [b"", b"{", b"[]", b"\xff\0\0", b"[" * 100_000, b'{"a":1,"a":2}', b"9" * 9000], ids=len
)
def test_a_body_that_is_no_json_object(client, body):
    response = client.post("/v1/bill", content=body)
    assert (response.status_code, response.headers["content-type"]) == (400, "application/problem+json")


def test_no_path_in_a_request_is_read(ask, tmp_path):
    path = str(EXAMPLES / "hala.toml")
    assert ask("bill", {"point": path}, 422)["cause"] == "not_a_table"
    assert (
        ask("bill", {"point": HALA, "levies": str(EXAMPLES / "odvody-priklad.toml")}, 422)["place"]
        == "levies"
    )
    heir = tmp_path / "heir.toml"
    heir.write_text('number = "9001/2027/E"\nextends = "0162/2026/E"\nfrom = 2027-01-01\nto = 2027-12-31')
    ask(f"rulebooks/{heir}", status=404)
    assert TestClient(create_app(sz.Rulebooks.load(heir))).get("/v1/rulebooks/9001-2027-E").is_success


@pytest.mark.parametrize(("path", "status"), [("/docs", 404), ("/redoc", 404), ("/v1/bill", 405)])
def test_other_requests(client, path, status):
    assert client.get(path).json()["status"] == status


def test_a_body_that_stalls_is_given_up(monkeypatch):
    monkeypatch.setattr("sadzobnik.server.app.SECONDS_FOR_BODY", 0)

    async def stalling():
        await asyncio.Event().wait()
        yield b""

    async def post():
        async with httpx.AsyncClient(transport=httpx.ASGITransport(create_app())) as client:
            return await client.post("http://localhost/v1/bill", content=stalling())

    assert asyncio.run(post()).status_code == 408


def test_the_command_serves_on_loopback_and_limits_a_body_of_either_kind():
    words = [sys.executable, "-m", "sadzobnik", "serve", "--port", "0", "--max-body", "1"]
    with subprocess.Popen(words, stderr=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", server.stderr.readline())[0]
            body = json.dumps({"point": HOME}).encode()
            with httpx.Client(base_url=url, trust_env=False, timeout=60) as client:
                for size, status in ((MEGABYTE, 200), (MEGABYTE + 1, 413)):
                    for content in (body.ljust(size), iter([body, b" " * (size - len(body))])):
                        assert client.post("/v1/bill", content=content).status_code == status
        finally:
            server.terminate()
        assert server.stderr.read() == ""


def test_a_taken_port(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = cli("serve", "--port", taken.getsockname()[1])
    assert done.code == 2 and "cannot listen on '127.0.0.1:" in done.err


def test_a_missing_extra(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    done = cli("serve")
    assert done.code == 2 and "sadzobnik[server]" in done.err
