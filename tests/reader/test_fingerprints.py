import json
import re
import runpy
from pathlib import Path

import pytest

from sadzobnik import Rulebooks, analyst, reader
from sadzobnik.reader import fingerprint
from sadzobnik.reader.figures import sought_in
from sadzobnik.reader.text.bands import without_bands
from sadzobnik.reader.text.tokens import same, tokens_of, unaccented

TOOLS = Path(__file__).parents[2] / "tools"
BOOKS = Rulebooks.load().books


def tokens(text):
    return tokens_of(unaccented(text), 0, len(text))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("v ôsmich, do piateho, po jedenástich", ["8", "5", "11"]),
        ("štyrikrát, pätnásťnásobku, dvadsiatich piatich, tristošesťdesiatpäť", ["4", "15", "25", "365"]),
        ("iba raz, jedenkrát", ["1", "1"]),
        ("pod 1 512 kWh od 1. februára 2028", ["1512", "2028-02-01"]),
        ("dvanásťmesačná sadzba D2 patrí stolárom", []),
    ],
)
def test_numbers_in_words(text, values):
    assert [token.value for token in tokens(text) if token.value] == values


def test_power_factors_are_read_in_any_order_and_only_without_a_gap():
    rows = [f"0,{300 + 10 * n + 1} - 0,{310 + 10 * n} 0,9{9 - n} {n + 1},50" for n in range(6)]
    text = "\n".join([*rows[3:], *rows[:3], "> 0,360 < 0,94 9,00"])
    others, bands = without_bands(tokens(text))
    assert (others, bands.beyond.value) == ([], "9.00")
    assert [row.surcharge.value for row in bands.rows] == [f"{n}.50" for n in range(1, 7)]
    assert not without_bands(tokens(text.replace(rows[2], "")))[1].rows


@pytest.mark.parametrize("number", BOOKS)
def test_a_fingerprint_fits_its_rulebook_and_its_register(number):
    """If this fails, run tools/fingerprints.py."""
    found = fingerprint.shipped(number)
    sections = {each.id: each for each in found.sections}
    ids = [id for id in sections if id not in fingerprint.FRAME and not id.endswith(fingerprint.TAIL)]
    assert ids == list(Rulebooks.load().register(number))
    for figure in (each for each in sought_in(BOOKS[number]) if not each.printed):
        places = found.places.get(figure.key, ())
        assert places or not figure.is_price
        for place in places:
            printed = sections[place.clause].passages[place.passage].numbers[place.number :][: place.width]
            assert place.times > 1 or same("".join(printed), figure.value), figure.key


@pytest.mark.parametrize("number", BOOKS)
def test_a_fingerprint_holds_no_words(number):
    passages = [each for section in fingerprint.shipped(number).sections for each in section.passages]
    assert all(re.fullmatch(r"[0-9a-f]{10}#*", piece) for each in passages for piece in each.pieces)
    assert not re.search(r"[a-z]{3}", " ".join(value for each in passages for value in each.numbers))


# --- With the real texts


def test_the_script_makes_what_is_shipped(shared):
    script = runpy.run_path(str(TOOLS / "fingerprints.py"))
    for number in BOOKS:
        assert script["made"](number, shared / "decisions") == fingerprint.shipped(number)


def test_no_figure_is_wrong_when_a_decision_is_read_from_another(shared):
    graded = runpy.run_path(str(TOOLS / "leave_one_out.py"))["graded"]
    proposal = reader.read(shared / "decisions" / "0257-2020-E.txt", like="0162/2026/E")
    assert {grade for grade, _ in graded(proposal, BOOKS["0257/2020/E"])} == {"right", "blank"}


def test_a_surcharge_out_of_order_is_up_for_review(shared):
    text = (shared / "decisions" / "0162-2026-E.txt").read_text("utf-8")
    [item] = reader.read(text.replace("\t6,10", "\t61,0").encode(), like="0162/2026/E").review
    assert (item.clause, item.doubts[0].code) == ("A.V.j", "falling")


@pytest.mark.parametrize("ending", ["txt", "pdf"])
def test_a_made_up_later_decision(shared, ending):
    source = shared / "analyst" / "next-decision" / f"9101-2028-E.{ending}"
    truth, proposal = json.loads(source.with_suffix(".json").read_text("utf-8")), reader.read(source)
    found = {re.sub(r"\[(\d+)]", r".\1", each.sought.key): each.value for each in proposal.readings}
    assert {key: found[key] for key in truth["figures"]} == truth["figures"]
    assert [item.clause for item in proposal.review] == truth["reworded"]
    text = reader.written(proposal).replace('settled = "open"', 'settled = "agrees"')
    assert analyst.check(documents={"new": text}, text=source).faults == ()
