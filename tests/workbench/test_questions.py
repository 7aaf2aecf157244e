from string import Formatter

import pytest
from attrs import fields_dict

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.messages import Catalogue
from sadzobnik.meters import MeterOptions, read_meters  # noqa: F401 - loads its catalogues
from sadzobnik.meters.header.phrases import Doubt
from sadzobnik.workbench import questions
from sadzobnik.workbench.phrases import Ask


@pytest.mark.parametrize("lang", ["en", "sk"])
def test_every_flag_that_a_meter_message_names_becomes_a_question(lang):
    asked = set()
    rooms = ("sadzobnik.meters", "sadzobnik.files.tables")
    catalogues = [each for each in Catalogue.__subclasses__() if each.__module__.startswith(rooms)]
    for phrase in (each for catalogue in catalogues for each in catalogue if "--" in each.text(lang)):
        values = {name: "x" for _, name, _, _ in Formatter().parse(phrase.text(lang)) if name}
        found = questions.doubts([InputError(phrase(**values))], [], ["a", "b"], lang)
        assert found.questions and "--" not in found.errors[0], phrase
        assert found.errors[0] or phrase.name.endswith("hint") or phrase.en.startswith("if "), phrase
        asked |= {each.option for each in found.questions}
    assert asked == fields_dict(MeterOptions).keys() <= Ask.__members__.keys()


def test_a_files_name_is_never_taken_for_a_flag():
    error = InputError(Doubt.which_unit(), file="a; --clock.csv")
    found = questions.doubts([error], [], [], "en")
    assert found.errors[0].startswith("a; --clock.csv: ")
    assert [each.option for each in found.questions] == ["unit"]
