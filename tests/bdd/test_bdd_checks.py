"""Every check can fail, and says where and why."""

from pathlib import Path

import pytest

from sadzobnik.bdd.language.grammar import forms, recognise

BILL = "When March 2026 is billed\n"
ADVISE = "When the cheapest terms are sought\n"
SETTLE = "When the year 2026 is settled\n"
EARLY = "When on 2026-02-10 the customer asks for a monthly RK of 300 kW from 2026-03-01\n"
IN_TIME = "When on 2026-03-20 the customer asks for a monthly RK of 300 kW from 2026-04-01\n"
TRIAL = (
    "When on 2026-02-10 the customer asks for trial operation "
    "from 2026-03-01 until 2026-03-31 to set the RK\n"
)
SEASONAL = """Given the contract has rate = X2-S
And the readings for each month:
  | period | energy | peak |
  | January 2026 to February 2026 | 60000 | 300 |
  | April 2026 to December 2026 | 60000 | 300 |
"""
SO_FAR = "Given the contract has first day = 2026-03-01\n" + SETTLE
FORMER_MRK = """Given a supply point in network kron-energy on rate C2 since 2021-02-01
And a 3x63 A breaker
When on 2022-02-01 the customer asks for a 3x40 A breaker from 2022-03-01 with a revision report
And on 2022-05-02 the customer asks for a 3x63 A breaker from 2022-06-01
"""
ABOVE_MRK = "Given a reading of 1 kWh with a peak of 600 kW for April 2026\nWhen April 2026 is billed\n"
LINES = (
    "the invoice has the lines:\n| charge | amount |\n| capacity | 1976.68 |\n| distribution | 1237.80 |\n"
)
CORRECT = BILL + "And the reading for March 2026 is corrected to 100 MWh\nAnd the invoices are corrected\n"
SCHEDULE = """Given a supply point in network hydro-gen on rate D2 since 2026-01-01
When the advances for 2026 are scheduled on 2,500 kWh
"""
GRANTED = EARLY + "And the operator grants it anyway\n"

