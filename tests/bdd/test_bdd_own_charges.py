"""A charge that a rulebook declares is named in a scenario like any other."""

import pytest

import sadzobnik as sz
from sadzobnik.bdd.hosting import Shelf, Transcript, check, run
from sadzobnik.bdd.rewriting import rewrite

RULEBOOK = """number = "9001/2027/E"
extends = "0162/2026/E"
from = 2027-01-01
to = 2027-12-31
[rules.odpocet]
kind = "fee"
clause = "A.VII"
applies_to = ["VN"]
code = "odpocet"
label = { en = "Reading fee", sk = "Poplatok za odpočet" }
price = "6.20 EUR/month"
[rules.meter]
kind = "fee"
clause = "A.VII"
applies_to = ["NN"]
code = "fee"
label = "Meter rent"
price = "1 EUR/month"
"""
OPENING = """Feature: Fees
Background:
Given a supply point in network hydro-gen on rate X2 since 2027-03-01
And an MRK of 500 kW and a twelve-month RK of 400 kW
And a reading of 10,000 kWh with a peak of 25 kW for March 2027
"""
LINES = "the lines are:\n|charge|amount|\n|capacity|1976.68|\n|distribution|103.15|\n|losses|46.29|\n"
CHECKS = {
    "the odpocet line is 6.20 € under A.VII": True,
    "the Reading fee line is 6.20 €": True,
    "the Reading fee line is 1,976.68 €": False,
    "položka Poplatok za odpočet za marec 2027 je 6,20 €": True,
    "položka poplatok za odpocet je 6,30 €": False,
    "the reading fee is 6.20 €": True,
    "the reading fee is 1,976.68 €": False,
    "there is no odpocet line": False,
    "there is no Meter rent line": True,
    "nothing is charged for TSS and Meter rent": True,
    "nothing is charged for Meter rent and Reading fee": False,
    "the net total of losses and odpocet is 52.49 €": True,
    # The code `fee` does not take a listed step's meaning away.
    "the monthly fee line is 1,976.68 €": True,
    f"{LINES}|Reading fee|6.20|": True,
    LINES: False,
    "the invoices are:\n|period|Reading fee|fee|\n|March 2027|6.20|-|": True,
    "the invoices are:\n|period|odpocet|\n|March 2027|6.30|": False,
}


def billed(step, given=""):
    return f"Scenario: {step!r}\n{given}When March 2027 is billed\nThen {step}\n"


@pytest.fixture
def shelf(feature):
    return Shelf((feature(RULEBOOK, "own.toml"),))


def test_a_check_on_it_passes_just_where_it_is_true(feature, shelf):
    outcomes = run([feature(OPENING + "".join(map(billed, CHECKS)))], shelf)
    assert {step: not each.failure for step, each in zip(CHECKS, outcomes, strict=True)} == CHECKS
    assert {each.failure.message.code for each in outcomes if each.failure} <= {"differs", "differs_in"}


def test_the_scenario_itself_may_bring_the_rulebook_and_a_vat_rate(feature, shelf):
    taxed = "Given VAT is 23 %\nAnd VAT on Reading fee is 5 %\n"
    for given in ("Given the rulebooks in own.toml\n", f'Given the rulebook:\n"""\n{RULEBOOK}"""\n'):
        [outcome] = run([feature(OPENING + billed("the VAT 5 % line is 0.31 €", given + taxed))], Shelf())
        assert not outcome.failure, outcome.explanation("en")


def test_an_editor_knows_it_and_a_rewrite_keeps_it(feature, shelf):
    assert check(OPENING + billed("the Meter rent line is 1 €"), shelf) == ([], [])
    assert check(OPENING + billed("the Meter rental line is 1 €"), shelf)[0]
    rewrite(path := feature(OPENING + billed("the reading fee is 6.20 €")), shelf=shelf)
    assert path.read_text("utf-8").endswith("Then the odpocet line is 6.20 €\n")


@pytest.mark.parametrize(("lang", "last"), [("en", "2027-03-31"), ("sk", "2027-04-30")])
def test_a_saved_invoice_states_it(feature, shelf, lang, last):
    months = sz.Odpocet("2027-03-01", last).period.months()
    readings = [{"from": days.from_, "to": days.to, "kwh": 9, "max_kw": 5} for days in months]
    contract = {"since": "2027-03-01", "sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
    table = {"id": "om", "sustava": "hydro-gen", **contract, "readings": readings}
    text = Transcript(lang, "own.toml", "", str).of_invoices(
        sz.point_from_dict(table, shelf.rulebooks()), None, None
    )
    [outcome] = run([feature(text)], Shelf())
    assert "odpocet" in text and not outcome.failure
