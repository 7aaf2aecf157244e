"""Where one contract meets the next, and one invoice rests on another's reading."""

import pytest

import sadzobnik as sz

HOME = {"id": "dom", "sustava": "hydro-gen", "since": "2026-01-01", "sadzba": "D2"}
HALL = HOME | {"sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
TRIAL = {"requested": "2026-01-10", "effective": "2026-03-01", "until": "2026-05-31", "purpose": "rk"}
HALVES = ("2026-03-01", "2026-03-15"), ("2026-03-16", "2026-03-31")


def month(number, **values):
    days = sz.Period.year(2026).months()[number - 1]
    return sz.Odpocet(days.from_, days.to, **{"kwh": 100_000, "max_kw": 380} | values)


def codes(notes):
    return [note.message.code for note in notes if isinstance(note, sz.Alert)]


@pytest.fixture(scope="module")
def tried():
    return sz.point_from_dict(HALL).start_trial(**TRIAL).with_readings([month(n) for n in range(1, 9)])


@pytest.fixture(scope="module")
def halved():
    return sz.point_from_dict(HALL).with_readings([sz.Odpocet(*x, kwh=50_000, max_kw=420) for x in HALVES])


def test_a_shared_reading_warns_until_the_customers_own_replaces_it():
    home = sz.point_from_dict(HOME).with_readings([sz.Odpocet("2026-01-01", "2026-12-31", kwh=3650)])
    for point in home.hand_over("2026-04-16"):
        assert codes(point.bill()[0].notes) == codes(point.settle(2026).notes) == ["beyond_contract"]
        own = sz.Odpocet(point.zmluva.since, point.until or "2026-12-31", kwh=2000)
        assert not point.with_corrected_readings([own]).bill()[0].alerts
        with pytest.raises(sz.InputError, match="only in part"):
            point.with_corrected_readings([sz.Odpocet(own.from_, own.from_, kwh=5)])


def test_a_place_may_stand_empty_between_customers():
    empty = sz.point_from_dict(HOME).terminate("2026-03-15")
    ended, started = empty.hand_over("2026-05-01")
    assert (ended, str(started.zmluva.since), started.until) == (empty, "2026-05-01", None)
    with pytest.raises(sz.InputError, match=r"first_day: .* no day"):
        empty.hand_over("2026-01-01")


def test_a_new_customer_gets_the_rate_that_replaced_an_abolished_one():
    home = sz.point_from_dict(HOME | {"since": "2025-01-01", "sadzba": "D4", "istic": "3x25"})
    assert home.hand_over("2026-05-01")[1].zmluva.sadzba == "D3 Aktiv"


@pytest.mark.parametrize(("pending_kw", "higher_from"), [(450, "2026-04-01"), (300, "2027-01-01")])
def test_a_pending_request_holds_back_only_what_would_undo_it(pending_kw, higher_from):
    rk = sz.RezervovanaKapacita(kw=pending_kw, months=12)
    point = sz.point_from_dict(HALL).change_rk(rk, requested="2026-02-01", effective="2027-01-01")
    found = {each.what.code: str(each.effective) for each in point.opportunities("2026-03-10")}
    # A higher RK starts a new term, within which it could not be lowered to 300 kW.
    assert found["next_higher_rk"] == higher_from


def test_an_rk_that_was_never_ordered_is_not_passed_on():
    shop = HOME | {"sadzba": "C2-X3", "istic": "3x200", "metering": "A", "rk": {"kw": 80}}
    point = sz.point_from_dict(shop).start_trial(**TRIAL)
    with pytest.raises(sz.InputError, match="rk: none was ordered"):
        point.hand_over("2026-07-01")
    assert point.hand_over("2026-07-01", rk=sz.RezervovanaKapacita(kw=90))[1].zmluva.rk.kw == 90


@pytest.mark.parametrize("tried_before", [False, True])
def test_an_extension_lapses_with_its_trial(tried_before):
    point = sz.point_from_dict(HALL | {"sustava": "ppa-power", "since": "2015-02-01"})
    if tried_before:
        point = point.start_trial(requested="2015-02-01", effective="2015-03-01", until="2015-03-31")
    point = point.start_trial(requested="2015-10-01", effective="2016-03-01", until="2016-03-31")
    ended = point.extend_trial(requested="2015-11-01", until="2016-04-30").terminate("2015-12-31")
    assert [note.message.code for note in ended.verdicts[-1].notes] == ["lapses", "lapses"]
    assert ended.terms_on("2015-06-01").trial is None
    assert sz.point_from_dict(sz.point_to_dict(ended)) == ended


def test_an_invoice_warns_of_an_estimate_for_other_days_that_it_rests_on(tried, halved):
    # The last month of the trial sets the RK after it.
    assert codes(tried.with_corrected_readings([month(5, estimated=True)]).bill("2026-07")[0].notes) == [
        "estimated"
    ]
    assert not tried.with_corrected_readings([month(6, estimated=True)]).bill("2026-07")[0].alerts
    guess = sz.Odpocet(*HALVES[0], kwh=50_000, max_kw=450, estimated=True)
    assert codes(halved.with_corrected_readings([guess]).bill(HALVES[1])[0].notes) == ["estimated"]


def test_a_settlement_warns_of_an_estimate():
    readings = [month(n, estimated=n == 4) for n in range(1, 13)]
    settled = sz.point_from_dict(HALL | {"sadzba": "X2-S"}).with_readings(readings).settle(2026)
    assert (settled.passed, codes(settled.notes)) == (False, ["estimated"])


def test_a_household_with_a_plant_has_advances():
    plant = {"mrk_kw": 5, "installed_kw": 5, "source": "solar"}
    home = HOME | {"sadzba": "D3 Aktiv", "istic": "3x25", "metering": "A", "odovzdavacie_miesto": plant}
    # (12 × 75 × 0.1254 + 5,000 × (0.003962 + 0.007468)) / 12
    assert str(sz.point_from_dict(home).advances(2026, kwh=5000).payments[0].amount.amount) == "14.17"


def own_alerts(point, billed):
    """Those of the correction, which its record must keep."""
    record = sz.correction_record(point, billed)
    replayed = sz.replay(record)
    assert (replayed.ok, list(replayed.differences)) == (True, [])
    return codes(sz.result_of(record).alerts)


def test_a_correction_warns_where_its_reading_bears_on_other_invoices(tried, halved):
    lower = tried.with_corrected_readings([month(5, max_kw=300)])
    assert own_alerts(lower, tried.bill("2026-05")) == ["bears_on"]
    assert own_alerts(tried.with_corrected_readings([month(8, max_kw=300)]), tried.bill("2026-08")) == []
    assert own_alerts(tried, tried.bill("2026-05")) == []
    rk = sz.RezervovanaKapacita(kw=400, months=12)
    ordered = lower.change_rk(rk, requested="2026-05-20", effective="2026-06-01")
    assert own_alerts(ordered, tried.bill("2026-05")) == []

    lower = halved.with_corrected_readings([sz.Odpocet(*HALVES[0], kwh=50_000, max_kw=390)])
    first, second = (halved.bill(days) for days in HALVES)
    assert own_alerts(lower, first) == ["bears_on"]
    assert own_alerts(lower, first + second) == []


def test_a_correction_warns_before_it_refunds_the_next_customers_invoice():
    leaving, arriving = sz.point_from_dict(HALL).with_readings([month(3), month(4)]).hand_over("2026-04-01")
    assert own_alerts(leaving, leaving.bill() + arriving.bill()) == ["refunded_whole"]
