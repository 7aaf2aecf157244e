from datetime import date
from decimal import Decimal
from random import Random

import pytest
from offices import HOME, SHOP, X2, afresh, codes, sums, totals

from sadzobnik import Period, invoicing


def test_running_again_issues_nothing_and_changes_no_file(park):
    park.issue()
    files = park.files()
    run = park.issue(on="2027-02-09", correct=True)
    assert run.ok
    assert (run.documents, run.restored, park.files()) == ((), (), files)


def test_a_changed_reading_is_listed_and_corrected_only_when_asked(park):
    first, _ = park.issue().documents
    park.readings[0]["kwh"] = 110_000
    listed = park.issue()
    assert (listed.ok, listed.documents, [each.number for each in listed.outdated]) == (
        False,
        (),
        [first.number],
    )
    assert "Distribúcia elektriny was 1,237.80 € and is 1,134.65 €" in listed.outdated[0].reasons[0].text()
    assert invoicing.outdated(park.path, "2027-01") == listed.outdated
    assert listed.warnings == ()

    run = park.issue(correct=True)
    [credit] = run.documents
    assert run.ok
    assert (credit.number, credit.corrects) == ("2027000003", first.number)
    assert sums(credit) == ("-432.65", "-99.51", "-532.16", "-532.16")
    assert {item.quantity for item in park.document(credit).items} == {-10_000, -10}
    assert "dobropis" in park.pages(credit)[0]
    assert park.issue(correct=True).documents == ()
    assert invoicing.verify(park.path).ok


def test_an_earlier_month_is_checked_too_and_holds_up_no_later_one(park):
    first, _ = park.issue().documents
    park.readings[0]["kwh"] = 110_000
    park.reading("hala", "2027-02", 110_000, 390)
    park.reading("obchod", "2027-02", 5000, 50)
    run = park.issue("2027-02")
    assert (len(run.documents), [each.number for each in run.outdated]) == (2, [first.number])


def test_a_changed_rulebook_outdates_and_the_original_still_replays(park):
    price = '[sadzby.X2]\nclause = "A.II.a"\ndistribucia = "{} EUR/kWh"\n'
    park.rulebook(price.format("0.02"))
    park.issue()
    park.rulebook(price.format("0.021"))
    [debit] = park.issue(correct=True).documents
    assert debit.net == 120
    assert [item.amount for item in park.document(debit).items] == [-2400, 2520]
    (park.path / "rules" / "own.toml").unlink()
    assert invoicing.verify(park.path).ok


def test_a_late_advance_corrects_only_what_is_due(park):
    park.issue()
    park.advance("hala", date(2027, 1, 20), 1000)
    [correction] = park.issue(correct=True).documents
    assert sums(correction) == ("0.00", "0.00", "0.00", "-1000.00")


def test_days_billed_to_the_wrong_customer_are_never_billed_twice(park):
    park.issue()
    park.customer("C")
    park.points[1]["customer"] = "C"
    waiting = park.issue()
    assert (waiting.documents, codes(waiting.warnings)) == ((), ["waits"])
    credit, invoice = park.issue(correct=True).documents
    assert (credit.customer, invoice.customer, credit.gross) == ("B", "C", -invoice.gross)


def test_a_renamed_point_is_never_billed_twice(park):
    park.issue()
    park.points[1]["id"] = park.readings[1]["id"] = "predajňa"
    assert park.issue().documents == ()
    park.issue(correct=True)
    assert totals(invoicing.list_documents(park.path)) == afresh(park)


def test_a_customer_and_point_that_are_both_renumbered_are_never_billed_twice(park):
    park.issue()
    park.points[1]["id"] = park.readings[1]["id"] = "OM-2"
    park.points[1]["customer"] = park.customers[1]["customer"] = "Z2"
    run = park.issue()
    assert (run.documents, len(run.outdated)) == ((), 1)


def test_an_id_retyped_with_unseen_differences_is_the_same_point(park):
    park.issue()
    park.points[1]["id"], park.points[1]["customer"] = "Obchod\u200b", "b"
    run = park.issue(correct=True)
    assert (run.ok, run.documents) == (True, ())


