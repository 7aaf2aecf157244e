from decimal import Decimal

import pytest

from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import constant, given, greatest
from sadzobnik.reports.layout import cited
from sadzobnik.reports.trace import formula, unfold

A, B, C = constant(12), constant(3), constant(2)


@pytest.mark.parametrize(
    ("quantity", "text"),
    [
        ((A - B) * C, "18 = (12 − 3) × 2"),
        (A - B * C, "6 = 12 − 3 × 2"),
        (A - (B - C), "11 = 12 − (3 − 2)"),
        (A - B - C, "7 = 12 − 3 − 2"),
        (A / (B * C), "2 = 12 ÷ (3 × 2)"),
        (A * B / C, "18 = 12 × 3 ÷ 2"),
        (greatest(A, B + C), "12 = max(12; 3 + 2)"),
        ((B / C).rounded(0), "2 = round(3 ÷ 2; 0)"),
    ],
)
def test_brackets_stand_where_a_calculator_needs_them(quantity, text):
    assert unfold(quantity).text == text


def test_a_named_value_is_a_step_of_its_own():
    peak = given(Decimal("430.5"), "kW", Label.max_kw, "readings[2026-03-01].max_kw", "march.csv")
    excess = (peak - given(Decimal(400), "kW", Label.rk, "rk.kw")).named(Label.excess, ("1/E A.1",))
    [step] = unfold(excess * C, "sk").steps
    assert step.text.replace("\u00a0", " ") == "prekročenie 30,5 kW = nameraný výkon 430,5 kW − RK 400 kW"
    assert step.clauses == ("1/E A.1",)
    assert step.steps[0].text.endswith("← odpočet za obdobie od 1. 3. 2026 (march.csv)")


def test_a_decision_is_named_only_where_it_changes():
    clauses = ["1/E A", "1/E B", "2/E A"]
    assert cited(clauses) == "1/E A, B, 2/E A"
    assert cited(clauses, under=["1/E"]) == "A, B, 2/E A"


@pytest.mark.parametrize(
    ("source", "origin"),
    [
        ("rk.kw", "zmluva"),
        ("events[2].rk.kw", "zmena zmluvy č. 3"),
        ("vat[0].percent", "zadané odvody a DPH"),
        ("kwh", "očakávaná spotreba"),
    ],
)
def test_an_input_says_in_words_where_it_is_from(source, origin):
    assert unfold(given(Decimal(1), "kW", Label.rk, source), "sk").text.endswith(f"← {origin}")


def test_figures_are_written_as_on_an_invoice():
    fee = given(Decimal("4.8"), "EUR/month", Label.fee, "fee")
    assert fee.text("sk") == "4,80\u00a0€/mes."
    assert (constant(61, "kVArh") / constant(100, "kWh")).rounded(3).text("sk") == "0,610"
    base = (constant(2000, "EUR") / B).named(Label.surcharge_base)
    assert formula((base * C).rounded(2), "sk") == "666,66…\u00a0€ × 2"