WRONG = [
    (EARLY, "the request is accepted", "A.I.h.2.3.a"),
    (IN_TIME, "the request is accepted under A.V.j", "expected: A.V.j"),
    (IN_TIME, "the request is refused", "actual:   accepted"),
    ("", "the contract is refused", "actual:   accepted"),
    ("", "the request is accepted", "No request"),
    (EARLY, "the request is refused under A.I.g.2", "0162/2026/E A.I.h.2.3.a"),
    (EARLY.replace("300", "100"), "the request is refused only under A.I.g.2", "A.I.h.2.3.a"),
    (EARLY, "the request is refused as not provided for", "A.I.h.2.3.a"),
    (EARLY, "the earliest possible day is 2026-05-01", "actual:   2026-04-01"),
    (EARLY, "the request is pending", "actual:   refused"),
    (EARLY, "it can be filed again from 2026-03-10 to apply from 2026-04-01", "actual:   2026-02-10"),
    (EARLY, "the last day to ask is 2026-03-30", "actual:   2026-03-31"),
    (EARLY, "waiting does not help", "actual:   2026-04-01"),
    (IN_TIME.replace("a monthly RK of 300", "an MRK of 600"), "the connection fee is waived", "actual:   no"),
    (FORMER_MRK, "the connection fee is not waived", "actual:   yes"),
    ("", "on 2026-03-01 the rate is X1", "actual:   X2"),
    ("", "on 2026-03-01 the RK is 401 kW", "actual:   400 kW"),
    ("", "on 2026-03-01 the RK is 400 A", "actual:   400 kW"),
    ("", "on 2026-03-01 the monthly RK is 400 kW", "actual:   12"),
    ("", "on 2026-03-01 the MRK is 400 kW", "actual:   500 kW"),
    ("", "on 2026-03-01 the decision is 0154/2021/E", "actual:   0162/2026/E"),
    ("", "on 2026-03-01 the point is in trial operation", "actual:   no"),
    (TRIAL, "on 2026-03-01 the point is not in trial operation", "actual:   yes"),
    (
        "",
        "on 2026-02-10 the next possible changes include:\n|change|effective|\n|A lower RK|-|",
        "2027-01-01",
    ),
    ("", "on 2026-02-10 the next possible changes include:\n|change|\n|A lower RK|", "checks nothing"),
    (BILL, "the RK excess line is 1,012.42 €", "33.1939 €/kW"),
    (BILL, "the RK excess line is 1,012.41 € under A.V.j", "expected: A.V.j"),
    (BILL, "the MRK excess line is 1 €", "actual:   none"),
    (BILL, "the capacity line for 2026-03-01 to 2026-03-15 is 1,976.68 €", "only a part"),
    (BILL, "there is no RK excess line", "actual:   1,012.41 €"),
    (BILL, "there is no RK excess line for April 2026", "No invoice covers"),
    (BILL, "there is no MRK excess line under A.V.d", "expected: A.V.d"),
    (BILL, "there is no RK exess line", "Did you mean 'RK excess'"),
    ("", "there is no RK excess line", "When March 2026 is billed"),
    (BILL, LINES + "| losses | 555.48 |", "RK excess"),
    (BILL, "the invoice has the lines:\n| charge | amount |", "no rows"),
    (BILL, "the net total is 4,782.36 €", "actual:   4,782.37 €"),
    (BILL, "the total with VAT is 4,782.37 €", "actual:   no VAT was given"),
    (BILL, "the total is 1 €", "actual:   4,782.37 €"),
    (BILL, "nothing is charged for MRK excess and RK excess", "1,012.41 €"),
    (BILL, "the MRK excess line is charged", "actual:   none"),
    (FORMER_MRK, "on 2022-03-01 the breaker is 3x63 A", "actual:   3x40"),
    ("", "the contract ends on 2026-12-31", "actual:   none"),
    (SCHEDULE, "the advance for March 2027 is 9.05 €", "actual:   none"),
    (SCHEDULE, "the advances come to 108.59 €", "actual:   108.60 €"),
    (SCHEDULE, "there are 11 advances", "actual:   12"),
    (BILL + "And advances of 4,000 € were paid\n", "the amount due is 1 €", "actual:   782.37 €"),
    (BILL + "And advances of 4,000 € were paid\n", "the refund is 782.37 €", "expected: -782.37 €"),
    (CORRECT, "the correction comes to 298.88 €", "actual:   -298.88 €"),
    (CORRECT, "the correction changes nothing", "Distribution"),
    (CORRECT, "the correction has the lines:\n|charge|difference|\n|losses|-92.58|", "-206.30 €"),
    (BILL, "the result warns", "expected: a warning"),
    (GRANTED, 'the result warns of "dragons"', "granted"),
    (GRANTED, "the result warns under A.I.g.2", "A.I.h.2.3.a"),
    (GRANTED, "the result does not warn", "granted"),
    (IN_TIME, "the RK before the change was 300 kW", "actual:   400 kW"),
    (EARLY + "Then the request is refused\n", "the RK before the change was 400 kW", "No change"),
    (IN_TIME, "from 2026-05-01 the RK is 300 kW", "held on 2026-04-30 already"),
    (IN_TIME, "until 2026-02-28 the RK is 400 kW", "holds on 2026-03-01 too"),
    (IN_TIME, "at present the RK is higher than before", "was 400 kW"),
    (IN_TIME, "the result is that of a billing", "of something else"),
    ("", "the point has a rate for a household", "kind of customer"),
    (BILL, "the RK billed is 430.5 kW", "actual:   400 kW"),
    (BILL, "the monthly fee is 1,976.69 €", "actual:   1,976.68 €"),
    (BILL, "the losses line is 555.48 € each year", "not as long as"),
    (BILL, "the only excess costs 1 €", "actual:   1,012.41 €"),
    (BILL, "the RK excess line is for an excess of 30 kW", "actual:   30.5"),
    (BILL, "the peak stays within the RK", "above the limit of 400 kW"),
    (BILL, "the capacity line rests on the figure breaker", "expected: breaker"),
    (BILL, "the underpayment is 4,782.37 €", "Nothing was paid"),
    (BILL, "each trace shows peak = 400 kW", "actual:   430.5 kW"),
    (BILL, "each trace gives a power factor of 0.95", "actual:   none"),
    (BILL, "each invoice is for 1 kWh", "actual:   120,000 kWh"),
    (BILL, "there are 2 invoices", "actual:   1"),
    (BILL, "the invoices are:\n| period |\n| April 2026 |", "actual:   2026-03-01 – 2026-03-31"),
    (BILL, "the invoices are:\n| period | losses |\n| March 2026 | - |", "555.48"),
    (BILL, "the invoices are:\n| period | net |\n| March 2026 | 1 |", "4,782.37"),
    (SEASONAL + SETTLE, "the year-end test is passed", "actual:   failed"),
    ("Given the contract has rate = X2-S\n" + SO_FAR, "the year-end test is failed", "actual:   passed"),
    (SO_FAR, "the settlement comes to 1 €", "actual:   0.00 €"),
    (SO_FAR, "the settlement is final", "actual:   provisional"),
    (SEASONAL + SETTLE, "the settlement is provisional", "actual:   final"),
    (SEASONAL + SETTLE, "the recalculation includes:\n|period|charge|billed|\n|2026-05|capacity|1|", "77.04"),
    (ADVISE, "the cheapest terms cost 1 €", "Distribution"),
    (ADVISE, "the best single RK would cost 1 €", "Distribution"),
    (ADVISE, "the advice saves 1 €", "present terms cost 4,782.37 €"),
    (BILL, "the result cites A.V.d", "expected: A.V.d"),
    (BILL, "the result does not cite A.IV", "expected: not A.IV"),
    (BILL, "the result does not cite A.I.h.2.3.z", "is not in the register"),
    (BILL, "the result relies on the interpretation vodna", "expected: vodna"),
    (ABOVE_MRK, "the result does not rely on the interpretation prekrocenie", "not prekrocenie"),
    (BILL, "the trace shows excess = 30 kW", "30.5"),
    (BILL, "the trace shows excess = 30.5 kWh", "30.5"),
    (BILL, 'the result notes "dragons"', "were not supplied"),
    (BILL, "the input is rejected at readings", "the input is accepted"),
    ("When April 2026 is billed\n", "the input is rejected at rk", "readings"),
    ("When April 2026 is billed\n", 'the input is rejected with "dragons"', "2026-04-01"),
]


