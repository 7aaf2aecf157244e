"""The vocabulary is whole, means one thing at a time, and is the same in both languages."""

from pathlib import Path

import attrs
import pytest

from sadzobnik.bdd.language import names
from sadzobnik.bdd.language.grammar import forms, recognise
from sadzobnik.bdd.language.notation import LANGUAGES, find, fold, key_of, wording
from sadzobnik.bdd.language.understanding import understand
from sadzobnik.bdd.running.features import read_feature
from sadzobnik.bdd.running.runner import run
from sadzobnik.bdd.running.shelf import Shelf
from sadzobnik.bdd.running.world import World
from sadzobnik.domain import equipment, events
from sadzobnik.domain.rezervovana_kapacita import RezervovanaKapacita
from sadzobnik.domain.trace.phrases import Code
from sadzobnik.domain.zmluva import Zmluva
from sadzobnik.files.objects import keys_of
from sadzobnik.meters import MeterOptions

TOUR = Path(__file__).parents[2] / "features" / "tour"
# Free text, which a translation changes.
TRANSLATED = ("id", "key", "value", "words")


@pytest.mark.parametrize("form", forms(), ids=lambda form: f"{form.lang}-{form.phrase.name}")
def test_an_example_is_read_as_its_own_phrase_and_no_other(form):
    for text in (form.example(), form.example(whole=False)):
        plain = fold(text).rstrip(":")
        assert {other.phrase for other in forms() if other.regex.fullmatch(plain)} == {form.phrase}
        assert [each.form for each in understand(text, form.type, form.lang).sentences] == [form]
        assert recognise(plain).values().keys() == recognise(text).values().keys()


def test_both_languages_have_the_same_blanks():
    blanks = {(form.phrase, form.lang): set(form.slots) for form in forms()}
    assert [phrase for phrase, _ in blanks if blanks[phrase, "en"] != blanks[phrase, "sk"]] == []


@pytest.mark.parametrize("words", [names.Key, names.Value, names.Measured, names.Charge, names.Column])
def test_each_word_names_only_itself(words):
    for word in words:
        assert {find(text, words) for text in (key_of(word), *(wording(word, n) for n in LANGUAGES))} == {
            word
        }


def test_every_key_of_a_contract_has_a_name():
    nested = {
        "rk": RezervovanaKapacita,
        "transformer": equipment.Transformer,
        "odovzdavacie_miesto": equipment.OdovzdavacieMiesto,
        "nadstandard_prices": equipment.AgreedPrices,
    }
    keys = {f"{outer}.{inner}" for outer, kind in nested.items() for inner in keys_of(kind)}
    assert set(map(key_of, names.Key)) == keys | (keys_of(Zmluva).keys() - nested.keys() - {"vyklad"}) | {
        "sustava"
    }


def test_every_choice_has_a_name():
    assert set(names.Charge.__members__) == set(Code.__members__)
    assert set(names.Reason.__members__) == set(events.REASONS)
    assert set(names.Waiver.__members__) == set(events.WAIVERS)
    assert set(names.Purpose.__members__) == set(events.PURPOSES)
    assert set(names.Value.__members__) >= set(equipment.SOURCES)
    assert set(names.MeterKey.__members__) == set(attrs.fields_dict(MeterOptions))


def test_every_type_of_event_has_a_step(monkeypatch):
    asked, ask = set(), World.ask
    monkeypatch.setattr(World, "ask", lambda world, event: asked.add(event["type"]) or ask(world, event))
    run([TOUR / "en"], Shelf())
    assert asked == set(events.EVENTS)


def story(path):
    """What a feature says, with its language taken out."""
    return [
        (
            sorted(case.tags),
            [
                (
                    recognise(step.name).form.phrase,
                    {
                        slot: it
                        for slot, it in recognise(step.name).values().items()
                        if slot not in TRANSLATED
                    },
                    [[[c for c in cell if c.isdigit()] for cell in row] for row in step.datatable.raw()]
                    if step.datatable and not recognise(step.name).form.phrase.name.startswith("next")
                    else step.docstring,
                )
                for step in case.template.render(case.row).steps
            ],
        )
        for case in read_feature(path).cases
    ]


def test_the_slovak_tour_says_what_the_english_one_does():
    english, slovak = (sorted(map(story, (TOUR / lang).iterdir()), key=repr) for lang in LANGUAGES)
    assert len(english) >= 8
    assert english == slovak


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_tour_uses_every_step_in_its_own_language(lang):
    outcomes = run([TOUR / lang], Shelf())
    used = {recognise(step.text).form for outcome in outcomes for step in outcome.steps}
    assert used == {form for form in forms() if form.lang == lang}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_phrase_that_has_shipped_is_lost(lang):
    promised = (Path(__file__).parent / f"promised-{lang}.txt").read_text(encoding="utf-8").splitlines()
    assert {line.partition(": ")[0] for line in promised} == {form.phrase.name for form in forms()}
    for name, _, step in (line.partition(": ") for line in promised):
        assert recognise(step).form.phrase.name == name


def test_steps_lists_the_vocabulary_in_either_language(cli):
    for form in forms():
        assert form.example() in cli("steps", "--lang", form.lang, *form.example().split()[:2]).out
    assert "zraniteľný odberateľ" in cli("steps", "--lang", "sk").out


def test_steps_says_when_nothing_matches(cli):
    result = cli("steps", "dragons")
    assert (result.code, result.out) == (2, "")
    assert "dragons" in result.err


@pytest.mark.parametrize(
    ("word", "found"),
    [("VT", "kWh vo VT"), ("spotreba", "odber za"), ("schválená", "je prijatá"), ("úložisko", "v zmluve je")],
)
def test_steps_finds_synonyms_and_the_names_in_tables(cli, word, found):
    assert found in cli("steps", "--lang", "sk", word).out
