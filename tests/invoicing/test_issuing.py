import decimal
import json
import shutil
from datetime import date
from decimal import Decimal

import pytest
from offices import HOME, LEVIES, OPERATOR, SHOP, VAT, codes, month, sums

from sadzobnik import InputError, Period, invoicing

YEAR = Period.year(2027)


def lines(office, entry):
    return [(item.name, str(item.amount)) for item in office.document(entry).items]


def test_the_outside_month_gives_its_expected_sums(shared, tmp_path, cli):
    folder = shutil.copytree(shared / "month" / "park", tmp_path / "park")
    done = cli("issue", folder, "--period", "2027-01", "--on", "2027-02-05", "--format", "json")
    run, keys = json.loads(done.out), ("net", "vat", "gross", "due")
    found = {each["customer"]: {key: each[key] for key in keys} for each in run["documents"]}
    assert found == json.loads((shared / "month" / "expected.json").read_text())
    assert (done.code, [each["customer"] for each in run["failed"]], run["outdated"]) == (1, ["Z5"], [])


def test_a_real_invoice_comes_out_line_for_line(office):
    office.point("om", "A", SHOP)
    office.reading("om", "2026-09", Decimal("5743.5"), 40)
    office.line("Elektrina", 130, "za MWh")
    office.line("Spotrebná daň", "1.32", "za MWh")
    [entry] = office.issue("2026-09").documents
    amounts = ["82.58", "148.98", "60.12", "18.78", "63.06", "80.82", "746.66", "7.58"]
    assert [amount for _, amount in lines(office, entry)] == amounts


def test_a_customers_points_share_one_invoice_and_one_vat(office):
    for id in ("a", "b", "c"):
        office.point(id, "A", SHOP)
        office.reading(id, "2027-01", 0, 0)
    [entry] = office.issue().documents
    # Each point alone would bear 18.99.
    assert sums(entry) == ("247.74", "56.98", "304.72", "304.72")
    assert len(entry.annexes) == 3


def test_each_rate_of_vat_has_its_own_base(park):
    park.levies += '[[vat]]\nfrom = 2027-01-01\nto = 2027-12-31\npercent = 0\ncodes = ["njf"]\n'
    park.line("Elektrina", 100, "za MWh", vat=19)
    taxes = park.document(park.issue().documents[1]).taxes
    found = {str(tax.percent): (str(tax.base), str(tax.amount)) for tax in taxes}
    assert found == {"23": ("389.88", "89.67"), "0": ("16.35", "0.00"), "19": ("500.00", "95.00")}


def test_an_operator_outside_vat_charges_none(park):
    park.operator, park.levies = OPERATOR.replace('ic_dph = "SK2099998098"\n', ""), LEVIES
    entry = park.issue().documents[1]
    assert sums(entry) == ("406.23", "0.00", "406.23", "406.23")
    assert "nie je platiteľom DPH" in park.pages(entry)[0]


def test_a_yearly_point_waits_for_december_and_settles_its_advances(office):
    office.point("byt", "H", HOME)
    office.reading("byt", YEAR, 2400)
    for number in range(1, 13):
        office.advance("byt", date(2027, number, 15), 25)
    office.advance("byt", date(2028, 1, 2), 25, belongs=YEAR.to)
    office.advance("byt", date(2028, 1, 3), 99)
    assert office.issue("2027-11").documents == ()
    [entry] = office.issue("2027-12").documents
    assert (entry.from_, entry.to, entry.xml) == (YEAR.from_, YEAR.to, None)
    assert entry.due == entry.gross - 325 < 0
    assert "Preplatok" in office.pages(entry)[0]


def test_a_point_that_changes_hands_bills_each_for_their_days(office):
    office.point("om", "A", SHOP, until=date(2027, 1, 10))
    office.point("om", "B", SHOP, since=date(2027, 1, 11))
    office.reading("om", Period(date(2027, 1, 1), date(2027, 1, 10)), 1000, 30)
    office.reading("om", Period(date(2027, 1, 11), date(2027, 1, 31)), 2000, 30)
    office.line("Nájom", 31, "za mesiac")
    old, new = office.issue().documents
    assert (lines(office, old)[0], lines(office, old)[-1]) == (
        ("Prístup do sústavy", "26.64"),
        ("Nájom", "10.00"),
    )
    assert (lines(office, new)[0], lines(office, new)[-1]) == (
        ("Prístup do sústavy", "55.94"),
        ("Nájom", "21.00"),
    )


def test_a_terminated_yearly_contract_is_billed_in_its_last_month(office):
    office.point("byt", "H", HOME)
    office.events.append({"id": "byt", "type": "ukončenie zmluvy", "effective": date(2027, 3, 15)})
    office.reading("byt", Period(YEAR.from_, date(2027, 3, 15)), 500)
    [entry] = office.issue("2027-03").documents
    assert (entry.from_, entry.to) == (YEAR.from_, date(2027, 3, 15))
    assert office.issue("2027-12").documents == ()
    assert invoicing.verify(office.path).ok


