"""Every error that the forms and uploads can be made to give, read in a browser for a programmer's words."""

import re
from io import BytesIO

from benches import PROGRAMMERS, X2, february, form_of, new_point, one_day, settled, text_of
from openpyxl import load_workbook

from sadzobnik import invoicing
from sadzobnik.workbench.point.form import CONTRACT, READING, REQUEST

DAYS = {"requested": "2026-02-10", "effective": "2026-03-01"}
MARCH = {"from": "2026-03-01", "to": "2026-03-31"}
JANUARY = {"year": "2027", "month": "1", "on": "2027-02-05"}
NN = {"sadzba": "C2-X3", "istic": "3x63", "metering": "A"}
CONTRACTS = [
    {"rk.kw": "501"},
    {"rk.kw": ""},
    {"mrk_kw": ""},
    {"since": "1990-01-01", "until": "1989-01-01"},
    {"transformer.kva": "400", "transformer.losses_pct": "90"},
    {"odovzdavacie_miesto.source": "solar"},
    NN | {"rk.a": "20"},
    NN | {"fallback_istic": "3x25"},
    NN | {"istic": "unknown"},
    {"sadzba": "C9", "installed_w": "90000"},
    {"sadzba": "C11", "istic": "3x25", "until": "2026-12-31"},
]
READINGS = [{"kwh_vt": "5"}, {"kwh": "1", "kwh_vt": "5", "kwh_nt": "5"}, {}, {"from": "2026-04-01"}]
REQUESTS = [
    {"type": "change_rk", "rk.months": "12"},
    {"type": "change_rk", "rk.kw": "300", "rk.months": "12"},
    {
        "type": "change_rk",
        "rk.kw": "490",
        "rk.months": "12",
        "effective": "2026-02-01",
        "requested": "2026-01-05",
    },
    {"type": "change_rk", "rk.kw": "490", "rk.months": "12", "effective": "2030-01-01"},
    {"type": "change_mrk"},
    {"type": "change_sadzba", "sadzba": "D4"},
    {"type": "change_sadzba", "sadzba": "nič"},
    {"type": "skusobna_prevadzka", "until": "2026-04-30"},
    {"type": "extend_skusobna_prevadzka", "until": "2026-04-30"},
    {"type": "install"},
    {"type": "install", "facts": "pump"},
    {"type": "terminate", "until": "2026-02-15"},
    {"type": "waive", "what": "prekazka", "month": "1/2026"},
    {"type": "confirm_ancillary", "month": "1/2026"},
    {"type": "capacitor_report"},
    {"type": "compensation_outage", "until": "2026-02-01", "kvar": "5"},
    {"type": "nič"},
]
EXPORTS = [
    one_day(1),
    one_day(1, "Výkon (kW)"),
    one_day(1, "Odber (kW)", "90000"),
    one_day(1, "Odber (kW)", "1.234").replace(b"1.2.2026", b"01/02/2026").replace(b";", b"\t"),
    one_day(1, "Odber (kW);Status", "5;Q7"),
    one_day(1, "Odber (kW);Násobiteľ", "5;x"),
    b"a;b\n1;2",
    b"\0\1\2",
]
POINT = 'id = "a"\nsustava = "hydro-gen"\nsince = 2026-01-01\nsadzba = "X2"\nmrk_kw = 500\n'
POINT += "rk = { kw = 400, months = 12 }\n"
FILES = [
    POINT
    + '[[events]]\ntype = "change_rk"\nrequested = 2026-02-10\neffective = 2026-03-01\n'
    + "rk = { kw = 300, months = 12 }",
    POINT + "[[readings]]\nfrom = 2026-01-01\nto = 2026-01-31\nmax_kw = -1",
    POINT + 'rulebooks = ["9001/2026/E"]',
    POINT + "farba = 1",
    "Číslo OM;Sadzba\na;X2\nb;X2",
    '{"id": 1}\n{"id": 2}',
]
# Lays a page out in the open one, which is several times quicker than going to it.
SHOW = """async (url) => {
  const answer = await fetch(url), content = document.getElementById("content");
  const page = new DOMParser().parseFromString(await answer.text(), "text/html");
  content.replaceChildren(...page.getElementById("content").childNodes);
  return [answer.status, content.innerText];
}"""
# A cell of the made-up workbook, and what is put there.
CELLS = [
    ("Odberatelia", "F2", "123"),
    ("Miesta", "K2", None),
    ("Miesta", "D3", "nikde"),
    ("Miesta", "I3", "x"),
    ("Zmeny", "G2", 100),
    ("Zmeny", "B2", "nič"),
    ("Odpočty", "E2", 5),
    ("Odpočty", "A3", "nikto"),
    ("Odpočty", "D1", "Spotrba (kWh)"),
]