@pytest.mark.parametrize(("before", "check", "said"), WRONG, ids=[check[:50] for _, check, _ in WRONG])
def test_a_wrong_expectation_fails_at_its_line(x2, before, check, said):
    result = x2(f"{before}Then {check}")
    assert result.code == 1
    assert f"a.feature:{8 + before.count(chr(10))}: March" in result.out
    assert said in result.out


def test_no_check_is_missing_above():
    tried = {recognise(check.partition("\n")[0]).form.phrase for _, check, _ in WRONG}
    assert tried == {form.phrase for form in forms() if form.type == "then"}


@pytest.mark.parametrize(
    ("steps", "line", "said"),
    [
        (BILL, 3, "checks nothing"),
        (EARLY + "Then on 2026-03-01 the RK is 400 kW", 8, "no step looked at the refusal"),
        (EARLY + IN_TIME + "Then the request is accepted", 8, "no step looked at the refusal"),
        (
            "And an RK of 600 kW\nAnd the contract has RK months = 1\n" + BILL + "Then there is 1 invoice",
            10,
            "A.I.g.2",
        ),
        ("When April 2026 is billed\nThen the contract is accepted", 8, "The input is unusable"),
        ("Then the contract is accepted\nWhen April 2026 is billed", 9, "The input is unusable"),
        ("Then March 2026 is billed", 8, "belongs under “When”"),
        (BILL + "And the net total is 1 €", 9, "belongs under “Then”"),
        (BILL + "Then there is 1 invoice\n| net | 5 |", 9, "no use for the table"),
        ("And the readings:\nThen the contract is accepted", 8, "needs a table"),
        ("And the readings:\n|period|kWh|energy|\n|2026-04|1|2|\nThen the contract is accepted", 8, "twice"),
        ("And the contract has vulnerable custmer = yes\nThen the contract is accepted", 8, "Did you mean"),
        ("When trace\nThen the contract is accepted", 8, "not known"),
        (BILL + "Then the net totl is 5 €", 9, "Then the net total for March 2026 is"),
    ],
)
def test_nothing_passes_unseen(x2, steps, line, said):
    result = x2(steps)
    assert result.code == 1
    assert f"a.feature:{line}:" in result.out
    assert said in result.out


