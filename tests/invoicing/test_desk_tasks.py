"""What is left to do, the rows to paste, and the point that a file's name stands for."""

from datetime import date
from io import BytesIO

import pytest
from offices import HOME, X2, month
from openpyxl import load_workbook
from pypdf import PdfReader

import sadzobnik as sz
from sadzobnik import invoicing
from sadzobnik.domain.events import EVENTS
from sadzobnik.files.points import event_to_dict
from sadzobnik.invoicing import desk


def kinds(office, on="2027-02-05"):
    return [task.kind for task in desk.agenda(office.save(), on).tasks]


def test_an_empty_folder_lacks_its_inputs(tmp_path):
    found = desk.agenda(tmp_path, "2027-02-05")
    assert [task.about for task in found.tasks] == ["operator.toml", "levies.toml", "sustava.xlsx"]
    assert not found.has_looked and list(tmp_path.iterdir()) == []


def test_customers_with_no_point_are_no_all_clear(office):
    office.customer("A")
    assert not desk.agenda(office.save(), "2027-02-05").ok


def test_each_thing_to_do_shows_until_it_is_done(park, no_pages):
    reading = park.readings.pop()
    assert kinds(park) == ["reading", "invoices", "unbilled"]
    park.readings.append(reading)
    park.issue()
    done = desk.agenda(park.path, "2027-02-05")
    assert done.ok and (done.checked, done.documents) == (2, 2)
    assert kinds(park, "2027-04-01").count("unbilled") == 2
    reading["kwh"] += 100
    assert kinds(park) == ["outdated"]
    [correction] = park.issue(correct=True).documents
    (park.path / correction.pdf).unlink()
    assert kinds(park) == ["files"]


def test_a_request_is_to_do_until_it_has_a_letter_and_its_row_has_the_outcome(park):
    park.issue()
    row = {"id": "hala", "type": "zmena RK", "requested": "2027-02-01", "effective": "2027-03-01"}
    park.events.append(row := row | {"rk.kw": 300, "rk.months": 12})
    assert kinds(park) == ["fault", "request"]
    desk.answer(park.path, "2027-02-05")
    assert kinds(park) == ["fault"]
    row["status"] = "zamietnutá"
    assert kinds(park) == []


def test_a_schedule_whose_forecast_changed_is_to_do(office, no_pages):
    row = office.point("byt", "H", HOME, yearly_kwh=2400)
    office.issue("2027", "2027-01-04", schedules=True)
    assert desk.agenda(office.path, "2027-02-05").checked == 1 and kinds(office) == []
    row["yearly_kwh"] = 9000
    assert kinds(office) == ["schedules"]


def test_a_document_that_could_not_be_checked_is_counted(park, no_pages):
    park.issue()
    park.customers[0]["postcode"] = None
    found = desk.agenda(park.save(), "2027-02-05")
    assert (found.ok, found.checked, found.documents, len(found.unchecked)) == (False, 1, 2, 1)


def test_prices_that_run_out_and_the_last_days_to_ask_are_announced(park):
    assert desk.agenda(park.save(), "2027-09-30").coming == []
    coming = [each.text() for each in desk.agenda(park.path, "2027-10-01").coming]
    assert coming[0] == "Network hydro-gen has no known decision from 2028-01-01."
    assert coming[1].startswith("No price or rate from 2028-01-01: Nuclear") and coming[1].endswith("VAT.")
    lines = desk.deadlines(desk.load_network(park.path), date(2026, 11, 25))
    [line] = [
        each
        for each in lines
        if "next_lower_rk" in [change.code for change in each.changes] and "hala" in each.points
    ]
    assert (line.ask_by, line.effective) == (date(2026, 12, 31), date(2027, 1, 1))


def test_the_last_day_to_ask_for_a_rate_is_announced_before_its_decision_is_out(park):
    lines = desk.deadlines(desk.load_network(park.save()), date(2027, 11, 10))
    [line] = [
        each for each in lines if "next_sadzba" in [c.code for c in each.changes] and "hala" in each.points
    ]
    assert (line.ask_by, line.effective, line.undecided) == (date(2027, 12, 1), date(2028, 1, 1), True)


def test_a_reading_that_begins_in_the_wrong_year_is_blamed_itself(park):
    park.readings[0]["from"] = date(2026, 1, 1)
    assert "sheet Odpočty, row 2" in park.preview().failed[0].text()


def test_a_draft_is_marked_and_only_what_was_read_in_it_is_issued(park):
    park.reading("hala", "2026-12", 120_000, 380, kvarh_ind=5)
    preview = park.preview()
    assert "at" in [flag.code for flag in preview.documents[0].flags]
    text = PdfReader(BytesIO(desk.draft_pdf(preview.drafts[0]))).pages[0].extract_text()
    assert "NÁVRH" in text and "Odberateľ A" in text and "by square" not in text
    park.customers[0]["street"] = "Iná 5"
    with pytest.raises(sz.InputError, match="changed since the preview"):
        park.issue(expected=preview)
    park.customers[0]["street"] = "Dlhá 2"
    assert len(park.issue(expected=preview).documents) == 2


