import json
from datetime import date
from decimal import Decimal

import attrs
import pytest

import sadzobnik as sz
from sadzobnik.domain.events import EVENTS
from sadzobnik.files.levies import levies_to_dict
from sadzobnik.files.objects import reader
from sadzobnik.files.points import event_to_dict, load_unjudged
from sadzobnik.meters import MeterOptions

X2 = {"id": "om", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "X2", "mrk_kw": 500}
X2["rk"] = {"kw": 400, "months": 12}
JANUARY = {"from": "2026-01-01", "to": "2026-01-31", "kwh": 1000}
DAYS = {"requested": "2026-03-20", "effective": "2026-04-01"}
CHANGE = {"type": "change_rk", **DAYS, "rk": {"kw": "300", "months": 1}}
EVERY_EVENT = [
    CHANGE,
    {"type": "change_sadzba", **DAYS, "sadzba": "X2-S", "reason": "agreement"},
    {"type": "change_mrk", **DAYS, "istic": "3x63", "revizna_sprava": True},
    {"type": "skusobna_prevadzka", **DAYS, "until": "2026-05-31", "purpose": "rk"},
    {"type": "extend_skusobna_prevadzka", "requested": "2026-05-02", "until": "2026-06-30"},
    {"type": "install", "effective": "2026-04-01", "odovzdavacie_miesto": {"mrk_kw": "0"}, "storage": False},
    {"type": "waive", "month": "2026-03", "what": "ucinnik"},
    {"type": "confirm_ancillary", "month": "2026-03", "requested": "2026-04-02"},
    {"type": "capacitor_report", "requested": "2026-04-02"},
    {"type": "terminate", "granted": True, "effective": "2026-04-02"},
    {"type": "compensation_outage", "effective": "2026-04-01", "until": "2026-04-09", "kvar": "50.0"},
]


@pytest.mark.parametrize(
    "changes",
    [
        {"events": [CHANGE], "readings": [JANUARY | {"max_kw": "430.500", "kvarh_cap": "0.0000001"}]},
        {"transformer": {"losses_pct": "2.5", "capacitor_a": [1, "1.5", 2]}, "vyklad": {"cos_phi": 1}},
        {"until": "2026-09-14", "odovzdavacie_miesto": {"mrk_kw": 100, "source": "solar"}},
        {"sadzba": "C2-X3", "mrk_kw": None, "rk": None, "istic": "unknown", "fallback_istic": "3×100 A"},
        {"sadzba": "D2", "mrk_kw": None, "rk": None, "istic": "1x25", "electric_heating": False},
    ],
)
def test_a_point_survives_its_json_file(changes, write):
    point = sz.point_from_dict(X2 | changes)
    table = sz.point_to_dict(point)
    again = sz.load_point(write("p.json", json.dumps(table)))
    assert again == point
    assert sz.point_to_dict(again) == table


def test_every_kind_of_event_is_written_as_it_was_read():
    assert {event["type"] for event in EVERY_EVENT} == set(EVENTS)
    assert [event_to_dict(sz.event_from_dict(event)) for event in EVERY_EVENT] == EVERY_EVENT


def test_digits_are_kept_as_written(write):
    text = json.dumps(X2 | {"readings": [JANUARY]}).replace("1000", "1000.10")
    assert str(sz.load_point(write("p.json", text)).readings[0].kwh) == "1000.10"


