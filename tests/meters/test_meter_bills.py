import json
from datetime import date
from decimal import Decimal

import pytest
from meter_files import EIC, energy, quarters, save, simple

from sadzobnik.domain.basics.errors import InputError
from sadzobnik.domain.basics.period import Period
from sadzobnik.files.points import point_from_dict
from sadzobnik.meters import MeterOptions, metered, read_meters, read_point_list
from sadzobnik.rules.schedule import Schedule

FEBRUARY = quarters(date(2026, 2, 1), 28)
X2 = {
    "sustava": "hydro-gen",
    "since": "2026-01-01",
    "sadzba": "X2",
    "mrk_kw": 1000,
    "rk": {"kw": 600, "months": 12},
}
C4 = {"sustava": "kron-energy", "since": "2021-02-01", "sadzba": "C4", "istic": "3x400"}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "m.csv"


def point(terms=X2, **more):
    return point_from_dict({"id": EIC, **terms, **more})


def fed(om, path, within=None, **options):
    return metered(om, read_meters(path, MeterOptions(**options)), within)


def test_the_trace_names_the_file_and_the_quarter_hour_of_the_peak(tmp_path, path, cli):
    (file := tmp_path / "p.json").write_text(json.dumps({"id": EIC, **X2}))
    result = cli("bill", file, "--meter", simple(path, FEBRUARY), "--format", "json")
    [invoice] = json.loads(result.out)["invoices"]
    [excess] = [line for line in invoice["lines"] if line["code"] == "prekrocenie_rk"]
    peak = max(FEBRUARY, key=lambda q: q.kw)
    assert f"m.csv, {peak.start:%Y-%m-%d %H:%M}" in json.dumps(excess["trace"])
    assert result.err == ""


def test_only_the_contracts_days_count(path):
    om, warnings = fed(point(since="2026-02-10"), simple(path, FEBRUARY[:5] + FEBRUARY[6:]))
    assert [(r.from_, r.kwh) for r in om.readings] == [(date(2026, 2, 10), energy(FEBRUARY[9 * 96 :]))]
    assert not warnings
    with pytest.raises(InputError, match="2026-02-28, and nothing of the days"):
        fed(point(since="2026-03-01"), simple(path, FEBRUARY))


def test_a_change_of_terms_gets_its_own_reading(path):
    load = quarters(date(2022, 6, 1), 30)
    change = {"type": "change_sadzba", "requested": "2022-01-01", "effective": "2022-06-11", "sadzba": "C2"}
    om, _ = fed(point(C4, sadzba="C1", events=[change]), simple(path, load))
    assert [reading.kwh for reading in om.readings] == [energy(load[:960]), energy(load[960:])]


def test_the_month_after_a_trial_is_billed_on_the_trials_peak(path):
    trial = {"type": "skusobna_prevadzka", "purpose": "rk", "requested": "2025-11-01"}
    om = point(events=[trial | {"effective": "2026-01-01", "until": "2026-01-31"}])
    simple(path, quarters(date(2026, 1, 1), 59))
    february = Period(date(2026, 2, 1), date(2026, 2, 28))
    assert fed(om, path, february)[0].bill(february)[0].net == fed(om, path)[0].bill()[1].net


def test_idle_compensation_covers_each_quarter_hour_up_to_its_rating(path):
    outage = {
        "type": "compensation_outage",
        "effective": "2026-02-02",
        "until": "2026-02-03",
        "kvar": "400.005",
    }
    save(path, "Od;Odber kW;Jalový odber kVAr", *(f"{q.start:%d.%m.%Y %H:%M};9;{q.sk}" for q in FEBRUARY))
    om, _ = fed(point(events=[outage]), path)
    covered = sum(min(q.kw, Decimal("400.005")) for q in FEBRUARY[96:288]) / 4
    assert sum(reading.kvarh_offset or 0 for reading in om.readings) == covered


def test_a_schedule_splits_the_bands_on_the_local_clock(path):
    load = quarters(date(2021, 10, 1), 31)
    om, _ = fed(point(C4), simple(path, load), nt="po-pi 22:00-06:00; so-ne 0-24")
    low = [q for q in load if q.start.weekday() > 4 or not 6 <= q.start.hour < 22]
    assert (om.readings[0].kwh_nt, om.readings[0].kwh) == (energy(low), energy(load))
    assert [line.code.name for line in om.bill()[0].lines].count("distribucia") == 2


