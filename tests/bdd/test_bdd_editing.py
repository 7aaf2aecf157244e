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
    assert check(BILLED) == []
    assert [fault.line for fault in check(BILLED + "  A draci\n  A škriatkovia")] == [6, 7]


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
