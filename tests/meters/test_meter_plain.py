import gzip
import json
import pickle
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal, localcontext

import polars as pl
import pytest
from meter_files import AUTUMN, assert_holds, energy, quarters, read, refusal, save

from sadzobnik import replay
from sadzobnik.domain.basics.errors import InputError
from sadzobnik.meters import coincident_peaks, read_meters
from sadzobnik.meters.bulk import blocks, plain

LOAD = quarters(AUTUMN)


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(plain, "BLOCK_BYTES", 5000)
    monkeypatch.setattr(plain, "BLOCK_ROWS", 130)


@pytest.fixture
def no_general_reader(monkeypatch):
    monkeypatch.delattr(plain, "read_sheet")
    monkeypatch.delattr("sadzobnik.meters.reader.read_sheet")


def lines(ids="abc"):
    return [f"{id},{q.start.isoformat()},{q.kw},2," for id in ids for q in LOAD]


def csv(tmp_path, rows):
    return save(tmp_path / "m.csv", "id,start,kw,kvar_ind,feed_kw", *rows)


def parquet(tmp_path, values, kind=None, times=None):
    frame = pl.DataFrame({"start": times or [q.utc for q in LOAD], "kw": pl.Series(values, dtype=kind)})
    frame.with_columns(id=pl.lit("a")).write_parquet(path := tmp_path / "m[1].parquet")
    return path


@pytest.mark.parametrize("order", [list, reversed, lambda rows: sorted(rows, key=lambda row: row[2:])])
def test_rows_in_any_order(tmp_path, order, no_general_reader):
    data = read_meters(csv(tmp_path, order(lines())))
    assert sorted(data.ids) == ["a", "b", "c"]
    for id in data.ids:
        assert_holds(found := data.readings(id), LOAD)
        assert (found.readings[0].kvarh_ind, found.readings[0].feed_max_kw) == (146, None)


def test_points_that_share_only_some_of_their_times(tmp_path, monkeypatch, no_general_reader):
    monkeypatch.setattr(plain, "BLOCK_BYTES", 30_000)
    monkeypatch.setattr(blocks, "_LONG_RUN", 1)
    loads = {"a": LOAD, "b": LOAD[96:], "c": LOAD[:1] + LOAD[:0:-1], "d": quarters(), "e": LOAD}
    path = csv(tmp_path, [f"{id},{q.start.isoformat()},{q.kw},," for id, own in loads.items() for q in own])
    (packed := tmp_path / "m.gz").write_bytes(gzip.compress(path.read_bytes()))
    monkeypatch.setattr(plain, "BLOCK_ROWS", 500)
    pl.read_csv(path, try_parse_dates=True, columns=[0, 1, 2]).write_parquet(table := tmp_path / "m.parquet")
    for data in map(read_meters, (path, packed, table)):
        for id, own in loads.items():
            assert_holds(data.readings(id), sorted(own, key=lambda q: q.utc))


def test_semicolons_commas_and_utc(tmp_path, no_general_reader):
    rows = (f"a;{q.utc:%Y-%m-%dT%H:%M:%SZ};{q.sk}" for q in LOAD)
    assert_holds(read(save(tmp_path / "m.csv", "ID;Start;kW", *rows, "", encoding="utf-8-sig")), LOAD)


@pytest.mark.parametrize(
    ("convert", "kind"), [(float, pl.Float64), (float, pl.Float32), (Decimal, pl.Decimal(9, 2))], ids=str
)
def test_parquet_numbers_are_the_decimals_that_were_meant(tmp_path, convert, kind, no_general_reader):
    assert_holds(read(parquet(tmp_path, [convert(q.kw) for q in LOAD], kind)), LOAD)


def test_no_digit_is_lost_and_no_sum_overflows(tmp_path):
    values = ["0.30000000000000004", *["2147483.647"] * 200, *["999999999.5"] * 91]
    with localcontext(prec=50):
        expected = sum(map(Decimal, values)) / 4
    rows = [f"a,{q.start.isoformat()},{value},," for q, value in zip(LOAD, values, strict=True)]
    with localcontext(prec=3):
        found = [read(path) for path in (csv(tmp_path, rows), parquet(tmp_path, list(map(float, values))))]
    assert [each.readings[0].kwh for each in found] == [expected] * 2


@pytest.mark.parametrize(
    ("row", "says"),
    [
        ("b,2026-10-24T02:00:00+02:00,-1,2,", "row 302, column kw"),
        ("b,2026-10-24T02:00:00+02:00,x,2,", "row 302, column kw: 'x'"),
        ("b,2026-10-24T02:07:00+02:00,1,2,", "row 302: '02:07:00'"),
        ("b,2026-10-24T02:00:00+02:00,,2,", "draw is missing for 2026-10-24 02:00–02:15"),
    ],
)
def test_a_fault_is_one_points_alone(tmp_path, row, says):
    rows = lines()
    rows[300] = row
    data = pickle.loads(pickle.dumps(read_meters(csv(tmp_path, rows))))
    assert_holds(data.only("a").readings("a"), LOAD)
    assert_holds(data.only("c").readings("c"), LOAD)
    with pytest.raises(InputError, match=says):
        data.only("b").readings("b")


