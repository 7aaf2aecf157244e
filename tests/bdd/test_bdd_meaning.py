"""A scenario passes only if what it says is true. These tests judge by outcomes alone."""

from pathlib import Path

import pytest

from sadzobnik.bdd.language.keywords import language_of
from sadzobnik.bdd.language.understanding import meanings
from sadzobnik.bdd.rewriting import rewordings
from sadzobnik.bdd.running import performing
from sadzobnik.bdd.running.failure import Failure
from sadzobnik.bdd.running.features import read_feature
from sadzobnik.bdd.running.shelf import Shelf
from sadzobnik.bdd.running.world import World

SHELF = Shelf()
BLOCKS = [
    block.splitlines()
    for block in (Path(__file__).parent / "meanings.txt").read_text(encoding="utf-8").split("\n\n")[1:]
]
# None of these is true of any block's checks, wherever it is put.
QUALIFIERS = {
    "en": "in winter|repeatedly|again|a day|twice|last year|formerly|from the supplier|half|never|by mistake",
    "sk": "v zime|opakovane|znova|denne|dvakrát|vlani|kedysi|od dodávateľa|sčasti|omylom|spätne|dočasne",
}


def endings(sign):
    return [
        pytest.param([line for line in block if line[0] not in "+-"], each[2:].split(" / "), id=each[2:])
        for block in BLOCKS
        for each in block
        if each[0] == sign
    ]


def file_of(steps):
    title = "Scenár: A" if steps[0].startswith("Pokiaľ") else "Scenario: A"
    return read_feature(Path("a.feature"), "\n".join([title, *steps]))


def fault(steps):
    file, world = file_of(steps), World(Path(), SHELF)
    try:
        for step in file.steps():
            world.line = step.line_number
            found = meanings(step.name, language_of(file.lines), checks=step.type == "then")
            if len(found) != 1:
                return f"not understood: {step.name}"
            performing.perform(world, found[0].sentences, None, None, shared=False)
        performing.finish(world, (), 1)
    except Failure as failure:
        return f"line {failure.line}: {failure}"
    return None


def rewritten(steps):
    listed = {each.line: each.lines for each in rewordings(file_of(steps))}
    return [text for line, step in enumerate(steps, 2) for text in listed.get(line, [step])]


@pytest.mark.parametrize(("opening", "ending"), endings("+"))
def test_a_true_scenario_passes_as_written_and_as_listed(opening, ending):
    assert fault(opening + ending) is None
    assert fault(listed := rewritten(opening + ending)) is None
    assert rewordings(file_of(listed)) == []


@pytest.mark.parametrize(("opening", "ending"), endings("-"))
def test_a_false_scenario_does_not_pass(opening, ending):
    assert fault(opening + ending)


@pytest.mark.parametrize(("opening", "ending"), endings("+")[::4])
def test_no_qualifier_can_be_slipped_into_a_true_step(opening, ending):
    lang, passed = language_of(file_of(opening).lines), []
    for place, step in enumerate(ending):
        words = step.split()
        for at in range(1, len(words) + 1):
            for qualifier in QUALIFIERS[lang].split("|")[at % 2 :: 2]:
                changed = " ".join([*words[:at], qualifier, *words[at:]])
                passed += [changed] * (not fault([*opening, *ending[:place], changed, *ending[place + 1 :]]))
    assert passed == []
