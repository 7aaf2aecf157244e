from decimal import Decimal

import pytest

from sadzobnik.domain.trace.phrases import Label
from sadzobnik.domain.trace.quantity import constant, given, greatest
from sadzobnik.reports.layout import cited
from sadzobnik.reports.trace import unfold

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
    peak = given(Decimal("430.5"), "kW", Label.max_kw, "max_kw", "march.csv")
    excess = (peak - given(Decimal(400), "kW", Label.rk, "rk.kw")).named(Label.excess, ("1/E A.1",))
    [step] = unfold(excess * C, "sk").steps
    assert step.text.replace("\u00a0", " ") == "prekročenie 30,5 kW = nameraný výkon 430,5 kW − RK 400 kW"
    assert step.clauses == ("1/E A.1",)
    assert step.steps[0].text.endswith("← vstup max_kw (march.csv)")


def test_a_decision_is_named_only_where_it_changes():
    clauses = ["1/E A", "1/E B", "2/E A"]
    assert cited(clauses) == "1/E A, B, 2/E A"
    assert cited(clauses, under=["1/E"]) == "A, B, 2/E A"
