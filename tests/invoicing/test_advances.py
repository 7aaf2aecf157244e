"""The VAT in an advance is declared once, and a schedule asks for the right money."""

import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from offices import HOME, LEVIES, SHOP, VAT, X2, codes, sums

from sadzobnik import Period, invoicing

KEY = "advance_documents_from = 2027-01-01\n"
# The VAT on 90,000 kWh on X2.
ITS_VAT = Decimal("1350.22")
YEAR = Period.year(2027)


@pytest.fixture
def firm(office):
    """Pays 1,230 € in January for February."""
    office.operator += KEY
    office.point("P", "A", X2)
    for number in (1, 2, 3):
        office.reading("P", f"2027-0{number}", 90_000, 380)
    office.advance("P", date(2027, 1, 28), 1230, belongs=date(2027, 2, 28))
    return office


def xml(office, entry, tag):
    return re.findall(rf"<cbc:{tag}[^>]*>([^<]*)<", (office.path / entry.xml).read_text("utf-8"))


def vat(office, period, **options):
    taxes = invoicing.report(office.path, period).vat(**options)
    return {int(tax.percent): tax.amount for tax in taxes if tax.amount}


def test_an_advance_gets_a_tax_document_that_the_invoice_names_and_deducts(firm):
    taxed, _ = firm.issue().documents
    assert (taxed.kind, sums(taxed)) == ("advance", ("1000.00", "230.00", "1230.00", "0.00"))
    assert (xml(firm, taxed, "InvoiceTypeCode"), xml(firm, taxed, "TaxPointDate")) == (
        ["388"],
        ["2027-01-28"],
    )
    assert "Faktúra k prijatej platbe" in firm.pages(taxed)[0]
    [final] = firm.issue("2027-02").documents
    assert sums(final) == ("5870.53", "1350.22", "7220.75", "5990.75")
    assert (xml(firm, final, "TaxAmount")[0], xml(firm, final, "PrepaidAmount")) == ("1120.22", ["0.00"])
    assert taxed.number in xml(firm, final, "ID")
    assert f"{taxed.number} 23 % −1 000,00 € −230,00 €" in firm.pages(final)[0]
    assert [vat(firm, f"2027-0{n}") for n in (1, 2)] == [{23: ITS_VAT + 230}, {23: ITS_VAT - 230}]
    assert invoicing.verify(firm.path).ok


