"""No scenario passes in vain."""

import re
from collections import Counter
from copy import copy
from pathlib import Path

import pytest
from attrs import evolve

from sadzobnik.bdd.language.grammar import form_of
from sadzobnik.bdd.language.periods import Calendar
from sadzobnik.bdd.language.vocabulary import (
    Corrections,
    Grounds,
    Invoices,
    Settlements,
    TermsOnADay,
    Verdicts,
)
from sadzobnik.bdd.running import performing
from sadzobnik.bdd.running.failure import Failure
from sadzobnik.bdd.running.features import find_features, language_of, read_feature
from sadzobnik.bdd.running.shelf import Shelf
from sadzobnik.bdd.running.world import World

FEATURES = Path(__file__).parents[2] / "features"
SHELF = Shelf()
BILL = "When March 2026 is billed\n"
ONE = "Then there is 1 invoice\n"
ASK = "When on 2026-03-20 the customer asks for a monthly RK of 300 kW from 2026-04-01\n"
UNUSED = "No later step uses this one"


@pytest.mark.parametrize(
    ("steps", "line", "said"),
    [
        ("Then the contract is accepted", 6, UNUSED),
        (BILL + ONE + "Given VAT is 23 %", 10, UNUSED),
        (BILL + ONE + ASK, 10, UNUSED),
        (BILL + BILL + ONE, 8, UNUSED),
        (BILL + "Then on 2026-03-01 the RK is 400 kW", 8, UNUSED),
        ("And an RK of 300 kW\nAnd an RK of 350 kW\n" + BILL + ONE, 8, UNUSED),
        ("And advances of 5 € were paid\n" + BILL + ONE, 8, UNUSED),
        ("And the coincident peaks:\n|period|peak|\n|2026-03|5|\n" + BILL + ONE, 8, UNUSED),
        (
            "And a supply point in network hydro-gen on rate D2 since 2026-01-01\n"
            "Then the contract is accepted",
            4,
            UNUSED,
        ),
        (BILL + ASK + "Then the request is accepted\n" + ONE, 11, "line 9 came after the calculation"),
        (BILL + "Then there is no losses VT line", 9, "Only distribution has bands"),
        ("And VAT is 23 %\n" + BILL + "Then there is no VAT 19 % line", 10, "the rates given"),
        (BILL + "Then there is no MRK excess line for 2026", 9, "only 2026-03-01 – 2026-03-31 was billed"),
        (BILL + "Then the result does not cite A.II", 9, "A.II.a"),
        (BILL + "Then the result does not cite 0139/2012/E A.II", 9, "could never fail"),
        ("And VAT is 23 %\n" + BILL + "Then the total is 4,782.37 €", 10, "Say whether"),
        (ASK + "Then the connection fee is not waived", 9, "about something else"),
        (ASK + "Then the change of rate is accepted", 9, "about something else"),
        (ASK + "And the operator grants it anyway\n" + ONE, 9, "no refused request"),
        (ASK.replace("for a monthly RK of", "to raise the RK to") + ONE, 8, "From 400 kW to 300 kW"),
        (ASK.replace("for a monthly RK of", "to lower the RK from 450 kW to") + ONE, 8, "actual:   400 kW"),
        ("And the customer is a household on NN\n" + BILL + ONE, 8, "not for this voltage level"),
        ("And the rate is X1 from 2026-03-01\n" + BILL + ONE, 8, "Write a later change as a request"),
        (
            "And the contract has first day = 2026-03-01\n"
            "When 2026 is settled\nThen the year-end test is passed",
            10,
            "no year-end test",
        ),
    ],
)
def test_what_would_pass_in_vain_fails(x2, steps, line, said):
    result = x2(steps)
    assert result.code == 1
    assert said in result.out.partition(f"a.feature:{line}: March")[2]


def test_the_analyst_s_wrong_scenarios_fail_and_the_right_ones_pass(cli):
    analyst = Path(__file__).parents[3] / "shared" / "analyst"
    if not analyst.is_dir():
        pytest.skip("needs ../shared")
    assert cli("scenarios", analyst / "first-try").code == 0
    assert "Úspešné scenáre: 0, neúspešné: 6" in cli("scenarios", analyst / "qualifiers-false.feature").out
    assert "Úspešné scenáre: 0, neúspešné: 4" in cli("scenarios", analyst / "must-not-pass.feature").out


