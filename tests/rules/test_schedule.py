import pytest

from sadzobnik.rules.schedule import Schedule


@pytest.mark.parametrize("words", ["weekdays 22-06; weekends 0-24", "po-pi 22-06; víkend 0-24"])
def test_parts_of_the_week_have_names(words):
    assert Schedule.parse(words).low == Schedule.parse("mon-fri 22-06; sat-sun 0-24").low
