"""A charge that one rulebook entry declares, everywhere that a charge appears."""

import json
import pickle
from decimal import Decimal

import pytest

import sadzobnik as sz
from sadzobnik.analyst.plausibility import doubts

HEADING = {"number": "9001/2027/E", "extends": "0162/2026/E", "from": "2027-01-01", "to": "2027-12-31"}
LABEL = {"en": "Reading fee", "sk": "Poplatok za odpočet"}
VN = {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
NN = {"sadzba": "C2-X3", "istic": "3x50", "metering": "A"}
YEAR = {"from": "2027-01-01", "to": "2027-12-31"}
VAT = YEAR | {"percent": 23}


def fee(price="6.20 EUR/month", **keys):
    return {"kind": "fee", "clause": "A.VIII", "code": "odpocet", "label": LABEL, "price": price} | keys


def books(price="6.20 EUR/month", also=None, **keys):
    return sz.Rulebooks.of(HEADING | {"rules": {"odpocet": fee(price, **keys), **(also or {})}})


def table(contract=VN, since="2027-03-01", kwh=10_000):
    reading = {"from": since, "to": "2027-03-31", "kwh": kwh, "max_kw": 25}
    return {"id": "om", "sustava": "hydro-gen", "since": since, **contract, "readings": [reading]}


def point(rulebooks=None, *args, **named):
    return sz.point_from_dict(table(*args, **named), rulebooks or books())


def fee_line(faktura):
    [line] = [line for line in faktura.lines if line.code == "odpocet"]
    return line


@pytest.mark.parametrize(
    ("price", "contract", "quantity", "unit", "amount"),
    [
        ("6.20 EUR/month", VN, "1", "month", "6.20"),
        ("0.002 EUR/kWh", VN, "10000", "kWh", "20.00"),
        ("2.5 EUR/MWh", VN, "10", "MWh", "25.00"),
        ("2.5 EUR/MWh", VN | {"transformer": {"losses_pct": 4}}, "10.4", "MWh", "26.00"),
        ("0.10 EUR/kW/month", VN, "400", "kW·month", "40.00"),
        ("100 €/mes./MW", VN, "0.4", "MW·month", "40.00"),
        ("0.10 EUR/A/month", NN, "150", "A·month", "15.00"),
        ("0.10 EUR/A/month", NN | {"rk": {"a": 30}}, "90", "A·month", "9.00"),
        ("0.10 EUR/kW/month", NN | {"rk": {"kw": 30}}, "30", "kW·month", "3.00"),
    ],
)
def test_a_fee_is_its_quantity_at_its_price(price, contract, quantity, unit, amount):
    [faktura] = point(books(price, applies_to=[contract["sadzba"]]), contract).bill()
    line = fee_line(faktura)
    assert (line.quantity.value, line.quantity.unit) == (Decimal(quantity), unit)
    assert line.amount.amount == (line.quantity * line.unit_price).to("EUR") == Decimal(amount)
    assert "9001/2027/E A.VIII" in line.clauses
    assert (line.label("en"), line.label("sk")) == tuple(LABEL.values())


@pytest.mark.parametrize(("choice", "amount"), [("month_days", "3.00"), ("365", "3.06")])
def test_part_of_a_month_is_prorated_as_pristup_is(choice, amount):
    [faktura] = point(None, VN | {"vyklad": {"pomerna_cast": choice}}, "2027-03-17").bill()
    assert faktura.amount("odpocet").amount == Decimal(amount)
    assert fee_line(faktura).vyklad == ("pomerna_cast",)


def test_it_stands_before_the_levies_unless_it_names_its_place():
    odvody = sz.levies_from_dict({"levies": [YEAR | {"code": "njf", "eur_per_mwh": 3}]})
    early = books(after="pristup")
    codes = [[line.code for line in point(each).bill(odvody=odvody)[0].lines] for each in (books(), early)]
    assert codes[0] == ["pristup", "distribucia", "straty", "odpocet", "njf"]
    assert codes[1] == ["pristup", "odpocet", "distribucia", "straty", "njf"]


def test_another_rule_can_exempt_from_it():
    spared = {"spared": {"kind": "vulnerable", "clause": "A.IX", "exempt": ["odpocet"]}}
    rulebooks = books(also=spared)
    [paying], [exempt] = (point(rulebooks, VN | {"vulnerable": flag}).bill() for flag in (False, True))
    assert (paying.amount("odpocet").amount, exempt.amount("odpocet").amount) == (Decimal("6.20"), 0)
    [note] = [note for note in exempt.notes if note.charge == "odpocet"]
    assert note.clauses == ("9001/2027/E A.IX",)
    assert sz.result_from_dict(sz.Faktura, sz.result_to_dict(exempt)).notes == exempt.notes
    with pytest.raises(sz.InputError, match="Did you mean 'odpocet'"):
        paying.amount("odpocty")


def test_a_point_with_nothing_to_measure_it_by_says_so():
    unmetered = {"sadzba": "C9", "istic": "1x10"}
    for price, says in (("1 EUR/kWh", "not metered"), ("1 EUR/kW/month", "has no RK")):
        [faktura] = point(books(price), unmetered).bill()
        assert [note.text() for note in faktura.notes if note.charge == "odpocet" and says in note.text()]
    member = {"sadzba": "X2", "mrk_kw": 500, "traction": "member"}
    [faktura] = point(books("1 EUR/kW/month"), member).bill()
    assert [alert.charge for alert in faktura.alerts] == ["odpocet"]


def test_it_can_have_a_vat_rate_of_its_own():
    given = {"vat": [VAT, VAT | {"percent": 5, "codes": ["odpocet"]}]}
    odvody = sz.levies_from_dict(given, books())
    [faktura] = point().bill(odvody=odvody)
    assert (faktura.vat[1].variant, faktura.vat[1].amount.amount) == ("5 %", Decimal("0.31"))
    assert sz.replay(sz.bill_record(point(), odvody=odvody), books()).ok
    with pytest.raises(sz.InputError, match=r"vat\[1\].codes"):
        sz.levies_from_dict(given)


@pytest.mark.parametrize("code", ["odpocet", "fee"])
def test_its_record_replays_and_opens_without_the_rulebook(code):
    billed, odvody = point(books(code=code)), sz.levies_from_dict({"vat": [VAT]})
    record = sz.bill_record(billed, odvody=odvody)
    assert sz.replay(record, books(code=code)).ok
    assert not sz.replay(record, books("6.30 EUR/month", code=code)).ok
    [opened] = sz.result_of(record)
    assert opened == billed.bill(odvody=odvody)[0] == pickle.loads(pickle.dumps(opened))
    assert opened.lines[-1].label("sk") == LABEL["sk"]
    assert LABEL["sk"] in sz.bill_page(billed, lang="sk", rulebooks=books(code=code))


def test_it_is_corrected_like_any_other():
    rulebooks = books("2 EUR/MWh")
    record, right = sz.bill_record(point(rulebooks)), point(rulebooks, kwh=12_000)
    oprava = sz.correct(right, [record])
    assert oprava.amount("odpocet").amount == Decimal("4.00")
    assert [line.label() for line in oprava.lines] == ["Distribution", "Losses", "Reading fee"]
    corrected = sz.correction_record(right, [record])
    assert sz.replay(corrected, rulebooks).ok
    assert sz.result_of(corrected) == oprava


@pytest.mark.parametrize(
    "name", ["odpocet", "POPLATOK ZA ODPOCET 03/2027", "Reading fee", "Mesačný poplatok MDS"]
)
def test_it_is_reconciled_under_any_of_its_names(name):
    billed = point(books(synonyms=["mesačný poplatok MDS"]))
    others = [sz.BilledLine(line.code, line.amount) for line in billed.bill()[0].lines[:-1]]
    assert sz.reconcile(billed, [*others, sz.BilledLine(name, "6.20")]).ok
    for wrong in ([sz.BilledLine(name, "6.30")], []):
        [row] = [row for row in sz.reconcile(billed, others + wrong).rows if not row.ok]
        assert (row.status, row.label()) == ("differs", "Reading fee")


@pytest.mark.parametrize(
    ("price", "doubted"), [("2.5 EUR/kWh", True), ("2.5 EUR/MWh", False), ("900 EUR/month", False)]
)
def test_a_price_for_the_wrong_unit_is_doubted(price, doubted):
    keys = [key for key, _ in doubts(books(price).book("9001/2027/E"))]
    assert keys == ["rules.odpocet.price"] * doubted


def test_a_batch_totals_it(write, tmp_path):
    listed = write("points.jsonl", "".join(json.dumps(table() | {"id": id}) + "\n" for id in "ab"))
    summary = sz.bill_batch(listed, tmp_path / "out.jsonl", rulebooks=books())
    assert (summary.totals[-1].code, summary.totals[-1].amount) == ("odpocet", Decimal("12.40"))
    assert LABEL["sk"] in summary.text("sk")


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"code": "straty"}, "rules.odpocet.code: 'straty' is the code of the charge Losses"),
        ({"code": "Odpočet 1"}, "is not a code"),
        ({"label": "Distribúcia elektriny"}, "already names the charge distribucia"),
        ({"synonyms": ["straty pri distribucii"]}, "already names the charge straty"),
        ({"label": {"en": "Reading fee", "sl": "Odpočet"}}, "label: 'sl' is not known"),
        ({"price": "1 EUR/kVArh"}, "rules.odpocet.price"),
        ({"price": "1 EUR/A/month"}, "priced by the amp"),
        ({"also": {"again": fee("1 EUR/kWh")}}, "again"),
        ({"applies_to": ["VN"], "also": {"nn": fee(label="Other", applies_to=["NN"])}}, "another label"),
    ],
)
def test_a_faulty_declaration_is_refused(keys, says):
    with pytest.raises(sz.RulebookError, match=says):
        books(**keys)