PAIRS = [
    (Verdicts.accepted, Verdicts.refused),
    (Verdicts.refused_only, Verdicts.accepted),
    (Verdicts.not_provided, Verdicts.accepted),
    (Verdicts.fee_waived, Verdicts.fee_not_waived),
    (TermsOnADay.trial_on, TermsOnADay.no_trial_on),
    (Invoices.no_line, Invoices.charged),
    (Settlements.passed, Settlements.failed),
    (Settlements.final, Settlements.provisional),
    (Grounds.cites, Grounds.does_not_cite),
    (Grounds.relies, Grounds.does_not_rely),
]
OPPOSITE = {
    **{other: one for one, other in reversed(PAIRS)},
    **dict(PAIRS),
    Grounds.does_not_warn: Grounds.warns,
}
# A check with nothing to change becomes one that expects something.
INSTEAD = {
    Verdicts.no_earliest: (Verdicts.earliest, ("day", "2026-04-01")),
    Verdicts.pending: (Verdicts.earliest, ("day", "2026-04-01")),
    Corrections.no_correction: (Corrections.correction, ("amount", "0.01")),
    Invoices.within_limit: (Invoices.charged, ("charge", "MRK excess")),
    Invoices.no_lines: (Invoices.no_lines, ("charges", "losses")),
}
FIGURES = ("kwh", "cos", "amount", "count", "rk", "kw", "istic", "quantity", "decision", "sadzba")
UNLIKE = {"trend": "the same as", "claim": "VVN", "origin": "a correction"}
# In other checks a day only says where to look.
DATED = (Verdicts.earliest, Verdicts.ask_by, Verdicts.file_again, TermsOnADay.last_day)


def nudged(text):
    """With its last digit one away, which is a cent in an amount."""
    found = re.search(r"\d(?=\D*$)", text)
    return text[: found.start()] + str(int(found[0]) + (-1 if found[0] == "9" else 1)) + text[found.end() :]


def other_values(world, sentence, slot, text):
    if slot in FIGURES or (slot in ("day", "requested", "effective") and sentence.form.phrase in DATED):
        yield nudged(text)
    elif slot == "months":
        yield "monthly" if sentence.values(world.calendar)[slot] != 1 else "yearly"
    elif slot in UNLIKE:
        yield UNLIKE[slot]
    elif slot == "label" and sentence.form.phrase is Invoices.rests_on:
        yield "VAT base"
    elif slot in ("words", "place"):
        yield text + "x"
    elif slot == "clauses" and sentence.form.phrase is not Grounds.does_not_cite:
        yield uncited(world)


def uncited(world):
    number = world.decisions()[0]
    clauses = (f"{number} {id}" for id in world.rulebooks.book(number).citations)
    return next(clause for clause in clauses if clause not in world.cited)


def mutants(world, sentence, cells):
    phrase, lang = sentence.form.phrase, sentence.form.lang
    if phrase in OPPOSITE:
        yield evolve(sentence, form=form_of(OPPOSITE[phrase], lang)), cells
    if phrase in INSTEAD:
        yield evolve(sentence, form=form_of(INSTEAD[phrase][0], lang), blanks=INSTEAD[phrase][1:]), cells
    if phrase is Grounds.warns:
        yield evolve(sentence, form=form_of(Grounds.does_not_warn, lang), blanks=()), cells
    for slot, text in sentence.blanks:
        for other in other_values(world, sentence, slot, text):
            yield evolve(sentence, blanks=tuple({**dict(sentence.blanks), slot: other}.items())), cells
    for row, values in enumerate(cells[1:] if cells else (), 1):
        for column, cell in enumerate(values):
            picks = (
                cells[0][column] in ("period", "obdobie", "from", "to") and phrase is not Invoices.invoices
            )
            if not picks and (cell == "-" or re.search(r"\d", cell)) and "%" not in cell:
                changed = [list(each) for each in cells]
                changed[row][column] = "1" if cell == "-" else nudged(cell)
                if cells[0][column].startswith(("clause", "ustanoveni")):
                    changed[row][column] = uncited(world)
                yield sentence, changed


def copy_of(world):
    twin = copy(world)
    twin.results, twin.cited = dict(world.results), set(world.cited)
    twin.calendar = Calendar(set(world.calendar.years))
    return twin


def passes(world, sentence, cells):
    try:
        performing.perform(copy_of(world), (sentence,), cells, None, shared=False)
    except Failure:
        return False
    return True


@pytest.mark.parametrize("folder", sorted(each.name for each in FEATURES.iterdir() if each.is_dir()))
def test_changing_any_expected_value_fails_a_shipped_scenario(folder):
    """Each scenario runs once, and every variant of a check is tried on a copy of its state."""
    tried, survivors = Counter(), []
    for file in map(read_feature, find_features([FEATURES / folder])):
        for case in file.cases:
            world = World(file.path.parent, SHELF)
            for step in case.template.render(case.row).steps:
                meaning = performing.meaning_of(step, language_of(file.feature)).sentences
                cells = step.datatable.raw() if step.datatable else None
                before = copy_of(world)
                performing.perform(world, meaning, cells, step.docstring, shared=False)
                for sentence in meaning if step.type == "then" else ():
                    where = f"{file.path.name}:{step.line_number}"
                    found = list(mutants(world, sentence, cells))
                    tried[where] += len(found)
                    survivors += [(where, it.blanks, rows) for it, rows in found if passes(before, it, rows)]
    assert survivors == []
    assert tried
    assert [where for where, count in tried.items() if not count] == []
