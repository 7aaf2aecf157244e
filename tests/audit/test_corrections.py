import json
import re
from datetime import date, timedelta
from decimal import Decimal
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sadzobnik as sz
from sadzobnik.audit.corrections import Billed, correct, correction_page, correction_record
from sadzobnik.audit.opening import result_of
from sadzobnik.domain.oprava import Oprava
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.files.levies import levies_to_dict
from sadzobnik.server.life import balance

MARCH = {"from": "2026-03-01", "to": "2026-03-31", "kwh": 151340, "max_kw": "430.5"}
HOME = {"id": "dom", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D2", "istic": "3x25"}
SHOP = HOME | {"sadzba": "C2-X3", "metering": "C"}
HALL = HOME | {"sadzba": "X2", "istic": None, "mrk_kw": 28, "rk": {"kw": 20, "months": 1}}
ASKED = {"requested": "2026-02-02", "effective": "2026-03-01"}
EVENTS = [
    ASKED | {"type": "change_rk", "rk": {"kw": 25, "months": 3}},
    ASKED | {"type": "change_mrk", "mrk_kw": 35},
    ASKED | {"type": "skusobna_prevadzka", "until": "2026-04-30", "purpose": "rk"},
    {"type": "waive", "what": "prekrocenie", "month": "2026-03", "requested": "2026-03-02"},
]


@pytest.fixture(scope="module")
def march(hala, amended):
    return lambda reading=None, **keys: amended(hala, readings=[MARCH | (reading or {})], **keys)


def amounts(oprava):
    return {line.code.name: str(line.amount.amount) for line in oprava.lines + oprava.vat}


def why(oprava):
    return [cause.text().replace("\u00a0", " ") for cause in oprava.causes]


def test_a_corrected_reading_gives_the_difference_by_line(march):
    oprava = correct(march({"kwh": 150340, "max_kw": 400}), [sz.bill_record(march())])
    # 1,000 kWh at 0.010315 and 0.004629 €, and 30.5 kW at 33.1939 €.
    assert amounts(oprava) == {"distribucia": "-10.31", "straty": "-4.63", "prekrocenie_rk": "-1012.41"}
    assert (oprava.net.amount, oprava.gross) == (Decimal("-1027.35"), None)
    assert why(oprava) == [
        "Reading from 2026-03-01, energy: 150,340 kWh, not 151,340 kWh.",
        "Reading from 2026-03-01, peak: 400 kW, not 430.5 kW.",
    ]
    excess = oprava.differences[-1]
    assert (excess.billed_amount.amount, excess.due, len(excess.causes)) == (Decimal("1012.41"), (), 1)
    assert "0162/2026/E A.IV" in excess.line.clauses


def test_nothing_changed_is_an_empty_correction(march):
    oprava = correct(march(), march().bill())
    assert (oprava.changed, oprava.lines, oprava.causes, oprava.net.amount) == (False, (), (), 0)


def test_a_backdated_decision_is_named_with_its_figure(march):
    late = {"number": "9001/2026/E", "extends": "0162/2026/E", "from": "2026-02-01", "to": "2026-12-31"}
    rulebooks = sz.Rulebooks.of(late | {"sadzby": {"X2": {"distribucia": "0.02 EUR/kWh"}}})
    point = sz.point_from_dict(sz.point_to_dict(march()), rulebooks)
    record = correction_record(point, sz.bill_record(march()))
    oprava = result_of(record)
    assert amounts(oprava) == {"distribucia": "1465.73"}
    assert why(oprava) == [
        "Decision 9001/2026/E applies; the invoice was billed under 0162/2026/E.",
        "Distribution, price: the decision sets 0.02 €/kWh, not 0.010315 €/kWh.",
    ]
    assert sz.replay(record, rulebooks).ok
    assert not sz.replay(record).ok


def test_changed_levies_and_vat(march, odvody):
    table = levies_to_dict(odvody)
    table["levies"][1]["eur_per_mwh"], table["vat"][0]["percent"] = 11, 23
    dearer = sz.levies_from_dict(table)
    [billed], [fresh] = march().bill(odvody=odvody), march().bill(odvody=dearer)
    oprava = correct(march(), [billed], odvody=dearer)
    assert oprava.net.amount == Decimal("151.34")
    assert billed.gross + oprava.gross == fresh.gross
    assert [line.variant for line in oprava.vat] == ["20 %", "23 %"]
    assert why(oprava) == [
        "System services (TSS), price: 11 €/MWh, not 10 €/MWh.",
        "VAT, VAT rate: 23 %, not 20 %.",
    ]


def test_a_levy_whose_price_changed_on_another_day(march):
    def raised(day):
        cheap = {"code": "tss", "from": "2026-01-01", "to": f"2026-03-{day - 1}", "eur_per_mwh": 9}
        dear = {"code": "tss", "from": f"2026-03-{day}", "to": "2026-12-31", "eur_per_mwh": 10}
        return sz.levies_from_dict({"levies": [cheap, dear]})

    [cause] = why(correct(march(), march().bill(odvody=raised(21)), odvody=raised(11)))
    assert "for 2026-03-01 – 2026-03-10, 2026-03-11 – 2026-03-31, not for 2026-03-01 – 2026-03-20" in cause


def test_forgotten_levies_are_not_refunded(march, odvody):
    billed = march().bill(odvody=odvody)
    table = levies_to_dict(odvody)
    of_others = table | {"levies": [levy | {"ids": ["other"]} for levy in table["levies"]]}
    for lacking in (None, *map(sz.levies_from_dict, ({"levies": table["levies"]}, of_others))):
        with pytest.raises(sz.InputError, match="would be refunded"):
            correct(march(), billed, odvody=lacking)


def test_nor_is_a_forgotten_column_of_reactive_energy(march):
    billed = march({"kvarh_ind": 62050}).bill()
    with pytest.raises(sz.InputError, match=r"readings: .*would be refunded"):
        correct(march(), billed)
    assert amounts(correct(march({"kvarh_ind": 0}), billed)) == {"ucinnik": "-184.19"}


def test_a_cause_ends_with_one_stop(march):
    oprava = correct(march(rk={"kw": 400, "months": 3}), march().bill())
    assert why(oprava)[0].endswith("5.8138 €/kW/mo., not 4.9417 €/kW/mo.")


def test_advances_survive_the_round_trip():
    zalohy = sz.point_from_dict(HOME).advances(2026, kwh=2400)
    assert sz.result_from_dict(sz.Zalohy, json.loads(json.dumps(sz.result_to_dict(zalohy)))) == zalohy


def test_a_contract_that_ended_within_the_invoice_or_before_it(march):
    billed = march().bill()
    ended = march({"to": "2026-03-15", "kwh": 70000}, until="2026-03-15")
    oprava = correct(ended, billed)
    assert billed[0].net + oprava.net == ended.bill()[0].net
    assert why(oprava)[0] == "The days to bill are 2026-03-01 – 2026-03-15, not 2026-03-01 – 2026-03-31."
    record = correction_record(march(until="2026-02-28"), billed)
    gone = result_of(record)
    assert (gone.net, gone.due) == (-billed[0].net, ())
    assert [cause.message.code for cause in gone.causes] == ["outside_contract"]
    assert sz.replay(record).ok
    # The days stay those of the original, so a termination that is withdrawn is billed again.
    assert correct(march(), [*billed, gone]).net == billed[0].net


def test_one_yearly_invoice_becomes_twelve():
    months = sz.Period.year(2026).months()
    readings = [{"from": each.from_, "to": each.to, "kwh": 333, "max_kw": 5} for each in months]
    yearly, monthly = (sz.point_from_dict(SHOP | {"metering": m, "readings": readings}) for m in "CA")
    oprava = correct(monthly, yearly.bill())
    assert (len(oprava.billed), len(oprava.due)) == (1, 12)
    assert oprava.net == sum(each.net for each in monthly.bill()) - yearly.bill()[0].net
    assert "invoices before: 1, now: 12" in why(oprava)[0]


def test_an_estimate_is_shown_and_then_replaced(march):
    old = {"from": "2012-03-01", "to": "2012-03-31", "kwh": 31000}
    point = march(old, sustava="istrochem", since="2012-02-01").with_estimate("2012-04")
    [billed] = point.bill("2012-04")
    assert sz.result_from_dict(sz.Faktura, sz.result_to_dict(billed)).alerts == billed.alerts != ()
    assert re.search('class="alert".*is an estimate', sz.bill_page(point, "2012-04"), re.DOTALL)
    read = point.with_corrected_readings([sz.Odpocet("2012-04-01", "2012-04-30", kwh=29000, max_kw="430.5")])
    oprava = correct(read, sz.bill_record(point, "2012-04"))
    # 1,000 kWh at 0.009406 €.
    assert amounts(oprava)["distribucia"] == "-9.41"
    assert [cause.message.code for cause in oprava.causes] == ["estimate_replaced", "input_changed"]
    assert not oprava.alerts


def test_a_waiver_is_a_cause(march):
    waived = march().waive("prekrocenie", month="2026-03", requested="2026-03-02")
    oprava = correct(waived, march().bill())
    assert amounts(oprava)["prekrocenie_rk"] == "-1012.41"
    assert "now_relieved" in [cause.message.code for cause in oprava.causes]


def test_what_does_not_fit_together_is_refused(march, hala, amended):
    original = sz.bill_record(march())
    first = correction_record(march({"kwh": 1}), [original])
    second = correction_record(march({"kwh": 2}), [original, first])
    assert json.loads(second)["inputs"]["corrects"] == sorted(
        json.loads(each)["seal"]["sha256"] for each in (original, first)
    )
    invoice = json.loads(original)["invoices"][0]
    for billed, says in [
        ([], "holds no invoice"),
        ([original, original], "billed twice"),
        ([first], "is not given"),
        ([original, first, first], "is not given"),
        ([original, second], "is not given"),
        (amended(hala, id="other").bill("2026-03"), "is of other, not of hala-3"),
        (hala.bill("2026-01") + hala.bill("2026-03"), "no invoice covers 2026-02-01..2026-02-28"),
        ([original.replace(b'"1012.41"', b'"1.00"')], r"billed\[0\]: was changed after it was made"),
        ([invoice | {"net": "1.00"}], "the lines add up to"),
        ([sz.settle_record(hala, 2026)], "neither an invoice nor a correction"),
        ([7], r"billed\[0\]: .*Faktura, Oprava"),
    ]:
        with pytest.raises(sz.InputError, match=says):
            correct(hala, billed)
    with pytest.raises(sz.InputError, match="an invoice is corrected whole"):
        correct(hala, [original], period=("2026-03-01", "2026-03-15"))
    assert not correct(march(), invoice).changed


def test_a_chain_whose_amounts_come_back_is_held_to_its_seals(march):
    chain = [sz.bill_record(march({"max_kw": 430}))]
    for kw in (410, 430, 410):
        chain.append(correction_record(march({"max_kw": kw}), chain))
    invoice, first, second, third = chain
    point = march({"max_kw": 400})
    # 10 kW at 33.1939 €, also where the invoice comes without its record.
    for original in ([invoice], result_of(invoice)):
        assert correct(point, [third, *original, first, second]).net.amount == Decimal("-331.94")
    for billed, says in [
        ([invoice, first, second, first], "given twice"),
        ([invoice, second, third], json.loads(first)["seal"]["sha256"][:12]),
        ([*result_of(invoice), second, third], "a record that is not given"),
    ]:
        with pytest.raises(sz.InputError, match=says):
            correct(point, billed)
        with pytest.raises(sz.InputError, match=says):
            balance(Billed.of(billed), [])
    unlinked = correction_record(march({"max_kw": 410}), result_of(invoice))
    assert "corrects" not in json.loads(unlinked)["inputs"]
    assert correct(point, [invoice, unlinked]).net.amount == Decimal("-331.94")


def test_a_forgotten_rulebook_is_neither_refunded_nor_called_billed_differently(march):
    fee = {"kind": "fee", "clause": "Z", "code": "own", "label": {"en": "Fee", "sk": "Poplatok"}}
    own = {"number": "9002/2026/E", "amends": "0162/2026/E", "from": "2026-03-01", "to": "2026-12-31"}
    rulebooks = sz.Rulebooks.of(
        own | {"register": {"Z": "Fees."}, "rules": {"f": fee | {"price": "6 EUR/month"}}}
    )
    point = sz.point_from_dict(sz.point_to_dict(march()), rulebooks)
    record = sz.bill_record(point)
    assert not correct(point, record).changed
    with pytest.raises(sz.InputError, match="9002/2026/E, whose rulebook is not loaded"):
        correct(march(), record)
    assert sz.replay(record).outcome == "not_recomputed"
    # A rulebook that was loaded but did not apply is not needed.
    later = sz.bill_record(sz.point_from_dict(sz.point_to_dict(march()), backdated("2026-07-01")))
    assert (correct(march(), later).changed, sz.replay(later).outcome) == (False, "same")


def test_another_customers_invoice_is_not_refunded(hala, cli, write):
    leaving, arriving = hala.hand_over("2026-04-01")
    march, april = sz.bill_record(leaving, "2026-03"), sz.bill_record(arriving, "2026-04")
    for point, billed, says in [
        (arriving, march, "is of a contract since 2026-01-01"),
        (leaving, april, "is of a contract since 2026-04-01"),
        (arriving, result_of(march), "begins before the contract"),
    ]:
        with pytest.raises(sz.InputError, match=says):
            correct(point, billed)
    # With its period, it is a contract whose first day was put right.
    record = correction_record(arriving, march, period="2026-03")
    assert (result_of(record).net, sz.replay(record).ok) == (-result_of(march)[0].net, True)
    point = write("point.json", json.dumps(sz.point_to_dict(arriving)))
    assert cli("correct", point, write("march.json", march)).code == 2
    assert "Nothing to correct" in cli("correct", point, write("all.jsonl", march + b"\n" + april)).out


def test_a_reading_that_only_one_bill_uses_is_not_called_a_changed_one():
    first, second = {"from": "2026-03-01", "to": "2026-03-31"}, {"from": "2026-04-01", "to": "2026-04-30"}
    once = sz.point_from_dict(HOME | {"readings": [first | {"to": second["to"], "kwh": 100}]})
    twice = sz.point_from_dict(HOME | {"readings": [first | {"kwh": 100}, second | {"kwh": 70}]})
    assert why(correct(twice, once.bill())) == [
        "Reading from 2026-04-01, energy: 70 kWh enters the calculation."
    ]


def test_a_correction_of_an_invoice_that_was_never_issued_does_not_fit(march):
    made_up = correction_record(march(), march({"kwh": 999999}).bill())
    assert sz.replay(made_up).ok
    with pytest.raises(sz.InputError, match="is not given"):
        correct(march(), [sz.bill_record(march()), made_up])


def test_a_wider_period_bills_the_days_that_were_left_out(hala):
    oprava = correct(hala, hala.bill("2026-01") + hala.bill("2026-03"), period=("2026-01-01", "2026-03-31"))
    assert oprava.net == hala.bill("2026-02")[0].net
    assert why(oprava) == ["2026-02-01 – 2026-02-28 had not been billed."]


def test_a_traction_group(tram):
    low, high = ([sz.Odpocet("2026-02-01", "2026-02-28", max_kw=kw)] for kw in (600, 700))
    original = sz.traction_record(tram, low)
    record = correction_record(tram, original, peaks=high)
    assert result_of(record).net == tram.bill(high)[0].net - tram.bill(low)[0].net
    assert sz.replay(record).ok
    with pytest.raises(sz.InputError, match="corrected for the group"):
        correct(tram.points[0], original)
    with pytest.raises(sz.MissingDataError, match="peaks"):
        correct(tram, original, peaks=[])


@pytest.mark.parametrize(
    ("keys", "codes"),
    [
        ({"max_kw": 10_000}, []),
        ({"max_kw": 10_001}, ["beyond_connection"]),
        ({"max_kw": 900, "estimated": True}, ["estimated"]),
    ],
)
def test_a_joint_peak_is_doubted_as_a_points_own_is(tram, keys, codes):
    [invoice] = tram.bill([sz.Odpocet("2026-05-01", "2026-05-31", **keys)])
    assert [alert.message.code for alert in invoice.alerts] == codes


def test_it_survives_the_round_trip_and_is_shown_as_text(march, odvody):
    point = march({"kwh": 1000, "file": "<b>.csv"}, id="<b>")
    billed = march(id="<b>").bill(odvody=odvody)
    oprava = correct(point, billed, odvody=odvody)
    assert sz.result_from_dict(Oprava, json.loads(json.dumps(sz.result_to_dict(oprava)))) == oprava
    page = correction_page(point, billed, odvody=odvody, lang="sk")
    assert "Preplatok s DPH" in page and "&lt;b&gt;" in page
    assert "<b>.csv" not in page and "<dd><b>" not in page


@cache
def backdated(first_day):
    late = {"number": "9001/2026/E", "extends": "0162/2026/E", "from": first_day, "to": "2026-12-31"}
    prices = {name: {"distribucia": "0.02 EUR/kWh"} for name in ("D2", "C2-X3", "X2")}
    return sz.Rulebooks.of(late | {"sadzby": prices})


@st.composite
def states(draw):
    """What might be known of one point's first half-year, the levies and the decisions."""
    until = draw(st.none() | st.dates(date(2026, 1, 1), date(2026, 6, 30)))
    keys = draw(st.sampled_from([HOME, HOME | {"sadzba": "D1"}, SHOP, SHOP | {"metering": "A"}, HALL]))
    if keys is HALL and not until and draw(st.booleans()):
        keys = HALL | {"events": [draw(st.sampled_from(EVENTS))]}
    rulebooks = backdated(draw(st.sampled_from(["2026-07-01", "2026-02-01", "2026-03-16"])))
    readings = [
        {"from": month.from_, "to": month.to, "kwh": draw(st.sampled_from([0, 77, 1234])), "max_kw": peak}
        for month in sz.Period(date(2026, 1, 1), date(2026, 6, 30)).months()
        for peak in [draw(st.sampled_from([5, 30]))]
    ]
    turn = draw(st.dates(date(2026, 1, 1), date(2026, 6, 30)))
    levies = [
        {"code": "tss", "from": "2025-01-01", "to": turn - timedelta(1), "eur_per_mwh": 9},
        {"code": "tss", "from": turn, "to": "2026-12-31", "eur_per_mwh": draw(st.integers(9, 11))},
    ]
    vat = [{"from": "2026-01-01", "to": "2026-12-31", "percent": draw(st.sampled_from([19, 23]))}]
    point = sz.point_from_dict(keys | {"until": until, "readings": readings}, rulebooks)
    return point, sz.levies_from_dict({"levies": levies, "vat": vat}), rulebooks


@settings(max_examples=25)
@given(st.lists(states(), min_size=2, max_size=4), st.randoms(use_true_random=False))
def test_an_invoice_and_its_corrections_add_up_to_a_fresh_bill(known, random):
    half = ("2026-01-01", "2026-06-30")
    (point, odvody, _), *later = known
    stored, documents = [sz.bill_record(point, half, odvody=odvody)], point.bill(half, odvody=odvody)
    for point, odvody, _ in later:
        random.shuffle(stored)
        record = correction_record(point, stored, period=half, odvody=odvody)
        stored.append(record)
        documents.append(oprava := result_of(record))
        fresh = point.bill(half, odvody=odvody)
        for code in Code:
            assert sum(each.amount(code) for each in documents) == sum(each.amount(code) for each in fresh)
        assert all(row.causes for row in oprava.differences)
        assert "calculation_changed" not in [cause.message.code for cause in oprava.causes]
    assert sz.replay(record, known[-1][2]).findings == ()
    assert not correct(point, stored, odvody=odvody).changed


def test_the_command_refuses_to_leave_out_a_correction_beside_the_records(march, cli, tmp_path):
    point, invoice, first = (tmp_path / name for name in ("point.json", "march.json", "first.json"))
    invoice.write_bytes(sz.bill_record(march()))
    point.write_text(json.dumps(sz.point_to_dict(march({"max_kw": 400}))))
    (tmp_path / "empty.json").touch()
    (tmp_path / "notes.json").write_text('"correction"')
    for _ in range(2):
        assert cli("correct", point, invoice, "--format", "json", "--out", first).err == ""
    refused = cli("correct", point, invoice)
    assert (refused.code, refused.out) == (2, "") and "first.json" in refused.err
    assert cli("correct", point, invoice, "--redo").code == 0
    assert cli("correct", point, invoice, first).err == ""
    point.write_text(json.dumps(sz.point_to_dict(march({"max_kw": 410}))))
    cli("correct", point, invoice, first, "--format", "json", "--out", tmp_path / "second.json")
    assert "second.json" in cli("correct", point, invoice, first).err


def test_a_balance_is_of_one_contract_unless_a_correction_moved_its_first_day():
    year = {"readings": [{"from": "2026-01-01", "to": "2026-12-31", "kwh": 3650}]}
    leaving, arriving = sz.point_from_dict(HOME | year).hand_over("2026-07-01")
    for old in (sz.bill_record(leaving), *leaving.bill()):
        with pytest.raises(sz.InputError, match="billed: holds invoices of two contracts"):
            balance(Billed.of([old, sz.bill_record(arriving)]), [])
    record, [bare] = sz.bill_record(leaving), map(sz.result_to_dict, arriving.bill())
    with pytest.raises(sz.InputError, match="one from 2026-01-01 and one from 2026-07-01"):
        balance(Billed.of([record, bare]), [])
    assert "one customer's" in str(balance(Billed.of([*leaving.bill(), bare]), [])["warnings"])
    assert "warnings" not in balance(Billed.of([bare]), [])
    first, later = (
        sz.bill_record(leaving),
        sz.point_from_dict(sz.point_to_dict(leaving) | {"since": "2026-02-01"}),
    )
    moved = correction_record(later, first, period=("2026-01-01", "2026-06-30"))
    assert balance(Billed.of([first, moved]), [])["due"] == later.bill()[0].net.amount


def test_a_record_keeps_what_its_meter_files_warned_of(cli, tmp_path):
    (point := tmp_path / "dom.json").write_text(json.dumps(HOME))
    rows = [
        f"dom,2026-01-{1 + n // 96:02}T{n % 96 // 4:02}:{n % 4 * 15:02}:00+01:00,1" for n in range(2 * 96 + 5)
    ]
    (meter := tmp_path / "dom.csv").write_text("\n".join(["id,start,kw", *rows]))
    result = cli("bill", point, "--meter", meter, "--format", "json")
    record = json.loads(result.out)
    kept = record["inputs"]["warnings"]
    assert kept and all(each["text"]["en"] in result.err for each in kept)
    assert sz.replay(record).ok
    kept.pop()
    assert sz.replay(record).edited
