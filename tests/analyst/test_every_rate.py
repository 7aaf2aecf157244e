"""The example with every rate that the law allows, and the kinds of rule that it needs."""

import pickle
import re

import pytest

import sadzobnik as sz
from sadzobnik import analyst

NUMBER = "9100/2027/E"
LAWFUL = {"X1", "X2", "X2-N", *(f"C{n}" for n in range(1, 14)), *(f"D{n}" for n in range(1, 10))}


@pytest.fixture(scope="module")
def folder(examples):
    return examples / "vsetky-sadzby"


@pytest.fixture(scope="module")
def point(folder):
    rulebooks = sz.Rulebooks.load(folder / "pravidla")
    contract = {"id": "a", "sustava": "vzorove-mesto", "since": "2027-01-01", "istic": "3x25"}
    return lambda **keys: sz.point_from_dict(contract | keys, rulebooks)


def test_it_has_every_rate_and_no_hole(folder):
    report = analyst.check(folder / "pravidla")
    assert (report.faults, report.warnings) == ((), ())
    assert report.tables[0].sadzby.keys() == LAWFUL


def test_its_scenarios_pass(cli, folder):
    done = cli("scenarios", folder)
    assert done.code == 0, done.out
    assert int(re.search(r"passed: (\d+)", done.out)[1]) > 100


def test_its_own_kinds_can_be_shown(cli, folder):
    for format in ("text", "json"):
        out = cli("rules", "show", folder / "pravidla", "--lang", "sk", "--format", format).out
        assert "vykurovanie tepelným čerpadlom" in out and "fri 15:00 - mon 06:00" in out


def test_facts_are_stored_and_sent_whole(point):
    one = point(sadzba="D8", facts="Storage_Heaters = 6,5 kW; heat_pump")
    assert sz.point_to_dict(one)["facts"] == {"heat_pump": True, "storage_heaters": "6.5"}
    assert point(**sz.point_to_dict(one)).zmluva == one.zmluva == pickle.loads(pickle.dumps(one.zmluva))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"sadzba": "D6", "facts": {"heat_pmp": False}}, "Did you mean 'heat_pump'"),
        ({"sadzba": "D6", "facts": {"heat_pump": 0}}, "neither true nor false"),
        ({"sadzba": "D8", "facts": {"storage_heaters": True}}, "give the power in kW"),
        ({"sadzba": "D6", "facts": "heat_pump; heat_pump = no"}, "twice"),
        (
            {"sadzba": "D2", "events": [{"type": "install", "effective": "2027-05-01", "facts": "heat_pmp"}]},
            "Did you mean 'heat_pump'",
        ),
    ],
)
def test_a_fact_is_never_guessed(point, keys, said):
    with pytest.raises(sz.InputError, match=said):
        point(**keys)


def test_advice_offers_no_rate_on_a_fact_that_is_not_stated(point):
    def offered(**keys):
        year = [{"from": "2027-01-01", "to": "2027-12-31", "kwh": 4000}]
        return {offer.sadzba for offer in sz.advise(point(sadzba="C1", readings=year, **keys)).offers}

    assert offered(facts="street_lighting") - offered() == {"C10"}


@pytest.mark.parametrize(
    ("rate", "hours", "said"),
    [
        ("D3", "22:00-05:45", "7.75 h of NT on Monday"),
        ("D3", "0-2, 4-6, 8-10, 12-14", "longest run"),
        ("D2", "22:00-06:00", "no distribucia_nt"),
        ("D7", "22:00-06:00", "both apply"),
        ("D3", "fri 15:00 - mon 25:00", "not part of a schedule"),
    ],
)
def test_a_schedule_must_fit_its_rate(folder, rate, hours, said):
    text = (folder / "pravidla" / "9100-2027-E.toml").read_text("utf-8")
    rule = f'[rules.nt]\nkind = "nt_schedule"\nclause = "5.5"\napplies_to = "{rate}"\nhours = "{hours}"'
    with pytest.raises(sz.RulebookError, match=said):
        sz.Rulebooks.of(text + rule)


def test_a_run_across_days_is_the_same_in_either_language():
    from sadzobnik.rules.schedule import Schedule

    by_days = Schedule.parse("fri 15:00-24:00; sat-sun 00:00-24:00; mon 00:00-06:00")
    assert Schedule.parse("piatok 15:00 – pondelok 6:00").low == by_days.low
