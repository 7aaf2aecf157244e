"""The turn of the year, before next year's decision is known."""

from datetime import date

from offices import X2

from sadzobnik import invoicing


def test_a_request_for_an_undecided_year_stops_no_invoice_of_this_one(office):
    office.point("hala", "A", X2, since=date(2027, 11, 1))
    office.reading("hala", "2027-11", 100_000, 300)
    [november] = office.issue("2027-11").documents
    change = {"type": "zmena RK", "requested": date(2027, 12, 15), "effective": date(2028, 1, 1)}
    office.events.append({"id": "hala", **change, "rk.kw": 300, "rk.months": 12})
    office.reading("hala", "2027-12", 100_000, 300)
    run = office.issue("2027-12")
    assert run.ok and not run.outdated
    assert [each.net for each in run.documents] == [november.net]
    assert invoicing.verify(office.path).records == 2