def test_a_time_of_an_absurd_year_is_refused(tmp_path):
    times = [*(q.utc for q in LOAD[:-1]), LOAD[-1].utc.replace(year=9000)]
    assert "9000" in refusal(parquet(tmp_path, [1.0] * len(LOAD), times=times))


@pytest.mark.parametrize("value", [float("nan"), float("inf"), float("-inf"), -1.0, -0.001, -0.0001, None])
def test_parquet_values_that_are_no_measurement(tmp_path, value):
    said = refusal(parquet(tmp_path, [1.0] * 200 + [value] + [1.0] * 91))
    assert "row 201" in said or "missing for 2026-10-26 01:00" in said


def test_parquet_times_need_a_zone(tmp_path):
    path = parquet(tmp_path, [q.kw for q in LOAD], times=[q.utc.replace(tzinfo=None) for q in LOAD])
    assert "--clock utc" in refusal(path)
    assert_holds(read(path, clock="utc"), LOAD)


def test_one_points_data_travels_alone(tmp_path):
    data = read_meters(csv(tmp_path, lines("abcdefghij")))
    assert len(pickle.dumps(data.only("c"))) < len(pickle.dumps(data)) / 5
    assert data.only("c").ids == ("c",) and not data.only("z")


def test_the_peak_of_a_sum_is_not_the_sum_of_peaks(tmp_path):
    rows = lines("a") + [
        f"b,{q.start.isoformat()},{2000 - q.kw + (n == 7) * Decimal('.0001')},," for n, q in enumerate(LOAD)
    ]
    data = read_meters(csv(tmp_path, rows))
    [peak] = coincident_peaks(data, ["a", "b"], None)
    assert (peak.from_, peak.to) == (AUTUMN, date(2026, 10, 26))
    assert (peak.max_kw, peak.max_at) == (Decimal("2000.0001"), "2026-10-24 01:45–02:00")
    assert data.readings("a").readings[0].kwh == energy(LOAD)
    with pytest.raises(InputError, match="'z'"):
        coincident_peaks(data, ["a", "z"], None)


@pytest.mark.parametrize("cut_to_contract", [False, True])
def test_a_traction_member_counts_only_on_the_days_of_its_contract(tmp_path, cli, cut_to_contract):
    rows, files = [], []
    for id, since in (("a", 1), ("b", 17)):
        files.append(tmp_path / f"{id}.toml")
        terms = 'sustava = "hydro-gen"\nsadzba = "X2"\nmrk_kw = 1000\ntraction = "member"'
        files[-1].write_text(f'id = "{id}"\nsince = 2026-03-{since:02}\n{terms}')
        start = datetime(2026, 2, 28, 23, tzinfo=UTC)
        for n in range((since - 1) * 96 * cut_to_contract, 31 * 96 - 4):
            moment = start + timedelta(minutes=15 * n)
            rows.append(f"{id},{moment.isoformat()},{900 if n == 2 * 96 + 40 else 400},,")
    result = cli(
        "traction", *files, "--meter", csv(tmp_path, rows), "--period", "2026-03", "--format", "json"
    )
    [invoice] = json.loads(result.out)["invoices"]
    assert invoice["net"] == "4447.53"
    assert not any(note.get("alert") for note in invoice["notes"])


def test_a_traction_member_may_leave_and_join_again(tmp_path, cli):
    def billed(back):
        files, terms = [], 'sustava = "hydro-gen"\nsadzba = "X2"\nmrk_kw = 1000\ntraction = "member"'
        for n, (id, since, until) in enumerate([("a", 1, 28), ("b", 1, 10), ("b", back, 28)]):
            files.append(tmp_path / f"{n}.toml")
            files[n].write_text(f'id = "{id}"\nsince = 2026-02-{since:02}\nuntil = 2026-02-{until}\n{terms}')
        return cli("traction", *files, "--meter", meter, "--period", "2026-02", "--format", "json")

    start = datetime(2026, 1, 31, 23, tzinfo=UTC)
    moments = [(start + timedelta(minutes=15 * n), 950 if n == 14 * 96 else 400) for n in range(28 * 96)]
    meter = csv(tmp_path, [f"{id},{at.isoformat()},{kw},," for id in "ab" for at, kw in moments])
    # Both draw 950 kW on the 15th. That is 950 kW or 1,900 kW together, × 4.9417.
    for back, net in ((16, "4694.62"), (15, "9389.23")):
        [invoice] = json.loads(record := billed(back).out)["invoices"]
        assert (invoice["id"], invoice["net"]) == ("a + b", net)
        assert replay(record).ok
    assert "one contract at a time" in billed(10).err