REQUESTS = [
    {"type": "change_rk", "rk.kw": "250.5", "rk.months": 3, "granted": True},
    {"type": "change_sadzba", "sadzba": "X2-S", "reason": "agreement"},
    {"type": "change_mrk", "istic": "3x25", "revizna_sprava": True},
    {"type": "skusobna_prevadzka", "until": "2027-04-30", "purpose": "both"},
    {"type": "extend_skusobna_prevadzka", "until": "2027-05-31", "effective": None},
    {"type": "install", "odovzdavacie_miesto.mrk_kw": "5", "odovzdavacie_miesto.source": "solar"}
    | {"storage": False, "requested": None},
    {"type": "terminate"},
    {"type": "waive", "what": "ucinnik", "month": "2027-01", "effective": None},
    {"type": "confirm_ancillary", "month": "2027-01", "effective": None},
    {"type": "capacitor_report", "effective": None},
    {"type": "compensation_outage", "until": "2027-03-31", "kvar": "50", "requested": None},
]


def paste(path, *rows):
    book = load_workbook(path)
    for row in rows:
        sheet = book[row.sheet]
        for at, title in enumerate(row.titles, 1):
            sheet.cell(1, at, title)
        sheet.append(row.text.split("\t"))
    book.save(path)


def test_the_starting_workbook_has_the_columns_of_every_kind_of_request(tmp_path):
    invoicing.init(tmp_path)
    network = desk.load_network(tmp_path)
    asked = [{"requested": "2027-02-10", "effective": "2027-03-01"} | each for each in REQUESTS]
    rows = [network.row_for("request", each | {"id": "OM-2"}) for each in asked]
    assert {each["type"] for each in asked} == EVENTS.keys() and {row.lacking for row in rows} == {0}
    paste(tmp_path / "sustava.xlsx", *rows)
    [contract] = desk.load_network(tmp_path).of("OM-2")
    for event, wanted in zip(contract.unjudged().events, asked, strict=True):
        written = event_to_dict(event)
        inner = {
            f"{k}.{key}": v
            for k, table in written.items()
            if isinstance(table, dict)
            for key, v in table.items()
        }
        wanted = {key: value for key, value in wanted.items() if value is not None}
        assert {key: (written | inner)[key] for key in wanted} == wanted


def test_a_row_follows_the_workbooks_own_columns_and_units(office):
    office.point("=1+1", "A", X2)
    office.readings.append({"Poznámka": "x", "Spotreba (MWh)": 1, "Mesiac": "1/2027", "Číslo OM": "=1+1"})
    read = {"id": "=1+1", "from": "2027-02-01", "to": "2027-02-28", "kwh": "1200", "max_kw": "7"}
    row = desk.load_network(office.save()).row_for("reading", read)
    assert (row.text, row.lacking, row.titles[-1]) == ("\t1,2000\t02/2027\t =1+1\t7", 1, "Max. výkon (kW)")
    paste(office.path / "sustava.xlsx", row)
    last = desk.load_network(office.path).contracts[0].point().readings[-1]
    assert (last.period, last.kwh, last.max_kw) == (month("2027-02"), 1200, 7)


@pytest.mark.parametrize(
    ("name", "owner"),
    [
        ("OM-1.csv", "OM-1"),
        ("om_1 (2).csv", "OM-1"),
        ("OM-1_2027-01.csv", "OM-1"),
        ("OM-1-2.csv", "OM-1-2"),
        ("OM 7/export.csv", "7"),
        ("OM-1-3.csv", None),
        ("OM-1-2-2027.csv", None),
        ("OM-1/OM-1-2.csv", None),
        ("7.csv", None),
    ],
)
def test_a_file_that_names_no_point_is_that_points_whose_name_it_has(office, name, owner):
    for id in ("OM-1", "OM-1-2", "7"):
        office.point(id, id, X2)
    (path := office.save() / "meters" / name).parent.mkdir(parents=True)
    path.write_text("Od;Do;Spotreba (kWh);Max. výkon (kW)\n1.1.2027;31.1.2027;9000;50\n")
    run = office.preview()
    assert [each.customer for each in run.documents] == [owner] * bool(owner)
    assert ("unnamed_meters" in [each.code for each in run.warnings]) == (owner is None)


def test_months_that_the_first_run_would_leave_behind_are_pointed_out(park, no_pages):
    assert "earlier" not in kinds(park)
    first = desk.agenda(park.path, "2027-03-05").tasks[0]
    assert (first.kind, first.about) == ("earlier", "2027-01")
    park.issue()
    assert desk.agenda(park.path, "2027-03-05").looked_at == sz.Period(date(2027, 1, 1), date(2027, 2, 28))
    park.reading("hala", "2026-10", 5, 1), park.reading("hala", "2025-12", 5, 1)
    found = desk.agenda(park.save(), "2027-02-05")
    assert found.earlier == month("2026-10") and "2025-12-01" in found.warnings[-1].text()
