import json
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from offices import HOME, X2, codes, month

from sadzobnik import Period, invoicing

pytestmark = pytest.mark.usefixtures("no_pages")


@pytest.fixture
def network(park):
    """125,000 kWh are delivered in January."""
    park.operator += 'intake = ["VSTUP"]\n'
    park.reading("VSTUP", "2027-01", 128_000)
    return park


def report(office, period="2027-01"):
    return invoicing.report(office.save(), period)


def test_the_month_as_json(network, cli):
    factory, shop = network.issue().documents
    done = cli("report", network.path, "--period", "2027-01", "--format", "json")
    found = json.loads(done.out)
    assert (done.code, found["warnings"], found["unread"], found["losses_kwh"]) == (0, [], [], "3000")
    assert found["vat"] == [
        {"percent": "23", "base": str(factory.net + shop.net), "amount": str(factory.vat + shop.vat)}
    ]
    assert found["energy"] == [
        {"sadzba": "C2-X3", "level": "NN", "points": 1, "kwh": "5000"},
        {"sadzba": "X2", "level": "VN", "points": 1, "kwh": "120000"},
    ]
    assert found["levies"][0] == {"code": "njf", "kwh": "125000", "amount": "408.75"}


def test_a_correction_counts_in_the_month_of_its_issue_in_the_workbook_too(network):
    before = sum(each.vat for each in network.issue().documents)
    network.readings[0]["kwh"] = 110_000
    [credit] = network.issue(correct=True).documents
    assert [[tax.amount for tax in report(network, f"2027-0{n}").vat()] for n in (1, 2)] == [
        [before],
        [credit.vat],
    ]
    book = openpyxl.load_workbook(network.path / "out/2027-01/uctovnictvo-2027-01.xlsx")
    assert [Decimal(str(row[2])) for row in list(book["DPH podľa sadzieb"].values)[1:]] == [before]


@pytest.mark.parametrize(
    ("edit", "unread"),
    [
        (lambda o: o.readings.pop(1), ["obchod"]),
        (lambda o: o.readings.pop(), ["VSTUP"]),
        (lambda o: o.readings[2].update(to=date(2027, 1, 30)), ["VSTUP"]),
        (lambda o: o.points[0].update(sadzba="X7"), ["hala"]),
        (lambda o: o.point("byt", "H", HOME), ["byt"]),
        (lambda o: o.issue() and (o.points.pop(), o.readings.pop(1)), ["obchod"]),
        (lambda o: o.reading("sklad", "2027-01", 5), []),
    ],
)
def test_no_loss_is_computed_while_anything_is_unread(network, edit, unread):
    edit(network)
    found = report(network)
    assert (list(found.unread), found.losses_kwh, found.ok) == (unread, None, False)


def test_a_yearly_point_leaves_the_levies_of_the_others_in_view(network, cli):
    network.point("byt", "H", HOME)
    assert report(network).levies is None
    said = cli("report", network.path, "--period", "2027-01").out
    assert "408.75" in said.partition("Levies of the read points only")[2]


def test_a_yearly_reading_is_split_and_an_unissued_month_is_named(network):
    network.point("byt", "H", HOME)
    network.reading("byt", Period.year(2027), 3650)
    found = report(network)
    assert (found.losses_kwh, codes(found.warnings)) == (2690, ["apportioned", "behind"])


def test_a_reading_outside_its_contract_is_named_beside_the_losses(network):
    network.points[1]["until"] = date(2026, 12, 31)
    assert "no contract of this point covers" in report(network).warnings[-1].text()


def test_what_a_plant_feeds_in_counts_from_a_row_or_an_export(network):
    plant = {"odovzdavacie_miesto.id": "FVE", "odovzdavacie_miesto.mrk_kw": 100}
    network.points[0].update(plant)
    network.readings[0]["feed_max_kw"] = 10
    assert report(network).unread == ("FVE",)
    network.reading("FVE", "2027-01", 7440)
    assert report(network).losses_kwh == 10_440
    network.readings.pop()
    network.quarter_hours("fve.csv", "FVE", month("2027-01"), lambda _: 10)
    export = network.path / "meters" / "fve.csv"
    export.write_text(export.read_text("utf-8").replace("Odber", "Dodávka"), "utf-8")
    assert report(network).losses_kwh == 10_440


def test_the_intake_may_be_an_export(network):
    network.readings.pop()
    network.quarter_hours("vstup.csv", "VSTUP", month("2027-01"), lambda _: 200)
    assert (report(network).intake_kwh, network.preview().warnings) == (148_800, ())


def test_energy_goes_to_the_rate_of_its_days(office):
    office.point("hala", "A", X2)
    office.events.append({"id": "hala", "type": "change_sadzba", "sadzba": "X2-S"})
    office.events[0].update(requested=date(2026, 11, 1), effective=date(2027, 1, 1))
    office.reading("hala", "2026-12", 1000, 30)
    office.reading("hala", "2027-01", 2000, 30)
    found = [report(office, period).energy for period in ("2026-12", "2027-01")]
    assert [(each.sadzba, each.kwh) for [each] in found] == [("X2", 1000), ("X2-S", 2000)]


def test_the_text_the_page_and_the_workbook_agree_and_keep_text_as_text(network, cli, tmp_path):
    network.operator = network.operator.replace("Skúšobná", "<b>")
    network.issue()
    month = ("report", network.path, "--period", "2027-01")
    assert "Losses" in cli(*month).out
    cli(*month, "--out", tmp_path / "r.html"), cli(*month, "--out", tmp_path / "r.xlsx", "--lang", "sk")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert ("<b>" in page, page.count("<rect"), "3,000 kWh" in page) == (False, 3, True)
    assert list(openpyxl.load_workbook(tmp_path / "r.xlsx")["Bilancia sústavy"].values)[-1] == (
        "Straty",
        3000,
    )
    assert cli(*month, "--out", network.path / "sustava.xlsx").code == 2
