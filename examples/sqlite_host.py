"""A host system that keeps its points and audit records in its own SQLite tables.

Run it as `python examples/sqlite_host.py [DATABASE]`; without one it works in memory.
"""

import json
import sqlite3
import sys
from contextlib import closing

import sadzobnik as sz

TABLES = """
CREATE TABLE IF NOT EXISTS points (id TEXT PRIMARY KEY, point TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS records (
    id TEXT NOT NULL REFERENCES points, month TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (id, month)
);
"""


def save(db: sqlite3.Connection, point: sz.OdberneMiesto) -> None:
    db.execute("REPLACE INTO points VALUES (?, ?)", (point.id, json.dumps(sz.point_to_dict(point))))


def load(db: sqlite3.Connection, id: str) -> sz.OdberneMiesto:
    [stored] = db.execute("SELECT point FROM points WHERE id = ?", (id,)).fetchone()
    return sz.point_from_dict(json.loads(stored))


def ask_for_monthly_rk(db: sqlite3.Connection, id: str, kw: int, requested: str, effective: str) -> str:
    rk = sz.RezervovanaKapacita(kw=kw, months=1)
    try:
        save(db, load(db, id).change_rk(rk, requested=requested, effective=effective))
    except sz.Refusal as refusal:
        return f"refused under {', '.join(refusal.clauses)}; possible from {refusal.earliest}"
    return "accepted"


def bill(db: sqlite3.Connection, id: str, month: str, reading: sz.Odpocet) -> None:
    point = load(db, id).with_readings([reading])
    record = sz.bill_record(point, month)
    save(db, point)
    db.execute("REPLACE INTO records VALUES (?, ?, ?)", (id, month, record.decode()))


def audit(db: sqlite3.Connection) -> bool:
    sound = True
    for month, record in db.execute("SELECT month, record FROM records ORDER BY id, month"):
        replayed = sz.replay(record)
        print(month, json.loads(record)["invoices"][0]["net"], replayed.text())
        sound &= replayed.ok
    return sound


def main(database: str = ":memory:") -> int:
    rk = sz.RezervovanaKapacita(kw=400, months=12)
    contract = sz.Zmluva(id="hala-3", since="2026-01-01", sadzba="X2", mrk_kw=500, rk=rk)
    with closing(sqlite3.connect(database)) as db, db:
        db.executescript(TABLES)
        save(db, sz.OdberneMiesto(contract, sz.Rulebooks.load().sustava("hydro-gen")))
        print(ask_for_monthly_rk(db, "hala-3", 300, "2026-02-10", "2026-03-01"))
        print(ask_for_monthly_rk(db, "hala-3", 300, "2026-03-20", "2026-04-01"))
        bill(db, "hala-3", "2026-03", sz.Odpocet("2026-03-01", "2026-03-31", kwh=120_000, max_kw="430.5"))
        bill(db, "hala-3", "2026-04", sz.Odpocet("2026-04-01", "2026-04-30", kwh=90_000, max_kw=280))
        return 0 if audit(db) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
