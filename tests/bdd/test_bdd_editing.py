"""What an editor asks of a text that is not saved."""

import pytest

from sadzobnik.bdd.editing import check, complete
from sadzobnik.bdd.running.runner import run
from sadzobnik.bdd.running.shelf import Shelf
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.phrases import Problem
from sadzobnik.files.rulebooks import Rulebooks

OPENING = "Scenár: S\r\n  Pokiaľ odberné miesto v sústave hydro-gen má sadzbu D2 od 1. 1. 2026\r\n"
BILLED = OPENING + "  A odber za rok 2026 je 2500 kWh\n  Keď sa vyfakturuje rok 2026\n  Tak straty sú 1 €\n"


def test_unknown_lines_are_found_and_wrong_values_are_not():
    assert check(BILLED)[0] == []
    assert [fault.line for fault in check(BILLED + "  A draci\n  A škriatkovia")[0]] == [6, 7]


@pytest.mark.parametrize(
    ("typed", "first", "replaces"),
    [
        ("  Ke", "Keď ", 2),
        ("  Keď sa vyf", "sa vyfakturuje marec 2026", 6),
        ("  Tak zamietnutá", "žiadosť je zamietnutá podľa A.I.g.2", 10),
        ("  A odpočty s", "odpočty sú:\n    | obdobie ", 9),
        ("  A odberné miesto v sústave kr", "kron-energy", 2),
        ("  A sadzba je x2-s", "X2-S", 4),
        ("  Tak výsledok cituje A.IV, B.IV", "B.IV.a", 4),
        ("  @0139/2012/E:B.I.7", "0139/2012/E:B.I.7", 17),
    ],
)
def test_completions(typed, first, replaces):
    found = complete(OPENING + typed + " zvyšok", 3, len(typed), Rulebooks.load())[0]
    assert (found.text[: len(first)], found.replaces) == (first, replaces)


@pytest.mark.parametrize(
    ("text", "first", "result"),
    [
        (
            "Given a supply point in network hy^dro-gen on",
            "hydro-gen",
            "Given a supply point in network hydro-gen on",
        ),
        ("When Mar^ch is bil", "March", "When March 2026 is billed"),
        ("Gi^ven a", "Given", "Given a"),
    ],
)
def test_a_completion_takes_the_place_of_what_it_completes(text, first, result):
    before, after = text.split("^")
    found = complete(f"Scenario: A\n{before}{after}", 2, len(before), Rulebooks.load())
    it = next(each for each in found if each.text.startswith(first))
    assert before[: len(before) - it.replaces] + it.text + after[it.ahead :] == result


def test_an_empty_file_can_begin_in_either_language():
    assert [each.text for each in complete("F", 1, 1, Rulebooks.load())] == ["Funkcia: ", "Feature: "]


def test_an_unknown_rate_is_blamed_on_its_own_line(tmp_path):
    [outcome] = run([path := tmp_path / "a.feature"], Shelf(), texts={path: BILLED.replace("D2", "D9")})
    assert outcome.failure.line == 2


def test_a_text_runs_without_a_file(tmp_path):
    path, told = tmp_path / "new.feature", []
    [outcome] = run([path], Shelf(), texts={path: BILLED}, progress=lambda *counts: told.append(counts))
    assert told == [(1, 1)]
    assert [side.split()[0] for side in outcome.failure.sides("sk")] == ["1", "18,67"]
    assert "0,007468" in "".join(outcome.failure.trace("sk"))


def test_a_shelf_can_refuse_the_paths_that_steps_name(tmp_path):
    def admit(_):
        raise InputError(Problem.missing(), "confined")

    path = tmp_path / "new.feature"
    text = OPENING + "  A odvody sú v súbore ../odvody.toml\n  Tak zmluva je prijatá"
    [outcome] = run([path], Shelf(admit=admit), texts={path: text})
    assert "confined" in outcome.failure.text()
