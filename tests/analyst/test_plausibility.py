"""Slips that a rulebook can be billed with, and so must be warned of."""

import re

import pytest

import sadzobnik as sz
from sadzobnik import analyst

OLD = "0162/2026/E"
FEE, ENERGY = 'pristup = "3 €/mes."', 'distribucia = "10 €/MWh"'
HOME = "household = true"


def rate(*keys, name="D6", level="NN"):
    return f'sadzby.{name} = {{ level = "{level}", clause = "A.IV", {", ".join(keys)} }}'


@pytest.mark.parametrize(
    ("body", "codes"),
    [
        (rate(HOME, FEE, ENERGY), []),
        (rate(HOME, ENERGY), ["no_price"]),
        (rate(HOME, ENERGY, 'no_rule_for = ["pristup"]'), []),
        (rate(HOME, FEE), ["no_price"]),
        (rate(HOME, FEE, ENERGY, 'nt_hours = "22 h"'), ["no_price"]),
        ('remove = ["sadzby.D2.pristup"]', ["no_price"]),
        (rate(FEE, ENERGY), ["not_household"]),
        (rate("household = false", FEE, ENERGY), []),
        (rate(FEE, ENERGY, name="C1", level="VN"), ["other_level"]),
        (rate(HOME, FEE, 'distribucia = "10,5 €/kWh"'), ["unusual_price"]),
        (rate(HOME, FEE, 'distribucia = "0,0105 €/MWh"'), ["unusual_price"]),
        ('sadzby.D2.pristup = "4,80 €/A/mes."', ["unusual_price"]),
        (rate(HOME, FEE, ENERGY, 'distribucia_nt = "11 €/MWh"'), ["swapped"]),
        (rate(HOME, FEE, ENERGY, 'distribucia_nt = "10 €/MWh"'), []),
        ('sadzby.X2.pristup_3 = "7 €/kW/mes."', ["swapped"]),
        ('rules.power_factor.shares.X2 = "0,668 %"', ["far_off"]),
        ('rules.rk_bounds.minimum = "0,5 %"', ["far_off"]),
        ('rules.losses_vn.price = "0 €/MWh"', ["far_off"]),
        ('rules.losses_vn.price = { value = "0 €/MWh", evidence = "As A.II.a prints it." }', []),
        ('rules.mrk_excess.price = "120 €/kW"', ["left_behind"]),
        ('rules.mrk_excess.price = "120 €/kW"\nrules.feed_in_excess.price = "99.5818 €/kW"', []),
        ('rules.vulnerable.applies_to = ["X1"]\nrules.vulnerable.except = ["X1"]', ["idle_rule"]),
    ],
)
def test_a_slip_is_a_warning_until_it_is_said_to_be_meant(rulebook, body, codes):
    report = analyst.check(rulebook(body, cancels=f'"{OLD}"'))
    assert report.ok and [warning.message.code for warning in report.warnings] == codes


def test_another_operator_is_not_asked_for_the_prices_of_rates_that_it_removed(rulebook):
    def kept(body):
        report = analyst.check(rulebook(body, sustava='"ina"', operator='"Iná, a. s."'))
        assert {"kept_rules", "kept_operator"} <= {each.message.code for each in report.inherited}
        return report.warnings[0].message.values["count"]

    # Four of X1, four of its feeder, its losses, its share and the feed-in on VVN.
    assert kept("") - kept('remove = ["sadzby.X1"]') == 11


@pytest.mark.parametrize(("peak", "alerts"), [(500, []), (501, ["unpriced"])])
def test_an_invoice_says_that_no_rule_prices_a_peak_above_the_mrk(rulebook, peak, alerts):
    body = rate(FEE, ENERGY, name="V", level="VN") + '\nrules.mrk_excess.except = ["V"]'
    contract = {"id": "a", "sustava": "hydro-gen", "since": "2027-01-01", "sadzba": "V", "mrk_kw": 500}
    readings = [{"from": "2027-03-01", "to": "2027-03-31", "kwh": 1000, "max_kw": peak}]
    point = sz.point_from_dict(contract | {"readings": readings}, sz.Rulebooks.load(rulebook(body)))
    [faktura] = point.bill("2027-03")
    assert [alert.message.code for alert in faktura.alerts] == alerts


def test_a_price_that_is_missed_among_many_new_ones():
    text = re.sub(r'"___( .*was (.+))', r'"\2\1', analyst.skeleton(OLD).text())
    for value in ("9001/2028/E", "2028-01-01", "2028-12-31"):
        text = text.replace('___"', f'{value}"', 1)
    assert analyst.check(documents={"a": text}).warnings == ()
    [warning] = analyst.check(documents={"a": re.sub(r"\[rules.losses_vn\]\n.*", "", text)}).warnings
    assert (warning.key, warning.message.code) == ("rules.losses_vn.price", "overlooked")
