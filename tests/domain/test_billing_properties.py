from collections import Counter
from datetime import date
from decimal import ROUND_DOWN, Context, Decimal, Inexact, localcontext

from hypothesis import given
from hypothesis import strategies as st

from sadzobnik import Rulebooks, bill_record, point_from_dict, point_to_dict

VN = {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 333, "months": 3}}
NN = {"istic": "3x250", "metering": "A"}
CONTRACTS = st.sampled_from(
    [
        {"sustava": "hydro-gen", "since": date(2026, 3, 1), **VN},
        {"sustava": "hydro-gen", "since": date(2026, 3, 1), **VN, "vyklad": {"prekrocenie": "banded"}},
        {"sustava": "hydro-gen", "since": date(2026, 3, 1), "sadzba": "C2-X3", "rk": {"a": 140}, **NN},
        {"sustava": "ppa-power", "since": date(2015, 3, 1), **VN, "transformer": {"compensated": True}},
        {"sustava": "istrochem", "since": date(2012, 3, 1), **VN},
        {"sustava": "istrochem", "since": date(2012, 3, 1), "sadzba": "C2-X3", "rk": {"kw": 99}, **NN},
        {"sustava": "kron-energy", "since": date(2021, 3, 1), "sadzba": "C3", "rk": {"kw": 99}, **NN},
    ]
)
KW = st.decimals(0, 700, places=3)
ENERGY = st.decimals(0, 200_000, places=3)
VALUES = st.fixed_dictionaries({"kwh": ENERGY, "max_kw": KW, "kvarh_ind": ENERGY, "kvarh_cap": ENERGY})


def point(contract, *parts):
    """Its first month, read in parts that each end on a given day."""
    readings, day = [], 1
    for last, values in parts:
        readings.append(
            {"from": contract["since"].replace(day=day), "to": contract["since"].replace(day=last), **values}
        )
        day = last + 1
    return point_from_dict({"id": "om", **contract, "readings": readings})


def invoice(contract, *parts):
    [faktura] = point(contract, *parts).bill()
    return faktura


@given(CONTRACTS, VALUES, KW)
def test_a_higher_peak_never_costs_less(contract, values, more):
    higher = values | {"max_kw": values["max_kw"] + more}
    assert invoice(contract, (31, higher)).net >= invoice(contract, (31, values)).net


@given(CONTRACTS, VALUES, ENERGY)
def test_more_reactive_draw_never_costs_less(contract, values, more):
    higher = values | {"kvarh_ind": values["kvarh_ind"] + more}
    assert invoice(contract, (31, higher)).net >= invoice(contract, (31, values)).net


@given(CONTRACTS, VALUES, VALUES, st.integers(1, 30))
def test_splitting_a_reading_changes_no_amount(contract, first, second, day):
    whole = {key: first[key] + second[key] for key in first} | {
        "max_kw": max(first["max_kw"], second["max_kw"])
    }
    split, joined = invoice(contract, (day, first), (31, second)), invoice(contract, (31, whole))
    assert [(line.code, line.amount) for line in split.lines] == [
        (line.code, line.amount) for line in joined.lines
    ]


@given(CONTRACTS, VALUES, st.integers(1, 31))
def test_a_hostile_decimal_context_changes_nothing(contract, values, last_day):
    expected = bill_record(point(contract, (last_day, values)))
    with localcontext(Context(prec=3, rounding=ROUND_DOWN, traps=[Inexact], capitals=0)):
        assert bill_record(point(contract, (last_day, values))) == expected


@given(CONTRACTS, VALUES, st.integers(1, 31))
def test_every_line_is_whole_cents_and_unfolds_to_sourced_leaves(contract, values, last_day):
    faktura = invoice(contract, (last_day, values))
    assert faktura.net.amount == sum(line.amount.amount for line in faktura.lines)
    for line in faktura.lines:
        assert (line.trace.unit, line.amount.amount.as_tuple().exponent) == ("EUR", -2)
        assert abs(line.amount.amount - line.trace.args[0].value) <= Decimal("0.005")
        assert abs((line.quantity * line.unit_price).value - line.trace.args[0].value) < Decimal("1e-25")
        assert line.units is not None
        for leaf in (node for node in line.trace.nodes() if not node.args):
            assert leaf.op == "constant" or leaf.source
            assert leaf.op != "figure" or leaf.clauses