def test_own_lines_follow_their_days_and_points(park):
    park.line("Elektrina", 100, "za MWh", to=date(2027, 1, 15))
    park.line("Elektrina", 131, "za MWh")["from"] = date(2027, 1, 16)
    park.line("Elektrina", "0.09", "za kWh", id="hala")
    park.line("Zľava", "-2.50", "za mesiac", id="obchod")
    factory, shop = park.issue().documents
    assert lines(park, factory)[-1:] == [("Elektrina", "10800.00")]
    assert lines(park, shop)[-3:] == [("Elektrina", "241.94"), ("Elektrina", "338.06"), ("Zľava", "-2.50")]


def test_two_prices_for_one_day_stop_the_invoice(park):
    park.line("Silová elektrina", 100, "za MWh", id="hala")
    park.line("silova elektrina", 110, "za MWh", id="hala")
    run = park.preview()
    assert [entry.customer for entry in run.documents] == ["B"]
    assert "Položky" in run.failed[0].text()


@pytest.mark.parametrize("id", [None, "hala"])
def test_a_price_that_ran_out_is_pointed_out(park, id):
    park.line("Elektrina", 100, "za MWh", to=date(2026, 12, 31), id=id)
    [warning] = park.preview().warnings
    assert "“Elektrina” has no price after 2026-12-31" in warning.text()


@pytest.mark.parametrize(
    ("sheet", "key", "value", "said"),
    [
        ("customers", "ico", "99000114", "sheet Odberatelia, cell E2"),
        ("customers", "dic", "2099998011", "sheet Odberatelia, cell F2"),
        ("customers", "dic", "2099998021", "sheet Odberatelia, cell G2"),
        ("customers", "ic_dph", "CZ2099998010", "sheet Odberatelia, cell G2"),
        ("customers", "postcode", "Žilina", "sheet Odberatelia, cell C2"),
        ("customers", "city", None, "sheet Odberatelia, cell D2"),
        ("points", "sadzba", "X7", "sheet Miesta, cell E2"),
        ("points", "rk.kw", 900, "sheet Miesta"),
        ("readings", "kwh", "veľa", "sheet Odpočty, cell D2"),
        ("readings", "kwh", -5, "sheet Odpočty, cell D2"),
        ("readings", "max_kw", None, "sheet Odpočty, cell E2"),
        ("advances", "gross", Decimal("1.005"), "sheet Preddavky, cell C2"),
        ("advances", "paid", "včera", "sheet Preddavky, cell B2"),
        ("lines", "per", "za rok", "sheet Položky, cell C2"),
        ("lines", "vat", Decimal("0.23"), "sheet Položky, cell F2"),
    ],
)
def test_a_bad_cell_stops_only_its_customer(park, sheet, key, value, said):
    park.advance("hala", date(2027, 1, 5), 100)
    park.line("Nájom", 5, "za mesiac", id="hala")
    getattr(park, sheet)[0][key] = value
    run = park.preview()
    assert [entry.customer for entry in run.documents] == ["B"]
    [failure] = run.failed
    assert failure.customer == "A"
    assert said in failure.text()


def test_one_bad_point_holds_back_its_customers_whole_invoice(park):
    park.point("sklad", "A", SHOP)
    assert [entry.customer for entry in park.issue().documents] == ["B"]
    park.reading("sklad", "2027-01", 100, 5)
    [entry] = park.issue().documents
    assert (entry.number, len(entry.annexes)) == ("2027000002", 2)


def test_rows_about_an_unknown_point_fail_the_run(park):
    park.advance("hlaa", date(2027, 1, 5), 100)
    park.reading("obhcod", "2027-01", 1, 1)
    assert [failure.customer for failure in park.preview().failed] == [None, None]


@pytest.mark.parametrize(
    ("typed", "stopped"), [("OM1", "C"), ("om-001", "C"), ("hala,obchod", "AB"), ("B", "B")]
)
def test_a_slip_that_looks_like_a_point_stops_its_customer(park, typed, stopped):
    park.point("OM-1", "C", SHOP)
    park.reading("OM-1", "2027-01", 100, 5)
    park.line("Elektrina", 100, "za MWh", id=typed)
    run = park.preview()
    assert "".join(failure.customer for failure in run.failed) == stopped
    assert {entry.customer for entry in run.documents} == set("ABC") - set(stopped)


def test_a_reading_entered_twice_names_both_rows(park):
    park.reading("hala", "2027-01", 120_000, 380)
    assert "sheet Odpočty, cell B4 (from): row 2 has a reading" in park.preview().failed[0].text()


def test_a_blank_where_there_was_a_value_is_flagged(park):
    park.reading("hala", "2026-12", 110_000, 390, kvarh_ind=50_000)
    [flag] = park.preview().documents[0].flags
    assert "sheet Odpočty, cell F2 (kvarh_ind): is blank" in flag.text()


def test_a_price_for_a_mwh_entered_for_a_kwh_is_pointed_out(park):
    park.line("Elektrina", 125, "za kWh")
    assert "did you mean MWh" in park.preview().warnings[0].text()