@pytest.mark.parametrize(
    ("tag", "said"),
    [
        ("@0162/2026/E:A.V.d", "did not cite"),
        ("@0162/2026/E:A.I.h.2.3.z", "is not in the register of 0162/2026/E"),
        ("@0163/2026/E:A.IV", "Did you mean '0162/2026/E'"),
        ("@A.IV", "should be a decision and a clause"),
        ("@0162/2026/E", "should be a decision and a clause"),
    ],
)
def test_a_tag_must_be_registered_and_cited(x2, tag, said):
    result = x2(BILL + "Then there is 1 invoice", tags=tag)
    assert result.code == 1
    assert said in result.out


def test_no_tag_skips_a_scenario(x2):
    assert x2(BILL + "Then there are 2 invoices", tags="@skip @xfail").code == 1


def test_a_crash_is_a_failure_without_a_traceback(x2, monkeypatch):
    monkeypatch.setattr("sadzobnik.domain.billing.invoices.invoice", lambda *_: 1 / 0)
    result = x2(BILL + "Then there is 1 invoice")
    assert result.code == 1
    assert "a.feature:8" in result.out
    assert "ZeroDivisionError" in result.out
    assert "Traceback" not in result.out + result.err


def test_a_traction_group_takes_its_peak_from_meter_files(feature, cli, tmp_path):
    day = (Path(__file__).parents[2] / "features/tour/data/one-day.csv").read_text().splitlines()[1:]
    rows = [f"{id},{row}" for id in ("north", "south") for row in day]
    (tmp_path / "both.csv").write_text("\n".join(["id,start,kw", *rows]))
    member = "a supply point {} in network hydro-gen on rate X2 since 2026-03-02 until 2026-03-02"
    keys = "\n| MRK | 500 kW |\n| traction | member |\n"
    steps = (
        f"Given {member.format('north')}{keys}And {member.format('south')}{keys}And the meter file both.csv"
    )
    checks = "When the traction group is billed\nThen the trace shows coincident peak = 861 kW"
    result = cli("scenarios", feature(f"Feature: F\nScenario: S\n{steps}\n{checks}"))
    assert result.code == 0, result.out


def test_a_faulty_rulebook_can_be_expected_with_no_point(feature, cli):
    steps = 'Given the rulebook:\n"""\nnumber = "9/2030/E"\nextends = "8/2030/E"\n"""\n'
    assert (
        cli(
            "scenarios", feature(f"Feature: F\nScenario: S\n{steps}Then the input is rejected at extends")
        ).code
        == 0
    )


def test_a_long_trace_is_cut_short_unless_asked_for(x2):
    steps = SEASONAL + SETTLE + "Then the settlement comes to 1 €"
    short, whole = x2(steps).out, x2(steps, "--verbose").out
    assert "--verbose shows them" in short
    assert "--verbose" not in whole
    assert whole.count("\n") > 2 * short.count("\n")