def test_a_yearly_point_renumbered_after_an_interim_invoice_is_never_billed_twice(office):
    point = office.point("byt", "H", HOME, until=date(2027, 3, 31))
    reading = office.reading("byt", Period(date(2027, 1, 1), date(2027, 3, 31)), 500)
    office.issue("2027-03")
    point.update(id="byt-2", until=None)
    reading.update(id="byt-2", to=date(2027, 12, 31))
    run = office.issue("2027-12")
    assert run.documents == ()
    assert "give it its old number" in run.failed[0].text()


def test_a_fault_in_the_inputs_of_an_issued_invoice_cancels_nothing(park):
    park.issue()
    del park.readings[0]
    park.customers[1]["ico"] = "1"
    run = park.issue(correct=True)
    assert (run.documents, sorted(failure.customer for failure in run.failed)) == ((), ["A", "B"])


def test_archived_readings_and_former_customers_cancel_nothing(park):
    park.issue()
    del park.readings[:], park.points[1], park.customers[1]
    park.reading("hala", "2027-02", 110_000, 390)
    run = park.issue("2027-02", correct=True)
    assert run.ok
    assert ([entry.kind for entry in run.documents], codes(run.warnings)) == (["invoice"], ["unchecked"] * 2)


def test_other_words_outdate_nothing_and_other_details_are_pointed_out(park):
    line = park.line("Nájom", 5, "za mesiac")
    park.issue()
    line["name"], park.customers[0]["name"] = "Nájomné", "Iný názov"
    run = park.issue()
    assert run.ok
    assert codes(run.warnings) == ["other_details"]


def test_a_correction_cannot_precede_its_original(park):
    park.issue(on="2027-02-10")
    park.readings[0]["kwh"] = 1
    run = park.issue(on="2027-02-09", correct=True)
    assert (run.documents, len(run.failed), len(run.outdated)) == ((), 1, 1)


@pytest.mark.parametrize("seed", range(4))
def test_after_any_edits_the_documents_add_up_to_fresh_invoices(office, seed):
    draw = Random(seed)
    for id, customer, terms in (("a", "A", X2), ("b", "A", SHOP), ("c", "B", SHOP)):
        office.point(id, customer, terms)
        office.reading(id, "2027-01", 9000, 60, kvarh_ind=1000)
    office.point("d", "H", HOME, until=date(2027, 1, 20))
    office.reading("d", Period(date(2027, 1, 1), date(2027, 1, 31)), 300)
    line, advance = office.line("Elektrina", 100, "za MWh"), office.advance("c", date(2027, 1, 9), 50)
    edits = [
        lambda: draw.choice(office.readings).update(kwh=draw.randint(0, 9000)),
        lambda: office.readings[0].update(max_kw=draw.randint(300, 600), kvarh_ind=draw.randint(0, 9000)),
        lambda: office.points[3].update(until=date(2027, 1, draw.randint(5, 31))),
        lambda: office.points[3].update(since=date(2027, 1, draw.randint(1, 4))),
        lambda: draw.choice(office.points).update(customer=draw.choice("ABH")),
        lambda: line.update(price=draw.randint(0, 200), vat=draw.choice([None, 5, 19])),
        lambda: advance.update(gross=draw.randint(1, 900), id=draw.choice("abcd")),
    ]
    office.issue()
    for _ in range(5):
        for edit in draw.sample(edits, 2):
            edit()
        assert office.issue(correct=draw.random() < 0.7).failed == ()
    assert office.issue(correct=True).ok
    issued, fresh = totals(invoicing.list_documents(office.path)), afresh(office)
    assert issued.keys() == fresh.keys()
    for customer, (net, vat, gross, due) in issued.items():
        assert (net, gross - due) == (fresh[customer][0], fresh[customer][2] - fresh[customer][3])
        # A point that comes over from another customer has an invoice of its own, with its own rounding.
        assert abs(vat - fresh[customer][1]) <= Decimal("0.02")
    assert office.preview(correct=True).documents == ()
    assert invoicing.verify(office.path).ok
