import re
from importlib import import_module
from pathlib import Path
from string import Formatter

import pytest
from attrs import fields_dict
from benches import PROGRAMMERS

import sadzobnik as sz
from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.files.lists.forms import EVENTS, POINTS, READINGS
from sadzobnik.files.tables.phrases import Flaw
from sadzobnik.meters import MeterOptions
from sadzobnik.meters.header.phrases import Doubt
from sadzobnik.reports.plain import plainly, title_of
from sadzobnik.reports.plain_phrases import Mend
from sadzobnik.workbench import questions

ROOMS = "domain", "rules/cha*", "rules/year_end", "sadzobnik/files", "sadzobnik/meters", "sadzobnik/advice"
ROOMS += "sadzobnik/reconciling", "sadzobnik/invoicing"
# These are about a file of keys that someone wrote by hand, or about the installation.
OF_FILES = {"bad_key", "not_a_fact", "same_first_day", "old_processor", "no_extra"}
# These are printed only by a command.
OF_COMMANDS = {"sadzobnik.invoicing.phrases.Word"}


@pytest.fixture(scope="module")
def phrases():
    """All that the engine can say to a page."""
    root = Path(__file__).parents[2]
    paths = [path.relative_to(root) for room in ROOMS for path in root.glob(f"{room}/**/*phrases.py")]
    names = {"sadzobnik." + ".".join(path.with_suffix("").parts).removeprefix("sadzobnik.") for path in paths}
    for name in names:
        import_module(name)
    own = (each for each in Catalogue.__subclasses__() if each.__module__ in names)
    shown = (each for each in own if f"{each.__module__}.{each.__name__}" not in OF_COMMANDS)
    return [phrase for catalogue in shown for phrase in catalogue if phrase.name not in OF_FILES]


def said(phrase):
    return phrase(**{name: "1/2/26" for _, name, _, _ in Formatter().parse(phrase.en) if name})


@pytest.mark.parametrize("lang", ["en", "sk"])
def test_no_phrase_brings_a_key_or_a_flag_to_a_page(phrases, lang):
    worded = (plainly(said(phrase), lang) for phrase in phrases)
    assert len(phrases) > 500 and [text for text in worded if PROGRAMMERS.search(text)] == []


def test_every_remedy_is_a_question_or_has_a_pages_words(phrases):
    remedied = [phrase for phrase in phrases if phrase.remedy]
    assert [each for each in remedied if not each.remedy.asks and each.name not in Mend.__members__] == []
    asked = questions.raised_by([sz.InputError(said(each)) for each in remedied], ["a", "b"])
    assert {each.option for each in asked} == fields_dict(MeterOptions).keys()


def test_every_column_has_a_title_that_the_workbook_takes():
    for form in (POINTS, READINGS, EVENTS):
        for column in form.columns:
            assert (title := title_of(column.key)), column.key
            if column.name != column.key and (form, column.key) not in ((POINTS, "from"), (POINTS, "to")):
                assert form.match(title.sk)[0].key == column.key, title.sk


def test_a_files_name_is_never_taken_for_a_flag():
    error = sz.InputError(Doubt.which_unit(), file="a; --clock «kwh».csv")
    assert plainly(error, "en").startswith("a; --clock «kwh».csv: ")
    assert [each.option for each in questions.raised_by([error])] == ["unit"]


def test_the_order_of_dates_is_asked_with_the_files_own_date():
    [question] = questions.raised_by([Flaw.which_date_order(value="02/01/2026")])
    assert question.asked.text() == "Which day is 02/01/2026?"
    choices = {order: day.text("en") for order, day in question.choices.items()}
    assert choices == {"dmy": "2 January 2026", "mdy": "1 February 2026"}


def test_a_refusal_names_its_event_and_its_keys_in_words(hala):
    late = {"type": "change_rk", "requested": "2026-02-10", "effective": "2026-03-01", "rk": {"kw": 9999}}
    with pytest.raises(sz.Refusal) as refused:
        sz.point_from_dict(sz.point_to_dict(hala) | {"events": [late | {"rk": {"kw": 9999, "months": 12}}]})
    assert re.match(r"events\[0]: .* granted = true", refused.value.text())
    assert plainly(refused.value, "sk").startswith("Zmena č. 1: RK 9\u00a0999")
