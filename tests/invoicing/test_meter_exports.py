from datetime import date
from decimal import Decimal

import pytest
from offices import X2, codes, month, sums

from sadzobnik import invoicing, meters


def test_meter_files_stand_for_readings_under_either_id(office):
    office.point("hala", "A", X2)
    office.point("lis", "B", X2, meter_id="24ZVS0000012345Z")
    office.point("vzor", "C", X2)
    office.reading("vzor", "2027-01", 74_480, 420)
    for id in ("hala", "24ZVS0000012345Z", "cudzie"):
        office.quarter_hours(f"{id}.csv", id, month("2027-01"), lambda n: 420 if n == 500 else 100)
    run = office.issue()
    assert len({sums(entry) for entry in run.documents}) == 1 < len(run.documents) == 3
    assert [warning.text().split(": ")[-1] for warning in run.warnings] == ["'cudzie'"]
    assert invoicing.verify(office.path).ok


def test_a_gap_in_a_meter_file_stops_only_its_customer(park):
    del park.readings[0]
    park.quarter_hours("hala.csv", "hala", month("2027-01"), lambda n: "" if n == 500 else 100)
    run = park.preview()
    assert [entry.customer for entry in run.documents] == ["B"]
    assert "hala.csv" in run.failed[0].text()


@pytest.mark.parametrize(("name", "stopped"), [("Hala_2027.xlsx", ["A"]), ("export.xlsx", ["A", "C"])])
def test_an_unreadable_export_stops_only_whom_it_may_concern(park, name, stopped):
    del park.readings[0]
    park.point("lis", "C", X2)
    for id in ("hala", "lis"):
        park.quarter_hours(f"{id}.csv", id, month("2027-01"), lambda _: 100)
    (park.path / "meters" / name).write_bytes(b"PK\3\4 cut short")
    (park.path / "meters" / "čítaj.txt").write_text("Sem patria exporty.", "utf-8")
    run = park.preview()
    assert [failure.customer for failure in run.failed if name in failure.text()] == stopped
    assert len(run.documents) == 3 - len(stopped)


def test_one_meter_is_never_billed_to_two_points(park):
    park.point("lis", "C", X2, meter_id="hala")
    run = park.preview()
    assert [failure.customer for failure in run.failed if "billed twice" in failure.text()] == ["A", "C"]


def test_a_note_among_the_meter_files_stops_nothing(park):
    (park.save() / "meters").mkdir()
    (park.path / "meters" / "čítaj.txt").write_text("Sem patria exporty.", "utf-8")
    assert park.preview().ok


@pytest.fixture
def winter(office):
    """Three months of exports, of which the first two were found unchanged by a later run."""
    office.point("hala", "A", X2)
    for period in ("2026-11", "2026-12", "2027-01"):
        office.quarter_hours(f"{period}_V1.csv", "hala", month(period), lambda _: 100)
        assert office.issue(period).ok
    return office


def test_a_run_opens_only_the_new_export_and_the_last(winter, monkeypatch):
    opened, read = [], meters.read_meters
    monkeypatch.setattr(
        meters, "read_meters", lambda path, *a, **k: opened.append(path.name) or read(path, *a, **k)
    )
    winter.quarter_hours("2027-02.csv", "hala", month("2027-02"), lambda _: 100)
    run = winter.issue("2027-02")
    assert (run.ok, len(run.documents), run.warnings) == (True, 1, ())
    assert opened == ["2027-02.csv", "2027-01_V1.csv"]


@pytest.mark.parametrize("name", ["2026-11_V1.csv", "2026-11_V2.csv"])
def test_an_old_export_that_is_overwritten_or_superseded_outdates_its_month(winter, name):
    winter.quarter_hours(name, "hala", month("2026-11"), lambda _: 110)
    [debit] = winter.issue(correct=True).documents
    assert debit.corrects == "2026000001"
    assert {item.quantity for item in winter.document(debit).items} == {7200, Decimal("7.2")}


def test_an_old_export_that_is_taken_away_is_missed(winter):
    (winter.path / "meters" / "2026-11_V1.csv").unlink()
    run = winter.issue(correct=True)
    assert (run.ok, run.documents, codes(run.warnings)) == (True, (), ["unchecked"])


def test_a_reading_stands_for_a_month_between_two_exports(winter):
    (winter.path / "meters" / "2026-12_V1.csv").unlink()
    winter.reading("hala", "2026-12", 74_400, 100)
    run = winter.issue("2026-12")
    assert (run.ok, run.warnings) == (True, ())


def test_an_option_may_be_meant_for_another_export(winter):
    winter.operator += '[meters]\nunit = "kWh"\n'
    assert winter.issue().ok


def test_an_export_that_outlasts_the_contract_is_pointed_out(office):
    office.point("hala", "A", X2, until=date(2026, 12, 31))
    office.quarter_hours("hala.csv", "hala", month("2027-01"), lambda _: 100)
    [warning] = office.preview().warnings
    assert warning.text().startswith("hala: no contract of this point covers 2027-01-01 – 2027-01-31")
