"""What may differ once the engine or a rulebook has changed, and the rulebooks as they were."""

import json
from pathlib import Path

import pytest
from test_replay import resealed

import sadzobnik as sz
from sadzobnik import version
from sadzobnik.audit.archive import export_rulebooks, read_archived
from sadzobnik.audit.opening import result_of

FIXTURES = Path(__file__).resolve().parents[1] / "fixtures"
UNCHANGED = (FIXTURES / "made-by-1.0.0" / "unchanged.jsonl").read_bytes().splitlines()
OWN = {"number": "9001/2027/E", "extends": "0162/2026/E", "from": "2027-01-01", "to": "2027-12-31"}
POINT = {"id": "dom", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D2", "istic": "3x25"}


@pytest.fixture
def old(hala):
    """A record that claims an earlier engine."""
    return json.loads(sz.bill_record(hala, "2026-03")) | {"engine": "0.9"}


def invoice(record):
    return record["invoices"][0]


def line(record):
    return invoice(record)["lines"][0]


@pytest.mark.parametrize(
    ("change", "place"),
    [
        (lambda r: r.update(id="other"), "id"),
        (lambda r: invoice(r).update(id="other"), "invoices[0].id"),
        (lambda r: invoice(r).update(sadzby=["X1"]), "invoices[0].sadzby"),
        (lambda r: invoice(r).update(decisions=["0139/2012/E"]), "invoices[0].decisions"),
        (lambda r: invoice(r).update(to="2026-04-30"), "invoices[0].net"),
        (lambda r: r["invoices"].append(invoice(r)), "invoices[1].net"),
        (lambda r: r["invoices"].clear(), "invoices"),
        (lambda r: r["rulebooks"].clear(), "rulebooks"),
        (lambda r: line(r).update(clauses=["0139/2012/E A.II"]), "invoices[0].lines[0].clauses"),
        (lambda r: line(r).update(code="straty"), "invoices[0].lines[0].amount"),
    ],
)
def test_who_which_rate_which_decision_and_how_much_must_be_the_same(old, change, place):
    change(old)
    replayed = sz.replay(resealed(old))
    assert place in [finding.place for finding in replayed.findings]
    assert replayed.edited == place.endswith("id")


@pytest.mark.parametrize(
    ("change", "place"),
    [
        (lambda r: line(r).update(clauses=["0162/2026/E A.IX"]), "invoices[0].lines[0].clauses"),
        (lambda r: line(r)["trace"].update(name="fee"), "invoices[0].lines[0].trace.name"),
        (lambda r: line(r).update(to="2026-03-30"), "invoices[0].lines[0].amount"),
        (lambda r: invoice(r).update(basis=[]), "invoices[0].basis"),
        (lambda r: invoice(r)["vyklad"].update(doplatok="refund"), "invoices[0].vyklad.doplatok"),
        (lambda r: invoice(r)["notes"].pop(0), "invoices[0].notes"),
    ],
)
def test_any_other_difference_is_listed(old, change, place):
    change(old)
    replayed = sz.replay(resealed(old))
    assert replayed.ok
    assert replayed.differences[0].place == place
    assert place in replayed.text()


def test_so_must_the_days_of_a_settlement(seasonal):
    record = json.loads(sz.settle_record(seasonal, 2026)) | {"engine": "0.9", "from": "2026-07-01"}
    assert [finding.place for finding in sz.replay(resealed(record)).findings] == ["from"]


def test_and_what_it_recalculates(examples):
    made = sz.settle_record(sz.load_point(examples / "domacnost.toml"), 2026, as_sadzba="D1")
    for n, charge, holds in ((1, "distribucia", False), (2, "straty", True)):
        record = json.loads(made) | {"engine": "0.9"}
        # Losses cost the same on both rates.
        assert record["recalculations"].pop(n)["billed"]["code"] == charge
        assert sz.replay(resealed(record)).ok == holds


def test_only_wording_differs_silently(old):
    invoice(old)["notes"][0]["text"]["sk"] = "Inými slovami."
    replayed = sz.replay(resealed(old))
    assert (replayed.ok, replayed.differences, replayed.changed) == (True, (), ("engine",))


def test_a_code_that_only_another_release_knows_still_opens(old):
    invoice(old)["notes"][0]["code"] = line(old)["trace"]["name"] = "long_gone"
    [faktura] = result_of(resealed(old))
    assert sz.result_to_dict(faktura) == invoice(old)


@pytest.mark.parametrize("record", UNCHANGED, ids=["levies", "household", "settlement", "traction"])
def test_a_record_of_the_first_release_replays_today_and_as_issued(record, monkeypatch):
    monkeypatch.setattr(version, "VERSION", "a later one")
    assert sz.replay(record).findings == ()
    issued = sz.replay(record, sz.Rulebooks.of(shipped=False), as_issued=True)
    assert (issued.findings, issued.changed) == ((), ("engine",))
    assert result_of(record)


def test_an_own_rulebook_is_found_as_it_was_over_the_first_release(monkeypatch):
    monkeypatch.setattr(version, "VERSION", "a later one")
    record, rules = FIXTURES / "made-by-1.0.0" / "own-rulebook.json", FIXTURES / "format-1" / "rules"
    issued = sz.replay(record.read_bytes(), sz.Rulebooks.load(rules), as_issued=True)
    assert (issued.findings, issued.changed) == ((), ("engine",))


def test_a_record_that_the_first_release_billed_wrongly_is_found_and_corrected(monkeypatch):
    monkeypatch.setattr(version, "VERSION", "a later one")
    record = (FIXTURES / "made-by-1.0.0" / "billed-wrongly.json").read_bytes()
    assert sz.replay(record).outcome == "billed_differently"
    assert "Release 1.0.0 can show what it gave." in sz.replay(record, as_issued=True).text()
    point = sz.point_from_dict(json.loads(record)["inputs"]["point"])
    oprava, [billed] = sz.correct(point, record), result_of(record)
    assert oprava.changed
    assert billed.net + oprava.net == point.bill(billed.period)[0].net
    assert sz.replay(sz.correction_record(point, record)).ok


def test_a_stored_point_needs_the_own_rulebooks_that_it_was_stored_under(issued):
    stored = sz.point_to_dict(sz.point_from_dict(POINT, priced("0.01")))
    assert stored["rulebooks"] == json.loads(issued)["inputs"]["point"]["rulebooks"] == ["9001/2027/E"]
    with pytest.raises(sz.InputError, match=r"rulebooks: .*own rulebook '9001/2027/E', which is not loaded"):
        sz.point_from_dict(stored)
    # A rulebook that was put right is still the one that is meant.
    assert sz.point_to_dict(sz.point_from_dict(stored, priced("0.02"))) == stored
    assert "rulebooks" not in sz.point_to_dict(
        sz.point_from_dict(POINT | {"until": "2026-12-31"}, priced("0.01"))
    )
    assert "9001/2027/E is not loaded" in sz.replay(issued).text()


def test_an_own_copy_of_a_shipped_decision_is_not_mistaken_for_it():
    own = sz.Rulebooks.of(sz.Rulebooks.load().book("0162/2026/E").own, shipped=False)
    stored = sz.point_to_dict(sz.point_from_dict(POINT, own))
    assert sz.point_from_dict(stored, own).id == "dom"
    with pytest.raises(sz.InputError, match="own rulebook"):
        sz.point_from_dict(stored)


def priced(price):
    return sz.Rulebooks.of(OWN | {"sadzby": {"D2": {"distribucia": f"{price} EUR/kWh"}}})


@pytest.fixture(scope="module")
def issued():
    reading = {"from": "2027-01-01", "to": "2027-12-31", "kwh": 1000}
    return sz.bill_record(sz.point_from_dict(POINT | {"readings": [reading]}, priced("0.01")))


def test_right_when_issued_and_right_today_are_two_questions(issued):
    archive, today = export_rulebooks(priced("0.01"), record=issued), priced("0.02")
    assert archive.keys() == set(json.loads(issued)["rulebooks"].values())
    now = sz.replay(issued, today)
    assert (now.outcome, now.edited) == ("billed_differently", False)
    assert "The seal holds, but the same inputs are billed differently today" in now.text()
    assert sz.replay(issued, today, archive=archive) == sz.Replay("dom", (), (), ())
    lost = sz.replay(issued, today, as_issued=True)
    assert (lost.outcome, lost.findings[0].place) == ("not_recomputed", "rulebooks.9001/2027/E")
    with pytest.raises(sz.InputError, match="not at hand"):
        export_rulebooks(today, record=issued)


def test_an_edited_archive_is_not_used(issued):
    archive = {k: v.replace("0.01 EUR", "0.02 EUR") for k, v in export_rulebooks(priced("0.01")).items()}
    assert sz.replay(issued, archive=archive).outcome == "not_recomputed"


def test_every_shipped_rulebook_comes_back_with_its_digest():
    for digest, text in export_rulebooks().items():
        assert read_archived(text).rozhodnutie.digest == digest


def test_the_command_exports_an_archive_and_replays_a_folder(cli, issued, write, rulebook, tmp_path):
    records, archive = write("records/a.json", issued).parent, tmp_path / "archive"
    rules = rulebook('[sadzby.D2]\ndistribucia = "0.01 EUR/kWh"')
    assert cli("replay", records, "--rules", rules, "--export", archive).code == 0
    assert cli("replay", records, "--archive", archive).out == "dom: recomputes to the same result\n"
    write("records/b.json", issued.replace(b'"kwh":"1000"', b'"kwh":"1"'))
    done = cli("replay", records, "--rules", rulebook('[sadzby.D2]\ndistribucia = "0.02 EUR/kWh"'))
    assert (done.code, done.out.count("a.json, line 1, dom: DOES NOT REPLAY")) == (1, 1)
    assert "edited: 1; billed differently today: 1; not computed again: 0." in done.out
    done = cli("replay", records, "--archive", records)
    assert done.code == 2 and "a.json: is not a rulebook" in done.err


@pytest.mark.parametrize(
    "call",
    [
        lambda point: sz.bill_record("hala.toml"),
        lambda point: sz.bill_record(point, odvody={}),
        lambda point: sz.settle_record(None, 2026),
        lambda point: sz.settle_record(point, 2026, as_sadzba=2),
        lambda point: sz.traction_record([point], []),
        lambda point: sz.bill_page({}),
        lambda point: sz.bill_page(point, rulebooks="rules"),
        lambda point: sz.settle_page(point, 2026.0),
        lambda point: sz.traction_page(point, []),
        lambda point: sz.replay(None),
        lambda point: sz.replay(UNCHANGED[0], "rules"),
        lambda point: sz.replay(UNCHANGED[0], archive="archive"),
        lambda point: sz.result_from_dict(dict, {}),
        lambda point: sz.result_from_dict(sz.Faktura, None),
        lambda point: sz.result_to_dict(point),
        lambda point: export_rulebooks("rules"),
    ],
)
def test_a_wrong_type_is_our_own_error(hala, call):
    with pytest.raises(sz.InputError):
        call(hala)
