"""A record holds what its result depends on, and no more."""

import json
from contextlib import suppress
from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sadzobnik as sz

HALL = {"id": "hala", "sadzba": "X2", "mrk_kw": 500, "rk": {"kw": 400, "months": 12}}
STARTS = {"istrochem": date(2012, 2, 1), "ppa-power": date(2015, 2, 1), "hydro-gen": date(2026, 1, 1)}


def monthly(first, last):
    months = sz.Period(first, last).months()
    return [
        {"from": each.from_, "to": each.to, "kwh": 90000, "max_kw": 380 + n * 37 % 110}
        for n, each in enumerate(months)
    ]


def days_read(record):
    return [reading["from"] for reading in json.loads(record)["inputs"]["point"]["readings"]]


@pytest.fixture(scope="module")
def two_years():
    since = date(2026, 1, 1)
    return HALL | {"sustava": "hydro-gen", "since": since, "readings": monthly(since, date(2027, 12, 31))}


def test_a_month_is_recorded_alike_whatever_was_read_before_or_filed_since(two_years):
    alone = sz.point_from_dict(two_years | {"readings": two_years["readings"][14:15]})
    point = sz.point_from_dict(two_years)
    later = point.change_rk(
        sz.RezervovanaKapacita(kw=450, months=1), requested="2027-03-02", effective="2027-06-01"
    )
    assert (
        len({sz.bill_record(each, "2027-03") for each in (alone, point, later.terminate("2027-09-30"))}) == 1
    )


@pytest.mark.parametrize(("changes", "most"), [(0, 4), (49, 8)])
def test_fifty_years_of_monthly_records_take_a_few_megabytes(changes, most):
    lasting = {"number": "9001/2028/E", "extends": "0162/2026/E", "from": "2028-01-01", "to": "2099-12-31"}
    readings = [
        x | {"kvarh_ind": 30000, "kvarh_cap": 0} for x in monthly(date(2026, 1, 1), date(2075, 12, 31))
    ]
    events = [
        {"type": "change_rk", "requested": f"{year}-12-01", "effective": f"{year + 1}-01-01"}
        | {"rk": {"kw": 400 + year % 7, "months": 12}}
        for year in range(2026, 2026 + changes)
    ]
    table = HALL | {"sustava": "hydro-gen", "since": "2026-01-01", "events": events, "readings": readings}
    point = sz.point_from_dict(table, sz.Rulebooks.of(lasting))
    megabytes = sum(len(sz.bill_record(point, each.period)) for each in point.readings) / 1e6
    print(f"{changes} changes of RK: {megabytes:.1f} MB")
    assert megabytes < most


def test_a_settlement_holds_its_year_and_what_its_test_looks_back_on(two_years):
    record = sz.settle_record(sz.point_from_dict(two_years | {"sadzba": "X2-S"}), 2027)
    assert (days_read(record)[0], len(days_read(record)), sz.replay(record).ok) == ("2027-01-01", 12, True)
    # A charging station's first test reaches back to the day it started.
    station = two_years | {"sadzba": "X2-N", "since": "2026-07-01", "readings": two_years["readings"][6:]}
    record = sz.settle_record(sz.point_from_dict(station), 2027)
    assert (days_read(record)[0], sz.replay(record).ok) == ("2026-07-01", True)


@st.composite
def histories(draw):
    sustava = draw(st.sampled_from(list(STARTS)))
    since = STARTS[sustava]
    last = date(since.year, 12, 31)
    point = sz.point_from_dict(HALL | {"sustava": sustava, "since": since, "readings": monthly(since, last)})
    months = sz.Period(since, last).months()
    for n in draw(st.lists(st.integers(1, 7), max_size=4)):
        first = months[n].from_ + timedelta(draw(st.sampled_from([0, 0, 14])))
        request = {"requested": first - timedelta(25), "effective": first, "granted": True}
        events = [
            request | {"type": "skusobna_prevadzka", "until": months[n + 1].to},
            request | {"type": "change_rk", "rk": {"kw": 420 + n, "months": 1}},
            {"type": "waive", "what": "prekrocenie", "month": f"{first:%Y-%m}", "granted": True},
            {"type": "terminate", "effective": months[n + 3].to},
        ]
        with suppress(sz.SadzobnikError):
            point = point.apply(sz.event_from_dict(draw(st.sampled_from(events))))
    return point


@settings(max_examples=30)
@given(histories(), st.integers(0, 4), st.sampled_from([0, 20]))
def test_whatever_is_left_out_the_record_replays(point, skipped, days):
    months = sz.Period(point.zmluva.since, point.until or point.readings[-1].to).months()
    for month in months[skipped::3]:
        record = sz.bill_record(point, (month.from_ + timedelta(days), month.to))
        assert sz.replay(record).findings == ()
        assert days_read(record)[-1] == str(month.from_)