def of_a_typed_point(client):
    for each in [*CONTRACTS, *({key: "?"} for key in CONTRACT if key in X2 or key == "until")]:
        yield client.post("point", data=X2 | each)
    at = new_point(client)
    later = {"type": "change_rk", "rk.kw": "450", "rk.months": "12"} | DAYS
    client.post(f"{at}changes", data=later).raise_for_status()
    for each in [*READINGS, *({"kwh": "1", key: "?"} for key in READING)]:
        yield client.post(f"{at}reading", data=MARCH | each)
    for each in [*REQUESTS, *(later | {key: "?"} for key in REQUEST if key in later)]:
        yield client.get(f"{at}changes", params=DAYS | each)
    yield client.post(f"{at}changes", data=later | {"rk.kw": "300"})
    yield client.post(f"{at}view", data={"tab": "invoices", "from": "2026-03-01"})
    yield client.post(f"{at}compare", files={"billed": ("f.csv", b"a;b")})
    client.post(f"{at}reading", data=MARCH | {"kwh": "5", "feed_max_kw": "3"})
    for tab in (
        "invoices",
        "advice",
        "advice?margin=x",
        "settlement?year=x",
        "settlement?year=2026&as_sadzba=D1",
    ):
        yield client.get(at + tab)
    for content in EXPORTS:
        yield client.post(f"{(at := new_point(client))}meters", files={"meters": ("a.csv", content)})
    at = new_point(client, sadzba="D3 Aktiv", istic="3x25")
    client.post(f"{at}meters", files={"meters": ("a.csv", february(value="1"))})
    for option, answer in (("nt", "?"), ("unit", "kWh")):
        yield client.post(f"{at}answer", data={"option": option, "answer": answer, "file": "a.csv"})
    for text in FILES:
        yield client.post("point/open", files={"point": ("a.toml", text.encode())})


def of_the_folder(client, folder):
    def everywhere():
        yield settled(client, client.post("month/run", data=JANUARY))
        yield settled(client, client.get("", params={"on": "2027-02-05"}))

    yield from everywhere()
    yield settled(client, client.get("report"))
    yield client.post("letters", data={"on": "2027-02-05"})
    files = {path.name: path.read_bytes() for path in invoicing.init(folder)}
    for each in ({"year": "x"}, {"on": "x"}, {"on": "2020-01-01"}, {"year": "2028", "on": "2028-02-05"}):
        yield settled(client, client.post("month/run", data=JANUARY | each))
    for form in ("month/operator", "month/levies"):
        sound = form_of(client.get(form), form)
        keys = (
            "ico",
            "iban",
            "due_days",
            "advance_documents_from",
            "levies[1].to",
            "vat[0].percent",
            "vat[0].codes",
        )
        yield from (client.post(form, data=sound | {key: "?"}) for key in keys if key in sound)
    for name, content in (
        ("sustava.xlsx", b"x"),
        ("a.toml", b"ico = 1"),
        ("a.toml", b"[[vat]]"),
        ("a.pdf", b""),
    ):
        yield client.post("month/inputs", files={"inputs": (name, content)})
    for sheet, cell, value in CELLS:
        book = load_workbook(BytesIO(files["sustava.xlsx"]))
        book[sheet][cell] = value
        book.save(folder / "sustava.xlsx")
        yield (home := settled(client, client.get("", params={"on": "2027-02-05"})))
        if cell in ("K2", "G2", "B2", "E2"):
            at = re.search(r'/(point/\w+/)contract">OM-1<', home.text)[1]
            yield client.get(at + ("meters" if sheet == "Odpočty" else "changes"))
            yield client.get(at + "invoices")
    (folder / "sustava.xlsx").write_bytes(files["sustava.xlsx"])
    spoilt = {
        "operator.toml": re.sub(rb"ic_dph = .*", b"", files["operator.toml"]),
        "levies.toml": files["levies.toml"].partition(b"[[vat]]")[0],
        "rules/a.toml": b'number = "9001/2027/E"\nextends = "0162/2026/E"\nfoo_bar = 1',
        "meters/OM-1.csv": one_day(1),
    }
    for name, content in spoilt.items():
        (folder / name).write_bytes(content)
        yield from everywhere()
        (folder / name).write_bytes(files[name]) if name in files else (folder / name).unlink()


def test_no_error_shows_a_key_a_flag_or_a_command(tab, client, address, folder):
    """Each is read in English as it comes, and in Slovak as the browser lays it out."""
    seen, found = set(), []
    for pages in (of_a_typed_point(client), of_the_folder(client, folder)):
        for page in pages:
            english = text_of(page).replace(str(folder), "")
            is_error = re.search('role="(alert|note)"|id="verdict"|class="(fault|input)"', page.text)
            found += (
                [] if is_error and page.status_code < 500 else [f"no error: {page.url} {english[200:500]}"]
            )
            back = re.search(r'name="back" value="(.*?)"', page.text)[1].replace("&amp;", "&")
            client.post("language", data={"lang": "sk"}, follow_redirects=False)
            status, slovak = tab.evaluate(SHOW, address + back)
            assert status == page.status_code
            slovak = slovak.replace(str(folder), "")
            client.post("language", data={"lang": "en"}, follow_redirects=False)
            seen.add(slovak)
            found += [
                text[max(word.start() - 60, 0) : word.end() + 40]
                for text in (english, slovak)
                for word in PROGRAMMERS.finditer(text)
            ]
    assert len(seen) > 100 and found == []