@pytest.mark.parametrize(
    ("nt", "says"), [(None, "--nt 22:00-06:00"), ("23-6", "7 h of NT on Monday"), ("mon-sat 22-6", "Sunday")]
)
def test_a_two_band_rate_needs_its_hours(path, nt, says):
    with pytest.raises(InputError, match=says):
        fed(point(C4), simple(path, quarters(date(2021, 10, 1))), nt=nt)


def test_a_schedule_may_name_holidays(path):
    # From Thursday to the Tuesday after Easter, with Good Friday and Easter Monday.
    load = quarters(date(2021, 4, 1), 6)
    simple(path, load)
    for nt, whole_days in (("22-06", ()), ("po-ne 22-06; sviatky 0-24", (2, 5))):
        [reading] = fed(point(C4), path, nt=nt)[0].readings
        low = [q for q in load if q.start.day in whole_days or not 6 <= q.start.hour < 22]
        assert reading.kwh_nt == energy(low)


def test_unbroken_hours_may_run_through_midnight():
    Schedule.parse("23-2, 4-6, 8-10, 12-13").check(Decimal(8), Decimal(3))
    with pytest.raises(InputError, match="unbroken"):
        Schedule.parse("0-2, 4-6, 8-10, 12-14").check(Decimal(8), Decimal(3))


def test_a_bare_kw_is_draw_unless_the_point_can_feed_in(path):
    simple(path, FEBRUARY, "Od;Výkon so stratami (kW)")
    _, warnings = fed(point(transformer={"losses_pct": 2}), path)
    assert [
        text in warning.text() for text, warning in zip(["--direction", "twice"], warnings, strict=True)
    ] == [True, True]
    producer = point(odovzdavacie_miesto={"mrk_kw": 50, "installed_kw": 50, "source": "solar"})
    with pytest.raises(InputError, match="--direction"):
        fed(producer, path)
    assert fed(producer, path, direction="draw")[1] == ()


def test_a_point_keeps_its_own_readings(path):
    om = point(readings=[{"from": "2026-01-01", "to": "2026-01-31", "kwh": 5, "max_kw": 1}])
    data = read_meters(simple(path, FEBRUARY))
    assert [reading.kwh for reading in metered(om, data)[0].readings] == [5, energy(FEBRUARY)]
    assert metered(om, data.only(EIC)) == (om, ())
    with pytest.raises(InputError, match="no meter file names"):
        metered(point(), data.only(EIC))


def test_a_listed_point_can_be_billed(path):
    header = "id;sústava;od;sadzba;MRK;RK;typ RK;odpočet od;odpočet do;kWh;max_kw"
    [row] = read_point_list(
        save(path, header, f"{EIC};hydro-gen;1.1.2026;X2;1000;600;12;1.1.2026;31.1.2026;5,5;1")
    )
    written = point(readings=[{"from": "2026-01-01", "to": "2026-01-31", "kwh": "5.5", "max_kw": 1}])
    assert point_from_dict(row).bill()[0].net == written.bill()[0].net


def test_the_meter_command_shows_what_was_understood(path, cli):
    result = cli("meter", simple(path, FEBRUARY, title=[f"EIC: {EIC}"]), "--nt", "22-6", "--lang", "sk")
    assert result.code == 0
    assert f"Odberné miesto {EIC}, 1. 2. 2026 – 28. 2. 2026" in result.out
    assert "Odber (kW) → činný odber" in result.out and "NT kWh" in result.out


def test_the_meter_command_shows_sound_months_beside_a_problem(path, cli):
    load = quarters(date(2026, 1, 1), 59)
    result = cli("meter", simple(path, load[:50] + load[51:]), "--format", "json")
    [found] = json.loads(result.out)["points"]
    assert [Decimal(reading["kwh"]) for reading in found["readings"]] == [energy(FEBRUARY)]
    assert [problem["cause"] for problem in found["problems"]] == ["gap"]
    assert result.code == 2 and "2026-01-01 12:30" in result.err


def test_a_bad_flag_is_named(path, cli):
    result = cli("meter", path, "--nt", "night")
    assert result.code == 2 and result.err.startswith("--nt: 'night'")