def test_an_ico_keeps_the_zeros_that_a_spreadsheet_dropped(park):
    park.customers[0] |= {"ico": 151653, "postcode": 1001, "dic": 2099998010}
    customer = park.document(park.issue().documents[0]).customer
    assert (customer.ico, customer.postcode) == ("00151653", "010 01")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("7541", "7542", "iban"),
        ("99000105", "99000106", "ico"),
        ("ic_dph", "icdph", "ic_dph"),
        ("street", "#", ""),
    ],
)
def test_a_fault_of_the_operator_makes_the_folder_unusable(park, old, new, said):
    park.operator = OPERATOR.replace(old, new) if said else OPERATOR + "due_days = -1"
    with pytest.raises(InputError, match=rf"operator\.toml.*{said or 'due_days'}"):
        park.issue()
    assert not (park.path / "ledger.sqlite").exists()


@pytest.mark.parametrize(
    "levies", [LEVIES + VAT.replace("2027", "2026"), LEVIES.replace("2027", "2026") + VAT]
)
def test_levies_or_vat_that_ran_out_are_never_taken_for_zero(park, levies):
    park.levies = levies
    run = park.preview()
    assert not run.documents
    assert all("levies.toml" in failure.text() for failure in run.failed)


def test_a_preview_writes_nothing_and_shows_what_is_then_issued(park):
    before = sorted(park.save().iterdir())
    preview = park.preview()
    assert sorted(park.path.iterdir()) == before
    assert [entry.number for entry in preview.documents] == [None, None]
    assert list(map(sums, park.issue(expected=preview).documents)) == list(map(sums, preview.documents))


def test_what_changed_since_its_preview_is_not_issued(park):
    preview = park.preview()
    park.readings[0]["kwh"] += 1000
    with pytest.raises(InputError, match="changed since the preview"):
        park.issue(expected=preview)
    assert invoicing.list_documents(park.path) == []


def test_an_invoice_far_from_the_usual_is_flagged(park):
    park.issue()
    park.reading("hala", "2027-02", 110_000, 390)
    park.reading("obchod", "2027-02", 20_000, 50)
    factory, shop = park.preview("2027-02").documents
    assert (codes(factory.flags), codes(shop.flags)) == ([], ["unusual"])


def test_a_first_invoice_is_held_against_the_months_in_the_workbook(park):
    park.reading("hala", "2026-12", 110_000, 390)
    park.reading("obchod", "2026-12", 500, 50)
    factory, shop = park.preview().documents
    assert (codes(factory.flags), codes(shop.flags)) == ([], ["unusual"])


def test_doubts_are_flagged_and_only_an_estimate_is_printed(park):
    park.readings[0]["estimated"] = "áno"
    park.readings[1]["max_kw"] = 1
    factory, shop = park.issue(on="2027-02-20").documents
    assert codes(factory.flags) == codes(shop.flags) == ["late", "about"]
    assert "je odhad" in park.pages(factory)[0]
    assert "Skontrolujte" not in park.pages(shop)[0]


def test_a_missing_reading_names_the_point_and_its_cell(park):
    del park.readings[1]
    assert "sheet Miesta, cell A3 (id): obchod: no reading covers" in park.preview().failed[0].text()


def test_an_open_workbook_and_half_an_address_are_pointed_out(park):
    (park.save() / "~$sustava.xlsx").touch()
    park.customers[0]["street"] = None
    run = park.preview()
    assert (codes(run.warnings), codes(run.documents[0].flags)) == (["open_in_excel"], ["no_street"])


def test_a_month_that_is_not_over_is_not_invoiced(park):
    run = park.issue(on="2027-01-20")
    assert (run.documents, codes(run.warnings)) == ((), ["not_over", "not_over"])


def test_a_year_takes_in_only_the_months_that_are_left(office):
    office.point("om", "A", SHOP, since=date(2027, 10, 1))
    for period in ("2027-10", "2027-11", "2027-12"):
        office.reading("om", period, 0, 0)
    office.issue("2027-11")
    [entry] = office.issue("2027", "2028-01-05").documents
    assert [part.period for part in office.document(entry).parts] == [month("2027-10"), month("2027-12")]
    assert entry.number == "2028000001"


def test_the_hosts_decimal_context_changes_nothing(park):
    expected = list(map(sums, park.preview().documents))
    with decimal.localcontext(prec=3, rounding=decimal.ROUND_DOWN):
        assert list(map(sums, park.issue().documents)) == expected
        assert invoicing.verify(park.path).ok


def test_an_advance_paid_after_the_day_of_issue_is_pointed_out(park):
    park.advance("hala", date(2027, 3, 5), 100)
    run = park.preview()
    assert (run.ok, codes(run.warnings)) == (True, ["advances_untaxed", "paid_later"])


def test_a_remark_on_both_halves_of_a_month_is_made_once(park):
    park.rulebook('[sadzby.X2]\nclause = "A.II.a"\ndistribucia = "0.02 EUR/kWh"\n', "2027-01-15")
    assert sum("split by days" in flag.text() for flag in park.preview().documents[0].flags) == 1