def amounts(*invoices):
    found = Counter()
    for line in (line for faktura in invoices for line in faktura.lines):
        found[line.code] += line.amount.amount
    return found


@given(CONTRACTS, VALUES, VALUES, st.integers(1, 30), st.integers(2, 31), st.booleans())
def test_an_event_that_changes_no_price_changes_no_amount(contract, first, second, split, day, waived):
    since = contract["since"]
    can_waive = contract["sadzba"] == "X2"
    events = [{"type": "waive", "what": "prekrocenie", "month": f"{since:%Y-%m}"}] * (waived and can_waive)
    battery = {"type": "install", "effective": since.replace(day=day), "storage": True}
    plain, installed = (
        invoice(contract | {"events": events + more}, (split, first), (31, second))
        for more in ([], [battery])
    )
    assert [(line.code, line.period, line.amount) for line in installed.lines] == [
        (line.code, line.period, line.amount) for line in plain.lines
    ]


@given(
    CONTRACTS, st.lists(VALUES, min_size=3, max_size=3), st.sets(st.integers(1, 30), min_size=2, max_size=2)
)
def test_the_parts_of_a_month_add_up_to_its_excess_and_surcharge(contract, values, cuts):
    read = point(contract, *zip([*sorted(cuts), 31], values, strict=True))
    whole = amounts(*read.bill())
    parts = amounts(*(faktura for each in read.readings for faktura in read.bill(each.period)))
    for code in ("prekrocenie_rk", "prekrocenie_mrk", "ucinnik"):
        assert parts[code] == whole[code], code


WRONG_RATES = st.sampled_from(
    [
        ({"sustava": "hydro-gen", "since": date(2026, 3, 1), **VN, "sadzba": "X2-S"}, "X2"),
        ({"sustava": "hydro-gen", "since": date(2026, 3, 1), "sadzba": "C9", "istic": "1x25"}, "C2-X3"),
        ({"sustava": "hydro-gen", "since": date(2026, 3, 1), "sadzba": "D2", **NN}, "C2-X3"),
        ({"sustava": "hydro-gen", "since": date(2026, 3, 1), "sadzba": "D1", "istic": "3x25"}, "D2"),
        ({"sustava": "energy-one", "since": date(2020, 3, 1), "sadzba": "D2", "istic": "3x25"}, "D1"),
        ({"sustava": "istrochem", "since": date(2012, 3, 1), "sadzba": "D1", "istic": "3x25"}, "D2"),
        ({"sustava": "kron-energy", "since": date(2021, 3, 1), "sadzba": "C1", **NN}, "C3"),
    ]
)


@given(WRONG_RATES, VALUES, st.integers(1, 31))
def test_billing_again_is_the_difference_of_two_bills(wrong, values, last_day):
    contract, rate = wrong
    contract = contract | {"until": contract["since"].replace(day=last_day)}
    held, right = (point(keys, (last_day, values)) for keys in (contract, contract | {"sadzba": rate}))
    settlement = held.settle(contract["since"].year, as_sadzba=rate)
    assert settlement.net == right.bill()[0].net - held.bill()[0].net


@given(CONTRACTS, VALUES, st.integers(2, 31))
def test_a_decision_that_changes_no_price_changes_no_amount(contract, values, day):
    plain = point(contract, (31, values))
    held = plain.terms_on(contract["since"]).rozhodnutie
    days = {"from": contract["since"].replace(day=day), "to": held.validity.to}
    rulebooks = Rulebooks.of({"number": "9001/2030/E", "extends": held.number, **days})
    [before], [after] = plain.bill(), point_from_dict(point_to_dict(plain), rulebooks).bill()
    assert after.decisions == (held.number, "9001/2030/E")
    assert amounts(after) == amounts(before)
