"""Steps in a writer's own words mean what they say, or are refused."""

from pathlib import Path

import pytest

from sadzobnik.bdd.language.grammar import KEYWORDS
from sadzobnik.bdd.language.understanding import Doubt, understand

TYPES = {word: (type_, lang) for lang, words in KEYWORDS.items() for type_, word in words.items()}
STEPS = (Path(__file__).parent / "free-steps.txt").read_text(encoding="utf-8").splitlines()


def read(line):
    keyword, _, step = line.partition(" ")
    return understand(step, *TYPES[keyword])


@pytest.mark.parametrize(("line", "meant"), [each.split(" => ") for each in STEPS])
def test_a_step_is_understood(line, meant):
    found = [(each.form.phrase.name, ", ".join(map("=".join, each.blanks))) for each in read(line)]
    assert " & ".join(f"{name}({blanks})" for name, blanks in found) == meant
    assert all(each.is_readable() for each in read(line))


@pytest.mark.parametrize(
    ("line", "said", "hint"),
    [
        ("Tak žiadosť je zamietnta", "zamietnta", "refused"),
        ("Tak žiadosť je schvalna", "schvalna", "accepted"),
        ("Tak sa prekročenie RK neučtje", "neučtje", "no_line"),
        ("Tak straty sú viac ako 5 €", "viac", "line"),
        ("Tak celková suma je približne 100 €", "približne", "total"),
        ("Pokiaľ odber za marec 2026 je 100 kWh a 200 kWh", "200 kWh", "reading"),
        ("Pokiaľ MRK a RK sú 500 kW a 400 kW", "400 kW", "terms"),
        ("Keď odberateľ požiada o RK 300 kW od 1. 6. 2026", "day of the request", "change_rk"),
        ("When the customer asks for an RK of 5 kW from 2026-03-01", "day of the request", "change_rk"),
        ("Keď odberateľ 1. 5. 2026 požiada 1. 6. 2026 o RK 300 kW", "1. 6. 2026", "change_rk"),
        # Whatever could be offered here might be the opposite.
        ("Tak žiadosť je neprijateľná", "neprijateľná", None),
        ("Tak žiadosť je zavrhnutá", "zavrhnutá", None),
        ("Tak žiadosť nie je zamietnutá", "not known", None),
        ("Then the request is unacceptable", "unacceptable", None),
        ("Keď sa nevyfakturuje marec 2026", "not known", None),
        ("Keď vzniknú 3 faktúry", "belongs under “Tak”", None),
    ],
)
def test_a_doubtful_step_is_refused_with_its_cause(line, said, hint):
    doubt = read(line)
    assert isinstance(doubt, Doubt)
    assert said in doubt.message.text("en")
    assert [form.phrase.name for form in doubt.meant] == [hint] * bool(hint)


def test_a_whole_scenario_in_free_words(feature, cli):
    path = feature("""
        Scenár: Voľne
          Pokiaľ odberateľ je pripojený do sústavy hydro-gen na VN
          A od 1. januára 2026 má sadzbu X2
          A MRK je 0,5 MW a RK 400 kW na 12 mesiacov
          A mesačná spotreba v 1. štvrťroku je 120 MWh
          A najvyšší výkon je 430,5 kW
          Keď 10. februára požiada o zvýšenie RK o 50 kW od marca
          Tak žiadosť je schválená
          A v marci platí dvanásťmesačná RK 450 kW
          Keď vystavíme faktúry za január až marec
          Tak vzniknú 3 mesačné faktúry
          A vo februári zaplatí za prekročenie RK 1 012,41 €
          A v marci sa neúčtuje žiadne prekročenie
    """)
    result = cli("scenarios", path)
    assert result.code == 0, result.out


def test_a_title_gives_its_unit_to_bare_numbers(x2):
    table = "And the readings:\n|month|energy (MWh)|peak [kW]|\n|April|1.5|10|\n"
    result = x2(table + "When March to April is billed\nThen the trace shows energy = 1,500 kWh")
    assert result.code == 0, result.out


@pytest.mark.parametrize(
    "flaw", ["", "Scenario Outline: No examples\nThen the contract is accepted\nExamples:"]
)
def test_one_run_names_every_unknown_line(x2, flaw):
    steps = "And dragons\nWhen it rains\nThen the dragon line is 1 €\nScenario: Next\nGiven elves\n"
    out = x2(steps + flaw).out
    assert [line for line in range(4, 13) if f"a.feature:{line}" in out] == [8, 9, 10, 12]