@pytest.mark.parametrize(
    ("changes", "place", "says"),
    [
        ({"vulnerabel": True}, "", "Did you mean 'vulnerable'"),
        ({"vulnerable": "false"}, "vulnerable", "neither true nor false"),
        ({"id": None}, "id", "is missing"),
        ({"id": "24ZVS00000000001"}, "id", "EIC"),
        ({"sustava": "hydrogen"}, "sustava", "'hydro-gen'"),
        ({"sustava": 5}, "sustava", "not a text"),
        ({"mrk_kw": 500.5}, "mrk_kw", "float"),
        ({"MRK_kw": 1}, "", "twice"),
        ({"rk": 400}, "rk", "not a table"),
        ({"rk": {"kw": 400, "months": "1.9"}}, "rk.months", "whole"),
        ({"rk": {"kw": 400, "months": 12, "since": "2020-01-01"}}, "rk", "'since' is not known"),
        ({"vyklad": {"prekrocenie": "bandet"}}, "vyklad.prekrocenie", "'banded'"),
        ({"format": 2, "novelty": 1}, "format", "format 2"),
        ({"events": {}}, "events", "not a list"),
        ({"events": [CHANGE, CHANGE, CHANGE | {"rk": {"kw": -1}}]}, "events[2].rk.kw", "negative"),
        ({"events": [DAYS]}, "events[0].type", "is missing"),
        ({"events": [CHANGE | {"type": "chnge_rk"}]}, "events[0].type", "'change_rk'"),
        ({"events": [CHANGE | {"rk": None}]}, "events[0].rk", "is missing"),
        ({"events": [CHANGE | {"effective": "2025-01-01"}]}, "events[0].effective", "outside the contract"),
        ({"readings": [JANUARY, {"to": "2026-02-28"}]}, "readings[1].from", "is missing"),
        ({"readings": [JANUARY | {"to": "2026-02-30"}]}, "readings[0].to", "not a day"),
        ({"readings": [JANUARY, JANUARY]}, "readings", "both cover 2026-01-01"),
    ],
)
def test_an_error_names_its_key(changes, place, says):
    with pytest.raises(sz.InputError) as raised:
        sz.point_from_dict(X2 | changes)
    assert raised.value.place == place
    assert says in str(raised.value)


def test_letter_case_and_values_as_text_change_nothing():
    typed = {
        "ID": "om",
        "Sustava": "Hydro-Gen",
        "SINCE ": "1. 1. 2026",
        "sadzba": "X2",
        "Format": "1",
        "mrk_kW": "500",
        "RK": {"kW": "400,0", "Months": "12"},
        "Events": [{"Type": "CHANGE_RK", **DAYS, "rk": {"KW": Decimal(300), "months": 1}}],
        "Readings": [{"From": date(2026, 1, 1), "To": "31.1.2026", "kWh": "1 000"}],
    }
    assert sz.point_from_dict(typed) == sz.point_from_dict(X2 | {"events": [CHANGE], "readings": [JANUARY]})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1250"])
def test_a_file_saved_on_windows(encoding, examples, write):
    text = (examples / "domacnost.toml").read_text("utf-8").replace("dom-na-lipovej", "Ľubica Šťastná")
    saved = write("p.toml", text.replace("\n", "\r\n").encode(encoding))
    assert sz.load_point(saved) == sz.load_point(write("clean.toml", text))


def test_hard_spaces_in_pasted_toml_count_only_inside_text(examples, write):
    text = (examples / "domacnost.toml").read_text("utf-8").replace("dom-na", "dom na")
    assert sz.load_point(write("p.toml", text.replace(" ", "\u00a0"))).id == "dom\u00a0na-lipovej"


def test_a_refused_history_is_judged_but_makes_no_point(examples):
    verdicts = load_unjudged(examples / "ziadosti.toml").verdicts()
    assert [verdict.accepted for verdict in verdicts] == [True, False, True, True]
    with pytest.raises(sz.Refusal, match=r"events\[0\]"):
        sz.load_point(examples / "ziadosti.toml")


def test_levies_survive_their_dict(odvody):
    assert sz.levies_from_dict(json.loads(json.dumps(levies_to_dict(odvody)))) == odvody


def test_a_levy_error_names_file_and_key(write):
    path = write("levies.toml", "[[vat]]\nfrom = 2026-01-01\nto = 2026-12-31\npercent = 230")
    with pytest.raises(sz.InputError, match=r"levies.toml: vat\[0\].percent: 230 is above 100"):
        sz.load_levies(path)


@pytest.mark.parametrize(
    ("kind", "table"),
    [
        (sz.Zmluva, {"id": "om", "since": "2026-01-01", "sadzba": "D2", "istic": "3x25"}),
        (sz.RezervovanaKapacita, {"kw": "400"}),
        (EVENTS["change_sadzba"], {"requested": "2026-01-01", "effective": "2026-02-01", "sadzba": "D1"}),
        (sz.Odvody, {}),
        (sz.Vyklad, {"prekrocenie": "Banded"}),
        (MeterOptions, {"unit": "kW"}),
    ],
)
def test_a_table_is_read_as_the_constructor_would_take_it(kind, table):
    assert attrs.asdict(reader(kind)(table), recurse=False) == attrs.asdict(kind(**table), recurse=False)
