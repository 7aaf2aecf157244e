"""The methods of a point say the same as the events of its file."""

import pytest

from sadzobnik import Refusal, RezervovanaKapacita, point_from_dict, point_to_dict
from sadzobnik.domain.events import EVENTS, REASONS, WAIVERS
from sadzobnik.domain.skusobna_prevadzka import PURPOSES
from sadzobnik.files.objects import keys_of
from sadzobnik.reports.phrases import Detail

PLANT = {"id": "om", "sustava": "ppa-power", "since": "2015-02-01", "sadzba": "X2", "mrk_kw": 500}
PLANT |= {"rk": {"kw": 400, "months": 12}}


def test_each_method_adds_its_event():
    point = (
        point_from_dict(PLANT)
        .change_mrk(mrk_kw=600, requested="2015-02-10", effective="2015-03-01")
        .start_trial(requested="2015-03-20", effective="2015-04-01", until="2015-05-31")
        .extend_trial(requested="2015-05-31", until="2015-06-30")
        .waive("ucinnik", month="2015-06")
        .change_rk(RezervovanaKapacita(kw=550, months=3), requested="2015-06-30", effective="2015-07-01")
        .change_sadzba("X2-S", requested="2016-01-01", effective="2016-02-01")
    )
    assert [list(event.values()) for event in point_to_dict(point)["events"]] == [
        ["change_mrk", "2015-03-01", "2015-02-10", "600"],
        ["skusobna_prevadzka", "2015-04-01", "2015-03-20", "2015-05-31"],
        ["extend_skusobna_prevadzka", "2015-05-31", "2015-06-30"],
        ["waive", "2015-06", "ucinnik"],
        ["change_rk", "2015-07-01", "2015-06-30", {"kw": "550", "months": 3}],
        ["change_sadzba", "2016-02-01", "2016-01-01", "X2-S"],
    ]
    assert point_from_dict(point_to_dict(point)).verdicts == point.verdicts


def test_a_refusal_names_every_clause_broken_in_both_languages():
    with pytest.raises(Refusal) as caught:
        point_from_dict(PLANT).change_rk(
            RezervovanaKapacita(kw=50, months=1), requested="2015-03-02", effective="2015-03-01"
        )
    refusal = caught.value
    assert {clause.split()[1] for clause in refusal.clauses} == {"I.h.1", "I.h.2.1", "I.g.1"}
    assert refusal.earliest is None
    assert "2015-02-28" in refusal.text("en")
    assert "28. 2. 2015" in refusal.text("sk")


def test_every_key_and_word_of_an_event_can_be_worded():
    keys = {key for kind in EVENTS.values() for key in keys_of(kind)}
    plain = {"effective", "requested", "until", "rk", "sadzba"}
    words = {"reason": REASONS, "purpose": PURPOSES, "what": WAIVERS}
    needed = (keys - plain - words.keys()) | {f"{key}_{word}" for key in words for word in words[key]}
    assert needed == Detail.__members__.keys() - {"without", "installed_kw"}
