import runpy
import sqlite3
from contextlib import closing

import pytest


@pytest.fixture(scope="module")
def main(examples):
    return runpy.run_path(examples / "sqlite_host.py")["main"]


def test_the_host_lives_through_a_year_and_every_record_replays(main, tmp_path, capsys):
    database = str(tmp_path / "host.db")
    assert main(database) == 0
    said = capsys.readouterr().out.splitlines()
    for line in [
        "Z1: RK of 480 kW from 2012-10-01 accepted",
        "Z1: RK of 450 kW from 2012-05-01 accepted",
        # 10,000 kWh at 0.009406 € and, for losses, 0.003256 €.
        "Z1: 2012-05 corrected by -126.62",
        "  The invoice rested on an estimate, which a reading has replaced.",
        "Z2: ends on 2012-08-31, and Z3 takes over byt-7",
        "Z2: 7 advances of 9.14",
        "Z2: 2012 billed 66.48, after advances 2.50",
        "Of 14 records, 14 replay as issued and 14 today",
    ]:
        assert line in said

    with closing(sqlite3.connect(database)) as db, db:
        db.execute("UPDATE issued SET record = replace(record, '\"66.48\"', '\"6.48\"')")
    assert main(database) == 1
    assert capsys.readouterr().out == "Of 14 records, 13 replay as issued and 13 today\n"