@pytest.mark.usefixtures("no_pages")
class TestWithoutPages:
    def test_one_entered_late_gets_its_document_before_the_invoice(self, firm):
        advance = firm.advances.pop()
        firm.issue()
        firm.advances.append(advance)
        taxed, final = firm.issue("2027-02").documents
        assert [each.document for each in firm.document(final).advances] == [taxed.number]
        book = openpyxl.load_workbook(firm.path / "out/2027-01/uctovnictvo-2027-01.xlsx")
        assert list(book["DPH podľa sadzieb"].values)[1][2] == 1580.22

    @pytest.mark.parametrize(("day", "documents"), [(date(2027, 1, 31), 1), (date(2027, 2, 1), 0)])
    def test_the_invoice_stands_for_one_paid_in_its_own_month(self, firm, day, documents):
        firm.advances[0]["paid"] = day
        issued = [*firm.issue().documents, *firm.issue("2027-02").documents]
        assert [each.kind for each in issued].count("advance") == documents
        assert vat(firm, 2027) == {23: 2 * ITS_VAT}

    def test_one_with_a_document_from_elsewhere_gets_none_here(self, firm):
        firm.advances[0]["document"] = "ZF-7"
        assert [each.kind for each in firm.issue().documents] == ["invoice"]
        [final] = firm.issue("2027-02").documents
        assert ("ZF-7" in xml(firm, final, "ID"), vat(firm, "2027-02")) == (True, {23: ITS_VAT - 230})
        assert (vat(firm, "2027-01"), vat(firm, "2027-01", elsewhere=True)) == ({23: ITS_VAT}, {23: 230})

    def test_a_folder_without_the_key_goes_on_as_before_and_adding_it_outdates_nothing(self, firm):
        firm.operator = firm.operator.replace(KEY, "")
        assert codes(firm.issue().warnings) == ["advances_untaxed"]
        [final] = firm.issue("2027-02").documents
        assert xml(firm, final, "PrepaidAmount") == ["1230.00"]
        firm.operator += KEY
        run = firm.issue("2027-02", correct=True)
        assert (run.ok, run.documents) == (True, ())

    def test_its_rate_is_that_of_its_payment(self, firm):
        firm.issue()
        later = VAT.replace("2026-01", "2027-02").replace("= 23", "= 19")
        firm.levies = LEVIES + VAT.replace("2027-12-31", "2027-01-31") + later
        assert firm.issue("2027-02").ok
        assert vat(firm, "2027-02") == {19: Decimal("1115.40"), 23: -230}

    def test_one_that_is_paid_back_gets_a_credit_note_that_names_it(self, firm):
        taxed, _ = firm.issue().documents
        firm.advance("P", date(2027, 2, 10), -1230)
        back, final = firm.issue("2027-02").documents
        assert (xml(firm, back, "CreditNoteTypeCode"), taxed.number in xml(firm, back, "ID")) == (
            ["381"],
            True,
        )
        assert (back.vat, final.due, vat(firm, 2027)) == (-230, final.gross, {23: 2 * ITS_VAT})

    def test_a_wrong_amount_holds_the_invoice_until_its_document_is_corrected(self, firm):
        taxed, _ = firm.issue().documents
        firm.advances[0]["gross"] = 123
        assert firm.issue("2027-02").documents == ()
        credit, final = firm.issue("2027-02", correct=True).documents
        assert (credit.kind, credit.corrects, credit.vat) == ("advance", taxed.number, -207)
        assert (final.gross - final.due, vat(firm, 2027)) == (123, {23: 2 * ITS_VAT})

    def test_two_alike_on_one_day_keep_their_own_treatment(self, firm):
        firm.advance("P", date(2027, 1, 28), 1230)
        firm.issue()
        assert (firm.issue("2027-02").ok, vat(firm, 2027)) == (True, {23: 2 * ITS_VAT})

    def test_a_former_households_vat_outlives_its_rows(self, office):
        office.operator += KEY
        office.point("byt", "H", HOME, until=date(2027, 3, 31))
        office.point("chata", "I", HOME)
        office.advance("byt", date(2027, 1, 15), 12.3)
        office.reading("byt", Period(YEAR.from_, date(2027, 3, 31)), 500)
        [final] = office.issue("2027-03").documents
        del office.points[0], office.advances[0], office.readings[0]
        assert (office.issue("2027-03").ok, office.issue("2027-04").ok) == (False, True)
        assert (vat(office, "2027-01"), vat(office, 2027)) == ({23: Decimal("2.30")}, {23: final.vat})

    @pytest.mark.parametrize(
        ("edit", "april"),
        [
            (lambda o: o.advances.clear(), {23: -23}),
            (lambda o: o.advances[0].update(gross=246), {23: 23}),
            (lambda o: o.points[0].update(customer=o.customer("I", business=False)["customer"]), {}),
            (lambda o: (o.advances.clear(), o.points.pop(0), o.customers.pop(0)), {23: -23}),
        ],
    )
    def test_recorded_vat_changes_only_by_a_correction_and_in_its_month(self, office, edit, april):
        office.operator += KEY
        office.point("byt", "H", HOME), office.point("chata", "K", HOME)
        office.advance("byt", date(2027, 1, 15), 123)
        office.issue()
        edit(office)
        assert "was recorded" in office.issue("2027-02").failed[0].text()
        assert codes(office.issue("2027-03", correct=True).warnings) == ["vat_taken_back"]
        assert (office.issue("2027-03").ok, vat(office, "2027-01"), vat(office, "2027-04")) == (
            True,
            {23: 23},
            april,
        )

    def test_the_cell_of_the_tax_document_takes_a_number_and_knows_its_own(self, firm):
        firm.advances[0]["document"] = "nie"
        assert "is no document's number" in firm.preview().failed[0].text()
        firm.advances[0]["document"] = None
        firm.advances[0]["document"] = firm.issue().documents[0].number
        assert [each.kind for each in firm.issue("2027-02", correct=True).documents] == ["invoice"]

    @pytest.mark.parametrize(("month", "warned"), [(2, False), (3, True)])
    def test_paying_back_what_an_invoice_has_deducted_is_pointed_out(self, firm, month, warned):
        firm.advance("P", date(2027, month, 10), -100)
        run = firm.preview(f"2027-0{month}")
        assert any("refund of an invoice's balance" in each.text() for each in run.warnings) == warned

    def test_a_households_is_declared_for_its_month_at_the_rates_of_its_schedule(self, office):
        office.operator += KEY
        office.point("byt", "H", HOME, yearly_kwh=2400)
        office.line("Elektrina", 100, "za MWh", vat=19)
        office.reading("byt", YEAR, 2400)
        [schedule] = office.issue("2027", "2027-01-02", schedules=True).documents
        office.advance("byt", date(2027, 3, 15), schedule.gross / 12)
        assert office.issue("2027-03").documents == ()
        march = vat(office, "2027-03")
        assert march == {tax.percent: tax.amount / 12 for tax in office.document(schedule).taxes}
        [final] = office.issue("2027-12").documents
        assert (vat(office, "2027-03"), sum(vat(office, 2027).values())) == (march, final.vat)

    def test_a_change_of_tenant_asks_each_for_their_own_advances(self, office):
        old = office.point("byt", "H", HOME, yearly_kwh=2400)
        [schedule] = office.issue("2027", "2027-01-04", schedules=True).documents
        old["until"] = date(2027, 8, 20)
        office.point("byt", "K", HOME, since=date(2027, 8, 21), yearly_kwh=2400)
        office.reading("byt", Period(YEAR.from_, old["until"]), 1500)
        [final] = office.issue("2027-08").documents
        assert f"končí rozpis č. {schedule.number}" in office.document(final).parts[0].notes[-1]
        run = office.issue("2027-09", "2027-09-06", schedules=True)
        [new] = run.documents
        assert (run.ok, new.customer, round(new.due / schedule.due * 12)) == (True, "K", 4)
        assert office.issue("2027", "2027-09-07", schedules=True, correct=True).documents == ()

    @pytest.mark.parametrize(("read", "warned"), [(6000, True), (2500, False)])
    def test_a_forecast_far_from_last_years_reading_is_pointed_out(self, office, read, warned):
        office.point("byt", "H", HOME, yearly_kwh=2400)
        office.reading("byt", Period.year(2026), read)
        run = office.issue("2027", "2027-01-04", schedules=True)
        assert any("forecast of 2,400 kWh" in each.text() for each in run.warnings) == warned

    def test_a_business_that_is_billed_yearly_gets_a_schedule(self, office):
        office.point("dielňa", "A", SHOP, metering="C", yearly_kwh=12_000)
        office.point("svetlo", "B", {"sadzba": "C9"})
        office.point("obchod", "C", SHOP)
        office.reading("dielňa", YEAR, 12_000)
        office.points[2]["until"] = date(2027, 2, 28)
        run = office.issue("2027", "2027-01-04", schedules=True)
        assert (run.ok, [each.customer for each in run.documents]) == (True, ["A", "B"])
        for schedule, invoice in zip(run.documents, office.preview("2027-12").documents, strict=True):
            assert abs(schedule.net - invoice.net) <= Decimal("0.06")

    @pytest.mark.parametrize(
        ("paid", "belongs", "warned"),
        [
            (date(2027, 1, 3), None, True),
            (date(2027, 1, 15), None, False),
            (date(2027, 8, 25), None, True),
            (date(2027, 8, 25), date(2027, 8, 25), False),
        ],
    )
    def test_one_paid_just_after_an_end_is_pointed_out(self, office, paid, belongs, warned):
        office.point("byt", "H", HOME, until=date(2027, 8, 20))
        office.point("byt", "K", HOME, since=date(2027, 8, 21))
        office.advance("byt", paid, 20, belongs=belongs)
        assert any("just after" in each.text() for each in office.preview(f"{paid:%Y-%m}").warnings) == warned
