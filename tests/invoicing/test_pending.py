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


def test_a_request_that_the_new_decision_refuses_stops_only_its_own_year(office):
    office.point("hala", "A", X2, since=date(2027, 12, 1))
    change = {"type": "zmena RK", "requested": date(2027, 12, 15), "effective": date(2028, 1, 1)}
    office.events.append({"id": "hala", **change, "rk.kw": 1, "rk.months": 12})
    (office.path / "rules").mkdir(parents=True)
    decision = 'number = "9001/2028/E"\nextends = "0162/2026/E"\nfrom = 2028-01-01\nto = 2028-12-31'
    (office.path / "rules/9001-2028-E.toml").write_text(decision)
    office.reading("hala", "2027-12", 100_000, 300)
    run = office.issue("2027-12")
    assert run.ok and len(run.documents) == 1
    office.reading("hala", "2028-01", 100_000, 300)
    run = office.issue("2028-01")
    assert not run.ok and not run.documents
    [failure] = run.failed
    assert "sustava.xlsx" in failure.text() and "put right or taken out" in failure.text()
