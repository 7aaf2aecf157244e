import pytest
from offices import X2, month, sums

from sadzobnik import invoicing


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
